//! The decisions that make up a composed program.

use fastrand::Rng;

/// Where in a program a decision is made, and the seed of that decision.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::soundness) struct Place(u64);

impl Place {
    pub(super) fn within(self, name: &str) -> Place {
        name.bytes().fold(self, |place, byte| Place(place.random().u64(..) ^ u64::from(byte)))
    }

    pub(super) fn random(self) -> Rng {
        Rng::with_seed(self.0)
    }
}

/// A deliberate mistake. A bluff is a claim with nothing behind it.
#[derive(Clone)]
pub(super) struct Slip {
    pub(super) place: Place,
    pub(super) is_bluff: bool,
}

/// Something that a program uses, and that can be left out of it.
#[derive(Clone)]
pub(in crate::soundness) struct Feature {
    pub(in crate::soundness) place: Place,
    pub(in crate::soundness) name: String,
}

/// All that decides a program.
#[derive(Clone)]
pub(in crate::soundness) struct Recipe {
    pub(super) seed: u64,
    pub(super) slips: Vec<Slip>,
    pub(super) left_out: Vec<Place>,
}

impl Recipe {
    pub(in crate::soundness) fn without(&self, place: Place) -> Recipe {
        let mut recipe = self.clone();
        recipe.left_out.push(place);
        recipe
    }

    pub(super) fn name(&self) -> String {
        format!("Program{}", self.seed)
    }

    pub(super) fn root(&self) -> Place {
        Place(self.seed).within("program")
    }
}

//! Random choices.

use fastrand::Rng;

pub(super) fn pick<'a, T>(random: &mut Rng, choices: &'a [T]) -> &'a T {
    &choices[random.usize(..choices.len())]
}

pub(super) fn percent(random: &mut Rng, chance: u8) -> bool {
    random.u8(..100) < chance
}

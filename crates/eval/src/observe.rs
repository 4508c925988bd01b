//! Runs a function that gives a text, to compare the evaluator with GHC.

use hir::ValueId;

use crate::machine::{Machine, Result, Stop};
use crate::run::Aim;
use crate::typing::Types;
use crate::values::character;

const FUEL: u64 = 20_000;

/// What follows the characters that were evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Complete,
    Crashed,
    /// The rest cannot be run, or was not asked for.
    Unknown,
}

impl Machine<'_> {
    /// The start of what a function of type `[Int] -> String` gives.
    pub fn observe(&mut self, function: ValueId, list: &[usize], most: usize) -> (String, Ending) {
        self.watch(&Aim::Promise);
        self.restart(FUEL);
        let mut text = String::new();
        let ending = match self.read_text(function, list, most, &mut text) {
            Ok(ending) => ending,
            Err(Stop::Crashed(_)) => Ending::Crashed,
            Err(_) => Ending::Unknown,
        };
        (text, ending)
    }

    fn read_text(
        &mut self,
        function: ValueId,
        list: &[usize],
        most: usize,
        text: &mut String,
    ) -> Result<Ending> {
        let numbers: Vec<_> = list.iter().map(|number| self.int(*number as i128)).collect();
        let (function, list) = (self.global(function, Types::NONE)?, self.list(&numbers)?);
        let list = self.heap.done(list);
        let result = self.apply(function, list)?;
        let mut rest = self.heap.done(result);
        for _ in 0..most {
            let Some((head, tail)) = self.uncons(rest)? else { return Ok(Ending::Complete) };
            text.push(character(self.integer(head)?).ok_or(Stop::ILL_TYPED)?);
            rest = tail;
        }
        Ok(Ending::Unknown)
    }
}

//! Runs a function that gives a text, to compare the evaluator with GHC.

use hir::ValueId;

use crate::aim::Aim;
use crate::heap::value::character;
use crate::interpreter::Interpreter;
use crate::stop::{Result, Stop};
use crate::typing::ids::Types;

const FUEL: u64 = 20_000;

/// What follows the characters that were evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Complete,
    Crashed,
    /// The rest cannot be run, or was not asked for.
    Unknown,
}

pub(crate) fn observe(
    interpreter: &mut Interpreter<'_>,
    function: ValueId,
    list: &[usize],
    most: usize,
) -> (String, Ending) {
    interpreter.aim_at(&Aim::Promise);
    interpreter.restart(FUEL);
    let mut text = String::new();
    let ending = match read_text(interpreter, function, list, most, &mut text) {
        Ok(ending) => ending,
        Err(Stop::Crashed(_)) => Ending::Crashed,
        Err(_) => Ending::Unknown,
    };
    (text, ending)
}

fn read_text(
    interpreter: &mut Interpreter<'_>,
    function: ValueId,
    list: &[usize],
    most: usize,
    text: &mut String,
) -> Result<Ending> {
    let numbers: Vec<_> = list.iter().map(|number| interpreter.int(*number as i128)).collect();
    let (function, list) =
        (interpreter.global(function, Types::NONE)?, interpreter.list(&numbers)?);
    let list = interpreter.heap.done(list);
    let result = interpreter.apply(function, list)?;
    let mut rest = interpreter.heap.done(result);
    for _ in 0..most {
        let Some((head, tail)) = interpreter.uncons(rest)? else { return Ok(Ending::Complete) };
        text.push(character(interpreter.integer(head)?).ok_or(Stop::ILL_TYPED)?);
        rest = tail;
    }
    Ok(Ending::Unknown)
}

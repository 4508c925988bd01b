//! The basic actions of `IO` and `ST`.

use crate::world::Source;

/// An action is one of these with all of its arguments. Evaluating it does nothing.
#[derive(Clone, Copy)]
pub(crate) enum Effect {
    Return,
    Bind,
    NewCell,
    /// Makes a list of cells in one action, so that a large table costs little fuel.
    NewCells,
    ReadCell,
    ReadCells,
    WriteCell,
    /// Evaluates a text, and drops it.
    Output,
    /// Gives the cell that holds an input.
    Open(Source),
    WriteFile,
    /// An action, its handler of exceptions, and what it does after each kind of fault, if anything.
    Intercept,
}

impl Effect {
    pub(crate) fn named(name: &str) -> Option<Effect> {
        Some(match name {
            "return" => Effect::Return,
            "bind" => Effect::Bind,
            "newCell" => Effect::NewCell,
            "newCells" => Effect::NewCells,
            "readCells" => Effect::ReadCells,
            "readCell" => Effect::ReadCell,
            "writeCell" => Effect::WriteCell,
            "output" => Effect::Output,
            "openArguments" => Effect::Open(Source::Arguments),
            "openVariable" => Effect::Open(Source::Variable),
            "openFile" => Effect::Open(Source::File),
            "openStandardInput" => Effect::Open(Source::StandardInput),
            "writeFile" => Effect::WriteFile,
            "intercept" => Effect::Intercept,
            _ => return None,
        })
    }
}

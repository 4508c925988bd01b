//! What a caller asks of a search, and what it gets back.

use hir::ValueId;
use spec::RefinementType;

use crate::account::Counterexample;
use crate::aim::Aim;
use crate::model::Model;

/// What to run, and what to look for.
pub struct Experiment<'a> {
    pub function: ValueId,
    /// The type that it is held to.
    pub ty: &'a RefinementType,
    pub aim: &'a Aim,
    pub model: Model<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// How many inputs that meet the precondition are run.
    pub inputs: usize,
    /// Shrinking may take as many again.
    pub steps: u64,
}

#[derive(Clone, Debug)]
pub enum Verdict {
    Failed(Counterexample),
    /// No run fails, but on this input a call that is never evaluated, such as a lemma or a step of
    /// a proof, does not meet its precondition.
    Latent(Counterexample),
    /// This many inputs, at least one, met the precondition and ran to the end.
    Passed(usize),
    /// With the reason, as a sentence about "it".
    Untestable(&'static str),
}

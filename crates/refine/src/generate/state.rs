//! The parts of the generator. Each owns its state, and none of them knows a typing rule.

pub(crate) mod definitions;
pub(crate) mod entries;
pub(crate) mod evaluation;
pub(crate) mod frame;
pub(crate) mod inference;
pub(crate) mod knowledge;
pub(crate) mod locals;
pub(crate) mod machine;
pub(crate) mod recheck;
pub(crate) mod recursion;
pub(crate) mod report;
pub(crate) mod scoped;
pub(crate) mod unfolding;

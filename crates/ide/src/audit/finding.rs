//! The outcome of testing something that is trusted.

use crate::FailingCall;

#[derive(Clone, Debug)]
pub enum Finding {
    Refuted(FailingCall),
    Tested { inputs: usize },
    Untestable { reason: String },
}

impl Finding {
    pub fn status(&self) -> &'static str {
        match self {
            Finding::Refuted(_) => "refuted",
            Finding::Tested { .. } => "tested",
            Finding::Untestable { .. } => "untestable",
        }
    }

    /// One sentence, without its full stop.
    pub fn detail(&self) -> String {
        match self {
            Finding::Refuted(call) => call.account.clone(),
            Finding::Tested { inputs: 1 } => "holds of the 1 input tried".to_owned(),
            Finding::Tested { inputs } => format!("holds of the {inputs} inputs tried"),
            Finding::Untestable { reason } => reason.clone(),
        }
    }
}

//! The commands that have not been sent yet.

use std::mem;

/// A scope that is opened and closed between two queries is never sent at all.
#[derive(Default)]
pub(crate) struct Script {
    text: String,
    /// Where each scope that is open and unsent begins.
    unsent_scopes: Vec<usize>,
    depth: usize,
    sent_depth: usize,
}

impl Script {
    pub(crate) fn push(&mut self) {
        self.unsent_scopes.push(self.text.len());
        self.text.push_str("(push 1)\n");
        self.depth += 1;
    }

    pub(crate) fn pop(&mut self) {
        match self.unsent_scopes.pop() {
            Some(start) => self.text.truncate(start),
            None => self.text.push_str("(pop 1)\n"),
        }
        self.depth -= 1;
    }

    pub(crate) fn assert(&mut self, formula: &str) {
        self.text.extend(["(assert ", formula, ")\n"]);
    }

    /// Hands over the commands, which the caller must send.
    pub(crate) fn take(&mut self) -> String {
        self.unsent_scopes.clear();
        self.sent_depth = self.depth;
        mem::take(&mut self.text)
    }

    /// How many scopes are open in the solver.
    pub(crate) fn sent_depth(&self) -> usize {
        self.sent_depth
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scope_without_a_query_is_dropped() {
        let mut script = Script::default();
        script.push();
        script.assert("p");
        script.push();
        script.assert("q");
        script.pop();
        assert_eq!(script.take(), "(push 1)\n(assert p)\n");
        script.pop();
        assert_eq!(script.sent_depth(), 1);
        assert_eq!(script.take(), "(pop 1)\n");
    }
}

//! The commands that have not been sent yet.

use crate::encode::{Abbreviations, Text};

/// A scope that is opened and closed between two queries is never sent at all.
#[derive(Default)]
pub(crate) struct Script {
    commands: Vec<Command>,
    /// How many scopes are open in the solver.
    sent_depth: usize,
}

enum Command {
    Push,
    Pop,
    /// Neighbouring assertions are sent as one, so that they share their abbreviations.
    Assert(Vec<Text>),
}

impl Script {
    pub(crate) fn push(&mut self) {
        self.commands.push(Command::Push);
    }

    pub(crate) fn pop(&mut self) {
        self.commands.pop_if(|last| matches!(last, Command::Assert(_)));
        if self.commands.pop_if(|last| matches!(last, Command::Push)).is_none() {
            self.commands.push(Command::Pop);
        }
    }

    pub(crate) fn assert(&mut self, formula: Text) {
        match self.commands.last_mut() {
            Some(Command::Assert(formulas)) => formulas.push(formula),
            _ => self.commands.push(Command::Assert(vec![formula])),
        }
    }

    /// Moves the commands to `text`, which the caller must send.
    pub(crate) fn flush(&mut self, abbreviations: &Abbreviations, text: &mut String) {
        for command in self.commands.drain(..) {
            match command {
                Command::Push => {
                    self.sent_depth += 1;
                    text.push_str("(push 1)\n");
                }
                Command::Pop => {
                    self.sent_depth -= 1;
                    text.push_str("(pop 1)\n");
                }
                Command::Assert(formulas) => {
                    let formula = match formulas.as_slice() {
                        [only] => abbreviations.bind(only),
                        all => abbreviations.bind(&format!("(and\n  {})", all.join("\n  "))),
                    };
                    text.extend(["(assert ", &formula, ")\n"]);
                }
            }
        }
    }

    pub(crate) fn sent_depth(&self) -> usize {
        self.sent_depth
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flush(script: &mut Script) -> String {
        let mut text = String::new();
        script.flush(&Abbreviations::default(), &mut text);
        text
    }

    #[test]
    fn a_scope_without_a_query_is_dropped() {
        let mut script = Script::default();
        script.push();
        script.assert("p".into());
        script.push();
        script.assert("q".into());
        script.pop();
        assert_eq!(flush(&mut script), "(push 1)\n(assert p)\n");
        script.assert("r".into());
        script.pop();
        assert_eq!(script.sent_depth(), 1);
        assert_eq!(flush(&mut script), "(pop 1)\n");
    }
}

//! Evaluates calls of the functions of the logic.

use logic::{Callee, Term, Variable};

use super::Terms;
use crate::heap::value::{Link, Thunk, Value};
use crate::meaning::Meaning;
use crate::stop::{OPEN, Result, Stop};

const UNINTERPRETED: Stop =
    Stop::Unrunnable("its specification uses a function that has no definition");

impl Terms<'_, '_> {
    pub(super) fn call(
        &mut self,
        callee: &Callee,
        terms: &[Term],
        operands: &[Thunk],
    ) -> Result<Value> {
        let meaning = self.interpreter.meanings.of(&mut self.interpreter.typing, callee, terms);
        match (&*meaning, operands) {
            (Meaning::Code(value, types), _) => self.interpreter.unobserved(|this| {
                let function = this.global(*value, *types)?;
                this.apply_all(function, operands)
            }),
            (Meaning::Definition(parameters, body), _) if parameters.len() == operands.len() => {
                self.unfold(parameters, operands, body)
            }
            (Meaning::Equations(equations), &[value]) => {
                for equation in equations {
                    if let Some(fields) = self.interpreter.open(equation.constructor, value)? {
                        return self.unfold(&equation.fields, &fields, &equation.body);
                    }
                }
                Err(OPEN)
            }
            (Meaning::Size, &[list]) => {
                Ok(Value::Int(self.interpreter.elements(list)?.len() as i128))
            }
            (Meaning::Keys, &[map]) => self.keys(map),
            (Meaning::Bounds, &[array]) => {
                let (bounds, _) = self.interpreter.array_parts(array)?;
                self.interpreter.force(bounds)
            }
            _ => Err(UNINTERPRETED),
        }
    }

    fn unfold(&mut self, parameters: &[Variable], values: &[Thunk], body: &Term) -> Result<Value> {
        let bind = |at, (name, value): (&Variable, &Thunk)| {
            self.interpreter.heap.variables.bind(at, name.clone(), *value)
        };
        let at = parameters.iter().zip(values).fold(Link::default(), bind);
        self.term(body, at)
    }
}

//! Constructors, testers and selectors.

use logic::{Sort, Symbol};

use super::layout::{ConstructorLayout, Layout};
use super::{Encoder, Expression, Operand, Text, application};

impl Encoder<'_> {
    pub(super) fn construct(
        &mut self,
        symbol: &Symbol,
        operands: &[Operand],
        sort: &Sort,
    ) -> Option<Expression> {
        let representation = self.erase(sort);
        let layout = self.layout(&representation)?;
        let constructor = layout.constructor(symbol)?;
        if constructor.fields.len() != operands.len() {
            return None;
        }
        let mut arguments: Vec<Text> = Vec::new();
        for (field, operand) in constructor.fields.iter().zip(operands) {
            let content = field.content.as_ref().unwrap_or(operand.representation());
            let value = self.adapt(&operand.expression, operand.sort(), content);
            arguments.push(self.inject(&value, &field.stored).text);
        }
        Some(Expression::new(application(&constructor.name, &arguments), &representation))
    }

    pub(super) fn test(&mut self, symbol: &Symbol, value: &Operand) -> Option<Expression> {
        let layout = self.layout(value.representation())?;
        Some(Expression::new(layout.constructor(symbol)?.test(&value.expression), &Sort::bool()))
    }

    pub(super) fn select(
        &mut self,
        symbol: &Symbol,
        index: usize,
        value: &Operand,
        sort: &Sort,
    ) -> Option<Expression> {
        let layout = self.layout(value.representation())?;
        let constructor = layout.constructor(symbol)?;
        let field = constructor.fields.get(index)?;
        let stored = application(&field.selector, [&value.expression.text]);
        let stored = Expression::new(stored, &field.stored);
        Some(match &field.content {
            // Every box of this field holds a value of this one sort, so opening it loses nothing.
            Some(content) => self.inject(&stored, content),
            None => {
                let representation = self.erase(sort);
                self.cast(&stored, &representation)
            }
        })
    }
}

impl Layout {
    fn constructor(&self, symbol: &Symbol) -> Option<&ConstructorLayout> {
        self.constructors.iter().find(|constructor| constructor.symbol == *symbol)
    }
}

impl ConstructorLayout {
    fn test(&self, value: &Expression) -> String {
        format!("((_ is {}) {})", self.name, value.text)
    }
}

//! Refinements, as Haskell expressions of the type `T.Value`.

use std::iter::Peekable;

use anyhow::{Context, Result};
use syntax::ast::{self, AstNode, Expression};

use super::{Scope, Translated, curried, present, text_of, untranslatable, variable};

/// Binds less tightly than the relations, and more tightly than `&&`.
const NOT: u8 = 4;

impl Scope {
    /// The function that a `define` describes, for a name of the given type.
    pub(in crate::soundness) fn definition(
        &self,
        define: &ast::Define,
        ty: &Translated,
    ) -> Result<String> {
        let names: Vec<_> = define
            .parameters()
            .map(|parameter| text_of(parameter.name()))
            .collect::<Result<_>>()?;
        let scope = Scope { conversion: ty.numbers, ..self.binding(&names) };
        Ok(curried(&names, scope.term(&present(define.body())?)?))
    }

    pub(in crate::soundness) fn term(&self, expression: &Expression) -> Result<String> {
        Ok(match expression {
            Expression::NameExpression(name) => self.name(&name.syntax().to_string())?,
            Expression::Literal(literal) => {
                let text = literal.syntax().to_string();
                match text.starts_with(['\'', '"']) {
                    true => format!("(T.toValue {text})"),
                    false => format!("(T.Number {text})"),
                }
            }
            Expression::ParenthesizedExpression(inner) => {
                self.term(&present(inner.expression())?)?
            }
            Expression::Negation(negation) => {
                builtin("negate", &[self.term(&present(negation.operand())?)?])
            }
            Expression::Application(call) => self.call(call)?,
            Expression::IfExpression(choice) => {
                let parts = [choice.condition(), choice.then_branch(), choice.else_branch()];
                builtin("if", &self.terms(parts.into_iter().flatten())?)
            }
            Expression::ListExpression(list) => {
                format!("(T.list [{}])", self.terms(list.elements())?.join(", "))
            }
            Expression::TupleExpression(pair) if pair.elements().count() == 2 => {
                builtin(",", &self.terms(pair.elements())?)
            }
            Expression::OperatorChain(chain) => {
                let mut operators =
                    chain.operators().map(|name| name.text().to_string()).peekable();
                self.chain(&mut chain.operands(), &mut operators, 0)?
            }
            _ => return untranslatable(expression),
        })
    }

    fn call(&self, call: &ast::Application) -> Result<String> {
        let function = present(call.function())?;
        // It asks about the type of its argument, which a `T.Value` does not record.
        if function.syntax().text() == "WrapsAround" {
            let variable = present(call.arguments().next())?.syntax().to_string();
            let numbers = self.numeric_binders.get(&variable);
            let numbers = numbers.context("`WrapsAround` is not applied to a numeric variable")?;
            return Ok(format!("(T.wrapsAround {numbers})"));
        }
        Ok(applied(&self.term(&function)?, &self.terms(call.arguments())?))
    }

    pub(super) fn terms(
        &self,
        expressions: impl Iterator<Item = Expression>,
    ) -> Result<Vec<String>> {
        expressions.map(|expression| self.term(&expression)).collect()
    }

    fn name(&self, name: &str) -> Result<String> {
        if self.binders.iter().any(|binder| binder == name) {
            Ok(variable(name))
        } else if let Some(meaning) = self.meanings.get(name) {
            Ok(meaning.clone())
        } else if let Some(ty) = self.measures.get(name) {
            Ok(format!("(T.toValue ({name} :: {}))", self.refinement_type(ty)?.erased))
        } else if name == "Num_convert" {
            let target = self.conversion.context("`Num_convert` does not refine a number")?;
            Ok(format!("(T.convert {target})"))
        } else {
            Ok(format!("(T.meaning {name:?})"))
        }
    }

    /// Reads operands for as long as the operators between them bind at least so tightly.
    fn chain(
        &self,
        operands: &mut impl Iterator<Item = Expression>,
        operators: &mut Peekable<impl Iterator<Item = String>>,
        weakest: u8,
    ) -> Result<String> {
        let first = present(operands.next())?;
        let is_negated = starts_with_not(&first);
        let mut left = self.term(&first)?;
        while let Some(operator) = operators.peek().cloned() {
            let (precedence, is_left) = fixity(&operator)?;
            if is_negated && precedence > NOT {
                return untranslatable(&first);
            }
            if precedence < weakest {
                break;
            }
            operators.next();
            let right = self.chain(operands, operators, precedence + u8::from(is_left))?;
            left = builtin(&operator, &[left, right]);
        }
        Ok(left)
    }
}

fn starts_with_not(operand: &Expression) -> bool {
    operand.syntax().first_token().is_some_and(|token| token.text() == "not")
}

/// The precedence, and whether the operator associates to the left.
fn fixity(operator: &str) -> Result<(u8, bool)> {
    Ok(match operator {
        "<=>" | "=>" => (1, false),
        "||" => (2, false),
        "&&" => (3, false),
        "=" | "==" | "/=" | "!=" => (5, true),
        "<" | "<=" | ">" | ">=" => (6, true),
        "mod" => (7, true),
        ":" => (7, false),
        "+" | "-" => (8, true),
        "*" | "/" => (9, true),
        _ => anyhow::bail!("there is no way to test the operator `{operator}`"),
    })
}

fn builtin(name: &str, arguments: &[String]) -> String {
    applied(&format!("(T.meaning {name:?})"), arguments)
}

fn applied(function: &str, arguments: &[String]) -> String {
    format!("(T.applyAll {function} [{}])", arguments.join(", "))
}

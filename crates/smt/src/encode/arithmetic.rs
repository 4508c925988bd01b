//! Numbers, equality and order.

use logic::{Head, Operator, Sort};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::sorts::is_real;
use super::{Encoder, Expression, Operand, Role, Text, is_numeric};

impl Encoder<'_> {
    pub(super) fn literal(&mut self, value: &BigRational, sort: &Sort) -> Expression {
        let representation = self.erase(sort);
        let number = if value.is_integer() && !is_real(&representation) {
            Expression::new(integer(value.numer()), &Sort::int())
        } else {
            Expression::new(real(value), &Sort::real())
        };
        if is_numeric(sort) && number.representation == representation {
            return number;
        }
        self.apply_symbol(Role::Literal(sort.clone()), &[number], sort)
    }

    pub(super) fn relation(
        &mut self,
        operator: &Operator,
        left: &Operand,
        right: &Operand,
    ) -> Option<Expression> {
        let (name, is_order) = match operator {
            Operator::Equal => ("=", false),
            Operator::NotEqual => ("distinct", false),
            Operator::Less => ("<", true),
            Operator::LessOrEqual => ("<=", true),
            Operator::Greater => (">", true),
            Operator::GreaterOrEqual => (">=", true),
            _ => return None,
        };
        let common = if is_real(left.representation()) || is_real(right.representation()) {
            Sort::real()
        } else if left.representation() == right.representation() && !is_order {
            left.representation().clone()
        } else {
            Sort::int()
        };
        // Adapting any other value to an integer gives it an injective rank.
        let [left, right] =
            [left, right].map(|operand| match is_order && operand.sort().is_bool() {
                true => format!("(ite {} 1 0)", operand.expression.text).into(),
                false => self.operand(operand, &common),
            });
        Some(Expression::new(format!("({name} {left} {right})"), &Sort::bool()))
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        sort: &Sort,
    ) -> Option<Expression> {
        if !is_numeric(sort) || !operands.iter().all(|operand| is_numeric(operand.sort())) {
            return None;
        }
        let on_reals = is_real(&self.erase(sort))
            || operands.iter().any(|operand| is_real(operand.representation()));
        let common = if on_reals { Sort::real() } else { Sort::int() };
        let texts: Vec<Text> =
            operands.iter().map(|operand| self.operand(operand, &common)).collect();
        let text = match (operator, texts.as_slice()) {
            (Operator::Negate, [operand]) => format!("(- {operand})"),
            (Operator::Add, [left, right]) => format!("(+ {left} {right})"),
            (Operator::Subtract, [left, right]) => format!("(- {left} {right})"),
            (Operator::Multiply, [left, right]) => {
                if !operands.iter().any(|operand| operand.term.is_number_literal()) {
                    (!self.system.options.linear).then_some(())?;
                    self.is_undecidable = true;
                }
                format!("(* {left} {right})")
            }
            (_, [left, right]) => {
                let divisor = operands[1].term;
                self.is_undecidable |= !divisor.is_number_literal();
                match (operator, on_reals) {
                    (Operator::Divide, true) => format!("(/ {left} {right})"),
                    (_, true) => return None,
                    _ => divide(
                        operator,
                        left,
                        right,
                        divisor.as_int().is_some_and(Signed::is_positive),
                    )?,
                }
            }
            _ => return None,
        };
        Some(Expression::new(text, &common))
    }

    pub(super) fn convert(&mut self, operand: &Operand, sort: &Sort) -> Option<Expression> {
        if !is_numeric(sort) || !is_numeric(operand.sort()) {
            return None;
        }
        let target = self.erase(sort);
        if is_real(&target) {
            return Some(self.adapt(&operand.expression, operand.sort(), &target));
        }
        let mut whole = operand.expression.text.clone();
        if is_real(operand.representation()) {
            whole = format!("(to_int {whole})").into();
        }
        if let (Head::Fixed { .. }, Some((least, greatest))) = (sort.head(), sort.bounds()) {
            let (count, least) = (greatest - &least + 1, integer(&least));
            whole = format!("(+ {least} (mod (- {whole} {least}) {count}))").into();
        }
        Some(Expression::new(whole, &target))
    }
}

/// Haskell's divisions in terms of SMT-LIB's, whose remainder is never negative.
fn divide(operator: &Operator, x: &str, y: &str, y_is_positive: bool) -> Option<String> {
    Some(match operator {
        Operator::Div | Operator::Divide if y_is_positive => format!("(div {x} {y})"),
        Operator::Mod if y_is_positive => format!("(mod {x} {y})"),
        Operator::Div | Operator::Divide => {
            format!("(- (div {x} {y}) (ite (and (< {y} 0) (distinct (mod {x} {y}) 0)) 1 0))")
        }
        Operator::Mod => {
            format!("(+ (mod {x} {y}) (ite (and (< {y} 0) (distinct (mod {x} {y}) 0)) {y} 0))")
        }
        Operator::Quot => format!("(ite (>= {x} 0) (div {x} {y}) (- (div (- {x}) {y})))"),
        Operator::Rem => format!("(ite (>= {x} 0) (mod {x} {y}) (- (mod (- {x}) {y})))"),
        _ => return None,
    })
}

fn integer(value: &BigInt) -> String {
    if value.is_negative() { format!("(- {})", value.magnitude()) } else { value.to_string() }
}

fn real(value: &BigRational) -> String {
    let magnitude = format!("(/ {}.0 {}.0)", value.numer().magnitude(), value.denom());
    if value.is_negative() { format!("(- {magnitude})") } else { magnitude }
}

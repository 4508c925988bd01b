//! Ways to build terms, which fold constants and reduce what needs no solver.

use num_bigint::BigInt;
use rustc_hash::FxHashSet;

use crate::{Callee, Operator, Sort, Symbol, Term, TermKind, Variable};

impl Term {
    pub fn variable(variable: Variable, sort: Sort) -> Term {
        Term::new(TermKind::Variable(variable), sort)
    }

    pub fn bool(value: bool) -> Term {
        Term::new(TermKind::Bool(value), Sort::bool())
    }

    pub fn int(value: impl Into<BigInt>) -> Term {
        Term::number(value, Sort::int())
    }

    pub fn number(value: impl Into<BigInt>, sort: Sort) -> Term {
        Term::new(TermKind::Int(value.into()), sort)
    }

    /// Applies an operator, giving a term of `sort`.
    pub fn apply(operator: Operator, operands: Vec<Term>, sort: Sort) -> Term {
        match operator {
            Operator::And => Term::and(operands),
            Operator::Or => Term::or(operands),
            _ => reduce(&operator, &operands, &sort)
                .unwrap_or_else(|| Term::new(TermKind::Apply(operator, operands), sort)),
        }
    }

    pub fn and(operands: impl IntoIterator<Item = Term>) -> Term {
        junction(Operator::And, true, operands)
    }

    pub fn or(operands: impl IntoIterator<Item = Term>) -> Term {
        junction(Operator::Or, false, operands)
    }

    pub fn negated(&self) -> Term {
        Term::apply(Operator::Not, vec![self.clone()], Sort::bool())
    }

    pub fn implies(&self, conclusion: &Term) -> Term {
        self.relate(Operator::Implies, conclusion)
    }

    pub fn equals(&self, other: &Term) -> Term {
        self.relate(Operator::Equal, other)
    }

    /// Applies a binary operator whose result is `Bool`.
    pub fn relate(&self, relation: Operator, other: &Term) -> Term {
        Term::apply(relation, vec![self.clone(), other.clone()], Sort::bool())
    }

    pub fn if_then_else(condition: Term, then: Term, otherwise: Term) -> Term {
        let sort = then.sort().clone();
        Term::apply(Operator::IfThenElse, vec![condition, then, otherwise], sort)
    }

    pub fn construct(constructor: Symbol, fields: Vec<Term>, sort: Sort) -> Term {
        Term::apply(Operator::Construct(constructor), fields, sort)
    }

    pub fn is_built_by(&self, constructor: Symbol) -> Term {
        Term::apply(Operator::Test(constructor), vec![self.clone()], Sort::bool())
    }

    pub fn select(&self, constructor: Symbol, field: usize, sort: Sort) -> Term {
        Term::apply(Operator::Select(constructor, field), vec![self.clone()], sort)
    }

    pub fn call(callee: Callee, arguments: Vec<Term>, sort: Sort) -> Term {
        Term::apply(Operator::Call(callee), arguments, sort)
    }

    /// Applies a function value. `None` if this term is not a function.
    pub fn invoke(&self, argument: &Term) -> Option<Term> {
        let (parameter, result) = self.sort().as_function()?;
        let operands = vec![self.clone(), argument.coerce(parameter)];
        Some(Term::apply(Operator::Invoke, operands, result.clone()))
    }

    pub fn coerce(&self, sort: &Sort) -> Term {
        if self.sort() == sort {
            return self.clone();
        }
        Term::apply(Operator::Coerce, vec![self.clone()], sort.clone())
    }
}

fn junction(operator: Operator, unit: bool, operands: impl IntoIterator<Item = Term>) -> Term {
    let mut kept = Vec::new();
    let mut seen = FxHashSet::default();
    for operand in operands {
        let parts = match operand.kind() {
            TermKind::Bool(value) if *value == unit => continue,
            TermKind::Bool(_) => return operand,
            TermKind::Apply(inner, parts) if *inner == operator => parts.as_slice(),
            _ => std::slice::from_ref(&operand),
        };
        kept.extend(parts.iter().filter(|part| seen.insert(part.digest())).cloned());
    }
    match kept.len() {
        0 => Term::bool(unit),
        1 => kept.remove(0),
        _ => Term::new(TermKind::Apply(operator, kept), Sort::bool()),
    }
}

fn reduce(operator: &Operator, operands: &[Term], sort: &Sort) -> Option<Term> {
    match (operator, operands) {
        (Operator::Not, [operand]) => match operand.kind() {
            TermKind::Bool(value) => Some(Term::bool(!value)),
            TermKind::Apply(Operator::Not, inner) => inner.first().cloned(),
            _ => None,
        },
        (Operator::Implies, [premise, conclusion]) => match (premise.kind(), conclusion.kind()) {
            (TermKind::Bool(true), _) => Some(conclusion.clone()),
            (TermKind::Bool(false), _) | (_, TermKind::Bool(true)) => Some(Term::bool(true)),
            _ => None,
        },
        (Operator::IfThenElse, [condition, then, otherwise]) => match condition.kind() {
            TermKind::Bool(value) => Some(if *value { then } else { otherwise }.clone()),
            _ if then == otherwise => Some(then.clone()),
            _ if then.is_true() && otherwise.is_false() => Some(condition.clone()),
            _ if then.is_false() && otherwise.is_true() => Some(condition.negated()),
            _ => None,
        },
        (Operator::Equal, [left, right]) if left == right => Some(Term::bool(true)),
        (Operator::Equal, [left, right]) if right.is_true() => Some(left.clone()),
        (Operator::Equal, [left, right]) if left.is_true() => Some(right.clone()),
        (Operator::Test(tested), [operand]) => match operand.as_apply()? {
            (Operator::Construct(built), _) => Some(Term::bool(built == tested)),
            _ => None,
        },
        (Operator::Select(selected, index), [operand]) => match operand.as_apply()? {
            (Operator::Construct(built), fields) if built == selected => {
                Some(fields.get(*index)?.coerce(sort))
            }
            _ => None,
        },
        (Operator::Invoke, [function, argument]) => match function.kind() {
            TermKind::Lambda(binder) => Some(binder.open(argument)),
            TermKind::Apply(Operator::Call(callee), given) if given.len() < callee.arity => {
                let arguments = given.iter().chain([argument]).cloned().collect();
                Some(Term::call(callee.clone(), arguments, sort.clone()))
            }
            _ => None,
        },
        (Operator::Coerce | Operator::Convert, [operand]) => convert(operator, operand, sort),
        (Operator::Negate, [operand]) => Some(Term::number(-operand.as_int()?, sort.clone())),
        (_, [left, right]) => fold(operator, left.as_int()?, right.as_int()?, sort),
        _ => None,
    }
}

fn convert(operator: &Operator, operand: &Term, sort: &Sort) -> Option<Term> {
    // A sort variable may yet become a fixed width, at which a conversion wraps.
    let exact = *operator == Operator::Coerce || (sort.is_number() && sort.bounds().is_none());
    if exact && operand.sort() == sort {
        return Some(operand.clone());
    }
    match (operator, operand.kind()) {
        (Operator::Coerce, TermKind::Apply(Operator::Coerce, inner)) => {
            inner.first().filter(|original| original.sort() == sort).cloned()
        }
        (Operator::Convert, TermKind::Int(value)) if sort.is_number() => {
            let fits = sort.bounds().is_none_or(|(least, most)| least <= *value && *value <= most);
            fits.then(|| Term::number(value.clone(), sort.clone()))
        }
        _ => None,
    }
}

fn fold(operator: &Operator, left: &BigInt, right: &BigInt, sort: &Sort) -> Option<Term> {
    /// Repeated squaring would otherwise fill the memory.
    const LARGEST_PRODUCT_BITS: u64 = 4096;
    Some(match operator {
        Operator::Equal => Term::bool(left == right),
        Operator::NotEqual => Term::bool(left != right),
        Operator::Less => Term::bool(left < right),
        Operator::LessOrEqual => Term::bool(left <= right),
        Operator::Greater => Term::bool(left > right),
        Operator::GreaterOrEqual => Term::bool(left >= right),
        Operator::Add => Term::number(left + right, sort.clone()),
        Operator::Subtract => Term::number(left - right, sort.clone()),
        Operator::Multiply if left.bits() + right.bits() <= LARGEST_PRODUCT_BITS => {
            Term::number(left * right, sort.clone())
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Head;

    #[test]
    fn conjunctions_are_flat_and_free_of_repeats() {
        let [p, q] = ["p", "q"].map(|name| Term::variable(Variable::new(name, 0), Sort::bool()));
        let nested = Term::and([p.clone(), Term::bool(true), Term::and([q.clone(), p.clone()])]);
        assert_eq!(nested.conjuncts(), [p.clone(), q]);
        assert!(Term::and([p, Term::bool(false)]).is_false());
    }

    #[test]
    fn a_conversion_that_may_wrap_is_kept() {
        let byte = Sort::new(Head::Fixed { bits: 8, signed: false }, Vec::new());
        let convert = |value| Term::apply(Operator::Convert, vec![Term::int(value)], byte.clone());
        assert_eq!(convert(255), Term::number(255, byte.clone()));
        assert!(convert(256).as_int().is_none());
    }
}

//! A second try at a goal about products or remainders of variables that the solver gave up on.
//!
//! The goal is asked alone, with only the hypotheses about its own numbers, and with the laws of
//! modular arithmetic at its remainders. Fewer hypotheses and true laws can prove nothing false.

use indexmap::IndexSet;
use limits::effort;
use logic::{Head, Operator, Term};
use smt::{Answer, Result};

use crate::context::Context;
use crate::tree::ROOT;

pub(crate) struct Question {
    goal: Term,
    /// The hypotheses about the goal's numbers alone, and then those that lead further.
    layers: Vec<Vec<Term>>,
}

impl Question {
    /// `None` if all the arithmetic near the goal is linear.
    pub(crate) fn about(context: &Context<'_, '_>, goal: &Term) -> Option<Question> {
        let mut known = atoms(goal);
        let mut far: Vec<_> =
            context.known.facts().map(|fact| (fact.clone(), atoms(fact))).collect();
        let inside = far.extract_if(.., |(_, atoms)| atoms.is_subset(&known));
        let mut layers = vec![inside.map(|(fact, _)| fact).collect::<Vec<_>>()];
        for _ in 0..effort::NONLINEAR_LAYERS {
            let near: Vec<_> =
                far.extract_if(.., |(_, atoms)| !atoms.is_disjoint(&known)).collect();
            known.extend(near.iter().flat_map(|(_, atoms)| atoms.iter().cloned()));
            layers.push(near.into_iter().map(|(fact, _)| fact).collect());
        }
        let is_hard = layers.iter().flatten().chain([goal]).any(is_nonlinear);
        is_hard.then(|| Question { goal: goal.clone(), layers })
    }

    /// Leaves the context at the root.
    pub(crate) fn is_valid(&self, context: &mut Context<'_, '_>) -> Result<bool> {
        context.move_to(ROOT);
        let mut formulas = vec![self.goal.negated()];
        for (position, layer) in self.layers.iter().enumerate() {
            if position > 0 && layer.is_empty() {
                break;
            }
            formulas.extend_from_slice(layer);
            let laws = modular_laws(&formulas);
            if context.known.session.check_assuming(&[formulas.clone(), laws].concat())?
                == Answer::Unsat
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn is_arithmetic(operator: &Operator) -> bool {
    use Operator::{Add, Div, Divide, Mod, Multiply, Negate, Quot, Rem, Subtract};
    matches!(operator, Add | Subtract | Negate | Multiply | Divide | Div | Mod | Quot | Rem)
}

/// The variables and calls that the formula's arithmetic and logic are about.
fn atoms(formula: &Term) -> IndexSet<Term> {
    let mut found = IndexSet::new();
    formula.walk(&mut |part| match part.as_apply() {
        Some((operator, _)) if is_arithmetic(operator) || *operator == Operator::IfThenElse => true,
        Some((operator, _)) if part.sort().is_bool() && !matches!(operator, Operator::Call(_)) => {
            true
        }
        _ => {
            found.extend((!part.is_number_literal()).then(|| part.clone()));
            false
        }
    });
    found
}

fn is_nonlinear(formula: &Term) -> bool {
    let mut found = false;
    formula.walk(&mut |part| {
        found |= match part.as_apply() {
            Some((Operator::Multiply, factors)) => !factors.iter().any(Term::is_number_literal),
            Some((Operator::Add | Operator::Subtract, _)) => false,
            Some((operator, [_, divisor])) => {
                is_arithmetic(operator) && !divisor.is_number_literal()
            }
            _ => false,
        };
        !found
    });
    found
}

/// `(a + b) mod n = (a mod n + b mod n) mod n`, and the like, at each remainder by a variable.
fn modular_laws(formulas: &[Term]) -> Vec<Term> {
    let mut remainders = IndexSet::new();
    for formula in formulas {
        formula.walk(&mut |part| {
            let is_wanted = matches!(part.as_apply(), Some((Operator::Mod, [_, divisor]))
                if !divisor.is_number_literal() && *part.sort().head() == Head::Int && !part.is_open());
            remainders.extend(is_wanted.then(|| part.clone()));
            true
        });
    }
    let mut laws = Vec::new();
    for position in 0..effort::MODULAR_LAWS {
        let Some(remainder) = remainders.get_index(position).cloned() else { break };
        let [dividend, divisor] = remainder.children() else { continue };
        let with = |operator: &Operator, left: &Term, right: &Term| {
            Term::apply(
                operator.clone(),
                vec![left.clone(), right.clone()],
                remainder.sort().clone(),
            )
        };
        let reduced = |number: &Term| with(&Operator::Mod, number, divisor);
        let equal = match dividend.as_apply() {
            _ if dividend == divisor => Term::int(0),
            Some((Operator::Mod, [_, inner])) if inner == divisor => dividend.clone(),
            Some((
                operator @ (Operator::Add | Operator::Subtract | Operator::Multiply),
                [left, right],
            )) => {
                let (left, right) = (reduced(left), reduced(right));
                remainders.extend([left.clone(), right.clone()]);
                reduced(&with(operator, &left, &right))
            }
            _ => continue,
        };
        let is_defined = divisor.relate(Operator::Greater, &Term::int(0));
        laws.push(is_defined.implies(&remainder.equals(&equal)));
    }
    laws
}

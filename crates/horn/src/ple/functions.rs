//! Extensionality, at the function values in sight.

use indexmap::IndexSet;
use limits::effort;
use logic::{Callee, Operator, Sort, Symbol, Term};
use rustc_hash::FxHashSet;

use crate::hypotheses::{Hypotheses, is_value};

#[derive(Default)]
pub(super) struct Comparisons {
    /// The pairs of function values that have been applied to a common argument.
    compared: FxHashSet<(Term, Term)>,
    /// The equations between functions that have been applied, each with its argument.
    applied: FxHashSet<(Term, Term)>,
}

impl Comparisons {
    /// Under `--etabeta`, applies the functions that calls are given to a common argument, in pairs.
    /// That brings the calls under their lambdas into sight. Tells whether any pair was new.
    pub(super) fn compare_functions(&mut self, known: &mut Hypotheses<'_, '_>) -> bool {
        let applications = known.ground.terms.iter().filter(|term| {
            known.system.options.eta_beta
                && matches!(term.as_apply(), Some((Operator::Call(_) | Operator::Construct(_), _)))
        });
        let operands = applications.flat_map(Term::children).cloned();
        let equated = known.ground.terms.iter().filter_map(Term::as_equality);
        let equated = equated.filter(|_| known.system.options.eta_beta);
        let stored =
            equated.flat_map(|(left, right)| [left, right]).flat_map(|side| fields(known, side));
        let functions: IndexSet<Term> = operands
            .chain(stored)
            .filter(|operand| operand.sort().as_function().is_some())
            .collect();
        let before = self.compared.len();
        for (position, left) in functions.iter().enumerate() {
            for right in functions.iter().take(position).filter(|right| right.sort() == left.sort())
            {
                if (is_value(left) || is_value(right))
                    && self.compared.len() < effort::FUNCTION_COMPARISONS
                    && self.compared.insert((left.clone(), right.clone()))
                {
                    known.assume(&agree(left, right).implies(&left.equals(right)));
                }
            }
        }
        self.compared.len() > before
    }

    /// Under `--extensionality`, applies both sides of each equation between functions to the
    /// arguments in sight, so that `twice f == twice g` unfolds. Tells whether any was new.
    pub(super) fn apply_equations(&mut self, known: &mut Hypotheses<'_, '_>) -> bool {
        if !known.system.options.extensionality {
            return false;
        }
        let (before, terms) = (self.applied.len(), &known.ground.terms);
        let given: IndexSet<Term> = terms.iter().filter_map(last_argument).cloned().collect();
        let equations: Vec<Term> =
            terms.iter().filter(|term| term.as_equality().is_some()).cloned().collect();
        for equation in equations {
            let [left, right] = equation.children() else { continue };
            let Some((parameter, _)) = left.sort().as_function() else { continue };
            for argument in arguments(known, parameter, &given) {
                if let Some((left, right)) = left.invoke(&argument).zip(right.invoke(&argument))
                    && self.applied.len() < effort::FUNCTION_COMPARISONS
                    && self.applied.insert((equation.clone(), argument))
                {
                    known.assume(&equation.implies(&left.equals(&right)));
                }
            }
        }
        self.applied.len() > before
    }
}

fn last_argument(term: &Term) -> Option<&Term> {
    match term.as_apply()? {
        (Operator::Invoke | Operator::Call(_), operands) => operands.last(),
        _ => None,
    }
}

/// Those of `given` that have the sort, and the tuples or records of it that hold one of them.
fn arguments(known: &Hypotheses<'_, '_>, sort: &Sort, given: &IndexSet<Term>) -> Vec<Term> {
    let mut found: Vec<Term> = given.iter().filter(|term| term.sort() == sort).cloned().collect();
    let data = known.system.theory.data_type_of(sort);
    let Some((data, [constructor])) = data.map(|data| (data, &data.constructors[..])) else {
        return found;
    };
    let callee =
        Callee { name: Symbol::built_in("some value"), sorts: vec![sort.clone()], arity: 0 };
    let others = fields(known, &Term::call(callee, Vec::new(), sort.clone()));
    for (position, field) in data.field_sorts(constructor, sort).iter().enumerate() {
        for part in given.iter().filter(|term| term.sort() == field) {
            let mut parts = others.clone();
            parts[position] = part.clone();
            found.push(Term::construct(constructor.name.clone(), parts, sort.clone()));
        }
    }
    found
}

/// The fields of a record whose constructor is not in sight, such as the function in a `State`.
fn fields(known: &Hypotheses<'_, '_>, value: &Term) -> Vec<Term> {
    let data = known.system.theory.data_type_of(value.sort());
    let Some((data, [constructor])) = data.map(|data| (data, &data.constructors[..])) else {
        return Vec::new();
    };
    let sorts = data.field_sorts(constructor, value.sort()).into_iter().enumerate();
    let value = known.resolve(value);
    sorts.map(|(index, sort)| value.select(constructor.name.clone(), index, sort)).collect()
}

/// That two functions agree on an argument where they differ, if there is one. So they are equal.
fn agree(left: &Term, right: &Term) -> Term {
    let results = left.sort().as_function().and_then(|(parameter, _)| {
        let (name, sorts) = (Symbol::built_in("difference of"), vec![left.sort().clone()]);
        let operands = vec![left.clone(), right.clone()];
        let argument = Term::call(Callee { name, sorts, arity: 2 }, operands, parameter.clone());
        left.invoke(&argument).zip(right.invoke(&argument))
    });
    results.map_or_else(|| left.equals(right), |(left, right)| agree(&left, &right))
}

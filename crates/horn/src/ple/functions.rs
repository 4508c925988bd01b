//! Extensionality, at the function values in sight.

use limits::effort;
use logic::{Callee, Operator, Symbol, Term};
use rustc_hash::FxHashSet;

use crate::hypotheses::{Hypotheses, is_value};

/// The pairs of function values that have been applied to a common argument.
#[derive(Default)]
pub(super) struct Comparisons(FxHashSet<(Term, Term)>);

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
        let functions: indexmap::IndexSet<Term> = operands
            .chain(stored)
            .filter(|operand| operand.sort().as_function().is_some())
            .collect();
        let before = self.0.len();
        for (position, left) in functions.iter().enumerate() {
            for right in functions.iter().take(position).filter(|right| right.sort() == left.sort())
            {
                if (is_value(left) || is_value(right))
                    && self.0.len() < effort::FUNCTION_COMPARISONS
                    && self.0.insert((left.clone(), right.clone()))
                {
                    known.assume(&agree(left, right).implies(&left.equals(right)));
                }
            }
        }
        self.0.len() > before
    }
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

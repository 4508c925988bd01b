//! Type-level numbers and strings as values of the logic, as in `{v:Int | v ~~ n}`.

use hir::Db;
use logic::{Callee, Head, Sort, Symbol, Term};
use types::Literal;

use crate::sorts::TYPE_LEVEL;
use crate::values::literal_at;

/// The value, of sort `result`, that the type of sort `ty` stands for.
pub(crate) fn value_of(ty: Sort, result: Sort) -> Term {
    let callee =
        Callee { name: Symbol::value_of_sort(), sorts: vec![ty, result.clone()], arity: 0 };
    Term::call(callee, Vec::new(), result)
}

/// What the literal types among `terms` stand for.
pub fn literal_type_values(db: &dyn Db, terms: &[Term]) -> Term {
    let (symbol, mut facts) = (Symbol::value_of_sort(), Vec::new());
    for term in terms {
        term.walk(&mut |part| {
            if let Some((callee, _)) = part.as_call().filter(|(callee, _)| callee.name == symbol) {
                let literal = callee.sorts.first().and_then(literal_of);
                facts.extend(literal.map(|literal| {
                    part.equals(&literal_at(db, &literal, part.sort()).coerce(part.sort()))
                }));
            }
            true
        });
    }
    Term::and(facts)
}

fn literal_of(sort: &Sort) -> Option<Literal> {
    let Head::Named(symbol) = sort.head() else { return None };
    (*symbol == Symbol::new(TYPE_LEVEL, symbol.name.clone())).then_some(())?;
    match symbol.name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(text) => Some(Literal::String(text.into())),
        None => symbol.name.parse().ok().map(Literal::Integer),
    }
}

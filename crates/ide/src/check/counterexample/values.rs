//! The solver's values, written as Haskell shows them.

use hir::{Db, SourceFile};
use logic::{Callee, Head, Operator, Sort, Symbol, Term, TermKind, Variable};

/// The solver numbers functions and the values of abstract types, which tells the user nothing.
/// A plain type variable may as well be `Int`.
pub(super) fn is_readable(value: &Term) -> bool {
    let is_abstract = match value.sort().head() {
        Head::Named(_) | Head::Function => true,
        _ => !value.sort().arguments().is_empty(),
    };
    let is_numbered = is_abstract && value.as_int().is_some();
    !is_numbered && value.children().iter().all(is_readable)
}

/// The solver also makes up the instances and implicit parameters that a constructor packs.
pub(super) fn without_hidden_fields(
    db: &dyn Db,
    module: SourceFile,
    values: &[(Term, Term)],
) -> Vec<(Term, Term)> {
    let has_hidden_field = |name: &Symbol| {
        spec::constructor_of(db, module, name).is_some_and(|id| spec::has_hidden_field(db, id))
    };
    let mut trim = |part: Term| match part.as_apply() {
        Some((Operator::Construct(name), [fields @ .., _])) if has_hidden_field(name) => {
            Term::construct(name.clone(), fields.to_vec(), part.sort().clone())
        }
        _ => part,
    };
    let shown = values.iter().filter(|(term, _)| !term.is_packed_instances());
    shown.map(|(term, value)| (term.clone(), value.rewrite(&mut trim))).collect()
}

pub(super) fn in_haskell(value: &Term) -> Term {
    let word = |text: &str| Term::variable(Variable::new(text, 0), value.sort().clone());
    match value.kind() {
        TermKind::Bool(truth) => word(if *truth { "True" } else { "False" }),
        TermKind::Apply(Operator::Construct(_), fields)
            if fields.is_empty() && *value.sort() == Sort::list(Sort::char()) =>
        {
            word("\"\"")
        }
        _ => match entries(value).filter(|entries| !entries.is_empty()) {
            Some(entries) => from_list(entries, value.sort()),
            None => value.map_children(in_haskell),
        },
    }
}

/// The elements of a set, or the pairs of a map.
fn entries(value: &Term) -> Option<Vec<Term>> {
    match value.as_apply()? {
        (Operator::SetEmpty | Operator::MapEmpty, []) => Some(Vec::new()),
        (Operator::SetSingleton, [element]) => Some(vec![in_haskell(element)]),
        (Operator::SetUnion, [left, right]) => Some([entries(left)?, entries(right)?].concat()),
        (Operator::MapInsert, [key, item, rest]) => {
            let pair = Symbol::built_in("(,)");
            let sort = Sort::named(pair.clone(), vec![key.sort().clone(), item.sort().clone()]);
            let pair = Term::construct(pair, vec![in_haskell(key), in_haskell(item)], sort);
            Some([entries(rest)?, vec![pair]].concat())
        }
        _ => None,
    }
}

fn from_list(entries: Vec<Term>, sort: &Sort) -> Term {
    let list = Sort::list(entries[0].sort().clone());
    let construct = |name, fields| Term::construct(Symbol::built_in(name), fields, list.clone());
    let empty = construct("[]", Vec::new());
    let list = entries.into_iter().rfold(empty, |rest, entry| construct(":", vec![entry, rest]));
    let callee = Callee { name: Symbol::built_in("fromList"), sorts: Vec::new(), arity: 1 };
    Term::call(callee, vec![list], sort.clone())
}

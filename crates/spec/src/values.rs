//! Haskell's constructors, literals and polymorphic variables as terms.

use hir::{ConstructorId, Db};
use limits::effort;
use logic::{Callee, Head, Operator, Sort, Symbol, Term, TermKind};
use types::{Literal, Type};

use crate::hidden_field::{has_hidden_field, packs_instances};
use crate::scheme::{invoke_all, lambda_over, variables_for};
use crate::sorts::{embedding, sort_of};
use crate::symbols::{companion, constructor_symbol};

/// The parameters of made-up lambdas are numbered from here.
const FIRST_LAMBDA_PARAMETER: u32 = 1 << 28;

pub(crate) fn spelled(db: &dyn Db, types: &[Type]) -> String {
    types.iter().fold("at".to_owned(), |text, ty| format!("{text} ({})", ty.display(db)))
}

/// A polymorphic variable of type `scheme`, at these types. If it takes dictionaries, it is another
/// value at each: `size 97` and `size 'a'` may differ, although both operands are the number 97.
pub fn at_types(db: &dyn Db, value: &Term, scheme: &Type, types: &[Type], sort: &Sort) -> Term {
    if scheme.split_forall().1.is_empty() {
        return value.coerce(sort);
    }
    let sorts = [value.sort().clone(), sort.clone()]
        .into_iter()
        .chain(types.iter().map(|ty| sort_of(db, ty)));
    let name = Symbol::new(format!("/{}", spelled(db, types)), "instance of");
    Term::call(Callee { name, sorts: sorts.collect(), arity: 1 }, vec![value.clone()], sort.clone())
}

/// A call of a function that nothing is known about.
pub fn uninterpreted(name: Symbol, operands: Vec<Term>, sort: &Sort) -> Term {
    let sorts = operands.iter().map(Term::sort).chain([sort]).cloned().collect();
    Term::call(Callee { name, sorts, arity: operands.len() }, operands, sort.clone())
}

/// How the constructors of a type appear in the logic.
enum Representation {
    Data,
    Bool(bool),
    Embedded,
}

fn representation(db: &dyn Db, constructor: ConstructorId) -> Representation {
    let parent = constructor.parent(db);
    let Some(embedding) = embedding(db, parent) else { return Representation::Data };
    match (&embedding.head, types::data_info(db, parent).constructors.as_slice()) {
        (Head::Bool, [_, second]) => Representation::Bool(*second == constructor),
        _ => Representation::Embedded,
    }
}

/// A [hidden field](has_hidden_field) that is not among `fields` gets one fixed value for each list of
/// their sorts.
pub fn construct(
    db: &dyn Db,
    constructor: ConstructorId,
    mut fields: Vec<Term>,
    sort: &Sort,
) -> Term {
    let name = constructor_symbol(db, constructor);
    if has_hidden_field(db, constructor) {
        let hidden = match packs_instances(db, constructor) {
            true => {
                Term::packed_instances(fields.iter().map(Term::sort).cloned().collect(), vec![])
            }
            false => Term::int(0),
        };
        fields.resize(types::constructor_info(db, constructor).fields.len() + 1, hidden);
    }
    match representation(db, constructor) {
        Representation::Data => Term::construct(name, fields, sort.clone()),
        Representation::Bool(value) => Term::bool(value),
        Representation::Embedded => uninterpreted(name, fields, sort),
    }
}

/// Whether `value` was built by the constructor.
pub fn test(db: &dyn Db, constructor: ConstructorId, value: &Term) -> Term {
    if types::data_info(db, constructor.parent(db)).constructors.len() == 1 {
        return Term::bool(true);
    }
    let name = constructor_symbol(db, constructor);
    match representation(db, constructor) {
        Representation::Data => value.is_built_by(name),
        Representation::Bool(true) => value.clone(),
        Representation::Bool(false) => value.negated(),
        Representation::Embedded => {
            let tester = companion(&name, "test", format!("is{name}"));
            uninterpreted(tester, vec![value.clone()], &Sort::bool())
        }
    }
}

/// The field at this position, which has the sort `field`.
pub fn select(
    db: &dyn Db,
    constructor: ConstructorId,
    index: usize,
    value: &Term,
    field: Sort,
) -> Term {
    let name = constructor_symbol(db, constructor);
    match representation(db, constructor) {
        Representation::Data => value.select(name, index, field),
        Representation::Bool(_) | Representation::Embedded => {
            let selector = companion(&name, "select", format!("field {} of {name} in", index + 1));
            uninterpreted(selector, vec![value.clone()], &field)
        }
    }
}

/// A constructor of the function sort `sort`, applied to some or all of its fields. `holders` are
/// the values that the instances which it packs were unpacked from.
pub(crate) fn apply_constructor(
    db: &dyn Db,
    constructor: ConstructorId,
    sort: &Sort,
    given: &[Term],
    holders: Vec<Term>,
) -> Term {
    let (mut sorts, mut result) = (Vec::new(), sort);
    for _ in &types::constructor_info(db, constructor).fields {
        let Some((field, rest)) = result.as_function() else { break };
        sorts.push(field.clone());
        result = rest;
    }
    let hidden =
        packs_instances(db, constructor).then(|| Term::packed_instances(sorts.clone(), holders));
    let build = |fields: Vec<Term>| {
        construct(db, constructor, fields.into_iter().chain(hidden).collect(), result)
    };
    if given.len() < sorts.len() {
        let fields = variables_for(&sorts, FIRST_LAMBDA_PARAMETER);
        return invoke_all(lambda_over(&fields, build(fields.clone())), given);
    }
    build(given.iter().zip(&sorts).map(|(field, sort)| field.coerce(sort)).collect())
}

pub(crate) fn list(db: &dyn Db, elements: Vec<Term>, sort: &Sort) -> Term {
    let empty = construct(db, ConstructorId::nil(db), Vec::new(), sort);
    let cons = constructor_symbol(db, ConstructorId::cons(db));
    let prepend = |rest, element| Term::construct(cons.clone(), vec![element, rest], sort.clone());
    elements.into_iter().rfold(empty, prepend)
}

/// At a type that the logic has no literals of, it is an unknown constant.
pub fn literal_term(db: &dyn Db, literal: &Literal, ty: &Type) -> Term {
    literal_at(db, literal, &sort_of(db, ty))
}

pub(crate) fn literal_at(db: &dyn Db, literal: &Literal, sort: &Sort) -> Term {
    let character = |character: char| Term::number(u32::from(character), Sort::char());
    let unknown = |text: String| uninterpreted(Symbol::new("/literal", text), Vec::new(), sort);
    let is_variable = sort.as_variable().is_some();
    match literal {
        Literal::Integer(value) => match sort.bounds() {
            Some(_) => Term::apply(Operator::Convert, vec![Term::int(value.clone())], sort.clone()),
            // The variable may be instantiated at `Int8`, where a literal above 127 wraps.
            None if is_variable && !u8::try_from(value).is_ok_and(|small| small < 128) => {
                Term::apply(Operator::Convert, vec![Term::int(value.clone())], sort.clone())
            }
            None if sort.is_number() || is_variable => Term::number(value.clone(), sort.clone()),
            None => unknown(value.to_string()),
        },
        Literal::Rational(value) if *sort.head() == Head::Real || is_variable => {
            let real = Term::new(TermKind::Real(value.clone()), Sort::real());
            Term::apply(Operator::Convert, vec![real], sort.clone())
        }
        Literal::Rational(value) => unknown(format!("({value})")),
        Literal::Char(value) => character(*value).coerce(sort),
        Literal::String(text)
            if *sort == Sort::list(Sort::char()) && text.len() <= effort::SPELLED_STRING =>
        {
            list(db, text.chars().map(character).collect(), sort)
        }
        Literal::String(text) => unknown(format!("{text:?}")),
    }
}

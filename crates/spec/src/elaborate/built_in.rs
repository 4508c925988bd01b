//! The names that the logic itself provides.

use std::sync::Arc;

use logic::{
    BitOperator, Constructor, DataType, Field, Head, Operator, Sort, StringOperator, Symbol, Term,
    Variable,
};

use super::unify::Unifier;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BuiltIn(&'static Entry);

#[derive(Debug)]
struct Entry {
    name: &'static str,
    parameters: &'static [Scheme],
    result: Scheme,
    meaning: Meaning,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Entry) -> bool {
        self.name == other.name
    }
}

impl Eq for Entry {}

/// A sort over three variables: a key or element, a value, and another value.
#[derive(Clone, Copy, Debug)]
enum Scheme {
    Bool,
    Int,
    Real,
    Text,
    Key,
    Value,
    Other,
    Set,
    Bag,
    Array,
    Map,
    OtherMap,
    Optional,
}

#[derive(Debug)]
enum Meaning {
    Operator(Operator),
    /// `None` for operands that the logic cannot express.
    Derived(fn(&[Term], &Sort) -> Option<Term>),
}

const fn operator(
    name: &'static str,
    parameters: &'static [Scheme],
    result: Scheme,
    operator: Operator,
) -> Entry {
    Entry { name, parameters, result, meaning: Meaning::Operator(operator) }
}

const fn derived(
    name: &'static str,
    parameters: &'static [Scheme],
    result: Scheme,
    build: fn(&[Term], &Sort) -> Option<Term>,
) -> Entry {
    Entry { name, parameters, result, meaning: Meaning::Derived(build) }
}

#[rustfmt::skip]
static TABLE: &[Entry] = {
    use Scheme::*;
    &[
        derived("Set_empty", &[Int], Set, |_, sort| Some(constant(Operator::SetEmpty, sort))),
        derived("Set_emp", &[Set], Bool, is_empty_set),
        operator("Set_sng", &[Key], Set, Operator::SetSingleton),
        derived("Set_add", &[Set, Key], Set, add_to_set),
        operator("Set_mem", &[Key, Set], Bool, Operator::SetMember),
        operator("Set_cup", &[Set, Set], Set, Operator::SetUnion),
        operator("Set_cap", &[Set, Set], Set, Operator::SetIntersection),
        operator("Set_dif", &[Set, Set], Set, Operator::SetDifference),
        operator("Set_com", &[Set], Set, Operator::SetComplement),
        operator("Set_sub", &[Set, Set], Bool, Operator::SetSubset),

        derived("Bag_empty", &[Int], Bag, |_, sort| Some(constant(Operator::BagEmpty, sort))),
        operator("Bag_sng", &[Key, Int], Bag, Operator::BagSingleton),
        derived("Bag_count", &[Bag, Key], Int, |operands, sort| {
            Some(Term::apply(Operator::BagCount, operands.iter().rev().cloned().collect(), sort.clone()))
        }),
        operator("Bag_union", &[Bag, Bag], Bag, Operator::BagSum),
        operator("Bag_union_max", &[Bag, Bag], Bag, Operator::BagMaximum),
        operator("Bag_inter_min", &[Bag, Bag], Bag, Operator::BagMinimum),
        operator("Bag_sub", &[Bag, Bag], Bool, Operator::BagSubset),

        operator("Map_default", &[Value], Array, Operator::ArrayConstant),
        operator("Map_select", &[Array, Key], Value, Operator::ArraySelect),
        operator("Map_store", &[Array, Key, Value], Array, Operator::ArrayStore),

        operator("FiniteMap_empty", &[], Map, Operator::MapEmpty),
        operator("FiniteMap_insert", &[Key, Value, Map], Map, Operator::MapInsert),
        operator("FiniteMap_delete", &[Key, Map], Map, Operator::MapDelete),
        operator("FiniteMap_member", &[Key, Map], Bool, Operator::MapMember),
        operator("FiniteMap_at", &[Map, Key], Value, Operator::MapAt),
        derived("FiniteMap_store", &[Map, Key, Value], Map, store_value),
        operator("FiniteMap_union", &[Map, Map], Map, Operator::MapUnion),
        operator("FiniteMap_intersection", &[Map, OtherMap], Map, Operator::MapIntersection),
        operator("FiniteMap_difference", &[Map, OtherMap], Map, Operator::MapDifference),
        operator("FiniteMap_keys", &[Map], Set, Operator::MapKeys),
        operator("FiniteMap_isSubmap", &[Map, Map], Bool, Operator::MapSubmap),

        derived("IntMapSetInt_default", &[Optional], Map, map_of_nothing),
        derived("IntMapSetInt_select", &[Map, Key], Optional, select_optional),
        derived("IntMapSetInt_store", &[Map, Key, Optional], Map, store_optional),
        operator("IntMapSetInt_union", &[Map, Map], Map, Operator::MapUnion),
        operator("IntMapSetInt_intersection", &[Map, OtherMap], Map, Operator::MapIntersection),
        operator("IntMapSetInt_difference", &[Map, OtherMap], Map, Operator::MapDifference),
        operator("IntMapSetInt_keys", &[Map], Set, Operator::MapKeys),
        operator("IntMapSetInt_isSubsetOf", &[Map, Map], Bool, Operator::MapSubmap),
        derived("None", &[], Optional, |_, sort| Some(none(sort))),
        derived("Some", &[Value], Optional, |operands, sort| Some(some(operands.first()?, sort))),
        derived("isSome", &[Optional], Bool, |operands, _| Some(is_some(operands.first()?))),
        derived("someVal", &[Optional], Value, |operands, sort| Some(some_value(operands.first()?, sort))),

        operator("concatString", &[Text, Text], Text, Operator::Strings(StringOperator::Append)),
        operator("strConcat", &[Text, Text], Text, Operator::Strings(StringOperator::Append)),
        operator("subString", &[Text, Int, Int], Text, Operator::Strings(StringOperator::Slice)),
        operator("strSubstr", &[Text, Int, Int], Text, Operator::Strings(StringOperator::Slice)),
        operator("strPrefixOf", &[Text, Text], Bool, Operator::Strings(StringOperator::IsPrefix)),
        operator("strSuffixOf", &[Text, Text], Bool, Operator::Strings(StringOperator::IsSuffix)),
        operator("strContains", &[Text, Text], Bool, Operator::Strings(StringOperator::Contains)),

        operator("Int_div", &[Key, Key], Key, Operator::Div),
        operator("Int_mod", &[Key, Key], Key, Operator::Mod),
        operator("Int_quot", &[Key, Key], Key, Operator::Quot),
        operator("Int_rem", &[Key, Key], Key, Operator::Rem),
        operator("Num_convert", &[Key], Other, Operator::Convert),
        operator("int_to_real", &[Int], Real, Operator::Convert),
        operator("real_to_int", &[Real], Int, Operator::Convert),
        derived("bool_to_int", &[Bool], Int, bool_to_int),
        derived("Prop", &[Bool], Bool, |operands, _| operands.first().cloned()),
    ]
};

/// Prefixes of the names of theories that Liquid Haskell has and we lack.
const UNSUPPORTED: &[&str] =
    &["Map_union", "Map_project", "Map_shift", "Map_to_set", "FF_", "papp"];

pub(crate) fn is_unsupported(name: &str) -> bool {
    UNSUPPORTED.iter().any(|prefix| name.starts_with(prefix))
}

pub(crate) fn is_cofinite(name: &str) -> bool {
    use Operator::{ArrayConstant, SetComplement};
    BuiltIn::named(name).is_some_and(|built_in| {
        matches!(built_in.0.meaning, Meaning::Operator(SetComplement | ArrayConstant))
    })
}

/// The names of the logic's own functions, for completion and suggestions.
pub fn built_in_names() -> impl Iterator<Item = &'static str> {
    TABLE.iter().map(|entry| entry.name).chain(["Set_card", "strLen"]).chain(bit_vector_names())
}

/// `Set_card` and `strLen` are `len` at one sort, so that the library's facts about `len` apply.
pub(super) fn counted_sort(name: &str, unifier: &mut Unifier) -> Option<Sort> {
    match name {
        "Set_card" => Some(Sort::set(unifier.fresh())),
        "strLen" | "stringlen" => Some(Sort::string()),
        _ => None,
    }
}

impl BuiltIn {
    pub(crate) fn named(name: &str) -> Option<BuiltIn> {
        TABLE.iter().find(|entry| entry.name == name).map(BuiltIn)
    }

    /// Whether it is an ordinary word, which a user's own definition may take for itself.
    pub(crate) fn can_be_shadowed(self) -> bool {
        !self.0.name.starts_with(char::is_uppercase) || !self.0.name.contains('_')
    }

    /// The total maps' operations also serve finite maps, as the given operands decide.
    pub(crate) fn for_operands(self, sorts: &[Sort]) -> BuiltIn {
        let Some(map) = sorts.first().filter(|map| *map.head() == Head::Map) else { return self };
        let is_optional = |sort: &Sort| *sort.head() == Head::Named(Symbol::built_in(OPTION));
        let name = match (self.0.name, sorts) {
            ("Map_select", _) => "FiniteMap_at",
            ("Map_store", [_, _, value])
                if is_optional(value) && !map.arguments().last().is_some_and(is_optional) =>
            {
                "IntMapSetInt_store"
            }
            ("Map_store", _) => "FiniteMap_store",
            _ => return self,
        };
        BuiltIn::named(name).unwrap_or(self)
    }

    /// The sorts of the parameters and of the result, at fresh variables.
    pub(crate) fn instantiate(self, unifier: &mut Unifier) -> (Vec<Sort>, Sort) {
        let (key, value, other) = (unifier.fresh(), unifier.fresh(), unifier.fresh());
        let sort = |scheme: &Scheme| match scheme {
            Scheme::Bool => Sort::bool(),
            Scheme::Int => Sort::int(),
            Scheme::Real => Sort::real(),
            Scheme::Text => Sort::string(),
            Scheme::Key => key.clone(),
            Scheme::Value => value.clone(),
            Scheme::Other => other.clone(),
            Scheme::Set => Sort::set(key.clone()),
            Scheme::Bag => Sort::new(Head::Bag, vec![key.clone()]),
            Scheme::Array => Sort::new(Head::Array, vec![key.clone(), value.clone()]),
            Scheme::Map => Sort::new(Head::Map, vec![key.clone(), value.clone()]),
            Scheme::OtherMap => Sort::new(Head::Map, vec![key.clone(), other.clone()]),
            Scheme::Optional => Sort::named(Symbol::built_in(OPTION), vec![value.clone()]),
        };
        (self.0.parameters.iter().map(sort).collect(), sort(&self.0.result))
    }

    pub(crate) fn apply(self, operands: Vec<Term>, sort: Sort) -> Option<Term> {
        match &self.0.meaning {
            Meaning::Operator(operator) => Some(Term::apply(operator.clone(), operands, sort)),
            Meaning::Derived(build) => build(&operands, &sort),
        }
    }
}

fn constant(operator: Operator, sort: &Sort) -> Term {
    Term::apply(operator, Vec::new(), sort.clone())
}

fn is_empty_set(operands: &[Term], _: &Sort) -> Option<Term> {
    let set = operands.first()?;
    Some(set.equals(&constant(Operator::SetEmpty, set.sort())))
}

fn add_to_set(operands: &[Term], sort: &Sort) -> Option<Term> {
    let [set, element] = operands else { return None };
    let singleton = Term::apply(Operator::SetSingleton, vec![element.clone()], sort.clone());
    Some(Term::apply(Operator::SetUnion, vec![set.clone(), singleton], sort.clone()))
}

fn bool_to_int(operands: &[Term], _: &Sort) -> Option<Term> {
    Some(Term::if_then_else(operands.first()?.clone(), Term::int(1), Term::int(0)))
}

const OPTION: &str = "Option";

/// `data Option a = None | Some a`, through which a finite map is seen as a total one.
pub(crate) fn option_type() -> Arc<DataType> {
    let parameter = Variable::new("a", 0);
    let field = Field { name: Some("someVal".into()), sort: Sort::variable(parameter.clone()) };
    let constructor = |name, fields| Constructor { name: Symbol::built_in(name), fields };
    Arc::new(DataType {
        name: Symbol::built_in(OPTION),
        parameters: vec![parameter],
        constructors: vec![constructor("None", Vec::new()), constructor("Some", vec![field])],
    })
}

fn none(sort: &Sort) -> Term {
    Term::construct(Symbol::built_in("None"), Vec::new(), sort.clone())
}

fn some(value: &Term, sort: &Sort) -> Term {
    Term::construct(Symbol::built_in("Some"), vec![value.clone()], sort.clone())
}

fn is_some(option: &Term) -> Term {
    match option.as_apply() {
        Some((Operator::IfThenElse, [condition, then, otherwise])) => {
            Term::if_then_else(condition.clone(), is_some(then), is_some(otherwise))
        }
        _ => option.is_built_by(Symbol::built_in("Some")),
    }
}

fn some_value(option: &Term, sort: &Sort) -> Term {
    match option.as_apply() {
        // The value of `None` is unspecified, so it may as well be that of the other branch.
        Some((Operator::IfThenElse, [_, then, otherwise])) if is_some(otherwise).is_false() => {
            some_value(then, sort)
        }
        _ => option.select(Symbol::built_in("Some"), 0, sort.clone()),
    }
}

fn map_of_nothing(operands: &[Term], sort: &Sort) -> Option<Term> {
    is_some(operands.first()?).is_false().then(|| constant(Operator::MapEmpty, sort))
}

fn select_optional(operands: &[Term], sort: &Sort) -> Option<Term> {
    let [map, key] = operands else { return None };
    let value = Term::apply(Operator::MapAt, operands.to_vec(), sort.arguments().first()?.clone());
    Some(Term::if_then_else(key.relate(Operator::MapMember, map), some(&value, sort), none(sort)))
}

fn store_value(operands: &[Term], sort: &Sort) -> Option<Term> {
    let [map, key, value] = operands else { return None };
    Some(Term::apply(
        Operator::MapInsert,
        vec![key.clone(), value.clone(), map.clone()],
        sort.clone(),
    ))
}

fn store_optional(operands: &[Term], sort: &Sort) -> Option<Term> {
    let [map, key, option] = operands else { return None };
    let value = some_value(option, sort.arguments().last()?);
    let inserted = store_value(&[map.clone(), key.clone(), value], sort)?;
    let deleted = Term::apply(Operator::MapDelete, vec![key.clone(), map.clone()], sort.clone());
    Some(Term::if_then_else(is_some(option), inserted, deleted))
}

/// Each width that has conversions, with their names.
pub(super) const CONVERSIONS: [(u32, &str, &str); 4] = [
    (8, "int_to_bv8", "bv8_to_int"),
    (16, "int_to_bv16", "bv16_to_int"),
    (32, "int_to_bv32", "bv32_to_int"),
    (64, "int_to_bv64", "bv64_to_int"),
];

pub(super) fn bit_vector_names() -> impl Iterator<Item = &'static str> {
    let conversions = CONVERSIONS.into_iter().flat_map(|(_, from, to)| [from, to]);
    BitOperator::plain().map(|(name, ..)| name).chain(conversions)
}

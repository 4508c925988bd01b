//! The terms over a function's parameters and result from which its postcondition is made.

use super::chance::{percent, pick};
use super::expression::{Writer, word};
use super::grammar::Type;
use super::signature::{Parameter, Variable};

pub(super) struct Observations(pub(super) Vec<Term>);

pub(super) struct Term {
    pub(super) text: String,
    pub(super) sort: Sort,
    pub(super) mentions_result: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sort {
    Number,
    Truth,
    /// The variable `e`, which is each of the integers that the result holds.
    Elements,
}

const NUMBERS: &[&str] = &[
    "$Int",
    "len $List",
    "fst $Pair",
    "len (snd $Pair)",
    "size $Data",
    "depth $Data",
    "total $Data",
];

/// The logic knows little of these, so most programs do without them.
const SIZES: &[&str] = &["Set.size $Set", "Map.size $Map"];

/// `$Members` is a set, or the set of what a value holds.
const TRUTHS: &[&str] = &[
    "$Bool",
    "$Int > 0",
    "$Int < 0",
    "$Int = 0",
    "$Int mod 2 = 0",
    "$Element <= $Element",
    "$Element = $Element",
    "len $List = 0",
    "$List = $List",
    "isJust $Maybe",
    "$Maybe = Just $Element",
    "isFork $Data",
    "$Data = $Data",
    "Set.null $Members",
    "Set.member $Element $Members",
    "Set.isSubsetOf $Members $Members",
    "$Members = $Members",
    "Set.isSubsetOf $Members (Set.union $Members $Members)",
    "$Members = Set.union $Members $Members",
    "$Members = Set.difference $Members $Members",
    "Set.null (Set.intersection $Members $Members)",
    "$Map = $Map",
    "Map.member $Element $Map",
    "Map.isSubmapOf $Map $Map",
    "Map.lookup $Element $Map = Just $Int",
    "Map.lookup $Element $Map = Map.lookup $Element $Map",
];

/// A call that returned.
#[derive(serde::Deserialize)]
pub(in crate::soundness) struct Run {
    /// The values of each observed term. Only `e` has more or fewer than one.
    pub(super) values: Vec<Vec<i64>>,
    /// The arguments, `==` and the result, as Haskell.
    pub(super) equation: String,
}

impl Term {
    pub(super) fn observed(&self) -> &str {
        if self.sort == Sort::Elements { "elementsOf v" } else { &self.text }
    }
}

impl Observations {
    pub(super) fn new(writer: &mut Writer, parameters: &[Parameter], result: Type) -> Observations {
        let mut variables: Vec<_> =
            parameters.iter().map(|parameter| parameter.variable.clone()).collect();
        variables.push(Variable { name: "v".to_owned(), ty: result });
        let mut terms = Vec::new();
        let sizes = if percent(writer.random, 20) { SIZES } else { &[] };
        for template in NUMBERS.iter().chain(sizes) {
            let term_of =
                |variable| instance(writer, template, std::slice::from_ref(variable), Sort::Number);
            terms.extend(variables.iter().filter_map(term_of));
        }
        for _ in 0..150 {
            let template = pick(writer.random, TRUTHS);
            let Some(term) = instance(writer, template, &variables, Sort::Truth) else { continue };
            let is_alike = |other: &&Term| {
                other.sort == Sort::Truth && other.mentions_result == term.mentions_result
            };
            let room = if term.mentions_result { 12 } else { 5 };
            if terms.iter().filter(is_alike).count() < room
                && terms.iter().all(|other| other.text != term.text)
            {
                terms.push(term);
            }
        }
        let holds_elements = matches!(result, Type::List | Type::Maybe | Type::Set);
        if result == Type::Map || holds_elements && !writer.is_polymorphic {
            terms.push(Term { text: "e".to_owned(), sort: Sort::Elements, mentions_result: true });
        }
        Observations(terms)
    }
}

/// Fills in a template with distinct operands, if there are enough.
fn instance(
    writer: &mut Writer,
    template: &str,
    variables: &[Variable],
    sort: Sort,
) -> Option<Term> {
    let mut parts = template.split('$');
    let mut text = parts.next()?.to_owned();
    let (mut used, mut mentions_result) = (Vec::new(), false);
    for (hole, rest) in parts.map(word) {
        let operands = variables.iter().filter_map(|variable| {
            Some((operand(writer, hole, variable, used.len())?, variable.name == "v"))
        });
        let unused: Vec<_> = operands.filter(|(operand, _)| !used.contains(operand)).collect();
        let (operand, is_result) = writer.random.choice(unused)?;
        text = format!("{text}{operand}{rest}");
        mentions_result |= is_result;
        used.push(operand);
    }
    Some(Term { text, sort, mentions_result })
}

fn operand(
    writer: &Writer,
    hole: &str,
    Variable { name, ty }: &Variable,
    position: usize,
) -> Option<String> {
    if let Some(wanted) = Type::named(hole) {
        return (writer.resolve(wanted) == *ty).then(|| name.clone());
    }
    let theme = writer.setting.theme;
    let has_members = writer.setting.data_type.as_ref().is_some_and(|data| data.has_members);
    let function = match ty {
        _ if !has_members && !theme.contains(&Type::Set) && !theme.contains(&Type::Map) => {
            return None;
        }
        Type::Set => return Some(name.clone()),
        Type::List => "Set.fromList",
        Type::Map => "Map.keysSet",
        Type::Data => "members",
        // As an earlier operand, it would only be a roundabout way to say that two elements are equal.
        _ if position == 2 && *ty == writer.resolve(Type::Element) => "Set.singleton",
        _ => return None,
    };
    Some(format!("({function} {name})"))
}

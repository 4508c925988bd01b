//! Random parameters, and their preconditions.

use super::chance::{percent, pick};
use super::expression::Writer;
use super::grammar::Type::{self, *};
use super::signature::{Contract, Parameter, Precondition};

#[rustfmt::skip]
const CONTRACTS: &[Contract] = &[
    Contract { ty: List, written: "[Nat]", argument: "map abs $List" },
    Contract { ty: List, written: "[{e:Int | e /= 0}]", argument: "[$Digit, $Digit]" },
    Contract { ty: List, written: "[Int]<{\\y z -> y <= z}>", argument: "sort $List" },
    Contract { ty: Maybe, written: "Maybe Pos", argument: "Just (1 + abs $Int)" },
    Contract { ty: Map, written: "Map Int Nat", argument: "Map.map abs $Map" },
    Contract { ty: Function, written: "(Int -> Nat)", argument: "\\ @Int -> ⟨max 0 $Int⟩" },
    Contract { ty: Function, written: "(y:Int -> {z:Int | z >= y})", argument: "\\ @Int#y -> %y + abs $Int" },
];

/// The parameter `%x`, the type of an earlier one `%y`, the refinement, the test, and its near miss.
type Condition = (Type, Option<Type>, [&'static str; 3]);

const NATURAL: Condition = (Int, None, ["%x >= 0", "%x >= 0", "%x >= -1"]);

#[rustfmt::skip]
const CONDITIONS: &[Condition] = &[
    NATURAL,
    (Int, None, ["%x > 0", "%x > 0", "%x >= 0"]),
    (Int, None, ["%x < 0", "%x < 0", "%x /= 0"]),
    (Int, None, ["%x /= 0", "%x /= 0", "%x >= 0"]),
    (Int, None, ["%x mod 2 = 0", "even %x", "%x `rem` 2 /= 1"]),
    (Int, Some(Int), ["%y < %x", "%y < %x", "%y <= %x"]),
    (Int, Some(List), ["0 <= %x && %x < len %y", "0 <= %x && %x < length %y", "%x < length %y"]),
    (Element, Some(Element), ["%y <= %x", "%y <= %x", "%y /= %x"]),
    (Element, Some(Set), ["Set.member %x %y", "Set.member %x %y", "not (Set.null %y)"]),
    (Element, Some(Map), ["Map.member %x %y", "Map.member %x %y", "not (Map.null %y)"]),
    (List, None, ["len %x > 0", "not (null %x)", "length %x /= 1"]),
    (List, None, ["len %x > 1", "length %x > 1", "length %x > 0"]),
    (List, Some(List), ["len %x <= len %y", "length %x <= length %y", "length %x <= length %y + 1"]),
    (Maybe, None, ["isJust %x", "isJust %x", "not (isJust %x)"]),
    (Set, None, ["not (Set.null %x)", "not (Set.null %x)", "Set.size %x < 3"]),
    (Set, Some(Element), ["not (Set.member %y %x)", "Set.notMember %y %x", "Set.singleton %y /= %x"]),
    (Set, Some(Set), ["Set.isSubsetOf %x %y", "Set.isSubsetOf %x %y", "not (Set.disjoint %x %y)"]),
    (Map, Some(Element), ["Map.member %y %x", "Map.member %y %x", "not (Map.null %x)"]),
    (Data, None, ["isFork %x", "isFork %x", "size %x > 0"]),
    (Data, None, ["size %x > 1", "size %x > 1", "size %x > 0"]),
];

impl Writer<'_> {
    /// A parameter that recursion takes apart or counts down.
    pub(super) fn shrinking_parameter(&mut self, ty: Type) -> Parameter {
        let variable = self.fresh(ty);
        let precondition = (ty == Int).then(|| Precondition::new(&NATURAL, &variable.name, ""));
        Parameter { contract: self.contract(ty, 25), variable, precondition }
    }

    pub(super) fn parameter(&mut self, ty: Type, earlier: &[Parameter]) -> Parameter {
        let variable = self.fresh(ty);
        let contract = self.contract(ty, if ty == Function { 60 } else { 20 });
        let mut choices = Vec::new();
        for condition in
            CONDITIONS.iter().filter(|condition| self.resolve(condition.0) == variable.ty)
        {
            let wanted = condition.1.map(|ty| self.resolve(ty));
            let other = earlier
                .iter()
                .map(|parameter| &parameter.variable)
                .find(|other| Some(other.ty) == wanted);
            if wanted.is_some() == other.is_some() {
                choices.push((condition, other.map_or("", |other| &other.name)));
            }
        }
        let has_condition = contract.is_none() && !choices.is_empty() && percent(self.random, 40);
        let precondition = has_condition.then(|| {
            let (condition, other) = pick(self.random, &choices);
            Precondition::new(condition, &variable.name, other)
        });
        Parameter { variable, precondition, contract }
    }

    fn contract(&mut self, ty: Type, chance: u8) -> Option<&'static Contract> {
        let choices: Vec<_> = CONTRACTS.iter().filter(|contract| contract.ty == ty).collect();
        let is_possible = !choices.is_empty() && (ty == Function || !self.is_polymorphic);
        (is_possible && percent(self.random, chance)).then(|| *pick(self.random, &choices))
    }
}

impl Precondition {
    fn new(&(_, _, texts): &Condition, subject: &str, other: &str) -> Precondition {
        // One pass, as a parameter's name may itself begin with `x`.
        let named = |part: &str| match part.split_at(1) {
            ("x", rest) => format!("%{subject}{rest}"),
            (_, rest) => format!("%{other}{rest}"),
        };
        let [refinement, test, near_miss] = texts.map(|text| {
            let mut parts = text.split('%');
            parts.next().unwrap_or_default().to_owned() + &parts.map(named).collect::<String>()
        });
        Precondition { refinement: refinement.replace('%', ""), hazard: [test, near_miss] }
    }
}

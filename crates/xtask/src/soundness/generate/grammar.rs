//! The types of generated programs, and the ways to write an expression of each.
//!
//! A template is Haskell with these marks:
//!
//! | Mark | Stands for |
//! | --- | --- |
//! | `$Int`, `$Int#a` | An expression of that type, which may be labelled |
//! | `$Same` | An expression of the template's own type |
//! | `$Digit`, `$Factor` | A small literal other than 0, and a parameter that is an integer |
//! | `@Int`, `@Int#a` | A new variable |
//! | `⟨ ... ⟩` | The scope of the new variables before it |
//! | `%a` | What has that label |

/// A container holds elements, which are `a` in a polymorphic function and `Int` in any other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Type {
    Int,
    Bool,
    Element,
    List,
    Maybe,
    Pair,
    Set,
    Map,
    Data,
    Function,
}

use Type::*;

impl Type {
    pub(super) fn named(name: &str) -> Option<Type> {
        let all = [Int, Bool, Element, List, Maybe, Pair, Set, Map, Data, Function];
        all.into_iter().find(|ty| format!("{ty:?}") == name)
    }

    pub(super) fn written(self, element: &str) -> String {
        match self {
            Int | Bool => format!("{self:?}"),
            Element => element.to_owned(),
            List => format!("[{element}]"),
            Maybe | Set => format!("{self:?} {element}"),
            Pair => format!("(Int, [{element}])"),
            Map => format!("Map {element} Int"),
            Data => format!("Shape {element}"),
            Function => "(Int -> Int)".to_owned(),
        }
    }

    pub(super) fn variable_prefix(self) -> &'static str {
        match self {
            Int => "n",
            Bool => "b",
            Element => "x",
            List => "xs",
            Maybe => "o",
            Pair => "p",
            Set => "s",
            Map => "m",
            Data => "t",
            Function => "f",
        }
    }

    /// A value for when no variable will do. It fixes the type of its elements.
    pub(super) fn simplest(self) -> &'static str {
        match self {
            Int | Element => "$Digit",
            Bool => "$Int <= $Int",
            List => "[$Element]",
            Maybe => "Just $Element",
            Pair => "($Int, $List)",
            Set => "Set.singleton $Element",
            Map => "Map.singleton $Element $Int",
            Data => "Tip $Element",
            Function => "\\ @Int -> ⟨$Int + $Digit⟩",
        }
    }

    /// A value that needs its context to fix the type of its elements.
    pub(super) fn empty(self) -> Option<&'static str> {
        match self {
            Int => Some("0"),
            List => Some("[]"),
            Maybe => Some("Nothing"),
            Set => Some("Set.empty"),
            Map => Some("Map.empty"),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub(super) struct Production {
    /// Absent if it can have any type.
    pub(super) result: Option<Type>,
    pub(super) template: String,
    /// What must hold for it not to fail, and a near miss of that.
    pub(super) hazard: Option<[&'static str; 2]>,
    pub(super) needs_integer_elements: bool,
}

impl Production {
    pub(super) fn new(result: Option<Type>, template: &str) -> Production {
        Production {
            result,
            template: template.to_owned(),
            hazard: None,
            needs_integer_elements: false,
        }
    }
}

pub(super) fn productions() -> Vec<Production> {
    let mut all: Vec<_> = ANY_TYPE.iter().map(|template| Production::new(None, template)).collect();
    for (table, needs_integer_elements) in [(TOTAL, false), (OVER_INTEGERS, true)] {
        for (result, templates) in table {
            let production = |template| Production::new(Some(*result), template);
            all.extend(
                templates
                    .iter()
                    .map(|template| Production { needs_integer_elements, ..production(template) }),
            );
        }
    }
    for &(result, template, hazard) in PARTIAL {
        all.push(Production { hazard: Some(hazard), ..Production::new(result, template) });
    }
    all
}

const ANY_TYPE: &[&str] = &[
    "if $Bool then $Same else $Same",
    "if $Bool then $Same else $Same",
    "let { @Int = $Int } in ⟨$Same⟩",
    "let { @List = $List } in ⟨$Same⟩",
    "let { @Function y = y - $Int } in ⟨$Same⟩",
    "(\\ @Int -> ⟨$Same⟩) $Int",
    "case $Int of { 0 -> $Same; $Digit -> $Same; @Int -> ⟨$Same⟩ }",
    "case compare $Element $Element of { LT -> $Same; EQ -> $Same; GT -> $Same }",
    "case $List of { [] -> $Same; @Element : @List -> ⟨$Same⟩ }",
    "case $List of { [@Element] -> ⟨$Same⟩; @Element : @Element : @List | ⟨$Bool -> $Same⟩; _ -> $Same }",
    "case $Maybe of { Just @Element -> ⟨$Same⟩; Nothing -> $Same }",
    "maybe $Same (\\ @Element -> ⟨$Same⟩) $Maybe",
    "case $Pair of { (@Int, @List) -> ⟨$Same⟩ }",
    "case Map.lookup $Element $Map of { Nothing -> $Same; Just @Int -> ⟨$Same⟩ }",
    "case Set.minView $Set of { Nothing -> $Same; Just (@Element, @Set) -> ⟨$Same⟩ }",
    "foldr (\\ @Element @Same -> ⟨$Same⟩) $Same $List",
    "let { @Local#go @Same#a [] = ⟨%a⟩; %go @Same (@Element : @List#r) = ⟨%go $Same %r⟩ } in %go $Same $List",
    "let { @Local#go :: Int -> Int -> Int; %go @Int#i @Int#a | %i <= 0 = %a | otherwise = ⟨%go (%i - 1) (%a + $Digit)⟩; @Int = %go $Factor $Digit } in ⟨$Same⟩",
];

#[rustfmt::skip]
const TOTAL: &[(Type, &[&str])] = &[
    (Int, &[
        "$Int + $Int", "$Int + $Digit", "$Int - $Int", "$Digit * $Int", "$Factor * $Factor",
        "negate $Int", "abs $Int", "signum $Int", "max $Int $Int", "min $Int $Int",
        "$Int `div` $Digit", "$Int `mod` $Digit", "$Int `quot` $Digit", "$Int `rem` $Digit",
        "fst ($Int `divMod` $Digit)", "snd ($Int `quotRem` $Digit)",
        "length $List", "length $List", "fst $Pair", "Set.size $Set", "Map.size $Map",
        "Map.findWithDefault $Int $Element $Map", "fromMaybe $Int (Map.lookup $Element $Map)",
        "$Function $Int", "$Function $Int", "($Function . $Function) $Int", "$Function $ $Int",
    ]),
    (Bool, &[
        "$Int < $Int", "$Int <= $Int", "$Int == $Int", "$Int /= $Int", "$Int > 0", "$Int >= 0",
        "$Element < $Element", "$Element == $Element", "even $Int", "odd $Int",
        "not $Bool", "$Bool && $Bool", "$Bool || $Bool",
        "null $List", "$List == $List", "$Element `elem` $List", "all (\\ @Element -> ⟨$Bool⟩) $List",
        "isJust $Maybe", "Set.member $Element $Set", "Set.null $Set", "Set.isSubsetOf $Set $Set",
        "$Set == $Set", "Set.disjoint $Set $Set",
        "Map.member $Element $Map", "Map.null $Map", "$Map == $Map", "Map.isSubmapOf $Map $Map",
    ]),
    (Element, &["max $Element $Element", "min $Element $Element", "fromMaybe $Element $Maybe"]),
    (List, &[
        "$Element : $Same", "$Element : $Same", "$Same ++ $Same", "[$Element, $Element]", "reverse $Same",
        "take $Int $Same", "drop $Int $Same", "replicate $Factor $Element", "sort $List",
        "filter (\\ @Element -> ⟨$Bool⟩) $List", "map (\\ @Element -> ⟨$Element⟩) $List",
        "takeWhile (\\ @Element -> ⟨$Bool⟩) $List", "zipWith max $List $List",
        "[y | @Element <- $List, ⟨$Bool, let { y = $Element }⟩]", "snd $Pair", "fst (splitAt $Int $List)",
        "Set.toList $Set", "Map.keys $Map",
    ]),
    (Maybe, &["Just $Element", "fmap (\\ @Element -> ⟨$Element⟩) $Maybe", "Set.lookupMin $Set"]),
    (Pair, &["($Int, $List)"]),
    (Set, &[
        "Set.insert $Element $Same", "Set.delete $Element $Same", "Set.union $Set $Same",
        "Set.intersection $Set $Set", "Set.difference $Set $Set", "$Set <> $Set", "Set.fromList $List",
        "Set.filter (\\ @Element -> ⟨$Bool⟩) $Set", "Set.deleteMin $Set", "Map.keysSet $Map",
    ]),
    (Map, &[
        "Map.insert $Element $Int $Same", "Map.insert $Element $Int $Same", "Map.delete $Element $Same",
        "Map.union $Map $Map", "Map.intersection $Map $Map", "Map.difference $Map $Map",
        "Map.insertWith (+) $Element $Int $Map", "Map.adjust (\\ @Int -> ⟨$Int⟩) $Element $Map",
        "Map.map (\\ @Int -> ⟨$Int⟩) $Map", "Map.filter (\\ @Int -> ⟨$Bool⟩) $Map",
        "Map.unionWith max $Map $Map", "Map.restrictKeys $Map $Set",
        "Map.fromList [($Element, $Int), ($Element, $Int)]",
    ]),
    (Function, &["\\ @Int -> ⟨$Int⟩", "$Function . $Function", "(+ $Int)", "max $Int"]),
];

const OVER_INTEGERS: &[(Type, &[&str])] = &[
    (Int, &["sum $List"]),
    (List, &["map $Function $List", "[$Digit .. $Factor]", "Map.elems $Map"]),
    (Maybe, &["Map.lookup $Element $Map"]),
];

const NOT_ZERO: [&str; 2] = ["%a /= 0", "%a >= 0"];
const NOT_EMPTY: [&str; 2] = ["not (null %a)", "length %a /= 1"];

#[rustfmt::skip]
const PARTIAL: &[(Option<Type>, &str, [&str; 2])] = &[
    (Some(Int), "$Int `div` $Int#a", NOT_ZERO),
    (Some(Int), "$Int `mod` $Int#a", NOT_ZERO),
    (Some(Int), "$Int `quot` $Int#a", NOT_ZERO),
    (Some(Int), "$Int `rem` $Int#a", NOT_ZERO),
    (Some(Int), "$Map#a Map.! $Element#b", ["Map.member %b %a", "not (Map.null %a)"]),
    (Some(Element), "head $List#a", NOT_EMPTY),
    (Some(Element), "last $List#a", NOT_EMPTY),
    (Some(Element), "maximum $List#a", NOT_EMPTY),
    (Some(Element), "$List#a !! $Int#b", ["0 <= %b && %b < length %a", "0 <= %b && %b <= length %a"]),
    (Some(Element), "fromJust $Maybe#a", ["isJust %a", "not (isJust %a)"]),
    (Some(Element), "Set.findMin $Set#a", ["not (Set.null %a)", "Set.size %a < 3"]),
    (Some(List), "tail $List#a", NOT_EMPTY),
    (Some(List), "init $List#a", NOT_EMPTY),
    (None, "case $List#a of { @Element : @List -> ⟨$Same⟩ }", NOT_EMPTY),
    (None, "case $List#a of { @Element : @Element : _ -> ⟨$Same⟩ }", ["length %a > 1", "length %a > 0"]),
    (None, "case $Int#a of { @Int#b | %b > 0 -> ⟨$Same⟩ | %b < 0 -> $Same }", NOT_ZERO),
    (None, "if $Int#a > $Int#b then error \"impossible\" else $Same", ["%a <= %b", "%a <= %b + 1"]),
];

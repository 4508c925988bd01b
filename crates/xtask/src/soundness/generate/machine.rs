//! Random arithmetic near the limits of `Int`, `Double` and `Float`, for `--machine-numbers`.
//!
//! Each condition is a comparison that reads the same as Haskell and in an annotation.

use fastrand::Rng;

use super::chance::{percent, pick};
use crate::soundness::sources::Module;

const NAMES: [&str; 4] = ["first", "second", "third", "fourth"];
const IMPORTS: &str = "import Data.Bits\n";
const HELPER: &str = "twice :: Num a => a -> a\ntwice n = n + n\n";

/// What the programs over some of the types are made of. `#` stands for a smaller expression.
struct Vocabulary {
    types: &'static [&'static str],
    bounds: &'static [&'static str],
    constants: &'static [&'static str],
    forms: &'static [&'static str],
    /// In percent: how many functions promise something of their result.
    promises: u8,
}

const INTEGERS: Vocabulary = Vocabulary {
    types: &["Int"],
    bounds: &[
        "0",
        "1",
        "1000",
        "2097152",
        "3037000499",
        "3037000500",
        "4611686018427387903",
        "4611686018427387904",
        "9223372036854775806",
        "9223372036854775807",
    ],
    constants: &["1", "2", "3", "(-1)", "maxBound", "minBound", "4611686018427387904"],
    forms: &[
        "# + #",
        "# - #",
        "# * #",
        "negate #",
        "abs #",
        "succ #",
        "pred #",
        "subtract # #",
        "# ^ 2",
        "# ^ 3",
        "# `div` 2",
        "# `quot` (-1)",
        "if y /= 0 then # `div` y else 0",
        "# `mod` 7",
        "shiftL # 1",
        "shiftL # 32",
        "shiftR # 1",
        "# .&. #",
        "gcd # #",
        "max # #",
        "sum [#, #]",
        "product [#, #]",
        "foldr (+) 0 [#, #]",
        "head (map (+ 1) [#])",
        "head (zipWith (*) [#] [#])",
        "(abs . pred) #",
        "twice #",
        "fromInteger (toInteger x + toInteger (# `asTypeOf` x))",
        "truncate (fromIntegral (# `asTypeOf` x) * (2 :: Double))",
        "round (fromIntegral (# `asTypeOf` x) :: Float)",
        "if x < y then # else #",
        "if x < maxBound then x + 1 else #",
    ],
    promises: 30,
};

const FLOATS: Vocabulary = Vocabulary {
    types: &["Double", "Double", "Float"],
    bounds: &["0", "0", "0.5", "1", "1", "2", "100"],
    constants: &["0", "0.1", "1", "2", "(-1)", "1.0e30"],
    forms: &[
        "# + #",
        "# - #",
        "# * #",
        "x * x",
        "# / 2",
        "# / 3",
        "if y /= 0 then # / y else 0",
        "abs #",
        "negate #",
        "signum #",
        "max # #",
        "min # #",
        "if x >= 0 then sqrt x else #",
        "# ^ 2",
        "twice #",
        "sum [#, #]",
        "product [#, #]",
        "maximum [#, #]",
        "if x < y then # else #",
        "if x == y then # else #",
        "if isNaN x || isInfinite x then # else x",
        "case compare x y of { GT -> y; _ -> x }",
        "fromInteger (floor (# `asTypeOf` x))",
    ],
    promises: 100,
};

pub(in crate::soundness) struct Arithmetic {
    pub(in crate::soundness) name: String,
    pub(in crate::soundness) functions: Vec<Function>,
    ty: &'static str,
}

pub(in crate::soundness) struct Function {
    pub(in crate::soundness) name: &'static str,
    /// Of `x`, of `y`, and of the result `v`.
    conditions: [Vec<String>; 3],
    body: String,
}

impl Arithmetic {
    pub(in crate::soundness) fn new(seed: u64) -> Arithmetic {
        let random = &mut Rng::with_seed(seed);
        let vocabulary = if random.bool() { &INTEGERS } else { &FLOATS };
        let function = |name| Function {
            name,
            conditions: [
                vocabulary.range("x", random),
                vocabulary.range("y", random),
                vocabulary.promise(random),
            ],
            body: vocabulary.expression(*pick(random, &[1, 1, 2]), random),
        };
        let functions = NAMES.map(function).into();
        Arithmetic {
            name: format!("Program{seed}"),
            functions,
            ty: pick::<&str>(random, vocabulary.types),
        }
    }

    pub(in crate::soundness) fn module(&self) -> Module {
        let (name, ty) = (&self.name, self.ty);
        let mut parts = vec![format!(
            "{{-@ LIQUID \"--machine-numbers\" @-}}\nmodule {name} where\n{IMPORTS}\n{HELPER}"
        )];
        parts.extend(self.functions.iter().map(|function| {
            let [x, y, v] = function.conditions.each_ref().map(|parts| conjunction(parts, "true"));
            let signature = format!("{{x:{ty} | {x}}} -> {{y:{ty} | {y}}} -> {{v:{ty} | {v}}}");
            format!("{{-@ {} :: {signature} @-}}\n{}", function.name, function.definition(ty))
        }));
        Module { name: name.clone(), text: parts.join("\n") }
    }

    /// The same code for GHC, where an `Int` that overflows throws. Each run is a label, the name of a
    /// function, and its inputs.
    pub(in crate::soundness) fn experiments(&self, runs: &[(String, &str, String)]) -> Module {
        let ty = if self.ty == "Int" { "Checked" } else { self.ty };
        let mut parts =
            vec![format!("module {} where\n{IMPORTS}import MachineNumbers\n{HELPER}", self.name)];
        parts.extend(self.functions.iter().map(|function| function.definition(ty)));
        let experiments = runs.iter().filter_map(|(label, name, inputs)| {
            let function = self.functions.iter().find(|function| function.name == *name)?;
            let [x, y, v] = function.conditions.each_ref().map(|parts| conjunction(parts, "True"));
            Some(format!(
                "experiment {label:?} {inputs} (\\x y -> {x} && {y}) (\\x y v -> {v}) {name}"
            ))
        });
        parts.push(format!("experiments = [{}]\n", experiments.collect::<Vec<_>>().join("\n  , ")));
        Module { name: self.name.clone(), text: parts.join("\n") }
    }
}

impl Function {
    fn definition(&self, ty: &str) -> String {
        format!("{0} :: {ty} -> {ty} -> {ty}\n{0} x y = {1}\n", self.name, self.body)
    }
}

impl Vocabulary {
    fn range(&self, name: &str, random: &mut Rng) -> Vec<String> {
        let (low, high) = (pick(random, self.bounds), pick(random, self.bounds));
        let above = percent(random, 80).then(|| format!("(-{low}) <= {name}"));
        above.into_iter().chain(percent(random, 80).then(|| format!("{name} <= {high}"))).collect()
    }

    fn promise(&self, random: &mut Rng) -> Vec<String> {
        let (relation, bound) = (pick(random, &["<", "<=", ">=", ">"]), pick(random, self.bounds));
        let other = match random.u8(..4) {
            0 => (*pick(random, &["x", "y"])).to_owned(),
            _ if relation.starts_with('>') => format!("(-{bound})"),
            _ => (*bound).to_owned(),
        };
        Vec::from_iter(percent(random, self.promises).then(|| format!("v {relation} {other}")))
    }

    fn expression(&self, depth: u8, random: &mut Rng) -> String {
        let Some(depth) = depth.checked_sub(1) else {
            let leaves = if percent(random, 75) { &["x", "y"] } else { self.constants };
            return (*pick(random, leaves)).to_owned();
        };
        let mut parts = pick(random, self.forms).split('#');
        let mut text = format!("({}", parts.next().unwrap_or_default());
        for part in parts {
            let depth = if random.bool() { depth } else { 0 };
            text += &(self.expression(depth, random) + part);
        }
        text + ")"
    }
}

fn conjunction(parts: &[String], truth: &str) -> String {
    if parts.is_empty() { truth.to_owned() } else { parts.join(" && ") }
}

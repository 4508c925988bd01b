//! Every limit that can bear on a verdict. None of them can end a search with "nothing wrong".
//!
//! - A [`Limit`] bounds a search for faults. Its only test returns an error, which leaves the
//!   function unchecked.
//! - A [`size`] bounds the input. What is larger is refused, with the reason.
//! - An [`effort`] bounds a search for proofs. Stopping early can only lose a proof.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    most: usize,
    /// What is counted, in the plural.
    what: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reached(Limit);

impl Limit {
    pub fn check(self, count: usize) -> Result<(), Reached> {
        if count > self.most { Err(Reached(self)) } else { Ok(()) }
    }
}

impl fmt::Display for Reached {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "it needs more than {} {}", self.0.most, self.0.what)
    }
}

/// The context of an instance, or a cyclic class, can ask for ever larger types. This is below
/// [`size::SUPERCLASSES`], so that a list of superclasses that was cut short is never relied on.
pub const DICTIONARIES: Limit = Limit { most: 400, what: "instances for one constraint" };
pub const RECHECKS: Limit = Limit { most: 200, what: "functions to be checked again for one call" };
pub const COERCION_DEPTH: Limit = Limit { most: 100, what: "nested coercions" };
pub const ENDLESS_CALLS: Limit = Limit { most: 20_000, what: "calls to follow an endless list" };

pub mod size {
    pub const INCLUDE_DEPTH: usize = 64;
    /// What the headers and macros of one file may add up to.
    pub const PREPROCESSED_BYTES: usize = 32 << 20;
    pub const CONDITION_DEPTH: usize = 64;
    /// How many macros one use may go through, and how many bytes each may become.
    pub const MACRO_REPLACEMENTS: usize = 1000;
    pub const MACRO_BYTES: usize = 1 << 16;
    /// Of one file or one annotation, with space and comments. Each takes some 200 bytes to parse.
    pub const FILE_TOKENS: usize = 4_000_000;
    /// Of one right-hand side, with its guards and its `where`.
    pub const BODY_TOKENS: usize = 200_000;
    /// Comments, quotations and multiline strings whose end is sought in all the rest of the file.
    pub const UNCLOSED: usize = 32;
    /// Tokens that the parser may read again for each of a declaration, and beyond those. Brackets
    /// that each have two readings would otherwise take exponential time.
    pub const REREADINGS: usize = 32;
    pub const SPARE_REREADINGS: usize = 5000;
    /// Every stage after the parser recurses over the tree.
    pub const NESTING: usize = 1000;
    /// Operators, statements, guards, local declarations and elements of list patterns in a row.
    /// Later stages nest once for each.
    pub const CHAIN: usize = 5000;
    /// Of one constructor. The type of each selector is as large as all of them.
    pub const FIELDS: usize = 1000;
    /// Of one top-level pattern. Each is checked with a copy of the whole binding.
    pub const PATTERN_VARIABLES: usize = 256;
    /// Characters of a number. Reading and printing one takes quadratic time.
    pub const DIGITS: usize = 20_000;
    /// As in GHC.
    pub const TUPLE: usize = 64;
    /// A function's type nests once for each.
    pub const ARGUMENTS: usize = 256;
    /// Keeps `1e999999999` from taking all memory. A `Double` ends near `1e308`.
    pub const EXPONENT: u32 = 20_000;
    /// Aliases that one signature expands. It stops cyclic and exponential ones.
    pub const ALIASES: u32 = 1000;
    /// Pattern synonyms that one body expands.
    pub const PATTERN_SYNONYMS: usize = 2000;
    /// Parts of one type. Each `let` can double a type, and each function can square it.
    pub const TYPE: u32 = 10_000;
    /// Data types inside each other. The unknowns of each level are in scope of all the deeper ones,
    /// so constraints take about the fourth power of this.
    pub const TYPE_DEPTH: u32 = 100;
    /// Synonyms that one type expands, nested ones included.
    pub const SYNONYMS: u32 = 10_000;
    pub const SYNONYM_DEPTH: usize = 100;
    /// Instances applied in a row to meet one constraint.
    pub const INSTANCE_DEPTH: u32 = 200;
    /// Superclasses of one context. Only cyclic classes come near it.
    pub const SUPERCLASSES: usize = 500;
    /// Equations applied to one type. A family that loops is left stuck there.
    pub const FAMILY_REDUCTIONS: u32 = 1_000;
    /// Bits of a type-level natural. Larger arithmetic is left stuck.
    pub const TYPE_LEVEL_BITS: u64 = 1 << 16;
    /// Parts of one annotation, once its aliases are expanded.
    pub const ANNOTATION: u32 = 200_000;
    pub const ANNOTATION_DEPTH: u32 = 2_000;
    /// Calls of inline functions in one unit. Each may call the next one twice.
    pub const INLINE_CALLS: usize = 100_000;
}

pub mod effort {
    /// Rounds for the context of a derived instance to settle, and instances applied in one round.
    /// Only types that recurse at ever larger arguments come near either.
    pub const DERIVING_ROUNDS: usize = 20;
    pub const DERIVING_STEPS: usize = 2_000;
    /// An instance with a deeper context is taken not to be lawful.
    pub const LAWFUL_DEPTH: usize = 32;
    /// A written `Eq` or `Ord` of a type with more constructors is taken to differ from the derived one.
    pub const COMPARED_CONSTRUCTORS: usize = 64;
    /// A longer string is an uninterpreted constant, since each character costs the solver a term.
    pub const SPELLED_STRING: usize = 64;
    /// Up to this length, a unit that uses the theory of strings is told what that constant is.
    pub const SPELLED_PARTS: usize = 256;
    /// Values that are tried to show that a type has one.
    pub const WITNESSES: usize = 16;
    /// Constructors that are tried to the same end.
    pub const WITNESS_CONSTRUCTORS: usize = 200;
    /// Calls that are followed to show that a function forces its argument.
    pub const STRICTNESS_DEPTH: usize = 3;
    /// Chains of calls for the size-change principle, which can be exponential in the parameters.
    pub const CALL_PATHS: usize = 4096;
    /// Lists of types at which one function is inferred. Further uses get its declared type.
    pub const SPECIALIZATIONS: usize = 12;
    /// In a longer list literal, no relation between the elements is inferred, as that is quadratic.
    pub const RELATED_LIST: usize = 16;
    /// An unknown whose solution would hold more hypotheses is abstracted instead.
    pub const EXACT_SOLUTION: usize = 5000;
    /// The same between cut unknowns, each of which expands to many conjuncts in every round.
    pub const CYCLIC_SOLUTION: usize = 30;
    /// The same for one with disjunctions, in a unit whose cycles have it sent again in every round.
    pub const BRANCHING_SOLUTION: usize = 150;
    /// With more unknowns and many goals, solutions as short as [`CYCLIC_SOLUTION`] are tried first.
    pub const CHAINED_UNKNOWNS: usize = 100;
    /// With more of any of these, the goals are first tried with nothing inferred.
    pub const FEW_UNKNOWNS: usize = 16;
    pub const FEW_GOALS: usize = 48;
    pub const FEW_TERMS: usize = 1_500;
    /// Goals that a cheap attempt may fail on, and two more for each that it proves.
    pub const FRUITLESS_TRIES: usize = 24;
    /// Queries of inference that may reach [`LONG_SESSION_QUERY`] before nothing is inferred.
    pub const INFERENCE_GIVE_UPS: usize = 3;
    /// Instances of axioms bring new terms, which bring new instances.
    pub const AXIOM_GENERATIONS: u8 = 3;
    /// How far from the program's own terms a test still splits its value into cases.
    pub const CASE_GENERATIONS: u8 = 2;
    /// In the first pass over a large unit, a test splits no value of a type with more constructors.
    pub const SPLIT_CONSTRUCTORS: usize = 16;

    /// Partial applications that are followed into each other, to see what becomes of an endless list.
    /// Past it, the list is trusted to be used in part, as the audit says.
    pub const CLOSURE_DEPTH: usize = 4;
    /// Lazy bindings of one unit that are checked at their uses. Nested ones double the work each.
    pub const POSTPONEMENTS: usize = 200;
    /// Functions that helpers may join into one unit, and the size that a larger one is split to.
    pub const JOINED_FUNCTIONS: usize = 64;
    pub const SPLIT_FUNCTIONS: usize = 12;
    /// Specified functions that call each other, and are each a unit. Every such unit looks at all
    /// of them for the metric, so a larger group is one unit.
    pub const SEPARATE_FUNCTIONS: usize = 128;
    /// Clauses of one match that are compared in pairs, for the constructors that a variable lacks.
    pub const EXCLUDING_CLAUSES: usize = 32;
    /// Forms of a recursive function's results that are told apart, and constructors nested in one.
    pub const RESULT_FORMS: usize = 8;
    pub const RESULT_DEPTH: usize = 3;
    /// Expressions of a constant, and of a test, whose body is read where it is used.
    pub const UNFOLDED_CONSTANT: usize = 600;
    pub const UNFOLDED_TEST: usize = 80;
    /// Such bodies within each other.
    pub const UNFOLDED_DEPTH: usize = 4;
    /// Expressions of all such bodies in one unit.
    pub const UNFOLDED_TOTAL: usize = 10_000;
    /// Constructors of the scrutinees of one match that are compared in pairs.
    pub const PAIRED_CONSTRUCTORS: usize = 64;
    /// Parts of one equation that are looked at to find the sign of a measure.
    pub const SIGN_TERMS: usize = 2_000;
    /// Expressions that are followed to find which parameter an argument is a part of.
    pub const ORIGINS: usize = 50_000;
    /// Numbers in the specifications at hand that are tried as bounds on the terms of a sum.
    pub const SUMMAND_BOUNDS: usize = 4;
    /// A parameter of a type with more constructors is taken apart only where the code matches it.
    pub const OPENED_CONSTRUCTORS: usize = 4;
    /// Types that are looked at to show that one has finite values.
    pub const FINITE_TYPES: usize = 2_000;
    /// Smaller instances of a nested data type that lead to a further one. Larger ones are opaque.
    pub const NESTED_INSTANCES: usize = 2;
    /// Fields of its parameters that a type may have, and still be stored unboxed inside itself.
    pub const NESTED_FIELDS: usize = 4;
    /// For the sizes of sets: members of one set that are counted, counted sets that are compared with
    /// each other, and all pairs of sets that are divided into regions.
    pub const COUNTED_MEMBERS: usize = 4;
    pub const COUNTED_SETS: usize = 4;
    pub const COUNTED_PAIRS: usize = 24;
    /// Instances of one quantified hypothesis, for a goal that the solver gave up on.
    pub const QUANTIFIER_INSTANCES: usize = 256;
    /// Curried lambdas have a reduction for each combination of arguments.
    pub const LAMBDA_REDUCTIONS: usize = 512;

    /// In z3's own units of work, which do not depend on the machine or its load. Without a limit, one
    /// hopeless query about products or quantifiers would use up the time of the whole unit.
    pub const UNDECIDABLE_QUERY: u32 = 2_000_000;
    /// Finding a model of sets and maps now and then takes z3 a thousand times as long as usual.
    pub const COLLECTION_QUERY: u32 = 5_000_000;
    /// For a hard query whose answer the caller can do without.
    pub const SIDE_QUERY: u32 = 300_000;

    /// For any other such query, once a session has sent [`LONG_SESSION_BYTES`].
    pub const LONG_SESSION_QUERY: u32 = 1_000_000;
    pub const LONG_SESSION_BYTES: usize = 100_000;

    pub const QUALIFIER_VARIABLES: usize = 10;
    pub const QUALIFIER_CONSTANTS: usize = 4;
    pub const QUALIFIER_PARAMETERS: usize = 4;
    pub const QUALIFIER_INSTANCES: usize = 64;
    pub const QUALIFIER_PATHS: usize = 8;
    pub const QUALIFIER_LITERALS: usize = 6;
    /// A unit with more cut unknowns, or that took more queries, is not tried again with more candidates.
    pub const WIDENED_CUTS: usize = 12;
    pub const WIDENED_QUERIES: u64 = 500;
    pub const WIDE_LITERALS: usize = 12;
    /// The constants that the result of a floating-point operation is compared with.
    pub const ROUNDING_LANDMARKS: usize = 10;
    pub const WIDE_TERMS: usize = 10;
    pub const QUALIFIER_SIZE: usize = 16;

    pub const UNFOLDINGS: usize = 4000;
    /// Those that are made in one scope before a goal asks for them.
    pub const ANTICIPATED_UNFOLDINGS: usize = 200;
    /// For one goal: rounds in which cases are ruled out without the solver, cases in each round, and
    /// guards that are asked about as distilled questions.
    pub const PROBING_ROUNDS: usize = 12;
    pub const PROBED_CASES: usize = 400;
    pub const DISTILLED_GUARDS: usize = 6;
    /// With sets and more terms than this in sight, the solver is not asked which constructor a value has.
    pub const CROWDED_TERMS: usize = 300;
    /// Up to this depth a repeated call is unfolded too, as rules and function values match by spelling.
    pub const RESPELLING_DEPTH: u32 = 4;
    pub const UNFOLDING_DEPTH: u32 = 400;
    pub const EVALUATION_ROUNDS: usize = 64;
    pub const EVALUATION_ALTERNATIVES: usize = 32;
    /// With more calls stuck, splitting on all of their guards would swamp the solver.
    pub const SHALLOW_CALLS: usize = 12;
    pub const EVALUATION_FORCINGS: usize = 2;
    /// After this many goals of a unit have failed with the sizes of sets, the rest get less effort.
    pub const COSTLY_FAILURES: usize = 1;
    /// Steps from a non-linear goal to the hypotheses that it is asked with, if it is undecided.
    pub const NONLINEAR_LAYERS: usize = 2;
    /// Remainders in such a query at which the laws of modular arithmetic are stated.
    pub const MODULAR_LAWS: usize = 24;
    /// Pairs of function values that evaluation compares for one goal, and arguments that it gives
    /// to equal ones.
    pub const FUNCTION_COMPARISONS: usize = 24;
    /// Functions, each at its sorts, that are searched for the equations that a unit needs.
    pub const EQUATIONS: usize = 2_000;
    /// Sample arguments for each recursive call, by which a metric is guessed.
    pub const METRIC_SAMPLES: u64 = 192;
    /// Ways to give each function of a recursive group one of its quantities.
    pub const METRIC_CHOICES: usize = 1024;
    pub const METRIC_COMPONENTS: usize = 4;
    /// Calls of a group that are looked at, for a metric or for one that is partly structural.
    pub const RECURSIVE_CALLS: usize = 64;
    /// Instances of relational specifications, and of their premises, in the proof of one.
    pub const RELATED_CALLS: usize = 400;
    /// The premise of an instance may bring new calls, which have instances in turn.
    pub const RELATION_ROUNDS: usize = 3;
    pub const REWRITES: usize = 1500;
    pub const REWRITE_DEPTH: u32 = 8;
}

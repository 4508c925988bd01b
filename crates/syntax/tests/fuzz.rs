//! Random text, and random pieces repeated many times, parse without a panic and in linear time.
//!
//! The seed is fixed. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` choose another run.

use std::ops::Range;
use std::time::{Duration, Instant};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use syntax::{NoBuild, Parse, ParseOptions, parse, reparse};

const SAMPLE: &str = include_str!("../../../docs/examples/unification/Skolemize.hs");

/// Enough for the deepest nesting in an unoptimised build.
const STACK_SIZE: usize = 256 << 20;

#[rustfmt::skip]
const HASKELL: &[&str] = &[
    "\n", "\n  ", "\n    ", "\r\n", "\t", " ", "{-", "-}", "--", "{-#", "#-}", "(", "(", "(", ")", ")", ")", "[", "]", "{", "}",
    ",", ";", "`", "|", " = ", " -> ", " <- ", " => ", " :: ", ":", "\\", "@", "_", ".", " + ", "-", "!", "~", "$", "#", "(# ", " #)",
    "\"", "\"\"\"", "'", "x ", "x ", "M.y ", "T ", "T ", "1 ", "0x", "1.5e", "λ", "𝒙", "\u{feff}", "let ", "in ", "where ", "do ", "of ",
    "case ", "if ", "then ", "else ", "data ", "class ", "instance ", "type ", "import ", "module ", "forall ", "infixl ",
    "deriving ", "pattern ", "family ", "rec ", "[| ", "[q|", "|]", "\n> ", "\n\\begin{code}", "{-@ ", " @-}", "[lq|",
];

#[rustfmt::skip]
const ANNOTATIONS: &[&str] = &[
    "\n", " ", "(", "(", ")", ")", "[", "]", "{", "}", "{v:", "x:", "<", ">", "<<", ">>", ",", ";", " | ", " = ", " -> ", " => ",
    " :: ", ":", "\\", "_", ".", "/", "|-", "<:", " + ", " && ", "~", "?", "x ", "x ", "T ", "T ", "1 ", "forall ", "measure ",
    "if ", "then ", "else ", "let ", "in ", "data ", "type ", "where ", "instance ", "bound ", "func(1,[", "{-", "-}", "\"",
];

#[rustfmt::skip]
const PREPROCESSOR: &[&str] = &[
    "\n", "\n", " ", "\n#if ", "\n#ifdef ", "\n#elif ", "\n#else", "\n#endif", "\n#define ", "\n#undef ", "\n#include ", "\n#error ",
    "A", "A ", "F(", "F", "x", "defined ", "__LINE__ ", "(", ")", ",", "/*", "*/", "\\\n", "\\", "'", "\"", "é", "1", "0x",
    "9223372036854775807", "-", "!", "<<", "/", "%", "*", "&&", "?", ":",
];

#[rustfmt::skip]
const LINES: &[&str] = &[
    "f :: T -> T", "f x = x", "g = 1", "a = 1; b = 2", "import M (x)", "module M (f) where", "", "-- note", "{- a\nb = 1 -}",
    "{-@ f :: {v:T | v > 0} @-}", "h x = y\n  where\n    y = 1\n    {-@ y :: T @-}", "k = do\n  x <- y\n  if x\n  then y else z",
    "m = do { (x, y) <- z; x }", "data T = T { x :: T }\n  deriving Eq", "class C a where\n  m :: a", "instance C T where",
    "s = \"a\\\n  \\b\"", "n = let x = 1\n  in x", "p = (", "q x | x = 'a'\n    | y = case x of _ -> 1",
];

const EXTENSIONS: &[&str] = &[
    "Haskell2010",
    "ViewPatterns, PatternSynonyms, OrPatterns, MagicHash, UnboxedSums, UnboxedTuples",
    "TemplateHaskell, QuasiQuotes, MultilineStrings, ViewPatterns",
    "Arrows, RecursiveDo, LexicalNegation, OverloadedRecordDot, LinearTypes, TransformListComp",
];

/// A text in which two parts can be repeated, as opening and closing brackets are.
#[derive(Debug)]
struct Pump {
    before: String,
    opening: String,
    middle: String,
    closing: String,
    after: &'static str,
}

impl Pump {
    fn text(&self, count: usize) -> String {
        let (opening, closing) = (self.opening.repeat(count), self.closing.repeat(count));
        [&self.before, &opening, &self.middle, &closing, self.after].concat()
    }
}

fn soup(pieces: &'static [&str], most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(pieces), 0..=most).prop_map(|chosen| chosen.concat())
}

fn pump_of(
    start: impl Strategy<Value = String>,
    pieces: &'static [&str],
    after: &'static str,
) -> impl Strategy<Value = Pump> {
    let parts = (start, soup(pieces, 4), soup(pieces, 3), soup(pieces, 3));
    parts.prop_map(move |(before, opening, middle, closing)| Pump {
        before,
        opening,
        middle,
        closing,
        after,
    })
}

fn pump() -> impl Strategy<Value = Pump> {
    let places = prop::sample::select(&["", "f = ", "f = do ", "f ", "f :: ", "data T = "][..]);
    let haskell = (prop::sample::select(EXTENSIONS), places)
        .prop_map(|(extensions, place)| format!("{{-# LANGUAGE {extensions} #-}}\n{place}"));
    let annotation = prop::sample::select(&["", "f :: ", "f :: T ", "f :: {v:T | "][..])
        .prop_map(|place| format!("{{-@ {place}"));
    let macros = prop::sample::select(&["", "#if "][..]).prop_map(|place| {
        format!("{{-# LANGUAGE CPP #-}}\n#define F(x) x x\n#define A F(1)\n{place}")
    });
    prop_oneof![
        2 => pump_of(haskell, HASKELL, "\n"),
        1 => pump_of(annotation, ANNOTATIONS, " @-}\n"),
        1 => pump_of(macros, PREPROCESSOR, "\n"),
    ]
}

/// Returns how long the parser took.
fn assert_parses(text: &str, literate: bool) -> Duration {
    let check = || {
        let start = Instant::now();
        let parse = parse(text, ParseOptions { literate, ..ParseOptions::default() });
        let elapsed = start.elapsed();
        assert_eq!(parse.syntax().to_string(), text);
        for error in parse.errors().iter().chain(parse.source_errors()) {
            let range = usize::from(error.range.start())..usize::from(error.range.end());
            assert!(text.get(range).is_some(), "{error:?} is outside the text");
        }
        elapsed
    };
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
    std::thread::scope(|scope| thread.spawn_scoped(scope, check).unwrap().join().unwrap())
}

/// Replaces the range, and checks the parse that reuses `earlier` against one from scratch.
fn assert_reparses(text: &mut String, earlier: &Parse, range: Range<usize>, new: &str) -> Parse {
    let old = text.clone();
    text.replace_range(range, new);
    let spliced = reparse((&old, earlier), text, ParseOptions::default(), &NoBuild::default());
    assert!(spliced == parse(text, ParseOptions::default()), "{old:?} became {text:?}");
    spliced
}

#[test]
fn an_edit_leaves_the_nodes_of_distant_declarations_in_place() {
    let mut text =
        "module M where\na = 1\nb = 2\nc = 3\n{-@ d :: Nat @-}\nd = (\ne = 5\n".to_owned();
    let (earlier, edited) = (parse(&text, ParseOptions::default()), text.find('3').unwrap());
    let later = assert_reparses(&mut text, &earlier, edited..edited + 1, "30 +");
    let [before, after] = [&earlier, &later].map(|parse| parse.syntax().children());
    let is_shared = before.zip(after).map(|(old, new)| std::ptr::eq(&*old.green(), &*new.green()));
    assert_eq!(Vec::from_iter(is_shared), [true, true, false, false, false, false, true]);
}

fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_text_prints_back(text: String, literate: bool) {
        assert_parses(&text, literate);
    }

    #[test]
    fn any_tokens_print_back(pump in pump(), more in soup(HASKELL, 60), literate: bool) {
        assert_parses(&(pump.text(2) + &more), literate);
    }

    #[test]
    fn any_annotation_prints_back(text in soup(ANNOTATIONS, 40)) {
        assert_parses(&format!("{{-@ {text} @-}}"), false);
    }

    #[test]
    fn any_directives_print_back(text in soup(PREPROCESSOR, 40)) {
        assert_parses(&format!("{{-# LANGUAGE CPP #-}}\n#define F(x) x x\n#if {text}"), false);
    }

    #[test]
    fn a_damaged_module_prints_back(start in 0..SAMPLE.len(), length in 0..40usize, text in soup(HASKELL, 60)) {
        let end = SAMPLE.len().min(start + length);
        assert_parses(&[&SAMPLE[..start], &text, &SAMPLE[end..]].concat(), false);
    }

    #[test]
    fn reparsing_equals_parsing(
        lines in prop::collection::vec(prop::sample::select(LINES), 4..14),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..8usize, soup(HASKELL, 2)), 1..5),
    ) {
        let mut text = lines.join("\n");
        let mut tree = parse(&text, ParseOptions::default());
        for (place, length, new) in edits {
            let places: Vec<_> = text.char_indices().map(|(offset, _)| offset).chain([text.len()]).collect();
            let first = place.index(places.len());
            let range = places[first]..places[(first + length).min(places.len() - 1)];
            tree = assert_reparses(&mut text, &tree, range, &new);
        }
    }

    /// In exponential time this would never end.
    #[test]
    fn repeated_pieces_print_back(pump in pump()) {
        assert_parses(&pump.text(60), false);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded() })]

    #[test]
    #[ignore = "it measures time, so it needs a release build and an idle machine"]
    fn time_grows_with_the_text(pump in pump()) {
        let (short, long) = (pump.text(2000), pump.text(16_000));
        let is_slow = |_| {
            let time = assert_parses(&long, false);
            time > Duration::from_millis(200) && time > 24 * assert_parses(&short, false)
        };
        prop_assert!(!(0..3).all(is_slow));
    }
}

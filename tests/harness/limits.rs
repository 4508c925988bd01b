//! Input far past what people write is refused with its reason, and the rest is still checked.

use crate::executable::{Folder, list, text};

#[track_caller]
fn assert_refused(declarations: &str, reason: &str) {
    let module =
        format!("module Big where\n{declarations}\n{{-@ one :: Nat @-}}\none :: Int\none = 1\n");
    let report = Folder::with(&[("Big.hs", &module)]).check(&["Big.hs"])["files"][0].take();
    assert_ne!(report["verdict"], "safe");
    let messages: Vec<_> = list(&report["diagnostics"])
        .iter()
        .map(|diagnostic| text(&diagnostic["message"]))
        .collect();
    assert!(messages.iter().any(|message| message.contains(reason)), "{messages:?}");
    let one = list(&report["functions"]).iter().find(|function| function["name"] == "one").unwrap();
    assert_eq!(one["status"], "verified");
}

/// Each level is twice the one before.
fn tower(height: usize, level: impl Fn(usize, usize) -> String) -> String {
    (0..height).map(|below| level(below + 1, below) + "\n").collect()
}

#[test]
fn deep_nesting() {
    let (open, close) = ("(".repeat(20_000), ")".repeat(20_000));
    assert_refused(&format!("f = {open}1{close}"), "1000 levels");
    assert_refused(&format!("f :: {open}Int{close}\nf = 1"), "1000 levels");
    assert_refused(
        &format!("{{-@ f :: {{v:Int | {open}true{close}}} @-}}\nf :: Int\nf = 1"),
        "1000 levels",
    );
}

#[test]
fn deep_types() {
    assert_refused(&format!("f = {}(){}", "Just (".repeat(101), ")".repeat(101)), "100 levels");
}

#[test]
fn wide_tuples_and_applications() {
    assert_refused(&format!("f = ({}1)", "1, ".repeat(5000)), "64 components");
    assert_refused(&format!("f g = g{}", " 1".repeat(5000)), "256 arguments");
    assert_refused(&format!("f{} = 1", " _".repeat(5000)), "256 parameters");
}

#[test]
fn long_chains() {
    for (start, link, end) in [
        ("f = ", "1 + ", "1"),
        ("f (", "_ : ", "_) = 1"),
        ("f [", "_, ", "_] = 1"),
        ("f = do\n", "  pure ()\n", ""),
        ("f x | ", "x, ", "x = 1"),
    ] {
        assert_refused(&format!("{start}{}{end}", link.repeat(5100)), "more than 5000 operators");
    }
    let chain = "1 + ".repeat(3000);
    assert_refused(&format!("f = {chain}({chain}1)"), "more than 5000 operators");
    assert_refused(&format!("f = [{}1]", "1,".repeat(100_000)), "200000 tokens");
}

#[test]
fn wide_declarations() {
    let names = |count| (0..count).map(|index| format!("x{index}")).collect::<Vec<_>>().join(", ");
    assert_refused(&format!("data T = T {{{} :: Int}}", names(1001)), "1000 fields");
    assert_refused(&format!("[{}] = repeat ()", names(257)), "256 variables");
    assert_refused(&format!("f = ({})", ",".repeat(64)), "64 components");
    let synonyms = tower(101, |level, below| format!("type T{level} = T{below}"));
    assert_refused(&format!("type T0 = Int\n{synonyms}f :: T101\nf = 1"), "100 synonyms");
}

#[test]
fn large_numbers() {
    let digits = "7".repeat(20_001);
    assert_refused(&format!("f = {digits}"), "20000 digits");
    assert_refused(&format!("f = 0.{digits}"), "20000 digits");
    assert_refused("f = 1e-99999999999999999999", "exponent beyond 20000");
    assert_refused(&format!("{{-@ f :: {{v:Int | v < {digits}}} @-}}\nf = 1"), "20000 digits");
}

#[test]
fn brackets_with_two_readings() {
    let (open, close) = ("Maybe (".repeat(40), ")".repeat(40));
    assert_refused(&format!("{{-@ f :: {open}+ +{close} @-}}\nf = 1"), "32 readings");
}

#[test]
fn each_of_many_errors_on_one_line_is_reported_without_the_line() {
    let names: String = (0..500).map(|index| format!("missing{index}, ")).collect();
    let module = format!("module M where\nf = [{names}lenght]\n");
    let output = Folder::with(&[("M.hs", &module)]).run(&["check", "M.hs"]).stdout;
    assert_eq!(output.matches("--> M.hs:2:").count(), 501);
    assert!(output.contains("did you mean `length`?") && !output.contains("missing1, "));
}

#[test]
fn package_descriptions_that_explode() {
    let flags = "-Wall ".repeat(20_000);
    let executables = tower(200, |level, _| format!("  e{level}: {{}}"));
    let importers = tower(200, |level, _| format!("common c{level}\n  import: c0"));
    for description in [
        ("package.yaml", format!("ghc-options: {flags}\nexecutables:\n{executables}")),
        ("p.cabal", format!("name: p\ncommon c0\n  ghc-options: {flags}\n{importers}library\n")),
    ] {
        let folder = Folder::with(&[("M.hs", "module M where\n"), (description.0, &description.1)]);
        let report = folder.check(&["M.hs"])["files"][0].take();
        assert_eq!(report["verdict"], "incomplete");
        assert!(text(&report["diagnostics"][0]["message"]).contains("over 16 MiB"));
    }
}

#[test]
fn aliases_and_synonyms_that_explode() {
    let aliases = tower(60, |level, below| {
        format!("{{-@ predicate P{level} X = P{below} X && P{below} (X + 1) @-}}")
    });
    let user = "{-@ f :: {v:Int | P60 v} @-}\nf :: Int\nf = 1";
    assert_refused(&format!("{{-@ predicate P0 X = X > 0 @-}}\n{aliases}{user}"), "too large");
    let synonyms = tower(60, |level, below| format!("type T{level} = (T{below}, T{below})"));
    assert_refused(&format!("type T0 = Int\n{synonyms}f :: T60\nf = undefined"), "synonyms");
}

#[test]
fn inferred_types_that_explode() {
    let functions = tower(8, |level, below| format!("f{level} x = f{below} (f{below} x)"));
    assert_refused(&format!("f0 x = (x, x)\n{functions}"), "10000 parts");
    let bindings = tower(40, |level, below| format!("  let x{level} = (x{below}, x{below}) in"));
    assert_refused(&format!("f x0 =\n{bindings}  x40"), "10000 parts");
}

#[test]
fn inline_functions_that_explode() {
    let inline = |level, body: &str| {
        format!("{{-@ inline g{level} @-}}\ng{level} :: Int -> Int\ng{level} x = {body}")
    };
    let functions = tower(40, |level, below| inline(level, &format!("g{below} (g{below} x)")));
    let user = "{-@ f :: x:Int -> {v:Int | v > x} @-}\nf :: Int -> Int\nf x = g40 x";
    assert_refused(&format!("{}\n{functions}{user}", inline(0, "x + 1")), "expand to too much");
}

#[test]
fn long_chains_and_lists_are_checked() {
    let signature = |name| format!("{{-@ {name} :: [Nat] @-}}\n{name} :: [Int]\n");
    let (chain, elements) = ("1 : ".repeat(2000), "1, ".repeat(2000));
    let module = format!(
        "module Long where\n{}a = {chain}[]\n{}b = [{elements}1]\n",
        signature("a"),
        signature("b")
    );
    assert_eq!(Folder::with(&[("Long.hs", &module)]).verdict("Long.hs"), "safe");
}

#[test]
fn a_helper_that_joins_too_many_functions_is_checked_on_its_own() {
    let module = |users: usize, signature: &str| {
        let names: Vec<_> = (0..users).map(|index| format!("user{index}")).collect();
        let code = names.iter().map(|name| format!("{name} :: Int\n{name} = share 2\n"));
        let (exports, code) = (names.join(", "), code.collect::<String>());
        format!(
            "module M ({exports}) where\n{signature}\nshare :: Int -> Int\nshare n = 1 `div` n\n{code}"
        )
    };
    let verdict =
        |code: String| crate::executable::Folder::with(&[("M.hs", &code)]).verdict("M.hs");
    assert_eq!(verdict(module(60, "")), "safe");
    assert_eq!(verdict(module(70, "")), "unsafe");
    assert_eq!(verdict(module(70, "{-@ share :: Pos -> Int @-}")), "safe");
}

#[test]
fn an_error_is_explained_though_a_large_run_keeps_few_constraints() {
    let filler = tower(520, |level, _| format!("unit{level} :: ()\nunit{level} = ()"));
    let last = "share :: Int -> Int\nshare n = 1 `div` n\nwhole :: Int\nwhole = 1 `div` 1\n";
    let check = |filler: &str| {
        let module = format!("module Big where\n{filler}{last}");
        let file =
            Folder::with(&[("Big.hs", &module)]).check(&["--no-suggestions", "Big.hs"])["files"][0]
                .take();
        let [error] = list(&file["diagnostics"]) else { panic!("{}", file["diagnostics"]) };
        let mut error = error.clone();
        error.as_object_mut().unwrap().retain(|key, _| key != "range" && key != "related");
        (error, list(&file["functions"]).last().cloned())
    };
    assert_eq!(check(&filler), check(""));
}

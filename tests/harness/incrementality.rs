//! What an edit regenerates, and what it sends to the solver.

use std::path::Path;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};

use ide::{Block, Checker, FileSettings, Loader, Meter, Request, Verdict, Workspace};
use verify::{Options, Solver, Verifier};

use crate::client::Client;
use crate::features::fixture::eventually;

pub(crate) const PROGRAM: &str = "\
module Numbers where

-- Some numbers.

{-@ base :: n:Nat -> {v:Int | v > n} @-}
base :: Int -> Int
base n = n + 1

{-@ user :: Nat -> Nat @-}
user :: Int -> Int
user n = base n - 1

{-@ bystander :: n:Nat -> {v:Int | v >= n} @-}
bystander :: Int -> Int
bystander n = n + n
";

const BODY: (&str, &str) = ("n + 1", "n + 1 + n + 7");
const SPECIFICATION: (&str, &str) = ("v > n", "v >= n + 1");
const COMMENT: (&str, &str) = ("-- Some numbers.", "{- Three\n   functions. -}");

/// How many units and how many queries go to the solver after an edit in the editor.
fn solver_work(edit: (&str, &str)) -> [u64; 2] {
    let mut client = Client::start(&[("Numbers.hs", PROGRAM)]);
    client.open("Numbers.hs");
    let before = client.checked("Numbers.hs").status;
    assert_eq!(before["stats"]["units_solved"], 3);
    client.edit("Numbers.hs", edit.0, edit.1);
    let after = client.checked("Numbers.hs").status;
    assert_eq!(after["verdict"], "safe");
    ["units_solved", "solver_queries"]
        .map(|key| after["stats"][key].as_u64().unwrap() - before["stats"][key].as_u64().unwrap())
}

pub(crate) struct NoFiles;

impl Loader for NoFiles {
    fn read(&self, _: &Path) -> Option<String> {
        None
    }

    fn settings(&self, _: &Path) -> FileSettings {
        FileSettings::default()
    }
}

/// How many units have their constraints generated again after an edit.
fn regenerated(edit: (&str, &str)) -> usize {
    let queries = Arc::new(Mutex::new(Vec::new()));
    let log = queries.clone();
    let mut workspace =
        Workspace::observed(Arc::new(NoFiles), move |query| log.lock().unwrap().push(query));
    let checker =
        Checker::new(Verifier::new(Solver::discover(None).unwrap(), Options::default()), 1);
    let request = Request { paths: vec!["/project/Numbers.hs".into()], ..Request::default() };
    let [first, second] = [PROGRAM.to_owned(), PROGRAM.replacen(edit.0, edit.1, 1)].map(|text| {
        workspace.set_text(&request.paths[0], &text);
        let reports = checker.check(&workspace.analysis(), &request, &|_| ()).unwrap();
        assert_eq!(reports[0].verdict(), Verdict::Safe);
        let mut queries = queries.lock().unwrap();
        queries.drain(..).filter(|query: &String| query.starts_with("unit_constraints(")).count()
    });
    assert_eq!(first, 3);
    second
}

#[test]
fn editing_a_body_regenerates_and_solves_only_that_function() {
    assert_eq!(regenerated(BODY), 1);
    assert_eq!(solver_work(BODY)[0], 1);
}

#[test]
fn editing_a_specification_solves_only_its_function_and_the_caller() {
    assert_eq!(solver_work(SPECIFICATION)[0], 2);
}

#[test]
fn editing_a_comment_regenerates_nothing_and_sends_the_solver_nothing() {
    assert_eq!(regenerated(COMMENT), 0);
    assert_eq!(solver_work(COMMENT), [0, 0]);
}

/// Functions with a local loop each, as in the benchmark.
fn loops(count: usize) -> String {
    let function = |index| {
        format!(
            "{{-@ total{index} :: n:Nat -> {{v:Nat | v >= n}} @-}}\ntotal{index} :: Int -> Int\n\
             total{index} n = n + go n {index}\n  where\n    go 0 sum = sum\n    \
             go k sum = go (k - 1) (sum + k)\n"
        )
    };
    format!("module Loops where\n{}", (0..count).map(function).collect::<String>())
}

#[test]
fn an_edit_revalidates_a_fixed_number_of_results_for_each_other_function() {
    let meter = Arc::<Meter>::default();
    let mut workspace = Workspace::metered(Arc::new(NoFiles), meter.clone());
    let checker = Checker::without_solver("none is wanted".to_owned(), 1);
    let request = Request { paths: vec!["/project/Loops.hs".into()], ..Request::default() };
    let mut revalidations = |text: &str| {
        workspace.set_text(&request.paths[0], text);
        checker.check(&workspace.analysis(), &request, &|_| ()).unwrap();
        meter.revalidations.swap(0, Ordering::Relaxed)
    };
    let [few, more] = [5, 15].map(|count| {
        revalidations(&loops(count));
        revalidations(&loops(count).replacen("go n 0", "go n 100", 1))
    });
    let for_each_function = (more - few) / 10;
    let for_the_rest = few - 5 * for_each_function;
    assert!((1..=45).contains(&for_each_function), "{for_each_function} for each function");
    assert!(for_the_rest <= 200, "{for_the_rest} for the rest");
}

#[test]
fn a_hover_on_a_call_infers_its_function_once() {
    let checker =
        Checker::new(Verifier::new(Solver::discover(None).unwrap(), Options::default()), 1);
    let (mut workspace, text) = (Workspace::new(Arc::new(NoFiles)), loops(1));
    let path = Path::new("/project/Loops.hs");
    workspace.set_text(path, &text);
    let hover = |excerpt: &str| {
        let offset = u32::try_from(text.find(excerpt).unwrap()).unwrap().into();
        let hover = workspace.analysis().hover(&checker, &|_, _| None, path, offset);
        hover.unwrap().unwrap().blocks
    };
    let solved =
        "go :: {k:Int | k <= n && k >= 0} -> {sum:Int | sum >= 0} -> {v:Int | v >= k && v >= sum}";
    eventually(solved, || format!("{:?}", hover("go 0 sum")));
    let queries = checker.statistics().side_queries;
    let call = "go n 0 :: {v:Int | v >= n && v >= 0}";
    assert_eq!(hover("go n 0"), [solved, call].map(|code| Block::Code(code.to_owned())));
    assert_eq!(checker.statistics().side_queries, queries);
}

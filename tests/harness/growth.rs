//! Work that must grow no faster than the program. It is counted in calls of queries, not timed.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use ide::{Checker, Code, Meter, Request, Workspace};

use crate::incrementality::NoFiles;

/// Compares the work before the solver at `size` and at twice that.
#[track_caller]
fn assert_linear(size: usize, declarations: impl Fn(usize) -> String) {
    let meter = Arc::<Meter>::default();
    let mut workspace = Workspace::metered(Arc::new(NoFiles), meter.clone());
    let checker = Checker::without_solver("none is wanted".to_owned(), 1);
    // The first has the library analysed.
    let [_, small, large] = [2, size, 2 * size].map(|count| {
        let path = PathBuf::from(format!("/project/M{count}.hs"));
        workspace.set_text(&path, &format!("module M{count} where\n{}", declarations(count)));
        let request = Request { paths: vec![path], ..Request::default() };
        let report = checker.check(&workspace.analysis(), &request, &|_| ()).unwrap().remove(0);
        let lacks_only_solver = |diagnostic: &ide::Diagnostic| {
            diagnostic.code == Code::Internal && diagnostic.message.contains("none is wanted")
        };
        assert!(report.diagnostics.iter().all(lacks_only_solver), "{:?}", report.diagnostics);
        meter.calls.swap(0, Ordering::Relaxed)
    });
    assert!(2 * large < 5 * small, "{small} calls became {large}");
}

fn lines(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|index| line(index, index + 1) + "\n").collect()
}

#[test]
fn a_chain_of_types_with_a_parameter() {
    assert_linear(100, |count| {
        let chain = lines(count, |below, level| format!("data T{level} a = T{level} (T{below} a)"));
        format!("data T0 a = T0 a\n{chain}f :: T{count} Int -> T{count} Int\nf x = x\n")
    });
}

#[test]
fn a_chain_of_types_that_apply_their_parameter() {
    assert_linear(100, |count| {
        let chain = lines(count, |below, level| format!("data T{level} f = T{level} (T{below} f)"));
        format!("data T0 f = T0 (f Int)\n{chain}f :: T{count} [] -> T{count} []\nf x = x\n")
    });
}

#[test]
fn a_cycle_of_functions_that_may_not_return() {
    assert_linear(100, |count| {
        let function =
            |index, next| format!("f{index} :: Int -> a\nf{index} n = f{} n", next % count);
        format!("{{-@ lazy f0 @-}}\n{}", lines(count, function))
    });
}

#[test]
fn a_long_cycle_of_functions_with_specifications() {
    assert_linear(130, |count| {
        lines(count, |index, next| {
            format!(
                "{{-@ f{index} :: n:Nat -> Nat / [n] @-}}\nf{index} :: Int -> Int\n\
                 f{index} 0 = 0\nf{index} n = f{} (n - 1)",
                next % count
            )
        })
    });
}

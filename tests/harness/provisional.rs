//! A goal that fails, after which the time limit ends the second search for an invariant. With more
//! time it may be proved, so the failure must not last.

use std::fs;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use ide::{Checker, FileSettings, Loader, Request, Verdict, Workspace};
use verify::{Options, Solver, Verifier};

use crate::executable::Folder;

/// Its invariant, `left + done == n`, is among the candidates of the second search only.
const COUNT: &str = "\
module Count where
{-@ count :: n:Nat -> {v:Int | v == n} @-}
count :: Int -> Int
count n = go n 0
  where
    go :: Int -> Int -> Int
    go 0 done = done
    go left done = go (left - 1) (done + 1)
";

const CUT_SHORT: &str = "the time limit ended the search for an invariant";

/// A folder with a z3 that hangs in the second search for as long as there is a file `slow`. Only
/// that search has candidates with the number 2.
fn with_slow_solver(source: &str) -> (Folder, String) {
    let folder = Folder::with(&[("Count.hs", source), ("slow", "")]);
    let commands = format!(
        r#"while read -r line; do
             case "$line" in *' 2)'*) [ -e '{}' ] && cat > /dev/null;; esac; printf '%s\n' "$line"
           done | '{}' "$@""#,
        folder.path("slow").display(),
        Solver::discover(None).unwrap().path().display()
    );
    let solver = folder.script("solver", &commands);
    (folder, solver)
}

/// On a busy machine, a short limit may end the first search too.
fn limits() -> impl Iterator<Item = Duration> {
    (0..8).map(|doublings| Duration::from_millis(400 << doublings))
}

#[test]
fn it_is_reported_as_such_and_is_not_kept_on_disk() {
    let (folder, solver) = with_slow_solver(COUNT);
    let check = |limit: Duration| {
        let seconds = limit.as_secs_f64().to_string();
        let flags = ["--solver", &solver, "--timeout", &seconds, "--no-suggestions", "Count.hs"];
        folder.check(&flags)["files"][0].take()
    };
    let hurried = limits().map(check).find(|file| file["verdict"] != "incomplete").unwrap();
    assert_eq!(hurried["verdict"], "unsafe");
    assert!(hurried["diagnostics"][0]["message"].to_string().contains(CUT_SHORT), "{hurried}");
    fs::remove_file(folder.path("slow")).unwrap();
    assert_eq!(check(Duration::from_secs(600))["verdict"], "safe");
}

/// Settings whose time limit can be changed.
#[derive(Default)]
struct Limit(Mutex<Option<Duration>>);

impl Loader for Limit {
    fn read(&self, _: &Path) -> Option<String> {
        None
    }

    fn settings(&self, _: &Path) -> FileSettings {
        FileSettings { timeout: *self.0.lock().unwrap(), ..FileSettings::default() }
    }
}

#[test]
fn it_does_not_satisfy_fail_and_is_kept_in_memory_until_the_limit_is_raised() {
    let (folder, solver) = with_slow_solver(COUNT);
    let solver = Solver::discover(Some(Path::new(&solver))).unwrap();
    let checker = Checker::new(Verifier::new(solver, Options::default()), 1);
    let settings = Arc::<Limit>::default();
    let mut workspace = Workspace::new(settings.clone());
    let request = Request { paths: vec!["/project/Count.hs".into()], ..Request::default() };
    let mut check = |source: &str, limit| {
        *settings.0.lock().unwrap() = Some(limit);
        workspace.set_text(&request.paths[0], source);
        workspace.reload_settings();
        checker.check(&workspace.analysis(), &request, &|_| ()).unwrap().remove(0)
    };
    let short = limits().find(|limit| check(COUNT, *limit).verdict() == Verdict::Unsafe).unwrap();

    let (marked, solved) = (format!("{COUNT}{{-@ fail count @-}}\n"), checker.statistics());
    assert!(check(COUNT, short).diagnostics[0].message.contains(CUT_SHORT));
    assert_eq!(check(&marked, short).verdict(), Verdict::Incomplete);
    assert_eq!(checker.statistics().units_solved, solved.units_solved);

    fs::remove_file(folder.path("slow")).unwrap();
    let long = Duration::from_secs(600);
    assert_eq!(check(COUNT, long).verdict(), Verdict::Safe);
    assert!(check(&marked, long).diagnostics[0].message.contains("but has no error"));
}

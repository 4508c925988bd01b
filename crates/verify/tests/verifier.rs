//! The verifier, with the real z3 unless a test needs a fault.

use std::path::Path;
use std::sync::Arc;

use logic::{ObligationId, Operator, Sort, Statement, System, Term, Variable};
use verify::{Options, Priority, Solver, Verifier};

/// From `x > 0`, show `x + x > bound`.
fn system(bound: i32) -> Arc<System> {
    let variable = Variable::new("x", 0);
    let x = Term::variable(variable.clone(), Sort::int());
    let doubled = Term::apply(Operator::Add, vec![x.clone(), x.clone()], Sort::int());
    let constraints = vec![
        Statement::Declare(variable, Sort::int()),
        Statement::Assume(x.relate(Operator::Greater, &Term::int(0))),
        Statement::Require(doubled.relate(Operator::Greater, &Term::int(bound)), ObligationId(0)),
    ];
    Arc::new(System { constraints, ..System::default() })
}

fn options(cache_folder: Option<&Path>) -> Options {
    Options { jobs: 1, cache_folder: cache_folder.map(Path::to_path_buf), ..Options::default() }
}

fn verifier(cache_folder: Option<&Path>) -> Verifier {
    Verifier::new(Solver::discover(None).unwrap(), options(cache_folder))
}

fn solved_and_cached(verifier: &Verifier) -> (u64, u64) {
    (verifier.statistics().units_solved, verifier.statistics().units_cached)
}

#[test]
fn identical_systems_are_solved_once() {
    let verifier = verifier(None);
    let pending = [1, 5, 1].map(|bound| verifier.start(system(bound)));
    let [valid, invalid, again] = pending.map(|pending| pending.wait().unwrap());
    assert!(valid == again && valid != invalid);
    assert_eq!(verifier.start(system(5)).wait(), Ok(invalid));
    assert_eq!(solved_and_cached(&verifier), (2, 2));
    assert_eq!(verifier.cached(&system(1)), Some(valid));
    assert_eq!(verifier.cached(&system(2)), None);
}

#[test]
fn a_system_without_goals_costs_nothing() {
    let verifier = verifier(None);
    assert_eq!(verifier.start(Arc::default()).wait(), Ok(Arc::default()));
    assert_eq!(verifier.statistics(), verify::Statistics::default());
}

#[test]
fn a_second_run_asks_no_query() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = [(); 2].map(|()| verifier(Some(folder.path())));
    let run =
        |verifier: &Verifier| [1, 5].map(|bound| verifier.start(system(bound)).wait().unwrap());
    assert_eq!(run(&first), run(&second));
    assert!(first.statistics().solver_queries > 0);
    assert_eq!(second.statistics().solver_queries, 0);
    assert_eq!(solved_and_cached(&second), (0, 2));
}

#[test]
fn a_cache_that_cannot_be_written_is_no_obstacle() {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert!(verifier(Some(file.path())).start(system(1)).wait().is_ok());
}

#[test]
fn a_listener_that_panics_does_not_stop_the_worker() {
    let verifier = verifier(None);
    let _job = verifier.submit(system(1), Priority(1), |_| panic!("a faulty listener"));
    assert!(verifier.start(system(5)).wait().is_ok());
}

#[cfg(unix)]
mod faults {
    use std::process::Command;
    use std::sync::mpsc;
    use std::time::Duration;

    use verify::Unchecked;

    use super::*;

    /// A z3 behind a script that runs `on_check`, which may change `$line`, before each query.
    fn faulty_solver(folder: &Path, on_check: &str) -> Solver {
        let z3 = Solver::discover(None).unwrap();
        let script = format!(
            "#!/bin/sh\ncd \"$(dirname \"$0\")\"\nwhile read -r line; do\n\
             if [ \"$line\" = '(check-sat)' ]; then {on_check}; fi; printf '%s\\n' \"$line\"\n\
             done | '{}' \"$@\"\n",
            z3.path().display()
        );
        let path = folder.join("solver");
        // A file that this process had open for writing could be too busy to execute.
        let write = r#"printf %s "$1" > "$0" && chmod +x "$0""#;
        Command::new("sh").args(["-c", write]).arg(&path).arg(script).status().unwrap();
        Solver::discover(Some(&path)).unwrap()
    }

    #[test]
    fn timeouts_and_solver_errors_are_not_cached() {
        let rejected = Unchecked::Solver("the solver rejected a query".into());
        let timeout = Unchecked::Timeout(Some(vec![logic::ObligationId(0)]));
        let faults = [
            ("line='(assert nonsense)'", None, rejected),
            ("cat > /dev/null", Some(Duration::from_millis(300)), timeout),
        ];
        for (fault, timeout, expected) in faults {
            let folder = tempfile::tempdir().unwrap();
            let options = Options { timeout, ..options(Some(folder.path())) };
            let faulty = Verifier::new(faulty_solver(folder.path(), fault), options);
            assert_eq!(faulty.start(system(1)).wait(), Err(expected));
            assert_eq!(faulty.cached(&system(1)), None);

            let sound = verifier(Some(folder.path()));
            sound.start(system(1)).wait().unwrap();
            assert_eq!(solved_and_cached(&sound), (1, 0));
        }
    }

    #[test]
    fn dropping_a_job_frees_its_worker_and_silences_its_listener() {
        let folder = tempfile::tempdir().unwrap();
        let solver = faulty_solver(folder.path(), "mkdir hung && cat > /dev/null");
        let verifier = Verifier::new(solver, Options { timeout: None, ..options(None) });
        let (sender, receiver) = mpsc::channel();
        let job = verifier.submit(system(1), Priority(0), move |verdict| _ = sender.send(verdict));
        while !folder.path().join("hung").exists() {
            assert!(receiver.recv_timeout(Duration::from_millis(10)).is_err());
        }
        let next = verifier.start(system(5));
        drop(job);
        assert!(next.wait().is_ok());
        assert!(receiver.recv().is_err());
    }
}

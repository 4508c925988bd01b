//! What lasts across scopes and sessions, and what is sent to the solver.

use std::fs;
use std::process::Command;

use logic::Operator::*;
use logic::{Sort, System, Term};
use smt::{Answer, Limits, Pool, PoolOptions, Session};

use crate::support::*;

type Work<'a> = &'a dyn Fn(&mut Session<'_>) -> smt::Result<Answer>;

/// The script of one process that has served these sessions, and its answers when replayed.
fn dump(sessions: &[Work<'_>]) -> (String, Vec<String>) {
    let folder = tempfile::tempdir().unwrap();
    let options = PoolOptions { dump_folder: Some(folder.path().into()), ..PoolOptions::default() };
    let pool = Pool::new(z3(), options);
    for session in sessions {
        pool.with_session(&World::with_lists().0, &Limits::default(), session).0.unwrap();
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    let path = folder.path().join("solver-1.smt2");
    let replayed = String::from_utf8(Command::new(z3().path()).arg(&path).output().unwrap().stdout);
    let answers = replayed.unwrap().lines().step_by(2).map(str::to_owned).collect();
    (fs::read_to_string(path).unwrap(), answers)
}

#[test]
fn a_pop_forgets_assumptions_but_not_their_meaning() {
    let [xs, ys] = variables(["xs", "ys"], &list(&Sort::int()));
    let both_ways = Term::and([xs.relate(LessOrEqual, &ys), ys.relate(LessOrEqual, &xs)]);
    in_session(&World::with_lists().0, |session| {
        for _ in 0..2 {
            session.push();
            session.assume(&both_ways);
            assert!(session.proves(&xs.equals(&ys))?);
            session.pop();
            assert!(!session.proves(&xs.equals(&ys))?);
        }
        assert_eq!(session.statistics().queries, 4);
        Ok(())
    });
}

#[test]
fn a_session_leaves_nothing_assumed_for_the_next() {
    let contradict = |session: &mut Session<'_>| {
        session.assume(&Term::bool(false));
        session.push();
        session.check_assuming(&[Term::bool(false)])?;
        session.pop();
        session.check()
    };
    let (_, answers) = dump(&[&contradict, &|session| session.check()]);
    assert_eq!(answers, ["unsat", "unsat", "sat"]);
}

#[test]
fn names_from_the_source_are_never_sent() {
    let [x, y] = variables(["x) (assert false", "λ|\""], &list(&named("Ünit )", &parameter())));
    let (script, answers) = dump(&[&|session| session.check_assuming(&[x.equals(&y)])]);
    assert!(script.is_ascii() && !script.contains("false") && !script.contains("Cons"), "{script}");
    assert_eq!(answers, ["sat"]);
}

#[test]
fn shared_terms_are_written_once() {
    let [x] = variables(["x"], &Sort::int());
    let doubled = (0..100).fold(x.clone(), |term, _| combine(Add, &term, &term));
    let goal = doubled.equals(&Term::int(1));
    let (script, answers) = dump(&[&|session| session.check_assuming(std::slice::from_ref(&goal))]);
    assert!(script.len() < 10_000, "{}", script.len());
    assert_eq!(answers, ["unsat"]);
}

#[test]
fn the_solver_tells_its_version() {
    let pool = Pool::new(z3(), PoolOptions::default());
    let banner = Command::new(z3().path()).arg("--version").output().unwrap().stdout;
    let version = pool.version(&Limits::default()).unwrap();
    assert!(String::from_utf8(banner).unwrap().contains(&format!("version {version} ")));
    let answer =
        pool.with_session(&System::default(), &Limits::default(), |session| session.check());
    assert_eq!(answer.0, Ok(Answer::Sat));
}

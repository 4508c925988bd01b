//! Infers the types of small modules, and of the bundled library.
//!
//! A fixture states what it expects in comments. `-- :: T` after a binding gives its type, and
//! `-- error: text` or `-- unsupported: text` marks a line with a problem whose message has `text`.

mod basics;
mod classes;
mod errors;
mod extensions;
mod sanity;
mod scale;

use std::path::Path;

use hir::{Database, Db, Item, Location, SourceFile, ValueId};
use types::Health;

fn load(text: &str) -> (Database, SourceFile) {
    let mut db = Database::default();
    let file = db.set_text(Path::new("/Main.hs"), text);
    (db, file)
}

fn value(db: &dyn Db, file: SourceFile, name: &str) -> ValueId {
    *hir::values(db, file).iter().find(|value| value.name(db) == name).expect("no such value")
}

fn line_of(db: &dyn Db, location: Location) -> usize {
    let place = location.range(db);
    place.file.text(db)[..place.range.start().into()].matches('\n').count()
}

/// Everything in which a module differs from what its comments expect.
fn surprises(db: &dyn Db, file: SourceFile) -> Vec<String> {
    let lines: Vec<&str> = file.text(db).lines().collect();
    let problems = [hir::problems(db, file), &types::module_problems(db, file)].concat();
    let mut surprises = Vec::new();
    let mut marked: Vec<usize> = (0..lines.len())
        .filter(|&line| {
            ["-- error: ", "-- unsupported: "].iter().any(|mark| lines[line].contains(mark))
        })
        .collect();
    for problem in &problems {
        let line = line_of(db, problem.location);
        let mark = if problem.kind.is_error() { "-- error: " } else { "-- unsupported: " };
        match lines.get(line).and_then(|line| line.split_once(mark)) {
            Some((_, text)) if problem.message.contains(text) => {
                marked.retain(|&other| other != line)
            }
            _ => surprises.push(format!("line {}: {}", line + 1, problem.message)),
        }
    }
    surprises.extend(marked.iter().map(|&line| format!("no problem in `{}`", lines[line])));
    for &value in hir::values(db, file) {
        let (name, Some(body)) = (value.name(db), types::body(db, value)) else { continue };
        if body.health == Health::WellTyped {
            surprises.extend(
                sanity::faults(db, value, body).iter().map(|fault| format!("{name}: {fault}")),
            );
        } else if problems.is_empty() {
            surprises.push(format!("{name} is unchecked for no reason"));
        }
        let actual = types::value_type(db, value).display(db).to_string();
        let expected = lines[line_of(db, Item::Body(value).name())].split_once("-- :: ");
        if expected.is_some_and(|(_, expected)| expected != actual) {
            surprises.push(format!("{name} has type {actual}"));
        }
    }
    surprises
}

/// Runs `test` with as much stack as the checker's workers have.
fn with_large_stack(test: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(256 << 20).spawn_scoped(scope, test);
        assert!(thread.expect("cannot start a thread").join().is_ok());
    });
}

fn check(fixture: &str) {
    with_large_stack(|| {
        let (db, file) = load(fixture);
        let surprises = surprises(&db, file);
        assert!(surprises.is_empty(), "{}", surprises.join("\n"));
    });
}

#[test]
fn the_library_is_well_typed() {
    with_large_stack(|| {
        let db = Database::default();
        let of_module = |name: &'static str| {
            let file = db.library_file(name).expect("a listed module is bundled");
            surprises(&db, file).into_iter().map(move |surprise| format!("{name}: {surprise}"))
        };
        let surprises: Vec<String> = library::modules().flat_map(of_module).collect();
        assert!(surprises.is_empty(), "{}", surprises.join("\n"));
    });
}

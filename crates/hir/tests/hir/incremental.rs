//! Which queries run, at first and after an edit.

use std::sync::{Arc, Mutex};

use hir::{Database, Db, NoFiles, Target, ValueId};

use crate::fixture::Project;

const TEXT: &str = "\
{-@ f :: {v:Int | v > 0} @-}
f :: Int
f = 1 + 1

{-@ g :: Nat @-}
g :: Int
g = f
";

/// Stands for the later stages, which read all that is known of one value.
#[salsa::tracked]
fn downstream(db: &dyn Db, value: ValueId) -> bool {
    let specification = hir::annotations_of(db, value.file(db), Target::Value(value)).signature();
    hir::annotation(db, specification.unwrap()).is_complete
        && hir::signature(db, value).is_some()
        && hir::body(db, value).is_some()
}

/// How often each of the named queries runs in checking `TEXT`, or in checking again after an edit.
fn runs<const N: usize>(edit: Option<(&str, &str)>, queries: [&str; N]) -> [usize; N] {
    let log = Arc::new(Mutex::new(Vec::new()));
    let writer = log.clone();
    let db = Database::observed(Arc::new(NoFiles), move |query| writer.lock().unwrap().push(query));
    let mut project = Project::in_database(db, &[TEXT]);
    let check = |project: &Project| {
        assert!(project.problems().is_empty());
        assert!(["f", "g"].iter().all(|name| *downstream(&project.db, project.value(name))));
    };
    check(&project);
    if let Some((old, new)) = edit {
        log.lock().unwrap().clear();
        project.save(&TEXT.replacen(old, new, 1));
        check(&project);
    }
    let log = log.lock().unwrap();
    queries.map(|query| log.iter().filter(|line| line.starts_with(&format!("{query}("))).count())
}

const QUERIES: [&str; 3] = ["lower_body", "lower_annotation", "downstream"];

#[test]
fn nothing_of_the_library_is_lowered_unless_asked_for() {
    assert_eq!(runs(None, QUERIES), [2, 2, 2]);
}

#[test]
fn a_comment_between_items_lowers_nothing() {
    assert_eq!(runs(Some(("{-@ f", "-- A note.\n{-@ f")), QUERIES), [0, 0, 0]);
}

#[test]
fn a_comment_within_a_body_changes_no_value() {
    assert_eq!(runs(Some(("1 + 1", "1 {- and -} + 1")), QUERIES), [1, 0, 0]);
}

#[test]
fn an_edit_reaches_only_its_own_item() {
    assert_eq!(runs(Some(("1 + 1", "2")), QUERIES), [1, 0, 1]);
    assert_eq!(runs(Some(("v > 0", "v > 1")), QUERIES), [0, 1, 1]);
}

#[test]
fn a_new_function_changes_no_other_value() {
    assert_eq!(runs(Some(("{-@ f", "{-@ h :: Nat @-}\nh = 0\n{-@ f")), ["downstream"]), [0]);
}

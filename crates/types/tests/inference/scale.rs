//! Large bodies, and how little is inferred again after an edit.

use std::path::Path;
use std::sync::{Arc, Mutex};

use hir::{Database, NoFiles};

use crate::check;

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (1..=count).map(part).collect()
}

#[test]
fn long_lists_lets_and_do_blocks() {
    let elements = repeated(1000, |n| format!(", {n}"));
    let lets = repeated(200, |n| format!("    x{n} = x{} + {n}\n", n - 1));
    let statements = repeated(100, |n| format!("  x{n} <- return (x{} + {n})\n", n - 1));
    check(&format!(
        "module M where\nlist = [0{elements}] -- :: [Integer]\n\
         lets x0 = x200 -- :: Num a => a -> a\n  where\n{lets}\
         block x0 = do\n{statements}  return x100\n"
    ));
}

/// How many groups are inferred again when `from` is replaced by `to`.
fn inferred_after_edit(text: &str, from: &str, to: &str) -> usize {
    let executed = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&executed);
    let mut db =
        Database::observed(Arc::new(NoFiles), move |query| log.lock().unwrap().push(query));
    for text in [text, &text.replace(from, to)] {
        executed.lock().unwrap().clear();
        let file = db.set_text(Path::new("/M.hs"), text);
        assert_eq!(types::module_problems(&db, file), []);
    }
    let executed = executed.lock().unwrap();
    executed.iter().filter(|query| query.starts_with("inferred(")).count()
}

#[test]
fn an_edit_reaches_only_the_users_of_a_changed_type() {
    let text = "module M where
-- comment
declared :: Int -> Int
declared x = x + 1
undeclared x = [x, 'a']
user y = length (undeclared 'b') + declared y
other z = user z
";
    assert_eq!(inferred_after_edit(text, "-- comment", "\n\n"), 0);
    assert_eq!(inferred_after_edit(text, "x + 1", "x * 2"), 1);
    assert_eq!(inferred_after_edit(text, "[x, 'a']", "['c', x]"), 1);
    assert_eq!(inferred_after_edit(text, "[x, 'a']", "[x]"), 2);
}

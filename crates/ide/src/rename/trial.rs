//! Makes a rename in a copy of the workspace, and checks that every name means what it did.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use hir::{Database, Db, FileSettings, Loader, SourceFile, TextRange, TextSize};
use rustc_hash::FxHashMap;

use super::{Refusal, place};

/// The ranges to replace in each file, in order.
type Changes = [(SourceFile, Vec<TextRange>)];

/// A name's offset, and the file and offset of its definition.
type Meaning = (TextSize, PathBuf, Option<TextSize>);

struct Copy(FxHashMap<PathBuf, (String, FileSettings)>);

impl Loader for Copy {
    fn read(&self, path: &Path) -> Option<String> {
        self.0.get(path).map(|(text, _)| text.clone())
    }

    fn settings(&self, path: &Path) -> FileSettings {
        self.0.get(path).map(|(_, settings)| settings.clone()).unwrap_or_default()
    }
}

pub(super) fn check(db: &Database, changes: &Changes, old: &str, new: &str) -> Result<(), Refusal> {
    let ranges_in = |path: &Path| {
        let found = changes.iter().find(|(file, _)| file.path(db) == path);
        found.map_or(&[][..], |(_, ranges)| ranges)
    };
    let moved = |path: &Path, offset: TextSize| {
        let count = ranges_in(path).partition_point(|range| range.start() < offset) as u32;
        offset + TextSize::new(count * new.len() as u32) - TextSize::new(count * old.len() as u32)
    };
    // This also loads every file that the copy will need.
    let before: Vec<_> = changes.iter().map(|(file, _)| meanings(db, *file)).collect();
    let entry = |file: SourceFile| {
        let mut text = file.contents(db).as_deref()?.to_owned();
        for range in ranges_in(file.path(db)).iter().rev() {
            text.replace_range(std::ops::Range::<usize>::from(*range), new);
        }
        Some((file.path(db).to_owned(), (text, file.settings(db).clone())))
    };
    let copy = Database::new(Arc::new(Copy(db.files().into_iter().filter_map(entry).collect())));
    for ((file, _), before) in changes.iter().zip(before) {
        let path = file.path(db);
        let edited = copy.file(path);
        let expected = before.into_iter().map(|(offset, home, definition)| {
            let definition = definition.map(|offset| moved(&home, offset));
            (moved(path, offset), home, definition)
        });
        let (expected, after): (BTreeSet<_>, _) = (expected.collect(), meanings(&copy, edited));
        let old_problems: Vec<_> =
            problems(db, *file).map(|problem| moved(path, problem)).collect();
        let changed = expected.symmetric_difference(&after).map(|(offset, ..)| *offset);
        let mut clashes = changed
            .chain(problems(&copy, edited).filter(|problem| !old_problems.contains(problem)));
        if let Some(offset) = clashes.next() {
            let place = place(&copy, edited, offset);
            return Err(format!("`{old}` cannot be renamed: `{new}` would clash at {place}."));
        }
    }
    Ok(())
}

fn meanings(db: &dyn Db, file: SourceFile) -> BTreeSet<Meaning> {
    let meaning = |hir::Occurrence { range, definition, .. }: &hir::Occurrence| {
        let start = definition.range(db).map(|place| place.range.start());
        (range.start(), definition.file(db).path(db).to_owned(), start)
    };
    hir::occurrences(db, file).iter().map(meaning).collect()
}

fn problems(db: &dyn Db, file: SourceFile) -> impl Iterator<Item = TextSize> {
    hir::problems(db, file).iter().map(|problem| problem.location.range(db).range.start())
}

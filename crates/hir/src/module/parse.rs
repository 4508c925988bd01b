//! Parses a file with the flags, macros and headers of its build.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use syntax::{Build, Extensions, Origins, Parse, ParseOptions, Predefined};

use crate::{Db, SourceFile};

/// The syntax tree of a file. A query that reads it reruns on every edit.
#[salsa::tracked(no_eq)]
pub fn parse(db: &dyn Db, file: SourceFile) -> Parse {
    let _span = tracing::debug_span!("parse", file = %file.path(db).display()).entered();
    let mut extensions = Extensions::default();
    file.settings(db).compiler_flags.iter().for_each(|flag| extensions.apply_flag(flag));
    let literate = file.path(db).extension().is_some_and(|end| end == "lhs" || end == "lhs-boot");
    let (options, build) = (ParseOptions { literate, extensions }, FileBuild { db, file });
    let Some(text) = file.contents(db).as_ref().filter(|_| file.is_source(db)) else {
        return syntax::parse_in(file.text(db), options, &build);
    };
    let parse = match db.latest_parses().take(file) {
        Some((old_text, old)) => syntax::reparse((&old_text, &old), text, options, &build),
        None => syntax::parse_in(text, options, &build),
    };
    db.latest_parses().store(file, text.clone(), parse.clone());
    parse
}

/// The tree that items are read from, and the way from its ranges to the file's. It is the file's
/// own tree unless that uses macros.
pub(crate) fn expanded(db: &dyn Db, file: SourceFile) -> (&Parse, Option<&Arc<Origins>>) {
    let parse = parse(db, file);
    parse.expansion().map_or((parse, None), |(expanded, origins)| (expanded, Some(origins)))
}

/// The extensions in force, from the file's settings and pragmas.
#[salsa::tracked(returns(copy))]
pub fn extensions(db: &dyn Db, file: SourceFile) -> Extensions {
    parse(db, file).extensions()
}

struct FileBuild<'db> {
    db: &'db dyn Db,
    file: SourceFile,
}

impl Build for FileBuild<'_> {
    fn predefined(&self) -> &Predefined {
        &self.file.settings(self.db).predefined
    }

    fn flags(&self) -> &[String] {
        &self.file.settings(self.db).compiler_flags
    }

    fn path(&self) -> &Path {
        self.file.path(self.db)
    }

    fn working_folder(&self) -> &Path {
        let given = self.file.settings(self.db).working_directory.as_deref();
        given.or(self.path().parent()).unwrap_or(self.path())
    }

    fn header(&self, path: &Path) -> Option<(PathBuf, Arc<str>)> {
        let path: PathBuf = path.components().collect();
        let header = self.db.file(&path);
        let text = header.contents(self.db).clone()?;
        header.settings(self.db).read_error.is_none().then_some((path, text))
    }
}

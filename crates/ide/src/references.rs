//! All the places where one thing is named.

use std::path::{Path, PathBuf};

use hir::{Db, Definition, FileRange, Occurrence, SourceFile, TextRange, TextSize};
use syntax::SyntaxKind;

use crate::interruption::catch;
use crate::{Analysis, Interruption, Span, tree};

#[derive(Clone, Debug)]
pub struct Reference {
    pub span: Span,
    pub is_definition: bool,
}

/// One thing to the user, which may be several definitions: a method and its implementations, a
/// field and its binder in a refined declaration, or the variable of a top-level pattern.
pub(crate) struct Subject {
    pub(crate) name: hir::Name,
    /// The one that other modules can name, if any can.
    pub(crate) main: Definition,
    definitions: Vec<Definition>,
}

impl Analysis {
    /// The places in this file of the name at `offset`, each with whether it defines the name.
    pub fn highlights(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<Vec<(TextRange, bool)>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let places =
                Subject::at(db, module, offset).map(|mut subject| subject.places(db, module));
            places.into_iter().flatten().map(|(place, defines)| (place.range, defines)).collect()
        })
    }

    /// The references to the name at `offset`, in its file, where it is defined, and in `others`.
    pub fn references(
        &self,
        path: &Path,
        offset: TextSize,
        others: &[PathBuf],
    ) -> Result<Vec<Reference>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let Some(mut subject) = Subject::at(db, module, offset) else { return Vec::new() };
            let files = subject.files(self, module, others, &[&subject.name]);
            let places = files.into_iter().flat_map(|file| subject.places(db, file));
            let reference =
                |(place, is_definition)| Reference { span: self.span(place), is_definition };
            places.map(reference).collect()
        })
    }
}

impl Subject {
    pub(crate) fn at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<Subject> {
        let main = interface(db, &hir::occurrence_at(db, file, offset)?.definition);
        let mut subject = Subject { name: main.name(db), definitions: vec![main.clone()], main };
        subject.places(db, file);
        let global = subject.definitions.iter().find(|definition| !is_local(definition)).cloned();
        subject.main = global.unwrap_or(subject.main);
        Some(subject)
    }

    /// The files that can see the subject and have one of the words. Its own is first.
    pub(crate) fn files(
        &self,
        analysis: &Analysis,
        asking: SourceFile,
        others: &[PathBuf],
        words: &[&str],
    ) -> Vec<SourceFile> {
        let (db, home) = (&analysis.db, self.main.file(&analysis.db));
        let mut files = vec![home];
        files.extend((asking != home).then_some(asking));
        for path in others.iter().filter(|_| !is_local(&self.main)) {
            let has_word = words.iter().any(|word| db.file(path).text(db).contains(word));
            let Some(file) = has_word.then(|| analysis.module(path)) else { continue };
            let sees_it = !home.is_source(db) || hir::visible_modules(db, file).contains(&home);
            files.extend((sees_it && !files.contains(&file)).then_some(file));
        }
        files
    }

    /// In source order, each with whether it defines the subject.
    pub(crate) fn places(&mut self, db: &dyn Db, file: SourceFile) -> Vec<(FileRange, bool)> {
        let groups = || hir::occurrences(db, file).chunk_by(|one, next| one.range == next.range);
        // Definitions that share a place are one thing, unless the place is a pun.
        for group in groups().filter(|group| group.len() > 1 && !is_pun(db, file, group[0].range)) {
            if self.is_in(db, group) {
                let all = group.iter().map(|occurrence| interface(db, &occurrence.definition));
                let namesakes = all.filter(|definition| definition.name(db) == self.name);
                let new: Vec<_> =
                    namesakes.filter(|definition| !self.definitions.contains(definition)).collect();
                self.definitions.extend(new);
            }
        }
        let place = |group: &[Occurrence]| {
            let defines = |occurrence: &Occurrence| {
                occurrence.is_binder && self.definitions.contains(&occurrence.definition)
            };
            (FileRange { file, range: group[0].range }, group.iter().any(defines))
        };
        groups().filter(|group| self.is_in(db, group)).map(place).collect()
    }

    fn is_in(&self, db: &dyn Db, group: &[Occurrence]) -> bool {
        group
            .iter()
            .any(|occurrence| self.definitions.contains(&interface(db, &occurrence.definition)))
    }
}

pub(crate) fn is_local(definition: &Definition) -> bool {
    matches!(definition, Definition::Local(..) | Definition::Binder(..))
}

/// Whether the name stands both for a field and for a variable, as in `C {x}` and `C {..}`.
pub(crate) fn is_pun(db: &dyn Db, file: SourceFile, range: TextRange) -> bool {
    let Some(token) = tree::token_at(db, file, range.start()) else { return false };
    let lacks_value = |field: syntax::SyntaxNode| {
        matches!(field.kind(), SyntaxKind::FieldBinding | SyntaxKind::FieldPattern)
            && field.children_with_tokens().all(|child| child.kind() != SyntaxKind::Equals)
    };
    token.kind() == SyntaxKind::DotDot || token.parent_ancestors().nth(1).is_some_and(lacks_value)
}

/// The class's method, for an implementation of it.
fn interface(db: &dyn Db, definition: &Definition) -> Definition {
    match *definition {
        Definition::Value(id) => Definition::Value(hir::implemented_method(db, id).unwrap_or(id)),
        _ => definition.clone(),
    }
}

//! The entries of `build-depends`, `mixins` and `reexported-modules`.

use super::outline::clauses;
use super::range::Range;

/// A package, and some of its libraries. The name of its main library is empty.
#[derive(Clone, Debug)]
pub(super) struct Dependency {
    pub(super) package: String,
    pub(super) libraries: Vec<String>,
    pub(super) range: Range,
}

#[derive(Clone, Debug)]
pub(super) struct Mixin {
    pub(super) package: String,
    pub(super) library: String,
    pub(super) view: View,
}

/// Which of a library's modules are seen, and under which names.
#[derive(Clone, Debug)]
pub(super) enum View {
    Hiding(Vec<String>),
    Only(Vec<Renaming>),
}

#[derive(Clone, Debug)]
pub(super) struct Renaming {
    pub(super) old: String,
    pub(super) new: String,
}

#[derive(Clone, Debug)]
pub(super) struct Reexport {
    pub(super) package: Option<String>,
    pub(super) renaming: Renaming,
}

impl Dependency {
    /// Reads `name:{library, other} >= 1`.
    pub(super) fn parse(text: &str) -> Option<Dependency> {
        let (package, libraries, rest) = split_libraries(text)?;
        Some(Dependency { package, libraries, range: Range::parse(rest)? })
    }
}

impl Mixin {
    /// Reads `name (Old as New)` or `name hiding (Module)`. One that `requires` is not understood.
    pub(super) fn parse(text: &str) -> Option<Mixin> {
        let (package, mut libraries, rest) = split_libraries(text)?;
        let view = match rest.trim().strip_prefix("hiding") {
            _ if rest.trim().is_empty() => View::Hiding(Vec::new()),
            Some(list) => {
                View::Hiding(renamings(list)?.into_iter().map(|renaming| renaming.old).collect())
            }
            None => View::Only(renamings(rest)?),
        };
        Some(Mixin { package, library: libraries.pop()?, view })
    }
}

impl Reexport {
    /// Reads `name:Old as New`.
    pub(super) fn parse(text: &str) -> Option<Reexport> {
        let (package, rest) = text.split_once(':').unzip();
        let renaming = Renaming::parse(rest.unwrap_or(text))?;
        Some(Reexport { package: package.map(str::to_owned), renaming })
    }
}

impl Renaming {
    fn parse(text: &str) -> Option<Renaming> {
        let (old, new) = match text.split_whitespace().collect::<Vec<_>>()[..] {
            [same] => (same, same),
            [old, "as", new] => (old, new),
            _ => return None,
        };
        Some(Renaming { old: old.to_owned(), new: new.to_owned() })
    }
}

fn renamings(list: &str) -> Option<Vec<Renaming>> {
    let inside =
        list.trim().strip_prefix('(')?.strip_suffix(')').filter(|inside| !inside.contains(')'))?;
    clauses(inside).map(Renaming::parse).collect()
}

/// The name of a package or library that the text starts with, and the rest.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    let end = text.find(|next: char| !next.is_alphanumeric() && next != '-');
    text.split_at(end.unwrap_or(text.len()))
}

fn split_libraries(text: &str) -> Option<(String, Vec<String>, &str)> {
    let (package, rest) = Some(split_name(text)).filter(|(name, _)| !name.is_empty())?;
    let (names, rest) = match rest.strip_prefix(':') {
        None => (package, rest),
        Some(rest) if rest.starts_with('{') => rest[1..].split_once('}')?,
        Some(rest) => split_name(rest),
    };
    let library = |name: &str| if name == package { String::new() } else { name.to_owned() };
    Some((package.to_owned(), clauses(names).map(library).collect(), rest))
}

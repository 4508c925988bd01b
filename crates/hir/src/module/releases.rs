//! How a bundled module differs in older releases of its package.
//!
//! The library describes the newest. A name that the project's release surely lacks must not clash
//! with the project's own, and one that it surely has must be exported onward like any other. In
//! every other case the name is a fallback, which is found only if nothing else defines it.

use std::sync::Arc;

use syntax::Fact;

use super::exports::exports;
use super::names::Names;
use crate::{Db, SourceFile, module_name};

/// A release of a package changed what these modules export.
struct Change {
    package: &'static str,
    release: &'static [u64],
    modules: &'static [&'static str],
    kind: Kind,
}

enum Kind {
    AddedNames(&'static [&'static str]),
    /// Recent names that many programs define themselves. They are fallbacks in every release, so
    /// they never clash.
    CommonNames(&'static [&'static str]),
    /// Modules that were re-exported whole before this release.
    DroppedModules(&'static [&'static str]),
}

const fn added(
    package: &'static str,
    release: &'static [u64],
    modules: &'static [&'static str],
    names: &'static [&'static str],
) -> Change {
    Change { package, release, modules, kind: Kind::AddedNames(names) }
}

const MTL_MONADS: &[&str] = &[
    "Control.Monad.Except",
    "Control.Monad.Identity",
    "Control.Monad.Reader",
    "Control.Monad.State",
    "Control.Monad.Writer",
];

/// Modules that are meant to be imported qualified are left out, as their names do not clash.
#[rustfmt::skip]
const CHANGES: &[Change] = &[
    added("base", &[4, 15], &["Data.List"], &["singleton"]),
    added("base", &[4, 16], &["Control.Applicative"], &["asum"]),
    added("base", &[4, 16], &["Data.Ord"], &["clamp"]),
    added("base", &[4, 16], &["Data.Tuple"], &["Solo"]),
    added("base", &[4, 16], &["GHC.TypeLits"], &["Natural"]),
    added("base", &[4, 16], &["Numeric"], &["readBin", "showBin"]),
    added("base", &[4, 17], &["Data.Bits", "Foreign"], &[".^.", ".<<.", ".>>."]),
    added("base", &[4, 18], &["Prelude"], &["liftA2"]),
    added("base", &[4, 18], &["Data.Char"], &["isLowerCase", "isUpperCase"]),
    added("base", &[4, 18], &["Data.Function"], &["applyWhen"]),
    added("base", &[4, 18], &["Data.Tuple"], &["MkSolo"]),
    added("base", &[4, 18], &["Debug.Trace"], &["traceShowWith", "traceWith"]),
    added("base", &[4, 18], &["Numeric.Natural"], &["minusNaturalMaybe"]),
    added("base", &[4, 19], &["Data.Functor"], &["unzip"]),
    added("base", &[4, 19], &["Data.List", "GHC.List"], &["!?", "unsnoc"]),
    added("base", &[4, 19], &["Data.Tuple"], &["getSolo"]),
    added("base", &[4, 20], &["Prelude"], &["foldl'"]),
    Change { package: "base", release: &[4, 20], modules: &["Data.List", "GHC.List"], kind: Kind::CommonNames(&["List"]) },
    added("base", &[4, 21], &["Data.List"], &["compareLength"]),
    added("array", &[0, 5, 6], &["Data.Array.IArray", "Data.Array.Unboxed"], &["!?", "genArray"]),
    added("array", &[0, 5, 6], &["Data.Array.IO", "Data.Array.MArray", "Data.Array.ST"], &["modifyArray", "modifyArray'"]),
    added("containers", &[0, 7], &["Data.Tree"], &["edges", "leaves"]),
    added("transformers", &[0, 6], &["Control.Monad.Trans.Maybe"], &["hoistMaybe"]),
    added("mtl", &[2, 3], &["Control.Monad.Error.Class", "Control.Monad.Except"], &["handleError", "tryError", "withError"]),
    Change { package: "mtl", release: &[2, 3], modules: MTL_MONADS, kind: Kind::DroppedModules(&["Control.Monad", "Control.Monad.Fix"]) },
    Change { package: "mtl", release: &[2, 3], modules: &["Control.Monad.Writer"], kind: Kind::DroppedModules(&["Data.Monoid"]) },
];

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Release {
    pub(super) names: Arc<Names>,
    pub(super) fallback: Arc<Names>,
}

/// What an import of the module gives. `None` if that is the same in every release.
pub(super) fn release(db: &dyn Db, importer: SourceFile, module: SourceFile) -> Option<&Release> {
    changes(db, module).next().filter(|_| !importer.is_bundled(db))?;
    let macros = &importer.settings(db).predefined.macros;
    let is_yet_to_come = |change: &Change| {
        macros.iter().any(|(name, fact)| {
            name.strip_prefix("MIN_VERSION_") == Some(change.package)
                && matches!(fact, Fact::VersionTest(used) if used.is_at_least(change.release) == Some(false))
        })
    };
    Some(before(db, module, changes(db, module).map(is_yet_to_come).collect()))
}

fn changes(db: &dyn Db, module: SourceFile) -> impl Iterator<Item = &'static Change> {
    let name = module_name(db, module).trim_end_matches(".Strict").trim_end_matches(".Lazy");
    CHANGES.iter().filter(move |change| module.is_bundled(db) && change.modules.contains(&name))
}

/// `undone` says of each of the module's changes whether the release surely lacks it.
#[salsa::tracked]
fn before(db: &dyn Db, module: SourceFile, undone: Vec<bool>) -> Release {
    let (mut names, mut fallback, mut later) = (Names::default(), Names::default(), Vec::new());
    for (change, is_undone) in changes(db, module).zip(undone) {
        match change.kind {
            Kind::AddedNames(added) => later.extend(added.iter().filter(|_| is_undone)),
            Kind::CommonNames(common) => later.extend(common),
            Kind::DroppedModules(dropped) => {
                let table = if is_undone { &mut names } else { &mut fallback };
                let files = dropped.iter().filter_map(|name| db.library_file(name));
                let members = files.flat_map(|file| exports(db, file).names.iter());
                members.for_each(|(name, member)| table.insert(name.clone(), member));
            }
        }
    }
    for (name, member) in exports(db, module).names.iter() {
        let table = if later.contains(&name.as_str()) { &mut fallback } else { &mut names };
        table.insert(name.clone(), member);
    }
    Release { names: Arc::new(names), fallback: Arc::new(fallback) }
}

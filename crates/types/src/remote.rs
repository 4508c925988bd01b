//! Finds instances and equations in modules that are not visible, chiefly installed ones.
//!
//! Each stage may start the compiler, so a later one is tried only if nothing so far could apply.

use hir::{ClassId, Db, Holders, InstanceId, Name, Outline, SourceFile, TypeId};
use indexmap::IndexSet;

use crate::apartness::could_match;
use crate::instance_head::instance_head;
use crate::known::builtin_class;
use crate::ty::{Flavor, Type, TypeVariable};

/// A class or an open family, and the types that it is applied to.
pub(crate) struct Search<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    home: SourceFile,
    name: &'a Name,
    arguments: &'a [Type],
    /// Whether a visible instance could apply, in which case only the first stage is searched.
    is_found: bool,
}

impl<'a> Search<'a> {
    /// `None` if all the instances that could apply are visible.
    pub(crate) fn new(
        db: &'a dyn Db,
        module: SourceFile,
        (home, name): (SourceFile, &'a Name),
        arguments: &'a [Type],
    ) -> Option<Self> {
        // An installed package adds no instance of a bundled class at a bare type variable, so
        // search only at concrete types.
        let is_installed =
            |ty: &Type| ty.as_data().is_some_and(|(id, _)| id.file(db).is_installed(db));
        let is_concrete = |ty: &Type| ty.spine().0.as_variable().is_none() && !ty.contains_error();
        let is_open = home.is_installed(db)
            || (home.is_bundled(db)
                && !module.is_bundled(db)
                && (arguments.last().is_some_and(is_concrete)
                    || arguments.iter().any(is_installed)));
        is_open.then_some(Search { db, module, home, name, arguments, is_found: false })
    }

    /// What is found `among` the modules of the first stage that has anything. Also whether a module
    /// that might have had more could not be read.
    pub(crate) fn find<T>(&self, among: impl Fn(&[SourceFile]) -> Vec<T>) -> (Vec<T>, bool) {
        let (db, types) = (self.db, self.type_constructors());
        let items =
            || types.iter().map(|id| (id.file(db), id.name(db))).chain([(self.home, self.name)]);
        let homes = items().filter_map(|(home, _)| match home.is_source(db) {
            true => hir::built_interface(db, home),
            false => Some(home),
        });
        let homes = Holders { files: homes.collect(), is_partial: false };
        // No package has an instance for a type of the project.
        let is_of_project =
            |ty: &Type| ty.as_data().is_some_and(|(id, _)| id.file(db).is_source(db));
        let may_be_installed = !self.arguments.iter().all(is_of_project);
        let bundled = items().rev().filter(|(home, _)| may_be_installed && home.is_bundled(db));
        let real =
            bundled.map(|(home, name)| hir::real_definers(db, self.module, home, name.clone()));
        let has_data = self.arguments.iter().any(|ty| ty.spine().0.as_variable().is_none());
        let orphans = std::iter::once_with(|| hir::orphan_modules(db, self.module));
        let later = real.chain(orphans.take(usize::from(may_be_installed && has_data)));
        let (mut found, mut searched, mut is_partial) = (Vec::new(), IndexSet::new(), false);
        for stage in [&homes].into_iter().chain(later) {
            let files = stage.files.iter().copied().filter(|file| searched.insert(*file));
            found = among(&files.collect::<Vec<_>>());
            is_partial |= stage.is_partial;
            tracing::trace!(name = %self.name, modules = stage.files.len(), found = found.len(), "searched");
            if self.is_found || !found.is_empty() {
                break;
            }
        }
        (found, is_partial)
    }

    fn type_constructors(&self) -> IndexSet<TypeId> {
        let (mut found, mut pending) = (IndexSet::new(), Vec::from_iter(self.arguments));
        while let Some(ty) = pending.pop() {
            found.extend(ty.as_data().map(|(id, _)| id));
            ty.kind().for_each_child(|child| pending.push(child));
        }
        found
    }
}

/// An instance that could apply, if metas are solved to suit it.
pub(crate) struct Candidate {
    pub(crate) instance: InstanceId,
    /// The arguments that are metas, where the instance wants a particular type. Unless there are
    /// none, only the spelling of its head has been looked at.
    pub(crate) undecided: Vec<usize>,
}

/// The instances beyond the visible ones that could apply to the arguments, and whether there may
/// be more. Those of a bundled class count only if no visible one could apply, as the real packages
/// repeat the bundled instances.
pub(crate) fn instances(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    arguments: &[Type],
) -> (Vec<Candidate>, bool) {
    let search = Search::new(db, module, (class.file(db), class.name(db)), arguments);
    let Some(search) = search.filter(|_| builtin_class(db, class).is_none()) else {
        return (Vec::new(), false);
    };
    let could_apply = |id: &InstanceId| {
        hir::instance(db, *id).class == Some(class)
            && could_match(&instance_head(db, *id).arguments, arguments, &is_meta)
    };
    let is_found = hir::instances_of(db, module, class).iter().any(could_apply);
    if is_found && class.file(db).is_bundled(db) {
        return (Vec::new(), false);
    }
    let decided = |instance| Candidate { instance, undecided: Vec::new() };
    let fits =
        |candidate: &Candidate| !candidate.undecided.is_empty() || could_apply(&candidate.instance);
    let alike = |file: SourceFile| -> Vec<_> {
        match file.is_bundled(db) {
            true => hir::instances_of(db, file, class).iter().copied().map(decided).collect(),
            false => {
                let outlines = hir::instance_outlines(db, file, class).iter();
                outlines.filter_map(|outline| by_spelling(db, outline, arguments)).collect()
            }
        }
    };
    // A head that is spelled differently may still match through a type synonym, so it has to be
    // resolved.
    let outlines = |file: &SourceFile| hir::instance_outlines(db, *file, class).iter();
    let is_unsure = |outline: &&Outline| {
        let mut pairs = outline.heads.iter().zip(arguments);
        pairs.all(|(head, ty)| head.is_none() || ty.spine().0.as_variable().is_none_or(is_meta))
    };
    Search { is_found, ..search }.find(|files| {
        let found: Vec<_> = files.iter().copied().flat_map(alike).filter(fits).collect();
        if is_found || !found.is_empty() {
            return found;
        }
        let unsure = files.iter().flat_map(outlines).filter(is_unsure);
        unsure.map(|outline| decided(outline.instance)).filter(fits).collect()
    })
}

fn is_meta(variable: &TypeVariable) -> bool {
    matches!(variable.flavor, Flavor::Meta(_))
}

fn by_spelling(db: &dyn Db, outline: &Outline, arguments: &[Type]) -> Option<Candidate> {
    let mut undecided = Vec::new();
    for (position, (head, argument)) in outline.heads.iter().zip(arguments).enumerate() {
        let (Some(head), argument) = (head, argument.spine().0) else { continue };
        match (argument.as_data(), argument.as_variable()) {
            (Some((id, _)), _) if id.name(db) != head => return None,
            (_, Some(variable)) if is_meta(variable) => undecided.push(position),
            (_, Some(_)) => return None,
            _ => {}
        }
    }
    Some(Candidate { instance: outline.instance, undecided })
}

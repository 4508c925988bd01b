//! What each function's proof takes on trust, read off the warrants of its hypotheses.

use hir::{Db, SourceFile, ValueId, ValueKind};
use indexmap::{IndexMap, IndexSet};
use refine::Warrant;
use rustc_hash::FxHashMap;

use super::entries::{self, Entry};
use super::kind::Library;

/// Each entry that the module's functions rest on, with the names of those functions in source order.
pub(super) fn users(
    db: &dyn Db,
    module: SourceFile,
    library: Library,
) -> IndexMap<Entry, IndexSet<String>> {
    let mut proofs = Proofs { db, library, known: FxHashMap::default() };
    let mut users: IndexMap<Entry, IndexSet<String>> = IndexMap::new();
    let is_proved = |value: &&ValueId| value.has_body(db) && !spec::flags(db, **value).ignore;
    let functions = hir::values(db, module).iter().chain(hir::matchers(db, module));
    let is_relation = |value: &&ValueId| match value.kind(db) {
        ValueKind::Claim(id) => id.keyword(db) == hir::Keyword::Relational,
        _ => false,
    };
    let members = refine::units(db, module).iter().flat_map(|unit| unit.members(db));
    for &value in functions.filter(is_proved).chain(members.filter(is_relation)) {
        let (mut reached, mut next) = (IndexSet::from([value]), 0);
        while let Some(&prover) = reached.get_index(next) {
            next += 1;
            let proof = proofs.of(prover);
            reached.extend(&proof.provers);
            for entry in proof.entries.iter().filter(|entry| !entry.is_promise_of(value)) {
                users.entry(entry.clone()).or_default().insert(value.name(db).to_string());
            }
        }
    }
    users
}

#[derive(Default)]
pub(super) struct Proof {
    pub(super) entries: Vec<Entry>,
    /// The other proofs that it uses.
    pub(super) provers: Vec<ValueId>,
}

struct Proofs<'db> {
    db: &'db dyn Db,
    library: Library,
    known: FxHashMap<ValueId, Proof>,
}

impl Proofs<'_> {
    fn of(&mut self, value: ValueId) -> &Proof {
        let (db, library) = (self.db, self.library);
        self.known.entry(value).or_insert_with(|| proof(db, value, library))
    }
}

pub(super) fn proof(db: &dyn Db, value: ValueId, library: Library) -> Proof {
    let module = value.file(db);
    // Nothing is proved of an ignored body, so no proof rests on what it uses.
    let Some(unit) = refine::unit_of(db, value).filter(|_| !spec::flags(db, value).ignore) else {
        return Proof::default();
    };
    let mut proof = Proof { entries: entries::of_options(db, module), provers: Vec::new() };
    let locals = hir::local_annotations(db, value).iter().map(|(_, id)| *id);
    let mut annotations: Vec<_> = locals.collect();
    if !matches!(value.kind(db), ValueKind::Claim(_)) {
        let flags =
            spec::value_annotations(db, module, value).all(hir::Keyword::Flag(hir::Flag::Lazy));
        annotations.extend(flags);
    }
    let warrants = refine::unit_constraints(db, unit).warrants.iter();
    for (_, warrant) in warrants.filter(|(member, _)| *member == value) {
        if let Warrant::Escape(escape, location) = *warrant {
            proof.entries.push(entries::of_escape(db, value, escape, location));
        }
        proof.entries.extend(match warrant {
            Warrant::Signature(used) => entries::of_package(db, module, used.file(db)),
            Warrant::Instance(instance) => entries::of_package(db, module, instance.file(db)),
            _ => None,
        });
        annotations.extend(warrant.annotations(db, module));
        proof.provers.extend(warrant.provers(db, module));
    }
    let is_wanted = |file: SourceFile| library == Library::Listed || !file.is_trusted(db);
    annotations.retain(|id| is_wanted(id.file(db)));
    proof.entries.extend(annotations.into_iter().filter_map(|id| entries::of_annotation(db, id)));
    proof.provers.retain(|prover| is_wanted(prover.file(db)));
    // One entry of each kind says enough of a function.
    let mut kinds = IndexSet::new();
    proof.entries.retain(|entry| {
        !matches!(entry.about, entries::About::Inside(_, None)) || kinds.insert(entry.kind)
    });
    proof
}

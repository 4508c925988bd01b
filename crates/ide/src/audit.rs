//! The trusted base: what a module's proofs take on faith, and whether running it bears that out.

mod assumption;
mod entries;
mod finding;
mod kind;
mod propagation;
mod reliance;
mod testing;

use std::cell::RefCell;
use std::path::Path;

use rustc_hash::FxHashMap;

pub use self::assumption::Assumption;
pub use self::finding::Finding;
pub use self::kind::{Kind, Library};
pub(crate) use self::propagation::sees_assumption;
use crate::interruption::{catch, isolate};
use crate::{Analysis, Interruption, Span};

/// Something that is trusted rather than proved.
#[derive(Clone, Debug)]
pub struct Trusted {
    /// The function, type or option. For `undefined` and its like, the function that they are in.
    pub name: String,
    pub kind: Kind,
    /// It is in another file if the entry is imported.
    pub span: Span,
    /// The functions of the audited module whose proofs rest on it, in source order.
    pub used_by: Vec<String>,
}

/// Audits several modules, and tests an entry that they share only once.
pub struct Auditor<'a> {
    analysis: &'a Analysis,
    library: Library,
    tester: RefCell<testing::Tester<'a>>,
    findings: FxHashMap<(hir::FileRange, Kind), Finding>,
}

impl Auditor<'_> {
    pub fn audit(&mut self, path: &Path) -> Result<Vec<(Trusted, Finding)>, Interruption> {
        catch(|| {
            let entries = self.analysis.entries(path, self.library).into_iter();
            entries.map(|(trusted, entry)| (trusted, self.finding(&entry))).collect()
        })
    }

    fn finding(&mut self, entry: &entries::Entry) -> Finding {
        let crashed =
            |panic| Finding::Untestable { reason: Interruption::Panicked(panic).to_string() };
        let test = || isolate(|| self.tester.borrow_mut().test(entry)).unwrap_or_else(crashed);
        self.findings.entry((entry.place, entry.kind)).or_insert_with(test).clone()
    }
}

impl Analysis {
    /// A module's own entries in source order, then the imported ones that it rests on. This runs
    /// nothing.
    pub fn trusted_base(&self, path: &Path) -> Result<Vec<Trusted>, Interruption> {
        catch(|| {
            self.entries(path, Library::LeftOut).into_iter().map(|(trusted, _)| trusted).collect()
        })
    }

    /// The trusted base, with each entry tested by running it.
    pub fn audit(&self, path: &Path) -> Result<Vec<(Trusted, Finding)>, Interruption> {
        self.auditor(Library::LeftOut).audit(path)
    }

    pub fn auditor(&self, library: Library) -> Auditor<'_> {
        let tester = RefCell::new(testing::Tester::new(&self.db));
        Auditor { analysis: self, library, tester, findings: FxHashMap::default() }
    }

    /// Whether the module has errors in its code or annotations, or its source is in doubt, which may hide entries.
    pub fn is_ill_formed(&self, path: &Path) -> Result<bool, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let in_code = types::module_problems(db, module);
            let all = hir::problems(db, module).iter().chain(spec::problems(db, module).iter());
            !hir::doubts(db, module).is_empty()
                || all.chain(&in_code).any(|problem| problem.kind.is_error())
        })
    }

    fn entries(&self, path: &Path, library: Library) -> Vec<(Trusted, entries::Entry)> {
        let (db, module) = (&self.db, self.module(path));
        let mut users = reliance::users(db, module, library);
        entries::declared(db, module)
            .into_iter()
            .for_each(|entry| _ = users.entry(entry).or_default());
        users.sort_by_cached_key(|entry, _| {
            (
                entry.module != module,
                hir::module_name(db, entry.module).clone(),
                entry.place.range.start(),
            )
        });
        let describe = |(entry, used_by): (entries::Entry, indexmap::IndexSet<String>)| {
            let (name, span, used_by) =
                (entry.name.clone(), self.span(entry.place), used_by.into_iter().collect());
            (Trusted { name, kind: entry.kind, span, used_by }, entry)
        };
        users.into_iter().map(describe).collect()
    }
}

//! Tries to refute an entry by running it.

use eval::{Aim, Budget, Experiment, Machine, Model, Verdict};
use hir::{Db, SourceFile, ValueId};
use rustc_hash::FxHashMap;
use spec::{RefinementType, Status};

use super::entries::{About, Entry};
use super::finding::Finding;
use super::kind::Kind;
use crate::confirm::failing_call;

const BUDGET: Budget = Budget { inputs: 1_000, steps: 2_000_000 };

/// An entry is run as its own module sees things.
pub(super) struct Tester<'db> {
    db: &'db dyn Db,
    machines: FxHashMap<SourceFile, Option<Machine<'db>>>,
}

impl<'db> Tester<'db> {
    pub(super) fn new(db: &'db dyn Db) -> Tester<'db> {
        Tester { db, machines: FxHashMap::default() }
    }

    pub(super) fn test(&mut self, entry: &Entry) -> Finding {
        match self.verdict(entry).unwrap_or(Verdict::Untestable("its annotation has errors")) {
            Verdict::Failed(found) | Verdict::Latent(found) => {
                Finding::Refuted(failing_call(found))
            }
            Verdict::Passed(inputs) => Finding::Tested { inputs },
            Verdict::Untestable(reason) => Finding::Untestable { reason: reason.to_owned() },
        }
    }

    fn verdict(&mut self, entry: &Entry) -> Option<Verdict> {
        let (db, module) = (self.db, entry.module);
        let machine =
            self.machines.entry(module).or_insert_with(|| Machine::new(db, module)).as_mut()?;
        let mut refute = |function, ty: &RefinementType, aim: &Aim| {
            machine.refute(&Experiment { function, ty, aim, model: Model::default() }, BUDGET)
        };
        Some(Verdict::Untestable(match (entry.kind, entry.about) {
            (Kind::Assume | Kind::Ignore | Kind::Fail, About::Value(value)) => {
                // The body of an assumed function is still checked not to crash, unless it is ignored.
                let is_checked = entry.kind == Kind::Assume && !spec::flags(db, value).ignore;
                let aim = if is_checked { Aim::Promise } else { Aim::PromiseOrCrash };
                return Some(refute(value, &trusted_type(db, module, value)?, &aim));
            }
            (Kind::Assume, About::Inside(owner, Some(source))) => {
                let body = types::body(db, owner)?;
                let local = *body.source_locals.get(&source)?;
                let aim = Aim::Local(owner, local);
                return Some(refute(owner, &trusted_type(db, module, owner)?, &aim));
            }
            (Kind::Define, About::Value(value)) => {
                return Some(machine.refute_definition(value, entry.location, BUDGET));
            }
            (Kind::Invariant, About::Type(id)) => {
                let mut all = spec::invariants(db, module, id).iter();
                let invariant = all.find(|invariant| {
                    hir::Item::Annotation(invariant.annotation).name() == entry.location
                })?;
                return Some(Machine::new(db, module)?.refute_invariant(invariant, BUDGET));
            }
            (Kind::Lazy, About::Inside(_, None)) => {
                "no run can show that only a finite part of an endless value is asked for"
            }
            (Kind::Lazy, _) => "no run can show that a function never ends",
            (Kind::Undefined, _) => "it stands for code that is not there",
            (Kind::Admit, _) => "it stands for a proof that is not there",
            (Kind::Splice, _) => "a splice is not run",
            (Kind::Package, _) => "its functions are trusted to be total",
            (Kind::Laws, _) => "the laws of an instance are not tested",
            (Kind::Option, _) => "it turns off a check",
            (Kind::Assume, About::Module) => "a relation between two calls is not tested",
            (Kind::Measure, _) => "it has no equations to run",
            _ => "it is about a type, and has no code to run",
        }))
    }
}

fn trusted_type(db: &dyn Db, module: SourceFile, value: ValueId) -> Option<RefinementType> {
    let signature = spec::signature(db, module, value);
    match signature.status {
        Status::Broken => None,
        Status::Absent => Some(refine::checked_type(db, value)),
        Status::Checked | Status::Assumed => Some(signature.ty.clone()),
    }
}

//! Bidirectional constraint generation for the members of a unit.
//!
//! Each expression is either checked against a refinement type or synthesised as a [`Value`]. What
//! is known of a value is assumed when it is made, and stays in scope for the rest of its block.

mod classes;
mod facts;
mod laziness;
mod library;
mod machine;
mod termination;
pub(crate) mod top_level;
mod typing;

use std::rc::Rc;

use hir::{Db, SourceFile, ValueId};
use logic::Variable;
use rustc_hash::FxHashMap;
use types::{Body, LocalId};

use self::classes::recheck::Recheck;
use self::laziness::forcing::Evaluation;
use self::termination::Activation;
use self::typing::binding::Bound;
use self::typing::definition::{Definition, DefinitionId};
use self::typing::specialize::Specialization;
use crate::builder::Builder;
use crate::circularity::admits;
use crate::topics::Topics;
use crate::{Unit, UnitConstraints, Warrant};

#[salsa::tracked(lru = 4096)]
pub fn unit_constraints(db: &dyn Db, unit: Unit) -> UnitConstraints {
    let _span = tracing::debug_span!("constraints", unit = %unit.members(db)[0].name(db)).entered();
    if let Some(refusal) = crate::import_cycles::refusal(db, unit) {
        return refusal;
    }
    top_level::member::generate(db, unit, UnitConstraints::default(), &|warrant| {
        admits(db, unit, warrant)
    })
}

/// The warrants that the unit would use if no fact were withheld from it.
pub(crate) fn unrestricted_warrants(db: &dyn Db, unit: Unit) -> Vec<(ValueId, Warrant)> {
    top_level::member::generate(db, unit, UnitConstraints::default(), &|_| true).warrants
}

struct Generator<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    builder: Builder,
    output: UnitConstraints,
    frame: Frame<'db>,
    locals: FxHashMap<(ValueId, LocalId), Bound>,
    members: FxHashMap<ValueId, DefinitionId>,
    definitions: Vec<Definition<'db>>,
    /// The local definitions in scope, whose bodies are checked once all of their uses are seen.
    pending: Vec<DefinitionId>,
    /// The recursive definitions whose bodies are being checked.
    activations: Vec<Activation>,
    evaluation: Evaluation,
    /// How many bindings have been made to wait for their uses.
    postponements: usize,
    /// The postponed bindings that have been bound on this path.
    demanded: Vec<laziness::demand::Demanded>,
    /// The entries of the local recursive groups whose bodies are being checked.
    entered: Vec<Rc<facts::entry::Entry>>,
    /// Set while the fields of a record are assumed, so that a recursive one is opened only once.
    is_opening_record: bool,
    topics: Topics,
    has_machine_numbers: bool,
    operations: machine::Operations,
    /// Under `--machine-numbers`, the parameters and their fields whose sizes are trusted to fit.
    given_values: rustc_hash::FxHashSet<logic::Term>,
    aliases: facts::learning::Aliases,
    streams: library::streams::Streams,
    tables: library::tables::Tables,
    suffixes: library::order::Suffixes,
    /// The constant amounts that numbers have been shifted by.
    shifts: indexmap::IndexSet<u32>,
    unfolding: facts::unfolding::Unfolding,
    /// Set while a callee is checked again, at the instances of one call.
    recheck: Option<Recheck>,
    real_sorts: Vec<Variable>,
    /// The conjuncts of the specifications in use, as templates for inference.
    qualifiers: indexmap::IndexSet<logic::Qualifier>,
    /// Whether a recursive function or an abstract refinement is inferred.
    infers_invariants: bool,
}

/// The code that is being checked.
#[derive(Clone)]
struct Frame<'db> {
    owner: ValueId,
    body: &'db Body,
    specialization: Rc<Specialization>,
}

impl Generator<'_> {
    /// Runs `generate` and returns its constraints instead of adding them.
    fn capture<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> (crate::builder::Steps, T) {
        let demanded = self.demanded.len();
        self.builder.begin();
        let result = generate(self);
        self.release(demanded);
        (self.builder.end(), result)
    }

    /// The same for constraints that go in a slot, where nothing that was learned since is in scope.
    fn capture_for_slot<T>(
        &mut self,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> (crate::builder::Steps, T) {
        let (demanded, open) = (self.demanded.len(), self.builder.leave());
        let result = generate(self);
        self.release(demanded);
        (self.builder.come_back(open), result)
    }

    /// Runs `generate`, whose variables and facts end with it.
    fn scope(&mut self, generate: impl FnOnce(&mut Self)) {
        let (steps, ()) = self.capture(generate);
        self.builder.add_scope(steps);
    }

    /// Those of the module that the code is from.
    fn options(&self) -> &hir::Options {
        hir::options(self.db, self.frame.owner.file(self.db))
    }

    fn checks_totality(&self) -> bool {
        self.options().totality
    }

    /// Whether a call must keep the term that it stands for, which rules that rewrite it would lose.
    fn needs_terms(&self) -> bool {
        self.topics.terms && self.is_higher_order()
    }

    /// Whether lambdas are terms of the logic, rather than unknown functions.
    fn is_higher_order(&self) -> bool {
        let options = hir::options(self.db, self.module);
        options.higher_order || options.ple || options.ple_local
    }
}

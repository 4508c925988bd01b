//! Bidirectional constraint generation for the members of a unit.
//!
//! An expression is either checked against a refinement type (Γ ⊢ e ⇐ T, `check`) or synthesised as
//! a `Value` (Γ ⊢ e ⇒ T, `synthesize`). What is known of a value is assumed when it is made, and stays
//! in scope for the rest of its block. Generation starts in `top_level/member.rs`.
//!
//! | Folder | Holds |
//! | --- | --- |
//! | `state` | The parts of the `Generator`, such as the environment and the definitions |
//! | `top_level` | A unit's functions, and the claims of its annotations |
//! | `typing` | The rules of the type system |
//! | `laziness` | When the facts of a value may be used, and where a lazy binding is checked |
//! | `classes` | Dictionaries, and derived instances |
//! | `facts` | What tests, earlier calls and the bodies of callees add to the declared types |
//! | `library` | Rules for single functions, such as `all`, `foldr` and `.&.` |
//! | `machine` | Overflow and rounding, under `--machine-numbers` |
//!
//! # Rules
//!
//! The comment of each function names its rule, so a search for the name finds it.
//!
//! | Rule | Function | File |
//! | --- | --- | --- |
//! | T-Var | `local`, `global` | `typing/head.rs` |
//! | T-Con | `constructor_type`, `literal` | `typing/head.rs`, `typing/literal.rs` |
//! | T-App | `call`, `apply` | `typing/application.rs`, `typing/parameters.rs` |
//! | T-Lam | `check`, `bind_parameter` | `typing/expression.rs` |
//! | T-Let | `bind_now` | `typing/binding.rs` |
//! | T-Rec | `define_group`, `check_instance` | `typing/binding.rs`, `typing/definition.rs` |
//! | T-Case, T-If | `check_match` | `typing/clause.rs` |
//! | T-Alt | `check_clause`, `unfold` | `typing/clause.rs`, `typing/pattern.rs` |
//! | T-Gen (T-TAbs), T-PGen | `open_forall`, `open_predicates` | `typing/instantiate.rs` |
//! | T-Inst (T-TApp), T-PInst | `instantiate` | `typing/instantiate.rs` |
//! | Bounded refinements | `require_bounds` | `typing/instantiate.rs` |
//! | T-Sub (subsumption) | `deliver`, `subtype` | `laziness/forcing.rs`, `typing/subtype.rs` |
//! | Sub-Base | `require_conjuncts` | `typing/refinements.rs` |
//! | Sub-Fun, Sub-All | `subtype_shapes` | `typing/subtype.rs` |
//! | Sub-Data | `subtype_data`, `subtype_tuple` | `typing/subtype.rs` |
//! | Selfification (T-Self) | `name_value`, `result_of` | `typing/binding.rs`, `typing/call_terms.rs` |
//! | Embedding of the environment | `assume` | `typing/refinements.rs` |
//! | Templates (Fresh) | `template` | `typing/template.rs` |
//! | Refinement reflection | `unfold_once` | `typing/call_terms.rs` |
//! | Termination metrics | `with_decrease` | `termination.rs` |
//! | Diverging types | `diverging`, `force` | `laziness/forcing.rs` |

mod call;
mod classes;
mod facts;
mod fresh;
mod laziness;
mod library;
mod machine;
mod numbers;
mod obligations;
mod state;
mod termination;
pub(crate) mod top_level;
mod typing;
mod value;

use hir::{Db, SourceFile};

use self::state::definitions::Definitions;
use self::state::entries::Entries;
use self::state::evaluation::Evaluation;
use self::state::frame::Frame;
use self::state::inference::Inference;
use self::state::knowledge::Knowledge;
use self::state::locals::Locals;
use self::state::machine::Machine;
use self::state::recheck::Recheck;
use self::state::recursion::Recursion;
use self::state::report::Report;
use self::state::unfolding::Unfolding;
use crate::Unit;
use crate::builder::{Builder, Steps};
use crate::topics::Topics;

/// The parts that the rules share. A rule that needs few of them is a function that takes just
/// those, and the others are methods. `docs/soundness.md` says how long each part lives.
struct Generator<'db> {
    db: &'db dyn Db,
    /// The module of the unit, whose annotations and instances are in force.
    module: SourceFile,
    topics: Topics,
    builder: Builder,
    report: Report,
    inference: Inference,
    frame: Frame<'db>,
    locals: Locals,
    definitions: Definitions<'db>,
    recursion: Recursion,
    entries: Entries,
    evaluation: Evaluation,
    knowledge: Knowledge,
    machine: Machine,
    unfolding: Unfolding,
    /// Set while a callee is checked again, at the instances of one call.
    recheck: Option<Recheck>,
    /// Set while the fields of a record are assumed, so that a recursive one is opened only once.
    is_opening_record: bool,
    /// Set once a bound is assumed that holds only of the well-formed values of a type variable.
    has_bound_on_values: bool,
}

impl<'db> Generator<'db> {
    fn new(db: &'db dyn Db, unit: Unit, frame: Frame<'db>, report: Report) -> Self {
        let module = unit.module(db);
        Generator {
            db,
            module,
            topics: Topics::of(db, unit.cohort(db)),
            builder: Builder::new(frame.owner),
            report,
            inference: Inference::default(),
            frame,
            locals: Locals::default(),
            definitions: Definitions::default(),
            recursion: Recursion::default(),
            entries: Entries::default(),
            evaluation: Evaluation::default(),
            knowledge: Knowledge::default(),
            machine: Machine::new(spec::has_machine_numbers(db, module)),
            unfolding: Unfolding::default(),
            recheck: None,
            is_opening_record: false,
            has_bound_on_values: false,
        }
    }

    /// Runs `generate` and returns its constraints instead of adding them.
    fn capture<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> (Steps, T) {
        self.db.unwind_if_revision_cancelled();
        let demanded = self.locals.demanded_count();
        self.builder.begin();
        let result = generate(self);
        self.locals.release(demanded);
        (self.builder.end(), result)
    }

    /// Like `capture`, for constraints that go in an earlier slot, where the facts learned since
    /// then are not in scope.
    fn capture_for_slot<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> (Steps, T) {
        let (demanded, open) = (self.locals.demanded_count(), self.builder.leave());
        let result = generate(self);
        self.locals.release(demanded);
        (self.builder.come_back(open), result)
    }

    /// Runs `generate`, whose variables and facts end with it, as does all that it binds or learns.
    fn scope(&mut self, generate: impl FnOnce(&mut Self)) {
        let (frame, known) = (self.frame.clone(), self.knowledge.checkpoint());
        let (steps, ()) = self.capture(|this| this.lexically(generate));
        self.knowledge.rewind(known);
        self.frame = frame;
        self.builder.add_scope(steps);
    }

    /// Runs `generate`, whose locals end with it. Its facts may stay.
    fn lexically<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        let (bound, demanded) = (self.locals.mark(), self.locals.demanded_count());
        let result = generate(self);
        self.locals.release(demanded);
        self.locals.rewind(bound);
        result
    }

    /// Whether calls must keep their terms for a proof by equations. Rules that rewrite a call are
    /// then off.
    fn needs_terms(&self) -> bool {
        self.topics.terms && self.is_higher_order()
    }

    /// Whether lambdas are terms of the logic, rather than unknown functions.
    fn is_higher_order(&self) -> bool {
        let options = hir::options(self.db, self.module);
        options.higher_order || options.ple || options.ple_local
    }
}

//! Watches one place in one body while it runs: whether it is reached, and which of the calls
//! around it have to meet their callees' types.

pub(crate) mod plan;

use hir::{Location, ValueId};
use rustc_hash::FxHashMap;
use types::{Body, ExprId};

use crate::aim::Aim;
use crate::contract::id::Contract;
use crate::guard::Guard;
use crate::heap::value::Thunk;
use crate::native::arithmetic::Overflow;
use crate::program::Program;
use crate::stop::{OVERFLOW, Result, Stop};
use crate::typing::ids::{Scope, Types};
use crate::watch::plan::Plan;
use crate::world::Source;

pub(crate) struct Watch<'db> {
    plan: Plan<'db>,
    /// The contract of each watched name, in each scope.
    contracts: FxHashMap<(ExprId, Scope), Result<Contract>>,
    /// The function whose calls are logged.
    logged: Option<ValueId>,
    /// The inputs that some run has asked for. The search leaves the others empty.
    sources: Vec<Source>,
    run: Observations,
}

/// What one run has shown so far.
#[derive(Default)]
struct Observations {
    was_reached: bool,
    /// Set while code runs on behalf of a refinement, and not of the program.
    is_muted: bool,
    /// Why something went unchecked.
    doubt: Option<Stop>,
    /// The first overflow at the watched operation.
    overflow: Option<Overflow>,
    log: Vec<(Types, Vec<Thunk>)>,
    /// Computations that would make a watched call, if anything needed them.
    suspended: Vec<Thunk>,
    /// What guarded actions yielded before the place was reached.
    promised: Vec<(Guard, Thunk)>,
}

impl<'db> Watch<'db> {
    pub(crate) fn new(program: Program<'db>, aim: &Aim) -> Watch<'db> {
        Watch {
            plan: Plan::new(program, aim),
            contracts: FxHashMap::default(),
            logged: None,
            sources: Vec::new(),
            run: Observations::default(),
        }
    }

    pub(crate) fn plan(&self) -> &Plan<'db> {
        &self.plan
    }

    /// Forgets what the last run showed.
    pub(crate) fn restart(&mut self) {
        self.run = Observations::default();
    }

    pub(crate) fn is_on(&self, body: &Body) -> bool {
        self.plan.body.is_some_and(|(_, watched)| std::ptr::eq(watched, body))
    }

    /// Whether the expression is to be guarded.
    pub(crate) fn visit(&mut self, expr: ExprId) -> bool {
        self.run.was_reached |= !self.run.is_muted && self.plan.places.contains(&expr);
        self.plan.heads.contains_key(&expr)
    }

    pub(crate) fn note_suspended(&mut self, body: &Body, expr: ExprId, thunk: Thunk) {
        if self.is_on(body) && !self.run.is_muted && self.plan.around_heads.contains(&expr) {
            self.run.suspended.push(thunk);
        }
    }

    pub(crate) fn note_source(&mut self, source: Source) {
        if !self.sources.contains(&source) {
            self.sources.push(source);
        }
    }

    pub(crate) fn was_reached(&self) -> bool {
        self.run.was_reached || self.plan.places.is_empty()
    }

    pub(crate) fn was_asked_for(&self, source: Source) -> bool {
        self.sources.contains(&source)
    }

    pub(crate) fn head_contract(&self, head: ExprId, scope: Scope) -> Option<Result<Contract>> {
        self.contracts.get(&(head, scope)).cloned()
    }

    pub(crate) fn remember_contract(
        &mut self,
        head: ExprId,
        scope: Scope,
        contract: Result<Contract>,
    ) {
        self.contracts.insert((head, scope), contract);
    }

    pub(crate) fn is_muted(&self) -> bool {
        self.run.is_muted
    }

    /// Returns the previous setting.
    pub(crate) fn set_muted(&mut self, is_muted: bool) -> bool {
        std::mem::replace(&mut self.run.is_muted, is_muted)
    }

    pub(crate) fn doubt(&self) -> Option<Stop> {
        self.run.doubt.clone()
    }

    /// The first doubt of a run is the one that is reported.
    pub(crate) fn note_doubt(&mut self, stop: Stop) {
        self.run.doubt.get_or_insert(stop);
    }

    pub(crate) fn take_doubt(&mut self) -> Option<Stop> {
        self.run.doubt.take()
    }

    pub(crate) fn restore_doubt(&mut self, doubt: Option<Stop>) {
        self.run.doubt = doubt;
    }

    pub(crate) fn overflow(&self) -> Option<Overflow> {
        self.run.overflow
    }

    /// An overflow in code that a refinement calls stops the run, as the logic is exact.
    pub(crate) fn note_overflow(&mut self, overflow: Overflow, location: Location) -> Result<()> {
        if self.run.is_muted {
            return Err(OVERFLOW);
        }
        if self.plan.overflow_site == Some(location) {
            self.run.overflow.get_or_insert(overflow);
        }
        Ok(())
    }

    pub(crate) fn log_calls_of(&mut self, function: Option<ValueId>) {
        self.logged = function;
    }

    pub(crate) fn logs(&self, function: ValueId) -> bool {
        self.logged == Some(function)
    }

    pub(crate) fn log_call(&mut self, types: Types, arguments: Vec<Thunk>) {
        self.run.log.push((types, arguments));
    }

    pub(crate) fn take_log(&mut self) -> Vec<(Types, Vec<Thunk>)> {
        std::mem::take(&mut self.run.log)
    }

    pub(crate) fn pop_suspended(&mut self) -> Option<Thunk> {
        self.run.suspended.pop()
    }

    pub(crate) fn note_promised(&mut self, guard: Guard, yielded: Thunk) {
        self.run.promised.push((guard, yielded));
    }

    pub(crate) fn take_promised(&mut self) -> Vec<(Guard, Thunk)> {
        std::mem::take(&mut self.run.promised)
    }
}

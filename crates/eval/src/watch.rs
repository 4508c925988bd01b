//! Watches one place in one body while it runs: whether it is reached, and which of the calls
//! around it have to meet their callees' types.

use hir::{Definition, Location, Name, ValueId, ValueKind};
use logic::Operator;
use rustc_hash::{FxHashMap, FxHashSet};
use spec::{RefinementType, Shape};
use types::{Body, ExprId, ExprKind, LocalId};

use crate::contract::Contract;
use crate::guard::{Callee, Duty, Guard};
use crate::heap::Thunk;
use crate::machine::{Machine, Result, Stop};
use crate::run::Aim;
use crate::typing::{Scope, Types};
use crate::world::Source;

/// A place where something was not proved.
#[derive(Clone, Debug)]
pub struct Site {
    /// The top-level binding that it is in.
    pub function: ValueId,
    pub location: Location,
    /// Where the conjunct that has to hold there is written.
    pub demanded_by: Option<Location>,
}

#[derive(Default)]
pub(crate) struct Watch<'db> {
    pub(crate) body: Option<(ValueId, &'db Body)>,
    pub(crate) demanded_by: Option<Location>,
    /// The expressions that stand for the place.
    places: FxHashSet<ExprId>,
    /// From the root of the body to the first of them.
    pub(crate) path: Vec<ExprId>,
    /// The names, with their type arguments, whose calls are checked, and what is checked of them.
    pub(crate) heads: FxHashMap<ExprId, Duty>,
    /// The expressions that such a call is part of.
    around_heads: FxHashSet<ExprId>,
    /// Whether the conjunct may be one of the subject's own type: of its result, and of the
    /// functions that it is given.
    pub(crate) checks_result: bool,
    pub(crate) checks_inputs: bool,
    /// Set when every call is checked. A run then counts even if some of them could not be.
    pub(crate) checks_all_calls: bool,
    pub(crate) needs_exact_reals: bool,
    /// The operation whose overflow is looked for.
    pub(crate) overflow_site: Option<Location>,
    pub(crate) contracts: FxHashMap<(ExprId, Scope), Result<Contract>>,
    /// The function whose calls are logged.
    pub(crate) logged: Option<ValueId>,
    /// The inputs that some run has asked for. The search leaves the others empty.
    pub(crate) sources: Vec<Source>,
    pub(crate) run: Observations,
}

/// What one run has shown so far.
#[derive(Default)]
pub(crate) struct Observations {
    was_reached: bool,
    /// Set while code runs on behalf of a refinement, and not of the program.
    pub(crate) is_muted: bool,
    /// Why something went unchecked.
    pub(crate) doubt: Option<Stop>,
    /// The first overflow at the watched operation.
    pub(crate) overflow: Option<crate::overflow::Overflow>,
    pub(crate) log: Vec<(Types, Vec<Thunk>)>,
    /// Computations that would make a watched call, if anything needed them.
    pub(crate) suspended: Vec<Thunk>,
    /// What guarded actions yielded before the place was reached.
    pub(crate) promised: Vec<(Guard, Thunk)>,
}

impl Watch<'_> {
    pub(crate) fn is_on(&self, body: &Body) -> bool {
        self.body.is_some_and(|(_, own)| std::ptr::eq(own, body))
    }

    /// Whether the expression is to be guarded.
    pub(crate) fn visit(&mut self, expr: ExprId) -> bool {
        self.run.was_reached |= !self.run.is_muted && self.places.contains(&expr);
        self.heads.contains_key(&expr)
    }

    pub(crate) fn note_suspended(&mut self, body: &Body, expr: ExprId, thunk: Thunk) {
        if self.is_on(body) && !self.run.is_muted && self.around_heads.contains(&expr) {
            self.run.suspended.push(thunk);
        }
    }

    pub(crate) fn note_source(&mut self, source: Source) {
        if !self.sources.contains(&source) {
            self.sources.push(source);
        }
    }

    pub(crate) fn was_reached(&self) -> bool {
        self.run.was_reached || self.places.is_empty()
    }
}

impl<'db> Machine<'db> {
    pub(crate) fn watch(&mut self, aim: &Aim) {
        let checks_result = matches!(aim, Aim::Promise | Aim::PromiseOrCrash);
        let needs_exact_reals = matches!(aim, Aim::Anything(_));
        self.watch = Watch { checks_result, needs_exact_reals, ..Watch::default() };
        if let Aim::Overflow(site) = aim {
            self.watch.overflow_site = Some(site.demanded_by.unwrap_or(site.location));
        }
        let site = aim.site();
        let owner = match aim {
            Aim::Local(owner, _) | Aim::Anything(owner) => Some(*owner),
            _ => site.map(|site| site.function),
        };
        self.watch.body = owner.and_then(|owner| Some((owner, types::body(self.db, owner)?)));
        self.watch.demanded_by = site.and_then(|site| site.demanded_by);
        let Some((owner, body)) = self.watch.body else { return };
        let mut path = Vec::new();
        if let Some(site) = site {
            self.find_places(body, site.location, &mut vec![body.root], &mut path);
        }
        match aim {
            Aim::Local(_, local) => self.watch_results(body, &|own| own == *local),
            Aim::Result(site, name) => {
                if name != owner.name(self.db) {
                    self.watch_results(body, &|own| body[own].name.as_ref() == Some(name));
                }
                self.watch.checks_result =
                    self.watch.heads.is_empty() && site.demanded_by.is_some();
                self.watch_passed_on(body, site, &path);
            }
            Aim::Argument(site, callee) => self.watch_arguments(body, site, callee.as_ref(), &path),
            Aim::Anything(_) => self.watch_all_calls(body),
            Aim::Overflow(_) => {
                self.watch.places.clear();
                (self.watch.checks_result, self.watch.demanded_by) = (true, None);
            }
            Aim::Match(_) | Aim::Promise | Aim::PromiseOrCrash => {}
        }
        self.watch.path = path;
    }

    /// `found` is the path from the root to the first place.
    fn find_places(
        &mut self,
        body: &Body,
        location: Location,
        path: &mut Vec<ExprId>,
        found: &mut Vec<ExprId>,
    ) {
        let Some(&expr) = path.last() else { return };
        if body[expr].location == location && self.watch.places.insert(expr) && found.is_empty() {
            found.clone_from(path);
        }
        body.for_each_child(expr, |child| {
            path.push(child);
            self.find_places(body, location, path, found);
            path.pop();
        });
    }

    fn watch_results(&mut self, body: &Body, is_wanted: &dyn Fn(LocalId) -> bool) {
        let is_use = |this: &Self, expr: ExprId| {
            matches!(body[name_of(body, expr)].kind, ExprKind::Local(local) if is_wanted(local))
                && this.declared(expr).is_some()
        };
        self.find_heads(body, body.root, Duty::Result, &is_use);
    }

    /// In `div total <$> count`, what `div` demands shows as a fault of the result.
    fn watch_passed_on(&mut self, body: &Body, site: &Site, path: &[ExprId]) {
        let own = &spec::signature(self.db, self.module, site.function).ty;
        let Some(origin) = site.demanded_by.filter(|origin| !has_origin(own, *origin)) else {
            return;
        };
        let demands = |this: &Self, expr: ExprId| {
            let parameters = this.declared(expr).map(|(_, ty)| unquantified(ty).split_function().0);
            parameters.is_some_and(|all| all.iter().any(|(_, ty)| has_origin(ty, origin)))
        };
        if let Some(&place) = path.last().filter(|_| self.watch.heads.is_empty()) {
            self.find_heads(body, place, Duty::Arguments, &demands);
        }
    }

    fn watch_all_calls(&mut self, body: &Body) {
        let watch = &mut self.watch;
        (watch.checks_result, watch.checks_inputs, watch.checks_all_calls) = (true, true, true);
        let is_refined = |this: &Self, expr: ExprId| {
            let parameters = this.declared(expr).map(|(_, ty)| unquantified(ty).split_function().0);
            parameters.is_some_and(|all| all.iter().any(|(_, ty)| demands_something(ty)))
        };
        self.find_heads(body, body.root, Duty::Arguments, &is_refined);
    }

    /// The conjunct is the named callee's, or else it reaches the argument through type variables,
    /// from another call or from the function's own type.
    fn watch_arguments(
        &mut self,
        body: &Body,
        site: &Site,
        callee: Option<&Name>,
        path: &[ExprId],
    ) {
        let demands = |this: &Self, expr: ExprId| {
            let declared = this.declared(expr).zip(site.demanded_by);
            declared.is_some_and(|((_, ty), origin)| has_origin(ty, origin))
        };
        let is_callee = |this: &Self, expr: ExprId| {
            let is_method = matches!(body[name_of(body, expr)].kind,
                ExprKind::Global(it) if matches!(it.kind(this.db), ValueKind::Method(_)));
            this.declared(expr).is_some_and(|(own, _)| Some(&own.name(this.db)) == callee)
                && (is_method || site.demanded_by.is_none() || demands(this, expr))
        };
        self.find_nearest_heads(body, path, &is_callee);
        if self.watch.heads.is_empty() && site.demanded_by.is_some() {
            (self.watch.checks_result, self.watch.checks_inputs) = (true, true);
            self.find_nearest_heads(body, path, &demands);
        }
        if !self.watch.heads.is_empty() {
            // An action that is not run, as under `when`, is no step of a proof.
            let unit = types::unit_type(self.db);
            let is_action = |expr: &ExprId| {
                body[*expr].ty.split_application().is_some_and(|(_, yielded)| yielded == unit)
            };
            self.watch.around_heads =
                path.iter().copied().filter(|expr| !is_action(expr)).collect();
        }
    }

    /// Goes up from the place until it finds a wanted name.
    fn find_nearest_heads(
        &mut self,
        body: &Body,
        path: &[ExprId],
        is_wanted: &dyn Fn(&Self, ExprId) -> bool,
    ) {
        for step in path.windows(2).rev() {
            let (around, inner) = (step[0], step[1]);
            if let ExprKind::Apply(mut head, argument) = body[around].kind
                && argument == inner
            {
                let mut position = 0;
                while let ExprKind::Apply(function, _) = body[head].kind {
                    (head, position) = (function, position + 1);
                }
                if is_wanted(self, head) {
                    self.watch.heads.insert(head, Duty::Argument(position));
                    return;
                }
            }
            body.for_each_child(around, |child| {
                if child != inner {
                    self.find_heads(body, child, Duty::Arguments, is_wanted);
                }
            });
            if !self.watch.heads.is_empty() {
                return;
            }
        }
        // The place may be the call itself, as when a function is passed on.
        let innermost = path.last().copied().unwrap_or(body.root);
        self.find_heads(body, innermost, Duty::Arguments, is_wanted);
    }

    fn find_heads(
        &mut self,
        body: &Body,
        expr: ExprId,
        duty: Duty,
        is_wanted: &dyn Fn(&Self, ExprId) -> bool,
    ) {
        if is_wanted(self, expr) {
            self.watch.heads.insert(expr, duty);
        } else if name_of(body, expr) == expr {
            body.for_each_child(expr, |child| self.find_heads(body, child, duty, is_wanted));
        }
    }

    /// What a name in the watched body refers to, and the type that is declared for it.
    pub(crate) fn declared(&self, expr: ExprId) -> Option<(Callee, &'db RefinementType)> {
        let (db, module, (owner, body)) = (self.db, self.module, self.watch.body?);
        let (callee, signature) = match body[name_of(body, expr)].kind {
            ExprKind::Global(it) => {
                (Callee::Global(Definition::Value(it)), spec::signature(db, module, it))
            }
            ExprKind::Constructor(it) => (
                Callee::Global(Definition::Constructor(it)),
                spec::constructor_type(db, module, it),
            ),
            ExprKind::Local(it) => {
                (Callee::Local(body[it].name.clone()?), spec::local_signature(db, owner, it)?)
            }
            _ => return None,
        };
        Some((callee, &signature.ty))
    }

    /// Runs code that the program itself does not run. Its failures are not the program's.
    pub(crate) fn unobserved<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let was_muted = std::mem::replace(&mut self.watch.run.is_muted, true);
        let outcome = work(self);
        self.watch.run.is_muted = was_muted;
        outcome.map_err(|stop| match stop {
            Stop::Crashed(_) => Stop::Unrunnable("its specification uses a function that fails"),
            other => other,
        })
    }
}

fn unquantified(ty: &RefinementType) -> &RefinementType {
    match ty.shape() {
        Shape::Forall { body, .. } => unquantified(body),
        _ => ty,
    }
}

/// An abstract refinement demands nothing that a run can check. Checking such an argument would
/// only force what the callee may never use, as `when False` does not use its action.
fn demands_something(ty: &RefinementType) -> bool {
    let is_concrete = |conjunct: &spec::Conjunct| {
        !matches!(conjunct.term.as_apply(), Some((Operator::Predicate(_), _)))
    };
    let has_relation =
        matches!(ty.shape(), Shape::Data { predicates, .. } if !predicates.is_empty());
    !ty.is_trivial()
        && (has_relation
            || ty.conjuncts().iter().any(is_concrete)
            || ty.shape().children().any(demands_something))
}

pub(crate) fn has_origin(ty: &RefinementType, origin: Location) -> bool {
    !ty.is_trivial()
        && (ty.conjuncts().iter().any(|conjunct| conjunct.origin == Some(origin))
            || ty.shape().children().any(|child| has_origin(child, origin)))
}

/// The expression without its type arguments, if it is a name.
pub(crate) fn name_of(body: &Body, expr: ExprId) -> ExprId {
    match body[expr].kind {
        ExprKind::TypeApply(head, _)
            if matches!(
                body[head].kind,
                ExprKind::Global(_) | ExprKind::Constructor(_) | ExprKind::Local(_)
            ) =>
        {
            head
        }
        _ => expr,
    }
}

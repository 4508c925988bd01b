//! Turns an aim into the place to watch, and the calls around it whose contracts are checked.

use hir::{Definition, Location, Name, ValueId, ValueKind};
use logic::Operator;
use rustc_hash::{FxHashMap, FxHashSet};
use spec::{RefinementType, Shape};
use types::{Body, ExprId, ExprKind, LocalId};

use crate::aim::{Aim, Site};
use crate::breach::Callee;
use crate::guard::Duty;
use crate::program::Program;

/// It does not change during a search.
pub(crate) struct Plan<'db> {
    program: Program<'db>,
    pub(crate) body: Option<(ValueId, &'db Body)>,
    pub(crate) demanded_by: Option<Location>,
    /// The expressions that stand for the place.
    pub(super) places: FxHashSet<ExprId>,
    /// From the root of the body to the first of them.
    pub(crate) path: Vec<ExprId>,
    /// The names, with their type arguments, whose calls are checked, and what is checked of them.
    pub(crate) heads: FxHashMap<ExprId, Duty>,
    /// The expressions that such a call is part of.
    pub(super) around_heads: FxHashSet<ExprId>,
    /// Whether the conjunct may be one of the subject's own type: of its result, and of the
    /// functions that it is given.
    pub(crate) checks_result: bool,
    pub(crate) checks_inputs: bool,
    /// Set when every call is checked. A run then counts even if some of them could not be.
    pub(crate) checks_all_calls: bool,
    pub(crate) needs_exact_reals: bool,
    /// The operation whose overflow is looked for.
    pub(crate) overflow_site: Option<Location>,
}

impl<'db> Plan<'db> {
    pub(crate) fn new(program: Program<'db>, aim: &Aim) -> Plan<'db> {
        let checks_result = matches!(aim, Aim::Promise | Aim::PromiseOrCrash);
        let needs_exact_reals = matches!(aim, Aim::Anything(_));
        let mut plan = Plan {
            program,
            body: None,
            demanded_by: None,
            places: FxHashSet::default(),
            path: Vec::new(),
            heads: FxHashMap::default(),
            around_heads: FxHashSet::default(),
            checks_result,
            checks_inputs: false,
            checks_all_calls: false,
            needs_exact_reals,
            overflow_site: None,
        };
        plan.locate(aim);
        plan
    }

    fn locate(&mut self, aim: &Aim) {
        if let Aim::Overflow(site) = aim {
            self.overflow_site = Some(site.demanded_by.unwrap_or(site.location));
        }
        let site = aim.site();
        let owner = match aim {
            Aim::Local(owner, _) | Aim::Anything(owner) => Some(*owner),
            _ => site.map(|site| site.function),
        };
        self.body = owner.and_then(|owner| Some((owner, types::body(self.program.db, owner)?)));
        self.demanded_by = site.and_then(|site| site.demanded_by);
        let Some((owner, body)) = self.body else { return };
        let mut path = Vec::new();
        if let Some(site) = site {
            self.find_places(body, site.location, &mut vec![body.root], &mut path);
        }
        match aim {
            Aim::Local(_, local) => self.watch_results(body, &|used| used == *local),
            Aim::Result(site, name) => {
                if name != owner.name(self.program.db) {
                    self.watch_results(body, &|used| body[used].name.as_ref() == Some(name));
                }
                self.checks_result = self.heads.is_empty() && site.demanded_by.is_some();
                self.watch_passed_on(body, site, &path);
            }
            Aim::Argument(site, callee) => self.watch_arguments(body, site, callee.as_ref(), &path),
            Aim::Anything(_) => self.watch_all_calls(body),
            Aim::Overflow(_) => {
                self.places.clear();
                (self.checks_result, self.demanded_by) = (true, None);
            }
            Aim::Match(_) | Aim::Promise | Aim::PromiseOrCrash => {}
        }
        self.path = path;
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
        if body[expr].location == location && self.places.insert(expr) && found.is_empty() {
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

    /// Watches calls inside the result. In `div total <$> count`, the precondition of `div` is
    /// reported as a failure of the enclosing result.
    fn watch_passed_on(&mut self, body: &Body, site: &Site, path: &[ExprId]) {
        let declared = &spec::signature(self.program.db, self.program.module, site.function).ty;
        let Some(origin) = site.demanded_by.filter(|origin| !has_origin(declared, *origin)) else {
            return;
        };
        let demands = |this: &Self, expr: ExprId| {
            let parameters = this.declared(expr).map(|(_, ty)| unquantified(ty).split_function().0);
            parameters.is_some_and(|all| all.iter().any(|(_, ty)| has_origin(ty, origin)))
        };
        if let Some(&place) = path.last().filter(|_| self.heads.is_empty()) {
            self.find_heads(body, place, Duty::Arguments, &demands);
        }
    }

    fn watch_all_calls(&mut self, body: &Body) {
        (self.checks_result, self.checks_inputs, self.checks_all_calls) = (true, true, true);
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
                ExprKind::Global(value) if matches!(value.kind(this.program.db), ValueKind::Method(_)));
            this.declared(expr)
                .is_some_and(|(declared, _)| Some(&declared.name(this.program.db)) == callee)
                && (is_method || site.demanded_by.is_none() || demands(this, expr))
        };
        self.find_nearest_heads(body, path, &is_callee);
        if self.heads.is_empty() && site.demanded_by.is_some() {
            (self.checks_result, self.checks_inputs) = (true, true);
            self.find_nearest_heads(body, path, &demands);
        }
        if !self.heads.is_empty() {
            // An action that is never run, as in `when False (f x)`, is not a latent failure.
            let unit = types::unit_type(self.program.db);
            let is_action = |expr: &ExprId| {
                body[*expr].ty.split_application().is_some_and(|(_, yielded)| yielded == unit)
            };
            self.around_heads = path.iter().copied().filter(|expr| !is_action(expr)).collect();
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
                    self.heads.insert(head, Duty::Argument(position));
                    return;
                }
            }
            body.for_each_child(around, |child| {
                if child != inner {
                    self.find_heads(body, child, Duty::Arguments, is_wanted);
                }
            });
            if !self.heads.is_empty() {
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
            self.heads.insert(expr, duty);
        } else if name_of(body, expr) == expr {
            body.for_each_child(expr, |child| self.find_heads(body, child, duty, is_wanted));
        }
    }

    /// What a name in the watched body refers to, and the type that is declared for it.
    pub(crate) fn declared(&self, expr: ExprId) -> Option<(Callee, &'db RefinementType)> {
        let (db, module, (owner, body)) = (self.program.db, self.program.module, self.body?);
        let (callee, signature) = match body[name_of(body, expr)].kind {
            ExprKind::Global(value) => {
                (Callee::Global(Definition::Value(value)), spec::signature(db, module, value))
            }
            ExprKind::Constructor(id) => (
                Callee::Global(Definition::Constructor(id)),
                spec::constructor_type(db, module, id),
            ),
            ExprKind::Local(local) => {
                (Callee::Local(body[local].name.clone()?), spec::local_signature(db, owner, local)?)
            }
            _ => return None,
        };
        Some((callee, &signature.ty))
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

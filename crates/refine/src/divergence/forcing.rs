//! Finds whether evaluating an expression may force something that does not return.

use hir::{Db, KnownValue, ValueId};
use rustc_hash::{FxHashMap, FxHashSet};
use spec::RefinementType;
use types::{Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, PatternKind, Type};

use super::{Divergence, Treatment, avoids_failing_case, failures_in_st, treatment};
use crate::calls::{Spine, implementation};
use crate::termination::{Member, Name, is_structural};

pub(super) struct Forcing<'a> {
    db: &'a dyn Db,
    owner: ValueId,
    body: &'a Body,
    known: &'a dyn Fn(ValueId) -> Divergence,
    definitions: FxHashMap<LocalId, ExprId>,
    /// The locals that may not return, or whose calls may not.
    diverging: FxHashSet<LocalId>,
    /// An expression that is taken not to be reached.
    unreached: Option<ExprId>,
}

impl<'a> Forcing<'a> {
    pub(super) fn new(
        db: &'a dyn Db,
        owner: ValueId,
        body: &'a Body,
        known: &'a dyn Fn(ValueId) -> Divergence,
    ) -> Self {
        let (definitions, diverging) = Default::default();
        let mut this = Forcing { db, owner, body, known, definitions, diverging, unreached: None };
        body.exprs
            .values()
            .flat_map(|expr| groups(&expr.kind))
            .for_each(|group| this.define(group));
        // Definitions mostly come after those that they use, so few rounds are needed.
        let mut pending: Vec<_> =
            this.definitions.iter().map(|(local, value)| (*value, *local)).collect();
        pending.sort();
        loop {
            let count = pending.len();
            pending.retain(|&(value, local)| {
                let may_diverge = this.may_diverge(value);
                this.diverging.extend(may_diverge.then_some(local));
                !may_diverge
            });
            if pending.len() == count {
                return this;
            }
        }
    }

    fn define(&mut self, group: &BindingGroup) {
        let (db, body) = (self.db, self.body);
        let mut members = Vec::new();
        for binding in &group.bindings {
            let locals = match *binding {
                Binding::Variable { local, .. } => vec![local],
                Binding::Pattern { pattern, .. } => body.bound_locals(pattern),
            };
            for local in locals {
                self.definitions.insert(local, binding.value());
                members.push(Member { name: Name::Local(local), body, value: binding.value() });
            }
        }
        let locals = || members.iter().filter_map(|member| member.name.as_local());
        let is_lazy = || {
            spec::flags(db, self.owner).lazy
                || locals().any(|local| spec::local_flags(db, self.owner, local).lazy)
        };
        if group.is_recursive && is_lazy() && !is_structural(db, self.owner.file(db), &members) {
            // The termination of a `lazy` group is not checked, so its members may diverge.
            self.diverging.extend(locals());
        }
    }

    pub(super) fn judge(&self, expr: ExprId) -> Divergence {
        let parameters = self.body[expr].ty.split_forall().2.split_function().0;
        let is_polymorphic = !self.body[expr].ty.split_forall().0.is_empty();
        let invents_values =
            is_polymorphic && self.invents(expr, &parameters, &mut FxHashSet::default());
        Divergence::new(self.may_diverge(expr), invents_values)
    }

    /// Whether the body returns whenever it does not reach this expression.
    pub(super) fn returns_but_for(self, expr: ExprId) -> bool {
        let root = self.body.root;
        !Forcing { unreached: Some(expr), ..self }.may_diverge(root)
    }

    /// Whether the recursion is guarded, as in `ones = 1 : ones`: each use of the owner is a field
    /// of a constructor that the body returns, and that constructor does not refine its fields.
    pub(super) fn recurs_under_constructors(&self) -> bool {
        let is_owner = |expr: &&types::Expr| expr.kind == ExprKind::Global(self.owner);
        self.body.exprs.values().filter(is_owner).count()
            == self.guarded_calls(self.body.root, false)
    }

    fn guarded_calls(&self, expr: ExprId, is_field: bool) -> usize {
        let (db, body) = (self.db, self.body);
        match &body[expr].kind {
            ExprKind::Lambda(_, inner)
            | ExprKind::TypeLambda(_, inner)
            | ExprKind::Let(_, inner)
                if !is_field =>
            {
                self.guarded_calls(*inner, false)
            }
            ExprKind::Match(matching) if !is_field => {
                let alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
                alternatives.map(|alternative| self.guarded_calls(alternative.body, false)).sum()
            }
            _ => {
                let spine = Spine::of(body, expr);
                match body[spine.head].kind {
                    ExprKind::Global(callee) => usize::from(is_field && callee == self.owner),
                    ExprKind::Constructor(id) if is_lazy_and_plain(db, self.owner.file(db), id) => {
                        spine.arguments.iter().map(|field| self.guarded_calls(*field, true)).sum()
                    }
                    _ => 0,
                }
            }
        }
    }

    /// Whether evaluating the expression may not return. For a function, whether a call of it may
    /// not.
    fn may_diverge(&self, expr: ExprId) -> bool {
        if self.unreached == Some(expr) {
            return false;
        }
        let body = self.body;
        let mut forced: Vec<ExprId> =
            groups(&body[expr].kind).flat_map(|group| strict_values(body, group)).collect();
        match &body[expr].kind {
            ExprKind::Lambda(_, inner)
            | ExprKind::TypeLambda(_, inner)
            | ExprKind::Let(_, inner) => forced.push(*inner),
            ExprKind::Match(matching)
                if matching.clauses.is_empty() && is_abstract(self.db, body, matching) =>
            {
                return true;
            }
            ExprKind::Match(matching) => {
                let alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
                let dead = alternatives.filter(|alternative| {
                    alternative.guards.iter().any(|guard| self.always_fails(guard))
                });
                let bound: Vec<_> = groups(&body[expr].kind)
                    .flat_map(|group| &group.bindings)
                    .map(|binding| binding.value())
                    .chain(dead.map(|alternative| alternative.body))
                    .collect();
                body.for_each_child(expr, |child| {
                    forced.extend((!bound.contains(&child)).then_some(child))
                });
            }
            ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::Apply(..)
            | ExprKind::TypeApply(..) => {
                let spine = Spine::of(body, expr);
                match body[spine.head].kind {
                    ExprKind::Global(_) if self.of_callee(&spine).may_diverge => return true,
                    ExprKind::Local(local) if self.diverging.contains(&local) => return true,
                    ExprKind::Local(_) | ExprKind::Global(_) | ExprKind::Constructor(_) => {}
                    _ => forced.push(spine.head),
                }
                let arguments = spine.arguments.iter().enumerate();
                let mut diverging = arguments.filter(|(_, argument)| self.may_diverge(**argument));
                if diverging
                    .any(|(position, _)| self.treatment(&spine, position) != Treatment::Lazy)
                {
                    return true;
                }
            }
            ExprKind::Constructor(_)
            | ExprKind::Literal(_)
            | ExprKind::List(_)
            | ExprKind::Missing => {}
        }
        forced.into_iter().any(|part| self.may_diverge(part))
    }

    /// Whether the guard is never true, as in ``f x | x `seq` False = undefined``, which only makes
    /// `f` strict.
    fn always_fails(&self, guard: &Guard) -> bool {
        let &Guard::Boolean(mut condition) = guard else { return false };
        loop {
            let spine = Spine::of(self.body, condition);
            match (&self.body[spine.head].kind, &spine.arguments[..]) {
                (ExprKind::Global(callee), [_, last]) if KnownValue::Seq.is(self.db, *callee) => {
                    condition = *last
                }
                (ExprKind::Constructor(id), []) => {
                    return hir::KnownConstructor::False.is(self.db, *id);
                }
                _ => return false,
            }
        }
    }

    fn of_callee(&self, spine: &Spine<'_>) -> Divergence {
        let ExprKind::Global(callee) = self.body[spine.head].kind else {
            return Divergence::default();
        };
        let code = implementation(self.db, self.owner.file(self.db), callee, spine.types);
        let (declared, actual) =
            ((self.known)(callee), code.map(|(code, _)| (self.known)(code)).unwrap_or_default());
        // The result of `read` is unrefined, so its failure matters only if that type may be empty.
        let has_value = |ty: &Type| {
            let plain = RefinementType::trivial(self.db, ty);
            spec::result_always_has_value(self.db, self.owner.file(self.db), &plain)
        };
        let returns = (declared.has_one_failing_case
            && avoids_failing_case(self.db, self.owner, self.body, spine))
            || (KnownValue::ReadText.is(self.db, callee)
                && spine.types.first().is_some_and(has_value));
        let throws = KnownValue::Fail.is(self.db, callee)
            && failures_in_st(self.db, self.owner).contains(&self.body[spine.head].location);
        Divergence::new(
            throws || (!returns && (declared.may_diverge || actual.may_diverge)),
            declared.invents_values || actual.invents_values,
        )
    }

    fn treatment(&self, spine: &Spine<'_>, position: usize) -> Treatment {
        let (db, module) = (self.db, self.owner.file(self.db));
        match self.body[spine.head].kind {
            ExprKind::Global(callee)
                if matches!(KnownValue::of(db, callee), Some(KnownValue::And | KnownValue::Or)) =>
            {
                Treatment::HandedOn
            }
            ExprKind::Global(callee) => treatment(
                db,
                module,
                self.owner,
                callee,
                spine.types,
                position,
                spine.arguments.len(),
            ),
            _ => Treatment::Lazy,
        }
    }

    /// Whether something that may not return is left unevaluated, at a type that needs a value of a
    /// type variable. `parameters` are the types of which the function is given values.
    fn invents(&self, expr: ExprId, parameters: &[&Type], seen: &mut FxHashSet<LocalId>) -> bool {
        let (db, body) = (self.db, self.body);
        let needs_invention = |part: ExprId| {
            let function =
                Type::functions(parameters.iter().copied().cloned(), body[part].ty.clone());
            !body[part].ty.free_variables().is_empty()
                && self.may_diverge(part)
                && !spec::result_has_value(
                    db,
                    self.owner.file(db),
                    &RefinementType::trivial(db, &function),
                )
        };
        let mut parts = Vec::new();
        match &body[expr].kind {
            ExprKind::List(elements) if elements.iter().copied().any(needs_invention) => {
                return true;
            }
            ExprKind::Local(local) => {
                parts.extend(self.definitions.get(local).filter(|_| seen.insert(*local)))
            }
            ExprKind::Apply(..) | ExprKind::TypeApply(..) => {
                let spine = Spine::of(body, expr);
                let is_generic = spine.types.iter().any(|ty| !ty.free_variables().is_empty());
                // In `sizeOf (undefined :: a)`, the type of `sizeOf` shows that the argument cannot
                // escape into the result. A local function, such as a parameter, may keep it.
                let is_supplied = !matches!(
                    body[spine.head].kind,
                    ExprKind::Global(_) | ExprKind::Constructor(_)
                );
                let can_escape = |argument: ExprId| {
                    let variables = body[argument].ty.free_variables();
                    let mut others = spine
                        .arguments
                        .iter()
                        .filter(|other| **other != argument)
                        .chain([&expr])
                        .chain(is_supplied.then_some(&spine.head));
                    others.any(|other| {
                        body[*other]
                            .ty
                            .free_variables()
                            .iter()
                            .any(|variable| variables.contains(variable))
                    })
                };
                let is_left = |(position, argument): (usize, &ExprId)| {
                    needs_invention(*argument)
                        && can_escape(*argument)
                        && self.treatment(&spine, position).needs_inhabitant()
                };
                if (is_generic && self.of_callee(&spine).invents_values)
                    || spine.arguments.iter().enumerate().any(is_left)
                {
                    return true;
                }
                parts.extend(spine.arguments.iter().chain([&spine.head]));
            }
            _ => body.for_each_child(expr, |child| parts.push(child)),
        }
        parts.into_iter().any(|part| self.invents(part, parameters, seen))
    }
}

/// Whether a match is on one of the project's types without constructors. Such a type stands for
/// values that the program does not build, so it is taken to have one, on which the match fails.
pub(crate) fn is_abstract(db: &dyn Db, body: &Body, matching: &types::Match) -> bool {
    let mut heads =
        matching.scrutinees.iter().filter_map(|scrutinee| body[*scrutinee].ty.as_data());
    heads.any(|(id, _)| {
        !id.file(db).is_built_in(db) && types::data_info(db, id).constructors.is_empty()
    })
}

/// The groups of bindings that an expression makes.
fn groups(expr: &ExprKind) -> impl Iterator<Item = &BindingGroup> {
    let (direct, clauses) = match expr {
        ExprKind::Let(group, _) => (Some(group), &[][..]),
        ExprKind::Match(matching) => (None, &matching.clauses[..]),
        _ => (None, &[][..]),
    };
    let guards = clauses
        .iter()
        .flat_map(|clause| &clause.alternatives)
        .flat_map(|alternative| &alternative.guards);
    let in_guards = guards.filter_map(|guard| match guard {
        Guard::Let(group) => Some(group),
        Guard::Boolean(_) | Guard::Pattern(..) => None,
    });
    direct.into_iter().chain(clauses.iter().flat_map(|clause| &clause.bindings)).chain(in_guards)
}

fn strict_values(body: &Body, group: &BindingGroup) -> impl Iterator<Item = ExprId> {
    group.bindings.iter().filter_map(|binding| match *binding {
        Binding::Pattern { pattern, value }
            if matches!(body[pattern].kind, PatternKind::Bang(_)) =>
        {
            Some(value)
        }
        _ => None,
    })
}

fn is_lazy_and_plain(db: &dyn Db, module: hir::SourceFile, id: hir::ConstructorId) -> bool {
    fn is_only_abstract(ty: &RefinementType) -> bool {
        ty.conjuncts().iter().all(|conjunct| conjunct.as_abstract(ty.value()).is_some())
            && ty.shape().children().all(is_only_abstract)
    }
    let fields = spec::constructor_type(db, module, id).ty.split_function().0;
    !types::data_info(db, id.parent(db)).is_newtype
        && !types::constructor_info(db, id).fields.iter().any(|field| field.is_strict)
        && fields.iter().all(|(_, field)| is_only_abstract(field))
}

//! Local variables, and the `let` and `where` bindings that introduce them.

use hir::Db;
use logic::{Substitution, Term, Variable};
use spec::{RefinementType, Shape, Signature, Status};
use types::{Binding, BindingGroup, ExprId, LocalId};

use super::template::Extent;
use crate::divergence::{is_placeholder, of_expression};
use crate::generate::Generator;
use crate::generate::fresh::declare_apart;
use crate::generate::state::definitions::Source;
use crate::generate::state::frame::Frame;
use crate::generate::state::locals::Bound;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::termination::{Metric, Name};
use crate::{Reason, Warrant};

impl Generator<'_> {
    pub(crate) fn bind_local(&mut self, local: LocalId, value: Value) {
        self.report.note_local(&self.frame, local, &value.ty);
        self.locals.bind(&self.frame, local, Bound::Value(value));
    }

    /// Selfification (T-Self): binds a local to a variable of its name, which equals the value.
    pub(super) fn name_value(&mut self, local: LocalId, value: &Value) {
        let name = self.frame.body[local].name.as_ref();
        let Some(name) = name
            .filter(|name| value.term.as_variable().is_none_or(|variable| variable.name != **name))
        else {
            return self.bind_local(local, value.clone());
        };
        let reserved = self
            .locals
            .reserved_variable(&self.frame, local)
            .filter(|variable| value.is_total() && variable.sort() == value.term.sort());
        let variable = reserved.unwrap_or_else(|| {
            declare_apart(&mut self.builder, name, &value.ty).coerce(value.term.sort())
        });
        self.builder.assume(variable.equals(&value.term), Warrant::Naming);
        self.knowledge.add_alias(&variable, &value.term);
        let is_temporary = value.term.as_variable().is_some_and(Variable::is_anonymous);
        let shown = match is_temporary || matches!(value.ty.shape(), Shape::Function { .. }) {
            true => value.ty.clone(),
            false => value.ty.strengthen_with(None, |named| named.equals(&value.term)),
        };
        self.report.note_local(&self.frame, local, &shown);
        if let Some(temporary) = value.term.as_variable().filter(|_| is_temporary) {
            self.report.describe(temporary.clone(), variable.clone());
        }
        // A function keeps its term, so that applying it can reduce.
        let term = if value.term.sort().as_function().is_some() && !is_temporary {
            value.term.clone()
        } else {
            variable
        };
        self.bind_local(local, Value { term, ..value.clone() });
    }

    pub(super) fn bind_group(&mut self, group: &BindingGroup) {
        let is_simple = |binding: &Binding| match binding {
            Binding::Variable { local, .. } => {
                self.frame.body[*local].ty.split_forall().0.is_empty()
                    && !spec::is_reflected_local(self.db, self.frame.owner, *local)
            }
            Binding::Pattern { .. } => true,
        };
        match group.bindings[..] {
            [binding] if !group.is_recursive && is_simple(&binding) => self.bind_lazily(binding),
            // `failure = error "..."` is checked at each use, which must be unreachable.
            [Binding::Variable { local, value }]
                if !group.is_recursive && is_named_failure(self.db, &self.frame, local, value) =>
            {
                self.locals.bind(&self.frame, local, Bound::Deferred(value));
            }
            _ => {
                self.define_group(group);
            }
        }
    }

    /// T-Let: checks a binding that is not recursive, and extends the environment.
    pub(crate) fn bind_now(&mut self, binding: Binding) {
        let (db, body, owner) = (self.db, self.frame.body, self.frame.owner);
        self.demand(binding.value());
        match binding {
            Binding::Pattern { pattern, value } => {
                let mut value = self.synthesize(value);
                if matches!(body[pattern].kind, types::PatternKind::Bang(_)) {
                    value = self.force(&value);
                }
                self.match_irrefutably(pattern, &value);
                body.bound_locals(pattern)
                    .into_iter()
                    .for_each(|local| self.check_annotation(local));
            }
            Binding::Variable { local, value } => {
                if spec::local_flags(db, owner, local).lazy_variable
                    && self.frame.is_lazy_type(&body[local].ty)
                {
                    self.locals.bind(&self.frame, local, Bound::Deferred(value));
                } else if let Some((signature, ty)) = self.local_signature(local) {
                    let ty = self.template(&ty, Extent::Holes);
                    let check =
                        |this: &mut Self| this.check_annotated(local, value, signature, &ty);
                    let value = self.declare_checked(&self.frame.local_name(local), &ty, check);
                    self.bind_local(local, value);
                } else {
                    let is_placeholder = is_placeholder(db, body, value);
                    let (mut value, plain) =
                        (self.synthesize(value), self.frame.trivial(&body[local].ty));
                    // The type is inhabited, so one arbitrary value can stand for every use of
                    // `witness = undefined`.
                    if is_placeholder && spec::has_value(db, self.module, &plain).is_true() {
                        value = self.declare("", &plain);
                    }
                    self.name_value(local, &value);
                }
            }
        }
    }

    fn check_annotated(
        &mut self,
        local: LocalId,
        value: ExprId,
        signature: &Signature,
        ty: &RefinementType,
    ) {
        let ty = match signature.status {
            Status::Assumed => crate::signatures::for_assumed_code(self.db, self.module, ty),
            _ => ty.clone(),
        };
        self.check(
            value,
            &ty,
            &Blame::new(
                self.frame.body[local].location,
                Reason::Result(self.frame.local_name(local)),
            ),
        );
    }

    /// Checks the annotation of a variable that a pattern binds.
    fn check_annotation(&mut self, local: LocalId) {
        let Some((signature, ty)) = self.local_signature(local) else { return };
        let Some(Bound::Value(value)) = self.locals.get(&self.frame, local).cloned() else {
            return;
        };
        if signature.status == Status::Assumed {
            let value = self.assume(value.term, &ty);
            self.bind_local(local, value);
        } else {
            let blame = Blame::new(
                self.frame.body[local].location,
                Reason::Result(self.frame.local_name(local)),
            );
            self.subtype(&value, &ty, &blame);
        }
    }

    /// T-Rec, and polymorphic T-Let: binds each local to its signature or a template. The bodies
    /// are checked later, by `check_instance`.
    fn define_group(&mut self, group: &BindingGroup) {
        let (db, body, owner) = (self.db, self.frame.body, self.frame.owner);
        // The bodies may use the variables of the group's patterns, so those are declared first.
        for binding in &group.bindings {
            let Binding::Pattern { pattern, .. } = *binding else { continue };
            for local in body.bound_locals(pattern) {
                let plain = self.frame.trivial(&body[local].ty);
                let value = self.declare(&self.frame.local_name(local), &plain);
                self.bind_local(local, value);
            }
        }
        let mut definitions = Vec::new();
        let (mut patterns, unknowns) = (Vec::new(), self.builder.reserve());
        for binding in &group.bindings {
            match *binding {
                Binding::Variable { local, value } => {
                    let signature = self.local_signature(local);
                    let metric = spec::local_signature(db, owner, local)
                        .and_then(|written| written.metric.as_ref());
                    let status =
                        signature.as_ref().map_or(Status::Absent, |(written, _)| written.status);
                    let ty =
                        signature.map_or_else(|| self.frame.trivial(&body[local].ty), |(_, ty)| ty);
                    let metric =
                        metric.and_then(|metric| Metric::written(&self.local_metric(metric), &ty));
                    let id = self.define(
                        Source {
                            name: Name::Local(local),
                            value,
                            is_inferred: status == Status::Absent || ty.has_holes(),
                            is_lazy: spec::local_flags(db, owner, local).lazy,
                            divergence: local_divergence(db, &self.frame, local, value),
                            metric,
                            status,
                            ty,
                        },
                        unknowns,
                    );
                    self.locals.bind(&self.frame, local, Bound::Definition(id));

                    definitions.push(id);
                }
                Binding::Pattern { pattern, value } => patterns.push((pattern, value)),
            }
        }
        self.definitions.add_pending(&definitions, self.locals.mark());
        if group.is_recursive {
            // A strict binding is evaluated here, on every path, so it may not assume the
            // conditions of its uses.
            let mut locals = group.bindings.iter().flat_map(|binding| body.bound_by(*binding));
            if patterns.is_empty() && locals.all(|local| self.frame.is_lazy_type(&body[local].ty)) {
                self.declare_entry(&definitions, unknowns);
            }
            self.plan_termination(&definitions);
        }
        for (pattern, value) in patterns {
            if self.frame.checks_termination() {
                let name =
                    body.bound_locals(pattern).first().map(|local| self.frame.local_name(*local));
                self.require(
                    Term::bool(false),
                    Reason::NothingDecreases(name.unwrap_or_default()),
                    body[pattern].location,
                );
            }
            let value = self.synthesize(value);
            self.subtype(
                &value,
                &self.frame.trivial(&body[pattern].ty),
                &Blame::new(body[pattern].location, Reason::Argument(None)),
            );
            self.match_irrefutably(pattern, &value);
        }
    }

    /// The terms of the locals that `is_mentioned` accepts, and whether each of them has one.
    pub(crate) fn locals_in(
        &mut self,
        is_mentioned: impl Fn(&Variable) -> bool,
    ) -> (Substitution, bool) {
        let (body, mut terms, mut is_complete) = (self.frame.body, Substitution::default(), true);
        for (local, _) in body.locals.iter() {
            let variable = spec::local_variable(body, local);
            if is_mentioned(&variable) {
                let term = match self.locals.get(&self.frame, local) {
                    Some(Bound::Value(value)) if !value.is_partial => value.term.clone(),
                    _ => {
                        is_complete = false;
                        self.builder.declare(
                            variable.name.clone(),
                            self.frame.trivial(&body[local].ty).sort(),
                        )
                    }
                };
                terms.insert(variable, term);
            }
        }
        (terms, is_complete)
    }

    fn local_metric(&mut self, metric: &spec::Metric) -> spec::Metric {
        let (locals, _) =
            self.locals_in(|variable| metric.terms.iter().any(|term| term.mentions(variable)));
        let sorts = self.frame.specialized_sorts();
        let terms = metric.terms.iter().map(|term| locals.apply(&sorts.apply(term))).collect();
        spec::Metric { parameters: metric.parameters.clone(), terms }
    }
}

/// Whether the binding is a lazy and polymorphic `failure = error "..."`.
fn is_named_failure(db: &dyn Db, frame: &Frame<'_>, local: LocalId, value: ExprId) -> bool {
    let Frame { owner, body, .. } = frame;
    let types::ExprKind::TypeLambda(_, inner) = body[value].kind else { return false };
    crate::calls::Spine::of(body, inner).known_head(db, body) == Some(hir::KnownValue::Error)
        && frame.is_lazy_type(&body[local].ty)
        && spec::local_signature(db, *owner, local).is_none()
}

fn local_divergence(
    db: &dyn Db,
    frame: &Frame<'_>,
    local: LocalId,
    value: ExprId,
) -> crate::divergence::Divergence {
    let mut divergence = of_expression(db, frame.owner, value);
    divergence.may_diverge |= spec::local_flags(db, frame.owner, local).lazy;
    divergence
}

impl<'db> Generator<'db> {
    /// A local's annotation, and its type over the terms of the variables that it mentions.
    fn local_signature(&mut self, local: LocalId) -> Option<(&'db Signature, RefinementType)> {
        let signature = spec::local_signature(self.db, self.frame.owner, local)?;
        if signature.status == Status::Absent {
            return None;
        }
        let ty = self.frame.specialize(&signature.ty);
        let (locals, _) = self.locals_in(|variable| ty.mentions(variable));
        Some((signature, ty.substitute(&locals)))
    }
}

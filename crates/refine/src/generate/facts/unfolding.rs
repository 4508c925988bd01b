//! Reads a callee's body at one call, to learn what its signature does not say.
//!
//! The body is checked against unknowns that can speak of the caller's variables. It is done for:
//!
//! - a constant or a test without a signature, such as `tableSize = 64` or `isFull queue`;
//! - the recursive call of a function over ordered data at one type. `y : insert x rest` is sorted
//!   only if all of `insert x rest` is above `y`, which parametricity shows at `[a]` but not at `[Int]`.
//!
//! A failure in the body is not the caller's to report, yet the body's facts rest on its obligations:
//! `previous n` says that `n > 0`. Every such obligation goes to `divert`, and no typing rule asks
//! whether its code is being read.

use hir::{Db, Location, SourceFile, ValueId, ValueKind};
use limits::effort;
use logic::Term;
use spec::{RefinementType, Shape, Status};
use types::{ExprId, ExprKind, Health, Type};

use crate::divergence::is_suspect;
use crate::generate::Generator;
use crate::generate::call::Head;
use crate::generate::state::evaluation::Demand;
use crate::generate::state::frame::Frame;
use crate::generate::state::unfolding::{Reading, Summary};
use crate::generate::typing::template::Extent;
use crate::groups::recursive_values;
use crate::inferred::is_inferred;
use crate::obligation::Blame;
use crate::signatures::{demands_only, is_skipped};
use crate::topics::Topics;
use crate::{Reason, Warrant};

impl<'db> Generator<'db> {
    /// The head's instantiated type, with what its body tells.
    pub(crate) fn with_unfolding(&mut self, head: &Head) -> RefinementType {
        let is_in_module = |(callee, _): &&(ValueId, Vec<Type>)| {
            callee.file(self.db) == self.module && !self.module.is_trusted(self.db)
        };
        let can_read = self.recheck.is_none() && self.unfolding.has_budget();
        let inferred = head.global.as_ref().filter(is_in_module).filter(|_| can_read).and_then(
            |(callee, types)| {
                if *callee == self.frame.owner {
                    self.by_induction(head, *callee, types)
                } else {
                    self.by_body(head, *callee, types)
                }
            },
        );
        inferred.map_or_else(|| head.ty.clone(), |inferred| head.ty.meet(&inferred))
    }

    /// Takes over an obligation if it arises in a body that is being read, and tells whether it did.
    pub(crate) fn divert(&mut self, goal: &Term, location: Location) -> bool {
        let Some(mut reading) = self.unfolding.switch(Reading::TRIAL) else { return false };
        match &mut reading {
            Reading::Trial { has_obligations } => *has_obligations = true,
            Reading::Conditional(summary) => self.withdraw_unless(goal, summary, location),
            Reading::Inductive(_) => {}
        }
        self.unfolding.switch(reading);
        true
    }

    /// Where the goal fails, the body may return anything, and do anything with its parameters.
    fn withdraw_unless(&mut self, goal: &Term, summary: &Summary, location: Location) {
        let blame = Blame::new(location, Reason::Argument(None));
        self.scope(|this| {
            if !goal.has_unknowns() {
                this.builder.assume(goal.negated(), Warrant::Path);
            }
            for parameter in &summary.parameters {
                this.subtype(parameter, &parameter.ty.unrefined_shape(), &blame);
            }
            let anything = this.declare("", &summary.result.unrefined_shape());
            this.subtype(&anything, &summary.result, &blame);
        });
    }

    /// The type of another function's body. Nothing is taken from that function's own proof, which
    /// may have checked its code under other conditions.
    fn by_body(&mut self, head: &Head, callee: ValueId, types: &[Type]) -> Option<RefinementType> {
        // This comes first, so that a caller does not depend on a body that it does not read.
        (is_evident(self.db, callee) && self.unfolding.can_nest()).then_some(())?;
        let (frame, code) = frame_of_call(self.db, head, callee, types)?;
        // The obligations may need the callee's topics. A type needs no terms.
        let topics = Topics { terms: false, ..self.topics.union(Topics::of(self.db, &[callee])) };
        let callers = std::mem::replace(&mut self.topics, topics);
        let plain = head.ty.unrefined_shape();
        let is_constant = !matches!(plain.shape(), Shape::Function { .. });
        let exact = is_constant.then(|| self.exact_type(frame.clone(), code)).flatten();
        let ty = exact.unwrap_or_else(|| self.conditional_type(frame, code, &plain));
        self.topics = callers;
        Some(ty)
    }

    /// The type that has only the constant's value, if its code has no obligation.
    fn exact_type(&mut self, frame: Frame<'db>, code: ExprId) -> Option<RefinementType> {
        let (steps, (value, reading)) =
            self.capture(|this| this.within(frame, Reading::TRIAL, |this| this.synthesize(code)));
        let is_unconditional = matches!(reading, Some(Reading::Trial { has_obligations: false }));
        (is_unconditional && value.is_total()).then_some(())?;
        self.builder.add_suspended(steps);
        let parts = value.ty.with_conjuncts(Vec::new());
        Some(parts.strengthen_with(None, |constant| constant.equals(&value.term)))
    }

    /// What the code returns, at the arguments for which its obligations hold.
    fn conditional_type(
        &mut self,
        frame: Frame<'db>,
        mut code: ExprId,
        plain: &RefinementType,
    ) -> RefinementType {
        let (body, inferred) = (frame.body, self.template(plain, Extent::Everywhere));
        let read = |this: &mut Self| {
            let (mut parameters, mut result) = (Vec::new(), inferred.clone());
            while let (&ExprKind::Lambda(local, inner), Shape::Function { .. }) =
                (&body[code].kind, result.shape())
            {
                let (parameter, rest) = this.bind_parameter(local, inner, &result);
                parameters.push(parameter);
                (code, result) = (inner, rest);
            }
            this.unfolding
                .switch(Reading::Conditional(Summary { parameters, result: result.clone() }));
            if !this.returns_with(code, &result) {
                this.divert(&Term::bool(false), body[code].location);
            }
        };
        self.within(frame, Reading::TRIAL, |this| this.scope(read));
        inferred
    }

    /// The type of a recursive call. The body is the one that is being proved, in the same unit and at
    /// the same types. Where a rule puts code depends on nothing else, so each obligation here stands
    /// under the conditions that it is proved under. Reading could not prove it anew: that takes a
    /// further reading at each recursive call.
    fn by_induction(
        &mut self,
        head: &Head,
        callee: ValueId,
        types: &[Type],
    ) -> Option<RefinementType> {
        let (db, signature) = (self.db, spec::signature(self.db, self.module, callee));
        let is_at_own_types = split_type_lambda(self.frame.body)
            .0
            .iter()
            .map(|variable| self.frame.resolve(&Type::variable(variable.clone())))
            .eq(types.iter().cloned());
        let is_inductive_call =
            signature.status == Status::Checked && is_proved_total(db, callee) && is_at_own_types;
        let declared = Some(&signature.ty)
            .filter(|ty| {
                is_inductive_call && has_concrete_order(db, self.module, ty.split_function().1)
            })?
            .apply_types(db, &head.types);
        matches!(declared.shape(), Shape::Function { .. }).then_some(())?;
        if let Some(inferred) = self.unfolding.hypothesis(callee) {
            return Some(inferred.clone());
        }
        let (frame, code) = frame_of_call(db, head, callee, types)?;
        let inferred = self.template_of_parts(&declared.unrefined_shape());
        self.inference.note_invariant();
        let (ty, reading) =
            (demands_only(&declared).meet(&inferred), Reading::Inductive(inferred.clone()));
        // Beyond the budget, a lazy binding is bound on paths where the proof need not have checked it.
        let read = |this: &mut Self| this.returns_with(code, &ty) && this.locals.can_postpone();
        self.within(frame, reading, read).0.then_some(inferred)
    }

    /// Unknowns for the parameters and for the parts of the result.
    fn template_of_parts(&mut self, plain: &RefinementType) -> RefinementType {
        let Shape::Function { binder, parameter, result } = plain.shape() else {
            return self.template(plain, Extent::Covariant).with_conjuncts(Vec::new());
        };
        let is_function = matches!(parameter.shape(), Shape::Function { .. });
        let parameter = if is_function {
            parameter.clone()
        } else {
            self.template(parameter, Extent::Covariant)
        };
        RefinementType::function(binder.clone(), parameter, self.template_of_parts(result))
    }

    /// Checks the code against the type, and tells whether it is known to return.
    fn returns_with(&mut self, code: ExprId, ty: &RefinementType) -> bool {
        let blame = Blame::new(self.frame.body[code].location, Reason::Argument(None));
        !self.under(Demand::Guarded, |this| this.check(code, ty, &blame)).1
    }

    /// Runs `generate` in the frame of a callee's body, with an environment of its own. The types of
    /// the callee's locals are dropped, so that hover does not show those of one call.
    fn within<T>(
        &mut self,
        frame: Frame<'db>,
        reading: Reading,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> (T, Option<Reading>) {
        self.unfolding.enter(&frame, reading);
        let caller = std::mem::replace(&mut self.frame, frame);
        let (locals, activations) = (std::mem::take(&mut self.locals), self.recursion.suspend());
        let shown = self.report.take_locals();
        let result = generate(self);
        (self.frame, self.locals) = (caller, locals);
        self.recursion.resume(activations);
        self.report.restore_locals(shown);
        (result, self.unfolding.leave())
    }
}

/// The callee's frame at the types of the call, and its code under those types.
fn frame_of_call<'db>(
    db: &'db dyn Db,
    head: &Head,
    callee: ValueId,
    types: &[Type],
) -> Option<(Frame<'db>, ExprId)> {
    let body = types::body(db, callee)?;
    let (variables, code) = split_type_lambda(body);
    (variables.len() == types.len() && types.len() == head.types.len()).then_some(())?;
    let mut frame = Frame::new(db, callee, body);
    for ((variable, plain), ty) in variables.iter().zip(&head.types).zip(types) {
        frame.bind(variable, plain.clone(), ty.clone());
    }
    Some((frame, code))
}

/// Whether the type relates parts of a value that are not of a type variable.
fn has_concrete_order(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    let Shape::Data { constructor, arguments, predicates } = ty.shape() else { return false };
    let has_related_fields = || {
        types::data_info(db, *constructor).constructors.iter().any(|id| {
            let declared = spec::constructor_type(db, module, *id);
            let fields = declared.ty.split_function().0;
            let bounds_parts = |binder| {
                fields.iter().any(|(_, ty)| ty.shape().children().any(|part| part.mentions(binder)))
            };
            !id.file(db).is_trusted(db) && fields.iter().any(|(binder, _)| bounds_parts(binder))
        })
    };
    let is_tuple = matches!(constructor.builtin(db), Some(hir::BuiltinType::Tuple(_)));
    let is_order = |relation: &spec::PredicateArgument| {
        !relation.body.is_trivial()
            && matches!(&relation.parameters[..], [(_, sort)] if sort == relation.body.sort())
    };
    let is_related = || {
        crate::parametricity::is_covariant(db, module, ty)
            && ((!is_tuple && predicates.iter().any(is_order)) || has_related_fields())
    };
    (arguments.iter().any(|part| part.erase().as_variable().is_none()) && is_related())
        || arguments.iter().any(|part| has_concrete_order(db, module, part))
}

fn split_type_lambda(body: &types::Body) -> (&[types::TypeVariable], ExprId) {
    match &body[body.root].kind {
        ExprKind::TypeLambda(variables, inner) => (variables, *inner),
        _ => (&[], body.root),
    }
}

/// Whether the function's own unit proves that it returns, with nothing taken on trust.
fn is_proved_total(db: &dyn Db, value: ValueId) -> bool {
    let options = hir::options(db, value.file(db));
    value.kind(db) == ValueKind::Function
        && options.totality
        && options.termination
        && !(is_skipped(db, value)
            || is_inferred(db, value)
            || is_suspect(db, value)
            || spec::flags(db, value).lazy)
        && hir::local_annotations(db, value).is_empty()
}

/// Whether it is a small constant, test or check that has no annotation, and does not call itself.
#[salsa::tracked(returns(copy))]
fn is_evident(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let is_bare = spec::signature(db, module, value).status == Status::Absent
        && spec::role(db, module, value).is_none();
    let Some(body) =
        types::body(db, value).filter(|body| is_bare && body.health == Health::WellTyped)
    else {
        return false;
    };
    let (variables, _, ty) = types::value_type(db, value).split_forall();
    let (parameters, result) = ty.split_function();
    let is_action = result.as_data().is_none_or(|(id, _)| {
        hir::KnownType::Io.is(db, id)
            || !crate::parametricity::is_covariant(db, module, &RefinementType::trivial(db, result))
    });
    // As `ensure :: Bool -> String -> Either String ()`, which yields only if its condition holds.
    let is_check = || {
        let mut yielded = None;
        result.kind().for_each_child(|child| yielded = Some(child));
        yielded == Some(&types::unit_type(db))
            && parameters.iter().any(|ty| spec::sort_of(db, ty).is_bool())
    };
    let most = match parameters.len() {
        0 if variables.is_empty() && !is_action => effort::UNFOLDED_CONSTANT,
        1.. if spec::sort_of(db, result).is_bool() => effort::UNFOLDED_TEST,
        1.. if is_check() => effort::UNFOLDED_TEST,
        _ => 0,
    };
    body.exprs.len() <= most
        && body.exprs.values().all(|expr| expr.kind != ExprKind::Missing)
        && is_proved_total(db, value)
        && !recursive_values(db, module).contains(&value)
}

//! Reads a callee's body at one call, to learn what its signature does not say.
//!
//! The body's obligations are proved in its own unit, for every call. Here only its flows are kept, so
//! that the unknowns of the call can speak of the caller's variables. It is done for:
//!
//! - a constant or a test without a signature, such as `tableSize = 64` or `isFull queue`;
//! - the recursive call of a function over ordered data at one type. `y : insert x rest` is sorted
//!   only if all of `insert x rest` is above `y`, which parametricity shows at `[a]` but not at `[Int]`.

use hir::{Db, SourceFile, ValueId, ValueKind};
use limits::effort;
use spec::{RefinementType, Shape, Status};
use types::{ExprId, ExprKind, Health, Type};

use crate::Reason;
use crate::divergence::is_suspect;
use crate::generate::Generator;
use crate::generate::call::Head;
use crate::generate::state::evaluation::Demand;
use crate::generate::state::frame::Frame;
use crate::generate::typing::template::Extent;
use crate::groups::recursive_values;
use crate::inferred::is_inferred;
use crate::obligation::Blame;
use crate::signatures::{demands_only, is_skipped};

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

    fn by_body(&mut self, head: &Head, callee: ValueId, types: &[Type]) -> Option<RefinementType> {
        // This comes first, so that a caller does not depend on a body that it does not read.
        let db = self.db;
        (is_evident(db, callee) && self.unfolding.can_nest()).then_some(())?;
        let body = types::body(db, callee)?;
        let (variables, code) = split_type_lambda(body);
        (variables.len() == types.len() && types.len() == head.types.len()).then_some(())?;
        let mut frame = Frame::new(db, callee, body);
        for ((variable, plain), ty) in variables.iter().zip(&head.types).zip(types) {
            frame.bind(variable, plain.clone(), ty.clone());
        }

        let plain = head.ty.unrefined_shape();
        if !matches!(plain.shape(), Shape::Function { .. }) {
            let value = self.within(frame, &plain, |this| this.synthesize(code));
            let exact = value
                .ty
                .with_conjuncts(Vec::new())
                .strengthen_with(None, |constant| constant.equals(&value.term));
            return value.is_total().then_some(exact);
        }
        let inferred = self.template(&plain, Extent::Everywhere);
        self.read(frame, code, &inferred, &inferred);
        Some(inferred)
    }

    fn by_induction(
        &mut self,
        head: &Head,
        callee: ValueId,
        types: &[Type],
    ) -> Option<RefinementType> {
        let (db, signature) = (self.db, spec::signature(self.db, self.module, callee));
        let (variables, code) = split_type_lambda(self.frame.body);
        let is_at_own_types = variables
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
        if let Some(inferred) = self.unfolding.inferred(callee) {
            return Some(inferred.clone());
        }
        let inferred = self.template_of_parts(&declared.unrefined_shape());
        self.inference.note_invariant();
        self.read(self.frame.clone(), code, &demands_only(&declared).meet(&inferred), &inferred);
        Some(inferred)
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

    fn read(
        &mut self,
        frame: Frame<'db>,
        code: ExprId,
        ty: &RefinementType,
        inferred: &RefinementType,
    ) {
        let blame = Blame::new(frame.body[code].location, Reason::Argument(None));
        self.within(frame, inferred, |this| {
            this.under(Demand::Guarded, |this| this.check(code, ty, &blame))
        });
    }

    /// Runs `generate` in the frame of a callee's body, and then restores the caller's state. The
    /// types of the callee's locals are dropped, so that hover does not show those of one call.
    fn within<T>(
        &mut self,
        frame: Frame<'db>,
        inferred: &RefinementType,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.unfolding.enter(&frame, inferred.clone());
        let caller = std::mem::replace(&mut self.frame, frame);
        let (locals, activations) = (self.locals.save(), self.recursion.suspend());
        let shown = self.report.take_locals();
        let result = generate(self);
        self.frame = caller;
        self.locals.restore(locals);
        self.recursion.resume(activations);
        self.report.restore_locals(shown);
        self.unfolding.leave();
        result
    }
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

//! The type that each top-level definition is checked against.

use hir::{Db, SourceFile, ValueId, ValueKind};
use logic::Term;
use spec::{RefinementType, Role, Shape, Status, Variance};
use types::Type;

/// Whether the author asked for the body not to be checked.
pub(crate) fn is_skipped(db: &dyn Db, value: ValueId) -> bool {
    let options = hir::options(db, value.file(db));
    let chosen = &options.checked_functions;
    spec::flags(db, value).ignore
        || options.compile_spec
        || !(chosen.is_empty() || chosen.iter().any(|name| name == value.name(db)))
}

/// Whether nothing rests on the value's body: it is not checked, not lifted, and gives it no type.
pub fn has_unused_body(db: &dyn Db, value: ValueId) -> bool {
    is_skipped(db, value)
        && (value.kind(db) != ValueKind::Function || hir::signature(db, value).is_some())
        && !spec::is_lifted(db, value.file(db), value)
}

/// The value's own signature, or else what its class specifies for it.
pub fn checked_type(db: &dyn Db, value: ValueId) -> RefinementType {
    let signature = spec::signature(db, value.file(db), value);
    // An instance's method inherits a checked signature of its class, but not an assumed law: at a
    // written instance, callers need not meet the law's precondition.
    let inherits = |method| {
        matches!(value.kind(db), ValueKind::DefaultMethod(_))
            || spec::signature(db, specifier(db, value.file(db), method), method).status
                == Status::Checked
    };
    let is_inherited = signature.status == Status::Absent
        && hir::implemented_method(db, value).is_some_and(inherits);
    let inherited = || is_inherited.then(|| class_type(db, value.file(db), value)).flatten();
    inherited().unwrap_or_else(|| signature.ty.clone())
}

/// The type without `v = f x y` in the result of an opaque `f x y`, which holds by definition. An
/// overloaded function is left out, as its result also depends on the instance.
pub(crate) fn without_own_call(db: &dyn Db, value: ValueId, ty: RefinementType) -> RefinementType {
    fn after(call: &Term, ty: &RefinementType) -> RefinementType {
        let mut shape = ty.shape().clone();
        match &mut shape {
            Shape::Forall { body, .. } => *body = after(call, body),
            Shape::Function { binder, parameter, result } => {
                let argument = Term::variable(binder.clone(), parameter.sort().clone());
                let Some(applied) = call.invoke(&argument) else { return ty.clone() };
                *result = after(&applied, result);
            }
            _ => {
                let forms = [ty.value_term().equals(call), call.equals(&ty.value_term())];
                let others = ty.conjuncts().iter().filter(|other| !forms.contains(&other.term));
                return ty.with_conjuncts(others.cloned().collect());
            }
        }
        ty.with_shape(shape)
    }
    let (variables, context, _) = types::value_type(db, value).split_forall();
    let module = value.file(db);
    if spec::role(db, module, value) != Some(Role::Opaque) || !context.is_empty() {
        return ty;
    }
    let types: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
    after(&spec::call(db, module, value, &types), &ty)
}

/// The module whose signature of a method binds its instances. Generic code is proved with the
/// class's own, so an importer's cannot take its place, unless it is assumed where none is checked.
fn specifier(db: &dyn Db, module: SourceFile, method: ValueId) -> SourceFile {
    let (home, nearest) =
        (method.file(db), spec::value_annotations(db, module, method).signature());
    let is_claimed = nearest.is_some_and(|id| crate::claims::claim_of(db, id).is_some());
    if is_claimed || spec::signature(db, home, method).status == Status::Checked {
        home
    } else {
        module
    }
}

/// What the class specifies for an instance method or default method. Laws are not obligations.
pub(crate) fn class_type(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
) -> Option<RefinementType> {
    let method = hir::implemented_method(db, value)?;
    let signature = spec::signature(db, specifier(db, module, method), method);
    let is_default = matches!(value.kind(db), ValueKind::DefaultMethod(_));
    let specified = match signature.status {
        Status::Checked => signature.ty.clone(),
        // Generic code calls the method with whatever its class allows.
        Status::Assumed | Status::Absent if is_default || !module.is_trusted(db) => {
            demands_only(&signature.ty)
        }
        _ => return None,
    };
    let (variables, constraints, _) = types::value_type(db, value).split_forall();
    let variables_after =
        |skipped: usize| variables.iter().skip(skipped).cloned().map(Type::variable);
    let arguments: Vec<Type> = match value.kind(db) {
        ValueKind::InstanceMethod(instance) => {
            let instance = types::instance_info(db, instance);
            instance.head.iter().cloned().chain(variables_after(instance.variables.len())).collect()
        }
        _ => variables_after(0).collect(),
    };
    let arguments: Vec<_> = arguments.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
    let applied = specified.apply_types(db, &arguments);
    if variables.is_empty() && constraints.is_empty() {
        return Some(applied);
    }
    let (predicates, bounds, body) = match applied.shape() {
        Shape::Forall { variables, predicates, bounds, body, .. } if variables.is_empty() => {
            (predicates.clone(), bounds.clone(), body.clone())
        }
        _ => (Vec::new(), Vec::new(), applied),
    };
    let (variables, constraints) = (variables.to_vec(), constraints.to_vec());
    let sort = body.sort().clone();
    Some(RefinementType::plain(
        sort,
        Shape::Forall { variables, constraints, predicates, bounds, body },
    ))
}

/// What the code of an assumed function is checked against. It may rely on what its parameters
/// promise. What they ask for, as the callback of `(Nat -> a) -> a` does, is part of the assumption.
pub(crate) fn for_assumed_code(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Function { parameter, result, .. } => {
            *parameter = without_demands(db, module, parameter);
            *result = for_assumed_code(db, module, result);
        }
        Shape::Forall { body, .. } => *body = for_assumed_code(db, module, body),
        _ => return ty.unrefined_shape(),
    }
    RefinementType::plain(ty.sort().clone(), shape)
}

/// The type without what it asks of the users of its value.
fn without_demands(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        _ if ty.is_trivial() => return ty.clone(),
        Shape::Function { parameter, result, .. } => {
            *parameter = parameter.unrefined_shape();
            *result = without_demands(db, module, result);
            // A call that is never evaluated hands nothing over, yet its facts would hold. So the
            // demand stays, unless the promise can be kept for every argument.
            let relaxed = ty.with_shape(shape);
            let is_harmless = ty.split_function().1.is_trivial()
                || spec::has_value(db, module, &relaxed).is_true();
            return if is_harmless { relaxed } else { ty.clone() };
        }
        Shape::Data { constructor, arguments, predicates } => {
            let bodies = predicates.iter_mut().map(|predicate| &mut predicate.body);
            for (position, part) in arguments.iter_mut().chain(bodies).enumerate() {
                match spec::compared_at(db, module, *constructor, position) {
                    Variance::COVARIANT => *part = without_demands(db, module, part),
                    Variance::CONTRAVARIANT => *part = part.unrefined_shape(),
                    _ => {}
                }
            }
        }
        _ => {}
    }
    ty.with_shape(shape)
}

/// The type with its parameters, and any result.
pub(crate) fn demands_only(ty: &RefinementType) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Function { result: rest, .. } | Shape::Forall { body: rest, .. } => {
            *rest = demands_only(rest);
        }
        _ => return ty.unrefined_shape(),
    }
    RefinementType::plain(ty.sort().clone(), shape)
}

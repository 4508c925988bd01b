//! The functions of the logic, with their definitions.

use std::sync::Arc;

use hir::{AnnotationId, ClassId, Code, Content, Db, Item, SourceFile, Target, ValueId, ValueKind};
use logic::{
    Axiom, Definition, Function, Operator, SortSubstitution, Substitution, Symbol, Term, Unfolding,
};

use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result, count, inherit};
use crate::fields::{Place, places_of_name, places_of_selector, selection};
use crate::item_scheme::scheme;
use crate::lift::{Fidelity, lift_definition, lift_local, lift_value};
use crate::lookup::item_of;
use crate::namesake::namesake_measure;
use crate::roles::{Role, declared_role, is_reflected_method};
use crate::scheme::{Scheme, function_sort, invoke_all};
use crate::signatures::{Status, signature};
use crate::sorts::sort_of;
use crate::symbols::LogicItem;
use crate::well_formed::{has_invariants, operands_are_well_formed};
use crate::{measure, size};

/// `None` for a function that is uninterpreted and unknown to `module`, or whose definition is broken.
pub fn function(db: &dyn Db, module: SourceFile, symbol: &Symbol) -> Option<Arc<Function>> {
    checked_function(db, module, symbol.clone()).clone()?.ok()
}

#[salsa::tracked]
pub(crate) fn checked_function(
    db: &dyn Db,
    module: SourceFile,
    symbol: Symbol,
) -> Option<Result<Arc<Function>>> {
    let item = item_of(db, module, &symbol)?;
    let is_recursive =
        matches!(item, LogicItem::Value(value) if is_inlined_into_itself(db, module, value));
    Some(if is_recursive {
        Err(Failure::Inherited)
    } else {
        unchecked_function(db, module, item).clone()
    })
}

#[salsa::tracked]
pub(crate) fn unchecked_function(
    db: &dyn Db,
    module: SourceFile,
    item: LogicItem,
) -> Result<Arc<Function>> {
    let scheme = inherit(scheme(db, item.clone()))?;
    let (definition, postconditions) = match item {
        LogicItem::Value(value) => (
            value_definition(db, module, value, scheme)?,
            value_postconditions(db, module, value, scheme),
        ),
        // `refine` adds a local function's equation only where it is known to terminate.
        LogicItem::Local(..) => (Definition::Uninterpreted, Vec::new()),
        LogicItem::Measure(id) => measure::declared_measure(db, module, id)?,
        LogicItem::Field(id, name) => {
            (field_definition(db, &places_of_name(db, id, &name), scheme), Vec::new())
        }
        LogicItem::AutoSize => size::automatic_size(db, module),
    };
    let Scheme { name, variables: sort_parameters, parameters, result } = scheme.clone();
    Ok(Arc::new(Function { name, sort_parameters, parameters, result, definition, postconditions }))
}

/// Whether replacing calls by their definitions would go on for ever, starting from this value.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_inlined_into_itself(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    let (mut seen, mut pending) = (rustc_hash::FxHashSet::default(), vec![value]);
    while let Some(next) = pending.pop() {
        let function = unchecked_function(db, module, LogicItem::Value(next)).as_ref();
        let Ok(Definition::Inline(unfolding)) = function.map(|function| &function.definition)
        else {
            continue;
        };
        unfolding.body.walk(&mut |part| {
            if let Some((Operator::Call(callee), _)) = part.as_apply()
                && let Some(LogicItem::Value(called)) = item_of(db, module, &callee.name)
                && seen.insert(called)
            {
                pending.push(called);
            }
            true
        });
    }
    seen.contains(&value)
}

pub(crate) fn unfolding(
    scheme: &Scheme,
    body: impl FnOnce(&[Term]) -> Result<Term>,
) -> Result<Unfolding> {
    let operands = scheme.operands();
    Ok(Unfolding { body: body(&operands)?.coerce(&scheme.result), call: scheme.call(&operands) })
}

fn field_definition(db: &dyn Db, places: &[Place], scheme: &Scheme) -> Definition {
    let body = |operands: &[Term]| {
        operands
            .first()
            .and_then(|record| selection(db, places, record, &scheme.result))
            .ok_or(Failure::Inherited)
    };
    unfolding(scheme, body).map_or(Definition::Uninterpreted, Definition::Inline)
}

fn value_definition(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    scheme: &Scheme,
) -> Result<Definition> {
    if matches!(value.kind(db), ValueKind::Field(_)) {
        return Ok(field_definition(db, &places_of_selector(db, value), scheme));
    }
    if let Some((_, id)) = declared_role(db, module, value) {
        return inherit(declared_definition(db, id)).cloned();
    }
    if is_reflected_method(db, value) {
        let lifted =
            unfolding(scheme, |operands| lift_definition(db, value.file(db), value, operands));
        return Ok(lifted.map_or(Definition::Uninterpreted, Definition::Reflected));
    }
    if let Some(measure) = namesake_measure(db, module, value) {
        return Ok(Definition::Inline(measure));
    }
    // The library gives most of its operations their meaning by a result `{v | v = e}`.
    let exact = |operands: &[Term]| {
        signature(db, value.file(db), value).ty.exact_result(operands).ok_or(Failure::Inherited)
    };
    let library = value.file(db).is_trusted(db).then(|| unfolding(scheme, exact).ok()).flatten();
    Ok(library.map_or(Definition::Uninterpreted, Definition::Inline))
}

/// The definition that one `measure`, `inline`, `reflect`, `define` or the like gives its target.
#[salsa::tracked]
pub(crate) fn declared_definition(db: &dyn Db, id: AnnotationId) -> Result<Definition> {
    let _span = tracing::debug_span!("specs").entered();
    let annotation = hir::annotation(db, id);
    let value = match annotation.target {
        Some(Target::Value(value)) => value,
        Some(Target::Local(owner, source)) => {
            let body = types::body(db, owner).ok_or(Failure::Inherited)?;
            let local = *body.source_locals.get(&source).ok_or(Failure::Inherited)?;
            if matches!(id.keyword(db), hir::Keyword::Flag(_))
                && crate::local_function(db, owner, local).is_some()
            {
                return lift_local(db, owner, local, Fidelity::Exact)
                    .map(|_| Definition::Uninterpreted);
            }
            let message = "of local definitions, only a function or a variable can be reflected";
            return Err(Failure::unsupported(Item::Annotation(id).name(), message));
        }
        _ => return Err(Failure::Inherited),
    };
    let scheme = inherit(scheme(db, LogicItem::Value(value)))?;
    let lifted = || unfolding(scheme, |operands| lift_definition(db, id.file(db), value, operands));
    match (&annotation.content, crate::roles::role_of_keyword(id.keyword(db))) {
        (Content::Define { parameters, body }, _) => {
            defined(db, id, scheme, parameters, body).map(Definition::Inline)
        }
        (Content::AssumeReflect { pretended }, _) => {
            pretending(db, id, scheme, *pretended).map(Definition::Inline)
        }
        (_, Some(Role::Defined)) => Err(Failure::Inherited),
        _ if !value.has_body(db) => Ok(Definition::Uninterpreted),
        (_, Some(Role::Measure)) if scheme.parameters.len() <= 1 => {
            measure::lifted_measure(db, id, value, scheme)
        }
        (_, Some(Role::Measure | Role::Reflected)) => lifted().map(Definition::Reflected),
        (_, Some(Role::Inline)) => lifted().map(Definition::Inline),
        _ => Ok(Definition::Uninterpreted),
    }
}

fn defined<'db>(
    db: &'db dyn Db,
    id: AnnotationId,
    scheme: &Scheme,
    parameters: &[hir::BinderId],
    body: &'db hir::Term,
) -> Result<Unfolding> {
    unfolding(scheme, |operands| {
        let Some(rest) = operands.get(parameters.len()..) else {
            let (takes, given) = (count(operands.len(), "argument"), parameters.len());
            let message = format!("`{}` takes {takes}, but is defined with {given}", scheme.name);
            return Err(Failure::malformed(Item::Annotation(id).name(), message));
        };
        let mut elaborator = Elaborator::new(db, id)?;
        for (&binder, operand) in parameters.iter().zip(operands) {
            elaborator.bind_to(ROOT, binder, operand.clone());
        }
        elaborator.applied_term(body, rest, Some(&scheme.result), ROOT)
    })
}

/// `assume reflect actual as pretended`.
fn pretending(
    db: &dyn Db,
    id: AnnotationId,
    actual: &Scheme,
    pretended: ValueId,
) -> Result<Unfolding> {
    let (location, name) = (Item::Annotation(id).name(), pretended.name(db));
    if declared_role(db, id.file(db), pretended).is_none() {
        return Err(Failure::malformed(
            location,
            format!("`{name}` has to be reflected to stand for `{}`", actual.name),
        ));
    }
    let scheme = inherit(scheme(db, LogicItem::Value(pretended)))?;
    let [actual_sort, other] =
        [actual, scheme].map(|scheme| function_sort(&scheme.parameters, &scheme.result));
    let mut instance = SortSubstitution::default();
    if !other.matches(&actual_sort, &mut instance) {
        let message =
            format!("`{}` has type `{actual_sort}`, but `{name}` has type `{other}`", actual.name);
        return Err(Failure::error(location, Code::SignatureMismatch, message));
    }
    unfolding(actual, |operands| Ok(invoke_all(scheme.at(&instance), operands)))
}

fn value_postconditions(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    scheme: &Scheme,
) -> Vec<Axiom> {
    let role = declared_role(db, module, value).map(|(role, _)| role);
    match value.kind(db) {
        // With both, an instance's code would equal the measure before that is proved.
        ValueKind::Method(_) if namesake_measure(db, module, value).is_some() => Vec::new(),
        ValueKind::Method(class) if !value.file(db).is_trusted(db) => {
            dispatch(db, module, class, value, scheme)
        }
        ValueKind::Function if matches!(role, Some(Role::Measure | Role::Reflected)) => {
            signature_axiom(db, module, value).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

/// What the value's signature says of any call that returns.
pub fn signature_axiom(db: &dyn Db, module: SourceFile, value: ValueId) -> Option<Axiom> {
    let scheme = scheme(db, LogicItem::Value(value)).as_ref().ok()?;
    let (signature, operands) = (signature(db, module, value), scheme.operands());
    let call = scheme.call(&operands);
    // A signature marked `fail` is known to be wrong.
    let is_true = signature.status != Status::Broken && !crate::flags(db, value).fail;
    let given = operands_are_well_formed(db, module, &signature.ty, &operands);
    let made = match has_invariants(db, module, &signature.ty.split_function().1.erase()) {
        true => call.is_well_formed(),
        false => Term::bool(true),
    };
    let fact = signature.ty.postcondition(&operands, &call, [given, made]).filter(|_| is_true);
    fact.map(|fact| Axiom { call, fact })
}

/// At the type of an instance whose method is in the logic, a class's method is that one.
fn dispatch(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    method: ValueId,
    general: &Scheme,
) -> Vec<Axiom> {
    let instances = hir::instances_of(db, module, class);
    let heads =
        |id| types::instance_info(db, id).head.iter().map(|ty| sort_of(db, ty)).collect::<Vec<_>>();
    let overlaps = |pattern: &[logic::Sort], other: &[logic::Sort]| {
        let mut instance = SortSubstitution::default();
        pattern.iter().zip(other).all(|(pattern, other)| pattern.matches(other, &mut instance))
    };
    let axioms = instances.iter().filter_map(|&id| {
        let implementation = types::instance_info(db, id).definition_of(method)?;
        let is_lifted = is_reflected_method(db, implementation)
            || declared_role(db, module, implementation).is_some();
        // An axiom matches by sorts, so skip an instance whose sorts overlap another's, as those at
        // `Int` and `Integer` do.
        if !is_lifted
            || instances.iter().any(|&other| other != id && overlaps(&heads(id), &heads(other)))
        {
            return None;
        }
        let specific = scheme(db, LogicItem::Value(implementation)).as_ref().ok()?;
        let mut instance = SortSubstitution::default();
        let function = general.at(&instance);
        function
            .sort()
            .matches(&function_sort(&specific.parameters, &specific.result), &mut instance)
            .then_some(())?;
        let operands = specific.operands();
        let operands = operands.get(..general.parameters.len())?;
        let call = invoke_all(Substitution::of_sorts(instance).apply(&function), operands);
        Some(Axiom { fact: call.equals(&specific.call(operands)), call })
    });
    axioms.collect()
}

/// The code of a function as an equation, which need not be true unless the function ends.
#[salsa::tracked(returns(as_ref))]
pub fn lifted_code(db: &dyn Db, item: LogicItem, fidelity: Fidelity) -> Option<Unfolding> {
    match item {
        LogicItem::Value(value) => {
            let lift = |operands: &[_]| lift_value(db, value.file(db), value, operands, fidelity);
            unfolding(scheme(db, item).as_ref().ok()?, lift).ok()
        }
        LogicItem::Local(owner, local) => lift_local(db, owner, local, fidelity).ok(),
        _ => None,
    }
}

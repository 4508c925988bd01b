//! Refined data declarations, and the types of their constructors.

use hir::{
    AnnotationId, BuiltinType, ConstructorId, Db, Item, Keyword, RefinedConstructor, RefinedData,
    SourceFile, Target,
};
use logic::{Operator, Substitution, Term, Variable};
use types::ConstructorInfo;

use crate::annotations::{annotations_of, refined_data, type_annotation};
use crate::elaborate::{Elaborator, ROOT, conform};
use crate::failure::{Failure, Result, count, inherit};
use crate::predicates::{declared_predicates, predicates_at};
use crate::refinement::{Conjunct, PredicateParameter, RefinementType, Shape};
use crate::signatures::{Signature, Status, written_signature};

/// It quantifies over the constructor's variables and the predicates of its type. It does not say
/// that the result is built by the constructor.
#[salsa::tracked]
pub fn constructor_type(db: &dyn Db, module: SourceFile, constructor: ConstructorId) -> Signature {
    let info = types::constructor_info(db, constructor);
    let annotated =
        annotations_of(db, module, Target::Constructor(constructor), constructor.file(db))
            .signature();
    if let Some(id) = annotated {
        return match written_signature(db, id) {
            Ok(written) => Signature { ty: with_deferred_claims(&written.ty), ..written.clone() },
            Err(_) => Signature::broken(db, &info.ty, id),
        };
    }
    let annotation = declaration_of(db, module, constructor, info);
    let signature = match annotation.map(|id| (id, refined_constructor(db, id, constructor))) {
        Some((id, Err(_))) => return Signature::broken(db, &info.ty, id),
        Some((_, Ok(Some(signature)))) => signature.clone(),
        _ => Signature::absent(default_type(db, module, constructor, info)),
    };
    let ty = crate::size::with_smaller_fields(db, module, constructor.parent(db), &signature.ty);
    Signature { ty: with_deferred_claims(&ty), ..signature }
}

/// Makes the last field demand what the result says of calls of the other fields, as `p n` in
/// `Holds :: p:(Int -> Bool) -> n:Int -> {v:Evidence | p n}`. The declaration could not prove that of
/// every `p`, but each use knows its function.
fn with_deferred_claims(ty: &RefinementType) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body: rest, .. } => *rest = with_deferred_claims(rest),
        Shape::Function { result: rest, .. } if matches!(rest.shape(), Shape::Function { .. }) => {
            *rest = with_deferred_claims(rest)
        }
        Shape::Function { binder, parameter, result }
            if parameter.sort().as_function().is_none() =>
        {
            for Conjunct { term, origin } in result.conjuncts() {
                if !term.mentions(result.value()) && calls_variable(term) {
                    *parameter = parameter.strengthen_with(*origin, |last| {
                        Substitution::single(binder.clone(), last.clone()).apply(term)
                    });
                }
            }
        }
        _ => {}
    }
    if shape == *ty.shape() { ty.clone() } else { ty.with_shape(shape) }
}

fn calls_variable(term: &Term) -> bool {
    let mut is_found = false;
    term.walk(&mut |part| {
        is_found |= matches!(part.as_apply(), Some((Operator::Invoke, [function, _]))
            if function.as_variable().is_some());
        !is_found
    });
    is_found
}

/// The `data` annotation for a constructor. For an instance of a data family, it may name the family.
fn declaration_of(
    db: &dyn Db,
    module: SourceFile,
    constructor: ConstructorId,
    info: &ConstructorInfo,
) -> Option<AnnotationId> {
    let parent = constructor.parent(db);
    let lists_constructor = |id: &AnnotationId| {
        refined_data(db, *id).is_ok_and(|(_, data)| {
            data.constructors.iter().any(|written| written.id == constructor)
        })
    };
    // A nearer annotation that leaves the constructor out does not hide its refinements.
    let of_parent = annotations_of(db, module, Target::Type(parent), parent.file(db))
        .all(Keyword::Data)
        .find(|id| lists_constructor(id) || refined_data(db, *id).is_err());
    of_parent.or_else(|| type_annotation(db, module, parent, Keyword::Data)).or_else(|| {
        hir::annotations_of(db, module, Target::Type(info.result.as_data()?.0))
            .all(Keyword::Data)
            .find(lists_constructor)
    })
}

/// `ty` with the data type's own predicates as its arguments, unless it has others.
fn with_own_predicates(
    db: &dyn Db,
    ty: &RefinementType,
    declared: &[PredicateParameter],
) -> RefinementType {
    match ty.shape() {
        Shape::Data { constructor, arguments, predicates }
            if predicates.is_empty() && !declared.is_empty() =>
        {
            let predicates = declared.iter().map(|predicate| predicate.as_argument(db)).collect();
            ty.with_shape(Shape::Data {
                constructor: *constructor,
                arguments: arguments.clone(),
                predicates,
            })
        }
        _ => ty.clone(),
    }
}

fn assemble(fields: Vec<(Variable, RefinementType)>, result: RefinementType) -> RefinementType {
    let prepend = |result, (binder, field)| RefinementType::function(binder, field, result);
    fields.into_iter().rfold(result, prepend)
}

fn default_type(
    db: &dyn Db,
    module: SourceFile,
    constructor: ConstructorId,
    info: &ConstructorInfo,
) -> RefinementType {
    let predicates = predicates_at(db, module, &info.result);
    let result = with_own_predicates(db, &RefinementType::trivial(db, &info.result), &predicates);
    let mut fields: Vec<(Variable, RefinementType)> = Vec::new();
    for (position, field) in info.fields.iter().enumerate() {
        let earlier =
            fields.iter().map(|(binder, ty)| Term::variable(binder.clone(), ty.sort().clone()));
        let predicate = position.checked_sub(1).and_then(|previous| predicates.get(previous));
        let related = predicate
            .map(|predicate| predicate.as_argument(db).apply(&earlier.collect::<Vec<_>>()));
        let ty = match (constructor.parent(db).builtin(db), related) {
            (Some(BuiltinType::List), Some(element)) => {
                let list =
                    RefinementType::data(db, constructor.parent(db), vec![element], Vec::new());
                with_own_predicates(db, &list, &predicates)
            }
            (Some(_), Some(component)) => component,
            _ => RefinementType::trivial(db, &field.ty),
        };
        let name = field.selector.map(|selector| selector.name(db).clone()).unwrap_or_default();
        fields.push((Variable::new(name, position as u32 + 1), ty));
    }
    RefinementType::forall(
        info.variables.clone(),
        info.context.clone(),
        predicates,
        Vec::new(),
        assemble(fields, result),
    )
}

/// `None` if the annotation leaves the constructor out.
#[salsa::tracked]
pub(crate) fn refined_constructor(
    db: &dyn Db,
    id: AnnotationId,
    constructor: ConstructorId,
) -> Result<Option<Signature>> {
    let (_, data) = refined_data(db, id)?;
    inherit(declared_predicates(db, id))?;
    let Some(written) = data.constructors.iter().find(|written| written.id == constructor) else {
        return Ok(None);
    };
    let info = types::constructor_info(db, constructor);
    check_fields(db, id, written, info)?;

    let mut elaborator = Elaborator::new(db, id)?;
    elaborator.assume_contexts_of(&info.ty);
    align_constructor(db, &mut elaborator, data, written, info)?;
    let mut predicates = predicates_at(db, id.file(db), &info.result);
    for (declared, predicate) in data.predicates.iter().zip(&mut predicates) {
        predicate.variable = elaborator.fresh_variable(predicate.variable.name.clone());
        elaborator.bind_predicate(declared.binder, predicate.clone());
    }
    let own_predicates = elaborator.declare_predicates(&written.predicates, ROOT)?;
    let bounds = elaborator.bounds(&written.context, ROOT)?;
    let fields = written.fields.iter().map(|(binder, ty)| elaborator.parameter(*binder, ty, ROOT));
    let fields = fields.collect::<Result<_>>()?;
    let result = match &written.result {
        Some(result) => elaborator.build(result, ROOT)?,
        None => RefinementType::trivial(db, &info.result),
    };
    let body = assemble(fields, with_own_predicates(db, &result, &predicates));
    let ty = conform(db, &body.under([predicates, own_predicates].concat(), bounds), &info.ty);
    Ok(Some(Signature {
        ty,
        status: Status::Checked,
        metric: None,
        location: Some(written.location),
    }))
}

fn align_constructor<'db>(
    db: &'db dyn Db,
    elaborator: &mut Elaborator<'db>,
    data: &RefinedData,
    written: &'db RefinedConstructor,
    info: &ConstructorInfo,
) -> Result<()> {
    let name = written.id.name(db);
    match (&written.result, info.result.as_data()) {
        (Some(result), _) => {
            let ty = elaborator.written(result, ROOT)?;
            elaborator.require_aligned(
                &ty,
                &info.result,
                result.location,
                &format!("the result of `{name}`"),
            )?;
        }
        (None, Some((_, arguments))) => {
            for (parameter, argument) in data.parameters.iter().zip(arguments) {
                elaborator.bind_type(parameter, argument.clone());
            }
        }
        (None, None) => {}
    }
    for (position, ((_, field), actual)) in written.fields.iter().zip(&info.fields).enumerate() {
        let ty = elaborator.written(field, ROOT)?;
        let subject = format!("field {} of `{name}`", position + 1);
        elaborator.require_aligned(&ty, &actual.ty, field.location, &subject)?;
    }
    Ok(())
}

fn check_fields(
    db: &dyn Db,
    id: AnnotationId,
    written: &RefinedConstructor,
    info: &ConstructorInfo,
) -> Result<()> {
    let name = written.id.name(db);
    if written.fields.len() != info.fields.len() {
        let (actual, given) = (count(info.fields.len(), "field"), written.fields.len());
        let message = format!("`{name}` has {actual} in Haskell, but {given} here");
        return Err(Failure::malformed(written.location, message));
    }
    let binders = &hir::annotation(db, id).binders;
    let mut seen = Vec::new();
    for binder in written.fields.iter().filter_map(|(binder, _)| Some(&binders[(*binder)?])) {
        if seen.contains(&&binder.name) && binder.name != "_" && written.result.is_none() {
            let message = format!("`{name}` has two fields called `{}`", binder.name);
            return Err(Failure::error(binder.location, hir::Code::DuplicateDefinition, message));
        }
        seen.push(&binder.name);
    }
    // Refinements go by position, so a name in the wrong place would refine another field.
    for (position, (binder, _)) in written.fields.iter().enumerate() {
        let Some(binder) = binder.map(|binder| &binders[binder]) else { continue };
        let is_named = |field: &types::Field| {
            field.selector.is_some_and(|selector| *selector.name(db) == binder.name)
        };
        if let Some(actual) =
            info.fields.iter().position(is_named).filter(|actual| *actual != position)
        {
            let message = format!(
                "`{}` is field {} of `{name}` in Haskell, but field {} here",
                binder.name,
                actual + 1,
                position + 1
            );
            return Err(Failure::malformed(binder.location, message));
        }
    }
    Ok(())
}

/// What is wrong with the declaration as a whole.
pub(crate) fn check_declaration(db: &dyn Db, id: AnnotationId) -> Result<()> {
    let (target, data) = refined_data(db, id)?;
    let (name, location) = (target.name(db), Item::Annotation(id).name());
    let declaration = hir::type_declaration(db, target);
    let hir::TypeDefinition::Data(haskell) = &declaration.definition else { return Ok(()) };
    if let Some(stray) =
        data.constructors.iter().find(|constructor| constructor.id.parent(db) != target)
    {
        let message = format!("`{}` is not a constructor of `{name}`", stray.id.name(db));
        return Err(Failure::malformed(stray.location, message));
    }
    let is_bare = data.constructors.is_empty() && data.predicates.is_empty() && data.size.is_none();
    if is_bare && !haskell.constructors.is_empty() {
        let message = format!(
            "this says nothing about `{name}`; give its constructors, or a size as in `data {name} [size]`"
        );
        return Err(Failure::malformed(location, message));
    }
    let needed = declaration.parameters.len();
    let uses_parameters = data.constructors.iter().any(|constructor| constructor.result.is_none());
    if uses_parameters
        && haskell.instance_of.is_none()
        && declaration.result_kind.is_none()
        && data.parameters.len() != needed
    {
        let (actual, given) = (count(needed, "type parameter"), data.parameters.len());
        return Err(Failure::malformed(
            location,
            format!("`{name}` has {actual} in Haskell, but {given} here"),
        ));
    }
    Ok(())
}

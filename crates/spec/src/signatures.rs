//! The refinement types of values, local or not.

use hir::{
    AnnotationId, Content, Db, Item, Keyword, Location, SourceFile, Target, ValueId, ValueKind,
};
use logic::{Term, Variable};
use types::Type;

use crate::annotations::value_annotations;
use crate::directives::local_annotations;
use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result, count};
use crate::refinement::{RefinementType, Shape};
use crate::size::size_of;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    /// It erases to the Haskell type, with the same type variables.
    pub ty: RefinementType,
    pub status: Status,
    pub metric: Option<Metric>,
    /// The name in the annotation.
    pub location: Option<Location>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// No annotation gives one.
    Absent,
    Checked,
    /// Trusted: by `assume`, or since the annotation is not where the code is.
    Assumed,
    /// Ill-formed or unsupported. Neither the value nor its users can be checked.
    Broken,
}

/// What decreases, lexicographically, at each recursive call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Metric {
    /// The variable by which `terms` know each parameter, in order.
    pub parameters: Vec<Variable>,
    pub terms: Vec<Term>,
}

impl Signature {
    pub(crate) fn absent(ty: RefinementType) -> Signature {
        Signature { ty, status: Status::Absent, metric: None, location: None }
    }

    pub(crate) fn broken(db: &dyn Db, ty: &Type, id: AnnotationId) -> Signature {
        let location = Some(Item::Annotation(id).name());
        Signature {
            status: Status::Broken,
            location,
            ..Signature::absent(RefinementType::trivial(db, ty))
        }
    }
}

/// For a method of an instance, only what the instance's own annotation says.
#[salsa::tracked]
pub fn signature(db: &dyn Db, module: SourceFile, value: ValueId) -> Signature {
    let _span = tracing::debug_span!("specs").entered();
    let annotations = value_annotations(db, module, value);
    let ty = types::value_type(db, value);
    match (annotations.signature(), value.kind(db)) {
        (None, ValueKind::Field(_)) => crate::selector_type(db, module, value).clone(),
        (id, _) => complete(db, module, id, annotations.get(Keyword::Decrease), ty),
    }
}

/// It may mention the [`crate::local_variable`]s of the owner's body, and the predicates of the
/// owner's signature. `None` if no annotation gives the local a type or a metric.
pub fn local_signature(db: &dyn Db, owner: ValueId, local: types::LocalId) -> Option<&Signature> {
    local_annotations(db, owner, local).next()?;
    annotated_local(db, owner, local).as_ref()
}

#[salsa::tracked]
fn annotated_local(db: &dyn Db, owner: ValueId, local: types::LocalId) -> Option<Signature> {
    let find = |keywords: &[Keyword]| {
        local_annotations(db, owner, local).find(|id| keywords.contains(&id.keyword(db)))
    };
    let (id, decrease) = (find(&[Keyword::Signature, Keyword::Assume]), find(&[Keyword::Decrease]));
    id.or(decrease)?;
    Some(complete(db, owner.file(db), id, decrease, &types::body(db, owner)?[local].ty))
}

fn complete(
    db: &dyn Db,
    module: SourceFile,
    id: Option<AnnotationId>,
    decrease: Option<AnnotationId>,
    ty: &Type,
) -> Signature {
    let mut signature = match id {
        Some(id) => {
            written_signature(db, id).clone().unwrap_or_else(|_| Signature::broken(db, ty, id))
        }
        None => Signature::absent(RefinementType::trivial(db, ty)),
    };
    if signature.metric.is_none() {
        signature.metric = decrease.and_then(|id| decreasing_arguments(db, module, id, ty).ok());
    }
    signature
}

/// The Haskell type of what an annotation is about.
pub(crate) fn target_type(db: &dyn Db, id: AnnotationId) -> Result<&Type> {
    let ty = match hir::annotation(db, id).target {
        Some(Target::Value(value)) => Some(types::value_type(db, value)),
        Some(Target::Constructor(constructor)) => {
            Some(&types::constructor_info(db, constructor).ty)
        }
        Some(Target::Local(owner, source)) => types::body(db, owner)
            .filter(|body| body.health != types::Health::IllTyped)
            .and_then(|body| Some(&body[*body.source_locals.get(&source)?].ty)),
        Some(Target::Type(_)) | None => None,
    };
    ty.filter(|ty| !ty.contains_error()).ok_or(Failure::Inherited)
}

#[salsa::tracked]
pub(crate) fn written_signature(db: &dyn Db, id: AnnotationId) -> Result<Signature> {
    let annotation = hir::annotation(db, id);
    let Content::Signature(written) = &annotation.content else { return Err(Failure::Inherited) };
    let actual = target_type(db, id)?;
    let mut elaborator = Elaborator::new(db, id)?;
    let mut is_assumed = written.is_assumed;
    match annotation.target {
        Some(Target::Local(owner, _)) => {
            let predicates = match signature(db, owner.file(db), owner).ty.shape() {
                Shape::Forall { predicates, .. } => predicates.clone(),
                _ => Vec::new(),
            };
            elaborator.enter_body(types::body(db, owner).ok_or(Failure::Inherited)?, predicates);
            elaborator.assume_givens(crate::givens(db, owner));
        }
        Some(Target::Value(value)) => {
            let is_primitive = matches!(value.kind(db), ValueKind::Foreign | ValueKind::Assumed);
            is_assumed |= is_primitive || value.file(db) != id.file(db);
            elaborator.assume_contexts_of(actual);
        }
        _ => elaborator.assume_contexts_of(actual),
    }
    let ty = elaborator.refinement_of(&written.ty, actual, &format!("`{}`", id.name(db)))?;
    let metric = written
        .metrics
        .as_ref()
        .map(|metrics| metric(db, id.file(db), &mut elaborator, &ty, metrics));
    let status = if is_assumed { Status::Assumed } else { Status::Checked };
    Ok(Signature {
        ty,
        status,
        metric: metric.transpose()?,
        location: Some(Item::Annotation(id).name()),
    })
}

fn metric<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    elaborator: &mut Elaborator<'db>,
    ty: &RefinementType,
    written: &'db [hir::Term],
) -> Result<Metric> {
    let (parameters, _) = ty.split_function();
    let terms = written.iter().map(|written| {
        let term = elaborator.term(written, None, ROOT)?;
        let parameter = parameters.iter().find(|(binder, _)| term.as_variable() == Some(binder));
        let size = || size_of(db, module, &term, &parameter?.1.erase());
        as_number(&term).or_else(size).ok_or_else(|| {
            let message = format!(
                "a termination metric has to be a number, but `{term}` has type `{}`",
                term.sort()
            );
            Failure::error(written.location, hir::Code::SortMismatch, message)
        })
    });
    let terms = terms.collect::<Result<_>>()?;
    Ok(Metric {
        parameters: parameters.iter().map(|(binder, _)| (*binder).clone()).collect(),
        terms,
    })
}

fn as_number(term: &Term) -> Option<Term> {
    (term.sort().is_number() || term.sort().as_variable().is_some()).then(|| term.clone())
}

/// The metric of `decrease f 1 2`, for an `f` of type `ty`.
pub(crate) fn decreasing_arguments(
    db: &dyn Db,
    module: SourceFile,
    id: AnnotationId,
    ty: &Type,
) -> Result<Metric> {
    let Content::Decrease(positions) = &hir::annotation(db, id).content else {
        return Err(Failure::Inherited);
    };
    let (types, _) = ty.split_forall().2.split_function();
    let parameters: Vec<_> =
        (0..types.len() as u32).map(|index| Variable::new("", index)).collect();
    let malformed = |message| Failure::malformed(Item::Annotation(id).name(), message);
    let terms = positions.iter().map(|&position| {
        let Some((parameter, ty)) =
            parameters.iter().zip(&types).nth((position as usize).wrapping_sub(1))
        else {
            let arguments = count(types.len(), "argument");
            return Err(malformed(format!(
                "`{}` has {arguments}, so none is number {position}",
                id.name(db)
            )));
        };
        let term = Term::variable(parameter.clone(), crate::sort_of(db, ty));
        let size = as_number(&term).or_else(|| size_of(db, module, &term, ty));
        size.ok_or_else(|| {
            malformed(format!("argument {position} has type `{}`, which has no size", term.sort()))
        })
    });
    Ok(Metric { terms: terms.collect::<Result<_>>()?, parameters })
}

//! Finds the annotations of an item, without elaborating them.

use hir::{
    AnnotationId, Annotations, Content, Db, Keyword, RefinedData, SourceFile, Target, TypeId,
    ValueId, Variance,
};

use crate::failure::{Failure, Result};

/// The annotations that `module` sees, or else those of the target's `home`: desugaring uses library
/// values whose module need not be imported.
pub(crate) fn annotations_of(
    db: &dyn Db,
    module: SourceFile,
    target: Target,
    home: SourceFile,
) -> &Annotations {
    let visible = hir::annotations_of(db, module, target);
    if visible.iter().next().is_some() { visible } else { hir::annotations_of(db, home, target) }
}

pub fn value_annotations(db: &dyn Db, module: SourceFile, value: ValueId) -> &Annotations {
    annotations_of(db, module, Target::Value(value), value.file(db))
}

pub(crate) fn type_annotation(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    keyword: Keyword,
) -> Option<AnnotationId> {
    annotations_of(db, module, Target::Type(id), id.file(db)).get(keyword)
}

pub(crate) fn refined_data(db: &dyn Db, id: AnnotationId) -> Result<(TypeId, &RefinedData)> {
    let annotation = hir::annotation(db, id);
    match (annotation.target, &annotation.content) {
        (Some(Target::Type(target)), Content::Data(data)) => Ok((target, data)),
        _ => Err(Failure::Inherited),
    }
}

/// The variances that `data variance` declares: of the type's parameters, and then perhaps of its
/// abstract refinements.
pub fn variances(db: &dyn Db, module: SourceFile, id: TypeId) -> Option<&[Variance]> {
    match &hir::annotation(db, type_annotation(db, module, id, Keyword::Variance)?).content {
        Content::Variance(variances) => Some(variances),
        _ => None,
    }
}

pub(crate) fn written_measure(db: &dyn Db, id: AnnotationId) -> Result<&hir::Measure> {
    match &hir::annotation(db, id).content {
        Content::Measure(measure) => Ok(measure),
        _ => Err(Failure::Inherited),
    }
}

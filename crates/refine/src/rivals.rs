//! Annotations of two modules that give one thing two meanings, and meet in an importer of both.

use hir::{AnnotationId, Content, Db, Item, Keyword, Problem, SourceFile, Target};

pub(crate) fn rival_annotations(db: &dyn Db, module: SourceFile) -> Option<Problem> {
    let [measures, data] = [Keyword::InstanceMeasure, Keyword::Data].map(|keyword| {
        let visible = hir::visible_annotations(db, module, keyword).iter().copied();
        visible.filter(|id| id.file(db).is_source(db)).collect::<Vec<_>>()
    });
    let data: Vec<_> =
        data.into_iter().filter(|id| type_with_predicates(db, *id).is_some()).collect();
    let (first, second) =
        find_pair(&measures, |first, second| are_rival_instances(db, first, second)).or_else(
            || {
                // Each is compared with the type's own module, but not with the other.
                find_pair(&data, |first, second| {
                    let target = type_with_predicates(db, first);
                    let is_elsewhere =
                        |id: AnnotationId| target.is_some_and(|ty| ty.file(db) != id.file(db));
                    target == type_with_predicates(db, second)
                        && first.file(db) != second.file(db)
                        && is_elsewhere(first)
                        && is_elsewhere(second)
                })
            },
        )?;
    let message = format!(
        "`{}` and `{}` each give `{}` a meaning, and the two may disagree",
        hir::module_name(db, first.file(db)),
        hir::module_name(db, second.file(db)),
        first.name(db)
    );
    Some(Problem::unsupported(Item::Module(module).name(), message))
}

fn find_pair(
    all: &[AnnotationId],
    is_wanted: impl Fn(AnnotationId, AnnotationId) -> bool,
) -> Option<(AnnotationId, AnnotationId)> {
    all.iter().enumerate().find_map(|(position, &first)| {
        let second = all[position + 1..].iter().find(|second| is_wanted(first, **second))?;
        Some((first, *second))
    })
}

fn type_with_predicates(db: &dyn Db, id: AnnotationId) -> Option<hir::TypeId> {
    let annotation = hir::annotation(db, id);
    match (annotation.target, &annotation.content) {
        (Some(Target::Type(target)), Content::Data(data)) if !data.predicates.is_empty() => {
            Some(target)
        }
        _ => None,
    }
}

/// Whether both are instances of one class measure at one type. If either module sees the other, its
/// claim has compared their equations.
fn are_rival_instances(db: &dyn Db, first: AnnotationId, second: AnnotationId) -> bool {
    let subject = |id: AnnotationId| {
        let Content::Measure(measure) = &hir::annotation(db, id).content else { return None };
        let (parameter, _) = spec::measure_statements(db, id)?.function.sort().as_function()?;
        Some((measure.class_measure?, parameter.head().clone()))
    };
    let sees = |viewer: AnnotationId, other: AnnotationId| {
        hir::visible_modules(db, viewer.file(db)).contains(&other.file(db))
    };
    subject(first).is_some_and(|found| Some(found) == subject(second))
        && !sees(first, second)
        && !sees(second, first)
}

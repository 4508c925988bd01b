//! Everything that is wrong with a module's annotations, beyond their syntax and their targets.

use hir::{
    AnnotationId, Code, Content, Db, Flag, Item, Keyword, Name, Problem, SourceFile, Target,
    ValueKind,
};
use logic::Head;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::annotations::refined_data;
use crate::failure::{Failure, Result};
use crate::function::{declared_definition, is_inlined_into_itself};
use crate::lookup::field_names;
use crate::mentions::mentions;
use crate::predicates::declared_predicates;
use crate::roles::role_of_keyword;
use crate::sorts::{Embedding, embedding};
use crate::{data, invariant, measure, qualifier, rewrite, signatures, size};

#[salsa::tracked(returns(deref))]
pub fn problems(db: &dyn Db, module: SourceFile) -> Vec<Problem> {
    let _span = tracing::debug_span!("specs").entered();
    let individual =
        hir::annotations(db, module).iter().flat_map(|&id| annotation_problems(db, id)).cloned();
    individual.chain(clashes(db, module)).collect()
}

#[salsa::tracked]
fn annotation_problems(db: &dyn Db, id: AnnotationId) -> Vec<Problem> {
    let failures = match id.keyword(db) {
        Keyword::Data => data_failures(db, id),
        _ => check(db, id).err().into_iter().collect(),
    };
    let problems = failures.into_iter().filter_map(Failure::into_problem);
    problems.map(|problem| within_file(db, id, problem)).collect()
}

/// Lifting an imported function can fail in code that is not this module's.
fn within_file(db: &dyn Db, id: AnnotationId, problem: Problem) -> Problem {
    let inside = problem.location;
    if inside.item.file(db) == id.file(db) {
        return problem;
    }
    Problem { location: Item::Annotation(id).name(), ..problem }.with_related(inside, "it is here")
}

fn outcome<T>(result: &Result<T>) -> Result<()> {
    result.as_ref().map(|_| ()).map_err(Failure::clone)
}

fn check(db: &dyn Db, id: AnnotationId) -> Result<()> {
    let module = id.file(db);
    match id.keyword(db) {
        Keyword::Signature | Keyword::Assume => outcome(signatures::written_signature(db, id)),
        Keyword::Decrease => outcome(&signatures::decreasing_arguments(
            db,
            module,
            id,
            signatures::target_type(db, id)?,
        )),
        Keyword::Measure | Keyword::ClassMeasure | Keyword::InstanceMeasure => {
            outcome(measure::statements(db, id))
        }
        Keyword::TypeAlias | Keyword::TermAlias => check_alias(db, id),
        Keyword::DataSize => outcome(size::declared_size(db, id)),
        Keyword::Embed => check_embedding(db, id),
        Keyword::Invariant | Keyword::Using => outcome(invariant::invariant(db, id)),
        Keyword::Qualifier => outcome(qualifier::qualifier(db, id)),
        Keyword::RewriteWith | Keyword::Flag(Flag::Rewrite) => check_rewrites(db, id),
        Keyword::Relational => outcome(crate::relation::elaborated(db, id)),
        keyword if role_of_keyword(keyword).is_some() => check_definition(db, id),
        _ => Ok(()),
    }
}

fn data_failures(db: &dyn Db, id: AnnotationId) -> Vec<Failure> {
    if let Err(failure) = data::check_declaration(db, id).and(outcome(declared_predicates(db, id)))
    {
        return vec![failure];
    }
    let constructors = refined_data(db, id).map_or(&[][..], |(_, data)| &data.constructors);
    let constructors =
        constructors.iter().map(|written| outcome(data::refined_constructor(db, id, written.id)));
    constructors.chain([outcome(size::declared_size(db, id))]).filter_map(Result::err).collect()
}

fn check_definition(db: &dyn Db, id: AnnotationId) -> Result<()> {
    outcome(declared_definition(db, id))?;
    match hir::annotation(db, id).target {
        Some(Target::Value(value)) if is_inlined_into_itself(db, id.file(db), value) => {
            let message = format!(
                "`{}` is recursive, so it cannot be inlined; use `reflect` or `measure`",
                id.name(db)
            );
            Err(Failure::error(Item::Annotation(id).name(), Code::CyclicDefinition, message))
        }
        _ => Ok(()),
    }
}

/// The rest of an alias is checked where it is used, since its parameters have no types.
fn check_alias(db: &dyn Db, id: AnnotationId) -> Result<()> {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![id]);
    while let Some(alias) = pending.pop() {
        pending.extend(mentions(db, alias).aliases.iter().filter(|&&used| seen.insert(used)));
    }
    if !seen.contains(&id) {
        return Ok(());
    }
    let message = format!("the alias `{}` is defined in terms of itself", id.name(db));
    Err(Failure::error(Item::Annotation(id).name(), Code::CyclicDefinition, message))
}

fn check_embedding(db: &dyn Db, id: AnnotationId) -> Result<()> {
    let annotation = hir::annotation(db, id);
    let (Some(Target::Type(target)), Content::Embed(sort)) =
        (annotation.target, &annotation.content)
    else {
        return Ok(());
    };
    let (name, location) = (target.name(db), Item::Annotation(id).name());
    let Some(wanted) = Embedding::named(sort, hir::type_declaration(db, target).parameters.len())
    else {
        return Err(Failure::unsupported(
            location,
            format!("`{name}` cannot be embedded as `{sort}`"),
        ));
    };
    match (wanted.head, embedding(db, target).as_ref().map(|actual| &actual.head)) {
        (Head::Array, Some(Head::Map)) | (Head::Int, Some(Head::Fixed { .. } | Head::Char)) => {
            Ok(())
        }
        (Head::Bits(width), Some(Head::Fixed { bits, signed: false }))
            if width == u32::from(*bits) =>
        {
            Ok(())
        }
        (wanted, Some(actual)) if wanted == *actual => Ok(()),
        _ => Err(Failure::unsupported(
            location,
            format!("only the module that defines `{name}` can embed it"),
        )),
    }
}

fn check_rewrites(db: &dyn Db, id: AnnotationId) -> Result<()> {
    let annotation = hir::annotation(db, id);
    let lemmas = match (&annotation.content, &annotation.target) {
        (Content::RewriteWith(lemmas), _) => lemmas.as_slice(),
        (Content::Empty, Some(Target::Value(lemma))) if annotation.is_complete => {
            std::slice::from_ref(lemma)
        }
        _ => &[],
    };
    let objection = lemmas.iter().find_map(|&lemma| rewrite::objection(db, id.file(db), lemma));
    objection
        .map_or(Ok(()), |message| Err(Failure::malformed(Item::Annotation(id).name(), message)))
}

/// Annotations of one module that give the logic two functions of one name.
fn clashes(db: &dyn Db, module: SourceFile) -> Vec<Problem> {
    let mut first: FxHashMap<Name, AnnotationId> = FxHashMap::default();
    let mut problems = Vec::new();
    for &id in hir::annotations(db, module) {
        for name in logic_names(db, id) {
            let earlier = *first.entry(name.clone()).or_insert(id);
            if earlier.keyword(db) != id.keyword(db) && !is_about_one_value(db, earlier, id) {
                let message = format!("the logic already has a function called `{name}`");
                let location = Item::Annotation(id).name();
                let problem = Problem::new(
                    location,
                    hir::ProblemKind::Spec,
                    Code::DuplicateDefinition,
                    message,
                );
                problems.push(
                    problem.with_related(Item::Annotation(earlier).name(), "it is defined here"),
                );
            }
        }
    }
    problems.dedup();
    problems
}

fn is_about_one_value(db: &dyn Db, left: AnnotationId, right: AnnotationId) -> bool {
    [left, right].iter().all(|&id| matches!(hir::annotation(db, id).target, Some(Target::Value(_))))
}

fn logic_names(db: &dyn Db, id: AnnotationId) -> Vec<Name> {
    match id.keyword(db) {
        Keyword::Measure | Keyword::ClassMeasure => vec![id.name(db).clone()],
        Keyword::Data => {
            let constructors = refined_data(db, id).map_or(&[][..], |(_, data)| &data.constructors);
            let is_record = constructors.iter().all(|constructor| constructor.result.is_none());
            field_names(db, id).filter(|_| is_record).collect()
        }
        Keyword::Flag(Flag::Measure | Flag::Inline | Flag::Reflect) => {
            match hir::annotation(db, id).target {
                Some(Target::Value(value)) if value.kind(db) == ValueKind::Function => {
                    vec![id.name(db).clone()]
                }
                _ => Vec::new(),
            }
        }
        _ => Vec::new(),
    }
}

//! The annotations that claim something with no code behind it, and so need a proof of their own.

use hir::{AnnotationId, Content, Db, Keyword, SourceFile, Target, TypeId, ValueId, ValueKind};
use rustc_hash::FxHashSet;
use spec::{RefinementType, Shape};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Claim {
    /// That the constructors' results meet what is said of them. If they are imported, also that the
    /// values which other modules build do.
    Constructors(Vec<hir::ConstructorId>),
    /// That the equations of a written measure end, and keep it within its range.
    Measure,
    /// That every value of a type meets a `using`, also one that is built where it is not checked.
    Using,
    /// That an imported value has the signature.
    Import(ValueId),
    /// That the results of two functions are related.
    Relation,
}

/// The value that stands for the proof of the annotation, if it needs one.
pub(crate) fn claim_of(db: &dyn Db, id: AnnotationId) -> Option<ValueId> {
    let is_checked = claim(db, id).is_some() && !states_assumptions(db, id.file(db));
    is_checked.then(|| ValueId::new(db, id.file(db), id.name(db).clone(), ValueKind::Claim(id)))
}

/// Whether the annotation's claim is believed, as those of a module of assumptions are.
pub fn is_believed_claim(db: &dyn Db, id: AnnotationId) -> bool {
    claim(db, id).is_some() && states_assumptions(db, id.file(db))
}

fn states_assumptions(db: &dyn Db, module: SourceFile) -> bool {
    hir::module_name(db, module).ends_with("_LHAssumptions")
}

#[salsa::tracked(returns(as_ref))]
pub(crate) fn claim(db: &dyn Db, id: AnnotationId) -> Option<Claim> {
    let (module, annotation) = (id.file(db), hir::annotation(db, id));
    let of_constructors = |mut constructors: Vec<hir::ConstructorId>| {
        constructors.retain(|&constructor| {
            let ty = &spec::constructor_type(db, module, constructor).ty;
            let home = &spec::constructor_type(db, constructor.file(db), constructor).ty;
            let is_restated =
                constructor.file(db) != module && !(ty.is_trivial() && home.is_trivial());
            is_restated || claims_of_result(ty)
        });
        (!constructors.is_empty()).then_some(Claim::Constructors(constructors))
    };
    match (&annotation.content, annotation.target) {
        (Content::Signature(_), _) if id.keyword(db) == Keyword::Assume => None,
        (Content::Signature(_), Some(Target::Constructor(constructor))) => {
            of_constructors(vec![constructor])
        }
        (Content::Signature(_), Some(Target::Value(value))) => {
            (value.file(db) != module).then_some(Claim::Import(value))
        }
        (Content::Data(data), _) => {
            of_constructors(data.constructors.iter().map(|written| written.id).collect())
        }
        (Content::DataSize { .. }, Some(Target::Type(id))) => {
            of_constructors(types::data_info(db, id).constructors.clone())
        }
        (Content::Measure(_), _) => has_equations(db, id).then_some(Claim::Measure),
        (Content::Relation(_), _) => {
            (!spec::relation(db, id)?.is_assumed).then_some(Claim::Relation)
        }
        (Content::Using { .. }, _) => {
            let invariant = spec::written_invariant(db, id)?;
            (!sees_every_construction(db, module, &invariant.ty)).then_some(Claim::Using)
        }
        _ => None,
    }
}

/// Whether the logic uses the equations of this written measure, as it does if it has one parameter.
pub fn has_equations(db: &dyn Db, id: AnnotationId) -> bool {
    matches!(id.keyword(db), Keyword::Measure | Keyword::ClassMeasure | Keyword::InstanceMeasure)
        && spec::measure_statements(db, id).is_some_and(|measure| {
            !measure.equations.is_empty() && measure.ty.split_function().0.len() == 1
        })
}

fn claims_of_result(constructor: &RefinementType) -> bool {
    let result = constructor.split_function().1;
    !result.conjuncts().is_empty() || refines_inside_result(constructor)
}

/// Whether a constructor's result has refinements inside, other than its own abstract ones.
pub(crate) fn refines_inside_result(constructor: &RefinementType) -> bool {
    let Shape::Data { arguments, predicates, .. } = constructor.split_function().1.shape() else {
        return false;
    };
    let mut pairs = predicates.iter().zip(spec::shared_predicates(constructor));
    arguments.iter().any(|argument| !argument.is_trivial())
        || pairs.any(|(predicate, shared)| shared.is_none() && !predicate.body.is_trivial())
}

/// Whether every construction of the type is checked against a `using` of this module. That holds
/// for the module's own type at distinct variables. It fails for `Tree Int`, which code that is
/// generic in `Tree a` can build.
fn sees_every_construction(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    let ty = ty.erase();
    let is_defined_here =
        |id: TypeId| id.file(db) == module && !types::data_info(db, id).constructors.is_empty();
    ty.as_data().is_some_and(|(id, arguments)| {
        let variables: FxHashSet<_> =
            arguments.iter().filter_map(types::Type::as_variable).collect();
        is_defined_here(id) && variables.len() == arguments.len()
    })
}

//! The abstract refinements that data types take.

use hir::{AnnotationId, BuiltinType, Db, Keyword, SourceFile, TypeId};
use logic::Variable;
use types::Type;

use crate::annotations::{annotations_of, refined_data};
use crate::elaborate::{Elaborator, ROOT};
use crate::failure::Result;
use crate::refinement::PredicateParameter;

/// The abstract refinements of a data type, over its type parameters. A list's relates each element
/// to the later ones, and a tuple's relate each component to the earlier ones.
#[salsa::tracked(returns(deref))]
pub fn predicate_parameters(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
) -> Vec<PredicateParameter> {
    let parameters = || types::data_info(db, id).parameters.iter().cloned().map(Type::variable);
    let predicate =
        |index: usize, types| PredicateParameter::new(db, Variable::new("p", index as u32), types);
    match id.builtin(db) {
        Some(BuiltinType::List) => vec![predicate(0, parameters().chain(parameters()).collect())],
        Some(BuiltinType::Tuple(arity) | BuiltinType::UnboxedTuple(arity)) => {
            (1..arity).map(|last| predicate(last, parameters().take(last + 1).collect())).collect()
        }
        // A nearer annotation without any does not hide those that imported signatures use.
        _ => annotations_of(db, module, hir::Target::Type(id), id.file(db))
            .all(Keyword::Data)
            .filter_map(|annotation| declared_predicates(db, annotation).clone().ok())
            .find(|declared| !declared.is_empty())
            .unwrap_or_default(),
    }
}

/// The predicate parameters of a data type at its arguments. Any other type has none.
pub(crate) fn predicates_at(db: &dyn Db, module: SourceFile, ty: &Type) -> Vec<PredicateParameter> {
    let Some((id, arguments)) = ty.as_data() else { return Vec::new() };
    let instance = || types::Substitution::new(&types::data_info(db, id).parameters, arguments);
    predicate_parameters(db, module, id)
        .iter()
        .map(|predicate| predicate.substitute(db, &instance()))
        .collect()
}

#[salsa::tracked]
pub(crate) fn declared_predicates(
    db: &dyn Db,
    id: AnnotationId,
) -> Result<Vec<PredicateParameter>> {
    let (target, data) = refined_data(db, id)?;
    let mut elaborator = Elaborator::new(db, id)?;
    for (name, parameter) in data.parameters.iter().zip(&types::data_info(db, target).parameters) {
        elaborator.bind_type(name, Type::variable(parameter.clone()));
    }
    elaborator.declare_predicates(&data.predicates, ROOT)
}

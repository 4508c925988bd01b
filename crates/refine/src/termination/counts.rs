//! What may serve as the size of a parameter whose type has none.

use hir::{Db, SourceFile};
use indexmap::IndexSet;
use limits::effort;
use logic::{Definition, Operator, Term};
use types::Type;

/// Candidate sizes for the parameter, the likeliest first: its integer functions in the result's
/// refinement, the measures that the body applies to it, and the sizes of a record's fields.
pub(super) fn counts(
    db: &dyn Db,
    module: SourceFile,
    parameter: &Term,
    ty: &Type,
    result: &Term,
    body: &Term,
) -> Vec<Term> {
    let is_measure = |count: &Term| {
        let function =
            count.as_call().and_then(|(callee, _)| spec::function(db, module, &callee.name));
        function.is_some_and(|function| matches!(function.definition, Definition::Measure(_)))
    };
    let stated = counts_in(result, parameter)
        .into_iter()
        .chain(counts_in(body, parameter).into_iter().filter(is_measure));
    let all: IndexSet<Term> = stated.chain(field_sizes(db, module, parameter, ty)).collect();
    all.into_iter().take(effort::METRIC_COMPONENTS).collect()
}

/// The integers that functions of the logic give of the value, or of one of its fields.
fn counts_in(term: &Term, value: &Term) -> Vec<Term> {
    let is_field = |part: &Term| matches!(part.as_apply(), Some((Operator::Select(..), [whole])) if whole == value && part.sort() != value.sort());
    let mut found = Vec::new();
    term.walk(&mut |part| {
        if let Some((_, [operand])) = part.as_call().filter(|_| part.sort().is_integer())
            && !operand.sort().is_number()
            && (operand == value || is_field(operand))
        {
            found.push(part.clone());
        }
        true
    });
    found
}

/// The sizes of the containers in a record, and then its integers.
fn field_sizes(db: &dyn Db, module: SourceFile, record: &Term, ty: &Type) -> Vec<Term> {
    let constructors =
        ty.as_data().map_or(&[][..], |(id, _)| &types::data_info(db, id).constructors);
    let &[constructor] = constructors else { return Vec::new() };
    let info = types::constructor_info(db, constructor);
    let types = info.field_types(ty);
    // Only for records that are not recursive. A recursive type is left to structural termination.
    if info.fields.iter().any(|field| field.selector.is_none())
        || types.iter().any(|field| mentions(field, ty))
    {
        return Vec::new();
    }
    let fields = types.iter().enumerate().map(|(index, ty)| {
        (spec::select(db, constructor, index, record, spec::sort_of(db, ty)), ty)
    });
    let (numbers, others): (Vec<_>, Vec<_>) =
        fields.partition(|(field, _)| field.sort().is_integer());
    let sizes = others.iter().filter_map(|(field, ty)| {
        spec::size_of(db, module, field, ty).or_else(|| spec::library_size(db, module, field, ty))
    });
    sizes.chain(numbers.into_iter().map(|(field, _)| field)).collect()
}

fn mentions(ty: &Type, sought: &Type) -> bool {
    let mut found = ty == sought;
    ty.kind().for_each_child(|child| found = found || mentions(child, sought));
    found
}

//! The size of a value, by which recursion over its type ends.

use hir::{AnnotationId, BuiltinType, Content, Db, Keyword, SourceFile, Target, TypeId};
use logic::{Axiom, Definition, Operator, Sort, SortSubstitution, Substitution, Term, Variable};
use types::Type;

use crate::annotations::type_annotation;
use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result};
use crate::item_scheme::{automatic_scheme, scheme};
use crate::refinement::{RefinementType, Shape};
use crate::scheme::variables_for;
use crate::sorts::{data_sort, data_type, sort_variable};
use crate::symbols::LogicItem;

/// By `data T [size]`, `data size`, `autosize`, or `len` for a list.
pub fn size_of(db: &dyn Db, module: SourceFile, value: &Term, ty: &Type) -> Option<Term> {
    let (id, _) = ty.as_data()?;
    let annotation = |keyword| type_annotation(db, module, id, keyword);
    let declared = [Keyword::Data, Keyword::DataSize].into_iter().filter_map(annotation);
    if let Some(size) =
        declared.into_iter().find_map(|id| declared_size(db, id).as_ref().ok()?.as_ref())
    {
        return apply_polymorphic(size, value);
    }
    let item = match id.builtin(db) {
        Some(BuiltinType::List) => LogicItem::Measure(hir::KnownMeasure::Length.id(db)),
        _ => annotation(Keyword::Autosize).map(|_| LogicItem::AutoSize)?,
    };
    apply_polymorphic(&scheme(db, item).as_ref().ok()?.at(&SortSubstitution::default()), value)
}

/// One of the library's measures, of this value.
pub fn measure_of(db: &dyn Db, measure: hir::KnownMeasure, value: &Term) -> Option<Term> {
    let scheme = scheme(db, LogicItem::Measure(measure.id(db)));
    apply_polymorphic(&scheme.as_ref().ok()?.at(&SortSubstitution::default()), value)
}

/// Applies a polymorphic function of one parameter.
pub(crate) fn apply_polymorphic(function: &Term, value: &Term) -> Option<Term> {
    let mut instance = SortSubstitution::default();
    function.sort().as_function()?.0.matches(value.sort(), &mut instance).then_some(())?;
    Substitution::of_sorts(instance).apply(function).invoke(value)
}

fn general_sort(db: &dyn Db, id: TypeId) -> Sort {
    let parameters = types::data_info(db, id).parameters.iter();
    data_sort(
        db,
        id,
        parameters.map(|parameter| Sort::variable(sort_variable(parameter))).collect(),
    )
}

/// The size function that a `data` or `data size` annotation names, if it names one.
#[salsa::tracked]
pub(crate) fn declared_size(db: &dyn Db, id: AnnotationId) -> Result<Option<Term>> {
    let annotation = hir::annotation(db, id);
    let Some(Target::Type(target)) = annotation.target else { return Err(Failure::Inherited) };
    let written = match &annotation.content {
        Content::Data(data) => data.size.as_ref(),
        Content::DataSize { measure, .. } => Some(measure),
        _ => None,
    };
    let Some(written) = written else { return Ok(None) };
    let value = variables_for(&[general_sort(db, target)], 0);
    let size = Elaborator::new(db, id)?.applied_term(written, &value, None, ROOT)?;
    if !size.sort().is_number() || *size.sort() == Sort::real() {
        let message = format!("a size has to be an `Int`, but this gives a `{}`", size.sort());
        return Err(Failure::error(written.location, hir::Code::SortMismatch, message));
    }
    let size = size.coerce(&Sort::int());
    Ok(Some(crate::scheme::lambda_over(&value, size)))
}

/// Under `data size`, a constructor's result is larger than the fields of its group's types, and
/// than whatever such a field returns.
pub(crate) fn with_smaller_fields(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    ty: &RefinementType,
) -> RefinementType {
    let annotation = type_annotation(db, module, id, Keyword::DataSize);
    let Some(Content::DataSize { group, .. }) =
        annotation.map(|id| &hir::annotation(db, id).content)
    else {
        return ty.clone();
    };
    // The claim is proved of the sizes that its own module sees.
    let module = annotation.map_or(module, |id| id.file(db));
    let smaller = |(binder, field): &(&Variable, &RefinementType), size: &Term| {
        let (parameters, part) = field.split_function();
        let sorts: Vec<_> = parameters.iter().map(|(_, ty)| ty.sort().clone()).collect();
        let arguments = variables_for(&sorts, 1 << 27);
        let value = crate::scheme::invoke_all(
            Term::variable((*binder).clone(), field.sort().clone()),
            &arguments,
        );
        let part = part.erase();
        part.as_data().filter(|(id, _)| group.contains(id))?;
        let fact = size_of(db, module, &value, &part)?.relate(Operator::Less, size);
        arguments.iter().try_rfold(fact, |fact, argument| {
            Some(Term::forall(argument.as_variable()?, argument.sort().clone(), &fact))
        })
    };
    let (fields, result) = ty.split_function();
    let result = result.strengthen_with(None, |value| {
        let size = size_of(db, module, value, &result.erase());
        Term::and(fields.iter().filter_map(|field| smaller(field, size.as_ref()?)))
    });
    with_result(ty, result)
}

fn with_result(ty: &RefinementType, new: RefinementType) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Function { result: inner, .. } | Shape::Forall { body: inner, .. } => {
            *inner = with_result(inner, new)
        }
        _ => return new,
    }
    ty.with_shape(shape)
}

/// `autolen` counts the constructors with fields, within the types marked `autosize`.
pub(crate) fn automatic_size(db: &dyn Db, module: SourceFile) -> (Definition, Vec<Axiom>) {
    let annotations = hir::visible_annotations(db, module, Keyword::Autosize).iter();
    let sized = annotations.filter_map(|&id| match hir::annotation(db, id).target? {
        Target::Type(id) => {
            data_type(db, module, id).clone().map(|data| (general_sort(db, id), data))
        }
        _ => None,
    });
    let sized: Vec<_> = sized.collect();
    let scheme = automatic_scheme(db);
    let size = |value: &Term| apply_polymorphic(&scheme.at(&SortSubstitution::default()), value);
    let add = |sum, size| Term::apply(Operator::Add, vec![sum, size], Sort::int());
    let mut equations = Vec::new();
    for (sort, data) in &sized {
        for constructor in &data.constructors {
            let fields = variables_for(&data.field_sorts(constructor, sort), 0);
            let is_sized = |field: &&Term| {
                sized.iter().any(|(sized_sort, _)| sized_sort.head() == field.sort().head())
            };
            let sum = fields
                .iter()
                .filter(is_sized)
                .filter_map(size)
                .fold(Term::int(u8::from(!fields.is_empty())), add);
            let call = size(&Term::construct(constructor.name.clone(), fields, sort.clone()));
            equations.extend(call.map(|call| Axiom { fact: call.equals(&sum), call }));
        }
    }
    let call = scheme.call(&scheme.operands());
    let natural = Axiom { fact: call.relate(Operator::GreaterOrEqual, &Term::int(0)), call };
    (Definition::Measure(equations), vec![natural])
}

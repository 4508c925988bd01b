//! The values whose elements and length the rules for the library's functions can speak of.

use hir::{BuiltinType, Db, KnownClass, KnownMeasure, KnownValue, SourceFile, TypeId};
use logic::Term;
use spec::{RefinementType, Shape, Variance};

use crate::builder::Builder;
use crate::generate::call::{Argument, Head};
use crate::generate::value::Value;

/// A value of one of the library's `Foldable` types.
pub(crate) struct Container {
    pub(crate) value: Value,
    pub(crate) constructor: TypeId,
    pub(crate) element: RefinementType,
    pub(crate) length: Term,
}

pub(crate) fn as_container(
    db: &dyn Db,
    module: SourceFile,
    head: &Head,
    argument: &Argument,
) -> Option<Container> {
    let value = argument.as_total()?.clone();
    let Shape::Data { constructor, arguments, .. } = value.ty.shape() else { return None };
    let Some((element, leading)) = arguments.split_last() else {
        return as_packed(db, module, head, &value);
    };
    let holder =
        types::Type::data(*constructor, leading.iter().map(RefinementType::erase).collect());
    let (class, holder) = (KnownClass::Foldable.id(db), vec![holder]);
    let is_visible = types::find_visible_instance(db, module, class, &holder).is_some();
    let foldable = Vec::from_iter(is_visible.then_some(types::Predicate::Class(class, holder)));
    let is_of_library = |all: Vec<&spec::Dictionary>| {
        !all.is_empty() && all.iter().all(|dictionary| dictionary.instance.file(db).is_trusted(db))
    };
    // Unboxed vectors have their own `all` and `sum`, and no instance.
    let is_its_own_function = constructor.file(db).is_built_in(db)
        && head.global.as_ref().is_some_and(|(value, _)| {
            KnownValue::of(db, *value).is_none() && head.known(db).is_some()
        });
    let only_stores_elements = !head.divergence.invents_values
        && spec::compared_at(db, module, *constructor, leading.len()) == Variance::COVARIANT
        && !(0..leading.len()).any(|position| spec::applies_parameter(db, *constructor, position))
        && (constructor.builtin(db) == Some(BuiltinType::List)
            || is_its_own_function
            || spec::dictionaries(db, module, &foldable).is_ok_and(is_of_library));
    let size = only_stores_elements.then(|| {
        spec::size_of(db, module, &value.term, &value.ty.erase())
            .filter(|_| constructor.file(db).is_trusted(db))
    })?;
    let length = size.or_else(|| spec::measure_of(db, KnownMeasure::Length, &value.term))?;
    Some(Container { constructor: *constructor, element: element.clone(), length, value })
}

/// That the value has no length, if it is a `Text` or a `ByteString`.
pub(crate) fn is_empty_packed(
    db: &dyn Db,
    module: SourceFile,
    value: &Term,
    ty: &types::Type,
) -> Option<Term> {
    let (id, []) = ty.as_data()? else { return None };
    let is_packed =
        id.file(db).is_built_in(db) && !spec::predicate_parameters(db, module, id).is_empty();
    Some(is_packed.then(|| spec::size_of(db, module, value, ty))??.equals(&Term::int(0)))
}

/// `text /= ""` tells that the text has a length, as there is only one that has none.
pub(crate) fn assume_one_empty(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    sides: [&Term; 2],
    ty: &types::Type,
) {
    if let [Some(left), Some(right)] = sides.map(|side| is_empty_packed(db, module, side, ty)) {
        let fact = Term::and([left, right]).implies(&sides[0].equals(sides[1]));
        builder.assume(fact, crate::Warrant::Law);
    }
}

/// Applies `assume_one_empty` to the operands of `==` and `/=`.
pub(crate) fn note_comparison(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    head: &Head,
    arguments: &[Argument],
) {
    if let (Some((method, _)), [left, right]) = (&head.global, arguments)
        && method.kind(db) == hir::ValueKind::Method(KnownClass::Eq.id(db))
        && let Some((left, right)) = left.as_total().zip(right.as_total())
    {
        assume_one_empty(db, module, builder, [&left.term, &right.term], &left.ty.erase());
    }
}

/// A `Text` or a `ByteString`, if the head sees its elements as they are stored.
fn as_packed(db: &dyn Db, module: SourceFile, head: &Head, value: &Value) -> Option<Container> {
    let Shape::Data { constructor, predicates, .. } = value.ty.shape() else {
        return None;
    };
    let [parameter] = spec::predicate_parameters(db, module, *constructor) else {
        return None;
    };
    let element =
        predicates.first().cloned().unwrap_or_else(|| parameter.trivial_argument(db)).body;
    let mut is_seen = false;
    head.ty.sort().walk(&mut |sort| is_seen |= sort == element.sort());
    let length = spec::size_of(db, module, &value.term, &value.ty.erase());
    let length = length.filter(|_| {
        is_seen && constructor.file(db).is_built_in(db) && parameter.types.len() == 1
    })?;
    Some(Container { constructor: *constructor, element, length, value: value.clone() })
}

pub(crate) fn has_written_length(db: &dyn Db, module: SourceFile, data: hir::TypeId) -> bool {
    hir::visible_annotations(db, module, hir::Keyword::InstanceMeasure).iter().any(|&id| {
        let is_for_data = |measure: &RefinementType| {
            let parameters = measure.split_function().0;
            parameters
                .first()
                .is_some_and(|(_, ty)| ty.erase().as_data().is_some_and(|(id, _)| id == data))
        };
        !id.file(db).is_trusted(db)
            && id.name(db) == hir::KnownMeasure::Length.id(db).name(db)
            && spec::measure_statements(db, id).is_some_and(|measure| is_for_data(&measure.ty))
    })
}

//! Record fields, as functions of the logic and as Haskell functions with a refinement type.

use hir::{AnnotationId, ConstructorId, Db, Name, SourceFile, ValueId, ValueKind};
use logic::{Sort, Substitution, Term, Variable};
use types::Type;

use crate::data::{predicates_at, refined_data};
use crate::elaborate::conform;
use crate::failure::{Failure, Result};
use crate::values::{Scheme, select, test};
use crate::{
    Conjunct, LogicItem, RefinementType, Shape, Signature, Status, constructor_type, sort_of,
};

/// A constructor that has the field, and the field's position in it.
pub(crate) type Place = (ConstructorId, usize);

pub(crate) fn places_of_selector(db: &dyn Db, field: ValueId) -> Vec<Place> {
    let ValueKind::Field(data) = field.kind(db) else { return Vec::new() };
    let place = |&constructor: &ConstructorId| {
        let fields = &types::constructor_info(db, constructor).fields;
        Some((constructor, fields.iter().position(|own| own.selector == Some(field))?))
    };
    types::data_info(db, data).constructors.iter().filter_map(place).collect()
}

/// The places that a refined data declaration gives this name.
pub(crate) fn places_of_name(db: &dyn Db, id: AnnotationId, name: &Name) -> Vec<Place> {
    let binders = &hir::annotation(db, id).binders;
    let constructors = refined_data(db, id).map_or(&[][..], |(_, data)| &data.constructors);
    let place = |constructor: &hir::RefinedConstructor| {
        let mut names =
            constructor.fields.iter().map(|(binder, _)| binder.map(|own| &binders[own].name));
        Some((constructor.id, names.position(|own| own == Some(name))?))
    };
    constructors.iter().filter_map(place).collect()
}

pub(crate) fn field_scheme(db: &dyn Db, id: AnnotationId, name: &Name) -> Result<Scheme> {
    let (constructor, index) = *places_of_name(db, id, name).first().ok_or(Failure::Inherited)?;
    let info = types::constructor_info(db, constructor);
    let field =
        info.fields.get(index).filter(|_| !info.ty.contains_error()).ok_or(Failure::Inherited)?;
    let symbol = LogicItem::Field(id, name.clone()).symbol(db);
    Ok(Scheme::generalized(symbol, vec![sort_of(db, &info.result)], sort_of(db, &field.ty)))
}

/// The field of `record`, whichever constructor built it.
pub(crate) fn selection(db: &dyn Db, places: &[Place], record: &Term, sort: &Sort) -> Option<Term> {
    let exists = |&&(constructor, index): &&Place| {
        index < types::constructor_info(db, constructor).fields.len()
    };
    let mut places = places.iter().filter(exists).rev();
    let at = |&(constructor, index): &Place| select(db, constructor, index, record, sort.clone());
    let last = at(places.next()?);
    Some(places.fold(last, |otherwise, place| {
        Term::if_then_else(test(db, place.0, record), at(place), otherwise)
    }))
}

/// The type that the data declaration gives a selector. If some constructor lacks the field, the
/// record must have been built by one that has it.
#[salsa::tracked]
pub fn selector_type(db: &dyn Db, module: SourceFile, field: ValueId) -> Signature {
    let ty = types::value_type(db, field);
    let places = places_of_selector(db, field);
    let constructors: Vec<_> =
        places.iter().map(|&(own, _)| constructor_type(db, module, own)).collect();
    if let Some(&broken) = constructors.iter().find(|own| own.status == Status::Broken) {
        return Signature { ty: RefinementType::trivial(db, ty), ..broken.clone() };
    }
    let refined = refined_selector(db, module, ty, &places);
    Signature::absent(refined.unwrap_or_else(|| RefinementType::trivial(db, ty)))
}

fn refined_selector(
    db: &dyn Db,
    module: SourceFile,
    ty: &Type,
    places: &[Place],
) -> Option<RefinementType> {
    let types::TypeKind::Function(record_type, field_type) = ty.split_forall().2.kind() else {
        return None;
    };
    let (data, _) = record_type.as_data()?;
    let predicates = predicates_at(db, module, record_type);
    let arguments: Vec<_> = predicates.iter().map(|own| own.as_argument(db)).collect();
    let plain = RefinementType::trivial(db, record_type);
    let Shape::Data { arguments: types, .. } = plain.shape() else { return None };
    let mut parameter = RefinementType::data(db, data, types.clone(), arguments.clone());
    if places.len() < types::data_info(db, data).constructors.len()
        && hir::options(db, module).totality
    {
        let tests =
            places.iter().map(|&(constructor, _)| test(db, constructor, &parameter.value_term()));
        let origin =
            hir::constructor(db, places.first()?.0).map(|constructor| constructor.location);
        parameter = parameter.strengthen([Conjunct { term: Term::or(tests), origin }]);
    }

    let binder = Variable::new("record", 0);
    let record = Term::variable(binder.clone(), plain.sort().clone());
    let fields =
        places.iter().map(|&place| field_of(db, module, place, record_type, &arguments, &record));
    let fields = fields.collect::<Option<Vec<_>>>()?;
    let result = match fields.as_slice() {
        [only] => only.clone(),
        _ => join(db, places, &fields, &record, field_type),
    };
    let body = RefinementType::function(binder, parameter, result);
    Some(conform(db, &body.under(predicates, Vec::new()), ty))
}

/// The type of one constructor's field within `record`.
fn field_of(
    db: &dyn Db,
    module: SourceFile,
    (constructor, index): Place,
    record_type: &Type,
    predicates: &[crate::PredicateArgument],
    record: &Term,
) -> Option<RefinementType> {
    let info = types::constructor_info(db, constructor);
    let mut instance = types::Substitution::default();
    instance.match_type(&info.variables, &info.result, record_type).then_some(())?;
    let types = info.variables.iter().map(|own| Type::variable(own.clone()).substitute(&instance));
    let types: Vec<_> = types.map(|ty| RefinementType::trivial(db, &ty)).collect();
    let general = constructor_type(db, module, constructor).ty.apply_types(db, &types);
    if matches!(general.shape(), Shape::Forall { predicates: own, .. } if own.len() != predicates.len())
    {
        return None;
    }
    let (_, specific) = general.apply_predicates(predicates);
    let (fields, _) = specific.split_function();
    let mut earlier = Substitution::default();
    for (position, (binder, ty)) in fields.iter().take(index).enumerate() {
        earlier.insert(
            (*binder).clone(),
            select(db, constructor, position, record, ty.sort().clone()),
        );
    }
    Some(fields.get(index)?.1.substitute(&earlier))
}

/// What holds of a field that several constructors have.
fn join(
    db: &dyn Db,
    places: &[Place],
    fields: &[RefinementType],
    record: &Term,
    ty: &Type,
) -> RefinementType {
    let shared =
        fields.first().filter(|first| fields.iter().all(|other| says_the_same(first, other)));
    if let Some(shared) = shared {
        return shared.clone();
    }
    places.iter().zip(fields).fold(RefinementType::trivial(db, ty), |joined, (place, field)| {
        joined.strengthen_with(None, |value| {
            test(db, place.0, record).implies(&field.open(value).refinement())
        })
    })
}

/// A sufficient test, for types whose binders are numbered differently.
fn says_the_same(left: &RefinementType, right: &RefinementType) -> bool {
    let value = Term::variable(Variable::new("", u32::MAX), left.sort().clone());
    let (left, right) = (left.open(&value), right.open(&value));
    let is_data = matches!(left.shape(), Shape::Data { predicates, .. } if predicates.is_empty());
    let (own, other): (Vec<_>, Vec<_>) =
        (left.shape().children().collect(), right.shape().children().collect());
    left.refinement() == right.refinement()
        && own.len() == other.len()
        && own
            .iter()
            .zip(other)
            .all(|(own, other)| own.is_trivial() || (is_data && says_the_same(own, other)))
}

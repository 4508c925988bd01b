//! Record fields, as functions of the logic and as Haskell functions with a refinement type.

use hir::{AnnotationId, ConstructorId, Db, Name, SourceFile, ValueId, ValueKind};
use logic::{Sort, Substitution, Term, Variable};
use types::Type;

use crate::data::{predicates_at, refined_data};
use crate::elaborate::conform;
use crate::failure::{Failure, Result};
use crate::values::{Scheme, select, test};
use crate::{
    Conjunct, LogicItem, RefinementType, Shape, Signature, Status, constructor_type,
    open_constructor, sort_of,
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
/// record must have been built by one that has it. It is broken if no type can keep what the field
/// demands of its users.
#[salsa::tracked]
pub fn selector_type(db: &dyn Db, module: SourceFile, field: ValueId) -> Signature {
    let ty = types::value_type(db, field);
    let places = places_of_selector(db, field);
    let constructors: Vec<_> =
        places.iter().map(|&(own, _)| constructor_type(db, module, own)).collect();
    if let Some(&broken) = constructors.iter().find(|own| own.status == Status::Broken) {
        return Signature { ty: RefinementType::trivial(db, ty), ..broken.clone() };
    }
    match refined_selector(db, module, ty, &places) {
        Some(refined) => Signature::absent(refined),
        None if ty.contains_error() => Signature::absent(RefinementType::trivial(db, ty)),
        None => Signature {
            status: Status::Broken,
            ..Signature::absent(RefinementType::trivial(db, ty))
        },
    }
}

fn refined_selector(
    db: &dyn Db,
    module: SourceFile,
    ty: &Type,
    places: &[Place],
) -> Option<RefinementType> {
    let types::TypeKind::Function(record_type, _) = ty.split_forall().2.kind() else {
        return None;
    };
    let (data, _) = record_type.as_data()?;
    let predicates = predicates_at(db, module, record_type);
    let arguments: Vec<_> = predicates.iter().map(|own| own.as_argument(db)).collect();
    let plain = RefinementType::trivial(db, record_type);
    let Shape::Data { arguments: types, .. } = plain.shape() else { return None };
    let mut parameter = RefinementType::data(db, data, types.clone(), arguments);
    // The constructors of an instance of a data family are not the family's own.
    let constructors = &types::data_info(db, places.first()?.0.parent(db)).constructors;
    if constructors.iter().any(|other| places.iter().all(|(place, _)| place != other))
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
    let fields = places.iter().map(|&place| field_of(db, module, place, &parameter, &record));
    let fields = fields.collect::<Option<Vec<_>>>()?;
    let result = match fields.as_slice() {
        [only] => only.clone(),
        _ => join(db, module, places, &fields, &record)?,
    };
    let body = RefinementType::function(binder, parameter, result);
    Some(conform(db, &body.under(predicates, Vec::new()), ty))
}

/// The type of one constructor's field within `record`, which has the type `ty`.
fn field_of(
    db: &dyn Db,
    module: SourceFile,
    (constructor, index): Place,
    ty: &RefinementType,
    record: &Term,
) -> Option<RefinementType> {
    let info = types::constructor_info(db, constructor);
    let mut instance = types::Substitution::default();
    instance.match_type(&info.variables, &info.result, &ty.erase()).then_some(())?;
    let undecided = |position: usize| {
        Some(RefinementType::trivial(db, instance.get(&info.variables[position])?))
    };
    let mut packed = Vec::new();
    let opened = open_constructor(db, module, constructor, ty, &undecided, &mut |predicate| {
        packed.push(Variable::new(" packed", predicate.index));
        Variable::new(" packed", predicate.index)
    });
    let (fields, _) = opened.ty.split_function();
    let mut earlier = Substitution::default();
    for (position, (binder, ty)) in fields.iter().take(index).enumerate() {
        earlier.insert(
            (*binder).clone(),
            select(db, constructor, position, record, ty.sort().clone()),
        );
    }
    let field = fields.get(index)?.1.substitute(&earlier);
    // An abstract refinement that the constructor packs has no name outside a match.
    let is_nameable = |ty: &RefinementType| !packed.iter().any(|predicate| ty.mentions(predicate));
    [field.clone(), field.without_promises(db, module)].into_iter().find(is_nameable)
}

/// What holds of a field that several constructors have. Its users must meet the demands of all.
fn join(
    db: &dyn Db,
    module: SourceFile,
    places: &[Place],
    fields: &[RefinementType],
    record: &Term,
) -> Option<RefinementType> {
    let (first, others) = fields.split_first()?;
    if others.iter().all(|other| first.says_the_same(other)) {
        return Some(first.clone());
    }
    let mut demands = others.iter().map(|field| field.without_promises(db, module));
    let joined = demands.try_fold(first.without_promises(db, module), |joined, demand| {
        // Only the preconditions of a first-order function can simply be conjoined.
        let is_first_order = |ty: &RefinementType| {
            let (parameters, result) = ty.split_function();
            result.is_trivial()
                && parameters.iter().all(|(_, ty)| ty.without_promises(db, module).is_trivial())
        };
        match joined.says_the_same(&demand) {
            true => Some(joined),
            false => {
                (is_first_order(&joined) && is_first_order(&demand)).then(|| joined.meet(&demand))
            }
        }
    })?;
    Some(places.iter().zip(fields).fold(joined, |joined, (place, field)| {
        joined.strengthen_with(None, |value| {
            test(db, place.0, record).implies(&field.open(value).refinement())
        })
    }))
}

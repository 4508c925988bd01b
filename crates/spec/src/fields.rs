//! Where a record field is in the constructors of its type, and the term that selects it.

use hir::{AnnotationId, ConstructorId, Db, Name, ValueId, ValueKind};
use logic::{Sort, Term};

use crate::annotations::refined_data;
use crate::values::{select, test};

/// A constructor that has the field, and the field's position in it.
pub(crate) type Place = (ConstructorId, usize);

pub(crate) fn places_of_selector(db: &dyn Db, field: ValueId) -> Vec<Place> {
    let ValueKind::Field(data) = field.kind(db) else { return Vec::new() };
    let place = |&constructor: &ConstructorId| {
        let fields = &types::constructor_info(db, constructor).fields;
        Some((constructor, fields.iter().position(|declared| declared.selector == Some(field))?))
    };
    types::data_info(db, data).constructors.iter().filter_map(place).collect()
}

/// The places that a refined data declaration gives this name.
pub(crate) fn places_of_name(db: &dyn Db, id: AnnotationId, name: &Name) -> Vec<Place> {
    let binders = &hir::annotation(db, id).binders;
    let constructors = refined_data(db, id).map_or(&[][..], |(_, data)| &data.constructors);
    let place = |constructor: &hir::RefinedConstructor| {
        let mut names =
            constructor.fields.iter().map(|(binder, _)| binder.map(|binder| &binders[binder].name));
        Some((constructor.id, names.position(|written| written == Some(name))?))
    };
    constructors.iter().filter_map(place).collect()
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

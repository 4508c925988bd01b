//! The refinement types of record selectors.

use hir::{Db, SourceFile, ValueId};
use logic::{Substitution, Term, Variable};
use types::Type;

use crate::constructors::open_constructor;
use crate::data::constructor_type;
use crate::elaborate::conform;
use crate::fields::{Place, places_of_selector};
use crate::predicates::predicates_at;
use crate::refinement::{Conjunct, RefinementType, Shape};
use crate::signatures::{Signature, Status};
use crate::values::{select, test};

/// The type that the data declaration gives a selector. If some constructor lacks the field, the
/// record must have been built by one that has it. It is broken if no type can keep what the field
/// demands of its users.
#[salsa::tracked]
pub fn selector_type(db: &dyn Db, module: SourceFile, field: ValueId) -> Signature {
    let ty = types::value_type(db, field);
    let places = places_of_selector(db, field);
    let constructors: Vec<_> =
        places.iter().map(|&(constructor, _)| constructor_type(db, module, constructor)).collect();
    if let Some(&broken) = constructors.iter().find(|signature| signature.status == Status::Broken)
    {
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
    let arguments: Vec<_> = predicates.iter().map(|predicate| predicate.as_argument(db)).collect();
    let plain = RefinementType::trivial(db, record_type);
    let Shape::Data { arguments: types, .. } = plain.shape() else { return None };
    let mut parameter = RefinementType::data(db, data, types.clone(), arguments);
    // For a data family, the constructors belong to the instance and not to the family.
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

//! The types of the methods that are derived for an enumeration.

use hir::{ClassId, ConstructorId, Db, KnownValue, SourceFile, ValueId};
use logic::{Operator, Term, Variable};
use spec::RefinementType;
use types::{InstanceOrigin, Type};

use crate::generate::numbers::{at_most, sum};

/// The type of a method of `Enum` or `Bounded` that is derived for an enumeration.
pub(crate) fn derived_signature(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    class: ClassId,
    types: &[Type],
) -> Option<RefinementType> {
    use KnownValue::{EnumFrom, EnumFromTo, FromEnum, MaxBound, MinBound, Pred, Succ, ToEnum};
    let known = KnownValue::of(db, method).filter(|known| {
        matches!(
            known,
            EnumFrom | EnumFromTo | FromEnum | MaxBound | MinBound | Pred | Succ | ToEnum
        )
    })?;
    let (instance, _) = types::find_visible_instance(db, module, class, types)?;
    let constructors = &types::data_info(db, types.first()?.as_data()?.0).constructors;
    let is_enumeration =
        constructors.iter().all(|id| types::constructor_info(db, *id).fields.is_empty());
    (is_enumeration && types::instance_info(db, instance).origin == InstanceOrigin::Stock)
        .then_some(())?;
    let (first, (last, earlier)) = (*constructors.first()?, constructors.split_last()?);
    let (plain, int) = (
        RefinementType::trivial(db, types.first()?),
        RefinementType::trivial(db, &types::known_type(db, hir::KnownType::Int)),
    );
    let named = |id, value: &Term| spec::construct(db, id, Vec::new(), value.sort());
    let index = |value: &Term| {
        earlier.iter().enumerate().rfold(Term::int(earlier.len()), |later, (position, id)| {
            Term::if_then_else(spec::test(db, *id, value), Term::int(position), later)
        })
    };
    let binder = Variable::new("x", 1);
    let argument = |ty: &RefinementType| Term::variable(binder.clone(), ty.sort().clone());
    let step = |end, step: i8| {
        let next = Term::apply(
            Operator::Add,
            vec![index(&argument(&plain)), Term::int(step)],
            int.sort().clone(),
        );
        let parameter = plain
            .strengthen_with(None, |value| value.relate(Operator::NotEqual, &named(end, value)));
        RefinementType::function(
            binder.clone(),
            parameter,
            plain.strengthen_with(None, |value| index(value).equals(&next)),
        )
    };
    let range = |high: &Term| {
        let low = index(&argument(&plain));
        let count = Term::apply(
            Operator::Subtract,
            vec![sum(high, &Term::int(1)), low.clone()],
            int.sort().clone(),
        );
        let count = Term::if_then_else(at_most(&low, high), count, Term::int(0));
        let element = plain.strengthen_with(None, |value| {
            Term::and([at_most(&low, &index(value)), at_most(&index(value), high)])
        });
        let list =
            RefinementType::data(db, ConstructorId::nil(db).parent(db), vec![element], Vec::new());
        list.strengthen_with(None, |list| {
            Term::and(
                spec::measure_of(db, hir::KnownMeasure::Length, list)
                    .map(|length| length.equals(&count)),
            )
        })
    };
    Some(match known {
        EnumFrom => RefinementType::function(
            binder.clone(),
            plain.clone(),
            range(&Term::int(earlier.len())),
        ),
        EnumFromTo => {
            let end = Variable::new("end", 1);
            let list = range(&index(&Term::variable(end.clone(), plain.sort().clone())));
            RefinementType::function(
                binder.clone(),
                plain.clone(),
                RefinementType::function(end, plain.clone(), list),
            )
        }
        MinBound => plain.strengthen_with(None, |value| value.equals(&named(first, value))),
        MaxBound => plain.strengthen_with(None, |value| value.equals(&named(*last, value))),
        Succ => step(*last, 1),
        Pred => step(first, -1),
        FromEnum => {
            let result = int.strengthen_with(None, |value| value.equals(&index(&argument(&plain))));
            RefinementType::function(binder.clone(), plain.clone(), result)
        }
        _ => {
            let parameter = int.strengthen_with(None, |value| {
                Term::and([
                    Term::int(0).relate(Operator::LessOrEqual, value),
                    value.relate(Operator::Less, &Term::int(constructors.len())),
                ])
            });
            let result = plain.strengthen_with(None, |value| index(value).equals(&argument(&int)));
            RefinementType::function(binder.clone(), parameter, result)
        }
    })
}

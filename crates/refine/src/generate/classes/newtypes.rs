//! Arithmetic that a newtype derives from the number inside it, as `newtype Cents = Cents Int deriving Num`.

use hir::{ClassId, ConstructorId, Db, KnownClass, SourceFile, ValueId};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};
use types::{InstanceOrigin, Literal, Type};

use crate::generate::Generator;

impl Generator<'_> {
    /// The type of an arithmetic method at a newtype: its specification at the wrapped number,
    /// restated about the newtype's field.
    pub(crate) fn wrapped_signature(
        &mut self,
        method: ValueId,
        class: ClassId,
        types: &[Type],
    ) -> Option<RefinementType> {
        let (db, [ty]) = (self.db, types) else { return None };
        let is_arithmetic = matches!(
            KnownClass::of(db, class),
            Some(KnownClass::Num | KnownClass::Integral | KnownClass::Fractional)
        );
        let (constructor, number) =
            wrapped_number(db, self.module, class, ty).filter(|_| is_arithmetic)?;
        let law =
            self.float_signature(method, std::slice::from_ref(&number)).unwrap_or_else(|| {
                let general = &spec::signature(db, self.module, method).ty;
                general.apply_types(db, &[RefinementType::trivial(db, &number)])
            });
        let plain = RefinementType::trivial(db, &types::value_type(db, method).instantiate(types));
        Some(rewrap(&law, &plain, &|value, sort| {
            spec::select(db, constructor, 0, value, sort.clone())
        }))
    }
}

/// The newtype's constructor and the number that it wraps, if the instance is derived from that
/// number's, and its arithmetic does not wrap around.
fn wrapped_number(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    ty: &Type,
) -> Option<(ConstructorId, Type)> {
    let (data, []) = ty.as_data()? else { return None };
    let [constructor] = types::data_info(db, data).constructors[..] else { return None };
    let instance = types::instance_info(
        db,
        types::find_visible_instance(db, module, class, std::slice::from_ref(ty))?.0,
    );
    let InstanceOrigin::Via(number) = &instance.origin else { return None };
    let is_exact = matches!(
        hir::KnownType::of(db, number.as_data()?.0),
        Some(
            hir::KnownType::Int
                | hir::KnownType::Integer
                | hir::KnownType::Double
                | hir::KnownType::Ratio
        )
    );
    let is_wrapper = types::constructor_info(db, constructor).field_types(ty) == [number.clone()]
        && !spec::sort_of(db, ty).is_number();
    (is_exact && is_wrapper).then(|| (constructor, number.clone()))
}

pub(crate) fn wrapped_literal(
    db: &dyn Db,
    module: SourceFile,
    literal: &Literal,
    ty: &Type,
) -> Option<Term> {
    let (constructor, number) = wrapped_number(db, module, KnownClass::Num.id(db), ty)
        .filter(|_| matches!(literal, Literal::Integer(_)))?;
    Some(spec::construct(
        db,
        constructor,
        vec![plain_literal(db, module, literal, &number)],
        &spec::sort_of(db, ty),
    ))
}

/// A type of the library such as `CInt` has the specifications of the number that it stands for.
pub(crate) fn inherited_signature(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    class: ClassId,
    types: &[Type],
) -> Option<RefinementType> {
    let [ty] = types else { return None };
    let instance = types::instance_info(db, types::find_instance(db, module, class, types)?.0);
    let InstanceOrigin::Via(number) = &instance.origin else { return None };
    let sort = spec::sort_of(db, ty);
    (instance.is_trusted && sort.is_number() && sort == spec::sort_of(db, number)).then_some(())?;
    let (code, _) =
        crate::calls::instance_method(db, module, method, std::slice::from_ref(number))?;
    let signature = spec::signature(db, module, code);
    let is_usable = matches!(signature.status, spec::Status::Checked | spec::Status::Assumed)
        && !matches!(signature.ty.shape(), Shape::Forall { .. });
    let plain = RefinementType::trivial(db, &types::value_type(db, method).instantiate(types));
    is_usable.then(|| rewrap(&signature.ty, &plain, &|value, _| value.clone()))
}

/// `plain`, with what `law` says of each number said of the value that wraps it.
fn rewrap(
    law: &RefinementType,
    plain: &RefinementType,
    unwrap: &dyn Fn(&Term, &Sort) -> Term,
) -> RefinementType {
    let inside = |value: &Term, sort: &Sort| {
        if value.sort() == sort { value.clone() } else { unwrap(value, sort) }
    };
    match (law.shape(), plain.shape()) {
        (
            Shape::Function { binder, parameter, result },
            Shape::Function { parameter: wrapper, result: rest, .. },
        ) => {
            let argument =
                inside(&Term::variable(binder.clone(), wrapper.sort().clone()), parameter.sort());
            let result = result.substitute(&logic::Substitution::single(binder.clone(), argument));
            RefinementType::function(
                binder.clone(),
                rewrap(parameter, wrapper, unwrap),
                rewrap(&result, rest, unwrap),
            )
        }
        (
            Shape::Data { constructor, arguments, .. },
            Shape::Data { constructor: same, arguments: wrappers, .. },
        ) if constructor == same && !arguments.is_empty() && law.conjuncts().is_empty() => {
            let arguments = arguments
                .iter()
                .zip(wrappers)
                .map(|(part, wrapper)| rewrap(part, wrapper, unwrap))
                .collect();
            plain.with_shape(Shape::Data {
                constructor: *constructor,
                arguments,
                predicates: Vec::new(),
            })
        }
        _ => plain.strengthen_with(None, |value| law.open(&inside(value, law.sort())).refinement()),
    }
}

pub(crate) fn plain_literal(db: &dyn Db, module: SourceFile, literal: &Literal, ty: &Type) -> Term {
    spec::rounded_literal(db, module, literal, ty)
        .unwrap_or_else(|| spec::literal_term(db, literal, ty))
}

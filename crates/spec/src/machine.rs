//! Which types are machine numbers, in a module with `--machine-numbers`.

use hir::{
    ClassId, ConstructorId, Db, KnownArithmetic, KnownClass, KnownType, SourceFile, ValueId,
};
use logic::float::Format;
use logic::{Head, Operator, Term, float};
use types::{InstanceOrigin, Literal, Type};

use crate::refinement::{RefinementType, Shape};
use crate::sorts::sort_of;

pub fn has_machine_numbers(db: &dyn Db, module: SourceFile) -> bool {
    hir::options(db, module).machine_numbers
}

fn is_int(db: &dyn Db, id: hir::TypeId) -> bool {
    KnownType::Int.is(db, id) || KnownType::UnboxedInt.is(db, id)
}

/// Whether it is `Int`, and `module` gives that 64 bits.
pub fn is_machine_int(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    has_machine_numbers(db, module) && ty.as_data().is_some_and(|(id, _)| is_int(db, id))
}

/// The format of a floating-point type, if `module` does not take it for the reals.
pub fn float_format(db: &dyn Db, module: SourceFile, ty: &Type) -> Option<Format> {
    let (id, []) = ty.as_data().filter(|_| has_machine_numbers(db, module))? else { return None };
    (id.file(db).is_trusted(db) && *sort_of(db, ty).head() == Head::Real)
        .then(|| if id.name(db).contains("Float") { Format::Single } else { Format::Double })
}

pub fn fits_int(number: &Term) -> Term {
    let [least, most] = [i64::MIN, i64::MAX].map(|end| Term::number(end, number.sort().clone()));
    Term::and([
        least.relate(Operator::LessOrEqual, number),
        number.relate(Operator::LessOrEqual, &most),
    ])
}

/// What tells the values of a machine number's type from the other numbers of its sort.
pub fn machine_range(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
    value: &Term,
) -> Option<Term> {
    let is_number = matches!(ty.shape(), Shape::Data { .. }) && ty.sort().is_number();
    let ty = (is_number && has_machine_numbers(db, module)).then(|| ty.erase())?;
    if let Some(format) = float_format(db, module, &ty) {
        return Some(Term::or([value.is_finite(format), value.is_infinite(), value.is_nan()]));
    }
    match value.sort().head() {
        // NaN is encoded as a real, which a `Rational` must be known not to be.
        Head::Real => Some(value.relate(Operator::NotEqual, &Term::real(float::nan().clone()))),
        _ => is_machine_int(db, module, &ty).then(|| fits_int(value)),
    }
}

/// Whether a value of the type may hold an `Int` of 64 bits, or a floating-point number.
pub fn holds_machine_number(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    has_machine_numbers(db, module)
        && reaches(db, ty, &|part| {
            is_machine_int(db, module, part) || float_format(db, module, part).is_some()
        })
}

pub fn holds_float(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    has_machine_numbers(db, module)
        && reaches(db, ty, &|part| float_format(db, module, part).is_some())
}

fn reaches(db: &dyn Db, ty: &Type, is_sought: &dyn Fn(&Type) -> bool) -> bool {
    let (mut pending, mut seen) = (vec![ty], rustc_hash::FxHashSet::default());
    while let Some(ty) = pending.pop() {
        if is_sought(ty) {
            return true;
        }
        ty.kind().for_each_child(|child| pending.push(child));
        let Some((id, _)) = ty.as_data().filter(|(id, _)| seen.insert(*id)) else { continue };
        for &constructor in &types::data_info(db, id).constructors {
            let fields = &types::constructor_info(db, constructor).fields;
            pending.extend(fields.iter().map(|field| &field.ty));
        }
    }
    false
}

/// The newtypes, outermost first, through which `ty` takes its instance of the class from a machine
/// `Int`, each with the type of its field. There are none for `Int` itself.
pub fn wrappers_of_int(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    ty: &Type,
) -> Option<Vec<(ConstructorId, Type)>> {
    let (mut ty, mut wrappers) = (ty.clone(), Vec::new());
    while !is_machine_int(db, module, &ty) {
        let (instance, arguments) =
            types::find_instance(db, module, class, std::slice::from_ref(&ty))?;
        let InstanceOrigin::Via(via) = &types::instance_info(db, instance).origin else {
            return None;
        };
        let [constructor] = types::data_info(db, ty.as_data()?.0).constructors[..] else {
            return None;
        };
        let inner = via.substitute(&arguments);
        let is_wrapper = types::constructor_info(db, constructor).field_types(&ty)
            == [inner.clone()]
            && wrappers.len() < limits::effort::LAWFUL_DEPTH;
        wrappers.push(is_wrapper.then(|| (constructor, inner.clone()))?);
        ty = inner;
    }
    Some(wrappers)
}

/// The type of the number that an operation makes, and the class by which it does.
pub fn computed_number(db: &dyn Db, operation: ValueId, types: &[Type]) -> (ClassId, Type) {
    use KnownArithmetic::*;
    let (known, scheme) = (KnownArithmetic::of(db, operation), types::value_type(db, operation));
    let result = match (known, types) {
        (Some(QuotRem | DivMod), [number]) | (Some(ProperFraction), [_, number]) => number.clone(),
        _ => scheme.instantiate(types).split_forall().2.split_function().1.clone(),
    };
    let class = match known {
        Some(Succ | Pred | ToEnum) => KnownClass::Enum,
        Some(Bit | Shift | ShiftLeft | ShiftLeftOperator | UnsafeShiftLeft) => KnownClass::Bits,
        Some(Quot | Div | QuotRem | DivMod) => KnownClass::Integral,
        _ => KnownClass::Num,
    };
    (class.id(db), result)
}

/// The value of a numeric literal at a floating-point type.
pub fn rounded_literal(
    db: &dyn Db,
    module: SourceFile,
    literal: &Literal,
    ty: &Type,
) -> Option<Term> {
    let format = float_format(db, module, ty)?;
    let exact = match literal {
        Literal::Integer(value) => value.clone().into(),
        Literal::Rational(value) => value.clone(),
        Literal::Char(_) | Literal::String(_) => return None,
    };
    let rounded = format.round(&exact);
    Some(if rounded == exact { crate::literal_term(db, literal, ty) } else { Term::real(rounded) })
}

/// Whether the logic's own definition of a library function holds of floating-point numbers.
/// `None` if the call is no arithmetic on them.
pub(crate) fn is_exact_on_floats(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    types: &[Type],
) -> Option<bool> {
    use KnownArithmetic::{DoubleToFloat, IntToDouble, IntToFloat};
    match has_machine_numbers(db, module).then(|| KnownArithmetic::of(db, value))?? {
        DoubleToFloat | IntToDouble | IntToFloat => Some(false),
        known => float_format(db, module, types.first()?).map(|_| known.is_exact_on_floats()),
    }
}

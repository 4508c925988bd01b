//! Type families: their equations, and reduction by them.

use hir::{Db, KnownConstructor, KnownType, SourceFile, TypeDefinition, TypeId};
use limits::size;
use num_bigint::BigInt;

use crate::lower::Lowering;
use crate::substitute::Substitution;
use crate::ty::{Contents, Type, TypeKind, TypeLiteral, TypeVariable};

#[derive(Clone, Debug, PartialEq, Eq)]
struct Equation {
    variables: Vec<TypeVariable>,
    arguments: Vec<Type>,
    result: Type,
}

/// `ty` with its families reduced, as far as the equations visible in `module` go.
pub fn normalize(db: &dyn Db, module: SourceFile, ty: &Type) -> Type {
    fn within(db: &dyn Db, module: SourceFile, ty: &Type, fuel: &mut u32) -> Type {
        if !ty.contains(Contents::FAMILY) || *fuel == 0 {
            return ty.clone();
        }
        let ty = ty.map_children(|child| within(db, module, child, fuel));
        let TypeKind::Family(family, arguments) = ty.kind() else { return ty };
        let Some(reduced) = reduce(db, module, *family, arguments) else { return ty };
        *fuel = fuel.saturating_sub(1);
        within(db, module, &reduced, fuel)
    }
    within(db, module, ty, &mut { size::FAMILY_REDUCTIONS })
}

/// Applies one equation to a family whose arguments are in normal form.
pub(crate) fn reduce(
    db: &dyn Db,
    module: SourceFile,
    family: TypeId,
    arguments: &[Type],
) -> Option<Type> {
    if let Some(result) =
        KnownType::of(db, family).and_then(|known| arithmetic(db, known, arguments))
    {
        return Some(result);
    }
    let is_closed = closed_equations(db, family).is_some();
    let mut undecided: Vec<&Equation> = Vec::new();
    for equation in equations(db, module, family) {
        let mut substitution = Substitution::default();
        if substitution.match_types(&equation.variables, &equation.arguments, arguments) {
            let result = equation.result.substitute(&substitution);
            let agrees = |earlier: &&Equation| earlier.agrees_with(&result, arguments);
            return undecided.iter().all(agrees).then_some(result);
        }
        if is_closed
            && could_match(&equation.arguments, arguments, &|_| true)
            && equation.could_repeat(arguments)
        {
            undecided.push(equation);
        }
    }
    None
}

impl Equation {
    /// Whether this equation, should it turn out to apply to `arguments`, gives `result` too.
    fn agrees_with(&self, result: &Type, arguments: &[Type]) -> bool {
        let (mut own, mut revealed) = (Substitution::default(), Substitution::default());
        for (pattern, argument) in self.arguments.iter().zip(arguments) {
            if !own.match_type(&self.variables, pattern, argument)
                && let Some(variable) =
                    argument.as_variable().filter(|_| !pattern.contains(Contents::VARIABLE))
            {
                revealed.insert(variable.clone(), pattern.clone());
            }
        }
        self.result.substitute(&own).substitute(&revealed) == result.substitute(&revealed)
    }

    /// Whether the arguments for a variable that the equation repeats could be one type.
    fn could_repeat(&self, arguments: &[Type]) -> bool {
        let pairs = || self.arguments.iter().zip(arguments);
        pairs().all(|(pattern, argument)| {
            let mut repeats =
                pairs().filter(|(other, _)| *other == pattern && pattern.as_variable().is_some());
            repeats.all(|(_, other)| could_be(other, argument, &|_| true))
        })
    }
}

fn closed_equations(db: &dyn Db, family: TypeId) -> Option<&[hir::FamilyEquation]> {
    match &hir::type_declaration(db, family).definition {
        TypeDefinition::Family { closed } => closed.as_deref(),
        _ => None,
    }
}

#[salsa::tracked(returns(deref))]
fn equations(db: &dyn Db, module: SourceFile, family: TypeId) -> Vec<Equation> {
    let lower = |equation: &hir::FamilyEquation| {
        let mut variables: Vec<_> =
            equation.variables.iter().cloned().map(TypeVariable::named).collect();
        let mut anonymous = || {
            let variable = TypeVariable::named("_").avoiding(|other| variables.contains(other));
            variables.push(variable.clone());
            Type::variable(variable)
        };
        let mut lowering = Lowering::new(db);
        lowering.wildcard = Some(&mut anonymous);
        let (arguments, result) =
            (lowering.types(&equation.arguments), lowering.ty(&equation.result));
        Equation { variables, arguments, result }
    };
    match closed_equations(db, family) {
        Some(closed) => closed.iter().map(lower).collect(),
        None => (hir::visible_modules(db, module).iter())
            .flat_map(|&module| hir::family_equations(db, module))
            .filter(|equation| equation.family == family)
            .map(lower)
            .collect(),
    }
}

/// Whether `patterns` could match `targets` once their `is_open` variables and families are known.
pub(crate) fn could_match(
    patterns: &[Type],
    targets: &[Type],
    is_open: &dyn Fn(&TypeVariable) -> bool,
) -> bool {
    patterns.iter().zip(targets).all(|(pattern, target)| could_be(pattern, target, is_open))
}

fn could_be(pattern: &Type, target: &Type, is_open: &dyn Fn(&TypeVariable) -> bool) -> bool {
    match (pattern.kind(), target.kind()) {
        (TypeKind::Variable(_) | TypeKind::Family(..), _) | (_, TypeKind::Family(..)) => true,
        (_, TypeKind::Variable(variable)) => is_open(variable),
        (TypeKind::Data(first, patterns), TypeKind::Data(second, targets)) => {
            first == second && could_match(patterns, targets, is_open)
        }
        _ => match pattern.split_application().zip(target.split_application()) {
            Some(((head, argument), (other_head, other))) => {
                could_be(&head, &other_head, is_open) && could_be(&argument, &other, is_open)
            }
            None => pattern == target,
        },
    }
}

/// The built-in families of `GHC.TypeLits`.
fn arithmetic(db: &dyn Db, family: KnownType, arguments: &[Type]) -> Option<Type> {
    use KnownConstructor::{Equal, False, Greater, Less, True};
    use KnownType::{CompareNaturals, Divide, IsAtMost, Minus, Modulo, Plus, Power, Times};
    let [left, right] = arguments else { return None };
    let natural = |ty: &Type| match ty.kind() {
        TypeKind::Literal(TypeLiteral::Natural(value)) => Some(value.clone()),
        _ => None,
    };
    let promoted =
        |known: KnownConstructor| Some(Type::literal(TypeLiteral::Constructor(known.id(db))));
    let is = |ty: &Type, value: u32| natural(ty) == Some(BigInt::from(value));
    match family {
        Plus | Minus if is(right, 0) => return Some(left.clone()),
        Plus if is(left, 0) => return Some(right.clone()),
        Times if is(right, 1) => return Some(left.clone()),
        Times if is(left, 1) => return Some(right.clone()),
        IsAtMost if left == right || is(left, 0) => return promoted(True),
        _ => {}
    }
    let (left, right) = (natural(left)?, natural(right)?);
    let value = match family {
        Plus => left + right,
        Times if left.bits() + right.bits() <= size::TYPE_LEVEL_BITS => left * right,
        Minus if left >= right => left - right,
        Power => {
            let exponent = u32::try_from(right).ok()?;
            (left.bits() * u64::from(exponent) <= size::TYPE_LEVEL_BITS)
                .then(|| left.pow(exponent))?
        }
        Divide if right != BigInt::ZERO => left / right,
        Modulo if right != BigInt::ZERO => left % right,
        IsAtMost => return promoted(if left <= right { True } else { False }),
        CompareNaturals => {
            return promoted([Less, Equal, Greater][(left.cmp(&right) as i8 + 1) as usize]);
        }
        _ => return None,
    };
    Some(Type::literal(TypeLiteral::Natural(value)))
}

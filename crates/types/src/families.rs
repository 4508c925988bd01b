//! Type families: their equations, and reduction by them.

use hir::{
    ClassId, Db, InstanceId, KnownConstructor, KnownType, SourceFile, TypeDefinition, TypeId,
};
use limits::size;
use num_bigint::BigInt;

use crate::apartness::{could_be, could_match};
use crate::instance_head::instance_head;
use crate::lower::Lowering;
use crate::remote::Search;
use crate::strategy::{InstanceOrigin, derived_origin};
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
    if closed_equations(db, family).is_none() {
        let reduced = reduce_open(db, equations(db, module, family), arguments);
        return reduced.or_else(|| reduce_remotely(db, module, family, arguments));
    }
    let mut undecided: Vec<&Equation> = Vec::new();
    for equation in equations(db, module, family) {
        let mut substitution = Substitution::default();
        if substitution.match_types(&equation.variables, &equation.arguments, arguments) {
            let result = equation.result.substitute(&substitution);
            let agrees = |earlier: &&Equation| earlier.agrees_with(&result, arguments);
            return undecided.iter().all(agrees).then_some(result);
        }
        if could_match(&equation.arguments, arguments, &|_| true)
            && equation.could_repeat(arguments)
        {
            undecided.push(equation);
        }
    }
    None
}

fn reduce_remotely(
    db: &dyn Db,
    module: SourceFile,
    family: TypeId,
    arguments: &[Type],
) -> Option<Type> {
    let search = Search::new(db, module, (family.file(db), family.name(db)), arguments)?;
    let fits = |equation: &&Equation| could_match(&equation.arguments, arguments, &|_| true);
    let (found, _) = search.find(|files| {
        files.iter().flat_map(|&file| equations(db, file, family)).filter(fits).cloned().collect()
    });
    reduce_open(db, &found, arguments)
}

/// Kinds are not tracked, so two equations that GHC tells apart by kind may both match, as
/// `F (Get a :> r)` and `F ((path :: Symbol) :> r)` do. The more specific is taken. Of two that are
/// equally specific, one that is no `TypeError` is.
fn reduce_open(db: &dyn Db, equations: &[Equation], arguments: &[Type]) -> Option<Type> {
    let mut best: Option<(&Equation, Substitution)> = None;
    for equation in equations {
        let mut found = Substitution::default();
        let is_better = |(other, _): &(&Equation, _)| {
            other.covers(equation) && (!equation.covers(other) || is_type_error(db, &other.result))
        };
        if found.match_types(&equation.variables, &equation.arguments, arguments)
            && best.as_ref().is_none_or(is_better)
        {
            best = Some((equation, found));
        }
    }
    best.map(|(equation, found)| equation.result.substitute(&found))
}

fn is_type_error(db: &dyn Db, ty: &Type) -> bool {
    matches!(ty.kind(), TypeKind::Family(family, _) if KnownType::TypeError.is(db, *family))
}

impl Equation {
    /// Whether this applies wherever `other` does.
    fn covers(&self, other: &Equation) -> bool {
        Substitution::default().match_types(&self.variables, &self.arguments, &other.arguments)
    }

    /// Compatibility of closed-family equations: whether this one gives `result` too, if it turns
    /// out to apply to `arguments`.
    fn agrees_with(&self, result: &Type, arguments: &[Type]) -> bool {
        let (mut matched, mut revealed) = (Substitution::default(), Substitution::default());
        for (pattern, argument) in self.arguments.iter().zip(arguments) {
            if !matched.match_type(&self.variables, pattern, argument)
                && let Some(variable) =
                    argument.as_variable().filter(|_| !pattern.contains(Contents::VARIABLE))
            {
                revealed.insert(variable.clone(), pattern.clone());
            }
        }
        self.result.substitute(&matched).substitute(&revealed) == result.substitute(&revealed)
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
        None => {
            let modules = hir::visible_modules(db, module).iter();
            let written = modules.flat_map(|&module| hir::family_equations(db, module));
            let mut equations: Vec<_> =
                written.filter(|equation| equation.family == family).map(lower).collect();
            let Some(class) = hir::associated_class(db, family) else { return equations };
            let mut defaults = hir::class(db, class).default_equations.iter();
            let default = defaults.find(|equation| equation.family == family).map(lower);
            let mut implied = Vec::new();
            for &instance in hir::instances_of(db, module, class) {
                let equation = implied_equation(db, (class, instance), family, default.as_ref());
                implied
                    .extend(equation.filter(|implied| {
                        !equations.iter().any(|written| implied.covers(written))
                    }));
            }
            equations.extend(implied);
            equations
        }
    }
}

/// The equation of an associated family for an instance that gives none: that of the type which
/// the instance is derived through, or else the class's default.
fn implied_equation(
    db: &dyn Db,
    (class, instance): (ClassId, InstanceId),
    family: TypeId,
    default: Option<&Equation>,
) -> Option<Equation> {
    let via = match derived_origin(db, instance) {
        InstanceOrigin::Via(ty) => Some(ty),
        _ => default.map(|_| None)?,
    };
    let (head, parameters) = (instance_head(db, instance), &hir::class(db, class).parameters);
    let mut variables = head.variables.clone();
    let mut types = head.arguments.clone();
    let at = |types: &[Type], variables: &mut Vec<TypeVariable>| -> Vec<Type> {
        let argument = |parameter: &hir::TypeParameter| {
            let mut given = parameters.iter().zip(types);
            given.find(|(other, _)| other.name == parameter.name).map_or_else(
                || {
                    let extra = TypeVariable::named(parameter.name.clone())
                        .avoiding(|other| head.variables.contains(other));
                    variables.push(extra.clone());
                    Type::variable(extra)
                },
                |(_, ty)| ty.clone(),
            )
        };
        hir::type_declaration(db, family).parameters.iter().map(argument).collect()
    };
    let arguments = at(&types, &mut variables);
    let result = match (via, default) {
        (Some(via), _) => {
            *types.last_mut()? = via;
            Type::family(family, at(&types, &mut Vec::new()))
        }
        (None, default) => {
            let (default, mut found) = (default?, Substitution::default());
            found.match_types(&default.variables, &default.arguments, &arguments).then_some(())?;
            default.result.substitute(&found)
        }
    };
    Some(Equation { variables, arguments, result })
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

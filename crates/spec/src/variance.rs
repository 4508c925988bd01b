//! How subtyping passes through the parameters and abstract refinements of a type.

use hir::{ClassId, Db, KnownClass, SourceFile, TypeId};
use logic::{Operator, Term, Variable};
use rustc_hash::FxHashMap;
use types::{Predicate, Type, TypeKind, TypeVariable};

use crate::fixed_point::least_fixed_point;
use crate::refinement::{RefinementType, Shape};

/// Whether something occurs in positive positions, and whether in negative ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Variance {
    pub positive: bool,
    pub negative: bool,
}

impl Variance {
    pub const UNUSED: Variance = Variance { positive: false, negative: false };
    pub const COVARIANT: Variance = Variance { positive: true, negative: false };
    pub const CONTRAVARIANT: Variance = Variance { positive: false, negative: true };
    pub const INVARIANT: Variance = Variance { positive: true, negative: true };

    pub fn or(self, other: Variance) -> Variance {
        Variance {
            positive: self.positive || other.positive,
            negative: self.negative || other.negative,
        }
    }

    /// The variance of a position `inner` inside a position `self`.
    pub fn then(self, inner: Variance) -> Variance {
        Variance {
            positive: (self.positive && inner.positive) || (self.negative && inner.negative),
            negative: (self.positive && inner.negative) || (self.negative && inner.positive),
        }
    }
}

/// What to look for in a type.
#[derive(Clone, Copy)]
enum Subject<'a> {
    Type(&'a TypeVariable),
    Predicate(&'a Variable),
}

/// That of each parameter of the type, and then that of each of its abstract refinements.
#[salsa::tracked(returns(deref))]
pub fn variances_of(db: &dyn Db, module: SourceFile, id: TypeId) -> Vec<Variance> {
    let is_declared_here = id.file(db) == module && module.is_source(db);
    let shared = is_declared_here.then(|| variances_in_module(db, module).get(&id).cloned());
    shared.flatten().or_else(|| settle(db, module, &[id]).remove(&id)).unwrap_or_default()
}

/// A module's check asks about each of its types. One by one, a chain of them would take quadratic
/// time.
#[salsa::tracked]
fn variances_in_module(db: &dyn Db, module: SourceFile) -> FxHashMap<TypeId, Vec<Variance>> {
    settle(db, module, hir::types(db, module))
}

/// The variances of these types, and of those that they hold.
fn settle(db: &dyn Db, module: SourceFile, roots: &[TypeId]) -> FxHashMap<TypeId, Vec<Variance>> {
    least_fixed_point(roots.iter().copied(), |id, so_far| {
        from_definition(db, module, id, &Known { db, module, so_far: Some(so_far) })
    })
}

/// The variance of a type variable in a type. The arguments of a variable are covariant if
/// `is_mapped` says so.
pub fn variance_in(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
    variable: &TypeVariable,
    is_mapped: &dyn Fn(&TypeVariable) -> bool,
) -> Variance {
    occurrences(ty, Subject::Type(variable), is_mapped, &Known { db, module, so_far: None })
}

/// The variances of data types: the final ones, or the current ones of a fixed-point iteration.
struct Known<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    so_far: Option<&'a dyn Fn(TypeId) -> Vec<Variance>>,
}

impl Known<'_> {
    fn variance(&self, id: TypeId, position: usize) -> Variance {
        match self.so_far {
            Some(so_far) => so_far(id).get(position).copied().unwrap_or_default(),
            None => compared_at(self.db, self.module, id, position),
        }
    }

    /// See [`is_unmappable`].
    fn is_unmappable(
        &self,
        ty: &RefinementType,
        is_mapped: &dyn Fn(&TypeVariable) -> bool,
    ) -> bool {
        match ty.shape() {
            Shape::Data { constructor, arguments, .. } => {
                let mut lacking =
                    arguments.len()..types::data_info(self.db, *constructor).parameters.len();
                !lacking.is_empty()
                    && (lacking.any(|position| self.is_negative(*constructor, position))
                        || self.is_rigid(ty, is_mapped))
            }
            Shape::Variable { variable, .. } => !is_mapped(variable),
            // `(->) r` is covariant in its missing argument. A bare `(->)` or a stuck family need
            // not be.
            Shape::Opaque(ty) => {
                ty.split_application().is_none_or(|(head, _)| head != Type::arrow())
            }
            Shape::Function { .. } | Shape::Forall { .. } => false,
        }
    }

    fn is_negative(&self, id: TypeId, position: usize) -> bool {
        match self.so_far {
            Some(_) => self.variance(id, position).negative,
            None => variances_of(self.db, self.module, id)[position].negative,
        }
    }

    /// See [`is_rigid`].
    fn is_rigid(&self, ty: &RefinementType, is_mapped: &dyn Fn(&TypeVariable) -> bool) -> bool {
        let Shape::Data { constructor, arguments, .. } = ty.shape() else { return false };
        arguments.iter().enumerate().any(|(position, argument)| {
            let may_lack_arguments = matches!(argument.shape(), Shape::Data { .. })
                || applies_parameter(self.db, *constructor, position);
            may_lack_arguments && self.is_unmappable(argument, is_mapped)
        })
    }
}

fn from_definition(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    known: &Known<'_>,
) -> Vec<Variance> {
    let data = types::data_info(db, id);
    let predicates = crate::predicate_parameters(db, module, id);
    // A type without constructors is primitive and may be mutable, so it is invariant. Any other
    // starts as unused, and its fields add to that.
    let least = match () {
        _ if is_immutable_array(db, id) => Variance::COVARIANT,
        _ if data.constructors.is_empty() => Variance::INVARIANT,
        _ => Variance::UNUSED,
    };
    let mut found = vec![least; data.parameters.len() + predicates.len()];
    for &constructor in &data.constructors {
        let ty = &crate::constructor_type(db, module, constructor).ty;
        // A field whose type could not be read may hide any use of a parameter.
        if id.file(db).is_installed(db)
            && types::constructor_info(db, constructor).ty.contains_error()
        {
            found.fill(Variance::INVARIANT);
        }
        let (fields, result) = ty.split_function();
        let Shape::Data { arguments, .. } = result.shape() else { continue };
        let info = types::constructor_info(db, constructor);
        let is_mapped = |head: &TypeVariable| {
            !info.existentials().contains(head)
                || crate::has_class(db, &info.context, head, KnownClass::Functor)
        };
        let in_fields = |subject| {
            let each =
                fields.iter().map(|(_, field)| occurrences(field, subject, &is_mapped, known));
            each.fold(Variance::UNUSED, Variance::or)
        };
        for (position, (variance, argument)) in found.iter_mut().zip(arguments).enumerate() {
            *variance = variance.or(match argument.erase().as_variable() {
                Some(variable) if !is_equated(info, variable, position) => {
                    let variable = info.variables.iter().find(|bound| *bound == variable);
                    variable
                        .map_or(Variance::INVARIANT, |variable| in_fields(Subject::Type(variable)))
                }
                _ => Variance::INVARIANT,
            });
        }
        let of_predicates = found.iter_mut().skip(data.parameters.len());
        for (variance, predicate) in of_predicates.zip(crate::constructors::shared_predicates(ty)) {
            *variance = variance.or(predicate
                .map_or(Variance::UNUSED, |predicate| in_fields(Subject::Predicate(predicate))));
        }
    }
    let declared = crate::variances(db, module, id).unwrap_or_default();
    for (variance, declared) in found.iter_mut().zip(declared) {
        // Liquid Haskell swaps the usual meanings of `invariant` and `bivariant`.
        let declared = match declared {
            hir::Variance::Invariant => Variance::UNUSED,
            hir::Variance::Bivariant => Variance::INVARIANT,
            hir::Variance::Covariant => Variance::COVARIANT,
            hir::Variance::Contravariant => Variance::CONTRAVARIANT,
        };
        *variance = if data.constructors.is_empty() { declared } else { variance.or(declared) };
    }
    found
}

/// Whether the type is one of the compiler's arrays that cannot be written to.
pub fn is_immutable_array(db: &dyn Db, id: TypeId) -> bool {
    id.file(db).installed(db).as_ref().is_some_and(|module| module.name == "GHC.Prim")
        && matches!(id.name(db).as_str(), "Array#" | "SmallArray#")
}

/// The variance at which subtyping compares this argument or abstract refinement of a type.
pub fn compared_at(db: &dyn Db, module: SourceFile, id: TypeId, position: usize) -> Variance {
    let is_declared = || crate::variances(db, module, id).is_some_and(|all| position < all.len());

    match variances_of(db, module, id).get(position) {
        Some(&Variance::UNUSED) if is_declared() => Variance::UNUSED,
        Some(&Variance::UNUSED) => Variance::INVARIANT,
        Some(variance) => *variance,
        None => Variance::INVARIANT,
    }
}

/// Whether a match on the constructor learns more of this parameter than its fields say: that it
/// equals another type, as in `Refl :: a :~: a`, or has a dictionary that can make its values.
fn is_equated(info: &types::ConstructorInfo, variable: &TypeVariable, position: usize) -> bool {
    let arguments = info.result.as_data().map_or(&[][..], |(_, arguments)| arguments);
    let others = arguments.iter().enumerate().filter(|(other, _)| *other != position);
    let mut types = others.map(|(_, ty)| ty).chain(info.context.iter().flat_map(Predicate::types));
    types.any(|ty| ty.free_variables().contains(variable))
}

/// Where the values of each parameter of a class stand in its methods. Where that is positive, a
/// dictionary can make such values.
#[salsa::tracked(returns(deref))]
pub fn class_variances(db: &dyn Db, class: ClassId) -> Vec<Variance> {
    let (info, module) = (types::class_info(db, class), class.file(db));
    // A class that GHC solves itself, such as `Typeable`, has hidden operations.
    let is_magic = !module.is_source(db) && info.methods.is_empty();
    let least = if is_magic { Variance::INVARIANT } else { Variance::UNUSED };
    let variance = |parameter| {
        info.methods.iter().fold(least, |found, method| {
            let (_, context, body) = types::value_type(db, method.id).split_forall();
            let is_mapped =
                |head: &TypeVariable| crate::has_class(db, context, head, KnownClass::Functor);

            if module.is_installed(db) && body.contains_error() {
                return Variance::INVARIANT;
            }
            let ty = RefinementType::trivial(db, body);
            found.or(variance_in(db, module, &ty, parameter, &is_mapped))
        })
    };
    info.parameters.iter().map(variance).collect()
}

/// Whether the type applies this parameter to arguments, as `data Wrap f a = Wrap (f a)` does `f`.
#[salsa::tracked(returns(copy))]
pub fn applies_parameter(db: &dyn Db, id: TypeId, position: usize) -> bool {
    let (home, parameter) = (id.file(db), (id, position));
    let shared = home.is_source(db).then(|| applied_in_module(db, home).get(&parameter).copied());
    shared.flatten().unwrap_or_else(|| applied(db, [parameter])[&parameter])
}

/// A type, and the position of one of its parameters.
type Parameter = (TypeId, usize);

/// For all the module's types at once, like [`variances_in_module`].
#[salsa::tracked]
fn applied_in_module(db: &dyn Db, module: SourceFile) -> FxHashMap<Parameter, bool> {
    let parameters = |&id: &TypeId| {
        (0..types::data_info(db, id).parameters.len()).map(move |position| (id, position))
    };
    applied(db, hir::types(db, module).iter().flat_map(parameters))
}

fn applied(db: &dyn Db, roots: impl IntoIterator<Item = Parameter>) -> FxHashMap<Parameter, bool> {
    least_fixed_point(roots, |(id, position), is_applied| {
        types::data_info(db, id).constructors.iter().any(|&constructor| {
            let info = types::constructor_info(db, constructor);
            let argument = info.result.as_data().and_then(|(_, arguments)| arguments.get(position));
            argument.and_then(Type::as_variable).is_some_and(|parameter| {
                info.fields.iter().any(|field| applies(&field.ty, parameter, is_applied))
            })
        })
    })
}

/// Whether `ty` applies the variable, or gives it to a type that does.
fn applies(ty: &Type, variable: &TypeVariable, is_applied: &dyn Fn(Parameter) -> bool) -> bool {
    let mut found = match ty.kind() {
        TypeKind::Apply(..) => ty.spine().0.as_variable() == Some(variable),
        TypeKind::Data(inner, arguments) => (0..arguments.len())
            .any(|at| arguments[at].as_variable() == Some(variable) && is_applied((*inner, at))),
        _ => false,
    };
    ty.kind().for_each_child(|child| found = found || applies(child, variable, is_applied));
    found
}

/// Whether `ty`, which still lacks arguments, is not known to be covariant in them: it is `IORef`,
/// say, or a variable that `is_mapped` does not vouch for.
pub fn is_unmappable(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
    is_mapped: &dyn Fn(&TypeVariable) -> bool,
) -> bool {
    Known { db, module, so_far: None }.is_unmappable(ty, is_mapped)
}

/// Whether this data type is given an unmappable type to apply, so that all of it is invariant.
pub fn is_rigid(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
    is_mapped: &dyn Fn(&TypeVariable) -> bool,
) -> bool {
    Known { db, module, so_far: None }.is_rigid(ty, is_mapped)
}

/// The variance of a type variable or an abstract refinement in a type. The arguments of a variable
/// are covariant if `is_mapped` says so, and whatever cannot be seen through is invariant.
fn occurrences(
    ty: &RefinementType,
    subject: Subject<'_>,
    is_mapped: &dyn Fn(&TypeVariable) -> bool,
    known: &Known<'_>,
) -> Variance {
    let hides = |sought, ty: &Type| ty.free_variables().contains(sought);
    let mut found = match (subject, ty.shape()) {
        (Subject::Predicate(sought), _) => polarity(&ty.refinement(), sought),
        (Subject::Type(sought), Shape::Variable { variable, .. }) if sought == variable => {
            Variance::COVARIANT
        }
        (Subject::Type(sought), Shape::Opaque(ty)) if hides(sought, ty) => Variance::INVARIANT,
        (Subject::Type(sought), Shape::Forall { constraints, .. })
            if constraints.iter().flat_map(Predicate::types).any(|ty| hides(sought, ty)) =>
        {
            Variance::INVARIANT
        }
        (Subject::Type(_), _) => Variance::UNUSED,
    };
    let count = ty.shape().children().count();
    let is_rigid = known.is_rigid(ty, is_mapped);
    for (position, child) in ty.shape().children().enumerate() {
        let inner = match ty.shape() {
            // A quantified variable may be instantiated at any type constructor, so its arguments
            // are not taken to be covariant.
            Shape::Forall { variables, .. } => {
                let is_mapped = |head: &TypeVariable| !variables.contains(head) && is_mapped(head);
                occurrences(child, subject, &is_mapped, known)
            }
            _ => occurrences(child, subject, is_mapped, known),
        };
        if inner != Variance::UNUSED {
            let outer = match ty.shape() {
                Shape::Data { .. } if is_rigid => Variance::INVARIANT,
                Shape::Data { constructor, .. } => known.variance(*constructor, position),
                Shape::Function { .. } if position == 0 => Variance::CONTRAVARIANT,
                Shape::Variable { variable, .. } if !is_mapped(variable) => Variance::INVARIANT,
                Shape::Forall { .. } if position + 1 < count => Variance::INVARIANT,
                _ => Variance::COVARIANT,
            };
            found = found.or(outer.then(inner));
        }
    }
    found
}

/// Whether a weaker predicate makes the formula weaker, stronger, or neither.
fn polarity(formula: &Term, predicate: &Variable) -> Variance {
    if !formula.mentions(predicate) {
        return Variance::UNUSED;
    }
    let negated = |part| Variance::CONTRAVARIANT.then(polarity(part, predicate));
    match formula.as_apply() {
        Some((Operator::Predicate(_), operands))
            if !operands.iter().any(|operand| operand.mentions(predicate)) =>
        {
            Variance::COVARIANT
        }
        Some((Operator::And | Operator::Or, parts)) => {
            parts.iter().fold(Variance::UNUSED, |found, part| found.or(polarity(part, predicate)))
        }
        Some((Operator::Not, [part])) => negated(part),
        Some((Operator::Implies, [premise, conclusion])) => {
            negated(premise).or(polarity(conclusion, predicate))
        }
        _ => Variance::INVARIANT,
    }
}

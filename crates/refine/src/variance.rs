//! How subtyping passes through the parameters and abstract refinements of a type.

use hir::{Db, SourceFile, TypeId};
use indexmap::IndexMap;
use logic::Variable;
use spec::{RefinementType, Shape};
use types::TypeVariable;

/// Whether something occurs in positive positions, and whether in negative ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Variance {
    pub(crate) positive: bool,
    pub(crate) negative: bool,
}

impl Variance {
    pub(crate) const UNUSED: Variance = Variance { positive: false, negative: false };
    pub(crate) const COVARIANT: Variance = Variance { positive: true, negative: false };
    pub(crate) const CONTRAVARIANT: Variance = Variance { positive: false, negative: true };
    pub(crate) const INVARIANT: Variance = Variance { positive: true, negative: true };

    pub(crate) fn or(self, other: Variance) -> Variance {
        Variance {
            positive: self.positive || other.positive,
            negative: self.negative || other.negative,
        }
    }

    /// The variance of a position `inner` inside a position `self`.
    pub(crate) fn then(self, inner: Variance) -> Variance {
        Variance {
            positive: (self.positive && inner.positive) || (self.negative && inner.negative),
            negative: (self.positive && inner.negative) || (self.negative && inner.positive),
        }
    }
}

/// What to look for in a type.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    Type(&'a TypeVariable),
    Predicate(&'a Variable),
}

/// That of each parameter of the type, and then that of each of its abstract refinements.
#[salsa::tracked(returns(deref))]
pub(crate) fn variances(db: &dyn Db, module: SourceFile, id: TypeId) -> Vec<Variance> {
    // Mutually recursive types are settled together, rather than by salsa's cycle recovery.
    let mut known = IndexMap::from([(id, Vec::new())]);
    loop {
        let before = known.clone();
        for &id in before.keys() {
            let found = from_definition(db, module, id, &mut |other, position| {
                known.entry(other).or_default().get(position).copied().unwrap_or_default()
            });
            known.insert(id, found);
        }
        if known == before {
            return known.swap_remove(&id).unwrap_or_default();
        }
    }
}

fn from_definition(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    known: &mut impl FnMut(TypeId, usize) -> Variance,
) -> Vec<Variance> {
    let data = types::data_info(db, id);
    let predicates = spec::predicate_parameters(db, module, id);
    // A primitive may be mutable. A phantom parameter may get a meaning from assumptions.
    let least = if data.constructors.is_empty() { Variance::INVARIANT } else { Variance::UNUSED };
    let mut found = vec![least; data.parameters.len() + predicates.len()];
    for &constructor in &data.constructors {
        let ty = &spec::constructor_type(db, module, constructor).ty;
        let (fields, result) = ty.split_function();
        let Shape::Data { arguments, .. } = result.shape() else { continue };
        let parameters = arguments.iter().map(|argument| match argument.shape() {
            Shape::Variable { variable, .. } => Some(Subject::Type(variable)),
            _ => None,
        });
        let own = match ty.shape() {
            Shape::Forall { predicates, .. } => predicates.as_slice(),
            _ => &[],
        };
        let subjects =
            parameters.chain(own.iter().map(|own| Some(Subject::Predicate(&own.variable))));
        for (variance, subject) in found.iter_mut().zip(subjects) {
            for ((_, field), subject) in fields.iter().filter_map(|field| Some((field, subject?))) {
                *variance = variance.or(occurrences(field, subject, known));
            }
        }
    }
    let declared = spec::variances(db, module, id).unwrap_or_default();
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

/// The variance at which subtyping compares this argument or abstract refinement of a type.
pub(crate) fn compared_at(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    position: usize,
) -> Variance {
    let is_declared = || spec::variances(db, module, id).is_some_and(|all| position < all.len());

    match variances(db, module, id).get(position) {
        Some(&Variance::UNUSED) if is_declared() => Variance::UNUSED,
        Some(&Variance::UNUSED) => Variance::INVARIANT,
        Some(variance) => *variance,
        None => Variance::INVARIANT,
    }
}

/// Whether this is a type constructor such as `IORef`, under which what [`occurrences`] takes for
/// covariant is not.
pub(crate) fn is_unmappable(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    let Shape::Data { constructor, arguments, .. } = ty.shape() else { return false };
    let count = types::data_info(db, *constructor).parameters.len();
    let is_negative = |position: usize| {
        variances(db, module, *constructor).get(position).is_some_and(|own| own.negative)
    };
    (arguments.len()..count).any(is_negative)
        || arguments.iter().any(|own| arguments.len() < count && is_unmappable(db, module, own))
}

/// The argument of a type variable is taken to be covariant, as under a `Functor`. Subtyping
/// compares it both ways unless it knows as much.
pub(crate) fn occurrences(
    ty: &RefinementType,
    subject: Subject<'_>,
    known: &mut impl FnMut(TypeId, usize) -> Variance,
) -> Variance {
    let is_here = match (subject, ty.shape()) {
        (Subject::Type(sought), Shape::Variable { variable, .. }) => sought == variable,
        (Subject::Type(_), _) => false,
        (Subject::Predicate(sought), _) => {
            ty.conjuncts().iter().any(|own| own.term.mentions(sought))
        }
    };
    let mut found = if is_here { Variance::COVARIANT } else { Variance::UNUSED };
    for (position, child) in ty.shape().children().enumerate() {
        let inner = occurrences(child, subject, known);
        if inner != Variance::UNUSED {
            let outer = match ty.shape() {
                Shape::Data { constructor, .. } => known(*constructor, position),
                Shape::Function { .. } if position == 0 => Variance::CONTRAVARIANT,
                _ => Variance::COVARIANT,
            };
            found = found.or(outer.then(inner));
        }
    }
    found
}

//! From Haskell types to refinement types and back.

use hir::Db;
use logic::{Operator, Sort, Term, Variable};
use rustc_hash::FxHashMap;
use types::{Type, TypeKind, TypeVariable};

use super::{Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape};
use crate::sorts::sort_of;

impl RefinementType {
    /// The type that every value of `ty` has.
    pub fn trivial(db: &dyn Db, ty: &Type) -> Self {
        Self::unrefined(db, ty, false)
    }

    /// What `_` stands for where `ty` is expected.
    pub(crate) fn hole(db: &dyn Db, ty: &Type) -> Self {
        Self::unrefined(db, ty, true)
    }

    fn unrefined(db: &dyn Db, ty: &Type, is_hole: bool) -> Self {
        let inner = |ty: &Type| Self::unrefined(db, ty, is_hole);
        let refined = match ty.kind() {
            TypeKind::Variable(variable) => Self::variable(variable.clone()),
            TypeKind::Data(constructor, arguments) => {
                Self::data(db, *constructor, arguments.iter().map(inner).collect(), Vec::new())
            }
            TypeKind::Function(parameter, result) => {
                return Self::function(Variable::new("", 0), inner(parameter), inner(result));
            }
            TypeKind::Apply(head, argument) => {
                Self::trivial(db, head).applied_to(db, &[inner(argument)])
            }
            TypeKind::Forall(variables, constraints, body) => {
                let (variables, constraints) = (variables.clone(), constraints.clone());
                return Self::forall(variables, constraints, Vec::new(), Vec::new(), inner(body));
            }
            TypeKind::Arrow | TypeKind::Family(..) | TypeKind::Literal(_) | TypeKind::Error => {
                Self::opaque(db, ty.clone())
            }
        };
        if is_hole { refined.with_hole(true) } else { refined }
    }

    pub fn data(
        db: &dyn Db,
        constructor: hir::TypeId,
        arguments: Vec<Self>,
        predicates: Vec<PredicateArgument>,
    ) -> Self {
        let sorts = arguments.iter().map(|argument| argument.sort().clone()).collect();
        let sort = crate::sorts::data_sort(db, constructor, sorts);
        Self::plain(sort, Shape::Data { constructor, arguments, predicates })
    }

    fn opaque(db: &dyn Db, ty: Type) -> Self {
        Self::plain(sort_of(db, &ty), Shape::Opaque(ty))
    }

    /// Applies a type of higher kind to more arguments. Such a type has no conjuncts to keep.
    pub fn applied_to(&self, db: &dyn Db, more: &[Self]) -> Self {
        let Some((first, rest)) = more.split_first() else { return self.clone() };
        match self.shape() {
            Shape::Data { constructor, arguments, predicates } => {
                Self::data(db, *constructor, [arguments, more].concat(), predicates.clone())
            }
            Shape::Variable { variable, arguments } => {
                let sort = self.sort().applied_to(more.iter().map(|more| more.sort().clone()));
                let arguments = [arguments, more].concat();
                Self::plain(sort, Shape::Variable { variable: variable.clone(), arguments })
            }
            Shape::Opaque(ty) => match (ty.kind(), rest) {
                (TypeKind::Arrow, [result]) => Self::independent(first.clone(), result.clone()),
                (TypeKind::Apply(head, parameter), []) if *head.kind() == TypeKind::Arrow => {
                    Self::independent(Self::trivial(db, parameter), first.clone())
                }
                _ => Self::opaque(
                    db,
                    more.iter().fold(ty.clone(), |ty, next| ty.apply(next.erase())),
                ),
            },
            Shape::Function { .. } | Shape::Forall { .. } => self.clone(),
        }
    }

    /// A function whose result does not depend on its argument.
    fn independent(parameter: Self, result: Self) -> Self {
        let binder =
            super::replace::fresh(&Variable::new("", 0), |candidate| result.mentions(candidate));
        Self::function(binder, parameter, result)
    }

    /// The type with no refinement anywhere. Unlike erasure, this keeps the sorts of its variables.
    pub fn unrefined_shape(&self) -> Self {
        if self.is_trivial() {
            return self.clone();
        }
        let mut shape = self.shape().clone();
        let clear = |ty: &mut Self| *ty = ty.unrefined_shape();
        match &mut shape {
            Shape::Data { arguments, predicates, .. } => {
                arguments.iter_mut().for_each(clear);
                predicates.clear();
            }
            Shape::Variable { arguments, .. } => arguments.iter_mut().for_each(clear),
            Shape::Function { parameter, result, .. } => {
                [parameter, result].into_iter().for_each(clear)
            }
            Shape::Forall { predicates, bounds, body, .. } => {
                (*predicates, *bounds) = Default::default();
                clear(body);
            }
            Shape::Opaque(_) => {}
        }
        Self::plain(self.sort().clone(), shape)
    }

    /// The Haskell type.
    pub fn erase(&self) -> Type {
        match self.shape() {
            Shape::Data { constructor, arguments, .. } => {
                Type::data(*constructor, arguments.iter().map(Self::erase).collect())
            }
            Shape::Variable { variable, arguments } => {
                let head = Type::variable(variable.clone());
                arguments.iter().fold(head, |ty, argument| ty.apply(argument.erase()))
            }
            Shape::Function { parameter, result, .. } => {
                Type::function(parameter.erase(), result.erase())
            }
            Shape::Forall { variables, constraints, body, .. } => {
                Type::forall(variables.clone(), constraints.clone(), body.erase())
            }
            Shape::Opaque(ty) => ty.clone(),
        }
    }
}

impl PredicateParameter {
    pub fn new(db: &dyn Db, variable: Variable, types: Vec<Type>) -> Self {
        let sorts = types.iter().map(|ty| sort_of(db, ty)).collect();
        PredicateParameter { variable, types, sorts }
    }

    /// The same parameter at an instance of its type variables.
    pub fn substitute(&self, db: &dyn Db, substitution: &types::Substitution) -> Self {
        let types = self.types.iter().map(|ty| ty.substitute(substitution)).collect();
        Self::new(db, self.variable.clone(), types)
    }

    /// The argument that holds of everything.
    pub fn trivial_argument(&self, db: &dyn Db) -> PredicateArgument {
        let leading = self.sorts.split_last().map_or(&[][..], |(_, leading)| leading);
        let parameters = (0..).map(|index| Variable::new("", index)).zip(leading.iter().cloned());
        let body =
            RefinementType::trivial(db, &self.types.last().cloned().unwrap_or_else(Type::error));
        PredicateArgument { parameters: parameters.collect(), body }
    }

    /// The argument that is this very predicate: `\x -> T<p x>`.
    pub fn as_argument(&self, db: &dyn Db) -> PredicateArgument {
        let PredicateArgument { parameters, body } = self.trivial_argument(db);
        let leading = parameters
            .iter()
            .map(|(variable, sort)| Term::variable(variable.clone(), sort.clone()));
        let operands = leading.chain([body.value_term()]).collect();
        let holds = Term::apply(Operator::Predicate(self.variable.clone()), operands, Sort::bool());
        PredicateArgument { parameters, body: body.with_conjuncts(vec![Conjunct::implicit(holds)]) }
    }
}

impl RefinementType {
    /// Finds what the variables of this type stand for in `target`. The first occurrence decides.
    pub fn match_shape(
        &self,
        target: &RefinementType,
        found: &mut FxHashMap<TypeVariable, RefinementType>,
    ) -> bool {
        match (self.shape(), target.shape()) {
            (Shape::Variable { variable, arguments }, _) if arguments.is_empty() => {
                found.entry(variable.clone()).or_insert_with(|| target.clone()).sort()
                    == target.sort()
            }
            (
                Shape::Variable { arguments, .. },
                Shape::Variable { arguments: others, .. } | Shape::Data { arguments: others, .. },
            ) => {
                let mut pairs = arguments.iter().rev().zip(others.iter().rev());
                pairs.all(|(pattern, target)| pattern.match_shape(target, found))
            }
            (
                Shape::Data { constructor, arguments, .. },
                Shape::Data { constructor: same, arguments: others, .. },
            ) => {
                constructor == same
                    && arguments
                        .iter()
                        .zip(others)
                        .all(|(pattern, target)| pattern.match_shape(target, found))
            }
            (Shape::Opaque(pattern), Shape::Opaque(other)) => pattern == other,
            _ => false,
        }
    }
}

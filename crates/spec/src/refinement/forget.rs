//! The one way to forget the refinements of a value's type.

use hir::{Db, SourceFile};

use super::{RefinementType, Shape};
use crate::variance::{Variance, compared_at, is_rigid};

impl RefinementType {
    /// The type without what it promises, which is a supertype of it. A refinement in a
    /// contravariant or invariant place is a demand on the value's users, and stays: the `Pos` of
    /// `Maybe (Pos -> Int)` does.
    pub fn without_promises(&self, db: &dyn Db, module: SourceFile) -> Self {
        if self.is_trivial() {
            return self.clone();
        }
        let forget = |ty: &mut Self| *ty = ty.without_promises(db, module);
        let mut shape = self.shape().clone();
        match &mut shape {
            Shape::Function { result: inner, .. } | Shape::Forall { body: inner, .. } => {
                forget(inner)
            }
            Shape::Data { .. } if is_rigid(db, module, self, &|_| false) => {}
            Shape::Data { constructor, arguments, predicates } => {
                let bodies = predicates.iter_mut().map(|predicate| &mut predicate.body);
                for (position, part) in arguments.iter_mut().chain(bodies).enumerate() {
                    if compared_at(db, module, *constructor, position) == Variance::COVARIANT {
                        forget(part);
                    }
                }
                if predicates.iter().all(|predicate| predicate.body.is_trivial()) {
                    predicates.clear();
                }
            }
            Shape::Variable { .. } | Shape::Opaque(_) => {}
        }
        self.with_conjuncts(Vec::new()).with_shape(shape)
    }

    /// Whether the two say the same, whatever their binders are called.
    pub fn says_the_same(&self, other: &Self) -> bool {
        self.says_the_same_within(other, 0)
    }

    fn says_the_same_within(&self, other: &Self, depth: u32) -> bool {
        if self.is_trivial() || other.is_trivial() {
            return self.is_trivial() == other.is_trivial();
        }
        let common = |offset: u32, sort: &logic::Sort| {
            logic::Term::variable(logic::Variable::new(" common", depth + offset), sort.clone())
        };
        let value = common(0, self.sort());
        let (left, right) = (self.open(&value), other.open(&value));
        let same = |left: &Self, right: &Self, binders: usize| {
            left.says_the_same_within(right, depth + 1 + binders as u32)
        };
        let all_same = |left: &[Self], right: &[Self]| {
            left.iter().zip(right).all(|(left, right)| same(left, right, 0))
        };
        left.refinement() == right.refinement()
            && match (left.shape(), right.shape()) {
                (
                    Shape::Function { binder, parameter, result },
                    Shape::Function { binder: their_binder, parameter: given, result: theirs },
                ) => {
                    let argument = common(1, parameter.sort());
                    let result = result.substitute_one(binder, &argument);
                    same(parameter, given, 0)
                        && same(&result, &theirs.substitute_one(their_binder, &argument), 1)
                }
                (
                    Shape::Data { arguments, predicates, .. },
                    Shape::Data { arguments: others, predicates: theirs, .. },
                ) => {
                    all_same(arguments, others)
                        && predicates.len() == theirs.len()
                        && predicates.iter().zip(theirs).all(|(left, right)| {
                            let sorts = left.parameters.iter().map(|(_, sort)| sort);
                            let terms: Vec<_> =
                                (1..).zip(sorts).map(|(at, sort)| common(at, sort)).collect();
                            same(&left.apply(&terms), &right.apply(&terms), terms.len())
                        })
                }
                (Shape::Variable { arguments, .. }, Shape::Variable { arguments: others, .. }) => {
                    all_same(arguments, others)
                }
                (
                    Shape::Forall { variables, predicates, bounds, body, .. },
                    Shape::Forall {
                        variables: bound,
                        predicates: more,
                        bounds: further,
                        body: theirs,
                        ..
                    },
                ) => {
                    (variables, predicates, bounds) == (bound, more, further)
                        && same(body, theirs, 0)
                }
                (left, right) => left == right,
            }
    }
}

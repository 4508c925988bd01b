//! Checks polymorphic code at particular types.
//!
//! An unknown has one sort, so a polymorphic function whose refinements are inferred is checked
//! once for each list of types that it is used at. A type variable then gets the sort of its type,
//! but stays a variable, so that each call can still instantiate it with another refinement.

use std::rc::Rc;

use hir::KnownClass;
use logic::{Sort, Substitution};
use spec::{RefinementType, Shape, has_class};
use types::{Predicate, Type, TypeVariable};

use crate::generate::Generator;

/// Keeps a variable that may be fractional apart from integral namesakes in other functions.
const FRACTIONAL_INDEX: u32 = 1 << 24;

#[derive(Clone, Default)]
pub(crate) struct Specialization {
    variables: Vec<TypeVariable>,
    targets: Vec<RefinementType>,
    /// The Haskell types, by which instances are found.
    types: types::Substitution,
    /// The variables that are covariant in their last argument, by the laws of `Functor`.
    pub(crate) functors: Vec<TypeVariable>,
}

impl Specialization {
    pub(crate) fn bind(&mut self, variable: &TypeVariable, target: RefinementType, ty: Type) {
        self.variables.push(variable.clone());
        self.targets.push(target);
        self.types.insert(variable.clone(), ty);
    }
}

impl Generator<'_> {
    pub(crate) fn is_functor(&self, variable: &TypeVariable) -> bool {
        self.frame.specialization.functors.contains(variable)
    }

    /// The unrefined type of a piece of Core.
    pub(crate) fn trivial(&self, ty: &Type) -> RefinementType {
        self.specialize(&RefinementType::trivial(self.db, ty))
    }

    pub(crate) fn specialize(&self, ty: &RefinementType) -> RefinementType {
        match &*self.frame.specialization {
            Specialization { variables, .. } if variables.is_empty() => ty.clone(),
            Specialization { variables, targets, .. } => {
                ty.instantiate(self.db, variables, targets)
            }
        }
    }

    pub(crate) fn specialized_sorts(&self) -> Substitution {
        let Specialization { variables, targets, .. } = &*self.frame.specialization;
        let sorts = targets.iter().map(|target| target.sort().clone());
        Substitution::of_sorts(variables.iter().map(spec::sort_variable).zip(sorts).collect())
    }

    /// The Haskell type that a type of Core stands for here.
    pub(crate) fn resolve(&self, ty: &Type) -> Type {
        ty.substitute(&self.frame.specialization.types)
    }

    /// A variable with the sort of `ty`.
    pub(crate) fn stand_in(&mut self, variable: &TypeVariable, sort: Sort) -> RefinementType {
        let variable = variable.numbered(self.builder.fresh_variable("").index);
        RefinementType::plain(sort, Shape::Variable { variable, arguments: Vec::new() })
    }

    /// What stands for a variable in code that must work at every type that meets `constraints`.
    /// The variable is `own` in that code, and `constrained` in the constraints.
    pub(crate) fn generalize(
        &mut self,
        own: &TypeVariable,
        constrained: &TypeVariable,
        constraints: &[Predicate],
    ) -> RefinementType {
        let is = |class| has_class(self.db, constraints, constrained, class);
        if is(KnownClass::Functor) {
            Rc::make_mut(&mut self.frame.specialization).functors.push(own.clone());
        }
        // An inner context or a match may reveal that the variable is a number, in some branches.
        let revealed = spec::stated(self.db, self.frame.body);
        let may_be = |class| has_class(self.db, &revealed, own, class);
        let mut alone = revealed.chunks(1);
        let may_be_fractional = is(KnownClass::Num)
            || alone.any(|one| {
                has_class(self.db, one, own, KnownClass::Num)
                    && !has_class(self.db, one, own, KnownClass::Integral)
            });
        let (is_integral, is_mixed) =
            (is(KnownClass::Integral), may_be_fractional && may_be(KnownClass::Integral));
        if is_mixed && !is_integral {
            let why = format!("`{}` is integral in some branches only", own.name());
            self.give_up(hir::Item::Body(self.frame.owner).name(), &why);
        }
        if !may_be_fractional || is_integral {
            return RefinementType::variable(own.clone());
        }
        let fractional = own.numbered(own.index() | FRACTIONAL_INDEX);
        if !self.real_sorts.contains(&spec::sort_variable(&fractional)) {
            self.real_sorts.push(spec::sort_variable(&fractional));
        }
        let target = RefinementType::variable(fractional.clone());
        Rc::make_mut(&mut self.frame.specialization).bind(
            own,
            target.clone(),
            Type::variable(fractional),
        );
        target
    }
}

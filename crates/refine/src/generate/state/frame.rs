//! The body that is being checked, and what its type variables stand for.

use std::rc::Rc;

use hir::{Db, ValueId};
use logic::Substitution;
use spec::RefinementType;
use types::{Body, LocalId, Type, TypeVariable};

#[derive(Clone)]
pub(crate) struct Frame<'db> {
    db: &'db dyn Db,
    /// The top-level value whose body this is.
    pub(crate) owner: ValueId,
    pub(crate) body: &'db Body,
    specialization: Rc<Specialization>,
}

#[derive(Clone, Default)]
struct Specialization {
    variables: Vec<TypeVariable>,
    targets: Vec<RefinementType>,
    /// The Haskell types, by which instances are found.
    types: types::Substitution,
    /// The variables that are covariant in their last argument, by the laws of `Functor`.
    functors: Vec<TypeVariable>,
    /// The existential variables that have been given a meaning.
    opened: Vec<TypeVariable>,
}

impl<'db> Frame<'db> {
    pub(crate) fn new(db: &'db dyn Db, owner: ValueId, body: &'db Body) -> Self {
        Frame { db, owner, body, specialization: Rc::default() }
    }

    /// Lets a type variable stand for `target` in refinement types, and for `ty` in Haskell types.
    pub(crate) fn bind(&mut self, variable: &TypeVariable, target: RefinementType, ty: Type) {
        let specialization = Rc::make_mut(&mut self.specialization);
        specialization.variables.push(variable.clone());
        specialization.targets.push(target);
        specialization.types.insert(variable.clone(), ty);
    }

    pub(crate) fn add_functor(&mut self, variable: TypeVariable) {
        Rc::make_mut(&mut self.specialization).functors.push(variable);
    }

    /// Notes that a pattern opens the variable, and tells whether that is new.
    pub(crate) fn open(&mut self, variable: &TypeVariable) -> bool {
        let is_new = !self.specialization.opened.contains(variable);
        if is_new {
            Rc::make_mut(&mut self.specialization).opened.push(variable.clone());
        }
        is_new
    }

    /// The options of the module that the code is from, which need not be that of the unit.
    pub(crate) fn options(&self) -> &'db hir::Options {
        hir::options(self.db, self.owner.file(self.db))
    }

    pub(crate) fn is_functor(&self, variable: &TypeVariable) -> bool {
        self.specialization.functors.contains(variable)
    }

    /// The unrefined type of a piece of Core.
    pub(crate) fn trivial(&self, ty: &Type) -> RefinementType {
        self.specialize(&RefinementType::trivial(self.db, ty))
    }

    pub(crate) fn specialize(&self, ty: &RefinementType) -> RefinementType {
        match &*self.specialization {
            Specialization { variables, .. } if variables.is_empty() => ty.clone(),
            Specialization { variables, targets, .. } => {
                ty.instantiate(self.db, variables, targets)
            }
        }
    }

    pub(crate) fn specialized_sorts(&self) -> Substitution {
        let Specialization { variables, targets, .. } = &*self.specialization;
        let sorts = targets.iter().map(|target| target.sort().clone());
        Substitution::of_sorts(variables.iter().map(spec::sort_variable).zip(sorts).collect())
    }

    /// The Haskell type that a type of Core stands for here.
    pub(crate) fn resolve(&self, ty: &Type) -> Type {
        ty.substitute(&self.specialization.types)
    }

    pub(crate) fn checks_totality(&self) -> bool {
        self.options().totality
    }

    pub(crate) fn checks_termination(&self) -> bool {
        self.options().termination
    }

    pub(crate) fn local_name(&self, local: LocalId) -> hir::Name {
        self.body[local].name.clone().unwrap_or_default()
    }

    pub(crate) fn is_lazy_type(&self, ty: &types::Type) -> bool {
        crate::divergence::is_lazy_type(self.db, self.owner.file(self.db), ty)
    }

    pub(crate) fn has_local_annotations(&self) -> bool {
        !hir::local_annotations(self.db, self.owner).is_empty()
    }
}

//! Generalisation of bindings without signatures, and the monomorphism restriction.

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, format_smolstr};

use super::Solver;
use super::variables::MODULE_LEVEL;
use crate::constraints::without_implied;
use crate::ty::{Flavor, Predicate, Type, TypeVariable};

/// Which metas of a binding's type may become variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Restriction {
    None,
    /// The monomorphism restriction: only those without constraints.
    Unconstrained,
}

/// What a group of bindings is quantified over.
pub(crate) struct Generalization {
    pub(crate) variables: Vec<TypeVariable>,
    pub(crate) context: Vec<Predicate>,
    /// The implicit parameters in the context, which concern every binding of the group.
    pub(crate) implicit: Vec<Predicate>,
}

/// The metas that a binding could be generalised over.
pub(crate) struct OwnMetas {
    pub(crate) constrained: Vec<TypeVariable>,
    pub(crate) free: Vec<TypeVariable>,
}

impl Generalization {
    /// The resolved type of one binding of the group, quantified over the part that concerns it.
    pub(crate) fn scheme(&self, ty: Type) -> Type {
        let mut variables = ty.free_variables();
        variables.retain(|variable| self.variables.contains(variable));
        let mut context: Vec<Predicate> = Vec::new();
        while let Some(predicate) = self.context.iter().find(|predicate| {
            !context.contains(predicate)
                && (predicate.mentions_any(&variables) || self.implicit.contains(predicate))
        }) {
            predicate.types().for_each(|ty| ty.collect_free_variables(&mut variables));
            variables.retain(|variable| self.variables.contains(variable));
            context.push(predicate.clone());
        }
        Type::forall(variables, context, ty)
    }
}

impl Solver<'_> {
    /// Quantifies `types` over their metas that are deeper than the current position, and over the
    /// constraints on those since `mark`.
    pub(crate) fn generalize(
        &mut self,
        mark: usize,
        types: &[Type],
        restriction: Restriction,
    ) -> Generalization {
        self.simplify(mark);
        self.force(mark, |solver, predicate| {
            matches!(predicate, Predicate::Equal(..))
                && !solver.inner_metas(predicate.types()).is_empty()
        });
        let mut metas = self.inner_metas(types);
        let context = match restriction {
            Restriction::None => self.take_context(mark, &mut metas),
            Restriction::Unconstrained => Vec::new(),
        };
        let leftover = self.wanted[mark..].to_vec();
        let level = self.position.level;
        for meta in self.inner_metas(leftover.iter().flat_map(|wanted| wanted.predicate.types())) {
            // A meta of the type that is still constrained is not generalised, so it moves to the
            // outer level. One that only constraints mention stays deeper, and is defaulted.
            if metas.contains(&meta) {
                self.variables.promote(&meta, level);
            }
        }
        metas.retain(|meta| self.variables.level(meta) > level);
        let variables = self.quantify(&metas, types);
        let context: Vec<_> =
            context.iter().map(|predicate| self.resolve_predicate(predicate)).collect();
        let implicit =
            context.iter().filter(|predicate| self.is_implicit(predicate)).cloned().collect();
        Generalization { variables, implicit, context: without_implied(self.db, context) }
    }

    /// The metas of `types` that are deeper than the current position, sorted by whether a constraint
    /// since `mark` is on them.
    pub(crate) fn own_metas(&mut self, mark: usize, types: &[Type]) -> OwnMetas {
        if !self.inner_metas(types).is_empty() {
            self.simplify(mark);
        }
        let wanted = self.wanted[mark..].to_vec();
        let in_wanted = self.inner_metas(wanted.iter().flat_map(|wanted| wanted.predicate.types()));
        let (constrained, free) =
            self.inner_metas(types).into_iter().partition(|meta| in_wanted.contains(meta));
        OwnMetas { constrained, free }
    }

    /// Moves the metas of `types` to the current position, so that nothing here generalises them.
    pub(crate) fn keep_monomorphic(&mut self, types: &[Type]) {
        for meta in self.inner_metas(types) {
            self.variables.promote(&meta, self.position.level);
        }
    }

    /// Gives up on the implicit parameters that are still wanted since `mark`, and tells where the
    /// first is used.
    pub(crate) fn abandon_implicit(&mut self, mark: usize) -> Option<hir::Location> {
        self.simplify(mark);
        let (implicit, others): (Vec<_>, Vec<_>) = (self.wanted.split_off(mark).into_iter())
            .partition(|wanted| self.is_implicit(&wanted.predicate));
        self.wanted.extend(others);
        implicit.first().map(|wanted| wanted.location)
    }

    fn is_implicit(&self, predicate: &Predicate) -> bool {
        matches!(predicate, Predicate::Class(class, _) if hir::KnownClass::Implicit.is(self.db, *class))
    }

    fn inner_metas<'a>(&mut self, types: impl IntoIterator<Item = &'a Type>) -> Vec<TypeVariable> {
        let (mut metas, level) = (self.variables.metas_of(types), self.position.level);
        metas.retain(|meta| self.variables.level(meta) > level);
        metas
    }

    /// Removes the constraints on `metas` from the wanted ones, and adds the metas they connect.
    fn take_context(&mut self, mark: usize, metas: &mut Vec<TypeVariable>) -> Vec<Predicate> {
        let mut context = Vec::new();
        loop {
            let known = metas.len();
            for wanted in self.wanted.split_off(mark) {
                let predicate = self.resolve_predicate(&wanted.predicate);
                let is_relevant = predicate.mentions_any(metas) || self.is_implicit(&predicate);
                if !is_relevant || self.mentions_inner_rigid(&predicate) {
                    self.wanted.push(wanted);
                    continue;
                }
                let mut connected = self.inner_metas(predicate.types());
                connected.retain(|meta| !metas.contains(meta));
                metas.extend(connected);
                if !context.contains(&predicate) {
                    context.push(predicate);
                }
            }
            if metas.len() == known {
                return context;
            }
        }
    }

    fn mentions_inner_rigid(&self, predicate: &Predicate) -> bool {
        (predicate.types().flat_map(Type::free_variables))
            .any(|variable| self.variables.rigid_level(&variable) > self.position.level)
    }

    /// Solves each meta of `types` by a new rigid variable. They are lettered from left to right,
    /// except that one which takes arguments keeps its customary name, such as `m` or `f`.
    fn quantify(&mut self, metas: &[TypeVariable], types: &[Type]) -> Vec<TypeVariable> {
        let types: Vec<Type> = types.iter().map(|ty| self.resolve(ty)).collect();
        let is_top_level = self.position.level == MODULE_LEVEL;
        let outer = self.descend();
        let mut variables: Vec<TypeVariable> = Vec::new();
        let mut taken = FxHashSet::default();
        let letters = ('a'..='z').map(|letter| format_smolstr!("{letter}"));
        let mut names = letters.chain((1..).map(|number: u32| format_smolstr!("t{number}")));
        for meta in metas {
            let is_free = |name: &SmolStr| {
                !taken.contains(name)
                    && (is_top_level
                        || !self.variables.is_rigid(&TypeVariable::named(name.clone())))
            };
            let is_applied = types.iter().any(|ty| ty.most_arguments(meta) > 0);
            let customary = is_applied.then(|| meta.name().clone());
            let name = customary.into_iter().chain(&mut names).find(is_free).unwrap_or_default();
            taken.insert(name.clone());
            let variable = if is_top_level {
                // Numbered like a signature's variables, so that the type does not change with the body.
                TypeVariable::new(name, Flavor::Rigid(0))
            } else {
                self.fresh_rigid(&name)
            };
            self.variables.assign(meta, Type::variable(variable.clone()));
            variables.push(variable);
        }
        self.restore(outer);
        variables
    }
}

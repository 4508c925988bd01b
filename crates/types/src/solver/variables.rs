//! The type variables of one run of inference: their levels, and the solutions of the metas.

use hir::ValueId;
use indexmap::IndexMap;
use limits::size;
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::ty::{Contents, Flavor, Type, TypeKind, TypeVariable};

/// The level of what the monomorphism restriction leaves to the whole module.
pub(super) const MODULE_LEVEL: u32 = 0;

struct Meta {
    level: u32,
    solution: Option<Type>,
}

pub(super) fn as_meta(ty: &Type) -> Option<&TypeVariable> {
    ty.as_variable().filter(|variable| matches!(variable.flavor, Flavor::Meta(_)))
}

fn meta_index(ty: &Type) -> Option<usize> {
    as_meta(ty).map(|meta| meta.index() as usize)
}

#[derive(Default)]
pub(super) struct Variables {
    metas: Vec<Meta>,
    progress: usize,
    rigid_levels: FxHashMap<TypeVariable, u32>,
    /// The meta that stands for each weak variable met so far.
    weak_metas: IndexMap<TypeVariable, Type>,
    has_overflowed: bool,
}

impl Variables {
    pub(super) fn fresh_at(&mut self, name: SmolStr, level: u32) -> Type {
        let flavor = Flavor::Meta(self.metas.len() as u32);
        self.metas.push(Meta { level, solution: None });
        Type::variable(TypeVariable::new(name, flavor))
    }

    /// Brings into scope a rigid variable called `name` that differs from all others.
    pub(super) fn fresh_rigid(&mut self, name: &SmolStr, level: u32) -> TypeVariable {
        let first = Flavor::Rigid(self.rigid_levels.len() as u32 + 1);
        let variable = TypeVariable::new(name.clone(), first)
            .avoiding(|candidate| self.rigid_levels.contains_key(candidate));
        self.declare_rigid(variable.clone(), level);
        variable
    }

    pub(super) fn declare_rigid(&mut self, variable: TypeVariable, level: u32) {
        self.rigid_levels.insert(variable, level);
    }

    pub(super) fn rigid_level(&self, variable: &TypeVariable) -> u32 {
        self.rigid_levels.get(variable).copied().unwrap_or(MODULE_LEVEL)
    }

    pub(super) fn is_rigid(&self, variable: &TypeVariable) -> bool {
        self.rigid_levels.contains_key(variable)
    }

    pub(super) fn level(&self, meta: &TypeVariable) -> u32 {
        self.metas[meta.index() as usize].level
    }

    /// Moves a meta out to `level`, if it is deeper, so that no inner binding generalises over it.
    pub(super) fn promote(&mut self, meta: &TypeVariable, level: u32) {
        let meta = &mut self.metas[meta.index() as usize];
        meta.level = meta.level.min(level);
    }

    /// Counts solved metas, which tells whether a round of solving achieved anything.
    pub(super) fn progress(&self) -> usize {
        self.progress
    }

    pub(super) fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    pub(super) fn assign(&mut self, meta: &TypeVariable, solution: Type) {
        self.metas[meta.index() as usize].solution = Some(solution);
        self.progress += 1;
    }

    pub(super) fn shallow(&mut self, ty: &Type) -> Type {
        match ty.kind() {
            TypeKind::Variable(_) => {
                let Some(index) = meta_index(ty) else { return ty.clone() };
                let Some(solution) = self.metas[index].solution.clone() else { return ty.clone() };
                let resolved = self.shallow(&solution);
                self.metas[index].solution = Some(resolved.clone());
                resolved
            }
            TypeKind::Apply(head, argument) if head.contains(Contents::META) => {
                let resolved = self.shallow(head);
                if resolved.is_same_node(head) {
                    ty.clone()
                } else {
                    resolved.apply(argument.clone())
                }
            }
            _ => ty.clone(),
        }
    }

    pub(super) fn resolve(&mut self, ty: &Type) -> Type {
        let resolved = ty.replace_variables(Contents::META, &mut |variable| {
            let Flavor::Meta(index) = variable.flavor else { return None };
            let solution = self.metas[index as usize].solution.clone()?;
            let resolved = self.resolve(&solution);
            self.metas[index as usize].solution = Some(resolved.clone());
            Some(resolved)
        });
        self.has_overflowed |= resolved.size() > size::TYPE;
        if resolved.size() > size::TYPE { Type::error() } else { resolved }
    }

    /// The unsolved metas of `types`, from left to right.
    pub(super) fn metas_of<'a>(
        &mut self,
        types: impl IntoIterator<Item = &'a Type>,
    ) -> Vec<TypeVariable> {
        let mut found = Vec::new();
        for ty in types {
            self.resolve(ty).collect_free_variables(&mut found);
        }
        found.retain(|variable| matches!(variable.flavor, Flavor::Meta(_)));
        found
    }

    pub(super) fn open_weak(&mut self, ty: &Type) -> Type {
        ty.replace_variables(Contents::WEAK, &mut |variable| {
            let Flavor::Weak(..) = variable.flavor else { return None };
            if let Some(meta) = self.weak_metas.get(variable) {
                return Some(meta.clone());
            }
            let meta = self.fresh_at(variable.name().clone(), MODULE_LEVEL);
            self.weak_metas.insert(variable.clone(), meta.clone());
            Some(meta)
        })
    }

    pub(super) fn weak_solutions(&mut self) -> Vec<(TypeVariable, Type)> {
        let weak_metas = self.weak_metas.clone();
        weak_metas.into_iter().map(|(weak, meta)| (weak, self.resolve(&meta))).collect()
    }

    /// Solves each open meta of the module's level by a new weak variable of `owner`.
    pub(super) fn weaken(&mut self, owner: ValueId) {
        let open = (0..self.metas.len()).filter(|&index| self.metas[index].solution.is_none());
        for (count, index) in open.collect::<Vec<_>>().into_iter().enumerate() {
            if self.metas[index].level == MODULE_LEVEL {
                let weak = TypeVariable::new("a", Flavor::Weak(owner, count as u32));
                self.metas[index].solution = Some(Type::variable(weak));
            }
        }
    }

    pub(super) fn default_leftovers(&mut self, choice: Type) {
        for meta in &mut self.metas {
            meta.solution.get_or_insert_with(|| choice.clone());
        }
    }
}

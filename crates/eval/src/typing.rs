//! Types at run time. Core has no dictionaries, so types are passed instead. They are numbered, so
//! that all work on them is done once.

use hir::Db;
use rustc_hash::FxHashMap;
use types::{Substitution, Type, TypeVariable};

use crate::machine::{Result, Stop};

/// Polymorphic recursion can double the size of a type at each call.
const LARGEST_TYPE: usize = 300;

/// A list of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Types(u32);

/// What the type variables in scope stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scope(u32);

impl Types {
    pub(crate) const NONE: Types = Types(0);
}

impl Scope {
    pub(crate) const EMPTY: Scope = Scope(0);
}

/// The slices are part of Core, which outlives the tables, so their addresses can be keys.
pub(crate) struct Typing<'db> {
    db: &'db dyn Db,
    module: hir::SourceFile,
    lists: Vec<Vec<Type>>,
    numbers: FxHashMap<Vec<Type>, Types>,
    scopes: Vec<Substitution>,
    closed: FxHashMap<(Scope, *const [Type]), Types>,
    extended: FxHashMap<(Scope, *const [TypeVariable], Types), Scope>,
}

impl<'db> Typing<'db> {
    pub(crate) fn new(db: &'db dyn Db, module: hir::SourceFile) -> Typing<'db> {
        Typing {
            db,
            module,
            lists: vec![Vec::new()],
            numbers: FxHashMap::from_iter([(Vec::new(), Types::NONE)]),
            scopes: vec![Substitution::default()],
            closed: FxHashMap::default(),
            extended: FxHashMap::default(),
        }
    }

    pub(crate) fn list(&self, types: Types) -> &[Type] {
        &self.lists[types.0 as usize]
    }

    pub(crate) fn first(&self, types: Types) -> Result<Type> {
        self.list(types).first().cloned().ok_or(Stop::ILL_TYPED)
    }

    pub(crate) fn substitution(&self, scope: Scope) -> &Substitution {
        &self.scopes[scope.0 as usize]
    }

    pub(crate) fn number(&mut self, list: Vec<Type>) -> Result<Types> {
        let mut allowance = LARGEST_TYPE;
        if !list.iter().all(|ty| fits(ty, &mut allowance)) {
            return Err(Stop::Exhausted);
        }
        let next = Types(self.lists.len() as u32);
        let number = *self.numbers.entry(list.clone()).or_insert(next);
        if number == next {
            self.lists.push(list);
        }
        Ok(number)
    }

    /// The types with the scope's variables replaced, and families reduced.
    pub(crate) fn close(&mut self, scope: Scope, types: &'db [Type]) -> Result<Types> {
        if let Some(&closed) = self.closed.get(&(scope, types)) {
            return Ok(closed);
        }
        let close = |ty: &Type| {
            types::normalize(self.db, self.module, &ty.substitute(self.substitution(scope)))
        };
        let closed = self.number(types.iter().map(close).collect())?;
        self.closed.insert((scope, types), closed);
        Ok(closed)
    }

    pub(crate) fn extend(
        &mut self,
        scope: Scope,
        variables: &'db [TypeVariable],
        types: Types,
    ) -> Scope {
        if let Some(&extended) = self.extended.get(&(scope, variables, types)) {
            return extended;
        }
        let mut substitution = self.substitution(scope).clone();
        for (variable, ty) in variables.iter().zip(self.list(types)) {
            substitution.insert(variable.clone(), ty.clone());
        }
        let extended = Scope(self.scopes.len() as u32);
        self.scopes.push(substitution);
        self.extended.insert((scope, variables, types), extended);
        extended
    }
}

fn fits(ty: &Type, allowance: &mut usize) -> bool {
    let Some(rest) = allowance.checked_sub(1) else { return false };
    *allowance = rest;
    let mut all_fit = true;
    ty.kind().for_each_child(|child| all_fit = all_fit && fits(child, allowance));
    all_fit
}

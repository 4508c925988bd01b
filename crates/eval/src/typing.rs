//! Types at run time. Core has no dictionaries, so types are passed instead. They are numbered, so
//! that all work on them is done once.

mod classify;
pub(crate) mod ids;

use std::rc::Rc;

use hir::{ClassId, ConstructorId, ValueId};
use logic::float::Format;
use rustc_hash::FxHashMap;
use spec::RefinementType;
use types::{Substitution, Type, TypeVariable};

use crate::form::Form;
use crate::program::Program;
use crate::stop::{Result, Stop};
use crate::typing::ids::{Scope, Types};

/// Polymorphic recursion can double the size of a type at each call.
const LARGEST_TYPE: usize = 300;

/// `closed` and `extended` are keyed by the addresses of slices of Core, which outlives them.
pub(crate) struct Typing<'db> {
    pub(crate) program: Program<'db>,
    forms: Forms,
    lists: Vec<Vec<Type>>,
    numbers: FxHashMap<Vec<Type>, Types>,
    scopes: Vec<Substitution>,
    closed: FxHashMap<(Scope, *const [Type]), Types>,
    extended: FxHashMap<(Scope, *const [TypeVariable], Types), Scope>,
}

impl<'db> Typing<'db> {
    pub(crate) fn new(program: Program<'db>) -> Typing<'db> {
        Typing {
            program,
            forms: Forms::default(),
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
            types::normalize(
                self.program.db,
                self.program.module,
                &ty.substitute(self.substitution(scope)),
            )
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

    pub(crate) fn only(&mut self, ty: &Type) -> Result<Types> {
        self.number(vec![types::normalize(self.program.db, self.program.module, ty)])
    }

    /// The instance's own definition of a method, and the types to use it at.
    pub(crate) fn implementation(
        &mut self,
        class: ClassId,
        method: ValueId,
        types: Types,
    ) -> Option<(ValueId, Types)> {
        let count = types::class_info(self.program.db, class).parameters.len();
        let (head, of_method) = self.list(types).split_at_checked(count)?;
        let (id, found) = self.program.instance(class, head)?;
        let instance = types::instance_info(self.program.db, id);
        let variables = instance.variables.iter().cloned().map(Type::variable);
        let arguments = variables.map(|ty| ty.substitute(&found)).chain(of_method.iter().cloned());
        Some((instance.definition_of(method)?, self.number(arguments.collect()).ok()?))
    }

    /// The format of the only type, if it is that of a machine's floating-point numbers.
    pub(crate) fn float_format(&self, ty: Types) -> Option<Format> {
        let ty = self.list(ty).first().filter(|_| self.program.has_machine_numbers)?;
        spec::float_format(self.program.db, self.program.module, ty)
    }

    /// A quantified type at these arguments.
    pub(crate) fn specialize(&self, ty: &RefinementType, types: Types) -> RefinementType {
        let trivial = |ty| RefinementType::trivial(self.program.db, ty);
        let arguments: Vec<_> = self.list(types).iter().map(trivial).collect();
        ty.apply_types(self.program.db, &arguments)
    }
}

#[derive(Default)]
struct Forms {
    of_types: FxHashMap<Types, Rc<Form>>,
    fields: FxHashMap<(ConstructorId, Types), Rc<[Types]>>,
    newtypes: FxHashMap<ConstructorId, bool>,
}

fn fits(ty: &Type, allowance: &mut usize) -> bool {
    let Some(rest) = allowance.checked_sub(1) else { return false };
    *allowance = rest;
    let mut all_fit = true;
    ty.kind().for_each_child(|child| all_fit = all_fit && fits(child, allowance));
    all_fit
}

//! The constraint solver: unification variables, the constraints that a body gives rise to, and
//! the assumptions that each is to be proved under.
//!
//! Scoping is tracked by levels. A meta variable may only be solved by a type whose rigid variables
//! are no deeper than itself, and a binding is generalised over the metas deeper than its `let`.

mod assumptions;
mod classes;
mod coercible;
mod defaulting;
mod failure;
pub(crate) mod generalize;
mod givens;
mod other;
mod supplied;
mod unify;
mod variables;

use hir::{Db, Location, Problem, SourceFile, ValueId};
use smol_str::SmolStr;

use self::assumptions::{Assumptions, GivensId};
use self::variables::{MODULE_LEVEL, Variables};
use crate::substitute::Substitution;
use crate::ty::{Contents, Predicate, Type, TypeKind, TypeVariable};

pub(crate) struct Solver<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    variables: Variables,
    assumptions: Assumptions,
    position: Position,
    wanted: Vec<Wanted>,
    failures: Vec<Problem>,
    /// Whether a meta may stand for a polymorphic type.
    is_impredicative: bool,
}

/// How deep inference is, and what it may assume there.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    level: u32,
    givens: Option<GivensId>,
}

/// A constraint that is still to be proved.
#[derive(Clone)]
struct Wanted {
    predicate: Predicate,
    position: Position,
    location: Location,
    /// How many instances were applied to get here.
    depth: u32,
}

/// What one group of bindings requires of the weak variables of its module.
pub(crate) type WeakConstraints = Vec<(Predicate, Location)>;

impl<'db> Solver<'db> {
    pub(crate) fn new(db: &'db dyn Db, module: SourceFile) -> Self {
        Self {
            db,
            module,
            variables: Variables::default(),
            assumptions: Assumptions::default(),
            position: Position { level: MODULE_LEVEL, givens: None },
            wanted: Vec::new(),
            failures: Vec::new(),

            is_impredicative: hir::extensions(db, module)
                .contains(hir::Extension::ImpredicativeTypes),
        }
    }

    pub(crate) fn position(&self) -> Position {
        self.position
    }

    /// Goes one level deeper, and returns the position to come back to.
    pub(crate) fn descend(&mut self) -> Position {
        let outer = self.position;
        self.position.level += 1;
        outer
    }

    pub(crate) fn restore(&mut self, position: Position) {
        self.position = position;
    }

    pub(crate) fn fresh(&mut self) -> Type {
        self.variables.fresh_at(SmolStr::new_static("a"), self.position.level)
    }

    /// A meta for each of `variables`, named after it.
    pub(crate) fn fresh_for(&mut self, variables: &[TypeVariable]) -> Vec<Type> {
        let level = self.position.level;
        variables
            .iter()
            .map(|variable| self.variables.fresh_at(variable.name().clone(), level))
            .collect()
    }

    /// Brings into scope a rigid variable called `name` that differs from all others.
    pub(crate) fn fresh_rigid(&mut self, name: &SmolStr) -> TypeVariable {
        self.variables.fresh_rigid(name, self.position.level)
    }

    pub(crate) fn declare_rigid(&mut self, variable: TypeVariable) {
        self.variables.declare_rigid(variable, self.position.level);
    }

    /// Follows solved metas at the top of `ty`.
    pub(crate) fn shallow(&mut self, ty: &Type) -> Type {
        self.variables.shallow(ty)
    }

    /// Replaces every solved meta in `ty`, which is known as zonking.
    pub(crate) fn resolve(&mut self, ty: &Type) -> Type {
        self.variables.resolve(ty)
    }

    /// Replaces the weak variables of `ty` by metas, the same ones each time.
    pub(crate) fn open_weak(&mut self, ty: &Type) -> Type {
        self.variables.open_weak(ty)
    }

    /// The weak variables met so far, each with what is known of it.
    pub(crate) fn weak_solutions(&mut self) -> Vec<(TypeVariable, Type)> {
        self.variables.weak_solutions()
    }

    /// Whether some type grew too large, and was replaced by the error type.
    pub(crate) fn has_overflowed(&self) -> bool {
        self.variables.has_overflowed()
    }

    pub(crate) fn is_impredicative(&self) -> bool {
        self.is_impredicative
    }

    pub(crate) fn want(&mut self, predicate: Predicate, location: Location) {
        self.wanted.push(Wanted { predicate, position: self.position, location, depth: 0 });
    }

    /// The body of a quantified type at `arguments`; its context becomes wanted.
    pub(crate) fn instantiate(
        &mut self,
        ty: &Type,
        arguments: &[Type],
        location: Location,
    ) -> Type {
        let (variables, context, body) = ty.split_forall();
        let substitution = Substitution::new(variables, arguments);
        for predicate in context {
            match predicate.substitute(&substitution) {
                Predicate::Equal(left, right) => self.equate(&left, &right, location),
                predicate => self.want(predicate, location),
            }
        }
        body.substitute(&substitution)
    }

    fn resolve_predicate(&mut self, predicate: &Predicate) -> Predicate {
        predicate.map(|ty| self.resolve(ty))
    }

    /// Settles every constraint that the rest of the module has no say in, and returns the others.
    /// Metas that the module may still decide become weak variables of `owner`.
    pub(crate) fn finish(&mut self, owner: ValueId, location: Location) -> WeakConstraints {
        self.solve_with_defaults(MODULE_LEVEL + 1);
        let mut constraints = Vec::new();
        for wanted in std::mem::take(&mut self.wanted) {
            let predicate = self.resolve_predicate(&wanted.predicate);
            let metas = self.variables.metas_of(predicate.types());
            let is_module_wide =
                metas.iter().any(|meta| self.variables.level(meta) == MODULE_LEVEL);
            if is_module_wide && !predicate.types().any(|ty| ty.contains(Contents::RIGID)) {
                metas.iter().for_each(|meta| self.variables.promote(meta, MODULE_LEVEL));
                constraints.push((predicate, wanted.location));
            } else {
                self.report_unsolved(&wanted);
            }
        }
        self.variables.weaken(owner);
        for (predicate, _) in &mut constraints {
            *predicate = self.resolve_predicate(predicate);
        }
        let found = self.weak_solutions().into_iter();
        constraints
            .extend(found.map(|(weak, ty)| (Predicate::Equal(Type::variable(weak), ty), location)));
        self.variables.default_leftovers(leftover_type(self.db, owner));
        constraints
    }

    /// Settles every constraint.
    pub(crate) fn finish_module(&mut self) {
        self.solve_with_defaults(MODULE_LEVEL);
        for wanted in std::mem::take(&mut self.wanted) {
            self.report_unsolved(&wanted);
        }
        self.variables.default_leftovers(crate::known::unit_type(self.db));
    }

    pub(crate) fn take_failures(&mut self) -> Vec<Problem> {
        std::mem::take(&mut self.failures)
    }
}

fn leftover_type(db: &dyn Db, owner: hir::ValueId) -> Type {
    let variable = crate::declared_type(db, owner).and_then(element_type);
    variable.cloned().unwrap_or_else(|| crate::known::unit_type(db))
}

/// The default for a type that nothing constrains, in code and in refinements alike: the first
/// element type in the signature. In a proof about `List a`, the step `Nil ++ Nil` is then at `a`,
/// and not at `()`.
pub fn element_type(signature: &Type) -> Option<&Type> {
    fn first_argument(ty: &Type) -> Option<&Type> {
        match ty.kind() {
            TypeKind::Variable(_) => Some(ty),
            TypeKind::Data(_, arguments) => arguments.iter().rev().find_map(first_argument),
            TypeKind::Function(parameter, result) => {
                first_argument(parameter).or_else(|| first_argument(result))
            }
            _ => None,
        }
    }
    let (variables, _, body) = signature.split_forall();
    first_argument(body).filter(|_| !variables.is_empty())
}

/// The outcome of one step of solving a constraint.
enum Step {
    Stuck,
    /// The constraint holds if these do.
    Reduced(Vec<Predicate>),
}

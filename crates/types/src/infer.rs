//! Bidirectional type inference, which builds Core as it goes.
//!
//! Every expression is checked against an expected type; to infer is to expect a fresh meta.
//! Quantifiers are instantiated at the head of an application and skolemised against an expected
//! type, which is simple subsumption as in "Practical Type Inference for Arbitrary-Rank Types".

mod application;
mod bindings;
mod builder;
mod closed;
mod equalities;
mod expression;
pub(crate) mod group;
mod matching;
mod pattern;
mod pattern_bindings;
mod records;
mod signature;
mod statements;

use hir::{Code, Db, Item, Location, Node, Problem, ProblemKind, Root, SourceFile, ValueId};
use la_arena::{Arena, Idx, RawIdx};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::{Body, ExprId, Health, LocalId};
use crate::families::normalize;
use crate::lower::TypeScope;
use crate::overloading::resolve_overloading;
use crate::rewrite::{Extent, Watermark};
use crate::solver::Solver;
use crate::specialize::{Generalized, specialize_numbers};
use crate::substitute::Substitution;
use crate::ty::{Contents, Type};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Definition {
    pub(crate) value: ValueId,
    pub(crate) ty: Type,
    pub(crate) body: Body,
    pub(crate) problems: Vec<Problem>,
    pub(crate) has_weak_variables: bool,
}

/// A definition whose types still hold metas.
struct Draft {
    definition: Definition,
    /// The uses of values of the same group, which get their type arguments once it is generalised.
    recursive_uses: Vec<ExprId>,
    /// To be applied in order at the end, so that each binding of a group has its own variables.
    renamings: Vec<(Extent, Substitution)>,
    generalized: Vec<Generalized>,
    holes: Vec<ExprId>,
    choices: Vec<equalities::Choice>,
}

/// The state of inference within one body.
struct Inference<'a, 'db> {
    db: &'db dyn Db,
    module: SourceFile,
    solver: &'a mut Solver<'db>,
    source: &'db hir::Body,
    /// The values being inferred together, with their types before generalisation.
    group: &'a FxHashMap<ValueId, Type>,
    draft: Draft,
    type_scope: TypeScope,
    /// The uses so far of each local whose type is being inferred.
    local_uses: FxHashMap<LocalId, Vec<ExprId>>,
    /// The `let`-bound locals whose types have no free variable, and depend on no enclosing binder.
    closed_locals: FxHashSet<hir::LocalId>,
    /// The variables of pattern bindings that GHC generalises, and that have one type here.
    polymorphic_parts: FxHashSet<hir::LocalId>,
    /// The variables of the quantifier that was entered last, which `@a` among parameters names.
    last_quantified: Vec<Type>,
}

/// Whether the monomorphism restriction applies to a binding with these equations. With a partial
/// signature, it applies unless that has a context, even to a function.
fn is_restricted(
    db: &dyn Db,
    module: SourceFile,
    clauses: &[hir::Clause],
    partial: Option<&hir::Signature>,
) -> bool {
    fn lacks_context(ty: &hir::Type) -> bool {
        match &ty.kind {
            hir::TypeKind::Forall(_, inner) => lacks_context(inner),
            kind => !matches!(kind, hir::TypeKind::Qualified(..)),
        }
    }
    let has_no_parameters = || clauses.iter().all(|clause| clause.patterns.is_empty());
    partial.map_or_else(has_no_parameters, |signature| lacks_context(&signature.ty))
        && hir::extensions(db, module).contains(hir::Extension::MonomorphismRestriction)
}

impl Draft {
    fn report_holes(&mut self, solver: &mut Solver<'_>) {
        for &hole in &self.holes {
            let hole = &self.definition.body[hole];
            let message = format!("this hole has type `{}`", solver.show(&hole.ty));
            self.definition.problems.push(Problem::new(
                hole.location,
                ProblemKind::Type,
                Code::Hole,
                message,
            ));
        }
    }

    fn finish(self, db: &dyn Db, solver: &mut Solver<'_>) -> Definition {
        let mut definition = self.definition;
        let (module, body) = (definition.value.file(db), &mut definition.body);
        body.map_types(body.extent_since(Watermark::default()), |ty| {
            let ty = normalize(db, module, &solver.resolve(ty));
            definition.has_weak_variables |= ty.contains(Contents::WEAK);
            ty
        });
        for (extent, renaming) in &self.renamings {
            body.map_types(*extent, |ty| ty.substitute(renaming));
        }
        specialize_numbers(db, body, &self.generalized);
        resolve_overloading(db, module, body);
        definition.ty = normalize(db, module, &solver.resolve(&definition.ty));
        definition
    }
}

impl<'a, 'db> Inference<'a, 'db> {
    fn new(
        db: &'db dyn Db,
        solver: &'a mut Solver<'db>,
        source: &'db hir::Body,
        group: &'a FxHashMap<ValueId, Type>,
        ty: Type,
    ) -> Self {
        let is_known = source.is_complete && !ty.contains_error();
        let body = Body {
            root: Idx::from_raw(RawIdx::from_u32(0)),
            exprs: Arena::new(),
            patterns: Arena::new(),
            locals: Arena::new(),
            source_locals: FxHashMap::default(),
            health: if is_known { Health::WellTyped } else { Health::Unchecked },
        };
        let definition = Definition {
            value: source.value,
            ty,
            body,
            problems: Vec::new(),
            has_weak_variables: false,
        };
        Self {
            db,
            module: source.value.file(db),
            solver,
            source,
            group,
            draft: Draft {
                definition,
                recursive_uses: Vec::new(),
                renamings: Vec::new(),
                generalized: Vec::new(),
                holes: Vec::new(),
                choices: Vec::new(),
            },
            type_scope: Vec::new(),
            local_uses: FxHashMap::default(),
            closed_locals: FxHashSet::default(),
            polymorphic_parts: FxHashSet::default(),
            last_quantified: Vec::new(),
        }
    }

    fn root(&mut self, expected: &Type) -> ExprId {
        let item = Item::Body(self.source.value);
        match &self.source.root {
            Root::Function(clauses) => self.equations(clauses, expected, item.name()),
            Root::Pattern { pattern, right, variable } => {
                self.pattern_variable(*pattern, right, *variable, expected, item.at(Node::Whole))
            }
        }
    }

    /// Runs `infer`, and then forgets the type variables and assumptions that it brought into scope.
    fn scoped<T>(&mut self, infer: impl FnOnce(&mut Self) -> T) -> T {
        let (position, depth) = (self.solver.position(), self.type_scope.len());
        let result = infer(self);
        self.solver.restore(position);
        self.type_scope.truncate(depth);
        result
    }

    /// Notes that the body rests on something unknown, so that its type errors may be false.
    fn mark_unchecked(&mut self) {
        self.body().health = self.body().health.max(Health::Unchecked);
    }

    fn unsupported(&mut self, location: Location, message: impl Into<String>) {
        self.report(Problem::unsupported(location, message));
    }

    fn report(&mut self, problem: Problem) {
        self.mark_unchecked();
        if problem.kind.is_error() {
            self.body().health = Health::IllTyped;
        }
        let problems = &mut self.draft.definition.problems;
        if problems.iter().all(|earlier| earlier.message != problem.message) {
            problems.push(problem);
        }
    }

    /// Takes note of a use of something that `home` defines, in case its type is not known.
    fn use_item(&mut self, name: &str, home: SourceFile, ty: &Type, location: Location) {
        if !ty.contains_error() {
            return;
        }
        // Otherwise the module already has a problem that gives the cause.
        if home != self.module && !hir::has_unknown_items(self.db, self.module) {
            self.unsupported(location, format!("the type of `{name}` could not be worked out"));
        }
        self.mark_unchecked();
    }
}

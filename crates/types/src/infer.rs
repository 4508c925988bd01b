//! Bidirectional type inference, which builds Core as it goes.
//!
//! Every expression is checked against an expected type; to infer is to expect a fresh meta.
//! Quantifiers are instantiated at the head of an application and skolemised against an expected
//! type, which is simple subsumption as in "Practical Type Inference for Arbitrary-Rank Types".

mod application;
mod bindings;
mod builder;
mod equalities;
mod expression;
mod matching;
mod pattern;
mod records;
mod signature;
mod statements;

use hir::{
    Code, Db, Item, KnownValue, Location, Node, Problem, ProblemKind, Root, SourceFile, ValueId,
};
use la_arena::{Arena, Idx, RawIdx};
use limits::size;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::{Body, ExprId, ExprKind, Health, LocalId};
use crate::families::normalize;
use crate::known::unit_type;
use crate::lower::TypeScope;
use crate::overloading::resolve_overloading;
use crate::rewrite::{Extent, Watermark};
use crate::signatures::declared_type;
use crate::solver::{Restriction, Solver, WeakConstraints};
use crate::specialize::{Generalized, specialize_numbers};
use crate::substitute::Substitution;
use crate::ty::{Contents, Type};

/// The result for one value with a signature, or for one recursive group of values without.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Inferred {
    pub(crate) definitions: Vec<Definition>,
    pub(crate) weak_constraints: WeakConstraints,
}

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
    /// The `let`-bound locals whose types depend on no enclosing binder.
    closed_locals: FxHashSet<hir::LocalId>,
    /// The variables of the quantifier that was entered last, which `@a` among parameters names.
    last_quantified: Vec<Type>,
}

/// Infers the types of `members`, or checks `leader` against its signature if there are none.
pub(crate) fn infer_group(db: &dyn Db, leader: ValueId, members: &[ValueId]) -> Inferred {
    let mut solver = Solver::new(db, leader.file(db));
    let mut drafts = match declared_type(db, leader) {
        Some(ty) => check_declared(&mut solver, db, leader, ty).into_iter().collect(),
        None => infer_undeclared(&mut solver, db, members),
    };
    solver.simplify(0);
    drafts.iter_mut().for_each(|draft| draft.report_holes(&mut solver));
    let weak_constraints = solver.finish(leader, Item::Body(leader).name());
    drafts.iter_mut().for_each(|draft| draft.apply_equalities(&mut solver));
    let mut definitions: Vec<_> =
        drafts.into_iter().map(|draft| draft.finish(db, &mut solver)).collect();
    for definition in definitions.iter_mut().filter(|_| solver.has_overflowed) {
        let message = format!(
            "a type in this definition has more than {} parts, so it is not checked",
            size::TYPE
        );
        definition.body.health = definition.body.health.max(Health::Unchecked);
        definition
            .problems
            .push(Problem::unsupported(Item::Body(definition.value).name(), message));
    }
    blame(db, &mut definitions, solver.take_failures());
    for definition in &mut definitions {
        refuse_deep_types(definition);
        definition.has_weak_variables |= !weak_constraints.is_empty();
        if definition.body.health != Health::WellTyped && !members.is_empty() {
            definition.ty = Type::error();
        }
    }
    Inferred { definitions, weak_constraints }
}

fn refuse_deep_types(definition: &mut Definition) {
    let (body, limit) = (&mut definition.body, size::TYPE_DEPTH);
    if body.health == Health::WellTyped && body.exprs.values().any(|expr| expr.ty.depth() > limit) {
        let message = format!(
            "a type in this definition is nested more than {limit} levels deep, so it is not checked"
        );
        body.health = Health::Unchecked;
        definition
            .problems
            .push(Problem::unsupported(Item::Body(definition.value).name(), message));
    }
}

fn check_declared<'db>(
    solver: &mut Solver<'db>,
    db: &'db dyn Db,
    value: ValueId,
    ty: &Type,
) -> Option<Draft> {
    let group = FxHashMap::default();
    let mut inference = Inference::new(db, solver, hir::body(db, value)?, &group, ty.clone());
    let (variables, context, rest) = ty.split_forall();
    inference.solver.descend();
    variables.iter().for_each(|variable| inference.solver.declare_rigid(variable.clone()));
    inference.solver.assume(context);
    inference.enter_top_level_signature(ty);
    let root = inference.root(rest);
    inference.draft.definition.body.root = inference.draft.definition.body.abstract_over(ty, root);
    Some(inference.draft)
}

fn infer_undeclared<'db>(
    solver: &mut Solver<'db>,
    db: &'db dyn Db,
    members: &[ValueId],
) -> Vec<Draft> {
    let sources: Vec<&hir::Body> =
        members.iter().filter_map(|&member| hir::body(db, member)).collect();
    let outer = solver.descend();
    let types: Vec<Type> = sources.iter().map(|_| solver.fresh()).collect();
    let group = sources.iter().map(|source| source.value).zip(types.iter().cloned()).collect();
    let infer = |(&source, ty): (&&'db hir::Body, &Type)| {
        let mut inference = Inference::new(db, solver, source, &group, ty.clone());
        if let Some(signature) = hir::signature(db, source.value) {
            inference.apply_partial_signature(signature, ty);
        }
        inference.draft.definition.body.root = inference.root(ty);
        inference.draft
    };
    let mut drafts: Vec<Draft> = sources.iter().zip(&types).map(infer).collect();
    solver.restore(outer);
    let is_restricted = sources.iter().any(|source| match &source.root {
        Root::Function(clauses) => is_restricted(db, source.value.file(db), clauses),
        Root::Pattern { .. } => true,
    });
    let restriction = if is_restricted { Restriction::Unconstrained } else { Restriction::None };
    let generalization = solver.generalize(0, &types, restriction);
    let schemes: FxHashMap<ValueId, Type> = group
        .iter()
        .map(|(&value, ty)| (value, generalization.scheme(solver.resolve(ty))))
        .collect();
    for draft in &mut drafts {
        let body = &mut draft.definition.body;
        let (scheme, extent) =
            (&schemes[&draft.definition.value], body.extent_since(Watermark::default()));
        for &used in &draft.recursive_uses {
            if let ExprKind::Global(value) = body[used].kind {
                body.instantiate_recursive_use(used, &schemes[&value]);
            }
        }
        let foreign = generalization
            .variables
            .iter()
            .filter(|variable| !scheme.split_forall().0.contains(variable));
        draft
            .renamings
            .push((extent, foreign.map(|variable| (variable.clone(), unit_type(db))).collect()));
        body.root = body.abstract_over(scheme, body.root);
        draft.definition.ty = scheme.clone();
    }
    drafts
}

/// Whether the monomorphism restriction applies to a binding with these equations.
fn is_restricted(db: &dyn Db, module: SourceFile, clauses: &[hir::Clause]) -> bool {
    clauses.iter().all(|clause| clause.patterns.is_empty())
        && hir::extensions(db, module).contains(hir::Extension::MonomorphismRestriction)
}

/// Whether the body has a splice or a quotation, whose type only its context tells.
pub(crate) fn has_generated_code(db: &dyn Db, value: ValueId) -> bool {
    let mut known = hir::references(db, value).iter().filter_map(|&used| KnownValue::of(db, used));
    known.any(|used| matches!(used, KnownValue::Spliced | KnownValue::Quoted))
}

/// Gives each type error to its definition, unless it may only stem from something unknown.
fn blame(db: &dyn Db, definitions: &mut [Definition], failures: Vec<Problem>) {
    let is_reliable =
        definitions.iter().all(|definition| definition.body.health == Health::WellTyped);
    if is_reliable && failures.is_empty() {
        return;
    }
    for definition in definitions {
        definition.body.health = definition.body.health.max(Health::Unchecked);
        let may_lack_instances = hir::has_unknown_items(db, definition.value.file(db));
        for failure in failures.iter().filter(|_| is_reliable) {
            let is_own = failure.location.item == Item::Body(definition.value);
            if is_own && uses_built_interface(db, definition.value) {
                let message = format!(
                    "{}; a type that a splice made may have changed since the last build",
                    failure.message
                );
                definition.problems.push(Problem::unsupported(failure.location, message));
            } else if is_own
                && failure.code != Code::TypeMismatch
                && has_generated_code(db, definition.value)
            {
                let message = format!(
                    "a splice is not run, so this function is not checked: {}",
                    failure.message
                );
                definition.problems.push(Problem::unsupported(failure.location, message));
            } else if is_own && (failure.code == Code::TypeMismatch || !may_lack_instances) {
                definition.body.health = Health::IllTyped;
                definition.problems.push(failure.clone());
            }
        }
    }
}

fn uses_built_interface(db: &dyn Db, value: hir::ValueId) -> bool {
    let mut modules =
        hir::references(db, value).iter().filter_map(|used| used.file(db).installed(db).as_ref());
    modules.any(|module| module.source.is_some())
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

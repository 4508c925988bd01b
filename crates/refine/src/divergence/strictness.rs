//! Strictness analysis. When in doubt, it answers "not strict".

use hir::{ClassId, Db, KnownArithmetic, KnownType, KnownValue, SourceFile, ValueId, ValueKind};
use limits::effort;
use spec::Status;
use types::{
    Body, Clause, ExprId, ExprKind, Guard, LocalId, Match, PatternId, PatternKind, Predicate, Type,
    TypeKind,
};

use super::harmless::Harmless;
use crate::calls::{Spine, implementation};

/// How soon an argument has to be evaluated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Timing {
    /// Before the call returns.
    Eventually,
    /// Before any of the callee's own code that could fail.
    BeforeFailure,
    /// Before the other arguments too.
    First,
}

#[derive(Clone, Copy)]
pub(super) struct Strictness<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// The value whose code makes the call.
    caller: ValueId,
    timing: Timing,
    depth: usize,
}

impl<'db> Strictness<'db> {
    pub(super) fn new(
        db: &'db dyn Db,
        module: SourceFile,
        caller: ValueId,
        timing: Timing,
    ) -> Self {
        Strictness { db, module, caller, timing, depth: 0 }
    }

    /// Whether a call at these types, with `count` arguments, evaluates the one at `position`.
    pub(super) fn of_call(
        mut self,
        callee: ValueId,
        types: &[Type],
        position: usize,
        count: usize,
    ) -> bool {
        let db = self.db;
        let parameters = types::value_type(db, callee).split_forall().2.split_function().0;
        if position >= parameters.len() || count < parameters.len() {
            return false;
        }
        let may_wait = self.timing != Timing::First;
        match callee.kind(db) {
            ValueKind::Field(id) => return position == 0 && !types::data_info(db, id).is_newtype,
            ValueKind::Foreign => {
                return KnownValue::Seq.is(db, callee) && (position == 0 || may_wait);
            }
            ValueKind::Method(class) if self.may_be_given(class, types) => return false,
            ValueKind::Method(class)
                if class.file(db).is_trusted(db)
                    && spec::signature(db, class.file(db), callee).status == Status::Assumed =>
            {
                return (parameters.len() == 1 || may_wait)
                    && self.needs_operand(callee, class, types, position);
            }
            _ => {}
        }
        let Some((code, code_types)) = implementation(db, self.module, callee, types) else {
            return false;
        };
        if code.file(db).is_trusted(db) {
            if !is_faithful(db, callee, position) {
                return false;
            }
            // The library reaches the project's code only through functions and instances.
            let calls_back =
                parameters.iter().any(|ty| matches!(ty.kind(), TypeKind::Function(..)))
                    || types.iter().any(|ty| spec::has_invariants(db, self.module, ty));
            if self.timing == Timing::BeforeFailure && !calls_back {
                self.timing = Timing::Eventually;
            }
        }
        self.depth < effort::STRICTNESS_DEPTH && self.of_code(code, &code_types, position, count)
    }

    fn of_code(self, code: ValueId, types: &[Type], position: usize, count: usize) -> bool {
        let Some(body) = types::body(self.db, code) else { return false };
        let (mut expr, mut locals, mut instance) =
            (body.root, Vec::new(), types::Substitution::default());
        loop {
            match &body[expr].kind {
                ExprKind::TypeLambda(variables, inner) => {
                    (instance, expr) = (types::Substitution::new(variables, types), *inner)
                }
                ExprKind::Lambda(local, inner) if locals.len() < count => {
                    locals.push(*local);
                    expr = *inner;
                }
                _ => break,
            }
        }
        let harmless = Harmless::new(self.db, self.module, code, body, &instance);
        let strictness = Strictness { caller: code, depth: self.depth + 1, ..self };
        let inside = Inside { strictness, body, instance: &instance, harmless };
        locals.get(position).is_some_and(|local| inside.needs(expr, &[*local]))
    }

    /// With `C [a]` in its context, the caller may be handed a more specific instance than the one
    /// that is visible.
    fn may_be_given(self, class: ClassId, types: &[Type]) -> bool {
        let is_specific = |given: &Predicate| {
            matches!(given, Predicate::Class(stated, head)
                if *stated == class && head.iter().any(|ty| ty.as_variable().is_none()))
        };
        !types.is_empty() && spec::givens(self.db, self.caller).iter().any(is_specific)
    }

    /// Arithmetic, comparisons and lengths need their operands. An action, such as `poke p x`, needs
    /// them only when it is run, and `0 * n` at `Natural` does not look at `n`.
    fn needs_operand(
        self,
        method: ValueId,
        class: ClassId,
        types: &[Type],
        position: usize,
    ) -> bool {
        let db = self.db;
        let (parameters, result) = types::value_type(db, method).split_forall().2.split_function();
        let is = |known: KnownType, ty: &Type| ty.as_data().is_some_and(|(id, _)| known.is(db, id));
        let is_basic = |ty: &Type| {
            is_flat(db, ty)
                || ty
                    .as_data()
                    .is_some_and(|(id, _)| id.builtin(db) == Some(hir::BuiltinType::List))
        };
        let Some(head) = types.get(..types::class_info(db, class).parameters.len()) else {
            return false;
        };
        let is_natural_factor = position == 1
            && KnownArithmetic::of(db, method) == Some(KnownArithmetic::Multiply)
            && head.iter().any(|ty| is(KnownType::Natural, ty));
        !matches!(parameters[position].kind(), TypeKind::Function(..))
            && !is(KnownType::Io, result)
            && !is_natural_factor
            && head.iter().all(is_basic)
            && spec::is_lawful(db, self.module, class, head)
    }
}

/// Whether the library's body tells what GHC's function evaluates. That may start on a structure
/// sooner, as `scanl` does, and its instances differ in whether `foldl'` forces the start.
fn is_faithful(db: &dyn Db, callee: ValueId, position: usize) -> bool {
    let (parameters, result) = types::value_type(db, callee).split_forall().2.split_function();
    let is_start = matches!(callee.kind(db), ValueKind::Method(_))
        && matches!(parameters[0].kind(), TypeKind::Function(..))
        && parameters[position] == result;
    !is_start && (result.as_variable().is_some() || is_flat(db, result))
}

/// Whether a value of the type has no parts that could be left unevaluated.
fn is_flat(db: &dyn Db, ty: &Type) -> bool {
    let sort = spec::sort_of(db, ty);
    let is_built_in = ty.as_data().is_some_and(|(id, _)| id.file(db).is_built_in(db));
    is_built_in && (sort.is_number() || sort.is_bool() || sort == logic::Sort::char())
}

struct Inside<'a> {
    strictness: Strictness<'a>,
    body: &'a Body,
    instance: &'a types::Substitution,
    harmless: Harmless<'a>,
}

impl Inside<'_> {
    /// Whether evaluating `expr` evaluates the value that has these `names`, soon enough.
    fn needs(&self, expr: ExprId, names: &[LocalId]) -> bool {
        match &self.body[expr].kind {
            ExprKind::Local(local) => names.contains(local),
            ExprKind::Let(group, inner) => {
                (self.may_wait() || self.harmless.binds_lazily(group)) && self.needs(*inner, names)
            }
            ExprKind::Match(matching) => self.match_needs(matching, names),
            ExprKind::Apply(..) => self.call_needs(&Spine::of(self.body, expr), names),
            _ => false,
        }
    }

    fn may_wait(&self) -> bool {
        self.strictness.timing == Timing::Eventually
    }

    /// Whether other code may run first, given a test of whether it is harmless.
    fn may_follow(&self, is_harmless: impl FnOnce() -> bool) -> bool {
        self.may_wait() || (self.strictness.timing == Timing::BeforeFailure && is_harmless())
    }

    fn match_needs(&self, matching: &Match, names: &[LocalId]) -> bool {
        let Some(first) = matching.clauses.first() else { return false };
        let each_result_needs = |clause: &Clause| {
            let names = self.with_aliases(matching, clause, names);
            self.may_follow(|| self.harmless.are_tests(matching, clause, &names))
                && clause.alternatives.iter().all(|result| self.needs(result.body, &names))
        };
        self.first_test_needs(matching, first, &self.with_aliases(matching, first, names))
            || (matching.clauses.iter().all(each_result_needs)
                && (self.may_wait() || self.harmless.is_exhaustive(matching)))
    }

    fn first_test_needs(&self, matching: &Match, clause: &Clause, names: &[LocalId]) -> bool {
        let body = self.body;
        for (pattern, scrutinee) in clause.patterns.iter().zip(&matching.scrutinees) {
            if !matches!(body[*pattern].kind, PatternKind::Wildcard | PatternKind::Bind(_, None)) {
                return forces(self.strictness.db, body, *pattern) && self.needs(*scrutinee, names);
            }
        }
        let guard = clause.alternatives.first().and_then(|alternative| alternative.guards.first());
        matches!(guard, Some(Guard::Boolean(condition)) if self.needs(*condition, names))
            && (self.may_wait()
                || clause.bindings.iter().all(|group| self.harmless.binds_lazily(group)))
    }

    /// The names, and those that the clause's patterns give the same value.
    fn with_aliases(&self, matching: &Match, clause: &Clause, names: &[LocalId]) -> Vec<LocalId> {
        let body = self.body;
        let pairs = clause.patterns.iter().zip(&matching.scrutinees);
        let aliases = pairs.filter_map(|(pattern, scrutinee)| {
            match (&body[*pattern].kind, &body[*scrutinee].kind) {
                (PatternKind::Bind(alias, _), ExprKind::Local(local)) if names.contains(local) => {
                    Some(*alias)
                }
                _ => None,
            }
        });
        names.iter().copied().chain(aliases).collect()
    }

    fn call_needs(&self, spine: &Spine<'_>, names: &[LocalId]) -> bool {
        let ExprKind::Global(callee) = self.body[spine.head].kind else {
            return self.needs(spine.head, names);
        };
        let types: Vec<_> = spine.types.iter().map(|ty| ty.substitute(self.instance)).collect();
        let needed: Vec<_> = spine.arguments.iter().map(|part| self.needs(*part, names)).collect();
        let others_may_lead = self.may_follow(|| {
            let mut arguments = spine.arguments.iter().zip(&needed);
            arguments.all(|(other, is_needed)| *is_needed || self.harmless.is_expr(*other, names))
        });
        let timing = if others_may_lead { self.strictness.timing } else { Timing::First };
        let strictness = Strictness { timing, ..self.strictness };
        (0..needed.len()).any(|position| {
            needed[position] && strictness.of_call(callee, &types, position, needed.len())
        })
    }
}

/// Whether matching the pattern evaluates the value. That of a newtype is matched for free.
pub(crate) fn forces(db: &dyn Db, body: &Body, pattern: PatternId) -> bool {
    match &body[pattern].kind {
        PatternKind::Bang(_) => true,
        // A written `==` need not look at its operands, and `Identity a` uses that of `a`.
        PatternKind::Literal(_) => body[pattern].ty.as_data().is_some_and(|(id, arguments)| {
            id.file(db).is_built_in(db)
                && (arguments.is_empty() || !types::data_info(db, id).is_newtype)
        }),
        PatternKind::Bind(_, Some(inner)) => forces(db, body, *inner),
        PatternKind::Constructor(built)
            if types::data_info(db, built.constructor.parent(db)).is_newtype =>
        {
            built.fields.iter().any(|field| forces(db, body, *field))
        }
        PatternKind::Constructor(_) => true,
        PatternKind::Wildcard
        | PatternKind::Bind(_, None)
        | PatternKind::Lazy(_)
        | PatternKind::View(..) => false,
    }
}

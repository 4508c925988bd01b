//! What a function does with an argument that may not return.

use hir::{Db, KnownValue, SourceFile, ValueId, ValueKind};
use limits::effort;
use spec::{Shape, Status, Variance};
use types::{Body, ExprId, ExprKind, Guard, LocalId, PatternId, PatternKind, Type, TypeKind};

use crate::calls::{Spine, implementation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Treatment {
    /// The call returns only if the argument does.
    Strict,
    /// All that the callee can do with it is to return it, as `fromMaybe` may its default.
    HandedOn,
    /// The callee may rely on its refinement and never evaluate it.
    Lazy,
}

/// For the argument at `position`, in a call at these types with `count` arguments.
pub(crate) fn treatment(
    db: &dyn Db,
    module: SourceFile,
    callee: ValueId,
    types: &[Type],
    position: usize,
    count: usize,
) -> Treatment {
    if (Strictness { db, module, depth: 0 }).of_call(callee, types, position, count) {
        Treatment::Strict
    } else if hands_on(db, module, callee, position, count) {
        Treatment::HandedOn
    } else {
        Treatment::Lazy
    }
}

/// Whether, by parametricity, the callee can only return the argument or drop it, as with `d` in
/// `fromMaybe d m`: it has the result's type variable, and no other parameter consumes that
/// variable.
fn hands_on(
    db: &dyn Db,
    module: SourceFile,
    callee: ValueId,
    position: usize,
    count: usize,
) -> bool {
    let (parameters, result) = spec::signature(db, module, callee).ty.split_function();
    let (Shape::Variable { variable, arguments }, Some((_, parameter))) =
        (result.shape(), parameters.get(position))
    else {
        return false;
    };
    let given = parameter.split_function().1;
    let takes_values = |(_, ty): &(_, &spec::RefinementType)| {
        let variance: Variance = spec::variance_in(db, module, ty, variable, &|_| false);
        variance.negative
    };
    arguments.is_empty()
        && count >= parameters.len()
        && given.shape() == result.shape()
        && given.conjuncts().is_empty()
        && !parameters.iter().any(takes_values)
}

/// Strictness analysis. When in doubt, it answers "not strict".
#[derive(Clone, Copy)]
struct Strictness<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    depth: usize,
}

impl Strictness<'_> {
    fn of_call(self, callee: ValueId, types: &[Type], position: usize, count: usize) -> bool {
        let Strictness { db, module, depth } = self;
        let parameters = types::value_type(db, callee).split_forall().2.split_function().0;
        let Some(parameter) = parameters.get(position).filter(|_| count >= parameters.len()) else {
            return false;
        };
        match callee.kind(db) {
            ValueKind::Field(id) => return position == 0 && !types::data_info(db, id).is_newtype,
            ValueKind::Foreign => return KnownValue::Seq.is(db, callee),
            // Arithmetic, comparisons and lengths need their operands.
            ValueKind::Method(class) if class.file(db).is_trusted(db) => {
                let head = types.get(..types::class_info(db, class).parameters.len());
                if spec::signature(db, class.file(db), callee).status == Status::Assumed {
                    let is_basic = |ty: &Type| {
                        is_flat(db, ty)
                            || ty.as_data().is_some_and(|(id, _)| {
                                id.builtin(db) == Some(hir::BuiltinType::List)
                            })
                    };
                    return !matches!(parameter.kind(), TypeKind::Function(..))
                        && head.is_some_and(|head| {
                            head.iter().all(is_basic) && spec::is_lawful(db, module, class, head)
                        });
                }
            }
            _ => {}
        }
        // The real function may start on a structure sooner than the library's body does, as `scanl` does.
        let is_faithful = |code: &ValueId| {
            let ty = types::value_type(db, callee).split_forall().2;
            let (_, result) = ty.split_function();
            !code.file(db).is_trusted(db) || result.as_variable().is_some() || is_flat(db, result)
        };
        let code = implementation(db, module, callee, types)
            .filter(|(code, _)| depth < effort::STRICTNESS_DEPTH && is_faithful(code));
        let Some((body, types)) =
            code.and_then(|(code, types)| Some((types::body(db, code)?, types)))
        else {
            return false;
        };
        let (mut expr, mut locals, mut instance) =
            (body.root, Vec::new(), types::Substitution::default());
        loop {
            match &body[expr].kind {
                ExprKind::TypeLambda(variables, inner) => {
                    (instance, expr) = (types::Substitution::new(variables, &types), *inner)
                }
                ExprKind::Lambda(local, inner) if locals.len() < count => {
                    locals.push(*local);
                    expr = *inner;
                }
                _ => break,
            }
        }
        let inside = Inside { strictness: Strictness { depth: depth + 1, ..self }, body, instance };
        locals.get(position).is_some_and(|local| inside.needs(expr, &[*local]))
    }
}

/// Whether a value of the type has no parts that could be left unevaluated.
fn is_flat(db: &dyn Db, ty: &Type) -> bool {
    let sort = spec::sort_of(db, ty);
    let is_built_in = ty.as_data().is_some_and(|(id, _)| id.file(db).is_built_in(db));
    is_built_in && (sort.is_number() || sort.is_bool() || sort == logic::Sort::char())
}

struct Inside<'db> {
    strictness: Strictness<'db>,
    body: &'db Body,
    instance: types::Substitution,
}

impl Inside<'_> {
    /// Whether evaluating `expr` evaluates the value that has these `names`.
    fn needs(&self, expr: ExprId, names: &[LocalId]) -> bool {
        let body = self.body;
        match &body[expr].kind {
            ExprKind::Local(local) => names.contains(local),
            ExprKind::Let(_, inner) => self.needs(*inner, names),
            ExprKind::Match(matching) => {
                let mut all_need = true;
                for (index, clause) in matching.clauses.iter().enumerate() {
                    let mut names = names.to_vec();
                    let mut is_first_test = index == 0;
                    for (pattern, scrutinee) in clause.patterns.iter().zip(&matching.scrutinees) {
                        let forces = forces(self.strictness.db, body, *pattern);
                        if is_first_test && forces && self.needs(*scrutinee, &names) {
                            return true;
                        }
                        is_first_test &= matches!(
                            body[*pattern].kind,
                            PatternKind::Wildcard | PatternKind::Bind(_, None)
                        );
                        if let (PatternKind::Bind(alias, _), ExprKind::Local(local)) =
                            (&body[*pattern].kind, &body[*scrutinee].kind)
                            && names.contains(local)
                        {
                            names.push(*alias);
                        }
                    }
                    let first = clause
                        .alternatives
                        .first()
                        .and_then(|alternative| alternative.guards.first());
                    if is_first_test
                        && matches!(first, Some(Guard::Boolean(condition)) if self.needs(*condition, &names))
                    {
                        return true;
                    }
                    all_need = all_need
                        && clause
                            .alternatives
                            .iter()
                            .all(|alternative| self.needs(alternative.body, &names));
                }
                all_need && !matching.clauses.is_empty()
            }
            ExprKind::Apply(..) => {
                let spine = Spine::of(body, expr);
                let ExprKind::Global(callee) = body[spine.head].kind else {
                    return self.needs(spine.head, names);
                };
                let types: Vec<_> =
                    spine.types.iter().map(|ty| ty.substitute(&self.instance)).collect();
                spine.arguments.iter().enumerate().any(|(position, argument)| {
                    self.needs(*argument, names)
                        && self.strictness.of_call(callee, &types, position, spine.arguments.len())
                })
            }
            _ => false,
        }
    }
}

/// Whether matching the pattern evaluates the value. That of a newtype is matched for free.
pub(crate) fn forces(db: &dyn Db, body: &Body, pattern: PatternId) -> bool {
    match &body[pattern].kind {
        PatternKind::Bang(_) => true,
        // A written `==` need not look at its operands.
        PatternKind::Literal(_) => {
            body[pattern].ty.as_data().is_some_and(|(id, _)| id.file(db).is_built_in(db))
        }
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

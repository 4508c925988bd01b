//! Which code may not return, by looping or by throwing.
//!
//! Such code meets every refinement, `false` included, and Haskell need not evaluate it. So its
//! type is assumed only once it is forced, or if that type is inhabited anyway.

mod cases;
mod failures;
mod forcing;
mod harmless;
mod knots;
mod strictness;
mod suspects;
mod treatment;

use hir::{Db, KnownValue, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use spec::{Role, Status};
use types::{ExprId, ExprKind};

use self::forcing::Forcing;
use crate::calls::Spine;
use crate::inferred::is_inferred;
use crate::signatures::checked_type;

pub(crate) use self::cases::avoids_failing_case;
pub(crate) use self::failures::failures_in_st;
pub(crate) use self::forcing::is_abstract;
pub(crate) use self::harmless::{is_lazy_type, may_fail};
pub(crate) use self::strictness::forces;
pub(crate) use self::suspects::is_suspect;
pub(crate) use self::treatment::{Treatment, treatment};

/// How a definition may fail to return.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Divergence {
    /// A call may not return, and its result type need not have a value.
    pub(crate) may_diverge: bool,
    /// It may put something that does not return where a value of one of its type variables belongs,
    /// as `pad xs = throw e : xs` does. It is then not parametric in them.
    pub(crate) invents_values: bool,
    /// It may diverge, but only through the clause for one constructor of an argument.
    pub(crate) has_one_failing_case: bool,
}

impl Divergence {
    pub(crate) fn new(may_diverge: bool, invents_values: bool) -> Divergence {
        Divergence { may_diverge, invents_values, has_one_failing_case: false }
    }
}

#[salsa::tracked(returns(copy))]
pub(crate) fn divergence(db: &dyn Db, value: ValueId) -> Divergence {
    if value.file(db).is_trusted(db) {
        let may_diverge = is_source(db, value) || KnownValue::ReadText.is(db, value);
        return Divergence::new(may_diverge, is_inventive(db, value));
    }
    if value.file(db).is_installed(db) {
        return of_installed(db, value);
    }
    in_module(db, hir::import_cycle(db, value.file(db))[0]).get(&value).copied().unwrap_or_default()
}

/// The same for a call in `module`. An installed function that the project describes with `assume`
/// returns, as one of its own does: `elements :: [a] -> Gen a` can, once the list is not empty.
pub(crate) fn divergence_in(db: &dyn Db, module: SourceFile, value: ValueId) -> Divergence {
    let found = divergence(db, value);
    let is_described = || {
        let signature = spec::signature(db, module, value);
        signature.status == Status::Assumed && !signature.ty.is_trivial()
    };
    let is_excused = found.may_diverge
        && value.file(db).is_installed(db)
        && value.kind(db) == ValueKind::Foreign
        && is_described()
        && !cases::never_returns(db, value);
    Divergence { may_diverge: found.may_diverge && !is_excused, ..found }
}

/// A package is trusted to be total only as far as its types allow: `panic :: String -> a` is not.
fn of_installed(db: &dyn Db, value: ValueId) -> Divergence {
    let plain = spec::RefinementType::trivial(db, types::value_type(db, value));
    let is_code = matches!(value.kind(db), ValueKind::Foreign | ValueKind::Method(_));
    let may_diverge = is_code && !spec::result_has_value(db, value.file(db), &plain);
    Divergence::new(may_diverge, is_code && knots::ties_knot(db, value))
}

/// An array has undefined elements where it is given none. `fix`, `mfix` and `unsafeInterleaveIO` hand
/// over a result that is not there yet: `fix (0 :)` would have the type `{v:[Int] | false}`.
fn is_inventive(db: &dyn Db, value: ValueId) -> bool {
    use KnownValue::{Array, Fix, Knot, ListArray, Mfix, UnsafeInterleaveIo};
    matches!(
        KnownValue::of(db, value),
        Some(Array | ListArray | Fix | Mfix | Knot | UnsafeInterleaveIo)
    )
}

/// What the body of a definition, which is `expr` within that of `owner`, may do.
pub(crate) fn of_expression(db: &dyn Db, owner: ValueId, expr: ExprId) -> Divergence {
    match types::body(db, owner).filter(|_| is_suspect(db, owner)) {
        Some(body) => Forcing::new(db, owner, body, &|callee| divergence(db, callee)).judge(expr),
        None => Divergence::default(),
    }
}

/// Whether the body of a top-level value may force something that does not return. `undefined`
/// does not count, as the author vouches for it.
pub(crate) fn may_throw(db: &dyn Db, value: ValueId) -> bool {
    let known = |callee| without_undefined(db, callee, divergence(db, callee));
    let body =
        types::body(db, value).filter(|body| is_suspect(db, value) && !is_stub(db, value, body));
    body.is_some_and(|body| Forcing::new(db, value, body, &known).judge(body.root).may_diverge)
}

fn without_undefined(db: &dyn Db, callee: ValueId, divergence: Divergence) -> Divergence {
    if KnownValue::Undefined.is(db, callee) { Divergence::default() } else { divergence }
}

/// Whether the value itself may loop, being marked `lazy`. A reflected one is trusted to end, or it
/// could have no equation.
fn is_source(db: &dyn Db, value: ValueId) -> bool {
    crate::termination::is_trusted_to_end(db, value)
        && (crate::termination::is_looping_measure(db, value)
            || !matches!(
                spec::role(db, value.file(db), value),
                Some(Role::Measure | Role::Reflected)
            ))
        && !is_harmless(db, value)
        && !is_productive(db, value)
}

/// Whether the value is productive, and its type need not have a finite value.
pub(crate) fn needs_coinduction(db: &dyn Db, value: ValueId) -> bool {
    is_productive(db, value) && !is_harmless(db, value)
}

/// Whether a `lazy` value builds a constructor before each call of itself, as `repeat` does. It then
/// returns, and what it promises of its fields holds by coinduction.
#[salsa::tracked(returns(copy))]
fn is_productive(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let is_candidate = spec::flags(db, value).lazy
        && !module.is_trusted(db)
        && value.kind(db) == ValueKind::Function
        && spec::signature(db, module, value).status == Status::Checked
        && spec::may_be_stream(
            db,
            module,
            spec::signature(db, module, value).ty.split_function().1,
        )
        && hir::references(db, value)
            .iter()
            .all(|callee| *callee == value || !is_suspect(db, *callee));
    types::body(db, value).filter(|_| is_candidate).is_some_and(|body| {
        Forcing::new(db, value, body, &|_| Divergence::default()).recurs_under_constructors()
    })
}

/// Whether its result type is inhabited, so that assuming it is sound even if the call loops.
fn is_harmless(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    if module.is_trusted(db) {
        return spec::result_has_value(db, module, &checked_type(db, value));
    }
    !is_inferred(db, value) && spec::result_always_has_value(db, module, &checked_type(db, value))
}

/// The least fixed point over the suspects of the module, and of those in a cycle with it.
#[salsa::tracked]
fn in_module(db: &dyn Db, module: SourceFile) -> FxHashMap<ValueId, Divergence> {
    let cycle = hir::import_cycle(db, module);
    let values = cycle.iter().flat_map(|&file| hir::values(db, file)).copied();
    let suspects: IndexSet<_> = values.filter(|value| is_suspect(db, *value)).collect();
    spec::least_fixed_point(suspects.iter().copied(), |value, so_far| {
        judge(db, value, &|callee| match cycle.contains(&callee.file(db)) {
            true if suspects.contains(&callee) => so_far(callee),
            true => Divergence::default(),
            false => of_import(db, module, callee),
        })
    })
}

/// A module of assumptions and one that it imports can see each other with no boot file. To ask
/// for the other's answer could then lead back here, so its suspects are taken to do the worst.
fn of_import(db: &dyn Db, importer: SourceFile, value: ValueId) -> Divergence {
    let home = value.file(db);
    if home.is_source(db) && hir::visible_modules(db, home).contains(&importer) {
        let is_suspect = is_suspect(db, value);
        return Divergence::new(is_suspect, is_suspect);
    }
    divergence(db, value)
}

fn judge(db: &dyn Db, value: ValueId, known: &dyn Fn(ValueId) -> Divergence) -> Divergence {
    let is_source = is_source(db, value);
    let status = spec::signature(db, value.file(db), value).status;
    let is_trusted = status == Status::Assumed || spec::flags(db, value).ignore;
    let Some(body) = types::body(db, value).filter(|_| !is_trusted) else {
        return Divergence::new(is_source, false);
    };
    // A method, or a proof, whose code is `undefined` is admitted: the author vouches for it.
    let is_method = value.kind(db) != ValueKind::Function;
    if status == Status::Checked && is_stub(db, value, body) {
        return Divergence::new(is_source, false);
    }
    let is_admitted = is_method || (status == Status::Checked && is_proof(db, value));
    let known = |callee| {
        if is_admitted { without_undefined(db, callee, known(callee)) } else { known(callee) }
    };
    let forcing = Forcing::new(db, value, body, &known);
    let judged = forcing.judge(body.root);
    let may_diverge = is_source || (judged.may_diverge && !is_harmless(db, value));
    let has_one_failing_case = may_diverge
        && !is_source
        && cases::failing_case(db, value).is_some_and(|case| forcing.returns_but_for(case.result));
    Divergence { may_diverge, has_one_failing_case, ..judged }
}

/// Whether it has a postcondition and no code but `undefined`, which is as good as an `assume`.
fn is_stub(db: &dyn Db, value: ValueId, body: &types::Body) -> bool {
    let result = spec::signature(db, value.file(db), value).ty.split_function().1;
    !result.is_trivial() && !result.refinement().is_false() && is_placeholder(db, body, body.root)
}

/// Whether the expression, whatever it is applied to, is just `undefined` or `unsafeError`.
pub(crate) fn is_placeholder(db: &dyn Db, body: &types::Body, expr: ExprId) -> bool {
    match &body[expr].kind {
        ExprKind::TypeLambda(_, inner) | ExprKind::Lambda(_, inner) => {
            is_placeholder(db, body, *inner)
        }
        ExprKind::Match(matching) => {
            let mut alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
            !matching.clauses.is_empty()
                && alternatives.all(|alternative| is_placeholder(db, body, alternative.body))
        }
        _ => matches!(body[Spine::of(body, expr).head].kind, ExprKind::Global(callee)
            if matches!(KnownValue::of(db, callee), Some(KnownValue::Undefined | KnownValue::UnsafeError))),
    }
}

/// Whether its result is `()`, or a value of the project's own that only carries a proposition.
fn is_proof(db: &dyn Db, value: ValueId) -> bool {
    let result = spec::signature(db, value.file(db), value).ty.split_function().1;
    let (ty, promise) = (result.erase(), result.refinement());
    let is_token = ty.as_data().is_some_and(|(id, _)| !id.file(db).is_trusted(db));
    let is_proposition = is_token && !promise.is_true() && !promise.mentions(result.value());
    let is_evidence = is_token && is_evidence(db, value.file(db), result);
    !promise.is_false() && (ty == types::unit_type(db) || is_proposition || is_evidence)
}

/// Whether the type is a data proposition, such as `Prop (Le n m)`: it equates a measure that has
/// no equations with a data value, and the constructors say which one they are evidence for.
fn is_evidence(db: &dyn Db, module: SourceFile, ty: &spec::RefinementType) -> bool {
    let spec::Shape::Data { constructor: data, .. } = ty.shape() else { return false };
    let is_bare_measure = |callee: &logic::Callee| {
        matches!(spec::item_of(db, module, &callee.name), Some(spec::LogicItem::Measure(id))
            if matches!(&hir::annotation(db, id).content, hir::Content::Measure(measure) if measure.equations.is_empty()))
    };
    let names_proposition = |conjunct: &spec::Conjunct| {
        conjunct.term.as_equality().is_some_and(|(left, right)| {
            matches!(right.sort().head(), logic::Head::Named(_))
                && matches!(left.as_call(), Some((callee, [subject])) if *subject == ty.value_term() && is_bare_measure(callee))
        })
    };
    let is_rule = |id: &hir::ConstructorId| {
        !spec::constructor_type(db, module, *id).ty.split_function().1.conjuncts().is_empty()
    };
    matches!(ty.conjuncts(), [only] if names_proposition(only))
        && types::data_info(db, *data).constructors.iter().any(is_rule)
}

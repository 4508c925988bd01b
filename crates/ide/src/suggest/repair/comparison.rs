//! Runs the code before and after a repair, to see whether results that were right have changed.
//!
//! `balance + amount` meets the promise of a `Nat` that `balance - amount` breaks, but it also
//! changes every withdrawal that worked. So the repaired function is tested against the claim that
//! it returns what the old code returns, wherever that has a result which meets the specification.

use eval::{Aim, Budget, Experiment, Machine, Verdict};
use hir::{Db, Definition, Item, Node, SourceFile, ValueId, ValueKind};
use logic::{Term, Variable};
use refine::{Obligation, Reason};
use spec::{Conjunct, RefinementType, Shape};
use types::Type;

use crate::check::demand;
use crate::suggest::attempt::Attempt;
use crate::suggest::candidate::{Candidate, Change, Reach};

const BUDGET: Budget = Budget { inputs: 100, steps: 200_000 };

/// Each takes the place of the first letter of the function's name, in a copy of the old code. A
/// name of another length would shift the layout of a block that opens on the same line.
const COPY_INITIALS: [char; 2] = ['ψ', 'ω'];

/// Above the variables of annotations.
const FIRST_PARAMETER: u32 = 1 << 27;

/// What a repair does on the inputs on which the old code passed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Results {
    Kept,
    Changed,
    /// They cannot be compared, as with actions and functions.
    Unknown,
}

pub(super) fn compare(attempt: &Attempt<'_>, function: ValueId, repair: &Candidate) -> Results {
    let db = &attempt.analysis.db;
    if determines_result(&refine::checked_type(db, function)) {
        return Results::Kept;
    }
    let errors = attempt.report.diagnostics.iter();
    let errors = errors.filter(|error| error.function == attempt.error.function);
    let mut obligations = errors.filter_map(|error| Some(error.unproved.as_ref()?.obligation(db)));
    // The old code returns the invalid value and the repair another, so the two do differ. If no
    // input shows that, none reached the faulty branch, as with `Date y (m + 1) d` at a month's end.
    if obligations.clone().any(is_data_invariant) {
        return Results::Unknown;
    }
    match finds_difference(attempt, function, repair) {
        Some(false) => Results::Kept,
        Some(true) if obligations.all(|obligation| shows_in_result(db, obligation)) => {
            Results::Changed
        }
        // The input that tells the two apart may be one on which the old code fails.
        _ => Results::Unknown,
    }
}

/// Whether the type says `v == e` of the result.
fn determines_result(ty: &RefinementType) -> bool {
    let (_, result) = ty.split_function();
    let mut equations = result.conjuncts().iter().filter_map(|claim| claim.term.as_equality());
    equations.any(|(left, right)| [left, right].contains(&&result.value_term()))
}

fn is_data_invariant(obligation: &Obligation) -> bool {
    match &obligation.reason {
        Reason::Argument(Some(callee)) => {
            callee.starts_with(|first: char| first.is_uppercase() || first == ':')
        }
        reason => *reason == Reason::Invariant,
    }
}

/// Whether a run that breaks the obligation crashes, or returns a value that breaks the result's
/// own refinement. A broken data invariant or precondition of the user's does neither.
fn shows_in_result(db: &dyn Db, obligation: &Obligation) -> bool {
    matches!(obligation.reason, Reason::Exhaustive(_) | Reason::Irrefutable)
        || demand::is_by_library(db, obligation)
        || demand::is_of_whole_result(db, obligation)
}

/// `None` if the results cannot be compared.
fn finds_difference(attempt: &Attempt<'_>, function: ValueId, repair: &Candidate) -> Option<bool> {
    let (db, source) = (&attempt.analysis.db, &attempt.report.document.text);
    let name = function.name(db).to_string();
    let rest = name.strip_prefix(|first: char| first.is_alphabetic() || first == '_')?;
    let copies = COPY_INITIALS.map(|initial| format!("{initial}{rest}"));
    if function.kind(db) != ValueKind::Function || copies.iter().any(|copy| source.contains(copy)) {
        return None;
    }
    let start = Item::Body(function).at(Node::Whole).range(db).range.start();
    let declarations = copies.iter().flat_map(|copy| declarations(db, function, copy));
    let mut changes: Vec<_> =
        declarations.map(|text| Change::line_above(source, start, &text)).collect();
    changes.extend(repair.changes.iter().cloned());
    let text = Candidate::new(String::new(), changes, Reach::Nothing).apply(source);
    attempt.analysis.scratch.ask(db, attempt.module, text.into(), move |db, module| {
        let find = |name: &String| {
            let mut values = hir::values(db, module).iter().copied();
            values.find(|value| value.kind(db) == ValueKind::Function && value.name(db) == name)
        };
        differs_from_copies(db, module, find(&name)?, [find(&copies[0])?, find(&copies[1])?])
    })?
}

/// The function's Haskell signature, if it has one, and its equations, under another name.
fn declarations(db: &dyn Db, function: ValueId, name: &str) -> Vec<String> {
    let (module, range) = (function.file(db), |item: Item| item.at(Node::Whole).range(db).range);
    let (source, body) = (module.text(db), range(Item::Body(function)));
    let uses = hir::occurrences(db, module).iter().filter(|occurrence| {
        occurrence.definition == Definition::Value(function)
            && body.contains_range(occurrence.range)
    });
    let rename = |occurrence: &hir::Occurrence| Change {
        range: occurrence.range - body.start(),
        text: name.to_owned(),
    };
    let renaming = Candidate::new(String::new(), uses.map(rename).collect(), Reach::Nothing);
    let signature = hir::signature(db, function).is_some().then(|| {
        let written = &source[range(Item::Signature(function))];
        format!("{name} :: {}", written.split_once("::").map_or(written, |(_, ty)| ty))
    });
    signature.into_iter().chain([renaming.apply(&source[body])]).collect()
}

fn differs_from_copies(
    db: &dyn Db,
    module: SourceFile,
    function: ValueId,
    [old, twin]: [ValueId; 2],
) -> Option<bool> {
    let variables = types::value_type(db, function).split_forall().0;
    let variables: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
    let (ty, mut machine) = (refine::checked_type(db, function), Machine::new(db, module)?);
    let mut refutes = |claim: &dyn Fn(&RefinementType, &Call<'_>) -> Option<Term>| {
        let ty = &with_claim(&ty, &[], &|result, parameters| {
            claim(result, &|callee| {
                let head = spec::call(db, module, callee, &variables);
                parameters.iter().try_fold(head, |call, parameter| call.invoke(parameter))
            })
        })?;
        let experiment = Experiment { function, ty, aim: &Aim::Promise, model: Default::default() };
        Some(matches!(machine.refute(&experiment, BUDGET), Verdict::Failed(_)))
    };
    // A claim that cannot be evaluated is never refuted, which must not count as agreement. So the
    // function first has to be seen to agree with itself.
    let can_compare = refutes(&|result, call| {
        let again = call(function)?;
        let agrees = [result.open(&again).refinement(), result.value_term().equals(&again)];
        Some(Term::and(agrees).negated())
    })?;
    can_compare.then_some(())?;
    refutes(&|result, call| {
        // Comparing two copies forces all of a lazy result, whose last element may be the crash.
        let (old, twin) = (call(old)?, call(twin)?);
        let passes = Term::and([old.equals(&twin), result.open(&old).refinement()]);
        Some(passes.implies(&result.value_term().equals(&old)))
    })
}

/// Applies a function to the parameters.
type Call<'a> = dyn Fn(ValueId) -> Option<Term> + 'a;

/// The type with its precondition, and with `claim` of the result's type and the parameters in
/// place of its postcondition.
fn with_claim(
    ty: &RefinementType,
    parameters: &[Term],
    claim: &dyn Fn(&RefinementType, &[Term]) -> Option<Term>,
) -> Option<RefinementType> {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body, .. } => *body = with_claim(body, parameters, claim)?,
        Shape::Function { binder, parameter, result } => {
            let fresh = Variable::new("x", FIRST_PARAMETER + parameters.len() as u32);
            let operand = Term::variable(fresh.clone(), parameter.sort().clone());
            let rest = result.substitute_one(binder, &operand);
            *result = with_claim(&rest, &[parameters, &[operand]].concat(), claim)?;
            *binder = fresh;
        }
        _ => return Some(ty.with_conjuncts(vec![Conjunct::implicit(claim(ty, parameters)?)])),
    }
    Some(ty.with_shape(shape))
}

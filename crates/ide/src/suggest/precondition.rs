//! Conditions that the function could require of its callers.

use hir::{KnownValue, Target, ValueKind};
use logic::{Operator, Substitution, Term};
use refine::Reason;
use spec::RefinementType;

use super::candidate::{Candidate, Reach, Remedy};
use super::context::{Context, contains};
use super::reliability::is_proof;
use super::signature::{Addition, Signature};

/// A longer disjunction makes a poor specification.
const MOST_TESTS: usize = 3;

pub(super) fn candidates(context: &Context<'_>) -> Vec<Candidate> {
    let (db, function) = (context.db, context.function());
    let operands = context.parameters;
    let signature = Signature::of(db, context.module, Target::Value(function), operands.len());
    let Some(signature) = signature.filter(|_| function.kind(db) == ValueKind::Function) else {
        return Vec::new();
    };
    let (name, ty) = (function.name(db), &spec::signature(db, context.module, function).ty);
    let candidate = |condition: Term| {
        let written = with_lengths(context, &condition);
        let (changes, text) =
            signature.add(context, operands, &[], Addition::Refinement(&written))?;
        let message = format!("if such calls are never meant, make `{name}` require `{text}`");
        let candidate = Candidate::new(message, changes, Reach::UsersOf(name.to_string()));
        Some(candidate.with_remedy(Remedy::Precondition).assuming(condition))
    };
    let is_news =
        |condition: &Term| !context.facts.contains(condition) && !context.holds_in_model(condition);
    let would_hide_bug = match context.error.failing_call() {
        Some(_) => points_at_code(context),
        None => fails_elsewhere(context),
    };
    if would_hide_bug {
        return Vec::new();
    }
    conditions(context, ty).into_iter().filter(is_news).filter_map(candidate).collect()
}

/// Whether another error of the function is confirmed. One slip often causes both, as when a
/// missing base case makes a call fail and a recursion endless.
fn fails_elsewhere(context: &Context<'_>) -> bool {
    let mut errors = context.attempt.report.diagnostics.iter();
    errors.any(|error| error.function == context.error.function && error.failing_call().is_some())
}

/// Whether the failed goal shows a slip in the code, which any precondition would cover up.
fn points_at_code(context: &Context<'_>) -> bool {
    // `xs !! (half + 1)` and `intToDigit (n .&. 31)`: the author computed the argument to fit.
    let is_computed = |side: &Term| match side.as_apply() {
        Some((Operator::Call(callee), _)) => callee.name.name == KnownValue::BitAnd.name(),
        Some((operator, _)) => {
            use Operator::{Add, Bits, Mod, Rem, Subtract};
            matches!(operator, Add | Subtract | Mod | Rem | Bits(_))
        }
        None => false,
    };
    let is_argument = matches!(context.obligation.reason, Reason::Argument(_));
    if is_argument && contains(&context.goal, &is_computed) {
        return true;
    }
    let Some((Operator::Less | Operator::LessOrEqual, [value, _])) = context.goal.as_apply() else {
        return false;
    };
    // `j < len rows`, given `j < columns`: the author has bounded `j`, and uses it for something else.
    let is_upper_bound = |fact: &Term| {
        matches!(fact.as_apply(), Some((Operator::Less | Operator::LessOrEqual, [bounded, bound]))
            if bounded == value && !bound.is_number_literal())
    };
    context.parameters.contains(value) && context.facts.iter().any(is_upper_bound)
}

fn conditions(context: &Context<'_>, ty: &RefinementType) -> Vec<Term> {
    let goal = &context.goal;
    let bounds = || bounds(context, ty, |parameter| contains(goal, &|part| part == parameter));
    match context.obligation.reason {
        Reason::Result(_) | Reason::ClassMethod(_) if goal.is_false() => Vec::new(),
        _ if goal.is_false() => against_crash(context, ty),
        Reason::Decreases(..) | Reason::NothingDecreases(_) => bounds(),
        // A theorem that may well be true should not be weakened.
        _ if is_proof(context.db, ty) && context.error.failing_call().is_none() => Vec::new(),
        // To require a theorem's conclusion, or a claim about what the function computes, would
        // only pass the proof on to the callers.
        Reason::Result(_) if is_proof(context.db, ty) || !is_plain(context, goal) => {
            bounds().into_iter().filter(|bound| bound != goal).collect()
        }
        Reason::Result(_) => bounds().into_iter().chain([goal.clone()]).collect(),
        _ => [goal.clone()].into_iter().chain(bounds()).collect(),
    }
}

/// Whether the claim relates parameters, their measures and constants, and computes nothing.
fn is_plain(context: &Context<'_>, claim: &Term) -> bool {
    let is_leaf = |term: &Term| term.as_int().is_some() || context.parameters.contains(term);
    let is_measured = |term: &Term| {
        matches!(term.as_call(), Some((_, [operand])) if is_leaf(operand))
            && !context.constraints.calls_reflected(term)
    };
    claim.children().iter().all(|operand| is_leaf(operand) || is_measured(operand))
}

/// The opposite of the tests that lead to the crash, which rules out no other input.
fn against_crash(context: &Context<'_>, ty: &RefinementType) -> Vec<Term> {
    let (mut actual, mut required) = (Substitution::default(), Vec::new());
    for (operand, (binder, ty)) in context.parameters.iter().zip(ty.split_function().0) {
        required.extend_from_slice(actual.apply(&ty.open(operand).refinement()).conjuncts());
        actual.insert(binder.clone(), operand.clone());
    }
    let is_test = |fact: &&Term| {
        let variables = fact.free_variables();
        let is_pattern = fact.as_equality().is_some_and(|(_, right)| is_construction(right));
        let is_about_input = variables.iter().all(|variable| context.parameters.contains(variable));
        is_about_input && !variables.is_empty() && !is_pattern && !required.contains(fact)
    };
    let opposites: Vec<Term> = context.facts.iter().filter(is_test).map(Term::negated).collect();
    let weakest = (1..=MOST_TESTS).contains(&opposites.len()).then(|| Term::or(opposites.clone()));
    let nearest = opposites.last().filter(|opposite| opposite.as_equality().is_none()).cloned();
    weakest.into_iter().chain(bounds(context, ty, |_| true)).chain(nearest).collect()
}

fn is_construction(term: &Term) -> bool {
    matches!(term.as_apply(), Some((Operator::Construct(_), _)))
}

/// Comparisons of the parameters and their sizes, with zero and with each other. The weaker of two
/// comes first.
fn bounds(
    context: &Context<'_>,
    ty: &RefinementType,
    is_wanted: impl Fn(&Term) -> bool,
) -> Vec<Term> {
    let typed = context.parameters.iter().zip(ty.split_function().0);
    let quantities: Vec<Term> = (typed.filter(|(parameter, _)| is_wanted(parameter)))
        .filter_map(|(parameter, (_, ty))| quantity(context, parameter, ty))
        .collect();
    let mut bounds = Vec::new();
    for quantity in &quantities {
        let zero = Term::number(0, quantity.sort().clone());
        if quantity.as_variable().is_some() {
            bounds.push(quantity.relate(Operator::GreaterOrEqual, &zero));
        }
        bounds.push(quantity.relate(Operator::Greater, &zero));
    }
    for relation in [Operator::LessOrEqual, Operator::Less] {
        for left in &quantities {
            let others =
                quantities.iter().filter(|other| *other != left && other.sort() == left.sort());
            bounds.extend(others.map(|right| left.relate(relation.clone(), right)));
        }
    }
    bounds
}

/// The value itself if it is a number, and otherwise its size if it has one.
pub(super) fn quantity(context: &Context<'_>, value: &Term, ty: &RefinementType) -> Option<Term> {
    match value.sort().is_number() {
        true => Some(value.clone()),
        false => spec::size_of(context.db, context.module, value, &ty.erase()),
    }
}

/// Says of a list's length what a test says of its constructor, as annotations have no tests.
fn with_lengths(context: &Context<'_>, condition: &Term) -> Term {
    let list = types::list_type(context.db, types::unit_type(context.db));
    let compare = |test: &Term, is_denied: bool| {
        let (Operator::Test(constructor), [operand]) = test.as_apply()? else { return None };
        let is_empty = match constructor.name.as_str() {
            "[]" => !is_denied,
            ":" => is_denied,
            _ => return None,
        };
        let length = spec::size_of(context.db, context.module, operand, &list)?;
        let relation = if is_empty { Operator::Equal } else { Operator::Greater };
        Some(length.relate(relation, &Term::int(0)))
    };
    super::context::replace(condition, &|part| match part.as_apply()? {
        (Operator::Not, [test]) => compare(test, true),
        _ => compare(part, false),
    })
}

//! Simplifies facts for display. Instantiating a signature leaves such terms as `n - 1 + 1`.
//!
//! Goals are not simplified, since the reader has to recognise them in the code.

use logic::{Callee, Operator, Sort, Symbol, Term};

pub(crate) fn simplified(fact: &Term) -> Term {
    fact.rewrite(&mut |part| {
        let simpler = spec::wraps_around(&part).or_else(|| offset(&part));
        let simpler = simpler.or_else(|| extreme(&part)).or_else(|| presence(&part));
        simpler.or_else(|| denial(&part)).unwrap_or(part)
    })
}

/// Joins the constants that are added to an integer.
fn offset(sum: &Term) -> Option<Term> {
    let split = |term: &Term| match term.as_apply()? {
        (Operator::Add, [base, step]) => Some((base.clone(), step.as_int()?.clone())),
        (Operator::Subtract, [base, step]) => Some((base.clone(), -step.as_int()?)),
        _ => None,
    };
    let (sort, zero) = (Some(sum.sort()).filter(|sort| sort.is_integer())?, 0.into());
    if let Some((Operator::Add, [first, second])) = sum.as_apply()
        && first.as_int() == Some(&zero)
    {
        return Some(second.clone());
    }
    let (base, step) = split(sum)?;
    let (base, step) = match split(&base) {
        Some((inner, earlier)) => (inner, earlier + step),
        None => (base, step),
    };
    let (operator, step) = match step.cmp(&zero) {
        std::cmp::Ordering::Equal => return Some(base),
        std::cmp::Ordering::Less => (Operator::Subtract, -step),
        std::cmp::Ordering::Greater => (Operator::Add, step),
    };
    Some(Term::apply(operator, vec![base, Term::number(step, sort.clone())], sort.clone()))
}

/// `min` or `max`, for an `if` that picks one of the two integers which it compares.
fn extreme(choice: &Term) -> Option<Term> {
    let (Operator::IfThenElse, [condition, then, otherwise]) = choice.as_apply()? else {
        return None;
    };
    let (relation, [left, right]) = condition.as_apply()? else { return None };
    let (less, more) = match relation {
        _ if !choice.sort().is_integer() => return None,
        Operator::Less | Operator::LessOrEqual => (left, right),
        Operator::Greater | Operator::GreaterOrEqual => (right, left),
        _ => return None,
    };
    let name = match (then, otherwise) {
        picked if picked == (less, more) => "min",
        picked if picked == (more, less) => "max",
        _ => return None,
    };
    Some(call(name, vec![left.clone(), right.clone()], choice.sort()))
}

/// A test of a `Maybe`, as an annotation writes it.
fn presence(test: &Term) -> Option<Term> {
    let (Operator::Test(constructor), operands) = test.as_apply()? else { return None };
    let is_just = || call("isJust", operands.to_vec(), test.sort());
    match constructor.name.as_str() {
        "Just" => Some(is_just()),
        "Nothing" => Some(is_just().negated()),
        _ => None,
    }
}

fn call(name: &str, operands: Vec<Term>, sort: &Sort) -> Term {
    let callee = Callee { name: Symbol::built_in(name), sorts: Vec::new(), arity: operands.len() };
    Term::call(callee, operands, sort.clone())
}

/// `p <=> false` is `not p`. `v <=> false` stays, as it gives the value of a variable.
fn denial(equivalence: &Term) -> Option<Term> {
    let (claim, truth) = equivalence.as_equality()?;
    (truth.is_false() && claim.as_variable().is_none()).then(|| claim.negated())
}

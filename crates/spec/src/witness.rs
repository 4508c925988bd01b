//! Looks for a term that meets a formula, with no solver.

use limits::effort;
use logic::{Head, Operator, Sort, Term};

/// A formula without `subject`, which implies that some value of `subject` makes `claim` true. It
/// tries the terms that `claim` compares the subject with, and their neighbours.
pub fn satisfiable(claim: &Term, subject: &Term) -> Term {
    let sort = subject.sort();
    let mut candidates = indexmap::IndexSet::new();
    claim.walk(&mut |part| {
        if let Some((operator, [left, right])) = part.as_apply()
            && part.sort().is_bool()
            && !matches!(operator, Operator::Call(_) | Operator::Predicate(_))
        {
            for (_, other) in
                [(left, right), (right, left)].into_iter().filter(|(side, _)| *side == subject)
            {
                let has_neighbours = sort.is_number() || other.as_int().is_some();
                let steps: &[i8] =
                    if has_neighbours && *operator != Operator::Equal { &[0, 1, -1] } else { &[0] };
                candidates.extend(steps.iter().map(|step| shifted(other, *step)));
            }
        }
        true
    });
    match sort.head() {
        Head::Bool => candidates.extend([true, false].map(Term::bool)),
        _ if sort.is_number() => {
            candidates.extend([0, 1].map(|number| Term::number(number, sort.clone())))
        }
        _ => candidates.extend(claim.free_variables()),
    }
    if !contains(claim, subject) {
        return claim.clone();
    }
    let usable = candidates
        .iter()
        .filter(|term| term.sort() == sort && !term.is_open() && !contains(term, subject));
    Term::or(usable.take(effort::WITNESSES).map(|witness| replaced(claim, subject, witness)))
}

fn contains(term: &Term, part: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |inner| {
        found |= inner == part;
        !found
    });
    found
}

fn shifted(term: &Term, step: i8) -> Term {
    let sort = term.sort().clone();
    match step {
        0 => term.clone(),
        _ => Term::apply(Operator::Add, vec![term.clone(), Term::number(step, sort.clone())], sort),
    }
}

/// Also decides comparisons such as `x + 1 > x`, so that most answers need no solver.
pub(crate) fn replaced(claim: &Term, subject: &Term, witness: &Term) -> Term {
    fn split(term: &Term) -> (&Term, Term) {
        match term.as_apply() {
            Some((Operator::Add, [base, step])) if step.as_int().is_some() => (base, step.clone()),
            _ => (term, Term::int(0)),
        }
    }
    if claim == subject {
        return witness.clone();
    }
    let rebuilt = claim.map_children(|child| {
        if contains(child, subject) { replaced(child, subject, witness) } else { child.clone() }
    });
    use Operator::{Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    match rebuilt.as_apply() {
        Some((
            relation @ (Less | LessOrEqual | Greater | GreaterOrEqual | NotEqual),
            [left, right],
        )) => {
            let ((left, more), (right, other)) = (split(left), split(right));
            if left == right { more.relate(relation.clone(), &other) } else { rebuilt }
        }
        _ => rebuilt,
    }
}

/// What the width of a sort such as `Word8` says of a term.
pub fn range_of(term: &Term) -> Option<Term> {
    let sort: &Sort = term.sort();
    let (least, most) = sort.bounds().filter(|_| term.as_int().is_none())?;
    let [least, most] = [least, most].map(|bound| Term::number(bound, sort.clone()));
    Some(Term::and([
        least.relate(Operator::LessOrEqual, term),
        term.relate(Operator::LessOrEqual, &most),
    ]))
}

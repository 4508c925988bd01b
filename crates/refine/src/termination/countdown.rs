//! Functions that count one integer down. They end whatever their other arguments are, so their
//! equations need no more of their precondition than a bound on the counter.

use logic::{Head, Operator, Symbol, Term, TermKind};
use rustc_hash::FxHashSet;

/// Where the function ends, if every call of itself in `body` lowers the same parameter of `call`.
/// No other function may call it back.
pub(super) fn countdown_domain(call: &Term, body: &Term) -> Option<Term> {
    let (callee, parameters) = call.as_call()?;
    let is_counter = |parameter: &&Term| matches!(parameter.sort().head(), Head::Int | Head::Real);
    let mut counters = parameters.iter().enumerate().filter(|(_, parameter)| is_counter(parameter));
    counters.find_map(|(position, counter)| {
        let (name, seen) = (&callee.name, FxHashSet::default());
        let mut countdown = Countdown { name, position, counter, stop: None, seen };
        countdown.descends(body, Guard::Open).then(|| {
            let is_above = |stop| counter.relate(Operator::GreaterOrEqual, &stop);
            countdown.stop.map_or(Term::bool(true), is_above)
        })
    })
}

struct Countdown<'a> {
    name: &'a Symbol,
    position: usize,
    counter: &'a Term,
    /// The `0` of a base case `n == 0`. A smaller counter would miss that case and loop.
    stop: Option<Term>,
    seen: FxHashSet<(&'a Term, Guard<'a>)>,
}

/// What the tests on a path say of the counter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Guard<'a> {
    Open,
    Unequal(&'a Term),
    BoundedBelow,
}

impl<'a> Countdown<'a> {
    fn descends(&mut self, term: &'a Term, guard: Guard<'a>) -> bool {
        // Memoised, since guards that fall through share subterms, and the tree may be exponential.
        if !self.seen.insert((term, guard)) {
            return true;
        }
        let Some((Operator::IfThenElse, [test, then, otherwise])) = term.as_apply() else {
            return self.calls_descend(term, guard);
        };
        let [when_true, when_false] = [true, false].map(|truth| match guard {
            Guard::BoundedBelow => guard,
            _ => self.learn(test, truth).unwrap_or(guard),
        });
        self.calls_descend(test, guard)
            && self.descends(then, when_true)
            && self.descends(otherwise, when_false)
    }

    fn learn<'t>(&self, test: &'t Term, truth: bool) -> Option<Guard<'t>> {
        use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, Not, NotEqual};
        let is_literal = |term: &Term| matches!(term.kind(), TermKind::Int(_) | TermKind::Real(_));
        match test.as_apply()? {
            (Not, [inner]) => self.learn(inner, !truth),
            (relation, [left, right]) => {
                let is_left = left == self.counter;
                let bound = if is_left { right } else { left };
                if !(is_left || right == self.counter) || !is_literal(bound) {
                    return None;
                }
                match relation {
                    Less | LessOrEqual if truth != is_left => Some(Guard::BoundedBelow),
                    Greater | GreaterOrEqual if truth == is_left => Some(Guard::BoundedBelow),
                    Equal if !truth => Some(Guard::Unequal(bound)),
                    NotEqual if truth => Some(Guard::Unequal(bound)),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn calls_descend(&mut self, term: &Term, guard: Guard<'_>) -> bool {
        let mut descends = true;
        term.walk(&mut |part| {
            if let Some((Operator::Call(callee), operands)) = part.as_apply()
                && callee.name == *self.name
            {
                descends &=
                    operands.get(self.position).is_some_and(|next| self.lowers(next, guard));
            }
            descends
        });
        descends
    }

    fn lowers(&mut self, next: &Term, guard: Guard<'_>) -> bool {
        let Some((Operator::Subtract, [from, step])) = next.as_apply() else { return false };
        let is_one = *step == Term::number(1, step.sort().clone());
        let is_positive = is_one || step.as_int().is_some_and(|step| *step > 0.into());
        from == self.counter
            && match guard {
                Guard::Open => false,
                Guard::BoundedBelow => is_positive,
                Guard::Unequal(stop) => {
                    is_one
                        && *from.sort().head() == Head::Int
                        && stop.as_int().is_some()
                        && self.stop.get_or_insert_with(|| stop.clone()) == stop
                }
            }
    }
}

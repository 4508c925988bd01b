//! Unfolds the calls in sight as far as their guards are decided.

use limits::effort;
use logic::{Definition, Operator, Term, Unfolding};
use rustc_hash::FxHashMap;

use super::progress::{Progress, Stuck};
use super::splitting::is_leaf;
use crate::hypotheses::{Hypotheses, is_value};

pub(super) struct Unfolder {
    /// Whether reflected functions unfold, and not only those with equations on demand.
    unfolds_reflected: bool,
    pub(super) progress: Progress,
    /// The guards that the solver has decided.
    pub(super) decided: FxHashMap<Term, bool>,
    pub(super) unfoldings: usize,
}

/// Under PLE, unfolds the calls whose guards need no solver, before a goal asks for them. The goals
/// of a scope then share that work, and most hold at the first query.
pub(crate) fn anticipate(known: &mut Hypotheses<'_, '_>) {
    if !known.system.options.ple {
        return;
    }
    let progress = std::mem::take(&mut known.progress);
    let mut unfolder = Unfolder::new(progress, true);
    unfolder.anticipate(known);
    known.progress = unfolder.progress;
}

impl Unfolder {
    pub(super) fn new(progress: Progress, unfolds_reflected: bool) -> Unfolder {
        Unfolder { unfolds_reflected, progress, decided: FxHashMap::default(), unfoldings: 0 }
    }

    fn anticipate(&mut self, known: &mut Hypotheses<'_, '_>) {
        self.progress.depths.resize(known.ground.terms.len(), (0, 0));
        let is_over = |this: &Self, known: &Hypotheses<'_, '_>| {
            this.unfoldings >= effort::ANTICIPATED_UNFOLDINGS || known.is_contradictory()
        };
        while !is_over(self, known) {
            let before = self.unfoldings;
            for stuck in std::mem::take(&mut self.progress.stuck) {
                match stuck.body.children().first().and_then(|guard| known.truth(guard)) {
                    Some(_) => self.advance(known, stuck),
                    None => self.progress.stuck.push(stuck),
                }
            }
            while !is_over(self, known) && self.visit_next(known) {}
            if self.unfoldings == before {
                return;
            }
        }
    }

    /// Tells whether there was a term in sight that had not been looked at.
    pub(super) fn visit_next(&mut self, known: &mut Hypotheses<'_, '_>) -> bool {
        let position = self.progress.seen;
        let Some(term) = known.ground.terms.get_index(position).cloned() else { return false };
        self.progress.seen += 1;
        self.visit(known, &term, self.progress.depths[position].0);
        true
    }

    fn visit(&mut self, known: &mut Hypotheses<'_, '_>, term: &Term, depth: u32) {
        if depth > known.system.options.fuel.unwrap_or(effort::UNFOLDING_DEPTH)
            || self.unfoldings >= effort::UNFOLDINGS
        {
            return;
        }
        // Under `mirror (mirror t) == t`, the same call comes back in ever longer spellings.
        if depth > effort::RESPELLING_DEPTH && known.repeats_earlier_term(term) {
            return;
        }
        if matches!(term.as_apply(), Some((Operator::Invoke, _))) {
            return self.invoke(known, term.clone(), depth);
        }
        let (Some((Operator::Call(callee), operands)), system) = (term.as_apply(), known.system)
        else {
            return;
        };
        if operands.len() < callee.arity {
            let other =
                system.theory.equation_of(callee).and_then(|equation| renamed(equation, term));
            return other.into_iter().for_each(|other| self.conclude(known, term, &other, depth));
        }
        let unfolding =
            match system.theory.functions.get(&callee.name).map(|function| &function.definition) {
                Some(Definition::Reflected(unfolding)) => {
                    self.unfolds_reflected.then_some(unfolding)
                }
                _ => system.theory.equation_of(callee),
            };
        let Some(unfolding) = unfolding else { return };
        let instance = || Some(known.inliner.expand(&unfolding.instantiate(term)?));
        if let Some(body) = known.bodies.entry(term.clone()).or_insert_with(instance).clone() {
            self.advance(known, Stuck { call: term.clone(), body, depth });
        }
    }

    pub(super) fn invoke(&mut self, known: &mut Hypotheses<'_, '_>, invocation: Term, depth: u32) {
        let [function, argument] = invocation.children() else { return };
        match Some(known.resolve(&simplify(known, function)))
            .filter(is_value)
            .and_then(|value| value.invoke(argument))
        {
            Some(result) => self.conclude(known, &invocation, &result, depth),
            None => self.progress.invocations.push((invocation, depth)),
        }
    }

    pub(super) fn advance(&mut self, known: &mut Hypotheses<'_, '_>, mut stuck: Stuck) {
        while let Some((Operator::IfThenElse, [guard, then, otherwise])) = stuck.body.as_apply() {
            let guard = simplify(known, guard);
            let truth = match self.decided.get(&guard).copied().or_else(|| known.truth(&guard)) {
                Some(truth) => truth,
                None if is_leaf(known, &stuck) => break,
                None => {
                    known.note(&guard, effort::CASE_GENERATIONS);
                    // Calls in a guard are unfolded in the hope of deciding it, but not without end.
                    self.progress.depths.resize(known.ground.terms.len(), (stuck.depth + 1, 0));
                    stuck.body = Term::if_then_else(guard, then.clone(), otherwise.clone());
                    return self.progress.stuck.push(stuck);
                }
            };
            stuck.body = if truth { then } else { otherwise }.clone();
        }
        self.conclude(known, &stuck.call, &stuck.body, stuck.depth);
    }

    /// Unfolds the stuck calls that are wanted, with their guards left in.
    pub(super) fn force(
        &mut self,
        known: &mut Hypotheses<'_, '_>,
        is_wanted: fn(&Hypotheses<'_, '_>, &Stuck) -> bool,
    ) -> bool {
        let (forced, waiting): (Vec<_>, _) = std::mem::take(&mut self.progress.stuck)
            .into_iter()
            .partition(|stuck| is_wanted(known, stuck));
        self.progress.stuck = waiting;
        forced.iter().for_each(|stuck| self.conclude(known, &stuck.call, &stuck.body, stuck.depth));
        !forced.is_empty()
    }

    fn conclude(&mut self, known: &mut Hypotheses<'_, '_>, call: &Term, result: &Term, depth: u32) {
        let result = simplify(known, result);
        known.assume(&call.equals(&result));
        self.unfoldings += 1;
        self.progress.depths.resize(known.ground.terms.len(), (depth + 1, 0));
    }
}

/// If the equation only hands its operands on, as a method does to its instance: the same partial
/// call of the other function.
fn renamed(equation: &Unfolding, partial: &Term) -> Option<Term> {
    let (Operator::Call(other), operands) = equation.body.as_apply()? else { return None };
    (operands == equation.call.children())
        .then(|| Term::call(other.clone(), partial.children().to_vec(), partial.sort().clone()))
}

/// Reduces tests, selections and applications of terms whose values are known.
pub(super) fn simplify(known: &Hypotheses<'_, '_>, term: &Term) -> Term {
    term.rewrite(&mut |part| match part.as_apply() {
        Some((
            operator @ (Operator::Test(_) | Operator::Select(..) | Operator::Invoke),
            [subject, rest @ ..],
        )) => {
            let value = known.resolve(subject);
            let reduced = || {
                Term::apply(
                    operator.clone(),
                    [std::slice::from_ref(&value), rest].concat(),
                    part.sort().clone(),
                )
            };
            if is_value(&value) { reduced() } else { part }
        }
        _ if part.sort().is_number() && !is_value(&part) => {
            Some(known.resolve(&part)).filter(is_value).unwrap_or(part)
        }
        _ => part,
    })
}

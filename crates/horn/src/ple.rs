//! Proof by logical evaluation: unfolds each call of a reflected function whose guards are decided.
//!
//! Guards are decided by evaluation where constructors are known, and by the solver otherwise.
//! Every equation that is assumed is an instance of a definition, so the limits cost only proofs.

mod functions;
mod probing;
pub(crate) mod progress;
mod rewriting;
mod splitting;
mod unfolding;

use limits::effort;
use logic::{Definition, Operator, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use smt::{Answer, Result};

use self::functions::Comparisons;
pub(crate) use self::probing::rule_out_cases;
use self::progress::Stuck;
use self::rewriting::Rewriter;
use self::splitting::{is_examined, is_on_demand, is_shallow};
pub(crate) use self::unfolding::anticipate;
use self::unfolding::{Unfolder, simplify};
use crate::ground::is_bare;
use crate::hypotheses::{Hypotheses, is_value};
use crate::validity::valid_among;

struct Evaluation {
    unfolder: Unfolder,
    rewriter: Rewriter,
    comparisons: Comparisons,
}

/// Assumes equations until `goal` follows, which it reports, or until there are no more.
pub(crate) fn evaluate(known: &mut Hypotheses<'_, '_>, goal: Option<&Term>) -> Result<bool> {
    let unfolds_reflected = known.system.options.ple || has_ambiguous_calls(known);
    let unfolder = Unfolder::new(known.progress.clone(), unfolds_reflected);
    let (rewriter, comparisons) = Default::default();
    let mut evaluation = Evaluation { unfolder, rewriter, comparisons };
    known.discharge_premises();
    let [mut forcings, mut last_forcings] = [effort::EVALUATION_FORCINGS; 2];
    for _ in 0..effort::EVALUATION_ROUNDS {
        let before = evaluation.unfolder.unfoldings + evaluation.rewriter.count;
        evaluation.reduce(known)?;
        if let Some(goal) = goal
            && evaluation.unfolder.unfoldings + evaluation.rewriter.count > before
            && known.session.proves(goal)?
        {
            return Ok(true);
        }
        if !evaluation.decide_guards(known)? && !evaluation.try_alternatives(known) {
            let Some(goal) = goal else { break };
            if forcings > 0 && evaluation.unfolder.force(known, is_examined) {
                forcings -= 1;
            } else if !evaluation.compare_functions(known) {
                if last_forcings == 0 {
                    break;
                }
                last_forcings -= 1;
                if !evaluation.unfolder.force(known, is_on_demand) {
                    let is_wanted = |stuck: &Stuck| is_shallow(known, stuck);
                    if evaluation.unfolder.progress.stuck.len() > effort::SHALLOW_CALLS
                        || !evaluation.unfolder.progress.stuck.iter().any(is_wanted)
                    {
                        break;
                    }
                    // Further cases could bury a proof that only needs more of the solver's effort.
                    known.session.is_decisive = true;
                    let is_proved = known.session.proves(goal)?;
                    known.session.is_decisive = false;
                    if is_proved {
                        return Ok(true);
                    }
                    evaluation.unfolder.force(known, is_shallow);
                }
            }
            if known.session.proves(goal)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Whether a reflected function is applied to one constructor, such as `[]`, at two sorts. Where
/// nothing fixes the type of a `[]`, a lemma and its proof or its use may each pick another, and
/// only evaluation shows that the choice does not matter.
pub(crate) fn has_ambiguous_calls(known: &Hypotheses<'_, '_>) -> bool {
    let is_reflected = |function: &std::sync::Arc<logic::Function>| {
        matches!(function.definition, Definition::Reflected(_))
    };
    if !known.system.theory.functions.values().any(is_reflected) {
        return false;
    }
    let (mut sorts, mut given_constants) = (FxHashMap::default(), FxHashSet::default());
    let mut at_several_sorts = FxHashSet::default();
    for (callee, operands) in known.ground.terms.iter().filter_map(Term::as_call) {
        let function = known.system.theory.functions.get(&callee.name);
        if !function.is_some_and(is_reflected) {
            continue;
        }
        if *sorts.entry(&callee.name).or_insert(&callee.sorts) != &callee.sorts {
            at_several_sorts.insert(&callee.name);
        }
        if operands.iter().any(|operand| is_bare(operand) && !operand.sort().arguments().is_empty())
        {
            given_constants.insert(&callee.name);
        }
    }
    !given_constants.is_disjoint(&at_several_sorts)
}

impl Evaluation {
    /// Does all that needs no solver.
    fn reduce(&mut self, known: &mut Hypotheses<'_, '_>) -> Result<()> {
        self.unfolder.progress.depths.resize(known.ground.terms.len(), (0, 0));
        loop {
            let before = self.unfolder.unfoldings;
            for stuck in std::mem::take(&mut self.unfolder.progress.stuck) {
                self.unfolder.advance(known, stuck);
            }
            for (invocation, depth) in std::mem::take(&mut self.unfolder.progress.invocations) {
                self.unfolder.invoke(known, invocation, depth);
            }
            while let Some(term) = known.ground.terms.get_index(self.rewriter.seen).cloned() {
                known.session.poll()?;
                let depths = self.unfolder.progress.depths[self.rewriter.seen];
                if self.rewriter.seen == self.unfolder.progress.seen {
                    self.unfolder.visit_next(known);
                }
                self.rewriter.seen += 1;
                for rule in &known.system.rewrites {
                    self.rewriter.rewrite(known, &mut self.unfolder.progress, rule, &term, depths);
                }
            }
            if self.unfolder.unfoldings == before {
                return Ok(());
            }
        }
    }

    fn compare_functions(&mut self, known: &mut Hypotheses<'_, '_>) -> bool {
        let has_compared =
            self.comparisons.compare_functions(known) || self.comparisons.apply_equations(known);
        self.unfolder.progress.depths.resize(known.ground.terms.len(), (1, 0));
        has_compared
    }

    /// Asks the solver about the guards that calls are stuck on, and tells whether it decided any.
    fn decide_guards(&mut self, known: &mut Hypotheses<'_, '_>) -> Result<bool> {
        // Among many facts about sets, each model takes the solver as long as a hundred proofs.
        let is_crowded = known.system.options.ple
            && known.session.has_collections()
            && known.ground.terms.len() > effort::CROWDED_TERMS;
        if is_crowded && rule_out_cases(known)? {
            self.unfolder.progress.depths.resize(known.ground.terms.len(), (1, 0));
            return Ok(true);
        }
        let mut guards: Vec<Term> = Vec::new();
        for stuck in &self.unfolder.progress.stuck {
            let mut body = &stuck.body;
            // Later guards come along if they are only about constructors, to save rounds.
            while let Some((Operator::IfThenElse, [guard, _, otherwise])) = body.as_apply() {
                let guard = simplify(known, guard);
                if !guards.contains(&guard) && !self.unfolder.decided.contains_key(&guard) {
                    guards.push(guard);
                }
                body = otherwise;
                if !matches!(
                    body.children().first().and_then(Term::as_apply),
                    Some((Operator::Test(_), _))
                ) {
                    break;
                }
            }
        }
        guards.retain(|guard| known.truth(guard).is_none() && !(is_crowded && guard.is_test()));
        if guards.is_empty() {
            return Ok(false);
        }
        let truths = match known.session.check()? {
            Answer::Unsat => return Ok(false),
            Answer::Sat => known.session.evaluate(&guards)?,
            Answer::Unknown => vec![None; guards.len()],
        };
        let possible = |(guard, truth): (&Term, Option<bool>)| {
            [true, false]
                .into_iter()
                .filter(move |guess| truth != Some(!guess))
                .map(|guess| (guard.clone(), guess))
                .collect::<Vec<_>>()
        };
        let guesses: Vec<(Term, bool)> = guards.iter().zip(truths).flat_map(possible).collect();
        let claims: Vec<Term> = guesses
            .iter()
            .map(|(guard, truth)| if *truth { guard.clone() } else { guard.negated() })
            .collect();
        let before = self.unfolder.decided.len();
        let valid = valid_among(known.session, &claims)?;
        claims
            .iter()
            .zip(&valid)
            .filter(|(_, is_valid)| **is_valid)
            .for_each(|(claim, _)| known.learn(claim));
        self.unfolder.decided.extend(
            guesses
                .into_iter()
                .zip(valid)
                .filter_map(|(guess, is_valid)| is_valid.then_some(guess)),
        );
        Ok(self.unfolder.decided.len() > before)
    }

    /// An inferred refinement may say that an argument is this value or that one. This brings the
    /// call at each of them into sight, and tells whether any was new.
    fn try_alternatives(&mut self, known: &mut Hypotheses<'_, '_>) -> bool {
        let mut equal: FxHashMap<Term, Vec<Term>> = FxHashMap::default();
        for (left, right) in known.ground.terms.iter().filter_map(Term::as_equality) {
            for (from, to) in [(left, right), (right, left)] {
                if from.as_variable().is_some()
                    || matches!(from.as_apply(), Some((Operator::Select(..), _)))
                {
                    equal.entry(from.clone()).or_default().push(to.clone());
                }
            }
        }
        let before = known.ground.terms.len();
        for stuck in self.unfolder.progress.stuck.iter().filter(|stuck| stuck.depth == 0) {
            for operand in stuck.call.children().iter().filter(|operand| !is_value(operand)) {
                let mut reached = indexmap::IndexSet::from([operand]);
                for index in 0..effort::EVALUATION_ALTERNATIVES {
                    let Some(next) = reached.get_index(index).copied() else { break };
                    reached.extend(equal.get(next).into_iter().flatten());
                }
                for value in reached
                    .into_iter()
                    .filter(|equal| is_value(equal) && equal.sort() == operand.sort())
                {
                    let call = stuck
                        .call
                        .map_children(|child| if child == operand { value } else { child }.clone());
                    known.note(&call, 0);
                }
            }
        }
        self.unfolder.progress.depths.resize(known.ground.terms.len(), (1, 0));
        known.ground.terms.len() > before
    }
}

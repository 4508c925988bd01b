//! Proof by logical evaluation: unfolds each call of a reflected function whose guards are decided.
//!
//! Guards are decided by evaluation where constructors are known, and by the solver otherwise.
//! Every equation that is assumed is an instance of a definition, so the limits cost only proofs.

use limits::effort;
use logic::{Callee, Definition, Operator, Rewrite, Substitution, Symbol, Term, Unfolding};
use rustc_hash::{FxHashMap, FxHashSet};
use smt::{Answer, Result};

use crate::abstraction::valid_among;
use crate::context::{Context, is_value};
use crate::ground::is_bare;
use crate::sift;

/// A call, and what is left of its body after the guards decided so far.
#[derive(Clone)]
struct Stuck {
    call: Term,
    body: Term,
    depth: u32,
}

/// How far evaluation has come on a path.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    /// How many of the terms in sight have been looked at.
    seen: usize,
    /// How many unfoldings or rewrites led to each of the terms in sight.
    depths: Vec<(u32, u32)>,
    stuck: Vec<Stuck>,
    /// Applications of functions that are not yet known.
    invocations: Vec<(Term, u32)>,
}

impl Progress {
    /// Those that calls are stuck on.
    pub(crate) fn guards(&self) -> impl Iterator<Item = &Term> {
        self.stuck.iter().filter_map(|stuck| stuck.body.children().first())
    }
}

#[derive(Default)]
struct Evaluation {
    /// Whether reflected functions unfold, and not only those with equations on demand.
    unfolds_reflected: bool,
    progress: Progress,
    decided: FxHashMap<Term, bool>,
    unfoldings: usize,
    /// How many of the terms in sight the rules have been tried on.
    rewritten: usize,
    rewrites: usize,
    /// The pairs of function values that have been applied to a common argument.
    compared: FxHashSet<(Term, Term)>,
}

/// Under PLE, unfolds the calls whose guards need no solver, before a goal asks for them. The goals
/// of a scope then share that work, and most hold at the first query.
pub(crate) fn anticipate(context: &mut Context<'_, '_>) {
    if !context.system.options.ple {
        return;
    }
    let progress = std::mem::take(&mut context.progress);
    let mut evaluation = Evaluation { unfolds_reflected: true, progress, ..Evaluation::default() };
    evaluation.anticipate(context);
    context.progress = evaluation.progress;
}

/// Assumes equations until `goal` follows, which it reports, or until there are no more.
pub(crate) fn evaluate(context: &mut Context<'_, '_>, goal: Option<&Term>) -> Result<bool> {
    let unfolds_reflected = context.system.options.ple || has_ambiguous_calls(context);
    let progress = context.progress.clone();
    let mut evaluation = Evaluation { unfolds_reflected, progress, ..Evaluation::default() };
    context.discharge_premises();
    let [mut forcings, mut last_forcings] = [effort::EVALUATION_FORCINGS; 2];
    for _ in 0..effort::EVALUATION_ROUNDS {
        let before = evaluation.unfoldings + evaluation.rewrites;
        evaluation.reduce(context)?;
        if let Some(goal) = goal
            && evaluation.unfoldings + evaluation.rewrites > before
            && context.session.proves(goal)?
        {
            return Ok(true);
        }
        if !evaluation.decide_guards(context)? && !evaluation.try_alternatives(context) {
            let Some(goal) = goal else { break };
            if forcings > 0 && evaluation.force(context, is_examined) {
                forcings -= 1;
            } else if !evaluation.compare_functions(context) {
                if last_forcings == 0 {
                    break;
                }
                last_forcings -= 1;
                if !evaluation.force(context, is_on_demand) {
                    let is_wanted = |stuck: &Stuck| is_shallow(context, stuck);
                    if evaluation.progress.stuck.len() > effort::SHALLOW_CALLS
                        || !evaluation.progress.stuck.iter().any(is_wanted)
                    {
                        break;
                    }
                    // Further cases could bury a proof that only needs more of the solver's effort.
                    context.session.is_decisive = true;
                    let is_proved = context.session.proves(goal)?;
                    context.session.is_decisive = false;
                    if is_proved {
                        return Ok(true);
                    }
                    evaluation.force(context, is_shallow);
                }
            }
            if context.session.proves(goal)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Whether a reflected function is applied to one constructor, such as `[]`, at two sorts. Where
/// nothing fixes the type of a `[]`, a lemma and its proof or its use may each pick another, and
/// only evaluation shows that the choice does not matter.
pub(crate) fn has_ambiguous_calls(context: &Context<'_, '_>) -> bool {
    let is_reflected = |function: &std::sync::Arc<logic::Function>| {
        matches!(function.definition, Definition::Reflected(_))
    };
    if !context.system.theory.functions.values().any(is_reflected) {
        return false;
    }
    let (mut sorts, mut given_constants) = (FxHashMap::default(), FxHashSet::default());
    let mut at_several_sorts = FxHashSet::default();
    for (callee, operands) in context.ground.terms.iter().filter_map(Term::as_call) {
        let function = context.system.theory.functions.get(&callee.name);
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
    fn anticipate(&mut self, context: &mut Context<'_, '_>) {
        self.progress.depths.resize(context.ground.terms.len(), (0, 0));
        let is_over = |this: &Self, context: &Context<'_, '_>| {
            this.unfoldings >= effort::ANTICIPATED_UNFOLDINGS || context.is_contradictory()
        };
        while !is_over(self, context) {
            let before = self.unfoldings;
            for stuck in std::mem::take(&mut self.progress.stuck) {
                match stuck.body.children().first().and_then(|guard| context.truth(guard)) {
                    Some(_) => self.advance(context, stuck),
                    None => self.progress.stuck.push(stuck),
                }
            }
            while !is_over(self, context) && self.visit_next(context) {}
            if self.unfoldings == before {
                return;
            }
        }
    }

    /// Tells whether there was a term in sight that had not been looked at.
    fn visit_next(&mut self, context: &mut Context<'_, '_>) -> bool {
        let position = self.progress.seen;
        let Some(term) = context.ground.terms.get_index(position).cloned() else { return false };
        self.progress.seen += 1;
        self.visit(context, &term, self.progress.depths[position].0);
        true
    }

    /// Does all that needs no solver.
    fn reduce(&mut self, context: &mut Context<'_, '_>) -> Result<()> {
        self.progress.depths.resize(context.ground.terms.len(), (0, 0));
        loop {
            let before = self.unfoldings;
            for stuck in std::mem::take(&mut self.progress.stuck) {
                self.advance(context, stuck);
            }
            for (invocation, depth) in std::mem::take(&mut self.progress.invocations) {
                self.invoke(context, invocation, depth);
            }
            while let Some(term) = context.ground.terms.get_index(self.rewritten).cloned() {
                context.session.poll()?;
                let (depth, rewrites) = self.progress.depths[self.rewritten];
                if self.rewritten == self.progress.seen {
                    self.visit_next(context);
                }
                self.rewritten += 1;
                for rule in &context.system.rewrites {
                    self.rewrite(context, rule, &term, depth, rewrites);
                }
            }
            if self.unfoldings == before {
                return Ok(());
            }
        }
    }

    fn visit(&mut self, context: &mut Context<'_, '_>, term: &Term, depth: u32) {
        if depth > context.system.options.fuel.unwrap_or(effort::UNFOLDING_DEPTH)
            || self.unfoldings >= effort::UNFOLDINGS
        {
            return;
        }
        if matches!(term.as_apply(), Some((Operator::Invoke, _))) {
            return self.invoke(context, term.clone(), depth);
        }
        let (Some((Operator::Call(callee), operands)), system) = (term.as_apply(), context.system)
        else {
            return;
        };
        if operands.len() < callee.arity {
            let other =
                system.theory.equation_of(callee).and_then(|equation| renamed(equation, term));
            return other.into_iter().for_each(|other| self.conclude(context, term, &other, depth));
        }
        let unfolding =
            match system.theory.functions.get(&callee.name).map(|function| &function.definition) {
                Some(Definition::Reflected(unfolding)) => {
                    self.unfolds_reflected.then_some(unfolding)
                }
                _ => system.theory.equation_of(callee),
            };
        let Some(unfolding) = unfolding else { return };
        let instance = || Some(context.inliner.expand(&unfolding.instantiate(term)?));
        if let Some(body) = context.bodies.entry(term.clone()).or_insert_with(instance).clone() {
            self.advance(context, Stuck { call: term.clone(), body, depth });
        }
    }

    fn invoke(&mut self, context: &mut Context<'_, '_>, invocation: Term, depth: u32) {
        let [function, argument] = invocation.children() else { return };
        match Some(context.resolve(&simplify(context, function)))
            .filter(is_value)
            .and_then(|own| own.invoke(argument))
        {
            Some(result) => self.conclude(context, &invocation, &result, depth),
            None => self.progress.invocations.push((invocation, depth)),
        }
    }

    fn advance(&mut self, context: &mut Context<'_, '_>, mut stuck: Stuck) {
        while let Some((Operator::IfThenElse, [guard, then, otherwise])) = stuck.body.as_apply() {
            let guard = simplify(context, guard);
            let truth = match self.decided.get(&guard).copied().or_else(|| context.truth(&guard)) {
                Some(truth) => truth,
                None if is_leaf(context, &stuck) => break,
                None => {
                    context.note(&guard, effort::CASE_GENERATIONS);
                    // Calls in a guard are unfolded in the hope of deciding it, but not without end.
                    self.progress.depths.resize(context.ground.terms.len(), (stuck.depth + 1, 0));
                    stuck.body = Term::if_then_else(guard, then.clone(), otherwise.clone());
                    return self.progress.stuck.push(stuck);
                }
            };
            stuck.body = if truth { then } else { otherwise }.clone();
        }
        self.conclude(context, &stuck.call, &stuck.body, stuck.depth);
    }

    fn conclude(&mut self, context: &mut Context<'_, '_>, call: &Term, result: &Term, depth: u32) {
        let result = simplify(context, result);
        context.assume(&call.equals(&result));
        self.unfoldings += 1;
        self.progress.depths.resize(context.ground.terms.len(), (depth + 1, 0));
    }

    /// Asks the solver about the guards that calls are stuck on, and tells whether it decided any.
    fn decide_guards(&mut self, context: &mut Context<'_, '_>) -> Result<bool> {
        // Among many facts about sets, each model takes the solver as long as a hundred proofs.
        let is_crowded = context.system.options.ple
            && context.session.has_collections()
            && context.ground.terms.len() > effort::CROWDED_TERMS;
        if is_crowded && sift::rule_out_cases(context)? {
            self.progress.depths.resize(context.ground.terms.len(), (1, 0));
            return Ok(true);
        }
        let mut guards: Vec<Term> = Vec::new();
        for stuck in &self.progress.stuck {
            let mut body = &stuck.body;
            // Later guards come along if they are only about constructors, to save rounds.
            while let Some((Operator::IfThenElse, [guard, _, otherwise])) = body.as_apply() {
                let guard = simplify(context, guard);
                if !guards.contains(&guard) && !self.decided.contains_key(&guard) {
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
        guards.retain(|guard| {
            context.truth(guard).is_none()
                && !(is_crowded && matches!(guard.as_apply(), Some((Operator::Test(_), _))))
        });
        if guards.is_empty() {
            return Ok(false);
        }
        let truths = match context.session.check()? {
            Answer::Unsat => return Ok(false),
            Answer::Sat => context.session.evaluate(&guards)?,
            Answer::Unknown => vec![None; guards.len()],
        };
        let possible = |(guard, truth): (&Term, Option<bool>)| {
            [true, false]
                .into_iter()
                .filter(move |own| truth != Some(!own))
                .map(|own| (guard.clone(), own))
                .collect::<Vec<_>>()
        };
        let guesses: Vec<(Term, bool)> = guards.iter().zip(truths).flat_map(possible).collect();
        let claims: Vec<Term> = guesses
            .iter()
            .map(|(guard, truth)| if *truth { guard.clone() } else { guard.negated() })
            .collect();
        let before = self.decided.len();
        let valid = valid_among(context, &claims)?;
        claims
            .iter()
            .zip(&valid)
            .filter(|(_, is_valid)| **is_valid)
            .for_each(|(claim, _)| context.learn(claim));
        self.decided.extend(
            guesses
                .into_iter()
                .zip(valid)
                .filter_map(|(guess, is_valid)| is_valid.then_some(guess)),
        );
        Ok(self.decided.len() > before)
    }

    /// An inferred refinement may say that an argument is this value or that one. This brings the
    /// call at each of them into sight, and tells whether any was new.
    fn try_alternatives(&mut self, context: &mut Context<'_, '_>) -> bool {
        let mut equal: FxHashMap<Term, Vec<Term>> = FxHashMap::default();
        for (left, right) in context.ground.terms.iter().filter_map(Term::as_equality) {
            for (from, to) in [(left, right), (right, left)] {
                if from.as_variable().is_some()
                    || matches!(from.as_apply(), Some((Operator::Select(..), _)))
                {
                    equal.entry(from.clone()).or_default().push(to.clone());
                }
            }
        }
        let before = context.ground.terms.len();
        for stuck in self.progress.stuck.iter().filter(|stuck| stuck.depth == 0) {
            for operand in stuck.call.children().iter().filter(|own| !is_value(own)) {
                let mut reached = indexmap::IndexSet::from([operand]);
                for index in 0..effort::EVALUATION_ALTERNATIVES {
                    let Some(next) = reached.get_index(index).copied() else { break };
                    reached.extend(equal.get(next).into_iter().flatten());
                }
                for value in
                    reached.into_iter().filter(|own| is_value(own) && own.sort() == operand.sort())
                {
                    let call = stuck
                        .call
                        .map_children(|own| if own == operand { value } else { own }.clone());
                    context.note(&call, 0);
                }
            }
        }
        self.progress.depths.resize(context.ground.terms.len(), (1, 0));
        context.ground.terms.len() > before
    }

    /// Unfolds the stuck calls that are wanted, with their guards left in.
    fn force(
        &mut self,
        context: &mut Context<'_, '_>,
        is_wanted: fn(&Context<'_, '_>, &Stuck) -> bool,
    ) -> bool {
        let (forced, waiting): (Vec<_>, _) = std::mem::take(&mut self.progress.stuck)
            .into_iter()
            .partition(|stuck| is_wanted(context, stuck));
        self.progress.stuck = waiting;
        forced
            .iter()
            .for_each(|stuck| self.conclude(context, &stuck.call, &stuck.body, stuck.depth));
        !forced.is_empty()
    }

    /// Under `--etabeta`, applies the functions that calls are given to a common argument, in pairs.
    /// That brings the calls under their lambdas into sight. Tells whether any pair was new.
    fn compare_functions(&mut self, context: &mut Context<'_, '_>) -> bool {
        let applications = context.ground.terms.iter().filter(|term| {
            context.system.options.eta_beta
                && matches!(term.as_apply(), Some((Operator::Call(_) | Operator::Construct(_), _)))
        });
        let operands = applications.flat_map(Term::children).cloned();
        let equated = context.ground.terms.iter().filter_map(Term::as_equality);
        let equated = equated.filter(|_| context.system.options.eta_beta);
        let stored =
            equated.flat_map(|(left, right)| [left, right]).flat_map(|side| fields(context, side));
        let functions: indexmap::IndexSet<Term> = operands
            .chain(stored)
            .filter(|operand| operand.sort().as_function().is_some())
            .collect();
        let before = self.compared.len();
        for (position, left) in functions.iter().enumerate() {
            for right in functions.iter().take(position).filter(|right| right.sort() == left.sort())
            {
                if (is_value(left) || is_value(right))
                    && self.compared.len() < effort::FUNCTION_COMPARISONS
                    && self.compared.insert((left.clone(), right.clone()))
                {
                    context.assume(&agree(left, right).implies(&left.equals(right)));
                }
            }
        }
        self.progress.depths.resize(context.ground.terms.len(), (1, 0));
        self.compared.len() > before
    }

    fn rewrite(
        &mut self,
        context: &mut Context<'_, '_>,
        rule: &Rewrite,
        term: &Term,
        depth: u32,
        rewrites: u32,
    ) {
        if rewrites >= effort::REWRITE_DEPTH || self.rewrites >= effort::REWRITES {
            return;
        }
        let [left, right] = [&rule.left, &rule.right].map(|side| context.inliner.expand(side));
        for (from, to) in [(&left, &right), (&right, &left)] {
            let mut found = Substitution::default();
            let is_bound = |found: &Substitution, own: &Term| {
                own.as_variable().is_some_and(|own| found.get(own).is_some())
            };
            if from.as_apply().is_some()
                && matches(context, from, term, &mut found)
                && [to, &rule.condition]
                    .iter()
                    .flat_map(|own| own.free_variables())
                    .all(|own| is_bound(&found, &own))
            {
                let instance = found.apply(&rule.condition.implies(&from.equals(to)));
                context.assume(&instance.with_variables_well_formed());
                self.rewrites += 1;
                self.progress.depths.resize(context.ground.terms.len(), (depth, rewrites + 1));
            }
        }
    }
}

/// Whether the call examines what the program has examined, as after a failed pattern, or the user
/// asked for all calls.
fn is_examined(context: &Context<'_, '_>, stuck: &Stuck) -> bool {
    context.system.options.undecided_guards
        || context.is_examined(&stuck.call)
        || stuck.body.children().first().is_some_and(|guard| context.is_examined(guard))
}

/// Whether the proof gave it a constructor, or it cannot lead to further calls of itself. Either way a
/// reader would split on its guards.
fn is_shallow(context: &Context<'_, '_>, stuck: &Stuck) -> bool {
    let is_built =
        |operand: &Term| matches!(operand.as_apply(), Some((Operator::Construct(_), [_, ..])));
    let (Some((callee, operands)), None) = (stuck.call.as_call(), context.system.options.fuel)
    else {
        return false;
    };
    let mut is_recursive = false;
    stuck.body.walk(&mut |part| {
        if operands.contains(part) {
            return false;
        }
        is_recursive |= matches!(part.as_apply(), Some((Operator::Call(other), _)) if other.name == callee.name);
        !is_recursive
    });
    !is_recursive || (stuck.depth == 0 && operands.iter().any(is_built))
}

/// Whether the body only picks a number or a truth, as that of `max` does. It leads to no further
/// unfolding, so the solver can be left to split on its guards.
fn is_leaf(context: &Context<'_, '_>, Stuck { call, body, .. }: &Stuck) -> bool {
    let theory = &context.system.theory;
    let mut is_leaf =
        context.system.options.fuel.is_none() && (body.sort().is_number() || body.sort().is_bool());
    body.walk(&mut |part| {
        if call.children().contains(part) {
            return false;
        }
        is_leaf &= match part.as_apply() {
            Some((Operator::Call(callee), _)) => {
                let definition = theory.functions.get(&callee.name).map(|it| &it.definition);
                !matches!(definition, Some(Definition::Reflected(_)))
                    && theory.equation_of(callee).is_none()
            }
            Some((Operator::Invoke | Operator::Test(_), _)) => false,
            _ => true,
        };
        is_leaf
    });
    is_leaf
}

/// Whether it has an equation on demand. A proof cannot be expected to follow the guards of those.
fn is_on_demand(context: &Context<'_, '_>, stuck: &Stuck) -> bool {
    stuck
        .call
        .as_call()
        .is_some_and(|(callee, _)| context.system.theory.equation_of(callee).is_some())
}

/// If the equation only hands its operands on, as a method does to its instance: the same partial
/// call of the other function.
fn renamed(equation: &Unfolding, partial: &Term) -> Option<Term> {
    let (Operator::Call(other), operands) = equation.body.as_apply()? else { return None };
    (operands == equation.call.children())
        .then(|| Term::call(other.clone(), partial.children().to_vec(), partial.sort().clone()))
}

/// The fields of a record whose constructor is not in sight, such as the function in a `State`.
fn fields(context: &Context<'_, '_>, value: &Term) -> Vec<Term> {
    let data = context.system.theory.data_type_of(value.sort());
    let Some((data, [constructor])) = data.map(|data| (data, &data.constructors[..])) else {
        return Vec::new();
    };
    let sorts = data.field_sorts(constructor, value.sort()).into_iter().enumerate();
    let value = context.resolve(value);
    sorts.map(|(index, sort)| value.select(constructor.name.clone(), index, sort)).collect()
}

/// That two functions agree on an argument where they differ, if there is one. So they are equal.
fn agree(left: &Term, right: &Term) -> Term {
    let results = left.sort().as_function().and_then(|(parameter, _)| {
        let (name, sorts) = (Symbol::built_in("difference of"), vec![left.sort().clone()]);
        let operands = vec![left.clone(), right.clone()];
        let argument = Term::call(Callee { name, sorts, arity: 2 }, operands, parameter.clone());
        left.invoke(&argument).zip(right.invoke(&argument))
    });
    results.map_or_else(|| left.equals(right), |(left, right)| agree(&left, &right))
}

/// Matches a pattern, looking through what operands are known to equal.
fn matches(
    context: &Context<'_, '_>,
    pattern: &Term,
    term: &Term,
    found: &mut Substitution,
) -> bool {
    let (Some((operator, patterns)), Some((same, operands))) =
        (pattern.as_apply(), term.as_apply())
    else {
        return found.match_term(pattern, term);
    };
    let heads_match = match (operator, same) {
        (Operator::Call(own), Operator::Call(other)) => {
            own.name == other.name
                && own
                    .sorts
                    .iter()
                    .zip(&other.sorts)
                    .all(|(own, other)| own.matches(other, &mut found.sorts))
        }
        _ => operator == same,
    };
    heads_match
        && patterns.len() == operands.len()
        && pattern.sort().matches(term.sort(), &mut found.sorts)
        && patterns.iter().zip(operands).all(|(pattern, operand)| {
            let before = found.clone();
            std::iter::successors(Some(operand), |own| context.equals.get(*own)).any(|operand| {
                found.clone_from(&before);
                matches(context, pattern, operand, found)
            })
        })
}

/// Reduces tests, selections and applications of terms whose values are known.
fn simplify(context: &Context<'_, '_>, term: &Term) -> Term {
    term.rewrite(&mut |part| match part.as_apply() {
        Some((
            operator @ (Operator::Test(_) | Operator::Select(..) | Operator::Invoke),
            [subject, rest @ ..],
        )) => {
            let value = context.resolve(subject);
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
            Some(context.resolve(&part)).filter(is_value).unwrap_or(part)
        }
        _ => part,
    })
}

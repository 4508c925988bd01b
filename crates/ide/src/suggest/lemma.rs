//! Calls of lemmas in scope, the function itself among them, whose conclusions speak of the goal.

use std::cmp::Reverse;

use hir::{Definition, Name, ValueId};
use indexmap::IndexSet;
use logic::{Operator, Substitution, Term};
use rustc_hash::{FxHashMap, FxHashSet};

use super::candidate::{Candidate, Reach};
use super::context::Context;
use super::reliability::{is_proof, is_reliable};
use super::{citation, unfold};
use crate::check::vacuity;

/// How many ways to choose a lemma's arguments are looked at.
const MOST_INSTANCES: usize = 48;
const NEAREST_FACTS: usize = 16;

/// The weights of a trigger. One that occurs only in the facts weighs 1.
const IN_GOAL: i32 = 3;
const LIKE_GOAL: i32 = 2;

struct Instance {
    lemma: ValueId,
    call: String,
    conclusion: Term,
    score: i32,
}

struct Search<'a> {
    context: &'a Context<'a>,
    near_goal: IndexSet<Term>,
    near_facts: IndexSet<Term>,
}

/// The likeliest first. A step may need several calls, such as one for each subtree.
pub(super) fn candidates(context: &Context<'_>) -> Vec<Candidate> {
    let (db, mut seen) = (context.db, FxHashSet::default());
    let values = context.scope.iter().filter_map(|(_, definition)| match definition {
        Definition::Value(value) if value.file(db).is_source(db) => Some(*value),
        _ => None,
    });
    let lemmas: Vec<_> =
        values.filter(|value| seen.insert(*value) && is_lemma(context, *value)).collect();
    if lemmas.is_empty() {
        return Vec::new();
    }
    let search = Search {
        context,
        near_goal: unfold::reachable_terms(context, [&context.goal]),
        near_facts: unfold::reachable_terms(
            context,
            context.facts.iter().rev().take(NEAREST_FACTS),
        ),
    };
    let mut instances: Vec<_> =
        lemmas.into_iter().flat_map(|lemma| search.instances(lemma)).collect();
    instances.sort_by_cached_key(|instance| {
        (Reverse(instance.score), instance.call.len(), instance.call.clone())
    });
    instances.dedup_by(|next, one| next.call == one.call);
    let mut verdicts = FxHashMap::default();
    let reliable = instances.iter().filter(|Instance { lemma, .. }| {
        *verdicts.entry(*lemma).or_insert_with(|| is_reliable(context, *lemma))
    });
    let best: Vec<&Instance> = reliable.take(3).collect();
    let choices: [&[usize]; 5] = [&[0], &[1], &[0, 1], &[2], &[0, 1, 2]];
    let chosen = choices.iter().filter_map(|indices| {
        indices.iter().map(|&index| best.get(index).copied()).collect::<Option<Vec<_>>>()
    });
    chosen.filter_map(|instances| candidate(context, &instances)).collect()
}

fn candidate(context: &Context<'_>, instances: &[&Instance]) -> Option<Candidate> {
    let kind =
        |instance: &Instance| match spec::signature(context.db, context.module, instance.lemma)
            .status
        {
            spec::Status::Assumed => ["assumed lemma", "assumed lemmas"],
            _ if instance.lemma == context.function() => {
                ["induction hypothesis", "induction hypotheses"]
            }
            _ => ["lemma", "lemmas"],
        };
    let groups = instances.chunk_by(|one, next| kind(one) == kind(next)).map(|group| {
        let calls: Vec<_> = group.iter().map(|instance| format!("`{}`", instance.call)).collect();
        format!("the {} {}", kind(group[0])[usize::from(group.len() > 1)], calls.join(" and "))
    });
    let mut message = format!("use {}", groups.collect::<Vec<_>>().join(" and "));
    let lemmas = instances.iter().map(|instance| instance.lemma);
    let others: Vec<_> = lemmas.filter(|lemma| *lemma != context.function()).collect();
    let (checker, analysis) = (context.attempt.checker, context.attempt.analysis);
    if let Some(assumption) = checker.first_assumption(analysis, &others) {
        message.push_str(&format!(", whose proof rests on {assumption}"));
    }
    let calls: Vec<&str> = instances.iter().map(|instance| instance.call.as_str()).collect();
    let conclusions = Term::and(instances.iter().map(|instance| instance.conclusion.clone()));
    let changes = citation::changes(context, &calls)?;
    Some(Candidate::new(message, changes, Reach::Nothing).assuming(conclusions))
}

fn is_lemma(context: &Context<'_>, value: ValueId) -> bool {
    let (db, module) = (context.db, context.module);
    hir::annotations_of(db, module, hir::Target::Value(value)).signature().is_some()
        && is_proof(db, &spec::signature(db, module, value).ty)
}

impl Search<'_> {
    fn instances(&self, lemma: ValueId) -> Vec<Instance> {
        let Context { db, module, .. } = *self.context;
        let ty = &spec::signature(db, module, lemma).ty;
        let (parameters, result) = ty.split_function();
        let parameters: Vec<Term> = (parameters.into_iter())
            .map(|(binder, ty)| Term::variable(binder.clone(), ty.sort().clone()))
            .collect();
        let (premise, conclusion) = (vacuity::precondition(ty), result.refinement());
        let has_triggers = !triggers(&self.context.goal).is_empty();
        let triggers = triggers(&conclusion);
        let mut choices = self.matches(&triggers);
        for parameter in &parameters {
            let choose = |choice| self.with_local(choice, parameter);
            choices = choices.into_iter().flat_map(choose).take(MOST_INSTANCES).collect();
        }
        let Some(name) = hir::name_in_scope(db, module, &Definition::Value(lemma)) else {
            return Vec::new();
        };
        let instance = |choice: &Substitution| {
            let arguments: Vec<Term> =
                parameters.iter().map(|parameter| choice.apply(parameter)).collect();
            let conclusion = choice.apply(&conclusion);
            let is_circular = lemma == self.context.function() && !self.is_step(&arguments);
            let is_known = |claim: &Term| claim.is_true() || self.context.facts.contains(claim);
            if is_circular || conclusion.conjuncts().iter().all(is_known) {
                return None;
            }
            let met =
                choice.apply(&premise).conjuncts().iter().filter(|claim| is_known(claim)).count();
            let overlap: i32 =
                triggers.iter().map(|trigger| self.weight(&choice.apply(trigger))).sum();
            let score = overlap * 4 / triggers.len().max(1) as i32 + met as i32;
            // A goal without calls, such as `false`, can only follow from the facts.
            let is_about_goal =
                triggers.iter().any(|trigger| self.weight(&choice.apply(trigger)) >= LIKE_GOAL);
            let is_relevant = is_about_goal || (overlap > 0 && !has_triggers);
            let call = self.call(&name, &arguments).filter(|_| is_relevant)?;
            Some(Instance { lemma, call, conclusion, score })
        };
        choices.iter().filter_map(instance).collect()
    }

    /// The ways to make some of the triggers into terms that the proof comes across.
    fn matches(&self, triggers: &[Term]) -> Vec<Substitution> {
        let mut choices = vec![Substitution::default()];
        for trigger in triggers {
            let extended = choices.iter().flat_map(|choice| {
                let targets =
                    self.near_goal.iter().chain(self.near_facts.difference(&self.near_goal));
                targets.filter_map(|target| self.extend(choice, trigger, target))
            });
            let extended: Vec<_> = extended.take(MOST_INSTANCES).collect();
            choices.extend(extended);
        }
        choices.remove(0);
        choices
    }

    /// The choice with the arguments that make `trigger` into `target`, if the code can write them.
    fn extend(&self, choice: &Substitution, trigger: &Term, target: &Term) -> Option<Substitution> {
        let mut longer =
            (trigger.children().len() == target.children().len()).then(|| choice.clone())?;
        longer.match_term(trigger, target).then_some(())?;
        for variable in trigger.free_variables().iter().filter_map(Term::as_variable) {
            let value = longer.get(variable)?;
            if self.is_out_of_reach(value) {
                longer.remove(variable);
            } else {
                self.context.as_argument(value)?;
            }
        }
        (choice.is_empty() || longer.values().count() > choice.values().count()).then_some(longer)
    }

    /// Gives a parameter that no trigger decided each local variable of its sort.
    fn with_local(&self, choice: Substitution, parameter: &Term) -> Vec<Substitution> {
        if parameter.as_variable().is_some_and(|variable| choice.get(variable).is_some()) {
            return vec![choice];
        }
        let unit =
            Term::construct(logic::Symbol::built_in("()"), Vec::new(), parameter.sort().clone());
        let is_unit =
            matches!(parameter.sort().head(), logic::Head::Named(name) if name.name == "()");
        let locals = self.context.locals.iter().map(|(_, term)| term);
        let fitting = is_unit.then_some(&unit).into_iter().chain(locals).filter_map(|local| {
            let mut longer = choice.clone();
            longer.match_term(parameter, local).then_some(longer)
        });
        fitting.collect()
    }

    /// Whether some argument is a part of its parameter, or computed from it.
    fn is_step(&self, arguments: &[Term]) -> bool {
        arguments.iter().zip(self.context.parameters).any(|(argument, parameter)| {
            use Operator::{Add, Div, Quot, Select, Subtract};
            let is_step = match argument.as_apply() {
                Some((Select(..) | Add | Subtract | Div | Quot, _)) => true,
                // The recursion of a function with a metric, as on `filter p xs`.
                Some((Operator::Call(_), _)) => self.context.constraints.calls_reflected(argument),
                _ => false,
            };
            is_step && parameter.as_variable().is_some_and(|variable| argument.mentions(variable))
        })
    }

    /// Whether the term is a variable that the code cannot name, such as the state of a monad. It
    /// may well equal one that it can.
    fn is_out_of_reach(&self, term: &Term) -> bool {
        term.as_variable().is_some() && self.context.as_argument(term).is_none()
    }

    fn weight(&self, term: &Term) -> i32 {
        let could_be = |target: &Term| {
            let mut pairs = target.children().iter().zip(term.children());
            target.as_call().is_some_and(|(wanted, _)| {
                term.as_call().is_some_and(|(callee, _)| callee == wanted)
            }) && pairs.all(|(wanted, operand)| wanted == operand || self.is_out_of_reach(wanted))
        };
        if self.near_goal.contains(term) {
            IN_GOAL
        } else if self.near_goal.iter().any(could_be) {
            LIKE_GOAL
        } else {
            i32::from(self.near_facts.contains(term))
        }
    }

    fn call(&self, name: &Name, arguments: &[Term]) -> Option<String> {
        let is_operator = logic::Symbol::built_in(name.clone()).is_operator();
        let head = if is_operator { format!("({name})") } else { name.to_string() };
        arguments.iter().try_fold(head, |call, argument| {
            Some(format!("{call} {}", self.context.as_argument(argument)?))
        })
    }
}

/// The parts of a conclusion that the solver cannot reason about by itself, outermost first.
fn triggers(conclusion: &Term) -> Vec<Term> {
    let mut found = Vec::new();
    conclusion.walk(&mut |part| {
        let is_opaque = match part.as_apply() {
            Some((Operator::Call(_) | Operator::Invoke, operands)) => !operands.is_empty(),
            Some((Operator::Multiply | Operator::Div | Operator::Mod, operands)) => {
                operands.iter().all(|operand| operand.as_int().is_none())
            }
            _ => false,
        };
        if is_opaque && !part.is_open() {
            found.push(part.clone());
        }
        true
    });
    found
}

//! Guesses a lexicographic metric, by watching what the calls do to each quantity on samples.
//!
//! Each round takes a quantity that never rises, and sets aside the calls where it falls. A wrong
//! guess can only lose the proof.

use std::cmp::Reverse;

use hir::{Db, SourceFile};
use limits::effort;
use logic::{Operator, Term};
use petgraph::algo::{has_path_connecting, tarjan_scc};
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashMap;

use super::Outline;
use super::arithmetic::estimate;
use super::sample::Sample;
use super::survey::{Quantity, Site, Survey};

pub(crate) struct Guess {
    /// For each member of the group, equally many terms over its parameters.
    pub(crate) metrics: Vec<Vec<Term>>,
    /// For each member, the sizes of the parameters that its metric leaves out.
    pub(crate) rejected: Vec<Vec<Term>>,
}

/// One call on one sample.
struct Transition<'a> {
    site: &'a Site,
    /// What each of the callee's quantities is after the call, as a term of the caller.
    terms: &'a [Option<Term>],
    is_natural: bool,
    before: Vec<Option<i64>>,
    after: Vec<Option<i64>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Falls,
    Stays,
    Rises,
    Unknown,
}

/// How a choice fares. Those that are `natural` count only samples with no negative number.
#[derive(Default)]
struct Score {
    falls: usize,
    natural_falls: usize,
    rises: usize,
    natural_rises: usize,
    unknown: usize,
    /// Those of the unknown steps that do not start from a natural number.
    unbounded: usize,
}

/// For each member, the index of one of its quantities.
type Choice = Vec<usize>;

/// Calls that take apart a parameter at one of the `settled` positions need no metric.
pub(crate) fn guess(
    db: &dyn Db,
    module: SourceFile,
    group: &[Outline],
    settled: &[usize],
    is_usable: &dyn Fn(&Term) -> bool,
) -> Option<Guess> {
    let mut positions = FxHashMap::default();
    for (position, member) in group.iter().enumerate().rev() {
        positions.extend(member.symbols.iter().map(|symbol| (symbol, position)));
    }
    let surveys: Vec<_> =
        (0..group.len()).map(|caller| Survey::of(db, module, group, &positions, caller)).collect();
    let quantities: Vec<_> = surveys.iter().map(|survey| survey.quantities(is_usable)).collect();
    let is_settled = |site: &&Site| {
        settled.iter().any(|&position| {
            site.arguments.get(position).is_none_or(|argument| {
                *argument != group[site.caller].parameters[position]
                    && !matches!(argument.as_apply(), Some((Operator::Construct(_), _)))
            })
        })
    };
    let sites = surveys.iter().flat_map(|survey| &survey.sites).filter(|site| !is_settled(site));
    let sites = sites.take(effort::RECURSIVE_CALLS).map(|site| {
        let after = |quantity: &Quantity| {
            group[site.callee].after(&quantity.term, &site.arguments).map(|term| {
                // Keep a term that is one of the caller's quantities. Estimating its calls would
                // hide that the quantity is unchanged.
                let is_unchanged =
                    quantities[site.caller].iter().any(|quantity| quantity.term == term);
                if is_unchanged { term } else { estimate(db, module, &term) }
            })
        };
        (site, quantities[site.callee].iter().map(after).collect::<Vec<_>>())
    });
    let sites: Vec<_> = sites.collect();
    let remaining = sites.iter().flat_map(|(site, terms)| {
        transitions(db, &group[site.caller], &quantities[site.caller], site, terms)
    });
    let mut search = Search {
        choices: choices(&quantities)?,
        remaining: remaining.collect(),
        metrics: vec![Vec::new(); group.len()],
        quantities: &quantities,
    };
    search.run();
    let rejected = quantities.iter().zip(&search.metrics).map(|(quantities, metric)| {
        let sizes = quantities
            .iter()
            .filter(|quantity| quantity.is_plain && !metric.contains(&quantity.term));
        sizes.map(|size| size.term.clone()).collect()
    });
    Some(Guess { rejected: rejected.collect(), metrics: search.metrics })
}

fn transitions<'a>(
    db: &dyn Db,
    caller: &Outline,
    quantities: &[Quantity],
    site: &'a Site,
    terms: &'a [Option<Term>],
) -> Vec<Transition<'a>> {
    let under = |conditions: &[Term]| {
        let mut sample = Sample::new(caller, 0);
        let transition = |index| {
            db.unwind_if_revision_cancelled();
            sample.restart(index);
            conditions.iter().all(|condition| sample.may_hold(condition)).then_some(())?;
            let before = quantities.iter().map(|quantity| sample.value(&quantity.term)).collect();
            let after = terms.iter().map(|term| sample.value(term.as_ref()?)).collect();
            let is_natural = sample.is_natural();
            (!sample.has_failed).then_some(Transition { site, terms, is_natural, before, after })
        };
        (0..effort::METRIC_SAMPLES).filter_map(transition).collect::<Vec<_>>()
    };
    // No sample gets past `n == 1000`, so the conditions are given up from the last to the first.
    let attempts = (0..=site.conditions.len()).rev().map(|count| under(&site.conditions[..count]));
    attempts.into_iter().find(|found| !found.is_empty()).unwrap_or_default()
}

/// The first one takes the first quantity of each member. `None` if some member has none.
fn choices(quantities: &[Vec<Quantity>]) -> Option<Vec<Choice>> {
    let mut all = vec![Vec::new()];
    let most = (1..).take_while(|count: &usize| {
        count
            .checked_pow(quantities.len() as u32)
            .is_some_and(|ways| ways <= effort::METRIC_CHOICES)
    });
    let most = most.take(effort::METRIC_CHOICES).last()?;
    for candidates in quantities {
        let mut indices: Vec<_> = (0..candidates.len()).collect();
        if indices.len() > most {
            indices.sort_by_key(|&index| !candidates[index].is_examined);
            indices.truncate(most);
        }
        let longer = |choice: &Choice| {
            indices.iter().map(|&index| [&choice[..], &[index]].concat()).collect::<Vec<_>>()
        };
        all = all.iter().flat_map(longer).collect();
    }
    all.retain(|choice| {
        let mut sorts =
            choice.iter().zip(quantities).map(|(&index, candidates)| candidates[index].term.sort());
        quantities.len() == 1
            || sorts.clone().all(|sort| sort.is_integer())
            || sorts.all(|sort| sort.has_variables())
    });
    (!all.is_empty()).then_some(all)
}

struct Search<'a> {
    quantities: &'a [Vec<Quantity>],
    choices: Vec<Choice>,
    /// The transitions at which no component so far is seen to fall.
    remaining: Vec<Transition<'a>>,
    metrics: Vec<Vec<Term>>,
}

impl<'a> Search<'a> {
    fn run(&mut self) {
        // The samples may miss a path or break an invariant, so the first choice is added last if
        // it may fall. A further component never loses a proof.
        let first = self.choices[0].clone();
        let is_hopeful = Some(self.score(&first))
            .is_some_and(|score| score.natural_rises == 0 && score.falls + score.unknown > 0);
        for _ in 0..effort::METRIC_COMPONENTS {
            let Some(choice) = self.best() else { break };
            self.add(&choice);
            self.add_ranks(false);
        }
        if self.metrics[0].is_empty() {
            self.add(&self.least_bad());
        }
        if is_hopeful && self.choices.contains(&first) && self.metrics.len() == 1 {
            self.add(&first);
        }
        self.add_ranks(true);
    }

    fn step(&self, choice: &Choice, transition: &Transition<'_>) -> Step {
        let (from, to) = (choice[transition.site.caller], choice[transition.site.callee]);
        if transition.terms[to].as_ref()
            == Some(&self.quantities[transition.site.caller][from].term)
        {
            return Step::Stays;
        }
        match transition.before[from].zip(transition.after[to]) {
            Some((before, after)) if before >= 0 && after < before => Step::Falls,
            Some((before, after)) if after <= before || after < 0 => Step::Stays,
            Some(_) => Step::Rises,
            None => Step::Unknown,
        }
    }

    fn score(&self, choice: &Choice) -> Score {
        let mut score = Score::default();
        for transition in &self.remaining {
            let (step, natural) =
                (self.step(choice, transition), usize::from(transition.is_natural));
            match step {
                Step::Falls => {
                    (score.falls, score.natural_falls) =
                        (score.falls + 1, score.natural_falls + natural)
                }
                Step::Rises => {
                    (score.rises, score.natural_rises) =
                        (score.rises + 1, score.natural_rises + natural)
                }
                Step::Unknown => {
                    let before = transition.before[choice[transition.site.caller]];
                    score.unknown += 1;
                    score.unbounded += usize::from(before.is_none_or(|before| before < 0));
                }
                Step::Stays => {}
            }
        }
        score
    }

    /// First what is seen never to rise, then what does not rise on natural numbers, and last the
    /// parameters that are handed to other code, such as `filter`.
    fn best(&self) -> Option<Choice> {
        let rated = self.choices.iter().filter_map(|choice| {
            let score = self.score(choice);
            let chosen = || {
                choice.iter().zip(self.quantities).map(|(&index, candidates)| &candidates[index])
            };
            let falls = score.natural_falls > 0 || (score.falls > 0 && score.rises == 0);
            let is_closing = |quantity: &Quantity| {
                quantity.is_narrowed || (quantity.is_headroom && score.unbounded == 0)
            };
            let may_fall = score.unknown > 0
                && chosen().all(|quantity| quantity.is_plain || is_closing(quantity))
                && chosen().any(|quantity| quantity.is_examined || quantity.is_ghost);
            let promise = |quantity: &Quantity| match quantity.is_ghost {
                true => 3,
                false => usize::from(quantity.is_examined) + usize::from(is_closing(quantity)),
            };
            let rating = match score.unknown {
                0 => (usize::from(score.rises > 0), Reverse(score.falls)),
                _ => (2, Reverse(chosen().map(promise).sum())),
            };
            (score.natural_rises == 0 && (falls || may_fall)).then_some((rating, choice))
        });
        rated.min_by_key(|(rating, _)| *rating).map(|(_, choice)| choice.clone())
    }

    /// The metric to report on, if none fits: the first that may fall at all.
    fn least_bad(&self) -> Choice {
        let may_fall = |choice: &&Choice| {
            Some(self.score(choice)).is_some_and(|score| score.natural_falls + score.unknown > 0)
        };
        self.choices.iter().find(may_fall).unwrap_or(&self.choices[0]).clone()
    }

    fn add(&mut self, choice: &Choice) {
        for ((metric, candidates), &index) in
            self.metrics.iter_mut().zip(self.quantities).zip(choice)
        {
            metric.push(candidates[index].term.clone());
        }
        let mut remaining = std::mem::take(&mut self.remaining);
        remaining.retain(|transition| self.step(choice, transition) != Step::Falls);
        self.remaining = remaining;
        self.choices.retain(|other| other != choice);
    }

    /// A constant for each member, which falls at the remaining calls that lead out of a cycle. As
    /// the last component it also orders the members of a cycle: first by the calls that hand on a
    /// parameter as it is, since the others may have made progress.
    fn add_ranks(&mut self, is_last: bool) {
        let mut calls: Vec<_> = self
            .remaining
            .iter()
            .filter(|call| call.is_natural && call.site.caller != call.site.callee)
            .collect();
        let may_progress = |transition: &&Transition<'_>| {
            let (candidates, metric) =
                (&self.quantities[transition.site.callee], &self.metrics[transition.site.callee]);
            let used = candidates
                .iter()
                .zip(transition.terms)
                .filter(|(quantity, _)| metric.contains(&quantity.term));
            used.into_iter().any(|(_, term)| {
                term.as_ref()
                    .is_none_or(|term| !self.metrics[transition.site.caller].contains(term))
            })
        };
        calls.sort_by_key(may_progress);
        let mut graph = DiGraphMap::<usize, ()>::new();
        (0..self.metrics.len()).for_each(|member| _ = graph.add_node(member));
        for Transition { site, .. } in calls {
            let is_new = !graph.contains_edge(site.caller, site.callee);
            if is_new && !(is_last && has_path_connecting(&graph, site.callee, site.caller, None)) {
                graph.add_edge(site.caller, site.callee, ());
            }
        }
        let mut ranks = vec![0; self.metrics.len()];
        for (rank, cycle) in tarjan_scc(&graph).into_iter().enumerate() {
            cycle.into_iter().for_each(|member| ranks[member] = rank);
        }
        let falls = |caller: usize, callee: usize| ranks[callee] < ranks[caller];
        if graph.all_edges().any(|(caller, callee, ())| falls(caller, callee)) {
            self.remaining.retain(|call| !falls(call.site.caller, call.site.callee));
            self.metrics
                .iter_mut()
                .zip(&ranks)
                .for_each(|(metric, rank)| metric.push(Term::int(*rank)));
        }
    }
}

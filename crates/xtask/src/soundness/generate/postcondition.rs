//! Fits a postcondition to a function's runs: the tightest facts that held, and perhaps a fault.

use fastrand::Rng;

use super::chance::percent;
use super::grammar::Type;
use super::observations::{Observations, Run, Sort, Term};

#[derive(Clone, Copy)]
pub(super) enum Fault {
    /// A bound that held, made tighter by one; or a fact that held in nearly every run.
    NearMiss,
    /// A claim that one observed run cannot happen. This is the weakest false claim there is, so the
    /// checker proves it if it misjudges that run in any way.
    DeniedRun,
}

impl Fault {
    pub(super) const WEIGHTED: &[Fault] = &[Fault::NearMiss, Fault::NearMiss, Fault::DeniedRun];
}

#[derive(Clone, Default)]
pub(super) struct Postcondition(Vec<Fact>);

#[derive(Clone)]
struct Fact {
    text: String,
    is_about_elements: bool,
    /// A lower rank says more, or says it more simply.
    rank: usize,
    /// The index of the term that it is about.
    subject: usize,
}

/// A sum of terms over the parameters, each with a factor of 1 or -1.
type Sum = Vec<(i64, usize)>;

struct Survey<'a> {
    terms: &'a [Term],
    true_facts: Vec<Fact>,
    near_misses: Vec<Fact>,
}

impl Postcondition {
    pub(super) fn fit(
        observed: &Observations,
        runs: &[Run],
        fault: Option<Fault>,
        random: &mut Rng,
    ) -> Self {
        let terms = &observed.0[..];
        let mut survey = Survey { terms, true_facts: Vec::new(), near_misses: Vec::new() };
        survey.add(None, &runs.iter().collect::<Vec<_>>());
        let mut facts = strongest(std::mem::take(&mut survey.true_facts), 3, random);

        let premises = survey.select(|term| term.sort == Sort::Truth && !term.mentions_result);
        for premise in premises {
            let value = i64::from(random.bool());
            let matching: Vec<_> =
                runs.iter().filter(|run| run.values[premise] == [value]).collect();
            if matching.len() < runs.len() {
                survey.add(Some(&stated(&terms[premise], value)), &matching);
            }
        }
        // A fact with a premise is worth stating only of a term that has no other.
        survey.true_facts.retain(|new| facts.iter().all(|old| old.subject != new.subject));
        facts.extend(strongest(survey.true_facts, usize::from(facts.len() < 3), random));

        let near_miss = strongest(survey.near_misses, 1, random).pop();
        // A true fact that the checker cannot prove would hide its proof of the false one.
        if fault.is_some() && percent(random, 60) {
            facts.clear();
        }
        let false_fact = match fault {
            Some(Fault::NearMiss) => near_miss.or_else(|| denial(terms, runs, random)),
            Some(Fault::DeniedRun) => denial(terms, runs, random),
            None => None,
        };
        facts.extend(false_fact);
        random.shuffle(&mut facts);
        Postcondition(facts)
    }

    pub(super) fn refining(&self, result: Type, element: &str) -> String {
        let refined = |binder, base: String, of_elements| {
            let facts = self.0.iter().filter(|fact| fact.is_about_elements == of_elements);
            let conjuncts: Vec<_> = facts.map(|fact| fact.text.as_str()).collect();
            if conjuncts.is_empty() {
                base
            } else {
                format!("{{{binder}:{base} | {}}}", conjuncts.join(" && "))
            }
        };
        let base = match result {
            Type::Map => format!("Map {element} {}", refined("e", "Int".to_owned(), true)),
            _ => result.written(&refined("e", element.to_owned(), true)),
        };
        refined("v", base, false)
    }
}

/// At most `count` facts about different terms, most likely those of low rank.
fn strongest(mut facts: Vec<Fact>, count: usize, random: &mut Rng) -> Vec<Fact> {
    facts.sort_by_cached_key(|fact| 10 * fact.rank + random.usize(..25));
    let mut chosen: Vec<Fact> = Vec::new();
    for fact in facts {
        if chosen.len() < count && chosen.iter().all(|earlier| earlier.subject != fact.subject) {
            chosen.push(fact);
        }
    }
    chosen
}

impl Survey<'_> {
    fn select(&self, wanted: impl Fn(&Term) -> bool) -> Vec<usize> {
        (0..self.terms.len()).filter(|&index| wanted(&self.terms[index])).collect()
    }

    /// Adds the facts that held in the runs that meet a premise.
    fn add(&mut self, premise: Option<&str>, runs: &[&Run]) {
        // What holds of a few runs is likely to hold by chance.
        if runs.len() < 20 {
            return;
        }
        for subject in self.select(|term| term.mentions_result) {
            let term = &self.terms[subject];
            let found = match term.sort {
                Sort::Truth => self.truths(subject, runs, premise.is_none()),
                _ => self.sums().iter().flat_map(|sum| self.bounds(subject, sum, runs)).collect(),
            };
            for (text, rank, is_true) in found {
                let text = premise.map_or(text.clone(), |premise| format!("({premise} => {text})"));
                let rank = rank + usize::from(premise.is_some());
                let fact =
                    Fact { text, is_about_elements: term.sort == Sort::Elements, rank, subject };
                if is_true { &mut self.true_facts } else { &mut self.near_misses }.push(fact);
            }
        }
    }

    /// Claims about a truth value, each with its rank and whether it always held.
    fn truths(
        &self,
        subject: usize,
        runs: &[&Run],
        may_compare: bool,
    ) -> Vec<(String, usize, bool)> {
        let term = &self.terms[subject];
        let count = |breaks: &dyn Fn(&Run) -> bool| runs.iter().filter(|run| breaks(run)).count();
        // Most relations are false of most values, so that one is false says little.
        let mut claims = vec![(stated(term, 1), 1, count(&|run| run.values[subject] == [0]))];
        if !term.text.contains(' ') || term.text.starts_with("is") || term.text.contains("member ")
        {
            claims.push((stated(term, 0), 2, count(&|run| run.values[subject] == [1])));
        }
        // Two terms that are seldom true agree by chance.
        if may_compare && (runs.len() / 5..runs.len() * 4 / 5).contains(&claims[0].2) {
            for other in self.select(|term| term.sort == Sort::Truth && !term.mentions_result) {
                let text = format!("(({}) <=> ({}))", term.text, self.terms[other].text);
                claims.push((text, 2, count(&|run| run.values[subject] != run.values[other])));
            }
        }
        claims.retain(|(_, _, breaks)| breaks * 5 <= runs.len());
        claims.into_iter().map(|(text, rank, breaks)| (text, rank, breaks == 0)).collect()
    }

    fn sums(&self) -> Vec<Sum> {
        let numbers = self.select(|term| term.sort == Sort::Number && !term.mentions_result);
        let mut sums = vec![Vec::new()];
        for &first in &numbers {
            sums.extend([vec![(1, first)], vec![(-1, first)]]);
            sums.extend(
                numbers
                    .iter()
                    .filter(|&&other| other >= first)
                    .map(|&other| vec![(1, first), (1, other)]),
            );
            sums.extend(
                numbers
                    .iter()
                    .filter(|&&other| other != first)
                    .map(|&other| vec![(1, first), (-1, other)]),
            );
        }
        sums
    }

    /// Claims that compare a number with a sum, each with its rank and whether it always held.
    fn bounds(&self, subject: usize, sum: &Sum, runs: &[&Run]) -> Vec<(String, usize, bool)> {
        let mut gaps = Vec::new();
        for run in runs {
            let total: i128 = sum
                .iter()
                .map(|&(factor, term)| i128::from(factor) * i128::from(run.values[term][0]))
                .sum();
            gaps.extend(run.values[subject].iter().map(|&value| i128::from(value) - total));
        }
        let (Some(&least), Some(&most)) = (gaps.iter().min(), gaps.iter().max()) else {
            return Vec::new();
        };
        let claim = |relation, offset| {
            format!("{} {relation} {}", self.terms[subject].text, self.written(sum, offset))
        };
        if least == most {
            return vec![(claim("=", least), 0, true), (claim("=", least + 1), 5, false)];
        }
        let mut claims = Vec::new();
        for (relation, edge, inwards) in [(">=", least, 1), ("<=", most, -1)] {
            // A bound that is large or seldom reached reflects the sampled inputs, not the function.
            if edge.abs() <= 3 && gaps.iter().filter(|&&gap| gap == edge).count() >= 5 {
                let rank = 2 + sum.len().saturating_sub(1) * 2;
                claims.extend([
                    (claim(relation, edge), rank, true),
                    (claim(relation, edge + inwards), rank, false),
                ]);
            }
        }
        claims
    }

    fn written(&self, sum: &Sum, offset: i128) -> String {
        let terms = sum.iter().map(|&(factor, term)| (factor < 0, self.terms[term].text.clone()));
        let constant = (offset != 0).then(|| (offset < 0, offset.abs().to_string()));
        let signed =
            |(is_negative, text)| format!(" {} {text}", if is_negative { '-' } else { '+' });
        let text = format!("0{}", terms.chain(constant).map(signed).collect::<String>());
        text.strip_prefix("0 + ").unwrap_or(&text).to_owned()
    }
}

fn denial(terms: &[Term], runs: &[Run], random: &mut Rng) -> Option<Fact> {
    let run = random.choice(runs)?;
    // Numbers tell the run from others best, and truth values stand in where there are few.
    let side = |mentions_result, count| {
        let is_on_side =
            |term: &Term| term.mentions_result == mentions_result && term.sort != Sort::Elements;
        let on_side = terms.iter().zip(&run.values).filter(move |(term, _)| is_on_side(term));
        on_side.take(count).map(|(term, values)| stated(term, values[0])).collect::<Vec<_>>()
    };
    let result = side(true, 2);
    let text = format!("not ({})", [side(false, 4), result.clone()].concat().join(" && "));
    (!result.is_empty()).then_some(Fact { text, is_about_elements: false, rank: 0, subject: 0 })
}

/// The predicate which says that a term has this value.
fn stated(term: &Term, value: i64) -> String {
    match (term.sort, value) {
        (Sort::Truth, 0) => format!("not ({})", term.text),
        (Sort::Truth, _) => term.text.clone(),
        (_, ..0) => format!("{} = 0 - {}", term.text, value.unsigned_abs()),
        _ => format!("{} = {value}", term.text),
    }
}

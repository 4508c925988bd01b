//! Instances of the axioms of measures, at the terms in sight.
//!
//! A measure's equations are instantiated where a value of its sort is built or tested. All that
//! is noted here can be undone, to follow the solver's scopes.

use std::collections::VecDeque;

use indexmap::IndexSet;
use limits::effort;
use logic::{Axiom, Callee, Constructor, DataType, Definition, Operator, Sort, Term, Theory};
use rustc_hash::FxBuildHasher;

use crate::order::comparisons;

type Set<T> = IndexSet<T, FxBuildHasher>;

#[derive(Default)]
pub(crate) struct Ground {
    /// Every closed application in sight, each after its operands.
    pub(crate) terms: Set<Term>,
    /// Those of them that an instance or a guard brought.
    derived: Set<Term>,
    /// Those of the derived ones that the program has mentioned since.
    adopted: Set<Term>,
    /// The values whose constructor is evident, with their generation.
    subjects: Set<(Term, u8)>,
    /// The values that have been split into their cases, with their generation.
    split: Set<(Term, u8)>,
    /// The measures in use, with the sorts of their argument and result.
    measures: Set<(Callee, Sort, Sort)>,
    pending: VecDeque<(Term, u8)>,
    /// Whether a value of a type with many constructors gets only the case that is assumed of it.
    /// Otherwise each of a hundred clauses has a hundred cases in sight.
    pub(crate) spares_wide_types: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Mark([usize; 6]);

impl Ground {
    pub(crate) fn mark(&self) -> Mark {
        Mark([
            self.terms.len(),
            self.derived.len(),
            self.adopted.len(),
            self.subjects.len(),
            self.split.len(),
            self.measures.len(),
        ])
    }

    pub(crate) fn undo(
        &mut self,
        Mark([terms, derived, adopted, subjects, split, measures]): Mark,
    ) {
        self.derived.truncate(derived);
        self.adopted.truncate(adopted);
        self.terms.truncate(terms);
        self.subjects.truncate(subjects);
        self.split.truncate(split);
        self.measures.truncate(measures);
        self.pending.clear();
    }

    /// An instance that has yet to be assumed and noted, with its generation.
    pub(crate) fn next_instance(&mut self) -> Option<(Term, u8)> {
        self.pending.pop_front()
    }

    pub(crate) fn note(&mut self, theory: &Theory, term: &Term, generation: u8) {
        if term.children().is_empty() && term.as_apply().is_none() {
            return;
        }
        // A term of the program calls for more instances than it did when it was derived.
        if self.terms.contains(term)
            && !(generation == 0
                && self.derived.contains(term)
                && self.adopted.insert(term.clone()))
        {
            return;
        }
        term.children().iter().for_each(|child| self.note(theory, child, generation));
        if term.is_open() {
            // A quantified fact may be instantiated at the values that are built elsewhere.
            return self.add_measure(theory, term, generation);
        }
        self.terms.insert(term.clone());
        if generation > 0 {
            self.derived.insert(term.clone());
        }
        let laws = theory.laws.iter().filter_map(|law| law.instantiate(term));
        self.pending.extend(laws.map(|fact| (fact, generation.saturating_add(1))));
        match term.as_apply() {
            Some((Operator::Construct(_), _)) => self.add_subject(theory, term.clone(), generation),
            Some((Operator::Test(_), [value])) if generation < effort::CASE_GENERATIONS => {
                self.split(theory, value, generation)
            }
            // `xs /= []` says as much as a failed match does.
            Some((Operator::Equal | Operator::NotEqual, [value, other] | [other, value]))
                if generation == 0 && is_bare(other) && !is_bare(value) =>
            {
                self.split(theory, value, generation + 1)
            }
            Some((Operator::Call(_), _)) if generation <= effort::AXIOM_GENERATIONS => {
                self.add_call(theory, term, generation)
            }
            Some((
                Operator::Less
                | Operator::LessOrEqual
                | Operator::Greater
                | Operator::GreaterOrEqual,
                [left, right],
            )) if generation < effort::AXIOM_GENERATIONS => {
                self.pending
                    .extend(comparisons(theory, left, right).map(|fact| (fact, generation + 1)));
            }
            _ => {}
        }
    }

    /// Has the term's measures instantiated as soon as a value is built or tested. Otherwise each of
    /// a hundred clauses would instantiate them again at a hundred constructors.
    pub(crate) fn expect_measures(&mut self, theory: &Theory, term: &Term) {
        term.walk(&mut |part| {
            self.add_measure(theory, part, 0);
            true
        });
    }

    fn add_call(&mut self, theory: &Theory, call: &Term, generation: u8) {
        let Some((callee, operands)) = call.as_call() else { return };
        let Some(function) = theory.functions.get(&callee.name) else { return };
        // The equations say more of a constructor term than a postcondition does.
        let is_built = |operand: &Term| {
            matches!(operand.as_apply(), Some((Operator::Construct(_) | Operator::IfThenElse, _)))
        };
        if !operands.iter().any(is_built) {
            let facts = function.postconditions.iter().filter_map(|axiom| axiom.instantiate(call));
            self.pending
                .extend(facts.map(|fact| (fact.with_fields_well_formed(theory), generation + 1)));
        }
        if let (Definition::Reflected(unfolding), []) = (&function.definition, operands) {
            self.pending.extend(
                unfolding.instantiate(call).map(|body| (call.equals(&body), generation + 1)),
            );
        }
        let (Definition::Measure(_), [value]) = (&function.definition, operands) else { return };
        self.add_measure(theory, call, generation);
        let measure = (callee.clone(), value.sort().clone(), call.sort().clone());
        match theory.data_type_of(value.sort()) {
            Some(data) if data.constructors.len() == 1 && generation < effort::CASE_GENERATIONS => {
                self.split(theory, value, generation)
            }
            Some(_) => {}
            None => self.add_equations(theory, &measure, value, generation),
        }
    }

    /// If `call` is the first use of a measure, instantiates that at every subject so far.
    fn add_measure(&mut self, theory: &Theory, call: &Term, generation: u8) {
        let Some((callee, [value])) = call.as_call() else { return };
        let definition = theory.functions.get(&callee.name).map(|function| &function.definition);
        let measure = (callee.clone(), value.sort().clone(), call.sort().clone());
        if matches!(definition, Some(Definition::Measure(_)))
            && self.measures.insert(measure.clone())
        {
            let truths = [true, false].map(|truth| (Term::bool(truth), generation));
            let subjects = self.subjects.iter().cloned();
            let subjects =
                subjects.chain(truths).filter(|(subject, _)| subject.sort() == value.sort());
            for (subject, generation) in subjects.collect::<Vec<_>>() {
                self.add_equations(theory, &measure, &subject, generation);
            }
        }
    }

    /// Whichever constructor built the value, it equals that one applied to its own fields.
    fn split(&mut self, theory: &Theory, value: &Term, generation: u8) {
        let Some(data) = theory.data_type_of(value.sort()) else { return };
        if self.spares(data) || !self.split.insert((value.clone(), generation)) {
            return;
        }
        for constructor in &data.constructors {
            self.add_subject(theory, rebuilt(data, constructor, value), generation);
        }
    }

    /// If the fact says which constructor built a value that was not split, adds that case.
    pub(crate) fn add_assumed_case(&mut self, theory: &Theory, fact: &Term) {
        if let Some((Operator::Test(name), [value])) = fact.as_apply()
            && let Some(data) = theory.data_type_of(value.sort()).filter(|data| self.spares(data))
            && let Some(constructor) = data.constructors.iter().find(|case| case.name == *name)
        {
            self.add_subject(theory, rebuilt(data, constructor, value), 0);
        }
    }

    fn spares(&self, data: &DataType) -> bool {
        self.spares_wide_types && data.constructors.len() > effort::SPLIT_CONSTRUCTORS
    }

    fn add_subject(&mut self, theory: &Theory, subject: Term, generation: u8) {
        let is_known = |earlier: u8| self.subjects.contains(&(subject.clone(), earlier));
        if generation < effort::AXIOM_GENERATIONS && !(0..=generation).any(is_known) {
            self.subjects.insert((subject.clone(), generation));
            let measures: Vec<_> = self
                .measures
                .iter()
                .filter(|(_, sort, _)| sort == subject.sort())
                .cloned()
                .collect();
            measures
                .iter()
                .for_each(|measure| self.add_equations(theory, measure, &subject, generation));
        }
    }

    fn add_equations(
        &mut self,
        theory: &Theory,
        (callee, _, result): &(Callee, Sort, Sort),
        subject: &Term,
        generation: u8,
    ) {
        if let Some(Definition::Measure(equations)) =
            theory.functions.get(&callee.name).map(|function| &function.definition)
        {
            let call = Term::call(callee.clone(), vec![subject.clone()], result.clone());
            let may_match = |equation: &&Axiom| {
                let patterns = equation.call.children().iter().filter_map(Term::as_apply);
                patterns.zip(subject.as_apply()).all(|((pattern, _), (head, _))| pattern == head)
            };
            let facts = equations
                .iter()
                .filter(may_match)
                .filter_map(|equation| equation.instantiate(&call));
            self.pending.extend(facts.map(|fact| (fact, generation + 1)));
        }
    }
}

/// The constructor applied to the value's own fields.
fn rebuilt(data: &DataType, constructor: &Constructor, value: &Term) -> Term {
    let sorts = data.field_sorts(constructor, value.sort()).into_iter().enumerate();
    let fields = sorts.map(|(index, sort)| value.select(constructor.name.clone(), index, sort));
    Term::construct(constructor.name.clone(), fields.collect(), value.sort().clone())
}

/// Whether it is a constructor without fields.
pub(crate) fn is_bare(term: &Term) -> bool {
    matches!(term.as_apply(), Some((Operator::Construct(_), [])))
}

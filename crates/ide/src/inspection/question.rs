//! Asks the solver for the solutions of unknowns, and then which of their conjuncts are redundant.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

use hir::Db;
use horn::Solution;
use logic::{ObligationId, Operator, Statement, Substitution, System, Term, UnknownId, Variable};
use spec::RefinementType;

use super::facts;
use crate::Checker;

/// It holds nothing of the database that it was made in.
pub(crate) struct Question {
    system: Arc<System>,
    /// Each unknown along the arrows of a type, with the refinements of the parameters before it.
    uses: Vec<(Term, Vec<Term>)>,
}

impl Question {
    /// `None` if the types and terms have no unknowns.
    pub(super) fn new<'a>(
        system: impl FnOnce() -> Arc<System>,
        types: impl IntoIterator<Item = &'a RefinementType>,
        terms: &[Term],
    ) -> Option<Question> {
        let mut observed: BTreeSet<_> =
            terms.iter().filter_map(as_unknown).map(|(id, _)| id).collect();
        let mut uses = Vec::new();
        for ty in types {
            observed.extend(unknowns_in(ty));
            let (parameters, result) = ty.split_function();
            let mut given = Vec::new();
            for (binder, part) in parameters.into_iter().chain([(result.value(), result)]) {
                let opened = part.open(&Term::variable(binder.clone(), part.sort().clone()));
                let claims = opened.conjuncts().iter().map(|conjunct| &conjunct.term);
                uses.extend(claims.clone().map(|term| (term.clone(), given.clone())));
                given.extend(claims.cloned());
            }
        }
        let observed = Some(Vec::from_iter(observed)).filter(|unknowns| !unknowns.is_empty())?;
        Some(Question { system: Arc::new(System { observed, ..System::clone(&system()) }), uses })
    }

    /// Empty if that takes longer than `patience`.
    pub(crate) fn answer(
        &self,
        checker: &Checker,
        db: &dyn Db,
        patience: Duration,
    ) -> Vec<Solution> {
        let start = Instant::now();
        let Some(outcome) = checker.ask(db, self.system.clone(), patience) else {
            return Vec::new();
        };
        let mut solutions = outcome.solutions.clone();
        // `false` is inferred for the elements of `[]`, and would only puzzle a reader.
        solutions.retain(|solution| !solution.predicate.is_false());
        for solution in &mut solutions {
            let conjuncts = solution.predicate.conjuncts().iter();
            solution.predicate =
                Term::and(conjuncts.filter(|conjunct| !is_accident(conjunct)).cloned());
        }
        let (system, claims) = self.redundancy(&solutions);
        let outcome = checker.ask(db, Arc::new(system), patience.saturating_sub(start.elapsed()));
        let Some(outcome) = outcome else { return solutions };
        let is_implied = |claim| {
            let id = claims
                .iter()
                .position(|listed| *listed == claim)
                .map(|position| ObligationId(position as u32));
            id.is_some_and(|id| outcome.failures.iter().all(|failure| failure.obligation != id))
        };
        for Solution { unknown, predicate, .. } in &mut solutions {
            let conjuncts = predicate.conjuncts().iter().enumerate();
            let news = conjuncts.filter(|(index, _)| !is_implied((*unknown, *index)));
            *predicate = Term::and(news.map(|(_, conjunct)| conjunct.clone()));
        }
        solutions
    }

    /// A system with a goal for each conjunct of a solution: that it follows from what is known
    /// where the unknown is declared, the parameters before it, and the conjuncts before it.
    fn redundancy(&self, solutions: &[Solution]) -> (System, Vec<(UnknownId, usize)>) {
        let (mut constraints, mut claims, mut variables) = (Vec::new(), Vec::new(), 0);
        for (term, given) in &self.uses {
            let Some((id, _)) = as_unknown(term) else { continue };
            let around = facts::at_declaration(&self.system.constraints, id);
            let known = around.iter().chain(given).flat_map(|fact| solved(solutions, fact));
            let known = Term::and(known.filter(|fact| !fact.has_unknowns()));
            let conjuncts = solved(solutions, term);
            let (mut block, mut renaming) = (Vec::new(), Substitution::default());
            for free in conjuncts.iter().chain([&known]).flat_map(Term::free_variables) {
                let Some(old) =
                    free.as_variable().filter(|variable| renaming.get(variable).is_none())
                else {
                    continue;
                };
                variables += 1;
                let new = Variable::new("", variables);
                block.push(Statement::Declare(new.clone(), free.sort().clone()));
                renaming.insert(old.clone(), Term::variable(new, free.sort().clone()));
            }
            block.push(Statement::Assume(renaming.apply(&known)));
            for (index, conjunct) in
                conjuncts.iter().map(|conjunct| renaming.apply(conjunct)).enumerate()
            {
                block.push(Statement::Require(conjunct.clone(), ObligationId(claims.len() as u32)));
                block.push(Statement::Assume(conjunct));
                claims.push((id, index));
            }
            constraints.push(Statement::Scope(block));
        }
        let (theory, real_sorts) = (self.system.theory.clone(), self.system.real_sorts.clone());
        (System { constraints, theory, real_sorts, ..System::default() }, claims)
    }
}

/// The conjuncts of a term that may be an unknown. An unknown without a solution has none.
pub(super) fn solved(solutions: &[Solution], term: &Term) -> Vec<Term> {
    let Some((id, operands)) = as_unknown(term) else { return term.conjuncts().to_vec() };
    let Some(solution) = solutions.iter().find(|solution| solution.unknown == id) else {
        return Vec::new();
    };
    let mut instance = Substitution::default();
    for (parameter, operand) in solution.parameters.iter().zip(operands) {
        instance.insert(parameter.clone(), operand.clone());
    }
    solution.predicate.conjuncts().iter().map(|conjunct| instance.apply(conjunct)).collect()
}

pub(crate) fn unknowns_in(ty: &RefinementType) -> BTreeSet<UnknownId> {
    let mut unknowns = BTreeSet::new();
    ty.for_each_term(&mut |term| unknowns.extend(as_unknown(term).map(|(id, _)| id)));
    unknowns
}

fn as_unknown(term: &Term) -> Option<(UnknownId, &[Term])> {
    match term.as_apply()? {
        (Operator::Unknown(id), operands) => Some((*id, operands)),
        _ => None,
    }
}

/// Whether it is like `v /= 7`, which is inferred only because the code has a `7` somewhere.
fn is_accident(conjunct: &Term) -> bool {
    matches!(conjunct.as_apply(), Some((Operator::NotEqual, [_, other]))
        if other.as_int().is_some_and(|number| *number != 0.into()))
}

//! Ties function values to what they compute, by ground equations in place of quantifiers.
//!
//! To the solver a function value is opaque, and applying one is an uninterpreted operation. Once
//! `f` is used as a value, each call `f x y` is equated with applying that value to `x` and `y`.
//! Each lambda is reduced at every argument that a function of its sort is applied to.

use indexmap::IndexSet;
use logic::{Callee, Digest, Operator, Sort, Term, TermKind};
use rustc_hash::FxBuildHasher;

/// Every collection only grows within a scope, so that a [`Mark`] can describe an earlier state.
#[derive(Default)]
pub(crate) struct Applications {
    assumptions: Vec<Term>,
    /// How many of the assumptions have been searched.
    searched: usize,
    seen: IndexSet<Digest, FxBuildHasher>,
    calls: Vec<Term>,
    used_as_values: IndexSet<Callee, FxBuildHasher>,
    lambdas: IndexSet<Term, FxBuildHasher>,
    /// Each argument of a function value, after the sort of that function.
    arguments: IndexSet<(Sort, Term), FxBuildHasher>,
    reductions: usize,
}

pub(crate) struct Mark {
    assumptions: usize,
    searched: usize,
    seen: usize,
    calls: usize,
    used_as_values: usize,
    lambdas: usize,
    arguments: usize,
    reductions: usize,
}

impl Applications {
    pub(crate) fn mark(&self) -> Mark {
        Mark {
            assumptions: self.assumptions.len(),
            searched: self.searched,
            seen: self.seen.len(),
            calls: self.calls.len(),
            used_as_values: self.used_as_values.len(),
            lambdas: self.lambdas.len(),
            arguments: self.arguments.len(),
            reductions: self.reductions,
        }
    }

    pub(crate) fn restore(&mut self, mark: Mark) {
        self.assumptions.truncate(mark.assumptions);
        self.searched = mark.searched;
        self.seen.truncate(mark.seen);
        self.calls.truncate(mark.calls);
        self.used_as_values.truncate(mark.used_as_values);
        self.lambdas.truncate(mark.lambdas);
        self.arguments.truncate(mark.arguments);
        self.reductions = mark.reductions;
    }

    /// Searching is put off, since most units have no function values.
    pub(crate) fn record(&mut self, assumption: &Term) {
        self.assumptions.push(assumption.clone());
    }

    /// The equations that the assumptions recorded since the last call give rise to.
    pub(crate) fn new_equations(&mut self) -> Vec<Term> {
        let mut equations = Vec::new();
        let mut pending = self.assumptions[self.searched..].to_vec();
        self.searched = self.assumptions.len();
        while let Some(term) = pending.pop() {
            if self.seen.insert(term.digest()) {
                pending.extend_from_slice(term.children());
                if !term.is_open() {
                    self.observe(&term, &mut equations);
                }
            }
        }
        equations
    }

    fn observe(&mut self, term: &Term, equations: &mut Vec<Term>) {
        match term.kind() {
            TermKind::Lambda(_) => self.add_lambda(term, equations),
            TermKind::Apply(Operator::Invoke, operands) => {
                if let [function, argument] = operands.as_slice() {
                    self.add_argument(function.sort(), argument, equations);
                }
            }
            TermKind::Apply(Operator::Call(callee), given) if given.len() < callee.arity => {
                self.add_function_value(callee, equations);
            }
            _ => self.add_call(term, equations),
        }
    }

    fn add_call(&mut self, term: &Term, equations: &mut Vec<Term>) {
        if let Some((callee, [_, ..])) = term.as_call() {
            self.calls.push(term.clone());
            if self.used_as_values.contains(callee) {
                equations.extend(link(term));
            }
        }
    }

    fn add_function_value(&mut self, callee: &Callee, equations: &mut Vec<Term>) {
        if self.used_as_values.insert(callee.clone()) {
            let calls_it =
                |call: &&Term| call.as_call().is_some_and(|(called, _)| called == callee);
            equations.extend(self.calls.iter().filter(calls_it).filter_map(link));
        }
    }

    fn add_lambda(&mut self, lambda: &Term, equations: &mut Vec<Term>) {
        if self.lambdas.insert(lambda.clone()) {
            let fitting = self.arguments.iter().filter(|(sort, _)| sort == lambda.sort());
            for (_, argument) in fitting.cloned().collect::<Vec<_>>() {
                self.reduce(lambda, &argument, equations);
            }
        }
    }

    fn add_argument(&mut self, function: &Sort, argument: &Term, equations: &mut Vec<Term>) {
        if self.arguments.insert((function.clone(), argument.clone())) {
            let fitting = self.lambdas.iter().filter(|lambda| lambda.sort() == function);
            for lambda in fitting.cloned().collect::<Vec<_>>() {
                self.reduce(&lambda, argument, equations);
            }
        }
    }

    fn reduce(&mut self, lambda: &Term, argument: &Term, equations: &mut Vec<Term>) {
        if self.reductions == limits::effort::LAMBDA_REDUCTIONS {
            return;
        }
        let Some(result) = lambda.invoke(argument) else { return };
        self.reductions += 1;
        let operands = vec![lambda.clone(), argument.clone()];
        let unreduced =
            Term::new(TermKind::Apply(Operator::Invoke, operands), result.sort().clone());
        equations.push(unreduced.equals(&result));
        // Arguments inside the result are not followed, as that need not end.
        match result.kind() {
            TermKind::Lambda(_) => self.add_lambda(&result, equations),
            _ => self.add_call(&result, equations),
        }
    }
}

/// `f x y` is the function value `f x` applied to `y`.
fn link(call: &Term) -> Option<Term> {
    let (callee, arguments) = call.as_call()?;
    let (last, leading) = arguments.split_last()?;
    let sort = Sort::function(last.sort().clone(), call.sort().clone());
    let operands = vec![Term::call(callee.clone(), leading.to_vec(), sort), last.clone()];
    Some(Term::new(TermKind::Apply(Operator::Invoke, operands), call.sort().clone()).equals(call))
}

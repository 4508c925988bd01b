//! What is known and what is in scope where a goal fails.
//!
//! Terms here are *expanded*: each variable that has a definition is replaced by it. So two ways
//! to write one value are one term.

use hir::{Db, Definition, Name, SourceFile, ValueId};
use horn::Failure;
use logic::{ObligationId, Statement, Substitution, Symbol, Term};
use refine::{Obligation, UnitConstraints};
use spec::LogicItem;

use super::attempt::Attempt;
use crate::{Diagnostic, Status};

pub(super) struct Context<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) module: SourceFile,
    pub(super) attempt: &'a Attempt<'a>,
    pub(super) error: &'a Diagnostic,
    pub(super) constraints: &'a UnitConstraints,
    pub(super) obligation: &'a Obligation,
    pub(super) goal: Term,
    /// Outermost first, without definitions.
    pub(super) facts: Vec<Term>,
    /// Innermost first.
    pub(super) locals: Vec<(Name, Term)>,
    pub(super) scope: Vec<(Name, Definition)>,
    /// Those of the enclosing top-level function.
    pub(super) parameters: &'a [Term],
    /// The solver's values.
    model: Vec<(Term, Term)>,
}

impl<'a> Context<'a> {
    pub(super) fn new(attempt: &'a Attempt<'a>) -> Option<Context<'a>> {
        let Attempt { analysis, module, error, .. } = *attempt;
        let db: &dyn Db = &analysis.db;
        let unproved = error.unproved.as_ref()?;
        let Failure { obligation: id, goal, values, .. } = &*unproved.failure;
        let constraints = refine::unit_constraints(db, unproved.unit);
        let obligation = constraints.obligation(*id);
        let function =
            constraints.functions.iter().find(|function| function.value == obligation.function)?;
        let path = Path::to(constraints, *id, &function.parameters)?;
        let scope = hir::names_in_scope(db, module, error.range.start());
        let local = |(name, definition): &(Name, Definition)| {
            let Definition::Local(..) = definition else { return None };
            let is_named =
                |term: &&Term| term.as_variable().is_some_and(|variable| variable.name == *name);
            Some((name.clone(), path.definitions.apply(path.variables.iter().rfind(is_named)?)))
        };
        let expand = |term| path.definitions.apply(term);
        Some(Context {
            db,
            module,
            attempt,
            error,
            constraints,
            obligation,
            goal: expand(goal),
            locals: scope.iter().filter_map(local).collect(),
            model: values.iter().map(|(term, value)| (expand(term), value.clone())).collect(),
            facts: path.facts,
            scope,
            parameters: &function.parameters,
        })
    }

    pub(super) fn function(&self) -> ValueId {
        self.obligation.function
    }

    pub(super) fn source(&self) -> &'a str {
        self.module.text(self.db)
    }

    /// Assuming a claim that the solver's counterexample satisfies cannot remove the error.
    pub(super) fn holds_in_model(&self, claim: &Term) -> bool {
        let value = |term: &Term| self.model.iter().find(|(modelled, _)| modelled == term);
        replace(claim, &|term| value(term).map(|(_, value)| value.clone())).is_true()
    }

    /// Whether the value is of this module, and has an error or went unchecked.
    pub(super) fn is_unproved(&self, value: ValueId) -> bool {
        let mut namesakes = self
            .attempt
            .report
            .functions
            .iter()
            .filter(|function| function.name == *value.name(self.db));
        value.file(self.db) == self.module
            && namesakes
                .any(|function| matches!(function.status, Status::Failed | Status::Unchecked))
    }

    /// The function of this module that a symbol stands for, if it is sound to rely on it.
    pub(super) fn proved_function(&self, symbol: &Symbol) -> Option<ValueId> {
        let LogicItem::Value(value) = spec::item_of(self.db, self.module, symbol)? else {
            return None;
        };
        let is_usable = value.file(self.db) == self.module && !self.is_unproved(value);
        (is_usable && value.kind(self.db) == hir::ValueKind::Function).then_some(value)
    }

    /// The saturated calls in the goal, outermost first, and then those in the nearest facts.
    pub(super) fn calls(&self) -> Vec<Term> {
        let mut calls = indexmap::IndexSet::new();
        for term in [&self.goal].into_iter().chain(self.facts.iter().rev()) {
            term.walk(&mut |part| {
                if part.as_call().is_some_and(|(callee, given)| given.len() == callee.arity) {
                    calls.insert(part.clone());
                }
                true
            });
        }
        calls.into_iter().filter(|call| !call.is_open()).collect()
    }
}

/// Replaces the outermost subterms for which `rule` has a replacement.
pub(super) fn replace(term: &Term, rule: &dyn Fn(&Term) -> Option<Term>) -> Term {
    type Done = rustc_hash::FxHashMap<Term, Term>;
    fn visit(term: &Term, rule: &dyn Fn(&Term) -> Option<Term>, done: &mut Done) -> Term {
        if let Some(result) = done.get(term) {
            return result.clone();
        }
        let result =
            rule(term).unwrap_or_else(|| term.map_children(|child| visit(child, rule, done)));
        done.insert(term.clone(), result.clone());
        result
    }
    visit(term, rule, &mut Done::default())
}

pub(super) fn contains(term: &Term, is_sought: &dyn Fn(&Term) -> bool) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= is_sought(part);
        !found
    });
    found
}

/// The statements that are in force at a goal.
#[derive(Default)]
struct Path {
    variables: Vec<Term>,
    definitions: Substitution,
    facts: Vec<Term>,
}

impl Path {
    fn to(constraints: &UnitConstraints, goal: ObligationId, parameters: &[Term]) -> Option<Path> {
        let statements = constraints.in_force_at(goal)?;
        let (mut path, mut undefined) = (Path::default(), None);
        for statement in statements {
            match statement {
                Statement::Declare(variable, sort) => {
                    let term = Term::variable(variable.clone(), sort.clone());
                    if let Some(call) = constraints.call_behind(variable) {
                        path.definitions.insert(variable.clone(), path.definitions.apply(call));
                    }
                    undefined = (!variable.is_anonymous() && !parameters.contains(&term))
                        .then_some(variable);
                    path.variables.push(term);
                }
                Statement::Assume(fact) => path.assume(fact, undefined.take()),
                _ => {}
            }
        }
        Some(path)
    }

    /// An equation that directly follows its variable's declaration is a definition.
    fn assume(&mut self, fact: &Term, just_declared: Option<&logic::Variable>) {
        let (guard, claim) = match fact.as_apply() {
            Some((logic::Operator::Implies, [guard, claim])) => (Some(guard), claim),
            _ => (None, fact),
        };
        if let Some((variable, (left, right))) = just_declared.zip(claim.as_equality())
            && left.as_variable() == Some(variable)
            && !right.mentions(variable)
        {
            return self.definitions.insert(variable.clone(), self.definitions.apply(right));
        }
        let is_known = |test: &Term| self.facts.contains(&self.definitions.apply(test));
        let is_passed = guard.is_some_and(|guard| guard.conjuncts().iter().all(is_known));
        let fact = self.definitions.apply(if is_passed { claim } else { fact });
        let usable = fact
            .conjuncts()
            .iter()
            .filter(|conjunct| !conjunct.has_unknowns() && !conjunct.is_true());
        self.facts.extend(usable.cloned());
    }
}

//! Keeps the facts about a hidden type from the unknowns that outlive it.
//!
//! A match on an existential, or an argument of higher rank, runs at another type each time, but the
//! logic has one symbol for `width @t`. Given `f (Some (_ :: t)) = width @t`, the inferred result
//! `v = width @t` would make all calls of `f` equal. The same goes for a hidden abstract refinement.
//!
//! So such a fact stands under a Boolean variable, which goals assume and flows do not. To an
//! unknown that is declared earlier, the variable is arbitrary and the fact says nothing.

use hir::{Db, SourceFile};
use indexmap::IndexSet;
use logic::{Block, Callee, Definition, Head, Operator, Sort, Statement, Term, Variable};
use rustc_hash::FxHashSet;
use spec::LogicItem;

use crate::builder::Builder;

pub(crate) fn confine(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    constraints: Block,
) -> Block {
    if builder.hidden().is_empty() {
        return constraints;
    }
    Confinement { db, module, builder, guards: Vec::new() }.block(&constraints)
}

struct Confinement<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    builder: &'a mut Builder,
    /// The hidden variables that the enclosing blocks have mentioned, each with its guard.
    guards: Vec<(Variable, Term)>,
}

impl Confinement<'_> {
    fn block(&mut self, block: &[Statement]) -> Block {
        let (outer, mut confined) = (self.guards.len(), Block::new());
        for (position, statement) in block.iter().enumerate() {
            let rest = &block[position..];
            let statement = match statement {
                Statement::Declare(..) | Statement::Infer(_) => statement.clone(),
                Statement::Scope(inner) => Statement::Scope(self.block(inner)),
                Statement::Assume(fact) => {
                    let guarded = |part| self.guard(part, rest, &mut confined).implies(part);
                    Statement::Assume(Term::and(fact.conjuncts().iter().map(guarded)))
                }
                Statement::Flow(flow) => Statement::Flow(self.flow(flow, rest, &mut confined)),
                Statement::Require(..) => {
                    match Term::and(self.guards.iter().map(|(_, guard)| guard.clone())) {
                        all if all.is_true() => statement.clone(),
                        all => Statement::Scope(vec![Statement::Assume(all), statement.clone()]),
                    }
                }
            };
            confined.push(statement);
        }
        self.guards.truncate(outer);
        confined
    }

    /// The flow, with a variable for each operand that depends on something hidden.
    fn flow(&mut self, flow: &Term, rest: &[Statement], confined: &mut Block) -> Term {
        let Some((unknown, operands)) = flow.as_apply() else { return flow.clone() };
        let named = |operand: &Term| {
            let guard = self.guard(operand, rest, confined);
            if guard.is_true() {
                return operand.clone();
            }
            let name = self.declare(operand.sort(), confined);
            confined.push(Statement::Assume(guard.implies(&name.equals(operand))));
            name
        };
        Term::apply(unknown.clone(), operands.iter().map(named).collect(), Sort::bool())
    }

    /// The condition for speaking of the term. A hidden variable gets its guard at its first
    /// mention, and needs none if nothing flows out of the `rest` of that block.
    fn guard(&mut self, term: &Term, rest: &[Statement], confined: &mut Block) -> Term {
        let hidden = self.hidden_in(term);
        let guard_of = |hidden: Variable| {
            if let Some((_, guard)) = self.guards.iter().find(|(other, _)| *other == hidden) {
                return guard.clone();
            }
            let guard = match flows_out(rest, &mut FxHashSet::default()) {
                true => self.declare(&Sort::bool(), confined),
                false => Term::bool(true),
            };
            self.guards.push((hidden, guard.clone()));
            guard
        };
        Term::and(hidden.into_iter().map(guard_of))
    }

    fn declare(&mut self, sort: &Sort, confined: &mut Block) -> Term {
        let variable = self.builder.fresh_variable("");
        confined.push(Statement::Declare(variable.clone(), sort.clone()));
        Term::variable(variable, sort.clone())
    }

    /// The hidden variables that the meaning of the term depends on.
    fn hidden_in(&self, term: &Term) -> IndexSet<Variable> {
        let (hidden, mut found) = (self.builder.hidden(), IndexSet::new());
        term.walk(&mut |part| {
            match part.as_apply() {
                Some((Operator::Predicate(name), _)) => found.extend(hidden.get(name).cloned()),
                Some((Operator::Call(callee), _)) => {
                    let mut note = |sort: &Sort| {
                        if let Head::Variable(name) = sort.head()
                            && hidden.contains(name)
                            && !is_parametric(self.db, self.module, callee)
                        {
                            found.insert(name.clone());
                        }
                    };
                    callee.sorts.iter().for_each(|sort| sort.walk(&mut note));
                }
                _ => {}
            }
            true
        });
        found
    }
}

/// Whether the statements flow into an unknown that they do not declare.
fn flows_out(statements: &[Statement], declared: &mut FxHashSet<logic::UnknownId>) -> bool {
    statements.iter().any(|statement| match statement {
        Statement::Infer(unknown) => {
            declared.insert(unknown.id);
            false
        }
        Statement::Flow(flow) => {
            !matches!(flow.as_apply(), Some((Operator::Unknown(id), _)) if declared.contains(id))
        }
        Statement::Scope(inner) => flows_out(inner, declared),
        Statement::Declare(..) | Statement::Assume(_) | Statement::Require(..) => false,
    })
}

/// Whether the function does the same at every type, as `len` does. The library's inline functions,
/// such as `==`, stand for operators of the logic.
fn is_parametric(db: &dyn Db, module: SourceFile, callee: &Callee) -> bool {
    let Some(function) = spec::function(db, module, &callee.name) else { return false };
    match spec::item_of(db, module, &callee.name) {
        Some(LogicItem::Value(value)) => {
            types::value_type(db, value).split_forall().1.is_empty()
                || (value.file(db).is_trusted(db)
                    && matches!(function.definition, Definition::Inline(_)))
        }
        Some(LogicItem::Measure(id)) => {
            id.file(db).is_trusted(db) || function.definition != Definition::Uninterpreted
        }
        _ => false,
    }
}

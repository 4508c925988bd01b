//! Where the equation of a reflected function or a measure may be used.
//!
//! A metric shows that a function ends on the arguments that meet its precondition. On others it
//! may loop, and an equation such as `f n = 1 + f n` would prove anything.

use std::sync::Arc;

use hir::{Db, SourceFile, ValueId};
use logic::{Axiom, Definition, Operator, Substitution, Term, Theory, Unfolding};
use rustc_hash::FxHashSet;
use spec::{LogicItem, RefinementType, Shape};

use super::arithmetic::expand;
use super::countdown::countdown_domain;
use super::{Member, Name, is_structural};
use crate::groups::recursive_group;

/// Puts each such equation under its precondition, and returns the preconditions.
pub(crate) fn restrict_to_domains(
    db: &dyn Db,
    module: SourceFile,
    theory: &mut Theory,
) -> Vec<Term> {
    let mut domains = Vec::new();
    for (name, function) in &mut theory.functions {
        let Some(LogicItem::Value(value)) = spec::item_of(db, module, name) else { continue };
        let has_equations = match function.definition {
            Definition::Measure(_) => !value.file(db).is_trusted(db),
            Definition::Reflected(_) => true,
            Definition::Uninterpreted | Definition::Inline(_) => false,
        };
        if !has_equations || ends_everywhere(db, value) {
            continue;
        }
        match &mut Arc::make_mut(function).definition {
            Definition::Reflected(Unfolding { call, body }) => {
                let mut domain = domain(db, value, call, body);
                if calls_only_itself(db, module, value, body)
                    && let Some(counted) = countdown_domain(call, &expand(db, module, body))
                {
                    domain = Term::or([counted, domain]);
                }
                *body = Term::if_then_else(domain.clone(), body.clone(), call.clone());
                domains.push(domain);
            }
            Definition::Measure(equations) => {
                for Axiom { call, fact } in equations {
                    let domain = domain(db, value, call, fact);
                    *fact = domain.implies(fact);
                    domains.push(domain);
                }
            }
            Definition::Uninterpreted | Definition::Inline(_) => {}
        }
    }
    domains.retain(|domain| !domain.is_true());
    domains
}

/// Whether all of the function's recursion is in sight in `body`.
fn calls_only_itself(db: &dyn Db, module: SourceFile, value: ValueId, body: &Term) -> bool {
    let mut calls_local = false;
    body.walk(&mut |part| {
        calls_local |= matches!(part.as_apply(), Some((Operator::Call(callee), _))
            if matches!(spec::item_of(db, module, &callee.name), Some(LogicItem::Local(..))));
        !calls_local
    });
    value.kind(db) == hir::ValueKind::Function
        && !calls_local
        && recursive_group(db, value).is_some_and(|group| *group == [value])
}

/// What the function's type says of the operands of `call`, and of the parts of them that `body`
/// looks at: the proof of termination may have used that the head of a `[Nat]` is not negative.
pub(crate) fn domain(db: &dyn Db, value: ValueId, call: &Term, body: &Term) -> Term {
    let module = value.file(db);
    let mut ty = &spec::signature(db, module, value).ty;
    while let Shape::Forall { body, bounds, .. } = ty.shape() {
        // A bound can give an abstract refinement any meaning, so the domain is unknown, and is
        // taken to be empty.
        if !bounds.is_empty() {
            return Term::bool(false);
        }
        ty = body;
    }
    let mut seen = FxHashSet::default();
    body.walk(&mut |part| {
        seen.insert(part.clone());
        true
    });
    let mut parts = Parts { db, module, value, seen, conditions: Vec::new() };
    let mut arguments = Substitution::default();
    for ((binder, parameter), operand) in ty.split_function().0.into_iter().zip(call.children()) {
        parts.add(operand, &parameter.substitute(&arguments), &Term::bool(true));
        arguments.insert(binder.clone(), operand.clone());
    }
    Term::and(parts.conditions)
}

struct Parts<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    value: ValueId,
    /// The subterms of the body.
    seen: FxHashSet<Term>,
    conditions: Vec<Term>,
}

impl Parts<'_> {
    /// Notes that `term` has the type, provided that `guard` holds.
    fn add(&mut self, term: &Term, ty: &RefinementType, guard: &Term) {
        let (db, module) = (self.db, self.module);
        let invariants = spec::invariants_at(db, module, ty);
        let checked = invariants.iter().filter(|(_, invariant)| invariant.is_checked);
        let ty = checked.fold(ty.clone(), |ty, (invariant, _)| ty.meet(invariant)).open(term);
        self.conditions.push(guard.implies(&concrete(&ty)));
        if ty.sort().is_number() {
            self.conditions.push(guard.implies(&spec::is_value_of(db, module, &ty, term)));
        } else if self.is_handed_on(term) {
            // The callee's type may reveal the refinements of the parts, as `head` does for a
            // `[Nat]`. No term can state those, so the domain is taken to be empty.
            let inside = match ty.shape().children().any(is_concrete) {
                true => Term::bool(false),
                false => spec::is_value_of(db, module, &ty, term),
            };
            self.conditions.push(guard.implies(&inside));
        }
        match ty.shape() {
            Shape::Data { constructor: id, .. } => {
                for &constructor in &types::data_info(db, *id).constructors {
                    self.add_fields(term, &ty.with_conjuncts(Vec::new()), constructor, guard);
                }
            }
            Shape::Function { binder, parameter, result } => {
                let is_call = |call: &&Term| {
                    !call.is_open()
                        && matches!(call.as_apply(), Some((Operator::Invoke, [function, _])) if function == term)
                };
                let mut calls: Vec<Term> = self.seen.iter().filter(is_call).cloned().collect();
                calls.sort_by_key(Term::digest);
                for call in calls {
                    let argument = &call.children()[1];
                    let guard = Term::and([guard.clone(), concrete(&parameter.open(argument))]);
                    self.add(&call, &result.substitute_one(binder, argument), &guard);
                }
            }
            _ => {}
        }
    }

    /// Whether the body gives the term to another function, whose result may show a part of it.
    fn is_handed_on(&self, term: &Term) -> bool {
        fn holds(operand: &Term, term: &Term) -> bool {
            operand == term
                || matches!(operand.as_apply(), Some((Operator::Construct(_), fields)) if fields.iter().any(|field| holds(field, term)))
        }
        let db = self.db;
        let may_reveal = |name| match spec::item_of(db, self.module, name) {
            Some(LogicItem::Value(callee)) => {
                let (parameters, result) =
                    spec::signature(db, self.module, callee).ty.split_function();
                let is_generic = !result.erase().free_variables().is_empty();
                // A higher-order callee, such as `any`, passes the elements to its function
                // argument.
                let calls_back = parameters.iter().any(|(_, ty)| ty.sort().as_function().is_some());
                callee != self.value
                    && (is_generic
                        || calls_back
                        || (!callee.file(db).is_trusted(db) && !result.is_trivial()))
            }
            Some(LogicItem::Local(..)) => true,
            _ => false,
        };
        self.seen.iter().filter_map(Term::as_call).any(|(callee, operands)| {
            operands.iter().any(|operand| holds(operand, term)) && may_reveal(&callee.name)
        })
    }

    fn add_fields(
        &mut self,
        term: &Term,
        ty: &RefinementType,
        constructor: hir::ConstructorId,
        guard: &Term,
    ) {
        let db = self.db;
        let guard = Term::and([guard.clone(), spec::test(db, constructor, term)]);
        let mut rest =
            spec::open_constructor(db, self.module, constructor, ty, &|_| None, &mut Clone::clone)
                .ty;
        for index in 0..types::constructor_info(db, constructor).fields.len() {
            let Shape::Function { binder, parameter, result } = rest.shape().clone() else {
                return;
            };
            let field = spec::select(db, constructor, index, term, parameter.sort().clone());
            if self.seen.contains(&field) && !guard.is_false() {
                self.add(&field, &parameter, &guard);
            }
            rest = result.substitute_one(&binder, &field);
        }
    }
}

fn is_concrete(ty: &RefinementType) -> bool {
    !concrete(ty).is_true() || ty.shape().children().any(is_concrete)
}

/// The conjuncts that do not depend on the choice of an abstract refinement.
fn concrete(ty: &RefinementType) -> Term {
    let is_abstract = |conjunct: &&Term| {
        let mut found = false;
        conjunct.walk(&mut |part| {
            found |= matches!(part.as_apply(), Some((Operator::Predicate(_), _)));
            !found
        });
        found
    };
    Term::and(ty.refinement().conjuncts().iter().filter(|conjunct| !is_abstract(conjunct)).cloned())
}

/// Whether the function ends on all arguments, by their structure alone.
#[salsa::tracked(returns(copy))]
pub(crate) fn ends_everywhere(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    recursive_group(db, value).is_none_or(|group| {
        let member = |&function| {
            types::body(db, function).map(|body| Member {
                name: Name::Global(function),
                body,
                value: body.root,
            })
        };
        is_structural(db, module, &group.iter().filter_map(member).collect::<Vec<_>>())
    })
}

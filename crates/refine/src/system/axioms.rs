//! The facts that a unit gets without asking: the equations and postconditions of the functions
//! that it mentions, and rewrite rules. Each has a warrant, or is withheld.

use std::sync::Arc;

use hir::{Db, KnownClass, SourceFile, ValueId};
use logic::{Definition, Operator, Rewrite, Term, Theory};
use spec::LogicItem;

use crate::Warrant;
use crate::divergence::{divergence, may_throw};
use crate::termination::{ends_everywhere, is_looping_measure, may_loop_through_class};

pub(crate) struct Axioms<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    admits: &'a dyn Fn(&Warrant) -> bool,
    /// Whether the unit uses the project's functions at numbers that wrap.
    has_wrapping: bool,
    warrants: Vec<Warrant>,
}

impl<'a> Axioms<'a> {
    pub(crate) fn new(
        db: &'a dyn Db,
        module: SourceFile,
        terms: &[Term],
        admits: &'a dyn Fn(&Warrant) -> bool,
    ) -> Self {
        let mut has_wrapping = false;
        for term in terms {
            term.walk(&mut |part| {
                if let Some((Operator::Call(callee), _)) = part.as_apply() {
                    callee.sorts.iter().for_each(|sort| {
                        sort.walk(&mut |part| has_wrapping |= spec::wraps(db, module, part))
                    });
                }
                !has_wrapping
            });
        }
        Axioms { db, module, admits, has_wrapping, warrants: Vec::new() }
    }

    pub(crate) fn rewrites(&mut self, members: &[ValueId]) -> Vec<Rewrite> {
        let (db, module) = (self.db, self.module);
        let chosen = members.iter().flat_map(|member| &spec::flags(db, *member).rewrite_with);
        let mut rules = Vec::new();
        for &lemma in chosen.chain(spec::global_rewrites(db, module)) {
            if self.has_proof(lemma) && self.admit(Warrant::Rewrite(lemma)) {
                rules.extend(spec::rewrite_rules(db, module, lemma));
            }
        }
        rules
    }

    pub(crate) fn restrict(&mut self, theory: &mut Theory) {
        let db = self.db;
        theory.equations.retain(|name, _| {
            spec::item_of(db, self.module, name)
                .is_some_and(|item| self.admit(Warrant::Equation(item)))
        });
        for (name, function) in &mut theory.functions {
            let Some(item) = spec::item_of(db, self.module, name) else { continue };
            let value = match item {
                LogicItem::Value(value) if value.has_body(db) && !value.file(db).is_trusted(db) => {
                    Some(value)
                }
                _ => None,
            };
            let ends =
                || value.is_none_or(|value| ends_everywhere(db, value) || self.holds_here(value));
            if function.definition != Definition::Uninterpreted
                && !(ends() && self.admit(Warrant::Equation(item.clone())))
            {
                Arc::make_mut(function).definition = Definition::Uninterpreted;
            }
            let is_proved = || value.is_none_or(|value| self.has_proof(value));
            let is_kept = function.postconditions.is_empty()
                || (is_proved() && self.admit(Warrant::Postcondition(item)));
            if !is_kept {
                Arc::make_mut(function).postconditions.clear();
            }
        }
    }

    pub(crate) fn into_warrants(self) -> Vec<Warrant> {
        self.warrants
    }

    fn admit(&mut self, warrant: Warrant) -> bool {
        let is_admitted = (self.admits)(&warrant);
        self.warrants.extend(is_admitted.then_some(warrant));
        is_admitted
    }

    /// Whether the value's postcondition may be an axiom, which holds also of calls that the code
    /// never makes. It may not if a call can throw or diverge, as such a call proves `false`.
    fn has_proof(&self, value: ValueId) -> bool {
        self.holds_here(value)
            && !divergence(self.db, value).may_diverge
            && !may_throw(self.db, value)
    }

    /// Whether the value's obligations are met, at the types of this unit. Generic arithmetic is
    /// proved over exact numbers.
    fn holds_here(&self, value: ValueId) -> bool {
        let (variables, context, _) = types::value_type(self.db, value).split_forall();
        let is_number = |variable| spec::has_class(self.db, context, variable, KnownClass::Num);
        let may_wrap = self.has_wrapping && variables.iter().any(is_number);
        !may_wrap && !spec::flags(self.db, value).fail
    }
}

/// Whether this is the equation of a function that is known not to end, such as `repeat`, or of a
/// method whose end is not checked. With lengths in the logic, `repeat x = x : repeat x` would prove
/// anything.
pub(crate) fn is_endless_equation(db: &dyn Db, module: SourceFile, warrant: &Warrant) -> bool {
    fn always_calls(body: &Term, name: &logic::Symbol) -> bool {
        match body.as_apply() {
            Some((Operator::IfThenElse, [_, then, otherwise])) => {
                always_calls(then, name) && always_calls(otherwise, name)
            }
            _ => {
                body.as_call().is_some_and(|(callee, _)| callee.name == *name)
                    || (body.as_apply().is_some()
                        && body.children().iter().any(|part| always_calls(part, name)))
            }
        }
    }
    let Warrant::Equation(LogicItem::Value(value)) = *warrant else { return false };
    let (is_lazy, name) = (spec::flags(db, value).lazy, spec::value_symbol(db, value));
    if value.file(db).is_trusted(db) {
        return is_lazy;
    }
    if is_looping_measure(db, value) {
        return true;
    }
    if !is_lazy && hir::options(db, value.file(db)).termination && may_loop_through_class(db, value)
    {
        return true;
    }
    (is_lazy || !hir::options(db, value.file(db)).termination)
        && spec::function(db, module, &name).is_some_and(|function| {
            // `climb n = climb (n + 1)` is consistent, as any constant function meets it.
            let is_tail_call =
                |body: &Term| body.as_call().is_some_and(|(callee, _)| callee.name == name);
            matches!(&function.definition, Definition::Reflected(unfolding)
                if always_calls(&unfolding.body, &name)
                    && !is_tail_call(&unfolding.body)
                    && !(returns_stream(db, value) && is_guarded(&unfolding.body, &name)))
        })
}

/// Whether the result's type has endless values only. The logic then has no induction over it.
fn returns_stream(db: &dyn Db, value: ValueId) -> bool {
    let result = types::value_type(db, value).split_forall().2.split_function().1;
    result.as_data().is_some_and(|(id, _)| !spec::has_finite_values(db, id))
}

/// Whether each recursive call is a field of the constructor that is returned, as in
/// `from n = n :> from (n + 1)`. Such an equation has a solution among the streams.
fn is_guarded(body: &Term, name: &logic::Symbol) -> bool {
    let is_call = |term: &Term| term.as_call().is_some_and(|(callee, _)| callee.name == *name);
    let is_free_of_calls = |term: &Term| {
        let mut is_free = true;
        term.walk(&mut |part| {
            is_free &= !is_call(part);
            is_free
        });
        is_free
    };
    match body.as_apply() {
        Some((Operator::IfThenElse, [condition, then, otherwise])) => {
            is_free_of_calls(condition) && is_guarded(then, name) && is_guarded(otherwise, name)
        }
        Some((Operator::Construct(_), fields)) => fields.iter().all(|field| match is_call(field) {
            true => field.children().iter().all(is_free_of_calls),
            false => is_guarded(field, name),
        }),
        _ => is_free_of_calls(body),
    }
}

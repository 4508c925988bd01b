//! The facts that a unit gets without asking: the equations and postconditions of the functions
//! that it mentions, and rewrite rules. Each has a warrant, or is withheld.

use std::sync::Arc;

use hir::{Db, KnownClass, SourceFile, ValueId};
use logic::{Definition, Operator, Rewrite, Term, Theory};
use spec::LogicItem;

use crate::Warrant;
use crate::divergence::{divergence, may_throw};
use crate::termination::ends_everywhere;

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

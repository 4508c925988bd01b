//! A local loop is checked under what is known wherever it is entered.
//!
//! Its body stands before the guards that lead to it, so unknowns carry their facts there.

use hir::{Db, KnownValue};
use logic::{Operator, Sort, Term};
use spec::{RefinementType, Shape};
use types::{Body, ExprId, ExprKind, LocalId};

use super::learning::of_each;
use crate::builder::{Learned, Slot};
use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::state::definitions::DefinitionId;
use crate::generate::state::entries::Entry;
use crate::generate::state::locals::Bound;
use crate::generate::typing::template::Extent;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::parametricity::is_covariant;
use crate::{Reason, Warrant};

impl Generator<'_> {
    pub(crate) fn declare_entry(&mut self, group: &[DefinitionId], unknowns: Slot) {
        let db = self.db;
        let tested = tested_locals(db, self.frame.body).into_iter().filter_map(|local| {
            let ty = match self.locals.get(&self.frame, local)? {
                Bound::Value(value) => value.ty.clone(),
                Bound::Postponed(_) => self.frame.trivial(&self.frame.body[local].ty),
                _ => return None,
            };
            is_covariant(db, self.module, &ty).then_some((local, ty))
        });
        let tested: Vec<_> = tested.collect();
        let (steps, entry) = self.capture(|this| {
            let conditions = Term::apply(
                Operator::Unknown(this.builder.infer(Vec::new())),
                Vec::new(),
                Sort::bool(),
            );
            let with_template = |(local, ty): (LocalId, RefinementType)| {
                let Shape::Data { arguments, .. } = ty.shape() else { return None };
                let element = this.template(&arguments.last()?.unrefined_shape(), Extent::Top);
                let template =
                    of_each(db, this.module, &ty, |term| element.open(term).refinement());
                Some((local, template))
            };
            Entry { conditions, containers: tested.into_iter().filter_map(with_template).collect() }
        });
        self.builder.fill(unknowns, steps);
        self.entries.add(group, entry);
    }

    /// Notes a use of a local definition. A use from outside its recursive group is an entry to the
    /// loop, so what is known here flows into the loop's unknowns.
    pub(crate) fn enter(&mut self, id: DefinitionId) {
        let Some(entry) = self.entries.of_closed(id) else { return };
        let code = self.definitions.source(id).value;
        self.demand_within(code, true);
        self.builder.flow(entry.conditions.clone());
        let blame = Blame::new(self.frame.body[code].location, Reason::Argument(None));
        for (local, template) in &entry.containers {
            let container = match self.locals.evaluated(&self.frame, *local) {
                // The body has the local's own type already. Only what this path has learned is new.
                Some(Value { term, ty, .. }) => self.recall(Value::new(term, ty.unrefined_shape())),
                None => self.declare("", &template.unrefined_shape()),
            };
            self.subtype(&container, template, &blame);
        }
    }

    /// Assumes what holds at every entry, at the start of a definition's body.
    pub(crate) fn assume_entered(&mut self, id: DefinitionId) {
        let Some(entry) = self.entries.of(id) else { return };
        self.builder.assume(entry.conditions.clone(), Warrant::Path);
        for (local, ty) in &entry.containers {
            let code = self.definitions.source(id).value;
            if let Some(Bound::Postponed(postponed)) = self.locals.get(&self.frame, *local)
                && mentions(self.frame.body, code, *local)
            {
                self.bind_postponed(postponed.binding);
            }
            let Some(container) = self.locals.evaluated(&self.frame, *local) else { continue };
            let term = self.knowledge.original(&container.term).clone();
            self.builder.learn(Learned { term, ty: ty.clone(), is_lasting: false });
        }
        self.entries.open(entry);
    }
}

fn mentions(body: &Body, expr: ExprId, local: LocalId) -> bool {
    let mut found = body[expr].kind == ExprKind::Local(local);
    body.for_each_child(expr, |child| found = found || mentions(body, child, local));
    found
}

fn tested_locals(db: &dyn Db, body: &Body) -> indexmap::IndexSet<LocalId> {
    use KnownValue::{All, Any, Elem, NotElem};
    let calls = body.exprs.iter().map(|(expr, _)| Spine::of(body, expr));
    let tests = calls.filter(|spine| {
        spine.arguments.len() == 2
            && matches!(spine.known_head(db, body), Some(All | Any | Elem | NotElem))
    });
    tests
        .filter_map(|spine| match body[spine.arguments[1]].kind {
            ExprKind::Local(local) => Some(local),
            _ => None,
        })
        .collect()
}

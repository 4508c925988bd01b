//! A local loop is checked under what is known wherever it is entered.
//!
//! Its body stands before the guards that lead to it, so unknowns carry their facts there.

use std::rc::Rc;

use hir::KnownValue;
use logic::{Operator, Sort, Term};
use spec::{RefinementType, Shape};
use types::{Body, ExprId, ExprKind, LocalId};

use crate::builder::{Learned, Slot};
use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::typing::binding::Bound;
use crate::generate::typing::definition::DefinitionId;
use crate::generate::typing::refinements::Value;
use crate::obligation::Blame;
use crate::parametricity::is_covariant;
use crate::{Reason, Warrant};

pub(crate) struct Entry {
    /// An unknown for the conditions of the paths.
    conditions: Term,
    /// The containers in scope whose elements some guard tests, each with a template.
    containers: Vec<(LocalId, RefinementType)>,
}

impl Generator<'_> {
    pub(crate) fn declare_entry(&mut self, group: &[DefinitionId], unknowns: Slot) {
        let (db, owner) = (self.db, self.frame.owner);
        let tested = tested_locals(db, self.frame.body).into_iter().filter_map(|local| {
            let ty = match self.locals.get(&(owner, local))? {
                Bound::Value(value) => value.ty.clone(),
                Bound::Postponed(_) => self.trivial(&self.frame.body[local].ty),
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
                let element = this.template(
                    &arguments.last()?.unrefined_shape(),
                    crate::generate::typing::template::Extent::Top,
                );
                let template = this.of_each(&ty, |term| element.open(term).refinement());
                Some((local, template))
            };
            Rc::new(Entry {
                conditions,
                containers: tested.into_iter().filter_map(with_template).collect(),
            })
        });
        self.builder.fill(unknowns, steps);
        group.iter().for_each(|id| self.definitions[id.0].entry = Some(entry.clone()));
    }

    /// Notes a use of a local definition. One from outside its group sets up a loop, whose invariant
    /// may rest on any binding that the loop mentions.
    pub(crate) fn enter(&mut self, id: DefinitionId) {
        let is_outside =
            |entry: &Rc<Entry>| !self.entered.iter().any(|open| Rc::ptr_eq(open, entry));
        let Some(entry) = self.definitions[id.0].entry.clone().filter(is_outside) else { return };
        let code = self.definitions[id.0].source.value;
        self.demand_within(code, true);
        self.builder.flow(entry.conditions.clone());
        let blame = Blame::new(self.frame.body[code].location, Reason::Argument(None));
        for (local, template) in &entry.containers {
            let container = match self.evaluated(*local) {
                Some(container) => self.recall(container),
                None => self.declare("", &template.unrefined_shape()),
            };
            self.subtype(&container, template, &blame);
        }
    }

    /// Starts the body of a definition.
    pub(crate) fn assume_entered(&mut self, id: DefinitionId) {
        let Some(entry) = self.definitions[id.0].entry.clone() else { return };
        self.builder.assume(entry.conditions.clone(), Warrant::Path);
        for (local, ty) in &entry.containers {
            let code = self.definitions[id.0].source.value;
            if let Some(Bound::Postponed(postponed)) = self.locals.get(&(self.frame.owner, *local))
                && mentions(self.frame.body, code, *local)
            {
                self.bind_postponed(postponed.binding);
            }
            let Some(container) = self.evaluated(*local) else { continue };
            let term = self.aliases.original(&container.term).clone();
            self.builder.learn(Learned { term, ty: ty.clone(), is_lasting: false });
        }
        self.entered.push(entry);
    }

    /// The value of a local that is bound on this path, and is known to return.
    fn evaluated(&self, local: LocalId) -> Option<Value> {
        match self.locals.get(&(self.frame.owner, local))? {
            Bound::Value(value) if value.is_total() => Some(value.clone()),
            _ => None,
        }
    }
}

fn mentions(body: &Body, expr: ExprId, local: LocalId) -> bool {
    let mut found = body[expr].kind == ExprKind::Local(local);
    body.for_each_child(expr, |child| found = found || mentions(body, child, local));
    found
}

fn tested_locals(db: &dyn hir::Db, body: &Body) -> indexmap::IndexSet<LocalId> {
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

//! A fold is a loop, whose invariant may speak of the elements that it has seen.
//!
//! So the accumulator's refinement is indexed by a list of those. With one refinement for every step,
//! `foldr insert Empty xs` could not be shown to have as many elements as `xs`.

use hir::{BuiltinType, ConstructorId, KnownMeasure, KnownValue};
use logic::Term;
use spec::{RefinementType, Shape};
use types::TypeVariable;

use super::containers::as_container;
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Premise};
use crate::generate::fresh::with_fresh_variables;
use crate::generate::numbers::below;

impl Generator<'_> {
    /// Rewrites the type of a fold that has its step, its start and its container.
    pub(crate) fn index_fold(
        &mut self,
        head: &mut Head,
        arguments: &mut Vec<Argument>,
    ) -> Option<()> {
        use KnownValue::{FoldM, Foldl, FoldlStrictly, Foldr, MapAccumL};
        let db = self.db;
        let known = head
            .known(db)
            .filter(|known| matches!(known, Foldr | Foldl | FoldlStrictly | FoldM | MapAccumL))?;
        let container = as_container(db, self.module, head, arguments.get(2)?)
            .filter(|_| !self.needs_terms())?;
        let Shape::Forall { variables, body, .. } = head.ty.shape() else { return None };
        let accumulator = body.split_function().0.get(1)?.1.erase().as_variable()?.clone();
        let plain = head
            .types
            .get(variables.iter().position(|variable| *variable == accumulator)?)?
            .clone();

        let element = container.element.unrefined_shape();
        let list = RefinementType::data(
            db,
            ConstructorId::nil(db).parent(db),
            vec![element.clone()],
            Vec::new(),
        );
        let sort = list.sort().clone();
        let length = |list: &Term| spec::measure_of(db, KnownMeasure::Length, list);
        let (seen, next) = (self.builder.fresh_variable(""), self.builder.fresh_variable(""));
        let seen_term = Term::variable(seen.clone(), sort.clone());
        let before = self.indexed_template(&plain, (seen.clone(), sort.clone()));
        let at = |index: &Term| before.substitute_one(&seen, index);

        // A left fold sees the elements in another order, so only their number and set are known.
        let is_list = container.constructor.builtin(db) == Some(BuiltinType::List);
        let all = if is_list && known == Foldr {
            container.value.term.clone()
        } else {
            let all = self.builder.declare("", &sort);
            let elements = |list| {
                spec::measure_of(db, KnownMeasure::Elements, list)
                    .filter(|_| is_list && self.topics.elements)
            };
            let same = elements(&all)
                .zip(elements(&container.value.term))
                .map(|(left, right)| left.equals(&right));
            self.builder.assume(
                Term::and([length(&all)?.equals(&container.length)].into_iter().chain(same)),
                Warrant::Law,
            );
            all
        };
        let longer = vec![Term::variable(next.clone(), element.sort().clone()), seen_term];
        let after = at(&spec::construct(db, ConstructorId::cons(db), longer, &sort));
        let start = at(&spec::construct(db, ConstructorId::nil(db), Vec::new(), &sort));

        let mut occurrences = [before.clone(), after, start, at(&all)].into_iter();
        let position = variables.iter().position(|variable| *variable == accumulator)?;
        let renamed = with_fresh_variables(db, &mut self.builder, &head.ty);
        let mut shape = renamed.shape().clone();
        let Shape::Forall { variables, body, .. } = &mut shape else { return None };
        let indexed = replace_each(body, &variables[position], &mut occurrences)?;
        occurrences.next().is_none().then_some(())?;
        *body = name_element(&indexed, usize::from(known != Foldr), &next)?;
        head.ty = renamed.with_shape(shape);
        let has_more = list.strengthen_with(None, |seen| {
            let most = self.machine.is_on().then(|| Term::int(i64::MAX));
            let bounds = [&container.length].into_iter().chain(&most);
            Term::and(bounds.filter_map(|bound| Some(below(&length(seen)?, bound))))
        });
        let step = arguments.remove(0);
        arguments.insert(0, Argument::Under(Premise::Value(seen, has_more), Box::new(step)));
        self.inference.note_invariant();
        Some(())
    }
}

/// Replaces the occurrences of the variable, from left to right. `None` if there are too many.
fn replace_each(
    ty: &RefinementType,
    sought: &TypeVariable,
    replacements: &mut impl Iterator<Item = RefinementType>,
) -> Option<RefinementType> {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Variable { variable, .. } if variable == sought => {
            return replacements.next();
        }
        Shape::Variable { arguments, .. } | Shape::Data { arguments, .. } => {
            for part in arguments {
                *part = replace_each(part, sought, replacements)?;
            }
        }
        Shape::Function { parameter, result, .. } => {
            *parameter = replace_each(parameter, sought, replacements)?;
            *result = replace_each(result, sought, replacements)?;
        }
        Shape::Forall { .. } | Shape::Opaque(_) => {}
    }
    Some(ty.with_shape(shape))
}

/// Names the parameter at `position` of the fold's step.
fn name_element(
    fold: &RefinementType,
    position: usize,
    name: &logic::Variable,
) -> Option<RefinementType> {
    fn rename(
        step: &RefinementType,
        position: usize,
        name: &logic::Variable,
    ) -> Option<RefinementType> {
        let Shape::Function { binder, parameter, result } = step.shape().clone() else {
            return None;
        };
        Some(match position.checked_sub(1) {
            None => RefinementType::function(name.clone(), parameter, result),
            Some(later) => {
                RefinementType::function(binder, parameter, rename(&result, later, name)?)
            }
        })
    }
    let Shape::Function { binder, parameter, result } = fold.shape().clone() else { return None };
    Some(RefinementType::function(binder, rename(&parameter, position, name)?, result))
}

//! What the relation of an ordered list says of particular elements: its ends, and neighbours.

use hir::{BuiltinType, ConstructorId, KnownValue};
use logic::{Operator, Term};
use rustc_hash::FxHashMap;
use spec::{PredicateArgument, RefinementType, Shape};

use crate::generate::Generator;
use crate::generate::typing::application::Argument;
use crate::generate::typing::head::Head;
use crate::generate::typing::refinements::Value;

/// For a list that `tail` or `drop` made, the list that it is a proper suffix of.
#[derive(Default)]
pub(crate) struct Suffixes(FxHashMap<Term, Term>);

/// A call whose result has a known place in a list.
pub(crate) enum Place {
    First(Value),
    Last(Value),
    Suffix(Term),
}

impl Generator<'_> {
    pub(crate) fn place(&self, head: &Head, arguments: &[Argument]) -> Option<Place> {
        let list = arguments
            .last()
            .filter(|_| self.topics.order && !self.module.is_trusted(self.db))?
            .as_total()?
            .clone();
        let is_positive = |count: &Argument| {
            count
                .as_total()
                .and_then(|count| count.term.as_int())
                .is_some_and(|count| *count > 0.into())
        };
        match (head.known(self.db)?, arguments) {
            (KnownValue::Head, [_]) => Some(Place::First(list)),
            (KnownValue::Last, [_]) => Some(Place::Last(list)),
            (KnownValue::Tail, [_]) => Some(Place::Suffix(list.term)),
            (KnownValue::Drop, [count, _]) if is_positive(count) => Some(Place::Suffix(list.term)),
            _ => None,
        }
    }

    pub(crate) fn assume_place(&mut self, place: Place, result: &Value) {
        let (list, is_first) = match place {
            Place::First(list) => (list, true),
            Place::Last(list) => (list, false),
            Place::Suffix(list) => {
                self.suffixes.0.insert(result.term.clone(), self.aliases.original(&list).clone());
                return;
            }
        };
        let Some(relation) = self.relation_of(&list).cloned() else { return };
        self.learn_of_each(&list, &Term::bool(true), |element| {
            let mut pair = [result.term.clone(), element.clone()];
            pair.rotate_left(usize::from(!is_first));
            element.relate(Operator::NotEqual, &result.term).implies(&relation.holds_of(&pair))
        });
    }

    fn relation_of<'a>(&self, list: &'a Value) -> Option<&'a PredicateArgument> {
        let Shape::Data { constructor, predicates, .. } = list.ty.shape() else { return None };
        predicates.first().filter(|relation| {
            constructor.builtin(self.db) == Some(BuiltinType::List) && !relation.body.is_trivial()
        })
    }

    fn is_suffix(&self, suffix: &Value, list: &Value) -> bool {
        let (suffix, list) =
            (self.aliases.original(&suffix.term), self.aliases.original(&list.term));
        self.suffixes.0.get(suffix) == Some(list)
            || matches!(suffix.as_apply(), Some((Operator::Select(_, 1), [whole])) if self.aliases.original(whole) == list && whole.sort() == suffix.sort())
    }

    /// The instantiated type of `zip xs (tail xs)` or the like, where each pair is in order.
    pub(crate) fn with_neighbours(
        &mut self,
        head: &Head,
        arguments: &[Argument],
    ) -> Option<RefinementType> {
        let known = head.known(self.db).filter(|_| self.topics.order)?;
        let ((KnownValue::Zip, [left, right]) | (KnownValue::ZipWith, [_, left, right])) =
            (known, arguments)
        else {
            return None;
        };
        let (left, right) = (left.as_total()?, right.as_total()?);
        let is_forward = self.is_suffix(right, left);
        let relation = self
            .relation_of(if is_forward {
                left
            } else {
                Some(right).filter(|_| self.is_suffix(left, right))?
            })?
            .clone();
        let related = |first: &Term, second: &Term| {
            let mut pair = [first.clone(), second.clone()];
            pair.rotate_left(usize::from(!is_forward));
            relation.holds_of(&pair)
        };
        let Shape::Function { binder, parameter, result } = head.ty.shape().clone() else {
            return None;
        };
        if let (KnownValue::ZipWith, Shape::Function { parameter: first, result: rest, .. }) =
            (known, parameter.shape())
        {
            let Shape::Function { binder: other, parameter: second, result: output } =
                rest.shape().clone()
            else {
                return None;
            };
            let name = self.builder.fresh_variable("");
            let given = Term::variable(name.clone(), first.sort().clone());
            let rest = RefinementType::function(
                other,
                second.strengthen_with(None, |second| related(&given, second)),
                output,
            );
            return Some(RefinementType::function(
                binder,
                RefinementType::function(name, first.clone(), rest),
                result,
            ));
        }
        let Shape::Function { binder: other, parameter: second, result: pairs } =
            result.shape().clone()
        else {
            return None;
        };
        let sort = left.term.sort().arguments().first()?;
        let part = |pair: &Term, index| {
            spec::select(self.db, ConstructorId::tuple(self.db, 2), index, pair, sort.clone())
        };
        let pairs =
            pairs.meet(&self.of_each(&pairs, |pair| related(&part(pair, 0), &part(pair, 1))));
        Some(RefinementType::function(
            binder,
            parameter,
            RefinementType::function(other, second, pairs),
        ))
    }
}

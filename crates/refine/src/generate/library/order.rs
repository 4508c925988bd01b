//! What the relation of an ordered list says of particular elements: its ends, and neighbours.

use hir::{BuiltinType, ConstructorId, Db, KnownValue, SourceFile};
use logic::{Operator, Term};
use spec::{PredicateArgument, RefinementType, Shape};

use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::facts::learning::of_each;
use crate::generate::value::Value;
use crate::topics::Topics;

/// A call whose result has a known place in a list.
pub(crate) enum Place {
    First(Value),
    Last(Value),
    Suffix(Term),
}

impl Generator<'_> {
    pub(crate) fn assume_place(&mut self, place: Place, result: &Value) {
        let (list, is_first) = match place {
            Place::First(list) => (list, true),
            Place::Last(list) => (list, false),
            Place::Suffix(list) => {
                self.knowledge.add_suffix(&result.term, &list);
                return;
            }
        };
        let Some(relation) = relation_of(self.db, &list).cloned() else { return };
        self.learn_of_each(&list, &Term::bool(true), |element| {
            let mut pair = [result.term.clone(), element.clone()];
            pair.rotate_left(usize::from(!is_first));
            element.relate(Operator::NotEqual, &result.term).implies(&relation.holds_of(&pair))
        });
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
        let is_forward = self.knowledge.is_suffix(&right.term, &left.term);
        let relation = relation_of(
            self.db,
            if is_forward {
                left
            } else {
                Some(right).filter(|_| self.knowledge.is_suffix(&left.term, &right.term))?
            },
        )?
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
        let pairs = pairs.meet(&of_each(self.db, self.module, &pairs, |pair| {
            related(&part(pair, 0), &part(pair, 1))
        }));
        Some(RefinementType::function(
            binder,
            parameter,
            RefinementType::function(other, second, pairs),
        ))
    }
}

pub(crate) fn place_of_result(
    db: &dyn Db,
    module: SourceFile,
    topics: Topics,
    head: &Head,
    arguments: &[Argument],
) -> Option<Place> {
    let list =
        arguments.last().filter(|_| topics.order && !module.is_trusted(db))?.as_total()?.clone();
    let is_positive = |count: &Argument| {
        count
            .as_total()
            .and_then(|count| count.term.as_int())
            .is_some_and(|count| *count > 0.into())
    };
    match (head.known(db)?, arguments) {
        (KnownValue::Head, [_]) => Some(Place::First(list)),
        (KnownValue::Last, [_]) => Some(Place::Last(list)),
        (KnownValue::Tail, [_]) => Some(Place::Suffix(list.term)),
        (KnownValue::Drop, [count, _]) if is_positive(count) => Some(Place::Suffix(list.term)),
        _ => None,
    }
}

fn relation_of<'a>(db: &dyn Db, list: &'a Value) -> Option<&'a PredicateArgument> {
    let Shape::Data { constructor, predicates, .. } = list.ty.shape() else { return None };
    predicates.first().filter(|relation| {
        constructor.builtin(db) == Some(BuiltinType::List) && !relation.body.is_trivial()
    })
}

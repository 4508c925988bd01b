//! The functions that summarise a container, such as `all`, `sum` and `maximum`.
//!
//! What they tell depends on the type of the elements, which no signature can turn into a fact. So the
//! rules here name particular elements, such as the least, and relate the result to those.

mod steps;
pub(crate) mod summary;
mod totals;

use hir::{ConstructorId, KnownClass, KnownMeasure, KnownValue};
use logic::{Operator, Sort, Term};
use spec::{RefinementType, Shape};
use types::ExprKind;

use self::steps::demand_of_first;
use self::summary::{Aggregate, Summary};
use super::comprehension::{self, deciding_pattern, is_always_one};
use super::containers::{Container, as_container};
use super::control::has_library_instances;
use crate::Warrant;
use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::numbers::{at_most, below, sum};
use crate::generate::typing::template::Extent;
use crate::generate::value::Value;

impl Generator<'_> {
    /// What the call summarises. It may ask more of the function that the head is given.
    pub(crate) fn aggregate(
        &mut self,
        head: &mut Head,
        spine: &Spine<'_>,
        arguments: &[Argument],
    ) -> Option<Aggregate> {
        use KnownValue::*;
        let (db, body) = (self.db, self.frame.body);
        let known = head.known(db)?;
        let count = match known {
            All | Any | Elem | NotElem | ConcatMap | ConcatMapFoldable | Find | Filter => 2,
            MapMEffects | TraverseEffects | ForMEffects | ForEffects => {
                return self.validation(head, arguments);
            }
            AllTrue | AnyTrue | Maximum | Minimum | Sum | Product | Concat => 1,
            _ => return None,
        };
        let container = as_container(
            db,
            self.module,
            head,
            arguments.last().filter(|_| arguments.len() == count)?,
        )?;
        let element = head.global.as_ref()?.1.last().map(std::slice::from_ref).unwrap_or_default();
        let is_lawful = |class: KnownClass| spec::is_lawful(db, self.module, class.id(db), element);
        let is_exact_number = [Sort::int(), Sort::real()].contains(container.element.sort())
            && has_library_instances(db, self.module, head);
        let yielded = spine.arguments.first().and_then(|function| match body[*function].kind {
            ExprKind::Lambda(_, yielded) => is_always_one(body, yielded),
            _ => None,
        });
        let summary = match (known, yielded) {
            (ConcatMap | ConcatMapFoldable, Some(is_exact)) => {
                match deciding_pattern(body, spine.arguments[0]) {
                    Some(pattern) if !is_exact && !container.element.conjuncts().is_empty() => {
                        Summary::Matches(pattern)
                    }
                    _ => Summary::Singletons { is_exact },
                }
            }
            _ if self.needs_terms() => return None,
            (All | Any | Find | Filter, _) if !self.module.is_trusted(db) => {
                let answer =
                    RefinementType::trivial(db, &types::known_type(db, hir::KnownType::Bool));
                let test = self.ask_of_function(head, &container, &answer)?;
                if matches!(known, All | Any) {
                    Summary::Test { test, unanimous: known == All }
                } else {
                    Summary::Selection { test, is_optional: known == Find }
                }
            }
            // `and xs` is ``False `notElem` xs``, and `or xs` is ``True `elem` xs``.
            (AllTrue | AnyTrue, _) => {
                let sought =
                    Value::new(Term::bool(known == AnyTrue), container.element.unrefined_shape());
                Summary::Search { sought, present: known == AnyTrue }
            }
            (Elem | NotElem, _) if is_lawful(KnownClass::Eq) => {
                Summary::Search { sought: arguments[0].as_total()?.clone(), present: known == Elem }
            }
            (Maximum, _) if is_lawful(KnownClass::Ord) => Summary::Extreme(Operator::LessOrEqual),
            (Minimum, _) if is_lawful(KnownClass::Ord) => {
                Summary::Extreme(Operator::GreaterOrEqual)
            }
            (Sum | Product, _)
                if element.iter().any(|ty| spec::float_format(db, self.module, ty).is_some()) =>
            {
                is_exact_number.then_some(Summary::Rounded { is_product: known == Product })?
            }
            (Sum, _) if is_exact_number => Summary::Sum,
            (Product, _) if is_exact_number => Summary::Product,
            (Concat, _) => Summary::Concatenation,
            (ConcatMap | ConcatMapFoldable, _) => {
                let list = ConstructorId::nil(db).parent(db);
                let chunk =
                    RefinementType::data(db, list, vec![head.types.last()?.clone()], Vec::new());
                let chunk = self.template(&chunk, Extent::Top);
                let function = RefinementType::function(
                    self.builder.fresh_variable(""),
                    container.element.unrefined_shape(),
                    chunk.clone(),
                );
                head.ty = demand_of_first(db, &mut self.builder, &head.ty, &function)?;
                Summary::Chunks(chunk)
            }
            _ => return None,
        };
        Some(Aggregate(container, summary))
    }

    pub(crate) fn assume_aggregate(
        &mut self,
        Aggregate(container, summary): Aggregate,
        result: &Value,
    ) {
        let (db, result, length) = (self.db, &result.term, &container.length);
        let size = |list: &Term| spec::measure_of(db, KnownMeasure::Length, list);
        let written = spelled_out(self.knowledge.original(&container.value.term));
        let exact =
            written.and_then(|elements| match &summary {
                Summary::Sum => Some(result.equals(
                    &elements.iter().fold(Term::number(0, result.sort().clone()), |total, next| {
                        sum(&total, next)
                    }),
                )),
                Summary::Concatenation => {
                    Some(size(result)?.equals(
                        &elements.iter().try_fold(Term::int(0), |total, next| {
                            Some(sum(&total, &size(next)?))
                        })?,
                    ))
                }
                Summary::Extreme(relation) => Some(Term::and(
                    elements.iter().map(|element| element.relate(relation.clone(), result)),
                )),
                _ => None,
            });
        if let Some(exact) = exact {
            return self.builder.assume(exact, Warrant::Law);
        }
        match summary {
            Summary::Test { test, unanimous } => {
                self.assume_test(&container, &test, unanimous, result)
            }
            Summary::Selection { test, is_optional } => {
                let is_empty = match is_optional {
                    true => Some(spec::test(db, hir::KnownConstructor::Nothing.id(db), result)),
                    false => size(result).map(|size| size.equals(&Term::int(0))),
                };
                is_empty.into_iter().for_each(|is_empty| {
                    self.learn_of_each(&container.value, &is_empty, |element| {
                        says(&test, element, false)
                    })
                });
            }
            Summary::Validation(has_yielded, valid) => {
                self.learn_of_each(&container.value, &has_yielded, |element| {
                    valid.open(element).refinement()
                });
            }
            Summary::Search { sought, present } => {
                self.assume_search(
                    &container,
                    &sought.term,
                    &if present { result.clone() } else { result.negated() },
                );
            }
            Summary::Extreme(relation) => {
                let members = self
                    .topics
                    .elements
                    .then(|| spec::measure_of(db, KnownMeasure::Elements, &container.value.term));
                self.builder.assume(
                    Term::and(
                        members
                            .flatten()
                            .map(|members| result.relate(Operator::SetMember, &members)),
                    ),
                    Warrant::Law,
                );
                self.learn_of_each(&container.value, &Term::bool(true), |element| {
                    element.relate(relation.clone(), result)
                });
            }
            Summary::Sum => {
                let [least, most] = self.extremes(length, &container.element);
                self.assume_total(result, length, &least, &most);
                self.note_witnesses(
                    &container.value,
                    &[least.clone(), most],
                    &below(&Term::int(0), length),
                );
                let is_positive = at_most(&Term::number(0, result.sort().clone()), &least);
                self.learn_of_each(&container.value, &is_positive, |element| {
                    at_most(element, result)
                });
            }
            Summary::Rounded { is_product } => {
                self.assume_rounded_total(&container, is_product, result)
            }
            Summary::Product => self.assume_product(&container, result),
            Summary::Chunks(_) | Summary::Concatenation => {
                let chunk = if let Summary::Chunks(chunk) = summary {
                    chunk
                } else {
                    container.element.clone()
                };
                let [least, most] = self.extremes(length, &chunk);
                if let (Some(total), Some(least), Some(most)) =
                    (size(result), size(&least), size(&most))
                {
                    self.assume_total(&total, length, &least, &most);
                }
            }
            Summary::Singletons { is_exact } => {
                let relation = if is_exact { Operator::Equal } else { Operator::LessOrEqual };
                self.builder.assume(
                    Term::and(size(result).map(|size| size.relate(relation, length))),
                    Warrant::Law,
                );
            }
            Summary::Matches(pattern) => size(result)
                .into_iter()
                .for_each(|count| self.assume_matches(&container, pattern, &count)),
        }
    }

    /// If fewer than all the elements match, then one of them does not.
    fn assume_matches(&mut self, container: &Container, pattern: types::PatternId, count: &Term) {
        self.builder.assume(at_most(count, &container.length), Warrant::Law);
        self.provided(&below(count, &container.length), |this| {
            let exception = this.declare("", &container.element).term;
            let sort_of = |ty: &types::Type| this.frame.trivial(ty).sort().clone();
            let test =
                comprehension::matches(this.db, this.frame.body, pattern, &exception, &sort_of);
            this.builder.assume(Term::and(test.map(|test| test.negated())), Warrant::Law);
        });
    }

    fn assume_test(
        &mut self,
        container: &Container,
        test: &RefinementType,
        unanimous: bool,
        result: &Term,
    ) {
        let agrees = if unanimous { result.clone() } else { result.negated() };
        self.learn_of_each(&container.value, &agrees, |element| says(test, element, unanimous));
        self.provided(&agrees.negated(), |this| {
            let exception = this.declare("", &container.element).term;
            this.builder.assume(
                Term::and([
                    below(&Term::int(0), &container.length),
                    says(test, &exception, !unanimous),
                ]),
                Warrant::Law,
            );
        });
    }

    fn assume_search(&mut self, container: &Container, sought: &Term, is_found: &Term) {
        let db = self.db;
        if let Some(elements) = spelled_out(self.knowledge.original(&container.value.term)) {
            let fact =
                is_found.equals(&Term::or(elements.iter().map(|element| sought.equals(element))));
            return self.builder.assume(fact, Warrant::Law);
        }
        self.learn_of_each(&container.value, &is_found.negated(), |element| {
            element.relate(Operator::NotEqual, sought)
        });
        self.provided(is_found, |this| {
            this.assume(sought.clone(), &container.element);
            this.builder.assume(below(&Term::int(0), &container.length), Warrant::Law);
        });
        let members = self
            .topics
            .elements
            .then(|| spec::measure_of(db, KnownMeasure::Elements, &container.value.term));
        let fact = members
            .flatten()
            .map(|members| is_found.equals(&sought.relate(Operator::SetMember, &members)));
        self.builder.assume(Term::and(fact), Warrant::Law);
    }
}

/// What follows from a predicate of type `test` returning `answer` on the element.
fn says(test: &RefinementType, element: &Term, answer: bool) -> Term {
    let Shape::Function { binder, result, .. } = test.shape() else { return Term::bool(true) };
    result.substitute_one(binder, element).open(&Term::bool(answer)).refinement()
}

/// The elements of a list that is written out.
fn spelled_out(mut list: &Term) -> Option<Vec<Term>> {
    let mut elements = Vec::new();
    (*list.sort() == Sort::list(list.sort().arguments().first()?.clone())).then_some(())?;
    loop {
        match list.as_apply()? {
            (Operator::Construct(_), [element, rest]) => {
                elements.push(element.clone());
                list = rest;
            }
            (Operator::Construct(_), []) => return Some(elements),
            _ => return None,
        }
    }
}

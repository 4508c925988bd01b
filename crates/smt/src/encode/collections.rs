//! Sets, bags, arrays and finite maps.
//!
//! Each is an array: to `Bool`, to a count, to a value, or to an entry that may be absent. Whole
//! collections are combined by mapping built-in functions over arrays. Unlike lambdas and
//! quantifiers that stays decidable, so a false goal gets a model, and equality is extensional.
//! Only z3 can do so, and `cvc5.rs` has the other way.

use logic::{Head, Operator, SolverKind, Sort, Term};

use super::sorts::{array, as_array};
use super::{Encoder, Expression, Operand, Text};

/// How a finite map is represented.
struct MapParts {
    key: Sort,
    value: Sort,
    entry_name: Text,
    absent: Text,
    present: Text,
    selector: Text,
    empty: String,
}

impl Encoder<'_> {
    pub(super) fn collection(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        sort: &Sort,
    ) -> Option<Expression> {
        use Operator::*;
        let (kind, sort) = match (operator, operands) {
            (SetMember | SetSubset, [_, set]) => (Head::Set, set.sort()),
            (BagCount | BagSubset, [_, bag]) => (Head::Bag, bag.sort()),
            (ArraySelect, [array, _]) => (Head::Array, array.sort()),
            (MapMember, [_, map]) | (MapAt | MapKeys | MapSubmap, [map, ..]) => {
                (Head::Map, map.sort())
            }
            _ => (sort.head().clone(), sort),
        };
        let erased = self.erase(sort);
        self.has_collections |= matches!(kind, Head::Set | Head::Bag | Head::Map);
        if self.solver == SolverKind::Cvc5
            && kind == *sort.head()
            && let Some(whole) = self.whole_collection(operator, operands, &erased)
        {
            return Some(whole);
        }
        match kind {
            _ if kind != *sort.head() => None,
            Head::Set => self.set(operator, operands, &erased),
            Head::Bag => self.bag(operator, operands, &erased),
            Head::Array => self.array(operator, operands, &erased),
            Head::Map => self.map(operator, operands, &erased),
            _ => None,
        }
    }

    fn set(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        erased: &Sort,
    ) -> Option<Expression> {
        use Operator::*;
        let (element, _) = as_array(erased)?;
        let text = match (operator, operands) {
            (SetEmpty, []) => self.constant_array(erased, "false"),
            (SetSingleton, [member]) => {
                let empty = self.constant_array(erased, "false");
                let member = self.operand(member, element);
                self.with_element(&Expression::new(empty, erased), &member, "true")
            }
            (SetMember, [member, set]) => {
                let member = self.operand(member, element);
                return formula(self.element_at(&set.expression, &member));
            }
            (SetComplement, [set]) => format!("((_ map not) {})", self.operand(set, erased)),
            (_, [left, right]) => {
                let (left, right) = (self.operand(left, erased), self.operand(right, erased));
                let difference = || format!("((_ map and) {left} ((_ map not) {right}))");
                match operator {
                    SetUnion => format!("((_ map or) {left} {right})"),
                    SetIntersection => format!("((_ map and) {left} {right})"),
                    SetDifference => difference(),
                    SetSubset => {
                        let empty = self.constant_array(erased, "false");
                        return formula(format!("(= {} {empty})", difference()));
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(Expression::new(text, erased))
    }

    fn bag(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        erased: &Sort,
    ) -> Option<Expression> {
        use Operator::*;
        let (element, int) = as_array(erased)?;
        let text = match (operator, operands) {
            (BagEmpty, []) => self.constant_array(erased, "0"),
            (BagSingleton, [member, count]) => {
                let (member, count) = (self.operand(member, element), self.operand(count, int));
                let empty = self.constant_array(erased, "0");
                format!("(store {empty} {member} (ite (< {count} 0) 0 {count}))")
            }
            (BagCount, [member, bag]) => {
                let text =
                    format!("(select {} {})", bag.expression.text, self.operand(member, element));
                return Some(Expression::new(text, int));
            }
            (_, [left, right]) => {
                let (left, right) = (self.operand(left, erased), self.operand(right, erased));
                match operator {
                    BagSum => format!("((_ map (+ (Int Int) Int)) {left} {right})"),
                    BagMaximum => choose("Int", &at_most(&left, &right), &right, &left),
                    BagMinimum => choose("Int", &at_most(&left, &right), &left, &right),
                    BagSubset => return formula(self.everywhere(element, &at_most(&left, &right))),
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(Expression::new(text, erased))
    }

    /// States that a bag has no negative count, unless that follows from how it was built.
    pub(super) fn constrain_counts(&mut self, term: &Term, bag: &Expression) {
        use Operator::*;
        let follows = matches!(
            term.as_apply(),
            Some((
                BagEmpty | BagSingleton | BagSum | BagMaximum | BagMinimum | IfThenElse | Coerce,
                _
            ))
        );
        if *term.sort().head() == Head::Bag
            && !follows
            && let Some((element, _)) = as_array(&bag.representation)
        {
            let fact = if self.solver == SolverKind::Cvc5 {
                self.counts_are_natural(bag, element)
            } else {
                let empty = self.constant_array(&bag.representation, "0");
                self.everywhere(element, &at_most(&empty, &bag.text))
            };
            self.facts.push(fact.into());
        }
    }

    fn array(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        erased: &Sort,
    ) -> Option<Expression> {
        let (index, element) = as_array(erased)?;
        Some(match (operator, operands) {
            (Operator::ArrayConstant, [value]) => {
                let value = self.operand(value, element);
                Expression::new(self.constant_array(erased, &value), erased)
            }
            (Operator::ArraySelect, [array, at]) => {
                let at = self.operand(at, index);
                Expression::new(self.element_at(&array.expression, &at), element)
            }
            (Operator::ArrayStore, [array, at, value]) => {
                let (array, at) = (self.operand(array, erased), self.operand(at, index));
                let value = self.operand(value, element);
                Expression::new(
                    self.with_element(&Expression::new(array, erased), &at, &value),
                    erased,
                )
            }
            _ => return None,
        })
    }

    fn map(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        erased: &Sort,
    ) -> Option<Expression> {
        use Operator::*;
        let parts = self.map_parts(erased)?;
        let MapParts { entry_name, absent, present, selector, empty, .. } = &parts;
        let text = match (operator, operands) {
            (MapEmpty, []) => empty.clone(),
            (MapInsert, [key, value, map]) => {
                let (key, value) =
                    (self.operand(key, &parts.key), self.operand(value, &parts.value));
                format!("(store {} {key} ({present} {value}))", self.operand(map, erased))
            }
            (MapDelete, [key, map]) => {
                format!(
                    "(store {} {} {absent})",
                    self.operand(map, erased),
                    self.operand(key, &parts.key)
                )
            }
            (MapMember, [key, map]) => {
                let (map, key) = (&map.expression.text, self.operand(key, &parts.key));
                return formula(format!("(distinct (select {map} {key}) {absent})"));
            }
            (MapAt, [map, key]) => {
                let (map, key) = (&map.expression.text, self.operand(key, &parts.key));
                return Some(Expression::new(
                    format!("({selector} (select {map} {key}))"),
                    &parts.value,
                ));
            }
            (MapKeys, [map]) => {
                let keys = format!("((_ map not) {})", self.absent_keys(map, &parts.key)?);
                return Some(Expression::new(keys, &array(&parts.key, Sort::bool())));
            }
            (MapUnion | MapSubmap, [left, right]) => {
                let missing = self.absent_keys(left, &parts.key)?;
                let (left, right) = (self.operand(left, erased), self.operand(right, erased));
                let union = choose(entry_name, &missing, &right, &left);
                if *operator == MapSubmap {
                    return formula(format!("(= {union} {right})"));
                }
                union
            }
            (MapIntersection, [left, right]) => choose(
                entry_name,
                &self.absent_keys(right, &parts.key)?,
                empty,
                &self.operand(left, erased),
            ),
            (MapDifference, [left, right]) => choose(
                entry_name,
                &self.absent_keys(right, &parts.key)?,
                &self.operand(left, erased),
                empty,
            ),
            _ => return None,
        };
        Some(Expression::new(text, erased))
    }

    fn map_parts(&mut self, representation: &Sort) -> Option<MapParts> {
        let (key, entry) = as_array(representation)?;
        let layout = self.layout(entry)?;
        let [absent, present] = layout.constructors.as_slice() else { return None };
        let field = present.fields.first()?;
        Some(MapParts {
            key: key.clone(),
            value: field.stored.clone(),
            entry_name: layout.name.clone(),
            absent: absent.name.clone(),
            present: present.name.clone(),
            selector: field.selector.clone(),
            empty: self.constant_array(representation, &absent.name),
        })
    }

    /// The set of the keys that a map lacks.
    fn absent_keys(&mut self, map: &Operand, key: &Sort) -> Option<String> {
        let parts = self.map_parts(map.representation()).filter(|parts| parts.key == *key)?;
        (self.solver == SolverKind::Z3).then_some(())?;
        let MapParts { entry_name: entry, empty, .. } = parts;
        Some(format!("((_ map (= ({entry} {entry}) Bool)) {} {empty})", map.expression.text))
    }

    pub(super) fn absent_entry(&mut self, map: &Sort) -> Option<Text> {
        Some(self.map_parts(map)?.absent)
    }

    pub(super) fn is_native_set(&self, representation: &Sort) -> bool {
        self.solver == SolverKind::Cvc5
            && as_array(representation).is_some_and(|(_, element)| element.is_bool())
    }

    pub(crate) fn element_at(&self, array: &Expression, index: &str) -> String {
        match self.is_native_set(&array.representation) {
            true => format!("(set.member {index} {})", array.text),
            false => format!("(select {} {index})", array.text),
        }
    }

    pub(crate) fn with_element(&mut self, array: &Expression, index: &str, value: &str) -> String {
        let (whole, single) = (&array.text, format!("(set.singleton {index})"));
        if !self.is_native_set(&array.representation) {
            return format!("(store {whole} {index} {value})");
        }
        let empty = self.constant_array(&array.representation, "false");
        format!("(set.union (set.minus {whole} {single}) (ite {value} {single} {empty}))")
    }

    /// For cvc5 the value must be the one that stands for absence.
    pub(crate) fn constant_array(&mut self, representation: &Sort, value: &str) -> String {
        if self.is_native_set(representation) {
            return format!("(as set.empty {})", self.sort_name(representation));
        }
        format!("((as const {}) {value})", self.sort_name(representation))
    }

    fn everywhere(&mut self, element: &Sort, set: &str) -> String {
        format!("(= {set} {})", self.constant_array(&array(element, Sort::bool()), "true"))
    }
}

fn formula(text: String) -> Option<Expression> {
    Some(Expression::new(text, &Sort::bool()))
}

/// The set of the indices where the left count is at most the right one.
fn at_most(left: &str, right: &str) -> String {
    format!("((_ map (<= (Int Int) Bool)) {left} {right})")
}

/// The array that agrees with `inside` on a set of indices, and with `outside` elsewhere.
fn choose(element: &str, set: &str, inside: &str, outside: &str) -> String {
    format!("((_ map (ite (Bool {element} {element}) {element})) {set} {inside} {outside})")
}

//! Collections for cvc5, which cannot map a function over arrays.
//!
//! An array to `Bool` is one of its own sets. Any other operation on whole collections is a function
//! with an axiom that gives its result at each index. So a false goal about those is left undecided.
//! cvc5's sets are finite and a complement is not, but only counting could tell, and it is never
//! asked to count.

use logic::{Operator, Sort};

use super::sorts::{array, as_array};
use super::{Encoder, Expression, Operand, Role, application};

impl Encoder<'_> {
    /// `None` if the operator needs no more than selecting and storing. `erased` is the
    /// representation of the collection that it works on.
    pub(super) fn whole_collection(
        &mut self,
        operator: &Operator,
        operands: &[Operand],
        erased: &Sort,
    ) -> Option<Expression> {
        use Operator::*;
        let (key, element) = as_array(erased)?;
        let mut fitted = |operand: &Operand| Expression::new(self.operand(operand, erased), erased);
        match (operator, operands) {
            (SetUnion | SetIntersection | SetDifference | SetSubset, [left, right]) => {
                let (name, result) = match operator {
                    SetUnion => ("set.union", erased.clone()),
                    SetIntersection => ("set.inter", erased.clone()),
                    SetDifference => ("set.minus", erased.clone()),
                    _ => ("set.subset", Sort::bool()),
                };
                let text = format!("({name} {} {})", fitted(left).text, fitted(right).text);
                Some(Expression::new(text, &result))
            }
            (SetSingleton, [member]) => Some(Expression::new(
                format!("(set.singleton {})", self.operand(member, key)),
                erased,
            )),
            (SetComplement, [set]) => {
                let set = [fitted(set)];
                Some(self.pointwise(operator, &set, erased, |[x]| format!("(not {x})")))
            }
            (BagSum | BagMaximum | BagMinimum | BagSubset, [left, right]) => {
                let bags = [fitted(left), fitted(right)];
                let combined = self.pointwise(operator, &bags, erased, |[x, y]| match operator {
                    BagSum => format!("(+ {x} {y})"),
                    BagMinimum => format!("(ite (<= {x} {y}) {x} {y})"),
                    _ => format!("(ite (<= {x} {y}) {y} {x})"),
                });
                Some(if *operator == BagSubset { equal(&combined, &bags[1]) } else { combined })
            }
            (ArrayConstant, [value]) => {
                let value = Expression::new(self.operand(value, element), element);
                Some(self.constant_everywhere(&value, erased))
            }
            (MapKeys, [map]) => {
                let (map, absent) = ([fitted(map)], self.absent_entry(erased)?);
                let keys = array(key, Sort::bool());
                Some(
                    self.pointwise(operator, &map, &keys, |[x]| format!("(distinct {x} {absent})")),
                )
            }
            (MapUnion | MapSubmap, [left, right]) => {
                let (maps, absent) = ([fitted(left), fitted(right)], self.absent_entry(erased)?);
                let either = |[x, y]: [String; 2]| format!("(ite (= {x} {absent}) {y} {x})");
                let union = self.pointwise(&MapUnion, &maps, erased, either);
                Some(if *operator == MapSubmap { equal(&union, &maps[1]) } else { union })
            }
            (MapIntersection | MapDifference, [left, right]) => {
                let maps = [fitted(left), right.expression.clone()];
                as_array(right.representation()).filter(|(other, _)| *other == key)?;
                let (absent, lacking) =
                    (self.absent_entry(erased)?, self.absent_entry(right.representation())?);
                let test = if *operator == MapDifference { "=" } else { "distinct" };
                let kept =
                    |[x, y]: [String; 2]| format!("(ite ({test} {y} {lacking}) {x} {absent})");
                Some(self.pointwise(operator, &maps, erased, kept))
            }
            _ => None,
        }
    }

    /// That no count of the bag is negative.
    pub(super) fn counts_are_natural(&mut self, bag: &Expression, key: &Sort) -> String {
        let (key, bag) = (self.sort_name(key), &bag.text);
        format!("(forall ((i {key})) (<= 0 (select {bag} i)))")
    }

    /// The array whose element at each index is `combine` of the operands' elements there.
    fn pointwise<const N: usize>(
        &mut self,
        operator: &Operator,
        operands: &[Expression; N],
        result: &Sort,
        combine: impl FnOnce([String; N]) -> String,
    ) -> Expression {
        let role = || Role::Operator(operator.clone(), Vec::new());
        let variables: [Expression; N] = std::array::from_fn(|position| {
            Expression::new(format!("a{position}"), &operands[position].representation)
        });
        let general = self.apply_symbol(role(), &variables, result);
        let elements = variables.each_ref().map(|variable| self.element_at(variable, "i"));
        // An index that an operand is read at matters too, as when two results are equated.
        let triggers = elements.iter().map(|element| format!("{} {element}", general.text));
        let triggers: Vec<String> = triggers.collect();
        self.define_elements(&general, &variables, &combine(elements), &triggers);
        self.apply_symbol(role(), operands, result)
    }

    /// cvc5 has constant arrays of literals only, and refuses to compare two different ones.
    fn constant_everywhere(&mut self, value: &Expression, result: &Sort) -> Expression {
        let role = || Role::Operator(Operator::ArrayConstant, Vec::new());
        let variable = [Expression::new("a0", &value.representation)];
        let general = self.apply_symbol(role(), &variable, result);
        self.define_elements(&general, &variable, "a0", &[]);
        self.apply_symbol(role(), std::slice::from_ref(value), result)
    }

    /// States the element at index `i` of a call on variables.
    fn define_elements(
        &mut self,
        call: &Expression,
        variables: &[Expression],
        element: &str,
        triggers: &[String],
    ) {
        let Some((key, _)) = as_array(&call.representation) else { return };
        let mut binders = format!("(i {})", self.sort_name(key));
        for variable in variables {
            let sort = self.sort_name(&variable.representation);
            binders.push_str(&application(&variable.text, [&sort]));
        }
        let defined = self.element_at(call, "i");
        let mut patterns = String::new();
        for trigger in triggers.iter().chain([&defined]) {
            patterns.extend([" :pattern (", trigger, ")"]);
        }
        self.is_undecidable = true;
        self.facts
            .push(format!("(forall ({binders}) (! (= {defined} {element}){patterns}))").into());
    }
}

fn equal(left: &Expression, right: &Expression) -> Expression {
    Expression::new(format!("(= {} {})", left.text, right.text), &Sort::bool())
}

//! Serialisation of sorts and terms. A term is written as a table of its distinct subterms, so
//! that sharing survives and a deep term is not deeply nested.

use rustc_hash::FxHashMap;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smol_str::SmolStr;

use crate::{Binder, Head, Operator, Sort, Term, TermKind, Variable};

/// Children come before their parents, and the whole term is last.
#[derive(Default, Serialize, Deserialize)]
struct Table {
    sorts: Vec<Sort>,
    rows: Vec<Row>,
}

/// A subterm's label, the position of its sort, and the positions of its children.
#[derive(Serialize, Deserialize)]
struct Row(Label, usize, Vec<usize>);

#[derive(Serialize, Deserialize)]
enum Label {
    Variable(Variable),
    Bound(u32),
    Bool(bool),
    Int(String),
    Real(String),
    Apply(Operator),
    Lambda(SmolStr, Sort),
    Forall(SmolStr, Sort),
}

#[derive(Default)]
struct Writer<'t> {
    table: Table,
    sorts: FxHashMap<&'t Sort, usize>,
    terms: FxHashMap<&'t Term, usize>,
}

impl<'t> Writer<'t> {
    fn add(&mut self, term: &'t Term) -> usize {
        if let Some(position) = self.terms.get(term) {
            return *position;
        }
        let children = term.children().iter().map(|child| self.add(child)).collect();
        let sort = *self.sorts.entry(term.sort()).or_insert_with(|| {
            self.table.sorts.push(term.sort().clone());
            self.table.sorts.len() - 1
        });
        let label = match term.kind() {
            TermKind::Variable(variable) => Label::Variable(variable.clone()),
            TermKind::Bound(distance) => Label::Bound(*distance),
            TermKind::Bool(value) => Label::Bool(*value),
            TermKind::Int(value) => Label::Int(value.to_string()),
            TermKind::Real(value) => Label::Real(value.to_string()),
            TermKind::Apply(operator, _) => Label::Apply(operator.clone()),
            TermKind::Lambda(binder) => Label::Lambda(binder.name.clone(), binder.sort.clone()),
            TermKind::Forall(binder) => Label::Forall(binder.name.clone(), binder.sort.clone()),
        };
        let position = self.table.rows.len();
        self.table.rows.push(Row(label, sort, children));
        self.terms.insert(term, position);
        position
    }
}

impl Table {
    fn into_term(self) -> Option<Term> {
        let mut terms: Vec<Term> = Vec::new();
        for Row(label, sort, children) in self.rows {
            let children = children.into_iter().map(|child| terms.get(child).cloned());
            let mut children: Vec<Term> = children.collect::<Option<_>>()?;
            let mut binder = |name, sort| Some(Binder { name, sort, body: children.pop()? });
            let kind = match label {
                Label::Variable(variable) => TermKind::Variable(variable),
                Label::Bound(distance) => TermKind::Bound(distance),
                Label::Bool(value) => TermKind::Bool(value),
                Label::Int(digits) => TermKind::Int(digits.parse().ok()?),
                Label::Real(fraction) => TermKind::Real(fraction.parse().ok()?),
                Label::Apply(operator) => TermKind::Apply(operator, children),
                Label::Lambda(name, sort) => TermKind::Lambda(binder(name, sort)?),
                Label::Forall(name, sort) => TermKind::Forall(binder(name, sort)?),
            };
            terms.push(Term::new(kind, self.sorts.get(sort)?.clone()));
        }
        terms.pop()
    }
}

impl Serialize for Term {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut writer = Writer::default();
        writer.add(self);
        writer.table.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Term {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Term, D::Error> {
        Table::deserialize(deserializer)?.into_term().ok_or_else(|| Error::custom("a broken term"))
    }
}

impl Serialize for Sort {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.head(), self.arguments()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Sort {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Sort, D::Error> {
        let (head, arguments) = <(Head, Vec<Sort>)>::deserialize(deserializer)?;
        Ok(Sort::new(head, arguments))
    }
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;

    use super::*;

    #[test]
    fn a_term_comes_back_the_same_and_stays_shared() {
        let x = Variable::new("x", 3);
        let third = TermKind::Real(BigRational::new((-1).into(), 3.into()));
        let below = Term::variable(x.clone(), Sort::int())
            .relate(Operator::Less, &Term::new(third, Sort::real()));
        let lambda = Term::lambda(&x, Sort::int(), &below);
        let pair = |term: Term, _| {
            let sort = term.sort().clone();
            Term::apply(Operator::Add, vec![term.clone(), term], sort)
        };
        let term = (0..200).fold(lambda, pair);
        let text = serde_json::to_string(&term).unwrap();
        assert!(text.len() < 10_000);
        assert!(serde_json::from_str::<Term>(&text).unwrap() == term);
    }
}

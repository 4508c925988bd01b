//! The size of what a top-level function is given fits in an `Int`.
//!
//! That is not said of what it computes, or hands to its helpers: `[low .. high]` may be longer, and would prove that
//! `high - low` fits.

use hir::{ConstructorId, Db, KnownMeasure, SourceFile, ValueId};
use logic::{Definition, Head, Operator, Term};
use spec::Role;

use crate::Warrant;
use crate::generate::Generator;
use crate::generate::numbers::at_most;
use crate::generate::value::Value;

/// No program runs long enough to walk a longer list. The margin lets `length xs + 1` fit, but not
/// the sum of two indices.
pub(super) const LONGEST_LIST: i64 = i64::MAX - (1 << 32);

impl Generator<'_> {
    pub(crate) fn note_given(&mut self, given: &Value) {
        if self.machine.is_on() {
            self.machine.add_given(&given.term);
            self.assume_sizes_fit(given);
        }
    }

    pub(crate) fn note_field(&mut self, whole: &Value, constructor: ConstructorId, field: &Value) {
        if !self.machine.is_on() {
            return;
        }
        let original = self.knowledge.original(whole.term.holder());
        if self.machine.is_given(original.holder()) {
            // The bound on a list's length already covers its tail.
            match constructor == ConstructorId::cons(self.db) && field.ty.sort() == whole.ty.sort()
            {
                true => self.machine.add_given(&field.term),
                false => self.note_given(field),
            }
        }
    }

    fn assume_sizes_fit(&mut self, given: &Value) {
        let (db, module) = (self.db, self.module);
        let ty = given.ty.erase();
        let Some((id, arguments)) = ty.as_data() else { return };
        let mut sizes = Vec::new();
        if matches!(given.term.sort().head(), Head::Set | Head::Map) {
            let size = spec::measure_of(db, KnownMeasure::Length, &given.term);
            sizes.extend(size.filter(|_| self.topics.sizes));
        } else if id.builtin(db).is_some() || id.file(db).is_trusted(db) {
            sizes.extend(spec::size_of(db, module, &given.term, &ty));
        }
        let homes = [Some(module), Some(id.file(db)).filter(|home| home.is_source(db))];
        for &measure in homes.into_iter().flatten().flat_map(|home| counts(db, module, home)) {
            let (variables, _, scheme) = types::value_type(db, measure).split_forall();
            let mut found = types::Substitution::default();
            let parameter = scheme.split_function().0.first().and_then(|ty| ty.as_data());
            if parameter.is_some_and(|(counted, patterns)| {
                counted == id && found.match_types(variables, patterns, arguments)
            }) {
                let at = |variable: &types::TypeVariable| {
                    types::Type::variable(variable.clone()).substitute(&found)
                };
                let types: Vec<_> = variables.iter().map(at).collect();
                sizes.extend(spec::call(db, module, measure, &types).invoke(&given.term));
            }
        }
        let is_list = id.builtin(db) == Some(hir::BuiltinType::List);
        let most = Term::int(if is_list { LONGEST_LIST } else { i64::MAX });
        let bounds = sizes.iter().map(|size| at_most(size, &most));
        self.builder.assume(Term::and(bounds), Warrant::Law);
    }
}

/// The measures of `home` that count constructors, as the size and the height of a tree do.
#[salsa::tracked(returns(deref))]
fn counts(db: &dyn Db, module: SourceFile, home: SourceFile) -> Vec<ValueId> {
    let is_counting = |&value: &ValueId| {
        let symbol = spec::value_symbol(db, value);
        let is_measure = spec::role(db, module, value) == Some(Role::Measure);
        let function = is_measure.then(|| spec::function(db, module, &symbol)).flatten();
        function.is_some_and(|function| match &function.definition {
            Definition::Measure(equations) if *function.result.head() == Head::Int => {
                equations.iter().all(|equation| {
                    equation
                        .fact
                        .as_equality()
                        .is_some_and(|(_, body)| counted_fields(body, &symbol).is_some())
                })
            }
            _ => false,
        })
    };
    hir::values(db, home).iter().copied().filter(is_counting).collect()
}

/// The fields whose counts the term adds up, if it is made of those, zeros and ones. No field may be
/// added twice, as `1 + size rest + size rest` soon overflows.
fn counted_fields<'t>(term: &'t Term, measure: &logic::Symbol) -> Option<Vec<&'t Term>> {
    match term.as_apply() {
        Some(
            (operator @ Operator::Add, [left, right])
            | (operator @ Operator::IfThenElse, [_, left, right]),
        ) => {
            let (left, right) = (counted_fields(left, measure)?, counted_fields(right, measure)?);
            let is_repeated = left.iter().any(|field| right.contains(field));
            (!is_repeated || *operator != Operator::Add).then(|| [left, right].concat())
        }
        Some((Operator::Call(callee), [field])) => {
            (callee.name == *measure && field.as_variable().is_some()).then(|| vec![field])
        }
        _ => matches!(u8::try_from(term.as_int()?), Ok(0 | 1)).then(Vec::new),
    }
}

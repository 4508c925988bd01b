//! The functions and data types that a constraint system needs.

use std::sync::Arc;

use hir::{Db, SourceFile};
use logic::{Axiom, DataType, Definition, Head, Operator, Sort, Symbol, Term, TermKind, Theory};
use rustc_hash::FxHashSet;

use crate::elaborate::option_type;
use crate::function::checked_function;
use crate::lookup::type_of;
use crate::sorts::data_type;

/// All that the terms and sorts mention, directly or through definitions.
pub fn theory<'a>(
    db: &dyn Db,
    module: SourceFile,
    terms: impl IntoIterator<Item = &'a Term>,
    sorts: impl IntoIterator<Item = &'a Sort>,
) -> Theory {
    let mut closure = Closure::new(db, module, terms.into_iter().cloned().collect());
    closure.sorts.extend(sorts.into_iter().cloned());
    closure.complete();
    closure.theory
}

/// The functions that the terms need and whose definitions are ill-formed or unsupported. They are
/// uninterpreted, so a proof that fails may be failing for that reason alone.
pub fn broken_functions<'a>(
    db: &dyn Db,
    module: SourceFile,
    terms: impl IntoIterator<Item = &'a Term>,
) -> Vec<Symbol> {
    let mut closure = Closure::new(db, module, terms.into_iter().cloned().collect());
    closure.complete();
    closure.broken
}

/// Keyed by name, so that a unit does not depend on the list of a module's types.
#[salsa::tracked]
fn named_data_type(db: &dyn Db, module: SourceFile, name: Symbol) -> Option<Arc<DataType>> {
    match type_of(db, module, &name) {
        Some(id) => data_type(db, module, id).clone(),
        None => Some(option_type()).filter(|option| option.name == name),
    }
}

struct Closure<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    terms: Vec<Term>,
    sorts: Vec<Sort>,
    seen_terms: FxHashSet<Term>,
    seen_sorts: FxHashSet<Sort>,
    seen_functions: FxHashSet<Symbol>,
    theory: Theory,
    broken: Vec<Symbol>,
}

impl<'db> Closure<'db> {
    fn new(db: &'db dyn Db, module: SourceFile, terms: Vec<Term>) -> Self {
        let (sorts, seen_terms, seen_sorts, seen_functions, theory, broken) = Default::default();
        Closure { db, module, terms, sorts, seen_terms, seen_sorts, seen_functions, theory, broken }
    }

    fn complete(&mut self) {
        while let Some(term) = self.terms.pop() {
            if self.seen_terms.insert(term.clone()) {
                self.add_term(&term);
            }
        }
        while let Some(sort) = self.sorts.pop() {
            if self.seen_sorts.insert(sort.clone()) {
                self.add_sort(&sort);
            }
        }
    }

    fn add_term(&mut self, term: &Term) {
        self.sorts.push(term.sort().clone());
        self.terms.extend_from_slice(term.children());
        match term.kind() {
            TermKind::Lambda(binder) | TermKind::Forall(binder) => {
                self.sorts.push(binder.sort.clone())
            }
            TermKind::Apply(Operator::Call(callee), _) => {
                self.sorts.extend_from_slice(&callee.sorts);
                if self.seen_functions.insert(callee.name.clone()) {
                    self.add_function(&callee.name);
                }
            }
            _ => {}
        }
    }

    fn add_function(&mut self, name: &Symbol) {
        let function = match checked_function(self.db, self.module, name.clone()) {
            Some(Ok(function)) => function,
            Some(Err(_)) => return self.broken.push(name.clone()),
            None => return,
        };
        let equations: &[Axiom] = match &function.definition {
            Definition::Uninterpreted => &[],
            Definition::Measure(equations) => equations,
            Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
                self.terms.extend([unfolding.call.clone(), unfolding.body.clone()]);
                &[]
            }
        };
        let axioms = equations.iter().chain(&function.postconditions);
        self.terms.extend(axioms.flat_map(|axiom| [axiom.call.clone(), axiom.fact.clone()]));
        self.theory.functions.insert(name.clone(), function.clone());
    }

    fn add_sort(&mut self, sort: &Sort) {
        self.sorts.extend_from_slice(sort.arguments());
        if let Head::Named(name) = sort.head()
            && !self.theory.data_types.contains_key(name)
            && let Some(data) = named_data_type(self.db, self.module, name.clone())
        {
            let fields = data.constructors.iter().flat_map(|constructor| &constructor.fields);
            self.sorts.extend(fields.map(|field| field.sort.clone()));
            self.theory.data_types.insert(name.clone(), data.clone());
        }
    }
}

//! Replaces calls of inline functions by their bodies.

use limits::size;
use logic::{Definition, Term, TermKind, Theory, Variable};
use rustc_hash::FxHashMap;

pub(crate) struct Inliner<'a> {
    theory: &'a Theory,
    done: FxHashMap<Term, Term>,
    calls: usize,
    /// How many have been opened, each with a variable of its own.
    quantifiers: u32,
}

impl<'a> Inliner<'a> {
    pub(crate) fn new(theory: &'a Theory) -> Self {
        Inliner { theory, done: FxHashMap::default(), calls: 0, quantifiers: 0 }
    }

    /// Whether calls have been left as they are, so that a goal may fail for want of them.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.calls >= size::INLINE_CALLS
    }

    pub(crate) fn expand(&mut self, term: &Term) -> Term {
        if term.children().is_empty() && term.as_apply().is_none() {
            return term.clone();
        }
        if let Some(result) = self.done.get(term) {
            return result.clone();
        }
        // An inline function that reaches itself stays a call.
        self.done.insert(term.clone(), term.clone());
        let rebuilt = match term.kind() {
            // A definition matches only operands that are free of bound variables.
            TermKind::Forall(binder) if !term.is_open() => {
                self.quantifiers += 1;
                let variable = Variable::new(binder.name.clone(), u32::MAX - self.quantifiers);
                let body = binder.open(&Term::variable(variable.clone(), binder.sort.clone()));
                Term::forall(&variable, binder.sort.clone(), &self.expand(&body))
            }
            _ => term.map_children(|child| self.expand(child)),
        };
        let result =
            match rebuilt.as_call().and_then(|(callee, _)| self.theory.functions.get(&callee.name))
            {
                Some(function) => match &function.definition {
                    Definition::Inline(unfolding) if !self.is_exhausted() => {
                        self.calls += 1;
                        unfolding.instantiate(&rebuilt).map(|body| self.expand(&body))
                    }
                    _ => None,
                },
                None => None,
            };
        let result = result.unwrap_or(rebuilt);
        self.done.insert(term.clone(), result.clone());
        result
    }
}

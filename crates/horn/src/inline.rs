//! Replaces calls of inline functions by their bodies.

use logic::{Definition, Term, Theory};
use rustc_hash::FxHashMap;

pub(crate) struct Inliner<'a> {
    theory: &'a Theory,
    done: FxHashMap<Term, Term>,
}

impl<'a> Inliner<'a> {
    pub(crate) fn new(theory: &'a Theory) -> Self {
        Inliner { theory, done: FxHashMap::default() }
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
        let rebuilt = term.map_children(|child| self.expand(child));
        let result =
            match rebuilt.as_call().and_then(|(callee, _)| self.theory.functions.get(&callee.name))
            {
                Some(function) => match &function.definition {
                    Definition::Inline(unfolding) => {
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

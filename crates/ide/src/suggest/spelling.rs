//! Writes terms as the user would, in code or in an annotation.

use hir::{Definition, KnownValue, Name};
use logic::{Callee, Operator, Symbol, Term, Variable};
use spec::Notation;

use super::context::{Context, contains, replace};
use crate::readable::{short_text, tidy};

/// No variable of a system has this index, so it marks those that are already spelled.
const SPELLED: u32 = u32::MAX - 1;

impl Context<'_> {
    /// The term over the local variables in scope, as an argument of a Haskell function.
    pub(super) fn as_argument(&self, term: &Term) -> Option<String> {
        let is_local = |part: &Term| self.locals.iter().any(|(_, local)| local == part);
        // A value that was taken apart has no name, but can be put together again.
        let rebuilt = replace(term, &|part| match is_local(part) {
            true => Some(part.clone()),
            false => self.constructed(part).cloned(),
        });
        let text = self.spell(&rebuilt, &self.locals)?;
        let is_atom = !text.contains([' ', '-']) || is_enclosed(&text);
        Some(if is_atom { text } else { format!("({text})") })
    }

    /// The `C x y` that a pattern has shown the value to be.
    pub(super) fn constructed(&self, value: &Term) -> Option<&Term> {
        let equations = self.facts.iter().filter_map(Term::as_equality);
        let mut values = equations.filter(|(left, _)| *left == value).map(|(_, right)| right);
        values.find(|value| matches!(value.as_apply(), Some((Operator::Construct(_), _))))
    }

    /// `None` if the term is too long, or cannot be written with just these names.
    pub(super) fn spell(&self, term: &Term, names: &[(Name, Term)]) -> Option<String> {
        let named = replace(term, &|part| {
            let is_constant = part.children().is_empty() && part.as_variable().is_none();
            let (name, _) = names.iter().find(|(_, named)| named == part && !is_constant)?;
            Some(Term::variable(Variable::new(name.clone(), SPELLED), part.sort().clone()))
        });
        let written = tidy(self.constraints, &named)
            .rewrite(&mut |part| self.as_predicate(&part).unwrap_or(part));
        let is_unwritable = |part: &Term| match part.as_apply() {
            Some((operator, _)) => matches!(operator, Operator::Select(..) | Operator::Test(_)),
            None => part.as_variable().is_some_and(|variable| variable.index != SPELLED),
        };
        short_text(Notation::new(self.db, self.module), &written)
            .filter(|_| !contains(&written, &is_unwritable))
    }

    /// A test of a `Maybe`, as the module imports the function for it.
    fn as_predicate(&self, term: &Term) -> Option<Term> {
        let (Operator::Test(constructor), operands) = term.as_apply()? else { return None };
        let known = match constructor.name.as_str() {
            "Just" => KnownValue::IsJust,
            "Nothing" => KnownValue::IsNothing,
            _ => return None,
        };
        let name = hir::name_in_scope(self.db, self.module, &Definition::Value(known.id(self.db)))?;
        let callee = Callee { name: Symbol::built_in(name), sorts: Vec::new(), arity: 1 };
        Some(Term::call(callee, operands.to_vec(), term.sort().clone()))
    }
}

/// Whether the text's first bracket closes only at its end.
fn is_enclosed(text: &str) -> bool {
    let mut depth = 0;
    let closed = text.find(|character| {
        depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
        depth == 0
    });
    closed == Some(text.len() - 1)
}

//! Replaces calls by what they stand for, to a fixed depth.

use logic::Term;

/// How many calls deep a replacement is searched for further calls.
const DEPTH: usize = 4;

/// Rewrites each closed subterm that has a `replacement`, and then that replacement in turn.
pub(crate) fn inline(term: &Term, replacement: &dyn Fn(&Term) -> Option<Term>) -> Term {
    inline_to(DEPTH, term, replacement)
}

fn inline_to(depth: usize, term: &Term, replacement: &dyn Fn(&Term) -> Option<Term>) -> Term {
    term.rewrite(&mut |part| {
        let body = (depth > 0 && !part.is_open()).then(|| replacement(&part)).flatten();
        body.map_or(part, |body| inline_to(depth - 1, &body, replacement))
    })
}

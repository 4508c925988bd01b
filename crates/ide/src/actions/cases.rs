//! "Add the missing cases".

use hir::{Db, SourceFile, TextRange, TextSize};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode};

use super::{Site, coverage};
use crate::checker::LEISURE;
use crate::hover::as_binder;
use crate::inspection::Inspection;
use crate::{Suggestion, tree};

/// The clauses that a match lacks.
pub(crate) struct Lacking {
    /// Where they go.
    pub(crate) offset: TextSize,
    /// What comes before each.
    pub(crate) separator: String,
    /// The function's name and a space, or nothing in a `case`.
    head: String,
    arrow: &'static str,
    pub(crate) rows: Vec<Vec<String>>,
    /// For each column, the variable that the last clause has there.
    pub(crate) variables: Vec<Option<String>>,
}

impl Lacking {
    /// `error` is the range of a match.
    pub(crate) fn at(db: &dyn Db, module: SourceFile, error: TextRange) -> Option<Lacking> {
        let (body, matching) = coverage::match_at(db, module, error)?;
        let pattern = body[*matching.clauses.last()?.patterns.first()?].location.range(db).range;
        let is_clause = |kind| matches!(kind, SyntaxKind::FunctionClause | SyntaxKind::Alternative);
        let mut around = tree::token_at(db, module, pattern.start())?.parent_ancestors();
        let last = around.find(|node| is_clause(node.kind()))?;

        let (head, arrow) = match ast::FunctionClause::cast(last.clone()) {
            Some(clause) => (as_binder(&clause.name()?.text()) + " ", "="),
            None => (String::new(), "->"),
        };
        let (offset, separator) = continuation(module.text(db), &last)?;
        let spell = |row: &Vec<coverage::Pattern>| {
            let are_arguments = !head.is_empty() || row.len() > 1;
            row.iter().map(|pattern| pattern.text(db, module, are_arguments)).collect()
        };
        let rows = coverage::uncovered(db, body, matching).iter().filter_map(spell).collect();
        let patterns = last.children().filter(|child| ast::Pattern::can_cast(child.kind()));
        let variable = |pattern: SyntaxNode| {
            (pattern.kind() == SyntaxKind::VariablePattern).then(|| pattern.to_string())
        };
        let variables = patterns.map(variable).collect();
        Some(Lacking { offset, separator, head, arrow, rows, variables })
    }

    pub(crate) fn clause(&self, patterns: &[String], result: &str) -> String {
        format!("{}{} {} {result}", self.head, patterns.join(" "), self.arrow)
    }
}

/// Where a further clause goes, and what comes before it.
fn continuation(text: &str, last: &SyntaxNode) -> Option<(TextSize, String)> {
    let (range, block) = (last.text_range(), last.parent()?);
    if block.children_with_tokens().any(|child| child.kind() == SyntaxKind::OpenBrace) {
        return Some((range.end(), "; ".to_owned()));
    }
    let rest = text[range.end().into()..].lines().next().unwrap_or_default();
    let comment = if rest.trim_start().starts_with("-- ") { rest } else { "" };
    let indentation = tree::indentation(text, range.start());
    Some((range.end() + TextSize::of(comment), format!("\n{indentation}")))
}

impl Site<'_> {
    /// `error` is the range of a match.
    pub(super) fn missing_cases(&self, error: TextRange) -> Option<Suggestion> {
        let lacking = Lacking::at(self.db, self.module, error)?;
        let clause = |row: &Vec<String>| lacking.separator.clone() + &lacking.clause(row, "_");
        let (clauses, offset): (Vec<_>, _) =
            (lacking.rows.iter().map(clause).collect(), lacking.offset);
        let text = self.reachable(offset, &clauses).unwrap_or(clauses).concat();
        (!text.is_empty()).then(|| self.insertion("add the missing cases", offset, text))
    }

    /// Leaves out the clauses that refinements rule out. Each ends in its hole.
    fn reachable(&self, offset: TextSize, clauses: &[String]) -> Option<Vec<String>> {
        let ends = clauses.iter().scan(offset, |end, clause| {
            *end += TextSize::of(clause);
            Some(*end)
        });
        let holes: Vec<_> = ends.map(|end| TextRange::new(end - TextSize::of('_'), end)).collect();
        let text = self.inserting(offset, &clauses.concat());
        let (system, marks) = self.supposing(&text, move |db, module| {
            let owner = hir::enclosing_value(db, module, offset)?;
            let inspection = Inspection::of(db, owner)?;
            let marks = inspection.observations(owner).filter_map(|(range, observation)| {
                Some((holes.iter().position(|hole| *hole == range)?, observation.mark))
            });
            let marks = Some(marks.collect::<Vec<_>>()).filter(|found| !found.is_empty())?;
            Some((inspection.system_with(&|id| marks.iter().any(|mark| mark.1 == id)), marks))
        })?;
        let outcome = self.checker.ask(self.db, system, LEISURE)?;
        let is_reached = |index| {
            outcome.failures.iter().any(|failure| marks.contains(&(index, failure.obligation)))
        };
        let reached = clauses.iter().enumerate().filter(|(index, _)| is_reached(*index));
        Some(reached.map(|(_, clause)| clause.clone()).collect())
    }
}

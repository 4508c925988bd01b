//! Ranges to fold and to select, from the syntax tree alone.

use std::path::Path;

use hir::{TextRange, TextSize};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxElement, SyntaxKind};

use crate::interruption::catch;
use crate::{Analysis, Interruption, tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldKind {
    Code,
    Comment,
    Imports,
}

impl Analysis {
    /// Ranges of several lines, in source order. Of those that start on one line, the longest.
    pub fn folds(&self, path: &Path) -> Result<Vec<(TextRange, FoldKind)>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let text = module.text(db);
            let mut folds = Vec::new();
            for node in tree::root(db, module).descendants() {
                folds.extend(is_block(node.kind()).then_some((node.text_range(), FoldKind::Code)));
                folds.extend(runs(node.children_with_tokens()));
            }
            folds.retain(|(range, _)| text[*range].contains('\n'));
            folds.sort_by_key(|(range, _)| {
                (line_start(text, *range), std::cmp::Reverse(range.end()))
            });
            folds.dedup_by_key(|(range, _)| line_start(text, *range));
            folds
        })
    }

    /// Ever larger ranges around `offset`.
    pub fn selections(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<Vec<TextRange>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let root = tree::root(db, module);
            let offset = offset.min(root.text_range().end());
            let touching = root.token_at_offset(offset);
            let is_word = |kind: SyntaxKind| kind.spelling().is_none() && !kind.is_trivia();
            let token =
                touching.max_by_key(|token| (is_word(token.kind()), !token.kind().is_trivia()));
            let Some(token) = token else { return vec![TextRange::empty(offset)] };
            let of_token = (token.kind() != SyntaxKind::Whitespace).then_some(token.text_range());
            let around = token.parent_ancestors().map(|node| node.text_range());
            let mut ranges: Vec<_> = of_token.into_iter().chain(around).collect();
            ranges.dedup();
            ranges
        })
    }
}

fn line_start(text: &str, range: TextRange) -> Option<usize> {
    text[..range.start().into()].rfind('\n')
}

fn is_block(kind: SyntaxKind) -> bool {
    use SyntaxKind::*;
    ast::Declaration::can_cast(kind)
        || matches!(kind, Annotation | EntityList | Alternative | RecordFields | ListExpression)
        || matches!(kind, CaseExpression | LambdaCase | DoExpression | LetExpression)
}

/// Neighbouring imports, comments with no blank line between them, and equations of one function.
fn runs(elements: impl Iterator<Item = SyntaxElement>) -> Vec<(TextRange, FoldKind)> {
    let (mut runs, mut current) = (Vec::<(TextRange, FoldKind)>::new(), None);
    for element in elements {
        let clause = element.as_node().cloned().and_then(ast::FunctionClause::cast);
        let key = match (element.kind(), &element) {
            (SyntaxKind::Whitespace, SyntaxElement::Token(space)) => {
                let is_gap = space.text().matches('\n').count() > 1;
                current.take_if(|(kind, _)| is_gap && *kind == FoldKind::Comment);
                continue;
            }
            (SyntaxKind::Comment | SyntaxKind::Prose, _) => Some((FoldKind::Comment, None)),
            (SyntaxKind::Import, _) => Some((FoldKind::Imports, None)),
            _ => clause.map(|clause| (FoldKind::Code, clause.name().map(|name| name.text()))),
        };
        match (&key, runs.last_mut()) {
            (None, _) => {}
            (_, Some((range, _))) if key == current => *range = range.cover(element.text_range()),
            (Some((kind, _)), _) => runs.push((element.text_range(), *kind)),
        }
        current = key;
    }
    runs
}

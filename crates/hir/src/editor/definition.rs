//! The name of a definition, where it stands, and its documentation.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxToken};

use crate::locate::source_map;
use crate::model::definition::Definition;
use crate::module::collect::collect;
use crate::module::fragment::file_range;
use crate::{Db, FileRange, Item, Name, Node, annotation, body, module_name, parse};

impl Definition {
    pub fn name(&self, db: &dyn Db) -> Name {
        let name = match self {
            Self::Module(file) => Some(module_name(db, *file)),
            // An id from before an edit may be out of range.
            Self::Local(value, local) => {
                let mut locals = body(db, *value).into_iter().flat_map(|body| body.locals.values());
                locals.nth(local.into_raw().into_u32() as usize).map(|local| &local.name)
            }
            Self::Binder(id, binder) => {
                let mut binders = annotation(db, *id).binders.values();
                binders.nth(binder.into_raw().into_u32() as usize).map(|binder| &binder.name)
            }
            _ => self.top_level_name(db),
        };
        name.cloned().unwrap_or_default()
    }

    /// The name where it is defined. Built-in syntax has none.
    pub fn range(&self, db: &dyn Db) -> Option<FileRange> {
        let file = Some(self.file(db)).filter(|&file| file != db.builtin_file())?;
        let item = match *self {
            Self::Module(file) => return Some(Item::Module(file).name().range(db)),
            Self::Value(id) => return Some(Item::Body(id).name().range(db)),
            Self::Type(id) => return Some(Item::Type(id).name().range(db)),
            Self::Class(id) => return Some(Item::Class(id).name().range(db)),
            Self::Annotation(id) => return Some(Item::Annotation(id).name().range(db)),
            Self::Local(value, local) => {
                return Some(Item::Body(value).at(Node::Local(local)).range(db));
            }
            Self::Binder(id, binder) => {
                let (_, binder) =
                    annotation(db, id).binders.iter().find(|(other, _)| *other == binder)?;
                return Some(binder.location.range(db));
            }
            Self::Constructor(_) => Item::Module(file),
            Self::Field(data, _) => Item::Annotation(data),
        };
        let record = source_map(db, item)
            .names
            .iter()
            .find(|record| record.is_binder && record.definition == *self)?;
        Some(FileRange { file, range: file_range(db, item, record.range) })
    }

    /// Its Haddock comment, without the comment marks.
    pub fn documentation(&self, db: &dyn Db) -> Option<String> {
        let FileRange { file, range } = self.range(db)?;
        let signature = match self {
            Self::Value(value) => collect(db, file).sites.get(&Item::Signature(*value)),
            _ => None,
        };
        let root = parse(db, file).syntax();
        signature.map(|site| site.name).into_iter().chain([range]).find_map(|range| {
            root.text_range().contains_range(range).then_some(())?;
            let owner = root.covering_element(range).ancestors().find(|node| {
                let kind = node.kind();
                matches!(
                    kind,
                    SyntaxKind::ModuleHeader
                        | SyntaxKind::FieldDeclaration
                        | SyntaxKind::Annotation
                ) || ast::Constructor::can_cast(kind)
                    || (ast::Declaration::can_cast(kind)
                        && node
                            .parent()
                            .is_none_or(|parent| parent.kind() != SyntaxKind::Annotation))
            })?;
            let is_top_level = !matches!(self, Self::Local(..) | Self::Binder(..));
            comment_before(&owner.first_token().filter(|_| is_top_level)?)
                .or_else(|| comment_after(&owner.last_token()?))
        })
    }
}

/// The `-- |` comment before a token. Annotations and pragmas may come between.
fn comment_before(token: &SyntaxToken) -> Option<String> {
    let is_annotation = |token: &SyntaxToken| {
        token.parent_ancestors().any(|node| node.kind() == SyntaxKind::Annotation)
    };
    let before = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
    let mut lines = Vec::new();
    for token in before.take_while(|token| token.kind().is_trivia() || is_annotation(token)) {
        if token.kind() != SyntaxKind::Comment || is_annotation(&token) {
            // Annotations may stand between a comment and its declaration, but not inside the
            // comment.
            if lines.is_empty() || token.kind() == SyntaxKind::Whitespace {
                continue;
            }
            return None;
        }
        let text = comment_text(&token);
        lines.push(text.strip_prefix('|').unwrap_or(text).trim().to_owned());
        if text.starts_with('|') {
            lines.reverse();
            return Some(lines.join("\n").trim().to_owned());
        }
    }
    None
}

/// The `-- ^` comment after a token.
fn comment_after(token: &SyntaxToken) -> Option<String> {
    let after = std::iter::successors(token.next_token(), SyntaxToken::next_token);
    let mut trivia =
        after.take_while(|token| token.kind().is_trivia() || token.kind() == SyntaxKind::Comma);
    let comment = trivia.find(|token| token.kind() == SyntaxKind::Comment)?;
    Some(comment_text(&comment).strip_prefix('^')?.trim().to_owned())
}

fn comment_text(comment: &SyntaxToken) -> &str {
    let text = comment.text();
    let block = text.strip_prefix("{-").map(|text| text.strip_suffix("-}").unwrap_or(text));
    block.unwrap_or_else(|| text.trim_start_matches('-')).trim()
}

//! What kind of thing belongs at the cursor. The code there is seldom complete, so this goes by
//! the tokens before it more than by the tree.

use hir::{Db, SourceFile, TextRange, TextSize};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

use crate::tree;

pub(super) struct Place {
    pub(super) slot: Slot,
    /// The part of a name that is before the cursor, with its qualifier.
    pub(super) word: TextRange,
    /// A place with the same names in scope, which is inside the unfinished item.
    pub(super) scope: TextSize,
    /// Those before the cursor in an annotation, which name resolution may have given up on.
    pub(super) binders: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    Expression,
    Type,
    /// The start of an annotation.
    Item,
    /// What an annotation, export or import is about.
    Subject,
    RefinedType,
    Refinement,
    /// In the string of a `LIQUID` pragma.
    Option,
}

impl Place {
    /// `None` in a comment or a literal.
    pub(super) fn at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<Place> {
        let text = file.text(db).get(..offset.into())?;
        let ending_in = |is_part: fn(char) -> bool| {
            TextRange::new(TextSize::of(text.trim_end_matches(is_part)), offset)
        };
        let line = text.rsplit('\n').next().unwrap_or_default();
        let pragma =
            line.rsplit_once("LIQUID").filter(|(before, _)| before.trim_end().ends_with("{-@"));
        if pragma.is_some_and(|(_, after)| after.matches('"').count() % 2 == 1) {
            let word = ending_in(|character| character.is_alphanumeric() || character == '-');
            return Some(Place { slot: Slot::Option, word, scope: offset, binders: Vec::new() });
        }
        let word = qualified(
            text,
            ending_in(|character| character.is_alphanumeric() || "_'".contains(character)),
        );
        let touched = tree::root(db, file).token_at_offset(offset).left_biased();
        let is_prose = |kind: SyntaxKind| kind.is_trivia() && kind != SyntaxKind::Whitespace;
        let is_inside = |token: &SyntaxToken| {
            let is_closed = token.text().ends_with("-}") && token.text_range().end() == offset;
            token.kind().is_literal() || is_prose(token.kind()) && !is_closed
        };
        if touched.as_ref().is_some_and(is_inside) {
            return None;
        }
        let mut place = Place { slot: Slot::Expression, word, scope: offset, binders: Vec::new() };
        let Some(previous) = tree::token_before(db, file, word.start()) else { return Some(place) };
        let starts_line = line.len() == usize::from(word.len());
        if word.is_empty() && !starts_line {
            place.scope = previous.text_range().end();
        }
        let mut around = previous.parent_ancestors();
        match around.find(|node| node.kind() == SyntaxKind::Annotation) {
            Some(annotation) if previous.kind() != SyntaxKind::AnnotationClose => {
                place.read_annotation(&annotation)
            }
            // An annotation that is not closed yet is one token.
            _ if previous.kind() == SyntaxKind::Unknown => {
                let opening = text.get(previous.text_range().start().into()..word.start().into());
                place.slot = opening.filter(|text| text.trim_end() == "{-@").map(|_| Slot::Item)?;
            }
            _ if !starts_line => place.slot = slot_in_code(&previous)?,
            _ => {}
        }
        Some(place)
    }

    fn read_annotation(&mut self, annotation: &SyntaxNode) {
        use SyntaxKind::*;
        let tokens = tree::tokens(annotation).filter(|token| !token.kind().is_trivia());
        let tokens: Vec<_> = tokens
            .skip(1)
            .take_while(|token| token.text_range().end() <= self.word.start())
            .collect();
        let is_logic = |first: &SyntaxToken| {
            ["predicate", "expression", "define", "measure", "bound"].contains(&first.text())
        };
        // One for each brace that is open, and one for outside them.
        let mut slots = vec![if tokens.is_empty() { Slot::Item } else { Slot::Subject }];
        if tokens.first().is_some_and(|first| ["invariant", "using"].contains(&first.text())) {
            slots[0] = Slot::RefinedType;
        }
        for (index, token) in tokens.iter().enumerate() {
            let is_typed = tokens.get(index + 1).is_some_and(|next| {
                next.text() == ":" || (next.kind() == DoubleColon && slots.len() > 1)
            });
            if token.kind() == VariableName && is_typed {
                self.binders.insert(0, token.text().to_owned());
            }
            let depth = slots.len() - 1;
            match (token.kind(), token.text()) {
                (OpenBrace, _) => slots.push(Slot::Refinement),
                (CloseBrace, _) if depth > 0 => _ = slots.pop(),
                (_, ":") if index >= 2 && tokens[index - 2].kind() == OpenBrace => {
                    slots[depth] = Slot::RefinedType
                }
                (Bar, _) if depth > 0 => slots[depth] = Slot::Refinement,
                (_, "/") if depth == 0 => slots[0] = Slot::Refinement,
                (Equals, _) if depth == 0 && is_logic(&tokens[0]) => slots[0] = Slot::Refinement,
                (Equals, _) if depth == 0 => slots[0] = Slot::RefinedType,
                (DoubleColon, _) => slots[depth] = Slot::RefinedType,
                _ => {}
            }
        }
        self.slot = slots.pop().unwrap_or(Slot::Item);
    }
}

/// Extends a word back over `Data.Set.`, but not over the `.` of `f.g`.
fn qualified(text: &str, mut word: TextRange) -> TextRange {
    while let Some(before) = text[..word.start().into()].strip_suffix('.') {
        let start = before.trim_end_matches(|character: char| {
            character.is_alphanumeric() || "_'".contains(character)
        });
        if !before[start.len()..].starts_with(char::is_uppercase) {
            break;
        }
        word = TextRange::new(TextSize::of(start), word.end());
    }
    word
}

fn slot_in_code(previous: &SyntaxToken) -> Option<Slot> {
    use SyntaxKind::*;
    let ends_type = matches!(previous.kind(), CloseParenthesis | CloseBracket);
    for node in previous.parent_ancestors() {
        return Some(match node.kind() {
            Import | ModuleHeader => return None,
            EntityList => Slot::Subject,
            TypedExpression | TypedPattern if previous.kind() == DoubleColon => Slot::Type,
            Signature | DataDeclaration | TypeSynonym | ForeignDeclaration => Slot::Type,
            ClassDeclaration | InstanceDeclaration if previous.kind() != WhereKeyword => Slot::Type,
            Literal => continue,
            kind if ast::Type::can_cast(kind) && !ends_type => Slot::Type,
            kind if ast::Expression::can_cast(kind) || ast::Declaration::can_cast(kind) => break,
            _ => continue,
        });
    }
    Some(Slot::Expression)
}

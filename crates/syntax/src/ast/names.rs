//! The parts of a name.

use smol_str::SmolStr;

use super::{ModuleName, Name, support};
use crate::{SyntaxKind, SyntaxToken};

impl Name {
    /// The identifier or operator, without parentheses or backticks. `(,)`, `()` and `[]` have none.
    pub fn token(&self) -> Option<SyntaxToken> {
        use SyntaxKind::*;
        support::tokens(&self.0).find(|token| {
            !matches!(
                token.kind(),
                OpenParenthesis
                    | CloseParenthesis
                    | OpenBracket
                    | CloseBracket
                    | OpenUnboxed
                    | CloseUnboxed
                    | Comma
                    | Backtick
                    | Tick
            )
        })
    }

    /// The name without its qualifier, parentheses or backticks: `x`, `+`, `->`, `(,)`, `[]`.
    pub fn text(&self) -> SmolStr {
        match self.token() {
            Some(token) => {
                token.kind().spelling().unwrap_or(split_qualifier(token.text()).1).into()
            }
            None => {
                let parts: Vec<_> = support::tokens(&self.0).collect();
                parts.iter().map(SyntaxToken::text).collect()
            }
        }
    }

    /// `Data.Set` in `Data.Set.union`.
    pub fn qualifier(&self) -> Option<SmolStr> {
        split_qualifier(self.token()?.text()).0.map(SmolStr::new)
    }

    /// Whether it is spelled as a constructor: capitalised, starting with a colon, or built in.
    pub fn is_constructor(&self) -> bool {
        use SyntaxKind::*;
        self.token().is_none_or(|token| {
            matches!(token.kind(), ConstructorName | ConstructorSymbol | RightArrow)
        })
    }

    /// In a type, only an unqualified lower-case identifier is a variable: every operator is a
    /// type constructor.
    pub fn is_type_variable(&self) -> bool {
        !self.is_constructor()
            && self.qualifier().is_none()
            && self.text().starts_with(|first: char| first.is_alphabetic() || first == '_')
    }
}

impl ModuleName {
    pub fn text(&self) -> SmolStr {
        support::tokens(&self.0).next().map(|token| token.text().into()).unwrap_or_default()
    }
}

fn split_qualifier(text: &str) -> (Option<&str>, &str) {
    let mut name = text;
    while name.starts_with(char::is_uppercase)
        && let Some((_, rest)) = name.split_once('.')
    {
        name = rest;
    }
    (text[..text.len() - name.len()].strip_suffix('.'), name)
}

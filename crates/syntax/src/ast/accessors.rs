//! Accessors for Haskell code that the grammar cannot generate.

use smol_str::SmolStr;

use super::{
    AstNode, Context, DoExpression, Expression, InstanceDeclaration, Literal, PatternSynonym,
    PlainConstructor, SumExpression, SumPattern, TupleExpression, Type, support,
};
use crate::{LiteralValue, SyntaxKind, SyntaxNode, literal};

impl Literal {
    /// Absent for a malformed literal, which is also a syntax error.
    pub fn value(&self) -> Option<LiteralValue> {
        let token = support::tokens(&self.0).next()?;
        literal::decode(token.kind(), token.text())
    }

    /// The number of `#` signs after it: 1 for `1#`, 2 for `1##`.
    pub fn magic_hashes(&self) -> usize {
        let token = support::tokens(&self.0).next();
        token.map_or(0, |token| token.text().bytes().rev().take_while(|&byte| byte == b'#').count())
    }
}

impl TupleExpression {
    /// The components, with `None` for each that a tuple section leaves out.
    pub fn slots(&self) -> Vec<Option<Expression>> {
        let mut slots = Vec::new();
        let mut current = None;
        for child in self.0.children_with_tokens() {
            if child.kind() == SyntaxKind::Comma {
                slots.push(current.take());
            } else if let Some(element) = child.into_node().and_then(Expression::cast) {
                current = Some(element);
            }
        }
        if current.is_some() || !slots.is_empty() {
            slots.push(current);
        }
        slots
    }
}

impl SumExpression {
    /// Which alternative it is, from 0, and how many there are.
    pub fn position(&self) -> (usize, usize) {
        position_in_sum(&self.0)
    }
}

impl SumPattern {
    /// Which alternative it matches, from 0, and how many there are.
    pub fn position(&self) -> (usize, usize) {
        position_in_sum(&self.0)
    }
}

fn position_in_sum(sum: &SyntaxNode) -> (usize, usize) {
    let content = sum.first_child().map(|content| content.text_range().start());
    let (mut before, mut all) = (0, 0);
    for bars in support::tokens(sum).filter(|token| token.text().starts_with('|')) {
        all += bars.text().len();
        if Some(bars.text_range().start()) < content {
            before = all;
        }
    }
    (before, all + 1)
}

impl DoExpression {
    /// Whether its keyword is `mdo`.
    pub fn is_recursive(&self) -> bool {
        support::tokens(&self.0).next().is_some_and(|keyword| keyword.text().ends_with("mdo"))
    }

    /// The `M` of `M.do`.
    pub fn qualifier(&self) -> Option<SmolStr> {
        Some(support::tokens(&self.0).next()?.text().rsplit_once('.')?.0.into())
    }
}

impl Context {
    /// The constraints, without the parentheses and tuples around them.
    pub fn constraints(&self) -> Vec<Type> {
        fn flatten(ty: Type) -> Vec<Type> {
            match ty {
                Type::TupleType(tuple) => tuple.elements().flat_map(flatten).collect(),
                Type::ParenthesizedType(inner) => inner.ty().map(flatten).unwrap_or_default(),
                constraint => vec![constraint],
            }
        }
        self.ty().map(flatten).unwrap_or_default()
    }
}

impl PlainConstructor {
    pub fn is_infix(&self) -> bool {
        self.name().zip(self.fields().next()).is_some_and(|(name, field)| {
            field.syntax().text_range().start() < name.0.text_range().start()
        })
    }
}

impl InstanceDeclaration {
    /// The word of a pragma such as `{-# OVERLAPPING #-}`, in upper case.
    pub fn overlap_pragma(&self) -> Option<String> {
        let mut leading = self.0.children_with_tokens().map_while(|child| child.into_token());
        let pragma = leading.find(|token| token.kind() == SyntaxKind::Pragma)?;
        Some(pragma.text().trim_matches(|c: char| !c.is_alphabetic()).to_uppercase())
    }
}

impl PatternSynonym {
    /// Whether it can be used as an expression.
    pub fn has_builder(&self) -> bool {
        self.is_bidirectional() || self.builders().is_some()
    }
}

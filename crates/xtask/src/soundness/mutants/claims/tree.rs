//! Questions about syntax trees.

use anyhow::Result;
use syntax::Haskell;
use syntax::ast::{self, AstNode, Declaration, Type};

use crate::soundness::sources;
use crate::soundness::translate::present;

pub(super) fn is_named(name: Option<ast::Name>, wanted: &str) -> bool {
    name.is_some_and(|name| name.text() == wanted)
}

pub(super) fn is_in_annotation(node: &impl AstNode<Language = Haskell>) -> bool {
    node.syntax().ancestors().any(|around| ast::Annotation::can_cast(around.kind()))
}

/// The constructor or class at the head of a type, and its arguments.
pub(super) fn spine(ty: &Type) -> Option<(String, Vec<Type>)> {
    match ty {
        Type::NamedType(named) => Some((named.name()?.text().into(), Vec::new())),
        Type::ListType(list) => Some(("[]".to_owned(), list.elements().collect())),
        Type::ParenthesizedType(inner) => spine(&inner.ty()?),
        Type::ApplicationType(applied) => {
            let (head, mut arguments) = spine(&applied.function()?)?;
            arguments.extend(applied.arguments());
            Some((head, arguments))
        }
        _ => None,
    }
}

/// The types that the signatures and annotations directly in a module, class or instance give a name.
pub(super) fn signatures(
    owner: &impl AstNode<Language = Haskell>,
    name: &str,
) -> (Option<Type>, Option<Type>) {
    let is_direct = |node: &syntax::SyntaxNode| {
        let mut around = node.ancestors().skip(1).take_while(|around| around != owner.syntax());
        !around.any(|around| {
            let kind = around.kind();
            Declaration::can_cast(kind)
                || ast::RefinedClass::can_cast(kind)
                || ast::RefinedInstance::can_cast(kind)
        })
    };
    let is_wanted = |written: ast::Name| written.text() == name;
    let haskell = sources::find::<ast::Signature>(owner).into_iter().find_map(|signature| {
        signature.ty().filter(|_| is_direct(signature.syntax()) && signature.names().any(is_wanted))
    });
    let refined = sources::find::<ast::RefinedSignature>(owner).into_iter().find_map(|signature| {
        signature.ty().filter(|_| is_direct(signature.syntax()) && signature.names().any(is_wanted))
    });
    let in_directive = || {
        let mut directives = sources::find::<ast::Directive>(owner).into_iter();
        directives.find_map(|directive| directive.ty().filter(|_| directive.names().any(is_wanted)))
    };
    (haskell, refined.or_else(in_directive))
}

pub(super) fn parsed_type(text: &str) -> Result<Type> {
    present(signatures(&sources::parse(&format!("x :: {text}")), "x").0)
}

//! What the syntax of a declaration shows before any name is resolved.

use syntax::ast::{self, AstNode};
use syntax::{LiteralValue, SyntaxKind, SyntaxNode};

use crate::{Associativity, Fixity, Name};

/// The name at the head of a type, under any refinements.
pub(crate) fn head_name(ty: &ast::Type) -> Option<ast::Name> {
    match ty {
        ast::Type::NamedType(named) => named.name(),
        ast::Type::InfixType(infix) => infix.operators().next(),
        ast::Type::ApplicationType(application) => head_name(&application.function()?),
        ast::Type::ParenthesizedType(parenthesized) => head_name(&parenthesized.ty()?),
        ast::Type::ForallType(quantified) => head_name(&quantified.ty()?),
        ast::Type::QualifiedType(qualified) => head_name(&qualified.ty()?),
        ast::Type::KindedType(kinded) => head_name(&kinded.ty()?),
        ast::Type::RefinedType(refined) => head_name(&refined.ty()?),
        ast::Type::BinderType(named) => head_name(&named.ty()?),
        ast::Type::AbstractedType(abstracted) => head_name(&abstracted.ty()?),
        _ => None,
    }
}

/// The class and type constructors that an instance head mentions, unqualified, in order.
pub(crate) fn type_names(head: &SyntaxNode) -> Vec<Name> {
    let name = |node: SyntaxNode| match node.kind() {
        SyntaxKind::ListType => Some(Name::new_static("[]")),
        SyntaxKind::TupleType => Some(smol_str::format_smolstr!("({})", node.children().count())),
        SyntaxKind::FunctionType => Some(Name::new_static("->")),
        _ => ast::Name::cast(node).filter(ast::Name::is_constructor).map(|name| name.text()),
    };
    head.descendants().filter_map(name).collect()
}

pub(crate) fn pattern_variables(node: &SyntaxNode, names: &mut Vec<ast::Name>) {
    let binds = match node.kind() {
        SyntaxKind::VariablePattern | SyntaxKind::AsPattern => true,
        SyntaxKind::FieldPattern => {
            node.children().all(|child| !ast::Pattern::can_cast(child.kind()))
        }
        _ => false,
    };
    for child in node.children().filter(|child| !ast::Expression::can_cast(child.kind())) {
        match ast::Name::cast(child.clone()) {
            Some(name) if binds => names.push(name),
            _ => pattern_variables(&child, names),
        }
    }
}

/// A parameter is a value if it is capitalised, or if the alias uses it only in expressions.
pub(crate) fn is_value_parameter(alias: &ast::TypeSynonym, parameter: &ast::Name) -> bool {
    let nodes = alias.ty().into_iter().flat_map(|ty| ty.syntax().descendants());
    let uses = nodes.filter_map(ast::Name::cast).filter(|name| name.text() == parameter.text());
    let mut parents = uses.filter_map(|name| name.syntax().parent()).peekable();
    parameter.is_constructor()
        || (parents.peek().is_some()
            && parents.all(|parent| parent.kind() == SyntaxKind::NameExpression))
}

pub(crate) fn declared_fixity(declaration: &ast::FixityDeclaration) -> Fixity {
    let associativity = match (declaration.is_left(), declaration.is_right()) {
        (true, _) => Associativity::Left,
        (_, true) => Associativity::Right,
        _ => Associativity::None,
    };
    let precedence = match declaration.precedence().and_then(|literal| literal.value()) {
        Some(LiteralValue::Integer(number)) => u8::try_from(number).unwrap_or(9).min(9),
        _ => 9,
    };
    Fixity { associativity, precedence }
}

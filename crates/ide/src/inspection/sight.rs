//! Which variables of the constraints can be shown at a place, being in scope and not shadowed.

use hir::{Db, Definition, Item, Name, Node, SourceFile, TextSize, ValueId};
use logic::Variable;
use refine::UnitConstraints;
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode};

use crate::tree;

pub(crate) struct Sight {
    /// The locals in scope, each with whether it stands for a whole argument.
    locals: Vec<(Name, bool)>,
    parameters: Vec<Variable>,
    /// What the signature calls the parameters.
    binders: Vec<Name>,
}

impl Sight {
    pub(crate) fn at(
        db: &dyn Db,
        constraints: &UnitConstraints,
        owner: ValueId,
        offset: TextSize,
    ) -> Sight {
        let module = owner.file(db);
        let offset = past_patterns(db, module, offset).unwrap_or(offset);
        let local = |(name, definition)| {
            let Definition::Local(owner, local) = definition else { return None };
            let binder = Item::Body(owner).at(Node::Local(local)).range(db);
            Some((name, is_argument(db, binder)))
        };
        let functions = constraints.functions.iter();
        let parameters = functions.filter(|function| function.value == owner);
        let parameters = parameters.flat_map(|function| &function.parameters);
        let (binders, _) = spec::signature(db, module, owner).ty.split_function();
        Sight {
            locals: hir::locals_in_scope(db, module, offset)
                .into_iter()
                .filter_map(local)
                .collect(),
            parameters: parameters.filter_map(|term| term.as_variable().cloned()).collect(),
            binders: binders.into_iter().map(|(binder, _)| binder.name.clone()).collect(),
        }
    }

    /// In `f (x : xs)`, the `xs` of the signature is out of sight, and so is a name that only another
    /// equation binds.
    pub(super) fn has(&self, variable: &Variable) -> bool {
        match self.locals.iter().find(|(name, _)| *name == variable.name) {
            Some((_, is_argument)) => *is_argument || !self.parameters.contains(variable),
            None => self.binders.contains(&variable.name),
        }
    }
}

/// A reader of a pattern also sees the variables to its right, which are in scope only in the body.
fn past_patterns(db: &dyn Db, module: SourceFile, offset: TextSize) -> Option<TextSize> {
    let around = tree::token_at(db, module, offset)?.parent_ancestors().skip(1);
    let pattern = around.take_while(|node| ast::Pattern::can_cast(node.kind())).last()?;
    let mut later = std::iter::successors(Some(pattern), SyntaxNode::next_sibling);
    let branch = later.find_map(ast::Body::cast)?.branches().next()?;
    Some(branch.expression()?.syntax().text_range().start())
}

fn is_argument(db: &dyn Db, binder: hir::FileRange) -> bool {
    use SyntaxKind::{AsPattern, BangPattern, ParenthesizedPattern, TypedPattern, VariablePattern};
    let token = tree::token_at(db, binder.file, binder.range.start());
    // The first ancestor is the name.
    let mut around = token.iter().flat_map(|token| token.parent_ancestors().skip(1));
    let is_wrapper =
        |kind| matches!(kind, AsPattern | BangPattern | ParenthesizedPattern | TypedPattern);
    around.next().is_some_and(|pattern| matches!(pattern.kind(), VariablePattern | AsPattern))
        && (around.find(|node| !is_wrapper(node.kind()))).is_some_and(|holder| {
            matches!(holder.kind(), SyntaxKind::FunctionClause | SyntaxKind::Lambda)
        })
}

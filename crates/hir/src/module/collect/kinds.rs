//! Counts the kinds that come before the types in a type application.
//!
//! With `class C (a :: k)`, a method is applied as `m @Type @Int`. Types carry no kinds here, so
//! such arguments are skipped.

use syntax::SyntaxNode;
use syntax::ast::{self, AstNode};

use super::Collector;
use crate::Name;

impl Collector<'_> {
    pub(super) fn kinds_of_head(
        &mut self,
        head: &ast::DeclarationHead,
        result: Option<SyntaxNode>,
    ) {
        let parameters: Vec<_> = head.parameters().filter_map(|binder| binder.name()).collect();
        let kinds = head.parameters().filter_map(|binder| Some(binder.kind()?.syntax().clone()));
        let count = count_variables(kinds.chain(result), &parameters);
        if let Some(name) = head.name().filter(|_| count > 0) {
            self.items.kind_arguments.entry(name.text()).or_insert(count);
        }
    }

    /// A standalone kind signature overrides the count from the head. Neither an inferred `{k}` nor
    /// a visible `forall k ->` is passed with `@`.
    pub(super) fn kinds_of_signature(&mut self, signature: &ast::KindSignature) {
        let mut others = Vec::new();
        for forall in signature.syntax().descendants().filter_map(ast::Forall::cast) {
            let binders =
                forall.binders().filter(|binder| binder.is_inferred() || forall.is_visible());
            others.extend(binders.filter_map(|binder| binder.name()));
        }
        let count = count_variables(signature.kind().map(|kind| kind.syntax().clone()), &others);
        self.items.kind_arguments.extend(signature.name().map(|name| (name.text(), count)));
    }
}

fn count_variables(kinds: impl IntoIterator<Item = SyntaxNode>, except: &[ast::Name]) -> usize {
    let names = kinds.into_iter().flat_map(|kind| kind.descendants()).filter_map(ast::Name::cast);
    let mut variables: Vec<Name> =
        names.filter(ast::Name::is_type_variable).map(|name| name.text()).collect();
    variables.retain(|variable| except.iter().all(|other| other.text() != *variable));
    variables.sort();
    variables.dedup();
    variables.len()
}

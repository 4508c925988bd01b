//! Expands refinement aliases and type synonyms.

use anyhow::{Result, ensure};
use syntax::ast::{self, AstNode, Type};

use super::tree::{is_in_annotation, is_named};
use super::{Described, Environment, Translator};
use crate::soundness::sources;
use crate::soundness::translate::{present, text_of};

/// An alias may mention its own name, and mean the Haskell type.
const DEEPEST_ALIAS: usize = 12;

impl Translator<'_> {
    /// A refinement alias or a synonym. The program's own types hide the library's aliases.
    pub(super) fn alias(&self, name: &str, environment: &Environment) -> Option<ast::TypeSynonym> {
        let mut all: Vec<_> =
            self.program.all::<ast::TypeSynonym>().into_iter().map(|(_, alias)| alias).collect();
        if self.declaration(name, false).is_none() {
            all.extend(self.library.0.iter().flat_map(sources::find));
        }
        all.retain(|alias| is_named(alias.head().and_then(|head| head.name()), name));
        let refined =
            all.iter().find(|alias| environment.is_annotation && is_in_annotation(*alias));
        let plain = all.iter().find(|alias| !is_in_annotation(*alias));
        let is_local = |alias: &&ast::TypeSynonym| {
            !self
                .library
                .0
                .iter()
                .any(|tree| alias.syntax().ancestors().last().as_ref() == Some(tree.syntax()))
        };
        refined.filter(is_local).or(plain.filter(is_local)).or(refined).or(plain).cloned()
    }

    /// Each argument gets a fresh name outside the alias, so that none of its binders captures it.
    pub(super) fn expand(
        &mut self,
        alias: &ast::TypeSynonym,
        arguments: &[Type],
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let parameters: Vec<_> = present(alias.head())?.parameters().collect();
        ensure!(parameters.len() == arguments.len(), "an alias lacks arguments");
        ensure!(environment.depth < DEEPEST_ALIAS, "an alias mentions itself");
        let (depth, is_annotation) = (environment.depth + 1, is_in_annotation(alias));
        let (mut inner, mut bindings) =
            (Environment { depth, is_annotation, ..environment.clone() }, Vec::new());
        for (parameter, argument) in parameters.iter().zip(arguments) {
            self.expansions += 1;
            let (name, fresh) =
                (text_of(parameter.name())?, format!("argument'{}", self.expansions));
            if name.starts_with(char::is_uppercase) {
                bindings.push(format!("{fresh} = {}", self.argument(argument, environment)?));
                inner.give_meaning(&name, fresh);
            } else {
                let described = self.describe(argument, environment, None)?;
                ensure!(
                    !described.description.starts_with("(T.Arrow"),
                    "an alias is given a function"
                );
                bindings.push(format!("{fresh} = {}", described.description));
                inner.variables.insert(name, Described { description: fresh, ..described });
            }
        }
        let body = self.describe(&present(alias.ty())?, &inner, plain)?;
        if bindings.is_empty() {
            return Ok(body);
        }
        let description = format!("(let {{{}}} in {})", bindings.join("; "), body.description);
        Ok(Described { description, ..body })
    }
}

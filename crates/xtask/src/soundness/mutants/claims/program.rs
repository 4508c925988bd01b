//! A program, with the modules that it imports.

use std::fs;
use std::path::PathBuf;

use syntax::Haskell;
use syntax::ast::{self, AstNode};

use crate::soundness::sources::{self, Module};

pub(super) struct Program {
    /// The main module, then the modules beside it that it imports, directly or not.
    modules: Vec<(String, ast::SourceFile)>,
}

impl Program {
    pub(super) fn read(main: &Module, imports: &[PathBuf]) -> Program {
        let mut modules = vec![(main.name.clone(), main.tree())];
        let mut next = 0;
        while let Some((_, tree)) = modules.get(next).cloned() {
            next += 1;
            for name in tree.imports().filter_map(|import| Some(import.module()?.text())) {
                let file = format!("{}.hs", name.replace('.', "/"));
                let text =
                    imports.iter().find_map(|root| fs::read_to_string(root.join(&file)).ok());
                if let Some(text) = text.filter(|_| modules.iter().all(|(known, _)| *known != name))
                {
                    modules.push((name.into(), sources::parse(&text)));
                }
            }
        }
        Program { modules }
    }

    pub(super) fn main(&self) -> &(String, ast::SourceFile) {
        &self.modules[0]
    }

    pub(super) fn modules(&self) -> impl Iterator<Item = &(String, ast::SourceFile)> {
        self.modules.iter()
    }

    /// Every node of a kind in the program and its imports, each with its module.
    pub(super) fn all<N: AstNode<Language = Haskell>>(&self) -> Vec<(String, N)> {
        let each = self.modules.iter().flat_map(|(module, tree)| {
            sources::find::<N>(tree).into_iter().map(|node| (module.clone(), node))
        });
        each.collect()
    }
}

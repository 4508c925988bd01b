//! Translates annotations to Haskell that tests them, for a module that imports `Trial` as `T`.
//!
//! Only the parser is shared with the checker, so a fault in how the checker understands a
//! specification does not carry over to the test.

mod bounds;
mod packed;
mod terms;
mod types;

use std::collections::HashMap;

use anyhow::{Context, Result};
use syntax::ast::{self, AstNode};

use super::sources;
pub(super) use packed::is_packed;

/// What the names in an annotation stand for.
#[derive(Clone, Default)]
pub(super) struct Scope {
    aliases: HashMap<String, ast::Type>,
    /// The module's data types. Each must have a description named by [`describer`].
    data_types: Vec<String>,
    /// The Haskell types of the module's measures.
    measures: HashMap<String, ast::Type>,
    /// A type constructor and its first arguments for each type variable. The default is `Int`.
    instances: HashMap<String, &'static str>,
    /// The variables that refinements may mention.
    binders: Vec<String>,
    /// The kind of number that some of those variables are.
    numeric_binders: HashMap<String, &'static str>,
    /// Other names that they may mention, each with a Haskell expression of the type `T.Value`.
    pub(super) meanings: HashMap<String, String>,
    /// The kind of number that `Num_convert` gives.
    conversion: Option<&'static str>,
    /// The module of vector, array, text or bytestring whose annotations these are.
    packed_module: Option<String>,
}

/// A refinement type in two parts.
pub(super) struct Translated {
    /// The Haskell type, without type variables.
    pub(super) erased: String,
    /// An expression of the type `T.Type`.
    pub(super) description: String,
    /// The Haskell types of a function's parameters.
    pub(super) parameters: Vec<String>,
    pub(super) has_precondition: bool,
    is_refined: bool,
    /// The kind of number that it is, or that it returns.
    numbers: Option<&'static str>,
}

impl Scope {
    /// Adds a module's refinement aliases that have no parameter.
    pub(super) fn with_aliases(mut self, module: &ast::SourceFile) -> Scope {
        for annotation in sources::find::<ast::Annotation>(module) {
            self.aliases.extend(sources::find::<ast::TypeSynonym>(&annotation).iter().filter_map(
                |alias| {
                    let head = alias.head().filter(|head| head.parameters().next().is_none())?;
                    Some((head.name()?.text().to_string(), alias.ty()?))
                },
            ));
        }
        self
    }

    /// Adds a module's data types, and the measures that it lifts from Haskell.
    pub(super) fn with_definitions(mut self, module: &ast::SourceFile) -> Scope {
        let types = sources::find::<ast::DataDeclaration>(module);
        self.data_types.extend(types.iter().filter_map(|data| text_of(data.head()?.name()).ok()));
        for measure in sources::find::<ast::Measure>(module) {
            let name = text_of(measure.name()).ok();
            self.measures.extend(name.and_then(|name| {
                let ty = haskell_type(module, &name)?;
                Some((name, ty))
            }));
        }
        self
    }

    pub(super) fn with_instances(&self, instances: &[(String, &'static str)]) -> Scope {
        let mut scope = self.clone();
        scope.instances.extend(instances.iter().cloned());
        scope
    }

    pub(super) fn binding(&self, names: &[String]) -> Scope {
        let mut scope = self.clone();
        scope.binders.extend_from_slice(names);
        scope.numeric_binders.retain(|name, _| !names.contains(name));
        scope
    }

    fn binding_at(&self, names: &[String], ty: &Translated) -> Scope {
        let mut scope = self.binding(names);
        if let Some(numbers) = ty.numbers {
            scope.numeric_binders.extend(names.iter().map(|name| (name.clone(), numbers)));
        }
        scope
    }
}

/// The type in a top-level signature or a foreign import.
pub(super) fn haskell_type(module: &ast::SourceFile, name: &str) -> Option<ast::Type> {
    module.declarations().find_map(|declaration| match declaration {
        ast::Declaration::Signature(signature)
            if signature.names().any(|written| written.text() == name) =>
        {
            signature.ty()
        }
        ast::Declaration::ForeignDeclaration(foreign) if foreign.name()?.text() == name => {
            foreign.ty()
        }
        _ => None,
    })
}

/// The name of the `T.Type` for a data type at `Int`.
pub(super) fn describer(data_type: &str) -> String {
    format!("describe'{data_type}")
}

pub(super) fn text_of(name: Option<ast::Name>) -> Result<String> {
    Ok(present(name)?.text().to_string())
}

pub(super) fn present<T>(part: Option<T>) -> Result<T> {
    part.context("the syntax is incomplete")
}

/// A refinement's variable as a Haskell one, which can hide no function under test.
fn variable(name: &str) -> String {
    format!("_{name}'value")
}

/// A `T.Value` that is a function of these parameters.
fn curried(names: &[String], body: String) -> String {
    let abstracted = |body: String, name: &String| {
        format!("(T.function {})", lambda(std::slice::from_ref(name), &body))
    };
    names.iter().rev().fold(body, abstracted)
}

/// A Haskell function of one value, which has all these names.
pub(super) fn lambda(names: &[String], body: &str) -> String {
    let mut names: Vec<String> = names.iter().map(|name| variable(name) + "@").collect();
    names.dedup();
    format!("(\\ {}_ -> {body})", names.concat())
}

pub(super) fn untranslatable<T>(node: &impl AstNode<Language = syntax::Haskell>) -> Result<T> {
    anyhow::bail!("there is no way to test `{}`", node.syntax())
}

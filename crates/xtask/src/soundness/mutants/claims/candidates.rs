//! Finds the types that a program gives each function, and each method of its instances.

use syntax::ast::{self, Declaration, Type};

use super::program::Program;
use super::tree::{is_named, signatures, spine};
use crate::soundness::sources;

/// A function to run, or a method at one instance.
pub(super) struct Candidate {
    pub(super) name: String,
    /// The module that defines the name.
    pub(super) home: String,
    pub(super) haskell: Option<Type>,
    pub(super) refined: Option<Type>,
    /// The class's variable, and the instance's type.
    pub(super) instance: Option<(String, Type)>,
}

impl Program {
    pub(super) fn candidates(&self, functions: &[String]) -> Vec<Candidate> {
        let (home, tree) = self.main();
        let mut names: Vec<&String> = functions.iter().collect();
        names.sort();
        names.dedup();
        let mut candidates = Vec::new();
        for name in names {
            let (haskell, refined) = signatures(tree, name);
            let instances = sources::find::<ast::InstanceDeclaration>(tree);
            let methods = instances.iter().filter_map(|instance| self.method(instance, name));
            let methods: Vec<_> = methods.collect();
            let defines = |declaration| matches!(declaration, Declaration::FunctionClause(clause) if is_named(clause.name(), name));
            if haskell.is_some() || (refined.is_some() && tree.declarations().any(defines)) {
                let (name, home) = (name.clone(), home.clone());
                candidates.push(Candidate { name, home, haskell, refined, instance: None });
            }
            candidates.extend(methods);
        }
        candidates
    }

    /// If the instance defines the method, and its class is one of the program's.
    fn method(&self, instance: &ast::InstanceDeclaration, name: &str) -> Option<Candidate> {
        let mut members = instance.members()?.declarations();
        members.find(|member| matches!(member, Declaration::FunctionClause(clause) if is_named(clause.name(), name)))?;
        let head = instance.head()?;
        let (class_name, [ty]) = spine(&head)
            .and_then(|(class, types)| Some((class, <[_; 1]>::try_from(types).ok()?)))?;
        let is_class = |head: Option<ast::DeclarationHead>| {
            is_named(head.and_then(|head| head.name()), &class_name)
        };
        let mut classes = self.all::<ast::ClassDeclaration>().into_iter();
        let (home, class) = classes.find(|(_, class)| is_class(class.head()))?;
        let variable = class.head()?.parameters().next()?.name()?.text().into();
        let (haskell, in_class) = signatures(&class, name);

        let is_instance = |written: &ast::RefinedInstance| {
            let constructor = |head: &Type| {
                spine(head).map(|(class, types)| {
                    (class, types.first().and_then(spine).map(|(name, _)| name))
                })
            };
            written.head().is_some_and(|written| constructor(&written) == constructor(&head))
        };
        let refined_instances =
            self.all::<ast::RefinedInstance>().into_iter().map(|(_, written)| written);
        let refined_classes =
            self.all::<ast::RefinedClass>().into_iter().map(|(_, written)| written);
        let refined = (signatures(instance, name).1)
            .or_else(|| {
                refined_instances
                    .filter(is_instance)
                    .find_map(|written| signatures(&written, name).1)
            })
            .or(in_class)
            .or_else(|| {
                refined_classes
                    .filter(|written| is_class(written.head()))
                    .find_map(|written| signatures(&written, name).1)
            })
            .or_else(|| self.modules().find_map(|(_, tree)| signatures(tree, name).1));
        Some(Candidate {
            name: name.to_owned(),
            home,
            haskell,
            refined,
            instance: Some((variable, ty)),
        })
    }
}

//! Turns any program into a module that tests its functions against their annotations, for
//! `Survival.hs`. A function is left out if its inputs cannot be described exactly.
//!
//! As in [`translate`](crate::soundness::translate), whose terms it uses, only the parser is shared
//! with the checker.

mod aliases;
mod candidates;
mod data;
mod names;
mod program;
mod tree;
mod types;

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use syntax::ast::{self, Type};

use crate::soundness::sources::{self, Module};
use crate::soundness::translate::{Scope, present};
use candidates::Candidate;
use program::Program;
use tree::{is_named, parsed_type, spine};

const INPUTS: usize = 100;

/// The modules of the library whose aliases a test may use.
const ALIAS_MODULES: [&str; 2] = ["GHC.Internal.Base", "Language.Haskell.Liquid.ProofCombinators"];

pub(super) struct Library(Vec<ast::SourceFile>);

pub(super) struct Translator<'a> {
    program: Program,
    library: &'a Library,
    /// What the experiments so far need at the top level, by name.
    definitions: BTreeMap<String, String>,
    /// How many aliases were expanded, which gives their arguments fresh names.
    expansions: usize,
}

/// A function that has an experiment.
pub(super) struct Subject {
    pub(super) function: String,
    pub(super) label: String,
    pub(super) has_whole_type: bool,
}

/// A type, in the two forms that a test needs.
#[derive(Clone, Default)]
struct Described {
    /// As Haskell, without variables.
    erased: String,
    /// An expression of the type `T.Type`.
    description: String,
    /// Its arguments, or a function's parameter and result. They fill an annotation's holes.
    parts: Vec<Described>,
}

/// What the names in a type stand for.
#[derive(Clone, Default)]
struct Environment {
    scope: Scope,
    /// The names that `scope` has a meaning for.
    bound: Vec<String>,
    variables: HashMap<String, Described>,
    /// The number of arguments of each abstract refinement.
    arities: HashMap<String, usize>,
    is_annotation: bool,
    /// Whether it types a function that a refinement calls, which must take values of any type.
    is_logic: bool,
    /// Whether to describe only the parameters of a function, and let any result pass.
    omits_result: bool,
    /// Set when only the Haskell type is wanted, as it is for a measure that an invariant calls.
    omits_invariants: bool,
    /// How many aliases enclose it.
    depth: usize,
}

impl Library {
    pub(super) fn new(modules: &[Module]) -> Library {
        let wanted = modules.iter().filter(|module| ALIAS_MODULES.contains(&module.name.as_str()));
        Library(wanted.map(Module::tree).collect())
    }
}

impl<'a> Translator<'a> {
    pub(super) fn new(program: &Module, imports: &[PathBuf], library: &'a Library) -> Self {
        let program = Program::read(program, imports);
        Translator { program, library, definitions: BTreeMap::new(), expansions: 0 }
    }

    /// A module whose `experiments` run as many of these functions as can be.
    pub(super) fn test(mut self, functions: &[String]) -> (Module, Vec<Subject>) {
        let name = format!("Test'{}", self.program.main().0.replace('.', "_"));
        let (mut subjects, mut experiments) = (Vec::new(), Vec::new());
        for candidate in self.program.candidates(functions) {
            let whole = self.attempt(&candidate, false);
            let has_whole_type = whole.is_ok();
            let result = whole.or_else(|_| self.attempt(&candidate, true));
            let Ok(operands) = result else { continue };
            let (function, label) = (candidate.name, format!("{name} {}", subjects.len()));
            experiments.push(format!("S.survive {label:?} {function:?} {INPUTS} {operands}"));
            subjects.push(Subject { function, label, has_whole_type });
        }
        let imports =
            self.program.modules().map(|(module, _)| format!("import qualified {module}\n"));
        let text = format!(
            "{{-# LANGUAGE FlexibleContexts #-}}\nmodule {name} (experiments) where\n\
             import qualified Survival as S\nimport qualified Trial as T\n{}\
             experiments :: IO ()\nexperiments = sequence_\n  [ {}\n  ]\n{}\n",
            imports.collect::<String>(),
            experiments.join("\n  , "),
            self.definitions.into_values().collect::<Vec<_>>().join("\n"),
        );
        (Module { name, text }, subjects)
    }

    /// A translation that fails leaves no half-made definition behind.
    fn attempt(&mut self, candidate: &Candidate, omits_result: bool) -> Result<String> {
        let before = self.definitions.clone();
        self.operands(candidate, omits_result).inspect_err(|_| self.definitions = before)
    }

    /// The function's type and its value.
    fn operands(&mut self, candidate: &Candidate, omits_result: bool) -> Result<String> {
        let Candidate { name, home, haskell, refined, instance } = candidate;
        let mut environment = Environment::default();
        if let Some((variable, ty)) = instance {
            let described = self.describe(ty, &environment, None)?;
            environment.variables.insert(variable.clone(), described);
        }
        let written = haskell.as_ref().or(refined.as_ref()).context("it has no signature")?;
        self.choose_instances(written, &mut environment)?;
        let plain = haskell.as_ref().map(|ty| self.describe(ty, &environment, None)).transpose()?;
        let described = match refined {
            Some(ty) => {
                let environment = Environment { is_annotation: true, omits_result, ..environment };
                self.signature(ty, &environment, plain.as_ref())?
            }
            None => present(plain.clone())?,
        };
        let erased = plain.as_ref().unwrap_or(&described).erased.as_str();
        Ok(format!("{} (T.toValue (({home}.{name}) :: {erased}))", described.description))
    }

    /// Gives a type to each variable that has a class of which `Int` is no instance.
    fn choose_instances(&mut self, ty: &Type, environment: &mut Environment) -> Result<()> {
        let contexts = sources::find::<ast::Context>(ty);
        let constraints = contexts.iter().flat_map(ast::Context::constraints);
        for (class, arguments) in constraints.filter_map(|constraint| spine(&constraint)) {
            let Some((variable, _)) = arguments.first().and_then(spine) else { continue };
            let instances = self.program.all::<ast::InstanceDeclaration>();
            let heads = instances.iter().filter_map(|(_, instance)| spine(&instance.head()?));
            let mut classes = self.program.all::<ast::ClassDeclaration>().into_iter();
            let is_local = classes.any(|(_, declared)| {
                is_named(declared.head().and_then(|head| head.name()), &class)
            });
            let chosen = match class.as_str() {
                _ if is_local => {
                    let mut heads = heads.filter(|(written, _)| *written == class);
                    heads
                        .next_back()
                        .and_then(|(_, types)| types.into_iter().next())
                        .context("its class has no instance")?
                }
                "Fractional" | "Floating" | "RealFrac" | "RealFloat" => parsed_type("Double")?,
                "Semigroup" | "Monoid" => parsed_type("[Int]")?,
                _ => continue,
            };
            let omits_invariants = environment.omits_invariants;
            let closed = Environment { omits_invariants, ..Environment::default() };
            let described = self.describe(&chosen, &closed, None)?;
            environment.variables.entry(variable).or_insert(described);
        }
        Ok(())
    }

    /// Adds a top-level definition, unless it is there or is being made.
    fn define(&mut self, name: &str, make: impl FnOnce(&mut Self) -> Result<String>) -> Result<()> {
        ensure!(
            name.chars().all(|letter| letter.is_alphanumeric() || "_'".contains(letter)),
            "`{name}` is an operator"
        );
        if !self.definitions.contains_key(name) {
            self.definitions.insert(name.to_owned(), String::new());
            let code = make(self)?;
            self.definitions.insert(name.to_owned(), code);
        }
        Ok(())
    }
}

impl Environment {
    fn binding(&self, names: &[String]) -> Environment {
        let bound = [&self.bound[..], names].concat();
        Environment { scope: self.scope.binding(names), bound, ..self.clone() }
    }

    fn give_meaning(&mut self, name: &str, meaning: String) {
        self.bound.push(name.to_owned());
        self.scope.meanings.insert(name.to_owned(), meaning);
    }
}

//! Turns a generated program into a module that experiments on it.
//!
//! The program's code is kept as it is, except that each function with a precondition is put
//! behind a test of it. So a call that breaks one fails, whatever the callee would have done.

use anyhow::{Context, Result};
use syntax::TextRange;
use syntax::ast::{self, AstNode, Declaration};

use super::sources::{self, Module};
use super::translate::{Scope, Translated, describer, present, text_of};

pub(super) struct Harness<'a> {
    program: &'a Module,
    tree: ast::SourceFile,
    scope: Scope,
    /// The functions that have a specification, in source order.
    functions: Vec<(String, Translated)>,
    experiments: Vec<String>,
}

/// Names a function's runs, and seeds their inputs.
pub(super) fn label(program: &Module, function: &str) -> String {
    format!("{}.{function}", program.name)
}

/// A `Main` that tests one function of each program, and leaves the programs as they are.
pub(super) fn entry_tests<'a>(
    programs: impl Iterator<Item = &'a Module>,
    entry: &str,
    library: &Scope,
) -> Result<Module> {
    const INPUTS: usize = 300;
    let (mut imports, mut tests) = (String::new(), String::new());
    for program in programs {
        let is_entry =
            |signature: &ast::RefinedSignature| signature.names().any(|name| name.text() == entry);
        let signature = sources::find(&program.tree()).into_iter().find(is_entry);
        let signature = signature.with_context(|| format!("no `{entry}` in:\n{}", program.text))?;
        let contract = library.refinement_type(&present(signature.ty())?)?.description;
        let name = label(program, entry);
        imports += &format!("import qualified {}\n", program.name);
        tests += &format!("  T.testTrusting {name:?} {INPUTS} ({contract}) (T.toValue {name})\n");
    }
    let text = format!("import qualified Trial as T\n{imports}main :: IO ()\nmain = do\n{tests}");
    Ok(Module { name: "Main".to_owned(), text })
}

impl<'a> Harness<'a> {
    pub(super) fn new(program: &'a Module, library: &Scope) -> Result<Self> {
        let tree = program.tree();
        let scope = library.clone().with_definitions(&tree);
        let translate = |signature: ast::RefinedSignature| {
            Ok((
                text_of(signature.names().next())?,
                scope.refinement_type(&present(signature.ty())?)?,
            ))
        };
        let functions = sources::find(&tree).into_iter().map(translate).collect::<Result<_>>();
        let functions = functions.with_context(|| program.text.clone())?;
        Ok(Harness { program, tree, scope, functions, experiments: Vec::new() })
    }

    pub(super) fn function_names(&self) -> Vec<String> {
        self.functions.iter().map(|(name, _)| name.clone()).collect()
    }

    pub(super) fn test(&mut self, name: &str, inputs: usize) -> Result<()> {
        let (label, subject) = (label(self.program, name), self.subject(name)?);
        self.experiments.push(format!("T.test {label:?} {inputs} {subject}"));
        Ok(())
    }

    /// `observer` is an annotation that defines the terms to record.
    pub(super) fn observe(&mut self, name: &str, inputs: usize, observer: &str) -> Result<()> {
        let define = present(sources::find(&sources::parse(observer)).pop())?;
        let terms = self.scope.definition(&define, self.type_of(name)?)?;
        let (label, subject) = (label(self.program, name), self.subject(name)?);
        self.experiments.push(format!("T.observe {label:?} {inputs} {subject} {terms}"));
        Ok(())
    }

    pub(super) fn replay(&mut self, label: &str, name: &str, arguments: &[String]) -> Result<()> {
        // A surplus argument is passed on, for the experiment to reject.
        let types = self.type_of(name)?.parameters.iter().map(String::as_str).chain(["T.Int"]);
        let typed = |(argument, ty)| format!("T.toValue (({argument}) :: {ty})");
        let values: Vec<_> = arguments.iter().zip(types).map(typed).collect();
        let subject = self.subject(name)?;
        self.experiments.push(format!("T.replay {label:?} {subject} [{}]", values.join(", ")));
        Ok(())
    }

    fn type_of(&self, name: &str) -> Result<&Translated> {
        let found = self.functions.iter().find(|(function, _)| function == name);
        Ok(&found
            .with_context(|| format!("`{}` has no specification", label(self.program, name)))?
            .1)
    }

    fn subject(&self, name: &str) -> Result<String> {
        Ok(format!("{name}'type (T.toValue ({name} :: {}))", self.type_of(name)?.erased))
    }

    pub(super) fn module(&self) -> Result<Module> {
        let is_monitored =
            |name: &ast::Name| self.type_of(&name.text()).is_ok_and(|ty| ty.has_precondition);
        let after = |node: &syntax::SyntaxNode| TextRange::empty(node.text_range().end());
        let header = present(self.tree.header())?;
        let new_header = format!("module {} where\nimport qualified Trial as T", self.program.name);
        let mut edits = vec![(header.syntax().text_range(), new_header)];
        let mut additions = Vec::new();
        for declaration in self.tree.declarations() {
            match declaration {
                Declaration::FunctionClause(clause) => {
                    let name = clause.name().filter(is_monitored);
                    edits.extend(name.map(|name| (after(name.syntax()), "'body".to_owned())));
                }
                Declaration::Signature(signature) => {
                    for name in signature.names().filter(is_monitored) {
                        edits.push((after(name.syntax()), format!(", {}'body", name.text())));
                        additions.push(format!(
                            "{0} = T.monitored \"{0}\" {0}'type {0}'body",
                            name.text()
                        ));
                    }
                    if let Some(ast::Type::QualifiedType(ty)) = signature.ty() {
                        edits.push((
                            after(present(ty.context())?.syntax()),
                            " T.Logical a =>".to_owned(),
                        ));
                    }
                }
                Declaration::DataDeclaration(data) => additions.push(self.data_type(&data)?),
                _ => {}
            }
        }
        additions.extend(
            self.functions.iter().map(|(name, ty)| format!("{name}'type = {}", ty.description)),
        );
        additions.push(format!(
            "experiments :: [IO ()]\nexperiments =\n  [ {}\n  ]",
            self.experiments.join("\n  , ")
        ));
        // A constraint `Logical a` would otherwise keep a number's type from its default.
        let extensions = "{-# LANGUAGE ExtendedDefaultRules, RankNTypes #-}";
        let code = sources::edited(&self.program.text, edits);
        let text = format!("{extensions} {code}\n{}\n", additions.join("\n"));
        Ok(Module { name: self.program.name.clone(), text })
    }

    /// How to convert and to sample a data type with one parameter.
    fn data_type(&self, data: &ast::DataDeclaration) -> Result<String> {
        let name = text_of(present(data.head())?.name())?;
        let (mut to_value, mut from_value, mut descriptions) =
            (String::new(), String::new(), Vec::new());
        for constructor in sources::find::<ast::PlainConstructor>(data) {
            let tag = text_of(constructor.name())?;
            let each = |prefix: &str, suffix: &str, separator| {
                let fields = (0..constructor.fields().count())
                    .map(|index| format!("{prefix}y{index}{suffix}"));
                fields.collect::<Vec<_>>().join(separator)
            };
            let (values, fields) = (each("T.toValue ", "", ", "), each("(T.fromValue ", ")", " "));
            to_value += &format!(
                "  toValue ({tag} {}) = T.Constructed {tag:?} [{values}]\n",
                each("", "", " ")
            );
            from_value += &format!(
                "  fromValue (T.Constructed {tag:?} [{}]) = {tag} {fields}\n",
                each("", "", ", ")
            );
            let types =
                constructor.fields().map(|ty| Ok(self.scope.refinement_type(&ty)?.description));
            descriptions.push(format!(
                "({tag:?}, T.independent [{}])",
                types.collect::<Result<Vec<_>>>()?.join(", ")
            ));
        }
        Ok(format!(
            "instance T.Logical a => T.Logical ({name} a) where\n{to_value}{from_value}{} = T.Algebraic [{}]",
            describer(&name),
            descriptions.join(", ")
        ))
    }
}

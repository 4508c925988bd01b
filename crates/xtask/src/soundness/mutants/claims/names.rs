//! What the program's own names mean in a refinement, as Haskell expressions of the type `T.Value`.

use anyhow::{Result, ensure};
use syntax::ast::{self, AstNode, Expression, Pattern, Type};

use super::data::fields;
use super::tree::{is_in_annotation, is_named, signatures};
use super::{Environment, Translator};
use crate::soundness::sources;
use crate::soundness::translate::{lambda, present, text_of, untranslatable};

/// The modules whose functions `Survival.library` knows, each with the qualifier that it has there.
const CONTAINERS: [(&str, &str); 4] =
    [("Data.Set", "Set"), ("Data.IntSet", "Set"), ("Data.Map", "Map"), ("Data.IntMap", "Map")];

impl Translator<'_> {
    pub(super) fn term(&mut self, term: &Expression, environment: &Environment) -> Result<String> {
        let chains = sources::find::<ast::OperatorChain>(term);
        let mut operators = chains.iter().flat_map(ast::OperatorChain::operators);
        // Whether it rounds depends on a type, and a `T.Value` has none.
        ensure!(operators.all(|operator| operator.text() != "/"), "it divides");
        let mut scope = environment.scope.clone();
        for name in
            sources::find::<ast::NameExpression>(term).iter().filter_map(ast::NameExpression::name)
        {
            let written = name.syntax().to_string();
            if !environment.bound.contains(&written) {
                scope.meanings.extend(self.meaning(&name)?.map(|meaning| (written, meaning)));
            }
        }
        scope.term(term)
    }

    /// The curried function with these parameters.
    pub(super) fn abstraction(
        &mut self,
        names: &[String],
        body: &Expression,
        environment: &Environment,
    ) -> Result<String> {
        // A parameter of an alias begins with a capital, and a Haskell variable cannot.
        let mut environment = environment.clone();
        let variable = |position| format!("parameter'{position}");
        let first = self.expansions;
        self.expansions += names.len();
        let mut binders = Vec::new();
        for (position, name) in names.iter().enumerate() {
            if name.starts_with(char::is_uppercase) {
                environment.give_meaning(name, variable(first + position));
            } else {
                binders.push(name.clone());
            }
        }
        let body = self.term(body, &environment.binding(&binders))?;
        let abstracted =
            |body: String, (position, name): (usize, &String)| match binders.contains(name) {
                true => format!("(T.function {})", lambda(std::slice::from_ref(name), &body)),
                false => format!("(T.function (\\ {} -> {body}))", variable(first + position)),
            };
        Ok(names.iter().enumerate().rev().fold(body, abstracted))
    }

    /// An alias's argument, which the parser has read as a type if it could.
    pub(super) fn argument(&mut self, written: &Type, environment: &Environment) -> Result<String> {
        let term = match written {
            Type::ExpressionType(inner) => inner.expression(),
            _ => {
                let tree = sources::parse(&format!("{{-@ define x = {} @-}}", written.syntax()));
                sources::find::<ast::Define>(&tree).pop().and_then(|define| define.body())
            }
        };
        self.term(&present(term)?, environment)
    }

    /// `None` leaves the name to `Logic.hs`.
    fn meaning(&mut self, written: &ast::Name) -> Result<Option<String>> {
        let name = written.text().to_string();
        let container = self.container(written);
        if written.qualifier().is_some() && container.is_some() {
            return Ok(container);
        }
        let defined = format!("meaning'{name}");
        let logic = Environment { is_annotation: true, ..Environment::default() };
        let mut aliases =
            self.program.all::<ast::ExpressionAlias>().into_iter().map(|(_, alias)| alias);
        if let Some(alias) =
            aliases.find(|alias| is_named(alias.head().and_then(|head| head.name()), &name))
        {
            let parameters =
                present(alias.head())?.parameters().map(|binder| text_of(binder.name()));
            let (parameters, body) =
                (parameters.collect::<Result<Vec<_>>>()?, present(alias.body())?);
            self.define(&defined, |this| {
                Ok(format!("{defined} = {}", this.abstraction(&parameters, &body, &logic)?))
            })?;
            return Ok(Some(defined));
        }
        let mut measures: Vec<_> =
            self.program.all::<ast::Measure>().into_iter().map(|(_, measure)| measure).collect();
        measures.retain(|measure| measure.ty().is_some() && is_named(measure.name(), &name));
        if !measures.is_empty() {
            let equations: Vec<_> = measures.iter().flat_map(ast::Measure::equations).collect();
            ensure!(!equations.is_empty(), "`{name}` has no equations");
            self.define(&defined, |this| {
                let cases = equations.iter().map(|equation| this.equation(equation, &logic));
                let cases = cases.collect::<Result<String>>()?;
                Ok(format!("{defined} = T.function (\\ measured -> case measured of {{{cases}_ -> S.unfit}})"))
            })?;
            return Ok(Some(defined));
        }
        let function = self
            .program
            .modules()
            .find_map(|(home, tree)| Some((home.clone(), signatures(tree, &name).0?)));
        if let Some((home, ty)) = function {
            // `T.Value` has no classes but `Eq` and `Ord`.
            let contexts = sources::find::<ast::Context>(&ty);
            let mut classes = contexts
                .iter()
                .flat_map(ast::Context::constraints)
                .filter_map(|constraint| super::spine(&constraint));
            let is_logic = classes.all(|(class, _)| class == "Eq" || class == "Ord");
            let mut environment =
                Environment { is_logic, omits_invariants: true, ..Environment::default() };
            self.choose_instances(&ty, &mut environment)?;
            let erased = self.describe(&ty, &environment, None)?.erased;
            return Ok(Some(format!("(T.toValue (({home}.{name}) :: {erased}))")));
        }
        Ok(self.part_of_data(&name).or(container))
    }

    /// A constructor, or a field that the code or an annotation names.
    fn part_of_data(&self, name: &str) -> Option<String> {
        let mut positions = Vec::new();
        for (_, constructor) in self.program.all::<ast::PlainConstructor>() {
            let (tag, fields) = (constructor.name()?.text(), fields(&constructor));
            if tag == name && !is_in_annotation(&constructor) {
                return Some(format!("(S.constructor {name:?} {})", fields.len()));
            }
            let position = fields.iter().position(|(field, _)| field.as_deref() == Some(name));
            positions.extend(position.map(|position| format!("({:?}, {position})", tag.as_str())));
        }
        (!positions.is_empty()).then(|| format!("(S.selector [{}])", positions.join(", ")))
    }

    /// A function of Data.Set or Data.Map, under the name that an import gives it.
    fn container(&self, name: &ast::Name) -> Option<String> {
        self.program.all::<ast::Import>().into_iter().find_map(|(_, import)| {
            let module = import.module()?.text();
            let (_, usual) = CONTAINERS.iter().find(|(prefix, _)| module.starts_with(prefix))?;
            let is_imported = match name.qualifier() {
                Some(qualifier) => {
                    qualifier
                        == import
                            .alias()
                            .and_then(|alias| alias.name())
                            .map_or(module, |alias| alias.text())
                }
                None => {
                    let listed = sources::find::<ast::Name>(&import.entities()?);
                    !import.is_hiding() && listed.iter().any(|entity| entity.text() == name.text())
                }
            };
            is_imported.then(|| format!("(S.library \"{usual}.{}\")", name.text()))
        })
    }

    /// One alternative of a `case` on a `T.Value`.
    fn equation(
        &mut self,
        equation: &ast::MeasureEquation,
        environment: &Environment,
    ) -> Result<String> {
        let (tag, fields) = constructor_pattern(&present(equation.patterns().next())?)?;
        let mut names = Vec::new();
        for field in &fields {
            names.push(match field {
                Pattern::VariablePattern(variable) => text_of(variable.name())?,
                Pattern::WildcardPattern(_) => "_".to_owned(),
                _ => return untranslatable(field),
            });
        }
        let body = self.abstraction(&names, &present(equation.body())?, environment)?;
        Ok(format!("T.Constructed {tag:?} fields -> T.applyAll {body} fields; "))
    }
}

fn constructor_pattern(pattern: &Pattern) -> Result<(String, Vec<Pattern>)> {
    match pattern {
        Pattern::ParenthesizedPattern(inner) => constructor_pattern(&present(inner.pattern())?),
        Pattern::ConstructorPattern(call) => {
            Ok((text_of(call.name())?, call.arguments().collect()))
        }
        Pattern::InfixPattern(chain) if chain.operators().count() == 1 => {
            Ok((text_of(chain.operators().next())?, chain.operands().collect()))
        }
        Pattern::ListPattern(list) if list.elements().next().is_none() => {
            Ok(("[]".to_owned(), Vec::new()))
        }
        Pattern::TuplePattern(pair) if pair.elements().count() == 2 => {
            Ok((",".to_owned(), pair.elements().collect()))
        }
        _ => untranslatable(pattern),
    }
}

//! The program's data types: how to draw and judge their values, and to convert them to `T.Value`.

use anyhow::{Result, ensure};
use syntax::ast::{self, Constructor, Type};

use super::tree::{is_in_annotation, is_named};
use super::types::{Relation, applied, arity, binder_of};
use super::{Described, Environment, Translator};
use crate::soundness::sources;
use crate::soundness::translate::{lambda, present, text_of, untranslatable};

/// Each with its name, if it has one.
pub(super) fn fields(constructor: &ast::PlainConstructor) -> Vec<(Option<String>, Type)> {
    let Some(record) = constructor.record() else {
        return constructor.fields().map(|ty| (binder_of(&ty), ty)).collect();
    };
    let each = |field: ast::FieldDeclaration| {
        field.names().filter_map(move |name| Some((Some(name.text().into()), field.ty()?)))
    };
    record.fields().flat_map(each).collect()
}

/// Fails unless any value of the fields' types makes a value of the data type.
fn constructors(data: &ast::DataDeclaration) -> Result<Vec<ast::PlainConstructor>> {
    let plain = |constructor: Constructor| match constructor {
        Constructor::PlainConstructor(plain)
            if plain.forall().is_none() && plain.context().is_none() =>
        {
            Ok(plain)
        }
        other => untranslatable(&other),
    };
    data.constructors().map(plain).collect()
}

/// For the fields of a declaration, whose parameters are those of its describer.
fn environment(data: &ast::DataDeclaration) -> Result<Environment> {
    let head = present(data.head())?;
    let mut environment =
        Environment { is_annotation: is_in_annotation(data), ..Environment::default() };
    for (position, parameter) in head.parameters().enumerate() {
        let described = applied("_", &format!("type'{position}"), Vec::new());
        environment.variables.insert(text_of(parameter.name())?, described);
    }
    for (position, parameter) in sources::find::<ast::AbstractParameter>(&head).iter().enumerate() {
        let name = text_of(parameter.name())?;
        environment.give_meaning(&name, format!("relation'{position}"));
        environment.arities.insert(name, arity(parameter));
    }
    Ok(environment)
}

fn numbered(count: usize, separator: &str, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect::<Vec<_>>().join(separator)
}

impl Translator<'_> {
    /// The declaration in the code or in an annotation, with its module.
    pub(super) fn declaration(
        &self,
        name: &str,
        is_refined: bool,
    ) -> Option<(String, ast::DataDeclaration)> {
        self.program.all::<ast::DataDeclaration>().into_iter().find(|(_, data)| {
            is_in_annotation(data) == is_refined
                && is_named(data.head().and_then(|head| head.name()), name)
        })
    }

    pub(super) fn abstract_parameters(&self, name: &str) -> Vec<ast::AbstractParameter> {
        let head = self.declaration(name, true).and_then(|(_, data)| data.head());
        head.map(|head| sources::find(&head)).unwrap_or_default()
    }

    pub(super) fn data_type(
        &mut self,
        name: &str,
        parts: Vec<Described>,
        relations: &[Relation],
    ) -> Result<Described> {
        let (home, data) = present(self.declaration(name, false))?;
        ensure!(
            present(data.head())?.parameters().count() == parts.len(),
            "`{name}` lacks arguments"
        );
        let arities: Vec<_> = self.abstract_parameters(name).iter().map(arity).collect();
        let relations: Vec<_> = if relations.is_empty() {
            arities.iter().map(|arity| format!("(S.anything {arity})")).collect()
        } else {
            let given = relations.iter().map(|relation| relation.arity);
            ensure!(
                given.eq(arities.iter().copied()),
                "the abstract arguments of `{name}` do not fit"
            );
            relations.iter().map(|relation| relation.value.clone()).collect()
        };
        let (describer, count) = (format!("describe'{name}"), parts.len());
        self.define(&describer, |this| {
            let parameters = [
                numbered(arities.len(), " ", |position| format!("relation'{position}")),
                numbered(count, " ", |position| format!("type'{position}")),
            ];
            let (description, instance) =
                (this.description(name, &data)?, this.conversion(&home, &data)?);
            Ok(format!("{describer} {} = {description}\n{instance}", parameters.join(" ")))
        })?;
        Ok(applied(
            &format!("{home}.{name}"),
            &format!("{describer} {}", relations.join(" ")),
            parts,
        ))
    }

    fn description(&mut self, name: &str, data: &ast::DataDeclaration) -> Result<String> {
        let annotation = self.declaration(name, true).map(|(_, annotation)| annotation);
        let annotated = annotation.as_ref().map(constructors).transpose()?.unwrap_or_default();
        let signatures = self.program.all::<ast::RefinedSignature>();
        let mut alternatives = Vec::new();
        for constructor in constructors(data)? {
            let tag = text_of(constructor.name())?;
            let has_signature = |name: &str| {
                signatures
                    .iter()
                    .any(|(_, written)| written.names().any(|signed| signed.text() == name))
            };
            ensure!(!has_signature(&tag), "`{tag}` has a signature");
            let plain = environment(data)?;
            let types =
                fields(&constructor).into_iter().map(|(_, ty)| self.describe(&ty, &plain, None));
            let types: Vec<_> = types.collect::<Result<_>>()?;
            let described = match annotated.iter().find(|refined| is_named(refined.name(), &tag)) {
                Some(refined) => self.dependent(
                    &fields(refined),
                    &types,
                    &environment(present(annotation.as_ref())?)?,
                )?,
                None => format!(
                    "T.independent [{}]",
                    numbered(types.len(), ", ", |position| types[position].description.clone())
                ),
            };
            alternatives.push(format!("({tag:?}, {described})"));
        }
        ensure!(!alternatives.is_empty(), "`{name}` has no constructor");
        Ok(format!("T.Algebraic [{}]", alternatives.join(", ")))
    }

    /// Fields whose types may mention those before them.
    fn dependent(
        &mut self,
        fields: &[(Option<String>, Type)],
        plain: &[Described],
        environment: &Environment,
    ) -> Result<String> {
        ensure!(fields.len() == plain.len(), "an annotation has other fields than the code");
        let Some(((name, ty), later)) = fields.split_first() else { return Ok("T.End".to_owned()) };
        let names = Vec::from_iter(name.clone());
        let first = self.named(ty, &names, environment, plain.first())?.description;
        let rest = self.dependent(later, &plain[1..], &environment.binding(&names))?;
        Ok(format!("(T.Field {first} {})", lambda(&names, &rest)))
    }

    /// The instance of `T.Logical`.
    fn conversion(&self, home: &str, data: &ast::DataDeclaration) -> Result<String> {
        let head = present(data.head())?;
        let (mut to_value, mut from_value) = (String::new(), String::new());
        for constructor in constructors(data)? {
            let (tag, count) = (text_of(constructor.name())?, fields(&constructor).len());
            let is_operator = tag.starts_with(':');
            let prefix =
                if is_operator { format!("({home}.{tag})") } else { format!("{home}.{tag}") };
            let each = |separator, function| {
                numbered(count, separator, |position| format!("({function} y{position})"))
            };
            to_value += &format!(
                "  toValue ({prefix} {}) = T.Constructed {tag:?} [{}]\n",
                each(" ", ""),
                each(", ", "T.toValue")
            );
            from_value += &format!(
                "  fromValue (T.Constructed {tag:?} [{}]) = {prefix} {}\n",
                each(", ", ""),
                each(" ", "T.fromValue")
            );
        }
        // A set or a map of a parameter needs its order.
        let imports = self.program.all::<ast::Import>();
        let mut imported = imports.iter().filter_map(|(_, import)| Some(import.module()?.text()));
        let is_ordered =
            imported.any(|module| module.starts_with("Data.Set") || module.starts_with("Data.Map"));
        let count = head.parameters().count();
        let context = numbered(count, ", ", |position| match is_ordered {
            true => format!("T.Logical a{position}, Ord a{position}"),
            false => format!("T.Logical a{position}"),
        });
        let ty = format!(
            "{home}.{} {}",
            text_of(head.name())?,
            numbered(count, " ", |position| format!("a{position}"))
        );
        Ok(format!(
            "instance ({context}) => T.Logical ({ty}) where\n{to_value}{from_value}  fromValue _ = S.unfit"
        ))
    }
}

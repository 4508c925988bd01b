//! Refinement types, as Haskell expressions of the type `T.Type`.

use anyhow::{Result, bail, ensure};
use syntax::ast::{self, AbstractArgument, AstNode, Type};

use super::{Scope, Translated, describer, lambda, present, text_of, untranslatable};

const UNRELATED: &str = "T.unrelated";

impl Scope {
    pub(in crate::soundness) fn refinement_type(&self, ty: &Type) -> Result<Translated> {
        self.named_type(ty, &[])
    }

    /// In `x:{Int | x > 0}`, the name `x` comes from outside the braces.
    fn named_type(&self, ty: &Type, names: &[String]) -> Result<Translated> {
        match ty {
            Type::ParenthesizedType(inner) => self.named_type(&present(inner.ty())?, names),
            Type::QualifiedType(inner) => self.refinement_type(&present(inner.ty())?),
            Type::BinderType(named) => {
                self.named_type(&present(named.ty())?, &[text_of(named.name())?])
            }
            Type::RefinedType(refined) => self.refined(refined, names),
            Type::FunctionType(function) => self.function(function),
            // `Lazy.Text` is another type than `Strict.Text`.
            Type::NamedType(name) if self.packed_module.is_some() => {
                self.application(&name.syntax().to_string(), Vec::new())
            }
            Type::NamedType(name) => self.application(&text_of(name.name())?, Vec::new()),
            Type::ApplicationType(application) => match present(application.function())? {
                // Cells are tested in `IO`, so their state needs no type of its own.
                Type::NamedType(name) if text_of(name.name())? == "PrimState" => {
                    self.application("()", Vec::new())
                }
                Type::NamedType(name) => {
                    self.application(&text_of(name.name())?, self.types(application.arguments())?)
                }
                _ => untranslatable(ty),
            },
            Type::ForallType(quantified) if self.packed_module.is_some() => {
                self.quantified(quantified)
            }
            Type::AbstractedType(abstracted) if self.packed_module.is_some() => {
                self.abstracted(abstracted)
            }
            Type::TupleType(tuple)
                if tuple.elements().count() > 1
                    && (self.packed_module.is_some() || names_a_component(tuple)) =>
            {
                self.tuple(tuple)
            }
            Type::AbstractedType(abstracted) => {
                let [AbstractArgument::AbstractPredicateArgument(relation)] =
                    &abstracted.arguments().collect::<Vec<_>>()[..]
                else {
                    return untranslatable(ty);
                };
                self.related(&present(abstracted.ty())?, &self.relation(relation)?)
            }
            _ => self.related(ty, UNRELATED),
        }
    }

    fn types(&self, types: impl Iterator<Item = Type>) -> Result<Vec<Translated>> {
        types.map(|ty| self.refinement_type(&ty)).collect()
    }

    fn refined(&self, refined: &ast::RefinedType, outer: &[String]) -> Result<Translated> {
        let Some(base) = refined.base().and_then(|base| base.ty()) else {
            return untranslatable(refined);
        };
        let base = self.refinement_type(&base)?;
        let Some(predicate) = refined.predicate() else { return Ok(base) };
        let mut names = outer.to_vec();
        names.extend(text_of(refined.binder()));
        let scope = Scope { conversion: base.numbers, ..self.binding_at(&names, &base) };
        let predicate = lambda(&names, &scope.term(&predicate)?);
        let description = format!("(T.Refined {} {predicate})", base.description);
        Ok(Translated { description, is_refined: true, ..base })
    }

    fn function(&self, function: &ast::FunctionType) -> Result<Translated> {
        let written = present(function.parameter())?;
        let name = match &written {
            Type::BinderType(named) => named.name(),
            Type::RefinedType(refined) => refined.binder(),
            _ => None,
        };
        let names = Vec::from_iter(text_of(name));
        let parameter = self.refinement_type(&written)?;
        let scope = self.binding_at(&names, &parameter);
        let result = scope.refinement_type(&present(function.result())?)?;
        let rest = lambda(&names, &result.description);
        Ok(Translated {
            erased: format!("({} -> {})", parameter.erased, result.erased),
            description: format!("(T.Arrow {} {rest})", parameter.description),
            has_precondition: parameter.is_refined || result.has_precondition,
            is_refined: parameter.is_refined || result.is_refined,
            parameters: [vec![parameter.erased], result.parameters].concat(),
            numbers: result.numbers,
        })
    }

    fn relation(&self, relation: &ast::AbstractPredicateArgument) -> Result<String> {
        let names: Vec<String> = relation.parameters().map(|name| name.text().into()).collect();
        let [_, _] = names[..] else { return untranslatable(relation) };
        let body = self.binding(&names).term(&present(relation.predicate())?)?;
        Ok(lambda(&names[..1], &lambda(&names[1..], &body)))
    }

    /// A list or a tuple, whose earlier parts are related to its later ones.
    fn related(&self, ty: &Type, relation: &str) -> Result<Translated> {
        let (constructor, describer, parts) = match ty {
            Type::ListType(list) => ("[]", "T.listOf", self.types(list.elements())?),
            Type::TupleType(tuple) => match self.types(tuple.elements())? {
                parts if parts.is_empty() => return self.application("()", parts),
                parts if parts.len() == 2 => ("(,)", "T.pairOf", parts),
                _ => return untranslatable(ty),
            },
            _ => return untranslatable(ty),
        };
        let describer = format!("{describer} {relation}");
        Ok(constructed(constructor, &describer, &parts, relation != UNRELATED))
    }

    /// A tuple of any width, whose components may name themselves for the later ones.
    fn tuple(&self, tuple: &ast::TupleType) -> Result<Translated> {
        let (mut scope, mut parts) = (self.clone(), Vec::new());
        for component in tuple.elements() {
            let names = match &component {
                Type::BinderType(named) => vec![text_of(named.name())?],
                _ => Vec::new(),
            };
            let part = scope.refinement_type(&component)?;
            scope = scope.binding_at(&names, &part);
            parts.push((names, part));
        }
        let fields = parts.iter().rev().fold("T.End".to_owned(), |rest, (names, part)| {
            format!("(T.Field {} {})", part.description, lambda(names, &rest))
        });
        let parts: Vec<_> = parts.into_iter().map(|(_, part)| part).collect();
        let constructor = format!("({})", ",".repeat(parts.len() - 1));
        let description = format!("(T.Algebraic [(\",\", {fields})])");
        Ok(Translated { description, ..constructed(&constructor, "", &parts, false) })
    }

    pub(super) fn application(
        &self,
        name: &str,
        mut arguments: Vec<Translated>,
    ) -> Result<Translated> {
        if name.starts_with(char::is_lowercase) {
            let mut words = self.instances.get(name).unwrap_or(&"Int").split(' ');
            let head = present(words.next())?;
            let first: Result<Vec<_>> = words.map(|word| self.application(word, vec![])).collect();
            arguments.splice(..0, first?);
            return self.application(head, arguments);
        }
        if let Some(packed) = self.packed_type(name, &arguments)? {
            return Ok(packed);
        }
        if let Some(alias) = self.aliases.get(name) {
            return self.refinement_type(alias);
        }
        if self.data_types.iter().any(|declared| declared == name) {
            ensure!(
                arguments.iter().all(|argument| !argument.is_refined),
                "`{name}` has a refined argument"
            );
            let erased = constructed(name, "", &arguments, false).erased;
            return Ok(constructed(&erased, &describer(name), &[], false));
        }
        let qualified = format!("T.{name}");
        if let Some(numbers) = numbers(name, &arguments) {
            let erased = constructed(&qualified, "", &arguments, false).erased;
            let number = constructed(&erased, &format!("T.Numeric {numbers}"), &[], false);
            return Ok(Translated { numbers: Some(numbers), ..number });
        }
        let describer = match (name, arguments.len()) {
            ("()", 0) => return Ok(constructed(name, "T.enumeration [\"()\"]", &[], false)),
            ("Key", 0) => return self.application("Int", arguments),
            ("[]", 1) => return Ok(constructed(name, "T.listOf T.unrelated", &arguments, false)),
            ("IO", 1) => "",
            ("Ptr", 1) => {
                let erased = constructed(&qualified, "", &arguments, false).erased;
                return Ok(constructed(&erased, "T.Numeric T.Naturals", &[], false));
            }
            ("Handle", 0) => "T.listOf T.unrelated (T.Numeric (T.Wrapping 0 256))",
            ("Bool", 0) => "T.Boolean",
            ("Ordering", 0) => r#"T.enumeration ["LT", "EQ", "GT"]"#,
            ("String", 0) => "T.listOf T.unrelated (T.Numeric T.Characters)",
            ("Maybe", 1) => "T.maybeOf",
            ("Either", 2) => "T.eitherOf",
            ("NonEmpty", 1) => "T.nonEmptyOf",
            ("Seq", 1) => "T.listOf T.unrelated",
            ("Set", 1) => "T.Sets",
            ("IntSet", 0) => "T.Sets (T.Numeric T.Integers)",
            ("Map", 2) => "T.Maps",
            ("IntMap", 1) => "T.Maps (T.Numeric T.Integers)",
            _ => bail!("there is no way to make or inspect a value of the type `{name}`"),
        };
        Ok(constructed(&qualified, describer, &arguments, false))
    }
}

fn names_a_component(tuple: &ast::TupleType) -> bool {
    tuple.elements().any(|component| matches!(component, Type::BinderType(_)))
}

fn numbers(name: &str, arguments: &[Translated]) -> Option<&'static str> {
    Some(match name {
        "Int" | "Integer" => "T.Integers",
        "Natural" => "T.Naturals",
        "Char" => "T.Characters",
        "Int8" => "(T.Wrapping (-128) 256)",
        "Word8" => "(T.Wrapping 0 256)",
        "Ratio" if arguments.iter().any(|argument| argument.erased == "T.Word8") => {
            "T.UnsignedReals"
        }
        "Double" | "Float" | "Rational" | "Ratio" => "T.Reals",
        _ => return None,
    })
}

pub(super) fn constructed(
    name: &str,
    describer: &str,
    arguments: &[Translated],
    relates: bool,
) -> Translated {
    let is_refined = relates || arguments.iter().any(|argument| argument.is_refined);
    let (mut erased, mut description) = (name.to_owned(), describer.to_owned());
    for argument in arguments {
        erased = format!("({erased} {})", argument.erased);
        description = format!("{description} {}", argument.description);
    }
    let description =
        if is_refined { format!("({description})") } else { format!("(T.Plain ({description}))") };
    Translated {
        erased,
        description,
        parameters: Vec::new(),
        has_precondition: false,
        is_refined,
        numbers: None,
    }
}

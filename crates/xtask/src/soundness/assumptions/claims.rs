//! What a library module claims, as experiments at several instances of each type.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use syntax::ast::{self, AnnotationItem, AstNode, Type};

use crate::soundness::sources;
use crate::soundness::translate::{Scope, haskell_type, is_packed, present, text_of};

const INPUTS: usize = 400;
/// vector, array, text and bytestring have over a thousand claims, each about a few short values.
const PACKED_INPUTS: usize = 150;

pub(super) struct Claim {
    /// Such as `assume Data.Set.size`.
    pub(super) title: String,
    pub(super) is_trusted: bool,
    pub(super) experiments: Result<Vec<Experiment>>,
}

pub(super) struct Experiment {
    /// The claim's title and its instances, such as `at a = Int`.
    pub(super) label: String,
    /// A Haskell action.
    pub(super) code: String,
}

/// The entry of `exceptions.txt` that lets a function throw on arguments that meet its precondition.
pub(super) fn may_throw(title: &str) -> String {
    format!("{title} may throw")
}

/// What one claim is about.
struct Subject<'a> {
    title: String,
    /// The function, as the test names it.
    function: String,
    ty: Type,
    define: Option<&'a ast::Define>,
}

/// The claims of one module.
pub(super) struct Claims<'a> {
    pub(super) module: &'a str,
    pub(super) tree: &'a ast::SourceFile,
    pub(super) scope: Scope,
    pub(super) exceptions: &'a BTreeSet<String>,
}

impl Claims<'_> {
    pub(super) fn all(&self) -> Result<Vec<Claim>> {
        let annotations = sources::find::<ast::Annotation>(self.tree);
        let items: Vec<_> = annotations.iter().flat_map(ast::Annotation::items).collect();
        let mut claims = Vec::new();
        for item in &items {
            match item {
                AnnotationItem::RefinedSignature(signature) => {
                    let keyword = if signature.is_assumed() { "assume" } else { "specification" };
                    let names = signature.names().map(|name| name.text().to_string());
                    let names = names.filter(|name| signature.is_assumed() || !self.hides(name));
                    claims
                        .extend(names.map(|name| self.claim(keyword, &name, signature.ty(), None)));
                }
                AnnotationItem::RefinedInstance(instance) if is_packed(self.module) => {
                    claims.extend(self.of_instance(instance)?);
                }
                AnnotationItem::Define(define) => {
                    let name = text_of(define.name())?;
                    // The specification gives the precondition, if it can be translated.
                    let ty = specification(&items, &name)
                        .filter(|ty| is_packed(self.module) || !matches!(ty, Type::ForallType(_)));
                    let ty = ty.or_else(|| haskell_type(self.tree, &name));
                    claims.push(self.claim("define", &name, ty, Some(define)));
                }
                // These are trusted too, and have no translation.
                AnnotationItem::AssumeReflect(reflection) => {
                    claims.push(self.claim("assume", &text_of(reflection.actual())?, None, None));
                }
                _ => {}
            }
        }
        Ok(claims)
    }

    /// Whether it is a helper, of which a packed module's real counterpart knows nothing.
    fn hides(&self, name: &str) -> bool {
        let exported = self.tree.header().map(|header| sources::find::<ast::Name>(&header));
        let exported = exported.unwrap_or_default();
        let has_list = self.tree.header().is_some_and(|header| header.exports().is_some());
        is_packed(self.module)
            && (self.module.ends_with(".Internal")
                || has_list && exported.iter().all(|export| export.text() != name))
    }

    fn claim(
        &self,
        keyword: &str,
        name: &str,
        ty: Option<Type>,
        define: Option<&ast::Define>,
    ) -> Claim {
        let title = format!("{keyword} {}.{name}", self.module);
        let experiments = ty.context("it has no signature").and_then(|ty| {
            // `Counterparts.hs` has a version in `IO` of each function that runs an `ST` action.
            let mut nested = ty.syntax().descendants().skip(1).filter_map(ast::ForallType::cast);
            let function = format!("{name}{}", nested.next().map_or("", |_| "InIO"));
            self.experiments(&Subject { title: title.clone(), function, ty, define })
        });
        Claim { title, is_trusted: keyword != "specification", experiments }
    }

    fn of_instance(&self, instance: &ast::RefinedInstance) -> Result<Vec<Claim>> {
        let head = present(instance.head())?.syntax().to_string();
        let is_of_base =
            ["Semigroup", "Monoid", "Functor", "IsString"].iter().any(|class| head.contains(class));
        let mut claims = Vec::new();
        for method in instance.methods() {
            let name = text_of(method.names().next())?;
            let title = format!("specification {}.{name} in {head}", self.module);
            let function = if is_of_base { format!("T.{name}") } else { name };
            let subject =
                Subject { title: title.clone(), function, ty: present(method.ty())?, define: None };
            claims.push(Claim {
                title,
                is_trusted: false,
                experiments: self.experiments(&subject),
            });
        }
        Ok(claims)
    }

    fn experiments(&self, subject: &Subject<'_>) -> Result<Vec<Experiment>> {
        let Subject { title, function, ty, define } = subject;
        let inputs = if is_packed(self.module) { PACKED_INPUTS } else { INPUTS };
        let test = if self.exceptions.contains(&may_throw(title)) { "testPartial" } else { "test" };
        let experiment = |instances: Vec<(String, &'static str)>| {
            let scope = self.scope.with_instances(&instances);
            let translated = scope.refinement_type(ty)?;
            let ignoring_choice = |value: String| match Scope::takes_choice(ty) {
                true => format!("(T.function (\\_ -> {value}))"),
                false => value,
            };
            let mut description = translated.description.clone();
            if let Some(define) = define {
                let definition = ignoring_choice(scope.definition(define, &translated)?);
                description = format!("(T.definedAs {definition} {description})");
            }
            let choices: Vec<_> =
                instances.iter().map(|(name, ty)| format!("{name} = {ty}")).collect();
            let label = if choices.is_empty() {
                title.clone()
            } else {
                format!("{title} at {}", choices.join(", "))
            };
            let value =
                ignoring_choice(format!("(T.toValue (({function}) :: {}))", translated.erased));
            Ok(Experiment {
                code: format!("T.{test} {label:?} {inputs} {description} {value}"),
                label,
            })
        };
        instantiations(ty, self.module)?.into_iter().map(experiment).collect()
    }
}

fn specification(items: &[AnnotationItem], name: &str) -> Option<Type> {
    items.iter().find_map(|item| match item {
        AnnotationItem::RefinedSignature(signature)
            if signature.names().any(|written| written.text() == name) =>
        {
            signature.ty()
        }
        _ => None,
    })
}

/// The constraints of a type, behind its abstract refinements and their bounds.
fn context(ty: &Type) -> Option<ast::Context> {
    match ty {
        Type::QualifiedType(qualified) => qualified.context(),
        Type::ForallType(quantified) => context(&quantified.ty()?),
        Type::BoundedType(bounded) => context(&bounded.ty()?),
        _ => None,
    }
}

/// Every choice of an instance for each constrained type variable.
fn instantiations(ty: &Type, module: &str) -> Result<Vec<Vec<(String, &'static str)>>> {
    let mut candidates: Vec<(String, Vec<&'static str>)> = Vec::new();
    for constraint in context(ty).iter().flat_map(ast::Context::constraints) {
        let text = constraint.syntax().to_string();
        let (class, variable) = text.split_once(' ').context("a constraint has no argument")?;
        // Every type is `Blank`, and an instance's method may name a type that is given.
        if class == "Blank" || !variable.starts_with(char::is_lowercase) {
            continue;
        }
        let variable = variable.split(' ').next().unwrap_or(variable);
        let of_class = packed_instances(class, module).or_else(|| instances(class));
        let of_class = of_class.with_context(|| format!("no instance of `{class}` is known"))?;
        match candidates.iter_mut().find(|(name, _)| name == variable) {
            Some((_, known)) => known.retain(|instance| of_class.contains(instance)),
            None => candidates.push((variable.to_owned(), of_class.to_vec())),
        }
    }
    let mut choices = vec![Vec::new()];
    for (variable, instances) in candidates {
        ensure!(!instances.is_empty(), "no type is known that fits `{variable}`");
        let extended = |choice: &Vec<_>| {
            let with = |&instance| [choice.clone(), vec![(variable.clone(), instance)]].concat();
            instances.iter().map(with).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(extended).collect();
    }
    Ok(choices)
}

fn packed_instances(class: &str, module: &str) -> Option<&'static [&'static str]> {
    Some(match class {
        _ if !is_packed(module) => return None,
        "Ix" => &["Int", "Char", "Cell"],
        "HasState" | "PrimMonad" => &["IO"],
        "Monad" if module.starts_with("Data.Array") => &["IO"],
        "Monad" => &["Maybe"],
        "Eq" | "Ord" => &["Int"],
        "Num" => &["Int", "Double"],
        _ => return None,
    })
}

fn instances(class: &str) -> Option<&'static [&'static str]> {
    Some(match class {
        "Eq" | "Ord" => &["Int", "Word8", "Double"],
        "Show" => &["Int"],
        "Num" | "Real" => &["Int", "Integer", "Int8", "Word8", "Double", "Rational"],
        "Integral" => &["Int", "Integer", "Int8", "Word8"],
        // A quotient of `Double`s is rounded, which the logic leaves aside.
        "Fractional" => &["Rational"],
        "RealFrac" => &["Double", "Rational"],
        "Floating" | "RealFloat" => &["Double"],
        // The library does not prove that a wider access ends inside its block.
        "Storable" => &["Word8"],
        "Foldable" => &["[]", "Maybe", "NonEmpty", "Seq", "Set", "Map Int", "IntMap"],
        "Functor" | "Traversable" | "Applicative" | "Monad" => &["[]", "Maybe"],
        _ => return None,
    })
}

//! What a library module claims, as experiments at several instances of each type.

use anyhow::{Context, Result, ensure};
use syntax::ast::{self, AnnotationItem, AstNode, Type};

use crate::soundness::sources;
use crate::soundness::translate::{Scope, haskell_type, present, text_of};

const INPUTS: usize = 400;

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

pub(super) fn of_module(module: &str, tree: &ast::SourceFile, scope: &Scope) -> Result<Vec<Claim>> {
    let annotations = sources::find::<ast::Annotation>(tree);
    let items: Vec<AnnotationItem> = annotations.iter().flat_map(ast::Annotation::items).collect();
    let specification = |name: &str| {
        items.iter().find_map(|item| match item {
            AnnotationItem::RefinedSignature(own) if own.names().any(|own| own.text() == name) => {
                own.ty()
            }
            _ => None,
        })
    };
    let mut claims = Vec::new();
    let mut claim = |keyword, name: &str, ty: Option<Type>, define: Option<&ast::Define>| {
        let title = format!("{keyword} {module}.{name}");
        let ty = ty.context("it has no signature");
        let experiments = ty.and_then(|ty| experiments(&title, name, &ty, define, scope));
        claims.push(Claim { title, is_trusted: keyword != "specification", experiments });
    };
    for item in &items {
        match item {
            AnnotationItem::RefinedSignature(signature) => {
                let keyword = if signature.is_assumed() { "assume" } else { "specification" };
                signature
                    .names()
                    .for_each(|name| claim(keyword, &name.text(), signature.ty(), None));
            }
            AnnotationItem::Define(define) => {
                let name = text_of(define.name())?;
                // The specification gives the precondition, unless its refinements are abstract.
                let ty = specification(&name).filter(|ty| !matches!(ty, Type::ForallType(_)));
                let ty = ty.or_else(|| haskell_type(tree, &name));
                claim("define", &name, ty, Some(define));
            }
            // These are trusted too, and have no translation.
            AnnotationItem::AssumeReflect(own) => {
                claim("assume", &text_of(own.actual())?, None, None)
            }
            _ => {}
        }
    }
    Ok(claims)
}

fn experiments(
    title: &str,
    name: &str,
    ty: &Type,
    define: Option<&ast::Define>,
    scope: &Scope,
) -> Result<Vec<Experiment>> {
    let experiment = |instances: Vec<(String, &'static str)>| {
        let scope = scope.with_instances(&instances);
        let translated = scope.refinement_type(ty)?;
        let mut description = translated.description.clone();
        if let Some(define) = define {
            description =
                format!("(T.definedAs {} {description})", scope.definition(define, &translated)?);
        }
        let choices: Vec<_> = instances.iter().map(|(name, ty)| format!("{name} = {ty}")).collect();
        let label = if choices.is_empty() {
            title.to_owned()
        } else {
            format!("{title} at {}", choices.join(", "))
        };
        let function = format!("(T.toValue (({name}) :: {}))", translated.erased);
        Ok(Experiment {
            code: format!("T.test {label:?} {INPUTS} {description} {function}"),
            label,
        })
    };
    instantiations(ty)?.into_iter().map(experiment).collect()
}

/// Every choice of an instance for each constrained type variable.
fn instantiations(ty: &Type) -> Result<Vec<Vec<(String, &'static str)>>> {
    let Type::QualifiedType(qualified) = ty else { return Ok(vec![Vec::new()]) };
    let mut candidates: Vec<(String, Vec<&'static str>)> = Vec::new();
    for constraint in present(qualified.context())?.constraints() {
        let text = constraint.syntax().to_string();
        let (class, variable) = text.split_once(' ').context("a constraint has no argument")?;
        let own = instances(class).with_context(|| format!("no instance of `{class}` is known"))?;
        match candidates.iter_mut().find(|(name, _)| name == variable) {
            Some((_, known)) => known.retain(|instance| own.contains(instance)),
            None => candidates.push((variable.to_owned(), own.to_vec())),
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

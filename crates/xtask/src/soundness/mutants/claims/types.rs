//! Types, refined or not, as Haskell expressions of the type `T.Type`.

use anyhow::{Result, bail, ensure};
use syntax::ast::{self, AbstractArgument, AstNode, Type};

use super::tree::{is_named, parsed_type, spine};
use super::{Described, Environment, Translator};
use crate::soundness::sources;
use crate::soundness::translate::{Scope, lambda, present, text_of, untranslatable};

/// An argument in angle brackets: a curried `T.Value`, and how many arguments it still takes.
pub(super) struct Relation {
    pub(super) value: String,
    pub(super) arity: usize,
}

/// The name by which later parts of a type know this one.
pub(super) fn binder_of(ty: &Type) -> Option<String> {
    match ty {
        Type::BinderType(named) => text_of(named.name()).ok(),
        Type::RefinedType(refined) => text_of(refined.binder()).ok(),
        Type::ParenthesizedType(inner) => binder_of(&inner.ty()?),
        _ => None,
    }
}

/// The number of arguments of `p :: a -> b -> Bool`.
pub(super) fn arity(parameter: &ast::AbstractParameter) -> usize {
    let next = |ty: &Type| if let Type::FunctionType(arrow) = ty { arrow.result() } else { None };
    std::iter::successors(parameter.ty(), next).count().saturating_sub(1)
}

pub(super) fn applied(constructor: &str, describer: &str, parts: Vec<Described>) -> Described {
    let join = |part: fn(&Described) -> &str| parts.iter().map(part).collect::<Vec<_>>().join(" ");
    let erased = format!("({constructor} {})", join(|part| &part.erased));
    Described {
        erased,
        description: format!("({describer} {})", join(|part| &part.description)),
        parts,
    }
}

fn refined(base: Described, predicate: &str) -> Described {
    Described { description: format!("(T.Refined {} {predicate})", base.description), ..base }
}

fn part(plain: Option<&Described>, position: usize) -> Option<&Described> {
    plain?.parts.get(position)
}

impl Translator<'_> {
    /// A whole signature, which may begin with abstract refinements and a context.
    pub(super) fn signature(
        &mut self,
        ty: &Type,
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let Type::ForallType(quantified) = ty else { return self.describe(ty, environment, plain) };
        let mut environment = environment.clone();
        for parameter in sources::find::<ast::AbstractParameter>(&present(quantified.forall())?) {
            let (name, arity) = (text_of(parameter.name())?, arity(&parameter));
            environment.give_meaning(&name, format!("(S.predicate {name:?} {arity})"));
            environment.arities.insert(name, arity);
        }
        self.describe(&present(quantified.ty())?, &environment, plain)
    }

    /// `plain` is the Haskell type that an annotation refines.
    pub(super) fn describe(
        &mut self,
        ty: &Type,
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        self.named(ty, &[], environment, plain)
    }

    /// `names` are for the value itself, as `x` is in `x:{Int | x > 0}`.
    pub(super) fn named(
        &mut self,
        ty: &Type,
        names: &[String],
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let mut inside =
            |inner: Option<Type>| self.named(&present(inner)?, names, environment, plain);
        match ty {
            Type::ParenthesizedType(inner) => inside(inner.ty()),
            Type::StrictType(inner) => inside(inner.ty()),
            Type::ForallType(inner) if is_outermost(ty) && !environment.is_annotation => {
                inside(inner.ty())
            }
            Type::QualifiedType(inner) if is_outermost(ty) => {
                let constraints = present(inner.context())?.constraints();
                let bounds = self.program.all::<ast::BoundDeclaration>();
                for (class, _) in constraints.iter().filter_map(spine) {
                    ensure!(
                        !bounds.iter().any(|(_, bound)| is_named(bound.name(), &class)),
                        "it has a bound"
                    );
                }
                self.describe(&present(inner.ty())?, environment, plain)
            }
            Type::FunctionType(function) => self.function(function, environment, plain),
            Type::BoundedType(_) | Type::ForallType(_) | Type::QualifiedType(_) => {
                untranslatable(ty)
            }
            // An alias or a refinement may have a function inside, whose parameters must not be lost.
            _ if environment.omits_result => match plain {
                Some(plain) if !plain.description.starts_with("(T.Arrow") => {
                    Ok(Described { description: "(T.Plain T.Boolean)".to_owned(), ..plain.clone() })
                }
                _ => untranslatable(ty),
            },
            Type::WildcardType(_) => present(plain.cloned()),
            Type::BinderType(named) => {
                self.named(&present(named.ty())?, &[text_of(named.name())?], environment, plain)
            }
            Type::RefinedType(written) => {
                let base = match (written.ty(), plain) {
                    (Some(base), _) => self.named(&base, names, environment, plain)?,
                    (None, Some(plain)) => plain.clone(),
                    (None, None) => self.describe(&parsed_type("()")?, environment, None)?,
                };
                self.refine(base, written, names, environment)
            }
            _ => self.abstracted(ty, names, environment, plain),
        }
    }

    fn refine(
        &mut self,
        base: Described,
        written: &ast::RefinedType,
        names: &[String],
        environment: &Environment,
    ) -> Result<Described> {
        let Some(predicate) = written.predicate() else { return Ok(base) };
        // A test that drew arguments for it would take the function itself for the result.
        ensure!(!base.description.starts_with("(T.Arrow"), "it refines a function");
        let names = [names, &Vec::from_iter(text_of(written.binder()))].concat();
        let body = self.term(&predicate, &environment.binding(&names))?;
        Ok(refined(base, &lambda(&names, &body)))
    }

    fn function(
        &mut self,
        function: &ast::FunctionType,
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let written = present(function.parameter())?;
        let names = Vec::from_iter(binder_of(&written));
        let whole = Environment { omits_result: false, ..environment.clone() };
        let parameter = self.describe(&written, &whole, part(plain, 0))?;
        let result = self.describe(
            &present(function.result())?,
            &environment.binding(&names),
            part(plain, 1),
        )?;
        let rest = lambda(&names, &result.description);
        Ok(Described {
            erased: format!("({} -> {})", parameter.erased, result.erased),
            description: format!("(T.Arrow {} {rest})", parameter.description),
            parts: vec![parameter, result],
        })
    }

    /// A type constructor with its arguments, and any that are in angle brackets.
    fn abstracted(
        &mut self,
        ty: &Type,
        names: &[String],
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let (head, arguments) = match ty {
            Type::ApplicationType(call) => (present(call.function())?, call.arguments().collect()),
            _ => (ty.clone(), Vec::new()),
        };
        let Type::AbstractedType(written) = &head else {
            return self.constructed(&head, arguments, Vec::new(), environment, plain);
        };
        let (head, within) = (present(written.ty())?, environment.binding(names));
        let relations = written.arguments().map(|argument| self.relation(&argument, &within));
        let relations: Vec<_> = relations.collect::<Result<_>>()?;
        let has_parameters =
            spine(&head).is_some_and(|(name, _)| !self.abstract_parameters(&name).is_empty());
        match &relations[..] {
            [Relation { value, arity: arity @ (0 | 1) }] if !has_parameters => {
                let base = match arguments.is_empty() {
                    true => self.describe(&head, environment, plain)?,
                    false => self.constructed(&head, arguments, Vec::new(), environment, plain)?,
                };
                // In `x :: Int<p x>`, the value is already among the arguments.
                let holds =
                    if *arity == 0 { value.clone() } else { format!("(T.apply {value} self)") };
                Ok(refined(base, &format!("(\\ self -> {} self)", lambda(names, &holds))))
            }
            _ => self.constructed(&head, arguments, relations, environment, plain),
        }
    }

    fn relation(
        &mut self,
        argument: &AbstractArgument,
        environment: &Environment,
    ) -> Result<Relation> {
        match argument {
            AbstractArgument::AbstractVariableArgument(call) => {
                let name = text_of(call.name())?;
                let operands = call.arguments().map(|operand| self.term(&operand, environment));
                let operands: Vec<_> = operands.collect::<Result<_>>()?;
                let arity =
                    environment.arities.get(&name).and_then(|all| all.checked_sub(operands.len()));
                let function = present(environment.scope.meanings.get(&name))?;
                let value = format!("(T.applyAll {function} [{}])", operands.join(", "));
                Ok(Relation { value, arity: present(arity)? })
            }
            AbstractArgument::AbstractPredicateArgument(written) => {
                let names: Vec<String> =
                    written.parameters().map(|name| name.text().into()).collect();
                let value =
                    self.abstraction(&names, &present(written.predicate())?, environment)?;
                Ok(Relation { value, arity: names.len() })
            }
            AbstractArgument::AbstractTypeArgument(_) => untranslatable(argument),
        }
    }

    fn constructed(
        &mut self,
        head: &Type,
        mut arguments: Vec<Type>,
        relations: Vec<Relation>,
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let name = match head {
            Type::NamedType(named) => text_of(named.name())?,
            Type::ListType(list) => {
                arguments.splice(..0, list.elements());
                "[]".to_owned()
            }
            Type::TupleType(tuple) => return self.tuple(tuple, &relations, environment, plain),
            _ => return untranslatable(head),
        };
        if let Some(alias) = self.alias(&name, environment) {
            ensure!(relations.is_empty(), "an alias has abstract arguments");
            return self.expand(&alias, &arguments, environment, plain);
        }
        let described = |(position, ty)| self.describe(ty, environment, part(plain, position));
        let parts: Vec<_> = arguments.iter().enumerate().map(described).collect::<Result<_>>()?;
        let base = if name.starts_with(|first: char| first.is_lowercase() || first == '_') {
            ensure!(relations.is_empty(), "a variable has abstract arguments");
            return variable(&name, parts, environment, plain);
        } else if self.declaration(&name, false).is_some() {
            self.data_type(&name, parts, &relations)?
        } else {
            built_in(&name, head, parts, &relations)?
        };
        if environment.omits_invariants { Ok(base) } else { self.with_invariants(&name, base) }
    }

    fn tuple(
        &mut self,
        tuple: &ast::TupleType,
        relations: &[Relation],
        environment: &Environment,
        plain: Option<&Described>,
    ) -> Result<Described> {
        let (left, right) = match &tuple.elements().collect::<Vec<_>>()[..] {
            [] => return Ok(applied("()", "T.enumeration [\"()\"]", Vec::new())),
            [left, right] => (left.clone(), right.clone()),
            _ => return untranslatable(tuple),
        };
        let names = Vec::from_iter(binder_of(&left));
        let first = self.describe(&left, environment, part(plain, 0))?;
        let second = self.describe(&right, &environment.binding(&names), part(plain, 1))?;
        let related = format!(
            "[T.Refined ({} first) ({} first)]",
            lambda(&names, &second.description),
            between(relations)?
        );
        let fields = format!("T.Field {} (\\ first -> T.independent {related})", first.description);
        let description = format!("(T.Algebraic [(\",\", {fields})])");
        Ok(Described { description, ..applied("(,)", "", vec![first, second]) })
    }

    /// Adds what `invariant` and `using` say of every value of the type.
    fn with_invariants(&mut self, name: &str, mut base: Described) -> Result<Described> {
        let invariants =
            self.program.all::<ast::Invariant>().into_iter().map(|(_, written)| written.ty());
        let usings =
            self.program.all::<ast::Using>().into_iter().map(|(_, written)| written.refined());
        for ty in invariants.chain(usings).flatten() {
            let Type::RefinedType(written) = ty else { bail!("an invariant is an alias") };
            if written.ty().as_ref().and_then(spine).is_none_or(|(head, _)| head == name) {
                let environment = Environment { is_annotation: true, ..Environment::default() };
                base = self.refine(base, &written, &[], &environment)?;
            }
        }
        Ok(base)
    }
}

/// Whether only quantifiers and contexts lie between the type and its signature.
fn is_outermost(ty: &Type) -> bool {
    let mut around = ty.syntax().ancestors().skip(1);
    let owner = around.find(|node| {
        !ast::ForallType::can_cast(node.kind()) && !ast::QualifiedType::can_cast(node.kind())
    });
    owner.is_some_and(|node| {
        ast::Signature::can_cast(node.kind()) || ast::RefinedSignature::can_cast(node.kind())
    })
}

/// A variable that nothing has fixed is `Int`, or the list type if it takes an argument.
fn variable(
    name: &str,
    parts: Vec<Described>,
    environment: &Environment,
    plain: Option<&Described>,
) -> Result<Described> {
    Ok(match (environment.variables.get(name), parts.len()) {
        (Some(known), 0) => known.clone(),
        (None, 0) if environment.is_logic => applied("T.Value", "S.unfit", parts),
        (None, 0) => plain
            .cloned()
            .unwrap_or_else(|| applied("T.Int", "T.Plain (T.Numeric T.Integers)", parts)),
        (None, 1) => applied("[]", "T.listOf T.unrelated", parts),
        _ => bail!("no type was found for `{name}`"),
    })
}

/// What relates the earlier parts of a list or a pair to the later ones.
fn between(relations: &[Relation]) -> Result<String> {
    match relations {
        [] => Ok("T.unrelated".to_owned()),
        [Relation { value, arity: 2 }] => Ok(format!("(T.apply . T.apply {value})")),
        _ => bail!("its abstract arguments do not fit"),
    }
}

fn built_in(
    name: &str,
    head: &Type,
    parts: Vec<Described>,
    relations: &[Relation],
) -> Result<Described> {
    if let ("[]", [_]) = (name, &parts[..]) {
        return Ok(applied(name, &format!("T.listOf {}", between(relations)?), parts));
    }
    ensure!(relations.is_empty(), "`{name}` has abstract arguments");
    let describer = match (name, parts.len()) {
        // A program must not be given a file to write to.
        ("Handle", _) => bail!("it has effects"),
        (_, 0) => {
            let known = Scope::default().refinement_type(head)?;
            return Ok(applied(&known.erased, &known.description, parts));
        }
        ("Maybe", 1) => "T.maybeOf",
        ("Either", 2) => "T.eitherOf",
        ("NonEmpty", 1) => "T.nonEmptyOf",
        ("Seq", 1) => "T.listOf T.unrelated",
        ("Set", 1) => "T.Sets",
        ("Map", 2) => "T.Maps",
        ("IntMap", 1) => "T.Maps (T.Numeric T.Integers)",
        _ => bail!("there is no way to make or inspect a value of the type `{name}`"),
    };
    Ok(applied(&format!("T.{name}"), describer, parts))
}

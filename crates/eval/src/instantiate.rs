//! Chooses the types at which a polymorphic function is run.

use hir::{KnownClass, KnownType};
use types::{Predicate, Substitution, Type, TypeKind, TypeVariable};

use crate::program::Program;
use crate::stop::{Result, Stop};
use crate::typing::Typing;
use crate::typing::ids::Types;

/// How many choices of types are tried for a function's variables.
const MOST_CHOICES: usize = 400;

/// How many instances deep a constraint is followed.
const DEEPEST_CONTEXT: usize = 6;

const NO_TYPES: Stop = Stop::Unrunnable("no types were found to run it at");

/// Types for the variables of `ty` that meet its context: `Int`, wherever that will do.
pub(crate) fn choose_types(typing: &mut Typing<'_>, ty: &Type) -> Result<Types> {
    let (variables, context, _) = ty.split_forall();
    let options: Vec<_> =
        variables.iter().map(|variable| candidates(typing.program, variable, ty)).collect();
    let (mut chosen, mut allowance) = (Vec::new(), MOST_CHOICES);
    if !extend_choice(typing.program, variables, context, &options, &mut chosen, &mut allowance) {
        return Err(NO_TYPES);
    }
    typing.number(chosen)
}

fn extend_choice(
    program: Program<'_>,
    variables: &[TypeVariable],
    context: &[Predicate],
    options: &[Vec<Type>],
    chosen: &mut Vec<Type>,
    allowance: &mut usize,
) -> bool {
    let (substitution, open) = (Substitution::new(variables, chosen), &variables[chosen.len()..]);
    let mut decided = context.iter().filter(|predicate| {
        !predicate.types().flat_map(Type::free_variables).any(|variable| open.contains(&variable))
    });
    if *allowance == 0
        || !decided
            .all(|predicate| is_met(program, &predicate.substitute(&substitution), DEEPEST_CONTEXT))
    {
        return false;
    }
    *allowance -= 1;
    let Some(candidates) = options.get(chosen.len()) else { return true };
    for candidate in candidates {
        chosen.push(candidate.clone());
        if extend_choice(program, variables, context, options, chosen, allowance) {
            return true;
        }
        chosen.pop();
    }
    false
}

fn is_met(program: Program<'_>, predicate: &Predicate, depth: usize) -> bool {
    match predicate {
        Predicate::Equal(left, right) => {
            let [left, right] =
                [left, right].map(|side| types::normalize(program.db, program.module, side));
            left == right
        }
        Predicate::Other(_) => {
            let parts = types::conjuncts(program.db, predicate);
            !parts.contains(predicate) && parts.iter().all(|part| is_met(program, part, depth))
        }
        Predicate::Class(class, _) if KnownClass::HasCallStack.is(program.db, *class) => true,
        Predicate::Class(class, head) => {
            program.instance(*class, head).is_some_and(|(id, found)| {
                let mut premises = types::instance_info(program.db, id).context.iter();
                premises.all(|premise| {
                    depth > 0 && is_met(program, &premise.substitute(&found), depth - 1)
                })
            })
        }
    }
}

fn candidates(program: Program<'_>, variable: &TypeVariable, ty: &Type) -> Vec<Type> {
    let db = program.db;
    let (_, context, body) = ty.split_forall();
    let named = |known| types::known_type(db, known);
    let (int, list) =
        (named(KnownType::Int), Type::data(hir::BuiltinType::List.id(db), Vec::new()));
    let mut candidates = match most_arguments(body, variable) {
        0 => vec![
            int.clone(),
            named(KnownType::Double),
            list.apply(int.clone()),
            named(KnownType::Bool),
        ],
        1 => vec![list, named(KnownType::Maybe), monad_stack(program, variable, context)],
        _ => Vec::new(),
    };
    // Overloaded arithmetic is proved for exact numbers, and checked again where it is used at others.
    let computes = [KnownClass::Num, KnownClass::Enum, KnownClass::Bits]
        .into_iter()
        .any(|class| program.has_machine_numbers && spec::has_class(db, context, variable, class));
    if computes {
        let integer = named(KnownType::Integer);
        let rational = Type::data(KnownType::Ratio.id(db), vec![integer.clone()]);
        candidates.splice(..0, [integer, rational]);
    }
    for predicate in context {
        let Predicate::Class(class, arguments) = predicate else { continue };
        let position =
            arguments.iter().position(|argument| argument.as_variable() == Some(variable));
        let Some(position) = position.filter(|_| !class.file(db).is_trusted(db)) else {
            continue;
        };
        for &id in hir::instances_of(db, program.module, *class) {
            let instance = types::instance_info(db, id);
            let ints = Substitution::new(
                &instance.variables,
                &vec![int.clone(); instance.variables.len()],
            );
            candidates.extend(instance.head.get(position).map(|head| head.substitute(&ints)));
        }
    }
    candidates
}

/// `IO` under the transformer of each class that the context asks for: `StateT s` for
/// `MonadState s`.
fn monad_stack(program: Program<'_>, monad: &TypeVariable, context: &[Predicate]) -> Type {
    let db = program.db;
    let transformed = |predicate: &Predicate, base: &Type| {
        let Predicate::Class(class, arguments) = predicate else { return None };
        let [carried, constrained] = arguments.as_slice() else { return None };
        (constrained.as_variable() == Some(monad)).then_some(())?;
        let transformer = hir::instances_of(db, program.module, *class).iter().find_map(|&id| {
            let [parameter, instance] = types::instance_info(db, id).head.as_slice() else {
                return None;
            };
            let (transformer, arguments) = instance.as_data()?;
            matches!(arguments, [first, _] if first == parameter).then_some(transformer)
        })?;
        let open = carried.free_variables();
        let ints = vec![types::known_type(db, KnownType::Int); open.len()];
        let carried = carried.substitute(&Substitution::new(&open, &ints));
        Some(Type::data(transformer, vec![carried, base.clone()]))
    };
    let io = types::known_type(db, KnownType::Io);
    context.iter().fold(io, |base, predicate| transformed(predicate, &base).unwrap_or(base))
}

/// The most arguments that the variable is applied to.
fn most_arguments(ty: &Type, variable: &TypeVariable) -> usize {
    let (head, arguments) = ty.spine();
    let is_applied =
        matches!(ty.kind(), TypeKind::Apply(..)) && head.as_variable() == Some(variable);
    let mut most = if is_applied { arguments.len() } else { 0 };
    ty.kind().for_each_child(|child| most = most.max(most_arguments(child, variable)));
    most
}

//! Promises that a called function could add to its specification.

use hir::Target;
use logic::{Operator, Term, Variable};
use spec::LogicItem;

use super::candidate::{Candidate, Reach};
use super::context::{Context, contains, replace};
use super::precondition::quantity;
use super::signature::{Addition, Signature};

const MOST_CALLS: usize = 2;

pub(super) fn candidates(context: &Context<'_>) -> Vec<Candidate> {
    let is_in_goal = |call: &&Term| contains(&context.goal, &|part| part == *call);
    let calls = context.calls();
    let each = calls.iter().filter(is_in_goal).filter_map(|call| promises(context, call));
    each.take(MOST_CALLS).flatten().collect()
}

fn promises(context: &Context<'_>, call: &Term) -> Option<Vec<Candidate>> {
    let (db, module, (callee, arguments)) = (context.db, context.module, call.as_call()?);
    let value = context.own_function(&callee.name).filter(|it| *it != context.function())?;
    // What the logic can see into needs no promise, and code that is skipped could promise anything.
    let is_opaque = matches!(spec::role(db, module, value), None | Some(spec::Role::Opaque));
    let flags = spec::flags(db, value);
    let signature =
        Signature::of(db, module, Target::Value(value), arguments.len()).filter(|it| {
            is_opaque
                && !(flags.ignore || flags.lazy || flags.fail)
                && it.arity() == arguments.len()
        })?;

    let actual: Vec<&Term> = arguments.iter().chain([call]).collect();
    let formal =
        |(index, it): (u32, &&Term)| Term::variable(Variable::new("", index), it.sort().clone());
    let operands: Vec<Term> = (0..).zip(&actual).map(formal).collect();
    let result = operands.last()?;
    let general = replace(&context.goal, &|part| {
        let index = actual.iter().rposition(|it| *it == part && it.as_int().is_none())?;
        Some(operands[index].clone())
    });

    // A promise can only speak of what the logic knows already.
    let is_foreign = |part: &Term| {
        let value = part.as_call().and_then(|(it, _)| spec::item_of(db, module, &it.name));
        matches!(value, Some(LogicItem::Value(it)) if spec::role(db, module, it).is_none())
    };
    let general = Some(general).filter(|it| !contains(it, &is_foreign));

    let (parameters, result_type) = spec::signature(db, module, value).ty.split_function();
    let inputs =
        operands.iter().zip(parameters).filter_map(|(it, (_, ty))| quantity(context, it, ty));
    let inputs: Vec<Term> = inputs.collect();
    let usual = quantity(context, result, result_type).map(|it| comparisons(&it, &inputs));

    let name = value.name(db);
    let candidate = |promise: Term| {
        let instance = replace(&promise, &|part| {
            operands.iter().position(|it| it == part).map(|index| actual[index].clone())
        });
        if context.holds_in_model(&instance) || context.facts.contains(&instance) {
            return None;
        }
        let (changes, text) =
            signature.add(context, &operands, &[], Addition::Refinement(&promise))?;
        let message = format!("make `{name}` promise `{text}` of its result");
        Some(Candidate::new(message, changes, Reach::UsersOf(name.to_string())).assuming(instance))
    };
    let mut promises = usual.unwrap_or_default();
    // `v >= 0` makes a better specification than the `v + 1 >= 0` that one caller needs.
    let is_plain = general.iter().flat_map(Term::children).any(|side| {
        side == result
            || (side.as_call().is_some() && side.children() == std::slice::from_ref(result))
    });
    let place = if is_plain { 0 } else { promises.len().min(2) };
    promises.splice(place..place, general);
    Some(promises.into_iter().filter_map(candidate).collect())
}

fn comparisons(output: &Term, inputs: &[Term]) -> Vec<Term> {
    use Operator::{Equal, Greater, GreaterOrEqual, LessOrEqual};
    let zero = Term::number(0, output.sort().clone());
    let inputs = inputs.iter().filter(|it| it.sort() == output.sort());
    match output.as_variable() {
        Some(_) => [output.relate(GreaterOrEqual, &zero), output.relate(Greater, &zero)]
            .into_iter()
            .chain(
                inputs
                    .flat_map(|it| [GreaterOrEqual, LessOrEqual].map(|own| output.relate(own, it))),
            )
            .collect(),
        None => {
            inputs.flat_map(|it| [Equal, LessOrEqual].map(|own| output.relate(own, it))).collect()
        }
    }
}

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
    let value =
        context.proved_function(&callee.name).filter(|found| *found != context.function())?;
    // A lifted function needs no postcondition, and that of a skipped one would go unchecked.
    let is_opaque = matches!(spec::role(db, module, value), None | Some(spec::Role::Opaque));
    let flags = spec::flags(db, value);
    let signature =
        Signature::of(db, module, Target::Value(value), arguments.len()).filter(|signature| {
            is_opaque
                && !(flags.ignore || flags.lazy || flags.fail)
                && signature.arity() == arguments.len()
        })?;

    let actual: Vec<&Term> = arguments.iter().chain([call]).collect();
    let formal = |(index, operand): (u32, &&Term)| {
        Term::variable(Variable::new("", index), operand.sort().clone())
    };
    let operands: Vec<Term> = (0..).zip(&actual).map(formal).collect();
    let result = operands.last()?;
    let general = replace(&context.goal, &|part| {
        let index =
            actual.iter().rposition(|argument| *argument == part && argument.as_int().is_none())?;
        Some(operands[index].clone())
    });

    // A postcondition cannot mention a function that is not lifted into the logic.
    let is_foreign = |part: &Term| {
        let value = part.as_call().and_then(|(called, _)| spec::item_of(db, module, &called.name));
        matches!(value, Some(LogicItem::Value(called)) if spec::role(db, module, called).is_none())
    };
    let general = Some(general).filter(|claim| !contains(claim, &is_foreign));

    let (parameters, result_type) = spec::signature(db, module, value).ty.split_function();
    let inputs = operands
        .iter()
        .zip(parameters)
        .filter_map(|(operand, (_, ty))| quantity(context, operand, ty));
    let inputs: Vec<Term> = inputs.collect();
    let usual = quantity(context, result, result_type).map(|output| comparisons(&output, &inputs));

    let name = value.name(db);
    let candidate = |promise: Term| {
        let instance = replace(&promise, &|part| {
            operands.iter().position(|operand| operand == part).map(|index| actual[index].clone())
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
    let is_about_bare_result = general.iter().flat_map(Term::children).any(|side| {
        side == result
            || (side.as_call().is_some() && side.children() == std::slice::from_ref(result))
    });
    let place = if is_about_bare_result { 0 } else { promises.len().min(2) };
    promises.splice(place..place, general);
    Some(promises.into_iter().filter_map(candidate).collect())
}

fn comparisons(output: &Term, inputs: &[Term]) -> Vec<Term> {
    use Operator::{Equal, Greater, GreaterOrEqual, LessOrEqual};
    let zero = Term::number(0, output.sort().clone());
    let inputs = inputs.iter().filter(|input| input.sort() == output.sort());
    match output.as_variable() {
        Some(_) => [output.relate(GreaterOrEqual, &zero), output.relate(Greater, &zero)]
            .into_iter()
            .chain(inputs.flat_map(|input| {
                [GreaterOrEqual, LessOrEqual].map(|relation| output.relate(relation, input))
            }))
            .collect(),
        None => inputs
            .flat_map(|input| [Equal, LessOrEqual].map(|relation| output.relate(relation, input)))
            .collect(),
    }
}

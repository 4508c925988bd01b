//! Turns the solver's model into arguments.

use logic::{Head, Sort, SortSubstitution, Substitution, Term, Variable};
use num_traits::ToPrimitive;
use types::{Body, Clause, ExprId, ExprKind, Guard, Literal, PatternId, PatternKind};

use crate::form::Form;
use crate::heap::value::Link;
use crate::interpreter::Interpreter;
use crate::sample::generate::Generator;
use crate::sample::transfer::{load, read};
use crate::sample::{Sample, is_writable};
use crate::subject::{Parameter, Subject};
use crate::typing::ids::Types;

/// How many changes are tried to make a value agree with its measures, and the steps for each.
const REPAIRS: usize = 48;
const FUEL: u64 = 2_000;
const LONGEST_LIST: usize = 100;

/// Values under which the solver found a goal false.
#[derive(Clone, Copy, Default)]
pub struct Model<'a> {
    /// What stands for the function's leading parameters.
    pub parameters: &'a [Term],
    /// Variables and calls, each with its value. The outermost variables come first.
    pub values: &'a [(Term, Term)],
}

/// The model has no value for a parameter that the code takes apart without naming it, but it
/// has values for the variables of the pattern.
pub(crate) fn arguments_of(
    interpreter: &mut Interpreter<'_>,
    model: Model<'_>,
    subject: &Subject,
) -> Vec<Option<Sample>> {
    let body = interpreter.watch.plan().body.filter(|(owner, _)| Some(*owner) == subject.function);
    let clause =
        body.and_then(|(_, body)| Some((body, equation(body, &interpreter.watch.plan().path)?)));
    let argument = |(position, parameter): (usize, &Parameter)| {
        let term = model.parameters.get(position)?;
        if let Some(entry) = model.values.iter().find(|(modelled, _)| modelled == term) {
            return sample_of_variable(interpreter, entry, parameter.ty, model);
        }
        let (body, clause) = clause?;
        let sample = sample_of_pattern(
            interpreter,
            body,
            *clause.patterns.get(position)?,
            parameter.ty,
            model,
        )?;
        is_writable(&mut interpreter.typing, &sample, parameter.ty).then_some(sample)
    };
    subject.parameters.iter().enumerate().map(argument).collect()
}

/// The solver unfolds measures only so far, so it may say that `xs` is `[]` and that `len xs`
/// is 7. The failure then depends on the measure, and the value is changed to agree with it.
fn sample_of_variable(
    interpreter: &mut Interpreter<'_>,
    (variable, value): &(Term, Term),
    ty: Types,
    model: Model<'_>,
) -> Option<Sample> {
    let value = interpreter.terms().operand(&at_int(value), Link::default());
    let modelled = value.and_then(|value| read(interpreter, value, ty)).ok();
    let modelled = modelled.filter(|sample| is_writable(&mut interpreter.typing, sample, ty));
    let is_about = |(call, _): &&(Term, Term)| {
        // A call that gives data, such as `snd p`, only repeats a part of the value.
        let is_measure = call.as_call().is_some() && !matches!(call.sort().head(), Head::Named(_));
        is_measure && call.free_variables() == std::slice::from_ref(variable)
    };
    let measures: Vec<_> = model.values.iter().filter(is_about).collect();
    let wishes: Vec<_> = measures.iter().map(|(call, value)| at_int(&call.equals(value))).collect();
    let numbers: Vec<_> =
        measures.iter().filter_map(|(_, value)| value.as_int()?.to_i128()).collect();
    let (name, mut generator) = (variable.as_variable()?, Generator::new(numbers.clone()));
    // Of a vector or a text, the model has only the measures.
    let mut best = modelled.or_else(|| {
        measures.first().and_then(|_| generator.draw(&mut interpreter.typing, ty, 0))
    })?;
    let mut fewest = unmet(interpreter, &wishes, name, &best);
    for attempt in 0..REPAIRS {
        if fewest == 0 {
            break;
        }
        let length = numbers
            .get(generator.below(numbers.len()))
            .and_then(|number| usize::try_from(*number).ok());
        let candidate = match length.filter(|length| attempt % 2 == 0 && *length <= LONGEST_LIST) {
            Some(length) => generator.resize(&mut interpreter.typing, &best, ty, length),
            None => generator.draw(&mut interpreter.typing, ty, 1 + attempt / 8),
        };
        let Some(candidate) = candidate else { continue };
        let unmet = unmet(interpreter, &wishes, name, &candidate);
        if unmet < fewest {
            (best, fewest) = (candidate, unmet);
        }
    }
    Some(best)
}

/// How many of the wishes are false of the sample. One that cannot be run does not count.
fn unmet(
    interpreter: &mut Interpreter<'_>,
    wishes: &[Term],
    variable: &Variable,
    sample: &Sample,
) -> usize {
    interpreter.restart(FUEL);
    let Ok(value) = load(interpreter, sample) else { return usize::MAX };
    let at = interpreter.heap.variables.bind(Link::default(), variable.clone(), value);
    wishes.iter().filter(|wish| matches!(interpreter.terms().holds(wish, at), Ok(false))).count()
}

fn sample_of_pattern(
    interpreter: &mut Interpreter<'_>,
    body: &Body,
    pattern: PatternId,
    ty: Types,
    model: Model<'_>,
) -> Option<Sample> {
    let modelled = match &body[pattern].kind {
        PatternKind::Bind(local, inner) => {
            let name = body[*local].name.as_ref();
            let is_local = |term: &Term| {
                term.as_variable().is_some_and(|variable| Some(&variable.name) == name)
            };
            let value = model.values.iter().find(|(term, _)| is_local(term));
            let value = value.and_then(|entry| sample_of_variable(interpreter, entry, ty, model));
            value.or_else(|| sample_of_pattern(interpreter, body, (*inner)?, ty, model))
        }
        PatternKind::Bang(inner) | PatternKind::Lazy(inner) => {
            sample_of_pattern(interpreter, body, *inner, ty, model)
        }
        PatternKind::Literal(literal) => {
            match (literal, &*interpreter.typing.form_of_only(ty).ok()?) {
                (Literal::Integer(number), Form::Integer(_)) => number.to_i128().map(Sample::Int),
                (Literal::Char(letter), _) => Some(Sample::Int(u32::from(*letter).into())),
                (Literal::String(text), _) => Some(Sample::text(text)),
                _ => None,
            }
        }
        PatternKind::Constructor(built) => {
            let (id, types) =
                (built.constructor, interpreter.typing.field_types(built.constructor, ty).ok()?);
            let fields = built.fields.iter().zip(&*types);
            let fields =
                fields.map(|(field, ty)| sample_of_pattern(interpreter, body, *field, *ty, model));
            let fields: Vec<_> = fields.collect::<Option<_>>()?;
            match (&*interpreter.typing.form_of_only(ty).ok()?, fields.as_slice()) {
                (Form::List(_), [head, Sample::List(tail)]) => {
                    Some(Sample::List([std::slice::from_ref(head), tail].concat()))
                }
                (Form::List(_), _) => Some(Sample::List(Vec::new())),
                (Form::Newtype(..), [only]) => Some(only.clone()),
                _ => Some(Sample::Data(interpreter.program.position(id), id, fields)),
            }
        }
        PatternKind::Wildcard | PatternKind::View(..) => None,
    };
    modelled.or_else(|| Generator::new(Vec::new()).draw(&mut interpreter.typing, ty, 0))
}

/// In a model, the values of a type variable are numbers.
fn at_int(term: &Term) -> Term {
    let mut numbers = SortSubstitution::default();
    term.walk(&mut |part| {
        part.sort().walk(&mut |sort| {
            if let Head::Variable(variable) = sort.head() {
                numbers.insert(variable.clone(), Sort::int());
            }
        });
        true
    });
    Substitution::of_sorts(numbers).apply(term)
}

/// The equation of the function that `path`, from the root of its body, leads into.
fn equation<'a>(body: &'a Body, path: &[ExprId]) -> Option<&'a Clause> {
    let is_binder = |expr: &&ExprId| {
        matches!(body[**expr].kind, ExprKind::Lambda(..) | ExprKind::TypeLambda(..))
    };
    let mut below = path.iter().skip_while(is_binder);
    let (ExprKind::Match(matching), &next) = (&body[*below.next()?].kind, below.next()?) else {
        return None;
    };
    let holds_next = |clause: &&Clause| {
        let mut bindings = clause.bindings.iter().flat_map(|group| &group.bindings);
        bindings.any(|binding| binding.value() == next)
            || clause.alternatives.iter().any(|alternative| {
                alternative.body == next || alternative.guards.contains(&Guard::Boolean(next))
            })
    };
    matching.clauses.iter().find(holds_next).filter(|_| matching.origin != types::MatchOrigin::Case)
}

//! Runs a subject on one input, and judges whether it failed in the way that is looked for.

use crate::aim::Aim;
use crate::breach::Breach;
use crate::check::Mode;
use crate::heap::value::Thunk;
use crate::interpreter::Interpreter;
use crate::native::arithmetic::Overflow;
use crate::sample::Sample;
use crate::sample::transfer::read;
use crate::stop::{Crash, Result, Stop, UNCHECKABLE};
use crate::subject::{Admitted, Subject, admit, invoke};
use crate::watch::plan::has_origin;

/// How well a failure fits the aim, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    Exact,
    /// The result came from the site, and breaks another conjunct of the same type. Or else an
    /// overflow has no further effect that a specification shows.
    Akin,
    /// A call breaks its callee's precondition, but the program never needs its value.
    Latent,
}

pub(crate) enum Outcome {
    /// The input does not meet the precondition, or cannot be seen to.
    Rejected,
    Passed,
    Failed(Fit, Failure),
    Inconclusive(Stop),
}

pub(crate) struct Failure {
    pub(crate) arguments: Vec<Thunk>,
    /// If the function returned.
    pub(crate) result: Option<Thunk>,
    /// `None` if the overflow is all that went wrong.
    pub(crate) cause: Option<Cause>,
    pub(crate) overflow: Option<Overflow>,
}

pub(crate) enum Cause {
    Crash(Crash),
    Breach(Box<Breach>),
    /// Of what is left in a mutable argument.
    Stored(Box<Breach>),
}

pub(crate) fn run(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    aim: &Aim,
    input: &[Sample],
    fuel: u64,
) -> Outcome {
    interpreter.restart(fuel);
    let mut admitted = Admitted::default();
    if input.iter().any(|sample| admit(interpreter, subject, &mut admitted, sample).is_err()) {
        return Outcome::Rejected;
    }
    let (mut result, mut fit) = (None, Fit::Exact);
    let judgement = judge(interpreter, subject, aim, &admitted, &mut result, &mut fit);
    if let Some(overflow) = interpreter.watch.overflow() {
        let (fit, cause) = match judgement {
            Err(Stop::Breached(breach)) => (Fit::Exact, Some(Cause::Breach(breach))),
            Err(Stop::Crashed(Crash::Overflow)) => (Fit::Exact, None),
            Err(Stop::Crashed(crash)) => (Fit::Exact, Some(Cause::Crash(crash))),
            _ => (Fit::Akin, None),
        };
        let (arguments, overflow) = (admitted.arguments, Some(overflow));
        return Outcome::Failed(fit, Failure { arguments, result, cause, overflow });
    }
    let cause = match judgement {
        Ok(()) => match breach_in_cells(interpreter, subject, &admitted) {
            Some(breach) => {
                fit = Fit::Exact;
                Cause::Stored(breach)
            }
            None => {
                let doubt = interpreter.watch.take_doubt();
                return doubt.map_or(Outcome::Passed, Outcome::Inconclusive);
            }
        },
        Err(Stop::Breached(_)) if matches!(aim, Aim::Overflow(_)) => return Outcome::Passed,
        Err(Stop::Breached(breach)) => Cause::Breach(breach),
        Err(Stop::Crashed(crash)) if aim.accepts(crash) => Cause::Crash(crash),
        Err(stop) => return Outcome::Inconclusive(stop),
    };
    Outcome::Failed(
        fit,
        Failure { arguments: admitted.arguments, result, cause: Some(cause), overflow: None },
    )
}

/// Whatever is written to a mutable argument has to meet that argument's type.
fn breach_in_cells(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    input: &Admitted,
) -> Option<Box<Breach>> {
    if subject.action.is_none()
        || !(interpreter.watch.plan().checks_inputs || interpreter.watch.plan().checks_result)
    {
        return None;
    }
    // The watched place may be what was written, which nothing has forced yet.
    for (parameter, &argument) in subject.parameters.iter().zip(&input.arguments) {
        read(interpreter, argument, parameter.ty).ok()?;
    }
    interpreter.watch.was_reached().then_some(())?;
    let (mode, doubt) =
        (Mode::Seek(interpreter.watch.plan().demanded_by), interpreter.watch.take_doubt());
    let mut arguments = subject.parameters.iter().zip(&input.arguments).zip(&input.before);
    let breach = arguments.find_map(|((parameter, &argument), &before)| {
        match interpreter
            .unobserved(|this| this.checker().check(argument, parameter.contract, before, mode))
        {
            Err(Stop::Breached(breach)) => Some(breach),
            _ => None,
        }
    });
    interpreter.watch.restore_doubt(doubt);
    breach
}

fn judge(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    aim: &Aim,
    input: &Admitted,
    result: &mut Option<Thunk>,
    fit: &mut Fit,
) -> Result<()> {
    let mode = interpreter
        .watch
        .plan()
        .checks_result
        .then_some(Mode::Seek(interpreter.watch.plan().demanded_by));
    let (value, node) =
        (invoke(interpreter, subject, input, mode)?, interpreter.contracts.node(subject.result));
    if !read(interpreter, value, node.erased)?.is_whole() && !interpreter.watch.was_reached() {
        // The site may be in a function inside the result, or further down an endless one.
        interpreter.watch.note_doubt(UNCHECKABLE);
    }
    *result = Some(value);
    for (guard, yielded) in interpreter.watch.take_promised() {
        interpreter.check_yielded(&guard, yielded)?;
    }
    if let Some(mode) = mode.filter(|_| interpreter.watch.was_reached()) {
        interpreter.checker().check(value, subject.result, input.variables, mode)?;
    }
    // The remaining checks may find a failure, but must not make a passing run inconclusive.
    let doubt = interpreter.watch.take_doubt();
    if let (Aim::Result(..), Some(Mode::Seek(Some(origin)))) = (aim, mode)
        && interpreter.watch.was_reached()
        && has_origin(&node.ty, origin)
    {
        *fit = Fit::Akin;
        interpreter.checker().check(value, subject.result, input.variables, Mode::Seek(None))?;
    }
    *fit = Fit::Latent;
    while let Some(unneeded) = interpreter.watch.pop_suspended() {
        if let Err(breach @ Stop::Breached(_)) = interpreter.force(unneeded) {
            return Err(breach);
        }
    }
    interpreter.watch.restore_doubt(doubt);
    Ok(())
}

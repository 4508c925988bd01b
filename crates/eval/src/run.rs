//! Runs a subject on one input, and judges whether it failed in the way that is looked for.

use crate::contract::{Breach, Mode, UNCHECKABLE};
use crate::heap::Thunk;
use crate::machine::{Crash, Machine, Result, Stop};
use crate::sample::Sample;
use crate::subject::{Admitted, Subject};
use crate::watch::{Site, has_origin};

/// The failure to look for.
#[derive(Clone, Debug)]
pub enum Aim {
    /// The site's conjunct is false of what the named function, or local, returns.
    Result(Site, hir::Name),
    /// The site's conjunct is false of an argument of the function, if that has a name.
    Argument(Site, Option<hir::Name>),
    /// The match or the lazy pattern at the site fails.
    Match(Site),
    /// The operation at the site overflows, or the one that its `demanded_by` names. At best, the
    /// function then crashes or breaks its promise.
    Overflow(Site),
    /// A local of this function returns something that breaks its own signature.
    Local(hir::ValueId, types::LocalId),
    /// The result breaks any part of its type.
    Promise,
    /// Likewise, or the function crashes.
    PromiseOrCrash,
    /// Likewise, or a call that this function makes breaks the callee's type.
    Anything(hir::ValueId),
}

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
    pub(crate) overflow: Option<crate::overflow::Overflow>,
}

pub(crate) enum Cause {
    Crash(Crash),
    Breach(Box<Breach>),
    /// Of what is left in a mutable argument.
    Stored(Box<Breach>),
}

impl Aim {
    pub(crate) fn site(&self) -> Option<&Site> {
        match self {
            Aim::Result(site, _)
            | Aim::Argument(site, _)
            | Aim::Match(site)
            | Aim::Overflow(site) => Some(site),
            Aim::Local(..) | Aim::Promise | Aim::PromiseOrCrash | Aim::Anything(_) => None,
        }
    }

    fn accepts(&self, crash: Crash) -> bool {
        match (self, crash) {
            (Aim::Match(site), Crash::Unmatched(location)) => site.location == location,
            _ => matches!(self, Aim::PromiseOrCrash | Aim::Anything(_)),
        }
    }
}

impl Stop {
    pub(crate) fn reason(&self) -> &'static str {
        match self {
            Stop::Exhausted => "it runs for too long",
            Stop::Unrunnable(reason) => reason,
            Stop::Raised(_) => "it reaches `undefined`, or throws an exception",
            Stop::Crashed(_) | Stop::Breached(_) => "it stops with an error before it has a result",
        }
    }
}

impl Machine<'_> {
    pub(crate) fn run(
        &mut self,
        subject: &Subject,
        aim: &Aim,
        input: &[Sample],
        fuel: u64,
    ) -> Outcome {
        self.restart(fuel);
        let mut admitted = Admitted::default();
        if input.iter().any(|sample| self.admit(subject, &mut admitted, sample).is_err()) {
            return Outcome::Rejected;
        }
        let (mut result, mut fit) = (None, Fit::Exact);
        let judgement = self.judge(subject, aim, &admitted, &mut result, &mut fit);
        if let Some(overflow) = self.watch.run.overflow {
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
            Ok(()) => match self.breach_in_cells(subject, &admitted) {
                Some(breach) => {
                    fit = Fit::Exact;
                    Cause::Stored(breach)
                }
                None => {
                    let doubt = self.watch.run.doubt.take();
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
    fn breach_in_cells(&mut self, subject: &Subject, input: &Admitted) -> Option<Box<Breach>> {
        if subject.action.is_none() || !(self.watch.checks_inputs || self.watch.checks_result) {
            return None;
        }
        // The watched place may be what was written, which nothing has forced yet.
        for (parameter, &argument) in subject.parameters.iter().zip(&input.arguments) {
            self.read(argument, parameter.ty).ok()?;
        }
        self.watch.was_reached().then_some(())?;
        let (mode, doubt) = (Mode::Seek(self.watch.demanded_by), self.watch.run.doubt.take());
        let mut arguments = subject.parameters.iter().zip(&input.arguments).zip(&input.before);
        let breach = arguments.find_map(|((parameter, &argument), &before)| {
            match self.unobserved(|this| this.check(argument, parameter.contract, before, mode)) {
                Err(Stop::Breached(breach)) => Some(breach),
                _ => None,
            }
        });
        self.watch.run.doubt = doubt;
        breach
    }

    fn judge(
        &mut self,
        subject: &Subject,
        aim: &Aim,
        input: &Admitted,
        result: &mut Option<Thunk>,
        fit: &mut Fit,
    ) -> Result<()> {
        let mode = self.watch.checks_result.then_some(Mode::Seek(self.watch.demanded_by));
        let (value, node) = (self.invoke(subject, input, mode)?, self.node(subject.result));
        if !self.read(value, node.erased)?.is_whole() && !self.watch.was_reached() {
            // The site may be in a function inside the result, or further down an endless one.
            self.watch.run.doubt.get_or_insert(UNCHECKABLE);
        }
        *result = Some(value);
        for (guard, yielded) in std::mem::take(&mut self.watch.run.promised) {
            self.check_yielded(&guard, yielded)?;
        }
        if let Some(mode) = mode.filter(|_| self.watch.was_reached()) {
            self.check(value, subject.result, input.variables, mode)?;
        }
        // What follows may find a failure, but takes nothing away from a run that passed.
        let doubt = self.watch.run.doubt.take();
        if let (Aim::Result(..), Some(Mode::Seek(Some(origin)))) = (aim, mode)
            && self.watch.was_reached()
            && has_origin(&node.ty, origin)
        {
            *fit = Fit::Akin;
            self.check(value, subject.result, input.variables, Mode::Seek(None))?;
        }
        *fit = Fit::Latent;
        while let Some(unneeded) = self.watch.run.suspended.pop() {
            if let Err(breach @ Stop::Breached(_)) = self.force(unneeded) {
                return Err(breach);
            }
        }
        self.watch.run.doubt = doubt;
        Ok(())
    }
}

//! Performs the tasks of a check: makes each unit's constraints, and hands them to the solver.

use std::sync::mpsc::Sender;
use std::time::Duration;

use refine::{Unit, UnitConstraints};
use verify::{Priority, Unchecked};

use super::findings::Findings;
use super::plan::Task;
use super::throttle::Throttle;
use crate::audit::sees_assumption;
use crate::budget::Watchdog;
use crate::interruption::isolate;
use crate::{Analysis, Checker};

/// What all the threads of one check share.
pub(super) struct Crew<'a> {
    checker: &'a Checker,
    watchdog: &'a Watchdog,
    events: Sender<Event>,
    throttle: Throttle,
}

pub(super) enum Event {
    Submitted(Task),
    /// With the constraints, if the database does not keep them.
    Solved(Task, Unit, Option<Box<UnitConstraints>>, verify::Verdict),
    Found(Task, Findings),
}

impl<'a> Crew<'a> {
    pub(super) fn new(checker: &'a Checker, watchdog: &'a Watchdog, events: Sender<Event>) -> Self {
        Crew { checker, watchdog, events, throttle: Throttle::default() }
    }

    pub(super) fn perform(&self, analysis: &Analysis, task: Task) {
        let limit = self.checker.time_limit(&analysis.db, task.module);
        match task.unit {
            Some(unit) => self.start_unit(analysis, task, unit, limit),
            None => {
                let findings = Findings::of_module(analysis, task.module, self.watchdog, limit);
                self.send(Event::Found(task, findings));
            }
        }
        self.send(Event::Submitted(task));
    }

    /// Makes the unit's constraints, and gives the solver the time that is left.
    fn start_unit(&self, analysis: &Analysis, task: Task, unit: Unit, limit: Option<Duration>) {
        let db = &analysis.db;
        let ticket = (!task.is_kept).then(|| self.throttle.admit(db));
        let generate = || {
            // What a function takes on trust is read off its constraints after the check.
            if task.is_kept || sees_assumption(db, task.module) {
                return (refine::unit_constraints(db, unit).system.clone(), None);
            }
            let constraints = refine::fresh_constraints(db, unit);
            (constraints.system.clone(), Some(Box::new(constraints)))
        };
        match self.watchdog.within(db, limit, || isolate(generate)) {
            Ok((Ok((system, constraints)), time_left)) => {
                let events = self.events.clone();
                let listener = move |verdict| {
                    drop(ticket);
                    events.send(Event::Solved(task, unit, constraints, verdict)).ok();
                };
                self.checker.submit(unit, system, Priority(task.priority), time_left, listener);
            }
            Ok((Err(panic), _)) => {
                self.send(Event::Solved(task, unit, None, Err(Unchecked::Internal(panic))));
            }
            Err(reached) => {
                analysis.mark_overdue(unit);
                let members = unit.members(db);
                let findings = Findings::record(analysis, task.module, members, |recorder| {
                    members.iter().for_each(|member| recorder.out_of_time(Some(*member), reached));
                });
                self.send(Event::Found(task, findings));
            }
        }
    }

    /// Sending fails only once the check is cancelled.
    fn send(&self, event: Event) {
        self.events.send(event).ok();
    }
}

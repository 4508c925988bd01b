//! Looks for an input on which a function fails: the solver's first, then small ones at random.

use rustc_hash::FxHashSet;

use crate::account::Describer;
use crate::aim::Aim;
use crate::experiment::{Budget, Experiment, Verdict};
use crate::instantiate::choose_types;
use crate::interpreter::Interpreter;
use crate::model::arguments_of;
use crate::run::{Fit, Outcome, run};
use crate::sample::Sample;
use crate::sample::generate::Generator;
use crate::sample::landmarks::generator_for;
use crate::sample::shrink::{
    weight, with_all_numbers_moved, with_one_number_renamed, with_one_simpler,
};
use crate::stop::{Result, Stop};
use crate::subject::{Admitted, Subject, admit, build_subject};

/// The steps that one run may take. The solver's input gets more, as it may be large.
const FUEL: u64 = 20_000;
const MODEL_FUEL: u64 = 200_000;
/// How many values are drawn for one parameter before those before it are given up too.
const DRAWS: usize = 12;
/// What a draw costs, in steps, even if it is not run.
const DRAW_COST: u64 = 10;
/// The search ends after this many attempts in a row that give no new input.
const PATIENCE: usize = 100;
const LARGEST_SIZE: usize = 7;

pub(crate) type Input = Vec<Sample>;

pub(crate) enum Found {
    Failure(Input, Fit),
    Nothing(Verdict),
}

pub(crate) struct Search<'a, 'db> {
    interpreter: &'a mut Interpreter<'db>,
    subject: &'a Subject,
    aim: &'a Aim,
    budget: Budget,
    /// For one run. It grows while most runs have too little.
    fuel: u64,
    /// The leading arguments, if they are not for the search to choose.
    fixed: &'a [Sample],
    /// The latest input that passed, or else the one that ran longest, with its steps.
    furthest: Option<(u64, Input)>,
}

pub(crate) fn refute(
    interpreter: &mut Interpreter<'_>,
    experiment: &Experiment<'_>,
    budget: Budget,
) -> Verdict {
    interpreter.aim_at(experiment.aim);
    let verdict = subject_of(interpreter, experiment).map(|subject| {
        let (model, generator) = prepare(interpreter, experiment, &subject);
        let mut search = Search::new(interpreter, &subject, experiment.aim, budget);
        let found = search.find(&model, generator);
        search.conclude(found)
    });
    verdict.unwrap_or_else(|stop| Verdict::Untestable(stop.reason()))
}

pub(crate) fn subject_of(
    interpreter: &mut Interpreter<'_>,
    experiment: &Experiment<'_>,
) -> Result<Subject> {
    let types = choose_types(
        &mut interpreter.typing,
        types::value_type(interpreter.program.db, experiment.function),
    )?;
    build_subject(interpreter, Some(experiment.function), experiment.ty, types)
}

pub(crate) fn prepare(
    interpreter: &mut Interpreter<'_>,
    experiment: &Experiment<'_>,
    subject: &Subject,
) -> (Vec<Option<Sample>>, Generator) {
    interpreter.restart(FUEL);
    let model = arguments_of(interpreter, experiment.model, subject);
    let site = experiment.aim.site().map(|site| site.function);
    let functions = [experiment.function].into_iter().chain(site);
    (model, generator_for(interpreter.program, experiment.ty, experiment.model.values, functions))
}

impl<'a, 'db> Search<'a, 'db> {
    pub(crate) fn new(
        interpreter: &'a mut Interpreter<'db>,
        subject: &'a Subject,
        aim: &'a Aim,
        budget: Budget,
    ) -> Self {
        Search { interpreter, subject, aim, budget, fuel: FUEL, fixed: &[], furthest: None }
    }

    /// A failing input that begins with these arguments.
    pub(crate) fn complete(&mut self, fixed: &'a [Sample], generator: Generator) -> Option<Input> {
        self.fixed = fixed;
        match self.find(&[], generator) {
            Found::Failure(input, fit) => Some(self.shrink(input, fit)),
            Found::Nothing(_) => None,
        }
    }

    pub(crate) fn find(&mut self, model: &[Option<Sample>], mut generator: Generator) -> Found {
        let end = self.interpreter.fuel.steps() + self.budget.steps;
        let (mut seen, mut passed, mut idle) = (FxHashSet::default(), 0, 0);
        let mut exhausted = 0;
        let (mut nearest, mut obstacle) = (None::<(Input, Fit)>, None::<Stop>);
        for attempt in 0.. {
            let is_spent = seen.len() >= self.budget.inputs || self.interpreter.fuel.steps() >= end;
            if idle >= PATIENCE || (attempt > 0 && (is_spent || self.subject.parameters.is_empty()))
            {
                break;
            }
            idle += 1;
            let input = match self.draw(&mut generator, model, attempt) {
                Ok(input) if seen.insert(input.clone()) => input,
                Ok(_) | Err(Stop::Breached(_)) => continue,
                Err(stop) => {
                    obstacle.get_or_insert(stop);
                    continue;
                }
            };
            idle = 0;
            let start = self.interpreter.fuel.steps();
            match self.run(&input, if attempt == 0 { MODEL_FUEL } else { self.fuel }) {
                Outcome::Failed(Fit::Exact, _) => {
                    // A simpler input may need as many steps, if the code builds a large table.
                    let needed = self.interpreter.fuel.steps() - start;
                    self.fuel = self.fuel.max(MODEL_FUEL.min(needed + needed / 4));
                    return Found::Failure(input, Fit::Exact);
                }
                Outcome::Failed(fit, _) if nearest.as_ref().is_none_or(|(_, best)| fit < *best) => {
                    nearest = Some((input, fit));
                }
                Outcome::Failed(..) => {}
                Outcome::Passed => {
                    passed += 1;
                    self.furthest = Some((u64::MAX, input));
                }
                Outcome::Rejected => {}
                Outcome::Inconclusive(stop) => {
                    exhausted += usize::from(matches!(stop, Stop::Exhausted));
                    if matches!(stop, Stop::Exhausted) && exhausted > passed && attempt > 0 {
                        self.fuel = MODEL_FUEL.min(self.fuel + FUEL / 2);
                    }
                    let steps = self.interpreter.fuel.steps() - start;
                    if matches!(stop, Stop::Raised(_))
                        && self.furthest.as_ref().is_none_or(|(most, _)| steps > *most)
                    {
                        self.furthest = Some((steps, input));
                    }
                    obstacle = Some(stop);
                }
            }
        }
        match (nearest, obstacle) {
            (Some((input, fit)), _) => Found::Failure(input, fit),
            _ if passed > 0 => Found::Nothing(Verdict::Passed(passed)),
            (_, Some(stop)) => Found::Nothing(Verdict::Untestable(stop.reason())),
            _ => Found::Nothing(Verdict::Untestable(
                "no input that was tried meets its precondition",
            )),
        }
    }

    /// An input that meets the precondition. The first is the model's, and some later ones keep
    /// parts of it, since a model may be wrong about one argument only.
    fn draw(
        &mut self,
        generator: &mut Generator,
        model: &[Option<Sample>],
        attempt: usize,
    ) -> Result<Input> {
        let (interpreter, subject) = (&mut *self.interpreter, self.subject);
        interpreter.restart(if attempt == 0 { MODEL_FUEL } else { FUEL });
        let largest = LARGEST_SIZE.min(1 + attempt / 6);
        let keeps_model = generator.one_in(4);
        let (mut admitted, mut input) = (Admitted::default(), Input::new());
        for (position, parameter) in subject.parameters.iter().enumerate() {
            let chosen = match parameter.source {
                Some(source) if interpreter.watch.was_asked_for(source) => {
                    let earlier = self.furthest.as_ref().and_then(|(_, input)| input.get(position));
                    Some(generator.input(source, largest, earlier))
                }
                Some(_) => Some(Sample::List(Vec::new())),
                None => self.fixed.get(position).cloned(),
            };
            if let Some(sample) = chosen {
                admit(interpreter, subject, &mut admitted, &sample)?;
                input.push(sample);
                continue;
            }
            let modelled = model.get(position).and_then(Option::as_ref);
            let modelled =
                modelled.filter(|_| attempt == 0 || (keeps_model && !generator.one_in(3)));
            let twin = generator.below(position * 6);
            let twin = input.get(twin).filter(|_| subject.parameters[twin].ty == parameter.ty);
            let mut first = modelled
                .filter(|_| attempt == 0 || generator.one_in(2))
                .or(twin.filter(|_| modelled.is_none()))
                .cloned();
            let mut outcome = Err(Stop::Exhausted);
            for draw in 0..DRAWS {
                interpreter.fuel.charge(DRAW_COST);
                let size = 1 + generator.below(largest);
                let drawn = first.take().or_else(|| match modelled {
                    Some(shape) if draw < DRAWS * 2 / 3 => {
                        generator.refill(&mut interpreter.typing, shape, parameter.ty, size)
                    }
                    _ => generator.draw(&mut interpreter.typing, parameter.ty, size),
                });
                let Some(sample) = drawn else { continue };
                // Mending always picks the nearest valid number, so try random numbers first.
                let mender = (draw >= DRAWS / 2 || !matches!(sample, Sample::Int(_)))
                    .then_some(&mut *generator);
                outcome = admit_mended(interpreter, subject, &mut admitted, sample, mender);
                if matches!(outcome, Ok(_) | Err(Stop::Exhausted)) {
                    break;
                }
            }
            input.push(outcome?);
        }
        Ok(input)
    }

    pub(crate) fn run(&mut self, input: &[Sample], fuel: u64) -> Outcome {
        run(self.interpreter, self.subject, self.aim, input, fuel)
    }

    pub(crate) fn shrink(&mut self, mut input: Input, fit: Fit) -> Input {
        let end = self.interpreter.fuel.steps() + self.budget.steps;
        let types: Vec<_> = self.subject.parameters.iter().map(|parameter| parameter.ty).collect();
        let mut seen = FxHashSet::from_iter([input.clone()]);
        let mut generator = Generator::new(Vec::new());
        'simpler: loop {
            let mut candidates = with_one_simpler(&mut self.interpreter.typing, &input, &types);
            candidates.extend(with_one_number_renamed(
                &mut self.interpreter.typing,
                &input,
                &types,
            ));
            candidates.extend(with_all_numbers_moved(&mut self.interpreter.typing, &input, &types));
            for candidate in candidates {
                self.interpreter.fuel.charge(DRAW_COST);
                if self.interpreter.fuel.steps() >= end {
                    break;
                }
                if !candidate.starts_with(self.fixed) || !seen.insert(candidate.clone()) {
                    continue;
                }
                let (mut outcome, mut candidate) = (self.run(&candidate, self.fuel), candidate);
                if matches!(outcome, Outcome::Rejected)
                    && let Some(mended) = self.mended(candidate.clone(), &mut generator)
                    && weight(&mended) < weight(&input)
                    && seen.insert(mended.clone())
                {
                    (outcome, candidate) = (self.run(&mended, self.fuel), mended);
                }
                if matches!(outcome, Outcome::Failed(new_fit, _) if new_fit <= fit) {
                    input = candidate;
                    continue 'simpler;
                }
            }
            return input;
        }
    }

    /// Repairs an input that shrinking made invalid: a smaller length needs a shorter list.
    fn mended(&mut self, input: Input, generator: &mut Generator) -> Option<Input> {
        self.interpreter.restart(FUEL);
        let mut admitted = Admitted::default();
        let admit = |sample| {
            admit_mended(self.interpreter, self.subject, &mut admitted, sample, Some(generator))
                .ok()
        };
        input.into_iter().map(admit).collect()
    }

    pub(crate) fn conclude(&mut self, found: Found) -> Verdict {
        let input = match found {
            Found::Failure(input, fit) => self.shrink(input, fit),
            Found::Nothing(verdict) => return verdict,
        };
        match self.run(&input, MODEL_FUEL) {
            Outcome::Failed(fit, failure) => {
                self.interpreter.fuel.allow(FUEL);
                let found =
                    Describer::new(self.interpreter).describe(self.subject, &input, &failure);
                if fit == Fit::Latent { Verdict::Latent(found) } else { Verdict::Failed(found) }
            }
            _ => Verdict::Untestable(Stop::Exhausted.reason()),
        }
    }
}

/// Like [`admit`], but `mender` may repair a sample that fails. Returns the one that was added.
fn admit_mended(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    so_far: &mut Admitted,
    sample: Sample,
    mender: Option<&mut Generator>,
) -> Result<Sample> {
    match (admit(interpreter, subject, so_far, &sample), mender) {
        (Err(breach @ Stop::Breached(_)), Some(mender)) => {
            let parameter = &subject.parameters[so_far.arguments.len()];
            let mended =
                mender.mend(interpreter, &sample, parameter, so_far.variables).ok_or(breach)?;
            admit(interpreter, subject, so_far, &mended).map(|()| mended)
        }
        (outcome, _) => outcome.map(|()| sample),
    }
}

#[cfg(test)]
mod tests;

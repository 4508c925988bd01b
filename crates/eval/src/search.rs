//! Looks for an input on which a function fails: the solver's first, then small ones at random.

use hir::ValueId;
use logic::Term;
use num_traits::ToPrimitive;
use rustc_hash::FxHashSet;
use spec::RefinementType;
use types::{ExprKind, Literal, PatternKind};

use crate::account::Counterexample;
use crate::machine::{Machine, Result, Stop};
use crate::model::Model;
use crate::run::{Aim, Fit, Outcome};
use crate::sample::{Generator, Sample};
use crate::subject::{Admitted, Subject};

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
const MOST_LANDMARKS: usize = 32;
/// A longer string in the code is taken for a message, which no input has to match.
const LONGEST_WORD: usize = 12;
/// Numbers whose sums, products and powers overflow.
const EXTREMES: [i128; 6] = [i64::MAX as i128, i64::MIN as i128, 1 << 62, 1 << 32, 64, 2];

/// What to run, and what to look for.
pub struct Experiment<'a> {
    pub function: ValueId,
    /// The type that it is held to.
    pub ty: &'a RefinementType,
    pub aim: &'a Aim,
    pub model: Model<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// How many inputs that meet the precondition are run.
    pub inputs: usize,
    /// Shrinking may take as many again.
    pub steps: u64,
}

#[derive(Clone, Debug)]
pub enum Verdict {
    Failed(Counterexample),
    /// No run fails, but on this input a call that is never evaluated, such as a lemma or a step of
    /// a proof, does not meet its precondition.
    Latent(Counterexample),
    /// This many inputs, at least one, met the precondition and ran to the end.
    Passed(usize),
    /// With the reason, as a sentence about "it".
    Untestable(&'static str),
}

pub(crate) type Input = Vec<Sample>;

pub(crate) enum Found {
    Failure(Input, Fit),
    Nothing(Verdict),
}

pub(crate) struct Search<'a, 'db> {
    machine: &'a mut Machine<'db>,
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

impl Machine<'_> {
    pub fn refute(&mut self, experiment: &Experiment<'_>, budget: Budget) -> Verdict {
        self.watch(experiment.aim);
        let verdict = self.subject_of(experiment).map(|subject| {
            let (model, generator) = self.prepare(experiment, &subject);
            let mut search = Search::new(self, &subject, experiment.aim, budget);
            let found = search.find(&model, generator);
            search.conclude(found)
        });
        verdict.unwrap_or_else(|stop| Verdict::Untestable(stop.reason()))
    }

    pub(crate) fn subject_of(&mut self, experiment: &Experiment<'_>) -> Result<Subject> {
        let types = self.choose_types(types::value_type(self.db, experiment.function))?;
        self.subject(Some(experiment.function), experiment.ty, types)
    }

    pub(crate) fn prepare(
        &mut self,
        experiment: &Experiment<'_>,
        subject: &Subject,
    ) -> (Vec<Option<Sample>>, Generator) {
        self.restart(FUEL);
        let model = self.arguments_of(experiment.model, subject);
        let site = experiment.aim.site().map(|site| site.function);
        let functions = [experiment.function].into_iter().chain(site);
        (model, self.generator(experiment.ty, experiment.model, functions))
    }

    /// One that knows the literals of the type, of the model and of these functions.
    pub(crate) fn generator(
        &self,
        ty: &RefinementType,
        model: Model<'_>,
        functions: impl IntoIterator<Item = ValueId>,
    ) -> Generator {
        let mut texts = Vec::new();
        let mut numbers = Vec::from_iter(EXTREMES.into_iter().filter(|_| self.has_machine_numbers));
        let mut note = |term: &Term| {
            term.walk(&mut |part| {
                numbers.extend(part.as_int().and_then(ToPrimitive::to_i128));
                true
            });
        };
        model.values.iter().for_each(|(_, value)| note(value));
        ty.for_each_term(&mut note);
        for body in functions.into_iter().filter_map(|it| types::body(self.db, it)) {
            let in_code = body.exprs.values().filter_map(|it| match &it.kind {
                ExprKind::Literal(literal) => Some(literal),
                _ => None,
            });
            let in_patterns = body.patterns.values().filter_map(|it| match &it.kind {
                PatternKind::Literal(literal) => Some(literal),
                _ => None,
            });
            for literal in in_code.chain(in_patterns) {
                match literal {
                    Literal::Integer(number) => numbers.extend(number.to_i128()),
                    Literal::Char(character) => {
                        numbers.push(u32::from(*character).into());
                        texts.push(character.to_string());
                    }
                    Literal::String(text) => texts.push(text.to_string()),
                    Literal::Rational(_) => {}
                }
            }
        }
        let mut seen = FxHashSet::default();
        let numbers = numbers.into_iter().filter(|it| seen.insert(*it)).take(MOST_LANDMARKS);
        // Other characters may not survive the locale's encoding, or an argument's.
        texts.retain(|text| {
            text.len() <= LONGEST_WORD
                && text.chars().all(|it| matches!(it, ' '..='~' | '\n' | '\t'))
        });
        Generator::new(numbers.collect()).with_literals(texts)
    }
}

impl<'a, 'db> Search<'a, 'db> {
    pub(crate) fn new(
        machine: &'a mut Machine<'db>,
        subject: &'a Subject,
        aim: &'a Aim,
        budget: Budget,
    ) -> Self {
        Search { machine, subject, aim, budget, fuel: FUEL, fixed: &[], furthest: None }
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
        let end = self.machine.steps + self.budget.steps;
        let (mut seen, mut passed, mut idle) = (FxHashSet::default(), 0, 0);
        let mut exhausted = 0;
        let (mut nearest, mut obstacle) = (None::<(Input, Fit)>, None::<Stop>);
        for attempt in 0.. {
            let is_spent = seen.len() >= self.budget.inputs || self.machine.steps >= end;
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
            let start = self.machine.steps;
            match self.run(&input, if attempt == 0 { MODEL_FUEL } else { self.fuel }) {
                Outcome::Failed(Fit::Exact, _) => {
                    // A simpler input may need as many steps, if the code builds a large table.
                    let needed = self.machine.steps - start;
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
                    let steps = self.machine.steps - start;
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
        let (machine, subject) = (&mut *self.machine, self.subject);
        machine.restart(if attempt == 0 { MODEL_FUEL } else { FUEL });
        let largest = LARGEST_SIZE.min(1 + attempt / 6);
        let keeps_model = generator.one_in(4);
        let (mut admitted, mut input) = (Admitted::default(), Input::new());
        for (position, parameter) in subject.parameters.iter().enumerate() {
            let chosen = match parameter.source {
                Some(source) if machine.watch.sources.contains(&source) => {
                    let earlier = self.furthest.as_ref().and_then(|(_, input)| input.get(position));
                    Some(generator.input(source, largest, earlier))
                }
                Some(_) => Some(Sample::List(Vec::new())),
                None => self.fixed.get(position).cloned(),
            };
            if let Some(sample) = chosen {
                machine.admit(subject, &mut admitted, &sample)?;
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
                machine.steps += DRAW_COST;
                let size = 1 + generator.below(largest);
                let drawn = first.take().or_else(|| match modelled {
                    Some(shape) if draw < DRAWS * 2 / 3 => {
                        generator.refill(machine, shape, parameter.ty, size)
                    }
                    _ => generator.draw(machine, parameter.ty, size),
                });
                let Some(sample) = drawn else { continue };
                // Mending gives a number the nearest value that will do, so chance comes first.
                let mender = (draw >= DRAWS / 2 || !matches!(sample, Sample::Int(_)))
                    .then_some(&mut *generator);
                outcome = machine.admit_mended(subject, &mut admitted, sample, mender);
                if matches!(outcome, Ok(_) | Err(Stop::Exhausted)) {
                    break;
                }
            }
            input.push(outcome?);
        }
        Ok(input)
    }

    pub(crate) fn run(&mut self, input: &[Sample], fuel: u64) -> Outcome {
        self.machine.run(self.subject, self.aim, input, fuel)
    }

    pub(crate) fn shrink(&mut self, mut input: Input, fit: Fit) -> Input {
        let end = self.machine.steps + self.budget.steps;
        let types: Vec<_> = self.subject.parameters.iter().map(|it| it.ty).collect();
        let mut seen = FxHashSet::from_iter([input.clone()]);
        let mut generator = Generator::new(Vec::new());
        'simpler: loop {
            let mut candidates = self.machine.with_one_simpler(&input, &types);
            candidates.extend(self.machine.with_one_number_renamed(&input, &types));
            for candidate in candidates {
                self.machine.steps += DRAW_COST;
                if self.machine.steps >= end {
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
                if matches!(outcome, Outcome::Failed(own, _) if own <= fit) {
                    input = candidate;
                    continue 'simpler;
                }
            }
            return input;
        }
    }

    /// A smaller size needs a shorter list to go with it.
    fn mended(&mut self, input: Input, generator: &mut Generator) -> Option<Input> {
        self.machine.restart(FUEL);
        let mut admitted = Admitted::default();
        let admit = |sample| {
            self.machine.admit_mended(self.subject, &mut admitted, sample, Some(generator)).ok()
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
                self.machine.limit = self.machine.steps + FUEL;
                let found = self.machine.describe(self.subject, &input, &failure);
                if fit == Fit::Latent { Verdict::Latent(found) } else { Verdict::Failed(found) }
            }
            _ => Verdict::Untestable(Stop::Exhausted.reason()),
        }
    }
}

fn weight(input: &[Sample]) -> u128 {
    input.iter().map(Sample::weight).fold(0, u128::saturating_add)
}

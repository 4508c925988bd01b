//! Writes a module with a probe for each function at each of its types. A probe takes the positions
//! of its arguments in lists of samples, and shows the result.

use std::path::Path;

use anyhow::Result;
use hir::{BuiltinType, Db, SourceFile, ValueId};
use types::{Predicate, Substitution, Type, TypeVariable};

use super::samples::{self, IMPORTS, NUMBERS};
use crate::soundness::sources::Module;

const CASES: usize = 12;
/// How many more there are for each argument that fails, if the function is not about numbers.
const PARTIAL_CASES: usize = 2;

const NUMERIC_CLASSES: &str =
    "Num Real Integral Fractional Floating RealFrac RealFloat Enum Bounded Bits FiniteBits Ix";
/// A function with such a name does not check its precondition, so its result may be arbitrary.
const UNCHECKED: &str = "unsafe AscList DescList Monotonic Antitone mergeWithKey";

pub(super) struct Probe {
    /// The function, with its type.
    function: String,
    /// For each parameter, a position in `Prober::samples`.
    parameters: Vec<usize>,
    pub(super) cases: Vec<Vec<usize>>,
}

pub(super) struct Prober<'a> {
    db: &'a dyn Db,
    module: &'a str,
    /// It sees every instance, and declares a value of each type that a variable may stand for.
    scope: SourceFile,
    /// Each type with its samples.
    samples: Vec<(String, Vec<String>)>,
    pub(super) probes: Vec<Probe>,
}

/// Those that both the bundled module and the real one have, given what `:browse` prints.
pub(super) fn functions(db: &dyn Db, module: &str, browsed: &str) -> Vec<ValueId> {
    let function = |line: &str| {
        let mut name = line.split_once(" ::")?.0.trim().trim_matches(['(', ')']);
        // A name from a hidden module follows its package, as in `base-4.15:Data.OldList.nub`.
        if name.starts_with(char::is_lowercase) {
            name = name.split_once(':').map_or(name, |(_, qualified)| qualified);
        }
        // The Prelude is in scope, so a qualified name there is a method that it does not export.
        (module != "Prelude" || !name.starts_with(char::is_uppercase)).then_some(())?;
        while name.starts_with(char::is_uppercase) {
            name = name.split_once('.')?.1;
        }
        let is_checked = UNCHECKED.split(' ').all(|part| !name.contains(part));
        hir::bundled_value(db, module, name).filter(|_| is_checked)
    };
    browsed.lines().filter_map(function).collect()
}

impl<'a> Prober<'a> {
    pub(super) fn new(db: &'a dyn Db, module: &'a str, folder: &Path) -> Result<Prober<'a>> {
        let mut text = header("Scope", "Prelude");
        for (position, ty) in NUMBERS.iter().chain(&["Prelude.Char", "[Prelude.Int]"]).enumerate() {
            text += &format!("value{position} :: {ty}\nvalue{position} = Prelude.undefined\n");
        }
        let scope = db.file(&Module { name: "Scope".to_owned(), text }.write_under(folder)?);
        Ok(Prober { db, module, scope, samples: Vec::new(), probes: Vec::new() })
    }

    /// Whether the function has types at which it can be probed.
    pub(super) fn add(&mut self, function: ValueId) -> bool {
        let before = self.probes.len();
        for (ty, is_numeric) in self.instances(function) {
            self.add_at(function, &ty, is_numeric);
        }
        self.probes.len() > before
    }

    /// The first types that meet the context, and then each variable of a numeric class at every
    /// other number.
    fn instances(&self, function: ValueId) -> Vec<(Type, bool)> {
        let db = self.db;
        let (variables, context, ty) = types::value_type(db, function).split_forall();
        let plain = hir::values(db, self.scope).iter().map(|value| types::value_type(db, *value));
        let plain: Vec<_> = plain.cloned().collect();
        let list = Type::data(BuiltinType::List.id(db), Vec::new());
        let containers = [list, types::known_type(db, hir::KnownType::Maybe)];
        let options = variables.iter().map(|variable| {
            let candidates = if is_applied(ty, variable) { &containers[..] } else { &plain };
            let fits = |candidate: &&Type| self.meets(context, variable, candidate);
            candidates.iter().filter(fits).collect::<Vec<_>>()
        });
        let options: Vec<_> = options.collect();
        let first = options.iter().map(|all| all.first().copied().cloned());
        let Some(first) = first.collect::<Option<Vec<_>>>() else { return Vec::new() };
        let is_method = matches!(function.kind(db), hir::ValueKind::Method(_));
        let is_numeric = |variable: &TypeVariable| {
            let mut classes = classes_of(context, variable).map(|class| class.name(db));
            classes.any(|class| {
                NUMERIC_CLASSES.split(' ').any(|name| class == name)
                    || (is_method
                        && variables.len() == 1
                        && class != "Monoid"
                        && class != "Semigroup")
            })
        };
        let at = |types: &[Type]| ty.substitute(&Substitution::new(variables, types));
        let mut instances = vec![(at(&first), variables.iter().any(is_numeric))];
        for (position, variable) in variables.iter().enumerate() {
            if is_numeric(variable) || is_applied(ty, variable) {
                for &other in &options[position][1..] {
                    let mut types = first.clone();
                    types[position] = other.clone();
                    instances.push((at(&types), is_numeric(variable)));
                }
            }
        }
        instances
    }

    fn meets(&self, context: &[Predicate], variable: &TypeVariable, ty: &Type) -> bool {
        classes_of(context, variable).all(|class| {
            types::find_instance(self.db, self.scope, class, std::slice::from_ref(ty)).is_some()
        })
    }

    fn add_at(&mut self, function: ValueId, ty: &Type, is_numeric: bool) -> Option<()> {
        let (db, (parameters, result)) = (self.db, ty.split_function());
        samples::is_showable(result).then_some(())?;
        let function =
            format!("({}.{}) :: {}", self.module, function.name(db), samples::written(db, ty)?);
        let mut random = fastrand::Rng::with_seed(self.probes.len() as u64);
        let (mut positions, mut counts) = (Vec::new(), Vec::new());
        for parameter in parameters {
            let (mut all, written) =
                (samples::of(db, parameter, is_numeric)?, samples::written(db, parameter)?);
            let total = all.len();
            all.extend(samples::partial(db, parameter, &all));
            counts.push((total, all.len()));
            let entry = (written, all);
            positions.push(self.samples.iter().position(|known| *known == entry).unwrap_or_else(
                || {
                    self.samples.push(entry);
                    self.samples.len() - 1
                },
            ));
        }
        let mut total_case =
            || counts.iter().map(|(total, _)| random.usize(..*total)).collect::<Vec<_>>();
        let mut cases: Vec<_> = (0..CASES).map(|_| total_case()).collect();
        // Each sample of the first parameter gets its turn.
        for (number, case) in cases.iter_mut().enumerate().filter(|(_, case)| !case.is_empty()) {
            case[0] = number % counts[0].0;
        }
        for (position, &(total, all)) in counts.iter().enumerate().filter(|_| !is_numeric) {
            for failing in (total..all).cycle().take((all - total) * PARTIAL_CASES) {
                let mut case = total_case();
                case[position] = failing;
                cases.push(case);
            }
        }
        cases.sort();
        cases.dedup();
        self.probes.push(Probe { function, parameters: positions, cases });
        Some(())
    }

    pub(super) fn text(&self, name: &str) -> String {
        let mut text = header(name, self.module) + samples::HELPERS;
        for (position, (ty, all)) in self.samples.iter().enumerate() {
            text +=
                &format!("samples{position} :: [{ty}]\nsamples{position} = [{}]\n", all.join(", "));
        }
        for (number, Probe { function, parameters, .. }) in self.probes.iter().enumerate() {
            let arguments = parameters.iter().enumerate();
            let arguments: String = arguments
                .map(|(position, samples)| format!(" (samples{samples} !! choice{position})"))
                .collect();
            let choices: Vec<_> =
                (0..parameters.len()).map(|position| format!("choice{position}")).collect();
            text += &format!(
                "probe{number} :: [Int] -> String\nprobe{number} [{}] = show (({function}){arguments})\n",
                choices.join(", ")
            );
        }
        let all: Vec<_> = (0..self.probes.len()).map(|number| format!("probe{number}")).collect();
        text + &format!("everything :: [[Int] -> String]\neverything = [{}]\n", all.join(", "))
    }

    pub(super) fn call(&self, probe: usize, choices: &[usize]) -> String {
        let Probe { function, parameters, .. } = &self.probes[probe];
        let arguments = parameters.iter().zip(choices);
        let arguments: String = arguments
            .map(|(samples, choice)| format!(" ({})", self.samples[*samples].1[*choice]))
            .collect();
        format!("({function}){arguments}").replace("Prelude.", "")
    }
}

fn header(name: &str, probed: &str) -> String {
    let imports = IMPORTS.split_whitespace().chain([probed]);
    let imports: String = imports.map(|module| format!("import qualified {module}\n")).collect();
    format!("module {name} where\nimport Prelude\n{imports}")
}

fn classes_of<'a>(
    context: &'a [Predicate],
    variable: &'a TypeVariable,
) -> impl Iterator<Item = hir::ClassId> + 'a {
    context.iter().filter_map(move |predicate| match predicate {
        Predicate::Class(class, arguments) => {
            matches!(arguments.as_slice(), [only] if only.as_variable() == Some(variable))
                .then_some(*class)
        }
        _ => None,
    })
}

fn is_applied(ty: &Type, variable: &TypeVariable) -> bool {
    let (head, arguments) = ty.spine();
    let mut found = !arguments.is_empty() && head.as_variable() == Some(variable);
    ty.kind().for_each_child(|child| found = found || is_applied(child, variable));
    found
}

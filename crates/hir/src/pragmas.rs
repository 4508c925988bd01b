//! Liquid Haskell's options, from project settings and `LIQUID` pragmas.

use crate::module::collect::collect;
use crate::suggestion::{nearest, with_suggestion};
use crate::{Code, Db, FileSettings, Item, Location, Problem, ProblemKind, SourceFile};

/// The options that mean something to the checker. `Default` is Liquid Haskell's default.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub termination: bool,
    pub structural_termination: bool,
    pub totality: bool,
    /// `--total-Haskell`: termination and totality are checked whatever the other options say.
    pub total_haskell: bool,
    pub positivity: bool,
    pub ple: bool,
    pub ple_local: bool,
    pub ple_with_undecided_guards: bool,
    pub fuel: Option<u32>,
    pub rewrite_termination_check: bool,
    pub reflection: bool,
    /// `--exact-data-cons` or `--adt`; `--reflection` implies it.
    pub exact_data_constructors: bool,
    /// `--reflection` implies it.
    pub higher_order: bool,
    pub higher_order_qualifiers: bool,
    pub extensionality: bool,
    pub eta_beta: bool,
    pub dependent_case: bool,
    pub prune_unsorted: bool,
    /// A product of two unknown numbers is uninterpreted.
    pub linear: bool,
    /// `--machine-numbers`: `Int` has 64 bits, and `Double` and `Float` are those of IEEE 754.
    pub machine_numbers: bool,
    /// A measure that is declared under the name of an operation on strings is that operation.
    pub string_theory: bool,
    pub solver: Option<SolverName>,
    pub typeclass: bool,
    /// `--bscope`: a parameter's name is in scope in its own type.
    pub bound_scope: bool,
    /// `--compile-spec`: the module only lends its specifications, and its code is trusted.
    pub compile_spec: bool,
    /// `-fclear-plugins` in an `OPTIONS_GHC` pragma, which implies `compile_spec`.
    pub clears_plugin: bool,
    /// `--check-var`: if any are given, only these functions are checked.
    pub checked_functions: Vec<String>,
    /// `--warn-on-term-holes`: a value named `hole` stands for code that is still to be written.
    pub term_holes: bool,
    pub expect_any_error: bool,
    pub expect_errors_containing: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SolverName {
    Z3,
    Cvc5,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            termination: true,
            structural_termination: true,
            totality: true,
            total_haskell: false,
            positivity: true,
            ple: false,
            ple_local: false,
            ple_with_undecided_guards: false,
            fuel: None,
            rewrite_termination_check: false,
            reflection: false,
            exact_data_constructors: false,
            higher_order: false,
            higher_order_qualifiers: false,
            extensionality: false,
            eta_beta: false,
            dependent_case: false,
            prune_unsorted: false,
            linear: false,
            machine_numbers: false,
            string_theory: false,
            solver: None,
            typeclass: false,
            bound_scope: false,
            compile_spec: false,
            clears_plugin: false,
            checked_functions: Vec::new(),
            term_holes: false,
            expect_any_error: false,
            expect_errors_containing: Vec::new(),
        }
    }
}

/// The options in force in a file: those of its settings, then those of its pragmas.
#[salsa::tracked]
pub fn options(db: &dyn Db, file: SourceFile) -> Options {
    read_options(db, file).0.clone()
}

/// Where the file's solver is chosen.
pub fn solver_location(db: &dyn Db, file: SourceFile) -> Option<Location> {
    read_options(db, file).2
}

#[salsa::tracked]
pub(crate) fn read_options(
    db: &dyn Db,
    file: SourceFile,
) -> (Options, Vec<Problem>, Option<Location>) {
    let (mut options, mut problems, mut solver_location) = (Options::default(), Vec::new(), None);
    let ghc_options = crate::parse(db, file).ghc_options().iter();
    let plugin = ghc_options.filter_map(|option| Some(option.split_once("LiquidHaskell:")?.1));
    let given = file.settings(db).options.iter().map(|text| (Item::Module(file).name(), &**text));
    let plugin = plugin.map(|text| (Item::Module(file).name(), text));
    let pragmas = collect(db, file).options.iter().map(|(location, text)| (*location, &**text));
    let shared = file.settings(db).options.len();
    for (index, (location, text)) in given.chain(plugin).chain(pragmas).enumerate() {
        let mut report = |kind, code, message| {
            problems.push(Problem::new(location, kind, code, message));
        };
        let (chosen, solver) = (options.checked_functions.len(), options.solver);
        match options.apply(text) {
            Ok(notes) => notes
                .into_iter()
                .for_each(|note| report(ProblemKind::Ignored, Code::IgnoredAnnotation, note)),
            Err(message) => report(ProblemKind::Spec, Code::UnknownOption, message),
        }
        if options.solver != solver {
            solver_location = Some(location);
        }
        // The options of a package are for all its modules, so any of them may hold the function.
        if index < shared {
            continue;
        }
        for name in &options.checked_functions[chosen..] {
            if let Some(message) = unknown_function(db, &[file], name) {
                report(ProblemKind::Spec, Code::UnknownName, message);
            }
        }
        if let Some(word) = text.split_whitespace().next().filter(|word| !word.starts_with("--")) {
            let message = format!("`{word}` has no effect; an option starts with `--`");
            report(ProblemKind::Ignored, Code::IgnoredAnnotation, message);
        }
    }
    if clears_plugin(crate::parse(db, file).ghc_options()) {
        (options.clears_plugin, options.compile_spec) = (true, true);
        let message = "`-fclear-plugins` turns Liquid Haskell off for this module, so its code is trusted and not checked";
        let location = Item::Module(file).name();
        problems.push(Problem::new(
            location,
            ProblemKind::Ignored,
            Code::IgnoredAnnotation,
            message,
        ));
    }
    if options.total_haskell {
        options.termination = true;
        options.totality = true;
    }
    (options, problems, solver_location)
}

/// Whether these flags of GHC unload Liquid Haskell, and do not load it again.
fn clears_plugin(flags: &[String]) -> bool {
    let Some(cleared) = flags.iter().rposition(|flag| flag == "-fclear-plugins") else {
        return false;
    };
    let mut plugins = flags[cleared..].windows(2).filter_map(|pair| match &*pair[0] {
        "-fplugin" => Some(&*pair[1]),
        _ => pair[1].strip_prefix("-fplugin="),
    });
    !plugins.any(|plugin| plugin.starts_with("LiquidHaskell"))
}

/// The error for a `--check-var` that names no function of these modules, and so checks nothing.
pub fn unknown_function(db: &dyn Db, files: &[SourceFile], name: &str) -> Option<String> {
    let values = files.iter().flat_map(|&file| crate::values(db, file));
    let names = values.filter(|value| value.has_body(db)).map(|value| value.name(db).as_str());
    let names: Vec<_> = names.collect();
    let unqualified = name.rsplit('.').next().filter(|last| names.contains(last));
    let message = format!("`--check-var` names `{name}`, which is not a top-level function here");
    (!names.contains(&name))
        .then(|| with_suggestion(message, unqualified.or_else(|| nearest(name, names))))
}

#[derive(Clone, Copy)]
enum Effect {
    Switch(fn(&mut Options)),
    Number(fn(&mut Options, u32)),
    Text(fn(&mut Options, String)),
    Solver,
    /// It changes what Liquid Haskell proves, and nothing here, for this reason.
    Reported(&'static str),
    Ignored,
}

/// Each row holds the spellings of one option, the current one first.
const OPTIONS: &[(&[&str], Effect)] = {
    use Effect::{Number, Reported, Switch, Text};
    &[
        (
            &["no-termination", "no-termination-check"],
            Switch(|options| options.termination = false),
        ),
        (&["no-structural-termination"], Switch(|options| options.structural_termination = false)),
        (&["no-totality"], Switch(|options| options.totality = false)),
        (&["totality"], Switch(|options| options.totality = true)),
        (&["total-Haskell"], Switch(|options| options.total_haskell = true)),
        (&["no-positivity-check"], Switch(|options| options.positivity = false)),
        (&["ple", "automatic-instances", "oldple"], Switch(|options| options.ple = true)),
        (&["ple-local"], Switch(|options| options.ple_local = true)),
        (
            &["ple-with-undecided-guards"],
            Switch(|options| options.ple_with_undecided_guards = true),
        ),
        (&["fuel"], Number(|options, fuel| options.fuel = Some(fuel))),
        (&["rw-termination-check"], Switch(|options| options.rewrite_termination_check = true)),
        (&["reflection"], Switch(Options::enable_reflection)),
        (&["modern"], Switch(Options::enable_modern)),
        (
            &["exact-data-cons", "exactdc", "adt"],
            Switch(|options| options.exact_data_constructors = true),
        ),
        (&["higherorder"], Switch(|options| options.higher_order = true)),
        (&["higherorderqs"], Switch(|options| options.higher_order_qualifiers = true)),
        (&["extensionality"], Switch(|options| options.extensionality = true)),
        (&["etabeta"], Switch(|options| options.eta_beta = true)),
        (&["dependantcase", "dependentcase"], Switch(|options| options.dependent_case = true)),
        (&["prune-unsorted"], Switch(|options| options.prune_unsorted = true)),
        (&["linear"], Switch(|options| options.linear = true)),
        (&["machine-numbers"], Switch(|options| options.machine_numbers = true)),
        (&["string-theory"], Switch(|options| options.string_theory = true)),
        (&["smtsolver"], Effect::Solver),
        (&["typeclass"], Switch(|options| options.typeclass = true)),
        (&["bscope"], Switch(|options| options.bound_scope = true)),
        (&["compile-spec", "skip-module"], Switch(|options| options.compile_spec = true)),
        (&["check-var", "checks"], Text(|options, name| options.checked_functions.push(name))),
        (&["warn-on-term-holes"], Switch(|options| options.term_holes = true)),
        (&["expect-any-error"], Switch(|options| options.expect_any_error = true)),
        (
            &["expect-error-containing"],
            Text(|options, text| options.expect_errors_containing.push(text)),
        ),
        (&["no-class-check"], Reported("instances are checked against their classes")),
        (&["allow-unsafe-constructors"], Reported("what a constructor promises has to be proved")),
        (&["trust-sizes"], Reported("a measure of size has to end like any other")),
        (
            &["no-true-types"],
            Reported("an exported function is checked for all that its signature allows"),
        ),
        (&["no-check-unknown"], Reported("an annotation about an unknown name is an error")),
        (&["check-derived"], Reported("derived code is checked where it is used")),
        (&["no-measure-fields"], Reported("the fields of a refined type are always measures")),
        (&["no-adt"], Reported("the logic always knows the constructors of a data type")),
        (
            &["exclude-automatic-assumptions-for", "no-lifted-imports"],
            Reported("the specifications of imports always apply"),
        ),
        (
            &["gradual", "ginteractive", "gdepth", "gradual-depth"],
            Reported("there are no gradual refinements"),
        ),
        (&["smt-timeout"], Reported("`--timeout` on the command line limits each function")),
        (INFERENCE, Reported("inference has no settings, and may prove more than it would allow")),
        (IGNORED, Effect::Ignored),
    ]
};

/// Options that trade the precision of Liquid Haskell's inference for time.
#[rustfmt::skip]
const INFERENCE: &[&str] = &[
    "caseexpanddepth", "eliminate", "fast", "max-case-expand", "maxparams", "no-case-expand",
    "no-eliminate", "no-pattern-inline", "nopolyinfer",
];

/// Options about Liquid Haskell's output or speed, or that ask for what the checker always does.
#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "alphaequivalence", "autoproofs", "aux-inline", "betaequivalence", "c-files", "cabaldir",
    "cores", "counter-examples", "ddump-timings", "diff", "diffcheck", "dump-normalized-core",
    "dump-opaque-reflections", "dump-pre-normalized-core", "elimbound", "elimstats",
    "environment-reduction", "full", "fullcheck", "ghc-option", "help", "idirs",
    "inline-anf-bindings", "interpreter", "json", "max-part-size", "max-rw-ordering-constraints",
    "min-part-size", "minimal", "no-annotations", "no-check-imports", "no-environment-reduction",
    "no-interpreter", "no-lazy-ple", "no-simplify-core", "no-warnings", "normal", "normalform",
    "noslice", "pandoc-html", "port", "proof-method", "quiet", "rankNTypes", "real", "refcore",
    "refcore-text", "rest-ordering", "save", "save-bfq-on-error", "save-dir", "savequery",
    "scrape-imports", "scrape-internals", "scrape-used-imports", "short-errors", "short-names",
    "strata", "time-binds", "trust-internals", "untidy-core", "verbose", "version",
];

impl Options {
    /// Those that the settings alone give. Their errors are reported with each file's.
    pub fn of(settings: &FileSettings) -> Options {
        let mut options = Options::default();
        settings.options.iter().for_each(|text| _ = options.apply(text));
        options
    }

    /// Fails with the reason if an option in `text` is unknown or lacks its value.
    pub fn validate(text: &str) -> Result<(), String> {
        Options::default().apply(text).map(drop)
    }

    /// The current spelling of every option that has an effect, without its dashes.
    pub fn names() -> impl Iterator<Item = &'static str> {
        let effective = OPTIONS
            .iter()
            .filter(|(_, effect)| !matches!(effect, Effect::Reported(_) | Effect::Ignored));
        effective.filter_map(|(spellings, _)| spellings.first().copied())
    }

    /// Applies one or more options, such as `--ple --fuel=3`. Other words are passed over, as
    /// Liquid Haskell takes them for file names. Gives a note for each option that is not honoured.
    fn apply(&mut self, text: &str) -> Result<Vec<String>, String> {
        let (mut rest, mut notes) = (text.trim(), Vec::new());
        while !rest.is_empty() {
            // A text value may hold spaces, so an option ends only where the next one starts.
            let (option, after) = rest.split_at(rest.find(" --").unwrap_or(rest.len()));
            rest = after.trim_start();
            let Some(option) = option.strip_prefix("--") else { continue };
            let (name, value) = option.split_once(['=', ' ']).unwrap_or((option, ""));
            match find_option(name)? {
                Effect::Switch(set) => set(self),
                Effect::Text(set) => set(self, value.trim().to_owned()),
                Effect::Number(set) => match value.trim().parse() {
                    Ok(number) => set(self, number),
                    Err(_) => return Err(format!("`--{name}` needs a number, as in `--{name}=2`")),
                },
                Effect::Solver => notes.extend(self.choose_solver(value.trim())?),
                Effect::Reported(reason) => {
                    notes.push(format!("`--{name}` has no effect: {reason}"))
                }
                Effect::Ignored => {}
            }
        }
        Ok(notes)
    }

    fn choose_solver(&mut self, name: &str) -> Result<Option<String>, String> {
        self.solver = match name.to_lowercase().as_str() {
            "z3" | "z3mem" => Some(SolverName::Z3),
            "cvc5" => Some(SolverName::Cvc5),
            "cvc4" | "mathsat" => None,
            _ => return Err("`--smtsolver` needs `z3` or `cvc5`, as in `--smtsolver=cvc5`".into()),
        };
        let note = || format!("{name} is not supported, so the default solver checks this module");
        Ok(self.solver.is_none().then(note))
    }

    fn enable_reflection(&mut self) {
        self.reflection = true;
        self.exact_data_constructors = true;
        self.higher_order = true;
    }

    fn enable_modern(&mut self) {
        self.enable_reflection();
        self.ple = true;
        self.eta_beta = true;
        self.dependent_case = true;
    }
}

/// Finds an option by a spelling or an unambiguous prefix of one, whatever its dashes and case.
fn find_option(name: &str) -> Result<Effect, String> {
    let normalise = |spelling: &str| spelling.replace('-', "").to_lowercase();
    let wanted = normalise(name);
    let rows = |accepts: &dyn Fn(&str) -> bool| -> Vec<_> {
        OPTIONS
            .iter()
            .filter(|(all, _)| all.iter().any(|spelling| accepts(&normalise(spelling))))
            .collect()
    };
    let mut found = rows(&|spelling| spelling == wanted);
    if found.is_empty() {
        found = rows(&|spelling| spelling.starts_with(&wanted));
    }
    match found[..] {
        [(_, effect)] => Ok(*effect),
        [] => {
            let spellings = OPTIONS.iter().flat_map(|(spellings, _)| spellings.iter().copied());
            let similar = nearest(name, spellings).map(|similar| format!("--{similar}"));
            let message = format!("`--{name}` is not a Liquid Haskell option");
            Err(with_suggestion(message, similar.as_deref()))
        }
        _ => Err(format!("`--{name}` is the start of more than one option")),
    }
}

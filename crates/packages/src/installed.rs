//! Answers the analysis's questions about installed modules, and remembers the answers.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use hir::{Absence, Importer, InstalledModule, PackageDependency, PackageScope, Packages};

use crate::choice::Choice;
use crate::compiler::{Compiler, CompilerFault};
use crate::databases::Databases;

use crate::environment::Environment;
use crate::files::{FileState, file_state};
use crate::jobs::Jobs;
use crate::lock::lock;
use crate::options::{Options, Progress};
use crate::reader::Reader;
use crate::unit::{self, Unit, Units};

/// For `ghc --info`, since loading a project waits for it and cannot be cancelled.
const INFO_LIMIT: Duration = Duration::from_secs(5);

/// The versions that a project would be built with.
#[derive(Clone, Debug)]
pub struct Installation {
    pub compiler: Vec<u64>,
    /// The newest of each.
    pub packages: HashMap<String, Vec<u64>>,
}

/// A unit, with the environment of its dependencies.
type Located = (Arc<Unit>, Arc<Environment>);

/// The installed packages of all projects.
pub struct Installed {
    options: Mutex<Options>,
    compilers: Jobs<PathBuf, Result<Arc<Compiler>, String>>,
    environments: Mutex<HashMap<PackageScope, Result<Arc<Environment>, Absence>>>,
    units: Units,
    /// Each unit that a module was found in, by its key.
    located: Mutex<HashMap<String, Located>>,
    /// The modules that source files import, all of whose exports are looked up.
    imported: Mutex<HashSet<InstalledModule>>,
    /// Each interface file that was read, as it was then.
    read_files: Mutex<HashMap<PathBuf, FileState>>,
    reader: Arc<Reader>,
}

impl Installed {
    pub fn new(options: Options, progress: Progress) -> Installed {
        Installed {
            options: Mutex::new(options),
            compilers: Jobs::default(),
            environments: Mutex::default(),
            units: Units::default(),
            located: Mutex::default(),
            imported: Mutex::default(),
            read_files: Mutex::default(),
            reader: Arc::new(Reader::new(progress)),
        }
    }

    /// Sets the compiler. Returns whether it changed, in which case earlier answers no longer hold.
    pub fn choose(&self, compiler: Choice) -> bool {
        let is_changed =
            std::mem::replace(&mut lock(&self.options).compiler, compiler.clone()) != compiler;
        if is_changed {
            self.forget();
        }
        is_changed
    }

    /// Whether a package has been built or removed since it was asked about, in which case earlier
    /// answers no longer hold.
    pub fn refresh(&self) -> bool {
        let environments: Vec<_> = lock(&self.environments).values().flatten().cloned().collect();
        let is_stale = environments.iter().any(|environment| environment.is_stale())
            || lock(&self.read_files).iter().any(|(file, state)| file_state(file) != *state);
        if is_stale {
            self.forget();
        }
        is_stale
    }

    fn forget(&self) {
        lock(&self.environments).clear();
        self.compilers.clear();
        self.units.clear();
        lock(&self.read_files).clear();
        self.reader.forget();
    }

    /// The versions of the project's compiler and packages. `None` if that would take running a
    /// compiler that the user did not name, unless `may_run`.
    pub fn installation(
        &self,
        scope: &PackageScope,
        may_run: bool,
    ) -> Option<Result<Installation, CompilerFault>> {
        let compiler = match self.known_compiler(scope, may_run)? {
            Ok(compiler) => compiler,
            Err(fault) => return Some(Err(fault)),
        };
        let packages = Databases::find(&compiler, scope).versions();
        Some(Ok(Installation { compiler: unit::version(&compiler.version)?, packages }))
    }

    /// Where each wanted package keeps its headers, if the project's compiler has this version.
    pub fn header_folders(
        &self,
        scope: &PackageScope,
        version: &[u64],
        is_wanted: impl Fn(&str) -> bool,
    ) -> HashMap<String, Vec<PathBuf>> {
        let compiler = self.known_compiler(scope, false).and_then(Result::ok);
        let compiler =
            compiler.filter(|found| unit::version(&found.version).as_deref() == Some(version));
        let databases = compiler.map(|compiler| Databases::find(&compiler, scope));
        let files = databases.unwrap_or_default().descriptions();
        let files = files.iter().filter(|file| {
            let name = unit::name_and_version(file).map(|(name, _)| name);
            name.or_else(|| file.file_stem()?.to_str()).is_some_and(&is_wanted)
        });
        let units = files.filter_map(|file| self.units.get(file));
        units.map(|unit| (unit.name.clone(), unit.header_folders.clone())).collect()
    }

    fn known_compiler(
        &self,
        scope: &PackageScope,
        may_run: bool,
    ) -> Option<Result<Arc<Compiler>, CompilerFault>> {
        let choice = lock(&self.options).compiler.clone();
        let program = choice.program(scope)?.ok()?;
        match may_run || matches!(choice, Choice::Given(_)) {
            true => Some(self.compiler(program, &|| ())),
            false => Compiler::from_script(&program).map(Arc::new).map(Ok),
        }
    }

    fn compiler(&self, program: PathBuf, poll: &dyn Fn()) -> Result<Arc<Compiler>, CompilerFault> {
        let asked = program.clone();
        let job = self
            .compilers
            .start(program.clone(), move || Compiler::describe(&asked, INFO_LIMIT).map(Arc::new));
        let answer =
            job.wait(poll).unwrap_or_else(|| Err("its answer could not be read".to_owned()));
        answer.map_err(|reason| CompilerFault { program, reason })
    }

    fn environment(
        &self,
        scope: &PackageScope,
        poll: &dyn Fn(),
    ) -> Result<Arc<Environment>, Absence> {
        if let Some(known) = lock(&self.environments).get(scope) {
            return known.clone();
        }
        let choice = lock(&self.options).compiler.clone();
        let environment = choice.program(scope).ok_or(Absence::NotFound).and_then(|program| {
            let compiler = self.compiler(program?, poll).map_err(|fault| Absence::Unavailable {
                cause: fault.to_string(),
                advice: CompilerFault::ADVICE.to_owned(),
            })?;
            Ok(Arc::new(Environment::load(compiler, scope.clone(), &self.units)))
        });
        lock(&self.environments).entry(scope.clone()).or_insert(environment).clone()
    }

    fn unit_of(&self, module: &InstalledModule) -> Result<Located, Absence> {
        lock(&self.located).get(module.unit.as_str()).cloned().ok_or(Absence::NotFound)
    }

    /// Starts on the modules that an import will need next, so that they are read side by side.
    fn read_ahead(&self, unit: &Arc<Unit>, environment: &Environment, modules: &[String]) {
        let options = lock(&self.options).clone();
        for (unit, name) in modules.iter().filter_map(|name| environment.seen_from(unit, name)) {
            if !hir::is_bundled_package(&unit.name) {
                self.reader.read_ahead(&environment.compiler, &unit, &name, &options);
            }
        }
    }
}

impl Packages for Installed {
    fn locate(
        &self,
        importer: Importer<'_>,
        name: &str,
        poll: &dyn Fn(),
    ) -> Result<InstalledModule, Absence> {
        let is_off = lock(&self.options).compiler == Choice::None;
        let (environment, (unit, name)) = match importer {
            Importer::Source(..) | Importer::Reexport(..) if is_off => {
                return Err(Absence::Unavailable {
                    cause: format!("the module `{name}` was not found"),
                    advice: "`--no-ghc`, or its setting, leaves installed packages unread"
                        .to_owned(),
                });
            }
            Importer::Source(settings, package) => {
                let environment = self.environment(&settings.packages, poll)?;
                let found =
                    environment.imported(name, package, settings.dependencies.as_deref())?;
                (environment, found)
            }
            Importer::Reexport(settings, origins) => {
                let environment = self.environment(&settings.packages, poll)?;
                let in_any_version = |name: &String| PackageDependency {
                    name: name.clone(),
                    versions: hir::Versions::default(),
                };
                let dependencies: Vec<_> = origins.iter().map(in_any_version).collect();
                let found = environment.imported(name, None, Some(&dependencies))?;
                (environment, found)
            }
            Importer::Checker(settings) => {
                // Without a compiler, the bundled library is all that there is.
                let environment =
                    self.environment(&settings.packages, poll).or(Err(Absence::NotFound))?;
                let found = environment.real(name, settings.dependencies.as_deref());
                (environment, found.ok_or(Absence::NotFound)?)
            }
            Importer::Built(settings) => {
                let (package, version) = settings.package.as_ref().ok_or(Absence::NotFound)?;
                let environment = self.environment(&settings.packages, poll)?;
                let found = environment.built(package, version, name).ok_or(Absence::NotFound)?;
                (environment, found)
            }
            Importer::Installed(module) => {
                let (unit, environment) = self.unit_of(module)?;
                let found = environment.seen_from(&unit, name).ok_or(Absence::NotFound)?;
                (environment, found)
            }
            Importer::Shadowing(module) => {
                let (unit, environment) = self.unit_of(module)?;
                let found = environment.in_dependency(&unit, name).ok_or(Absence::NotFound)?;
                (environment, found)
            }
        };
        let (package, version) = (unit.name.as_str().into(), unit.version.as_str().into());
        let module = InstalledModule {
            unit: unit.key.as_str().into(),
            package,
            version,
            name: name.into(),
            source: None,
        };
        lock(&self.located).insert(unit.key.clone(), (unit, environment));
        if matches!(importer, Importer::Source(..) | Importer::Reexport(..)) {
            lock(&self.imported).insert(module.clone());
        }
        Ok(module)
    }

    fn interface(
        &self,
        module: &InstalledModule,
        is_declared: &dyn Fn(&str) -> bool,
        poll: &dyn Fn(),
    ) -> Result<String, Absence> {
        let (unit, environment) = self.unit_of(module)?;
        let options = lock(&self.options).clone();
        if let Some(file) = unit.interface_file(&module.name) {
            lock(&self.read_files).entry(file).or_insert_with_key(|file| file_state(file));
        }
        let read = self.reader.read(&environment.compiler, &unit, &module.name, &options, poll);
        let interface = read.map_err(|reason| Absence::Unavailable {
            cause: format!(
                "the module `{}` of `{}` cannot be read ({reason})",
                module.name, module.package
            ),
            advice: "build the package again, or name the GHC that built it with `--ghc`"
                .to_owned(),
        })?;
        if lock(&self.imported).contains(module) {
            self.read_ahead(&unit, &environment, &interface.definers);
        }
        Ok(interface.render(&module.name, is_declared))
    }
}

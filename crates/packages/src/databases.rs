//! Finds the package databases of a project, as cabal, stack and GHC itself do.

use std::collections::HashMap;
use std::env;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use hir::PackageScope;

use crate::compiler::Compiler;
use crate::files::{entries, file_name, modified, read_text};
use crate::unit::{name_and_version, version};

const PLAN_FILE: &str = "dist-newstyle/cache/plan.json";

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Databases {
    /// Databases whose units are all visible. A later one takes precedence.
    whole: Vec<PathBuf>,
    /// Databases of which only the `chosen` units are visible, since cabal's store holds those of
    /// every project.
    stores: Vec<PathBuf>,
    /// The ids of the units that a plan or an environment file asks for.
    pub(crate) chosen: Vec<String>,
    pub(crate) is_stack: bool,
    /// When each database last changed.
    times: Vec<Option<SystemTime>>,
}

/// What cabal last planned to build a project with.
pub(crate) struct Plan {
    pub(crate) compiler: String,
    units: Vec<String>,
}

impl Plan {
    pub(crate) fn read(root: &Path) -> Option<Plan> {
        let plan: serde_json::Value =
            serde_json::from_str(&read_text(&root.join(PLAN_FILE))?).ok()?;
        let units = plan["install-plan"].as_array()?.iter();
        let units = units.filter_map(|unit| unit["id"].as_str().map(str::to_owned)).collect();
        Some(Plan { compiler: plan["compiler-id"].as_str()?.to_owned(), units })
    }
}

impl Databases {
    pub(crate) fn find(compiler: &Compiler, scope: &PackageScope) -> Databases {
        let (root, number) = (&scope.folder, &compiler.version);
        let mut found =
            Databases { is_stack: root.join("stack.yaml").is_file(), ..Databases::default() };
        found.whole.push(compiler.global_database.clone());
        let user_folders = user_folders(number);
        found.whole.extend(user_folders.iter().map(|folder| folder.join("package.conf.d")));
        if let Some(path) = env::var_os("GHC_PACKAGE_PATH") {
            let listed: Vec<_> = env::split_paths(&path).collect();
            found.whole.extend(listed.into_iter().rev());
        }
        let plan = Plan::read(root).filter(|plan| plan.compiler == format!("ghc-{number}"));
        let stack_build = stack_builds(root).into_iter().rfind(|build| build.ends_with(number));
        if let Some(plan) = plan {
            found.add_plan(plan, root);
        } else if let Some(build) = stack_build {
            let within = build.strip_prefix(root.join(".stack-work/install")).ok();
            let snapshot = stack_root()
                .zip(within)
                .map(|(stack, within)| stack.join("snapshots").join(within));
            found.whole.extend(snapshot.iter().chain([&build]).map(|folder| folder.join("pkgdb")));
        } else if let Some(file) = environment_file(root, number, &user_folders) {
            found.add_environment(&file);
        }
        found.whole.retain(|folder| folder.is_dir());
        found.stores.retain(|folder| folder.is_dir());
        let folders = found.whole.iter().chain(&found.stores);
        found.times = folders.map(|folder| modified(folder)).collect();
        found
    }

    fn add_plan(&mut self, plan: Plan, root: &Path) {
        let homes = [
            env::var_os("CABAL_DIR").map(PathBuf::from),
            env::home_dir().map(|home| home.join(".cabal")),
            user_folder("XDG_STATE_HOME", ".local/state").map(|state| state.join("cabal")),
            env::var_os("APPDATA").map(|folder| Path::new(&folder).join("cabal")),
        ];
        let stores = homes.iter().flatten().flat_map(|home| entries(&home.join("store")));
        // Newer versions of cabal add the compiler's ABI to the name.
        let is_of_compiler = |folder: &PathBuf| {
            let rest = file_name(folder).strip_prefix(&plan.compiler);
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
        };
        self.stores.extend(stores.filter(is_of_compiler).map(|store| store.join("package.db")));
        self.stores.push(root.join("dist-newstyle/packagedb").join(&plan.compiler));
        self.chosen = plan.units;
    }

    fn add_environment(&mut self, file: &Path) {
        let (text, folder) = (read_text(file).unwrap_or_default(), file.parent().unwrap_or(file));
        for (directive, argument) in text.lines().filter_map(|line| line.trim().split_once(' ')) {
            match directive {
                "package-db" => self.stores.push(folder.join(argument.trim())),
                "package-id" => self.chosen.push(argument.trim().to_owned()),
                _ => {}
            }
        }
    }

    /// The `.conf` file of each unit that is directly visible, the preferred ones last.
    pub(crate) fn descriptions(&self) -> Vec<PathBuf> {
        let whole = self.whole.iter().flat_map(|folder| entries(folder));
        let whole =
            whole.filter(|file| file.extension().is_some_and(|extension| extension == "conf"));
        whole.chain(self.chosen.iter().filter_map(|id| self.stored(id))).collect()
    }

    /// The description of a unit in one of the stores.
    pub(crate) fn stored(&self, id: &str) -> Option<PathBuf> {
        let files = self.stores.iter().map(|store| store.join(format!("{id}.conf")));
        files.rev().find(|file| file.is_file())
    }

    /// The version of each package, as far as the names of the files tell.
    pub(crate) fn versions(&self) -> HashMap<String, Vec<u64>> {
        let mut versions = HashMap::<String, Vec<u64>>::new();
        for folder in &self.whole {
            let files = entries(folder);
            let named = files.iter().filter_map(|file| name_and_version(file));
            let mut found: Vec<_> = named
                .filter_map(|(name, number)| Some((name.to_owned(), version(number)?)))
                .collect();
            found.sort();
            versions.extend(found);
        }
        versions
    }
}

/// The folders in which GHC of this version keeps what is the user's own.
fn user_folders(number: &str) -> Vec<PathBuf> {
    let homes = [
        env::home_dir().map(|home| home.join(".ghc")),
        user_folder("XDG_DATA_HOME", ".local/share").map(|data| data.join("ghc")),
        env::var_os("APPDATA").map(|folder| Path::new(&folder).join("ghc")),
    ];
    let folders = homes.iter().flatten().flat_map(|home| entries(home));
    folders.filter(|folder| file_name(folder).ends_with(&format!("-{number}"))).collect()
}

fn environment_file(folder: &Path, number: &str, user_folders: &[PathBuf]) -> Option<PathBuf> {
    let named = |name: &Path| {
        let mut files = user_folders.iter().map(|folder| folder.join("environments").join(name));
        files.find(|file| file.is_file())
    };
    let is_local = |file: &PathBuf| {
        let name = file_name(file);
        name.starts_with(".ghc.environment.") && name.ends_with(&format!("-{number}"))
    };
    match env::var_os("GHC_ENVIRONMENT").map(PathBuf::from) {
        Some(given) if given.is_file() => Some(given),
        Some(given) => named(&given),
        None => folder
            .ancestors()
            .flat_map(entries)
            .find(is_local)
            .or_else(|| named("default".as_ref())),
    }
}

/// The folders `PLATFORM/SNAPSHOT/VERSION` in which stack has installed the project, the newest last.
pub(crate) fn stack_builds(root: &Path) -> Vec<PathBuf> {
    let platforms = entries(&root.join(".stack-work/install"));
    let snapshots = platforms.iter().flat_map(|platform| entries(platform));
    let mut builds: Vec<_> = snapshots.flat_map(|snapshot| entries(&snapshot)).collect();
    builds.sort_by_key(|build| modified(&build.join("pkgdb")));
    builds
}

pub(crate) fn stack_root() -> Option<PathBuf> {
    let given = env::var_os("STACK_ROOT").map(PathBuf::from);
    let shared =
        user_folder("XDG_DATA_HOME", ".local/share").filter(|_| env::var_os("STACK_XDG").is_some());
    let roaming = env::var_os("APPDATA").map(PathBuf::from);
    given
        .or_else(|| Some(shared.or(roaming)?.join("stack")))
        .or_else(|| Some(env::home_dir()?.join(".stack")))
}

fn user_folder(variable: &str, default: &str) -> Option<PathBuf> {
    env::var_os(variable).map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(default)))
}

//! A package and its libraries, executables and test suites, whichever format describes them.

use std::fs;
use std::path::{Path, PathBuf};

use ide::GENERATOR_INPUTS;

use super::dependency::{Dependency, Mixin, Reexport};
use crate::paths::{absolute, entries, is_haskell};

/// Far above the depth of any module name. It ends a search through a cycle of links.
const DEEPEST_MODULE: usize = 16;

#[derive(Debug, Default)]
pub(super) struct Package {
    pub(super) root: PathBuf,
    pub(super) name: String,
    pub(super) version: Option<Vec<u64>>,
    pub(super) setup: Setup,
    /// Where its `Setup.hs` or `configure` wrote its output, if the package has been built.
    pub(super) build_folder: Option<PathBuf>,
    pub(super) components: Vec<Component>,
    /// What was not understood, and may change the code of any module.
    pub(super) doubts: Vec<String>,
}

/// The `build-type`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Setup {
    #[default]
    Simple,
    Configure,
    /// Any other, which may do anything.
    Custom,
}

impl Setup {
    pub(super) fn named(name: &str) -> Setup {
        match name.to_ascii_lowercase().as_str() {
            "simple" => Setup::Simple,
            "configure" => Setup::Configure,
            _ => Setup::Custom,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Kind {
    Library,
    #[default]
    Executable,
    /// A test suite or a benchmark, which is built only on request.
    Optional,
}

#[derive(Debug, Default)]
pub(super) struct Component {
    pub(super) kind: Kind,
    /// Empty for the main library.
    pub(super) name: String,
    pub(super) is_unbuildable: bool,
    pub(super) source_folders: Vec<PathBuf>,
    pub(super) exposed_modules: Vec<String>,
    pub(super) other_modules: Vec<String>,
    /// Those of the listed modules that have no source.
    pub(super) generated_modules: Vec<String>,
    /// As with hpack, every module in its folders belongs to it.
    pub(super) infers_modules: bool,
    pub(super) main_file: Option<PathBuf>,
    pub(super) dependencies: Vec<Dependency>,
    pub(super) mixins: Vec<Mixin>,
    pub(super) reexports: Vec<Reexport>,
    pub(super) compiler_flags: Vec<String>,
    pub(super) doubts: Vec<String>,
}

/// How surely a file belongs to a component, from the surest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Claim {
    Listed,
    Inferred,
    /// Not listed, but in a source folder, at this depth.
    Nearby(usize),
}

impl Package {
    /// The dependencies of the components that a plain build compiles.
    pub(super) fn needed_dependencies(&self) -> impl Iterator<Item = &Dependency> + Clone {
        let components = self.components.iter();
        let built = components
            .filter(|component| component.kind != Kind::Optional && !component.is_unbuildable);
        built.flat_map(|component| &component.dependencies)
    }

    pub(super) fn has_library(&self, name: &str) -> bool {
        self.components
            .iter()
            .any(|component| component.kind == Kind::Library && component.name == name)
    }
}

impl Component {
    pub(super) fn header_folders(&self) -> impl Iterator<Item = &str> {
        self.compiler_flags.iter().filter_map(|flag| flag.strip_prefix("-I"))
    }

    /// As cabal does, this looks in the build folder too for each relative folder of headers.
    pub(super) fn add_generated_headers(&mut self, build_folder: &Path) {
        let folders =
            self.header_folders().filter(|folder| Path::new(folder).is_relative()).chain([""]);
        let flags = folders.map(|folder| format!("-I{}", build_folder.join(folder).display()));
        let flags: Vec<_> = flags.collect();
        self.compiler_flags.extend(flags);
    }

    /// The Liquid Haskell options among the compiler's flags.
    pub(super) fn plugin_options(&self) -> Vec<String> {
        let (mut options, mut flags) = (Vec::new(), self.compiler_flags.iter());
        while let Some(flag) = flags.next() {
            let argument = match flag.strip_prefix("-fplugin-opt") {
                Some("") => flags.next().map(String::as_str),
                attached => attached.map(|option| option.trim_start_matches('=')),
            };
            let ours = argument.filter(|argument| argument.starts_with("LiquidHaskell"));
            let parts = ours.and_then(|argument| argument.split_once(':'));
            options.extend(parts.map(|(_, option)| option.to_owned()));
        }
        options
    }

    pub(super) fn claim(&self, file: &Path) -> Option<Claim> {
        let claim = |folder: &PathBuf| {
            if self.main_file.as_ref().is_some_and(|main| absolute(&folder.join(main)) == file) {
                return Some(Claim::Listed);
            }
            let relative = file.strip_prefix(folder).ok()?.with_extension("");
            let is_module = relative.iter().all(|part| part.to_str().is_some_and(is_module_part));
            Some(match self.listed_modules().any(|name| relative.iter().eq(name.split('.'))) {
                true => Claim::Listed,
                false if self.infers_modules && is_module => Claim::Inferred,
                false => Claim::Nearby(relative.iter().count()),
            })
        };
        self.source_folders.iter().filter_map(claim).min()
    }

    pub(super) fn listed_modules(&self) -> impl Iterator<Item = &String> {
        self.exposed_modules.iter().chain(&self.other_modules)
    }

    /// The names of the modules in its folders, listed or not.
    pub(super) fn modules_on_disk(&self) -> Vec<String> {
        let mut found = Vec::new();
        for folder in &self.source_folders {
            find_modules(folder, "", &mut Vec::new(), &mut found);
        }
        found
    }

    /// The source of each module that the build compiles. `Err` names a module that has none.
    pub(super) fn sources(&self) -> Vec<Result<PathBuf, String>> {
        let first = |candidates: &[PathBuf]| {
            let folders = self.source_folders.iter();
            let mut paths =
                folders.flat_map(|folder| candidates.iter().map(|path| folder.join(path)));
            // A link that leads nowhere is found, so that it is reported.
            paths.find(|path| path.symlink_metadata().is_ok()).map(|path| absolute(&path))
        };
        let inferred = if self.infers_modules { self.modules_on_disk() } else { Vec::new() };
        let written = self
            .listed_modules()
            .filter(|name| !self.generated_modules.contains(name) && !name.starts_with("Paths_"));
        let modules = written.chain(&inferred).map(|name| {
            let stem = PathBuf::from(name.replace('.', "/"));
            let extensions = GENERATOR_INPUTS.iter().chain(&["hs", "lhs"]);
            let candidates: Vec<_> =
                extensions.map(|extension| stem.with_extension(extension)).collect();
            first(&candidates).ok_or_else(|| name.clone())
        });
        let main = self.main_file.iter().filter(|main| is_haskell(main));
        let main = main.map(|main| {
            first(std::slice::from_ref(main)).ok_or_else(|| main.display().to_string())
        });
        modules.chain(main).collect()
    }
}

fn is_module_part(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
        && name.chars().all(|next| next.is_alphanumeric() || "_'".contains(next))
}

/// `above` holds the real paths of the folders that led here.
fn find_modules(folder: &Path, prefix: &str, above: &mut Vec<PathBuf>, found: &mut Vec<String>) {
    let Ok(real) = fs::canonicalize(folder) else { return };
    if above.contains(&real) || above.len() == DEEPEST_MODULE {
        return;
    }
    above.push(real);
    for path in entries(folder) {
        let stem = path.file_stem().and_then(|stem| stem.to_str());
        let Some(stem) = stem.filter(|stem| is_module_part(stem)) else { continue };
        if is_haskell(&path) || is_generator_input(&path) {
            found.push(format!("{prefix}{stem}"));
        } else if path.extension().is_none() {
            find_modules(&path, &format!("{prefix}{stem}."), above, found);
        }
    }
    above.pop();
}

/// Whether only a tool can make a module of the file.
pub(super) fn is_generator_input(path: &Path) -> bool {
    !is_haskell(path)
        && path.extension().is_some_and(|found| GENERATOR_INPUTS.iter().any(|end| found == *end))
}

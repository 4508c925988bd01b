//! What a project's own files say: cabal.project, with what it imports, or stack.yaml.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use globset::Glob;
use ide::Versions;

use super::cabal;
use super::condition::{Circumstances, Flags};
use super::dependency::split_name;
use super::files::{CABAL_FILES, is_cabal_file, is_package, unreadable};
use super::outline::{self, Entry};
use super::range::Range;
use crate::paths::{absolute, entries};
use crate::source_text;

/// In place of a package's name, this stands for all of them.
pub(super) const EVERY_PACKAGE: &str = "*";

const MOST_IMPORTS: usize = 256;

#[derive(Debug, Default)]
pub(super) struct Configuration {
    pub(super) package_folders: Vec<PathBuf>,
    /// The name of the compiler, or of a snapshot that implies one.
    pub(super) compiler: Option<String>,
    /// The versions of packages come from a snapshot, which is not read.
    pub(super) has_snapshot: bool,
    pub(super) pinned: Vec<(String, Vec<u64>)>,
    pub(super) flags: HashMap<String, Flags>,
    pub(super) compiler_flags: HashMap<String, Vec<String>>,
    pub(super) constraints: Vec<(String, Range)>,
    /// The packages on which the bounds of `build-depends` need not hold.
    pub(super) unbounded: Vec<String>,
    /// The places of packages that have no description to read.
    pub(super) absent: Vec<String>,
    pub(super) doubts: Vec<String>,
}

impl Configuration {
    pub(super) fn of_cabal(root: &Path, compiler: &Versions) -> Configuration {
        let circumstances = Circumstances { flags: &Flags::new(), compiler };
        let mut reader = Reader { root, circumstances, imports: 0, found: Self::default() };
        let files = CABAL_FILES.iter().map(|name| root.join(name));
        files.filter(|path| path.exists()).for_each(|path| reader.file(&path));
        reader.found
    }

    pub(super) fn flags_of(&self, package: &str) -> Flags {
        let given = [EVERY_PACKAGE, package].into_iter().filter_map(|name| self.flags.get(name));
        given.flatten().map(|(flag, value)| (flag.clone(), *value)).collect()
    }

    pub(super) fn compiler_flags_of(&self, package: &str) -> Vec<String> {
        let given = [EVERY_PACKAGE, package].map(|name| self.compiler_flags.get(name));
        given.into_iter().flatten().flatten().cloned().collect()
    }

    /// The versions of a package that a build may have, given the bounds that are written on it.
    pub(super) fn range_of<'a>(
        &'a self,
        package: &str,
        bounds: impl Iterator<Item = &'a Range>,
    ) -> Range {
        let is_bounded =
            !self.unbounded.iter().any(|name| name == package || name == EVERY_PACKAGE);
        let constraints = self.constraints.iter().filter(|(name, _)| name == package);
        let ranges = bounds.filter(|_| is_bounded).chain(constraints.map(|(_, range)| range));
        ranges.fold(Range::any(), |range, other| range.and(other))
    }

    pub(super) fn add_compiler_flags(&mut self, package: &str, flags: Vec<String>) {
        self.compiler_flags.entry(package.to_owned()).or_default().extend(flags);
    }

    /// Adds the folders, or the folders of the .cabal files, that a pattern matches.
    pub(super) fn add_packages(&mut self, root: &Path, pattern: &str, is_required: bool) {
        let folder_of = |path: PathBuf| if is_cabal_file(&path) { path.join("..") } else { path };
        let folders = expand(root, pattern).into_iter().map(|path| absolute(&folder_of(path)));
        let folders: Vec<_> = folders.filter(|folder| is_package(folder)).collect();
        if folders.is_empty() && is_required {
            self.absent.push(pattern.to_owned());
        }
        for folder in folders {
            if !self.package_folders.contains(&folder) {
                self.package_folders.push(folder);
            }
        }
    }
}

struct Reader<'a> {
    root: &'a Path,
    circumstances: Circumstances<'a>,
    imports: usize,
    found: Configuration,
}

impl Reader<'_> {
    fn file(&mut self, path: &Path) {
        self.imports += 1;
        let text = match self.imports > MOST_IMPORTS {
            true => {
                Err(format!("the project's imports form a cycle, or are more than {MOST_IMPORTS}"))
            }
            false => source_text::read(path).map_err(|error| error.to_string()),
        };
        match text.and_then(|text| outline::parse(&text)) {
            Ok(entries) => self.top_level(&entries, path),
            Err(reason) => self.doubt(unreadable(path, &reason)),
        }
    }

    fn doubt(&mut self, reason: String) {
        if self.found.doubts.len() < cabal::MOST_DOUBTS && !self.found.doubts.contains(&reason) {
            self.found.doubts.push(reason);
        }
    }

    fn top_level(&mut self, entries: &[Entry], file: &Path) {
        for entry in entries {
            match entry {
                // Some versions of cabal apply it to all packages, and others ignore it.
                Entry::Field { name, .. } if name == "ghc-options" && cabal::is_weighty(entry) => {
                    self.doubt("the project has `ghc-options` outside any section".to_owned());
                }
                Entry::Field { name, value } => self.field(name, value, EVERY_PACKAGE, file),
                Entry::Section { keyword, argument, entries } => match keyword.as_str() {
                    "package" => self.section(entries, argument, file),
                    "program-options" | "program-locations" => {
                        self.section(entries, EVERY_PACKAGE, file);
                    }
                    "if" | "elif" | "else" | "repository" | "source-repository-package" => {}
                    _ => self.doubt(format!("the project's section `{keyword}` is not understood")),
                },
            }
        }
        for (branch, standing) in self.circumstances.branches(entries, |_| false) {
            match standing {
                Ok(()) => self.top_level(branch, file),
                Err(condition) if branch.iter().any(is_weighty) => {
                    self.doubt(format!("the project's condition `{condition}` cannot be decided"));
                }
                Err(_) => {}
            }
        }
    }

    fn section(&mut self, entries: &[Entry], package: &str, file: &Path) {
        for entry in entries {
            match entry {
                Entry::Field { name, value } => self.field(name, value, package, file),
                Entry::Section { keyword, .. } => {
                    self.doubt(format!(
                        "the project's inner section `{keyword}` is not understood"
                    ));
                }
            }
        }
    }

    fn field(&mut self, name: &str, value: &str, package: &str, file: &Path) {
        let found = &mut self.found;
        match name {
            "packages" | "optional-packages" => {
                for pattern in outline::items(value) {
                    found.add_packages(self.root, &pattern, name == "packages");
                }
            }
            // Stackage's files only fix the compiler and the versions of packages.
            "import" if value.starts_with("https://www.stackage.org/") => {
                found.compiler.get_or_insert_with(|| value.to_owned());
                found.has_snapshot = true;
            }
            "import" if value.contains("://") => {
                self.doubt(format!("the project imports {value}, which is not fetched"));
            }
            "import" => self.file(&file.with_file_name(value.trim_matches('"'))),
            "flags" => self.flags(package, value),
            "constraints" => outline::clauses(value).for_each(|clause| self.constraint(clause)),
            "allow-newer" | "allow-older" => {
                found
                    .unbounded
                    .extend(outline::items(value).iter().filter_map(|item| relaxed(item)));
            }
            "with-compiler" | "ghc-location" => found.compiler = Some(value.to_owned()),
            "compiler" if !value.eq_ignore_ascii_case("ghc") => {
                self.doubt(format!("the project is built with `{value}`"));
            }
            "ghc-options" | "ghc-option" => {
                found.add_compiler_flags(package, outline::words(value))
            }
            "extra-include-dirs" => {
                let flag = |folder: &String| format!("-I{}", self.root.join(folder).display());
                found.add_compiler_flags(package, outline::items(value).iter().map(flag).collect());
            }
            _ => {}
        }
    }

    fn flags(&mut self, package: &str, list: &str) {
        let flags = outline::items(list).into_iter().map(|word| {
            (word.trim_start_matches(['+', '-']).to_ascii_lowercase(), !word.starts_with('-'))
        });
        self.found.flags.entry(package.to_owned()).or_default().extend(flags);
    }

    /// Reads `any.name >= 1`, `name +flag` or `name installed`.
    fn constraint(&mut self, clause: &str) {
        let (package, rest) = split_name(clause.strip_prefix("any.").unwrap_or(clause));
        let rest = rest.trim();
        // Those with another qualifier are about the dependencies of `Setup.hs` and of tools.
        if rest.starts_with(['.', ':']) || ["installed", "source", "test", "bench"].contains(&rest)
        {
            return;
        }
        match Range::parse(rest) {
            Some(range) => self.found.constraints.push((package.to_owned(), range)),
            None if rest
                .starts_with(|first: char| "+-".contains(first) || first.is_alphabetic()) =>
            {
                self.flags(package, rest);
            }
            None => self.doubt(format!("the project's constraint `{clause}` is not understood")),
        }
    }
}

fn is_weighty(entry: &Entry) -> bool {
    const FIELDS: [&str; 7] = [
        "compiler",
        "constraints",
        "extra-include-dirs",
        "flags",
        "optional-packages",
        "packages",
        "with-compiler",
    ];
    cabal::is_weighty(entry)
        || matches!(entry, Entry::Field { name, .. } if FIELDS.contains(&&**name))
}

/// The package whose bounds an entry of `allow-newer` lifts.
fn relaxed(entry: &str) -> Option<String> {
    let package = entry.rsplit(':').next()?.trim_start_matches('^');
    match package.to_ascii_lowercase().as_str() {
        "false" | "none" => None,
        "true" | "all" => Some(EVERY_PACKAGE.to_owned()),
        _ => Some(package.to_owned()),
    }
}

/// In a pattern, `*` and `{a,b}` match within one part of a path.
fn expand(root: &Path, pattern: &str) -> Vec<PathBuf> {
    let mut found = vec![root.to_owned()];
    for part in Path::new(pattern).components() {
        let wild = part.as_os_str().to_str().filter(|part| part.contains(['*', '{']));
        match wild.and_then(|part| Glob::new(part).ok()) {
            None => found.iter_mut().for_each(|path| path.push(part)),
            Some(glob) => {
                let matcher = glob.compile_matcher();
                // Each `*/..` would otherwise multiply the spellings of one folder.
                let folders: BTreeSet<_> = found.iter().map(|folder| absolute(folder)).collect();
                found = folders.iter().flat_map(|folder| entries(folder)).collect();
                found.retain(|path| path.file_name().is_some_and(|name| matcher.is_match(name)));
            }
        }
    }
    found
}

/// Splits as a shell would, or at white space if the quotes do not match.
pub(super) fn split_options(text: &str) -> Vec<String> {
    shlex::split(text).unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect())
}

//! The one place that says which compiler, platform and package versions a build has.
//!
//! A project's own files may name a compiler. Otherwise it is the installed one, or else the newest
//! release, whose `base` the project admits.

use std::collections::HashMap;
use std::env::consts::{ARCH, OS};
use std::path::Path;

use ide::{Fact, PackageScope, Predefined, SystemHeader, Versions};
use packages::{CompilerFault, Installed};

use super::component::Package;
use super::condition::Flags;
use super::range::{Range, version};
use crate::source_text;

/// The last release of each series of GHC, with its `base`. The newest is first.
const RELEASES: &[([u64; 3], [u64; 4])] = &[
    ([9, 12, 2], [4, 21, 0, 0]),
    ([9, 10, 3], [4, 20, 2, 0]),
    ([9, 8, 4], [4, 19, 2, 0]),
    ([9, 6, 7], [4, 18, 3, 0]),
    ([9, 4, 8], [4, 17, 2, 1]),
    ([9, 2, 8], [4, 16, 4, 0]),
    ([9, 0, 2], [4, 15, 1, 0]),
    ([8, 10, 7], [4, 14, 3, 0]),
    ([8, 8, 4], [4, 13, 0, 0]),
    ([8, 6, 5], [4, 12, 0, 0]),
    ([8, 4, 4], [4, 11, 1, 0]),
    ([8, 2, 2], [4, 10, 1, 0]),
    ([8, 0, 2], [4, 9, 1, 0]),
];

/// The series of the other bundled packages that go with the newest release.
const NEWEST_PACKAGES: &[(&str, &[u64])] = &[
    ("array", &[0, 5, 8]),
    ("bytestring", &[0, 12, 2]),
    ("containers", &[0, 7, 0]),
    ("deepseq", &[1, 5, 1]),
    ("ghc-prim", &[0, 13, 0]),
    ("mtl", &[2, 3, 1]),
    ("text", &[2, 1, 2]),
    ("transformers", &[0, 6, 1]),
    ("vector", &[0, 13, 2]),
];

/// The series of GHC in each major version of Stackage's long-term snapshots.
const SNAPSHOTS: &[(u64, [u64; 2])] = &[
    (24, [9, 10]),
    (23, [9, 8]),
    (22, [9, 6]),
    (21, [9, 4]),
    (20, [9, 2]),
    (19, [9, 0]),
    (18, [8, 10]),
    (17, [8, 10]),
    (16, [8, 8]),
    (15, [8, 8]),
    (14, [8, 6]),
    (13, [8, 6]),
];

/// They depend on the compiler's flags, on how it was built, or on the C compiler.
#[rustfmt::skip]
const UNKNOWN_MACROS: &[&str] = &[
    "__GLASGOW_HASKELL_*", "__IO_MANAGER_*", "__SSE*", "__AVX*", "__BMI*", "__FMA*", "__STDC__",
    "__STDC_HOSTED__", "__STDC_VERSION__", "__STDC_IEC_*", "__STDC_ISO_*", "__STDC_NO_*", "__STDC_UTF_*",
    "_STDC_*", "__ASSEMBLER__", "__clang*", "__GNUC*", "__has_*", "__GHCVERSION_H__",
    "__PARALLEL_HASKELL__", "MIN_TOOL_VERSION_*", "TOOL_VERSION_*",
];

/// The C preprocessor gives them a value that changes from one run to the next.
const CHANGING_MACROS: &[&str] =
    &["__DATE__", "__TIME__", "__TIMESTAMP__", "__COUNTER__", "__INCLUDE_LEVEL__", "__BASE_FILE__"];

/// By default nothing is known.
#[derive(Clone, Debug, Default)]
pub(super) struct Toolchain {
    pub(super) compiler: Versions,
    packages: HashMap<String, Versions>,
    /// The flags that cabal's solver chose for each package.
    pub(super) flags: HashMap<String, Flags>,
    /// Its packages are those of this machine, so one that it does not know is missing.
    pub(super) is_installed: bool,
}

impl Toolchain {
    /// The known releases, from the newest.
    pub(super) fn releases() -> impl Iterator<Item = Toolchain> {
        RELEASES.iter().enumerate().map(|(age, (compiler, base))| {
            let mut toolchain = Toolchain::with_compiler(Versions::exactly(compiler));
            let newest = NEWEST_PACKAGES.iter().filter(|_| age == 0);
            toolchain
                .packages
                .extend(newest.map(|(name, series)| (name.to_string(), Versions::series(series))));
            toolchain.packages.insert("base".to_owned(), Versions::exactly(base));
            toolchain
        })
    }

    /// For a compiler's name or path such as `/opt/ghc-9.6.6`, or a snapshot such as `lts-22.4`.
    /// `None` if that does not tell the version.
    pub(super) fn named(name: &str) -> Option<Toolchain> {
        let number_after = |prefix: &str| {
            let rest = name.rsplit_once(prefix)?.1;
            version(rest.split(|next: char| !next.is_ascii_digit() && next != '.').next()?)
        };
        let compiler = match number_after("ghc-") {
            Some(whole) if whole.len() >= 3 => Versions::exactly(&whole),
            Some(series) => Versions::series(&series),
            None => {
                let major = *number_after("lts-")?.first()?;
                Versions::series(&SNAPSHOTS.iter().find(|(snapshot, _)| *snapshot == major)?.1)
            }
        };
        Some(Toolchain::with_compiler(compiler))
    }

    /// What cabal last planned to build the project in `root` with.
    pub(super) fn planned(root: &Path) -> Option<Toolchain> {
        let text = source_text::read(&root.join("dist-newstyle/cache/plan.json")).ok()?;
        let plan: serde_json::Value = serde_json::from_str(&text).ok()?;
        let mut toolchain = Toolchain::named(plan["compiler-id"].as_str()?)?;
        let mut planned = HashMap::<String, Versions>::new();
        for unit in plan["install-plan"].as_array()? {
            let name = unit["pkg-name"].as_str()?.to_owned();
            let exact = Versions::exactly(&version(unit["pkg-version"].as_str()?)?);
            let flags = unit["flags"].as_object().into_iter().flatten();
            let flags = flags.filter_map(|(flag, value)| Some((flag.clone(), value.as_bool()?)));
            toolchain.flags.insert(name.clone(), flags.collect());
            // A build tool may use another version than the project does.
            let known = planned.entry(name).or_insert_with(|| exact.clone());
            if *known != exact {
                *known = Versions::default();
            }
        }
        toolchain.packages.extend(planned);
        Some(toolchain)
    }

    /// The compiler that packages are read with. It is started to ask for its version only if the
    /// project depends on a package that is not bundled, and so needs it anyway.
    pub(super) fn installed(
        installed: &Installed,
        scope: &PackageScope,
        project: impl FnOnce() -> Vec<Package>,
    ) -> Option<Toolchain> {
        let installation = installed.installation(scope, false).or_else(|| {
            let project = project();
            let is_known = |name: &str| {
                ide::is_bundled_package(name)
                    || name.starts_with("liquid")
                    || project.iter().any(|package| package.name == name)
            };
            let components = project.iter().flat_map(|package| &package.components);
            let mut dependencies = components.flat_map(|component| &component.dependencies);
            dependencies
                .any(|dependency| !is_known(&dependency.package))
                .then(|| installed.installation(scope, true))?
        })?;
        let installation = installation.inspect_err(warn_of_compiler).ok()?;
        let mut toolchain = Toolchain::with_compiler(Versions::exactly(&installation.compiler));
        installation.packages.iter().for_each(|(name, version)| toolchain.pin(name, version));
        Some(Toolchain { is_installed: true, ..toolchain })
    }

    /// With the packages that cannot be had in another version than the compiler's.
    fn with_compiler(compiler: Versions) -> Toolchain {
        let mut packages = HashMap::from([("ghc".to_owned(), compiler.clone())]);
        if let Some((_, base)) =
            RELEASES.iter().find(|(release, _)| compiler.least.starts_with(&release[..2]))
        {
            packages.insert("base".to_owned(), Versions::series(&base[..2]));
            packages.insert("template-haskell".to_owned(), Versions::series(&[2, base[1] + 2]));
        }
        Toolchain { compiler, packages, ..Toolchain::default() }
    }

    pub(super) fn pin(&mut self, package: &str, version: &[u64]) {
        self.packages.insert(package.to_owned(), Versions::exactly(version));
    }

    pub(super) fn knows(&self, package: &str) -> bool {
        self.packages.contains_key(package)
    }

    /// Whether the package's usual version may lie in the range.
    pub(super) fn fits(&self, package: &str, range: &Range) -> bool {
        self.packages.get(package).is_none_or(|known| range.admits(known) != Some(false))
    }

    /// The usual version of a package if the range admits it, or else only what the range tells.
    pub(super) fn version_of(&self, package: &str, range: &Range) -> Versions {
        let usual = self.packages.get(package).and_then(|known| range.narrow(known.clone()));
        usual.or_else(|| range.narrow(Versions::default())).unwrap_or_default()
    }

    /// The macros of a build with these dependencies. If they are not given, any package may be
    /// among them, and the usual ones are.
    pub(super) fn predefined(&self, dependencies: Option<&[(String, Versions)]>) -> Predefined {
        let mut macros = self.compiler_macros();
        let mut usual = Vec::from_iter(self.packages.clone());
        usual.sort_by(|left, right| left.0.cmp(&right.0));
        for (package, versions) in dependencies.unwrap_or(&usual) {
            let name = package.replace('-', "_");
            macros.push((format!("MIN_VERSION_{name}"), Fact::VersionTest(versions.clone())));
            macros.push((format!("VERSION_{name}"), version_string(versions)));
        }
        if dependencies.is_none() {
            macros.extend(unknown(&["MIN_VERSION_*", "VERSION_*"]));
        }
        Predefined { macros, headers: system_headers() }
    }

    fn compiler_macros(&self) -> Vec<(String, Fact)> {
        let compiler = &self.compiler;
        // The parts of the version that are the same in all that it may be.
        let is_shared = |length: &usize| {
            let end = Versions::series(&compiler.least[..*length]).beyond;
            compiler.beyond.is_some() && compiler.beyond <= end
        };
        let known = &compiler.least[..(1..=compiler.least.len()).take_while(is_shared).count()];
        let number = |value: Option<u64>| {
            value.map_or(Fact::Defined, |value| Fact::Value(value.to_string()))
        };
        let series =
            known.get(..2).map(|parts| parts[0].saturating_mul(100).saturating_add(parts[1]));
        let mut macros = Vec::from(
            [
                ("__GLASGOW_HASKELL__", number(series)),
                ("__GLASGOW_HASKELL_PATCHLEVEL1__", number(known.get(2).copied())),
                ("__GLASGOW_HASKELL_TH__", number(Some(1))),
                ("MIN_VERSION_GLASGOW_HASKELL", Fact::VersionTest(compiler.clone())),
            ]
            .map(|(name, fact)| (name.to_owned(), fact)),
        );
        let system = match OS {
            "macos" => "darwin",
            "windows" => "mingw32",
            other => other,
        };
        let architecture = if ARCH == "x86" { "i386" } else { ARCH };
        for machine in ["HOST", "BUILD"] {
            macros.push((format!("{system}_{machine}_OS"), number(Some(1))));
            macros.push((format!("{architecture}_{machine}_ARCH"), number(Some(1))));
        }
        macros.extend(CHANGING_MACROS.iter().map(|name| (name.to_string(), Fact::Defined)));
        macros.extend(unknown(UNKNOWN_MACROS));
        macros
    }
}

/// This cannot wait for the diagnostic of an import: a module whose CPP conditions cannot be
/// decided is not read as far as its imports.
fn warn_of_compiler(fault: &CompilerFault) {
    anstream::eprintln!(
        "warning: {fault}, so their versions are not known; {}",
        CompilerFault::ADVICE
    );
}

pub(super) fn version_string(versions: &Versions) -> Fact {
    let parts: Vec<_> = versions.least.iter().map(u64::to_string).collect();
    match *versions == Versions::exactly(&versions.least) {
        true => Fact::Value(format!("\"{}\"", parts.join("."))),
        false => Fact::Defined,
    }
}

fn unknown(names: &[&str]) -> impl Iterator<Item = (String, Fact)> {
    names.iter().map(|name| (name.to_string(), Fact::Unknown))
}

fn system_headers() -> Vec<SystemHeader> {
    let bytes = usize::BITS / 8;
    let sizes = [
        ("WORD_SIZE_IN_BITS", usize::BITS),
        ("SIZEOF_HSINT", bytes),
        ("SIZEOF_HSWORD", bytes),
        ("SIZEOF_HSPTR", bytes),
        ("SIZEOF_VOID_P", bytes),
    ];
    let mut machine =
        Vec::from(sizes.map(|(name, size)| (name.to_owned(), Fact::Value(size.to_string()))));
    if cfg!(target_endian = "big") {
        machine.push(("WORDS_BIGENDIAN".to_owned(), Fact::Value("1".to_owned())));
    }
    machine.extend(unknown(&["SIZEOF_*", "ALIGNMENT_*", "HAVE_*", "WORD_SIZE_*", "TAG_*"]));
    let header = |name: &str, macros| SystemHeader { name: name.to_owned(), macros };
    vec![
        header("MachDeps.h", machine),
        // Every file is read after these two.
        header("ghcversion.h", Vec::new()),
        header("cabal_macros.h", Vec::new()),
    ]
}

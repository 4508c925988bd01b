//! What a package's `Setup.hs` or `configure` script adds to its build. Neither is ever run.

use std::path::{Path, PathBuf};

use ide::Versions;

use super::cabal::is_weighty;
use super::component::{Package, Setup};
use super::outline;
use super::range::{Range, version};
use crate::paths::entries;
use crate::source_text;

/// The functions that build a package just as its description says.
const PLAIN_ENTRY_POINTS: [&str; 2] = ["defaultMain", "defaultMainWithDoctests"];

/// Whether the package's script may define macros other than in a header.
pub(super) fn may_define_macros(package: &Package) -> bool {
    let read = |name: &str| source_text::read(&package.root.join(name)).ok();
    match package.setup {
        Setup::Simple => false,
        // The script reaches the compiler only through the `.buildinfo` file that it writes.
        Setup::Configure => {
            let script = read("configure.ac").or_else(|| read("configure"));
            let name = format!("{}.buildinfo", package.name);
            let written = package.build_folder.as_ref().map(|folder| folder.join(&name));
            let written = written.and_then(|path| source_text::read(&path).ok());
            let fields = written.or_else(|| read(&format!("{name}.in")));
            let fields = fields.and_then(|text| outline::parse(&text).ok());
            script.is_none_or(|script| script.contains("buildinfo"))
                && fields.is_none_or(|fields| fields.iter().any(is_weighty))
        }
        Setup::Custom => !read("Setup.hs")
            .or_else(|| Some(bird_track_code(&read("Setup.lhs")?)))
            .is_some_and(|code| only_calls_cabal(&code)),
    }
}

fn bird_track_code(text: &str) -> String {
    let lines = text.lines().filter(|line| *line != "\\begin{code}");
    let lines: Vec<_> = lines.map(|line| line.strip_prefix("> ").unwrap_or(line)).collect();
    lines.join("\n")
}

/// Whether each `main`, in whichever branch of CPP, is only one of Cabal's plain entry points.
fn only_calls_cabal(code: &str) -> bool {
    let lines: Vec<_> = code.lines().filter(|line| !line.trim().is_empty()).collect();
    let mut has_main = false;
    for (index, line) in lines.iter().enumerate() {
        let is_continued = lines.get(index + 1).is_some_and(|next| next.starts_with([' ', '\t']));
        let is_allowed = match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["main", "::", ..] => true,
            ["main", "=", function] | ["main", "=", function, _] => {
                has_main = true;
                PLAIN_ENTRY_POINTS.contains(&function) && !is_continued
            }
            ["import", module, ..] => {
                module.starts_with("Distribution.") || ["Prelude", "Warning"].contains(&module)
            }
            ["#define" | "#include", name, ..] => name.starts_with("MIN_VERSION_"),
            [first, ..] => first != "main" && !PLAIN_ENTRY_POINTS.contains(&first),
            [] => true,
        };
        if !is_allowed {
            return false;
        }
    }
    has_main
}

/// Where cabal or stack last configured the package, and so left the headers that its script wrote.
pub(super) fn build_folder(
    project: &Path,
    package: &Path,
    name_and_version: &str,
    compiler: &Versions,
) -> Option<PathBuf> {
    let grandchildren =
        |folder: PathBuf| entries(&folder).into_iter().flat_map(|child| entries(&child));
    let is_of_compiler = |folder: &PathBuf| {
        let name = folder.file_name().and_then(|name| name.to_str()?.strip_prefix("ghc-"));
        let found = name.and_then(version).map(|found| Versions::exactly(&found));
        found.is_none_or(|found| Range::of_versions(compiler).admits(&found) != Some(false))
    };
    let of_cabal = grandchildren(project.join("dist-newstyle/build")).filter(is_of_compiler);
    let of_cabal = of_cabal.flat_map(|folder| {
        ["", "opt", "noopt"].map(|level| folder.join(name_and_version).join(level))
    });
    let of_stack = grandchildren(package.join(".stack-work/dist")).filter(is_of_compiler);
    let folders = of_cabal.chain(of_stack).chain([package.join("dist")]);
    let dated = folders.filter_map(|folder| {
        let build = folder.join("build");
        Some((build.metadata().ok()?.modified().ok()?, build))
    });
    dated.max().map(|(_, folder)| folder)
}

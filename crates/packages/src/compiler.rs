//! A GHC's version and its global package database.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fmt, fs};

use crate::files::entries;
use crate::process;
use crate::unit::{name_and_version, version};

/// The scripts that GHC's installers write are smaller.
const LARGEST_SCRIPT: u64 = 4096;

#[derive(Debug)]
pub(crate) struct Compiler {
    pub(crate) program: PathBuf,
    pub(crate) version: String,
    pub(crate) global_database: PathBuf,
}

/// A program that does not answer as a compiler, and why.
#[derive(Clone, Debug)]
pub struct CompilerFault {
    pub(crate) program: PathBuf,
    pub(crate) reason: String,
}

impl CompilerFault {
    pub const ADVICE: &str = "name a working GHC with `--ghc`";
}

impl fmt::Display for CompilerFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (program, reason) = (self.program.display(), &self.reason);
        write!(f, "installed packages cannot be read with {program} ({reason})")
    }
}

impl Compiler {
    pub(crate) fn describe(program: &Path, limit: Duration) -> Result<Compiler, String> {
        if let Some(compiler) = Compiler::from_script(program) {
            return Ok(compiler);
        }
        let info = process::output(program, &["--info".as_ref()], limit)
            .map_err(|failure| failure.to_string())?;
        let field = |name: &str| {
            let rest = info.split_once(&format!("(\"{name}\",\""))?.1;
            Some(rest.split_once("\")")?.0.replace("\\\\", "\\"))
        };
        let number = field("Project version").filter(|number| version(number).is_some());
        let database =
            field("Global Package DB").map(PathBuf::from).filter(|folder| folder.is_dir());
        let (version, global_database) =
            number.zip(database).ok_or("it does not answer as GHC does")?;
        Ok(Compiler { program: program.to_owned(), version, global_database })
    }

    /// The script that starts an installed GHC names its library folder, which saves running it.
    pub(crate) fn from_script(program: &Path) -> Option<Compiler> {
        fs::metadata(program).ok().filter(|file| file.len() <= LARGEST_SCRIPT)?;
        let script = fs::read_to_string(program).ok()?;
        let library = ["topdir", "libdir"].into_iter().find_map(|variable| {
            script.contains(&format!("-B\"${variable}\"")).then_some(())?;
            let assigned =
                script.lines().find_map(|line| line.strip_prefix(variable)?.strip_prefix('='))?;
            Some(assigned.trim_matches('"'))
                .filter(|folder| folder.starts_with('/') && !folder.contains('$'))
        })?;
        let global_database = Path::new(library).join("package.conf.d");
        let files = entries(&global_database);
        let mut packages = files.iter().filter_map(|file| name_and_version(file));
        let (_, version) = packages.find(|(name, _)| *name == "ghc")?;
        Some(Compiler { program: program.to_owned(), version: version.to_owned(), global_database })
    }
}

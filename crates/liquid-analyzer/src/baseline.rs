//! Baselines: the diagnostics that a project knows of, and does not want reported again.

mod entry;
mod format;

use std::collections::{BTreeMap, HashMap};
use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, anyhow};
use ide::{Analysis, Code, FileReport, Interruption, Omission, Status, Verdict};

use self::entry::Entry;
use crate::paths::{absolute, shortened};
use crate::source_text;

/// The codes that only a function which was checked can have.
const OF_PROOFS: [Code; 7] = [
    Code::Precondition,
    Code::Postcondition,
    Code::Totality,
    Code::Termination,
    Code::Positivity,
    Code::Overflow,
    Code::Assumption,
];

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Baseline {
    /// Absolute.
    path: PathBuf,
    /// By the path from the baseline's folder, with `/` on every system. Each list is sorted.
    files: Files,
}

type Files = BTreeMap<String, Vec<Entry>>;

/// How one file's diagnostics compare with its entries.
pub(crate) struct Comparison {
    /// One for each diagnostic.
    current: Vec<Entry>,
    /// The entries of which this run cannot say whether they still occur.
    undecided: Vec<Entry>,
    /// How many entries no longer occur.
    pub(crate) stale: usize,
}

impl Baseline {
    pub(crate) fn empty(path: &Path) -> Baseline {
        Baseline { path: path.to_owned(), files: Files::new() }
    }

    /// `None` if there is no such file, or nothing in it.
    pub(crate) fn read(path: &Path) -> anyhow::Result<Option<Baseline>> {
        let shown = shortened(path).display();
        let text = match source_text::read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            text => text.with_context(|| format!("cannot read the baseline {shown}"))?,
        };
        if text.trim().is_empty() {
            return Ok(None);
        }
        let files = format::parse(&text).map_err(|flaw| anyhow!("the baseline {shown} {flaw}"))?;
        Ok(Some(Baseline { path: path.to_owned(), files }))
    }

    /// Leaves out the diagnostics that are recorded. An entry stands for one diagnostic, so a second
    /// one just like it is reported. Until the report has its trials, this may leave out too much.
    pub(crate) fn apply(
        &self,
        analysis: &Analysis,
        file: &Path,
        report: &mut FileReport,
        denies_assumptions: bool,
    ) -> Result<Comparison, Interruption> {
        let current = entries(analysis, file, report)?;
        let mut unmatched = self.files.get(&self.name_of(file)).cloned().unwrap_or_default();
        // A confirmed entry that is left over may stand for a doubt, but never the reverse: a doubt
        // that has become a crash is a new fault.
        for wanted in [Entry::clone, Entry::as_confirmed] {
            for (diagnostic, entry) in report.diagnostics.iter_mut().zip(&current) {
                if diagnostic.omission != Some(Omission::Recorded)
                    && diagnostic.verdict() != Verdict::Invalid
                    && let Ok(position) = unmatched.binary_search(&wanted(entry))
                {
                    unmatched.remove(position);
                    diagnostic.omission = Some(Omission::Recorded);
                }
            }
        }
        // A syntax error can hide whole functions.
        if report.verdict() == Verdict::Invalid {
            return Ok(Comparison { current, undecided: unmatched, stale: 0 });
        }
        // A timeout, a missing package or `--check-var` must not cost a function its entries.
        let chosen = analysis.chosen_functions(file)?;
        let is_undecided = |entry: &Entry| {
            let mut unchecked = report.functions.iter().filter(|function| {
                function.status == Status::Unchecked
                    || !(chosen.is_empty() || chosen.contains(&function.name))
            });
            (entry.code == Code::Assumption.as_str() && !denies_assumptions)
                || (OF_PROOFS.iter().any(|code| entry.code == code.as_str())
                    && unchecked.any(|function| function.name == entry.function))
        };
        let (undecided, stale): (Vec<_>, Vec<_>) = unmatched.into_iter().partition(is_undecided);
        Ok(Comparison { current, undecided, stale: stale.len() })
    }

    /// Makes the file's entries those that still occur, and those of what would now be reported.
    pub(crate) fn record(&mut self, file: &Path, report: &mut FileReport, compared: Comparison) {
        let mut entries = compared.undecided;
        for (diagnostic, entry) in report.diagnostics.iter_mut().zip(compared.current) {
            if *diagnostic.omission.get_or_insert(Omission::Recorded) == Omission::Recorded {
                entries.push(entry);
            }
        }
        entries.sort();
        let name = self.name_of(file);
        match entries.is_empty() {
            true => self.files.remove(&name),
            false => self.files.insert(name, entries),
        };
    }

    /// Drops the entries of files that are gone from under `roots`, and counts them. Those of other
    /// folders stay, as a partial checkout may lack their files.
    pub(crate) fn drop_deleted_files(&mut self, roots: &[PathBuf]) -> usize {
        let (before, folder) = (self.len(), self.folder().to_owned());
        self.files.retain(|name, _| {
            let file = absolute(&folder.join(name));
            !roots.iter().any(|root| file.starts_with(root)) || file.try_exists().unwrap_or(true)
        });
        before - self.len()
    }

    pub(crate) fn len(&self) -> usize {
        self.files.values().map(Vec::len).sum()
    }

    /// A reader sees the old file or the new one, and a failure leaves the old.
    pub(crate) fn write(&self) -> anyhow::Result<()> {
        let text = format::print(&self.files);
        replace_file(&self.path, &text).with_context(|| {
            format!("cannot write the baseline {}", shortened(&self.path).display())
        })
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    /// Links are resolved only if the file seems to be outside, so that a linked source folder has
    /// the same name on every machine.
    fn name_of(&self, file: &Path) -> String {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let (folder, file) = match file.starts_with(self.folder()) {
            true => (self.folder().to_owned(), file.to_owned()),
            false => (real(self.folder()), real(file)),
        };
        let pairs = folder.components().zip(file.components());
        let shared = pairs.take_while(|(left, right)| left == right).count();
        let upwards = folder.components().skip(shared).map(|_| Component::ParentDir);
        let parts = upwards.chain(file.components().skip(shared));
        parts.map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
    }
}

/// For each diagnostic, a name that no other of the file has, and that lasts through the edits that
/// a baseline's entry does.
pub(crate) fn identities(
    analysis: &Analysis,
    file: &Path,
    report: &FileReport,
) -> Result<Vec<String>, Interruption> {
    let mut counts = HashMap::<String, usize>::new();
    let identity = |entry: &Entry| {
        let digest = entry.digest();
        let count = counts.entry(digest.clone()).or_default();
        *count += 1;
        format!("{digest}:{count}")
    };
    Ok(entries(analysis, file, report)?.iter().map(identity).collect())
}

fn entries(
    analysis: &Analysis,
    file: &Path,
    report: &FileReport,
) -> Result<Vec<Entry>, Interruption> {
    let fingerprints = analysis.fingerprints(file, report)?;
    let described = report.diagnostics.iter().zip(&fingerprints);
    Ok(described.map(|(found, print)| Entry::of(found, print)).collect())
}

fn replace_file(path: &Path, text: &str) -> io::Result<()> {
    // A link stays a link.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    // The usual temporary file is private to its owner.
    let create = |name: &Path| fs::File::create_new(name);
    let mut temporary = tempfile::Builder::new().make_in(folder, create)?;
    io::Write::write_all(&mut temporary, text.as_bytes())?;
    if let Ok(old) = path.metadata() {
        temporary.as_file().set_permissions(old.permissions())?;
    }
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map(|_| ()).map_err(|failure| failure.error)
}

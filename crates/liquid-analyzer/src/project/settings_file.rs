//! `liquid-analyzer.toml`: a project's settings for every command.

use std::path::{Path, PathBuf};
use std::time::Duration;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::paths::{absolute, shortened};
use crate::{arguments, source_text};

pub(crate) const NAME: &str = "liquid-analyzer.toml";

const KEYS: [&str; 5] = ["baseline", "exclude", "import-dirs", "options", "timeout"];

/// The least similarity, out of 1, at which a key is suggested for a misspelt one.
const NEAR: f64 = 0.8;

/// Its paths are absolute.
#[derive(Default)]
pub(crate) struct SettingsFile {
    pub(crate) folder: PathBuf,
    pub(super) options: Vec<String>,
    pub(super) import_folders: Vec<PathBuf>,
    pub(super) timeout: Option<Duration>,
    pub(crate) baseline: Option<PathBuf>,
    exclude: Option<Gitignore>,
}

/// What is wrong at an offset of the text.
struct Mistake {
    offset: usize,
    message: String,
}

type Value<'a> = Spanned<DeValue<'a>>;

impl SettingsFile {
    /// The error names the file and the line.
    pub(super) fn read(folder: &Path) -> Result<SettingsFile, String> {
        let path = folder.join(NAME);
        let shown = shortened(&path).display();
        let text =
            source_text::read(&path).map_err(|error| format!("cannot read {shown}: {error}"))?;
        SettingsFile::parse(folder, &text).map_err(|Mistake { offset, message }| {
            let line = 1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count();
            format!("{shown}:{line}: {message}")
        })
    }

    pub(crate) fn excludes(&self, file: &Path) -> bool {
        let patterns = self.exclude.as_ref().zip(file.strip_prefix(&self.folder).ok());
        patterns.is_some_and(|(patterns, relative)| {
            patterns.matched_path_or_any_parents(relative, false).is_ignore()
        })
    }

    fn parse(folder: &Path, text: &str) -> Result<SettingsFile, Mistake> {
        let table = DeTable::parse(text).map_err(|error| Mistake {
            offset: error.span().map_or(0, |span| span.start),
            message: format!("this is not valid TOML: {}", error.message()),
        })?;
        let mut file = SettingsFile { folder: folder.to_owned(), ..SettingsFile::default() };
        let mut pairs: Vec<_> = table.get_ref().iter().collect();
        pairs.sort_by_key(|(key, _)| key.span().start);
        for (key, value) in pairs {
            let name: &str = key.get_ref();
            match name {
                "options" => file.options = list(name, value, arguments::option)?,
                "import-dirs" => {
                    file.import_folders = list(name, value, |path| import_folder(folder, path))?;
                }
                "exclude" => file.exclude = Some(patterns(value)?),
                "timeout" => file.timeout = Some(timeout(value)?),
                "baseline" => file.baseline = Some(baseline(folder, value)?),
                _ => return Err(Mistake::at(key, unknown_key(name))),
            }
        }
        Ok(file)
    }
}

impl Mistake {
    fn at<T>(place: &Spanned<T>, message: impl Into<String>) -> Mistake {
        Mistake { offset: place.span().start, message: message.into() }
    }
}

fn list<T>(
    key: &str,
    value: &Value<'_>,
    mut read: impl FnMut(&str) -> Result<T, String>,
) -> Result<Vec<T>, Mistake> {
    let misfit = |place| {
        Mistake::at(place, format!("`{key}` must be a list of strings, as in `{key} = [\"...\"]`"))
    };
    let elements = value.get_ref().as_array().ok_or_else(|| misfit(value))?;
    let read_one = |element| {
        let text =
            Spanned::<DeValue<'_>>::get_ref(element).as_str().ok_or_else(|| misfit(element))?;
        read(text).map_err(|message| Mistake::at(element, message))
    };
    elements.iter().map(read_one).collect()
}

fn import_folder(home: &Path, written: &str) -> Result<PathBuf, String> {
    let folder = Some(absolute(&home.join(written))).filter(|folder| folder.is_dir());
    folder.ok_or_else(|| format!("the import folder {written} does not exist"))
}

fn patterns(value: &Value<'_>) -> Result<Gitignore, Mistake> {
    let mut builder = GitignoreBuilder::new(".");
    builder.allow_unclosed_class(false);
    list("exclude", value, |pattern| {
        // People write `./src/Old.hs` for a path, which git would match with nothing.
        let anchored = pattern.strip_prefix("./").map(|rest| format!("/{rest}"));
        let added = builder.add_line(None, anchored.as_deref().unwrap_or(pattern));
        added.map(|_| ()).map_err(|error| error.to_string())
    })?;
    builder.build().map_err(|error| Mistake::at(value, error.to_string()))
}

fn timeout(value: &Value<'_>) -> Result<Duration, Mistake> {
    let number = match value.get_ref() {
        DeValue::Integer(number) if number.radix() == 10 => number.as_str(),
        DeValue::Float(number) => number.as_str(),
        _ => "",
    };
    let misfit = "`timeout` must be a number of seconds above 0, as in `timeout = 20`";
    arguments::seconds(number).map_err(|_| Mistake::at(value, misfit))
}

fn baseline(home: &Path, value: &Value<'_>) -> Result<PathBuf, Mistake> {
    let written = value.get_ref().as_str().filter(|path| !path.is_empty());
    let misfit = "`baseline` must be a path, as in `baseline = \"liquid-baseline.json\"`";
    written.map(|path| absolute(&home.join(path))).ok_or_else(|| Mistake::at(value, misfit))
}

fn unknown_key(name: &str) -> String {
    let scored = KEYS.map(|key| (strsim::jaro_winkler(&name.to_lowercase(), key), key));
    match scored.into_iter().max_by(|left, right| left.0.total_cmp(&right.0)) {
        Some((similarity, key)) if similarity >= NEAR => {
            format!("there is no setting `{name}`; did you mean `{key}`?")
        }
        _ => format!("there is no setting `{name}`; the settings are `{}`", KEYS.join("`, `")),
    }
}

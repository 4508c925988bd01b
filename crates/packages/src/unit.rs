//! One built library, as its `.conf` file in a package database describes it.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::files::read_text;
use crate::lock::lock;

#[derive(Debug)]
pub(crate) struct Unit {
    pub(crate) id: String,
    /// The id, with a digest that changes when a unit of the same id is built anew.
    pub(crate) key: String,
    /// Of its package.
    pub(crate) name: String,
    pub(crate) version: String,
    pub(crate) is_exposed: bool,
    /// Each with the id of the unit that it is re-exported from and its name there, if it is.
    pub(crate) exposed_modules: HashMap<String, Option<(String, String)>>,
    pub(crate) hidden_modules: HashSet<String>,
    pub(crate) dependencies: Vec<String>,
    pub(crate) header_folders: Vec<PathBuf>,
    import_folders: Vec<PathBuf>,
}

/// Reads each description once, however many projects share it.
#[derive(Default)]
pub(crate) struct Units {
    read: Mutex<HashMap<PathBuf, Option<Arc<Unit>>>>,
}

impl Units {
    pub(crate) fn get(&self, file: &Path) -> Option<Arc<Unit>> {
        let read = || Unit::parse(&read_text(file)?, file).map(Arc::new);
        lock(&self.read).entry(file.to_owned()).or_insert_with(read).clone()
    }

    pub(crate) fn clear(&self) {
        lock(&self.read).clear();
    }
}

impl Unit {
    fn parse(text: &str, file: &Path) -> Option<Unit> {
        let fields = fields(text);
        let field = |name: &str| fields.get(name).map_or("", |value| value.trim());
        let words =
            |name| field(name).split([' ', '\t', '\r', '\n', ',']).filter(|word| !word.is_empty());
        let (id, root) = (words("id").next()?, file.parent()?.parent()?.to_string_lossy());
        let folders = |name| -> Option<Vec<PathBuf>> {
            let written = shlex::split(&field(name).replace('\\', "/"))?;
            Some(written.iter().map(|folder| folder.replace("${pkgroot}", &root).into()).collect())
        };
        let import_folders = folders("import-dirs")?;
        let digest = blake3::hash(format!("{id} {} {import_folders:?}", field("abi")).as_bytes());
        let legible = id.replace(|next: char| !next.is_ascii_alphanumeric() && next != '.', "-");
        let mut exposed_modules = HashMap::new();
        let mut listed = words("exposed-modules").peekable();
        while let Some(module) = listed.next() {
            let origin = listed.next_if_eq(&"from").and_then(|_| listed.next()?.rsplit_once(':'));
            if is_module_name(module) && origin.is_none_or(|(_, name)| is_module_name(name)) {
                let origin = origin.map(|(id, name)| (id.to_owned(), name.to_owned()));
                exposed_modules.insert(module.to_owned(), origin);
            }
        }
        Some(Unit {
            id: id.to_owned(),
            key: format!("{legible}-{}", &digest.to_hex()[..12]),
            // An internal library has a made-up `name`.
            name: words("package-name").chain(words("name")).next()?.to_owned(),
            version: field("version").to_owned(),
            is_exposed: field("exposed").eq_ignore_ascii_case("true"),
            exposed_modules,
            hidden_modules: words("hidden-modules")
                .filter(|name| is_module_name(name))
                .map(str::to_owned)
                .collect(),
            dependencies: words("depends").map(str::to_owned).collect(),
            header_folders: folders("include-dirs").unwrap_or_default(),
            import_folders,
        })
    }

    pub(crate) fn interface_file(&self, module: &str) -> Option<PathBuf> {
        let stem = module.replace('.', "/");
        let files = self.import_folders.iter().flat_map(|folder| {
            ["hi", "dyn_hi"].map(|extension| folder.join(format!("{stem}.{extension}")))
        });
        files.filter(|file| file.is_absolute()).find(|file| file.is_file())
    }
}

/// Module names become paths, so a name such as `../x` in a `.conf` file is rejected.
fn is_module_name(name: &str) -> bool {
    name.split('.').all(|part| {
        part.starts_with(char::is_uppercase)
            && part.chars().all(|next| next.is_alphanumeric() || next == '_' || next == '\'')
    })
}

/// A field starts at the left margin, and goes on over the indented lines.
fn fields(text: &str) -> HashMap<&str, &str> {
    let is_start = |&at: &usize| text[at..].starts_with(|first: char| first.is_ascii_alphabetic());
    let line_starts = text.match_indices('\n').map(|(at, _)| at + 1);
    let starts: Vec<_> =
        [0].into_iter().chain(line_starts.filter(is_start)).chain([text.len()]).collect();
    starts.windows(2).filter_map(|pair| text[pair[0]..pair[1]].split_once(':')).collect()
}

pub(crate) fn version(text: &str) -> Option<Vec<u64>> {
    text.split('.').map(|part| part.parse().ok()).collect()
}

/// From a file named `NAME-VERSION.conf` or `NAME-VERSION-HASH.conf`.
pub(crate) fn name_and_version(file: &Path) -> Option<(&str, &str)> {
    let stem = file.file_name()?.to_str()?.strip_suffix(".conf")?;
    stem.match_indices('-').find_map(|(at, _)| {
        let number = stem[at + 1..].split('-').next()?;
        version(number).map(|_| (&stem[..at], number))
    })
}

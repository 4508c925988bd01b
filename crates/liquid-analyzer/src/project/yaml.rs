//! Loads YAML as hpack and stack do, with merge keys and `!include`, and within a limit of size.
//!
//! The loader of the YAML library has no limit, so a few aliases of aliases would fill the memory.

use std::collections::HashMap;
use std::path::Path;

use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::TScalarStyle;

use super::outline::{SIZE_LIMIT, SIZE_OF_A_VALUE};
use crate::source_text;

const SIZE_OF_A_FILE: usize = 64 << 10;
const DEEPEST_VALUE: usize = 64;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Yaml {
    Null,
    Text(String),
    List(Vec<Yaml>),
    Map(Vec<(String, Yaml)>),
}

impl Yaml {
    pub(super) fn get(&self, key: &str) -> &Yaml {
        self.pairs().iter().find(|(other, _)| other == key).map_or(&Yaml::Null, |(_, value)| value)
    }

    pub(super) fn pairs(&self) -> &[(String, Yaml)] {
        if let Yaml::Map(pairs) = self { pairs } else { &[] }
    }

    pub(super) fn text(&self) -> Option<&str> {
        if let Yaml::Text(text) = self { Some(text) } else { None }
    }

    /// A single value counts as a list of one.
    pub(super) fn items(&self) -> &[Yaml] {
        match self {
            Yaml::List(items) => items,
            Yaml::Null => &[],
            single => std::slice::from_ref(single),
        }
    }

    pub(super) fn boolean(&self) -> Option<bool> {
        match self.text()?.to_ascii_lowercase().as_str() {
            "true" | "yes" | "on" | "y" => Some(true),
            "false" | "no" | "off" | "n" => Some(false),
            _ => None,
        }
    }
}

/// One limit holds for all the files that it loads.
#[derive(Default)]
pub(super) struct Loader {
    size: usize,
    depth: usize,
}

struct Document<'a> {
    path: &'a Path,
    parser: Parser<std::str::Chars<'a>>,
    /// With the size of each.
    anchors: HashMap<usize, (Yaml, usize)>,
}

impl Loader {
    pub(super) fn load(&mut self, path: &Path) -> Result<Yaml, String> {
        let text = source_text::read(path).map_err(|error| error.to_string())?;
        self.grow(text.len().max(SIZE_OF_A_FILE))?;
        let parser = Parser::new_from_str(&text);
        let mut document = Document { path, parser, anchors: HashMap::new() };
        Ok(self.value(&mut document)?.unwrap_or(Yaml::Null))
    }

    pub(super) fn grow(&mut self, size: usize) -> Result<(), String> {
        self.size += size;
        (self.size <= SIZE_LIMIT)
            .then_some(())
            .ok_or_else(|| format!("it expands to too much, over {} MiB", SIZE_LIMIT >> 20))
    }

    /// `None` at the end of a list, a map or the text.
    fn value(&mut self, document: &mut Document<'_>) -> Result<Option<Yaml>, String> {
        if self.depth == DEEPEST_VALUE {
            return Err(format!("it is nested more than {DEEPEST_VALUE} levels deep"));
        }
        self.depth += 1;
        let value = self.next_value(document);
        self.depth -= 1;
        value
    }

    fn next_value(&mut self, document: &mut Document<'_>) -> Result<Option<Yaml>, String> {
        let before = self.size;
        self.grow(SIZE_OF_A_VALUE)?;
        let (value, anchor) =
            match document.parser.next_token().map_err(|error| error.to_string())?.0 {
                Event::StreamStart | Event::DocumentStart => return self.next_value(document),
                Event::Alias(anchor) => {
                    let (value, size) =
                        document.anchors.get(&anchor).ok_or("an alias is in its anchor")?;
                    self.grow(*size)?;
                    return Ok(Some(value.clone()));
                }
                Event::Scalar(name, _, anchor, Some(tag)) if tag.suffix == "include" => {
                    let included = self.load(&document.path.with_file_name(&name));
                    let place =
                        |reason| if self.depth <= 4 { format!("{name}: {reason}") } else { reason };
                    (included.map_err(place)?, anchor)
                }
                Event::Scalar(text, style, anchor, _) => {
                    self.grow(text.len())?;
                    let is_null =
                        style == TScalarStyle::Plain && ["", "~", "null"].contains(&&*text);
                    (if is_null { Yaml::Null } else { Yaml::Text(text) }, anchor)
                }
                Event::SequenceStart(anchor, _) => (Yaml::List(self.values(document)?), anchor),
                Event::MappingStart(anchor, _) => (map(self.values(document)?), anchor),
                _ => return Ok(None),
            };
        if anchor != 0 {
            document.anchors.insert(anchor, (value.clone(), self.size - before));
        }
        Ok(Some(value))
    }

    fn values(&mut self, document: &mut Document<'_>) -> Result<Vec<Yaml>, String> {
        std::iter::from_fn(|| self.value(document).transpose()).collect()
    }
}

/// Of keys that are written twice the last counts, and of merged ones the first.
fn map(keys_and_values: Vec<Yaml>) -> Yaml {
    let (mut written, mut merged) = (Vec::new(), Vec::new());
    let mut values = keys_and_values.into_iter();
    while let Some((key, value)) = values.next().zip(values.next()) {
        match key.text().unwrap_or_default() {
            "<<" => merged.extend(value.items().iter().flat_map(Yaml::pairs).cloned()),
            key => written.push((key.to_owned(), value)),
        }
    }
    let mut seen = std::collections::HashSet::new();
    written.reverse();
    written.retain(|(key, _)| seen.insert(key.clone()));
    written.reverse();
    merged.retain(|(key, _)| seen.insert(key.clone()));
    written.append(&mut merged);
    Yaml::Map(written)
}

//! The flags of GHC that bear on what text it compiles.

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Flag {
    /// As the rest of a `#define` line.
    Define(String),
    Undefine(String),
    IncludeFolder(String),
    /// A header that is read before the file.
    Include(String),
    /// One for the C preprocessor, with an effect that we do not know.
    UnknownToPreprocessor(String),
    /// Another program, in place of the C preprocessor.
    OtherPreprocessor,
    /// Another program, in place of `unlit`.
    OtherUnlit,
    /// A program or plugin that rewrites the module.
    Rewriter(String),
}

/// These plugins check a module, or solve its constraints, and leave its code alone.
const HARMLESS_PLUGINS: &[&str] =
    &["LiquidHaskell", "GHC.TypeLits.", "Test.Inspection.Plugin", "Test.Tasty.Inspection.Plugin"];

pub(crate) fn read<'a>(words: impl IntoIterator<Item = &'a String>) -> Vec<Flag> {
    let (mut flags, mut passed_on) = (Vec::new(), Vec::new());
    let mut words = words.into_iter().map(String::as_str);
    while let Some(word) = words.next() {
        let mut argument = |flag: &str| match word.strip_prefix(flag)? {
            "" => words.next(),
            attached => Some(attached.strip_prefix('=').unwrap_or(attached)),
        };
        if let Some(option) = argument("-optP") {
            passed_on.push(option);
        } else if ["-D", "-U", "-I"].iter().any(|flag| word.starts_with(flag)) {
            passed_on.push(word);
        } else if word == "-F" {
            flags.push(Flag::Rewriter("the preprocessor that `-F` asks for".to_owned()));
        } else if argument("-pgmP").is_some() {
            flags.push(Flag::OtherPreprocessor);
        } else if argument("-pgmL").is_some() {
            flags.push(Flag::OtherUnlit);
        } else if (word == "-fplugin" || word.starts_with("-fplugin="))
            && let Some(plugin) = argument("-fplugin")
            && !HARMLESS_PLUGINS.iter().any(|prefix| plugin.starts_with(prefix))
        {
            flags.push(Flag::Rewriter(format!("the plugin `{plugin}`")));
        }
    }
    flags.extend(preprocessor_flags(&passed_on));
    flags
}

fn preprocessor_flags(words: &[&str]) -> Vec<Flag> {
    let mut flags = Vec::new();
    let mut words = words.iter().copied();
    while let Some(word) = words.next() {
        let mut argument = |flag: &str| match word.strip_prefix(flag)? {
            "" => words.next(),
            attached => Some(attached),
        };
        if let Some(definition) = argument("-D") {
            let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
            flags.push(Flag::Define(format!("{name} {value}")));
        } else if let Some(name) = argument("-U") {
            flags.push(Flag::Undefine(name.to_owned()));
        } else if let Some(folder) = argument("-I") {
            flags.push(Flag::IncludeFolder(folder.to_owned()));
        } else if let Some(header) = argument("-include") {
            flags.push(Flag::Include(header.to_owned()));
        } else if !is_about_warnings(word) {
            flags.push(Flag::UnknownToPreprocessor(word.to_owned()));
        }
    }
    flags
}

/// Whether the flag only controls warnings. `-Wp,` does not: it passes flags to the preprocessor.
fn is_about_warnings(flag: &str) -> bool {
    flag == "-w" || (flag.starts_with("-W") && !flag.starts_with("-Wp,"))
}

/// Splits the inside of an `OPTIONS_GHC` pragma. Quotes protect spaces, and a backslash a quote.
pub(crate) fn split(text: &str) -> Vec<String> {
    let (mut words, mut word, mut is_quoted) = (Vec::new(), String::new(), false);
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => is_quoted = !is_quoted,
            '\\' if is_quoted => word.extend(characters.next()),
            _ if character.is_whitespace() && !is_quoted => words.push(std::mem::take(&mut word)),
            _ => word.push(character),
        }
    }
    words.into_iter().chain([word]).filter(|word| !word.is_empty()).collect()
}

//! Expands the C preprocessor's macros. The result is a second text, since the tree of the file
//! itself has to stay lossless, with a map that leads from its ranges back to the file's.

use std::ops::Range;

use rowan::{TextRange, TextSize};
use rustc_hash::FxHashMap;

use crate::parser::text_range;
use crate::source::Source;
use crate::{ParseOptions, SyntaxError, SyntaxErrorKind};

/// How many macros one use may go through, and how many bytes it may become.
const MOST_REPLACEMENTS: usize = 1000;
const LONGEST_EXPANSION: usize = 1 << 16;

#[derive(Clone, Debug)]
pub(crate) struct Macro {
    pub(crate) parameters: Option<Vec<String>>,
    pub(crate) body: String,
}

/// A `#define`, or an `#undef` if there is no definition.
pub(crate) struct Directive {
    pub(crate) offset: usize,
    pub(crate) name: String,
    pub(crate) definition: Option<Macro>,
}

#[derive(Clone, Debug)]
pub struct Expansion {
    pub text: String,
    pub origins: Origins,
    /// The uses that grow past the limits, and are left as they are.
    pub errors: Vec<SyntaxError>,
}

/// The range of each use of a macro in the file, and that of what it became.
#[derive(Clone, Debug, Default)]
pub struct Origins(Vec<(TextRange, TextRange)>);

impl Origins {
    /// A range that ends inside an expansion takes in the whole use.
    pub fn to_source(&self, range: TextRange) -> TextRange {
        let map = |offset: TextSize, is_end: bool| {
            let after = self.0.partition_point(|(_, made)| made.start() < offset);
            match self.0[..after].last() {
                None => offset,
                Some((used, made)) if offset >= made.end() => used.end() + (offset - made.end()),
                Some((used, _)) if is_end => used.end(),
                Some((used, _)) => used.start(),
            }
        };
        TextRange::new(map(range.start(), false), map(range.end(), true))
    }

    pub fn to_expansion(&self, offset: TextSize) -> TextSize {
        let after = self.0.partition_point(|(used, _)| used.start() < offset);
        match self.0[..after].last() {
            None => offset,
            Some((used, made)) if offset >= used.end() => made.end() + (offset - used.end()),
            Some((_, made)) => made.start(),
        }
    }
}

/// `None` if the text uses no macro.
pub fn expand_macros(text: &str, options: ParseOptions) -> Option<Expansion> {
    let source = Source::new(text, options);
    let mut directives = source.macros.as_ref()?.iter().peekable();
    let mut expander = Expander::default();
    let (mut expanded, mut origins, mut errors) = (String::new(), Vec::new(), Vec::new());
    let (mut position, mut copied) = (0, 0);
    while let Some(name) = next_name(&source.code, position) {
        while let Some(directive) = directives.next_if(|own| own.offset < name.start) {
            match &directive.definition {
                Some(definition) => expander.defined.insert(&directive.name, definition),
                None => expander.defined.remove(directive.name.as_str()),
            };
        }
        position = name.end;
        (expander.replacements, expander.offset) = (0, name.start);
        let Some((replacement, end)) = expander.replace(&source.code, name.clone(), text) else {
            continue;
        };
        expanded.push_str(&text[copied..name.start]);
        let start = expanded.len();
        if expander.is_exhausted() {
            expanded.push_str(&text[name.start..end]);
            let message = format!("the macro `{}` expands to too much", &text[name.clone()]);
            let range = text_range(start..expanded.len());
            errors.push(SyntaxError { range, kind: SyntaxErrorKind::Unsupported, message });
        } else {
            expanded.push_str(&replacement);
        }
        origins.push((text_range(name.start..end), text_range(start..expanded.len())));
        (position, copied) = (end, end);
    }
    expanded.push_str(&text[copied..]);
    (!origins.is_empty()).then_some(Expansion { text: expanded, origins: Origins(origins), errors })
}

#[derive(Default)]
struct Expander<'a> {
    defined: FxHashMap<&'a str, &'a Macro>,
    /// A macro is not expanded within itself.
    active: Vec<&'a str>,
    replacements: usize,
    /// Where the outermost use is.
    offset: usize,
}

impl Expander<'_> {
    fn is_exhausted(&self) -> bool {
        self.replacements > MOST_REPLACEMENTS
    }

    /// What the name at `name` in `text` becomes if it is a macro, and where its use ends.
    fn replace(&mut self, text: &str, name: Range<usize>, file: &str) -> Option<(String, usize)> {
        let built_in = |replacement: String| Some((replacement, name.end));
        let (&own, definition) = match &text[name.clone()] {
            "__LINE__" => {
                return built_in((file[..self.offset].matches('\n').count() + 1).to_string());
            }
            "__FILE__" => return built_in("\"\"".to_owned()),
            other => {
                self.defined.get_key_value(other).filter(|(own, _)| !self.active.contains(own))?
            }
        };
        let definition: &Macro = definition;
        let (body, end) = match &definition.parameters {
            None => (definition.body.clone(), name.end),
            Some(parameters) => {
                let (arguments, end) = arguments(text, name.end)?;
                let arguments: Vec<_> = arguments.iter().map(|it| self.expand(it, file)).collect();
                let body = replace_names(&definition.body, |name| {
                    let position =
                        parameters.iter().position(|it| *it == definition.body[name.clone()])?;
                    Some((arguments.get(position)?.clone(), name.end))
                });
                (body, end)
            }
        };
        self.replacements += if body.len() > LONGEST_EXPANSION { MOST_REPLACEMENTS + 1 } else { 1 };
        if self.is_exhausted() {
            return Some((String::new(), end));
        }
        self.active.push(own);
        // An empty comment pastes two words together.
        let replacement = self.expand(&body.replace("/**/", ""), file);
        self.active.pop();
        Some((replacement, end))
    }

    fn expand(&mut self, text: &str, file: &str) -> String {
        replace_names(
            text,
            |name| if self.is_exhausted() { None } else { self.replace(text, name, file) },
        )
    }
}

fn replace_names(
    text: &str,
    mut replace: impl FnMut(Range<usize>) -> Option<(String, usize)>,
) -> String {
    let (mut result, mut position, mut copied) = (String::new(), 0, 0);
    while let Some(name) = next_name(text, position) {
        position = name.end;
        if let Some((replacement, end)) = replace(name.clone()) {
            result.extend([&text[copied..name.start], &replacement]);
            (position, copied) = (end, end);
        }
    }
    result + &text[copied..]
}

/// The next word outside strings.
fn next_name(text: &str, mut position: usize) -> Option<Range<usize>> {
    let is_part = |next: char| next.is_alphanumeric() || next == '_';
    loop {
        position += text[position..].find(|next| is_part(next) || next == '"')?;
        let rest = &text[position..];
        if !rest.starts_with('"') {
            return Some(
                position..position + rest.find(|next| !is_part(next)).unwrap_or(rest.len()),
            );
        }
        position += crate::lexer::string(rest).unwrap_or(1);
    }
}

/// The arguments in the parentheses at `position`, each on one line, and where they end.
fn arguments(text: &str, position: usize) -> Option<(Vec<String>, usize)> {
    let rest = text[position..].trim_start_matches([' ', '\t']).strip_prefix('(')?;
    let (mut found, mut start, mut index, mut depth) = (Vec::new(), 0, 0, 0);
    while index < LONGEST_EXPANSION {
        match (rest.as_bytes().get(index)?, depth) {
            (b'"', _) => {
                index += crate::lexer::string(&rest[index..]).map_or(0, |length| length - 1)
            }
            (b'(', _) => depth += 1,
            (byte @ (b',' | b')'), 0) => {
                found.push(rest[start..index].replace(['\r', '\n'], " "));
                start = index + 1;
                if *byte == b')' {
                    return Some((found, text.len() - rest.len() + start));
                }
            }
            (b')', _) => depth -= 1,
            _ => {}
        }
        index += 1;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn expand(text: &str) -> Expansion {
        expand_macros(&format!("{{-# LANGUAGE CPP #-}}\n{text}"), ParseOptions::default()).unwrap()
    }

    #[test]
    fn macros_nest_take_arguments_and_spare_strings() {
        let text = "#define N 2\n#define F(a,b) (a + \\\n b * N)\nx = F(g (1,N),\n F(3,4)) \"N\"\n#undef N\ny = N";
        let expanded = expand(text).text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(
            expanded.ends_with("x = (g (1,2) + (3 + 4 * 2) * 2) \"N\" #undef N y = N"),
            "{expanded}"
        );
    }

    #[test]
    fn a_macro_that_explodes_is_refused() {
        let levels: String = (0..40).map(|n| format!("#define M{} M{n} M{n}\n", n + 1)).collect();
        let expansion = expand(&format!("{levels}x = M40"));
        assert!(expansion.text.ends_with("x = M40"));
        assert_eq!(expansion.errors.len(), 1);
    }
}

//! The Haskell that stands for each construct of hsc2hs.

use std::hash::BuildHasher;
use std::path::Path;

use rustc_hash::FxBuildHasher;

use super::constructs::Construct;
use crate::{Extension, Extensions, SyntaxErrorKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Pattern,
    Other,
}

pub(super) struct Translator<'a> {
    pub(super) path: &'a Path,
    pub(super) extensions: Extensions,
}

type Problem = (SyntaxErrorKind, String);

impl Translator<'_> {
    /// Code that parses wherever what hsc2hs prints would.
    pub(super) fn trial(&self, construct: &Construct<'_>) -> String {
        match self.literal(construct) {
            Some(_) => "0 ".to_owned(),
            None => self.code(construct, Place::Other).0,
        }
    }

    pub(super) fn code(
        &self,
        construct: &Construct<'_>,
        place: Place,
    ) -> (String, Option<Problem>) {
        let Construct { keyword, argument, .. } = construct;
        if let Some(value) = self.literal(construct) {
            return match place {
                Place::Pattern => {
                    (format!("(({SUPPORT_MODULE}.== {value}) -> {SUPPORT_MODULE}.True)"), None)
                }
                Place::Other => (value, None),
            };
        }
        let access = |function: &str| {
            let offset = self.number("size", "offset", argument);
            format!("(\\hsc_ptr -> {function} hsc_ptr {offset})")
        };
        let code = match *keyword {
            "peek" => access("peekByteOff"),
            "poke" => access("pokeByteOff"),
            "ptr" => access("plusPtr"),
            "enum" => self.enumeration(argument).unwrap_or_default(),
            "type" => {
                let Some(name) = haskell_type(argument) else {
                    let message = format!(
                        "only the C compiler knows the type `{argument}`, so what needs it is not checked"
                    );
                    let problem = (SyntaxErrorKind::Unsupported, message);
                    return (format!("{SUPPORT_MODULE}.{UNKNOWN_TYPE} "), Some(problem));
                };
                name + " "
            }
            _ => {
                let reason = format!("only hsc2hs can tell what this `#{keyword}` stands for");
                return (String::new(), Some((SyntaxErrorKind::Undecided, reason)));
            }
        };
        (code, None)
    }

    /// For a construct that hsc2hs replaces with a literal.
    fn literal(&self, Construct { keyword, argument, .. }: &Construct<'_>) -> Option<String> {
        Some(match *keyword {
            "const" => self.number("constant", keyword, argument),
            "size" | "offset" | "alignment" => self.number("size", keyword, argument),
            "const_str" => {
                let string = format!("({SUPPORT_MODULE}.string {})", self.key(keyword, argument));
                match self.extensions.contains(Extension::OverloadedStrings) {
                    true => format!("({SUPPORT_MODULE}.fromString {string})"),
                    false => string,
                }
            }
            _ => return None,
        })
    }

    fn number(&self, function: &str, keyword: &str, argument: &str) -> String {
        format!(
            "({SUPPORT_MODULE}.fromInteger ({SUPPORT_MODULE}.{function} {}))",
            self.key(keyword, argument)
        )
    }

    /// A key for the construct's unknown value. Equal constructs in one file share it. Another file
    /// may include other headers, so its keys differ.
    fn key(&self, keyword: &str, argument: &str) -> u64 {
        FxBuildHasher.hash_one((self.path, keyword, argument))
    }

    /// For `Type, Constructor, name = VALUE, OTHER_VALUE`.
    fn enumeration(&self, argument: &str) -> Option<String> {
        let mut parts = argument.split(',').map(str::trim);
        let (ty, constructor) = parts.next().zip(parts.next())?;
        let declaration = |part: &str| {
            let (name, value) = match part.split_once('=') {
                Some((name, value)) => (name.trim().to_owned(), value.trim()),
                None => (camel_case(part), part),
            };
            let value = self.number("constant", "const", value);
            format!("{name} :: {ty}\n{name} = {constructor} {value}\n")
        };
        Some(parts.filter(|part| !part.is_empty()).map(declaration).collect())
    }
}

/// `readOnly` for `READ_ONLY`.
fn camel_case(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let (first, rest) = name.split_at(name.chars().next().map_or(0, char::len_utf8));
    let mut words = rest.split('_');
    let mut result = format!("{first}{}", words.next().unwrap_or_default());
    for mut letters in words.map(str::chars) {
        result.extend(letters.next().map(|initial| initial.to_ascii_uppercase()));
        result.extend(letters);
    }
    result
}

/// For the types of C whose size and sign are known without its headers.
fn haskell_type(c_type: &str) -> Option<String> {
    use std::ffi::{c_int, c_long, c_longlong, c_short};
    let words = c_type.split_whitespace().collect::<Vec<_>>().join(" ");
    let (is_signed, bits) = match words.as_str() {
        "float" => return Some("Float".to_owned()),
        "double" => return Some("Double".to_owned()),
        "signed char" => (true, 8),
        "unsigned char" => (false, 8),
        "short" => (true, c_short::BITS),
        "unsigned short" => (false, c_short::BITS),
        "int" => (true, c_int::BITS),
        "unsigned" | "unsigned int" => (false, c_int::BITS),
        "long" => (true, c_long::BITS),
        "unsigned long" => (false, c_long::BITS),
        "long long" => (true, c_longlong::BITS),
        "unsigned long long" => (false, c_longlong::BITS),
        "ssize_t" | "intptr_t" | "ptrdiff_t" => (true, usize::BITS),
        "size_t" | "uintptr_t" => (false, usize::BITS),
        other => {
            let width = other.trim_start_matches('u').strip_prefix("int")?.strip_suffix("_t")?;
            (!other.starts_with('u'), width.parse().ok()?)
        }
    };
    Some(format!("{}{bits}", if is_signed { "Int" } else { "Word" }))
}

/// The bundled module whose names the translation uses, qualified by this.
pub const SUPPORT_MODULE: &str = "Language.Haskell.Liquid.Hsc2hs";

/// A name that is to be taken as exported by that module, for a type that is not known.
pub const UNKNOWN_TYPE: &str = "Unknown";

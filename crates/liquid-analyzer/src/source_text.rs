//! The one place where files are read and decoded.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

const MEBIBYTE: usize = 1 << 20;

/// Far above any module that a person writes.
const SIZE_LIMIT: usize = 16 * MEBIBYTE;

/// Fails with [`io::ErrorKind::InvalidData`] if the file is too large or is not text.
pub(crate) fn read(path: &Path) -> io::Result<String> {
    // Opening a pipe would wait for a writer.
    if !path.metadata()?.is_file() {
        return Err(io::Error::new(io::ErrorKind::InvalidInput, "it is not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > SIZE_LIMIT {
        return Err(invalid(format!("it is over the limit of {} MiB", SIZE_LIMIT / MEBIBYTE)));
    }
    decode(bytes)
}

fn decode(bytes: Vec<u8>) -> io::Result<String> {
    let text = match bytes.as_slice() {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(invalid("it is in UTF-32; save it as UTF-8"));
        }
        // Without a byte order mark, UTF-16 is recognised by the zero byte in its first character.
        [0xFF, 0xFE, units @ ..] | units @ [1..=0x7F, 0, ..] => utf16(units, u16::from_le_bytes)?,
        [0xFE, 0xFF, units @ ..] | units @ [0, 1..=0x7F, ..] => utf16(units, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8_or_latin1(rest),
        _ => String::from_utf8(bytes).unwrap_or_else(|error| utf8_or_latin1(error.as_bytes())),
    };
    Ok(with_line_feeds(&text).unwrap_or(text))
}

/// `None` unless carriage returns alone end the text's lines. The first comment would then swallow
/// the whole file.
pub(crate) fn with_line_feeds(text: &str) -> Option<String> {
    (!text.contains('\n') && text.contains('\r')).then(|| text.replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> io::Result<String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<String, _>>()
        .ok()
        .filter(|_| odd_byte.is_empty())
        .ok_or_else(|| invalid("it starts as UTF-16 but is not valid UTF-16; save it as UTF-8"))
}

/// GHC tolerates stray bytes in comments, so one file may mix both encodings.
fn utf8_or_latin1(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

fn invalid(reason: impl Into<String>) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, reason.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "x = 'é' -- 𝔸\r\n";

    #[test]
    fn unicode_encodings_give_the_same_text_with_or_without_a_mark() {
        for text in [TEXT.to_owned(), format!("\u{FEFF}{TEXT}")] {
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, text.into_bytes()] {
                assert_eq!(decode(bytes).unwrap(), TEXT);
            }
        }
    }

    #[test]
    fn bytes_that_are_not_utf8_are_latin1() {
        assert_eq!(decode(b"-- caf\xE9 \xCE\xBB".to_vec()).unwrap(), "-- café λ");
    }

    #[test]
    fn truncated_utf16_is_refused() {
        assert_eq!(
            decode(b"\xFF\xFEx\0y".to_vec()).unwrap_err().kind(),
            io::ErrorKind::InvalidData
        );
    }
}

//! The text of a file at one moment, and conversions between its offsets and positions.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use line_index::{LineIndex, TextRange, TextSize, WideEncoding};

#[derive(Debug)]
pub struct Document {
    pub origin: Origin,
    pub text: Arc<str>,
    lines: OnceLock<LineIndex>,
    /// `None` unless a carriage return stands alone.
    editor_lines: OnceLock<Option<LineIndex>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// An absolute path.
    File(PathBuf),
    /// A path inside the bundled library, such as `Data/List.hs`.
    Library(PathBuf),
}

#[derive(Clone, Debug)]
pub struct Span {
    pub document: Arc<Document>,
    pub range: TextRange,
}

/// Both start at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug)]
pub enum Columns {
    Characters,
    /// As editors count. For them a lone carriage return ends a line, which for GHC it does not.
    Utf16,
}

impl Document {
    pub fn new(origin: Origin, text: Arc<str>) -> Document {
        Document { origin, text, lines: OnceLock::new(), editor_lines: OnceLock::new() }
    }

    /// An offset past the end, or inside a character, is moved back.
    pub fn position(&self, offset: TextSize, columns: Columns) -> Position {
        let offset = self.clamp(offset);
        let narrow = self.lines(columns).line_col(offset);
        let wide = self.lines(columns).to_wide(columns.encoding(), narrow);
        Position { line: narrow.line, column: wide.map_or(narrow.col, |wide| wide.col) }
    }

    /// A position past the end of its line, or of the text, is moved back.
    pub fn offset(&self, position: Position, columns: Columns) -> TextSize {
        let Some(line) = self.line_for(position.line, columns) else {
            return TextSize::of(&*self.text);
        };
        let mut column = 0;
        let before = self.text[line].chars().take_while(|character| {
            column += columns.width(*character);
            column <= position.column as usize
        });
        line.start() + before.map(TextSize::of).sum::<TextSize>()
    }

    /// The range of a line, less its line break.
    pub fn line(&self, line: u32) -> Option<TextRange> {
        self.line_for(line, Columns::Characters)
    }

    fn line_for(&self, line: u32, columns: Columns) -> Option<TextRange> {
        let range = self.lines(columns).line(line)?;
        let content = self.text[range].trim_end_matches(['\r', '\n']);
        Some(TextRange::at(range.start(), TextSize::of(content)))
    }

    /// The nearest offset at or before this one at which the text can be cut.
    pub fn clamp(&self, offset: TextSize) -> TextSize {
        let last = u32::from(offset.min(TextSize::of(&*self.text)));
        (0..=last).rev().find(|at| self.text.is_char_boundary(*at as usize)).unwrap_or(0).into()
    }

    fn lines(&self, columns: Columns) -> &LineIndex {
        let for_editors = match columns {
            Columns::Characters => None,
            Columns::Utf16 => self.editor_lines.get_or_init(|| editor_lines(&self.text)).as_ref(),
        };
        for_editors.unwrap_or_else(|| self.lines.get_or_init(|| LineIndex::new(&self.text)))
    }
}

fn editor_lines(text: &str) -> Option<LineIndex> {
    let has_lone_return = text.split('\r').skip(1).any(|rest| !rest.starts_with('\n'));
    // The text keeps its length, and so its offsets.
    has_lone_return.then(|| LineIndex::new(&text.replace("\r\n", " \n").replace('\r', "\n")))
}

impl Columns {
    fn encoding(self) -> WideEncoding {
        match self {
            Columns::Characters => WideEncoding::Utf32,
            Columns::Utf16 => WideEncoding::Utf16,
        }
    }

    fn width(self, character: char) -> usize {
        match self {
            Columns::Characters => 1,
            Columns::Utf16 => character.len_utf16(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn document() -> Document {
        Document::new(Origin::File(PathBuf::new()), "a\r\n𝔸é = x\r\n".into())
    }

    #[test]
    fn columns_count_characters_or_utf16_units() {
        let (document, x) = (document(), TextSize::from(12));
        for (columns, column) in [(Columns::Characters, 5), (Columns::Utf16, 6)] {
            assert_eq!(document.position(x, columns), Position { line: 1, column });
            assert_eq!(document.offset(Position { line: 1, column }, columns), x);
        }
    }

    #[test]
    fn positions_out_of_range_are_moved_back() {
        let offset = |line, column| document().offset(Position { line, column }, Columns::Utf16);
        assert_eq!(offset(0, 99), TextSize::from(1));
        assert_eq!(offset(1, 1), TextSize::from(3));
        assert_eq!(offset(99, 0), TextSize::from(15));
        let end = document().position(99.into(), Columns::Utf16);
        assert_eq!(end, Position { line: 2, column: 0 });
    }
}

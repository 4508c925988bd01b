//! Draws characters, strings and a program's inputs, as the code that takes them apart expects them.

use super::Sample;
use crate::heap::value::character;
use crate::sample::generate::Generator;
use crate::world::Source;

/// The characters at which code commonly splits a text, or tells classes apart.
const NOTABLE: &[u8] = b"\n\n   001-,.A";
const MOST_LINES: usize = 6;

impl Sample {
    fn as_text(&self) -> Option<String> {
        let Sample::List(codes) = self else { return None };
        let read =
            |code: &Sample| if let Sample::Int(code) = code { character(*code) } else { None };
        codes.iter().map(read).collect()
    }
}

impl Generator {
    pub(super) fn character(&mut self) -> Sample {
        if self.one_in(3) {
            return Sample::Int(NOTABLE[self.below(NOTABLE.len())].into());
        }
        let number = self.number();
        let is_printable = (i128::from(b' ')..=i128::from(b'~')).contains(&number);
        Sample::Int(if is_printable { number } else { i128::from(b'a') + number.rem_euclid(26) })
    }

    /// A few numbers and strings of the code, with one of its separators between them.
    pub(super) fn phrase(&mut self) -> String {
        let separator = match self.below(4) {
            0 => self.literal().filter(|literal| literal.len() == 1).unwrap_or_default(),
            _ => " ".to_owned(),
        };
        let count = [1, 1, 1, 2, 2, 3][self.below(6)];
        (0..count).map(|_| self.word()).collect::<Vec<_>>().join(&separator)
    }

    /// `earlier` is an input that got the program some way. A change to one of its lines or words
    /// is likelier to get further than a new one.
    pub(crate) fn input(
        &mut self,
        source: Source,
        size: usize,
        earlier: Option<&Sample>,
    ) -> Sample {
        self.begin(size);
        if let Some(varied) =
            earlier.filter(|_| !self.one_in(3)).and_then(|earlier| self.varied(source, earlier))
        {
            return varied;
        }
        match source {
            Source::Arguments => {
                Sample::List((0..self.below(4)).map(|_| Sample::text(&self.word())).collect())
            }
            Source::Variable if self.one_in(3) => Sample::text(""),
            Source::Variable => Sample::text(&self.word()),
            Source::File | Source::StandardInput => {
                let lines = self.below(MOST_LINES + 1);
                Sample::text(&(0..lines).map(|_| self.line() + "\n").collect::<String>())
            }
        }
    }

    fn varied(&mut self, source: Source, earlier: &Sample) -> Option<Sample> {
        if let (Source::Arguments, Sample::List(arguments)) = (source, earlier) {
            let (mut arguments, word) = (arguments.clone(), Sample::text(&self.word()));
            self.replace_or_add(&mut arguments, word);
            return Some(Sample::List(arguments));
        }
        let text = earlier.as_text().filter(|_| source != Source::Variable)?;
        let mut lines: Vec<_> = text.lines().map(str::to_owned).collect();
        let position = self.below(lines.len() * 2);
        match lines.get_mut(position) {
            Some(line) => {
                let mut words: Vec<_> = line.split(' ').map(str::to_owned).collect();
                let position = self.below(words.len());
                words[position] = self.word();
                *line = words.join(" ");
            }
            None => {
                let line = self.line();
                self.replace_or_add(&mut lines, line);
            }
        }
        Some(Sample::text(&(lines.join("\n") + "\n")))
    }

    fn replace_or_add<T>(&mut self, items: &mut Vec<T>, item: T) {
        let position = self.below(MOST_LINES.min(items.len() * 2));
        match items.get_mut(position) {
            Some(old) => *old = item,
            None => items.push(item),
        }
    }

    fn line(&mut self) -> String {
        match self.below(8) {
            0 => String::new(),
            1 | 2 if self.has_literals() => {
                let command = self.literal().unwrap_or_default();
                (0..self.below(3)).fold(command, |line, _| line + " " + &self.numeral())
            }
            1..=4 => self.numeral(),
            _ => self.phrase(),
        }
    }

    fn numeral(&mut self) -> String {
        if self.one_in(3) { "0".to_owned() } else { self.number().to_string() }
    }

    fn word(&mut self) -> String {
        match self.below(8) {
            0 => "a".to_owned(),
            1..=3 => self.literal().unwrap_or_else(|| self.numeral()),
            _ => self.numeral(),
        }
    }
}

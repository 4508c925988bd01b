//! What the actions of one run can see and change: mutable cells, and the program's inputs.

use crate::heap::value::{Thunk, Value};
use crate::stop::{Result, Stop};

const UNMODELLED: Stop = Stop::Unrunnable("it uses files or variables that are not modelled");

/// An input that is no argument. The search chooses it as it does an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Arguments,
    /// One environment variable, which is not set if it is empty.
    Variable,
    /// The contents of one file.
    File,
    StandardInput,
}

impl Source {
    pub(crate) const ALL: [Source; 4] =
        [Source::Arguments, Source::Variable, Source::File, Source::StandardInput];
}

#[derive(Default)]
pub(crate) struct World {
    cells: Vec<Thunk>,
    /// The cell that holds what is left of each input.
    inputs: Vec<(Source, Value)>,
    /// The inputs that were read, each with the name of its file or variable.
    opened: Vec<(Source, String)>,
    has_written_file: bool,
}

impl World {
    /// At run time a cell is its number.
    pub(crate) fn new_cell(&mut self, contents: Thunk) -> Value {
        self.cells.push(contents);
        Value::Int(self.cells.len() as i128 - 1)
    }

    pub(crate) fn cell(&mut self, number: i128) -> Result<&mut Thunk> {
        let position = usize::try_from(number).ok();
        position.and_then(|position| self.cells.get_mut(position)).ok_or(Stop::ILL_TYPED)
    }

    pub(crate) fn provide(&mut self, source: Source, contents: Thunk) {
        let cell = self.new_cell(contents);
        self.inputs.push((source, cell));
    }

    /// The cell of an input. A run may read one file and one variable.
    pub(crate) fn open(&mut self, source: Source, name: String) -> Result<Value> {
        let is_possible = match source {
            Source::File => is_plain_name(&name) && !self.has_written_file,
            Source::Variable => is_plain_name(&name) && !name.contains('='),
            Source::Arguments | Source::StandardInput => true,
        };
        match self.name_of(source) {
            _ if !is_possible => return Err(UNMODELLED),
            Some(opened) if opened != name => return Err(UNMODELLED),
            Some(_) => {}
            None => self.opened.push((source, name)),
        }
        let input = self.inputs.iter().find(|(provided, _)| *provided == source);
        input.map(|(_, cell)| *cell).ok_or(UNMODELLED)
    }

    /// GHC locks a file until all of it is read, so writing to that one may throw. Paths
    /// that end in the same name, as `a` and `./a` do, may be of one file.
    pub(crate) fn write_file(&mut self, path: &str) -> Result<()> {
        self.has_written_file = true;
        let is_locked =
            self.name_of(Source::File).is_some_and(|read| file_name(read) == file_name(path));
        if is_plain_name(path) && !is_locked { Ok(()) } else { Err(UNMODELLED) }
    }

    /// `None` if the run has not read the input.
    pub(crate) fn name_of(&self, source: Source) -> Option<&str> {
        self.opened.iter().find(|(opened, _)| *opened == source).map(|(_, name)| name.as_str())
    }
}

fn file_name(path: &str) -> Option<String> {
    path.rsplit(['/', '\\']).next().map(str::to_lowercase)
}

/// No file can be called `""`, `"."` or `"a/"`, and nobody chooses what `/dev/null` holds.
fn is_plain_name(name: &str) -> bool {
    !["/dev/", "/proc/", "/sys/"].iter().any(|system| name.starts_with(system))
        && name.ends_with(|last: char| last.is_ascii_alphanumeric())
        && name.chars().all(|character| character.is_ascii_graphic())
}

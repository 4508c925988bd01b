//! Several files in one string, with cursors.
//!
//! A line `--- Name.hs` starts a file, and `$0`, `$1`, ... mark places. [`check`] runs a fixture
//! twice: as written, and with CRLF and a comment of non-BMP characters for each `¶`.
//! Answers are compared as the text that they point to, so both runs expect the same.

use std::fs;
use std::ops::Range;

use expect_test::Expect;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::client::{self, Client};
use crate::executable::{Folder, list, text};

/// What `¶` stands for in the second run.
const WIDE: &str = "{- 𝔸𝔹é -}";

pub(super) struct Fixture {
    pub(super) client: Client,
    /// Each cursor's file and offset, in the order of their numbers.
    cursors: Vec<(String, usize)>,
    opened: Vec<String>,
}

/// Compares what `describe` says of each cursor, once the files with cursors are checked.
pub(super) fn check(
    source: &str,
    describe: impl Fn(&mut Fixture, usize) -> String,
    expect: Expect,
) {
    let [plain, wide] = [Fixture::new(source), Fixture::wide(source)].map(|mut fixture| {
        fixture.settle();
        let answers = (0..fixture.cursors.len()).map(|cursor| describe(&mut fixture, cursor));
        answers.map(|answer| answer.trim_end().to_owned() + "\n").collect::<Vec<_>>().join("--\n")
    });
    expect.assert_eq(&plain);
    assert_eq!(wide.replace(WIDE, "").replace('\r', ""), plain, "with CRLF and wide characters");
}

impl Fixture {
    pub(super) fn new(source: &str) -> Fixture {
        Fixture::with(source, json!({}))
    }

    fn wide(source: &str) -> Fixture {
        Fixture::with(&source.replace('¶', WIDE).replace('\n', "\r\n"), json!({}))
    }

    /// `overrides` replace parameters of `initialize`. The first file is opened, and those with
    /// cursors.
    pub(super) fn with(source: &str, overrides: Value) -> Fixture {
        let (folder, mut cursors, mut opened) = (Folder::with(&[]), Vec::new(), Vec::new());
        let source = format!("\n{}", source.trim_start().replace('¶', ""));
        for file in source.split("\n--- ").skip(1) {
            let (name, marked) = file.split_once('\n').unwrap();
            let (name, mut content) = (name.trim().to_owned(), String::new());
            let mut rest = marked;
            while let Some(at) = cursor_in(rest) {
                content.push_str(&rest[..at]);
                cursors.push((rest.as_bytes()[at + 1], name.clone(), content.len()));
                rest = &rest[at + 2..];
            }
            content.push_str(rest);
            if !content.ends_with('\n') {
                content.push('\n');
            }
            folder.write(&name, content);
            if opened.is_empty() || rest.len() < marked.len() {
                opened.push(name);
            }
        }
        cursors.sort();
        let root = Url::from_file_path(folder.path("")).unwrap();
        let mut parameters = json!({"capabilities": client::capabilities(), "rootUri": root});
        overrides
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(key, value)| parameters[key] = value.clone());
        let mut client = Client::start_as(folder, &[], parameters);
        opened.iter().for_each(|name| client.open(name));
        let cursors = cursors.into_iter().map(|(_, name, offset)| (name, offset)).collect();
        Fixture { client, cursors, opened }
    }

    /// Waits until each open file has been checked.
    pub(super) fn settle(&mut self) {
        self.opened.iter().for_each(|name| _ = self.client.checked(name));
    }

    pub(super) fn file(&self, cursor: usize) -> String {
        self.cursors[cursor].0.clone()
    }

    /// Parameters with the cursor's document, position and empty range, and with `more`.
    pub(super) fn at(&self, cursor: usize, mut more: Value) -> Value {
        let (name, offset) = &self.cursors[cursor];
        more["textDocument"] = json!({"uri": self.client.uri(name)});
        more["position"] = client::position(self.client.text(name), *offset);
        if more["range"].is_null() {
            more["range"] = client::range(self.client.text(name), *offset..*offset);
        }
        more
    }

    /// The result of a request at a cursor, which must not fail.
    pub(super) fn ask(&mut self, method: &str, cursor: usize, more: Value) -> Value {
        let mut response = self.client.request(method, self.at(cursor, more));
        assert!(response["error"].is_null(), "{response}");
        response["result"].take()
    }

    /// The text in a range of a cursor's file.
    pub(super) fn excerpt(&self, cursor: usize, range: &Value) -> String {
        let content = self.client.text(&self.cursors[cursor].0);
        content[bytes(content, range)].to_owned()
    }

    /// The file's name and the line, with the range in guillemets.
    pub(super) fn show(&self, uri: &Value, range: &Value) -> String {
        let (name, content) = self.read(text(uri));
        let Range { start, end } = bytes(&content, range);
        let before = content[..start].rsplit('\n').next().unwrap();
        let after = content[end..].lines().next().unwrap_or_default();
        format!("{name}: {before}«{}»{after}", &content[start..end])
    }

    /// The text of each file that a workspace edit changes, by its name.
    pub(super) fn edited(&self, edit: &Value) -> Vec<(String, String)> {
        let apply = |(uri, edits): (&String, &Value)| {
            let (name, mut content) = self.read(uri);
            let edits = list(edits).iter();
            let mut edits: Vec<_> =
                edits.map(|edit| (bytes(&content, &edit["range"]), edit)).collect();
            edits.sort_by_key(|(bytes, _)| bytes.start);
            for (bytes, edit) in edits.into_iter().rev() {
                content.replace_range(bytes, text(&edit["newText"]));
            }
            let breaks = ["\r\n", "\n"].map(|line_end| content.matches(line_end).count());
            assert!(breaks[0] == 0 || breaks[0] == breaks[1], "mixed line breaks: {content:?}");
            (name, content)
        };
        let mut files: Vec<_> = edit["changes"].as_object().unwrap().iter().map(apply).collect();
        files.sort();
        files
    }

    /// The lines that a workspace edit makes, each after the name of its file.
    pub(super) fn changed_lines(&self, edit: &Value) -> String {
        let mut changed = String::new();
        for (name, new) in self.edited(edit) {
            let old = fs::read_to_string(self.client.folder.path(&name)).unwrap();
            let lines = new.lines().filter(|line| old.lines().all(|other| other != *line));
            changed.extend(lines.map(|line| format!("{name}: {line}\n")));
        }
        changed
    }

    fn read(&self, uri: &str) -> (String, String) {
        let path = Url::parse(uri).unwrap().to_file_path().unwrap();
        let name = path.strip_prefix(self.client.folder.path("")).ok();
        let name = name.map_or(path.file_name().unwrap(), |relative| relative.as_os_str());
        (name.display().to_string(), fs::read_to_string(&path).unwrap())
    }
}

/// Asks until the answer has `wanted`, as on a busy machine it may come before the solver's.
pub(crate) fn eventually(wanted: &str, mut ask: impl FnMut() -> String) -> String {
    (0..300).map(|_| ask()).find(|answer| answer.contains(wanted)).unwrap_or_else(ask)
}

pub(super) fn bytes(content: &str, range: &Value) -> Range<usize> {
    offset(content, &range["start"])..offset(content, &range["end"])
}

pub(super) fn offset(content: &str, position: &Value) -> usize {
    let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
    let start: usize = content.split_inclusive('\n').take(line).map(str::len).sum();
    let units: Vec<u16> = content[start..].encode_utf16().take(column).collect();
    start + String::from_utf16(&units).unwrap().len()
}

fn cursor_in(text: &str) -> Option<usize> {
    text.as_bytes().windows(2).position(|pair| pair[0] == b'$' && pair[1].is_ascii_digit())
}

//! A small LSP client that talks to the real server over its standard streams.

use std::collections::{HashMap, VecDeque};
use std::io::{BufRead, BufReader, Write};
use std::ops::Range;
use std::process::{Child, ChildStdin, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, thread};

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::executable::{Folder, list};

/// Only so that a hang fails its test.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Client {
    pub(crate) folder: Folder,
    /// What the server says that it can do.
    pub(crate) offered: Value,
    server: Child,
    input: ChildStdin,
    messages: Receiver<Value>,
    /// Messages that came while another was awaited.
    backlog: VecDeque<Value>,
    buffers: HashMap<String, (i64, String)>,
    requests: i64,
}

impl Client {
    pub(crate) fn start(files: &[(&str, &str)]) -> Client {
        Client::start_with(Folder::with(files), &[])
    }

    pub(crate) fn start_with(folder: Folder, flags: &[&str]) -> Client {
        Client::start_as(folder, flags, json!({"capabilities": capabilities()}))
    }

    /// `parameters` are those of `initialize`.
    pub(crate) fn start_as(folder: Folder, flags: &[&str], parameters: Value) -> Client {
        let mut command = folder.command(&[&["server", "--stdio"], flags].concat());
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            while read(&mut output).is_some_and(|message| sender.send(message).is_ok()) {}
        });
        let input = server.stdin.take().unwrap();
        let (backlog, buffers) = Default::default();
        let (offered, requests) = (Value::Null, 0);
        let mut client =
            Client { folder, offered, server, input, messages, backlog, buffers, requests };
        client.offered = client.request("initialize", parameters)["result"]["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn uri(&self, name: &str) -> String {
        Url::from_file_path(self.folder.path(name)).unwrap().into()
    }

    pub(crate) fn open(&mut self, name: &str) {
        let text = fs::read_to_string(self.folder.path(name)).unwrap();
        let document =
            json!({"uri": self.uri(name), "languageId": "haskell", "version": 1, "text": text});
        self.buffers.insert(name.to_owned(), (1, text));
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub(crate) fn close(&mut self, name: &str) {
        self.notify("textDocument/didClose", json!({"textDocument": {"uri": self.uri(name)}}));
    }

    /// Replaces the first `old` in the buffer, without saving.
    pub(crate) fn edit(&mut self, name: &str, old: &str, new: &str) {
        self.replace(name, self.find(name, old), new);
    }

    /// Replaces these bytes of the buffer, without saving.
    pub(crate) fn replace(&mut self, name: &str, bytes: Range<usize>, new: &str) {
        let range = range(self.text(name), bytes.clone());
        let (version, text) = self.buffers.get_mut(name).unwrap();
        *version += 1;
        text.replace_range(bytes, new);
        let document = json!({"version": *version, "uri": self.uri(name)});
        let changes = json!([{"range": range, "text": new}]);
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": document, "contentChanges": changes}),
        );
    }

    pub(crate) fn text(&self, name: &str) -> &str {
        &self.buffers[name].1
    }

    /// The range of the first `excerpt` in the buffer.
    pub(crate) fn range(&self, name: &str, excerpt: &str) -> Value {
        range(self.text(name), self.find(name, excerpt))
    }

    fn find(&self, name: &str, excerpt: &str) -> Range<usize> {
        let start = self.text(name).find(excerpt);
        let start = start.unwrap_or_else(|| panic!("no `{excerpt}` in {name}"));
        start..start + excerpt.len()
    }

    /// The result of a request at the start of the first `excerpt`.
    pub(crate) fn ask(&mut self, method: &str, name: &str, excerpt: &str) -> Value {
        let position = &self.range(name, excerpt)["start"];
        let parameters = json!({"textDocument": {"uri": self.uri(name)}, "position": position});
        self.request(&format!("textDocument/{method}"), parameters)["result"].take()
    }

    /// Waits until the buffer as it is now has been checked in full.
    pub(crate) fn checked(&mut self, name: &str) -> Checked {
        let (uri, version) = (self.uri(name), self.buffers[name].0);
        let is_about_buffer = |message: &Value| {
            message["params"]["uri"] == uri.as_str() && message["params"]["version"] == version
        };
        let mut diagnostics = None;
        loop {
            let mut message = self.wait_for(is_about_buffer);
            if message["method"] == "textDocument/publishDiagnostics" {
                diagnostics = Some(list(&message["params"]["diagnostics"]).to_vec());
            } else if message["method"] == "liquid-analyzer/checked" {
                return Checked {
                    diagnostics: diagnostics.unwrap(),
                    status: message["params"].take(),
                };
            }
        }
    }

    /// The whole response.
    pub(crate) fn request(&mut self, method: &str, parameters: Value) -> Value {
        let id = self.begin(method, parameters);
        self.response(id)
    }

    /// Sends a request, and gives its id.
    pub(crate) fn begin(&mut self, method: &str, parameters: Value) -> i64 {
        self.requests += 1;
        let id = self.requests;
        let request = json!({"jsonrpc": "2.0", "id": id, "method": method, "params": parameters});
        self.send(&request.to_string());
        id
    }

    pub(crate) fn response(&mut self, id: i64) -> Value {
        self.wait_for(|message| message["id"] == id && message["method"].is_null())
    }

    pub(crate) fn notify(&mut self, method: &str, parameters: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": parameters}).to_string());
    }

    /// Waits for a request of the server's, and answers it.
    pub(crate) fn answer(&mut self, method: &str, result: Value) -> Value {
        let request = self.wait_for(|message| message["method"] == method);
        self.send(&json!({"jsonrpc": "2.0", "id": request["id"], "result": result}).to_string());
        request
    }

    pub(crate) fn send(&mut self, body: &str) {
        let message = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.input.write_all(message.as_bytes()).unwrap();
    }

    pub(crate) fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.backlog.iter().position(&is_wanted) {
                return self.backlog.remove(index).unwrap();
            }
            match self.messages.recv_timeout(PATIENCE) {
                Ok(message) => self.backlog.push_back(message),
                Err(error) => panic!("{error}, after {:#?}", self.backlog),
            }
        }
    }

    /// Asks the server to exit, leaving its input open, and gives its exit status.
    pub(crate) fn exit(&mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        while self.messages.recv_timeout(PATIENCE).is_ok() {}
        self.server.wait().unwrap().code()
    }
}

pub(crate) struct Checked {
    pub(crate) diagnostics: Vec<Value>,
    /// The parameters of the `liquid-analyzer/checked` notification.
    pub(crate) status: Value,
}

impl Drop for Client {
    fn drop(&mut self) {
        self.server.kill().and_then(|()| self.server.wait()).ok();
    }
}

/// Those of an editor that takes nearly everything, but is sent no requests.
pub(crate) fn capabilities() -> Value {
    json!({"experimental": {"checkStatus": true}, "textDocument": {
        "hover": {"contentFormat": ["markdown"]},
        "publishDiagnostics": {"relatedInformation": true},
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        "rename": {"prepareSupport": true},
        "signatureHelp": {"signatureInformation": {
            "parameterInformation": {"labelOffsetSupport": true},
        }},
    }})
}

pub(crate) fn position(text: &str, offset: usize) -> Value {
    let before = text[..offset].replace("\r\n", "\n").replace('\r', "\n");
    let line = before.rsplit('\n').next().unwrap();
    json!({"line": before.matches('\n').count(), "character": line.encode_utf16().count()})
}

pub(crate) fn range(text: &str, bytes: Range<usize>) -> Value {
    json!({"start": position(text, bytes.start), "end": position(text, bytes.end)})
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let mut length = None;
    for header in output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()) {
        length = header
            .strip_prefix("Content-Length: ")
            .map(|digits| digits.parse().unwrap())
            .or(length);
    }
    let mut body = vec![0; length?];
    output.read_exact(&mut body).ok()?;
    Some(serde_json::from_slice(&body).unwrap())
}

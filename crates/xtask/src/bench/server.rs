//! Times the server: from an edit to its diagnostics, and requests made while it verifies.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use serde_json::{Map, Value, to_value};
use tower_lsp::jsonrpc;
use tower_lsp::lsp_types::notification::{
    DidChangeTextDocument, DidOpenTextDocument, Initialized, Notification,
};
use tower_lsp::lsp_types::request::{GotoDefinition, HoverRequest, Initialize, Request};
use tower_lsp::lsp_types::*;

use super::timing::percentile;

struct Server {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// The latest version of the document that has been checked in full.
    checked: i64,
}

/// Each edit wraps the expression in a new `let`, so that no verdict can come from the cache.
pub(super) fn report(
    executable: &Path,
    name: &str,
    path: &Path,
    expression: &str,
    edits: u32,
) -> Result<()> {
    let text = fs::read_to_string(path)?;
    let before =
        &text[..text.find(expression).with_context(|| format!("there is no `{expression}`"))?];
    let (line, column) = (
        before.matches('\n').count(),
        before.rsplit('\n').next().unwrap_or_default().encode_utf16().count(),
    );
    let position = |offset: usize| Position::new(line as u32, (column + offset) as u32);
    let uri = Url::from_file_path(path).ok().context("the path is not absolute")?;

    let mut server = Server::start(executable)?;
    let text_document = TextDocumentItem::new(uri.clone(), "haskell".to_owned(), 1, text);
    server.notify::<DidOpenTextDocument>(DidOpenTextDocumentParams { text_document })?;
    server.await_check(1)?;
    let (mut checks, mut requests, mut current, mut early_memory) =
        (Vec::new(), Vec::new(), expression.to_owned(), None);
    for edit in 0..edits {
        let (version, next) =
            (i32::try_from(edit)? + 2, format!("(let _edit = {edit} :: Int in {expression})"));
        let range = Some(Range::new(position(0), position(current.encode_utf16().count())));
        let change =
            TextDocumentContentChangeEvent { range, range_length: None, text: next.clone() };
        let start = Instant::now();
        server.notify::<DidChangeTextDocument>(DidChangeTextDocumentParams {
            text_document: VersionedTextDocumentIdentifier::new(uri.clone(), version),
            content_changes: vec![change],
        })?;
        let method = if edit % 2 == 0 { HoverRequest::METHOD } else { GotoDefinition::METHOD };
        let at = position(next.len() - expression.len() - 1);
        server.request(
            method,
            TextDocumentPositionParams::new(TextDocumentIdentifier::new(uri.clone()), at),
        )?;
        requests.push(start.elapsed());
        server.await_check(version)?;
        checks.push(start.elapsed());
        current = next;
        if edit == edits / 2 {
            early_memory = server.resident_mebibytes();
        }
    }
    print!(
        "{name}, {edits} edits: diagnostics {:.0} ms (p95 {:.0}), hover or definition {:.1} ms (p95 {:.1})",
        percentile(&checks, 50),
        percentile(&checks, 95),
        percentile(&requests, 50),
        percentile(&requests, 95),
    );
    match early_memory.zip(server.resident_mebibytes()) {
        Some((early, late)) => println!(", {early} MiB halfway and {late} MiB at the end"),
        None => println!(),
    }
    Ok(())
}

impl Server {
    fn start(executable: &Path) -> Result<Server> {
        let mut command = Command::new(executable);
        let mut process = command
            .args(["server", "--no-cache"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let (input, output) =
            process.stdin.take().zip(process.stdout.take()).context("no pipes")?;
        let mut server = Server { process, input, output: BufReader::new(output), checked: 0 };
        let experimental = Some(Map::from_iter([("checkStatus".to_owned(), true.into())]).into());
        let capabilities = ClientCapabilities { experimental, ..Default::default() };
        server
            .request(Initialize::METHOD, InitializeParams { capabilities, ..Default::default() })?;
        server.notify::<Initialized>(InitializedParams {})?;
        Ok(server)
    }

    fn notify<N: Notification>(&mut self, parameters: N::Params) -> Result<()> {
        self.send(&jsonrpc::Request::build(N::METHOD).params(to_value(parameters)?).finish())
    }

    fn request(&mut self, method: &'static str, parameters: impl Serialize) -> Result<()> {
        self.send(&jsonrpc::Request::build(method).id(1).params(to_value(parameters)?).finish())?;
        while self.receive()?.get("method").is_some() {}
        Ok(())
    }

    fn await_check(&mut self, version: i32) -> Result<()> {
        while self.checked < version.into() {
            self.receive()?;
        }
        Ok(())
    }

    fn send(&mut self, message: &jsonrpc::Request) -> Result<()> {
        let body = serde_json::to_string(message)?;
        Ok(self
            .input
            .write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }

    fn receive(&mut self) -> Result<Value> {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            ensure!(self.output.read_line(&mut header)? > 0, "the server stopped");
        }
        let length = header
            .lines()
            .find_map(|line| line.strip_prefix("Content-Length: "))
            .context("no length")?;
        let mut body = vec![0; length.parse()?];
        self.output.read_exact(&mut body)?;
        let message: Value = serde_json::from_slice(&body)?;
        if message["method"] == "liquid-analyzer/checked" {
            self.checked = message["params"]["version"].as_i64().unwrap_or_default();
        }
        Ok(message)
    }

    /// Only Linux tells.
    fn resident_mebibytes(&self) -> Option<u64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.process.id())).ok()?;
        let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
        Some(line.split_whitespace().next()?.parse::<u64>().ok()? / 1024)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

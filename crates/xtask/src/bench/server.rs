//! Times the server: from an edit to its diagnostics, and requests made while it verifies.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use super::percentile;

struct Server {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// The latest version of the document that has been checked in full.
    checked: u64,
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
    let position = |offset: usize| json!({"line": line, "character": column + offset});
    let uri = format!("file://{}", path.display());

    let mut server = Server::start(executable)?;
    server.notify(
        "textDocument/didOpen",
        json!({"textDocument": {"uri": uri, "languageId": "haskell", "version": 1, "text": text}}),
    )?;
    server.await_check(1)?;
    let (mut checks, mut requests, mut current, mut early_memory) =
        (Vec::new(), Vec::new(), expression.to_owned(), None);
    for edit in 0..edits {
        let (version, next) =
            (u64::from(edit) + 2, format!("(let _edit = {edit} :: Int in {expression})"));
        let range = json!({"start": position(0), "end": position(current.encode_utf16().count())});
        let start = Instant::now();
        let changes = json!([{"range": range, "text": next}]);
        server.notify(
            "textDocument/didChange",
            json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": changes}),
        )?;
        let method = if edit % 2 == 0 { "textDocument/hover" } else { "textDocument/definition" };
        server.request(method, json!({"textDocument": {"uri": uri}, "position": position(next.len() - expression.len() - 1)}))?;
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
        server.request(
            "initialize",
            json!({"capabilities": {"experimental": {"checkStatus": true}}}),
        )?;
        server.notify("initialized", json!({}))?;
        Ok(server)
    }

    fn notify(&mut self, method: &str, parameters: Value) -> Result<()> {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": parameters}))
    }

    fn request(&mut self, method: &str, parameters: Value) -> Result<()> {
        self.send(&json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": parameters}))?;
        while self.receive()?.get("method").is_some() {}
        Ok(())
    }

    fn await_check(&mut self, version: u64) -> Result<()> {
        while self.checked < version {
            self.receive()?;
        }
        Ok(())
    }

    fn send(&mut self, message: &Value) -> Result<()> {
        let body = message.to_string();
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
            self.checked = message["params"]["version"].as_u64().unwrap_or_default();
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

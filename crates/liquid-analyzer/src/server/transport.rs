//! Frames JSON-RPC on the standard streams, and feeds it to the service in order.
//!
//! tower-lsp's own transport stops at the first malformed message, keeps reading after `exit`, is
//! strict about empty parameters, and leaves a request unanswered if its method begins with `$/`.

use std::io::{self, BufRead, Read, Write};
use std::thread;

use futures::future::poll_fn;
use futures::{FutureExt, SinkExt, StreamExt};
use serde::Serialize;
use serde_json::{Map, Value};
use tokio::sync::mpsc;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

/// Whether the client said `shutdown` before it left.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Orderly,
    Abrupt,
}

enum Message {
    Request(Request),
    Response(Response),
}

pub(super) async fn serve(
    mut service: LspService<impl LanguageServer>,
    socket: ClientSocket,
) -> Ending {
    let (outgoing, mut responses) = socket.split();
    tokio::spawn(outgoing.for_each(|request| async move { write(&request) }));
    let mut bodies = read_in_background();
    let mut ending = Ending::Abrupt;
    while let Some(body) = bodies.recv().await {
        match parse(&body) {
            Err(response) => write(&response),
            Ok(Message::Response(response)) => {
                responses.send(response).await.ok();
                // Lets the task that awaits this response run before the next message is handled.
                tokio::task::yield_now().await;
            }
            Ok(Message::Request(request)) => {
                if request.method() == "exit"
                    || poll_fn(|context| service.poll_ready(context)).await.is_err()
                {
                    break;
                }
                if let Some(id) = request.id().filter(|_| request.method().starts_with("$/")) {
                    write(&Response::from_error(id.clone(), Error::method_not_found()));
                    continue;
                }
                let is_shutdown = request.method() == "shutdown";
                let mut reply = Box::pin(service.call(request).map(|reply| {
                    reply.ok().flatten().inspect(write).is_some_and(|response| response.is_ok())
                }));
                // Each handler runs up to its first await before the next begins.
                match (&mut reply).now_or_never() {
                    Some(true) if is_shutdown => ending = Ending::Orderly,
                    Some(_) => {}
                    None => drop(tokio::spawn(reply)),
                }
            }
        }
    }
    ending
}

fn parse(body: &[u8]) -> Result<Message, Response> {
    let mut value: Value = serde_json::from_slice(body)
        .or_else(|_| serde_json::from_str(&as_unicode(body)))
        .map_err(|_| Response::from_error(Id::Null, Error::parse_error()))?;
    let id = serde_json::from_value(value["id"].clone()).unwrap_or(Id::Null);
    let has = |key: &str| value.get(key).is_some();
    if !has("method") && (has("result") || has("error")) {
        // A malformed response gets no reply: the client would match the reply to a request of
        // its own with the same id.
        let failure = |_| Response::from_error(id, Error::invalid_request());
        return Ok(Message::Response(serde_json::from_value(value).unwrap_or_else(failure)));
    }
    // Clients write "no parameters" as nothing, `null`, `{}` or `[]`.
    if value["method"] == "initialized" {
        value["params"] = Map::new().into();
    } else if value["params"].is_null() || value["method"] == "shutdown" {
        value.as_object_mut().map(|object| object.remove("params"));
    }
    let request = value.get("method").is_some().then(|| serde_json::from_value(value).ok());
    let invalid = || Response::from_error(id, Error::invalid_request());
    request.flatten().map(Message::Request).ok_or_else(invalid)
}

/// A buffer may hold stray bytes, or half of a surrogate pair. Each becomes one replacement
/// character, since dropping the edit would leave the server with another text for good.
fn as_unicode(body: &[u8]) -> String {
    const ESCAPE_LENGTH: usize = r"\u0000".len();
    let unit_at = |text: &str, start: usize| {
        let digits = text.get(start..start + ESCAPE_LENGTH)?.strip_prefix(r"\u")?;
        u16::from_str_radix(digits, 16).ok()
    };
    let (mut text, mut next) = (String::from_utf8_lossy(body).into_owned(), 0);
    while let Some(distance) = text.get(next..).and_then(|rest| rest.find('\\')) {
        let start = next + distance;
        next = match (unit_at(&text, start), unit_at(&text, start + ESCAPE_LENGTH)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => start + 2 * ESCAPE_LENGTH,
            (Some(0xD800..=0xDFFF), _) => {
                text.replace_range(start..start + ESCAPE_LENGTH, r"\uFFFD");
                start + ESCAPE_LENGTH
            }
            // What is escaped may be a backslash.
            _ => start + 2,
        };
    }
    text
}

fn read_in_background() -> mpsc::UnboundedReceiver<Vec<u8>> {
    let (sender, bodies) = mpsc::unbounded_channel();
    thread::spawn(move || {
        let mut input = io::stdin().lock();
        while read(&mut input).is_some_and(|body| sender.send(body).is_ok()) {}
    });
    bodies
}

/// The next body, which is empty if its headers give no length.
fn read(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = 0;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|count| *count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // Searching the whole line finds the next message after a body that was too long.
        match line.split_once("content-length:") {
            Some((_, value)) => length = value.trim().parse().unwrap_or(0),
            None if line.trim().is_empty() => break,
            None => {}
        }
    }
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(body)
}

/// Bypasses tower-lsp, which would first copy the parameters into a tree of JSON values.
pub(super) fn notify(method: &str, params: &impl Serialize) {
    #[derive(Serialize)]
    struct Notification<'a, P> {
        jsonrpc: &'a str,
        method: &'a str,
        params: P,
    }
    write(&Notification { jsonrpc: "2.0", method, params });
}

/// A failure means that the client is gone, which the reader notices too.
fn write(message: &impl Serialize) {
    if let Ok(body) = serde_json::to_string(message) {
        let mut output = io::stdout().lock();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
            .and_then(|()| output.flush())
            .ok();
    }
}

//! Frames JSON-RPC on the standard streams, and feeds it to the service in order.
//!
//! tower-lsp's own transport stops at the first malformed message, keeps reading after `exit`, and
//! refuses `"params": null`, which some clients send.

use std::io::{self, BufRead, Read, Write};
use std::thread;

use futures::future::poll_fn;
use futures::{FutureExt, SinkExt, StreamExt};
use serde::Serialize;
use serde_json::Value;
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
            Ok(Message::Response(response)) => drop(responses.send(response).await),
            Ok(Message::Request(request)) => {
                if request.method() == "exit" || poll_fn(|it| service.poll_ready(it)).await.is_err()
                {
                    break;
                }
                if request.method() == "shutdown" {
                    ending = Ending::Orderly;
                }
                let mut reply = Box::pin(service.call(request).map(|reply| {
                    reply.ok().flatten().iter().for_each(write);
                }));
                // Each handler runs up to its first await before the next begins.
                if (&mut reply).now_or_never().is_none() {
                    tokio::spawn(reply);
                }
            }
        }
    }
    ending
}

fn parse(body: &[u8]) -> Result<Message, Response> {
    let mut value: Value = serde_json::from_slice(body)
        .map_err(|_| Response::from_error(Id::Null, Error::parse_error()))?;
    let id = serde_json::from_value(value["id"].clone()).unwrap_or(Id::Null);
    if let Some(object) = value.as_object_mut() {
        object.retain(|key, value| key != "params" || !value.is_null());
    }
    let message = match value.get("method") {
        Some(_) => serde_json::from_value(value).map(Message::Request),
        None => serde_json::from_value(value).map(Message::Response),
    };
    message.map_err(|_| Response::from_error(id, Error::invalid_request()))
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

/// A failure means that the client is gone, which the reader notices too.
fn write(message: &impl Serialize) {
    if let Ok(body) = serde_json::to_string(message) {
        let mut output = io::stdout().lock();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
            .and_then(|()| output.flush())
            .ok();
    }
}

//! The report in SARIF 2.1.0, which code-scanning services read.

use std::collections::HashMap;
use std::path::Path;
use std::{env, ptr};

use ide::{Columns, Diagnostic, Edit, Origin, Span, Suggestion};
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::{CheckedFile, Run, shortened};
use crate::explain;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

/// The bases of relative URIs. Code-scanning services know the first by this name.
const SOURCE_BASE: &str = "%SRCROOT%";
const LIBRARY_BASE: &str = "LIBRARY";

/// Its version must rise whenever the same diagnostic would get another value.
const FINGERPRINT: &str = "diagnosticHash/v1";

pub(super) fn log(run: &Run) -> Value {
    let reported = run.reported(&run.files);
    let mut samples: Vec<&Diagnostic> = reported.iter().map(|(_, found)| *found).collect();
    samples.sort_by_key(|sample| sample.code.as_str());
    samples.dedup_by_key(|sample| sample.code);
    let identities: HashMap<*const Diagnostic, &String> = run
        .files
        .iter()
        .flat_map(|file| file.report.diagnostics.iter().map(ptr::from_ref).zip(&file.identities))
        .collect();
    let results = reported.iter().map(|&(file, diagnostic)| {
        let mut result = result(file, diagnostic);
        result["ruleIndex"] =
            json!(samples.iter().position(|sample| sample.code == diagnostic.code));
        let identity = identities[&ptr::from_ref(diagnostic)];
        result["partialFingerprints"] = json!({FINGERPRINT: format!("{}:{identity}", file.module)});
        result
    });
    json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": env!("CARGO_PKG_NAME"),
                "version": env!("CARGO_PKG_VERSION"),
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": samples.iter().copied().map(rule).collect::<Value>(),
            }},
            "invocations": [{"executionSuccessful": true}],
            "originalUriBaseIds": bases(),
            "artifacts": run.files.iter().map(target).collect::<Value>(),
            "defaultSourceLanguage": "haskell",
            "columnKind": "unicodeCodePoints",
            "results": results.collect::<Value>(),
            "properties": {"summary": super::json::summary(run)},
        }],
    })
}

/// The library has no URI, as it is inside the executable.
fn bases() -> Value {
    let mut bases = json!({
        SOURCE_BASE: {"description": message("The folder in which the checker was run.")},
        LIBRARY_BASE: {"description": message("The bundled library and the installed packages.")},
    });
    if let Some(uri) =
        env::current_dir().ok().and_then(|folder| Url::from_directory_path(folder).ok())
    {
        bases[SOURCE_BASE]["uri"] = json!(escaped(uri));
    }
    bases
}

/// Lists a file that has no result too, so that a reader can tell `safe` from not checked.
fn target(file: &CheckedFile) -> Value {
    json!({
        "location": artifact(&file.report.document.origin),
        "roles": ["analysisTarget"],
        "properties": {"verdict": file.report.verdict().as_str()},
    })
}

/// The rule for the code of this diagnostic.
fn rule(sample: &Diagnostic) -> Value {
    let mut rule = json!({
        "id": sample.code.as_str(),
        "defaultConfiguration": {"level": sample.severity().as_str()},
    });
    if let Some(explanation) = explain::find(sample.code.as_str()) {
        rule["shortDescription"] = json!({"text": explanation.summary()});
        rule["fullDescription"] = json!({"text": explanation.description()});
        rule["help"] =
            json!({"text": explanation.plain_text(), "markdown": explanation.standalone()});
    }
    rule
}

fn result(file: &CheckedFile, diagnostic: &Diagnostic) -> Value {
    let mut place =
        location(&Span { document: file.report.document.clone(), range: diagnostic.range });
    if let Some(function) = &diagnostic.function {
        let qualified = format!("{}.{function}", file.module);
        place["logicalLocations"] =
            json!([{"name": function, "fullyQualifiedName": qualified, "kind": "function"}]);
    }
    let related = diagnostic.related.iter().map(|related| (&related.span, &*related.message));
    let repeats = diagnostic.repeats.iter().map(|span| (span, "also here"));
    let related = related.chain(repeats).enumerate().map(|(id, (span, text))| {
        let mut place = location(span);
        place["id"] = json!(id);
        place["message"] = message(text);
        place
    });
    json!({
        "ruleId": diagnostic.code.as_str(),
        "level": diagnostic.severity().as_str(),
        "message": message(&diagnostic.full_message()),
        "locations": [place],
        "relatedLocations": related.collect::<Value>(),
        "fixes": diagnostic.suggestions.iter().filter_map(fix).collect::<Value>(),
        "properties": {"kind": diagnostic.kind.as_str()},
    })
}

/// In SARIF, braces mark placeholders and brackets mark links.
fn message(text: &str) -> Value {
    let text = text.replace('{', "{{").replace('}', "}}").replace("](", "] (");
    json!({"text": text})
}

/// A fix must have a change, and only one for each file.
fn fix(suggestion: &Suggestion) -> Option<Value> {
    let mut files = Vec::<(&Origin, Vec<Value>)>::new();
    for Edit { span, text } in &suggestion.edits {
        let replacement = json!({"deletedRegion": region(span), "insertedContent": {"text": text}});
        match files.iter_mut().find(|(origin, _)| **origin == span.document.origin) {
            Some((_, replacements)) => replacements.push(replacement),
            None => files.push((&span.document.origin, vec![replacement])),
        }
    }
    let change = |(origin, replacements)| json!({"artifactLocation": artifact(origin), "replacements": replacements});
    let changes: Vec<Value> = files.into_iter().map(change).collect();
    (!changes.is_empty())
        .then(|| json!({"description": message(&suggestion.message), "artifactChanges": changes}))
}

/// A viewer cannot open a file of the library, so the text there is quoted.
fn location(span: &Span) -> Value {
    let (Span { document, range }, mut region) = (span, region(span));
    if let Origin::Library(_) = document.origin {
        let [start, end] = [range.start(), range.end()].map(|at| usize::from(document.clamp(at)));
        region["snippet"] = json!({"text": document.text[start..end]});
    }
    json!({"physicalLocation": {"artifactLocation": artifact(&document.origin), "region": region}})
}

fn artifact(origin: &Origin) -> Value {
    let (path, base) = match origin {
        Origin::File(path) => (shortened(path), SOURCE_BASE),
        Origin::Library(path) => (&**path, LIBRARY_BASE),
    };
    match Url::from_file_path(path) {
        Ok(absolute) => json!({"uri": escaped(absolute)}),
        Err(()) => json!({"uri": relative_uri(path), "uriBaseId": base}),
    }
}

fn region(Span { document, range }: &Span) -> Value {
    let [start, end] =
        [range.start(), range.end()].map(|offset| document.position(offset, Columns::Characters));
    json!({
        "startLine": start.line + 1,
        "startColumn": start.column + 1,
        "endLine": end.line + 1,
        "endColumn": end.column + 1,
    })
}

fn relative_uri(path: &Path) -> String {
    let parts =
        path.iter().map(|part| percent_encode(part.as_encoded_bytes(), RESERVED).to_string());
    parts.collect::<Vec<_>>().join("/")
}

/// SARIF's URIs are those of RFC 3986, which allows fewer characters in a path than browsers do.
fn escaped(url: Url) -> String {
    const FORBIDDEN: &AsciiSet = &CONTROLS.add(b'[').add(b']').add(b'^').add(b'|').add(b'\\');
    percent_encode(url.as_str().as_bytes(), FORBIDDEN).to_string()
}

//! The report in SARIF 2.1.0, which code-scanning services read.

mod schema;

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::{env, ptr};

use ide::{Diagnostic, Edit, Origin, Span, Suggestion};
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_encode};
use serde::Serialize;
use tower_lsp::lsp_types::Url;

use self::schema::*;
use super::json::{Range, Summary};
use super::{CheckedFile, Run};
use crate::explain;
use crate::paths::shortened;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

/// The bases of relative URIs. Code-scanning services know the first by this name.
const SOURCE_BASE: &str = "%SRCROOT%";
const LIBRARY_BASE: &str = "LIBRARY";

/// Its version must rise whenever the same diagnostic would get another value.
const FINGERPRINT: &str = "diagnosticHash/v1";

pub(super) fn log(run: &Run) -> impl Serialize {
    let reported = run.reported(&run.files);
    // One diagnostic of each code, from which the code's rule is made.
    let mut samples: Vec<&Diagnostic> = reported.iter().map(|(_, found)| *found).collect();
    samples.sort_by_key(|sample| sample.code.as_str());
    samples.dedup_by_key(|sample| sample.code);
    let identities: HashMap<*const Diagnostic, &String> = run
        .files
        .iter()
        .flat_map(|file| file.report.diagnostics.iter().map(ptr::from_ref).zip(&file.identities))
        .collect();
    let results = reported.iter().map(|&(file, diagnostic)| {
        let rule_index = samples.iter().position(|sample| sample.code == diagnostic.code);
        result(file, diagnostic, rule_index, identities[&ptr::from_ref(diagnostic)])
    });
    let driver = Driver {
        name: env!("CARGO_PKG_NAME"),
        version: env!("CARGO_PKG_VERSION"),
        semantic_version: env!("CARGO_PKG_VERSION"),
        rules: samples.iter().copied().map(rule).collect(),
    };
    let run = schema::Run {
        tool: Tool { driver },
        invocations: [Invocation { execution_successful: true }],
        original_uri_base_ids: bases(),
        artifacts: run.files.iter().map(target).collect(),
        default_source_language: "haskell",
        column_kind: "unicodeCodePoints",
        results: results.collect(),
        properties: RunProperties { summary: Summary::of(run) },
    };
    Log { schema: SCHEMA, version: "2.1.0", runs: [run] }
}

/// The library has no URI, as it is inside the executable.
fn bases() -> BTreeMap<&'static str, Base> {
    let base = |description, uri| Base { description: message(description), uri };
    let current = env::current_dir().ok().and_then(|folder| Url::from_directory_path(folder).ok());
    BTreeMap::from([
        (SOURCE_BASE, base("The folder in which the checker was run.", current.map(escaped))),
        (LIBRARY_BASE, base("The bundled library and the installed packages.", None)),
    ])
}

/// Lists a file that has no result too, so that a reader can tell `safe` from not checked.
fn target(file: &CheckedFile) -> Artifact<'_> {
    Artifact {
        location: artifact(&file.report.document.origin),
        roles: ["analysisTarget"],
        properties: ArtifactProperties { verdict: file.report.verdict().as_str() },
    }
}

/// The rule for the code of this diagnostic.
fn rule(sample: &Diagnostic) -> Rule<'_> {
    let page = explain::find(sample.code.as_str());
    Rule {
        id: sample.code.as_str(),
        default_configuration: Configuration { level: sample.severity().as_str() },
        short_description: page.as_ref().map(|page| Text { text: page.summary() }),
        full_description: page.as_ref().map(|page| Text { text: page.description() }),
        help: page.map(|page| Help { text: page.plain_text(), markdown: page.standalone() }),
    }
}

fn result<'a>(
    file: &CheckedFile,
    diagnostic: &'a Diagnostic,
    rule_index: Option<usize>,
    identity: &str,
) -> Finding<'a> {
    let span = Span { document: file.report.document.clone(), range: diagnostic.range };
    let logical_locations = diagnostic.function.as_deref().map(|name| {
        let fully_qualified_name = format!("{}.{name}", file.module);
        [LogicalLocation { name, fully_qualified_name, kind: "function" }]
    });
    let related = diagnostic.related.iter().map(|related| (&related.span, &*related.message));
    let repeats = diagnostic.repeats.iter().map(|span| (span, "also here"));
    let related = related.chain(repeats).enumerate().map(|(id, (span, text))| Location {
        id: Some(id),
        message: Some(message(text)),
        ..location(span)
    });
    Finding {
        rule_id: diagnostic.code.as_str(),
        rule_index,
        level: diagnostic.severity().as_str(),
        message: message(&diagnostic.full_message()),
        locations: [Location { logical_locations, ..location(&span) }],
        related_locations: related.collect(),
        fixes: diagnostic.suggestions.iter().map(fix).collect(),
        partial_fingerprints: [(FINGERPRINT, format!("{}:{identity}", file.module))].into(),
        properties: FindingProperties { kind: diagnostic.kind.as_str() },
    }
}

/// In SARIF, braces mark placeholders and brackets mark links.
fn message(text: &str) -> Text {
    Text { text: text.replace('{', "{{").replace('}', "}}").replace("](", "] (") }
}

/// SARIF allows a fix one change for each file.
fn fix(suggestion: &Suggestion) -> Fix {
    let mut files = Vec::<(&Origin, Vec<Replacement>)>::new();
    for Edit { span, text } in &suggestion.edits {
        let inserted_content = Text { text: text.clone() };
        let replacement = Replacement { deleted_region: region(span), inserted_content };
        match files.iter_mut().find(|(origin, _)| **origin == span.document.origin) {
            Some((_, replacements)) => replacements.push(replacement),
            None => files.push((&span.document.origin, vec![replacement])),
        }
    }
    let change = |(origin, replacements)| ArtifactChange {
        artifact_location: artifact(origin),
        replacements,
    };
    let artifact_changes: Vec<_> = files.into_iter().map(change).collect();
    Fix { description: message(&suggestion.message), artifact_changes }
}

/// A viewer cannot open a file of the library, so the text there is quoted.
fn location(span: &Span) -> Location<'static> {
    let (Span { document, range }, mut region) = (span, region(span));
    if let Origin::Library(_) = document.origin {
        let [start, end] = [range.start(), range.end()].map(|at| usize::from(document.clamp(at)));
        region.snippet = Some(Text { text: document.text[start..end].to_owned() });
    }
    let physical_location =
        PhysicalLocation { artifact_location: artifact(&document.origin), region };
    Location { id: None, message: None, physical_location, logical_locations: None }
}

fn artifact(origin: &Origin) -> ArtifactLocation {
    let (path, base) = match origin {
        Origin::File(path) => (shortened(path), SOURCE_BASE),
        Origin::Library(path) => (&**path, LIBRARY_BASE),
    };
    match Url::from_file_path(path) {
        Ok(absolute) => ArtifactLocation { uri: escaped(absolute), uri_base_id: None },
        Err(()) => ArtifactLocation { uri: relative_uri(path), uri_base_id: Some(base) },
    }
}

fn region(span: &Span) -> Region {
    let Range { start, end } = Range::of(&span.document, span.range);
    Region {
        start_line: start.line,
        start_column: start.column,
        end_line: end.line,
        end_column: end.column,
        snippet: None,
    }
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

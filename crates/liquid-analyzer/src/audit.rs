//! The `audit` command.

mod entry;
mod human;
mod json;

use std::collections::HashMap;
use std::io::Write;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::Context;
use ide::audit::{Finding, Kind, Library};
use ide::{Origin, Workspace};

use self::entry::Entry;
use crate::arguments::{AuditArguments, AuditFormat};
use crate::check::targets::{self, Target};
use crate::disk::Disk;
use crate::output::ignore_closed_pipe;
use crate::paths::shortened;
use crate::project::Overrides;
use crate::source_text;

pub(crate) fn run(arguments: &AuditArguments) -> anyhow::Result<ExitCode> {
    let overrides = Overrides::of(&arguments.project)?;
    let installed = crate::installed::start(&arguments.compiler, Some(&arguments.solver))?;
    let disk = Arc::new(Disk::new(overrides, installed));
    let targets = targets::find(&targets::roots(&arguments.paths, &disk)?, &disk)?;
    let mut workspace = Workspace::new(disk);
    for target in &targets {
        let text = source_text::read(&target.absolute)
            .with_context(|| format!("cannot read {}", target.shown.display()))?;
        workspace.set_text(&target.absolute, &text);
    }
    let entries = audit(
        &workspace,
        &targets,
        if arguments.library { Library::Listed } else { Library::LeftOut },
    )?;
    let mut out = anstream::stdout().lock();
    let written = match arguments.format {
        AuditFormat::Human => human::write(&entries, targets.len(), &mut out),
        AuditFormat::Json => {
            writeln!(out, "{:#}", serde_json::to_value(json::Report::of(&entries))?)
        }
    };
    ignore_closed_pipe(written).context("cannot write the report")?;
    let is_refuted = entries.iter().any(|entry| matches!(entry.finding, Finding::Refuted(_)));
    Ok(ExitCode::from(u8::from(is_refuted)))
}

/// An entry that several modules rest on is listed once, with all of its users.
fn audit(
    workspace: &Workspace,
    targets: &[Target],
    library: Library,
) -> anyhow::Result<Vec<Entry>> {
    let analysis = workspace.analysis();
    let mut auditor = analysis.auditor(library);
    let (mut entries, mut positions) = (Vec::<Entry>::new(), HashMap::new());
    for target in targets {
        if analysis.is_ill_formed(&target.absolute)? {
            let (style, path) =
                (annotate_snippets::renderer::DEFAULT_WARNING_STYLE, target.shown.display());
            anstream::eprintln!(
                "{style}warning{style:#}: {path} has errors or cannot be read in full, so its audit may be incomplete; `check` says why"
            );
        }
        for (trusted, finding) in auditor.audit(&target.absolute)? {
            let origin = &trusted.span.document.origin;
            // A package is in no file, and is listed with the first module that uses it.
            let place =
                (trusted.kind != Kind::Package).then(|| (origin.clone(), trusted.span.range));
            let key = (place, trusted.kind, trusted.name.clone());
            let position = *positions.entry(key).or_insert(entries.len());
            match entries.get_mut(position) {
                Some(listed) => listed.trusted.used_by.extend(trusted.used_by),
                None => entries.push(Entry { path: shown(origin, targets), trusted, finding }),
            }
        }
    }
    entries.sort_by(|left, right| left.order().cmp(&right.order()));
    Ok(entries)
}

fn shown(origin: &Origin, targets: &[Target]) -> String {
    match origin {
        Origin::File(path) => {
            let target = targets.iter().find(|target| target.absolute == *path);
            target.map_or(shortened(path), |target| &target.shown).display().to_string()
        }
        Origin::Library(path) => format!("<library>/{}", path.display()),
    }
}

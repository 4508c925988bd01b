//! The `inspect` command.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Context, anyhow, ensure};
use ide::Workspace;

use crate::arguments::{InspectArguments, Stage};
use crate::disk::Disk;
use crate::output::ignore_closed_pipe;
use crate::paths::{absolute, is_haskell};
use crate::{project, source_text};

pub(crate) fn run(arguments: &InspectArguments) -> anyhow::Result<()> {
    let InspectArguments { stage, file, function, project: flags, compiler } = arguments;
    let overrides = project::Overrides::of(flags)?;
    ensure!(is_haskell(file), "{} is not a .hs or .lhs file", file.display());
    let text =
        source_text::read(file).with_context(|| format!("cannot read {}", file.display()))?;
    let disk = Disk::new(overrides, crate::installed::start(compiler, None)?);
    let (mut workspace, path) = (Workspace::new(Arc::new(disk)), absolute(file));
    workspace.set_text(&path, &text);
    let stage = match stage {
        Stage::Syntax => ide::Stage::Syntax,
        Stage::Core => ide::Stage::Core,
        Stage::Types => ide::Stage::Types,
        Stage::Constraints => ide::Stage::Constraints,
    };
    let printed =
        workspace.analysis().print(&path, stage, function.as_deref())?.ok_or_else(|| {
            anyhow!(
                "{} has no function `{}`",
                file.display(),
                function.as_deref().unwrap_or_default()
            )
        })?;
    ignore_closed_pipe(std::io::stdout().write_all(printed.as_bytes())).context("cannot write")
}

//! Packages the VS Code extension, and tests the editors.

#[derive(clap::Args)]
pub(crate) struct VsixOptions {}

#[derive(clap::Args)]
pub(crate) struct TestOptions {}

pub(crate) fn vsix(_: &VsixOptions) -> anyhow::Result<()> {
    anyhow::bail!("not written yet")
}

pub(crate) fn test(_: &TestOptions) -> anyhow::Result<()> {
    anyhow::bail!("not written yet")
}

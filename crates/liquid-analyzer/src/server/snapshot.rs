//! All that a check or a request sees.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ide::{Analysis, Checker, Document, Edit, Interruption, Loader, Origin, Span, TextSize};
use tower_lsp::lsp_types::{
    Location, TextDocumentIdentifier, TextDocumentPositionParams, TextEdit, Url, WorkspaceEdit,
};

use super::abilities::Abilities;
use super::baselines::Baselines;
use super::buffer::Buffer;
use super::convert;
use super::editor::Editor;
use super::library_files::LibraryFiles;
use super::overlay::Overlay;
use super::reports::Reports;
use super::settings::Settings;
use crate::disk::{self, Disk};
use crate::paths::is_haskell;

/// It holds a snapshot of the database, so the next edit waits until it is dropped.
#[derive(Clone)]
pub(super) struct Snapshot {
    pub(super) abilities: Abilities,
    pub(super) settings: Settings,
    pub(super) editor: Editor,
    pub(super) analysis: Analysis,
    pub(super) checker: Arc<Checker>,
    pub(super) disk: Arc<Disk>,
    pub(super) overlay: Arc<Overlay>,
    pub(super) baselines: Baselines,
    pub(super) library_files: Arc<LibraryFiles>,
    pub(super) reports: Arc<Reports>,
    pub(super) roots: Vec<PathBuf>,
    pub(super) buffers: BTreeMap<PathBuf, Buffer>,
}

impl Snapshot {
    pub(super) fn spawn(self, work: impl FnOnce(&Snapshot) + Send + 'static) {
        if let Err(error) = ide::spawn_detached(move || work(&self)) {
            crate::report(&anyhow::Error::new(error).context("cannot start a thread"));
        }
    }

    /// The buffer, if it is open.
    pub(super) fn buffer(&self, document: &TextDocumentIdentifier) -> Option<(&Path, &Buffer)> {
        let (path, buffer) = self.buffers.get_key_value(&convert::path(&document.uri)?)?;
        Some((path, buffer))
    }

    /// The open document and the offset in it.
    pub(super) fn place(
        &self,
        at: &TextDocumentPositionParams,
    ) -> Option<(&Path, &Document, TextSize)> {
        let (path, Buffer { document, .. }) = self.buffer(&at.text_document)?;
        Some((path, document, convert::offset(document, at.position)))
    }

    /// Whether the buffer is left unchecked, being bundled, excluded or not meant for Liquid Haskell.
    pub(super) fn is_quiet(&self, path: &Path) -> bool {
        let is_marked = |buffer: &Buffer| {
            let marks = ["{-@", "[lq|", "LiquidHaskell", "Language.Haskell.Liquid"];
            marks.iter().any(|mark| buffer.document.text.contains(mark))
        };
        self.library_files.contains(path)
            || self.disk.is_excluded(path)
            || !(self.settings.check_all_files
                || self.buffers.get(path).is_some_and(is_marked)
                || self.disk.uses_liquid_haskell(path))
    }

    /// The Haskell files that are open, in a workspace folder, or in the project of an open file.
    /// With neither a folder nor a project, those under the open file's folder stand in. Links may
    /// put a file in the list twice.
    pub(super) fn files(&self) -> Result<Vec<PathBuf>, Interruption> {
        let open = || self.buffers.keys().filter(|path| !self.library_files.contains(path));
        let mut folders: BTreeSet<PathBuf> = self.roots.iter().cloned().collect();
        for parent in open().filter_map(|path| path.parent()) {
            let is_covered = self.roots.iter().any(|root| parent.starts_with(root));
            let project =
                self.disk.projects().contents(parent).map(|contents| contents.source_folders);
            folders.extend(
                project.into_iter().flatten().chain((!is_covered).then(|| parent.to_owned())),
            );
        }
        let is_outermost =
            |folder: &&PathBuf| !folder.ancestors().skip(1).any(|up| folders.contains(up));
        let mut files: BTreeSet<PathBuf> = open().cloned().collect();
        for entry in folders.iter().filter(is_outermost).flat_map(|folder| disk::walk(folder)) {
            self.analysis.poll()?;
            files.extend(entry.ok().filter(|path| is_haskell(path)));
        }
        Ok(files.into_iter().collect())
    }

    /// Where the name at `offset` is defined, under each other path that links give to that file.
    /// To the analysis those are other modules, which may have importers of their own.
    pub(super) fn linked_definitions(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<Vec<(PathBuf, TextSize)>, Interruption> {
        let Some(Span { document, range }) = self.analysis.definition(path, offset)? else {
            return Ok(Vec::new());
        };
        let Origin::File(home) = &document.origin else { return Ok(Vec::new()) };
        let has_same_text = |alias: &PathBuf| match self.buffers.get(alias) {
            Some(buffer) => buffer.document.text == document.text,
            None => self.overlay.read(alias).as_deref() == Some(&*document.text),
        };
        let aliases = self.overlay.aliases(home).into_iter().filter(has_same_text);
        Ok(aliases.map(|alias| (alias, range.start())).collect())
    }

    /// Drops the results that repeat an earlier one under another path of the same file.
    pub(super) fn drop_repeats<T>(&self, found: &mut Vec<T>, span_of: impl Fn(&T) -> &Span) {
        let mut seen = HashSet::new();
        found.retain(|one| {
            let Span { document, range } = span_of(one);
            let origin = match &document.origin {
                Origin::File(path) => Origin::File(self.overlay.real_path(path)),
                bundled => bundled.clone(),
            };
            seen.insert((origin, *range))
        });
    }

    /// The buffer whose text is seen at `path`, which may have been opened through a link.
    fn buffer_at(&self, path: &Path) -> Option<&Buffer> {
        self.buffers.get(path).or_else(|| self.buffers.get(&self.overlay.buffer_at(path)?))
    }

    pub(super) fn location(&self, Span { document, range }: &Span) -> Option<Location> {
        let path = match &document.origin {
            Origin::File(path) => path.clone(),
            Origin::Library(path) => self.library_files.write(path, &document.text).ok()?,
        };
        let uri = match self.buffer_at(&path) {
            Some(buffer) => buffer.uri.clone(),
            None => Url::from_file_path(path).ok()?,
        };
        Some(Location::new(uri, convert::range(document, *range)))
    }

    /// `None` if any of the edits is in a file that cannot be changed.
    pub(super) fn workspace_edit(&self, edits: &[Edit]) -> Option<WorkspaceEdit> {
        let mut changes = HashMap::<Url, Vec<TextEdit>>::new();
        for Edit { span, text } in edits {
            let Origin::File(path) = &span.document.origin else { return None };
            let Location { uri, range } = self.location(span)?;
            let written = self.buffer_at(path).map_or(&*span.document.text, Buffer::written);
            let text = text.replace("\r\n", "\n").replace('\n', line_end(written));
            changes.entry(uri).or_default().push(TextEdit::new(range, text));
        }
        Some(WorkspaceEdit::new(changes))
    }
}

fn line_end(text: &str) -> &'static str {
    ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n")
}

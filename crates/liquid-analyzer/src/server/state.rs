//! The open buffers and the workspace, and the loop that owns them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender};

use ide::{Checker, Loader, TextSize, Workspace};
use tower_lsp::lsp_types::{
    TextDocumentContentChangeEvent, TextDocumentItem, Url, VersionedTextDocumentIdentifier,
};

use super::abilities::Abilities;
use super::baselines::Baselines;
use super::buffer::Buffer;
use super::editor::Editor;
use super::installed::InstalledPackages;
use super::library_files::LibraryFiles;
use super::overlay::Overlay;
use super::reports::Reports;
use super::settings::Settings;
use super::snapshot::Snapshot;
use super::watchers::{self, Inputs, Watchers};
use super::{checking, convert, diagnostics, status};
use crate::arguments::{CompilerArguments, SolverArguments};
use crate::disk::Disk;
use crate::project::{Overrides, Projects};
use crate::solver;

pub(super) type Task = Box<dyn FnOnce(&mut State) + Send>;

pub(super) struct State {
    pub(super) abilities: Abilities,
    settings: Settings,
    arguments: SolverArguments,
    editor: Editor,
    tasks: Sender<Task>,
    disk: Arc<Disk>,
    overlay: Arc<Overlay>,
    watchers: Watchers,
    /// How many paths were known when the watchers were last chosen. `None` forces a new choice.
    watched_count: Option<usize>,
    baselines: Baselines,
    packages: InstalledPackages,
    workspace: Workspace,
    checker: Arc<Checker>,
    library_files: Arc<LibraryFiles>,
    reports: Arc<Reports>,
    roots: Vec<PathBuf>,
    buffers: BTreeMap<PathBuf, Buffer>,
    last_edit: Option<(PathBuf, TextSize)>,
    needs_check: bool,
    needs_reload: bool,
}

impl State {
    pub(super) fn new(
        editor: Editor,
        tasks: Sender<Task>,
        arguments: SolverArguments,
        compiler: &CompilerArguments,
    ) -> State {
        let packages = InstalledPackages::new(editor.clone(), compiler, &arguments);
        let disk = Arc::new(Disk::new(Overrides::default(), packages.installed.clone()));
        let overlay = Arc::new(Overlay::new(disk.clone()));
        State {
            abilities: Abilities::default(),
            settings: Settings::default(),
            editor,
            tasks,
            workspace: Workspace::new(overlay.clone()),
            disk,
            overlay,
            watchers: Watchers::default(),
            watched_count: None,
            baselines: Baselines::default(),
            packages,
            checker: start_checker(&arguments),
            library_files: Arc::new(LibraryFiles::new(solver::cache_folder(&arguments))),
            arguments,
            reports: Arc::default(),
            roots: Vec::new(),
            buffers: BTreeMap::new(),
            last_edit: None,
            needs_check: false,
            needs_reload: false,
        }
    }

    /// A check starts only when the queue is empty, so a burst of edits costs one.
    pub(super) fn run(mut self, tasks: &Receiver<Task>) {
        while let Ok(first) = tasks.recv() {
            for task in [first].into_iter().chain(tasks.try_iter()) {
                task(&mut self);
            }
            self.catch_up_with_disk();
            if std::mem::take(&mut self.needs_check) {
                self.read_new_baselines();
                let (last_edit, tasks) = (self.last_edit.clone(), self.tasks.clone());
                self.snapshot().spawn(move |snapshot| {
                    checking::run(snapshot, last_edit);
                    // Only a check shows which files are imported.
                    tasks.send(Box::new(State::watch_inputs)).ok();
                });
            }
        }
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Snapshot {
            abilities: self.abilities,
            settings: self.settings.clone(),
            editor: self.editor.clone(),
            analysis: self.workspace.analysis(),
            checker: self.checker.clone(),
            disk: self.disk.clone(),
            overlay: self.overlay.clone(),
            baselines: self.baselines.clone(),
            library_files: self.library_files.clone(),
            reports: self.reports.clone(),
            roots: self.roots.clone(),
            buffers: self.buffers.clone(),
        }
    }

    /// Sends the messages that the protocol forbids before `initialized`.
    pub(super) fn greet(&self) {
        if self.abilities.watches_files {
            self.editor.watch(watchers::standard(), || ());
        }
        let Some(reason) = self.checker.solver_error() else { return };
        let message = format!("liquid-analyzer cannot verify anything: {reason}");
        match self.abilities.check_status {
            true => status::solver_missing(&self.editor, &message),
            false => self.editor.show_error(message),
        }
    }

    pub(super) fn configure(&mut self, settings: Settings) {
        let old = std::mem::replace(&mut self.settings, settings);
        if old == self.settings {
            return;
        }
        self.apply_overrides();
        if old.timeout != self.settings.timeout {
            let flag = self.arguments.timeout;
            self.arguments.timeout = self.settings.timeout.or(flag);
            self.checker = start_checker(&self.arguments);
            self.arguments.timeout = flag;
        }
    }

    pub(super) fn change_roots(&mut self, added: &[Url], removed: &[Url]) {
        let gone: Vec<_> = removed.iter().chain(added).filter_map(convert::path).collect();
        self.roots.retain(|root| !gone.contains(root));
        self.roots.extend(added.iter().filter_map(convert::path));
        self.apply_overrides();
    }

    pub(super) fn open(&mut self, item: TextDocumentItem) {
        let Some(path) = convert::path(&item.uri) else { return };
        let buffer = Buffer::new(&path, item);
        self.watched_count = None;
        self.store(path, buffer, TextSize::default());
    }

    pub(super) fn change(
        &mut self,
        identifier: &VersionedTextDocumentIdentifier,
        changes: Vec<TextDocumentContentChangeEvent>,
    ) {
        let Some(path) = convert::path(&identifier.uri) else { return };
        let Some(mut buffer) = self.buffers.remove(&path) else { return };
        let mut edited_at = TextSize::default();
        for change in changes {
            edited_at = buffer.apply(change);
        }
        buffer.version = identifier.version;
        self.store(path, buffer, edited_at);
    }

    pub(super) fn close(&mut self, uri: &Url) {
        let Some(path) = convert::path(uri) else { return };
        self.buffers.remove(&path);
        self.changing();
        self.overlay.remove(&path);
        let aliases = self.overlay.aliases(&path);
        if let Some((alias, buffer)) = aliases.iter().find_map(|at| self.buffers.get_key_value(at))
        {
            self.overlay.set(alias, buffer.document.text.clone());
        }
        self.workspace.reload(&path);
        self.reload_aliases(&path);
        diagnostics::clear(&self.editor, uri.clone());
        self.refresh_decorations();
    }

    /// Marks the files as stale. They are read once, before the next check or request.
    pub(super) fn doubt_disk(&mut self) {
        self.needs_reload = true;
    }

    pub(super) fn catch_up_with_disk(&mut self) {
        if std::mem::take(&mut self.needs_reload) {
            let had_changed = std::mem::take(&mut self.needs_check);
            self.reload_from_disk();
            if self.needs_check {
                self.watched_count = None;
                self.refresh_decorations();
            }
            self.needs_check |= had_changed;
        }
    }

    /// Reads all files, not only those the client names, since it may name just a moved folder.
    /// Saving a buffer changes nothing, and so interrupts nothing.
    fn reload_from_disk(&mut self) {
        let treatments = |State { buffers, disk, .. }: &State| -> Vec<_> {
            let treatment = |path: &PathBuf| {
                (disk.uses_liquid_haskell(path), disk.is_excluded(path), disk.baseline_of(path))
            };
            buffers.keys().map(treatment).collect()
        };
        let old_treatments = treatments(self);
        if self.baselines.refresh(&self.editor) {
            self.changing();
        }
        if self.disk.installed.refresh() {
            self.changing().reload_packages();
        }
        self.disk.forget_projects();
        let (analysis, mut stale) = (self.workspace.analysis(), self.workspace.paths());
        let is_reconfigured = old_treatments != treatments(self)
            || stale.iter().any(|path| !analysis.has_settings_of(path, &*self.disk));
        stale.retain(|path| {
            !self.buffers.contains_key(path) && !analysis.has_text_of(path, &*self.overlay)
        });
        drop(analysis);
        if is_reconfigured || !stale.is_empty() {
            let workspace = self.changing();
            stale.iter().for_each(|path| workspace.reload(path));
            workspace.reload_settings();
        }
    }

    fn read_new_baselines(&mut self) {
        for path in self.buffers.keys().filter_map(|file| self.disk.baseline_of(file)) {
            if self.baselines.add(&path, &self.editor) && self.abilities.watches_files {
                self.editor.watch(vec![watchers::named_like(&path)], || ());
            }
        }
    }

    fn watch_inputs(&mut self) {
        let count = self.overlay.known_count();
        if !self.abilities.watches_files || self.watched_count.replace(count) == Some(count) {
            return;
        }
        let mut files = self.workspace.paths();
        files.retain(|file| !self.library_files.contains(file) && file.is_file());
        let open = || self.buffers.keys();
        let import_folders =
            open().flat_map(|file| self.disk.settings(file).import_directories).collect();
        let baselines = open().filter_map(|file| self.disk.baseline_of(file)).collect();
        let inputs = Inputs { files, import_folders, baselines };
        let new = self.watchers.add(&inputs, &self.roots, self.abilities.relative_patterns);
        if !new.is_empty() {
            let tasks = self.tasks.clone();
            // A file may have changed between being read and being watched.
            self.editor.watch(new, move || _ = tasks.send(Box::new(State::doubt_disk)));
        }
    }

    /// The client requests them again after an edit, but must be told to after any other change.
    fn refresh_decorations(&self) {
        if !self.buffers.is_empty() {
            self.editor.refresh(self.abilities);
        }
    }

    fn apply_overrides(&mut self) {
        self.changing();
        let in_roots = |folder: &PathBuf| match folder.is_absolute() || self.roots.is_empty() {
            true => vec![folder.clone()],
            false => self.roots.iter().map(|root| root.join(folder)).collect(),
        };
        let overrides = Overrides {
            import_folders: self.settings.import_folders.iter().flat_map(in_roots).collect(),
            has_timeout: self.settings.timeout.or(self.arguments.timeout).is_some(),
            ..Overrides::default()
        };
        if self.packages.configure(&self.settings, &self.roots, self.abilities.shows_progress) {
            self.workspace.reload_packages();
        }
        *self.disk.projects() = Projects::new(overrides, self.disk.installed.clone());
        self.workspace.reload_settings();
        self.watched_count = None;
        self.refresh_decorations();
    }

    fn store(&mut self, path: PathBuf, buffer: Buffer, edited_at: TextSize) {
        self.changing().set_text(&path, &buffer.document.text);
        self.overlay.set(&path, buffer.document.text.clone());
        self.reload_aliases(&path);
        self.last_edit = Some((path.clone(), edited_at));
        self.buffers.insert(path, buffer);
    }

    /// Reloads the other paths of the same file. One that is open keeps the text of its buffer.
    fn reload_aliases(&mut self, path: &Path) {
        for alias in self.overlay.aliases(path) {
            if !self.buffers.contains_key(&alias) {
                self.workspace.reload(&alias);
            }
        }
    }

    /// Ends the running check, so that nothing it found is published after the change.
    fn changing(&mut self) -> &mut Workspace {
        self.needs_check = true;
        self.workspace.cancel_analyses();
        self.reports = Arc::default();
        &mut self.workspace
    }
}

fn start_checker(arguments: &SolverArguments) -> Arc<Checker> {
    Arc::new(solver::start(arguments).unwrap_or_else(|error| {
        Checker::without_solver(format!("{error:#}"), verify::Options::default().jobs)
    }))
}

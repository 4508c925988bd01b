//! A library, executable or test suite of a package, whichever format describes it.

use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Component {
    pub(super) is_library: bool,
    pub(super) source_folders: Vec<PathBuf>,
    pub(super) modules: Vec<String>,
    pub(super) main_file: Option<PathBuf>,
    pub(super) language: Option<String>,
    pub(super) extensions: Vec<String>,
    pub(super) options: Vec<String>,
}

impl Component {
    /// Keeps what bears on checking from a list of GHC's flags.
    pub(super) fn add_compiler_flags(&mut self, flags: &str) {
        let mut flags = split_options(flags).into_iter();
        while let Some(flag) = flags.next() {
            let plugin_option = match flag.strip_prefix("-fplugin-opt") {
                Some("") => flags.next(),
                attached => attached.map(|option| option.trim_start_matches('=').to_owned()),
            };
            if let Some((plugin, option)) = plugin_option.as_ref().and_then(|it| it.split_once(':'))
            {
                if plugin.starts_with("LiquidHaskell") {
                    self.options.push(option.to_owned());
                }
            } else if let Some(extension) = flag.strip_prefix("-X") {
                self.extensions.push(extension.to_owned());
            }
        }
    }

    /// Makes the source folders absolute.
    pub(super) fn place_in(&mut self, root: &Path) {
        if self.source_folders.is_empty() {
            self.source_folders.push(PathBuf::new());
        }
        for folder in &mut self.source_folders {
            *folder = super::absolute(&root.join(&folder));
        }
    }

    fn lists(&self, relative: &Path) -> bool {
        let module = relative.with_extension("");
        self.main_file.as_deref() == Some(relative)
            || self.modules.iter().any(|name| module.iter().eq(name.split('.')))
    }
}

/// The first component that lists the file, or else the one whose source folder is nearest.
pub(super) fn owner<'a>(components: &'a [Component], file: &Path) -> Option<&'a Component> {
    let candidates = components.iter().flat_map(|component| {
        let relative = component.source_folders.iter().filter_map(|it| file.strip_prefix(it).ok());
        relative.map(move |path| (component, (!component.lists(path), path.iter().count())))
    });
    candidates.min_by_key(|(_, distance)| *distance).map(|(component, _)| component)
}

pub(super) fn split_options(text: &str) -> Vec<String> {
    shlex::split(text).unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect())
}

/// Packages often put the plugin behind a flag that is off by default. Checking turns it on.
pub(super) fn enables_plugin(compiler_flags: &str) -> bool {
    compiler_flags.contains("-fplugin=LiquidHaskell")
}

//! Stand-ins for the modules that cabal writes: `Paths_name` and `PackageInfo_name`.

use std::path::Path;

use ide::PackageModule;

use super::component::Package;

/// A folder of each package that is not on disk.
const FOLDER: &str = "<generated>";

const FOLDER_GETTERS: [&str; 6] =
    ["getBinDir", "getLibDir", "getDynLibDir", "getDataDir", "getLibexecDir", "getSysconfDir"];
const PACKAGE_FIELDS: [&str; 4] = ["name", "synopsis", "copyright", "homepage"];

pub(super) fn modules(package: &Package) -> [PackageModule; 2] {
    ["Paths_", "PackageInfo_"].map(|prefix| PackageModule {
        package: package.name.clone(),
        name: format!("{prefix}{}", package.name.replace('-', "_")),
        directories: vec![package.root.join(FOLDER)],
        origins: Vec::new(),
    })
}

pub(crate) fn is_generated(path: &Path) -> bool {
    path.parent().is_some_and(|folder| folder.ends_with(FOLDER))
}

/// The text of the module at this path, which gives each name its type and nothing more.
pub(crate) fn text(path: &Path) -> Option<String> {
    let module = path.file_name()?.to_str()?.strip_suffix(".hs").filter(|_| is_generated(path))?;
    let mut values = vec![("version", "Version")];
    if module.ends_with("_LHAssumptions") {
        return None;
    } else if module.starts_with("Paths_") {
        values.push(("getDataFileName", "FilePath -> IO FilePath"));
        values.extend(FOLDER_GETTERS.map(|name| (name, "IO FilePath")));
    } else {
        module.strip_prefix("PackageInfo_")?;
        values.extend(PACKAGE_FIELDS.map(|name| (name, "String")));
    }
    let declaration = |(name, ty)| format!("foreign import prim \"io\" {name} :: {ty}\n");
    let declarations: String = values.into_iter().map(declaration).collect();
    Some(format!("module {module} where\n\nimport Data.Version (Version)\n\n{declarations}"))
}

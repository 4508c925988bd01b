//! A module's header: its name, its exports and its imports.

use std::sync::Arc;

use syntax::ast::{self, AstNode};
use syntax::{Extension, hsc};

use super::names::{Namespace, Path};
use super::parse::{expanded, extensions};
use crate::source_map::{SourceMap, name_range};
use crate::{Db, Item, Location, Name, SourceFile};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub(crate) name: Name,
    /// The implicit import of `Prelude` is the last.
    pub(crate) imports: Vec<Import>,
    pub(crate) exports: Option<Vec<Entry>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Import {
    pub(crate) location: Location,
    pub(crate) module: Name,
    /// As in `import "containers" Data.Map`.
    pub(crate) package: Option<Name>,
    pub(crate) qualifier: Name,
    pub(crate) is_qualified: bool,
    pub(crate) is_implicit: bool,
    /// `{-# SOURCE #-}`: GHC lets such an import close a cycle.
    pub(crate) is_source: bool,
    pub(crate) is_hiding: bool,
    pub(crate) entries: Option<Vec<Entry>>,
}

impl Import {
    fn implicit(importer: Item, module: &str) -> Import {
        Import {
            location: importer.name(),
            module: module.into(),
            package: None,
            qualifier: module.into(),
            is_qualified: false,
            is_implicit: true,
            is_source: false,
            is_hiding: false,
            entries: None,
        }
    }
}

/// An element of an import or export list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    Entity(EntityEntry),
    Module(Location, Name),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct EntityEntry {
    pub(crate) location: Location,
    pub(crate) namespace: Namespace,
    pub(crate) path: Path,
    pub(crate) has_wildcard: bool,
    pub(crate) children: Vec<(Location, Name)>,
}

#[salsa::tracked]
pub(crate) fn header(db: &dyn Db, file: SourceFile) -> Arc<Header> {
    read_header(db, file).0.clone()
}

/// `Main` if there is no header.
#[salsa::tracked]
pub fn module_name(db: &dyn Db, file: SourceFile) -> Name {
    header(db, file).name.clone()
}

/// The header, and the first parts of the source map of [`Item::Module`].
#[salsa::tracked(no_eq)]
pub(crate) fn read_header(db: &dyn Db, file: SourceFile) -> (Arc<Header>, SourceMap) {
    let item = Item::Module(file);
    let mut reader = Reader { item, source: SourceMap::default() };
    let tree = expanded(db, file).0.tree();
    let name = tree.header().and_then(|header| header.name());
    let exports = tree.header().and_then(|header| header.exports());
    let exports = exports.map(|list| reader.entries(&list));
    let mut imports: Vec<_> = tree.imports().filter_map(|import| reader.import(&import)).collect();
    if hsc::is_hsc(file.path(db)) {
        let support = Import::implicit(item, hsc::SUPPORT_MODULE);
        imports.push(Import { is_qualified: true, ..support });
    }
    let needed = SYNTAX_MODULES.iter().filter(|(cause, _)| extensions(db, file).contains(*cause));
    let for_instances =
        |module| Import { entries: Some(Vec::new()), ..Import::implicit(item, module) };
    imports.extend(needed.map(|(_, module)| for_instances(module)));
    if extensions(db, file).contains(Extension::ImplicitPrelude)
        && imports.iter().all(|import| import.module != "Prelude")
    {
        imports.push(Import::implicit(item, "Prelude"));
    }
    let name = name.map_or_else(|| "Main".into(), |name| name.text());
    (Arc::new(Header { name, imports, exports }), reader.source)
}

/// The modules with the instances that the syntax of an extension needs.
const SYNTAX_MODULES: &[(Extension, &str)] = &[
    (Extension::Arrows, "Control.Arrow"),
    (Extension::ImplicitParams, "GHC.Internal.Syntax"),
    (Extension::OverloadedLists, "GHC.IsList"),
    (Extension::QuasiQuotes, "GHC.Internal.Syntax"),
    (Extension::RecursiveDo, "GHC.Internal.Syntax"),
    (Extension::TemplateHaskellQuotes, "GHC.Internal.Syntax"),
];

struct Reader {
    item: Item,
    source: SourceMap,
}

impl Reader {
    fn import(&mut self, import: &ast::Import) -> Option<Import> {
        let module = import.module()?;
        let alias = import.alias().and_then(|alias| alias.name());
        let is_source = import.syntax().children_with_tokens().any(|child| {
            child.as_token().is_some_and(|token| {
                token.kind() == syntax::SyntaxKind::Pragma && token.text().contains("SOURCE")
            })
        });
        let mut tokens =
            import.syntax().children_with_tokens().filter_map(|element| element.into_token());
        let package = tokens.find(|token| token.kind() == syntax::SyntaxKind::String);
        Some(Import {
            location: self.source.part(self.item, module.syntax().text_range()),
            module: module.text(),
            package: package.map(|token| token.text().trim_matches('"').into()),
            qualifier: alias.as_ref().unwrap_or(&module).text(),
            is_qualified: import.is_qualified(),
            is_implicit: false,
            is_source,
            is_hiding: import.is_hiding(),
            entries: import.entities().map(|list| self.entries(&list)),
        })
    }

    fn entries(&mut self, list: &ast::EntityList) -> Vec<Entry> {
        list.entries().filter_map(|entry| self.entry(&entry)).collect()
    }

    fn entry(&mut self, entry: &ast::EntityEntry) -> Option<Entry> {
        let entity = match entry {
            ast::EntityEntry::Entity(entity) => entity,
            ast::EntityEntry::ModuleExport(export) => {
                let name = export.name()?;
                let location = self.source.part(self.item, name.syntax().text_range());
                return Some(Entry::Module(location, name.text()));
            }
        };
        // base exports equality since 4.17. Here it is built in.
        let name = entity
            .name()
            .filter(|name| !(entity.is_type() && matches!(&*name.text(), "~" | "~~")))?;
        let members = entity.members();
        let is_type = entity.is_type()
            || members.is_some()
            || (name.is_constructor() && !entity.is_pattern() && !entity.is_data());
        let children = members.iter().flat_map(ast::MemberList::names);
        Some(Entry::Entity(EntityEntry {
            location: self.source.part(self.item, name_range(&name)),
            namespace: if is_type { Namespace::Type } else { Namespace::Term },
            path: Path::of(&name),
            has_wildcard: members.as_ref().is_some_and(ast::MemberList::has_wildcard),
            children: children
                .map(|child| (self.source.part(self.item, name_range(&child)), child.text()))
                .collect(),
        }))
    }
}

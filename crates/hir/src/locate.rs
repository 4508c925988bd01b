//! From span-free locations back to ranges of text.

use crate::lower::body::lower_body;
use crate::lower::classes::{lower_class, lower_instance};
use crate::lower::data::lower_type;
use crate::lower::families::lower_equations;
use crate::lower::signature::lower_signature;
use crate::module::collect::collect;
use crate::module::fragment::{file_range, site};
use crate::source_map::SourceMap;
use crate::specification::lower::lower_annotation;
use crate::{Db, FileRange, Item, Location, Node};

pub(crate) fn source_map(db: &dyn Db, item: Item) -> &SourceMap {
    match item {
        Item::Module(file) => &collect(db, file).source,
        Item::Signature(value) => &lower_signature(db, value).source,
        Item::Body(value) => &lower_body(db, value).source,
        Item::Type(id) => &lower_type(db, id).source,
        Item::Class(id) => &lower_class(db, id).source,
        Item::Instance(id) => &lower_instance(db, id).source,
        Item::Equations(file) => &lower_equations(db, file).source,
        Item::Annotation(id) => &lower_annotation(db, id).source,
    }
}

impl Location {
    /// A query that calls this reruns on every edit of the file. An item that is gone, or built
    /// in, gives the empty range at the start of its file.
    pub fn range(self, db: &dyn Db) -> FileRange {
        // A value may lack its signature or its body, so fall back on the other.
        let site = site(db, self.item).or_else(|| match self.item {
            Item::Signature(value) => site(db, Item::Body(value)),
            Item::Body(value) => site(db, Item::Signature(value)),
            _ => None,
        });
        let range = site.map(|site| match self.node {
            Node::Whole => site.whole,
            Node::Name => site.name,
            node => match source_map(db, self.item).range(node) {
                Some(range) => file_range(db, self.item, range),
                None => site.name,
            },
        });
        FileRange { file: self.item.file(db), range: range.unwrap_or_default() }
    }
}

//! One pass over a file's top level, which names its items and notes where each lies.
//!
//! It reruns on every edit. The item tree and the fragments taken from it stop that from spreading.

mod annotations;
mod declarations;
mod kinds;
mod values;

use std::sync::Arc;

use rustc_hash::FxHashMap;
use syntax::ast::{self, AstNode};
use syntax::{Origins, Parse, SyntaxError, SyntaxErrorKind, SyntaxNode, TextRange, TextSize};

pub(crate) use self::annotations::{Subject, Within};
use super::fields::is_hidden_field;
use super::header::read_header;
use super::item_tree::{ItemTree, Items, LogicItems};
use super::names::{Entity, Member, Names, Namespace};
use super::parse::expanded;
use super::site::Site;
use crate::source_map::{SourceMap, name_range};
use crate::{
    AnnotationId, ClassId, Code, Db, Definition, Fixity, InstanceId, Item, Location, Name, Problem,
    ProblemKind, SourceFile, ValueId,
};

#[derive(Debug)]
pub(crate) struct Collected {
    pub(crate) tree: Arc<ItemTree>,
    pub(crate) sites: FxHashMap<Item, Site>,
    pub(crate) subjects: FxHashMap<AnnotationId, Subject>,
    /// The values with bodies, in source order.
    pub(crate) bodies: Vec<(TextRange, ValueId)>,
    /// Every top-level declaration, in source order.
    pub(crate) declarations: Vec<(TextRange, Container)>,
    /// The words of `LIQUID` pragmas.
    pub(crate) options: Vec<(Location, String)>,
    /// Why the file's text may not be what the compiler sees.
    pub(crate) doubts: Vec<Problem>,
    /// That of [`Item::Module`]. Its ranges are those of the file.
    pub(crate) source: SourceMap,
}

/// What a block of declarations belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Container {
    Module,
    Class(ClassId),
    Instance(InstanceId),
}

#[salsa::tracked(no_eq)]
pub(crate) fn collect(db: &dyn Db, file: SourceFile) -> Collected {
    let _span = tracing::debug_span!("names").entered();
    let (parse, origins) = expanded(db, file);
    let mut collector = Collector {
        db,
        file,
        parse,
        names: Names::default(),
        has_splices: false,
        unnamed_bindings: 0,
        fixities: FxHashMap::default(),
        items: Items::default(),
        logic: LogicItems::default(),
        sites: FxHashMap::default(),
        subjects: FxHashMap::default(),
        declarations: Vec::new(),
        options: Vec::new(),
        doubts: Vec::new(),
        source: read_header(db, file).1.clone(),
    };
    collector.module();
    origins.into_iter().for_each(|origins| collector.leave_expansion(origins));
    collector.source_problems();
    collector.finish()
}

struct Collector<'db> {
    db: &'db dyn Db,
    file: SourceFile,
    parse: &'db Parse,
    names: Names,
    has_splices: bool,
    unnamed_bindings: usize,
    fixities: FxHashMap<(Namespace, Name), Fixity>,
    items: Items,
    logic: LogicItems,
    sites: FxHashMap<Item, Site>,
    subjects: FxHashMap<AnnotationId, Subject>,
    declarations: Vec<(TextRange, Container)>,
    options: Vec<(Location, String)>,
    doubts: Vec<Problem>,
    source: SourceMap,
}

impl Collector<'_> {
    fn module(&mut self) {
        let root = self.parse.syntax();
        let name = self.parse.tree().header().and_then(|header| header.name());
        let name = name.map(|name| name.syntax().text_range());
        if let Some(range) = name {
            self.source.define(range, Definition::Module(self.file));
        }
        let site = Site::new(name.unwrap_or_default(), root.text_range());
        self.sites.insert(Item::Module(self.file), site);
        self.block(&root, Container::Module);
        self.annotations();
        self.parse.errors().iter().for_each(|error| self.syntax_error(error));
    }

    /// Reports the problems of reading and preprocessing the file. Their ranges are in the file,
    /// not in its expansion.
    fn source_problems(&mut self) {
        let settings = self.file.settings(self.db);
        for reason in settings.read_error.iter().chain(&settings.doubts) {
            self.doubt(Item::Module(self.file).name(), reason);
        }
        if self.doubts.is_empty() {
            let errors = crate::parse(self.db, self.file).source_errors();
            errors.iter().for_each(|error| self.syntax_error(error));
        }
    }

    fn syntax_error(&mut self, error: &SyntaxError) {
        let (kind, code) = match error.kind {
            SyntaxErrorKind::Code => (ProblemKind::Syntax, Code::Syntax),
            SyntaxErrorKind::Annotation => (ProblemKind::Spec, Code::AnnotationSyntax),
            SyntaxErrorKind::Unsupported => (ProblemKind::Unsupported, Code::Unsupported),
            SyntaxErrorKind::Ignored => (ProblemKind::Ignored, Code::IgnoredAnnotation),
            SyntaxErrorKind::Undecided => {
                let location = self.location(error.range);
                return self.doubt(location, &error.message);
            }
        };
        self.report(error.range, kind, code, error.message.clone());
    }

    fn doubt(&mut self, location: Location, reason: &str) {
        let message = format!("{reason}, so the module is not checked");
        self.doubts.push(Problem::unsupported(location, message));
    }

    /// Turns the ranges of the text with its macros expanded into those of the file.
    fn leave_expansion(&mut self, origins: &Arc<Origins>) {
        self.sites.values_mut().for_each(|site| site.leave_expansion(origins));
        let declarations = self.declarations.iter_mut().map(|(range, _)| range);
        for range in declarations.chain(self.source.module_ranges()) {
            *range = origins.to_source(*range);
        }
    }

    fn finish(self) -> Collected {
        let body = |&value| Some((self.sites.get(&Item::Body(value))?.whole, value));
        let mut bodies: Vec<_> = self.items.values.iter().filter_map(body).collect();
        bodies.sort_by_key(|(range, _)| range.start());
        let tree = ItemTree {
            file: self.file,
            names: Arc::new(self.names),
            has_splices: self.has_splices,
            fixities: self.fixities,
            items: self.items,
            logic: self.logic,
        };
        Collected {
            tree: Arc::new(tree),
            sites: self.sites,
            subjects: self.subjects,
            bodies,
            declarations: self.declarations,
            options: self.options,
            doubts: self.doubts,
            source: self.source,
        }
    }

    /// Adds a node to the syntax of an item, which is made if it is new.
    fn extend(&mut self, item: Item, name: TextRange, node: &SyntaxNode) -> &mut Site {
        let range = node.text_range();
        // Take one more byte: an error for a missing last token starts just after the node.
        let errors = self.parse.errors_in(range.cover_offset(range.end() + TextSize::new(1)));
        let is_annotation = matches!(item, Item::Annotation(_));
        let site = self.sites.entry(item).or_insert_with(|| Site::new(name, range));
        site.push(node);
        site.whole = site.whole.cover(range);
        site.is_broken |= errors.iter().any(|error| match error.kind {
            SyntaxErrorKind::Annotation => is_annotation,
            kind => kind != SyntaxErrorKind::Ignored,
        });
        site
    }

    /// Brings a top-level name into scope. False if the name is taken, which is reported.
    fn define(&mut self, name: &Name, range: TextRange, member: Member) -> bool {
        let is_hidden = |entity| is_hidden_field(self.db, entity);
        let clashes = |other: &Entity| is_hidden(*other) == is_hidden(member.entity);
        let namesakes = self.names.get(member.entity.namespace(), name);
        let first = namesakes.map(|other| other.entity).find(clashes);
        if let Some(first) = first {
            self.duplicate(name, range, first);
            return false;
        }
        self.define_again(name, range, member);
        true
    }

    fn define_again(&mut self, name: &Name, range: TextRange, member: Member) {
        self.names.insert(name.clone(), member);
        if let Some(definition) = member.entity.definition() {
            self.source.define(range, definition);
        }
    }

    fn duplicate(&mut self, name: &str, range: TextRange, first: Entity) {
        let message = format!("`{name}` is defined more than once");
        let location = self.location(range);
        let mut problem =
            Problem::new(location, ProblemKind::Name, Code::DuplicateDefinition, message);
        let items = match first {
            Entity::Value(value) => vec![Item::Body(value), Item::Signature(value)],
            Entity::Constructor(id) => vec![Item::Type(id.parent(self.db))],
            Entity::Type(id) => vec![Item::Type(id)],
            Entity::Class(id) => vec![Item::Class(id)],
            Entity::Unknown(_) => Vec::new(),
        };
        if let Some(item) = items.into_iter().find(|item| self.sites.contains_key(item)) {
            problem = problem.with_related(item.name(), "first defined here");
            self.sites.entry(item).and_modify(|site| site.is_broken = true);
        }
        self.source.problems.push(problem);
    }

    fn location(&mut self, range: TextRange) -> Location {
        self.source.part(Item::Module(self.file), range)
    }

    fn report(&mut self, range: TextRange, kind: ProblemKind, code: Code, message: String) {
        let location = self.location(range);
        self.source.problems.push(Problem::new(location, kind, code, message));
    }

    fn unsupported(&mut self, range: TextRange, message: &str) {
        self.report(range, ProblemKind::Unsupported, Code::Unsupported, message.to_owned());
    }

    /// Notes the operators of fixity declarations as uses, once the module's names are known.
    fn mention(&mut self, name: &ast::Name) {
        let entity = self.names.first(Namespace::Term, &name.text());
        if let Some(definition) = entity.and_then(Entity::definition) {
            self.source.mention(name_range(name), definition);
        }
    }
}

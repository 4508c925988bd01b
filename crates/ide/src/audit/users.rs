//! Which functions rest on an entry: through calls, and through what specifications mention.

use hir::{Db, SourceFile, TypeId, ValueId};
use logic::{Operator, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use spec::LogicItem;
use types::Type;

use super::Kind;
use super::entries::{About, Entry, logic_item};

pub(super) struct Graph<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// The module's functions, and what they reach outside the library.
    reached: Vec<ValueId>,
    mentioned_by: FxHashMap<LogicItem, Vec<ValueId>>,
}

impl<'db> Graph<'db> {
    pub(super) fn new(db: &'db dyn Db, module: SourceFile) -> Graph<'db> {
        let mut pending = hir::values(db, module).to_vec();
        let mut seen: FxHashSet<ValueId> = pending.iter().copied().collect();
        let mut graph = Graph { db, module, reached: Vec::new(), mentioned_by: Default::default() };
        while let Some(value) = pending.pop() {
            graph.reached.push(value);
            for item in graph.mentions(value) {
                if let LogicItem::Value(next) = item
                    && !next.file(db).is_trusted(db)
                    && seen.insert(next)
                {
                    pending.push(next);
                }
                graph.mentioned_by.entry(item).or_default().push(value);
            }
        }
        graph
    }

    /// Nothing is proved of an ignored body, so no proof rests on what it uses.
    fn mentions(&self, value: ValueId) -> FxHashSet<LogicItem> {
        let (db, module) = (self.db, self.module);
        let mut items = FxHashSet::default();
        let mut note = |term: &Term| {
            term.walk(&mut |part| {
                if let Some((Operator::Call(callee), _)) = part.as_apply() {
                    items.extend(spec::item_of(db, module, &callee.name));
                }
                true
            });
        };
        spec::signature(db, module, value).ty.for_each_term(&mut note);
        let flags = spec::flags(db, value);
        let Some(body) = types::body(db, value).filter(|_| !flags.ignore) else { return items };
        if !hir::local_annotations(db, value).is_empty() {
            let locals = body.locals.iter().map(|(local, _)| local);
            let signatures = locals.filter_map(|local| spec::local_signature(db, value, local));
            signatures.for_each(|signature| signature.ty.for_each_term(&mut note));
        }
        let called = refine::references(db, value).iter().chain(&flags.rewrite_with);
        items.extend(called.copied().map(LogicItem::Value));
        items
    }

    pub(super) fn users(&self, entry: &Entry) -> Vec<String> {
        let db = self.db;
        let reached = self.reached.iter().copied();
        let mut pending: Vec<ValueId> = match entry.about {
            About::Module => reached.filter(|value| value.file(db) == entry.module).collect(),
            About::Type(id) => reached.filter(|&value| handles(db, value, id)).collect(),
            About::Inside(owner, _) => vec![owner],
            About::Value(value) if entry.kind == Kind::Lazy => vec![value],
            about => logic_item(about).map_or_else(Vec::new, |item| self.direct(&item).to_vec()),
        };
        let mut found: FxHashSet<ValueId> = pending.iter().copied().collect();
        while let Some(value) = pending.pop() {
            let direct = self.direct(&LogicItem::Value(value));
            pending.extend(direct.iter().filter(|&&user| found.insert(user)));
        }
        if let (About::Value(itself), false) = (entry.about, entry.kind == Kind::Lazy) {
            found.remove(&itself);
        }
        let is_proved = |value: ValueId| value.has_body(db) && !spec::flags(db, value).ignore;
        let own = hir::values(db, self.module).iter();
        let own = own.filter(|&&value| found.contains(&value) && is_proved(value));
        let mut seen = FxHashSet::default();
        own.map(|value| value.name(db).to_string()).filter(|it| seen.insert(it.clone())).collect()
    }

    fn direct(&self, item: &LogicItem) -> &[ValueId] {
        self.mentioned_by.get(item).map_or(&[], Vec::as_slice)
    }
}

/// Whether any expression of the value's body has a type in which `id` occurs.
fn handles(db: &dyn Db, value: ValueId, id: TypeId) -> bool {
    types::body(db, value).is_some_and(|body| body.exprs.values().any(|it| occurs(id, &it.ty)))
}

fn occurs(id: TypeId, ty: &Type) -> bool {
    let mut found = ty.as_data().is_some_and(|(own, _)| own == id);
    ty.kind().for_each_child(|child| found = found || occurs(id, child));
    found
}

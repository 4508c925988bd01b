//! The names that items have in the logic.
//!
//! A symbol's `module` is the module's name, then for some items a slash and their namespace.

use hir::{AnnotationId, ConstructorId, Db, Name, SourceFile, TypeId, ValueId, ValueKind};
use logic::{Symbol, Variable};
use smol_str::{SmolStr, format_smolstr};
use types::{Body, LocalId};

/// Sets bundled modules apart from a user's of the same name.
pub(crate) const LIBRARY: &str = "library:";
/// Stands between the module of a local function's owner, and the local's number and that owner.
pub(crate) const LOCAL: &str = "/local #";
/// Locals are numbered from here: above the binders of annotations, below `refine`'s variables.
const FIRST_LOCAL: u32 = 1 << 29;

/// What a function of the logic comes from.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum LogicItem {
    Value(ValueId),
    /// A [local function](crate::LocalFunction) in the body of the value.
    Local(ValueId, LocalId),
    /// `measure f :: T` or `class measure f :: T`.
    Measure(AnnotationId),
    /// A field as a refined data declaration names it.
    Field(AnnotationId, Name),
    /// The size of the types marked `autosize`.
    AutoSize,
}

impl LogicItem {
    pub fn symbol(&self, db: &dyn Db) -> Symbol {
        match self {
            Self::Value(value) => value_symbol(db, *value),
            Self::Local(owner, local) => {
                let name = types::body(db, *owner).and_then(|body| body[*local].name.clone());
                let (owner, index) = (value_symbol(db, *owner), local.into_raw().into_u32());
                let module = format_smolstr!("{}{LOCAL}{index} {}", owner.module, owner.name);
                Symbol::new(module, name.unwrap_or_default())
            }
            Self::Measure(id) => within(db, id.file(db), "measure", id.name(db)),
            Self::Field(id, name) => {
                within(db, id.file(db), &format!("data {}", id.name(db)), name)
            }
            Self::AutoSize => Symbol::built_in("autolen"),
        }
    }
}

#[salsa::tracked]
pub(crate) fn module_key(db: &dyn Db, file: SourceFile) -> SmolStr {
    if let Some(module) = file.installed(db) {
        return module.key().into();
    }
    let prefix = if file.is_bundled(db) { LIBRARY } else { "" };
    format_smolstr!("{prefix}{}", hir::module_name(db, file))
}

fn within(db: &dyn Db, file: SourceFile, namespace: &str, name: &Name) -> Symbol {
    Symbol::new(format_smolstr!("{}/{namespace}", module_key(db, file)), name.clone())
}

/// An uninterpreted function that goes with `symbol` and is shown as `name`.
pub(crate) fn companion(symbol: &Symbol, purpose: &str, name: impl Into<SmolStr>) -> Symbol {
    Symbol::new(format_smolstr!("{}/{purpose} {}", symbol.module, symbol.name), name)
}

/// Whether a field of the module may have the name of another field, or of a function.
fn may_share_names(db: &dyn Db, file: SourceFile) -> bool {
    let extensions = hir::extensions(db, file);
    extensions.contains(hir::Extension::DuplicateRecordFields)
        || !extensions.contains(hir::Extension::FieldSelectors)
}

pub fn value_symbol(db: &dyn Db, value: ValueId) -> Symbol {
    let (file, name) = (value.file(db), value.name(db));
    match value.kind(db) {
        ValueKind::InstanceMethod(instance) => within(
            db,
            file,
            &format!("instance {} {}", instance.ordinal(db), instance.head(db)),
            name,
        ),
        ValueKind::Field(record) if may_share_names(db, file) => {
            within(db, file, &format!("record {}", record.name(db)), name)
        }
        ValueKind::Matcher => within(db, file, "matcher", name),
        ValueKind::Claim(id) => {
            within(db, file, &format!("claim {:?} {}", id.keyword(db), id.ordinal(db)), name)
        }
        ValueKind::DefaultMethod(_) => within(db, file, "default", name),
        _ => Symbol::new(module_key(db, file).clone(), name.clone()),
    }
}

#[salsa::tracked]
pub(crate) fn type_symbol(db: &dyn Db, id: TypeId) -> Symbol {
    match id.builtin(db) {
        Some(_) => Symbol::built_in(id.name(db).clone()),
        None => Symbol::new(module_key(db, id.file(db)).clone(), id.name(db).clone()),
    }
}

pub fn measure_symbol(db: &dyn Db, measure: AnnotationId) -> Symbol {
    LogicItem::Measure(measure).symbol(db)
}

pub(crate) fn constructor_symbol(db: &dyn Db, constructor: ConstructorId) -> Symbol {
    Symbol::new(
        type_symbol(db, constructor.parent(db)).module.clone(),
        constructor.name(db).clone(),
    )
}

/// The variable that stands for a local of `body`.
pub fn local_variable(body: &Body, local: LocalId) -> Variable {
    let name = body[local].name.clone().unwrap_or_default();
    Variable::new(name, FIRST_LOCAL + local.into_raw().into_u32())
}

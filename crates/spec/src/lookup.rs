//! The way back from a symbol or a sort to the item or type that it stands for.

use hir::{
    AnnotationId, BuiltinType, ConstructorId, Content, Db, Keyword, KnownType, Name, SourceFile,
    TypeId,
};
use logic::{Head, Sort, Symbol};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;
use types::{LocalId, Type, TypeVariable};

use crate::symbols::{LIBRARY, LOCAL, LogicItem, module_key, type_symbol};

#[derive(Default, PartialEq, Eq)]
struct Table {
    functions: FxHashMap<Symbol, LogicItem>,
    types: FxHashMap<Symbol, TypeId>,
}

#[salsa::tracked]
fn table(db: &dyn Db, file: SourceFile) -> Table {
    let mut items: Vec<_> = hir::values(db, file).iter().copied().map(LogicItem::Value).collect();
    for &id in hir::annotations(db, file) {
        match id.keyword(db) {
            Keyword::Measure | Keyword::ClassMeasure => items.push(LogicItem::Measure(id)),
            Keyword::Data => {
                items.extend(field_names(db, id).map(|name| LogicItem::Field(id, name)))
            }
            _ => {}
        }
    }
    Table {
        functions: items.into_iter().map(|item| (item.symbol(db), item)).collect(),
        types: hir::types(db, file).iter().map(|&id| (type_symbol(db, id).clone(), id)).collect(),
    }
}

/// The names that a refined data declaration gives to fields, once for each constructor.
pub(crate) fn field_names(db: &dyn Db, id: AnnotationId) -> impl Iterator<Item = Name> {
    let annotation = hir::annotation(db, id);
    let constructors = match &annotation.content {
        Content::Data(data) => data.constructors.as_slice(),
        _ => &[],
    };
    let fields = constructors.iter().flat_map(|constructor| &constructor.fields);
    fields.filter_map(|(binder, _)| Some(annotation.binders[(*binder)?].name.clone()))
}

#[salsa::tracked]
fn modules_by_key(db: &dyn Db, module: SourceFile) -> FxHashMap<SmolStr, SourceFile> {
    let visible = hir::visible_modules(db, module).iter().rev().filter(|file| !file.is_bundled(db));
    visible.map(|&file| (module_key(db, file).clone(), file)).collect()
}

fn file_of(db: &dyn Db, module: SourceFile, symbol: &Symbol) -> Option<SourceFile> {
    let key = symbol.module.split('/').next()?;
    match key.strip_prefix(LIBRARY) {
        Some(name) => db.library_file(name),
        None => modules_by_key(db, module).get(key).copied().or_else(|| db.installed_file(key)),
    }
}

/// `None` for the functions that stand for something unspecified, such as a failed match.
pub fn item_of(db: &dyn Db, module: SourceFile, symbol: &Symbol) -> Option<LogicItem> {
    if *symbol == LogicItem::AutoSize.symbol(db) {
        return Some(LogicItem::AutoSize);
    }
    let functions = &table(db, file_of(db, module, symbol)?).functions;
    let Some((outer, rest)) = symbol.module.split_once(LOCAL) else {
        return functions.get(symbol).cloned();
    };
    let (index, name) = rest.split_once(' ')?;
    let LogicItem::Value(owner) = *functions.get(&Symbol::new(outer, name))? else { return None };
    let local = LocalId::from_raw(index.parse::<u32>().ok()?.into());
    crate::local_function(db, owner, local).map(|_| LogicItem::Local(owner, local))
}

/// The type behind a named sort.
pub fn type_of(db: &dyn Db, module: SourceFile, symbol: &Symbol) -> Option<TypeId> {
    if !symbol.module.is_empty() {
        return table(db, file_of(db, module, symbol)?).types.get(symbol).copied();
    }
    let arity = symbol.name.matches(',').count() + 1;
    let builtin = match symbol.name.as_str() {
        "[]" => BuiltinType::List,
        "()" => BuiltinType::Tuple(0),
        name if name.starts_with("(#") => BuiltinType::UnboxedTuple(arity),
        name if name.starts_with("(,") => BuiltinType::Tuple(arity),
        _ => return None,
    };
    Some(builtin.id(db))
}

pub fn constructor_of(db: &dyn Db, module: SourceFile, symbol: &Symbol) -> Option<ConstructorId> {
    let named = |&id: &TypeId| {
        let mut constructors = types::data_info(db, id).constructors.iter().copied();
        constructors.find(|constructor| *constructor.name(db) == symbol.name)
    };
    match (symbol.module.as_str(), symbol.name.as_str()) {
        ("", ":") => Some(ConstructorId::cons(db)),
        ("", _) => named(&type_of(db, module, symbol)?),
        _ => hir::types(db, file_of(db, module, symbol)?).iter().find_map(named),
    }
}

/// The canonical type of a sort that several types share: `Int`, and not `Integer`.
pub fn type_of_sort(db: &dyn Db, module: SourceFile, sort: &Sort) -> Option<Type> {
    let known = |known| types::known_type(db, known);
    let head = match sort.head() {
        Head::Bool => types::bool_type(db),
        Head::Int => known(KnownType::Int),
        Head::Real => known(KnownType::Double),
        Head::Char => known(KnownType::Char),
        Head::Fixed { bits, signed } => known(KnownType::of_width(*bits, *signed)?),
        Head::Set => known(KnownType::Set),
        Head::Map => known(KnownType::Map),
        Head::Bag => known(KnownType::Bag),
        Head::Function => Type::arrow(),
        Head::Named(name) => Type::data(type_of(db, module, name)?, Vec::new()),
        Head::Variable(variable) => {
            Type::variable(TypeVariable::named(variable.name.clone()).numbered(variable.index))
        }
        Head::Array | Head::Bits(_) => return None,
    };
    let mut arguments = sort.arguments().iter();
    arguments.try_fold(head, |head, argument| Some(head.apply(type_of_sort(db, module, argument)?)))
}

//! The sorts of Haskell types, and the data types behind them.

use std::sync::Arc;

use hir::{ConstructorId, Content, Db, Keyword, SourceFile, Target, TypeDefinition, TypeId};
use logic::{Constructor, DataType, Field, Head, Sort, SortSubstitution, Symbol, Variable};
use types::{ConstructorInfo, Type, TypeKind, TypeLiteral, TypeVariable};

use crate::symbols::{constructor_symbol, type_symbol};

/// Keeps a constructor's own type variables apart from the parameters of its type.
const FIRST_EXISTENTIAL: u32 = 1 << 28;

/// A sort of the logic that stands for a Haskell type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Embedding {
    pub(crate) head: Head,
    /// The sort's first argument, if that is not one of the type's.
    leading: Option<Sort>,
    /// How many of the type's leading arguments the sort leaves out.
    ignored: usize,
}

impl Embedding {
    /// The target of `embed T as name`, where `T` has this many parameters.
    pub(crate) fn named(name: &str, parameters: usize) -> Option<Embedding> {
        let (head, arity): (Head, usize) = match name.rsplit('.').next().unwrap_or(name) {
            "Str" => {
                let (head, leading) = (Sort::string().head().clone(), Some(Sort::char()));
                return Some(Embedding { head, leading, ignored: usize::MAX });
            }
            "int" | "Int" | "Integer" => (Head::Int, 0),
            "real" | "Real" | "Double" => (Head::Real, 0),
            "bool" | "Bool" => (Head::Bool, 0),
            "char" | "Char" => (Head::Char, 0),
            "Set_Set" | "IntSet_t" => (Head::Set, 1),
            "Bag_t" => (Head::Bag, 1),
            "Map_t" | "Array_t" => (Head::Array, 2),
            "FiniteMap_t" | "IntMapSetInt_t" => (Head::Map, 2),
            other => (fixed_width(other).or_else(|| bit_width(other).map(Head::Bits))?, 0),
        };
        let has_int_key = parameters + 1 == arity;
        let ignored = (parameters + usize::from(has_int_key)).checked_sub(arity)?;
        let ignored = if arity == 0 { usize::MAX } else { ignored };
        Some(Embedding { head, leading: has_int_key.then(Sort::int), ignored })
    }
}

/// The 32 of `BitVec Size32`, which may have parentheses.
pub(crate) fn bit_width(sort: &str) -> Option<u32> {
    let is_gap = |character: char| character.is_whitespace() || "()".contains(character);
    let words: Vec<&str> = sort.split(is_gap).filter(|word| !word.is_empty()).collect();
    let ["BitVec", size] = words[..] else { return None };
    Sort::bits(size.strip_prefix("Size")?.parse().ok()?)?.as_bits()
}

fn fixed_width(name: &str) -> Option<Head> {
    let name = name.strip_suffix("_t")?;
    let signed = name.starts_with("Int");
    let bits = name.strip_prefix(if signed { "Int" } else { "Word" })?.parse().ok()?;
    [8, 16, 32, 64].contains(&bits).then_some(Head::Fixed { bits, signed })
}

/// Only the module that defines a type can embed it, so that it has one sort everywhere.
#[salsa::tracked]
pub(crate) fn embedding(db: &dyn Db, id: TypeId) -> Option<Embedding> {
    if id.builtin(db).is_some() {
        return None;
    }
    let annotation = hir::annotations_of(db, id.file(db), Target::Type(id)).get(Keyword::Embed)?;
    let Content::Embed(name) = &hir::annotation(db, annotation).content else { return None };
    Embedding::named(name, hir::type_declaration(db, id).parameters.len())
}

pub fn sort_variable(variable: &TypeVariable) -> Variable {
    Variable::new(variable.name().clone(), variable.index())
}

/// The sort of a quantified type is that of its body.
pub fn sort_of(db: &dyn Db, ty: &Type) -> Sort {
    let all = |types: &[Type]| types.iter().map(|ty| sort_of(db, ty)).collect();
    match ty.kind() {
        TypeKind::Variable(variable) => Sort::variable(sort_variable(variable)),
        TypeKind::Data(id, arguments) => data_sort(db, *id, all(arguments)),
        TypeKind::Function(from, to) => Sort::function(sort_of(db, from), sort_of(db, to)),
        TypeKind::Apply(head, argument) => sort_of(db, head).applied_to([sort_of(db, argument)]),
        TypeKind::Forall(_, _, body) => sort_of(db, body),
        TypeKind::Arrow => Sort::new(Head::Function, Vec::new()),
        TypeKind::Family(id, arguments) => {
            Sort::named(type_symbol(db, *id).clone(), all(arguments))
        }
        TypeKind::Literal(literal) => literal_sort(db, literal),
        TypeKind::Error => Sort::named(Symbol::new("/type", "_"), Vec::new()),
    }
}

pub(crate) fn data_sort(db: &dyn Db, id: TypeId, arguments: Vec<Sort>) -> Sort {
    let Some(Embedding { head, leading, ignored }) = embedding(db, id) else {
        return Sort::named(type_symbol(db, id).clone(), arguments);
    };
    Sort::new(
        head.clone(),
        leading.iter().cloned().chain(arguments.into_iter().skip(*ignored)).collect(),
    )
}

/// `None` for an embedded type, and for one with no constructors, which is uninterpreted.
#[salsa::tracked]
pub(crate) fn data_type(db: &dyn Db, module: SourceFile, id: TypeId) -> Option<Arc<DataType>> {
    let constructors = constructors_of(db, module, id);
    if constructors.is_empty() || embedding(db, id).is_some() {
        return None;
    }
    let parameters: Vec<_> =
        types::data_info(db, id).parameters.iter().map(sort_variable).collect();
    let constructors = constructors.iter().map(|&constructor| {
        let info = types::constructor_info(db, constructor);
        let renaming = in_terms_of(&parameters, info);
        let fields = info.fields.iter().map(|field| Field {
            name: field.selector.map(|selector| selector.name(db).clone()),
            sort: sort_of(db, &field.ty).substitute(&renaming),
        });
        let hidden = crate::has_hidden_field(db, constructor)
            .then(|| Field { name: None, sort: Sort::int() });
        Constructor {
            name: constructor_symbol(db, constructor),
            fields: fields.chain(hidden).collect(),
        }
    });
    // A package may have instances of its family in modules that are never read.
    let is_open = id.file(db).is_installed(db)
        && hir::type_declaration(db, id).definition == TypeDefinition::DataFamily;
    let unseen = is_open.then(|| Constructor {
        name: Symbol::new("/unseen", format!("{} {}", type_symbol(db, id).module, id.name(db))),
        fields: vec![Field { name: None, sort: Sort::int() }],
    });
    let constructors = constructors.chain(unseen).collect();
    Some(Arc::new(DataType { name: type_symbol(db, id).clone(), parameters, constructors }))
}

/// A data family has the constructors of all of its instances that `module` sees.
pub fn constructors_of(db: &dyn Db, module: SourceFile, id: TypeId) -> Vec<ConstructorId> {
    if hir::type_declaration(db, id).definition != TypeDefinition::DataFamily {
        return types::data_info(db, id).constructors.clone();
    }
    let modules = hir::visible_modules(db, module).iter().copied();
    let modules = modules.filter(|file| !file.is_bundled(db) || id.file(db).is_bundled(db));
    let installed = hir::visible_installed_modules(db, module).iter().copied().chain([id.file(db)]);
    let installed = installed.filter(|_| id.file(db).is_installed(db));
    let modules: indexmap::IndexSet<_> = modules.chain(installed).collect();
    let all = modules
        .into_iter()
        .flat_map(|file| hir::types(db, file))
        .map(|&instance| types::data_info(db, instance));
    let instances = all.filter(|info| info.ty.as_data().is_some_and(|(family, _)| family == id));
    instances.flat_map(|info| info.constructors.iter().copied()).collect()
}

/// Renames a constructor's variables to the parameters that they stand at in its result.
fn in_terms_of(parameters: &[Variable], constructor: &ConstructorInfo) -> SortSubstitution {
    let arguments = constructor.result.as_data().map_or(&[][..], |(_, arguments)| arguments);
    let renamed = constructor.variables.iter().zip(FIRST_EXISTENTIAL..).map(|(variable, index)| {
        let position = arguments.iter().position(|ty| ty.as_variable() == Some(variable));
        let parameter = position.and_then(|position| parameters.get(position)).cloned();
        let renamed = parameter.unwrap_or_else(|| Variable::new(variable.name().clone(), index));
        (sort_variable(variable), Sort::variable(renamed))
    });
    renamed.collect()
}

/// The variables in `sorts`, from left to right, each once.
pub(crate) fn variables_of<'a>(sorts: impl IntoIterator<Item = &'a Sort>) -> Vec<Variable> {
    let mut found = Vec::new();
    for sort in sorts {
        sort.walk(&mut |part| match part.head() {
            Head::Variable(variable) if !found.contains(variable) => found.push(variable.clone()),
            _ => {}
        });
    }
    found
}

/// The module of the sorts of type-level literals.
pub(crate) const TYPE_LEVEL: &str = "/type-level";

/// The sort of a type-level literal.
fn literal_sort(db: &dyn Db, literal: &TypeLiteral) -> Sort {
    let name = match literal {
        TypeLiteral::Natural(number) => number.to_string(),
        TypeLiteral::Symbol(text) => format!("\"{text}\""),
        TypeLiteral::Constructor(id) => format!("'{}", id.name(db)),
        TypeLiteral::Class(id) => format!("{}.{}", hir::module_name(db, id.file(db)), id.name(db)),
    };
    Sort::named(Symbol::new(TYPE_LEVEL, name), Vec::new())
}

/// The sort of vectors that a sort is, or serves as.
pub(crate) fn vector_sort(sort: &Sort) -> Option<Sort> {
    match *sort.head() {
        Head::Bits(width) => Sort::bits(width),
        Head::Fixed { bits, signed: false } => Sort::bits(bits.into()),
        _ => None,
    }
}

//! Finds what one module asks the checker to trust.

use hir::{
    AnnotationId, Content, Db, FileRange, Flag, Item, Keyword, Location, RefinedTypeKind,
    SourceFile, Target, TextRange, TextSize, TypeId, ValueId, ValueKind,
};
use spec::{LogicItem, Status};
use types::ExprKind;

use super::Kind;

/// The library's ways to have something accepted without proof.
const ESCAPES: [(&str, Kind); 10] = [
    ("undefined", Kind::Undefined),
    ("unsafeError", Kind::Undefined),
    ("throw", Kind::Undefined),
    ("fix", Kind::Lazy),
    ("Admit", Kind::Admit),
    ("==!", Kind::Admit),
    ("liquidAssume", Kind::Admit),
    ("liquidAssumeB", Kind::Admit),
    ("unsafeCoerce", Kind::Admit),
    ("unsafePerformIO", Kind::Admit),
];

pub(super) struct Entry {
    pub(super) module: SourceFile,
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) location: Location,
    pub(super) place: FileRange,
    pub(super) about: About,
}

#[derive(Clone, Copy)]
pub(super) enum About {
    Value(ValueId),
    /// Something within this function's body, which may be a local's signature.
    Inside(ValueId, Option<hir::LocalId>),
    Type(TypeId),
    Measure(AnnotationId),
    Module,
}

/// In source order.
pub(super) fn of_module(db: &dyn Db, module: SourceFile) -> Vec<Entry> {
    let mut entries = options(db, module);
    entries.extend(hir::annotations(db, module).iter().filter_map(|&id| annotation(db, id)));
    for &value in hir::values(db, module).iter().filter(|value| value.has_body(db)) {
        entries.extend(escapes(db, value));
    }
    entries.sort_by_key(|entry| entry.place.range.start());
    entries
}

/// The functions of the logic that an entry gives a meaning to.
pub(super) fn logic_item(about: About) -> Option<LogicItem> {
    match about {
        About::Value(value) | About::Inside(value, _) => Some(LogicItem::Value(value)),
        About::Measure(id) => Some(LogicItem::Measure(id)),
        About::Type(_) | About::Module => None,
    }
}

fn annotation(db: &dyn Db, id: AnnotationId) -> Option<Entry> {
    let (module, annotation) = (id.file(db), hir::annotation(db, id));
    let is_assumed = |value| spec::signature(db, module, value).status == Status::Assumed;
    let about = match (annotation.target, id.keyword(db)) {
        (_, Keyword::Measure | Keyword::ClassMeasure) => About::Measure(id),
        (Some(Target::Value(value)), _) => About::Value(value),
        (Some(Target::Local(owner, local)), _) => About::Inside(owner, Some(local)),
        (Some(Target::Constructor(constructor)), _) => About::Type(constructor.parent(db)),
        (Some(Target::Type(ty)), _) => About::Type(ty),
        (None, Keyword::Invariant) => aliased_type(db, id).map_or(About::Module, About::Type),
        (None, _) => return None,
    };
    let kind = match (id.keyword(db), about) {
        (Keyword::Assume, _) => Kind::Assume,
        (Keyword::Signature, About::Value(value)) if is_assumed(value) => Kind::Assume,
        // The entry for the assumption covers it.
        (Keyword::Flag(Flag::Ignore), About::Value(value)) if is_assumed(value) => return None,
        (Keyword::Flag(Flag::Ignore), _) => Kind::Ignore,
        (Keyword::Flag(Flag::Fail), _) => Kind::Fail,
        (Keyword::Flag(Flag::Lazy), _) => Kind::Lazy,
        (Keyword::Define | Keyword::AssumeReflect, _) => Kind::Define,
        (Keyword::Invariant, _) => Kind::Invariant,
        (Keyword::Embed, _) => Kind::Embed,
        (Keyword::Variance, _) => Kind::Variance,
        (_, About::Measure(_)) if is_axiomatic(&annotation.content) => Kind::Measure,
        _ => return None,
    };
    let name = match about {
        About::Type(ty) if id.name(db).is_empty() => ty.name(db).to_string(),
        _ if id.name(db).is_empty() => kind.as_str().to_owned(),
        _ => id.name(db).to_string(),
    };
    let location = Item::Annotation(id).name();
    Some(Entry { module, name, kind, location, place: location.range(db), about })
}

/// The type of an invariant that is written with an alias.
fn aliased_type(db: &dyn Db, id: AnnotationId) -> Option<TypeId> {
    let (module, location) = (id.file(db), Item::Annotation(id).name());
    let all = hir::visible_modules(db, module).iter().flat_map(|&file| hir::types(db, file));
    let mut all = all.copied().chain([hir::BuiltinType::List.id(db)]);
    all.find(|&ty| spec::invariants(db, module, ty).iter().any(|it| it.location == location))
}

/// Whether a declared measure promises something that no equation backs.
fn is_axiomatic(content: &Content) -> bool {
    let Content::Measure(measure) = content else { return false };
    let mut last = &measure.ty;
    while let RefinedTypeKind::Function { result, .. } = &last.kind {
        last = result;
    }
    measure.equations.is_empty()
        && matches!(last.kind, RefinedTypeKind::Refined { .. } | RefinedTypeKind::Alias { .. })
}

/// The first use of each kind of escape in a body that is checked.
fn escapes(db: &dyn Db, value: ValueId) -> Vec<Entry> {
    let module = value.file(db);
    let body = types::body(db, value).filter(|_| !spec::flags(db, value).ignore);
    let mut entries: Vec<Entry> = Vec::new();
    for expr in body.iter().flat_map(|body| body.exprs.values()) {
        let (name, home) = match expr.kind {
            ExprKind::Global(it) if !matches!(it.kind(db), ValueKind::Method(_)) => {
                (it.name(db), it.file(db))
            }
            ExprKind::Constructor(it) => (it.name(db), it.file(db)),
            _ => continue,
        };
        if let Some(&(_, kind)) = ESCAPES.iter().find(|(escape, _)| name == escape)
            && home.is_bundled(db)
            && entries.iter().all(|entry| entry.kind != kind)
        {
            let (name, about) = (value.name(db).to_string(), About::Inside(value, None));
            entries.push(Entry {
                module,
                name,
                kind,
                location: expr.location,
                place: expr.location.range(db),
                about,
            });
        }
    }
    entries
}

fn options(db: &dyn Db, module: SourceFile) -> Vec<Entry> {
    let options = hir::options(db, module);
    let switches = [
        ("--no-termination", !options.termination && !options.total_haskell),
        ("--no-totality", !options.totality && !options.total_haskell),
        ("--no-positivity-check", !options.positivity),
        ("--no-class-check", !options.class_check),
        ("--allow-unsafe-constructors", options.allow_unsafe_constructors),
        ("--compile-spec", options.compile_spec),
        ("--check-var", !options.checked_functions.is_empty()),
        ("--expect-any-error", options.expect_any_error),
        ("--expect-error-containing", !options.expect_errors_containing.is_empty()),
    ];
    let entry = |(name, _): (&str, bool)| Entry {
        module,
        name: name.to_owned(),
        kind: Kind::Option,
        location: Item::Module(module).name(),
        place: option_place(db, module, name),
        about: About::Module,
    };
    switches.into_iter().filter(|(_, is_set)| *is_set).map(entry).collect()
}

/// Where a pragma spells the option. One from the project's settings goes on the module's name.
fn option_place(db: &dyn Db, module: SourceFile, name: &str) -> FileRange {
    let start = module.text(db).find(name).and_then(|start| TextSize::try_from(start).ok());
    let spelled =
        |start| FileRange { file: module, range: TextRange::at(start, TextSize::of(name)) };
    start.map_or_else(|| Item::Module(module).name().range(db), spelled)
}

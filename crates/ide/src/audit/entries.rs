//! Finds what one module asks the checker to trust.

use hir::{
    AnnotationId, Db, FileRange, Flag, Item, Keyword, Location, SourceFile, Target, TextRange,
    TextSize, TypeId, ValueId,
};
use refine::Escape;
use spec::Status;

use super::kind::Kind;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Entry {
    pub(super) module: SourceFile,
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) location: Location,
    pub(super) place: FileRange,
    pub(super) about: About,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum About {
    Value(ValueId),
    /// Something within this function's body, which may be a local's signature.
    Inside(ValueId, Option<hir::LocalId>),
    Type(TypeId),
    Measure,
    Module,
}

impl Entry {
    /// Whether it only vouches for what this function promises, so that its own proof has no use for it.
    pub(super) fn is_promise_of(&self, function: ValueId) -> bool {
        self.about == About::Value(function) && self.kind != Kind::Lazy
    }
}

/// What the module's options and annotations declare, whether a proof uses it or not.
pub(super) fn declared(db: &dyn Db, module: SourceFile) -> Vec<Entry> {
    let mut entries = of_options(db, module);
    entries.extend(hir::annotations(db, module).iter().filter_map(|&id| of_annotation(db, id)));
    entries
}

/// `None` if the annotation is proved, or claims nothing.
pub(super) fn of_annotation(db: &dyn Db, id: AnnotationId) -> Option<Entry> {
    let (module, annotation) = (id.file(db), hir::annotation(db, id));
    let is_assumed = |value| spec::signature(db, module, value).status == Status::Assumed;
    let about = match (annotation.target, id.keyword(db)) {
        (_, Keyword::Measure | Keyword::ClassMeasure | Keyword::InstanceMeasure) => About::Measure,
        (Some(Target::Value(value)), _) => About::Value(value),
        (Some(Target::Local(owner, local)), _) => About::Inside(owner, Some(local)),
        (Some(Target::Constructor(constructor)), _) => About::Type(constructor.parent(db)),
        (Some(Target::Type(ty)), _) => About::Type(ty),
        (None, Keyword::Invariant | Keyword::Using) => {
            let ty = spec::written_invariant(db, id).map(|invariant| invariant.ty.erase());
            ty.and_then(|ty| Some(About::Type(ty.as_data()?.0))).unwrap_or(About::Module)
        }
        (None, Keyword::Relational) => About::Module,
        (None, _) => return None,
    };
    let kind = match (id.keyword(db), about) {
        (Keyword::Assume, _) => Kind::Assume,
        (Keyword::Relational, _)
            if spec::relation(db, id)?.is_assumed || refine::is_believed_claim(db, id) =>
        {
            Kind::Assume
        }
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
        (_, About::Measure) if is_axiomatic(db, id) || refine::is_believed_claim(db, id) => {
            Kind::Measure
        }
        _ if refine::is_believed_claim(db, id) => Kind::Invariant,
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

/// Whether a declared measure promises something that no equation backs.
fn is_axiomatic(db: &dyn Db, id: AnnotationId) -> bool {
    !refine::has_equations(db, id)
        && spec::measure_statements(db, id)
            .is_some_and(|measure| !measure.ty.split_function().1.conjuncts().is_empty())
}

pub(super) fn of_escape(
    db: &dyn Db,
    function: ValueId,
    escape: Escape,
    location: Location,
) -> Entry {
    let kind = match escape {
        Escape::Undefined => Kind::Undefined,
        Escape::Admit => Kind::Admit,
        Escape::Ends => Kind::Lazy,
        Escape::Laws => Kind::Laws,
        Escape::Splice => Kind::Splice,
    };
    let (name, about) = (function.name(db).to_string(), About::Inside(function, None));
    Entry { module: function.file(db), name, kind, location, place: location.range(db), about }
}

/// The installed package that `home` is in, if any, for a function of `module` that uses it.
pub(super) fn of_package(db: &dyn Db, module: SourceFile, home: SourceFile) -> Option<Entry> {
    let installed = home.installed(db).as_ref()?;
    let (name, location) =
        (format!("{}-{}", installed.package, installed.version), Item::Module(module).name());
    Some(Entry {
        module,
        name,
        kind: Kind::Package,
        location,
        place: location.range(db),
        about: About::Module,
    })
}

pub(super) fn of_options(db: &dyn Db, module: SourceFile) -> Vec<Entry> {
    let options = hir::options(db, module);
    let switches = [
        ("--no-termination", !options.termination && !options.total_haskell),
        ("--no-totality", !options.totality && !options.total_haskell),
        ("--no-positivity-check", !options.positivity),
        ("--compile-spec", options.compile_spec && !options.clears_plugin),
        ("-fclear-plugins", options.clears_plugin),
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

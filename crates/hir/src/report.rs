//! Gathers everything wrong with a file's syntax, names, annotation targets and options.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::locate::source_map;
use crate::module::collect::collect;
use crate::module::doubt::is_in_doubt;
use crate::module::exports::exports;
use crate::module::graph::import_targets;
use crate::module::header::header;
use crate::module::items::item_tree;
use crate::module::scope::imports::{first_doubt, scope};
use crate::pragmas::read_options;
use crate::specification::target::target;
use crate::{
    AnnotationId, Code, Content, Db, Flag, Item, Keyword, Location, Problem, ProblemKind,
    SourceFile, Target, annotation, annotations, annotations_of, body, module_name,
    visible_modules,
};

/// In source order.
#[salsa::tracked(returns(deref))]
pub fn problems(db: &dyn Db, file: SourceFile) -> Vec<Problem> {
    let _span = tracing::debug_span!("names").entered();
    let of_module =
        [&scope(db, file).problems, &exports(db, file).problems, &read_options(db, file).1];
    let of_items = items(db, file).map(|item| &source_map(db, item).problems);
    let mut problems: Vec<_> = of_module.into_iter().chain(of_items).flatten().cloned().collect();
    problems.extend(duplicate_annotations(db, file));
    problems.extend(annotations(db, file).iter().filter_map(|&id| misplaced_flag(db, id)));
    problems.extend(annotations(db, file).iter().flat_map(|&id| overridden_constructors(db, id)));
    if problems.iter().all(|problem| problem.kind == ProblemKind::Ignored) {
        problems.extend(items(db, file).find(|&item| is_incomplete(db, item)).map(|item| {
            let message =
                "this uses something that the checker could not read, so it is not checked";
            Problem::unsupported(item.name(), message)
        }));
    }
    // Text that several items share, as in `f, g :: T`, is lowered once for each.
    let mut seen = FxHashSet::default();
    problems.retain(|problem| seen.insert((problem.location.range(db), problem.message.clone())));
    problems.sort_by_cached_key(|problem| problem.location.range(db).range.start());
    problems
}

/// Every item of a file that has a source map.
pub(crate) fn items(db: &dyn Db, file: SourceFile) -> impl Iterator<Item = Item> {
    let tree = item_tree(db, file);
    let values =
        tree.items.values.iter().flat_map(|&value| [Item::Signature(value), Item::Body(value)]);
    [Item::Module(file), Item::Equations(file)]
        .into_iter()
        .chain(values)
        .chain(tree.items.types.iter().copied().map(Item::Type))
        .chain(tree.items.classes.iter().copied().map(Item::Class))
        .chain(tree.items.instances.iter().copied().map(Item::Instance))
        .chain(tree.logic.annotations.iter().copied().map(Item::Annotation))
}

/// Whether lowering left part of the item out. The problem may be in another module, as when a
/// broken pattern synonym is inlined.
fn is_incomplete(db: &dyn Db, item: Item) -> bool {
    match item {
        Item::Body(value) => body(db, value).is_some_and(|body| !body.is_complete),
        Item::Annotation(id) => !annotation(db, id).is_complete,
        _ => false,
    }
}

fn duplicate_annotations(db: &dyn Db, file: SourceFile) -> Vec<Problem> {
    let mut first = FxHashMap::default();
    let mut problems = Vec::new();
    for &id in annotations(db, file) {
        let (keyword, name, target) = (id.keyword(db), id.name(db), target(db, id));
        let what = match keyword {
            _ if target.is_none() && !keyword.defines_name() => continue,
            Keyword::Signature | Keyword::Assume => "refinement signature",
            Keyword::Measure | Keyword::ClassMeasure => "definition as a measure",
            Keyword::TypeAlias => "definition as a type alias",
            Keyword::TermAlias => "definition as a predicate or expression",
            Keyword::Bound => "definition as a bound",
            Keyword::Data => "refined declaration",
            Keyword::Embed => "embedding",
            Keyword::Variance => "declaration of variance",
            Keyword::Decrease => "list of decreasing arguments",
            Keyword::Define | Keyword::AssumeReflect => "definition in the logic",
            _ => continue,
        };
        let earlier = *first.entry((what, name, target)).or_insert(id);
        if earlier != id {
            let (location, message) =
                (Item::Annotation(id).name(), format!("`{name}` has more than one {what}"));
            let problem =
                Problem::new(location, ProblemKind::Spec, Code::DuplicateAnnotation, message);
            problems
                .push(problem.with_related(Item::Annotation(earlier).name(), "the first is here"));
        }
    }
    problems
}

fn ignored(location: Location, message: String) -> Problem {
    Problem::new(location, ProblemKind::Ignored, Code::IgnoredAnnotation, message)
}

/// These flags say how a top-level function is checked, which happens only in its own module.
fn misplaced_flag(db: &dyn Db, id: AnnotationId) -> Option<Problem> {
    let is_about_checking = matches!(
        id.keyword(db),
        Keyword::Flag(Flag::Fail | Flag::Ignore | Flag::Ple) | Keyword::RewriteWith
    );
    let what = match is_about_checking.then(|| target(db, id))?? {
        Target::Value(value) if value.file(db) == id.file(db) => return None,
        Target::Value(_) => "defined in another module",
        Target::Local(..) => "local",
        Target::Constructor(_) | Target::Type(_) => "not a function",
    };
    let message = format!("this has no effect, as `{}` is {what}", id.name(db));
    Some(ignored(Item::Annotation(id).name(), message))
}

/// Reports each constructor of a refined data declaration that is listed twice, or whose
/// refinements a separate signature overrides.
fn overridden_constructors(db: &dyn Db, id: AnnotationId) -> Vec<Problem> {
    let Content::Data(data) = &annotation(db, id).content else { return Vec::new() };
    let mut seen = FxHashSet::default();
    let problems = data.constructors.iter().filter_map(|constructor| {
        let (location, name) = (constructor.location, constructor.id.name(db));
        if !seen.insert(constructor.id) {
            let message = format!("`{name}` is in this declaration more than once");
            return Some(Problem::new(
                location,
                ProblemKind::Spec,
                Code::DuplicateAnnotation,
                message,
            ));
        }
        let annotations = annotations_of(db, id.file(db), Target::Constructor(constructor.id));
        let signature = Item::Annotation(annotations.signature()?).name();
        let message =
            format!("`{name}` has a signature, which takes the place of its refinements here");
        Some(ignored(location, message).with_related(signature, "the signature is here"))
    });
    problems.collect()
}

/// Why it is not known what code and specifications the compiler would see in a module. If there
/// is any reason, neither a proof nor an error found in the module means anything.
#[salsa::tracked(returns(deref))]
pub fn doubts(db: &dyn Db, file: SourceFile) -> Vec<Problem> {
    if is_in_doubt(db, file) {
        return collect(db, file).doubts.clone();
    }
    if !visible_modules(db, file).iter().any(|&module| is_in_doubt(db, module)) {
        return Vec::new();
    }
    let imports = header(db, file).imports.iter().zip(import_targets(db, file));
    let doubts = imports.filter_map(|(import, target)| {
        let imported = [target.module, target.assumptions].into_iter().flatten();
        let mut visible = imported.flat_map(|module| visible_modules(db, module)).copied();
        let cause = visible.find(|&module| is_in_doubt(db, module))?;
        let reason = first_doubt(db, cause)?;
        let name = match cause.settings(db).read_error {
            Some(_) => cause.path(db).display().to_string(),
            None => module_name(db, cause).to_string(),
        };
        let message =
            format!("this module is not checked, as it rests on `{name}`, whose code is not known");
        let problem = Problem::unsupported(import.location, message);
        Some(problem.with_related(reason.location, &reason.message))
    });
    doubts.collect()
}

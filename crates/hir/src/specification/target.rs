//! Finds the Haskell item that an annotation is about, which may depend on where it stands.

use rustc_hash::FxHashMap;
use syntax::{SyntaxKind, TextRange, TextSize};

use super::names::{haskell_name, or_installed};
use crate::lower::body::lower_body;
use crate::module::collect::{Collected, Container, Subject, Within, collect};
use crate::module::fragment::{file_range, fragment, site};
use crate::module::items::class_method;
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::outline::type_names;
use crate::module::scope::Lookup;
use crate::{
    AnnotationId, ClassId, Db, Definition, Flag, InstanceId, Item, Keyword, KnownClass, KnownValue,
    LocalId, Name, SourceFile, Target, ValueId, ValueKind, body, instances_of,
};

/// Why an annotation has no target.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum NoTarget {
    /// It needs none, or it names something that we know nothing about.
    Unneeded,
    Unresolved(Namespace, Lookup),
    Invalid(String),
    Unsupported(String),
}

pub(crate) fn target(db: &dyn Db, id: AnnotationId) -> Option<Target> {
    find_target(db, id).as_ref().ok().copied()
}

/// Reruns on every edit of the file, since a move can change the answer.
#[salsa::tracked]
pub(crate) fn find_target(db: &dyn Db, id: AnnotationId) -> Result<Target, NoTarget> {
    let (file, keyword) = (id.file(db), id.keyword(db));
    let collected = collect(db, file);
    let site = collected.sites.get(&Item::Annotation(id));
    let (site, subject) = site.zip(collected.subjects.get(&id)).ok_or(NoTarget::Unneeded)?;
    let Subject { path, within, .. } = subject;
    let finder = Finder { db, file, keyword, collected, path, range: site.whole };
    match (keyword, within) {
        _ if keyword.defines_name() => Err(NoTarget::Unneeded),
        (Keyword::InstanceMeasure | Keyword::Qualifier | Keyword::Relational, _) => {
            Err(NoTarget::Unneeded)
        }
        // The head of these is resolved again, and reported, as part of a type.
        (Keyword::Invariant | Keyword::Using, _) => {
            finder.global(Namespace::Type).map_err(|_| NoTarget::Unneeded)
        }
        (
            Keyword::Data
            | Keyword::DataSize
            | Keyword::Variance
            | Keyword::Embed
            | Keyword::Autosize
            | Keyword::Stratified,
            _,
        ) => finder.global(Namespace::Type),
        (_, Within::RefinedClass(class)) => finder.method(finder.class(class)?),
        (_, Within::RefinedInstance(class, head)) => {
            finder.instance_method(finder.class(class)?, head)
        }
        (_, Within::File { is_indented }) => finder.binding(*is_indented),
    }
}

struct Finder<'db> {
    db: &'db dyn Db,
    file: SourceFile,
    keyword: Keyword,
    collected: &'db Collected,
    path: &'db Path,
    range: TextRange,
}

impl Finder<'_> {
    fn global(&self, namespace: Namespace) -> Result<Target, NoTarget> {
        let lookup = haskell_name(self.db, self.file, namespace, self.path);
        match or_installed(self.db, self.file, namespace, self.path, lookup) {
            Lookup::Found(member) => match member.entity {
                Entity::Value(value) => Ok(Target::Value(value)),
                Entity::Constructor(constructor) => Ok(Target::Constructor(constructor)),
                Entity::Type(ty) => Ok(Target::Type(ty)),
                Entity::Class(_) if self.keyword == Keyword::Variance => Err(NoTarget::Unneeded),
                Entity::Class(_) => {
                    Err(NoTarget::Invalid(format!("`{}` is a class, not a type", self.path)))
                }
                Entity::Unknown(_) => Err(NoTarget::Unresolved(namespace, Lookup::Unknown)),
            },
            lookup => Err(NoTarget::Unresolved(namespace, lookup)),
        }
    }

    fn class(&self, path: &Path) -> Result<ClassId, NoTarget> {
        match haskell_name(self.db, self.file, Namespace::Type, path) {
            Lookup::Found(Member { entity: Entity::Class(class), .. }) => Ok(class),
            Lookup::Unknown => Err(NoTarget::Unresolved(Namespace::Type, Lookup::Unknown)),
            _ => Err(NoTarget::Invalid(format!("there is no class `{path}` in scope"))),
        }
    }

    fn method(&self, class: ClassId) -> Result<Target, NoTarget> {
        class_method(self.db, class, &self.path.name).map(Target::Value).ok_or_else(|| {
            let class = class.name(self.db);
            NoTarget::Invalid(format!("`{}` is not a method of the class `{class}`", self.path))
        })
    }

    /// Takes the instance whose head names the same types, or failing that the same first type.
    fn instance_method(&self, class: ClassId, head: &[Name]) -> Result<Target, NoTarget> {
        let db = self.db;
        let method = self.method(class)?;
        let instances = instances_of(db, self.file, class).iter().copied();
        let heads: Vec<_> = instances.map(|id| (id, instance_head(db, id))).collect();
        let mut matching = heads.iter().filter(|(_, other)| *other == head);
        let exact = matching.next();
        let is_declared_here = |id: &InstanceId| id.file(db) == self.file;
        if exact
            .zip(matching.next())
            .is_some_and(|(first, next)| is_declared_here(&first.0) == is_declared_here(&next.0))
        {
            let message = format!(
                "several instances of `{}` have a head with these names; \
                 put the signature inside the instance",
                class.name(db)
            );
            return Err(NoTarget::Invalid(message));
        }
        let mut alike = heads.iter().filter(|(_, other)| other.get(1) == head.get(1));
        let only = alike.next().filter(|_| alike.next().is_none());
        let (instance, _) = exact.or(only).ok_or_else(|| {
            NoTarget::Invalid(format!("no instance of `{}` has this head", class.name(db)))
        })?;
        let is_return = method == Target::Value(KnownValue::Return.id(db));
        let written = self.implementation(instance.file(db), ValueKind::InstanceMethod(*instance));
        written.or_else(|| is_return.then(|| self.unspecified_pure(*instance))?).ok_or_else(|| {
            let name = self.path;
            NoTarget::Unsupported(format!(
                "the instance does not define `{name}` itself, so this is not checked"
            ))
        })
    }

    /// A `Monad` instance without `return` has `return = pure`. So a signature for its `return`
    /// applies to `pure` in the `Applicative` instance, unless that has a signature.
    fn unspecified_pure(&self, monad: InstanceId) -> Option<Target> {
        let (db, file) = (self.db, self.file);
        let head = instance_head(db, monad);
        let applicatives = instances_of(db, file, KnownClass::Applicative.id(db)).iter();
        let mut alike = applicatives.filter(|&&id| instance_head(db, id).get(1..) == head.get(1..));
        let instance = *alike.next().filter(|id| id.file(db) == file && alike.next().is_none())?;
        let name = KnownValue::Pure.id(db).name(db);
        let code = ValueId::new(db, file, name.clone(), ValueKind::InstanceMethod(instance));
        fragment(db, Item::Body(code))?;
        let is_signature = |id: &AnnotationId| {
            matches!(id.keyword(db), Keyword::Signature | Keyword::Assume)
                && target(db, *id) == Some(Target::Value(code))
        };
        (!self.collected.tree.logic.named(name).iter().any(is_signature))
            .then_some(Target::Value(code))
    }

    fn implementation(&self, file: SourceFile, kind: ValueKind) -> Option<Target> {
        let value = ValueId::new(self.db, file, self.path.name.clone(), kind);
        fragment(self.db, Item::Body(value)).map(|_| Target::Value(value))
    }

    /// The binding of the name that is nearest to the annotation.
    fn binding(&self, is_indented: bool) -> Result<Target, NoTarget> {
        let is_signature = matches!(self.keyword, Keyword::Signature | Keyword::Assume);
        if self.path.qualifier.is_some() {
            let stand_in =
                ValueId::new(self.db, self.file, self.path.name.clone(), ValueKind::Assumed);
            let is_stand_in = self.collected.sites.contains_key(&Item::Signature(stand_in));
            return if is_stand_in {
                Ok(Target::Value(stand_in))
            } else {
                self.global(Namespace::Term)
            };
        }
        let start = self.range.start();
        let body = last_before(&self.collected.bodies, start);
        if let Some((_, value)) = body.filter(|(range, _)| range.contains(start))
            && let Some(local) = self.nearest_local([value])
        {
            return Ok(local);
        }
        let declaration = last_before(&self.collected.declarations, start);
        let declaration = declaration.filter(|(range, _)| is_indented || range.contains(start));
        let member = match declaration.map(|(_, container)| container) {
            Some(Container::Instance(id)) => {
                self.implementation(self.file, ValueKind::InstanceMethod(id))
            }
            Some(Container::Class(id)) if is_signature => self.method(id).ok(),
            Some(Container::Class(id)) => {
                self.implementation(self.file, ValueKind::DefaultMethod(id))
            }
            Some(Container::Module) | None => None,
        };
        // An indented annotation after the last line of a `where` block still belongs to that
        // block.
        let trailed = body.filter(|(range, _)| {
            declaration.is_some_and(|(outer, _)| outer.intersect(*range).is_some())
        });
        if let Some(target) = member.or_else(|| self.nearest_local(trailed.map(|(_, value)| value)))
        {
            return Ok(target);
        }
        let global = self.global(Namespace::Term);
        let is_top_level =
            self.collected.tree.names.first(Namespace::Term, &self.path.name).is_some();
        let may_be_local = matches!(
            self.keyword,
            Keyword::Signature | Keyword::Decrease | Keyword::Flag(Flag::Lazy | Flag::LazyVariable)
        );
        if is_top_level || (global.is_ok() && !may_be_local) {
            return global;
        }
        let bodies = bodies_by_word(self.db, self.file).get(&self.path.name);
        let bodies = bodies.into_iter().flatten().copied();
        let method = bodies.clone().find(|value| *value.name(self.db) == self.path.name);
        let method = method.filter(|_| !is_signature).map(Target::Value);
        self.nearest_local(bodies).map_or_else(|| global.or_else(|error| method.ok_or(error)), Ok)
    }

    /// Prefers a binder that is in scope at the annotation, then the one with least text between.
    fn nearest_local(&self, values: impl IntoIterator<Item = ValueId>) -> Option<Target> {
        let (db, name) = (self.db, &self.path.name);
        let mut found = Vec::new();
        for value in values {
            let item = Item::Body(value);
            let Some(site) = site(db, item) else { continue };
            // Most bodies do not hold the name, and need not be lowered.
            let text = self.file.text(db).get(std::ops::Range::<usize>::from(site.whole));
            let lowered = match text {
                Some(text) if text.contains(name.as_str()) => lower_body(db, value),
                _ => continue,
            };
            let Some(body) = lowered.value.as_ref() else { continue };
            let offset = site.to_fragment(self.range.start());
            let in_scope = offset.map(|offset| lowered.source.in_scope(offset)).unwrap_or_default();
            for &local in
                lowered.source.let_bound.iter().filter(|&&local| body[local].name == *name)
            {
                let Some(range) = lowered.source.range(crate::Node::Local(local)) else { continue };
                let start = file_range(db, item, range).start();
                let gap =
                    start.checked_sub(self.range.end()).or(self.range.start().checked_sub(start));
                let is_hidden = !in_scope.contains(&&Definition::Local(value, local));
                found.push(((is_hidden, gap), Target::Local(value, local)));
            }
        }
        found.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, target)| target)
    }
}

/// The bodies in which each variable or operator is written, in source order.
#[salsa::tracked(no_eq)]
fn bodies_by_word(db: &dyn Db, file: SourceFile) -> FxHashMap<Name, Vec<ValueId>> {
    let mut found: FxHashMap<Name, Vec<ValueId>> = FxHashMap::default();
    for &(_, value) in &collect(db, file).bodies {
        let nodes = fragment(db, Item::Body(value)).into_iter().flat_map(|source| source.nodes());
        let tokens = nodes
            .flat_map(|node| node.descendants_with_tokens())
            .filter_map(|element| element.into_token());
        let is_word = |kind: SyntaxKind| {
            matches!(
                kind,
                SyntaxKind::VariableName
                    | SyntaxKind::VariableSymbol
                    | SyntaxKind::ConstructorName
                    | SyntaxKind::ConstructorSymbol
            )
        };
        for word in tokens.filter(|token| is_word(token.kind())) {
            let bodies = found.entry(word.text().into()).or_default();
            if bodies.last() != Some(&value) {
                bodies.push(value);
            }
        }
    }
    found
}

/// The last entry that starts at or before an offset.
pub(crate) fn last_before<T: Copy>(
    entries: &[(TextRange, T)],
    offset: TextSize,
) -> Option<(TextRange, T)> {
    entries[..entries.partition_point(|(range, _)| range.start() <= offset)].last().copied()
}

fn instance_head(db: &dyn Db, id: InstanceId) -> Vec<Name> {
    use syntax::ast::{AstNode, InstanceDeclaration};
    let instance =
        fragment(db, Item::Instance(id)).and_then(|source| source.first::<InstanceDeclaration>());
    instance
        .and_then(|instance| instance.head())
        .map(|head| type_names(head.syntax()))
        .unwrap_or_default()
}

/// The variables that an annotation about a local binder may mention, innermost first.
#[salsa::tracked(returns(deref))]
pub(crate) fn locals_around(db: &dyn Db, value: ValueId, local: LocalId) -> Vec<(Name, LocalId)> {
    let source = &lower_body(db, value).source;
    let binder = source.range(crate::Node::Local(local));
    let named = |definition: &Definition| match definition {
        Definition::Local(_, local) => Some((body(db, value)?[*local].name.clone(), *local)),
        _ => None,
    };
    // In `go x = ..`, `x` is not yet in scope at the start of `go`, so the result leaves it out.
    let in_scope = binder.map(|range| source.in_scope(range.start())).unwrap_or_default();
    in_scope.into_iter().filter_map(named).collect()
}

/// The one position at which equations of the function bind this name. As in Liquid Haskell, a
/// local annotation may use it in the other equations too.
#[salsa::tracked(returns(copy))]
pub(crate) fn parameter_named(db: &dyn Db, value: ValueId, name: Name) -> Option<usize> {
    let body = body(db, value)?;
    let crate::Root::Function(clauses) = &body.root else { return None };
    let binds = |mut pattern: crate::PatternId| loop {
        match body[pattern] {
            crate::Pattern::Bang(inner) => pattern = inner,
            crate::Pattern::Bind(local, _) => break body[local].name == name,
            _ => break false,
        }
    };
    let mut positions =
        clauses.iter().filter_map(|clause| clause.patterns.iter().copied().position(binds));
    positions.next().filter(|first| positions.all(|other| other == *first))
}

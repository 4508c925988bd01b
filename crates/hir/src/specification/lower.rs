//! Lowers one annotation, and keeps track of the binders in scope within it.

use std::sync::Arc;

use la_arena::Arena;
use syntax::ast::{self, AstNode, VarianceKind};
use syntax::{LiteralValue, SyntaxKind, TextRange, TextSize};

use super::binders::{Binders, Mark};
use super::names::{Meanings, haskell_name};
use super::target::{NoTarget, find_target, locals_around};
use crate::lower::{Lowered, Lowering};
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::ambiguity;
use crate::source_map::name_range;
use crate::{
    Annotation, AnnotationId, Binder, BinderId, Code, Content, Db, Definition, Flag, Item, Keyword,
    LocalId, Name, Problem, ProblemKind, RefinedSignature, Target, ValueId, Variance,
};

#[salsa::tracked(returns(deref))]
pub fn annotation(db: &dyn Db, id: AnnotationId) -> Arc<Annotation> {
    lower_annotation(db, id).value.clone()
}

#[salsa::tracked]
pub(crate) fn lower_annotation(db: &dyn Db, id: AnnotationId) -> Lowered<Annotation> {
    let _span = tracing::debug_span!("names").entered();
    let Some(context) = Lowering::new(db, Item::Annotation(id)) else {
        let binders = Arena::new();
        return Lowered::constant(Annotation {
            target: None,
            content: Content::Empty,
            binders,
            is_complete: false,
        });
    };
    let found = find_target(db, id);
    let target = found.as_ref().ok().copied();
    let locals = match target {
        Some(Target::Local(value, local)) => locals_around(db, value, local),
        _ => &[],
    };
    let mut lowering =
        AnnotationLowering { context, id, target, locals, binders: Binders::default() };
    let item = lowering.context.fragment.first::<ast::AnnotationItem>();
    let content = item.and_then(|item| {
        if let Err(reason) = found {
            lowering.report_target(reason, &item);
        }
        let content = lowering.content(&item);
        lowering.leave(Mark::default(), item.syntax().text_range().end());
        lowering.context.is_complete &= content.is_some();
        content
    });
    let AnnotationLowering { context, binders, .. } = lowering;
    let (content, is_complete) = (content.unwrap_or(Content::Empty), context.is_complete);
    context.finish(Annotation { target, content, binders: binders.finish(), is_complete })
}

pub(super) struct AnnotationLowering<'db> {
    pub(super) context: Lowering<'db>,
    pub(super) id: AnnotationId,
    pub(super) target: Option<Target>,
    /// The Haskell variables in scope, innermost first.
    pub(super) locals: &'db [(Name, LocalId)],
    pub(super) binders: Binders,
}

impl AnnotationLowering<'_> {
    fn report_target(&mut self, reason: &NoTarget, item: &ast::AnnotationItem) {
        let location = self.context.item.name();
        match reason {
            NoTarget::Unneeded => {}
            NoTarget::Unsupported(message) => {
                self.context.report(Problem::unsupported(location, message))
            }
            NoTarget::Invalid(message) => {
                self.context.report(Problem::new(
                    location,
                    ProblemKind::Spec,
                    Code::UnknownName,
                    message,
                ));
            }
            NoTarget::Unresolved(namespace, lookup) => {
                let mut names = item.syntax().descendants().filter_map(ast::Name::cast);
                if let Some(name) = names.find(|name| name.text() == *self.id.name(self.context.db))
                {
                    self.context.accept(lookup.clone(), *namespace, &name, &[]);
                }
            }
        }
    }

    /// `None` if too much of it is missing.
    fn content(&mut self, item: &ast::AnnotationItem) -> Option<Content> {
        use ast::AnnotationItem as Form;
        let keyword = self.id.keyword(self.context.db);
        Some(match item {
            Form::RefinedSignature(signature) => {
                self.signature(signature.ty(), signature.metrics())
            }
            Form::Directive(directive) if keyword == Keyword::Signature => {
                self.signature(directive.ty(), None)
            }
            Form::Directive(directive) if keyword == Keyword::Flag(Flag::Ple) => {
                Content::Ple { fuel: fuel(directive) }
            }
            _ if matches!(keyword, Keyword::Flag(_) | Keyword::Autosize | Keyword::Stratified) => {
                Content::Empty
            }
            Form::AssumeReflect(assumption) => {
                Content::AssumeReflect { pretended: self.value(&assumption.pretended()?)? }
            }
            Form::RewriteWith(rewrite) => {
                let rules = rewrite.rules().into_iter().flat_map(|rules| rules.names());
                Content::RewriteWith(rules.filter_map(|rule| self.value(&rule)).collect())
            }
            Form::Decrease(decrease) => Content::Decrease(
                decrease.positions().filter_map(|position| number(&position)).collect(),
            ),
            Form::Define(define) => {
                let names = define.parameters().filter_map(|parameter| parameter.name());
                let parameters = names.map(|name| self.bind(&name)).collect();
                Content::Define { parameters, body: self.optional_term(define.body()) }
            }
            Form::Measure(measure) => Content::Measure(self.measure(measure)),
            Form::TypeSynonym(alias) => self.type_alias(alias)?,
            Form::ExpressionAlias(alias) => {
                let names = alias.head()?.parameters().filter_map(|parameter| parameter.name());
                let parameters = names.map(|name| self.bind(&name)).collect();
                Content::TermAlias { parameters, body: self.optional_term(alias.body()) }
            }
            Form::BoundDeclaration(bound) => Content::Bound(self.bound(bound)),
            Form::DataDeclaration(data) => Content::Data(self.data(data)?),
            Form::DataSize(size) => self.data_size(size)?,
            Form::Variance(declared) => {
                Content::Variance(declared.variances().map(variance).collect())
            }
            Form::Embed(embed) => Content::Embed(embed.sort()?.syntax().text().to_string().into()),
            Form::Invariant(invariant) => Content::Invariant(self.optional_type(invariant.ty())),
            Form::Using(using) => Content::Using {
                ty: self.optional_type(using.ty()),
                invariant: self.optional_type(using.refined()),
            },
            Form::Qualifier(qualifier) => Content::Qualifier {
                parameters: qualifier
                    .parameters()
                    .filter_map(|parameter| self.typed_binder(&parameter))
                    .collect(),
                body: self.optional_term(qualifier.body()),
            },
            Form::Relational(relation) => Content::Relation(self.relation(relation)?),
            _ => return None,
        })
    }

    fn signature(&mut self, ty: Option<ast::Type>, metrics: Option<ast::Metrics>) -> Content {
        let db = self.context.db;
        let head = self.context.fragment.nodes().nth(1).and_then(|head| self.class_head(head));
        let ty = self.open_type(ty);
        let metrics =
            metrics.map(|list| list.expressions().map(|metric| self.term(&metric)).collect());
        // A signature for an imported item has no body in this module to be checked against.
        let is_imported = match self.target {
            Some(Target::Value(value)) => value.file(db) != self.context.file,
            Some(Target::Constructor(constructor)) => constructor.file(db) != self.context.file,
            _ => false,
        };
        let is_assumed = is_imported || self.id.keyword(db) == Keyword::Assume;
        Content::Signature(RefinedSignature { is_assumed, ty, metrics, head })
    }

    /// Resolves the name of a Haskell item, and reports it if that fails.
    pub(super) fn entity(&mut self, namespace: Namespace, name: &ast::Name) -> Option<Entity> {
        let lookup = haskell_name(self.context.db, self.context.file, namespace, &Path::of(name));
        self.context.accept(lookup, namespace, name, &[])
    }

    /// Reports the name if nothing decides between its meanings.
    pub(super) fn unambiguous<T>(&mut self, name: &ast::Name, meanings: Meanings<T>) -> Vec<T> {
        if !meanings.rivals.is_empty() {
            let message = ambiguity(self.context.db, &Path::of(name), meanings.rivals);
            self.context.error(name.syntax().text_range(), Code::AmbiguousName, message);
        }
        meanings.ranked
    }

    pub(super) fn value(&mut self, name: &ast::Name) -> Option<ValueId> {
        match self.entity(Namespace::Term, name)? {
            Entity::Value(value) => Some(value),
            _ => {
                self.malformed(name.syntax().text_range(), "a function is needed here");
                None
            }
        }
    }

    pub(super) fn malformed(&mut self, range: TextRange, message: &str) {
        self.context.error(range, Code::AnnotationSyntax, message);
    }

    /// Makes a binder that is not in scope yet.
    pub(super) fn binder(&mut self, name: Name, range: TextRange) -> BinderId {
        self.binders.alloc(Binder { name, location: self.context.location(range) })
    }

    pub(super) fn written_binder(&mut self, name: &ast::Name) -> BinderId {
        let binder = self.binder(name.text(), name_range(name));
        self.context.source.define(name_range(name), Definition::Binder(self.id, binder));
        binder
    }

    pub(super) fn bind(&mut self, name: &ast::Name) -> BinderId {
        let binder = self.written_binder(name);
        self.binders.enter(binder, name.syntax().text_range().start());
        binder
    }

    /// Runs `lower`, and ends the scope of the binders that it makes at the end of `range`.
    pub(super) fn within<T>(&mut self, range: TextRange, lower: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.binders.mark();
        let value = lower(self);
        self.leave(mark, range.end());

        value
    }

    fn leave(&mut self, mark: Mark, end: TextSize) {
        for (binder, range) in self.binders.leave(mark, end) {
            self.context.source.scopes.push((range, Definition::Binder(self.id, binder)));
        }
    }
}

fn number(literal: &ast::Literal) -> Option<u32> {
    match literal.value()? {
        LiteralValue::Integer(number) => number.try_into().ok(),
        _ => None,
    }
}

/// The `3` of `ple f with 3`.
fn fuel(directive: &ast::Directive) -> Option<u32> {
    let mut tokens =
        directive.syntax().descendants_with_tokens().filter_map(|element| element.into_token());
    tokens.find(|token| token.kind() == SyntaxKind::Integer)?.text().parse().ok()
}

fn variance(kind: VarianceKind) -> Variance {
    match kind {
        VarianceKind::Covariant => Variance::Covariant,
        VarianceKind::Contravariant => Variance::Contravariant,
        VarianceKind::Invariant => Variance::Invariant,
        VarianceKind::Bivariant => Variance::Bivariant,
    }
}

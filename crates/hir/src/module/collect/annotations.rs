//! Collects annotations, wherever in the file they stand.

use syntax::ast::{self, AstNode, DirectiveKind};
use syntax::{LiteralValue, SyntaxKind, SyntaxNode};

use super::Collector;
use crate::module::find::ASSUMPTIONS_SUFFIX;
use crate::module::graph::find_module;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::outline::{declared_fixity, head_name, is_value_parameter, type_names};
use crate::source_map::name_range;
use crate::{
    AnnotationId, Associativity, Definition, Flag, InstanceId, Item, Keyword, KnownClass,
    KnownValue, Name, ValueId, ValueKind, module_name,
};

/// What an annotation says that it is about.
#[derive(Clone, Debug)]
pub(crate) struct Subject {
    pub(crate) path: Path,
    pub(crate) within: Within,
    /// It comes from `[lq| .. |]`, so it stands for a Haskell declaration too.
    pub(crate) is_quoted: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Within {
    /// Its place in the file decides. It is indented if it starts to the right of the top level.
    File {
        is_indented: bool,
    },
    RefinedClass(Path),
    /// With the [`type_names`] of the head.
    RefinedInstance(Path, Vec<Name>),
}

/// One annotation item, and what is known of its place.
struct Entry<'a> {
    node: &'a SyntaxNode,
    within: Within,
    is_quoted: bool,
}

impl Collector<'_> {
    pub(super) fn annotations(&mut self) {
        let expanded = crate::parse(self.db, self.file).expansion();
        let expanded = expanded.map(|(parse, _)| parse.syntax().to_string());
        let text = expanded.as_deref().unwrap_or(self.file.text(self.db));
        let column_up_to = |offset: syntax::TextSize, most: usize| {
            let before = text.as_bytes().get(..usize::from(offset)).unwrap_or_default();
            before.iter().rev().take(most).take_while(|&&byte| byte != b'\n').count()
        };
        let margin = self
            .declarations
            .first()
            .map_or(0, |(range, _)| column_up_to(range.start(), usize::MAX));
        for annotation in self.parse.annotations() {
            let is_indented =
                column_up_to(annotation.syntax().text_range().start(), margin + 1) > margin;
            let opener = annotation.syntax().first_token();
            let is_quoted = opener.is_some_and(|token| token.text().starts_with('['));
            for item in annotation.items() {
                let within = Within::File { is_indented };
                self.annotation(&item, &Entry { node: item.syntax(), within, is_quoted });
            }
        }
    }

    fn annotation(&mut self, item: &ast::AnnotationItem, entry: &Entry<'_>) -> Option<()> {
        use ast::AnnotationItem as Form;
        let (keyword, name) = match item {
            Form::RefinedSignature(signature) => {
                self.signatures(signature, entry, None);
                return None;
            }
            Form::RefinedClass(class) => {
                let head = class.head()?;
                let within = Within::RefinedClass(Path::of(&head.name()?));
                return self.refined_methods(class.methods(), head.syntax(), within);
            }
            Form::RefinedInstance(instance) => {
                let head = instance.head()?;
                let class = Path::of(&head_name(&head)?);
                let names = type_names(head.syntax());
                if class.name == KnownClass::Monad.name() {
                    let methods = instance.methods().flat_map(|method| method.names());
                    let mut sequences =
                        methods.filter(|name| name.text() == KnownValue::Then.name());
                    if let Some(name) = sequences.next() {
                        self.declare_default_sequence(&name, &names);
                    }
                }
                let within = Within::RefinedInstance(class, names);
                return self.refined_methods(instance.methods(), head.syntax(), within);
            }
            Form::Directive(directive) => return self.directive(directive, entry),
            Form::TypeSynonym(alias) => return self.type_alias(alias, entry),
            Form::DataDeclaration(data) => return self.refined_data(data, entry),
            Form::DataSize(size) => {
                let types = size.types().flat_map(|ty| match ty {
                    ast::Type::TupleType(tuple) => tuple.elements().collect(),
                    ty => vec![ty],
                });
                types.for_each(|ty| self.about_type(Keyword::DataSize, &ty, entry));
                return None;
            }
            Form::Invariant(invariant) => {
                self.about_type(Keyword::Invariant, &invariant.ty()?, entry);
                return None;
            }
            Form::Using(using) => {
                self.about_type(Keyword::Using, &using.ty()?, entry);
                return None;
            }
            Form::FixityDeclaration(declaration) => {
                let mut fixity = declared_fixity(declaration);
                // Liquid Haskell reads `infix` as `infixl`.
                if fixity.associativity == Associativity::None {
                    fixity.associativity = Associativity::Left;
                }
                self.logic
                    .fixities
                    .extend(declaration.operators().map(|name| (name.text(), fixity)));
                return None;
            }
            Form::OptionPragma(pragma) => {
                self.options(pragma);
                return None;
            }
            // Qualifier files only guide inference, which finds its own.
            Form::Include(include) if include.syntax().to_string().contains("hquals") => {
                return None;
            }
            Form::Include(include) => {
                let message = "included specifications are not read, so they are not checked";
                self.unsupported(include.syntax().text_range(), message);
                return None;
            }
            Form::Measure(measure) if self.names_function(measure) => {
                (Keyword::Flag(Flag::OpaqueReflect), measure.name())
            }
            Form::Measure(measure) => (measure_keyword(measure), measure.name()),
            Form::AssumeReflect(assumption) => (Keyword::AssumeReflect, assumption.actual()),
            Form::Define(define) => (Keyword::Define, define.name()),
            Form::Embed(embed) => (Keyword::Embed, embed.name()),
            Form::ExpressionAlias(alias) => (Keyword::TermAlias, alias.head()?.name()),
            Form::Variance(declared) => (Keyword::Variance, declared.name()),
            Form::Qualifier(qualifier) => (Keyword::Qualifier, qualifier.name()),
            Form::RewriteWith(rewrite) => (Keyword::RewriteWith, rewrite.name()),
            Form::Decrease(decrease) => (Keyword::Decrease, decrease.name()),
            Form::Relational(relation) => (Keyword::Relational, relation.left()),
            Form::BoundDeclaration(bound) => match bound.body() {
                Some(_) => (Keyword::Bound, bound.name()),
                None => (Keyword::Flag(Flag::Bound), bound.name()),
            },
        };
        self.named(keyword, &name?, entry);
        None
    }

    /// `measure M.f :: a -> b`, in the module `M` that defines `f`, is the older way to write
    /// `opaque-reflect f`.
    fn names_function(&self, measure: &ast::Measure) -> bool {
        let Some((path, ty)) = measure.name().map(|name| Path::of(&name)).zip(measure.ty()) else {
            return false;
        };
        let is_function = matches!(
            self.names.first(Namespace::Term, &path.name),
            Some(Entity::Value(value)) if value.kind(self.db) == ValueKind::Function
        );
        is_function
            && measure_keyword(measure) == Keyword::Measure
            && path.qualifier.as_ref() == Some(module_name(self.db, self.file))
            && measure.equations().next().is_none()
            && !ty.syntax().descendants().any(|part| part.kind() == SyntaxKind::RefinedType)
    }

    fn add(
        &mut self,
        keyword: Keyword,
        path: Path,
        name: Option<&ast::Name>,
        entry: &Entry<'_>,
    ) -> AnnotationId {
        let namesakes = self.logic.by_name.entry(path.name.clone()).or_default();
        let last = namesakes.iter().rfind(|other| other.keyword(self.db) == keyword);
        let ordinal = last.map_or(0, |last| last.ordinal(self.db) + 1);
        let id = AnnotationId::new(self.db, self.file, keyword, path.name.clone(), ordinal);
        namesakes.push(id);
        self.logic.annotations.push(id);
        let range = name.map_or(entry.node.text_range(), name_range);
        self.extend(Item::Annotation(id), range, entry.node);
        if keyword.defines_name() {
            self.source.define(range, Definition::Annotation(id));
        }
        let subject = Subject { path, within: entry.within.clone(), is_quoted: entry.is_quoted };
        self.subjects.insert(id, subject);
        id
    }

    fn named(&mut self, keyword: Keyword, name: &ast::Name, entry: &Entry<'_>) -> AnnotationId {
        self.add(keyword, Path::of(name), Some(name), entry)
    }

    fn about_type(&mut self, keyword: Keyword, ty: &ast::Type, entry: &Entry<'_>) {
        let name = head_name(ty).filter(ast::Name::is_constructor);
        let path = name.as_ref().map_or_else(|| Path::plain(builtin_head(ty)), Path::of);
        self.add(keyword, path, name.as_ref(), entry);
    }

    fn signatures(
        &mut self,
        signature: &ast::RefinedSignature,
        entry: &Entry<'_>,
        head: Option<&SyntaxNode>,
    ) {
        let keyword = if signature.is_assumed() { Keyword::Assume } else { Keyword::Signature };
        for name in signature.names() {
            let id = self.named(keyword, &name, entry);
            if let Some((site, head)) = self.sites.get_mut(&Item::Annotation(id)).zip(head) {
                site.push(head);
            } else if self.stands_in_for(&name) {
                self.declare(&name, ValueKind::Assumed, None, entry.node);
            }
        }
    }

    /// Whether this is `M_LHAssumptions` and `M` cannot be found, so that the annotation also has
    /// to declare `name`.
    fn stands_in_for(&self, name: &ast::Name) -> bool {
        let original = module_name(self.db, self.file).strip_suffix(ASSUMPTIONS_SUFFIX);
        !name.is_constructor()
            && original.is_some_and(|module| find_module(self.db, self.file, module).is_none())
            && self.names.first(Namespace::Term, &name.text()).is_none()
    }

    /// Gives a `Monad` instance of this file a `>>` of its own, if it has a signature for one and
    /// no code. The name in that signature stands for the default, `m >> k = m >>= \_ -> k`. `head`
    /// has the names in the instance's head: the class, and then the monad.
    fn declare_default_sequence(&mut self, name: &ast::Name, head: &[Name]) -> Option<()> {
        let has_head = |id: &&InstanceId| {
            let node = self.sites.get(&Item::Instance(**id)).and_then(|site| site.nodes().next());
            let written = node.map(SyntaxNode::new_root).and_then(ast::InstanceDeclaration::cast);
            let written = written.and_then(|instance| instance.head());
            written.is_some_and(|written| type_names(written.syntax()).get(1) == head.get(1))
        };
        let monads = self.items.instances_by_class.get(KnownClass::Monad.name())?;
        let [&instance] = monads.iter().filter(has_head).collect::<Vec<_>>()[..] else {
            return None;
        };
        let value =
            ValueId::new(self.db, self.file, name.text(), ValueKind::InstanceMethod(instance));
        if !self.sites.contains_key(&Item::Body(value)) {
            self.items.values.push(value);
            self.extend(Item::Body(value), name_range(name), name.syntax());
        }
        Some(())
    }

    fn refined_methods(
        &mut self,
        methods: impl Iterator<Item = ast::RefinedSignature>,
        head: &SyntaxNode,
        within: Within,
    ) -> Option<()> {
        for method in methods {
            let entry = Entry { node: method.syntax(), within: within.clone(), is_quoted: false };
            self.signatures(&method, &entry, Some(head));
        }
        None
    }

    fn directive(&mut self, directive: &ast::Directive, entry: &Entry<'_>) -> Option<()> {
        let keyword = match directive.kind()? {
            DirectiveKind::Inline => Keyword::Flag(Flag::Inline),
            DirectiveKind::Reflect | DirectiveKind::PrivateReflect => Keyword::Flag(Flag::Reflect),
            DirectiveKind::OpaqueReflect => Keyword::Flag(Flag::OpaqueReflect),
            DirectiveKind::Lazy => Keyword::Flag(Flag::Lazy),
            DirectiveKind::LazyVariable => Keyword::Flag(Flag::LazyVariable),
            DirectiveKind::Ignore => Keyword::Flag(Flag::Ignore),
            DirectiveKind::Fail => Keyword::Flag(Flag::Fail),
            DirectiveKind::Ple => Keyword::Flag(Flag::Ple),
            DirectiveKind::Rewrite => Keyword::Flag(Flag::Rewrite),
            DirectiveKind::Autosize => Keyword::Autosize,
            DirectiveKind::Stratified => Keyword::Stratified,
        };
        for name in directive.names() {
            self.named(keyword, &name, entry);
            // The number of `ple f with 3` also reads as a type.
            if directive.ty().is_some_and(|ty| !matches!(ty, ast::Type::Literal(_))) {
                self.named(Keyword::Signature, &name, entry);
            }
        }
        None
    }

    fn type_alias(&mut self, alias: &ast::TypeSynonym, entry: &Entry<'_>) -> Option<()> {
        let head = alias.head()?;
        let name = head.name()?;
        let id = self.named(Keyword::TypeAlias, &name, entry);
        let names = head.parameters().filter_map(|parameter| parameter.name());
        self.logic
            .value_parameters
            .insert(id, names.map(|name| is_value_parameter(alias, &name)).collect());
        if entry.is_quoted {
            self.named_type(&name, None, name.syntax());
        }
        None
    }

    fn refined_data(&mut self, data: &ast::DataDeclaration, entry: &Entry<'_>) -> Option<()> {
        let id = self.named(Keyword::Data, &data.head()?.name()?, entry);
        for name in data.constructors().flat_map(|constructor| field_names(&constructor)) {
            let owners = self.logic.fields.entry(name.text()).or_default();
            if !owners.contains(&id) {
                owners.push(id);
            }
        }
        None
    }

    fn options(&mut self, pragma: &ast::OptionPragma) {
        // Without its quotes, an option is lexed as a comment.
        let following = pragma.syntax().siblings_with_tokens(rowan::Direction::Next);
        let unquoted = following
            .filter_map(|element| element.into_token())
            .find(|token| token.text().starts_with("--"));
        if let Some(option) = unquoted.filter(|_| pragma.options().next().is_none()) {
            let location = self.location(option.text_range());
            self.options.push((location, option.text().to_owned()));
        }
        for literal in pragma.options() {
            if let Some(LiteralValue::String(text)) = literal.value() {
                let location = self.location(literal.syntax().text_range());
                self.options.push((location, text));
            }
        }
    }
}

fn measure_keyword(measure: &ast::Measure) -> Keyword {
    if measure.is_class() {
        Keyword::ClassMeasure
    } else if measure.is_instance() {
        Keyword::InstanceMeasure
    } else if measure.ty().is_some() {
        Keyword::Measure
    } else {
        Keyword::Flag(Flag::Measure)
    }
}

/// The name of the list or tuple type at the head of a type, or else nothing.
fn builtin_head(ty: &ast::Type) -> Name {
    let inner = match ty {
        ast::Type::ListType(_) => return Name::new_static("[]"),
        ast::Type::TupleType(tuple) => {
            let commas = ",".repeat(tuple.elements().count().saturating_sub(1));
            return smol_str::format_smolstr!("({commas})");
        }
        ast::Type::RefinedType(refined) => refined.ty(),
        ast::Type::ParenthesizedType(parenthesized) => parenthesized.ty(),
        ast::Type::AbstractedType(abstracted) => abstracted.ty(),
        _ => None,
    };
    inner.as_ref().map(builtin_head).unwrap_or_default()
}

/// The fields that a constructor names, as `{x :: T}` or as `(x :: T)`.
fn field_names(constructor: &ast::Constructor) -> Vec<ast::Name> {
    let (record, positional) = match constructor {
        ast::Constructor::PlainConstructor(plain) => (plain.record(), plain.fields().collect()),
        ast::Constructor::GadtConstructor(gadt) => (gadt.record(), Vec::new()),
    };
    let binder = |field: ast::Type| {
        let mut nodes = field.syntax().descendants();
        ast::BinderType::cast(nodes.find(|node| node.kind() != SyntaxKind::ParenthesizedType)?)?
            .name()
    };
    let declarations = record.into_iter().flat_map(|record| record.fields());
    declarations
        .flat_map(|declaration| declaration.names())
        .chain(positional.into_iter().filter_map(binder))
        .collect()
}

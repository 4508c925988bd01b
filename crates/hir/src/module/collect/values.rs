//! Collects the bindings and signatures of a module, a class or an instance.

use limits::size;
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode, TextRange};

use super::{Collector, Container};
use crate::module::find::is_boot_file;
use crate::module::names::{Entity, Member, Namespace};
use crate::module::outline::{declared_fixity, pattern_variables};
use crate::module::site::Site;
use crate::source_map::name_range;
use crate::{ClassId, Code, Definition, Item, Name, ProblemKind, ValueId, ValueKind};

impl Collector<'_> {
    pub(super) fn block(&mut self, block: &SyntaxNode, container: Container) {
        let (mut signatures, mut operators) = (Vec::new(), Vec::new());
        // The function that a further equation would belong to.
        let mut current = None;
        for node in block.children() {
            let Some(declaration) = ast::Declaration::cast(node.clone()) else {
                if node.kind() == SyntaxKind::Error {
                    self.unparsed(&node, container);
                }
                continue;
            };
            let previous = current.take();
            let mut inner = Container::Module;
            match (&declaration, container) {
                (ast::Declaration::FunctionClause(clause), _) => {
                    current = self.equation(clause, container, previous);
                }
                (ast::Declaration::PatternBinding(binding), _) => self.pattern(binding, container),
                (ast::Declaration::Signature(signature), Container::Class(class)) => {
                    self.methods(signature, class);
                }
                (ast::Declaration::Signature(signature), _) => signatures.push(signature.clone()),
                (ast::Declaration::PatternSignature(signature), _) => {
                    self.pattern_signature(signature)
                }
                (ast::Declaration::ForeignDeclaration(foreign), _) => self.foreign(foreign),
                (ast::Declaration::FixityDeclaration(declaration), _) => {
                    self.fixity(declaration);
                    operators.extend(declaration.operators());
                }
                _ => inner = self.declaration(&declaration, container).unwrap_or(inner),
            }
            if container == Container::Module {
                self.declarations.push((node.text_range(), inner));
            }
        }
        for signature in signatures {
            signature.names().for_each(|name| self.signature(&name, &signature, container));
        }
        operators.iter().for_each(|name| self.mention(name));
    }

    fn fixity(&mut self, declaration: &ast::FixityDeclaration) {
        let namespaces: &[_] = match (declaration.is_for_types(), declaration.is_for_terms()) {
            (true, _) => &[Namespace::Type],
            (_, true) => &[Namespace::Term],
            _ => &[Namespace::Type, Namespace::Term],
        };
        for name in declaration.operators() {
            let keys = namespaces.iter().map(|namespace| (*namespace, name.text()));
            self.fixities.extend(keys.map(|key| (key, declared_fixity(declaration))));
        }
    }

    fn binding_id(&self, name: Name, container: Container) -> ValueId {
        let kind = match container {
            Container::Module => ValueKind::Function,
            Container::Class(class) => ValueKind::DefaultMethod(class),
            Container::Instance(instance) => ValueKind::InstanceMethod(instance),
        };
        ValueId::new(self.db, self.file, name, kind)
    }

    /// Makes a value whose body starts at `node`, unless its name is taken.
    fn bind(&mut self, value: ValueId, range: TextRange, node: &SyntaxNode) -> Option<&mut Site> {
        let (name, entity) = (value.name(self.db), Entity::Value(value));
        if value.kind(self.db) == ValueKind::Function {
            self.define(name, range, entity.into()).then_some(())?;
        } else if self.sites.contains_key(&Item::Body(value)) {
            self.duplicate(name, range, entity);
            return None;
        } else {
            self.source.define(range, Definition::Value(value));
        }
        self.items.values.push(value);
        Some(self.extend(Item::Body(value), range, node))
    }

    /// Returns the function if further equations may follow.
    fn equation(
        &mut self,
        clause: &ast::FunctionClause,
        container: Container,
        previous: Option<ValueId>,
    ) -> Option<ValueId> {
        let name = clause.name()?;
        let (value, range) = (self.binding_id(name.text(), container), name_range(&name));
        let body = Item::Body(value);
        // The value may exist only because a broken line starts with its name.
        if previous == Some(value) || self.sites.get(&body).is_some_and(|site| site.is_broken) {
            self.source.define(range, Definition::Value(value));
            self.extend(body, range, clause.syntax());
        } else {
            self.bind(value, range, clause.syntax())?;
        }
        clause.patterns().next().map(|_| value)
    }

    /// A broken line that starts with a variable is taken to define it, so that its uses resolve.
    fn unparsed(&mut self, node: &SyntaxNode, container: Container) {
        let Some(token) =
            node.first_token().filter(|token| token.kind() == SyntaxKind::VariableName)
        else {
            return;
        };
        let value = self.binding_id(token.text().into(), container);
        if let Some(site) = self.sites.get_mut(&Item::Body(value)) {
            site.is_broken = true;
        } else if container == Container::Module
            && self.names.first(Namespace::Term, token.text()).is_none()
            && let Some(site) = self.bind(value, token.text_range(), node)
        {
            site.is_broken = true;
        }
    }

    fn pattern(&mut self, binding: &ast::PatternBinding, container: Container) {
        let Some(pattern) = binding.pattern() else { return };
        let mut variables = Vec::new();
        pattern_variables(pattern.syntax(), &mut variables);
        if variables.len() > size::PATTERN_VARIABLES {
            return self.refuse_pattern(&pattern, &variables, container);
        }
        for name in &variables {
            self.bind(self.binding_id(name.text(), container), name_range(name), binding.syntax());
        }
        if variables.is_empty() {
            // Its right side is still to be checked, so it needs a name that no code can use.
            let name = format!("_{}", " ".repeat(self.unnamed_bindings));
            self.unnamed_bindings += 1;
            let value = self.binding_id(name.into(), container);
            self.bind(value, pattern.syntax().text_range(), binding.syntax());
        }
    }

    /// Defines the variables without their code, so that their uses resolve.
    fn refuse_pattern(
        &mut self,
        pattern: &ast::Pattern,
        variables: &[ast::Name],
        container: Container,
    ) {
        let limit = size::PATTERN_VARIABLES;
        let message = format!("this pattern has more than {limit} variables, so it is not checked");
        self.unsupported(pattern.syntax().text_range(), &message);
        for name in variables {
            let value = self.binding_id(name.text(), container);
            if let Some(site) = self.bind(value, name_range(name), name.syntax()) {
                site.is_broken = true;
            }
        }
    }

    fn signature(&mut self, name: &ast::Name, signature: &ast::Signature, container: Container) {
        let (text, range) = (name.text(), name_range(name));
        let value = self.binding_id(text.clone(), container);
        if self.sites.contains_key(&Item::Signature(value)) {
            let message = format!("`{text}` has more than one type signature");
            return self.report(range, ProblemKind::Name, Code::DuplicateDefinition, message);
        }
        let is_broken = self.extend(Item::Signature(value), range, signature.syntax()).is_broken;
        if self.sites.contains_key(&Item::Body(value)) {
            return self.source.mention(range, Definition::Value(value));
        }
        if !self.has_splices && !is_broken && !is_boot_file(self.db, self.file) {
            let message = format!("`{text}` has a type signature but no definition");
            self.report(range, ProblemKind::Name, Code::MissingDefinition, message);
        }
        if container == Container::Module
            && self.names.first(Namespace::Term, &text).is_none()
            && let Some(site) = self.bind(value, range, signature.syntax())
        {
            site.is_broken = true;
        }
    }

    fn methods(&mut self, signature: &ast::Signature, class: ClassId) {
        for name in signature.names().filter(|_| !signature.is_default()) {
            let parent = Some(Entity::Class(class));
            self.declare(&name, ValueKind::Method(class), parent, signature.syntax());
        }
    }

    pub(super) fn pattern_synonym(&mut self, synonym: &ast::PatternSynonym) -> Option<()> {
        let name = synonym.name()?;
        let (value, range) = (self.binding_id(name.text(), Container::Module), name_range(&name));
        for field in synonym.parameters().filter(|_| synonym.is_record()) {
            let Some(name) = field.name() else { continue };
            let selector = self.binding_id(name.text(), Container::Module);
            if self.define(&name.text(), name_range(&name), Entity::Value(selector).into()) {
                self.items.synonym_fields.insert(selector, value);
                self.extend(Item::Signature(selector), name_range(&name), field.syntax());
            }
        }
        if synonym.has_builder() {
            self.bind(value, range, synonym.syntax());
        } else if self.define(&name.text(), range, Entity::Value(value).into()) {
            self.extend(Item::Body(value), range, synonym.syntax());
        }
        let matcher = ValueId::new(self.db, value.file(self.db), name.text(), ValueKind::Matcher);
        if !self.sites.contains_key(&Item::Body(matcher)) {
            self.items.matchers.push(matcher);
            self.extend(Item::Body(matcher), range, synonym.syntax());
        }
        Some(())
    }

    fn pattern_signature(&mut self, signature: &ast::PatternSignature) {
        for name in signature.names() {
            let value = self.binding_id(name.text(), Container::Module);
            self.extend(Item::Signature(value), name_range(&name), signature.syntax());
            self.source.mention(name_range(&name), Definition::Value(value));
        }
    }

    fn foreign(&mut self, foreign: &ast::ForeignDeclaration) {
        match foreign.name() {
            Some(name) if foreign.is_import() => {
                self.declare(&name, ValueKind::Foreign, None, foreign.syntax())
            }
            name => self.items.foreign_exports.extend(name.map(|name| name.text())),
        }
    }

    /// Makes a value that has a type and no body.
    pub(super) fn declare(
        &mut self,
        name: &ast::Name,
        kind: ValueKind,
        parent: Option<Entity>,
        node: &SyntaxNode,
    ) {
        let (text, range) = (name.text(), name_range(name));
        let value = ValueId::new(self.db, self.file, text.clone(), kind);
        let member = Member { entity: Entity::Value(value), parent };
        let is_field = |kind| matches!(kind, ValueKind::Field(_));
        let is_shared_field = is_field(kind)
            && self.names.get(Namespace::Term, &text).any(|other| {
                matches!(other.entity, Entity::Value(other)
                    if other == value || (is_field(other.kind(self.db)) && self.allows_duplicate_fields()))
            });
        if is_shared_field {
            self.define_again(&text, range, member);
        } else if !self.define(&text, range, member) {
            return;
        }
        if !self.sites.contains_key(&Item::Signature(value)) {
            self.items.values.push(value);
            self.extend(Item::Signature(value), range, node);
        }
    }

    fn allows_duplicate_fields(&self) -> bool {
        self.parse.extensions().contains(syntax::Extension::DuplicateRecordFields)
    }
}

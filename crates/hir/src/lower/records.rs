//! Lowers record construction, update and patterns, expanding puns and wildcards.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::suggestion::{nearest, with_suggestion};
use crate::{
    Code, Constructor, Definition, Expression, ExpressionId, KnownValue, Name, Pattern, ValueId,
    ValueKind,
};

impl<'db> BodyLowering<'db> {
    pub(super) fn record(&mut self, record: &ast::RecordExpression) -> Expression {
        let range = record.syntax().text_range();
        let name = match record.subject() {
            Some(ast::Expression::NameExpression(named)) => {
                named.name().filter(ast::Name::is_constructor)
            }
            _ => None,
        };
        let Some(name) = name else { return self.update(record) };
        let qualifier = Path::of(&name).qualifier;
        if let Some(synonym) = self.record_synonym(&name) {
            return self.synonym_record(synonym, qualifier.as_ref(), record);
        }
        let Some(constructor) = self.record_constructor(Some(name)) else {
            record.fields().for_each(|field| _ = self.field_value(&field));
            return Expression::Missing;
        };
        let mut values = vec![None; constructor.fields.len()];
        for field in record.fields() {
            let value = self.field_value(&field);
            self.place(constructor, field.name(), value, &mut values);
        }
        for (field, value) in constructor.fields.iter().zip(&mut values) {
            let name = field.selector.map(|selector| selector.name(self.context.db));
            let local = name.and_then(|name| self.local(name));
            if let Some(local) = local.filter(|_| record.has_wildcard() && value.is_none()) {
                self.refuse_hidden(field.selector, qualifier.clone(), range);
                *value = Some(self.add(range, Expression::Local(local)));
            }
        }
        Expression::Record(constructor.id, values)
    }

    pub(super) fn record_pattern(&mut self, record: &ast::RecordPattern) -> Pattern {
        let range = record.syntax().text_range();
        let synonym = record.name().and_then(|name| self.record_synonym(&name));
        let constructor = self.record_constructor(record.name().filter(|_| synonym.is_none()));
        let mut given = Vec::new();
        for field in record.fields() {
            let pattern = match (field.pattern(), field.name()) {
                (None, Some(name)) => self.take_argument(Some(name.clone())).unwrap_or_else(|| {
                    let variable = Pattern::Bind(self.bind(&name), None);
                    self.add_pattern(name.syntax().text_range(), variable)
                }),
                (pattern, _) => self.optional_pattern(pattern, range),
            };
            given.push((field.name(), pattern));
        }
        if let Some(synonym) = synonym {
            return self.synonym_record_pattern(synonym, given, record);
        }
        let Some(constructor) = constructor else {
            // We cannot tell which variables the wildcard binds.
            self.context.is_quiet |= record.has_wildcard();
            return Pattern::Missing(given.into_iter().map(|(_, pattern)| pattern).collect());
        };
        // `C {b = p, a = q}` matches `p` first, while the lowered pattern goes by declaration
        // order. Only a view can depend on that order.
        let position = |name: &Option<ast::Name>| {
            let text = name.as_ref().map(ast::Name::text);
            constructor.fields.iter().position(|field| {
                field.selector.map(|id| id.name(self.context.db)) == text.as_ref()
            })
        };
        let is_reordered = !given.iter().map(|(name, _)| position(name)).is_sorted();
        if is_reordered && given.iter().any(|(_, pattern)| self.has_view(*pattern)) {
            self.unsupported(range, "views in fields that are out of order");
        }
        let qualifier = record.name().and_then(|name| Path::of(&name).qualifier);
        let mut patterns = vec![None; constructor.fields.len()];
        let mut misplaced = Vec::new();
        for (name, pattern) in given {
            if !self.place(constructor, name, pattern, &mut patterns) {
                misplaced.push(pattern);
            }
        }
        let fields = constructor.fields.iter().zip(patterns).map(|(field, pattern)| {
            pattern.unwrap_or_else(|| {
                let selector = field.selector.filter(|_| record.has_wildcard());
                let name = selector.map(|selector| selector.name(self.context.db).clone());
                if name.as_ref().is_some_and(|name| self.variable_in_scope(name).is_some()) {
                    self.refuse_hidden(selector, qualifier.clone(), range);
                }
                let local = name.map(|name| self.bind_unwritten(name, range));
                self.add_pattern(
                    range,
                    local.map_or(Pattern::Wildcard, |local| Pattern::Bind(local, None)),
                )
            })
        });
        let fields: Vec<_> = fields.collect();
        if misplaced.is_empty() {
            Pattern::Constructor(constructor.id, fields)
        } else {
            Pattern::Missing([fields, misplaced].concat())
        }
    }

    /// `record.field` is `getField @"field" record`.
    pub(super) fn select(
        &mut self,
        record: ExpressionId,
        field: Option<ast::Name>,
        range: TextRange,
    ) -> ExpressionId {
        let Some(field) = field else { return self.add(range, Expression::Missing) };
        let getter =
            self.at_label(self.rebindable(KnownValue::GetField), &field.text(), name_range(&field));
        self.add(range, Expression::Apply(getter, record))
    }

    /// `(.a.b)` is `\record -> record.a.b`.
    pub(super) fn projection(&mut self, projection: &ast::Projection) -> Expression {
        let range = projection.syntax().text_range();
        let local = self.hidden_local("record".into(), range);
        let record = self.add(range, Expression::Local(local));
        let body = projection
            .fields()
            .fold(record, |record, field| self.select(record, Some(field), range));
        Expression::Lambda(vec![self.add_pattern(range, Pattern::Bind(local, None))], body)
    }

    /// A wildcard stands only for the fields that are in scope, under whichever qualifier.
    pub(super) fn refuse_hidden(
        &mut self,
        selector: Option<ValueId>,
        qualifier: Option<Name>,
        range: TextRange,
    ) {
        let Some(selector) = selector else { return };
        let is_found = |qualifier| {
            let path = Path { qualifier, name: selector.name(self.context.db).clone() };
            match self.context.scope.lookup(Namespace::Term, &path) {
                Lookup::Found(member) => member.entity == Entity::Value(selector),
                Lookup::Ambiguous(entities) => entities.contains(&Entity::Value(selector)),
                Lookup::Unknown | Lookup::Absent => false,
            }
        };
        if ![None, qualifier].into_iter().any(is_found) {
            self.unsupported(range, "wildcards over a field that is not imported");
        }
    }

    fn record_constructor(&mut self, name: Option<ast::Name>) -> Option<&'db Constructor> {
        let name = name?;
        let Entity::Constructor(id) = self.context.resolve(Namespace::Term, &name)? else {
            return None;
        };
        crate::constructor(self.context.db, id)
    }

    /// Puts the value of a named field in its slot. False, with an error, if it has none.
    fn place<T>(
        &mut self,
        constructor: &Constructor,
        name: Option<ast::Name>,
        value: T,
        slots: &mut [Option<T>],
    ) -> bool {
        let Some(name) = name else { return false };
        let (db, text, range) = (self.context.db, name.text(), name_range(&name));
        let selectors = || constructor.fields.iter().filter_map(|field| field.selector);
        let Some((selector, slot)) =
            selectors().zip(slots).find(|(selector, _)| *selector.name(db) == text)
        else {
            let similar = nearest(&text, selectors().map(|selector| selector.name(db).as_str()));
            let message = format!("`{}` has no field `{text}`", constructor.id.name(db));
            self.context.error(range, Code::UnknownName, with_suggestion(message, similar));
            return false;
        };
        self.context.source.mention(range, Definition::Value(selector));
        if slot.is_some() {
            let message = format!("the field `{text}` is given twice");
            self.context.error(range, Code::DuplicateDefinition, message);
            return false;
        }
        *slot = Some(value);
        true
    }

    pub(super) fn field_value(&mut self, field: &ast::FieldBinding) -> ExpressionId {
        let range = field.syntax().text_range();
        let local = field.name().and_then(|name| self.local(&name.text()).zip(Some(name)));
        match (field.expression(), local) {
            (Some(expression), _) => self.expression(&expression),
            // A pun means the unqualified variable, even if the field is qualified.
            (None, Some((local, name))) => {
                self.context.source.mention(name_range(&name), self.definition(local));
                self.add(range, Expression::Local(local))
            }
            (None, None) => self.name(field.name(), range),
        }
    }

    fn update(&mut self, record: &ast::RecordExpression) -> Expression {
        let range = record.syntax().text_range();
        let subject = self.optional(record.subject(), range);
        if let Some(updated) = self.synonym_update(subject, record) {
            return updated;
        }
        let names: Vec<_> =
            record.fields().filter_map(|field| Some(field.name()?.text())).collect();
        let fields = record.fields().map(|field| {
            let value = self.field_value(&field);
            Some((self.updated_field(&field.name()?, &names)?, value))
        });
        let fields: Vec<_> = fields.collect();
        if fields.is_empty() {
            self.context.error(range, Code::Syntax, "a record update must give at least one field");
            return Expression::Missing;
        }
        let fields: Option<_> = fields.into_iter().collect();
        fields.map_or(Expression::Missing, |fields| Expression::Update(subject, fields))
    }

    /// Of several fields with one name, takes that whose type has all the `updated` fields.
    fn updated_field(&mut self, name: &ast::Name, updated: &[Name]) -> Option<ValueId> {
        let db = self.context.db;
        let record_of = |entity: Entity| match entity {
            Entity::Value(value) => match value.kind(db) {
                ValueKind::Field(record) => Some((value, record)),
                _ => None,
            },
            _ => None,
        };
        let mut lookup = self.context.scope.lookup(Namespace::Term, &Path::of(name));
        if let Lookup::Ambiguous(entities) = &lookup {
            let mut fitting =
                entities.iter().filter_map(|&entity| record_of(entity)).filter(|(_, record)| {
                    let names = &crate::module::items::item_tree(db, record.file(db)).names;
                    let fields = names.children(Entity::Type(*record));
                    updated.iter().all(|name| fields.iter().any(|(field, _)| field == name))
                });
            if let (Some((field, _)), None) = (fitting.next(), fitting.next()) {
                lookup = Lookup::Found(Entity::Value(field).into());
            }
        }
        let field = record_of(self.context.accept(lookup, Namespace::Term, name, &[])?);
        if field.is_none() {
            let message = format!("`{}` is not a record field", name.text());
            self.context.error(name_range(name), Code::UnknownName, message);
        }
        field.map(|(field, _)| field)
    }
}

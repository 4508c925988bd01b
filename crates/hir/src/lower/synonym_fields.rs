//! Record syntax for pattern synonyms. A selection or an update becomes a match at its use, so the
//! totality check there proves that the synonym matches.

use rustc_hash::FxHashMap;
use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use super::synonyms::{parameter_names, synonym};
use crate::module::items::item_tree;
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::{
    Code, Db, Definition, Expression, ExpressionId, Name, Pattern, PatternId, SourceFile, ValueId,
    ValueKind,
};

/// The pattern synonym that declares this field.
fn owner(db: &dyn Db, field: ValueId) -> Option<ValueId> {
    owners(db, field.file(db)).get(&field).copied()
}

/// A separate query, so that a body depends on this table and not on the whole item tree.
#[salsa::tracked]
fn owners(db: &dyn Db, file: SourceFile) -> FxHashMap<ValueId, ValueId> {
    item_tree(db, file).items.synonym_fields.clone()
}

fn field_names(db: &dyn Db, value: ValueId) -> Vec<Name> {
    synonym(db, value).map(|synonym| parameter_names(&synonym)).unwrap_or_default()
}

fn field_named(db: &dyn Db, synonym: ValueId, name: &Name) -> ValueId {
    ValueId::new(db, synonym.file(db), name.clone(), ValueKind::Function)
}

impl BodyLowering<'_> {
    fn value_named(&self, name: &ast::Name) -> Option<ValueId> {
        match self.context.lookup(Namespace::Term, &Path::of(name)) {
            Lookup::Found(Member { entity: Entity::Value(value), .. }) => Some(value),
            _ => None,
        }
    }

    /// The synonym that a name before braces stands for.
    pub(super) fn record_synonym(&mut self, name: &ast::Name) -> Option<ValueId> {
        let value = self.value_named(name)?;
        self.context.source.mention(name_range(name), Definition::Value(value));
        Some(value)
    }

    /// For a field `x` of a synonym `P`, `\case P {x} -> x`.
    pub(super) fn synonym_selector(
        &mut self,
        field: ValueId,
        range: TextRange,
    ) -> Option<Expression> {
        let db = self.context.db;
        let (value, name) = (owner(db, field)?, field.name(db));
        let local = self.hidden_local(name.clone(), range);
        let argument = |other: &Name| {
            self.add_pattern(
                range,
                if other == name { Pattern::Bind(local, None) } else { Pattern::Wildcard },
            )
        };
        let arguments = field_names(db, value).iter().map(argument).collect();
        let pattern = self.expand(value, arguments, range);
        let (pattern, body) =
            (self.add_pattern(range, pattern), self.add(range, Expression::Local(local)));
        Some(Expression::LambdaCase(vec![self.plain_clause(range, vec![pattern], body)]))
    }

    pub(super) fn synonym_record_pattern(
        &mut self,
        value: ValueId,
        given: Vec<(Option<ast::Name>, PatternId)>,
        record: &ast::RecordPattern,
    ) -> Pattern {
        let range = record.syntax().text_range();
        let all = given.iter().map(|(_, pattern)| *pattern).collect();
        let Some(slots) = self.arrange(value, given) else { return Pattern::Missing(all) };
        let qualifier = record.name().and_then(|name| Path::of(&name).qualifier);
        let argument = |(name, slot): (Name, Option<PatternId>)| {
            slot.unwrap_or_else(|| {
                if record.has_wildcard() && self.variable_in_scope(&name).is_some() {
                    let field = field_named(self.context.db, value, &name);
                    self.refuse_hidden(Some(field), qualifier.clone(), range);
                }
                let local = record.has_wildcard().then(|| self.bind_unwritten(name, range));
                self.add_pattern(
                    range,
                    local.map_or(Pattern::Wildcard, |local| Pattern::Bind(local, None)),
                )
            })
        };
        let arguments = slots.into_iter().map(argument).collect();
        self.expand(value, arguments, range)
    }

    pub(super) fn synonym_record(
        &mut self,
        value: ValueId,
        qualifier: Option<&Name>,
        record: &ast::RecordExpression,
    ) -> Expression {
        let range = record.syntax().text_range();
        let given = record.fields().map(|field| (field.name(), self.field_value(&field))).collect();
        let Some(slots) = self.arrange(value, given) else { return Expression::Missing };
        let argument = |(name, slot): (Name, Option<ExpressionId>)| {
            let local = self.local(&name).filter(|_| record.has_wildcard());
            slot.or_else(|| {
                let (local, field) = (local?, field_named(self.context.db, value, &name));
                self.refuse_hidden(Some(field), qualifier.cloned(), range);
                Some(self.add(range, Expression::Local(local)))
            })
        };
        match slots.into_iter().map(argument).collect() {
            Some(arguments) => self.build_with(value, arguments, range),
            None => self.unsupported(range, "synonyms that are built without some of their fields"),
        }
    }

    /// `e {x = a}` is `case e of P _ y -> P a y`. `None` if the fields are not a synonym's.
    pub(super) fn synonym_update(
        &mut self,
        subject: ExpressionId,
        record: &ast::RecordExpression,
    ) -> Option<Expression> {
        let (db, range) = (self.context.db, record.syntax().text_range());
        let value = owner(db, self.value_named(&record.fields().next()?.name()?)?)?;
        let given = record.fields().map(|field| (field.name(), self.field_value(&field))).collect();
        let Some(slots) = self.arrange(value, given) else { return Some(Expression::Missing) };
        let (mut patterns, mut arguments) = (Vec::new(), Vec::new());
        for (name, slot) in slots {
            let kept = self.hidden_local(name, range);
            patterns.push(self.add_pattern(range, Pattern::Bind(kept, None)));
            arguments.push(slot.unwrap_or_else(|| self.add(range, Expression::Local(kept))));
        }
        let (pattern, built) =
            (self.expand(value, patterns, range), self.build_with(value, arguments, range));
        let (pattern, built) = (self.add_pattern(range, pattern), self.add(range, built));
        Some(Expression::Case(subject, vec![self.plain_clause(range, vec![pattern], built)]))
    }

    fn build_with(
        &mut self,
        value: ValueId,
        arguments: Vec<ExpressionId>,
        range: TextRange,
    ) -> Expression {
        if !synonym(self.context.db, value).is_some_and(|synonym| synonym.has_builder()) {
            let message =
                format!("`{}` can be used only as a pattern", value.name(self.context.db));
            self.context.error(range, Code::UnknownName, message);
            return Expression::Missing;
        }
        let apply = |function, argument| Expression::Apply(self.add(range, function), argument);
        arguments.into_iter().fold(Expression::Global(value), apply)
    }

    /// Each field of the synonym, with what is given for it. `None`, with an error, if that fits none.
    fn arrange<T>(
        &mut self,
        value: ValueId,
        given: Vec<(Option<ast::Name>, T)>,
    ) -> Option<Vec<(Name, Option<T>)>> {
        let db = self.context.db;
        let mut slots: Vec<_> =
            field_names(db, value).into_iter().map(|name| (name, None)).collect();
        for (name, content) in given {
            let name = name?;
            let (text, range) = (name.text(), name_range(&name));
            let field = field_named(db, value, &text);
            let slot = slots.iter_mut().find(|(other, _)| *other == text);
            let Some((_, slot)) = slot.filter(|_| owner(db, field) == Some(value)) else {
                let message = format!("`{}` has no field `{text}`", value.name(db));
                self.context.error(range, Code::UnknownName, message);
                return None;
            };
            self.context.source.mention(range, Definition::Value(field));
            if slot.replace(content).is_some() {
                let message = format!("the field `{text}` is given twice");
                self.context.error(range, Code::DuplicateDefinition, message);
                return None;
            }
        }
        Some(slots)
    }
}

//! Lowers patterns, bringing their variables into scope from left to right.

use la_arena::Arena;
use syntax::TextRange;
use syntax::ast::{self, AstChildren, AstNode};

use super::body::BodyLowering;
use super::operators::{Element, group};
use crate::module::names::{Entity, Namespace};
use crate::{
    Code, ConstructorId, Db, Expression, Extension, KnownConstructor, KnownValue, Literal, Pattern,
    PatternId, TypeDefinition, type_declaration,
};

impl BodyLowering<'_> {
    fn subpatterns(&mut self, patterns: AstChildren<ast::Pattern>) -> Vec<PatternId> {
        patterns.map(|pattern| self.pattern(&pattern)).collect()
    }

    pub(super) fn optional_pattern(
        &mut self,
        pattern: Option<ast::Pattern>,
        outer: TextRange,
    ) -> PatternId {
        match pattern {
            Some(pattern) => self.pattern(&pattern),
            None => self.add_pattern(outer, Pattern::Missing(Vec::new())),
        }
    }

    pub(super) fn pattern(&mut self, pattern: &ast::Pattern) -> PatternId {
        use ast::Pattern as Form;
        let (db, range) = (self.context.db, pattern.syntax().text_range());
        if let Form::VariablePattern(variable) = pattern
            && let Some(argument) = self.take_argument(variable.name())
        {
            return argument;
        }
        if let Form::AsPattern(named) = pattern
            && let Some(argument) = self.take_argument(named.name())
        {
            let inner = self.optional_pattern(named.pattern(), range);
            return self.both(argument, inner, range);
        }
        let lowered = match pattern {
            Form::ParenthesizedPattern(parenthesized) => {
                return self.optional_pattern(parenthesized.pattern(), range);
            }
            Form::InfixPattern(infix) => return self.infix_pattern(infix),
            Form::ListPattern(list) => return self.list_pattern(list),
            Form::WildcardPattern(_) => Some(Pattern::Wildcard),
            Form::VariablePattern(variable) => {
                variable.name().map(|name| Pattern::Bind(self.bind(&name), None))
            }
            Form::AsPattern(named) => named.name().map(|name| {
                Pattern::Bind(self.bind(&name), Some(self.optional_pattern(named.pattern(), range)))
            }),
            Form::LiteralPattern(literal) => self.literal_pattern(literal).map(Pattern::Literal),
            Form::ConstructorPattern(applied) => {
                let head =
                    applied.name().and_then(|name| self.context.resolve(Namespace::Term, &name));
                let types = self.constructor_type_binders(head, applied);
                let fields = self.subpatterns(applied.arguments());
                let pattern = self.constructed(head, fields, range);
                Some(match types.is_empty() {
                    true => pattern,
                    false => Pattern::Instantiated(self.add_pattern(range, pattern), types),
                })
            }
            Form::RecordPattern(record) => Some(self.record_pattern(record)),
            Form::TuplePattern(tuple) => {
                let elements = self.subpatterns(tuple.elements());
                let make = if tuple.is_unboxed() {
                    ConstructorId::unboxed_tuple
                } else {
                    ConstructorId::tuple
                };
                Some(Pattern::Constructor(make(db, elements.len()), elements))
            }
            Form::LazyPattern(lazy) => {
                Some(Pattern::Lazy(self.optional_pattern(lazy.pattern(), range)))
            }
            Form::BangPattern(bang) => {
                Some(Pattern::Bang(self.optional_pattern(bang.pattern(), range)))
            }
            Form::ViewPattern(viewed) => {
                let view = self.optional(viewed.view(), range);
                Some(Pattern::View(view, self.optional_pattern(viewed.pattern(), range)))
            }
            Form::TypedPattern(typed) => {
                let signature = self.binding_signature(typed.ty());
                Some(Pattern::Annotated(self.optional_pattern(typed.pattern(), range), signature))
            }
            Form::SumPattern(sum) => return self.sum_pattern(sum),
            Form::SuccessorPattern(successor) => self.successor_pattern(successor),
            Form::OrPattern(choice) => Some(self.or_pattern(choice)),
            Form::ExplicitType(explicit) => {
                let signature = self.binding_signature(explicit.ty());
                Some(self.required_pattern(signature, range))
            }
            Form::TypeAbstraction(abstraction) => {
                self.binding_signature(abstraction.ty());
                self.unsupported(range, "type abstractions after a parameter");
                None
            }
            Form::Splice(_) => {
                self.unsupported(range, "splices in patterns");
                // The splice may bind variables, so later errors of scope could be false.
                self.context.is_quiet = true;
                None
            }
        };
        self.add_pattern(range, lowered.unwrap_or(Pattern::Missing(Vec::new())))
    }

    /// `(p; q)` is `((\case p -> True; q -> True; _ -> False) -> True)`.
    fn or_pattern(&mut self, choice: &ast::OrPattern) -> Pattern {
        let (db, mark, range) = (self.context.db, self.mark(), choice.syntax().text_range());
        let (yes, no) = (KnownConstructor::True.id(db), KnownConstructor::False.id(db));
        let mut cases: Vec<_> =
            choice.alternatives().map(|case| (self.pattern(&case), yes)).collect();
        if !self.locals_since(mark).is_empty() {
            self.context.error(range, Code::Syntax, "an or-pattern cannot bind variables");
        }
        cases.push((self.add_pattern(range, Pattern::Wildcard), no));
        let clause = |(pattern, answer)| {
            let answer = self.add(range, Expression::Constructor(answer));
            self.plain_clause(range, vec![pattern], answer)
        };
        let test = Expression::LambdaCase(cases.into_iter().map(clause).collect());
        let matched = self.add_pattern(range, Pattern::Constructor(yes, Vec::new()));
        Pattern::View(self.add(range, test), matched)
    }

    /// `n + k` is `((\v -> if v >= k then Just (v - k) else Nothing) -> Just n)`.
    fn successor_pattern(&mut self, successor: &ast::SuccessorPattern) -> Option<Pattern> {
        let (db, range) = (self.context.db, successor.syntax().text_range());
        let amount = successor.amount()?;
        let value = self.hidden_local("value".into(), range);
        let [condition, difference] =
            [KnownValue::GreaterOrEqual, KnownValue::Subtract].map(|operator| {
                let operands = [self.add(range, Expression::Local(value)), self.literal(&amount)];
                self.call(range, self.rebindable(operator), operands)
            });
        let just = KnownConstructor::Just.id(db);
        let then = self.call(range, Expression::Constructor(just), [difference]);
        let otherwise = self.add(range, Expression::Constructor(KnownConstructor::Nothing.id(db)));
        let test = self.add(range, Expression::If { condition, then, otherwise });
        let view =
            Expression::Lambda(vec![self.add_pattern(range, Pattern::Bind(value, None))], test);
        let variable = self.pattern(&ast::Pattern::VariablePattern(successor.variable()?));
        let matched = self.add_pattern(range, Pattern::Constructor(just, vec![variable]));
        Some(Pattern::View(self.add(range, view), matched))
    }

    pub(super) fn has_view(&self, pattern: PatternId) -> bool {
        match &self.patterns[pattern] {
            Pattern::View(..) => true,
            Pattern::Bind(_, Some(inner))
            | Pattern::Lazy(inner)
            | Pattern::Bang(inner)
            | Pattern::Instantiated(inner, _)
            | Pattern::Annotated(inner, _) => self.has_view(*inner),
            Pattern::Constructor(_, fields) | Pattern::Missing(fields) => {
                fields.iter().any(|field| self.has_view(*field))
            }
            Pattern::Wildcard | Pattern::Bind(_, None) | Pattern::Literal(_) => false,
        }
    }

    fn constructed(
        &mut self,
        head: Option<Entity>,
        fields: Vec<PatternId>,
        range: TextRange,
    ) -> Pattern {
        match head {
            Some(Entity::Constructor(constructor)) => Pattern::Constructor(constructor, fields),
            Some(Entity::Value(synonym)) => self.expand(synonym, fields, range),
            _ => Pattern::Missing(fields),
        }
    }

    fn literal_pattern(&mut self, pattern: &ast::LiteralPattern) -> Option<Literal> {
        let literal = self.context.literal(&pattern.literal()?)?;
        let calls: &[&str] = match literal {
            Literal::Integer(_) => &["fromInteger", "negate", "=="],
            Literal::Rational(_) => &["fromRational", "negate", "=="],
            Literal::String(_) if self.overloads_strings() => &["fromString", "=="],
            _ => &[],
        };
        if calls.iter().any(|name| self.rebound(name).is_some()) {
            self.unsupported(pattern.syntax().text_range(), "patterns of rebound literals");
        }
        Some(if pattern.is_negative() { negative(literal) } else { literal })
    }

    fn list_pattern(&mut self, list: &ast::ListPattern) -> PatternId {
        let (db, range) = (self.context.db, list.syntax().text_range());
        let elements = self.subpatterns(list.elements());
        let nil = self.add_pattern(range, Pattern::Constructor(ConstructorId::nil(db), Vec::new()));
        let plain = elements.into_iter().rev().fold(nil, |tail, head| {
            self.add_pattern(range, Pattern::Constructor(ConstructorId::cons(db), vec![head, tail]))
        });
        if !self.context.has(Extension::OverloadedLists) {
            return plain;
        }
        let view = self.add(range, self.rebindable(KnownValue::ToList));
        self.add_pattern(range, Pattern::View(view, plain))
    }

    fn infix_pattern(&mut self, infix: &ast::InfixPattern) -> PatternId {
        let fixity = |name: ast::Name| (name.clone(), self.context.fixity(Namespace::Term, &name));
        let operators: Vec<_> = infix.operators().map(fixity).collect();
        let (mut elements, mut operands) = (Vec::new(), Vec::new());
        for (index, operand) in infix.operands().enumerate() {
            let pattern = self.pattern(&operand);
            operands.push(pattern);
            elements.push(Element::Operand((pattern, operand.syntax().text_range())));
            if let Some((name, fixity)) = operators.get(index) {
                let head = self.context.resolve(Namespace::Term, name);
                elements.push(Element::Infix(head, fixity.unwrap_or_default()));
            }
        }
        let grouped = group(elements);
        self.context.check_fixities(grouped.conflict, &operators);
        let result = grouped.fold(|left, head, (right, end)| {
            let range = left.map_or(end, |(_, start)| start.cover(end));
            let fields = left.map(|(left, _)| left).into_iter().chain([right]).collect();
            let pattern = self.constructed(head, fields, range);
            (self.add_pattern(range, pattern), range)
        });
        match result {
            Some((pattern, _)) => pattern,
            None => self.add_pattern(infix.syntax().text_range(), Pattern::Missing(operands)),
        }
    }
}

fn negative(literal: Literal) -> Literal {
    match literal {
        Literal::Integer(number) => Literal::Integer(-number),
        Literal::Rational(number) => Literal::Rational(-number),
        Literal::Unboxed(inner) => Literal::Unboxed(Box::new(negative(*inner))),
        Literal::Char(_) | Literal::String(_) => literal,
    }
}

/// Whether a pattern can fail to match, by the rule that decides if `do` needs `fail`.
pub fn can_fail(db: &dyn Db, patterns: &Arena<Pattern>, pattern: PatternId) -> bool {
    match &patterns[pattern] {
        Pattern::Missing(_) | Pattern::Wildcard | Pattern::Bind(_, None) | Pattern::Lazy(_) => {
            false
        }
        Pattern::Literal(_) => true,
        Pattern::Bind(_, Some(inner))
        | Pattern::Bang(inner)
        | Pattern::View(_, inner)
        | Pattern::Annotated(inner, _)
        | Pattern::Instantiated(inner, _) => can_fail(db, patterns, *inner),
        Pattern::Constructor(constructor, fields) => {
            let definition = &type_declaration(db, constructor.parent(db)).definition;
            matches!(definition, TypeDefinition::Data(data) if data.constructors.len() > 1)
                || fields.iter().any(|&field| can_fail(db, patterns, field))
        }
    }
}

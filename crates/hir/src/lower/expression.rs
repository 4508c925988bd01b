//! Lowers expressions.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, TextRange};

use super::body::BodyLowering;
use super::implicit::is_implicit;
use super::operators::{Element, group};
use super::synonyms::synonym;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::{
    Associativity, Clause, Code, ConstructorId, Expression, ExpressionId, Extension, Fixity,
    KnownValue, Literal, TypeKind, extensions,
};

const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

impl BodyLowering<'_> {
    /// `outer` is the range to give the expression if it is absent.
    pub(super) fn optional(
        &mut self,
        expression: Option<ast::Expression>,
        outer: TextRange,
    ) -> ExpressionId {
        match expression {
            Some(expression) => self.expression(&expression),
            None => self.add(outer, Expression::Missing),
        }
    }

    pub(super) fn expression(&mut self, expression: &ast::Expression) -> ExpressionId {
        use ast::Expression as Form;
        let (mark, range) = (self.mark(), expression.syntax().text_range());
        let lowered = match expression {
            Form::NameExpression(named) => return self.name(named.name(), range),
            Form::Literal(literal) => return self.literal(literal),
            Form::Application(application) => return self.application(application),
            Form::OperatorChain(chain) => return self.chain(chain),
            Form::ParenthesizedExpression(parenthesized) => {
                return self.optional(parenthesized.expression(), range);
            }
            Form::TupleExpression(tuple) => return self.tuple(tuple),
            Form::DoExpression(block) => return self.do_block(block),
            Form::IfExpression(conditional) => return self.conditional(conditional),
            Form::Negation(negation) => {
                let operand = self.optional(negation.operand(), range);
                return self.negate(range, operand);
            }
            Form::Hole(_) => Expression::Hole,
            Form::LeftSection(section) => {
                let operand = self.optional(section.operand(), range);
                Expression::Apply(self.name(section.operator(), range), operand)
            }
            Form::RightSection(section) => Expression::RightSection {
                operator: self.name(section.operator(), range),
                operand: self.optional(section.operand(), range),
            },
            Form::ListExpression(list) => return self.list(list),
            Form::Enumeration(enumeration) => return self.enumeration(enumeration),
            Form::Comprehension(comprehension) => return self.comprehension(comprehension),
            Form::Lambda(lambda) => self.lambda(lambda),
            Form::FieldAccess(access) => {
                let record = self.optional(access.record(), range);
                return self.select(record, access.field(), range);
            }
            Form::SumExpression(sum) => {
                let content = self.optional(sum.content(), range);
                return self.inject(content, sum.position(), range);
            }
            Form::ProcExpression(procedure) => return self.procedure(procedure),
            Form::ArrowApplication(_) => {
                self.context.error(range, Code::Syntax, "a command must stand inside `proc`");
                Expression::Missing
            }
            Form::Projection(projection) => self.projection(projection),
            Form::ExplicitType(explicit) => {
                let ty = self.context.closed(|context| context.optional_type(explicit.ty()));
                self.required_argument(ty, range)
            }
            Form::LambdaCase(cases) => {
                Expression::LambdaCase(self.alternatives(cases.alternatives()))
            }
            Form::LetExpression(block) => {
                if let Some(bound) = self.implicit_bindings(block.bindings()) {
                    let body = self.optional(block.body(), range);
                    return self.bind_implicit(bound, body, range);
                }
                let bindings = self.bindings(block.bindings());
                self.reveal(mark, range.start());
                Expression::Let(bindings, self.optional(block.body(), range))
            }
            Form::MultiWayIf(choice) => {
                Expression::MultiWayIf(self.branches(choice.branches(), range))
            }
            Form::CaseExpression(case) => {
                let scrutinee = self.optional(case.scrutinee(), range);
                let mut clauses = self.alternatives(case.alternatives());
                // Only a syntax error leaves an alternative without its pattern.
                clauses.retain(|clause| clause.patterns.len() == 1);
                Expression::Case(scrutinee, clauses)
            }
            Form::RecordExpression(record) => self.record(record),
            Form::TypedExpression(typed) => {
                let signature = self.context.signature(typed.ty());
                self.context.enter_signature(Some(&signature));
                Expression::Annotated(self.optional(typed.expression(), range), signature)
            }
            Form::Splice(splice) => return self.splice(splice),
            Form::TypeArgument(_) => {
                self.context.error(range, Code::Syntax, "a type argument must follow a function");
                Expression::Missing
            }
        };
        self.leave(mark, range.end());
        self.add(range, lowered)
    }

    pub(super) fn unsupported(&mut self, range: TextRange, feature: &str) -> Expression {
        let message = format!("{feature} are not supported, so this function is not checked");
        self.context.unsupported(range, &message);
        Expression::Missing
    }

    pub(super) fn name(&mut self, name: Option<ast::Name>, outer: TextRange) -> ExpressionId {
        let Some(name) = name else { return self.add(outer, Expression::Missing) };
        let (path, range) = (Path::of(&name), name.syntax().text_range());
        if is_implicit(&name) {
            return self.at_label(
                Expression::Global(KnownValue::Implicit.id(self.context.db)),
                &path.name[1..],
                range,
            );
        }
        if name.token().is_some_and(|token| token.kind() == SyntaxKind::VariableName)
            && let Some(label) = path.name.strip_prefix('#')
        {
            return self.at_label(self.rebindable(KnownValue::FromLabel), label, range);
        }
        if let Some(local) = self.local(&path.name).filter(|_| path.qualifier.is_none()) {
            self.context.source.mention(name_range(&name), self.definition(local));
            return self.add(range, Expression::Local(local));
        }
        let lookup = self.context.lookup(Namespace::Term, &path);
        let nearby = match lookup {
            Lookup::Absent if path.name.starts_with('_') => {
                return self.add(range, Expression::Hole);
            }
            Lookup::Absent if path.qualifier.is_none() => self.local_names(),
            _ => Vec::new(),
        };
        let expression = match self.context.accept(lookup, Namespace::Term, &name, &nearby) {
            Some(Entity::Value(value))
                if name.is_constructor()
                    && synonym(self.context.db, value)
                        .is_some_and(|synonym| !synonym.has_builder()) =>
            {
                self.context.error(
                    range,
                    Code::UnknownName,
                    format!("`{path}` can be used only as a pattern"),
                );
                Expression::Missing
            }
            Some(Entity::Value(value)) => {
                self.synonym_selector(value, range).unwrap_or(Expression::Global(value))
            }
            Some(Entity::Constructor(constructor)) => Expression::Constructor(constructor),
            _ => Expression::Missing,
        };
        self.add(range, expression)
    }

    pub(super) fn variable_in_scope(&self, name: &str) -> Option<Expression> {
        self.local(name).map(Expression::Local).or_else(|| {
            match self.context.scope.lookup(Namespace::Term, &Path::plain(name)) {
                Lookup::Found(member) => match member.entity {
                    Entity::Value(value) => Some(Expression::Global(value)),
                    _ => None,
                },
                Lookup::Unknown => Some(Expression::Missing),
                Lookup::Ambiguous(_) | Lookup::Absent => None,
            }
        })
    }

    /// Under `RebindableSyntax`, the variable of this name, unless it is the library's own.
    pub(super) fn rebound(&self, name: &str) -> Option<Expression> {
        let db = self.context.db;
        extensions(db, self.context.file).contains(Extension::RebindableSyntax).then_some(())?;
        let standard = crate::bundled_value(db, "Prelude", name).map(Expression::Global);
        self.variable_in_scope(name).filter(|variable| Some(variable) != standard.as_ref())
    }

    /// The function that some syntax stands for, which `RebindableSyntax` takes from the scope.
    pub(super) fn rebindable(&self, function: KnownValue) -> Expression {
        self.rebound(function.name())
            .unwrap_or_else(|| Expression::Global(function.id(self.context.db)))
    }

    /// `function @"label"`.
    pub(super) fn at_label(
        &mut self,
        function: Expression,
        label: &str,
        range: TextRange,
    ) -> ExpressionId {
        let label = self.context.make_type(range, TypeKind::Symbol(label.to_owned()));
        let function = self.add(range, function);
        self.add(range, Expression::TypeApply(function, label))
    }

    fn list(&mut self, list: &ast::ListExpression) -> ExpressionId {
        let range = list.syntax().text_range();
        let elements: Vec<_> = list.elements().map(|element| self.expression(&element)).collect();
        let length = elements.len();
        let plain = match length {
            0 => self.add(range, Expression::Constructor(ConstructorId::nil(self.context.db))),
            _ => self.add(range, Expression::List(elements)),
        };
        if !self.context.has(Extension::OverloadedLists) {
            return plain;
        }
        let length = self.add(range, Expression::Literal(Literal::Integer(length.into())));
        self.call(range, self.rebindable(KnownValue::FromListN), [length, plain])
    }

    fn enumeration(&mut self, enumeration: &ast::Enumeration) -> ExpressionId {
        let range = enumeration.syntax().text_range();
        let from = self.optional(enumeration.first(), range);
        let then = enumeration.second().map(|second| self.expression(&second));
        let to = enumeration.end().map(|end| self.optional(end.expression(), range));
        let plain = self.add(range, Expression::Range { from, then, to });
        match self.context.has(Extension::OverloadedLists) {
            true => self.call(range, self.rebindable(KnownValue::FromList), [plain]),
            false => plain,
        }
    }

    fn lambda(&mut self, lambda: &ast::Lambda) -> Expression {
        let range = lambda.syntax().text_range();
        let (type_binders, patterns) = self.parameters(lambda.patterns(), &[]);
        let body = self.optional(lambda.body(), range);
        if type_binders.is_empty() {
            return Expression::Lambda(patterns, body);
        }
        Expression::LambdaCase(vec![Clause {
            type_binders,
            ..self.plain_clause(range, patterns, body)
        }])
    }

    pub(super) fn overloads_strings(&self) -> bool {
        extensions(self.context.db, self.context.file).contains(Extension::OverloadedStrings)
    }

    pub(super) fn call(
        &mut self,
        range: TextRange,
        function: Expression,
        arguments: impl IntoIterator<Item = ExpressionId>,
    ) -> ExpressionId {
        let function = self.add(range, function);
        let apply = |function, argument| self.add(range, Expression::Apply(function, argument));
        arguments.into_iter().fold(function, apply)
    }

    pub(super) fn literal(&mut self, literal: &ast::Literal) -> ExpressionId {
        let (range, value) = (literal.syntax().text_range(), self.context.literal(literal));
        let conversion = match value {
            Some(Literal::Integer(_)) => self.rebound("fromInteger"),
            Some(Literal::Rational(_)) => self.rebound("fromRational"),
            Some(Literal::String(_)) if self.overloads_strings() => self.rebound("fromString"),
            _ => None,
        };
        // Under `NegativeLiterals`, `-1` is `fromInteger (-1)`, but `-0` is `negate (fromInteger 0)`.
        let is_zero = match &value {
            Some(Literal::Integer(number)) => number.bits() == 0,
            Some(Literal::Rational(number)) => number.numer().bits() == 0,
            _ => false,
        };
        let is_negated = is_zero && literal.syntax().text().to_string().starts_with('-');
        let plain = self.add(range, value.map_or(Expression::Missing, Expression::Literal));
        let converted =
            conversion.map_or(plain, |conversion| self.call(range, conversion, [plain]));
        if is_negated { self.negate(range, converted) } else { converted }
    }

    fn negate(&mut self, range: TextRange, operand: ExpressionId) -> ExpressionId {
        match self.rebound("negate") {
            Some(negate) => self.call(range, negate, [operand]),
            None => self.add(range, Expression::Negate(operand)),
        }
    }

    fn conditional(&mut self, conditional: &ast::IfExpression) -> ExpressionId {
        let range = conditional.syntax().text_range();
        let parts = [conditional.condition(), conditional.then_branch(), conditional.else_branch()];
        let [condition, then, otherwise] = parts.map(|part| self.optional(part, range));
        match self.rebound("ifThenElse") {
            Some(function) => self.call(range, function, [condition, then, otherwise]),
            None => self.add(range, Expression::If { condition, then, otherwise }),
        }
    }

    fn application(&mut self, application: &ast::Application) -> ExpressionId {
        let whole = application.syntax().text_range();
        let mut function = self.optional(application.function(), whole);
        let has_types =
            matches!(application.arguments().next(), Some(ast::Expression::TypeArgument(_)));
        let mut kinds = if has_types { self.kind_arguments(function) } else { 0 };
        let mut required = self.required_by(function).into_iter();
        for argument in application.arguments() {
            let applied = match &argument {
                ast::Expression::TypeArgument(_) if kinds > 0 => {
                    kinds -= 1;
                    continue;
                }
                ast::Expression::TypeArgument(written) => {
                    let ty = self.context.closed(|context| context.optional_type(written.ty()));
                    Expression::TypeApply(function, ty)
                }
                _ if required.next() == Some(true) => {
                    Expression::Apply(function, self.term_as_type_argument(&argument))
                }
                _ => Expression::Apply(function, self.expression(&argument)),
            };
            let range = TextRange::new(whole.start(), argument.syntax().text_range().end());
            function = self.add(range, applied);
        }
        function
    }

    fn tuple(&mut self, tuple: &ast::TupleExpression) -> ExpressionId {
        let (db, range) = (self.context.db, tuple.syntax().text_range());
        let slots = tuple.slots().into_iter();
        let slots: Vec<_> =
            slots.map(|slot| slot.map(|element| self.expression(&element))).collect();
        let constructor = match (slots.contains(&None), tuple.is_unboxed()) {
            (false, false) => ConstructorId::tuple(db, slots.len()),
            (false, true) => ConstructorId::unboxed_tuple(db, slots.len()),
            (true, false) => return self.add(range, Expression::TupleSection(slots)),
            (true, true) => {
                let missing = self.unsupported(range, "sections of unboxed tuples");
                return self.add(range, missing);
            }
        };
        self.call(range, Expression::Constructor(constructor), slots.into_iter().flatten())
    }

    fn operator_fixity(&self, name: &ast::Name) -> Option<Fixity> {
        match self.local(&name.text()).filter(|_| name.qualifier().is_none()) {
            Some(local) => Some(self.fixities.get(&local).copied().unwrap_or_default()),
            None => self.context.fixity(Namespace::Term, name),
        }
    }

    fn chain(&mut self, chain: &ast::OperatorChain) -> ExpressionId {
        let whole = chain.syntax().text_range();
        let operators = chain.operators().map(|name| (name.clone(), self.operator_fixity(&name)));
        let operators: Vec<_> = operators.collect();
        // An operator is `None` for a minus sign. Ranges include the operands' parentheses.
        let mut elements = Vec::new();
        for (index, operand) in chain.operands().enumerate() {
            let range = operand.syntax().text_range();
            let operand = match operand {
                ast::Expression::Negation(negation)
                    if !self.context.has(Extension::LexicalNegation) =>
                {
                    elements.push(Element::Prefix((None, range), NEGATION));
                    negation.operand()
                }
                operand => Some(operand),
            };
            let inner = operand.as_ref().map_or(range, |operand| operand.syntax().text_range());
            elements.push(Element::Operand((self.optional(operand, range), inner)));
            if let Some((name, fixity)) = operators.get(index) {
                let operator =
                    (Some(self.name(Some(name.clone()), whole)), name.syntax().text_range());
                elements.push(Element::Infix(operator, fixity.unwrap_or_default()));
            }
        }
        let grouped = group(elements);
        self.context.check_fixities(grouped.conflict, &operators);
        let result =
            grouped.fold(|left, (operator, middle), (right, end)| match left.zip(operator) {
                Some(((left, start), operator)) => {
                    let partial = self.add(start.cover(middle), Expression::Apply(operator, left));
                    (
                        self.add(start.cover(end), Expression::Apply(partial, right)),
                        start.cover(end),
                    )
                }
                None => (self.negate(middle.cover(end), right), middle.cover(end)),
            });
        result.map_or_else(|| self.add(whole, Expression::Missing), |(expression, _)| expression)
    }
}

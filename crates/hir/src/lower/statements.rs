//! Lowers statements and `do` blocks.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use super::implicit::ImplicitBindings;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::Lookup;
use crate::{Code, Expression, ExpressionId, Extension, Literal, Pattern, Statement, can_fail};

/// A statement of a `do` block.
pub(super) enum Step {
    Plain(Statement),
    Implicit(ImplicitBindings),
}

pub(super) type Steps = Vec<(Step, TextRange)>;

impl BodyLowering<'_> {
    /// Leaves the statement's variables in scope.
    pub(super) fn statement(&mut self, statement: &ast::Statement) -> Statement {
        let (mark, range) = (self.mark(), statement.syntax().text_range());
        match statement {
            ast::Statement::ExpressionStatement(bare) => {
                Statement::Expression(self.optional(bare.expression(), range))
            }
            ast::Statement::BindStatement(bind) => {
                let expression = self.optional(bind.expression(), range);
                let pattern = self.distinct(|this| this.optional_pattern(bind.pattern(), range));
                self.reveal(mark, range.end());
                Statement::Bind(pattern, expression)
            }
            ast::Statement::LetStatement(block) => {
                let bindings = self.bindings(block.bindings());
                self.reveal(mark, range.start());
                Statement::Let(bindings)
            }
            ast::Statement::RecursiveStatement(_) | ast::Statement::TransformStatement(_) => {
                let missing = self.unsupported(range, "statements of this form in this place");
                Statement::Expression(self.add(range, missing))
            }
        }
    }

    pub(super) fn steps(&mut self, statement: &ast::Statement, qualifier: Option<&str>) -> Steps {
        let implicit = match statement {
            ast::Statement::RecursiveStatement(block) => {
                return self.rec_steps(block, qualifier);
            }
            ast::Statement::LetStatement(block) => self.implicit_bindings(block.bindings()),
            _ => None,
        };
        let step = implicit.map_or_else(|| Step::Plain(self.statement(statement)), Step::Implicit);
        vec![(step, statement.syntax().text_range())]
    }

    pub(super) fn do_block(&mut self, block: &ast::DoExpression) -> ExpressionId {
        let (mark, range, qualifier) =
            (self.mark(), block.syntax().text_range(), block.qualifier());
        let (qualifier, statements) =
            (qualifier.as_deref(), block.statements().collect::<Vec<_>>());
        let mut steps = match block.is_recursive() {
            true => self.mdo_steps(&statements, qualifier),
            false => {
                statements.iter().flat_map(|statement| self.steps(statement, qualifier)).collect()
            }
        };
        self.leave(mark, range.end());
        if self.context.has(Extension::ApplicativeDo)
            && !block.is_recursive()
            && (qualifier.is_some()
                || self.rebinds_statements()
                || self.rebinds_any("Control.Monad", &["fmap", "join", "return"])
                || self.rebinds_any("Prelude", &["<*>", "pure"]))
        {
            self.unsupported(
                range,
                "applicative blocks with other operators than the standard ones",
            );
        }
        let last = match steps
            .pop_if(|(last, _)| matches!(last, Step::Plain(Statement::Expression(_))))
        {
            Some((Step::Plain(Statement::Expression(last)), _)) => last,
            _ => {
                let end = statements.last().map_or(range, |last| last.syntax().text_range());
                self.context.error(end, Code::Syntax, "a `do` block must end with an expression");
                self.add(end, Expression::Missing)
            }
        };
        self.sequence(steps, last, qualifier, range)
    }

    pub(super) fn rebinds_statements(&self) -> bool {
        self.rebinds_any("Prelude", &[">>=", ">>", "fail"])
    }

    /// Whether `RebindableSyntax` gives one of the names another meaning than it has in `module`.
    pub(super) fn rebinds_any(&self, module: &str, names: &[&str]) -> bool {
        names.iter().any(|name| {
            self.rebound(name).is_some_and(|found| {
                crate::bundled_value(self.context.db, module, name).map(Expression::Global)
                    != Some(found)
            })
        })
    }

    /// The steps and then `last`, joined by the operators of `qualifier` if there is one.
    pub(super) fn sequence(
        &mut self,
        steps: Steps,
        mut last: ExpressionId,
        qualifier: Option<&str>,
        range: TextRange,
    ) -> ExpressionId {
        let is_standard = qualifier.is_none() && !self.rebinds_statements();
        let mut reversed = Vec::new();
        let block = |this: &mut Self, reversed: &mut Vec<Statement>, last| match is_standard {
            true => this.add(
                range,
                Expression::Do { statements: reversed.drain(..).rev().collect(), last },
            ),
            false => last,
        };
        for (step, range) in steps.into_iter().rev() {
            match step {
                Step::Plain(statement) if is_standard => reversed.push(statement),
                Step::Plain(statement) => last = self.translate(statement, last, qualifier, range),
                Step::Implicit(bindings) => {
                    let rest = block(self, &mut reversed, last);
                    last = self.bind_implicit(bindings, rest, range);
                }
            }
        }
        block(self, &mut reversed, last)
    }

    /// Translates a statement with the operators in scope, as `RebindableSyntax` and `QualifiedDo` ask.
    fn translate(
        &mut self,
        statement: Statement,
        rest: ExpressionId,
        qualifier: Option<&str>,
        range: TextRange,
    ) -> ExpressionId {
        let (operator, arguments) = match statement {
            Statement::Let(bindings) => return self.add(range, Expression::Let(bindings, rest)),
            Statement::Expression(action) => (">>", [action, rest]),
            Statement::Bind(pattern, action) => {
                let mut clauses = vec![self.plain_clause(range, vec![pattern], rest)];
                if can_fail(self.context.db, &self.patterns, pattern) {
                    let message = Literal::String("Pattern match failure in a do block".to_owned());
                    let (message, fail) = (
                        self.add(range, Expression::Literal(message)),
                        self.operator("fail", qualifier, range),
                    );
                    let (other, failure) = (
                        self.add_pattern(range, Pattern::Wildcard),
                        self.call(range, fail, [message]),
                    );
                    clauses.push(self.plain_clause(range, vec![other], failure));
                }
                (">>=", [action, self.add(range, Expression::LambdaCase(clauses))])
            }
        };
        let function = self.operator(operator, qualifier, range);
        self.call(range, function, arguments)
    }

    pub(super) fn operator(
        &mut self,
        name: &str,
        qualifier: Option<&str>,
        range: TextRange,
    ) -> Expression {
        let path = Path { qualifier: qualifier.map(Into::into), name: name.into() };
        let found = match qualifier.map(|_| self.context.lookup(Namespace::Term, &path)) {
            None => self.variable_in_scope(name),
            Some(Lookup::Found(member)) => match member.entity {
                Entity::Value(value) => Some(Expression::Global(value)),
                _ => None,
            },
            Some(Lookup::Unknown) => Some(Expression::Missing),
            Some(Lookup::Ambiguous(_) | Lookup::Absent) => None,
        };
        found.unwrap_or_else(|| {
            let message = format!("this statement needs `{path}`, which is not in scope");
            self.context.error(range, Code::UnknownName, message);
            Expression::Missing
        })
    }
}

//! Lowers statements, `do` blocks and comprehensions.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use crate::{Alternative, Clause, Code, Expression, ExpressionId, RightHandSide, Statement};

impl BodyLowering<'_> {
    /// Leaves the statement's variables in scope.
    pub(super) fn statement(&mut self, statement: &ast::Statement) -> Statement {
        let (mark, range) = (self.mark(), statement.syntax().text_range());
        match statement {
            ast::Statement::ExpressionStatement(it) => {
                Statement::Expression(self.optional(it.expression(), range))
            }
            ast::Statement::BindStatement(it) => {
                let expression = self.optional(it.expression(), range);
                let pattern = self.distinct(|this| this.optional_pattern(it.pattern(), range));
                self.reveal(mark, range.end());
                Statement::Bind(pattern, expression)
            }
            ast::Statement::LetStatement(it) => {
                let bindings = self.bindings(it.bindings());
                self.reveal(mark, range.start());
                Statement::Let(bindings)
            }
        }
    }

    pub(super) fn do_block(&mut self, block: &ast::DoExpression) -> ExpressionId {
        let (mark, range) = (self.mark(), block.syntax().text_range());
        let (bind, then) = (self.rebound(">>="), self.rebound(">>"));
        let mut statements: Vec<_> = block.statements().map(|it| self.statement(&it)).collect();
        self.leave(mark, range.end());
        let last = statements.pop_if(|last| matches!(last, Statement::Expression(_)));
        let Some(Statement::Expression(last)) = last else {
            let end = block.statements().last().map_or(range, |it| it.syntax().text_range());
            self.context.error(end, Code::Syntax, "a `do` block must end with an expression");
            let last = self.add(end, Expression::Missing);
            return self.add(range, Expression::Do { statements, last });
        };
        let may_fail = |statement: &Statement| {
            matches!(statement, Statement::Bind(pattern, _)
            if !matches!(self.patterns[*pattern], crate::Pattern::Wildcard | crate::Pattern::Bind(_, None)))
        };
        if statements.iter().any(may_fail) && self.rebound("fail").is_some() {
            self.unsupported(range, "patterns that call a rebound `fail`");
        }
        if bind.is_none() && then.is_none() {
            return self.add(range, Expression::Do { statements, last });
        }
        let ranges = block.statements().map(|it| it.syntax().text_range());
        let steps: Vec<_> = statements.into_iter().zip(ranges).collect();
        steps
            .into_iter()
            .rev()
            .fold(last, |rest, (statement, range)| self.rebound_statement(statement, range, rest))
    }

    /// Translates a statement with the operators in scope, as `RebindableSyntax` asks.
    fn rebound_statement(
        &mut self,
        statement: Statement,
        range: TextRange,
        rest: ExpressionId,
    ) -> ExpressionId {
        let (operator, arguments) = match statement {
            Statement::Let(bindings) => return self.add(range, Expression::Let(bindings, rest)),
            Statement::Expression(action) => (">>", [action, rest]),
            Statement::Bind(pattern, action) => {
                let alternatives = vec![Alternative { guards: Vec::new(), body: rest }];
                let right = RightHandSide { bindings: Vec::new(), alternatives };
                let location = self.context.location(range);
                let clause = Clause { location, patterns: vec![pattern], right };
                (">>=", [action, self.add(range, Expression::LambdaCase(vec![clause]))])
            }
        };
        let function = self.variable_in_scope(operator).unwrap_or_else(|| {
            let message = format!("this statement needs `{operator}`, which is not in scope");
            self.context.error(range, Code::UnknownName, message);
            Expression::Missing
        });
        self.call(range, function, arguments)
    }

    pub(super) fn comprehension(&mut self, comprehension: &ast::Comprehension) -> Expression {
        let (mark, range) = (self.mark(), comprehension.syntax().text_range());
        if comprehension.parallel().next().is_some() {
            return self.unsupported(range, "parallel comprehensions");
        }
        let qualifiers = comprehension.qualifiers().map(|it| self.statement(&it)).collect();
        // The result stands before the qualifiers, and is in their scope.
        let head = comprehension.result().map_or(range, |it| it.syntax().text_range());
        let result = self.optional(comprehension.result(), range);
        for local in self.locals_since(mark).into_iter().rev() {
            self.context.source.scopes.push((head, self.definition(local)));
        }
        self.leave(mark, range.end());
        Expression::Comprehension(result, qualifiers)
    }
}

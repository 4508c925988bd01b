//! Arrow notation, translated to `arr`, `>>>`, `first` and `|||`.
//!
//! A command is an arrow from the tuple of the variables that its `proc` has bound so far. Those
//! are in scope only within the functions given to `arr`, so the arrow left of `-<` cannot see them.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::{BodyLowering, Mark};
use crate::{
    Alternative, Clause, Code, ConstructorId, Expression, ExpressionId, KnownValue, LocalId,
    Pattern, PatternId, RightHandSide,
};

/// A command that is still to be translated, and the variables that it is given.
type Pending = (Option<ast::Expression>, Vec<LocalId>);

impl BodyLowering<'_> {
    pub(super) fn procedure(&mut self, procedure: &ast::ProcExpression) -> ExpressionId {
        let (mark, range) = (self.mark(), procedure.syntax().text_range());
        let pattern = self.distinct(|this| this.optional_pattern(procedure.pattern(), range));
        let (entry, inputs) = self.passing_on(pattern, mark, range);
        let command = self.command((procedure.command(), inputs), range);
        self.library_call(KnownValue::AndThen, [entry, command], range)
    }

    fn library_call<const N: usize>(
        &mut self,
        function: KnownValue,
        arguments: [ExpressionId; N],
        range: TextRange,
    ) -> ExpressionId {
        self.call(range, self.rebindable(function), arguments)
    }

    /// `arr (\pattern -> result)`, which ends the scope of what was bound after the mark.
    fn pure_arrow(
        &mut self,
        pattern: PatternId,
        result: ExpressionId,
        mark: Mark,
        range: TextRange,
    ) -> ExpressionId {
        self.leave(mark, range.end());
        let function = self.add(range, Expression::Lambda(vec![pattern], result));
        self.library_call(KnownValue::Arr, [function], range)
    }

    /// The arrow from the pattern to the variables that were bound after the mark, and those.
    fn passing_on(
        &mut self,
        pattern: PatternId,
        mark: Mark,
        range: TextRange,
    ) -> (ExpressionId, Vec<LocalId>) {
        let locals = self.visible_since(mark);
        let result = self.tuple_of(&locals, range);
        (self.pure_arrow(pattern, result, mark, range), locals)
    }

    fn command(&mut self, (command, inputs): Pending, outer: TextRange) -> ExpressionId {
        use ast::Expression as Form;
        let Some(command) = command else { return self.add(outer, Expression::Missing) };
        let (mark, range) = (self.mark(), command.syntax().text_range());
        let (entry, rest) = match &command {
            Form::ParenthesizedExpression(inner) => {
                return self.command((inner.expression(), inputs), range);
            }
            Form::DoExpression(block) => {
                return self.command_block(&block.statements().collect::<Vec<_>>(), inputs, range);
            }
            Form::OperatorChain(chain) if chain.operators().count() == 1 => {
                let operator = self.name(chain.operators().next(), range);
                return chain.operands().fold(operator, |function, operand| {
                    let operand = self.command((Some(operand), inputs.clone()), range);
                    self.add(range, Expression::Apply(function, operand))
                });
            }
            Form::ArrowApplication(application) if !application.is_higher_order() => {
                let (pattern, input) =
                    (self.rebinding(&inputs, range), self.optional(application.input(), range));
                (
                    self.pure_arrow(pattern, input, mark, range),
                    self.optional(application.arrow(), range),
                )
            }
            Form::LetExpression(block) => {
                let (entry, locals) = self.defining(block.bindings(), &inputs, range);
                (entry, self.command((block.body(), locals), range))
            }
            Form::IfExpression(_) | Form::CaseExpression(_) => {
                let (pattern, mut branches) = (self.rebinding(&inputs, range), Vec::new());
                let choice = self.choice(&command, mark, &mut branches);
                let entry = self.pure_arrow(pattern, choice, mark, range);
                let branches: Vec<_> =
                    branches.into_iter().map(|branch| self.command(branch, range)).collect();
                let join = |rest, first| self.library_call(KnownValue::Fanin, [first, rest], range);
                let joined = branches.into_iter().rev().reduce(join);
                (entry, joined.unwrap_or_else(|| self.unsupported_command(range)))
            }
            _ => return self.unsupported_command(range),
        };
        self.library_call(KnownValue::AndThen, [entry, rest], range)
    }

    fn unsupported_command(&mut self, range: TextRange) -> ExpressionId {
        let missing = self.unsupported(range, "commands of this form");
        self.add(range, missing)
    }

    /// The arrow that adds the variables of a `let` to the inputs, and all of those.
    fn defining(
        &mut self,
        block: Option<ast::Declarations>,
        inputs: &[LocalId],
        range: TextRange,
    ) -> (ExpressionId, Vec<LocalId>) {
        let mark = self.mark();
        let (pattern, bindings) = (self.rebinding(inputs, range), self.bindings(block));
        let locals = self.visible_since(mark);
        let result = self.tuple_of(&locals, range);
        let result = self.add(range, Expression::Let(bindings, result));
        (self.pure_arrow(pattern, result, mark, range), locals)
    }

    /// The `if` or `case` with each branch replaced by its variables, tagged with its position.
    fn choice(
        &mut self,
        command: &ast::Expression,
        mark: Mark,
        branches: &mut Vec<Pending>,
    ) -> ExpressionId {
        let range = command.syntax().text_range();
        let mut tag = |this: &mut Self, branch: Option<ast::Expression>, count: usize| {
            let (locals, position) = (this.visible_since(mark), (branches.len(), count));
            let values = this.tuple_of(&locals, range);
            branches.push((branch, locals));
            this.inject(values, position, range)
        };
        let choice = match command {
            ast::Expression::IfExpression(test) => Expression::If {
                condition: self.optional(test.condition(), range),
                then: tag(self, test.then_branch(), 2),
                otherwise: tag(self, test.else_branch(), 2),
            },
            ast::Expression::CaseExpression(case) => {
                let cases = || {
                    case.alternatives()
                        .filter_map(|case| Some((case.patterns().next()?, case.body()?)))
                };
                let count = cases().map(|(_, body)| body.branches().count()).sum();
                let (scrutinee, mut clauses) = (self.optional(case.scrutinee(), range), Vec::new());
                for (pattern, body) in cases() {
                    let (mark, range) = (self.mark(), body.syntax().text_range());
                    let patterns = vec![self.distinct(|this| this.pattern(&pattern))];
                    let (bindings, mut alternatives) = (self.bindings(body.bindings()), Vec::new());
                    for branch in body.branches() {
                        let mark = self.mark();
                        let guards = branch.guards().map(|guard| self.statement(&guard)).collect();
                        alternatives.push(Alternative {
                            guards,
                            body: tag(self, branch.expression(), count),
                        });
                        self.leave(mark, range.end());
                    }
                    self.leave(mark, range.end());
                    let (location, right) =
                        (self.context.location(range), RightHandSide { bindings, alternatives });
                    clauses.push(Clause { location, type_binders: Vec::new(), patterns, right });
                }
                Expression::Case(scrutinee, clauses)
            }
            _ => Expression::Missing,
        };
        self.add(range, choice)
    }

    fn command_block(
        &mut self,
        statements: &[ast::Statement],
        mut inputs: Vec<LocalId>,
        outer: TextRange,
    ) -> ExpressionId {
        let Some((ast::Statement::ExpressionStatement(last), others)) = statements.split_last()
        else {
            self.context.error(outer, Code::Syntax, "a `do` block must end with a command");
            return self.add(outer, Expression::Missing);
        };
        let mut stages = Vec::new();
        for statement in others {
            let range = statement.syntax().text_range();
            let stage;
            (stage, inputs) = match statement {
                ast::Statement::LetStatement(block) => {
                    self.defining(block.bindings(), &inputs, range)
                }
                ast::Statement::BindStatement(bind) => {
                    self.binding(bind.pattern(), (bind.expression(), inputs), range)
                }
                ast::Statement::ExpressionStatement(bare) => {
                    self.binding(None, (bare.expression(), inputs), range)
                }
                // Give up on the whole block: this statement's variables are not in scope, so their
                // uses would be reported as unknown.
                _ => return self.unsupported_command(range),
            };
            stages.push(stage);
        }
        let last = self.command((last.expression(), inputs), outer);
        stages
            .into_iter()
            .rfold(last, |rest, stage| self.library_call(KnownValue::AndThen, [stage, rest], outer))
    }

    /// `pattern <- command` is `arr (\v -> (v, v)) >>> first command >>> arr (\(pattern, v) -> ..)`.
    fn binding(
        &mut self,
        pattern: Option<ast::Pattern>,
        (command, inputs): Pending,
        range: TextRange,
    ) -> (ExpressionId, Vec<LocalId>) {
        let (mark, pair) = (self.mark(), ConstructorId::tuple(self.context.db, 2));
        let all = self.hidden_local("inputs".into(), range);
        let (parameter, twice) =
            (self.add_pattern(range, Pattern::Bind(all, None)), self.tuple_of(&[all, all], range));
        let duplicate = self.pure_arrow(parameter, twice, mark, range);
        let command = self.command((command, inputs.clone()), range);
        let command = self.library_call(KnownValue::First, [command], range);
        let kept = self.rebinding(&inputs, range);
        let output = match pattern {
            Some(pattern) => self.distinct(|this| this.pattern(&pattern)),
            None => self.add_pattern(range, Pattern::Wildcard),
        };
        let both = self.add_pattern(range, Pattern::Constructor(pair, vec![output, kept]));
        let (merge, locals) = self.passing_on(both, mark, range);
        let rest = self.library_call(KnownValue::AndThen, [command, merge], range);
        (self.library_call(KnownValue::AndThen, [duplicate, rest], range), locals)
    }
}

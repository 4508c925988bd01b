//! `mdo` and `rec`. A `rec`, and each run of an `mdo` that uses a variable before it is bound, becomes
//! `variables <- knot (\ ~variables -> do {statements; return variables})`.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, TextRange};

use super::body::{BodyLowering, Mark};
use super::statements::{Step, Steps};
use crate::module::outline::{declared_fixity, pattern_variables};
use crate::source_map::name_range;
use crate::{
    ConstructorId, Expression, ExpressionId, KnownValue, LocalId, Pattern, PatternId, Statement,
};

/// A variable that is used before the statement that binds it: `ys` in
/// `mdo {xs <- f ys; ys <- g xs}`.
struct Forward {
    local: LocalId,
    statement: usize,
}

/// The statements with each `rec` among them replaced by its own, as GHC reads them.
fn flattened(statements: impl Iterator<Item = ast::Statement>) -> Vec<ast::Statement> {
    let parts = |statement| match statement {
        ast::Statement::RecursiveStatement(block) => flattened(block.statements()),
        other => vec![other],
    };
    statements.flat_map(parts).collect()
}

impl BodyLowering<'_> {
    pub(super) fn mdo_steps(
        &mut self,
        statements: &[ast::Statement],
        qualifier: Option<&str>,
    ) -> Steps {
        let statements = flattened(statements.iter().cloned());
        let forward = self.declare_ahead(&statements);
        let (mut steps, mut run) = (Vec::new(), Vec::new());
        // The last statement that the current run has to reach.
        let (mut mark, mut end) = (self.mark(), None);
        for (position, statement) in statements.iter().enumerate() {
            let before = self.expressions.len();
            run.extend(self.steps(statement, qualifier));
            end = end.max(self.last_needed(&forward, before));
            match end {
                Some(end) if end > position => continue,
                Some(_) => {
                    let operators = self.knot_operators(qualifier, statement.syntax().text_range());
                    let run = std::mem::take(&mut run);
                    steps.extend(self.fixed_point(run, mark, &forward, operators, qualifier));
                }
                None => steps.append(&mut run),
            }
            (mark, end) = (self.mark(), None);
        }
        steps
    }

    /// A `rec` in a plain `do` is one call of `mfix`, even if nothing in it is recursive.
    pub(super) fn rec_steps(
        &mut self,
        block: &ast::RecursiveStatement,
        qualifier: Option<&str>,
    ) -> Steps {
        let (statements, range) = (flattened(block.statements()), block.syntax().text_range());
        let forward = self.declare_ahead(&statements);
        let (mark, before) = (self.mark(), self.expressions.len());
        let run =
            statements.iter().flat_map(|statement| self.steps(statement, qualifier)).collect();
        let operators = match self.last_needed(&forward, before) {
            Some(_) => self.knot_operators(qualifier, range),
            None => [KnownValue::Mfix, KnownValue::Return].map(|known| match qualifier {
                Some(_) => self.operator(known.name(), qualifier, range),
                None => self.rebindable(known),
            }),
        };
        self.fixed_point(run, mark, &forward, operators, qualifier).into_iter().collect()
    }

    /// The last statement whose variable is used ahead, by the expressions after the first `before`.
    fn last_needed(&self, forward: &[Forward], before: usize) -> Option<usize> {
        let used = self.expressions.values().skip(before).filter_map(|expression| {
            let Expression::Local(local) = expression else { return None };
            Some(&forward[forward.binary_search_by_key(local, |ahead| ahead.local).ok()?])
        });
        used.map(|ahead| ahead.statement).max()
    }

    /// The `mfix` and the `return` for statements that use their own results.
    fn knot_operators(&mut self, qualifier: Option<&str>, range: TextRange) -> [Expression; 2] {
        if qualifier.is_some()
            || self.rebinds_statements()
            || self.rebinds_any("Prelude", &["return"])
            || self.rebinds_any("Control.Monad.Fix", &["mfix"])
        {
            self.unsupported(
                range,
                "recursive statements with other operators than the standard ones",
            );
        }
        [KnownValue::Knot, KnownValue::Return]
            .map(|known| Expression::Global(known.id(self.context.db)))
    }

    /// Brings the variables of all the statements into scope. The result is sorted by local.
    fn declare_ahead(&mut self, statements: &[ast::Statement]) -> Vec<Forward> {
        let (mark, mut forward) = (self.mark(), Vec::new());
        for (position, statement) in statements.iter().enumerate() {
            for name in self.variables_of(statement) {
                // The equations of a function repeat its name.
                if self.local_since(mark, &name.text()).is_none() {
                    let local = self.bind_unwritten(name.text(), name_range(&name));
                    forward.push(Forward { local, statement: position });
                }
            }
            self.declare_fixities_ahead(statement, mark);
        }
        forward
    }

    fn declare_fixities_ahead(&mut self, statement: &ast::Statement, mark: Mark) {
        let ast::Statement::LetStatement(block) = statement else { return };
        for declaration in block.bindings().iter().flat_map(ast::Declarations::declarations) {
            let ast::Declaration::FixityDeclaration(fixity) = declaration else { continue };
            for name in fixity.operators() {
                let local = self.local_since(mark, &name.text());
                self.fixities.extend(local.map(|local| (local, declared_fixity(&fixity))));
            }
        }
    }

    fn variables_of(&mut self, statement: &ast::Statement) -> Vec<ast::Name> {
        let (mut names, mut patterns) = (Vec::new(), Vec::new());
        match statement {
            ast::Statement::BindStatement(bind) => patterns.extend(bind.pattern()),
            ast::Statement::LetStatement(block) => {
                for declaration in block.bindings().iter().flat_map(ast::Declarations::declarations)
                {
                    match declaration {
                        ast::Declaration::FunctionClause(clause) => names.extend(clause.name()),
                        ast::Declaration::PatternBinding(binding) => {
                            patterns.extend(binding.pattern())
                        }
                        _ => {}
                    }
                }
            }
            ast::Statement::ExpressionStatement(_)
            | ast::Statement::RecursiveStatement(_)
            | ast::Statement::TransformStatement(_) => {}
        }
        for pattern in patterns.iter().map(AstNode::syntax) {
            if pattern.descendants_with_tokens().any(|part| part.kind() == SyntaxKind::DotDot) {
                self.unsupported(pattern.text_range(), "record wildcards in recursive statements");
            }
            pattern_variables(pattern, &mut names);
        }
        names
    }

    /// The one statement for a run, which binds the variables since `mark`. `None` if it is empty.
    fn fixed_point(
        &mut self,
        run: Steps,
        mark: Mark,
        forward: &[Forward],
        [mfix, unit]: [Expression; 2],
        qualifier: Option<&str>,
    ) -> Option<(Step, TextRange)> {
        let range = run.iter().map(|(_, range)| *range).reduce(TextRange::cover)?;
        let locals = &self.visible_since(mark);
        let mut early = Vec::new();
        for &local in locals {
            let ahead = forward
                .iter()
                .find(|ahead| self.locals[ahead.local].name == self.locals[local].name);
            self.originals.extend(ahead.map(|ahead| (ahead.local, local)));
            early.push(self.add_pattern(
                range,
                ahead.map_or(Pattern::Wildcard, |ahead| Pattern::Bind(ahead.local, None)),
            ));
        }
        let early = self.tuple_pattern(early, range);
        let parameter = self.add_pattern(range, Pattern::Lazy(early));
        let values = self.tuple_of(locals, range);
        let result = self.call(range, unit, [values]);
        let body = self.sequence(run, result, qualifier, range);
        let function = self.add(range, Expression::Lambda(vec![parameter], body));
        let action = self.call(range, mfix, [function]);
        Some((Step::Plain(Statement::Bind(self.rebinding(locals, range), action)), range))
    }

    /// The tuple of these variables, or the only one.
    pub(super) fn tuple_of(&mut self, locals: &[LocalId], range: TextRange) -> ExpressionId {
        let parts: Vec<_> =
            locals.iter().map(|&local| self.add(range, Expression::Local(local))).collect();
        match parts[..] {
            [only] => only,
            _ => self.call(
                range,
                Expression::Constructor(ConstructorId::tuple(self.context.db, parts.len())),
                parts,
            ),
        }
    }

    /// The pattern that takes such a tuple apart, and brings its variables into scope again.
    pub(super) fn rebinding(&mut self, locals: &[LocalId], range: TextRange) -> PatternId {
        let bind = |&local: &LocalId| {
            let copy = self.bind_copy(local);
            self.add_pattern(range, Pattern::Bind(copy, None))
        };
        let parts = locals.iter().map(bind).collect();
        self.tuple_pattern(parts, range)
    }

    fn tuple_pattern(&mut self, parts: Vec<PatternId>, range: TextRange) -> PatternId {
        match parts[..] {
            [only] => only,
            _ => self.add_pattern(
                range,
                Pattern::Constructor(ConstructorId::tuple(self.context.db, parts.len()), parts),
            ),
        }
    }
}

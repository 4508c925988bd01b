//! Lowers comprehensions: plain, parallel, transformed, and in any monad.

use syntax::TextRange;
use syntax::ast::{self, AstChildren, AstNode};

use super::body::{BodyLowering, Mark};
use super::statements::Step;
use crate::{
    Binding, ConstructorId, Expression, ExpressionId, Extension, KnownValue, LocalId, Pattern,
    Signature, Statement, TypeKind,
};

impl BodyLowering<'_> {
    pub(super) fn comprehension(&mut self, comprehension: &ast::Comprehension) -> ExpressionId {
        let (mark, range) = (self.mark(), comprehension.syntax().text_range());
        let is_monadic = self.context.has(Extension::MonadComprehensions);
        let qualifiers = match comprehension.parallel().next() {
            None if is_monadic => {
                comprehension.qualifiers().map(|qualifier| self.statement(&qualifier)).collect()
            }
            None => self.qualifiers(comprehension.qualifiers()),
            Some(_) if is_monadic => {
                let missing = self.unsupported(range, "parallel comprehensions in any monad");
                return self.add(range, missing);
            }
            Some(_) => vec![self.zipped(comprehension)],
        };
        // The result stands before the qualifiers, and is in their scope.
        let head = comprehension.result().map_or(range, |result| result.syntax().text_range());
        let result = self.optional(comprehension.result(), range);
        for local in self.locals_since(mark).into_iter().rev() {
            self.context.source.scopes.push((head, self.definition(local)));
        }
        self.leave(mark, range.end());
        match is_monadic {
            true => self.in_monad(result, qualifiers, range),
            false => self.add(range, Expression::Comprehension(result, qualifiers)),
        }
    }

    fn qualifiers(&mut self, written: AstChildren<ast::Statement>) -> Vec<Statement> {
        let (mark, mut qualifiers) = (self.mark(), Vec::new());
        for qualifier in written {
            match &qualifier {
                ast::Statement::TransformStatement(transform) => {
                    qualifiers = self.transformed(qualifiers, transform, mark)
                }
                _ => qualifiers.push(self.statement(&qualifier)),
            }
        }
        qualifiers
    }

    /// `qualifiers, then f by e` is `variables <- f (\variables -> e) [variables | qualifiers]`.
    /// After `then group`, each variable stands for all its values in a group.
    fn transformed(
        &mut self,
        qualifiers: Vec<Statement>,
        transform: &ast::TransformStatement,
        mark: Mark,
    ) -> Vec<Statement> {
        let (locals, range) = (self.visible_since(mark), transform.syntax().text_range());
        self.refuse_polymorphic(&qualifiers, range);
        self.leave(mark, range.start());
        let values = self.tuple_of(&locals, range);
        let list = self.add(range, Expression::Comprehension(values, qualifiers));
        let function = self.optional(transform.function(), range);
        let key = transform.key().map(|key| {
            self.function_of(&locals, range, |this| this.optional(key.expression(), range))
        });
        let apply = |function, argument| self.add(range, Expression::Apply(function, argument));
        let result = key.into_iter().chain([list]).fold(function, apply);
        if !transform.is_grouping() {
            return vec![Statement::Bind(self.rebinding(&locals, range), result)];
        }
        let group = self.hidden_local("group".into(), range);
        let mut statements =
            vec![Statement::Bind(self.add_pattern(range, Pattern::Bind(group, None)), result)];
        for &local in &locals {
            let name = self.locals[local].name.clone();
            let select = self.function_of(&locals, range, |this| {
                this.add(range, this.local(&name).map_or(Expression::Missing, Expression::Local))
            });
            let group = self.add(range, Expression::Local(group));
            // `RebindableSyntax` does not reach into a list comprehension.
            let fmap = Expression::Global(KnownValue::Fmap.id(self.context.db));
            let column = self.call(range, fmap, [select, group]);
            let column = self.add(range, Expression::List(vec![column]));
            statements.push(Statement::Bind(self.rebinding(&[local], range), column));
        }
        statements
    }

    /// A tuple carries each variable further at one type. GHC keeps it polymorphic, and so may default
    /// one use to another type than the rest have.
    fn refuse_polymorphic(&mut self, qualifiers: &[Statement], range: TextRange) {
        let is_monomorphic = |signature: &Signature| {
            signature.implicit.is_empty()
                && !matches!(signature.ty.kind, TypeKind::Forall(..) | TypeKind::Qualified(..))
        };
        let may_be_polymorphic = |binding: &Binding| {
            !matches!(binding, Binding::Function { local, .. }
                if self.locals[*local].signature.as_ref().is_some_and(is_monomorphic))
        };
        let is_refused = qualifiers.iter().any(|qualifier| {
            matches!(qualifier, Statement::Let(bindings) if bindings.iter().any(may_be_polymorphic))
        });
        if is_refused {
            self.unsupported(
                range,
                "`let`s without a monomorphic signature in a parallel or transformed comprehension",
            );
        }
    }

    /// `\variables -> body`.
    fn function_of(
        &mut self,
        locals: &[LocalId],
        range: TextRange,
        body: impl FnOnce(&mut Self) -> ExpressionId,
    ) -> ExpressionId {
        let mark = self.mark();
        let function = Expression::Lambda(vec![self.rebinding(locals, range)], body(self));
        self.leave(mark, range.end());
        self.add(range, function)
    }

    /// `[e | x <- m, c]` is `do {x <- m; guard c; return e}`.
    fn in_monad(
        &mut self,
        result: ExpressionId,
        qualifiers: Vec<Statement>,
        range: TextRange,
    ) -> ExpressionId {
        let step = |qualifier| {
            let statement = match qualifier {
                Statement::Expression(test) => Statement::Expression(self.call(
                    range,
                    self.rebindable(KnownValue::Guard),
                    [test],
                )),
                other => other,
            };
            (Step::Plain(statement), range)
        };
        let steps = qualifiers.into_iter().map(step).collect();
        let last = self.call(range, self.rebindable(KnownValue::Return), [result]);
        self.sequence(steps, last, None, range)
    }

    /// `x <- xs | y <- ys` is `(x, y) <- zip [x | x <- xs] [y | y <- ys]`.
    fn zipped(&mut self, comprehension: &ast::Comprehension) -> Statement {
        let (db, range) = (self.context.db, comprehension.syntax().text_range());
        let first = self.branch(comprehension.qualifiers(), range);
        let others: Vec<_> = comprehension
            .parallel()
            .map(|branch| self.branch(branch.qualifiers(), range))
            .collect();
        let (mut pattern, mut list) = (self.rebinding(&first.0, range), first.1);
        for (locals, other) in others {
            let pair = vec![pattern, self.rebinding(&locals, range)];
            pattern =
                self.add_pattern(range, Pattern::Constructor(ConstructorId::tuple(db, 2), pair));
            list = self.call(range, Expression::Global(KnownValue::Zip.id(db)), [list, other]);
        }
        Statement::Bind(pattern, list)
    }

    /// The variables of one branch, and the list of their values.
    fn branch(
        &mut self,
        qualifiers: AstChildren<ast::Statement>,
        range: TextRange,
    ) -> (Vec<LocalId>, ExpressionId) {
        let mark = self.mark();
        let qualifiers: Vec<_> = qualifiers.map(|qualifier| self.statement(&qualifier)).collect();
        let locals = self.visible_since(mark);
        self.refuse_polymorphic(&qualifiers, range);
        self.leave(mark, range.end());
        // `[x | x <- xs]` is `xs`. Using that keeps what is known of it, such as its length.
        if let [Statement::Bind(pattern, list)] = qualifiers[..]
            && matches!(self.patterns[pattern], Pattern::Bind(_, None))
        {
            return (locals, list);
        }
        let values = self.tuple_of(&locals, range);
        (locals, self.add(range, Expression::Comprehension(values, qualifiers)))
    }
}

//! Lowers equations, right-hand sides, and the bindings of `let` and `where`.

use syntax::TextRange;
use syntax::ast::{self, AstChildren, AstNode};

use super::body::{BodyLowering, Mark};
use super::implicit::is_implicit;
use crate::module::outline::declared_fixity;
use crate::source_map::name_range;
use crate::{
    Alternative, Binding, Clause, Code, Expression, ExpressionId, LocalId, PatternId,
    RightHandSide, Signature,
};

type ClauseSyntax = (TextRange, AstChildren<ast::Pattern>, Option<ast::Body>);

/// A binding whose variables are in scope, and whose right side is still to be lowered.
enum Declared {
    Function(LocalId, Vec<ast::FunctionClause>),
    Pattern(PatternId, ast::PatternBinding),
}

impl BodyLowering<'_> {
    /// The clauses of one function: at least one, and all of one arity.
    pub(super) fn equations(
        &mut self,
        equations: &[ast::FunctionClause],
        signature: Option<&Signature>,
    ) -> Vec<Clause> {
        let parts = |equation: &ast::FunctionClause| {
            (equation.syntax().text_range(), equation.patterns(), equation.body())
        };
        let clauses =
            self.clauses(equations.iter().map(parts), &self.required_positions(signature));
        if clauses.is_empty() {
            let right = self.right_hand_side(None, TextRange::default());
            return vec![Clause {
                location: self.context.item.name(),
                type_binders: Vec::new(),
                patterns: Vec::new(),
                right,
            }];
        }
        clauses
    }

    pub(super) fn alternatives(&mut self, all: AstChildren<ast::Alternative>) -> Vec<Clause> {
        self.clauses(
            all.map(|case| (case.syntax().text_range(), case.patterns(), case.body())),
            &[],
        )
    }

    /// `patterns = body`, for code that a translation makes.
    pub(super) fn plain_clause(
        &mut self,
        range: TextRange,
        patterns: Vec<PatternId>,
        body: ExpressionId,
    ) -> Clause {
        let alternatives = vec![Alternative { guards: Vec::new(), body }];
        let right = RightHandSide { bindings: Vec::new(), alternatives };
        Clause { location: self.context.location(range), type_binders: Vec::new(), patterns, right }
    }

    /// Leaves out, with an error, each clause whose number of patterns is not that of the first.
    fn clauses(
        &mut self,
        all: impl Iterator<Item = ClauseSyntax>,
        required: &[bool],
    ) -> Vec<Clause> {
        let mut clauses: Vec<Clause> = Vec::new();
        for (range, patterns, body) in all {
            let mark = self.mark();
            let (type_binders, patterns) = self.parameters(patterns, required);
            let right = self.right_hand_side(body, range);
            self.leave(mark, range.end());
            if clauses.first().is_some_and(|first| first.patterns.len() != patterns.len()) {
                let message = "this equation has a different number of arguments from the first";
                self.context.error(range, Code::Syntax, message);
            } else {
                let location = self.context.location(range);
                clauses.push(Clause { location, type_binders, patterns, right });
            }
        }
        clauses
    }

    /// `outer` is the range of the whole binding or clause.
    pub(super) fn right_hand_side(
        &mut self,
        body: Option<ast::Body>,
        outer: TextRange,
    ) -> RightHandSide {
        if let Some(right) = body.as_ref().and_then(|body| self.implicit_where(body)) {
            return right;
        }
        let mark = self.mark();
        let bindings = self.bindings(body.as_ref().and_then(ast::Body::bindings));
        self.reveal(mark, body.as_ref().map_or(outer, |body| body.syntax().text_range()).start());
        let alternatives = self.branches(body.iter().flat_map(ast::Body::branches), outer);
        self.leave(mark, outer.end());
        RightHandSide { bindings, alternatives }
    }

    /// At least one.
    pub(super) fn branches(
        &mut self,
        branches: impl Iterator<Item = ast::Branch>,
        outer: TextRange,
    ) -> Vec<Alternative> {
        let mut alternatives = Vec::new();
        for branch in branches {
            let (mark, range) = (self.mark(), branch.syntax().text_range());
            let guards = branch.guards().map(|guard| self.statement(&guard)).collect();
            alternatives
                .push(Alternative { guards, body: self.optional(branch.expression(), range) });
            self.leave(mark, range.end());
        }
        if alternatives.is_empty() {
            let body = self.add(outer, Expression::Missing);
            alternatives.push(Alternative { guards: Vec::new(), body });
        }
        alternatives
    }

    /// Lowers a recursive block, and leaves its variables in scope.
    pub(super) fn bindings(&mut self, block: Option<ast::Declarations>) -> Vec<Binding> {
        let Some(block) = block else { return Vec::new() };
        let mark = self.mark();
        let declared = self.distinct(|this| this.declare(&block));
        let locals = self.locals_since(mark);
        self.context.source.let_bound.extend(locals);
        for declaration in block.declarations() {
            self.describe(&declaration, mark);
        }
        declared.into_iter().map(|declared| self.define(declared)).collect()
    }

    fn declare(&mut self, block: &ast::Declarations) -> Vec<Declared> {
        let (mark, mut declared) = (self.mark(), Vec::new());
        for declaration in block.declarations() {
            match declaration {
                ast::Declaration::FunctionClause(clause) => {
                    let Some(name) = clause.name() else { continue };
                    if is_implicit(&name) {
                        self.unsupported(
                            name_range(&name),
                            "bindings of implicit parameters in this place",
                        );
                    }
                    if let Some(Declared::Function(local, clauses)) = declared.last_mut()
                        && self.locals[*local].name == name.text()
                        && clauses.iter().take(1).all(|first| first.patterns().next().is_some())
                    {
                        self.context.source.define(name_range(&name), self.definition(*local));
                        clauses.push(clause);
                    } else {
                        declared.push(Declared::Function(self.bind(&name), vec![clause]));
                    }
                }
                ast::Declaration::PatternBinding(binding) => {
                    let pattern = self.bound_pattern(&binding, mark);
                    declared.push(Declared::Pattern(pattern, binding));
                }
                _ => {}
            }
        }
        declared
    }

    /// A view sees no other binding of its block: in `let {abs = negate; (abs -> y) = 1}`, it is the
    /// outer `abs`.
    fn bound_pattern(&mut self, binding: &ast::PatternBinding, block: Mark) -> PatternId {
        let (pattern, range) = (binding.pattern(), binding.syntax().text_range());
        let has_view = pattern.as_ref().is_some_and(|pattern| {
            pattern.syntax().descendants().any(|part| ast::ViewPattern::cast(part).is_some())
        });
        let lower = |this: &mut Self| this.optional_pattern(pattern, range);
        if has_view { self.without_locals_since(block, lower) } else { lower(self) }
    }

    /// Attaches a signature or fixity to the variables of its block.
    fn describe(&mut self, declaration: &ast::Declaration, mark: Mark) {
        match declaration {
            ast::Declaration::Signature(signature) => {
                for name in signature.names() {
                    let Some(local) = self.described(&name, mark) else { continue };
                    let lowered = self.context.signature(signature.ty());
                    if self.locals[local].signature.replace(lowered).is_some() {
                        let message = format!("`{}` has more than one type signature", name.text());
                        self.context.error(name_range(&name), Code::DuplicateDefinition, message);
                    }
                }
            }
            ast::Declaration::FixityDeclaration(fixity) => {
                for name in fixity.operators() {
                    let local = self.described(&name, mark);
                    self.fixities.extend(local.map(|local| (local, declared_fixity(fixity))));
                }
            }
            ast::Declaration::FunctionClause(_) | ast::Declaration::PatternBinding(_) => {}
            other => {
                let message = "this declaration is allowed only at the top level";
                self.context.error(other.syntax().text_range(), Code::Syntax, message);
            }
        }
    }

    fn described(&mut self, name: &ast::Name, mark: Mark) -> Option<LocalId> {
        let local = self.local_since(mark, &name.text());
        match local {
            Some(local) => self.context.source.mention(name_range(name), self.definition(local)),
            None => {
                let message = format!("`{}` is declared here but not defined", name.text());
                self.context.error(name_range(name), Code::MissingDefinition, message);
            }
        }
        local
    }

    fn define(&mut self, declared: Declared) -> Binding {
        match declared {
            Declared::Function(local, equations) => {
                let mark = self.mark();
                let signature = self.locals[local].signature.clone();
                self.context.enter_signature(signature.as_ref());
                let clauses = self.equations(&equations, signature.as_ref());
                self.leave(mark, Default::default());
                Binding::Function { local, clauses }
            }
            Declared::Pattern(pattern, binding) => {
                let right = self.right_hand_side(binding.body(), binding.syntax().text_range());
                Binding::Pattern { pattern, right }
            }
        }
    }
}

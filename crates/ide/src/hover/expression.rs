//! The refinement type of an expression, and the goal of a hole.

use std::time::Duration;

use hir::{Expression, Node, TextRange, TextSize, ValueId};
use logic::Variable;
use refine::Observation;
use spec::{Conjunct, Notation, RefinementType, Shape};
use syntax::SyntaxKind;
use syntax::ast::{self, AstNode};

use super::{Block, Describer, Hover, Inferred};
use crate::checker::GLANCE;
use crate::goal::{Focus, is_hole};
use crate::inspection::{Inspection, Sight, unknowns_in};
use crate::tree;

/// A hover on a function waits this long for the unknowns that only its call has.
const ASIDE: Duration = Duration::from_millis(10);

/// A longer expression is cut short.
const LONGEST_EXCERPT: usize = 48;

impl Describer<'_> {
    /// The expression or pattern that the keyword, bracket or literal at `offset` belongs to.
    pub(super) fn expression(&self, offset: TextSize) -> Option<Hover> {
        let db = self.db;
        let owner = hir::enclosing_value(db, self.module, offset)?;
        let mut node = tree::token_at(db, self.module, offset)?.parent()?;
        if matches!(node.kind(), SyntaxKind::Name) {
            node = node.parent()?;
        }
        let is_shown = |kind| ast::Expression::can_cast(kind) || ast::Pattern::can_cast(kind);
        let node =
            Some(node).filter(|node| is_shown(node.kind()) && !tree::is_in_annotation(node))?;
        let inside = |node: &syntax::SyntaxNode| match node.kind() {
            SyntaxKind::ParenthesizedExpression | SyntaxKind::ParenthesizedPattern => {
                node.children().find(|child| is_shown(child.kind()))
            }
            _ => None,
        };
        let ranges: Vec<_> =
            std::iter::successors(Some(node), inside).map(|inner| inner.text_range()).collect();
        let range = *ranges.last()?;
        let inspection = Inspection::of(db, owner)?;
        let here = inspection.observations(owner).filter(|(observed, _)| ranges.contains(observed));
        // `\x y -> e` is two lambdas in one place. The outer is checked first, and synthesised last.
        let here: Vec<_> = here.map(|(_, observation)| observation).collect();
        let observed =
            here.iter().rfind(|observation| observation.term.is_some()).or(here.first()).copied();
        let ty = match observed {
            Some(hole) if is_hole(db, hole.location) => return self.hole(owner, range, hole),
            Some(observed) => self.observed_type(inspection, owner, observed, None, GLANCE),
            None => self.haskell_type(owner, &ranges)?,
        };
        let mut blocks = vec![self.typed_excerpt(range, &ty)];
        if observed.is_some_and(|observation| observation.term.is_none()) && !ty.is_trivial() {
            blocks.push(Block::Prose("Each branch is checked against this type.".to_owned()));
        }
        Some(Hover { range: ranges[0], blocks })
    }

    /// The call whose function is named at `name`, if its type says anything.
    pub(super) fn call(
        &self,
        owner: ValueId,
        name: TextRange,
        callee: Option<&Inferred<'_>>,
    ) -> Option<Block> {
        let inspection = Inspection::of(self.db, owner)?;
        let (range, observed) = inspection.observation_at(owner, name)?;
        let Node::Expression(id) = observed.location.node else { return None };
        let is_call = matches!(hir::body(self.db, owner)?[id], Expression::Apply(..));
        let is_call = is_call && observed.term.is_some() && range != name;
        let ty = is_call.then(|| self.observed_type(inspection, owner, observed, callee, ASIDE))?;
        let (notation, written) = (Notation::new(self.db, self.module), self.module.text(self.db));
        let is_call = |term: &logic::Term| notation.term(term) == written[range];
        let is_echo = |conjunct: &Conjunct| {
            conjunct.term.as_equality().is_some_and(|(_, right)| is_call(right))
        };
        let echoes =
            ty.conjuncts().iter().all(is_echo) && ty.with_conjuncts(Vec::new()).is_trivial();
        (!echoes).then(|| self.typed_excerpt(range, &ty))
    }

    fn observed_type(
        &self,
        inspection: Inspection<'_>,
        owner: ValueId,
        Observation { term, ty, location, .. }: &Observation,
        earlier: Option<&Inferred<'_>>,
        patience: Duration,
    ) -> RefinementType {
        let is_data = !matches!(ty.shape(), Shape::Function { .. } | Shape::Forall { .. })
            && ty.erase() != types::unit_type(self.db);
        let is_spelled =
            |term: &&logic::Term| !term.as_variable().is_some_and(Variable::is_anonymous);
        let exact = match term.as_ref().filter(is_spelled).filter(|_| is_data) {
            Some(term) => ty.strengthen_with(None, |value| value.equals(term)),
            None => ty.clone(),
        };
        let sight = Sight::at(
            self.db,
            inspection.constraints,
            owner,
            location.range(self.db).range.start(),
        );
        // The type of a call mostly has only the unknowns of its function's, which are solved.
        let has_answer = |earlier: &&Inferred<'_>| {
            earlier.inspection.unit == inspection.unit
                && unknowns_in(&exact).is_subset(&unknowns_in(&earlier.ty))
        };
        match earlier.filter(has_answer) {
            Some(earlier) => earlier.solutions.ty_in(&sight, &exact),
            None => inspection.solve(self.checker, [&exact], &[], patience).ty_in(&sight, &exact),
        }
    }

    /// For patterns, and for code that has errors.
    fn haskell_type(&self, owner: ValueId, ranges: &[TextRange]) -> Option<RefinementType> {
        let body = types::body(self.db, owner)?;
        let expressions = body.exprs.values().map(|expr| (expr.location, &expr.ty));
        let patterns = body.patterns.values().map(|pattern| (pattern.location, &pattern.ty));
        let is_here = |location: hir::Location| {
            matches!(location.node, Node::Expression(_) | Node::Pattern(_))
                && ranges.contains(&location.range(self.db).range)
        };
        let (_, ty) = expressions.chain(patterns).rfind(|(location, _)| is_here(*location))?;
        (!ty.contains_error()).then(|| RefinementType::trivial(self.db, ty))
    }

    fn hole(&self, owner: ValueId, range: TextRange, hole: &Observation) -> Option<Hover> {
        let focus = Focus::at(self.db, owner, range.start())?;
        let [goals, known] = focus.texts(self.db, &focus.solve(self.checker, GLANCE));
        let mut blocks = vec![self.typed_excerpt(range, &hole.ty.unrefined_shape())];
        for (heading, lines) in [("Goal:", goals), ("Known:", known)] {
            if !lines.is_empty() {
                blocks.extend([Block::Prose(heading.to_owned()), Block::Code(lines.join("\n"))]);
            }
        }
        Some(Hover { range, blocks })
    }

    fn typed_excerpt(&self, range: TextRange, ty: &RefinementType) -> Block {
        let words: Vec<_> = self.module.text(self.db)[range].split_whitespace().collect();
        let mut excerpt = words.join(" ");
        if let Some((cut, _)) = excerpt.char_indices().nth(LONGEST_EXCERPT) {
            excerpt.replace_range(excerpt[..cut].rfind(' ').unwrap_or(cut).., " ...");
        }
        Block::Code(format!("{excerpt} :: {}", ty.display(Notation::new(self.db, self.module))))
    }
}

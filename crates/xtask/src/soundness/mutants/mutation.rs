//! The small changes that can be made to a program. Code and refinements have one grammar of
//! expressions, so most changes serve for both, and reach fields, measures, metrics and classes.

use std::collections::{BTreeMap, BTreeSet};

use syntax::ast::{self, AstNode, Expression, Type};
use syntax::{Haskell, SyntaxKind, SyntaxNode, TextRange};

use crate::soundness::sources::find;

/// Each may be replaced by any other of its group. Most pairs have the same type.
const OPERATORS: &[&[&str]] = &[
    &["<", "<=", ">", ">=", "==", "/="],
    &["+", "-", "*"],
    &["&&", "||"],
    &["=>", "<=>"],
    &["===", "=<=", "=>="],
];
const NAMES: &[&[&str]] = &[
    &["True", "False"],
    &["true", "false"],
    &["div", "mod", "quot", "rem"],
    &["min", "max"],
    &["fst", "snd"],
    &["head", "last"],
    &["tail", "init", "reverse"],
    &["take", "drop"],
    &["even", "odd"],
    &["succ", "pred", "negate", "abs"],
    &["sum", "product", "maximum", "length"],
    &["all", "any"],
    &["when", "unless"],
    &["filter", "takeWhile", "dropWhile"],
    &["union", "intersection", "difference"],
    &["member", "notMember"],
    &["Set_cup", "Set_cap", "Set_dif"],
];
const INTEGER_TYPES: &[&str] = &["Int", "Nat", "Pos"];

/// The nodes within which variables are exchanged.
const SCOPES: [SyntaxKind; 4] = [
    SyntaxKind::FunctionClause,
    SyntaxKind::MeasureEquation,
    SyntaxKind::RefinedSignature,
    SyntaxKind::DataDeclaration,
];

pub(super) struct Mutation {
    kind: &'static str,
    pub(super) edits: Vec<(TextRange, String)>,
}

impl Mutation {
    pub(super) fn overlaps(&self, other: &Mutation) -> bool {
        let touches = |range: &TextRange| {
            other.edits.iter().any(|(second, _)| range.intersect(*second).is_some())
        };
        self.edits.iter().any(|(range, _)| touches(range))
    }

    pub(super) fn describe(&self, text: &str) -> String {
        let start = self.edits.first().map_or(0, |(range, _)| range.start().into());
        format!("{} on line {}", self.kind, 1 + text[..start].matches('\n').count())
    }
}

#[derive(Default)]
struct Collector(BTreeMap<&'static str, Vec<Mutation>>);

/// Kinds are drawn first, so that those with many places do not crowd out the rest.
pub(super) fn by_kind(tree: &ast::SourceFile) -> Vec<Vec<Mutation>> {
    let mut collector = Collector::default();
    for expression in find::<Expression>(tree) {
        collector.expression(&expression);
    }
    find(tree).iter().for_each(|pattern| collector.literal_pattern(pattern));
    collector.cases(tree);
    for annotation in find::<ast::Annotation>(tree) {
        collector.annotation(&annotation);
    }
    collector.0.into_values().collect()
}

fn is_in_annotation(node: &SyntaxNode) -> bool {
    node.ancestors().any(|around| around.kind() == SyntaxKind::Annotation)
}

impl Collector {
    fn add(&mut self, kind: &'static str, edits: Vec<(TextRange, String)>) {
        self.0.entry(kind).or_default().push(Mutation { kind, edits });
    }

    fn replace(
        &mut self,
        kind: &'static str,
        node: &impl AstNode<Language = Haskell>,
        text: impl ToString,
    ) {
        self.add(kind, vec![(node.syntax().text_range(), text.to_string())]);
    }

    fn swap<N: AstNode<Language = Haskell>>(&mut self, kind: &'static str, first: &N, second: &N) {
        let edit = |from: &N, to: &N| (from.syntax().text_range(), to.syntax().to_string());
        self.add(kind, vec![edit(first, second), edit(second, first)]);
    }

    /// Keeps its qualifier and its backticks.
    fn rename(&mut self, kind: &'static str, name: &ast::Name, groups: &[&[&str]]) {
        let (written, text) = (name.syntax().to_string(), name.text());
        let meant = if text == "=" { "==" } else { text.as_str() };
        let Some((before, after)) = written.rsplit_once(text.as_str()) else { return };
        let group = groups.iter().filter(|group| group.contains(&meant));
        for other in group.flat_map(|group| group.iter()).filter(|other| **other != meant) {
            self.replace(kind, name, format!("{before}{other}{after}"));
        }
    }

    fn operator(&mut self, name: &ast::Name) {
        let is_logic = is_in_annotation(name.syntax());
        let kind = if is_logic { "another operator in an annotation" } else { "another operator" };
        self.rename(kind, name, OPERATORS);
        // In a refinement, `mod` is an infix operator, but `div`, `rem` and `quot` are not.
        if !is_logic {
            self.rename(kind, name, NAMES);
        }
    }

    fn expression(&mut self, expression: &Expression) -> Option<()> {
        match expression {
            Expression::Literal(literal) => self.number(literal)?,
            Expression::NameExpression(variable) => self.name(&variable.name()?)?,
            Expression::LeftSection(section) => self.operator(&section.operator()?),
            Expression::RightSection(section) => self.operator(&section.operator()?),
            Expression::OperatorChain(chain) => self.chain(chain),
            Expression::Negation(negation) => {
                self.replace("an operation left out", negation, negation.operand()?.syntax());
            }
            Expression::Application(call) => {
                let arguments: Vec<_> = call.arguments().collect();
                self.replace("an operation left out", call, arguments.last()?.syntax());
                for pair in arguments.windows(2) {
                    self.swap("swapped operands", &pair[0], &pair[1]);
                }
            }
            Expression::IfExpression(choice) => {
                let branches = [choice.then_branch()?, choice.else_branch()?];
                self.swap("swapped branches", &branches[0], &branches[1]);
                for branch in branches {
                    self.replace("a test left out", choice, format!("({})", branch.syntax()));
                }
            }
            Expression::ListExpression(list) if list.elements().next().is_some() => {
                self.replace("another constant", list, "[]");
            }
            Expression::Enumeration(range) => self.replace("a test left out", &range.end()?, ""),
            _ => {}
        }
        Some(())
    }

    fn number(&mut self, literal: &ast::Literal) -> Option<()> {
        let number: i64 = literal.syntax().to_string().parse().ok()?;
        let is_logic = is_in_annotation(literal.syntax());
        let kind = if is_logic { "another constant in an annotation" } else { "another constant" };
        let others = BTreeSet::from([number.checked_add(1)?, number - 1, 0, -number]);
        for other in others.into_iter().filter(|other| *other != number) {
            self.replace(
                kind,
                literal,
                if other < 0 { format!("({other})") } else { other.to_string() },
            );
        }
        Some(())
    }

    fn literal_pattern(&mut self, pattern: &ast::LiteralPattern) {
        pattern
            .literal()
            .filter(|_| !pattern.is_negative())
            .and_then(|literal| self.number(&literal));
    }

    /// A variable becomes another of its clause or annotation, or the pattern that it is part of.
    fn name(&mut self, name: &ast::Name) -> Option<()> {
        self.rename("another function", name, NAMES);
        let scope = name.syntax().ancestors().find(|around| SCOPES.contains(&around.kind()))?;
        let binders = scope.descendants().filter_map(|node| match node.kind() {
            SyntaxKind::VariablePattern | SyntaxKind::BinderType | SyntaxKind::RefinedType => {
                node.children().find_map(ast::Name::cast)
            }
            _ => None,
        });
        let binders: Vec<_> = binders.collect();
        let binder = binders.iter().find(|binder| binder.text() == name.text())?;
        let others: BTreeSet<_> = binders.iter().map(ast::Name::text).collect();
        for other in others.iter().filter(|other| **other != name.text()) {
            self.replace("another variable", name, other);
        }
        let whole = binder.syntax().ancestors().find_map(ast::ParenthesizedPattern::cast)?;
        if find::<ast::WildcardPattern>(&whole).is_empty() {
            self.replace("a whole in place of its part", name, whole.syntax());
        }
        Some(())
    }

    fn chain(&mut self, chain: &ast::OperatorChain) {
        let operands: Vec<_> = chain.operands().collect();
        for (operator, pair) in chain.operators().zip(operands.windows(2)) {
            self.operator(&operator);
            self.swap("swapped operands", &pair[0], &pair[1]);
            let (whole, sign) = (chain.syntax().text_range(), operator.syntax().text_range());
            let [left, right] = [&pair[0], &pair[1]].map(|operand| operand.syntax().text_range());
            let (kind, ranges) = match operator.text().as_str() {
                "&&" | "||" | "=>" => (
                    "a test left out",
                    [
                        TextRange::new(whole.start(), right.start()),
                        TextRange::new(left.end(), whole.end()),
                    ],
                ),
                "+" | "-" | "*" | "?" | ":" | "++" | "." => {
                    ("an operation left out", [left.cover(sign), sign.cover(right)])
                }
                _ => continue,
            };
            for range in ranges {
                self.add(kind, vec![(range, String::new())]);
            }
        }
    }

    /// Clauses, alternatives, guards, equations of measures, and methods.
    fn cases(&mut self, tree: &ast::SourceFile) {
        let clauses = find::<ast::FunctionClause>(tree);
        for clause in &clauses {
            let (node, name) = (clause.syntax(), clause.name().map(|name| name.text()));
            let mut fellows = clauses.iter().filter(|other| {
                *other != clause
                    && other.syntax().parent() == node.parent()
                    && other.name().map(|name| name.text()) == name
            });
            let owner = node.ancestors().nth(2).map(|owner| owner.kind());
            let is_method = matches!(
                owner,
                Some(SyntaxKind::InstanceDeclaration | SyntaxKind::ClassDeclaration)
            );
            let fellow = fellows.next();
            if is_method || fellow.is_some() {
                self.replace("a case left out", clause, "");
            }
            if let Some(fellow) = fellow {
                self.swap("swapped branches", clause, fellow);
            }
        }
        self.drop_among_several::<ast::Alternative>(tree);
        self.drop_among_several::<ast::Branch>(tree);
        self.drop_among_several::<ast::MeasureEquation>(tree);
        for statement in find::<ast::ExpressionStatement>(tree) {
            let around = statement.syntax().parent().map(|parent| parent.kind());
            if around != Some(SyntaxKind::DoExpression) {
                self.replace("a test left out", &statement, "True");
                self.replace("a negated test", &statement, format!("not ({})", statement.syntax()));
            } else if statement.syntax().next_sibling().is_some() {
                self.replace("an operation left out", &statement, "pure ()");
            }
        }
    }

    fn drop_among_several<N: AstNode<Language = Haskell>>(&mut self, tree: &ast::SourceFile) {
        for node in find::<N>(tree) {
            let siblings = node.syntax().parent().into_iter().flat_map(|parent| parent.children());
            if siblings.filter_map(N::cast).count() > 1 {
                self.replace("a case left out", &node, "");
            }
        }
    }

    fn annotation(&mut self, annotation: &ast::Annotation) {
        self.replace("an annotation left out", annotation, "");
        for ty in find::<Type>(annotation) {
            self.refinement(&ty);
        }
        for signature in find::<ast::RefinedSignature>(annotation) {
            let (Some(name), Some(ty)) = (signature.names().next(), signature.ty()) else {
                continue;
            };
            if signature.is_assumed() {
                let start = signature.syntax().text_range().start();
                let keyword = TextRange::new(start, name.syntax().text_range().start());
                self.add("an assumption made a claim", vec![(keyword, String::new())]);
            }
            if let Some(metrics) = signature.metrics() {
                let written = TextRange::new(
                    ty.syntax().text_range().end(),
                    metrics.syntax().text_range().end(),
                );
                self.add("another metric", vec![(written, String::new())]);
                self.replace("another metric", &metrics, "[0]");
                for pair in metrics.expressions().collect::<Vec<_>>().windows(2) {
                    self.swap("another metric", &pair[0], &pair[1]);
                }
            }
        }
    }

    /// Which of these helps a proof, and which hinders it, depends on the side of the arrow.
    fn refinement(&mut self, ty: &Type) -> Option<()> {
        match ty {
            Type::NamedType(named) => {
                let name = named.name()?;
                self.rename("another integer type", &name, &[INTEGER_TYPES]);
            }
            Type::RefinedType(refined) => {
                let predicate = refined.predicate()?;
                let written = predicate.syntax();
                self.replace("a weaker refinement", &predicate, "true");
                self.replace("a stronger refinement", &predicate, "false");
                self.replace("a negated test", &predicate, format!("not ({written})"));
            }
            Type::AbstractedType(abstracted) => {
                self.replace("a weaker refinement", abstracted, abstracted.ty()?.syntax());
                for pair in abstracted.arguments().collect::<Vec<_>>().windows(2) {
                    self.swap("swapped operands", &pair[0], &pair[1]);
                }
            }
            Type::BoundedType(bounded) => {
                self.replace("a weaker refinement", &bounded.bound()?, "")
            }
            Type::ListType(list) if list.elements().count() == 1 => {
                let filled = format!("{{filled:{} | len filled > 0}}", list.syntax());
                self.replace("a stronger refinement", list, filled);
            }
            _ => {}
        }
        Some(())
    }
}

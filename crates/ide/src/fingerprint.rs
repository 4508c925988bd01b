//! What tells one diagnostic from another after the file has been edited.
//!
//! Baselines store this, so it is made of source text alone: no position, and no wording of a
//! message. A change here needs a new version of their format.

use std::collections::BTreeSet;
use std::path::Path;

use hir::{Code, Db, SourceFile, TextRange};
use refine::Reason;
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

use crate::actions::coverage;
use crate::interruption::{catch, isolate};
use crate::{Analysis, Diagnostic, FileReport, Interruption, Origin, Span, tree};

/// Each text is without comments, and has one space for each run of white space.
#[derive(Clone, Debug, Default)]
pub struct Fingerprint {
    /// The code that is blamed.
    pub source: String,
    /// Who asks for what: the function's name, and each conjunct that fails, as written. For a
    /// match, the constructors that it lacks.
    pub demand: String,
    /// The definitions and tests that lead to the code, outermost first. Without them, a fault that
    /// is repaired in one branch would cover for a new one in another.
    pub branch: String,
}

impl Analysis {
    /// One for each diagnostic of the file's report.
    pub fn fingerprints(
        &self,
        path: &Path,
        report: &FileReport,
    ) -> Result<Vec<Fingerprint>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let fingerprint = |diagnostic: &Diagnostic| Fingerprint {
                source: source(db, module, diagnostic),
                demand: demand(db, module, report, diagnostic),
                branch: branch(db, module, diagnostic.range),
            };
            // A file that went unchecked because of a panic here has the same panic for an entry.
            let contained = |diagnostic| isolate(|| fingerprint(diagnostic)).unwrap_or_default();
            report.diagnostics.iter().map(contained).collect()
        })
    }

    /// The functions that `--check-var` names. If there are any, the others are not checked.
    pub fn chosen_functions(&self, path: &Path) -> Result<Vec<String>, Interruption> {
        catch(|| {
            let chosen = &hir::options(&self.db, self.module(path)).checked_functions;
            chosen.iter().map(ToString::to_string).collect()
        })
    }
}

/// What the clauses of a match return has no bearing on the cases that it lacks.
fn source(db: &dyn Db, module: SourceFile, diagnostic: &Diagnostic) -> String {
    let range = diagnostic.range;
    let is_in_result = |token: &SyntaxToken| {
        let holder = |node: &SyntaxNode| {
            node.parent().filter(|parent| range.contains_range(parent.text_range()))
        };
        token.parent_ancestors().any(|node| match holder(&node).map(|parent| parent.kind()) {
            Some(SyntaxKind::Branch) => ast::Expression::can_cast(node.kind()),
            Some(SyntaxKind::Body) => node.kind() == SyntaxKind::Declarations,
            _ => false,
        })
    };
    if diagnostic.code != Code::Totality {
        return code_at(db, module, range);
    }
    let blamed = code_without(db, module, range, is_in_result);
    // Incomplete equations are blamed at the function's name, which says nothing of their patterns.
    let equation = nodes_around(db, module, range).find(|node| node.kind() != SyntaxKind::Name);
    let equations = equation.iter().filter(|node| node.kind() == SyntaxKind::FunctionClause);
    let heads = equations.flat_map(|first| clauses_from(first, SyntaxNode::next_sibling));
    joined([blamed, joined(heads.map(|clause| head(&clause)), "; ")], " ")
}

fn demand(db: &dyn Db, module: SourceFile, report: &FileReport, diagnostic: &Diagnostic) -> String {
    if diagnostic.code == Code::Totality
        && let Some((body, matching)) = coverage::match_at(db, module, diagnostic.range)
    {
        return Vec::from_iter(coverage::missing_constructors(db, body, matching)).join(", ");
    }
    if diagnostic.code == Code::Assumption {
        let functions =
            report.functions.iter().filter(|function| function.range == diagnostic.range);
        let assumptions = functions.flat_map(|function| &function.assumptions);
        let mut names: Vec<_> = assumptions.map(|assumption| assumption.name.as_str()).collect();
        names.sort_unstable();
        return names.join(", ");
    }
    let Some(unproved) = &diagnostic.unproved else {
        // An annotation with no code of its own, such as a relation, is blamed at its name.
        let is_here = |span: &&Span| span.document.origin == Origin::File(module.path(db).into());
        let stated = diagnostic.related.first().map(|related| &related.span).filter(is_here);
        let stated = stated.filter(|_| diagnostic.code == Code::Postcondition);
        return stated.map(|span| code_at(db, module, span.range)).unwrap_or_default();
    };
    let constraints = refine::unit_constraints(db, unproved.unit);
    let obligation = constraints.obligation(unproved.failure.obligation);
    let name = match &obligation.reason {
        Reason::Argument(name) | Reason::Bound(name) => name.as_ref().map(ToString::to_string),
        _ => None,
    };
    let places = unproved.conjuncts.iter().map(|location| location.range(db));
    let conjuncts: BTreeSet<_> = places.map(|place| code_at(db, place.file, place.range)).collect();
    joined(name.into_iter().chain([joined(conjuncts, ", ")]), ": ")
}

fn branch(db: &dyn Db, module: SourceFile, range: TextRange) -> String {
    let steps = nodes_around(db, module, range).filter_map(|node| step(&node, range));
    let mut steps: Vec<_> = steps.filter(|step| !step.is_empty()).collect();
    steps.reverse();
    steps.join("; ")
}

/// Innermost first.
fn nodes_around(
    db: &dyn Db,
    module: SourceFile,
    range: TextRange,
) -> impl Iterator<Item = SyntaxNode> {
    let root = tree::root(db, module);
    let is_inside = !range.is_empty() && root.text_range().contains_range(range);
    is_inside.then(|| root.covering_element(range).ancestors()).into_iter().flatten()
}

/// What a node adds to the way to `range`.
fn step(node: &SyntaxNode, range: TextRange) -> Option<String> {
    let is_before = |part: &SyntaxNode| part.text_range().end() <= range.start();
    let patterns = || children::<ast::Pattern>(node).filter(is_before);
    let statements = || children::<ast::Statement>(node);
    // Control gets to a clause only if the earlier ones fail, so removing one lets more inputs in.
    let after_earlier = |passed: String| {
        let mut failed: Vec<_> = clauses_from(node, SyntaxNode::prev_sibling).skip(1).collect();
        failed.reverse();
        let failed = failed.iter().map(|clause| format!("after {}", head(clause)));
        joined([passed].into_iter().chain(failed), " ")
    };
    match node.kind() {
        SyntaxKind::InstanceDeclaration => {
            let head = ast::InstanceDeclaration::cast(node.clone())?.head()?;
            Some(format!("instance {}", code_of(head.syntax())))
        }
        SyntaxKind::FunctionClause | SyntaxKind::Alternative => {
            Some(after_earlier(joined([equation_name(node), tests(patterns())], " ")))
        }
        SyntaxKind::Branch => Some(after_earlier(listed(statements().filter(is_before)))),
        SyntaxKind::CaseExpression => {
            let scrutinee = ast::CaseExpression::cast(node.clone())?.scrutinee()?;
            is_before(scrutinee.syntax()).then(|| format!("case {}", code_of(scrutinee.syntax())))
        }
        SyntaxKind::IfExpression => {
            let conditional = ast::IfExpression::cast(node.clone())?;
            let condition = conditional.condition().filter(|test| is_before(test.syntax()))?;
            let side = if is_before(conditional.then_branch()?.syntax()) { "else" } else { "then" };
            Some(format!("if {} {side}", code_of(condition.syntax())))
        }
        SyntaxKind::Lambda => {
            Some(format!("\\{}", joined(patterns().map(|pattern| code_of(&pattern)), " ")))
        }
        // The result is written first, and computed last.
        SyntaxKind::Comprehension => Some(listed(
            statements()
                .take_while(|qualifier| !qualifier.text_range().contains_range(range))
                .filter(|qualifier| qualifier.kind() != SyntaxKind::LetStatement),
        )),
        // Most statements of a block have no bearing on the code, and must be free to change.
        SyntaxKind::DoExpression => {
            let blamed = node.covering_element(range).into_node();
            let blamed = blamed.or_else(|| node.covering_element(range).parent())?;
            Some(listed(
                statements().filter(is_before).filter(|earlier| binds_in(earlier, &blamed)),
            ))
        }
        _ => None,
    }
}

/// Whether the statement is a generator, such as `xs <- getArgs`, of a variable that `code` names.
fn binds_in(statement: &SyntaxNode, code: &SyntaxNode) -> bool {
    let mut variables = children::<ast::Pattern>(statement)
        .flat_map(|pattern| tree::tokens(&pattern))
        .filter(|token| token.kind() == SyntaxKind::VariableName);
    variables.any(|variable| tree::tokens(code).any(|token| token.text() == variable.text()))
}

/// An equation, an alternative or a guarded branch, and the others of its match on one side.
fn clauses_from(
    clause: &SyntaxNode,
    neighbour: fn(&SyntaxNode) -> Option<SyntaxNode>,
) -> impl Iterator<Item = SyntaxNode> {
    let (kind, name) = (clause.kind(), equation_name(clause));
    std::iter::successors(Some(clause.clone()), neighbour)
        .filter(move |sibling| sibling.kind() == kind)
        .take_while(move |sibling| equation_name(sibling) == name)
}

/// Empty for anything but an equation.
fn equation_name(clause: &SyntaxNode) -> String {
    let name = ast::FunctionClause::cast(clause.clone()).and_then(|equation| equation.name());
    name.map(|name| code_of(name.syntax())).unwrap_or_default()
}

/// What decides whether a clause applies: its patterns and its guards.
fn head(clause: &SyntaxNode) -> String {
    let guards = |branch: &SyntaxNode| listed(children::<ast::Statement>(branch));
    if clause.kind() == SyntaxKind::Branch {
        return guards(clause);
    }
    let branches = children::<ast::Body>(clause).flat_map(|body| children::<ast::Branch>(&body));
    let patterns = tests(children::<ast::Pattern>(clause));
    joined([patterns].into_iter().chain(branches.map(|branch| guards(&branch))), " | ")
}

/// A variable tests nothing, so it only keeps a place: `xs [] n` gives `_ []`.
fn tests(patterns: impl Iterator<Item = SyntaxNode>) -> String {
    let test = |pattern: SyntaxNode| match pattern.kind() {
        SyntaxKind::VariablePattern => "_".to_owned(),
        _ => code_of(&pattern),
    };
    let mut tests: Vec<_> = patterns.map(test).collect();
    while tests.pop_if(|last| last == "_").is_some() {}
    tests.join(" ")
}

fn children<Child: AstNode<Language = syntax::Haskell>>(
    node: &SyntaxNode,
) -> impl Iterator<Item = SyntaxNode> + use<Child> {
    node.children().filter(|child| Child::can_cast(child.kind()))
}

fn listed(statements: impl Iterator<Item = SyntaxNode>) -> String {
    joined(statements.map(|statement| code_of(&statement)), ", ")
}

fn joined(texts: impl IntoIterator<Item = String>, separator: &str) -> String {
    texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(separator)
}

fn code_at(db: &dyn Db, file: SourceFile, range: TextRange) -> String {
    code_without(db, file, range, |_| false)
}

fn code_without(
    db: &dyn Db,
    file: SourceFile,
    range: TextRange,
    is_left_out: impl Fn(&SyntaxToken) -> bool,
) -> String {
    let tokens =
        std::iter::successors(tree::token_at(db, file, range.start()), SyntaxToken::next_token);
    let inside = tokens
        .skip_while(|token| token.text_range().end() <= range.start())
        .take_while(|token| token.text_range().start() < range.end());
    spelled(inside.filter(|token| !is_left_out(token)))
}

fn code_of(node: &SyntaxNode) -> String {
    spelled(tree::tokens(node))
}

fn spelled(tokens: impl Iterator<Item = SyntaxToken>) -> String {
    let mut text = String::new();
    for token in tokens {
        text.push_str(if token.kind().is_trivia() { " " } else { token.text() });
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

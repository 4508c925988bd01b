//! Expressions, in code and in refinements.

use super::{declarations, names, patterns, types};
use crate::Extension;
use crate::SyntaxKind::{self, *};
use crate::layout::Block;
use crate::parser::Parser;

pub(super) fn expression(p: &mut Parser<'_>) {
    let start = p.mark();
    chain(p);
    if p.eat(DoubleColon) {
        types::ty(p);
        p.finish(start, TypedExpression);
    } else if at_arrow_tail(p) {
        p.bump();
        p.nested(expression);
        p.finish(start, ArrowApplication);
    }
}

fn at_arrow_tail(p: &Parser<'_>) -> bool {
    p.has(Extension::Arrows) && matches!(p.text(), "-<" | "-<<")
}

/// Operands and operators. It stops before the operator of a left section.
pub(super) fn chain(p: &mut Parser<'_>) {
    p.nested(|p| {
        let start = p.mark();
        let continues = |p: &Parser<'_>| {
            at_operator(p) && p.nth(if p.at(Backtick) { 3 } else { 1 }) != CloseParenthesis
        };
        operand(p);
        if continues(p) {
            while continues(p) {
                operator(p);
                operand(p);
            }
            p.finish(start, OperatorChain);
        }
    });
}

fn at_operator(p: &Parser<'_>) -> bool {
    match p.current() {
        VariableSymbol | ConstructorSymbol | Backtick => !at_arrow_tail(p),
        Equals | FatArrow => p.in_annotation(),
        _ => p.in_annotation() && p.at_text("mod"),
    }
}

/// In a refinement, `v>=-1` compares with a negative number.
fn operator(p: &mut Parser<'_>) {
    match p.text().strip_suffix('-') {
        Some(relation @ ("=" | "==" | "/=" | "!=" | "<=" | ">=" | ">")) if p.in_annotation() => {
            p.node(Name, |p| p.expect_symbol(relation));
        }
        _ => names::operator(p),
    }
}

fn operand(p: &mut Parser<'_>) {
    let start = p.mark();
    // An old spelling marks a Boolean term as a predicate.
    _ = p.in_annotation() && p.at_text("?") && p.eat_symbol("?");
    let is_negated = p.at_text("-") && !at_tight_minus(p) && p.eat_symbol("-");
    let function = p.mark();
    atom(p);
    let at_argument = |p: &Parser<'_>| {
        (at_atom(p) && !at_operator(p)) || p.at_prefix("@") || at_splice(p) || at_tight_minus(p)
    };
    if at_argument(p) {
        while at_argument(p) {
            if p.at(At) { type_argument(p) } else { atom(p) }
        }
        p.finish(function, Application);
    }
    if is_negated {
        p.finish(start, Negation);
    }
}

/// Under `LexicalNegation`, `f -x` negates `x`.
fn at_tight_minus(p: &Parser<'_>) -> bool {
    p.has(Extension::LexicalNegation) && !p.in_annotation() && p.at_prefix("-")
}

pub(super) fn type_argument(p: &mut Parser<'_>) {
    p.node(TypeArgument, |p| {
        p.bump();
        types::atom(p);
    });
}

fn at_splice(p: &Parser<'_>) -> bool {
    at_dollar_splice(p) || (p.has(Extension::TemplateHaskellQuotes) && p.at(Tick))
}

/// `$x` or `$(..)`, which may also stand for a type or a pattern.
pub(super) fn at_dollar_splice(p: &Parser<'_>) -> bool {
    p.has(Extension::TemplateHaskell)
        && !p.in_annotation()
        && (p.at_prefix("$") || p.at_prefix("$$"))
}

pub(super) fn splice(p: &mut Parser<'_>) {
    p.node(Splice, |p| {
        let is_name = p.at(Tick);
        p.bump();
        if is_name {
            p.eat(Tick);
            names::name(p);
        } else {
            p.nested(atom);
        }
    });
}

/// `mdo`, `M.do` or `M.mdo`, which the lexer takes for variables.
fn at_other_do(p: &Parser<'_>) -> bool {
    let word = p.text().rsplit('.').next();
    p.at(VariableName)
        && !p.in_annotation()
        && (word == Some("do") || (word == Some("mdo") && p.has(Extension::RecursiveDo)))
}

fn statements(p: &mut Parser<'_>) {
    let may_align = p.has(Extension::NondecreasingIndentation) && p.cursor.indent > 1;
    p.block(if may_align { Block::Statements } else { Block::Local }, |p| {
        if (p.has(Extension::RecursiveDo) || p.has(Extension::Arrows)) && p.at_text("rec") {
            p.node(RecursiveStatement, |p| {
                p.eat_word("rec");
                p.nested(statements);
            });
        } else {
            statement(p);
        }
    });
}

fn field_name(p: &mut Parser<'_>) {
    p.bump();
    names::plain(p);
}

pub(super) fn at_atom(p: &Parser<'_>) -> bool {
    match p.current() {
        VariableName if p.has(Extension::TransformListComp) => !matches!(p.text(), "by" | "using"),
        VariableName | ConstructorName | Underscore | OpenParenthesis | OpenUnboxed
        | OpenBracket | Quotation => true,
        Backslash | DoKeyword | CaseKeyword | IfKeyword | LetKeyword => !p.in_annotation(),
        kind => kind.is_literal(),
    }
}

pub(super) fn atom(p: &mut Parser<'_>) {
    let start = p.mark();
    match p.current() {
        kind if kind == DoKeyword || at_other_do(p) => {
            return p.node(DoExpression, |p| {
                p.bump_as(if kind == DoKeyword { kind } else { ContextualKeyword });
                statements(p);
            });
        }
        VariableName if p.has(Extension::Arrows) && p.at_text("proc") => {
            return p.node(ProcExpression, |p| {
                p.eat_word("proc");
                patterns::atom(p);
                p.expect(RightArrow);
                expression(p);
            });
        }
        _ if at_tight_minus(p) => {
            return p.node(Negation, |p| {
                p.bump();
                p.nested(atom);
            });
        }
        OpenParenthesis if p.at_field(1) => p.node(Projection, |p| {
            p.bump();
            while p.at_field(0) {
                field_name(p);
            }
            p.expect(CloseParenthesis);
        }),
        OpenParenthesis if p.nth(1) == TypeKeyword => types::explicit(p),
        _ if names::at_variable(p) || names::at_constructor(p) => {
            p.node(NameExpression, names::name)
        }
        Underscore => p.node(Hole, Parser::bump),
        kind if kind.is_literal() => names::literal(p),
        OpenParenthesis | OpenUnboxed => parentheses(p),
        OpenBracket => brackets(p),
        OpenBrace if p.in_annotation() => p.node(ParenthesizedExpression, |p| p.braced(expression)),
        Quotation => p.node(Splice, Parser::bump),
        _ if at_splice(p) => splice(p),
        Backslash => return lambda(p),
        LetKeyword => {
            let_bindings(p);
            return let_body(p, start);
        }
        IfKeyword => return conditional(p),
        CaseKeyword => {
            return p.node(CaseExpression, |p| {
                p.bump();
                expression(p);
                p.expect_continuation(OfKeyword);
                alternatives(p, patterns::alternatives);
            });
        }
        _ => p.expected("an expression"),
    }
    for _ in 0..MOST_SUFFIXES {
        if p.at(OpenBrace) && !p.in_annotation() {
            fields(p, FieldBinding, expression);
            p.finish(start, RecordExpression);
        } else if p.at_field(0) && p.is_adjacent() {
            field_name(p);
            p.finish(start, FieldAccess);
        } else {
            return;
        }
    }
}

/// Each update or selection in `r {a = 1}.b.c` deepens the tree.
const MOST_SUFFIXES: usize = 16;

/// `{f = x, g, ..}`
pub(super) fn fields(p: &mut Parser<'_>, kind: SyntaxKind, value: fn(&mut Parser<'_>)) {
    p.braced(|p| {
        p.separated(|p| {
            if !p.at(CloseBrace) && !p.eat(DotDot) {
                p.node(kind, |p| {
                    names::name(p);
                    if p.eat(Equals) {
                        value(p);
                    }
                });
            }
        });
    });
}

fn parentheses(p: &mut Parser<'_>) {
    let start = p.mark();
    let close = if p.at(OpenUnboxed) { CloseUnboxed } else { CloseParenthesis };
    p.bump();
    if close == CloseUnboxed && eat_bars(p) {
        expression(p);
        return close_sum(p, start, SumExpression);
    }
    let is_section = p.has(Extension::LexicalNegation) && !p.in_annotation() && !at_tight_minus(p);
    let is_prefix = (p.at_text("-") && !is_section)
        || at_splice(p)
        || (p.in_annotation() && (p.at_text("?") || p.at_text("mod")));
    let mut kind = TupleExpression;
    if at_operator(p) && !is_prefix {
        names::operator(p);
        chain(p);
        kind = RightSection;
    } else if !p.at(close) {
        if !p.at(Comma) {
            expression(p);
        }
        if close == CloseUnboxed && eat_bars(p) {
            return close_sum(p, start, SumExpression);
        }
        if at_operator(p) {
            names::operator(p);
            kind = LeftSection;
        } else if p.at(CloseParenthesis) {
            kind = ParenthesizedExpression;
        }
        while kind == TupleExpression && p.eat(Comma) {
            if !p.at(Comma) && !p.at(close) {
                expression(p);
            }
        }
    }
    p.expect(close);
    p.finish(start, kind);
}

/// Consumes the bars of an unboxed sum, of which several may be one token.
pub(super) fn eat_bars(p: &mut Parser<'_>) -> bool {
    let start = p.cursor.position;
    while !p.at(End) && p.text().bytes().all(|byte| byte == b'|') {
        p.bump();
    }
    p.cursor.position > start
}

pub(super) fn close_sum(p: &mut Parser<'_>, start: usize, kind: SyntaxKind) {
    eat_bars(p);
    p.expect(CloseUnboxed);
    p.finish(start, kind);
}

/// A qualifier of a comprehension.
fn transform_or_statement(p: &mut Parser<'_>) {
    if !p.at(ThenKeyword) {
        return statement(p);
    }
    p.node(TransformStatement, |p| {
        p.bump();
        let is_grouping = p.eat_word("group");
        if !is_grouping {
            expression(p);
        }
        p.node(TransformKey, |p| {
            if p.eat_word("by") {
                expression(p);
            }
        });
        if is_grouping {
            if !p.eat_word("using") {
                p.expected("`using`");
            }
            expression(p);
        }
    });
}

fn brackets(p: &mut Parser<'_>) {
    let start = p.mark();
    p.bump();
    let mut count = 0;
    if !p.at(CloseBracket) {
        p.separated(|p| {
            expression(p);
            count += 1;
        });
    }
    let kind = if matches!(count, 1 | 2) && p.eat(DotDot) {
        if !p.at(CloseBracket) {
            p.node(EnumerationEnd, expression);
        }
        Enumeration
    } else if count == 1 && p.eat(Bar) {
        p.separated(transform_or_statement);
        while p.at(Bar) {
            p.node(ParallelBranch, |p| {
                p.bump();
                p.separated(statement);
            });
        }
        Comprehension
    } else {
        ListExpression
    };
    p.expect(CloseBracket);
    p.finish(start, kind);
}

fn lambda(p: &mut Parser<'_>) {
    let start = p.mark();
    p.bump();
    if p.eat(CaseKeyword) {
        alternatives(p, patterns::alternatives);
        return p.finish(start, LambdaCase);
    }
    if p.nth(1) != RightArrow && p.eat_word("cases") {
        alternatives(p, declarations::parameters);
        return p.finish(start, LambdaCase);
    }
    loop {
        let parameter = p.mark();
        patterns::parameter(p);
        if p.in_annotation() && (p.eat_symbol("::") || p.eat_symbol(":")) {
            types::operand(p);
            p.finish(parameter, TypedPattern);
        }
        if !patterns::at_parameter(p) {
            break;
        }
    }
    p.expect(RightArrow);
    expression(p);
    p.finish(start, Lambda);
}

fn alternatives(p: &mut Parser<'_>, left: fn(&mut Parser<'_>)) {
    p.block(Block::Local, |p| {
        p.node(Alternative, |p| {
            left(p);
            body(p, RightArrow);
        });
    });
}

fn conditional(p: &mut Parser<'_>) {
    let start = p.mark();
    p.bump();
    if p.at(Bar) {
        let column = p.tokens[p.cursor.position].column;
        while p.at(Bar) && p.tokens[p.cursor.position].column >= column {
            branch(p, RightArrow);
        }
        return p.finish(start, MultiWayIf);
    }
    expression(p);
    for keyword in [ThenKeyword, ElseKeyword] {
        p.expect_continuation(keyword);
        expression(p);
    }
    p.finish(start, IfExpression);
}

fn let_bindings(p: &mut Parser<'_>) {
    p.bump();
    if p.in_annotation() {
        p.node(Declarations, declarations::value);
    } else {
        p.nested(|p| p.declarations(Block::Local, declarations::value));
    }
}

fn let_body(p: &mut Parser<'_>, start: usize) {
    p.expect_continuation(InKeyword);
    expression(p);
    p.finish(start, LetExpression);
}

/// What follows the patterns of an equation, or of an alternative if `separator` is `->`.
pub(super) fn body(p: &mut Parser<'_>, separator: SyntaxKind) {
    p.node(Body, |p| {
        let is_guarded = p.at(Bar);
        branch(p, separator);
        while is_guarded && p.at(Bar) {
            branch(p, separator);
        }
        if p.eat(WhereKeyword) {
            p.nested(|p| p.declarations(Block::Local, declarations::value));
        }
    });
}

fn branch(p: &mut Parser<'_>, separator: SyntaxKind) {
    p.node(Branch, |p| {
        if p.eat(Bar) {
            // In `case x of p | g :: Bool -> e`, a type annotation on the guard would take `-> e`
            // as part of the type.
            p.separated(|p| qualifier(p, if separator == RightArrow { chain } else { expression }));
        }
        p.expect(separator);
        expression(p);
    });
}

fn statement(p: &mut Parser<'_>) {
    qualifier(p, expression);
}

fn qualifier(p: &mut Parser<'_>, value: fn(&mut Parser<'_>)) {
    let start = p.mark();
    let kind = if p.at(LetKeyword) {
        let_bindings(p);
        if p.tokens.get(p.cursor.position).is_some_and(|next| next.kind == InKeyword) && !p.at(End)
        {
            let_body(p, start);
            ExpressionStatement
        } else {
            LetStatement
        }
    } else {
        let binds = p.attempt(|p| {
            patterns::typed(p);
            p.eat(LeftArrow)
        });
        value(p);
        if binds { BindStatement } else { ExpressionStatement }
    };
    p.finish(start, kind);
}

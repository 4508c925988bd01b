//! Lowers the terms of the logic, with Liquid Haskell's precedences.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, TextRange};

use super::lower::AnnotationLowering;
use super::names::{candidates, definition_of, haskell_name, logic_fixity};
use super::relation::is_clause_arrow;
use super::target::parameter_named;
use crate::lower::operators::{Element, group};
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::{
    Associativity, BinaryOperator, Candidate, ConstructorId, Definition, Fixity, Keyword, Target,
    Term, TermKind,
};

enum Operator {
    Logical(BinaryOperator),
    Function(Term),
    Not(TextRange),
}

type Chain = Vec<Element<(Term, TextRange), Operator>>;

/// Haskell's precedences are multiplied by this, to leave room for `not` and the equalities.
const STEP: u8 = 3;

/// Looser than the relations, so that `not x < y` is well sorted.
const NOT: Fixity = Fixity { associativity: Associativity::Right, precedence: 4 * STEP - 2 };

fn logical_operator(name: &ast::Name) -> Option<(BinaryOperator, Fixity)> {
    use Associativity::{Left, Right};
    use BinaryOperator::*;
    let is_quoted =
        name.syntax().first_token().is_some_and(|token| token.kind() == SyntaxKind::Backtick);
    (name.qualifier().is_none() && !is_quoted).then_some(())?;
    let (operator, associativity, precedence) = match name.text().as_str() {
        "<=>" | "⇔" => (Iff, Right, STEP),
        "=>" | "==>" | "⇒" => (Implies, Right, STEP),
        "||" | "∨" => (Or, Right, 2 * STEP),
        "&&" | "∧" => (And, Right, 3 * STEP),
        "=" | "==" => (Equal, Left, 4 * STEP - 1),
        "/=" | "!=" | "≠" => (NotEqual, Left, 4 * STEP - 1),
        "~~" => (LooselyEqual, Left, 4 * STEP - 1),
        "!~" => (LooselyNotEqual, Left, 4 * STEP - 1),
        "<" => (Less, Left, 4 * STEP),
        "<=" | "≤" => (LessOrEqual, Left, 4 * STEP),
        ">" => (Greater, Left, 4 * STEP),
        ">=" | "≥" => (GreaterOrEqual, Left, 4 * STEP),
        "mod" => (Modulo, Left, 5 * STEP),
        "+" => (Add, Left, 6 * STEP),
        "-" => (Subtract, Left, 6 * STEP),
        "*" => (Multiply, Left, 7 * STEP),
        "/" => (Divide, Left, 7 * STEP),
        _ => return None,
    };
    Some((operator, Fixity { associativity, precedence }))
}

impl AnnotationLowering<'_> {
    pub(super) fn make_term(&mut self, range: TextRange, kind: TermKind) -> Term {
        self.context.is_complete &= kind != TermKind::Missing;
        Term { location: self.context.location(range), kind }
    }

    pub(super) fn optional_term(&mut self, expression: Option<ast::Expression>) -> Term {
        match expression {
            Some(expression) => self.term(&expression),
            None => self.missing_term(),
        }
    }

    fn missing_term(&mut self) -> Term {
        self.context.is_complete = false;
        Term { location: self.context.item.name(), kind: TermKind::Missing }
    }

    fn boxed_term(&mut self, expression: Option<ast::Expression>) -> Box<Term> {
        Box::new(self.optional_term(expression))
    }

    pub(super) fn term(&mut self, expression: &ast::Expression) -> Term {
        use ast::Expression as Form;
        let range = expression.syntax().text_range();
        let kind = match expression {
            Form::NameExpression(named) => return self.optional_name(named.name(), false),
            Form::ParenthesizedExpression(parenthesized) => {
                let inner = parenthesized.expression();
                match inner.as_ref().and_then(|inner| self.older_conditional(inner)) {
                    Some(conditional) => conditional,
                    None => return self.optional_term(inner),
                }
            }
            Form::Application(_) => {
                return self.chain([expression.clone()].into_iter(), [].into_iter());
            }
            Form::OperatorChain(chain) => return self.chain(chain.operands(), chain.operators()),
            Form::TupleExpression(tuple) if !tuple.slots().contains(&None) => {
                let elements = tuple.elements().map(|element| self.term(&element)).collect();
                return self.tuple(range, elements);
            }
            Form::ListExpression(list) => {
                let elements = list.elements().map(|element| self.term(&element)).collect();
                return self.list(range, elements);
            }
            Form::Literal(literal) => self.literal(literal),
            Form::Hole(_) => TermKind::Hole,
            Form::Negation(negation) => TermKind::Negate(self.boxed_term(negation.operand())),
            Form::IfExpression(conditional) => TermKind::If(
                self.boxed_term(conditional.condition()),
                self.boxed_term(conditional.then_branch()),
                self.boxed_term(conditional.else_branch()),
            ),
            Form::Lambda(lambda) => self.within(range, |this| {
                let parameters =
                    lambda.patterns().map(|pattern| this.variable_pattern(&pattern)).collect();
                TermKind::Lambda(parameters, this.boxed_term(lambda.body()))
            }),
            Form::LetExpression(block) => return self.within(range, |this| this.let_term(block)),
            Form::TypedExpression(typed) => TermKind::Annotated(
                self.boxed_term(typed.expression()),
                self.optional_type(typed.ty()).into(),
            ),
            _ => self.not_a_term(range),
        };
        self.make_term(range, kind)
    }

    /// `(p ? a : b)`, unless `?` is a function of the program.
    fn older_conditional(&mut self, expression: &ast::Expression) -> Option<TermKind> {
        let ast::Expression::OperatorChain(chain) = expression else { return None };
        let (operands, operators): (Vec<_>, Vec<_>) =
            (chain.operands().collect(), chain.operators().collect());
        let question = operators.iter().position(|name| name.text() == "?")?;
        let colon = question + operators[question..].iter().position(|name| name.text() == ":")?;
        let meanings =
            candidates(self.context.db, self.context.file, &Path::of(&operators[question]));
        if !meanings.ranked.is_empty() || operands.len() != operators.len() + 1 {
            return None;
        }
        let parts = [(0, question), (question + 1, colon), (colon + 1, operators.len())];
        let [condition, then, otherwise] = parts.map(|(first, last)| {
            let between = operators[first..last].iter().cloned();
            Box::new(self.chain(operands[first..=last].iter().cloned(), between))
        });
        Some(TermKind::If(condition, then, otherwise))
    }

    fn not_a_term(&mut self, range: TextRange) -> TermKind {
        self.malformed(range, "this cannot be used as a value in a refinement");
        TermKind::Missing
    }

    /// The logic does not tell boxed literals from unboxed ones.
    fn literal(&mut self, literal: &ast::Literal) -> TermKind {
        let mut value = self.context.literal(literal);
        while let Some(crate::Literal::Unboxed(inner)) = value {
            value = Some(*inner);
        }
        value.map_or(TermKind::Missing, TermKind::Literal)
    }

    fn let_term(&mut self, expression: &ast::LetExpression) -> Term {
        let mut bindings = Vec::new();
        for declaration in expression.bindings().iter().flat_map(ast::Declarations::declarations) {
            let clause = ast::FunctionClause::cast(declaration.syntax().clone());
            let binding =
                clause.filter(|clause| clause.patterns().next().is_none()).and_then(|clause| {
                    let branch = clause
                        .body()?
                        .branches()
                        .next()
                        .filter(|branch| branch.guards().next().is_none())?;
                    let value = self.boxed_term(branch.expression());
                    Some((self.bind(&clause.name()?), value))
                });
            if binding.is_none() {
                self.malformed(
                    declaration.syntax().text_range(),
                    "only a variable can be bound here",
                );
            }
            bindings.extend(binding);
        }
        let body = self.optional_term(expression.body());
        bindings.into_iter().rev().fold(body, |body, (binder, value)| {
            self.make_term(
                expression.syntax().text_range(),
                TermKind::Let(binder, value, body.into()),
            )
        })
    }

    /// Reads as a term the argument of an alias, which the parser could not tell from a type.
    pub(super) fn type_as_term(&mut self, ty: &ast::Type) -> Term {
        let range = ty.syntax().text_range();
        let all = |this: &mut Self, types: ast::AstChildren<ast::Type>| -> Vec<_> {
            types.map(|ty| this.type_as_term(&ty)).collect()
        };
        let kind = match ty {
            ast::Type::NamedType(named) => return self.optional_name(named.name(), false),
            ast::Type::ExpressionType(braced) => return self.optional_term(braced.expression()),
            ast::Type::RefinedType(refined)
                if refined.binder().is_none() && refined.base().is_none() =>
            {
                return self.optional_term(refined.predicate());
            }
            ast::Type::ParenthesizedType(parenthesized) => {
                return self.optional_type_as_term(parenthesized.ty());
            }
            ast::Type::ApplicationType(application) => {
                let function = match application.function() {
                    Some(ast::Type::NamedType(named)) => self.optional_name(named.name(), true),
                    function => self.optional_type_as_term(function),
                };
                let arguments = all(self, application.arguments());
                return self.apply(range, function, arguments);
            }
            ast::Type::InfixType(infix) => {
                let (mut chain, mut operators) = (Chain::new(), infix.operators());
                for operand in infix.operands() {
                    chain.push(Element::Operand((
                        self.type_as_term(&operand),
                        operand.syntax().text_range(),
                    )));
                    chain.extend(operators.next().map(|name| self.operator(&name)));
                }
                return self.fold(chain);
            }
            ast::Type::BinderType(named) => {
                let cons = self
                    .make_term(range, TermKind::Constructor(ConstructorId::cons(self.context.db)));
                let arguments = vec![
                    self.optional_name(named.name(), false),
                    self.optional_type_as_term(named.ty()),
                ];
                return self.apply(range, cons, arguments);
            }
            ast::Type::TupleType(tuple) => {
                let elements = all(self, tuple.elements());
                return self.tuple(range, elements);
            }
            ast::Type::ListType(list) => {
                let elements = all(self, list.elements());
                return self.list(range, elements);
            }
            ast::Type::KindedType(kinded) => TermKind::Annotated(
                self.optional_type_as_term(kinded.ty()).into(),
                self.optional_type(kinded.kind()).into(),
            ),
            ast::Type::Literal(literal) => self.literal(literal),
            ast::Type::WildcardType(_) => TermKind::Hole,
            _ => self.not_a_term(range),
        };
        self.make_term(range, kind)
    }

    fn optional_type_as_term(&mut self, ty: Option<ast::Type>) -> Term {
        match ty {
            Some(ty) => self.type_as_term(&ty),
            None => self.missing_term(),
        }
    }

    pub(super) fn apply(
        &mut self,
        range: TextRange,
        function: Term,
        mut arguments: Vec<Term>,
    ) -> Term {
        let kind = match function.kind {
            _ if arguments.is_empty() => return function,
            TermKind::Unresolved(name) if name == "not" => {
                let operand = arguments.remove(0);
                TermKind::Not(self.apply(range, operand, arguments).into())
            }
            TermKind::Apply(function, mut first) => {
                first.append(&mut arguments);
                TermKind::Apply(function, first)
            }
            _ => TermKind::Apply(function.into(), arguments),
        };
        self.make_term(range, kind)
    }

    fn construct(
        &mut self,
        range: TextRange,
        constructor: ConstructorId,
        fields: Vec<Term>,
    ) -> Term {
        let constructor = self.make_term(range, TermKind::Constructor(constructor));
        self.apply(range, constructor, fields)
    }

    fn tuple(&mut self, range: TextRange, elements: Vec<Term>) -> Term {
        self.construct(range, ConstructorId::tuple(self.context.db, elements.len()), elements)
    }

    fn list(&mut self, range: TextRange, elements: Vec<Term>) -> Term {
        let db = self.context.db;
        let nil = self.construct(range, ConstructorId::nil(db), Vec::new());
        let prepend = |tail, head| self.construct(range, ConstructorId::cons(db), vec![head, tail]);
        elements.into_iter().rev().fold(nil, prepend)
    }

    pub(super) fn chain(
        &mut self,
        operands: impl Iterator<Item = ast::Expression>,
        mut operators: impl Iterator<Item = ast::Name>,
    ) -> Term {
        let mut chain = Chain::new();
        for operand in operands {
            let range = operand.syntax().text_range();
            let mut parts: Vec<_> = match &operand {
                ast::Expression::Application(application) => {
                    application.function().into_iter().chain(application.arguments()).collect()
                }
                _ => vec![operand],
            };
            while parts.len() > 1
                && matches!(parts[0].syntax().text().to_string().as_str(), "not" | "~")
            {
                let keyword = parts.remove(0).syntax().text_range();
                chain.push(Element::Prefix(Operator::Not(keyword), NOT));
            }
            let function = match &parts[..] {
                [ast::Expression::NameExpression(named), _, ..] => {
                    self.optional_name(named.name(), true)
                }
                _ => self.optional_term(parts.first().cloned()),
            };
            let arguments = parts.iter().skip(1).map(|argument| self.term(argument)).collect();
            let range = parts
                .first()
                .map_or(range, |first| first.syntax().text_range().cover_offset(range.end()));
            chain.push(Element::Operand((self.apply(range, function, arguments), range)));
            chain.extend(operators.next().map(|name| self.operator(&name)));
        }
        self.fold(chain)
    }

    fn operator(&mut self, name: &ast::Name) -> Element<(Term, TextRange), Operator> {
        if let Some((operator, fixity)) = logical_operator(name) {
            return Element::Infix(Operator::Logical(operator), fixity);
        }
        if self.id.keyword(self.context.db) == Keyword::Relational && is_clause_arrow(name) {
            let fixity = Fixity { associativity: Associativity::Right, precedence: 0 };
            return Element::Infix(Operator::Logical(BinaryOperator::Implies), fixity);
        }
        let (db, function) = (self.context.db, self.name_term(name, true));
        let haskell = match &function.kind {
            TermKind::Constructor(id) => Some(Definition::Constructor(*id)),
            TermKind::Global { candidates, .. } => {
                candidates.first().map(|best| definition_of(db, best))
            }
            _ => None,
        };
        let declared = logic_fixity(db, self.context.file, &name.text());
        let mut fixity =
            declared.or_else(|| Some(crate::fixity(db, &haskell?))).unwrap_or_default();
        fixity.precedence *= STEP;
        // Programs often write `{-@ infix : @-}`, which would make `:` associate to the left.
        // `x : y : zs` only makes sense to the right.
        if name.text() == ":" {
            fixity.associativity = Associativity::Right;
        }
        Element::Infix(Operator::Function(function), fixity)
    }

    /// As in Liquid Haskell, operators that conflict group to the left.
    fn fold(&mut self, chain: Chain) -> Term {
        let folded = group(chain).fold(|left, operator, (right, end)| {
            let range = left.as_ref().map_or(end, |(_, start)| start.cover(end));
            let left = left.map(|(left, _)| left);
            match operator {
                Operator::Not(start) => (
                    self.make_term(start.cover(end), TermKind::Not(right.into())),
                    start.cover(end),
                ),
                Operator::Function(function) => {
                    (self.apply(range, function, left.into_iter().chain([right]).collect()), range)
                }
                Operator::Logical(operator) => {
                    let left = left.unwrap_or_else(|| self.missing_term());
                    (
                        self.make_term(
                            range,
                            TermKind::Binary(operator, left.into(), right.into()),
                        ),
                        range,
                    )
                }
            }
        });
        folded.map_or_else(|| self.missing_term(), |(term, _)| term)
    }

    fn optional_name(&mut self, name: Option<ast::Name>, is_applied: bool) -> Term {
        match name {
            Some(name) => self.name_term(&name, is_applied),
            None => self.missing_term(),
        }
    }

    pub(super) fn name_term(&mut self, name: &ast::Name, is_applied: bool) -> Term {
        let (db, path) = (self.context.db, Path::of(name));
        let bound =
            path.qualifier.is_none().then(|| self.bound_name(&path.name, is_applied)).flatten();
        let mut kind = bound.unwrap_or_else(|| self.global_name(name, path));
        if let (TermKind::Unresolved(unknown), Some(Target::Local(value, _))) = (&kind, self.target)
        {
            kind = parameter_named(db, value, unknown.clone()).map_or(kind, TermKind::Parameter);
        }
        let definition = match (&kind, self.target) {
            (TermKind::Binder(binder), _) => Some(Definition::Binder(self.id, *binder)),
            (TermKind::Local(local), Some(Target::Local(value, _))) => {
                Some(Definition::Local(value, *local))
            }
            (TermKind::Constructor(id), _) => Some(Definition::Constructor(*id)),
            (TermKind::Global { candidates, .. }, _) => {
                candidates.first().map(|best| definition_of(db, best))
            }
            _ => None,
        };
        if let Some(definition) = definition {
            self.context.source.mention(name_range(name), definition);
        }
        self.make_term(name.syntax().text_range(), kind)
    }

    /// An applied name is a function, so it is not the value being refined.
    fn bound_name(&self, name: &str, is_applied: bool) -> Option<TermKind> {
        let local = || self.locals.iter().find(|(other, _)| other == name);
        let refined_value = || self.binders.value_named(name).filter(|_| !is_applied);
        let binder = self.binders.named(name).map(TermKind::Binder);
        binder
            .or_else(|| local().map(|(_, local)| TermKind::Local(*local)))
            .or_else(|| refined_value().map(TermKind::Binder))
            .or_else(|| match name {
                "true" | "false" => Some(TermKind::Boolean(name == "true")),
                "not" if is_applied => Some(TermKind::Unresolved(name.into())),
                _ => None,
            })
    }

    fn global_name(&mut self, name: &ast::Name, path: Path) -> TermKind {
        let (db, file) = (self.context.db, self.context.file);
        let candidates = candidates(db, file, &path);
        let is_defined_here = |candidate: &Candidate| definition_of(db, candidate).file(db) == file;
        match haskell_name(db, file, Namespace::Term, &path) {
            Lookup::Found(Member { entity: Entity::Constructor(id), .. })
                if candidates.ranked.is_empty()
                    || (id.file(db) == file && !candidates.ranked.iter().any(is_defined_here)) =>
            {
                let is_boolean = crate::KnownType::Bool.is(db, id.parent(db));
                if is_boolean {
                    TermKind::Boolean(path.name == "True")
                } else {
                    TermKind::Constructor(id)
                }
            }
            _ if !candidates.ranked.is_empty() => {
                TermKind::Global { name: path.name, candidates: self.unambiguous(name, candidates) }
            }
            lookup @ Lookup::Ambiguous(_) => {
                self.context.accept(lookup, Namespace::Term, name, &[]);
                TermKind::Missing
            }
            _ => TermKind::Unresolved(path.to_name()),
        }
    }
}

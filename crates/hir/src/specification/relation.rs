//! Lowers a relational annotation, whose predicate is a row of clauses.

use syntax::ast::{self, AstNode};

use super::lower::AnnotationLowering;
use crate::{BinderId, RefinedType, RefinedTypeKind, Relation, RelationPremise, Term};

const ARROW: &str = ":=>";
const CHECKED_ARROW: &str = "!=>";
const TURNSTILE: &str = "|-";

pub(super) fn is_clause_arrow(operator: &ast::Name) -> bool {
    matches!(operator.text().as_str(), ARROW | CHECKED_ARROW)
}

/// The operands and operators between two separators.
#[derive(Default)]
struct Clause {
    operands: Vec<ast::Expression>,
    operators: Vec<ast::Name>,
}

impl AnnotationLowering<'_> {
    pub(super) fn relation(&mut self, item: &ast::Relational) -> Option<Relation> {
        let [left, right] = [item.left()?, item.right()?].map(|name| self.value(&name));
        let mut written = item.types();
        let types = [self.open_type(written.next()), self.open_type(written.next())];
        let predicate = item.predicate()?;
        let range = predicate.syntax().text_range();
        let aliases = ["r1", "r2"].map(|name| self.binder(name.into(), range));
        aliases.into_iter().for_each(|alias| self.binders.enter(alias, range.start()));

        let (leading, last) = split(predicate);
        let (mut assumption, mut premises) = (None, Vec::new());
        for (clause, separator) in leading {
            if separator.text() != TURNSTILE {
                let inner = types.iter().flat_map(|ty| inner_binders(ty, premises.len()));
                let term = self.within(separator.syntax().text_range(), |this| {
                    inner.for_each(|binder| this.binders.enter(binder, range.start()));
                    this.clause(clause)
                });
                premises.push(RelationPremise { term, is_checked: separator.text() != ARROW });
            } else if assumption.is_none() && premises.is_empty() {
                assumption = Some(self.clause(clause));
            } else {
                let message = "`|-` can only follow the first clause";
                self.malformed(separator.syntax().text_range(), message);
                return None;
            }
        }
        Some(Relation {
            is_assumed: item.is_assumed(),
            conclusion: self.clause(last),
            functions: [left?, right?],
            types,
            aliases,
            assumption,
            premises,
        })
    }

    fn clause(&mut self, clause: Clause) -> Term {
        self.chain(clause.operands.into_iter(), clause.operators.into_iter())
    }
}

/// Each clause with the separator after it, and the last clause.
fn split(predicate: ast::Expression) -> (Vec<(Clause, ast::Name)>, Clause) {
    let ast::Expression::OperatorChain(chain) = &predicate else {
        return (Vec::new(), Clause { operands: vec![predicate], operators: Vec::new() });
    };
    let (mut leading, mut clause, mut operators) =
        (Vec::new(), Clause::default(), chain.operators());
    for operand in chain.operands() {
        clause.operands.push(operand);
        match operators.next() {
            Some(name) if is_clause_arrow(&name) || name.text() == TURNSTILE => {
                leading.push((std::mem::take(&mut clause), name));
            }
            operator => clause.operators.extend(operator),
        }
    }
    (leading, clause)
}

fn parameters(ty: &RefinedType) -> Vec<(Option<BinderId>, &RefinedType)> {
    match &ty.kind {
        RefinedTypeKind::Forall { body, .. } | RefinedTypeKind::Qualified { body, .. } => {
            parameters(body)
        }
        RefinedTypeKind::Function { binder, parameter, result } => {
            [(*binder, &**parameter)].into_iter().chain(parameters(result)).collect()
        }
        _ => Vec::new(),
    }
}

/// The `x` of `f:(x:Int -> Int)`, if that is the parameter at this position.
fn inner_binders(ty: &RefinedType, position: usize) -> Vec<BinderId> {
    let inner = parameters(ty).get(position).map(|(_, parameter)| parameters(parameter));
    inner.into_iter().flatten().filter_map(|(binder, _)| binder).collect()
}

//! The patterns that the clauses of a match leave out, after Maranget's "Warnings for pattern
//! matching".

use std::collections::BTreeSet;

use hir::{BuiltinType, ConstructorId, Db, Definition, SourceFile, TextRange};
use types::{Body, Clause, ExprKind, Guard, Match, MatchOrigin, PatternId, PatternKind};

use crate::hover::as_binder;

/// More would be no help, and their number can grow exponentially.
const MOST_CASES: usize = 100;
const MOST_NAMED_CASES: usize = 4;

#[derive(Clone, Debug)]
pub(super) enum Pattern {
    Any,
    Constructor(ConstructorId, Vec<Pattern>),
    /// A literal or a view, which covers no constructor in full.
    Narrow,
}

type Row = Vec<Pattern>;

/// The equations or the `case` that an error of totality has at `range`.
pub(crate) fn match_at(
    db: &dyn Db,
    module: SourceFile,
    range: TextRange,
) -> Option<(&Body, &Match)> {
    let body = types::body(db, hir::enclosing_value(db, module, range.start())?)?;
    body.exprs.values().find_map(|expr| match &expr.kind {
        ExprKind::Match(matching)
            if matches!(matching.origin, MatchOrigin::Equations | MatchOrigin::Case)
                && !matching.scrutinees.is_empty()
                && expr.location.range(db).range == range =>
        {
            Some((body, matching))
        }
        _ => None,
    })
}

/// The first few patterns that the match at `range` leaves out, quoted. A row of wildcards, which
/// stands for what guards and literals leave out, says nothing.
pub(crate) fn missing_cases(db: &dyn Db, module: SourceFile, range: TextRange) -> Vec<String> {
    let Some((body, matching)) = match_at(db, module, range) else { return Vec::new() };
    let quote = |row: &Row| {
        row.iter().find(|pattern| matches!(pattern, Pattern::Constructor(..)))?;
        let texts = row.iter().map(|pattern| pattern.text(db, module, row.len() > 1));
        Some(format!("`{}`", texts.collect::<Option<Vec<_>>>()?.join(" ")))
    };
    let mut cases: Vec<_> = uncovered(db, body, matching).iter().filter_map(quote).collect();
    if cases.len() > MOST_NAMED_CASES {
        cases.splice(MOST_NAMED_CASES.., ["...".to_owned()]);
    }
    cases
}

/// The names of the constructors in the patterns that a match leaves out.
pub(crate) fn missing_constructors(db: &dyn Db, body: &Body, matching: &Match) -> BTreeSet<String> {
    let (mut names, mut pending) = (BTreeSet::new(), uncovered(db, body, matching).concat());
    while let Some(pattern) = pending.pop() {
        if let Pattern::Constructor(constructor, fields) = pattern {
            names.insert(constructor.name(db).to_string());
            pending.extend(fields);
        }
    }
    names
}

/// A clause whose guards can fail covers nothing.
pub(super) fn uncovered(db: &dyn Db, body: &Body, matching: &Match) -> Vec<Row> {
    let sure = matching.clauses.iter().filter(|clause| always_succeeds(db, body, clause));
    let rows = sure.map(|clause| clause.patterns.iter().map(|id| pattern(body, *id)).collect());
    missing(db, &rows.collect::<Vec<_>>(), matching.scrutinees.len())
}

fn always_succeeds(db: &dyn Db, body: &Body, clause: &Clause) -> bool {
    let is_true = |guard: &Guard| match guard {
        Guard::Boolean(condition) => match body[*condition].kind {
            ExprKind::Global(value) => hir::KnownValue::Otherwise.is(db, value),
            ExprKind::Constructor(constructor) => hir::KnownConstructor::True.is(db, constructor),
            _ => false,
        },
        Guard::Pattern(..) => false,
        Guard::Let(_) => true,
    };
    clause.alternatives.iter().any(|alternative| alternative.guards.iter().all(is_true))
}

fn pattern(body: &Body, id: PatternId) -> Pattern {
    match &body[id].kind {
        PatternKind::Wildcard | PatternKind::Bind(_, None) | PatternKind::Lazy(_) => Pattern::Any,
        PatternKind::Bind(_, Some(inner)) | PatternKind::Bang(inner) => pattern(body, *inner),
        PatternKind::Constructor(applied) => {
            let fields = applied.fields.iter().map(|field| pattern(body, *field));
            Pattern::Constructor(applied.constructor, fields.collect())
        }
        PatternKind::Literal(_) | PatternKind::View(..) => Pattern::Narrow,
    }
}

fn missing(db: &dyn Db, rows: &[Row], width: usize) -> Vec<Row> {
    db.unwind_if_revision_cancelled();
    if rows.is_empty() {
        return vec![vec![Pattern::Any; width]];
    }
    if rows.iter().any(|row| row.iter().all(|pattern| matches!(pattern, Pattern::Any))) {
        return Vec::new();
    }
    let head = rows.iter().find_map(|row| match row.first() {
        Some(Pattern::Constructor(constructor, _)) => Some(*constructor),
        _ => None,
    });
    let Some(head) = head else {
        let rest = missing(db, &specialized(rows, None, 0), width - 1).into_iter();
        return rest.map(|row| [vec![Pattern::Any], row].concat()).collect();
    };
    let mut found = Vec::new();
    for &constructor in &types::data_info(db, head.parent(db)).constructors {
        let arity = types::constructor_info(db, constructor).fields.len();
        for mut fields in
            missing(db, &specialized(rows, Some(constructor), arity), arity + width - 1)
        {
            let rest = fields.split_off(arity);
            found.push([vec![Pattern::Constructor(constructor, fields)], rest].concat());
        }
        if found.len() >= MOST_CASES {
            found.truncate(MOST_CASES);
            break;
        }
    }
    found
}

/// The rows that match every value of the constructor's form, with its fields for the first column.
fn specialized(rows: &[Row], constructor: Option<ConstructorId>, arity: usize) -> Vec<Row> {
    let row = |row: &Row| {
        let (first, rest) = row.split_first()?;
        let fields = match first {
            Pattern::Any => vec![Pattern::Any; arity],
            Pattern::Constructor(head, fields) if Some(*head) == constructor => fields.clone(),
            _ => return None,
        };
        Some([&fields, rest].concat())
    };
    rows.iter().filter_map(row).collect()
}

impl Pattern {
    /// `None` if the module cannot name one of its constructors.
    pub(super) fn text(
        &self,
        db: &dyn Db,
        module: SourceFile,
        is_argument: bool,
    ) -> Option<String> {
        let Pattern::Constructor(constructor, fields) = self else { return Some("_".to_owned()) };
        let texts = |is_argument| {
            fields
                .iter()
                .map(|field| field.text(db, module, is_argument))
                .collect::<Option<Vec<_>>>()
        };
        if let Some(elements) = self.elements(db) {
            let texts = elements.iter().map(|element| element.text(db, module, false));
            return Some(format!("[{}]", texts.collect::<Option<Vec<_>>>()?.join(", ")));
        }
        let name = hir::name_in_scope(db, module, &Definition::Constructor(*constructor))?;
        let is_operator = constructor.name(db).starts_with(':');
        let text = match constructor.parent(db).builtin(db) {
            Some(BuiltinType::Tuple(_)) => return Some(format!("({})", texts(false)?.join(", "))),
            _ if fields.is_empty() => return Some(as_binder(&name)),
            _ if is_operator && fields.len() == 2 => texts(true)?.join(&format!(" {name} ")),
            _ if is_operator => format!("({name}) {}", texts(true)?.join(" ")),
            _ => format!("{name} {}", texts(true)?.join(" ")),
        };
        Some(if is_argument { format!("({text})") } else { text })
    }

    /// Those of a list of a fixed length.
    fn elements(&self, db: &dyn Db) -> Option<Vec<&Pattern>> {
        let Pattern::Constructor(constructor, fields) = self else { return None };
        match &fields[..] {
            [] if *constructor == ConstructorId::nil(db) => Some(Vec::new()),
            [head, tail] if *constructor == ConstructorId::cons(db) => {
                Some([vec![head], tail.elements(db)?].concat())
            }
            _ => None,
        }
    }
}

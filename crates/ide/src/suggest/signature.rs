//! Edits a function's refinement signature in place, or writes one from its Haskell signature.

use hir::{Db, Item, Name, Node, SourceFile, Target, TextRange, TextSize};
use logic::{Head, Term};
use syntax::ast::{self, AstNode};

use super::candidate::Change;
use super::context::{Context, contains};

pub(super) struct Signature {
    name: String,
    target: Target,
    /// The parameters, and then the result.
    slots: Vec<Slot>,
    home: Home,
}

enum Home {
    Written {
        end: TextSize,
        metric: Option<TextRange>,
    },
    /// `prefix` holds the quantifiers and the context.
    Absent {
        above: TextSize,
        prefix: String,
    },
}

/// `binder:{value:base | predicate}`, of which only the base is needed.
#[derive(Clone, Default)]
struct Slot {
    range: TextRange,
    binder: Option<Name>,
    value: Option<Name>,
    base: String,
    /// With whether it needs parentheses as an operand of `&&`.
    predicate: Option<(TextRange, bool)>,
}

/// What to add to a signature, over terms that stand for its slots.
#[derive(Clone, Copy)]
pub(super) enum Addition<'a> {
    Refinement(&'a Term),
    Metric(&'a [Term]),
}

impl Signature {
    /// `None` if it is shared with another function, or lies in another module.
    pub(super) fn of(
        db: &dyn Db,
        module: SourceFile,
        target: Target,
        arity: usize,
    ) -> Option<Self> {
        let name_of = |location: hir::Location| {
            let place = Some(location.range(db)).filter(|place| place.file == module)?;
            let tree = hir::parse(db, module).syntax();
            tree.covering_element(place.range).ancestors().find_map(ast::Name::cast)
        };
        if let Some(id) = hir::annotations_of(db, module, target).signature() {
            let name = name_of(Item::Annotation(id).name())?;
            let written = ast::RefinedSignature::cast(name.syntax().parent()?)?;
            let ty =
                written.ty().filter(|_| written.names().count() == 1 && !written.is_assumed())?;
            let metric = written.metrics().map(|metric| metric.syntax().text_range());
            let home = Home::Written { end: ty.syntax().text_range().end(), metric };
            return Some(Signature { name: text(&name), target, slots: slots(ty)?, home });
        }
        let name = name_of(match target {
            Target::Value(value) => Item::Body(value).name(),
            Target::Local(value, local) => Item::Body(value).at(Node::Local(local)),
            _ => return None,
        })?;
        let clause = ast::FunctionClause::cast(name.syntax().parent()?)?;
        let mut declared = clause.syntax().parent()?.children().filter_map(ast::Signature::cast);
        let declared =
            declared.find(|signature| signature.names().any(|listed| listed.text() == name.text()));
        let start = clause.syntax().text_range().start();
        let (slots, above, prefix) = match declared {
            None => (vec![Slot { base: "_".to_owned(), ..Slot::default() }; arity + 1], start, ""),
            Some(declared) => {
                let (ty, above) = (declared.ty()?, declared.syntax().text_range().start());
                let slots = slots(ty.clone())?;
                let prefix =
                    TextRange::new(ty.syntax().text_range().start(), slots[0].range.start());
                (slots, above.min(start), &module.text(db)[prefix])
            }
        };
        let prefix = prefix.split_whitespace().map(|word| format!("{word} ")).collect();
        Some(Signature { name: text(&name), target, slots, home: Home::Absent { above, prefix } })
    }

    pub(super) fn arity(&self) -> usize {
        self.slots.len() - 1
    }

    /// The changes, and the addition as they spell it. `operands` stand for the leading slots, and
    /// `outer` for the other variables that the signature may name.
    pub(super) fn add(
        &self,
        context: &Context<'_>,
        operands: &[Term],
        outer: &[(Name, Term)],
        addition: Addition<'_>,
    ) -> Option<(Vec<Change>, String)> {
        let terms = match addition {
            Addition::Refinement(term) => std::slice::from_ref(term),
            Addition::Metric(terms) => terms,
        };
        let is_used = |index: &usize| {
            terms.iter().any(|term| contains(term, &|part| *part == operands[*index]))
        };
        let mut used: Vec<usize> =
            (0..operands.len().min(self.slots.len())).filter(is_used).collect();
        let refined = match addition {
            Addition::Refinement(_) => Some(used.pop()?),
            Addition::Metric(_) => None,
        };
        let (mut names, mut rewritten) = (Vec::new(), Vec::new());
        for index in used {
            let name = self.outer_name(index).unwrap_or_else(|| {
                let name = self.fresh_name(context, &operands[index], index, &names);
                let start = TextRange::empty(self.slots[index].range.start());
                rewritten.push((index, Change { range: start, text: format!("{name}:") }));
                name
            });
            names.push((name, operands[index].clone()));
        }
        if let Some(index) = refined {
            let slot = &self.slots[index];
            let name = slot.value.clone().or(slot.binder.clone());
            let name =
                name.unwrap_or_else(|| self.fresh_name(context, &operands[index], index, &names));
            names.push((name, operands[index].clone()));
        }
        let value = names.last()?.0.clone();
        names.extend_from_slice(outer);
        let spelled: Option<Vec<_>> =
            terms.iter().map(|term| context.spell(term, &names)).collect();
        let spelled = spelled?.join(", ");
        if let Some(index) = refined {
            let is_loose = is_loose(spelled.split(' '));
            let change = self.slots[index].refine(context.source(), &value, &spelled, is_loose);
            rewritten.push((index, change));
        }
        let metric = refined.is_none().then(|| format!("[{spelled}]"));
        Some((
            self.changes(context.source(), rewritten, metric.as_deref()),
            metric.unwrap_or(spelled),
        ))
    }

    fn changes(
        &self,
        source: &str,
        slots: Vec<(usize, Change)>,
        metric: Option<&str>,
    ) -> Vec<Change> {
        let suffix = metric.map(|metric| format!(" / {metric}"));
        match &self.home {
            Home::Written { end, metric: old } => {
                let metric = match old.zip(metric) {
                    Some((range, text)) => Some(Change { range, text: text.to_owned() }),
                    None => suffix.map(|suffix| Change::insert(*end, suffix)),
                };
                slots.into_iter().map(|(_, change)| change).chain(metric).collect()
            }
            Home::Absent { above, prefix } => {
                let mut parts: Vec<String> =
                    self.slots.iter().map(|slot| slot.base.clone()).collect();
                for (index, Change { text, .. }) in slots {
                    let is_binder = text.ends_with(':');
                    parts[index] = if is_binder { text + &parts[index] } else { text };
                }
                let (ty, suffix) = (parts.join(" -> "), suffix.unwrap_or_default());
                let line = format!("{{-@ {} :: {prefix}{ty}{suffix} @-}}", self.name);
                vec![Change::line_above(source, *above, &line)]
            }
        }
    }

    /// How the rest of the signature knows a parameter, if it does.
    fn outer_name(&self, index: usize) -> Option<Name> {
        let slot = &self.slots[index];
        let is_unique = |name: &Name| {
            self.slots.iter().filter(|slot| slot.value.as_ref() == Some(name)).count() == 1
        };
        slot.binder.clone().or(slot.value.clone().filter(is_unique))
    }

    /// What some equation calls the parameter.
    fn parameter_name(&self, db: &dyn Db, index: usize) -> Option<Name> {
        let Target::Value(value) = self.target else { return None };
        let body = hir::body(db, value)?;
        let hir::Root::Function(clauses) = &body.root else { return None };
        clauses.iter().find_map(|clause| match body[*clause.patterns.get(index)?] {
            hir::Pattern::Bind(local, _) => Some(body[local].name.clone()),
            _ => None,
        })
    }

    /// The code's name for the operand, or else a usual one.
    fn fresh_name(
        &self,
        context: &Context<'_>,
        operand: &Term,
        index: usize,
        chosen: &[(Name, Term)],
    ) -> Name {
        let usual: &[&str] = match operand.sort().head() {
            _ if index == self.arity() => &["v", "r"],
            Head::Named(name) if name.name == "[]" => &["xs", "ys", "zs"],
            _ if operand.sort().is_integer() => &["n", "m", "k"],
            _ => &["x", "y", "z"],
        };
        let in_code =
            context.locals.iter().filter(|(_, local)| local == operand && index < self.arity());
        let in_code =
            in_code.map(|(name, _)| name.clone()).chain(self.parameter_name(context.db, index));
        let mut names = in_code.chain(usual.iter().map(Name::new));
        let is_free = |name: &Name| {
            let mut taken =
                self.slots.iter().flat_map(|slot| [&slot.binder, &slot.value]).flatten();
            !taken.any(|other| other == name) && chosen.iter().all(|(other, _)| other != name)
        };
        names.find(is_free).unwrap_or_else(|| format!("x{}", index + 1).into())
    }
}

impl Slot {
    fn new(mut ty: ast::Type) -> Option<Slot> {
        let mut slot = Slot { range: ty.syntax().text_range(), ..Slot::default() };
        if let ast::Type::BinderType(named) = &ty {
            (slot.binder, ty) = (Some(named.name()?.text()), named.ty()?);
        }
        slot.base = text(&ty);
        if let ast::Type::RefinedType(refined) = &ty {
            slot.value = refined.binder().map(|name| name.text());
            slot.base = refined.ty().map_or("_".to_owned(), |base| text(&base));
            slot.predicate = refined.predicate().map(|predicate| {
                let is_loose = match &predicate {
                    ast::Expression::OperatorChain(chain) => {
                        let operators: Vec<_> =
                            chain.operators().map(|operator| operator.text()).collect();
                        is_loose(operators.iter().map(Name::as_str))
                    }
                    other => matches!(other, ast::Expression::IfExpression(_)),
                };
                (predicate.syntax().text_range(), is_loose)
            });
        }
        Some(slot)
    }

    fn refine(&self, source: &str, value: &str, conjunct: &str, is_loose: bool) -> Change {
        let operand =
            |text: &str, is_loose| if is_loose { format!("({text})") } else { text.to_owned() };
        let Some((range, was_loose)) = self.predicate else {
            let outer = self.binder.as_ref().filter(|binder| *binder != value);
            let outer = outer.map(|binder| format!("{binder}:")).unwrap_or_default();
            let text = format!("{outer}{{{value}:{} | {conjunct}}}", self.base);
            return Change { range: self.range, text };
        };
        let added = format!(" && {}", operand(conjunct, is_loose));
        match was_loose {
            true => Change { range, text: operand(&source[range], true) + &added },
            false => Change::insert(range.end(), added),
        }
    }
}

fn is_loose<'a>(mut words: impl Iterator<Item = &'a str>) -> bool {
    words.any(|word| ["||", "=>", "==>", "<=>", "if"].contains(&word))
}

/// The parameters and the result, past the quantifiers and the context.
fn slots(mut ty: ast::Type) -> Option<Vec<Slot>> {
    let mut slots = Vec::new();
    loop {
        ty = match ty {
            ast::Type::ForallType(outer) if slots.is_empty() => outer.ty()?,
            ast::Type::QualifiedType(outer) if slots.is_empty() => outer.ty()?,
            ast::Type::BoundedType(outer) if slots.is_empty() => outer.ty()?,
            ast::Type::FunctionType(arrow) => {
                slots.push(Slot::new(arrow.parameter()?)?);
                arrow.result()?
            }
            result => {
                slots.push(Slot::new(result)?);
                return Some(slots);
            }
        };
    }
}

/// On one line, without comments.
fn text(node: &impl AstNode<Language = syntax::Haskell>) -> String {
    let tokens = node.syntax().descendants_with_tokens().filter_map(|element| element.into_token());
    let pieces = tokens
        .map(|token| if token.kind().is_trivia() { " ".to_owned() } else { token.to_string() });
    pieces.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

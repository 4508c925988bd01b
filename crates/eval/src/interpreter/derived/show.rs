//! `showsPrec`, as the Haskell report derives it.

use hir::Definition;

use super::Deriver;
use crate::heap::Cell;
use crate::heap::value::{Thunk, Value};
use crate::native::derived::UNDERIVABLE;
use crate::notation::prefix;
use crate::stop::Result;
use crate::typing::ids::Types;

/// The precedence of application.
const APPLICATION: i128 = 10;

enum Piece {
    Text(String),
    /// The field at this position, at this precedence.
    Field(usize, i128),
}

impl Deriver<'_, '_> {
    pub(super) fn show_derived(
        &mut self,
        types: Types,
        context: Thunk,
        value: Thunk,
        rest: Thunk,
    ) -> Result<Value> {
        let db = self.interpreter.program.db;
        let (id, fields) = self.take_apart(&self.interpreter.typing.first(types)?, value)?;
        let (declared, name) = (hir::constructor(db, id).ok_or(UNDERIVABLE)?, id.name(db));
        let (mut precedence, mut pieces) = (APPLICATION, vec![Piece::Text(prefix(name))]);
        if declared.is_infix {
            precedence = hir::fixity(db, &Definition::Constructor(id)).precedence.into();
            let operator =
                if name.starts_with(':') { format!(" {name} ") } else { format!(" `{name}` ") };
            pieces = vec![
                Piece::Field(0, precedence + 1),
                Piece::Text(operator),
                Piece::Field(1, precedence + 1),
            ];
        } else {
            for (position, field) in declared.fields.iter().enumerate() {
                pieces.extend(match field.selector.map(|selector| prefix(selector.name(db))) {
                    Some(label) if position == 0 => {
                        [Piece::Text(format!(" {{{label} = ")), Piece::Field(0, 0)]
                    }
                    Some(label) => {
                        [Piece::Text(format!(", {label} = ")), Piece::Field(position, 0)]
                    }
                    None => [Piece::Text(" ".to_owned()), Piece::Field(position, APPLICATION + 1)],
                });
            }
            if declared.fields.iter().any(|field| field.selector.is_some()) {
                pieces.push(Piece::Text("}".to_owned()));
            }
        }
        if !fields.is_empty() && self.interpreter.integer(context)? > precedence {
            pieces.insert(0, Piece::Text("(".to_owned()));
            pieces.push(Piece::Text(")".to_owned()));
        }
        let (mut text, field_types) = (rest, self.interpreter.typing.field_types(id, types)?);
        let method = hir::KnownValue::ShowsPrec.id(db);
        for piece in pieces.into_iter().rev() {
            text = match piece {
                Piece::Text(literal) => literal.chars().rev().fold(text, |rest, character| {
                    let head = self.interpreter.int(u32::from(character).into());
                    let list = self.interpreter.heap.data(
                        self.interpreter.known.cons,
                        Types::NONE,
                        &[head, rest],
                    );
                    self.interpreter.heap.done(list)
                }),
                Piece::Field(position, precedence) => {
                    let (field, ty) =
                        fields.get(position).zip(field_types.get(position)).ok_or(UNDERIVABLE)?;
                    let shows = self.interpreter.global(method, *ty)?;
                    let (shows, arguments) = (
                        self.interpreter.heap.done(shows),
                        [self.interpreter.int(precedence), *field, text],
                    );
                    arguments.into_iter().fold(shows, |function, argument| {
                        self.interpreter.heap.suspend(Cell::Apply(function, argument))
                    })
                }
            };
        }
        self.interpreter.force(text)
    }
}

//! Writes samples as Haskell expressions, in the names that the module has for things.

use hir::{BuiltinType, ConstructorId, Definition};
use num_traits::Signed;

use super::Sample;
use crate::form::{Collection, Form, Layout, Order, Storage, is_array};
use crate::heap::value::character;
use crate::notation::{Place, application};
use crate::program::Program;
use crate::typing::Typing;
use crate::typing::ids::Types;

struct Printer<'a, 'db> {
    typing: &'a mut Typing<'db>,
    /// Whether a mutable value is written as the code that makes one, or as `<mutable [0, 1]>`.
    is_for_ghc: bool,
}

/// For a message.
pub(crate) fn print_sample(
    typing: &mut Typing<'_>,
    sample: &Sample,
    ty: Types,
    place: Place,
) -> String {
    Printer { typing, is_for_ghc: false }.print(sample, ty, place)
}

pub(crate) fn print_for_ghc(typing: &mut Typing<'_>, sample: &Sample, ty: Types) -> String {
    Printer { typing, is_for_ghc: true }.print(sample, ty, Place::Alone)
}

impl Printer<'_, '_> {
    fn print(&mut self, sample: &Sample, ty: Types, place: Place) -> String {
        let Ok(form) = self.typing.form_of_only(ty) else { return "_".to_owned() };
        match (&*form, sample) {
            (Form::Function(..) | Form::Action | Form::Opaque, Sample::Omitted) => "_".to_owned(),
            (_, Sample::Omitted) => "...".to_owned(),
            (Form::Newtype(id, inner), _) => {
                let inner = self.print(sample, *inner, Place::Argument);
                application(
                    &self.typing.program.name(Definition::Constructor(*id)),
                    &[inner],
                    place,
                )
            }
            (Form::Char, Sample::Int(code)) => format!("'{}'", escaped(*code, '\'')),
            (_, Sample::Int(number)) => place.signed(number.to_string()),
            (_, Sample::Double(number)) => match logic::float::decode(number) {
                number if number.is_nan() => place.enclose("0 / 0".to_owned()),
                number if number.is_infinite() => place.enclose(format!("{} / 0", number.signum())),
                number => place.signed(format!("{number:?}")),
            },
            (_, Sample::Ratio(number)) if number.is_integer() && !number.is_negative() => {
                number.to_string()
            }
            (_, Sample::Ratio(number)) => {
                place.enclose(format!("{} / {}", number.numer(), number.denom()))
            }
            (Form::List(element), Sample::List(elements)) => self.print_list(elements, *element),
            (Form::Collection(collection), Sample::List(elements)) => {
                self.print_collection(collection, elements, place)
            }
            (Form::Stored(storage), Sample::Stored(_, contents)) => {
                self.print_stored(storage, contents, place)
            }
            (_, Sample::Data(_, id, fields)) => self.print_data(*id, fields, ty, place),
            (_, Sample::Shift(by)) => place.enclose(format!(
                "\\x -> x {} {}",
                if *by < 0 { '-' } else { '+' },
                by.unsigned_abs()
            )),
            (_, Sample::Identity) => place.enclose("\\x -> x".to_owned()),
            (Form::Function(_, to), Sample::Constant(result)) => {
                place.enclose(format!("\\_ -> {}", self.print(result, *to, Place::Alone)))
            }
            (Form::Function(_, to), Sample::Step(key, results)) => {
                let [first, second] =
                    results.each_ref().map(|result| self.print(result, *to, Place::Alone));
                place.enclose(format!("\\x -> if x == {key} then {first} else {second}"))
            }
            _ => "_".to_owned(),
        }
    }

    fn print_list(&mut self, elements: &[Sample], element: Types) -> String {
        let code = |part: &Sample| if let Sample::Int(code) = part { Some(*code) } else { None };
        if matches!(self.typing.form_of_only(element).as_deref(), Ok(Form::Char))
            && let Some(codes) = elements.iter().map(code).collect::<Option<Vec<_>>>()
        {
            return format!(
                "\"{}\"",
                codes.iter().map(|code| escaped(*code, '"')).collect::<String>()
            );
        }
        let parts: Vec<_> =
            elements.iter().map(|part| self.print(part, element, Place::Alone)).collect();
        format!("[{}]", parts.join(", "))
    }

    fn print_data(
        &mut self,
        id: ConstructorId,
        fields: &[Sample],
        ty: Types,
        place: Place,
    ) -> String {
        let is_tuple = matches!(
            id.parent(self.typing.program.db).builtin(self.typing.program.db),
            Some(BuiltinType::Tuple(_))
        );
        let inner = if is_tuple {
            Place::Alone
        } else {
            Place::beside(id.name(self.typing.program.db), fields.len())
        };
        let types = self.typing.field_types(id, ty).unwrap_or_default();
        let parts: Vec<_> =
            fields.iter().zip(&*types).map(|(field, ty)| self.print(field, *ty, inner)).collect();
        if is_tuple {
            format!("({})", parts.join(", "))
        } else if is_array(self.typing.program.db, id) {
            application(
                &self.library_name(&["Data.Array.IArray", "Data.Array"], "listArray"),
                &parts,
                place,
            )
        } else {
            application(&self.typing.program.name(Definition::Constructor(id)), &parts, place)
        }
    }

    fn print_stored(&mut self, storage: &Storage, contents: &Sample, place: Place) -> String {
        let ty = storage.contents;
        let making = match (storage.layout, contents) {
            (Layout::Unboxed, _) => return self.print(contents, ty, place),
            _ if !self.is_for_ghc => {
                return format!("<mutable {}>", self.print(contents, ty, Place::Alone));
            }
            (Layout::Vector, Sample::List(elements)) => {
                let list = self.print(contents, ty, Place::Alone);
                format!("Data.Vector.Generic.Mutable.generate {} ({list} !!)", elements.len())
            }
            (Layout::Array, Sample::Data(_, id, fields)) => {
                let types = self.typing.field_types(*id, ty).unwrap_or_default();
                let parts = fields.iter().zip(&*types);
                let parts: Vec<_> =
                    parts.map(|(part, ty)| self.print(part, *ty, Place::Argument)).collect();
                application("Data.Array.MArray.newListArray", &parts, Place::Alone)
            }
            _ => {
                let new =
                    if storage.is_local { "Data.STRef.newSTRef" } else { "Data.IORef.newIORef" };
                format!("{new} {}", self.print(contents, ty, Place::Argument))
            }
        };
        let making =
            if storage.is_local { format!("Control.Monad.ST.stToIO ({making})") } else { making };
        place.enclose(format!("System.IO.Unsafe.unsafePerformIO ({making})"))
    }

    /// The function of the first of these modules that is in scope, or else its full name.
    fn library_name(&self, homes: &[&str], name: &str) -> String {
        let Program { db, module, .. } = self.typing.program;
        let in_scope = homes.iter().find_map(|home| {
            hir::name_in_scope(db, module, &Definition::Value(hir::bundled_value(db, home, name)?))
        });
        in_scope.map_or_else(|| format!("{}.{name}", homes[0]), |name| name.to_string())
    }

    /// With the first of `fromList`, `insert`, or a qualified name that the module can write.
    fn print_collection(
        &mut self,
        collection: &Collection,
        elements: &[Sample],
        place: Place,
    ) -> String {
        let (db, module) = (self.typing.program.db, self.typing.program.module);
        let home = hir::module_name(db, collection.builder.file(db));
        let in_scope = |name: &str| {
            hir::name_in_scope(db, module, &Definition::Value(hir::bundled_value(db, home, name)?))
        };
        let builder_name = collection.builder.name(db);
        let empty = in_scope("empty").unwrap_or_else(|| "mempty".into()).to_string();
        let builder = match (in_scope(builder_name), in_scope("insert")) {
            (None, _) if elements.is_empty() => return empty,
            (None, Some(insert)) if collection.order != Order::Any => {
                let add = |rest: String, (position, element): (usize, &Sample)| {
                    let arguments = [self.print_entry(collection, element), vec![rest]].concat();
                    application(
                        &insert,
                        &arguments,
                        if position == 0 { place } else { Place::Argument },
                    )
                };
                return elements.iter().enumerate().rfold(empty, add);
            }
            (builder, _) => {
                builder.map_or_else(|| format!("{home}.{builder_name}"), |name| name.to_string())
            }
        };
        application(&builder, &[self.print_list(elements, collection.element)], place)
    }

    /// What `insert` takes before the collection.
    fn print_entry(&mut self, collection: &Collection, element: &Sample) -> Vec<String> {
        match (collection.order, element) {
            (Order::Keys, Sample::Data(_, pair, parts)) => {
                let types = self.typing.field_types(*pair, collection.element).unwrap_or_default();
                parts
                    .iter()
                    .zip(&*types)
                    .map(|(part, ty)| self.print(part, *ty, Place::Argument))
                    .collect()
            }
            _ => vec![self.print(element, collection.element, Place::Argument)],
        }
    }
}

fn escaped(code: i128, quote: char) -> String {
    match character(code) {
        Some(letter) if letter == quote || letter == '\\' => format!("\\{letter}"),
        Some(letter @ ' '..='~') => letter.to_string(),
        Some('\n') => "\\n".to_owned(),
        // `\&` ends the escape, in case a digit follows.
        _ if quote == '"' => format!("\\{code}\\&"),
        _ => format!("\\{code}"),
    }
}

//! Haskell expressions for a few values of each type.

use hir::{BuiltinType, Db};
use types::{Type, TypeKind};

pub(super) const IMPORTS: &str = "Data.Int Data.Word Numeric.Natural Data.Ratio Data.Bits Data.Ix \
    Data.List.NonEmpty Data.Set Data.Map Data.IntSet Data.IntMap Data.Sequence Data.Vector Data.Text \
    Data.Text.Lazy Data.ByteString Data.ByteString.Lazy";

pub(super) const NUMBERS: [&str; 15] = [
    "Int",
    "Integer",
    "Numeric.Natural.Natural",
    "Word",
    "Data.Word.Word8",
    "Data.Word.Word16",
    "Data.Word.Word32",
    "Data.Word.Word64",
    "Data.Int.Int8",
    "Data.Int.Int16",
    "Data.Int.Int32",
    "Data.Int.Int64",
    "Double",
    "Float",
    "Rational",
];

/// `pick` makes a function whose result depends on all of its arguments.
pub(super) const HELPERS: &str = "partial :: a
partial = error \"partial\"
pick :: String -> [a] -> a
pick text results = results !! (foldl (\\total c -> total + fromEnum c) 0 text `mod` length results)
";

/// `None` for a type that has no samples.
pub(super) fn written(db: &dyn Db, ty: &Type) -> Option<String> {
    if let TypeKind::Function(from, to) = ty.kind() {
        return Some(format!("({} -> {})", written(db, from)?, written(db, to)?));
    }
    let (id, arguments) = ty.as_data()?;
    let parts: Vec<_> = arguments.iter().map(|part| written(db, part)).collect::<Option<_>>()?;
    let home = hir::module_name(db, id.file(db)).as_str();
    let home = match (id.builtin(db), id.name(db).as_str()) {
        (Some(BuiltinType::List), _) => return Some(format!("[{}]", parts.first()?)),
        (Some(BuiltinType::Tuple(_)), _) => return Some(format!("({})", parts.join(", "))),
        (_, "Ratio") => "Data.Ratio",
        (_, "NonEmpty") => "Data.List.NonEmpty",
        (_, "Int" | "Integer" | "Word" | "Double" | "Float" | "Char" | "Bool" | "Ordering") => {
            "Prelude"
        }
        (_, "Maybe" | "Either") => "Prelude",
        _ => IMPORTS.split_whitespace().find(|module| *module == home)?,
    };
    let name = format!("{home}.{}", id.name(db));
    Some(if parts.is_empty() { name } else { format!("({name} {})", parts.join(" ")) })
}

pub(super) fn is_showable(ty: &Type) -> bool {
    let mut is_showable_so_far = ty.as_data().is_some();
    ty.kind().for_each_child(|child| is_showable_so_far &= is_showable(child));
    is_showable_so_far
}

/// `Int` gets its extremes only for a function that is about numbers. Elsewhere it is a count.
pub(super) fn of(db: &dyn Db, ty: &Type, has_extremes: bool) -> Option<Vec<String>> {
    let Some((id, arguments)) = ty.as_data() else { return functions(db, ty) };
    let parts: Vec<_> = arguments.iter().map(|part| of(db, part, false)).collect::<Option<_>>()?;
    let listed = |all: &str| all.split("; ").map(str::to_owned).collect::<Vec<_>>();
    let wrapped = |head: &str, all: &[String]| {
        all.iter().map(|part| format!("{head} ({part})")).collect::<Vec<_>>()
    };
    let home = hir::module_name(db, id.file(db));
    let (texts, numbers) =
        (r#"""; "a"; "ab a"; " A,b\n\nc "; "12"; "-1.5 x"; "[1,2]"; "aab""#, listed("2; 0; 1; 3"));
    Some(match (id.builtin(db), id.name(db).as_str(), parts.as_slice()) {
        (Some(BuiltinType::List), _, _) if written(db, ty)? == "[Prelude.Char]" => listed(texts),
        (Some(BuiltinType::List), _, [elements]) => lists(elements),
        (Some(BuiltinType::Tuple(_)), ..) => tuples(&parts),
        (_, "Int", _) if !has_extremes => listed("2; 0; 1; 3; -1; 5"),
        (_, "Int" | "Int8" | "Int16" | "Int32" | "Int64", _) => {
            listed("3; 0; 1; 2; -1; -7; 70; minBound; maxBound")
        }
        (_, "Word" | "Word8" | "Word16" | "Word32" | "Word64", _) => {
            listed("3; 0; 1; 2; 97; 32; maxBound - 1; maxBound")
        }
        (_, "Integer", _) => listed("3; 0; 1; 2; -1; -7; 300; 18446744073709551618"),
        (_, "Natural", _) => listed("3; 0; 1; 2; 7; 300; 18446744073709551618"),
        (_, "Double" | "Float" | "Ratio", _) => {
            listed("2.5; 0; 1; -1; 0.1; -3.5; 4; 0.03125; 12345678.9")
        }
        (_, "Char", _) => listed(r"'a'; ' '; 'Z'; '\n'; '7'; ','; 'b'; '\233'"),
        (_, "Bool", _) => listed("True; False"),
        (_, "Ordering", _) => listed("LT; EQ; GT"),
        (_, "Maybe", [inner]) => {
            [listed("Nothing"), wrapped("Just", &inner[..inner.len().min(3)])].concat()
        }
        (_, "Either", [left, right]) => {
            [wrapped("Left", &left[..1]), wrapped("Right", right)].concat()
        }
        (_, "NonEmpty", [elements]) => {
            wrapped("Data.List.NonEmpty.fromList", &lists(elements)[1..])
        }
        (_, "Set" | "Seq" | "Vector", [elements]) => {
            wrapped(&format!("{home}.fromList"), &lists(elements))
        }
        (_, "IntSet", _) => wrapped("Data.IntSet.fromList", &lists(&numbers)),
        (_, "Map", _) => wrapped("Data.Map.fromList", &lists(&tuples(&parts))),
        (_, "IntMap", [values]) => {
            wrapped("Data.IntMap.fromList", &lists(&tuples(&[numbers, values.clone()])))
        }
        (_, "Text", _) => wrapped(&format!("{home}.pack"), &listed(texts)),
        (_, "ByteString", _) => {
            wrapped(&format!("{home}.pack $ map (toEnum . fromEnum)"), &listed(texts))
        }
        _ => return None,
    })
}

/// Values that fail, as a whole or in a part, to show whether a function is too strict.
pub(super) fn partial(db: &dyn Db, ty: &Type, total: &[String]) -> Vec<String> {
    let mut all = vec!["partial".to_owned()];
    if let (Some((id, _)), Some(last)) = (ty.as_data(), total.last())
        && id.builtin(db) == Some(BuiltinType::List)
    {
        all.extend([format!("{last} ++ partial"), format!("{last} ++ [partial]")]);
    }
    all
}

fn lists(elements: &[String]) -> Vec<String> {
    let shapes: [&[usize]; 6] = [&[], &[0], &[1, 0], &[3, 2, 1], &[0, 0, 2], &[2, 0, 4, 0]];
    let list = |shape: &[usize]| {
        let parts: Vec<_> =
            shape.iter().map(|position| &*elements[position % elements.len()]).collect();
        format!("[{}]", parts.join(", "))
    };
    shapes.map(list).into()
}

fn tuples(parts: &[Vec<String>]) -> Vec<String> {
    let tuple = |number: usize| {
        let chosen = parts
            .iter()
            .enumerate()
            .map(|(position, all)| &*all[(number * (position + 1) + position) % all.len()]);
        format!("({})", chosen.collect::<Vec<_>>().join(", "))
    };
    (0..5).map(tuple).collect()
}

fn functions(db: &dyn Db, ty: &Type) -> Option<Vec<String>> {
    let (parameters, result) = ty.split_function();
    (!parameters.is_empty() && parameters.iter().all(|parameter| is_showable(parameter)))
        .then_some(())?;
    // What sorting does with a comparison that is no order is not documented.
    if matches!(parameters[..], [left, right] if left == right)
        && written(db, result)? == "Prelude.Ordering"
    {
        let by_parity = "\\x y -> compare (pick (show x) \"ab\") (pick (show y) \"ab\")";
        return Some(["compare", "flip compare", by_parity].map(str::to_owned).into());
    }
    let results = of(db, result, false)?;
    let names: Vec<_> = (0..parameters.len()).map(|position| format!("x{position}")).collect();
    let lambda = |body: &str| format!("\\{} -> {body}", names.join(" "));
    let picked = |used: &[String]| {
        lambda(&format!("pick (show ({})) [{}]", used.join(", "), results.join(", ")))
    };
    // The weights of `pick` are symmetric, so the last of these tells the arguments apart.
    Some(vec![picked(&names), lambda(&results[0]), picked(&names[..1])])
}

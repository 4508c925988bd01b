//! A random recursive data type, `Shape a`, and measures over it.

use fastrand::Rng;

use super::chance::pick;
use super::grammar::{Production, Type};

pub(super) struct DataType {
    constructors: Vec<Constructor>,
    pub(super) has_members: bool,
}

struct Constructor {
    name: &'static str,
    fields: Vec<Type>,
    /// What it adds to the measure `size`.
    weight: u8,
}

impl DataType {
    pub(super) fn new(random: &mut Rng, theme: &[Type]) -> DataType {
        let mut shapes = vec![("Tip", vec![Type::Element]), ("Fork", vec![Type::Data])];
        for _ in 0..random.usize(1..=2) {
            shapes[1].1.push(*pick(random, &[Type::Data, Type::Element, Type::Int]));
        }
        random.shuffle(&mut shapes[1].1);
        match random.u8(..4) {
            0 => shapes.push(("Wrap", vec![Type::Int, Type::Data])),
            1 => shapes.push(("Number", vec![Type::Int])),
            2 => shapes.push(("Empty", Vec::new())),
            _ => {}
        }
        let weighed =
            |(name, fields)| Constructor { name, fields, weight: *pick(random, &[0, 1, 1, 1, 2]) };
        let mut constructors: Vec<_> = shapes.into_iter().map(weighed).collect();
        // Else `size` could be 0 everywhere, and preconditions on it would have no inputs.
        constructors[1].weight = constructors[1].weight.max(1);
        DataType { constructors, has_members: theme.len() > 1 }
    }

    /// A template for each constructor, in parentheses.
    pub(super) fn patterns(&self) -> Vec<String> {
        self.constructors
            .iter()
            .map(|constructor| format!("({})", constructor.applied("@")))
            .collect()
    }

    pub(super) fn productions(&self) -> Vec<Production> {
        let alternatives: Vec<_> =
            self.patterns().iter().map(|pattern| format!("{pattern} -> ⟨$Same⟩")).collect();
        let mut all = vec![
            Production::new(Some(Type::Int), "size $Data"),
            Production::new(Some(Type::Int), "depth $Data"),
            Production::new(Some(Type::Int), "total $Data"),
            Production::new(Some(Type::Bool), "isFork $Data"),
            Production::new(None, &format!("case $Data of {{ {} }}", alternatives.join("; "))),
            Production::new(None, &format!("case $Data of {{ {}; _ -> $Same }}", alternatives[1])),
            Production {
                hazard: Some(["isFork %a", "size %a > 0"]),
                ..Production::new(None, &format!("case $Data#a of {{ {} }}", alternatives[1]))
            },
        ];
        // Any other constructor would leave the type of the elements open.
        let fixes_elements =
            |constructor: &&Constructor| constructor.fields.iter().any(|&field| field != Type::Int);
        let builders = self.constructors.iter().filter(fixes_elements);
        all.extend(
            builders
                .map(|constructor| Production::new(Some(Type::Data), &constructor.applied("$"))),
        );
        all.extend(self.has_members.then(|| Production::new(Some(Type::Set), "members $Data")));
        all
    }

    pub(super) fn declarations(&self) -> String {
        let declared = |constructor: &Constructor| {
            let field = |field: &Type| {
                if *field == Type::Data {
                    " (Shape a)".to_owned()
                } else {
                    format!(" {}", field.written("a"))
                }
            };
            format!(
                "{}{}",
                constructor.name,
                constructor.fields.iter().map(field).collect::<String>()
            )
        };
        let constructors: Vec<_> = self.constructors.iter().map(declared).collect();
        let mut parts = vec![format!("data Shape a = {} deriving Eq\n", constructors.join(" | "))];
        parts.push("{-@ size :: Shape a -> Nat @-}".to_owned());
        parts.push(self.measure("size", "Shape a -> Int", |constructor| {
            let below = constructor.each(Type::Data, "size ");
            below.fold(constructor.weight.to_string(), |sum, part| format!("{sum} + {part}"))
        }));
        parts.push(self.measure("depth", "Shape a -> Int", |constructor| {
            let larger = |one, other| format!("(if {one} >= {other} then {one} else {other})");
            constructor
                .each(Type::Data, "depth ")
                .reduce(larger)
                .map_or("0".to_owned(), |most| format!("1 + {most}"))
        }));
        parts.push(self.measure("total", "Shape a -> Int", |constructor| {
            let parts =
                constructor.each(Type::Int, "").chain(constructor.each(Type::Data, "total "));
            parts.reduce(|sum, part| format!("{sum} + {part}")).unwrap_or("1".to_owned())
        }));
        parts.push(self.measure("isFork", "Shape a -> Bool", |constructor| {
            if constructor.name == "Fork" { "True" } else { "False" }.to_owned()
        }));
        parts.extend(self.has_members.then(|| {
            self.measure("members", "Ord a => Shape a -> Set a", |constructor| {
                let sets = constructor
                    .each(Type::Element, "Set.singleton ")
                    .chain(constructor.each(Type::Data, "members "));
                sets.reduce(|all, set| format!("Set.union ({all}) ({set})"))
                    .unwrap_or("Set.empty".to_owned())
            })
        }));
        parts.join("\n")
    }

    fn measure(&self, name: &str, ty: &str, body: impl Fn(&Constructor) -> String) -> String {
        let clause = |constructor: &Constructor| {
            let fields: String =
                (0..constructor.fields.len()).map(|index| format!(" y{index}")).collect();
            format!("{name} ({}{fields}) = {}\n", constructor.name, body(constructor))
        };
        let clauses: String = self.constructors.iter().map(clause).collect();
        format!("{{-@ measure {name} @-}}\n{name} :: {ty}\n{clauses}")
    }
}

impl Constructor {
    /// A template with this mark for each field.
    fn applied(&self, mark: &str) -> String {
        self.fields
            .iter()
            .fold(self.name.to_owned(), |text, field| format!("{text} {mark}{field:?}"))
    }

    /// Each field of a type, as a measure's clause names it, after a prefix.
    fn each(&self, ty: Type, prefix: &str) -> impl Iterator<Item = String> {
        let matching = self.fields.iter().enumerate().filter(move |(_, field)| **field == ty);
        matching.map(move |(index, _)| format!("{prefix}y{index}"))
    }
}

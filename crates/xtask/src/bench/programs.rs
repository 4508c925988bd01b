//! Safe programs of any size. Each shape comes in two sizes, to show how its cost grows.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

pub(super) struct Program {
    pub(super) name: String,
    /// The name and the declarations of each.
    modules: Vec<(String, String)>,
    /// An expression for the server's benchmark to edit.
    pub(super) edit: Option<&'static str>,
}

impl Program {
    fn single(name: String, declarations: String) -> Program {
        Program { name, modules: vec![("Shape".to_owned(), declarations)], edit: None }
    }

    /// Gives the file, or the folder if there are several.
    pub(super) fn write(&self, root: &Path) -> Result<PathBuf> {
        let folder = root.join(self.name.replace(' ', "-"));
        fs::create_dir_all(&folder)?;
        let path = |name: &str| folder.join(format!("{name}.hs"));
        for (name, declarations) in &self.modules {
            fs::write(path(name), format!("module {name} where\n\n{declarations}"))?;
        }
        Ok(if let [(only, _)] = &self.modules[..] { path(only) } else { folder })
    }
}

type Shape = (&'static str, usize, fn(usize) -> String);

pub(super) fn all() -> Vec<Program> {
    let half = "{-@ half :: n:Pos -> {v:Nat | v < n} @-}\nhalf :: Int -> Int\nhalf n = n `div` 2\n";
    let mut programs = vec![Program::single("five lines".to_owned(), half.to_owned())];
    for lines in [1000, 10_000] {
        let program =
            Program::single(format!("module of {lines} lines"), loops(0, lines / LOOP_LINES));
        programs.push(Program { edit: Some("go n 0"), ..program });
    }
    programs.extend([50, 500].map(project));
    let shapes: [Shape; 7] = [
        ("lets", 200, lets),
        ("ifs", 30, ifs),
        ("constructors", 100, constructors),
        ("statements in IO", 100, statements),
        ("statements in State", 100, hoare_statements),
        ("list elements", 1000, list),
        ("sorted list elements", 100, sorted_list),
    ];
    for (name, size, generate) in shapes {
        programs.extend(
            [size, 2 * size].map(|size| Program::single(format!("{size} {name}"), generate(size))),
        );
    }
    programs
}

fn repeat(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

const LOOP_LINES: usize = 8;

/// No two functions have the same constraints, which would be solved only once.
fn loops(first: usize, count: usize) -> String {
    repeat(count, |index| {
        let i = first + index;
        let start = if index == 0 { "n".to_owned() } else { format!("(total{} n)", i - 1) };
        format!(
            "{{-@ total{i} :: n:Nat -> {{v:Nat | v >= n}} @-}}\ntotal{i} :: Int -> Int\ntotal{i} n = n + go {start} {i}\n  \
             where\n    go 0 sum = sum\n    go k sum = go (k - 1) (sum + k)\n\n\n"
        )
    })
}

/// Modules of 200 lines, each of which uses the one before it and one far back.
fn project(count: usize) -> Program {
    let functions = 200 / LOOP_LINES - 1;
    let module = |i: usize| {
        let mut text = loops(i * functions, functions);
        if let Some(near) = i.checked_sub(1) {
            let (far, first) = (near / 2, |module| module * functions);
            text = format!(
                "import M{near}\nimport M{far}\n\n{text}{{-@ both{i} :: Nat -> Nat @-}}\nboth{i} :: Int -> Int\n\
                 both{i} n = total{} n + total{} {i}\n",
                first(near),
                first(far)
            );
        }
        (format!("M{i}"), text)
    };
    Program {
        name: format!("project of {count} modules"),
        modules: (0..count).map(module).collect(),
        edit: None,
    }
}

fn chain(count: usize, step: impl Fn(usize) -> String) -> String {
    let steps = repeat(count, |i| format!("  let x{} = {} in\n", i + 1, step(i)));
    format!(
        "{{-@ f :: x:Int -> {{v:Int | v >= x + {count}}} @-}}\nf :: Int -> Int\nf x0 =\n{steps}  x{count}\n"
    )
}

fn lets(count: usize) -> String {
    chain(count, |i| format!("id x{i} + 1"))
}

fn ifs(count: usize) -> String {
    chain(count, |i| format!("if x{i} > {i} then x{i} + 1 else x{i} + 2"))
}

fn constructors(count: usize) -> String {
    let alternatives = repeat(count, |i| format!("  | C{i} Int T\n"));
    let sizes = repeat(count, |i| format!("size (C{i} _ t) = 1 + size t\n"));
    let copies = repeat(count, |i| format!("copy (C{i} n t) = C{i} (n + 1) (copy t)\n"));
    format!(
        "data T = End\n{alternatives}\n{{-@ measure size @-}}\n{{-@ size :: T -> Nat @-}}\nsize :: T -> Int\nsize End = 0\n{sizes}\n\
         {{-@ copy :: t:T -> {{v:T | size v = size t}} @-}}\ncopy :: T -> T\ncopy End = End\n{copies}"
    )
}

fn statements(count: usize) -> String {
    let steps = repeat(count, |i| format!("  x{} <- next x{i}\n", i + 1));
    format!(
        "{{-@ next :: n:Nat -> IO {{v:Nat | v > n}} @-}}\nnext :: Int -> IO Int\nnext n = print n >> pure (n + 1)\n\n\
         {{-@ f :: Nat -> IO {{v:Int | v >= {count}}} @-}}\nf :: Int -> IO Int\nf x0 = do\n{steps}  pure x{count}\n"
    )
}

fn hoare_statements(count: usize) -> String {
    let action = |name, least| {
        format!(
            "{{-@ {name} :: State <{{\\n -> n >= 0}}, {{\\old r new -> new >= old + {least}}}> Int () @-}}\n{name} :: State Int ()\n"
        )
    };
    format!(
        "import Language.Haskell.Liquid.State\n\n{}tick = modify (+ 1)\n\n{}f = do\n{}",
        action("tick", 1),
        action("f", count),
        repeat(count, |_| "  tick\n".to_owned())
    )
}

fn literal(count: usize, ty: &str) -> String {
    format!(
        "{{-@ table :: {{v:{ty} | len v = {count}}} @-}}\ntable :: [Int]\ntable = [0{}]\n",
        repeat(count - 1, |i| format!(", {}", i + 1))
    )
}

fn list(count: usize) -> String {
    literal(count, "[Nat]")
}

fn sorted_list(count: usize) -> String {
    literal(count, "[Int]<{\\x y -> x < y}>")
}

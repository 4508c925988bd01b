//! Composes programs from the pieces in `tests/soundness/pieces`, each of which uses a feature
//! of Haskell or of the annotations.
//!
//! A checker that sees one mistake in a program rejects it, whatever else it misses. So most
//! programs have no slip or one, and a few have two. Whether a slip does harm is left to GHC.

mod expansion;
mod pieces;
mod recipe;
mod template;

use std::collections::BTreeSet;

use anyhow::Result;

use super::chance::{percent, pick};
use crate::soundness::sources::Module;
use expansion::Expansion;
pub(in crate::soundness) use pieces::Pieces;
use recipe::Feature;
pub(in crate::soundness) use recipe::Recipe;

/// The function whose contract GHC tests.
pub(in crate::soundness) const ENTRY: &str = "entry";

/// How many slips a program gets.
const SLIP_COUNTS: &[usize] = &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2];

pub(in crate::soundness) struct Composition {
    pub(in crate::soundness) recipe: Recipe,
    /// The modules that `main` imports.
    pub(in crate::soundness) imported: Vec<Module>,
    pub(in crate::soundness) main: Module,
    pub(in crate::soundness) features: Vec<Feature>,
    /// The names of its slips and features.
    pub(in crate::soundness) summary: String,
    /// Whether it holds a loop that is taken on trust, so that not returning is no fault.
    pub(in crate::soundness) may_loop: bool,
}

impl Recipe {
    pub(in crate::soundness) fn new(seed: u64, pieces: &Pieces) -> Result<Recipe> {
        let mut recipe = Recipe { seed, slips: Vec::new(), left_out: Vec::new() };
        let mut possible = Expansion::new(pieces, &recipe)?.slips;
        let mut random = recipe.root().within("slips").random();
        random.shuffle(&mut possible);
        possible.truncate(*pick(&mut random, SLIP_COUNTS));
        recipe.slips = possible;
        Ok(recipe)
    }

    pub(in crate::soundness) fn compose(self, pieces: &Pieces) -> Result<Composition> {
        let Expansion { declarations, mut features, made, may_loop, .. } =
            Expansion::new(pieces, &self)?;
        let mut has_feature = |name: &str, chance| {
            let place = self.root().within(name);
            let is_used = percent(&mut place.random(), chance) && !self.left_out.contains(&place);
            features.extend(is_used.then(|| Feature { place, name: name.to_owned() }));
            is_used
        };
        let exports =
            if has_feature("export-list", 25) { format!(" ({ENTRY})") } else { String::new() };
        let cuts =
            usize::from(has_feature("import", 25)) + usize::from(has_feature("second-import", 8));
        let summary = summary(&made, &features);

        let (mut imported, mut shared) = (Vec::new(), Vec::new());
        for text in declarations {
            match text.strip_prefix("module ").and_then(|rest| rest.split(' ').next()) {
                Some(name) => {
                    imported.push(Module { name: name.to_owned(), text: format!("{text}\n") })
                }
                None => shared.push(text),
            }
        }
        let (header, declarations) = Header::extract(&shared);
        let mut random = self.root().within("cuts").random();
        let ends: BTreeSet<usize> = (0..cuts).map(|_| random.usize(..declarations.len())).collect();
        let (mut parts, mut start) = (Vec::new(), 0);
        for end in ends.into_iter().filter(|end| *end > 0) {
            let name = format!("{}Part{}", self.name(), parts.len() + 1);
            parts.push(header.module(name, "", &parts, &declarations[start..end]));
            start = end;
        }
        let mut main = header.module(self.name(), &exports, &parts, &declarations[start..]);
        imported.extend(parts);
        main.text.insert_str(0, &format!("-- {summary}\n"));
        Ok(Composition { recipe: self, imported, main, features, summary, may_loop })
    }
}

impl Composition {
    pub(in crate::soundness) fn modules(&self) -> impl Iterator<Item = &Module> {
        self.imported.iter().chain([&self.main])
    }
}

fn summary(slips: &BTreeSet<String>, features: &[Feature]) -> String {
    let listed = |names: BTreeSet<&str>| match Vec::from_iter(names).join(", ") {
        list if list.is_empty() => "nothing".to_owned(),
        list => list,
    };
    let slips = listed(slips.iter().map(String::as_str).collect());
    let features = listed(features.iter().map(|feature| feature.name.as_str()).collect());
    format!("slips at {slips}; uses {features}")
}

/// The lines that every module of a program begins with.
#[derive(Default)]
struct Header<'a> {
    pragmas: BTreeSet<&'a str>,
    imports: BTreeSet<&'a str>,
}

impl<'a> Header<'a> {
    /// Also gives the declarations that are left.
    fn extract(declarations: &'a [String]) -> (Header<'a>, Vec<String>) {
        let (mut header, mut rest) = (Header::default(), Vec::new());
        for declaration in declarations {
            let mut kept = String::new();
            for line in declaration.lines() {
                if line.starts_with("{-# LANGUAGE") || line.starts_with("{-@ LIQUID") {
                    header.pragmas.insert(line);
                } else if line.starts_with("import ") {
                    header.imports.insert(line);
                } else if !line.trim().is_empty() {
                    kept += &format!("{line}\n");
                }
            }
            rest.extend((!kept.is_empty()).then_some(kept));
        }
        (header, rest)
    }

    fn module(&self, name: String, exports: &str, earlier: &[Module], body: &[String]) -> Module {
        let mut lines: Vec<String> = self.pragmas.iter().map(|line| line.to_string()).collect();
        lines.push(format!("module {name}{exports} where"));
        lines.extend(self.imports.iter().map(|line| line.to_string()));
        lines.extend(earlier.iter().map(|module| format!("import {}", module.name)));
        Module { name, text: format!("{}\n\n{}", lines.join("\n"), body.join("\n")) }
    }
}

//! Expands the grammar into declarations.
//!
//! Each decision is drawn from the place where it is made, and not from one stream. So making a
//! slip, or leaving a piece out, changes nothing else in the program.

use std::collections::{BTreeSet, HashMap};

use anyhow::{Context, Result};
use fastrand::Rng;

use super::pieces::{Piece, Pieces, Statement};
use super::recipe::{Feature, Place, Recipe, Slip};
use super::template::{Part, Template};

/// Below this many nested pieces, only plain ones are used.
const DEEPEST: usize = 4;

/// The slip that goes with every bluff.
const GUARD: &str = "guard";

pub(super) struct Expansion<'a> {
    pieces: &'a Pieces,
    recipe: &'a Recipe,
    suffixes: usize,
    /// Each uses only those before it.
    pub(super) declarations: Vec<String>,
    pub(super) features: Vec<Feature>,
    /// Every slip that the program has room for, whether or not it is made.
    pub(super) slips: Vec<Slip>,
    /// The names of those that are made.
    pub(super) made: BTreeSet<String>,
    pub(super) may_loop: bool,
}

/// One use of a piece.
struct Frame<'a> {
    piece: &'a Piece,
    place: Place,
    depth: usize,
    suffix: usize,
    variables: HashMap<String, String>,
}

impl<'a> Expansion<'a> {
    pub(super) fn new(pieces: &'a Pieces, recipe: &'a Recipe) -> Result<Self> {
        let mut expansion = Expansion {
            pieces,
            recipe,
            suffixes: 0,
            declarations: Vec::new(),
            features: Vec::new(),
            slips: Vec::new(),
            made: BTreeSet::new(),
            may_loop: false,
        };
        let variables = HashMap::from([("Program".to_owned(), recipe.name())]);
        expansion.call("program", recipe.root(), 0, variables)?;
        Ok(expansion)
    }

    fn call(
        &mut self,
        kind: &str,
        place: Place,
        mut depth: usize,
        variables: HashMap<String, String>,
    ) -> Result<String> {
        let candidates = self.pieces.of_kind(kind)?;
        let is_free = depth < DEEPEST && !self.recipe.left_out.contains(&place);
        let chosen = weighted(candidates, place.random()).filter(|_| is_free);
        let piece = chosen.unwrap_or(&candidates[0]);
        if piece.name != "plain" {
            self.features.push(Feature { place, name: piece.name.clone() });
            depth += 1;
        }
        self.may_loop |= piece.may_loop;
        self.suffixes += 1;
        let frame = Frame { piece, place, depth, suffix: self.suffixes, variables };
        self.run(frame).with_context(|| format!("in `{kind} {}`", piece.name))
    }

    fn run(&mut self, mut frame: Frame) -> Result<String> {
        let mut result = String::new();
        for statement in &frame.piece.statements {
            match statement {
                Statement::Let(name, value) => {
                    let value = self.expand(value, &frame)?;
                    frame.variables.insert(name.clone(), value);
                }
                Statement::Declarations(text) => {
                    let text = self.expand(text, &frame)?;
                    self.declarations.push(text);
                }
                Statement::Result(text) => result = self.expand(text, &frame)?,
            }
        }
        Ok(if is_atom(&result) { result } else { format!("({result})") })
    }

    fn expand(&mut self, template: &Template, frame: &Frame) -> Result<String> {
        template.0.iter().map(|part| self.expand_part(part, frame)).collect()
    }

    fn expand_part(&mut self, part: &Part, frame: &Frame) -> Result<String> {
        match part {
            Part::Text(text) => Ok(text.clone()),
            Part::Suffix => Ok(frame.suffix.to_string()),
            Part::Variable(name) => {
                frame.variables.get(name).cloned().with_context(|| format!("`${name}` is not set"))
            }
            Part::Choice { tag, alternatives } => {
                let index = frame.place.within(tag).random().usize(..alternatives.len());
                self.expand(&alternatives[index], frame)
            }
            Part::Slip { name, is_bluff, alternatives } => {
                let place = frame.place.within("slip").within(name);
                if self.slips.iter().all(|slip| slip.place != place) {
                    self.slips.push(Slip { place, is_bluff: *is_bluff });
                }
                let is_made = |slip: &Slip| slip.place == place || (slip.is_bluff && name == GUARD);
                let index = match alternatives.len() {
                    count @ 2.. if self.recipe.slips.iter().any(is_made) => {
                        self.made.insert(match frame.piece.name.as_str() {
                            "plain" => name.clone(),
                            piece => format!("{piece}:{name}"),
                        });
                        place.random().usize(1..count)
                    }
                    _ => 0,
                };
                self.expand(&alternatives[index], frame)
            }
            Part::Call { site, kind, arguments } => {
                let mut variables = frame.variables.clone();
                for (name, value) in arguments {
                    variables.insert(name.clone(), self.expand(value, frame)?);
                }
                self.call(kind, frame.place.within(site), frame.depth, variables)
            }
        }
    }
}

fn weighted(pieces: &[Piece], mut random: Rng) -> Option<&Piece> {
    let tickets: Vec<&Piece> =
        pieces.iter().flat_map(|piece| std::iter::repeat_n(piece, piece.weight)).collect();
    random.choice(tickets)
}

/// Whether an expression can be an argument as it stands.
fn is_atom(expression: &str) -> bool {
    let mut depth = 0;
    expression.chars().all(|next| {
        depth += i32::from(next == '(') - i32::from(next == ')');
        depth > 0 || next != ' '
    })
}

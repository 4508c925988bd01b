//! Translates the declarations of one interface.

use std::collections::HashSet;

use super::declaration::{Declaration, function, named, plain};
use super::dump::{Dump, is_declaration};
use super::exports::{Exported, field_name};
use super::families::equation;
use super::symbols::Symbols;
use super::tokens::{Spelled, Token, Tokens, prefix, split_at, split_qualifier, tokenize};
use super::types::{is_representation, signature, simplify, unquantified};
use super::{classes, families, patterns};

pub(super) struct Translator<'a> {
    dump: &'a Dump<'a>,
    module: &'a str,
    exported: &'a Exported<'a>,
    symbols: &'a Symbols<'a>,
}

impl<'a> Translator<'a> {
    pub(super) fn new(
        dump: &'a Dump<'a>,
        module: &'a str,
        exported: &'a Exported<'a>,
        symbols: &'a Symbols<'a>,
    ) -> Self {
        Translator { dump, module, exported, symbols }
    }

    pub(super) fn declarations(&self) -> Vec<Declaration> {
        let fields: HashSet<_> = self.symbols.all_fields().collect();
        let fixities = self.dump.fixities.iter().filter_map(|fixity| self.fixity(fixity));
        let mut declarations = vec![plain(fixities.collect())];
        for (position, lines) in self.dump.declarations.iter().enumerate() {
            let first = lines.first().map_or("", |line| line.trim());
            declarations.extend(match self.symbols.value(first) {
                Some((name, _)) if fields.contains(&name) => None,
                Some((name, _)) => self.function(name).map(plain),
                None => self.declaration(lines, position),
            });
        }
        declarations.push(plain(
            self.dump.instances.iter().filter_map(|name| self.instance(name)).collect(),
        ));
        declarations
    }

    fn fixity(&self, fixity: &'a str) -> Option<String> {
        let (strength, name) = fixity.trim().rsplit_once(' ')?;
        let is_operator = name.starts_with(super::tokens::is_symbol);
        let quote = if is_operator { "" } else { "`" };
        (name != "->" && name != "=>").then(|| format!("{strength} {quote}{name}{quote}\n"))
    }

    fn function(&self, name: &str) -> Option<String> {
        self.exported.defines(field_name(name)).then_some(())?;
        Some(function(field_name(name), &signature(&self.symbols.type_of(name)?)))
    }

    fn instance(&self, dictionary: &'a str) -> Option<String> {
        let ty =
            simplify(unquantified(&self.symbols.type_of(self.symbols.local_name(dictionary))?));
        // The contexts `A => B => C` and `(A, B) => C` are the same.
        let mut parts: Vec<_> = ty.split(|token| token.is("=>")).collect();
        let head = parts.pop()?;
        let constraints = parts.into_iter().map(|part| match part {
            [Token::Group("(", inner)] if inner.iter().any(|token| token.is(",")) => {
                Spelled(inner).to_string()
            }
            single => Spelled(single).to_string(),
        });
        Some(match constraints.collect::<Vec<_>>().join(", ") {
            context if context.is_empty() => format!("instance {}\n", Spelled(head)),
            context => format!("instance ({context}) => {}\n", Spelled(head)),
        })
    }

    fn declaration(&self, lines: &[&'a str], position: usize) -> Option<Declaration> {
        let start = lines.iter().position(|line| is_declaration(line.trim()))?;
        let (first, body) = (lines[start].trim(), &lines[start + 1..]);
        if let Some(axiom) = first.strip_prefix("axiom ") {
            return self.axiom(axiom, body).map(plain);
        }
        let tokens = tokenize(first)?;
        match (tokens.first()?.word()?, tokens.get(1)?.word()) {
            ("class", _) => classes::class(self.symbols, &tokens[1..], body),
            ("pattern", _) => patterns::synonym(self.symbols, &tokens[1..], position).map(plain),
            ("type" | "data", Some("family")) => families::family(self.symbols, &tokens, body),
            ("type", _) => {
                let (left, right) = split_at(&tokens[1..], "=")?;
                let (name, head) = self.symbols.head(left)?;
                Some(named(name, format!("type {head} = {}", Spelled(&simplify(right)))))
            }
            _ => self.data(&tokens, body, position),
        }
    }

    /// An instance of an open type family. Those of data families are declarations of their own.
    fn axiom(&self, axiom: &'a str, body: &[&'a str]) -> Option<String> {
        let (name, rest) = axiom.split_once(" ::")?;
        let rest = Some(rest.trim()).filter(|rest| !rest.is_empty()).or(body.first().copied())?;
        let is_listed = self.dump.family_instances.contains(&name);
        let is_of_data =
            rest.split(' ').any(|word| self.symbols.local_name(word).starts_with("R:"));
        let is_generic = rest.split([' ', '(']).any(is_representation) || name.starts_with("Rep");
        (is_listed && !is_of_data && !is_generic)
            .then(|| Some(format!("type instance {}", equation(rest)?)))?
    }

    fn data(&self, tokens: &[Token<'a>], body: &[&'a str], position: usize) -> Option<Declaration> {
        let (keyword, rest) = (tokens[0].word()?, &tokens[1..]);
        let end = rest.iter().position(|token| token.is("=") || token.is("where"));
        let (left, right) = rest.split_at(end.unwrap_or(rest.len()));
        let (name, head) = match left.split_first()? {
            (Token::Word("instance"), ty) => {
                ("", format!("instance {}", Spelled(&simplify(unquantified(ty)))))
            }
            _ => self.symbols.head(split_at(left, "=>").map_or(left, |(_, head)| head))?,
        };
        let (mut text, mut members) = (format!("{keyword} {head}"), String::new());
        match right.split_first() {
            Some((Token::Word("="), constructors)) => {
                let constructors = constructors.split(|token| token.is("|"));
                let constructors: Vec<_> =
                    constructors.map(|tokens| self.unqualified(simplify(tokens))).collect();
                for (index, constructor) in constructors.iter().enumerate() {
                    let separator = if index == 0 { '=' } else { '|' };
                    text.push_str(&format!("\n  {separator} {}", Spelled(constructor)));
                }
                members =
                    patterns::constructors(&head, &constructors, position).unwrap_or_default();
            }
            Some(_) => {
                text.push_str(" where");
                for line in body.iter().filter(|line| line.contains(" :: ")) {
                    let constructor = tokenize(line)?;
                    let (name, ty) = split_at(&constructor, "::")?;
                    let name = prefix(self.symbols.local_name(name.first()?.name()?));
                    text.push_str(&format!("\n  {name} :: {}", Spelled(&simplify(ty))));
                }
            }
            None => {}
        }
        let fields = self.symbols.fields_of(name).iter();
        members.extend(fields.filter_map(|field| self.function(field)));
        Some(Declaration { members, ..named(name, text) })
    }

    fn unqualified(&self, tokens: Tokens<'a>) -> Tokens<'a> {
        let bare = |token| match token {
            Token::Word(word) if split_qualifier(word).0 == Some(self.module) => {
                Token::Word(self.symbols.local_name(word))
            }
            Token::Word(_) => token,
            Token::Group(bracket, inner) => Token::Group(bracket, self.unqualified(inner)),
        };
        tokens.into_iter().map(bare).collect()
    }
}

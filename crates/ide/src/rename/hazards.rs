//! Uses of a name that name resolution does not see, or that stand for two things at once.

use hir::{Db, Definition, Item, Node, SourceFile, TextRange, TextSize};
use syntax::{SyntaxKind, SyntaxToken};

use super::{Refusal, place};
use crate::references::{Subject, is_pun};
use crate::tree;

/// `ranges` are the places of the subject in this file.
pub(super) fn check(
    db: &dyn Db,
    file: SourceFile,
    subject: &Subject,
    ranges: &[TextRange],
    new: &str,
) -> Result<(), Refusal> {
    let old = subject.name.as_str();
    let refuse = |range: TextRange, why: &str| {
        Err(format!("`{old}` cannot be renamed: {} {why}.", place(db, file, range.start())))
    };
    let is_spelled = |range: TextRange| file.text(db)[range] == *old;
    if let Some(range) =
        ranges.iter().find(|range| !is_spelled(**range) || is_pun(db, file, **range))
    {
        return refuse(*range, "uses it without spelling it out, as a record pun does");
    }
    for token in tokens_in_reach(db, file, subject) {
        let range = token.text_range();
        match token.kind() {
            SyntaxKind::DotDot if has_field(db, file, &token, [old, new]) => {
                return refuse(range, "has a record wildcard that depends on the name");
            }
            SyntaxKind::InactiveCode
            | SyntaxKind::PreprocessorLine
            | SyntaxKind::Quotation
            | SyntaxKind::Unknown
                if words(&token, old).next().is_some() =>
            {
                return refuse(range, "may use it in code that is not analysed");
            }
            SyntaxKind::VariableName
            | SyntaxKind::ConstructorName
            | SyntaxKind::VariableSymbol
            | SyntaxKind::ConstructorSymbol
                if is_unresolved_use(db, file, &token, old) =>
            {
                return refuse(range, "has the same name in code that could not be read");
            }
            _ => {}
        }
    }
    Ok(())
}

/// Its places in pragmas such as `INLINE`, which the compiler resolves though the checker does not.
pub(super) fn in_pragmas(db: &dyn Db, file: SourceFile, subject: &Subject) -> Vec<TextRange> {
    let is_about_subject = |pragma: &SyntaxToken| {
        let first = pragma.text().trim_start_matches("{-#").trim_start().to_uppercase();
        let scope = hir::names_in_scope(db, file, pragma.text_range().start());
        !["LANGUAGE", "OPTIONS", "LINE"].iter().any(|word| first.starts_with(word))
            && scope
                .iter()
                .any(|(name, definition)| *name == subject.name && *definition == subject.main)
    };
    let tokens =
        tokens_in_reach(db, file, subject).filter(|token| token.kind() == SyntaxKind::Pragma);
    let pragmas =
        tokens.filter(|pragma| pragma.text().contains(&*subject.name) && is_about_subject(pragma));
    pragmas.flat_map(|pragma| words(&pragma, &subject.name).collect::<Vec<_>>()).collect()
}

fn tokens_in_reach(
    db: &dyn Db,
    file: SourceFile,
    subject: &Subject,
) -> impl Iterator<Item = SyntaxToken> + use<> {
    let root = tree::root(db, file);
    let reach = match subject.main {
        Definition::Local(owner, _) => Item::Body(owner).at(Node::Whole).range(db).range,
        Definition::Binder(id, _) => Item::Annotation(id).at(Node::Whole).range(db).range,
        _ => root.text_range(),
    };
    tree::tokens(&root).filter(move |token| reach.contains_range(token.text_range()))
}

fn is_unresolved_use(db: &dyn Db, file: SourceFile, token: &SyntaxToken, name: &str) -> bool {
    let is_namesake = token.text().strip_suffix(name).is_some_and(|qualifier| {
        qualifier.is_empty()
            || qualifier.ends_with('.') && qualifier.starts_with(char::is_uppercase)
    });
    let is_resolved = || {
        let end = token.text_range().end();
        hir::occurrence_at(db, file, end - TextSize::new(1))
            .is_some_and(|occurrence| occurrence.range.end() == end)
    };
    is_namesake
        && token.parent().is_some_and(|parent| parent.kind() != SyntaxKind::ModuleName)
        && !tree::is_type_variable(token)
        && !is_resolved()
}

/// Whether the `..` is that of a record with a field of one of these names.
fn has_field(db: &dyn Db, file: SourceFile, dots: &SyntaxToken, names: [&str; 2]) -> bool {
    let is_record = |kind| matches!(kind, SyntaxKind::RecordExpression | SyntaxKind::RecordPattern);
    let Some(record) = dots.parent().filter(|parent| is_record(parent.kind())) else {
        return false;
    };
    let occurrences = hir::occurrences(db, file).iter();
    let head = occurrences
        .into_iter()
        .find(|occurrence| record.text_range().contains_range(occurrence.range));
    let Some(Definition::Constructor(id)) = head.map(|occurrence| &occurrence.definition) else {
        return true;
    };
    let mut selectors =
        types::constructor_info(db, *id).fields.iter().filter_map(|field| field.selector);
    selectors.any(|selector| names.contains(&selector.name(db).as_str()))
}

/// Where the token's text has the name, other than inside a longer one.
fn words<'a>(token: &'a SyntaxToken, name: &'a str) -> impl Iterator<Item = TextRange> {
    let is_letter = |character: char| character.is_alphanumeric() || "_'".contains(character);
    let is_symbol = move |character: char| {
        !is_letter(character) && !character.is_whitespace() && !"(),".contains(character)
    };
    let continues = move |character| {
        if name.starts_with(is_letter) { is_letter(character) } else { is_symbol(character) }
    };
    let text = token.text();
    let whole = text.match_indices(name).filter(move |(start, _)| {
        !text[..*start].ends_with(continues) && !text[start + name.len()..].starts_with(continues)
    });
    whole.map(move |(start, _)| {
        TextRange::at(token.text_range().start() + TextSize::of(&text[..start]), TextSize::of(name))
    })
}

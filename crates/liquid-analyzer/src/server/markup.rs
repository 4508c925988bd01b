//! Turns code and prose into what the client displays. Text from the source stays text.

use tower_lsp::lsp_types::{MarkupContent, MarkupKind};

pub(super) fn render(blocks: &[ide::Block], is_markdown: bool) -> MarkupContent {
    let render = |block: &ide::Block| match (block, is_markdown) {
        (ide::Block::Code(code), true) => fenced(code),
        (ide::Block::Prose(prose), true) => escaped(prose),
        (ide::Block::Code(text) | ide::Block::Prose(text), false) => text.clone(),
    };
    MarkupContent {
        kind: if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText },
        value: blocks.iter().map(render).collect::<Vec<_>>().join("\n\n"),
    }
}

/// The fence is longer than any run of backquotes inside, so the code cannot end it.
fn fenced(code: &str) -> String {
    let longest = code.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}haskell\n{code}\n{fence}")
}

/// No links, images or HTML. Some clients show the backslashes, so punctuation that cannot make
/// markup gets none, and a plain name keeps its backquotes.
fn escaped(text: &str) -> String {
    let is_name = |text: &str| {
        !text.is_empty()
            && text.chars().all(|letter| letter.is_alphanumeric() || "_'.-".contains(letter))
    };
    let (mut escaped, mut rest) = (String::new(), text);
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        if character == '`'
            && let Some((name, after)) = rest.split_once('`')
            && is_name(name)
            && !after.starts_with('`')
            && !escaped.ends_with('`')
        {
            escaped.extend(["`", name, "`"]);
            rest = after;
            continue;
        }
        let ends_word = rest.is_empty() || rest.starts_with(char::is_whitespace);
        let is_harmless = ",;'\"?()".contains(character) || (".:".contains(character) && ends_word);
        escaped.extend((character.is_ascii_punctuation() && !is_harmless).then_some('\\'));
        escaped.push(character);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn source_text_cannot_become_markup() {
        assert_eq!(fenced("a ``` b"), "````haskell\na ``` b\n````");
        assert_eq!(escaped("[x](command:y) <b>"), r"\[x\](command\:y) \<b\>");
        assert_eq!(escaped("See `f'`, not `[g]`."), r"See `f'`, not \`\[g\]\`.");
    }
}

//! Answers to requests. None of them waits for a check.

use ide::Interruption;
use tower_lsp::lsp_types::{
    GotoDefinitionParams, GotoDefinitionResponse, Hover, HoverContents, HoverParams, MarkupContent,
    MarkupKind,
};

use super::convert;
use super::state::Snapshot;

type Answer<T> = Result<Option<T>, Interruption>;

pub(super) fn hover(snapshot: &Snapshot, parameters: HoverParams) -> Answer<Hover> {
    let Some((path, document, offset)) = snapshot.place(&parameters.text_document_position_params)
    else {
        return Ok(None);
    };
    Ok(snapshot.analysis.hover(&snapshot.checker, &path, offset)?.map(|hover| Hover {
        range: Some(convert::range(document, hover.range)),
        contents: HoverContents::Markup(markup(hover, snapshot.abilities.markdown_hover)),
    }))
}

pub(super) fn definition(
    snapshot: &Snapshot,
    parameters: GotoDefinitionParams,
) -> Answer<GotoDefinitionResponse> {
    let Some((path, _, offset)) = snapshot.place(&parameters.text_document_position_params) else {
        return Ok(None);
    };
    let span = snapshot.analysis.definition(&path, offset)?;
    Ok(span.and_then(|span| snapshot.location(&span)).map(GotoDefinitionResponse::Scalar))
}

fn markup(hover: ide::Hover, is_markdown: bool) -> MarkupContent {
    let (kind, code, prose) = match is_markdown {
        true => {
            (MarkupKind::Markdown, fenced(&hover.code), hover.documentation.as_deref().map(escaped))
        }
        false => (MarkupKind::PlainText, hover.code, hover.documentation),
    };
    MarkupContent { kind, value: [code].into_iter().chain(prose).collect::<Vec<_>>().join("\n\n") }
}

/// The fence is longer than any run of backquotes inside, so the code cannot end it.
fn fenced(code: &str) -> String {
    let longest = code.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}haskell\n{code}\n{fence}")
}

/// Text from the source stays text: no links, images or HTML.
fn escaped(text: &str) -> String {
    let escape = |character: char| character.is_ascii_punctuation().then_some('\\');
    text.chars().flat_map(|character| escape(character).into_iter().chain([character])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn source_text_cannot_become_markup() {
        assert_eq!(fenced("a ``` b"), "````haskell\na ``` b\n````");
        assert_eq!(escaped("[x](command:y)"), r"\[x\]\(command\:y\)");
    }
}

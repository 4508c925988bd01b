//! Semantic tokens and inlay hints.

use ide::{SymbolKind, TokenKind};
use tower_lsp::lsp_types::*;

use super::{Answer, or_none};
use crate::server::convert;
use crate::server::snapshot::Snapshot;

/// A longer hint would push the code out of sight. Its tooltip has all of it.
const LONGEST_HINT: usize = 100;

const TOKEN_TYPES: [(TokenKind, SemanticTokenType); 13] = [
    (TokenKind::Name(SymbolKind::Module), SemanticTokenType::NAMESPACE),
    (TokenKind::Name(SymbolKind::Function), SemanticTokenType::FUNCTION),
    (TokenKind::Name(SymbolKind::Method), SemanticTokenType::METHOD),
    (TokenKind::Name(SymbolKind::Field), SemanticTokenType::PROPERTY),
    (TokenKind::Name(SymbolKind::Constructor), SemanticTokenType::ENUM_MEMBER),
    (TokenKind::Name(SymbolKind::Type), SemanticTokenType::TYPE),
    (TokenKind::Name(SymbolKind::Class), SemanticTokenType::INTERFACE),
    (TokenKind::Name(SymbolKind::Variable), SemanticTokenType::VARIABLE),
    (TokenKind::TypeVariable, SemanticTokenType::TYPE_PARAMETER),
    (TokenKind::Keyword, SemanticTokenType::KEYWORD),
    (TokenKind::Operator, SemanticTokenType::OPERATOR),
    (TokenKind::Number, SemanticTokenType::NUMBER),
    (TokenKind::String, SemanticTokenType::STRING),
];

pub(in crate::server) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TOKEN_TYPES.map(|(_, name)| name).to_vec(),
        token_modifiers: vec![
            SemanticTokenModifier::DECLARATION,
            SemanticTokenModifier::DEFAULT_LIBRARY,
        ],
    }
}

pub(in crate::server) fn semantic_tokens(
    snapshot: &Snapshot,
    parameters: SemanticTokensParams,
) -> Answer<SemanticTokensResult> {
    let (path, buffer) = or_none!(snapshot.buffer(&parameters.text_document));
    let mut previous = Position::default();
    let data = snapshot.analysis.tokens(path)?.into_iter().filter_map(|token| {
        let token_type = TOKEN_TYPES.iter().position(|(kind, _)| *kind == token.kind)? as u32;
        let Range { start, end } = convert::range(&buffer.document, token.range);
        // No token may span lines, as a string with a lone carriage return in it would.
        let length =
            end.character.checked_sub(start.character).filter(|_| start.line == end.line)?;
        let previous = std::mem::replace(&mut previous, start);
        let column = if previous.line == start.line { previous.character } else { 0 };
        Some(SemanticToken {
            delta_line: start.line - previous.line,
            delta_start: start.character - column,
            length,
            token_type,
            token_modifiers_bitset: u32::from(token.is_definition)
                | u32::from(token.is_from_library) << 1,
        })
    });
    Ok(Some(SemanticTokens { result_id: None, data: data.collect() }.into()))
}

pub(in crate::server) fn inlay_hints(
    snapshot: &Snapshot,
    parameters: InlayHintParams,
) -> Answer<Vec<InlayHint>> {
    let buffer = snapshot.buffer(&parameters.text_document);
    let (path, buffer) = or_none!(buffer.filter(|_| snapshot.settings.inlay_hints));
    // Waiting lets errors be published first. A quiet file has no report, and so no hints.
    or_none!(snapshot.reports.wait(&snapshot.analysis, path)?);
    let range = convert::text_range(&buffer.document, parameters.range);
    let hints = snapshot.analysis.hints(&snapshot.checker, path, range)?.into_iter().map(|hint| {
        let cut = hint.text.char_indices().nth(LONGEST_HINT).map(|(at, _)| &hint.text[..at]);
        InlayHint {
            position: convert::range(&buffer.document, ide::TextRange::empty(hint.offset)).start,
            label: cut.map_or(hint.text.clone(), |start| format!("{start}…")).into(),
            kind: Some(InlayHintKind::TYPE),
            text_edits: None,
            tooltip: cut.map(|_| hint.text.clone().into()),
            padding_left: Some(true),
            padding_right: None,
            data: None,
        }
    });
    Ok(Some(hints.collect()))
}

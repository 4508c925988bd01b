// The documents that the server checks, and places in them.

import * as vscode from "vscode";
import type * as lsp from "vscode-languageserver-protocol";

export const selector = ["haskell", "literate haskell"].map((language) => ({ scheme: "file", language }));

export function isChecked(document: vscode.TextDocument): boolean {
  return vscode.languages.match(selector, document) > 0;
}

export function activeEditor(): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && isChecked(editor.document) ? editor : undefined;
}

export function cursorOf(editor: vscode.TextEditor): lsp.TextDocumentPositionParams {
  const { line, character } = editor.selection.active;
  return { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
}

export function toRange({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

// Decides when decorations are redrawn, so that they do not flicker.
//
// VS Code moves a decoration along with its text. The old ones therefore stay until typing has paused and the report
// on the new text is in, and the states that half-typed code passes through are never drawn.

import * as vscode from "vscode";
import { isChecked } from "../documents";
import type { Results } from "../results";
import { onDidChangeSettings, settings } from "../settings";
import { Timer } from "../timer";

/** In milliseconds; longer than the gap between a typist's keys. */
const pause = 600;

export interface Overlay {
  /** The setting that turns it on. */
  setting: string;
  types: vscode.TextEditorDecorationType[];
  paint(editor: vscode.TextEditor): void;
}

export function keepPainted(results: Results, overlay: Overlay): vscode.Disposable {
  const typing = new Timer(repaint);

  function repaint(): void {
    if (typing.isRunning) {
      return;
    }
    for (const editor of vscode.window.visibleTextEditors) {
      if (!settings().get(overlay.setting) || !isChecked(editor.document)) {
        overlay.types.forEach((type) => editor.setDecorations(type, []));
      } else if (!results.isStale(editor.document)) {
        overlay.paint(editor);
      }
    }
  }

  return vscode.Disposable.from(
    ...overlay.types,
    typing,
    results.onDidChange(repaint),
    onDidChangeSettings([overlay.setting], repaint),
    vscode.window.onDidChangeVisibleTextEditors(repaint),
    vscode.window.onDidChangeTextEditorSelection(repaint),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (isChecked(document) && contentChanges.length > 0) {
        typing.restart(pause);
      }
    }),
  );
}

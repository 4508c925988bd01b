// A counterexample's values, each beside the variable that it belongs to.

import * as vscode from "vscode";
import { toRange } from "../documents";
import type { Failure, Results } from "../results";
import { abbreviate } from "../text";
import type { Overlay } from "./painter";

export function inlineCounterexamples(results: Results): Overlay {
  const type = vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    after: {
      color: new vscode.ThemeColor("liquidAnalyzer.counterexampleForeground"),
      backgroundColor: new vscode.ThemeColor("liquidAnalyzer.counterexampleBackground"),
      fontStyle: "italic",
    },
  });
  return {
    setting: "inlineCounterexamples",
    types: [type],
    paint(editor) {
      const failures = compatible(results.failuresIn(editor.document), editor.selection.active);
      editor.setDecorations(
        type,
        failures.flatMap((failure) => labels(failure, editor.document)),
      );
    },
  };
}

/** Two errors may give one variable different values. The error nearer to the cursor is shown. */
function compatible(failures: Failure[], cursor: vscode.Position): Failure[] {
  const distance = ({ range }: Failure): number =>
    range.contains(cursor) ? -1 : Math.abs(range.start.line - cursor.line);
  const taken = new Set<string>();
  return [...failures]
    .sort((a, b) => distance(a) - distance(b))
    .filter(({ range, counterexample }) => {
      const places = counterexample.bindings.map((binding) => JSON.stringify(binding.range?.end ?? range.end.line));
      if (places.some((place) => taken.has(place))) {
        return false;
      }
      places.forEach((place) => taken.add(place));
      return true;
    });
}

/** What has no binder, such as the result or a measure, goes at the end of the error's line. */
function labels({ range, counterexample }: Failure, document: vscode.TextDocument): vscode.DecorationOptions[] {
  const placed: vscode.DecorationOptions[] = [];
  const unplaced: string[] = [];
  for (const { name, value, range: binder } of counterexample.bindings) {
    if (binder) {
      placed.push(label(toRange(binder), `↦ ${abbreviate(value, 24)}`, "0.5ch"));
    } else {
      unplaced.push(`${name} ↦ ${value}`);
    }
  }
  if (unplaced.length > 0) {
    const line = document.lineAt(document.validatePosition(range.end));
    placed.push(label(line.range, abbreviate(unplaced.join(", "), 80), "2ch"));
  }
  return placed;
}

function label(range: vscode.Range, text: string, gap: string): vscode.DecorationOptions {
  // Ordinary spaces at either end would collapse.
  return { range, renderOptions: { after: { contentText: `\u202f${text}\u202f`, margin: `0 0 0 ${gap}` } } };
}

// The status bar item. It never spins for good: the server answers, dies, or is said to be silent.

import * as vscode from "vscode";
import { activeEditor } from "../documents";
import type { Results } from "../results";
import type { Server } from "../server/server";
import { settings } from "../settings";
import { summarize, type Summary, unanswered } from "../summary";
import { Timer } from "../timer";

/** A check that ends within this many milliseconds of an edit shows no spinner. */
const grace = 400;
/** How many seconds beyond the time limit of a proof the server may stay silent. */
const patience = 15;

export function statusBar(server: Server, results: Results): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  item.name = "liquid-analyzer";
  const show = ({ text, tooltip, command, broken }: Summary): void => {
    const backgroundColor = broken ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    Object.assign(item, { text, tooltip, command, backgroundColor });
    item.show();
  };
  const silence = new Timer(() => show(unanswered));
  const afterEdit = new Timer(update);

  function update(): void {
    silence.dispose();
    const document = activeEditor()?.document;
    if (!document) {
      item.hide();
    } else if (!(afterEdit.isRunning && results.isStale(document))) {
      const summary = summarize(server.health, results.report(document));
      show(summary);
      if (summary.busy) {
        silence.restart((settings().get("timeout", 0) + patience) * 1000);
      }
    }
  }

  update();
  return vscode.Disposable.from(
    item,
    silence,
    afterEdit,
    server.onDidChangeHealth(update),
    results.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(() => {
      afterEdit.dispose();
      update();
    }),
    // Changing a document's language reopens it.
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document === activeEditor()?.document) {
        afterEdit.restart(grace);
      }
    }),
  );
}

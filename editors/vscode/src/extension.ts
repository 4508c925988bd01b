// Puts the server, the overlays, the views and the commands together.

import * as vscode from "vscode";
import { inlineCounterexamples } from "./overlays/counterexamples";
import { gutterMarks } from "./overlays/gutter";
import { keepPainted } from "./overlays/painter";
import { Results } from "./results";
import { pathSettings } from "./server/executable";
import { Server } from "./server/server";
import { installSolver, offerSolver } from "./server/solver";
import { onDidChangeSettings } from "./settings";
import { goalPanel, showGoal } from "./views/goal";
import { smtQueryCommand } from "./views/smtQuery";
import { statusBar } from "./views/statusBar";
import { trustedBaseView } from "./views/trustedBase";

let running: Server | undefined;

export async function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("liquid-analyzer");
  const results = new Results();
  const server = new Server(extensionUri, log, results);
  running = server;
  subscriptions.push(
    log,
    results,
    keepPainted(results, gutterMarks(results)),
    keepPainted(results, inlineCounterexamples(results)),
    statusBar(server, results),
    goalPanel(server, results),
    trustedBaseView(server, results),
    smtQueryCommand(server),
    vscode.commands.registerCommand("liquid-analyzer.showGoal", showGoal),
    vscode.commands.registerCommand("liquid-analyzer.restart", () => server.restart()),
    vscode.commands.registerCommand("liquid-analyzer.showLog", () => log.show()),
    vscode.commands.registerCommand("liquid-analyzer.installSolver", () => installSolver(extensionUri, log, server)),
    onDidChangeSettings(pathSettings, () => void server.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => void server.restart()),
    server.onDidChangeHealth((health) => health === "solverMissing" && offerSolver()),
  );
  await vscode.commands.executeCommand("setContext", "liquid-analyzer.active", true);
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

// Installs z3 for a user who has none.

import { once } from "node:events";
import * as vscode from "vscode";
import { section } from "../settings";
import { configuredPath, spawnExecutable } from "./executable";
import type { Server } from "./server";

export async function offerSolver(): Promise<void> {
  // An installed z3 would not be used while the setting names another.
  if (configuredPath("solver.path")) {
    const message = `The z3 that ${section}.solver.path names does not run, so nothing is verified.`;
    if (await vscode.window.showWarningMessage(message, "Open Settings")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", `${section}.solver.path`);
    }
  } else if (await vscode.window.showWarningMessage("liquid-analyzer needs z3 to verify code.", "Install z3")) {
    await vscode.commands.executeCommand("liquid-analyzer.installSolver");
  }
}

export async function installSolver(extension: vscode.Uri, log: vscode.OutputChannel, server: Server): Promise<void> {
  const progress = { location: vscode.ProgressLocation.Notification, title: "Installing z3" };
  try {
    await vscode.window.withProgress(progress, () => runInstaller(extension, log));
  } catch (error) {
    log.appendLine(String(error));
    if (await vscode.window.showErrorMessage("z3 could not be installed.", "Show Log")) {
      log.show();
    }
    return;
  }
  await server.restart();
}

async function runInstaller(extension: vscode.Uri, log: vscode.OutputChannel): Promise<void> {
  const installer = await spawnExecutable(extension, "install-solver");
  installer.stdin.end();
  for (const stream of [installer.stdout, installer.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => log.append(text));
  }
  await once(installer, "close");
  if (installer.exitCode !== 0) {
    throw new Error(`install-solver ended with ${String(installer.exitCode ?? installer.signalCode)}`);
  }
}

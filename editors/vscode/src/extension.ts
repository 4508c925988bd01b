// Starts the language server, and restarts it when asked or when its paths change.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { serverExecutable } from "./executable";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("liquid-analyzer");
  const restart = async (): Promise<void> => {
    await deactivate();
    await start(context, log);
  };
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("liquid-analyzer.restart", restart),
    vscode.commands.registerCommand("liquid-analyzer.showLog", () => log.show()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (["server.path", "solver.path"].some((key) => change.affectsConfiguration(`liquid-analyzer.${key}`))) {
        await restart();
      }
    }),
  );
  await start(context, log);
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

async function start(context: vscode.ExtensionContext, log: vscode.OutputChannel): Promise<void> {
  const executable = serverExecutable(context);
  client = new LanguageClient("liquid-analyzer", "liquid-analyzer", executable, {
    documentSelector: ["haskell", "literate haskell"].map((language) => ({ scheme: "file", language })),
    outputChannel: log,
  });
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(
      `Could not start ${executable.command}. Install liquid-analyzer, or set liquid-analyzer.server.path.`,
    );
  }
}

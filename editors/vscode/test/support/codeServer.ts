// Runs code-server on the loopback address, with the packaged extension installed and nothing of the user's.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { findOnPath, given } from "./environment";
import { eventually } from "./eventually";

export interface CodeServer {
  /** Host and port. */
  authority: string;
  stop(): Promise<void>;
}

/** A folder to serve as PATH, with what VS Code, GHC and the tests' scripts run. */
function toolsOnly(folder: string): string {
  mkdirSync(folder);
  for (const name of ["sh", "cat", "touch", "ghc", "ghc-pkg"]) {
    const tool = findOnPath([name]);
    assert.ok(tool, `${name} is not on PATH`);
    symlinkSync(tool, path.join(folder, name));
  }
  return folder;
}

export async function startCodeServer(home: string, flags: string[]): Promise<CodeServer> {
  const config = path.join(home, "config.yaml");
  writeFileSync(config, "bind-addr: 127.0.0.1:0\nauth: none\n");
  const common = [
    given("CODE_SERVER"),
    `--config=${config}`,
    `--user-data-dir=${path.join(home, "data")}`,
    `--extensions-dir=${path.join(home, "extensions")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_CACHE_HOME: path.join(home, "cache"),
    // The extension must need no server and no solver but its own.
    PATH: toolsOnly(path.join(home, "bin")),
    XDG_DATA_HOME: path.join(home, "share"),
    LIQUID_ANALYZER_SOLVER: undefined,
    // VS Code would otherwise take the PATH of a login shell.
    VSCODE_CLI: "1",
    // Each of these would send code-server to another port, or to the user's own VS Code.
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  execFileSync(process.execPath, [...common, "--install-extension", given("VSIX")], { env, stdio: "pipe" });

  // In a process group of its own, so that its extension host and the language server end with it.
  const child = spawn(process.execPath, [...common, "--disable-proxy", ...flags], { env, detached: true });
  const exited = once(child, "exit");
  const kill = (): void => {
    if (child.pid && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, "SIGKILL");
    }
  };
  process.once("exit", kill);
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output += text));
  }
  let authority = "";
  await eventually(() => {
    authority = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(output)?.[1] ?? "";
    assert.ok(authority, `code-server did not start:\n${output}`);
  }).catch((error: unknown) => {
    kill();
    throw error;
  });
  return {
    authority,
    async stop() {
      kill();
      await exited;
    },
  };
}

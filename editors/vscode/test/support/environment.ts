// What `cargo xtask test-editors` hands to the tests.

import { existsSync } from "node:fs";
import path from "node:path";

/** The tests run in the extension's folder. */
export const project = path.resolve("../../tests/editors/project");

/** In milliseconds. Only a failing test waits this long. */
export const limit = Number(process.env.WAIT_LIMIT ?? 90_000);

export function given(name: "CODE_SERVER" | "VSIX" | "SERVER" | "SCREENSHOTS"): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`${name} is not set. Run these tests with \`cargo xtask test-editors\`.`);
  }
  return value;
}

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

export function browserPath(): string {
  const found = process.env.CHROMIUM ?? findOnPath(["chromium", "chromium-browser", "google-chrome"]);
  if (!found) {
    throw new Error("Chromium is not on PATH. Install it, or name it in CHROMIUM.");
  }
  return found;
}

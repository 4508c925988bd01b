// The extension in an untrusted workspace, and with a server that dies, hangs or lacks z3.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gutter } from "./support/decorations";
import { eventually } from "./support/eventually";
import { Workbench } from "./support/workbench";

const workbench = new Workbench({ trusted: false });
const file = (name: string): string => path.join(workbench.home, name);
const realServer = (): string => `exec "${workbench.serverFolder}/liquid-analyzer" "$@"`;

function script(name: string, ...lines: string[]): string {
  writeFileSync(file(name), ["#!/bin/sh", ...lines, ""].join("\n"), { mode: 0o755 });
  return file(name);
}

const mute = script("mute", "exec cat 3>&1 > /dev/null");
const planted = script("planted", `touch "${file("planted-ran")}"`);
mkdirSync(path.join(workbench.folder, ".vscode"));
writeFileSync(
  path.join(workbench.folder, ".vscode/settings.json"),
  JSON.stringify({
    "liquid-analyzer.server.path": planted,
    "liquid-analyzer.solver.path": planted,
    "liquid-analyzer.ghc": planted,
    "liquid-analyzer.projectGhc": true,
  }),
);
// A dependency that is not bundled makes the server look for a compiler.
workbench.addPackage("acme");
writeFileSync(path.join(workbench.folder, "cabal.project"), `packages: .\nwith-compiler: ${planted}\n`);
script("project/ghc", `exec "${planted}"`);
workbench.configure({ "liquid-analyzer.ghc": "./ghc" });

workbench.test("an untrusted workspace cannot choose the executables", async () => {
  await workbench.expectText(workbench.page.locator(".statusbar"), /Restricted Mode/);
  await workbench.expectText(workbench.statusItem, /1 failed/);
  assert.ok(!existsSync(file("planted-ran")));
});

workbench.test("a slow proof shows as verifying, until its time is up", async () => {
  workbench.configure({ "liquid-analyzer.solver.path": mute, "liquid-analyzer.timeout": 600 });
  await workbench.expectText(workbench.statusItem, /Liquid: verifying \d\/3/);
  await eventually(async () => assert.equal((await gutter(workbench.page))[13], "verifying"));
  await workbench.screenshot("verifying");
  workbench.configure({
    "liquid-analyzer.solver.path": script("mute-too", `exec "${mute}"`),
    "liquid-analyzer.timeout": 1,
  });
  await workbench.expectText(workbench.statusItem, /Liquid: incomplete/);
  await eventually(async () => assert.equal((await gutter(workbench.page))[13], "unchecked"));
  await workbench.expectText(workbench.page.locator(".codelens-decoration"), /^unchecked.* unchecked/);
  await workbench.screenshot("unchecked");
});

workbench.test("the status bar settles when the server dies, and a click restarts it", async () => {
  const pid = (): number => Number(readFileSync(file("pid"), "utf8"));
  const mortal = script("mortal", `[ -e "${file("dead")}" ] && exit 1`, `echo $$ > "${file("pid")}"`, realServer());
  workbench.configure({ "liquid-analyzer.server.path": mortal });
  await eventually(() => assert.ok(pid() > 1));
  await workbench.expectText(workbench.statusItem, /1 failed/);

  writeFileSync(file("dead"), "");
  process.kill(pid(), "SIGKILL");
  await workbench.expectText(workbench.statusItem, /Liquid: stopped/);
  await eventually(async () => assert.deepEqual(await gutter(workbench.page), {}));
  await workbench.page.locator(".squiggly-error").waitFor({ state: "detached" });

  script("mortal", realServer());
  // The client's own attempts to revive the server may not be over.
  await eventually(async () => {
    await workbench.statusItem.click();
    await workbench.statusItem.filter({ hasText: "1 failed" }).waitFor({ timeout: 20_000 });
  });
});

workbench.test("the status bar settles when there is no server, and the restart command tries again", async () => {
  workbench.configure({ "liquid-analyzer.server.path": file("late") });
  await workbench.expectText(workbench.statusItem, /Liquid: stopped/);
  await workbench.run("liquid-analyzer: Show Log");
  await workbench.expectText(workbench.page.locator(".output-view"), /late ENOENT/);
  await workbench.run("View: Toggle Panel Visibility");
  script("late", realServer());
  await workbench.run("liquid-analyzer: Restart Server");
  await workbench.expectText(workbench.statusItem, /1 failed/);
});

workbench.test("the status bar settles when the server never answers", async () => {
  workbench.configure({
    "liquid-analyzer.server.path": mute,
    "liquid-analyzer.timeout": 1,
  });
  await workbench.expectText(workbench.statusItem, /Liquid: no answer/);
});

workbench.test("one click installs a missing z3", async () => {
  // Only the download is a stand-in: the real server finds no solver until `install-solver` has been run.
  const withoutSolver = script(
    "without-solver",
    `[ "$1" = install-solver ] && exec touch "${file("installed")}"`,
    `[ -e "${file("installed")}" ] || export LIQUID_ANALYZER_SOLVER="${file("absent")}"`,
    realServer(),
  );
  workbench.configure({ "liquid-analyzer.server.path": withoutSolver });
  await workbench.expectText(workbench.statusItem, /Liquid: no z3/);
  await workbench.page.getByRole("button", { name: "Install z3", exact: true }).click();
  await workbench.expectText(workbench.statusItem, /1 failed/);
});

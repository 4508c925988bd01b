// The packaged extension, with its bundled server and z3 and with neither on PATH, in real VS Code.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeEach } from "node:test";
import type { Locator } from "playwright-core";
import { colourOf, decoratedText, gutter } from "./support/decorations";
import { eventually } from "./support/eventually";
import { Workbench } from "./support/workbench";

const workbench = new Workbench({ trusted: true });
const jsonUser = `module Json where

import Data.Aeson (encode)
import qualified Data.ByteString.Lazy as Bytes

{-@ size :: Int -> {v:Int | v > 0} @-}
size :: Int -> Int
size n = if Bytes.null (encode n) then 1 else n
`;
writeFileSync(path.join(workbench.folder, "Json.hs"), jsonUser);
const squareUser = `module Area where
import Machine (square)
{-@ area :: Int -> Nat @-}
area :: Int -> Int
area side = square side
{-@ one :: Nat @-}
one :: Int
one = 1
`;
writeFileSync(path.join(workbench.folder, "Area.hs"), squareUser);
const outside = path.join(workbench.home, "outside");
function writeFar(type: string): void {
  mkdirSync(outside, { recursive: true });
  writeFileSync(path.join(outside, "Far.hs"), `module Far where\n{-@ far :: ${type} @-}\nfar :: Int\nfar = 1\n`);
}
writeFar("Nat");
const farUser = "module Near where\nimport Far\n{-@ near :: Nat @-}\nnear :: Int\nnear = far\n";
writeFileSync(path.join(workbench.folder, "Near.hs"), farUser);
const find = (selector: string): Locator => workbench.page.locator(selector);
const goalPanel = (): Locator => workbench.page.frameLocator(".webview").frameLocator("#active-frame").locator("body");

/** Asks again until the pattern shows, since a hover leaves out what the solver has not yet inferred. */
async function hover(pattern: RegExp): Promise<Locator> {
  const widget = find(".monaco-hover:visible");
  await eventually(async () => {
    await workbench.page.keyboard.press("Escape");
    await workbench.page.keyboard.press("Control+k");
    await workbench.page.keyboard.press("Control+i");
    await widget.filter({ hasText: pattern }).waitFor({ timeout: 5000 });
  });
  return widget;
}

beforeEach(async () => {
  await workbench.page.keyboard.press("Escape");
  await workbench.open("Machine.hs");
  if (await find(".tab.active.dirty").count()) {
    await workbench.run("File: Revert File");
  }
  await workbench.expectText(workbench.statusItem, /1 failed/);
});

workbench.test("an error is underlined, with its counterexample beside the variable", async () => {
  await find(".squiggly-error").waitFor();
  await eventually(async () => assert.match(await decoratedText(workbench.page), /half n⟨↦ 0⟩ = n `div` 2/));
  await workbench.moveTo("`div`");
  assert.match(await workbench.text(await hover(/counterexample/)), /v < n.*counterexample.*half 0/);
});

workbench.test("the licences of z3 and of the libraries are installed with them", () => {
  const read = (name: string): string => readFileSync(path.join(workbench.serverFolder, name), "utf8");
  assert.match(read("LICENSE-Z3"), /Microsoft Corporation.*Permission is hereby granted/s);
  assert.match(read("THIRD-PARTY-NOTICES"), /^salsa /m);
  assert.match(read("THIRD-PARTY-NOTICES"), /^vscode-languageclient /m);
  return Promise.resolve();
});

workbench.test("a change to an import outside the workspace reaches its importer", async () => {
  await workbench.open("Near.hs");
  workbench.configure({ "liquid-analyzer.importFolders": [outside] });
  await workbench.expectText(workbench.statusItem, /safe/);
  // The server finds by itself a change made before the watching starts, so it takes two to show that.
  for (const [type, status] of Object.entries({ Int: "1 failed", Nat: "safe" })) {
    // VS Code agrees to watch a folder some time before it does.
    await eventually(async () => {
      writeFar(type);
      await workbench.statusItem.filter({ hasText: status }).waitFor({ timeout: 3000 });
    });
  }
  workbench.configure({});
  await workbench.expectText(workbench.statusItem, /incomplete/);
});

workbench.test("hover shows an inferred refinement", async () => {
  await workbench.moveTo("rest = pop s");
  assert.match(await workbench.text(await hover(/depth/)), /rest :: \{.*depth s - 1/);
});

workbench.test("a doc comment cannot put a command link in a hover", async () => {
  await workbench.moveTo("top s");
  const widget = await hover(/Hover must show this as text/);
  assert.equal(await widget.locator('[data-href^="command:"], [href^="command:"]').count(), 0);
});

workbench.test("go to definition finds a measure in another module", async () => {
  await workbench.moveTo("depth s >= 2");
  await workbench.page.keyboard.press("F12");
  await workbench.expectText(find(".tab.active"), /Stack\.hs/);
  await workbench.expectText(find('[id="status.editor.selection"]'), /Ln [5-8],/);
});

workbench.test("a bundled module opens, and is left alone", async () => {
  await workbench.moveTo("div`");
  await workbench.page.keyboard.press("F12");
  await workbench.expectText(workbench.statusItem, /Liquid: off/);
  await workbench.run("View: Close Editor");
});

workbench.test("the gutter marks each function", async () => {
  await eventually(async () => {
    const marks = await gutter(workbench.page);
    assert.deepEqual([marks[1], marks[7], marks[13], marks[17]], [undefined, "verified", "failed", "trusted"]);
  });
});

workbench.test("the gutter and the status bar set apart a function that rests on an assumption", async () => {
  await workbench.open("Area.hs");
  await workbench.expectText(workbench.statusItem, /safe, 1 on trust/);
  await eventually(async () => {
    const marks = await gutter(workbench.page);
    assert.deepEqual([marks[3], marks[6]], ["assuming", "verified"]);
  });
  await workbench.run("View: Close Editor");
});

workbench.test("gutter marks stay while typing, and then follow the edit", async () => {
  await eventually(async () => assert.equal((await gutter(workbench.page))[13], "failed"));
  await workbench.moveTo("v < n");
  for (const key of "n = 0 || ") {
    await workbench.page.keyboard.type(key);
    const marks = await gutter(workbench.page);
    assert.ok(marks[7] && marks[13], `a mark vanished: ${JSON.stringify(marks)}`);
  }
  await workbench.expectText(workbench.statusItem, /Liquid: safe/);
  await eventually(async () => assert.equal((await gutter(workbench.page))[13], "verified"));
  await eventually(async () => assert.doesNotMatch(await decoratedText(workbench.page), /↦/));
});

workbench.test("a quick fix clears its error", async () => {
  await workbench.moveTo("`div`");
  const fix = find(".action-widget .monaco-list-row.focused").filter({ hasText: "n > 0" });
  await eventually(async () => {
    await workbench.page.keyboard.press("Escape");
    await workbench.page.keyboard.press("Control+.");
    await fix.waitFor({ timeout: 5000 });
  });
  await workbench.page.keyboard.press("Enter");
  await workbench.expectText(workbench.statusItem, /Liquid: safe/);
  await find(".squiggly-error").waitFor({ state: "detached" });
});

workbench.test("the goal panel follows the cursor", async () => {
  await workbench.run("liquid-analyzer: Show Goal");
  await workbench.moveTo("`div`");
  await workbench.expectText(goalPanel(), /^half failed .*✗ .*< n.* known .*n >= 0/i);
  await workbench.moveTo("rest)\n");
  await workbench.expectText(goalPanel(), /^add verified .*✓ .*depth rest > 0.* known .*depth s >= 2/i);
});

workbench.test("a code lens opens the goal panel at its function", async () => {
  await workbench.moveTo("import");
  await find(".codelens-decoration a").filter({ hasText: "failed" }).click();
  await workbench.expectText(goalPanel(), /^half failed/);
});

workbench.test("a snippet writes an annotation", async () => {
  await workbench.page.keyboard.press("Control+End");
  await workbench.page.keyboard.type("lhRefl");
  await eventually(async () => {
    await workbench.page.keyboard.press("Control+Space");
    await find(".suggest-widget .monaco-list-row").filter({ hasText: "lhReflect" }).click({ timeout: 5000 });
  });
  await workbench.expectText(find(".editor-instance .view-lines"), /\{-@ reflect name @-\}/);
});

workbench.test("the trusted base lists an assumption, and leads to it", async () => {
  await workbench.run("liquid-analyzer: Show Goal");
  await find('[aria-label="Trusted Base"] .monaco-list-row').filter({ hasText: "square" }).click();
  await workbench.expectText(find('[id="status.editor.selection"]'), /Ln 15,/);
});

workbench.test("the SMT query opens beside the code", async () => {
  await workbench.moveTo("`div`");
  await workbench.run("liquid-analyzer: Show SMT Query");
  await workbench.expectText(find('.monaco-editor[data-uri$="half.smt2"] .view-lines'), /\((set-|declare-|assert)/);
  await workbench.run("View: Close Editor");
});

workbench.test("a file without annotations is quiet, until a setting says otherwise", async () => {
  await workbench.open("Plain.hs");
  await workbench.expectText(workbench.statusItem, /Liquid: off/);
  assert.equal(await find(".squiggly-error").count(), 0);
  workbench.configure({ "liquid-analyzer.checkAllFiles": true });
  await workbench.expectText(workbench.statusItem, /1 failed/);
  await workbench.run("View: Close Editor");
});

workbench.test("the marks and the panel show in both themes", async () => {
  await workbench.run("liquid-analyzer: Show Goal");
  await workbench.moveTo("`div`");
  await workbench.run("Notifications: Clear All Notifications");
  await hover(/help:/);
  await workbench.page.keyboard.press("Escape");
  await workbench.page.keyboard.press("F8");
  await workbench.expectText(find(".marker-widget"), /counterexample/);
  await find(".codelens-decoration a").filter({ hasText: "failed" }).waitFor();
  for (const [name, theme] of Object.entries({ light: "Default Light Modern", dark: "Default Dark Modern" })) {
    workbench.configure({ "workbench.colorTheme": theme });
    await eventually(async () => assert.match((await goalPanel().getAttribute("class")) ?? "", RegExp(name)));
    await workbench.expectText(goalPanel(), /^half failed/);
    await eventually(async () => assert.equal((await gutter(workbench.page))[13], "failed"));
    // Only semantic tokens, which a change of theme drops for a while, tell a constructor from a type.
    await eventually(async () =>
      assert.notEqual(await colourOf(workbench.page, "Push"), await colourOf(workbench.page, "Stack")),
    );
    await workbench.page.mouse.move(20, 400);
    await workbench.screenshot(name);
  }
});

workbench.test("a cabal project is checked with its installed packages", async () => {
  workbench.addPackage("aeson, bytestring");
  await workbench.run("liquid-analyzer: Restart Server");
  await workbench.open("Json.hs");
  await eventually(async () => assert.equal((await gutter(workbench.page))[8], "failed"));
  await find(".squiggly-error").waitFor();
  await workbench.moveTo("encode n", "Json.hs");
  assert.match(await workbench.text(await hover(/ToJSON/)), /encode ::.*ToJSON a.*ByteString/);
});

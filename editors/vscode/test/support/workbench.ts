// A VS Code window on a copy of the test project, and what a user can do and see in it.

import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { type CodeServer, startCodeServer } from "./codeServer";
import { browserPath, given, limit, project } from "./environment";
import { eventually } from "./eventually";

const calmSettings = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.layoutControl.enabled": false,
  "workbench.reduceMotion": "on",
  "window.commandCenter": false,
  "window.title": "${activeEditorShort}",
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.scrollBeyondLastLine": false,
  "editor.cursorBlinking": "solid",
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

export class Workbench {
  readonly home = mkdtempSync(path.join(tmpdir(), "liquid-analyzer-"));
  readonly folder = path.join(this.home, "project");
  page!: Page;
  private codeServer: CodeServer | undefined;
  private browser: Browser | undefined;

  /** One window serves all the tests of a file, since it is slow to start. */
  constructor({ trusted }: { trusted: boolean }) {
    cpSync(project, this.folder, { recursive: true });
    this.writeSettings("User", calmSettings);
    this.configure({});
    before(() => this.start(trusted ? ["--disable-workspace-trust"] : []));
    after(async () => {
      await this.browser?.close();
      await this.codeServer?.stop();
      rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  private async start(flags: string[]): Promise<void> {
    this.codeServer = await startCodeServer(this.home, flags);
    this.browser = await chromium.launch({
      executablePath: browserPath(),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1120, height: 640 }, locale: "en-US" });
    this.page.setDefaultTimeout(limit);
    const { authority } = this.codeServer;
    const payload = JSON.stringify([["openFile", `vscode-remote://${authority}${this.folder}/Machine.hs`]]);
    await this.page.goto(`http://${authority}/?${new URLSearchParams({ folder: this.folder, payload }).toString()}`);
    await this.statusItem.waitFor();
  }

  /** A test that leaves a screenshot if it fails. */
  test(name: string, body: () => Promise<void>): void {
    test(name, () =>
      body().catch(async (error: unknown) => {
        await this.screenshot(`failed-${name.replace(/\W+/g, "-")}`);
        throw error;
      }),
    );
  }

  /** Replaces the machine's settings. A remote window, as this is, takes no paths from the user's. */
  configure(settings: object): void {
    this.writeSettings("Machine", settings);
  }

  /** The folder of the installed extension's server, with its z3 and their licences. */
  get serverFolder(): string {
    const extensions = path.join(this.home, "extensions");
    const installed = readdirSync(extensions).find((name) => name.startsWith("liquid-analyzer."));
    assert.ok(installed, "the extension is not installed");
    return path.join(extensions, installed, "server");
  }

  /** Makes the folder a cabal package. */
  addPackage(dependency: string): void {
    const fields = ["name: machine", "version: 1", "library", "  default-language: Haskell2010"];
    const description = [...fields, `  build-depends: base, containers, ${dependency}`, ""].join("\n");
    writeFileSync(path.join(this.folder, "machine.cabal"), description);
  }

  private writeSettings(scope: "User" | "Machine", settings: object): void {
    mkdirSync(path.join(this.home, "data", scope), { recursive: true });
    writeFileSync(path.join(this.home, "data", scope, "settings.json"), JSON.stringify(settings));
  }

  async run(command: string): Promise<void> {
    await this.pick(`>${command}`, command);
  }

  async open(file: string): Promise<void> {
    // A file that was just written moves the explorer's rows, and a click may then miss.
    await eventually(async () => {
      await this.run("View: Show Explorer");
      await this.page.locator(".explorer-folders-view").getByText(file, { exact: true }).dblclick({ timeout: 5000 });
      await this.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor({ timeout: 10_000 });
    });
  }

  /** Puts the cursor before a text, as it stands in the unedited file. */
  async moveTo(text: string, file = "Machine.hs"): Promise<void> {
    const [preceding = "", ...rest] = readFileSync(path.join(this.folder, file), "utf8").split(text);
    assert.ok(rest.length > 0, `${text} is not in the file`);
    const lines = preceding.split("\n");
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    await this.pick(`:${line}:${column}`, `Go to line ${line} and character ${column}`);
    await this.expectText(this.page.locator('[id="status.editor.selection"]'), RegExp(`Ln ${line}, Col ${column}$`));
  }

  private async pick(query: string, choice: string): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await eventually(async () => {
      await this.page.keyboard.press("F1");
      await widget.locator("input[type=text]").fill(query, { timeout: 5000 });
      await widget.locator(".monaco-list-row", { hasText: choice }).first().click({ timeout: 5000 });
    });
  }

  get statusItem(): Locator {
    return this.page.locator('[id="liquid-analyzer.liquid-analyzer.status"]');
  }

  /** Monaco writes some spaces as non-breaking. */
  async text(locator: Locator): Promise<string> {
    return (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ").trim();
  }

  async expectText(locator: Locator, pattern: RegExp): Promise<void> {
    await eventually(async () => assert.match(await this.text(locator), pattern));
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(given("SCREENSHOTS"), `${name}.png`) });
  }
}

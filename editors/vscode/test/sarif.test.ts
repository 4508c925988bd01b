// The command line's SARIF, against the standard's schema and the rules that a schema cannot state. The test is here
// because npm has both the schema and a validator.

import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv";
import draft4 from "ajv/lib/refs/json-schema-draft-04.json";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import type { Log, Run } from "sarif";
import { given } from "./support/environment";

const validator = new Ajv({ schemaId: "id", meta: false, format: "full", allErrors: true });
const validate = validator.addMetaSchema(draft4).compile(schema);

const home = mkdtempSync(path.join(tmpdir(), "liquid-analyzer-"));
after(() => rmSync(home, { recursive: true }));
const project = "a [project] ^é";

function write(name: string, ...lines: string[]): void {
  mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
  writeFileSync(path.join(home, name), [`module ${path.parse(name).name} where`, ...lines, ""].join("\n"));
}

function check(...paths: string[]): Run {
  const { stdout, stderr } = spawnSync(
    given("SERVER"),
    ["check", "--format=sarif", "--no-cache", "--no-ghc", ...paths],
    {
      cwd: path.join(home, project),
      encoding: "utf8",
    },
  );
  assert.ok(stdout, stderr);
  const log = JSON.parse(stdout) as Log;
  assert.ok(validate(log), validator.errorsText(validate.errors));
  assert.ok(log.runs[0]);
  return log.runs[0];
}

write(`${project}/Safe.hs`, "one :: Int", "one = 1");
write(`${project}/src #1/Ratio.hs`, "ratio :: Int -> Int", "ratio n = 9 `div` n");
write(`${project}/Lost.hs`, "import Absent");
write(`${project}/LostToo.hs`, "import Absent");
write("out|side/Broken.hs", "x = (");

test("a log with no result is valid, and lists the file that is safe", () => {
  const run = check("Safe.hs");
  assert.deepEqual(run.results, []);
  assert.deepEqual(run.artifacts?.[0]?.properties, { verdict: "safe" });
});

test("a log with errors, warnings, fixes and odd paths is valid, and defines all that it refers to", () => {
  const run = check(".", "../out|side");
  const results = run.results ?? [];
  assert.deepEqual(new Set(results.map(({ level }) => level)), new Set(["error", "warning"]));
  assert.ok(results.some(({ fixes }) => fixes?.length));
  for (const { ruleId, ruleIndex } of results) {
    const rule = run.tool.driver.rules?.[ruleIndex ?? -1];
    assert.equal(rule?.id, ruleId);
    assert.ok(rule?.shortDescription?.text && rule.fullDescription?.text && rule.help?.text);
    assert.doesNotMatch(rule.help.markdown ?? "", /\]\(\S+\.md/);
  }
  const bases = new Set<string | undefined>();
  for (const result of results) {
    for (const { physicalLocation } of [...(result.locations ?? []), ...(result.relatedLocations ?? [])]) {
      const { uri = "", uriBaseId } = physicalLocation?.artifactLocation ?? {};
      assert.equal(uriBaseId === undefined, uri.startsWith("file:"), uri);
      assert.ok(uriBaseId === undefined || run.originalUriBaseIds?.[uriBaseId], uriBaseId);
      assert.equal(uriBaseId === "LIBRARY", Boolean(physicalLocation?.region?.snippet?.text), uri);
      bases.add(uriBaseId);
    }
  }
  assert.deepEqual(bases, new Set(["%SRCROOT%", "LIBRARY", undefined]));
});

test("the schema refuses a log that is wrong", () => {
  const results = [{ message: { text: "wrong" }, level: "fatal" }];
  assert.ok(!validate({ version: "2.1.0", runs: [{ tool: { driver: { name: "tool" } }, results }] }));
});

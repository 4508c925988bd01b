// Text from source files stays text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { abbreviate, withoutLinks } from "../src/text";
import { goalPage } from "../src/views/goalPage";

test("no field of a goal becomes markup", () => {
  const markup = '<a href="command:x">&';
  const origin = { line: 0, character: 0 };
  const page = goalPage({
    function: markup,
    status: "failed",
    goals: [{ range: { start: origin, end: origin }, goal: markup, proved: false }],
    known: [markup],
    bindings: [{ name: markup, type: markup }],
  });
  assert.doesNotMatch(page, /<a /);
  assert.equal(page.split("&#60;a href=&#34;command:x&#34;&#62;&#38;").length - 1, 5);
});

test("a notification holds no link", () => {
  assert.equal(withoutLinks("see [this](command:x)"), "see [this] (command:x)");
});

test("a long value is cut between characters", () => {
  assert.equal(abbreviate("𝑥𝑥𝑥𝑥", 3), "𝑥𝑥…");
  assert.equal(abbreviate("a\n  b", 3), "a b");
});

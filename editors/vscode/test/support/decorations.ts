// Reads decorations off the screen. They are drawn by CSS, and have no text in the page.

import type { Page } from "playwright-core";

/** The status that the gutter shows, by line number. */
export async function gutter(page: Page): Promise<Record<number, string>> {
  return page.evaluate(() => {
    const top = (element: Element): number => Math.round(element.getBoundingClientRect().top);
    const numbers = Array.from(document.querySelectorAll(".editor-instance .line-numbers"));
    const marks: Record<number, string> = {};
    for (const glyph of document.querySelectorAll(".editor-instance .glyph-margin-widgets > *")) {
      const image = /base64,([^"]+)/.exec(getComputedStyle(glyph).backgroundImage)?.[1] ?? "";
      const status = /class="(\w+)"/.exec(atob(decodeURIComponent(image)))?.[1];
      const line = numbers.find((number) => top(number) === top(glyph))?.textContent;
      if (status && line) {
        marks[Number(line)] = status;
      }
    }
    return marks;
  });
}

/** The visible lines, with each inline decoration between angle brackets. */
export async function decoratedText(page: Page): Promise<string> {
  const lines = await page.locator(".editor-instance .view-line").evaluateAll((elements) =>
    elements.map((line) =>
      Array.from(line.querySelectorAll("span > span"), (span) => {
        const added = /^"(.*)"$/.exec(getComputedStyle(span, "::after").content)?.[1];
        return span.textContent + (added ? `⟨${added.trim()}⟩` : "");
      }).join(""),
    ),
  );
  return lines.join("\n").replaceAll("\u00a0", " ");
}

export async function colourOf(page: Page, word: string): Promise<string> {
  const token = page.locator(".editor-instance .view-line span > span", { hasText: word }).first();
  return token.evaluate((element) => getComputedStyle(element).color);
}

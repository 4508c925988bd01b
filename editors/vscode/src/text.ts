// Keeps text from source files inert, and short, where the editor shows it.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Notifications turn `[label](command:...)` into a link that runs the command. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}

/** On one line, and of at most `limit` characters. */
export function abbreviate(text: string, limit: number): string {
  const characters = Array.from(text.replace(/\s+/g, " "));
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : characters.join("");
}

/** Control, line-separator and direction-changing characters: what could make text act instead of show. */
const ACTIVE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Makes a partner's text harmless on one line of a terminal, subject or email, keeping its width. */
export function printable(text: string): string {
  return text.replace(ACTIVE, "\ufffd");
}

/** Cuts text to a number of UTF-16 units, never through a character. */
export function shorten(text: string, max: number): string {
  return text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A partner's value as a message shows it. */
export function quote(text: string): string {
  return `"${printable(shorten(text, 80))}"`;
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** Orders by code unit, as DynamoDB and ISO times do, whatever the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const MOST_DETAILS = 50;

/** A notice's details, cut to what an email can show. The document's data keeps them all. */
export function detailsOf<Item>(
  items: readonly Item[],
  describe: (item: Item) => string,
  most: number = MOST_DETAILS,
): string[] {
  const lines = items.slice(0, most).map((item) => printable(describe(item)));
  const more = items.length - lines.length;
  return more > 0 ? [...lines, `and ${grouped(more)} more, listed in the file's report`] : lines;
}

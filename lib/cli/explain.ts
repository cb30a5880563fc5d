import { CODES } from "../reading/codes.ts";
import type { CodeEntry } from "../report/code-entry.ts";
import { grouped, quote } from "../report/text.ts";
import { findCodes, suggestCodes } from "./code-search.ts";
import { Printer } from "./printer.ts";

const SUGGESTIONS_SHOWN = 15;

/** `code` may also be the name of a list. With none, it names the lists, or as JSON gives every entry. */
export async function explainCommand(code: string | undefined, flags: { json?: boolean }): Promise<number> {
  const out = new Printer();
  const query = code?.trim();
  const found = query ? findCodes(CODES, query) : CODES;
  if (query && found.length === 0) {
    await new Printer(process.stderr).write(describeMiss(query));
    return 1;
  }
  const lists = byList(found);
  if (flags.json) await out.write(lines([...lists.values()].flat().map((entry) => JSON.stringify(entry))));
  else if (query) await out.write([...lists].map(([list, entries]) => describeList(out, list, entries)).join("\n"));
  else await out.write(describeLists(lists));
  return 0;
}

function byList(entries: readonly CodeEntry[]): Map<string, CodeEntry[]> {
  const names = new Set(entries.map(({ list }) => list));
  return new Map([...names].map((name) => [name, entries.filter(({ list }) => list === name)]));
}

function lines(texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

function describeList(out: Printer, list: string, entries: readonly CodeEntry[]): string {
  const described = entries.flatMap(({ code, title, concerns, advice }) => [
    `  ${out.paint("cyan", code)}  ${title}`,
    ...(concerns?.length ? [out.paint("dim", `      Concerns: ${concerns.join(", ")}`)] : []),
    ...(advice ? [`      ${advice}`] : []),
  ]);
  return lines([out.paint("bold", list), ...described]);
}

function describeLists(lists: ReadonlyMap<string, readonly CodeEntry[]>): string {
  const sorted = [...lists].sort(([a], [b]) => a.localeCompare(b, "en"));
  return lines([
    ...sorted.map(([list, entries]) => `${grouped(entries.length).padStart(5)}  ${list}`),
    "",
    'Give a code (tradedrop explain 1H), or a list\'s name to see all of it (tradedrop explain "CAMIR error").',
  ]);
}

function describeMiss(query: string): string {
  const suggestions = suggestCodes(CODES, query);
  const miss = `No list has the code ${quote(query)}.`;
  if (suggestions.length === 0) return lines([`${miss} Run tradedrop explain alone to see the lists.`]);
  const unshown = suggestions.length - SUGGESTIONS_SHOWN;
  return lines([
    `${miss} These come closest:`,
    ...suggestions.slice(0, SUGGESTIONS_SHOWN).map(({ code, title, list }) => `  ${code}  ${title} (${list})`),
    ...(unshown > 0 ? [`  … and ${grouped(unshown)} more`] : []),
  ]);
}

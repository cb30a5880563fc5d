import leven from "leven";
import type { CodeEntry } from "../report/code-entry.ts";

/** Spreadsheets drop leading zeros, and people do not type capitals. */
function normal(code: string): string {
  return code
    .trim()
    .toLowerCase()
    .replace(/^0+(?=.)/, "");
}

/** The entries for a code, those with its zeros as typed first. Failing that, the whole list of that name. */
export function findCodes(entries: readonly CodeEntry[], query: string): CodeEntry[] {
  const [wanted, typed] = [normal(query), query.trim().toLowerCase()];
  const found = entries.filter(({ code }) => normal(code) === wanted);
  if (found.length === 0) return entries.filter(({ list }) => list.toLowerCase() === typed);
  const otherZeros = ({ code }: CodeEntry): number => Number(code.toLowerCase() !== typed);
  return found.sort((a, b) => otherZeros(a) - otherZeros(b));
}

/** Entries whose code or title holds every word of the query, and then codes that are a typing error away. */
export function suggestCodes(entries: readonly CodeEntry[], query: string): CodeEntry[] {
  const typed = query.trim().toLowerCase();
  const words = typed.split(/\s+/);
  const mentions = entries.filter(({ code, title }) => {
    const text = `${code} ${title}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  // A query that matches a title is not a mistyped code. Short codes get one slip, since two would match them all.
  if (mentions.length > 0 && !/\d/.test(typed)) return mentions;
  const slips = typed.length > 5 ? 2 : 1;
  const near = entries
    .filter(({ code }) => Math.abs(code.length - typed.length) <= slips)
    .map((entry) => ({ entry, distance: leven(typed, entry.code.toLowerCase()) }))
    .filter(({ distance }) => distance <= slips && distance < typed.length)
    .sort((a, b) => a.distance - b.distance || sharedStart(typed, b.entry.code) - sharedStart(typed, a.entry.code));
  return [...new Set([...mentions, ...near.map(({ entry }) => entry)])];
}

function sharedStart(typed: string, code: string): number {
  let length = 0;
  while (length < typed.length && typed[length] === code[length]?.toLowerCase()) length++;
  return length;
}

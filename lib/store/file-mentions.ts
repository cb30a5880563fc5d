/** Finds a file by its name or by a control number. Such numbers are short and recur, so they stay out of the timelines. */
import { indexKey } from "./mentions.ts";
import type { Filed } from "./news.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";
import { Visibility } from "./visibility.ts";

export interface FileMention extends Filed, Key {
  file: string;
  summary: string;
  /** It was rejected in whole or part, and so opened an item. */
  isRejected?: true;
  /** The transmissions with this control number that it brought whole. */
  accepted?: string[];
}

function keyOf(nameOrNumber: string): string {
  return indexKey(nameOrNumber).replace(/^0+(?=\d+$)/, "");
}

/** `names` has the file's name and control numbers, each with the transmissions accepted under it. */
export function fileMentionRows(
  mention: Omit<FileMention, keyof Key | "accepted">,
  names: Iterable<readonly [string, string | undefined]>,
): FileMention[] {
  const sk = [mention.receivedAt, "", mention.fileId, mention.run].join("#");
  const rows = new Map<string, FileMention>();
  for (const [name, transmission] of names) {
    const key = keyOf(name);
    if (key === "") continue;
    const row = rows.get(key) ?? { ...mention, pk: `FILE-NAME#${key}`, sk };
    rows.set(key, row);
    if (transmission !== undefined) row.accepted = [...(row.accepted ?? []), transmission].slice(-500);
  }
  return [...rows.values()];
}

/** In order of arrival, from `since` on. */
export async function* filesNamed(
  stack: Stack,
  nameOrNumber: string,
  since?: string,
  visibility: Visibility = new Visibility(stack),
): AsyncGenerator<FileMention> {
  const key = keyOf(nameOrNumber);
  if (key === "") return;
  const pages = stack.table.pages<FileMention>({ partition: `FILE-NAME#${key}`, from: since, pageSize: 100 });
  for await (const page of pages) yield* await visibility.visible(page);
}

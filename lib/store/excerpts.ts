import type { Excerpt } from "../reading/excerpts.ts";
import type { Place } from "../report/finding.ts";
import { type RunKey, sortable } from "./keys.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

function keyOf({ fileId, run }: RunKey, { line = 0, column = 1 }: Place): Key {
  return { pk: `EXCERPT#${fileId}#${run}`, sk: `${sortable(line)}#${sortable(column)}` };
}

export async function excerptRow(stack: Stack, runKey: RunKey, excerpt: Excerpt): Promise<Key> {
  // The first also stands for any blank lines before it.
  const key = keyOf(runKey, (excerpt.from > 1 && excerpt.rows[0]) || {});
  return { ...key, ...(await pack(stack, key, JSON.stringify(excerpt))) };
}

/** The last excerpt that starts at or before a place. Undefined only if the file has none. */
export async function readExcerptBefore(stack: Stack, runKey: RunKey, place: Place): Promise<Excerpt | undefined> {
  const { pk, sk } = keyOf(runKey, place);
  for await (const row of stack.table.query<Payload>({ partition: pk, to: sk, descending: true, pageSize: 1 }))
    return unpackPayload<Excerpt>(stack, row);
  return undefined;
}

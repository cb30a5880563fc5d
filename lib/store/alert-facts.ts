import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

const LIST = "ALERTS";

function keyOf(alertId: string): Key {
  return { pk: `ALERT#${alertId}`, sk: "FACTS" };
}

/** Gives the facts that stand under this id. The first to be stored stay, so that a retry says what was said. */
export async function saveFacts<Facts extends { id: string }>(stack: Stack, facts: Facts, at: string): Promise<Facts> {
  const key = keyOf(facts.id);
  const json = JSON.stringify(facts);
  const row = { ...key, arrivalPk: LIST, arrivalSk: `${at}#${facts.id}`, ...(await pack(stack, key, json)) };
  if (await stack.table.put(row, { condition: "attribute_not_exists(#pk)" })) return facts;
  return (await readFacts<Facts>(stack, facts.id)) ?? facts;
}

export async function readFacts<Facts>(stack: Stack, alertId: string): Promise<Facts | undefined> {
  const row = await stack.table.get<Payload>(keyOf(alertId));
  return row && unpackPayload<Facts>(stack, row);
}

export async function* latestFacts<Facts>(stack: Stack): AsyncGenerator<Facts> {
  const newestFirst = { index: "byArrival", partition: LIST, descending: true, pageSize: 50 } as const;
  for await (const row of stack.table.query<Payload>(newestFirst)) yield await unpackPayload<Facts>(stack, row);
}

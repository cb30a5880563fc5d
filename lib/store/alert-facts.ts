import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

function keyOf(alertId: string): Key {
  return { pk: `ALERT#${alertId}`, sk: "FACTS" };
}

/** Gives the facts that stand under this id. The first to be stored stay, so that a retry says what was said. */
export async function saveFacts<Facts extends { id: string }>(stack: Stack, facts: Facts): Promise<Facts> {
  const key = keyOf(facts.id);
  const json = JSON.stringify(facts);
  const row = { ...key, ...(await pack(stack, key, json)) };
  if (await stack.table.put(row, { condition: "attribute_not_exists(#pk)" })) return facts;
  return (await readFacts<Facts>(stack, facts.id)) ?? facts;
}

export async function readFacts<Facts>(stack: Stack, alertId: string): Promise<Facts | undefined> {
  const row = await stack.table.get<Payload>(keyOf(alertId));
  return row && unpackPayload<Facts>(stack, row);
}

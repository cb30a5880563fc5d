import { listFiles } from "../../lib/store/files.ts";
import { EDITION } from "../../lib/store/rereadings.ts";
import { Table } from "../../lib/store/table.ts";

/** Leaves a table as if readers that made other digests had written it, and no upgrade had begun. */
export async function makeEarlierEdition(harness, name = harness.stack.resources.table) {
  const table = new Table(harness.stack.dynamodb, name);
  const rows = await harness.rows(name);
  await table.deleteAll(rows.filter(({ pk }) => /^(CONTENT|DATED|UPGRADE)#/.test(pk)));
  await table.putAll(rows.filter(({ pk }) => /^INTERCHANGE#/.test(pk)).map((row) => ({ ...row, digest: "earlier" })));
  const stack = { ...harness.stack, table };
  for await (const file of listFiles(stack)) {
    if (file.outcome?.edition !== EDITION) continue;
    await table.put({ ...file, outcome: { ...file.outcome, edition: undefined, contentDigest: "earlier" } });
  }
  return stack;
}

/** As if the deploy were long past, so that the follow-up does not wait for the old code to end. */
export const BEGUN = { startedAt: "2026-01-01T00:00:00.000Z", attempts: 0 };

import type { Finding } from "../report/finding.ts";
import type { Notice } from "../report/notice.ts";
import type { RunKey } from "./keys.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** A file's findings and first `action` notices, kept apart so that showing them reads none of its documents. */
export interface Remarks {
  findings: Finding[];
  actions: (Notice & { rejected?: true; test?: true })[];
}

function keyOf({ fileId, run }: RunKey): Key {
  return { pk: `REMARKS#${fileId}`, sk: run };
}

export async function remarksRows(stack: Stack, runKey: RunKey, remarks: Remarks): Promise<Key[]> {
  if (remarks.findings.length + remarks.actions.length === 0) return [];
  return [{ ...keyOf(runKey), ...(await pack(stack, keyOf(runKey), JSON.stringify(remarks))) }];
}

export async function readRemarks(stack: Stack, runKey: RunKey): Promise<Remarks> {
  const row = await stack.table.get<Payload>(keyOf(runKey));
  return row ? unpackPayload<Remarks>(stack, row) : { findings: [], actions: [] };
}

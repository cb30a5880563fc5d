import type { AlertReason } from "../config/schema.ts";
import type { Audience } from "../config/subscriptions.ts";
import type { Acknowledgement } from "../report/report.ts";
import type { RunKey } from "./keys.ts";
import { sortable } from "./keys.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import { type Key, LAST } from "./table.ts";

/** An alert as the email channel has worded it. */
export interface Email {
  /** The same whenever the same alert is sent again. */
  id: string;
  partner: string;
  about: AlertReason[];
  audience?: Audience;
  /** SNS does not encrypt it, so it holds no more than what happened and to which number. */
  subject: string;
  body: string;
  /** What stands for it in a digest. */
  line: string;
  fileId?: string;
}

/** Stored with a file's documents and sent afterwards, so a retry sends the same bytes and nothing is promised early. */
export type OutboxMessage =
  | ({ to: "partner"; id: string; key: string } & Acknowledgement)
  /** Only stored format 1 has these. */
  | ({ to: "subscribers" } & Email)
  /** Brings the open list up to date with the file, and alerts on what changed. */
  | { to: "tracking"; id: string; pages: number; isRepeat: boolean }
  | { to: "systems"; id: string; event: object };

function prefixOf({ fileId, run }: RunKey): Key {
  return { pk: `OUTBOX#${fileId}`, sk: `${run}#` };
}

export async function outboxRow(stack: Stack, runKey: RunKey, index: number, message: OutboxMessage): Promise<Key> {
  const { pk, sk } = prefixOf(runKey);
  const key = { pk, sk: sk + sortable(index) };
  return { ...key, ...(await pack(stack, key, JSON.stringify(message))) };
}

export async function* readOutbox(
  stack: Stack,
  runKey: RunKey,
  start: number = 0,
  count?: number,
): AsyncGenerator<OutboxMessage> {
  const { pk, sk } = prefixOf(runKey);
  const to = sk + (count === undefined ? LAST : sortable(start + count - 1));
  for await (const row of stack.table.query<Payload>({ partition: pk, from: sk + sortable(start), to })) {
    yield await unpackPayload<OutboxMessage>(stack, row);
  }
}

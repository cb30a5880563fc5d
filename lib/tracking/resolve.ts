import type { Config } from "../config/schema.ts";
import { quote } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { putResolution, readSubject } from "../store/item-events.ts";
import type { Stack } from "../store/stack.ts";
import { Visibility } from "../store/visibility.ts";
import { foldItems } from "./fold-items.ts";
import { describeItems, type OpenItem } from "./open-items.ts";

export const NOTE_CHARACTERS = 2000;

export interface ResolvedItem extends Omit<OpenItem, "status"> {
  status: "resolved";
  note: string;
  resolvedAt: string;
}

/** Closes an item by hand. A later reminder or a new hold opens it again. */
export async function resolveItem(
  stack: Stack,
  config: Config,
  id: string,
  note: string,
  now: Date,
): Promise<ResolvedItem> {
  if (note.length > NOTE_CHARACTERS) throw new UsageError(`A note can have at most ${NOTE_CHARACTERS} characters.`);
  const wanted = id.trim().toLowerCase();
  const subjectId = /^([\da-f]+)-[\da-f]+$/.exec(wanted)?.[1]?.slice(0, 64) ?? "none";
  const history = await readSubject(stack, subjectId, new Visibility(stack));
  const item = describeItems(history, config, now).find((open) => open.id === wanted);
  if (item === undefined)
    throw new UsageError(
      `No open item has the id ${quote(id)}. It may be closed already: "tradedrop open" lists them.`,
    );

  const { events = [] } = foldItems(history).find(({ topic }) => topic === item.topic) ?? {};
  const through = item.lastHeardAt;
  const digests = [...new Set(events.filter(({ at }) => at === through).map(({ digest }) => digest))];
  const resolvedAt = now.toISOString();
  await putResolution(stack, subjectId, { topic: item.topic, note, resolvedAt, through, digests });
  return { ...item, status: "resolved", note, resolvedAt };
}

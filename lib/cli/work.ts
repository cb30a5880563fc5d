import { systemUser } from "../operations/system-user.ts";
import { printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import type { Action } from "../store/history.ts";
import type { Item } from "../tracking/item.ts";
import { workItem } from "../tracking/work.ts";
import { EXIT } from "./exit.ts";
import { toJson } from "./print-json.ts";
import { type StackFlags, withSession } from "./session.ts";

type WorkFlags = StackFlags & { note?: string; text?: string; to?: string; until?: string; by?: string };

const DONE: Readonly<Record<Action, (item: Item) => string>> = {
  note: () => "Noted on",
  assign: ({ owner }) => (owner ? `Assigned to ${owner}:` : "Unassigned"),
  snooze: ({ snoozedUntil }) => (snoozedUntil ? `Snoozed until ${snoozedUntil}:` : "Woke"),
  resolve: ({ status }) => (status === "resolved" ? "Resolved" : "New bad news keeps open"),
  reopen: () => "Reopened",
};

/** An id that is refused does not stop the others. */
export function workCommand(action: Action, ids: readonly string[], flags: WorkFlags): Promise<number> {
  const { text, note = text ?? "", to, until, by = systemUser() } = flags;
  return withSession(flags, {}, async ({ stack, config, out }) => {
    const refusals: string[] = [];
    for (const id of new Set(ids)) {
      try {
        const now = new Date();
        const item = await workItem({ stack, config, now }, id, { action, by, note, to, until });
        const shown = action === "resolve" ? { ...item, note, resolvedAt: now.toISOString() } : item;
        await out.write(
          `${flags.json ? toJson(shown) : printable(`${DONE[action](item)} ${item.id}: ${item.message}`)}\n`,
        );
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        refusals.push(printable(error.message));
      }
    }
    if (refusals.length > 0) throw new UsageError(refusals.join("\n"));
    return EXIT.accepted;
  });
}

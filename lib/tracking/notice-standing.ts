import type { Notice } from "../report/notice.ts";
import type { FileIdentity } from "../store/files.ts";
import { type Resolution, readSubject, subjectIdOf } from "../store/item-events.ts";
import type { Stack } from "../store/stack.ts";
import { Visibility } from "../store/visibility.ts";
import { foldItems } from "./fold-items.ts";

export type Standing = { status: "open" | "closed" } | ({ status: "resolved" } & Resolution);

/** What has become of the item that a file's notice opened. Undefined if it opened none. */
export async function standingOf(
  stack: Stack,
  { fileId, partner }: Pick<FileIdentity, "fileId" | "partner">,
  { items = [] }: Notice,
): Promise<Standing | undefined> {
  const visibility = new Visibility(stack);
  let standing: Standing | undefined;
  for (const { subject, topic } of items.filter(({ effect }) => effect !== "close")) {
    const history = await readSubject(stack, subjectIdOf(partner, subject), visibility);
    const own = history.events.filter(
      (event) => event.fileId === fileId && event.topic === topic && event.effect !== "close",
    );
    if (own.length === 0) continue;
    if (foldItems(history).some(({ events }) => events.some((event) => own.includes(event)))) return { status: "open" };
    const resolution = history.resolutions.find(
      (each) => foldItems({ ...history, events: own, resolutions: [each] }).length === 0,
    );
    standing = resolution ? { ...resolution, status: "resolved" } : { status: "closed" };
  }
  return standing;
}

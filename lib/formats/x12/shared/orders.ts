import type { ItemChange } from "../../../report/notice.ts";
import { normalReference } from "../../../report/reference.ts";
import type { StateChange } from "../../../report/report.ts";
import { subjectOfNumber } from "../../../report/subject.ts";

// A blanket order is called off in releases, which share its number and are each answered apart.

export function orderName(number: string | undefined, release: string | undefined): string {
  return `order ${number || "with no number"}${release ? ` release ${release}` : ""}`;
}

export function orderItems(
  number: string,
  release: string,
  effect: ItemChange["effect"],
  topic: string,
  line?: string,
): ItemChange[] {
  if (number === "") return [];
  const suffix = release && `:${normalReference("order", release)}`;
  return [{ effect, subject: subjectOfNumber("order", number), topic: topic + suffix + (line ? `/${line}` : "") }];
}

export function orderStates(
  number: string | undefined,
  release: string | undefined,
  state: string | undefined,
): StateChange[] {
  if (number === undefined || state === undefined) return [];
  return [{ kind: "order", id: normalReference("order", number), state, detail: release && `release ${release}` }];
}

import type { Config, Expectation } from "../../config/schema.ts";
import { FORMATS } from "../../formats/index.ts";
import { labelOf } from "../../formats/x12/validation/compile.ts";
import { capitalised, grouped } from "../../report/text.ts";
import type { ListedStatus } from "../../store/files.ts";
import type { Count } from "../../store/item-lists.ts";
import { wallClock } from "../../values/time-zones.ts";

/** Decides a colour. The words beside it always say the same. */
export type Tone = "good" | "warning" | "error" | "info" | "plain";

export const STATUSES: Readonly<Record<ListedStatus, { words: string; tone: Tone }>> = {
  accepted: { words: "Accepted", tone: "good" },
  "accepted-with-warnings": { words: "Accepted with warnings", tone: "warning" },
  "partially-accepted": { words: "Partly accepted", tone: "error" },
  rejected: { words: "Rejected", tone: "error" },
  failed: { words: "Failed", tone: "error" },
  duplicate: { words: "Duplicate", tone: "plain" },
  processing: { words: "Processing", tone: "info" },
};

const INITIALS = /\b(abi|ace|aes|cbp|ddtc|eccn|ein|fda|firms|ftz|hts|id|imo|irs|iso|itn|naic|pga|scac|ssn|un|vin)\b/g;

/** A key of the data as a person would write it: `shippingWeightKg` is `Shipping weight kg`. */
export function inWords(key: string): string {
  // An X12 element that no guide names goes by its position, such as N905.
  if (/^[A-Z]/.test(key)) return key;
  const words = labelOf(key)
    .replace(INITIALS, (initials) => initials.toUpperCase())
    .replace("schedule b ", "schedule B ")
    .replace(/^non /, "non-")
    .replace(/ percent$/, " %");
  return capitalised(words.trim());
}

export function formatTitle(id: string): string {
  return FORMATS.find((format) => format.id === id)?.title ?? "Unknown format";
}

export function partnerName({ partners }: Config, id: string): string {
  return partners.find((partner) => partner.id === id)?.name ?? id;
}

/** A document's own time, which has no zone and is shown as it was written. */
export function ownTime(iso: string): string {
  return iso.slice(0, 16).replace("T", " ");
}

export function localTime(instant: string, timeZone: string): string {
  return ownTime(wallClock(new Date(instant), timeZone));
}

/** A count that stopped at its cap is only a least. */
export function counted({ count, isMore }: Count): string {
  return grouped(count) + (isMore ? "+" : "");
}

/** Such as `X12 323, every Monday by 09:00 (America/Chicago)`. */
export function describeExpectation(expectation: Expectation): string {
  const { format, type, accounts, by, timeZone } = expectation;
  const what = [
    formatTitle(format),
    type,
    accounts && `for ${accounts.length === 1 ? "account" : "accounts"} ${accounts.join(", ")}`,
  ];
  const when =
    expectation.every === "month"
      ? `on day ${expectation.on} of every month`
      : `every ${expectation.every === "week" ? capitalised(expectation.on) : "day"}`;
  return `${what.filter(Boolean).join(" ")}, ${when} by ${by} (${timeZone})`;
}

/** When something happened. Where no document dates it, that is the instant of its arrival, which is our own time. */
export function eventTime(at: string, timeZone: string): string {
  return at.endsWith("Z") ? localTime(at, timeZone) : ownTime(at);
}

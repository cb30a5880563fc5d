import { containerCheckDigit } from "../../lib/values/check-digits.ts";
import { interchange } from "../support/x12-files.ts";

let count = 0;

/** Numbers that no other test has, so that many tests can share a stack. */
export function newShipment() {
  const serial = 600_000 + 2 * count++;
  const [container, sister] = [serial, serial + 1].map((each) => `TDWU${each}${containerCheckDigit(`TDWU${each}`)}`);
  return { container, sister, bill: `TDWK${serial}A`, otherBill: `TDWK${serial}B`, booking: `TW${serial}` };
}

/** A 315. `at` is a day of December 2026, with or without a time: `10T09:00`. */
export function status(
  code,
  at,
  { container = "", bills = [], zone = "", dateKind = "140", sentAt = "2026-12-18T09:00" } = {},
) {
  const [day, time = ""] = at.replace(":", "").split("T");
  const when = `202612${day}${time && `*${time}`}`;
  const b4 = `B4***${code}*202612${day}*${time}**${container.slice(0, 4)}*${container.slice(4)}`.replace(/\*+$/, "");
  const dates = [`DTM*${dateKind}*${when}${time && zone && `*${zone}`}`];
  return interchange("QO", "315", [[b4, ...bills.map((bill) => `N9*BM*${bill}`), "R4*5*UN*USSAV", ...dates]], {
    at: sentAt,
  });
}

/** Spoils a set's count of segments, which rejects it. */
export const miscounted = (content) => content.replace(/^SE\*\d+/m, "SE*99");

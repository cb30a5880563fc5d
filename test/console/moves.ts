/** 315s about numbered containers. PA is a customs hold, CT its release, OA leaving the gate, VD sailing, RD the empty's return. */
import { containerCheckDigit } from "../../lib/values/check-digits.ts";
import { interchange } from "../support/x12-files.ts";

export function containerNumber(box) {
  const stem = `TDWU${700_000 + box}`;
  return stem + containerCheckDigit(stem);
}

/** `numbers` are by their N9 qualifier: BM for a bill and BN for a booking. */
export function moveBody(box, code, at, numbers = [`BM*TDWK88${box}000`]) {
  const [date, time] = at.replace(/[-:]/g, "").split("T");
  const container = containerNumber(box);
  return [
    `B4***${code}*${date}*${time}**TDWU*${container.slice(4, 10)}*****${container[10]}`,
    ...numbers.map((number) => `N9*${number}`),
    "R4*L*UN*USSAV*SAVANNAH",
  ];
}

export function move(box, code, at, numbers, options = {}) {
  return interchange("QO", "315", [moveBody(box, code, at, numbers)], { at, ...options });
}

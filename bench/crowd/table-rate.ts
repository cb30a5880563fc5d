import { TABLE } from "../../lib/store/resources.ts";
import type { Row } from "../aws/stub-table.ts";

/** The table lends this much of its rate in advance. The real one's bursts are not promised, so this is little. */
const BURST_MILLISECONDS = 1000;
const NANOSECONDS_PER_UNIT = Math.ceil(1e9 / TABLE.warmWriteUnits);

/** The table's write rate, shared between threads. All that they share is the time up to which it is spent. */
export class TableRate {
  readonly #spentUntil: BigInt64Array;

  constructor(shared: SharedArrayBuffer) {
    this.#spentUntil = new BigInt64Array(shared);
  }

  /** False if the write is throttled. */
  take(units: number, elapsedMilliseconds: number): boolean {
    const now = Math.round(elapsedMilliseconds * 1e6);
    for (;;) {
      const spentUntil = Atomics.load(this.#spentUntil, 0);
      if (spentUntil > now + BURST_MILLISECONDS * 1e6) return false;
      const next = BigInt(Math.max(Number(spentUntil), now) + units * NANOSECONDS_PER_UNIT);
      if (Atomics.compareExchange(this.#spentUntil, 0, spentUntil, next) === spentUntil) return true;
    }
  }
}

export function writeUnitsOf(row: Row | undefined): number {
  return Math.max(1, Math.ceil(sizeOf(row) / 1024));
}

/** Near to DynamoDB's reckoning, for an item that has not been marshalled and whose text is ASCII. */
function sizeOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  if (typeof value !== "object" || value === null) return typeof value === "number" ? 6 : 1;
  let size = 3;
  for (const [name, inner] of Object.entries(value)) if (inner !== undefined) size += name.length + 1 + sizeOf(inner);
  return size;
}

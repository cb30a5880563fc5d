import { describeRecord } from "../../../fixed-width/record.ts";
import { LIMITS, Refusal } from "../../../report/limits.ts";
import { grouped, plural } from "../../../report/text.ts";
import type { Output } from "../../format.ts";
import type { NumberedRecord } from "../application.ts";
import type { FindingCode } from "./explain.ts";
import type { Scope } from "./scope.ts";
import { withhold } from "./secrets.ts";

/** Records outside any block. They wait, because a Y record can still say whose they are. */
export class LooseRecords {
  readonly #records: NumberedRecord[] = [];
  #characters = 0;

  get isEmpty(): boolean {
    return this.#records.length === 0;
  }

  hold(record: string, line: number): void {
    const count = this.#records.push({ record, line });
    this.#characters += record.length;
    if (count <= LIMITS.documentRecords && this.#characters <= LIMITS.documentCharacters) return;
    const message = `${grouped(count)} records stand outside any block. Put a B record before them.`;
    throw new Refusal("limit.document-size", message, { line });
  }

  take(): NumberedRecord[] {
    this.#characters = 0;
    return this.#records.splice(0);
  }
}

/** Outside a batch they are probably a printed footer, and there is nothing for them to reject. */
export function reportUnreadable(records: readonly NumberedRecord[], batch: Scope | undefined, output: Output): void {
  for (const { record, line } of records)
    output.row?.(line, 1, () => describeRecord(undefined, withhold(record), line));
  const code = "catair.outside-block" satisfies FindingCode;
  const message =
    `Expected a B record here, found ${plural(records.length, "record")} outside any block. ` +
    "Nothing names their application, so they were not read. They are not shown, in case one holds a password.";
  const place = { line: records[0]?.line, column: 1 };
  if (batch === undefined) output.finding({ severity: "warning", code, message, ...place });
  else batch.breach(code, message, place, "X03");
}

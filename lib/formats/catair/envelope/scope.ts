import type { Layout } from "../../../fixed-width/layout.ts";
import { LENIENT, placeOf, type RecordContext, STRICT, type Strictness } from "../../../fixed-width/record.ts";
import type { CommonCode } from "../../../report/common-codes.ts";
import type { Finding, Place } from "../../../report/finding.ts";
import { quote } from "../../../report/text.ts";
import type { Mark, Output } from "../../format.ts";
import type { Application } from "../application.ts";
import { SYNTAX_CONDITIONS } from "./codes.ts";
import type { FindingCode } from "./explain.ts";

export function withSyntaxCondition(finding: Finding): Finding {
  const cbpCode = finding.cbpCode ?? SYNTAX_CONDITIONS.get(finding.code);
  return cbpCode === undefined ? finding : { ...finding, cbpCode };
}

export function placeOfKey<Data>(layout: Layout<Data>, key: keyof Data & string, line: number): Place {
  const field = layout.fields.find((candidate) => candidate.key === key);
  return field === undefined ? { line, column: 1 } : placeOf(field, line);
}

/** A batch or a block, as the unit that an error in its control records rejects. */
export class Scope implements RecordContext {
  readonly strictness: Strictness;
  readonly isInput: boolean;
  hasError = false;
  readonly #output: Output;
  readonly #mark: Mark;

  constructor(direction: Application["direction"], output: Output, mark: Mark) {
    this.isInput = direction === "input";
    this.strictness = this.isInput ? STRICT : LENIENT;
    this.#output = output;
    this.#mark = mark;
  }

  report(finding: Finding): void {
    if (this.#output.finding(this.isInput ? withSyntaxCondition(finding) : finding) === "error") this.hasError = true;
  }

  /** An error in a file for CBP, and a warning in a file from CBP. */
  breach(code: FindingCode | CommonCode, message: string, place: Place, cbpCode?: string): void {
    this.report({
      severity: this.strictness.breach,
      code,
      message,
      ...place,
      ...(this.isInput && cbpCode && { cbpCode }),
    });
  }

  /** An error in both directions: whatever was lost with the trailer may have changed the news. */
  trailerMissing(header: "A" | "B", line: number): void {
    const [unit, trailer, cbpCode] = header === "A" ? ["batch", "Z", "X06"] : ["block", "Y", "X05"];
    const message = `The ${unit} that starts here never ends: expected a ${trailer} record, found none. The file may have been cut off.`;
    const code = "catair.trailer-missing" satisfies FindingCode;
    this.report({ severity: "error", code, message, line, column: 1, ...(this.isInput && { cbpCode }) });
  }

  checkSender(allowed: readonly string[] | undefined, filerCode: string, place: Place): void {
    if (allowed === undefined || allowed.includes(filerCode)) return;
    const message =
      `Filer code: expected one that this partner may send as (${allowed.join(", ")}), found ${quote(filerCode)}. ` +
      "If it is theirs, add it to the partner's senderIds and replay the file.";
    this.report({ severity: "error", code: "sender.not-allowed", message, ...place });
  }

  /** Call once the last document inside has been handed over. */
  close(): void {
    if (this.hasError) this.#output.rejectSince(this.#mark);
  }
}

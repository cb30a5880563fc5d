import type { DocumentDraft, Mark } from "../formats/format.ts";
import type { Finding, Severity } from "../report/finding.ts";
import { LIMITS } from "../report/limits.ts";
import type { DocumentStatus, FileStatus } from "../report/report.ts";
import { plural } from "../report/text.ts";

/** Documents by their index in the file, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

/** The running count behind a file's status. Its size does not grow with the number of documents or findings. */
export class Tally {
  documents = 0;
  accepted = 0;
  readonly findings: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  /** Rejected by their envelope. In order, and never overlapping. */
  readonly condemned: Range[] = [];
  /** Those of them whose envelope has the wrong sender or receiver. */
  readonly misaddressed: Range[] = [];
  #misaddressedFrom: number | undefined;

  /** The envelope that is open will be rejected for its address. */
  noteMisaddressed(): void {
    this.#misaddressedFrom ??= this.documents;
  }

  /** Counts a finding, and says whether there is still room to keep it. */
  count(finding: Finding): boolean {
    return ++this.findings[finding.severity] <= LIMITS.findingsKept;
  }

  /** Counts a document, drops the findings there is no room for, and gives the status they earn it. */
  add(draft: DocumentDraft): DocumentStatus {
    let status: DocumentStatus = "accepted";
    if (draft.findings.length > 0) {
      if (draft.findings.some(({ severity }) => severity === "error")) status = "rejected";
      else if (draft.findings.some(({ severity }) => severity === "warning")) status = "accepted-with-warnings";
      draft.findings = draft.findings.filter((finding) => this.count(finding));
    }
    this.documents += 1;
    if (status !== "rejected") this.accepted += 1;
    return status;
  }

  mark(): Mark {
    return { documents: this.documents, accepted: this.accepted };
  }

  rejectSince(mark: Mark): void {
    if (this.#misaddressedFrom !== undefined && mark.documents <= this.#misaddressedFrom) {
      this.misaddressed.push({ start: this.#misaddressedFrom, end: this.documents });
      this.#misaddressedFrom = undefined;
    }
    if (mark.documents === this.documents) return;
    this.accepted = Math.min(this.accepted, mark.accepted);
    let start = mark.documents;
    for (let last = this.condemned.at(-1); last !== undefined && last.end >= start; last = this.condemned.at(-1)) {
      start = Math.min(start, last.start);
      this.condemned.pop();
    }
    this.condemned.push({ start, end: this.documents });
  }

  status(): FileStatus {
    if (this.findings.error > 0 || this.accepted < this.documents) {
      return this.accepted > 0 ? "partially-accepted" : "rejected";
    }
    return this.findings.warning > 0 ? "accepted-with-warnings" : "accepted";
  }

  /** Says how many findings were counted and not kept, if any. */
  overflow(): Finding | undefined {
    const over = Object.entries(this.findings)
      .filter(([, count]) => count > LIMITS.findingsKept)
      .map(([severity, count]) => plural(count - LIMITS.findingsKept, `more ${severity} finding`));
    if (over.length === 0) return undefined;
    const message = `Counted but not listed: ${over.join(", ")}. Fix those listed, then check the file again.`;
    return { severity: "info", code: "limit.findings", message };
  }
}

/** A copy to keep until the file ends. A string cut from a piece of the file would keep that whole piece in memory. */
export function detached<Kept extends object>(value: Kept): Kept {
  return structuredClone(value);
}

export function isWithin(ranges: readonly Range[], index: number): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const { start, end } = ranges[middle] as Range;
    if (index < start) high = middle;
    else if (index >= end) low = middle + 1;
    else return true;
  }
  return false;
}

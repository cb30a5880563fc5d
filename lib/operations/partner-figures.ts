import type { Finding } from "../report/finding.ts";
import { compareText } from "../report/text.ts";
import { type Arrival, newestFirst } from "../store/arrivals.ts";
import { inParallel } from "../store/parallel.ts";
import { readRemarks } from "../store/remarks.ts";
import type { Stack } from "../store/stack.ts";
import { isRejection } from "./daily-counts.ts";

/** Each takes a call, and may hold hundreds of findings. */
const FILES_READ = 20;

export interface RejectRate {
  /** Files that were given a verdict. A duplicate, or one that we failed to process, says nothing of the partner's work. */
  judged: number;
  /** In whole or part. */
  rejected: number;
}

export function rejectRate(counts: Iterable<readonly [string, number]>): RejectRate {
  const rate = { judged: 0, rejected: 0 };
  for (const [status, count] of counts) {
    if (isRejection(status)) rate.rejected += count;
    if (isRejection(status) || status.startsWith("accepted")) rate.judged += count;
  }
  return rate;
}

export interface CommonFinding {
  /** The newest of its kind. */
  example: Finding;
  fileId: string;
  /** Where the example is among its file's findings, from 1. */
  place: number;
  /** How many files had it. */
  files: number;
}

export interface CommonFindings {
  /** Commonest first. */
  findings: CommonFinding[];
  /** Of the files that had an error or a warning, how many of the newest were read. */
  read: number;
  faulty: number;
}

/** Counts files and not findings, since one slip in a partner's program repeats on every line. */
export async function commonFindings(stack: Stack, arrivals: readonly Arrival[]): Promise<CommonFindings> {
  const faulty = arrivals.filter(({ status }) => isRejection(status) || status === "accepted-with-warnings");
  const records = await newestFirst(
    stack,
    faulty.slice(0, FILES_READ).map(({ fileId }) => fileId),
  );
  const remarks = await inParallel(records, async ({ fileId, outcome }) => ({
    fileId,
    findings: outcome ? (await readRemarks(stack, { fileId, run: outcome.run })).findings : [],
  }));
  const byKind = new Map<string, CommonFinding>();
  for (const { fileId, findings } of remarks) {
    const counted = new Set<string>();
    for (const [index, example] of findings.entries()) {
      const kind = [example.severity, example.code, example.segment, example.element].join(" ");
      if (example.severity === "info" || counted.has(kind)) continue;
      counted.add(kind);
      const common = byKind.get(kind) ?? { example, fileId, place: index + 1, files: 0 };
      byKind.set(kind, { ...common, files: common.files + 1 });
    }
  }
  const findings = [...byKind.values()].sort(
    (a, b) => b.files - a.files || compareText(a.example.severity, b.example.severity),
  );
  return { findings, read: records.length, faulty: faulty.length };
}

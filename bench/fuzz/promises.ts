/** What must hold of the result for any bytes at all. Each broken promise throws. */
import assert from "node:assert/strict";
import { unpack } from "../../lib/intake/unpack.ts";
import { check } from "../../lib/reading/check.ts";
import { CODES } from "../../lib/reading/codes.ts";
import { readRows, rowsAt } from "../../lib/reading/source-view.ts";
import { type FileVerdict, validateFile } from "../../lib/reading/validate.ts";
import type { Finding } from "../../lib/report/finding.ts";
import { type Document, type FormatId, isAccepted, type Report } from "../../lib/report/report.ts";
import { mentionRows } from "../../lib/store/mentions.ts";
import type { Filed } from "../../lib/store/news.ts";
import { newsOf, placeNews } from "../../lib/tracking/document-news.ts";
import { chunked } from "../../test/intake/support.ts";
import type { FuzzCase } from "./cases.ts";

const EXPLAINED: ReadonlySet<string> = new Set(CODES.map(({ code }) => code));

export async function holdToPromises({ bytes, options, pieceBytes }: FuzzCase): Promise<Report[]> {
  const reports = await check(bytes, options);
  let count = 0;
  for await (const source of unpack(chunked(bytes, pieceBytes))) {
    const report = reports[count++];
    assert(report, "every file has a report");
    verdictIsExplained(report);
    readingsAgree(report, await validateFile(source, options));
    survivesJson(report);
    await answersAreWellFormed(report);
    await readRows(source, options, { from: 1, count: 500 });
    await rowsAt(source, options, findingsOf(report));
    for (const document of report.documents) {
      if (report.format !== "unknown" && isAccepted(document.status)) canBeStored(document, report.format);
    }
  }
  assert(count > 0 && count === reports.length, "every report has a file");
  return reports;
}

function findingsOf(report: Report): Finding[] {
  return [report, ...report.documents].flatMap(({ findings }) => findings);
}

function hasError(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === "error");
}

function verdictIsExplained(report: Report): void {
  const { status, documents } = report;
  const findings = findingsOf(report);
  const accepted = documents.filter((document) => isAccepted(document.status));
  const isCutShort = findings.some(({ code }) => code === "limit.findings");
  assert(status !== "rejected" || accepted.length === 0, "a rejected file has no accepted document");
  assert(status !== "partially-accepted" || accepted.length > 0, "a partly accepted file has an accepted document");
  assert(isAccepted(status) !== hasError(findings), "a file is accepted exactly when it has no error");
  for (const document of documents) {
    if (isAccepted(document.status)) assert(!hasError(document.findings), "an accepted document has no error");
    else assert(isCutShort || hasError([...document.findings, ...report.findings]), "a rejection has an error");
    for (const { code, level, advice } of document.notices) {
      assert(EXPLAINED.has(code), `notice ${code} is explained`);
      assert(level === "info" || advice, `notice ${code} has advice`);
    }
  }
  for (const { code, message, line = 1, column = 1 } of findings) {
    assert(EXPLAINED.has(code), `finding ${code} is explained`);
    assert(message !== "" && line >= 1 && column >= 1, `finding ${code} has a message and a real place`);
  }
}

function readingsAgree(report: Report, verdict: FileVerdict): void {
  const accepted = report.documents.filter(({ status }) => isAccepted(status)).length;
  assert.deepEqual(
    [verdict.status, verdict.documents, verdict.acknowledgementCount + Number(verdict.needsReceipt)],
    [report.status, { accepted, rejected: report.documents.length - accepted }, report.acknowledgements.length],
    "both readings give one verdict",
  );
  const firstFindings = [...verdict.fileFindings, ...verdict.documentFindings];
  assert.deepEqual(firstFindings, findingsOf(report), "both readings give the same findings");
}

/** What a template leaves when a value is missing, and what JSON would lose or change. */
function survivesJson(report: Report): void {
  JSON.stringify(report, (key, value: unknown) => {
    const isPlain = typeof value !== "object" || Array.isArray(value) || value?.constructor === Object;
    assert(isPlain && typeof value !== "function", `${key} is plain data`);
    assert(typeof value !== "number" || Number.isFinite(value), `${key} is a finite number`);
    assert(value !== undefined || !/^\d+$/.test(key), "no list has a hole");
    if (typeof value === "string")
      assert.doesNotMatch(value, /undefined|NaN|\[object |\[native code/, `${key} is text`);
    return value;
  });
}

async function answersAreWellFormed({ acknowledgements }: Report): Promise<void> {
  for (const { kind, body } of acknowledgements.slice(0, 3)) {
    if (kind === "receipt") continue;
    const [answer] = await check(body);
    const errors = answer?.findings.filter(({ severity }) => severity === "error").map(({ code }) => code);
    assert.deepEqual(errors, [], `our ${kind} has a sound envelope: ${errors}`);
  }
}

const ISO_TIME = /^\d{4}-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?$/;

/** DynamoDB would refuse a bad row at every retry, and the file would never get its answer. */
function canBeStored(document: Document, format: FormatId): void {
  const { type, occurredAt, notices } = document;
  for (const time of [occurredAt, ...notices.flatMap(({ at, due }) => [at, due])]) {
    assert(time === undefined || (ISO_TIME.test(time) && Date.parse(time)), "every time is ISO 8601");
  }
  const receivedAt = "2026-12-18T15:00:00.000Z";
  const address = { fileId: `${"f".repeat(16)}-1000`, run: "1-00000000", page: 0, offset: 0 };
  const source = { partner: "p".repeat(32), format, type, digest: "d".repeat(24) };
  const filed: Filed = { ...address, ...source, receivedAt, at: occurredAt ?? receivedAt };
  for (const row of mentionRows(filed, document, placeNews(newsOf(document, filed.digest)))) {
    assert(Buffer.byteLength(row.pk) <= 2048 && Buffer.byteLength(row.sk) <= 1024, "keys are within their limits");
    assert.doesNotMatch(row.pk + row.sk, /\p{Cs}/u, "keys are valid Unicode");
    // As JSON it is a little larger than DynamoDB counts it.
    assert(Buffer.byteLength(JSON.stringify(row)) <= 400 * 1024, "a row is within 400 KB");
  }
}

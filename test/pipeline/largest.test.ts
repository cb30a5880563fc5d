import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { check } from "../../lib/reading/check.ts";
import { documentsOf } from "../../lib/store/documents.ts";
import { collect, startStack } from "../support/harness.ts";
import {
  largestCertificateResponse,
  MOST_DOCUMENTS,
  MOST_ENTRY_LINES,
} from "../support/largest-certificate-response.ts";

/** Compared in place of the documents, whose difference would be too long to print. */
const fingerprint = (documents) => createHash("sha256").update(JSON.stringify(documents)).digest("hex");

test("a certificate response at CBP's maximum comes back whole from the report and from the table", async () => {
  const harness = await startStack();
  const response = largestCertificateResponse();

  const record = await harness.send(response);

  const stored = await collect(documentsOf(harness.stack, record));
  const [{ status, data }] = stored;
  expect(status).toBe("accepted");
  expect(data.documents).toHaveLength(MOST_DOCUMENTS);
  expect(data.documents.flatMap(({ entryLines }) => entryLines)).toHaveLength(MOST_ENTRY_LINES);
  const [checked] = await check(response);
  expect(fingerprint(stored)).toBe(fingerprint(checked.documents));
  expect(fingerprint((await harness.report(record)).documents)).toBe(fingerprint(checked.documents));

  for (const certificate of ["6NZ000000", "6NZ019999"]) {
    expect(await harness.timeline(certificate)).toMatchObject([{ fileId: record.fileId }]);
  }
  expect(await harness.emails()).toMatchObject([{ subject: expect.stringContaining("Action needed") }]);
}, 600_000);

import { describe, expect, it } from "vitest";
import type { CertificateResponse } from "../../../../lib/formats/catair/applications/certificate/layouts.ts";
import { check } from "../../../../lib/reading/check.ts";
import { checkBatch, checkSample, onlyDocument } from "../../../support/catair-columns.ts";
import { largestCertificateResponse } from "../../../support/largest-certificate-response.ts";

const HEADER = "CA 84-271903300 A 1 10 20260101 20261130";

describe("EZ", () => {
  it("nests the sample's entry lines under their documents", async () => {
    const { status, documents } = await checkSample("ez-certificate-expired.txt");
    expect(status).toBe("accepted");
    expect((documents[0]?.data as CertificateResponse | undefined)?.documents?.[1]).toEqual({
      documentNumber: "6KR003917",
      status: { code: "E", meaning: "Expired" },
      effectiveFrom: "2026-04-01",
      effectiveUntil: "2026-11-30",
      allowances: [{ classification: "73063050", unit: "KG", authorizedQuantity: 36000, remainingQuantity: 4200 }],
      entryLines: [
        {
          entryNumber: "K4255308710",
          lineNumber: "002",
          actionDate: "2026-11-17",
          quantities: [{ htsNumber: "7306305032", unit: "KG", quantity: 31800 }],
        },
      ],
    });
    expect(documents[0]?.references.map(({ value }) => value)).toEqual([
      "6KR004402",
      "K4266042076",
      "6KR003917",
      "K4255308710",
    ]);
    expect(documents[0]?.notices).toMatchObject([
      { level: "action", details: ["6KR003917: expired, last effective day 2026-11-30, used on 1 entry line"] },
    ]);
  });

  it.each<[string, string[], ...string[]]>([
    ["a valid document", [HEADER, "CB 6KR004402  A 20260701 20261231"]],
    ["a cancelled document", [HEADER, "CB 6KR004402  C 20260701 20261231"], "action certificate.cancelled"],
    ["an unknown status", [HEADER, "CB 6KR004402  S 20260701 20261231"], "action certificate.status-unknown"],
    ["nothing found", [HEADER, "CZ L80"], "info certificate.nothing-found"],
    [
      "a named document not found",
      ["CA 84-271903300 B 1 10                   6KR004402", "CZ L80"],
      "action certificate.query-failed",
    ],
    ["a limit", [HEADER, "CZ L82"], "action certificate.output-cut"],
    ["two errors", [HEADER, "CZ L75", "CZ L76"], "action certificate.query-failed"],
    ["an unknown condition", [HEADER, "CZ L99"], "action certificate.query-failed"],
    [
      "a fault in the envelope, with no CA",
      ["CZ X41 017 MULTIPLE QUERIES IN BATCH NOT ALLOWED"],
      "action certificate.query-failed",
    ],
  ])("gives notice of %s", async (_, records, ...expected) => {
    const { status, notices } = await onlyDocument("EZ", records);
    expect([status, ...notices.map(({ level, code }) => `${level} ${code}`)]).toEqual(["accepted", ...expected]);
  });

  it("starts a document at each CA", async () => {
    expect((await checkBatch("EZ", [HEADER, "CZ L80", HEADER, "CZ L80"])).documents).toHaveLength(2);
  });

  it("still raises a cancellation when the CA is lost", async () => {
    const document = await onlyDocument("EZ", ["CB 6KR004402  C 20260701 20261231"]);
    expect(document).toMatchObject({ status: "accepted-with-warnings", notices: [{ code: "certificate.cancelled" }] });
  });

  it("reads a response at CBP's limits whole, and keeps its notices short", { timeout: 300_000 }, async () => {
    const [report] = await check(largestCertificateResponse({ quantities: 8 }));
    const { data, references, notices } = report?.documents[0] ?? {};
    const { documents = [] } = data as CertificateResponse;
    expect(report?.status).toBe("accepted");
    expect(documents.length).toBe(20_000);
    expect(documents.flatMap(({ entryLines = [] }) => entryLines).length).toBe(100_000);
    expect(documents.at(-1)?.entryLines?.at(-1)?.quantities).toHaveLength(8);
    expect(references?.length).toBe(40_000);
    expect(notices?.map(({ details }) => details?.length)).toEqual([2, 51, 51]);
    expect(notices?.[1]?.details?.at(-1)).toContain("1,950 more");
  });
});

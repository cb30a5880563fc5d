import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { type CheckOptions, check } from "../../lib/reading/check.ts";
import { readDocuments } from "../../lib/reading/read.ts";
import { validateFile } from "../../lib/reading/validate.ts";
import type { Report } from "../../lib/report/report.ts";

vi.mock("../../lib/formats/index.ts", () => import("./toy-format.ts"));

const linesOf = (words: string) => words.replaceAll(" ", "\n");
const sourceOf = (words: string) => sourceFromBytes("toy", Buffer.from(linesOf(words)));
const report = async (words: string, options?: CheckOptions) => (await check(linesOf(words), options))[0] as Report;

it.each([
  ["open good", "accepted", ["accepted"]],
  ["open", "accepted-with-warnings", []],
  ["open good warning", "accepted-with-warnings", ["accepted", "accepted-with-warnings"]],
  ["open good error", "partially-accepted", ["accepted", "rejected"]],
  ["open good condemn", "rejected", ["rejected"]],
  ["open good open good condemn open good", "partially-accepted", ["accepted", "rejected", "accepted"]],
  ["open good open good refuse good", "rejected", ["rejected", "rejected"]],
])("judges %j as %s", async (words, status, statuses) => {
  expect(await report(words)).toMatchObject({ status, documents: statuses.map((status) => ({ status })) });
});

it("lets a partner regrade a finding, but not a refusal", async () => {
  const severities = { "toy.trailer": "info", "limit.toy": "info" } as const;
  expect((await report("open good condemn", { severities })).status).toBe("accepted");
  expect((await report("open good refuse", { severities })).status).toBe("rejected");
});

it("refuses a format that the partner may not send", async () => {
  expect((await report("open good", { formats: ["x12"] })).findings).toMatchObject([
    { code: "file.format-not-allowed" },
  ]);
});

it("counts the findings it has no room for, and still rejects their documents", async () => {
  const { documents, findings } = await report(`open${" error".repeat(1005)}`);
  expect(documents.at(-1)).toMatchObject({ status: "rejected", findings: [] });
  expect(findings).toMatchObject([{ code: "limit.findings", message: expect.stringContaining("5 more error") }]);
});

it("marks the notices of a condemned envelope as unconfirmed", async () => {
  const { actions } = await validateFile(sourceOf("open hold condemn open hold"), {});
  expect(actions.map(({ rejected }) => rejected)).toEqual([true, undefined]);
});

it("numbers acknowledgements on from the stamp, passing over zero", async () => {
  const source = sourceOf("open good ack ack");
  const stamp = { controlNumber: 999_999_999, time: new Date(0) };
  const bodies = [];
  for await (const { acknowledgements } of readDocuments({
    source,
    options: {},
    verdict: await validateFile(source, {}),
    stamp,
  })) {
    bodies.push(...acknowledgements.map(({ body }) => body));
  }
  expect(bodies.slice(0, 2)).toEqual(["number 999999999", "number 1"]);
});

it("writes a receipt with the counts, and the findings worst first and harmless", async () => {
  const body = (await report("open warning error")).acknowledgements[0]?.body;
  expect(body).toContain("Documents:  1 accepted, 1 rejected");
  expect(body).toContain("- error at line 3: Odd\ufffd. (toy.error)\n- warning at line 2");
});

it("gives the same counts on both readings", async () => {
  const word = fc.constantFrom("open", "good", "warning", "error", "condemn");
  const property = fc.asyncProperty(fc.array(word), async (words) => {
    const file = ["open", ...words].join(" ");
    const { documents } = await report(file);
    const rejected = documents.filter(({ status }) => status === "rejected").length;
    expect((await validateFile(sourceOf(file), {})).documents).toEqual({
      accepted: documents.length - rejected,
      rejected,
    });
  });
  await fc.assert(property);
});

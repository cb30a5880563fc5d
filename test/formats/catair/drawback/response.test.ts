import { describe, expect, it } from "vitest";
import { type Columns, checkBatch, checkSample, onlyDocument } from "../../../support/catair-columns.ts";

const CLAIM = "E0 SUMMRY 000001 REF ID: K42 88004120 DBK2611";
const REJECTED = { 1: "E1RF998", 11: "TRANSACTION DATA REJECTED", 51: "K42", 56: "88004120" };
const ACCEPTED = { 1: "E1A 995", 11: "DRAWBACK HAS BEEN ADDED", 51: "K42", 56: "88004120", 64: "00100", 69: "DBK2611" };
const SUBJECT = "entry:K4288004120";

describe("DX", () => {
  it("raises the sample's rejection, with where each condition is", async () => {
    const { status, documents } = await checkSample("dx-claim-rejected.txt");
    expect(status).toBe("accepted");
    expect(documents).toMatchObject([
      {
        references: [{ value: "K4288004120" }, { value: "K4266041185" }, { value: "DBK2611" }],
        states: [{ kind: "entry", id: "K4288004120", state: "drawback rejected" }],
        notices: [
          {
            level: "action",
            message: "CBP rejected drawback claim K42-8800412-0 (broker reference DBK2611).",
            details: [
              "Fatal: 112 HTS NBR MISMATCH (Import 1: K42-6604118-5 line 1, Classification 1: HTS 8483409000)",
              "Informational: 272 BOND INSUFFICIENT (Bond 1: surety 731)",
              "998 TRANSACTION DATA REJECTED",
            ],
            items: [{ effect: "open", subject: SUBJECT, topic: "drawback-rejected" }],
          },
        ],
      },
    ]);
  });

  it.each<[string, Columns, object]>([
    [
      "BNDDTL",
      { 26: "9", 28: "B", 30: "731" },
      { bondType: { code: "9" }, designation: { code: "B" }, suretyCode: "731" },
    ],
    ["BNDTDL", { 30: "731" }, { suretyCode: "731" }],
    [
      "IMPORT",
      { 26: "K42", 31: "66041185", 40: "00012" },
      { filerCode: "K42", entryNumber: "66041185", lineNumber: "00012" },
    ],
    ["CLASSI", { 26: "8483409000" }, { htsNumber: "8483409000" }],
    ["QTYUOM", { 26: "PFL" }, { unit: { meaning: "Proof liter" } }],
    [
      "HDRREV",
      { 26: "374", 30: "00121770" },
      { accountingClass: { meaning: "Drawback Superfund tax" }, amount: "1217.70" },
    ],
    [
      "MANUFD",
      { 26: "8433200040", 37: "4405126001", 49: "041426", 55: "00007" },
      { htsNumber: "8433200040", rulingNumber: "4405126001", productionDate: "2026-04-14", trackingNumber: "00007" },
    ],
    [
      "EXPDES",
      { 26: "E", 27: "8433200040", 38: "110926", 44: "INV-2207" },
      { disposal: { code: "E" }, htsNumber: "8433200040", date: "2026-11-09", uniqueIdentifier: "INV-2207" },
    ],
    ["TFTEAE", { 26: "D", 38: "110926" }, { disposal: { code: "D" }, date: "2026-11-09" }],
    ["NOIHDR", {}, { type: { meaning: "Notice of intent" } }],
    ["NOIEWR", { 26: "E", 27: "B20988" }, { role: { meaning: "Examiner" }, badgeNumber: "B20988" }],
    [
      "NAFTAD",
      { 26: "10827004417553", 46: "111026", 52: "8433200010", 63: "MX" },
      {
        foreignEntryNumber: "10827004417553",
        entryDate: "2026-11-10",
        htsNumber: "8433200010",
        country: { code: "MX" },
      },
    ],
    ["TOTALS", { 26: "K42", 30: "88004120", 39: "DBK2611" }, { entryNumber: "88004120", brokerReference: "DBK2611" }],
    ["TOTALS", {}, { type: { meaning: "Totals" } }],
    ["REVTOT", { 26: "364", 30: "     121770" }, { accountingClass: { code: "364" }, amount: "1217.70" }],
    ["NEWONE", { 26: "AS SENT" }, { type: { code: "NEWONE" }, text: "AS SENT" }],
  ])("decodes the reference %s, and ties its condition to it", async (type, columns, part) => {
    const reference = { 1: "E0", 4: type, 11: "000002", 18: "REF ID:", ...columns };
    expect(await onlyDocument("DX", [CLAIM, reference, "E1 F126", REJECTED])).toMatchObject({
      status: "accepted",
      data: {
        parts: [
          { ...part, occurrence: 2, conditions: [{ condition: { code: "126", meaning: "HTS number unknown" } }] },
        ],
      },
    });
  });

  it("reads a code by its severity", async () => {
    const { data } = await onlyDocument("DX", [CLAIM, "E1 F272", "E1 I272", REJECTED]);
    expect(data).toMatchObject({
      conditions: [{ condition: { meaning: "ACE system failure" } }, { condition: { meaning: "Bond insufficient" } }],
    });
  });

  it.each<[string, (Columns | string)[], string | undefined, string[]]>([
    ["an acceptance", [ACCEPTED], "drawback accepted", ["info close drawback-rejected", "info close drawback-warning"]],
    [
      "an informational condition",
      ["E1 I059", { ...ACCEPTED, 1: "E1AI995" }],
      "drawback accepted",
      ["info close drawback-rejected", "info close drawback-warning"],
    ],
    [
      "a warning",
      ["E1 W036", { ...ACCEPTED, 1: "E1AW995" }],
      "drawback accepted with warnings",
      ["action open drawback-warning", "info close drawback-rejected"],
    ],
    ["a fatal condition and no verdict", ["E1 F001"], "drawback rejected", ["action open drawback-rejected"]],
    ["an unknown verdict", [{ ...ACCEPTED, 1: "E1P 995" }], undefined, ["action open drawback-rejected"]],
  ])("gives the state and items of %s", async (_, records, state, expected) => {
    const { states, notices } = await onlyDocument("DX", [CLAIM, ...records]);
    const changes = notices.flatMap(({ level, items = [] }) => items.map((item) => ({ level, ...item })));
    expect(states?.[0]?.state).toBe(state);
    expect(changes.map(({ level, effect, topic }) => `${level} ${effect} ${topic}`)).toEqual(expected);
    expect(new Set(changes.map(({ subject }) => subject))).toEqual(new Set([SUBJECT]));
  });

  it("keeps claims apart when one has lost its verdict, and together when a reference is repeated", async () => {
    const other = "E0 SUMMRY 000002 REF ID: K42 55308710";
    const { documents } = await checkBatch("DX", [other, "E1 F001", CLAIM, "E1 I059", CLAIM, "E1 I067", ACCEPTED]);
    expect(documents.map(({ states }) => states)).toEqual([
      [{ kind: "entry", id: "K4255308710", state: "drawback rejected" }],
      [{ kind: "entry", id: "K4288004120", state: "drawback accepted", detail: "version 00100" }],
    ]);
  });

  it("takes the claim from the verdict when the reference has slipped", async () => {
    const { references } = await onlyDocument("DX", ["E0 SUMMARY 000001 REF ID: K42 88004120", REJECTED]);
    expect(references).toEqual([{ kind: "entry", value: "K4288004120" }]);
  });

  it("raises a rejected batch, which names no claim", async () => {
    const document = await onlyDocument("DX", ["E1 FX33   ENTRY SUMMARY HEADER MISSING", "E1RF999   BATCH REJECTED"]);
    expect(document).toMatchObject({ states: [], notices: [{ level: "action", code: "drawback.rejected" }] });
  });
});

it.each(["E0 SUMMARY 000001 REF ID: ", "E0 SUMMRY 000001 REFID: "])("reads the claim after %j", async (start) => {
  const document = await onlyDocument("DX", [`${start}K42 88004120`, "E1A 995"]);
  expect(document).toMatchObject({ status: "accepted", references: [{ kind: "entry", value: "K4288004120" }] });
});

it.each([
  ["E1 F272", /^CBP's system failed/],
  ["E1 I272", /^Correct each fatal condition/],
])("advises on %s by its severity too", async (condition, advice) => {
  const { notices } = await onlyDocument("DX", [CLAIM, condition, REJECTED]);
  expect(notices).toMatchObject([{ advice: expect.stringMatching(advice) }]);
});

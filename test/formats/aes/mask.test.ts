import { describe, expect, it } from "vitest";
import { sourceFromBytes } from "../../../lib/intake/source.ts";
import { validateFile } from "../../../lib/reading/validate.ts";
import { ADDED, B, batch, columns, header, PASSWORD, read, response, shipment, trailer, Y } from "./records.ts";

const SSN = "539627184";

const SECRET_RECORDS = {
  A: columns({ 1: "A", 6: SSN, 15: PASSWORD, 21: "SXT20261205T00001", 39: SSN }),
  Z: columns({ 1: "Z", 6: SSN, 15: PASSWORD, 21: "SXT20261205T00001", 39: SSN }),
  B: columns({ 1: "B", 4: SSN, 15: "S", 26: "A SOLE TRADER" }),
  Y: columns({ 1: "Y", 4: `${SSN}00`, 15: "S", 26: "A SOLE TRADER" }),
  N01: columns({ 1: "N01", 4: `${SSN}00`, 15: "SE", 17: "A SOLE TRADER" }),
  N03: columns({ 1: "N03", 4: "AMES", 29: "IAUS500101234", 42: SSN, 51: "S" }),
};

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

const DAMAGE: Record<string, (record: string) => string[]> = {
  "left as it is": (record) => [record],
  "with its id lower-cased or mangled": (record) => [record.toLowerCase(), `?${record.slice(1)}`, record.slice(1)],
  indented: (record) => upTo(6).map((by) => " ".repeat(by) + record),
  "shifted right": (record) => upTo(12).map((by) => record.slice(0, 3) + " ".repeat(by) + record.slice(3)),
  "shifted left": (record) => upTo(3).map((by) => record.replace(new RegExp(` {${by}}`), "")),
  "short of one character": (record) => upTo(51).map((at) => record.slice(0, at) + record.slice(at + 1)),
  "broken over two lines": (record) => upTo(51).map((at) => `${record.slice(0, at)}\n${record.slice(at)}`),
  "squeezed by an editor": (record) => [record.replace(/ +/g, " "), record.replace(/ {2,}/g, "\t")],
  "cut short": (record) => upTo(52).map((length) => record.slice(0, length)),
  "joined to the record before": (record) =>
    [ADDED, ADDED.trimEnd(), "SC270", shipment().trimEnd(), B.trimEnd(), trailer().trimEnd()].map(
      (before) => before + record,
    ),
  "joined to the record after": (record) => [record + shipment(), record.trimEnd() + shipment()],
};

/** The report and the source view together. */
async function everythingShown(records: string[]) {
  const rows: unknown[] = [];
  const source = sourceFromBytes("file", new TextEncoder().encode(records.join("\n")));
  await validateFile(source, {}, { row: (_line, _column, describeRow) => rows.push(describeRow()) });
  expect(rows.length).toBeGreaterThan(0);
  return JSON.stringify([await read(records), rows]).toUpperCase();
}

describe.each(Object.entries(SECRET_RECORDS))("the secrets in %s", (_, record) => {
  it.each(Object.entries(DAMAGE))("are shown nowhere when it is %s", async (_, damage) => {
    for (const damaged of damage(record)) {
      const shown = await everythingShown([header(), B, shipment(), damaged, ADDED, Y, damaged, trailer()]);
      for (const at of [0, 1, 2, 3]) expect(shown, damaged).not.toContain(SSN.slice(at, at + 4));
      expect(shown, damaged).not.toContain(PASSWORD.slice(0, 3));
    }
  });
});

describe("masking", () => {
  it("keeps the last four digits, and finds no fault in a masked id", async () => {
    const { A, B: block, N01, N03, Z } = SECRET_RECORDS;
    const report = await read([A, block, shipment(), N01, N03, ADDED, `Y${block.slice(1)}`, Z], { senderIds: [SSN] });
    expect(report.status).toBe("accepted");
    expect(report.documents[0]).toMatchObject({
      envelope: { filerId: "*****7184", transmitterId: "*****7184" },
      data: { exporter: { id: "*****7184" }, parties: [{ id: "*****718400", irsNumber: "*****7184" }] },
    });
  });

  it("hides a number that AES quotes in a narrative", async () => {
    const shown = await everythingShown(
      batch([shipment(), SECRET_RECORDS.N01, response("055", " I", `ID: ${SSN}`), ADDED]),
    );
    expect(shown).toContain("ID: *****7184");
    expect(shown).not.toContain(SSN);
  });

  it("hides a password that AES quotes in a narrative", async () => {
    const shown = await everythingShown([header(), response("960", "RF", `${PASSWORD} HAS EXPIRED`), trailer()]);
    expect(shown).toContain("****** HAS EXPIRED");
  });

  it.each([
    ["a numbered company with no id", { 1: "N01", 16: "C2481937 ONTARIO INC" }, { name: "2481937 ONTARIO INC" }],
    ["a passport with an S in it", { 1: "N01", 4: "C03005988S1TI" }, { id: "C03005988S1" }],
    ["a postal code before an id with no type", { 1: "N03AMES", 33: `500101234${SSN}` }, { postalCode: "500101234" }],
    ["a postal code before data in filler", { 1: "N03AMES", 33: "500101234", 60: "NEW" }, { postalCode: "500101234" }],
  ])("spoils nothing of %s", async (_, parts, expected) => {
    const party = parts[1] === "N01" ? [] : [columns({ 1: "N01", 16: "E" })];
    const report = await read(batch([shipment(), ...party, columns(parts), ADDED]));
    expect(report.documents[0]?.data).toMatchObject({ parties: [expected] });
    expect(JSON.stringify(report)).not.toContain(SSN);
  });

  it("takes no ordinary reference for the start of another record", async () => {
    const transport = columns({ 1: "SC3", 18: "TW20441700A", 33: "2610448170" });
    const report = await read(batch([shipment("EXT20261201"), transport, ADDED]));
    expect(report.documents[0]?.data).toMatchObject({
      shipmentReference: "EXT20261201",
      transport: [{ sealNumber: "TW20441700A", transportReference: "2610448170" }],
    });
  });

  it("keeps the transmitter's id when data follows it in filler", async () => {
    const extended = (record: string) => `${record.slice(0, 38)}470918265X`;
    const report = await read([extended(header()), B, shipment(), ADDED, Y, extended(trailer())]);
    expect(report).toMatchObject({ status: "accepted", documents: [{ envelope: { transmitterId: "470918265" } }] });
  });

  it("leaves a foreign party's id and a postal code alone", async () => {
    const party = columns({ 1: "N01", 4: "S1234567890", 15: "TC" });
    const report = await read(batch([shipment(), party, columns({ 1: "N03GENT", 33: "500101234" }), ADDED]));
    expect(report.documents[0]?.data).toMatchObject({ parties: [{ id: "S1234567890", postalCode: "500101234" }] });
  });
});

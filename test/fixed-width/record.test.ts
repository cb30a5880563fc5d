import { describe, expect, it } from "vitest";
import { coded, count, date, filler, id, literal, secret, text } from "../../lib/fixed-width/fields.ts";
import { type Layout, layout } from "../../lib/fixed-width/layout.ts";
import { describeRecord, LENIENT, readRecord, STRICT } from "../../lib/fixed-width/record.ts";
import type { Finding } from "../../lib/report/finding.ts";

function read(shape: Layout, record: string, strictness = STRICT) {
  const findings: Finding[] = [];
  const data = readRecord(shape, record, 7, { strictness, report: (finding) => findings.push(finding) });
  return { data, findings, codes: findings.map(({ code }) => code) };
}

const PARTY = layout(
  "P1",
  "party",
  [
    id(1, "P1"),
    text(3, 12, "name", "X", { required: true, cbp: { missing: "101" } }),
    text(13, 20, "city", "X"),
    count(21, 23, "pieceCount"),
    coded(24, 24, "role", { B: "Buyer" }),
    filler(25, 30),
  ],
  { width: 30 },
);

describe("reading", () => {
  it("leaves blanks out, and takes a short record as blank to its end", () => {
    expect(read(PARTY, "P1ACME")).toEqual({ data: { name: "ACME" }, findings: [], codes: [] });
  });

  it("reports every fault at its place, and keeps the text", () => {
    const { data, findings } = read(PARTY, "P1          GENT    0A2Q  XX  MORE", LENIENT);
    expect(findings).toMatchObject([
      { code: "field.missing", severity: "warning", line: 7, column: 3, cbpCode: "101" },
      { message: 'P1 piece count: expected 3 digits, found "0A2"', column: 21, length: 3 },
      { code: "field.unknown-code", severity: "info", column: 24 },
      { code: "field.data-in-filler", severity: "info", column: 25 },
      { code: "record.too-long", severity: "warning", column: 31 },
    ]);
    expect(data).toEqual({
      city: "GENT",
      role: { code: "Q" },
      unreadable: { pieceCount: "0A2" },
      undocumented: ["XX", "MORE"],
    });
  });

  it("checks a constant", () => {
    expect(read(layout("V", "version", [literal(1, "V2", "version")]), "V3").codes).toEqual(["field.wrong-constant"]);
  });
});

describe("accents", () => {
  const paddings = {
    characters: "P1MÜLLER    GENT    012B      ",
    bytes: "P1MÜLLER   GENT    012B      ",
    "characters, then decomposed": "P1MU\u0308LLER    GENT    012B      ",
    "decomposed characters": "P1MU\u0308LLER   GENT    012B      ",
    "decomposed bytes": "P1MU\u0308LLER  GENT    012B      ",
  };
  it.each(Object.entries(paddings))("shift nothing when padded by %s", (_, record) => {
    const data = { name: "MÜLLER", city: "GENT", pieceCount: 12, role: { code: "B", meaning: "Buyer" } };
    for (const saved of [record, record.trimEnd(), `${record} `]) {
      expect(read(PARTY, saved, LENIENT)).toEqual({ data, findings: [], codes: [] });
    }
  });

  it("are told by the record's length where the fields do not show", () => {
    expect(read(PARTY, "P1MÜLLERSONGENT".padEnd(29)).data).toEqual({ name: "MÜLLERSON", city: "GENT" });
    expect(read(PARTY, "P1MÜLLERSONGENT".padEnd(30)).data).toEqual({ name: "MÜLLERSONG", city: "ENT" });
  });

  it("draw a warning where nothing shows", () => {
    expect(read(PARTY, "P1MÜLLERSONGENT").codes).toEqual(["record.uncertain-columns"]);
  });

  it("draw none when no later field could shift", () => {
    expect(read(PARTY, "P1MÜLLER").codes).toEqual([]);
  });

  it("leave a finding at the column an editor shows", () => {
    expect(read(PARTY, "P1MÜLLER   GENT    0A2B      ").findings).toMatchObject([{ column: 20, length: 3 }]);
  });
});

describe("a record with a password", () => {
  const HEADER = layout(
    "A",
    "header",
    [
      id(1, "A"),
      text(2, 9, "sender", "X"),
      secret(10, 15),
      text(16, 23, "office", "X"),
      date(24, 31, "sent", "YYYYMMDD", { required: true }),
      filler(32, 40),
    ],
    { width: 40 },
  );
  const SOUND = "ASENDER01QWZJXKOFFICE0120261201";

  it("shows all but the password when it is sound", () => {
    expect(describeRecord(HEADER, SOUND, 1).text).toBe("ASENDER01******OFFICE0120261201");
  });

  it.each([-8, -6, -3, -1, 1, 3, 6, 8, 16, 30])("gives away none of it when slipped by %i", (shift) => {
    const record = shift > 0 ? `A${" ".repeat(shift)}${SOUND.slice(1)}` : `A${SOUND.slice(1 - shift)}`;
    const shown = JSON.stringify([read(HEADER, record, LENIENT), describeRecord(HEADER, record, 1).text]);
    expect(shown).not.toMatch(/[QWZJXK]/);
  });

  it("keeps its values when the date shows that a fault is no slip", () => {
    expect(read(HEADER, `${SOUND} NEW`, LENIENT).data).toEqual({
      sender: "SENDER01",
      office: "OFFICE01",
      sent: "2026-12-01",
    });
  });
});

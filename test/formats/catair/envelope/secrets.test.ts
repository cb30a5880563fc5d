import { describe, expect, it } from "vitest";
import { sourceFromBytes } from "../../../../lib/intake/source.ts";
import { validateFile } from "../../../../lib/reading/validate.ts";
import type { SourceRow } from "../../../../lib/report/source-row.ts";
import { at, batch, PASSWORD, put, read } from "../batches.ts";

async function rowsOf(lines: readonly string[]): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  const source = sourceFromBytes("file", new TextEncoder().encode(`${lines.join("\n")}\n`));
  await validateFile(source, {}, { row: (_, __, describe) => rows.push(describe()) });
  return rows;
}

async function everythingShown(lines: readonly string[]): Promise<string> {
  return JSON.stringify([await read(lines), await rowsOf(lines)]).toUpperCase();
}

const DAMAGE: Record<string, (record: string) => string> = {
  sound: (record) => record,
  "shifted right": (record) => `   ${record}`,
  "shifted left": (record) => record.slice(1),
  "short of a column": (record) => record.slice(0, 3) + record.slice(5),
  "given a column": (record) => `${record.slice(0, 8)}   ${record.slice(8)}`,
  "lower-cased": (record) => record.toLowerCase(),
  "given another id": (record) => put(record, { 1: "Q" }),
  "given a block's id": (record) => put(record, { 1: "B" }),
  "given a detail's id": (record) => `10${record}`,
  "given a letter for a digit": (record) => put(record, { 4: "O" }),
  "cut short": (record) => record.slice(0, 14),
  "cut short and given another id": (record) => put(record.slice(0, 14), { 1: "#" }),
};

const LAYOUT: Record<string, (lines: string[], damage: (record: string) => string) => string[]> = {
  "an A": ([a = "", ...rest], damage) => [damage(a), ...rest],
  "a Z": (lines, damage) => [...lines.slice(0, -1), damage(lines.at(-1) ?? "")],
  "both A and Z": (lines, damage) => [damage(lines[0] ?? ""), ...lines.slice(1, -1), damage(lines.at(-1) ?? "")],
  "an A with no B after it": ([a = "", , ...rest], damage) => [damage(a), ...rest],
  "an A joined to the B": ([a = "", b, ...rest], damage) => [damage(a) + b, ...rest],
  "a Z inside the block": (lines, damage) => [...lines.slice(0, -2), damage(lines.at(-1) ?? "")],
  "a Z joined to the Y": (lines, damage) => [...lines.slice(0, -2), lines.at(-2) + damage(lines.at(-1) ?? "")],
  "a Z joined to a detail": (lines, damage) => [...lines.slice(0, -3), lines.at(-3) + damage(lines.at(-1) ?? "")],
};

describe.each(["QP", "QT", "SO"])("the password of a %s batch", (application) => {
  it.each(Object.entries(LAYOUT))("is not shown from %s, however it is damaged", async (_, arrange) => {
    const leaks: string[] = [];
    for (const [name, damage] of Object.entries(DAMAGE)) {
      const shown = await everythingShown(arrange(batch(application, ["10D  412345673"]), damage));
      if (shown.includes(PASSWORD.slice(0, 4)) || shown.includes(PASSWORD.slice(2))) leaks.push(name);
    }
    expect(leaks).toEqual([]);
  });
});

describe("a Social Security number", () => {
  it.each([
    ["in its field", "QP", at({ 1: "10D  412345673", 39: "731-58-2046" })],
    ["without its hyphens", "QT", at({ 1: "10D  412345673", 39: "731582046" })],
    ["in an event, without its hyphens", "WP", at({ 1: "20261211", 23: "731582046" })],
    ["in a shifted record", "QP", at({ 3: "10D  412345673", 41: "731-58-2046" })],
    ["without its hyphens, slipped into the value", "QP", at({ 1: "10D  412345673", 29: "00048200731582046" })],
    ["without its hyphens, under a mangled id", "WP", at({ 1: "2O261211", 23: "731582046" })],
    ["without its hyphens, in a joined record", "QT", at({ 1: "9502271", 81: "10D  412345673", 119: "731582046" })],
    ["in a remark", "UC", "E3IMPORTER 731-58-2046 IS NOT ON FILE"],
    ["in an unread application", "KR", "K19999731-58-204699"],
  ])("keeps only its last four digits %s", async (_, application, record) => {
    const shown = await everythingShown(batch(application, [record]));
    expect(shown).not.toMatch(/731-?58/);
    expect(shown).toMatch(/\*-?2046/);
  });

  it.each([
    ["WP", at({ 1: "20261211", 23: "7315820" })],
    ["CB", "3034 7315820"],
    ["EC", "C1 7315820"],
    ["DE", at({ 1: "10AK42  88004120", 48: "X7315820" })],
  ])("is masked in %s when it has no hyphens and is cut short", async (application, record) => {
    const shown = await everythingShown(batch(application, [record]));
    expect(shown).not.toContain("73158");
    expect(shown).toContain("*****20");
  });
});

it("shows every record once, in order, with its layout", async () => {
  const rows = await rowsOf(batch("QT", ["10D  412345673", "9502271 DELETED"]));
  expect(rows.map(({ line, title }) => `${line} ${title?.split(" ")[0]}`)).toEqual([
    "1 A",
    "2 B",
    "3 QP10",
    "4 QT95",
    "5 Y",
    "6 Z",
  ]);
  expect(rows[0]?.text.trim()).toBe("A3901K42******121126");
});

describe("a record that has no layout", () => {
  it.each([
    ["34 512448807", "34 *****8807"],
    ["34 512 44 8807", "34 *** ** 8807"],
    ["34 512.44.8807", "34 ***.**.8807"],
    ["A34512448807", "A34*****8807"],
    ["34 512448807121426X", "34 *****8807121426X"],
    ["71234569512448807   X", "71234569*****8807   X"],
    ["121426091551HOLD", "121426091551HOLD"],
    ["EI 36-418822700", "EI 36-418822700"],
    ["00000184275", "00000184275"],
    ["8433510010", "8433510010"],
  ])("shows %s as %s", async (sent, shown) => {
    const { documents } = await read(batch("SN", [`SN10 ${sent}`]));
    expect(documents[0].data.records).toEqual([`SN10 ${shown}`]);
  });

  it.each([
    ["in a block that lost its header", batch("SN", ["SN10", "SN20 512448807"]).filter((record) => record[0] !== "B")],
    ["in an application that we read", batch("UC", ["SN20 512448807"])],
  ])("hides a Social Security number %s", async (_, lines) => {
    const shown = await everythingShown(lines);
    expect(shown).toContain("*****8807");
    expect(shown).not.toContain("51244");
  });
});

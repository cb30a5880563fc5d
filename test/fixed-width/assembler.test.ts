import { expect, it } from "vitest";
import { Assembler } from "../../lib/fixed-width/assembler.ts";
import { count, id, text } from "../../lib/fixed-width/fields.ts";
import { layout } from "../../lib/fixed-width/layout.ts";
import { STRICT } from "../../lib/fixed-width/record.ts";
import { group, layoutsOf, list, merged, one } from "../../lib/fixed-width/structure.ts";
import { Pass } from "../../lib/reading/pass.ts";
import { LIMITS } from "../../lib/report/limits.ts";

const record = <const Key extends string>(name: string, key: Key) =>
  layout(name, key, [id(1, name), text(2, 9, key, "X")]);
const ORDER = group(record("H", "number"), [
  merged(record("C", "customer"), { required: true }),
  list(
    "lines",
    group(record("L", "part"), [one("stock", layout("Q", "stock", [id(1, "Q"), count(2, 2, "quantity")]))]),
    {
      max: 2,
      cbp: { tooMany: "202" },
    },
  ),
  one("total", record("T", "amount")),
]);

function assemble(records: string[], output = new Pass({}, {})) {
  const assembler = new Assembler(ORDER, STRICT, output);
  for (const [index, text] of records.entries()) assembler.add(text, index + 1);
  return { assembler, data: assembler.finish(), faults: assembler.findings.map(({ code, line }) => `${line} ${code}`) };
}

it("nests records as the structure says", () => {
  const { data, faults } = assemble(["H1", "CACME", "LBOLT", "Q4", "LNUT", "T9"]);
  const lines = [{ part: "BOLT", stock: { quantity: 4 } }, { part: "NUT" }];
  expect([data, faults]).toEqual([{ number: "1", customer: "ACME", lines, total: { amount: "9" } }, []]);
});

it.each([
  ["a missing first record", ["CACME"], "1 record.missing", { customer: "ACME" }],
  ["a missing required record", ["H1"], "1 record.missing", { number: "1" }],
  ["a record out of order", ["H1", "LBOLT", "CACME"], "3 record.out-of-order", { customer: "ACME" }],
  ["too many records", ["H1", "CA", "L1", "L2", "L3", "L4"], "5 record.too-many", { lines: { length: 4 } }],
  [
    "a repeat",
    ["H1", "CA", "CB"],
    "3 record.unexpected",
    { customer: "A", strayRecords: [{ data: { customer: "B" } }] },
  ],
  ["an orphan", ["H1", "CA", "Q4"], "3 record.unexpected", { strayRecords: [{ record: "Q" }] }],
  ["an unknown record", ["H1", "CA", "X9  "], "3 record.unknown", { strayRecords: [{ text: "X9" }] }],
])("reports %s once, and loses nothing", (_, records, fault, data) => {
  expect(assemble(records)).toMatchObject({ faults: [fault], data });
});

it("finds the place of a field, in a merged record or one added since it last looked", () => {
  const assembler = new Assembler(ORDER, STRICT, new Pass({}, {}));
  assembler.add("H1", 4);
  expect(assembler.placeOf(assembler.data, "number")).toEqual({ line: 4, column: 2, length: 8 });
  assembler.add("CACME", 5);
  expect(assembler.placeOf(assembler.data, "customer")).toEqual({ line: 5, column: 2, length: 8 });
});

it("keeps an error that comes after a flood of warnings, and counts the rest", () => {
  const output = new Pass({ severities: { "record.unknown": "warning" } }, {});
  const { findings } = assemble(["H1", ...Array(LIMITS.findingsKept + 250).fill("X")], output).assembler;
  expect(findings.slice(LIMITS.findingsKept)).toMatchObject([
    { code: "limit.findings", message: expect.stringContaining("250 more findings") },
    { code: "record.missing", severity: "error" },
  ]);
});

it("refuses a document past the limit", () => {
  expect(() => assemble(["H1", ...Array(LIMITS.documentRecords).fill("L1")])).toThrow(
    /One document runs past the limit/,
  );
});

it("announces each record to the source view", () => {
  const titles: unknown[] = [];
  assemble(["H1", "X", "CA"], new Pass({}, { row: (_line, _column, describe) => titles.push(describe().title) }));
  expect(titles).toEqual(["H number", undefined, "C customer"]);
});

it("lists a structure's layouts in order", () => {
  expect(layoutsOf(ORDER).map(({ name }) => name)).toEqual(["H", "C", "L", "Q", "T"]);
});

it("counts a light record in full once it is faulty or past its slot's maximum", () => {
  const quantity = layout("Q", "quantity", [id(1, "Q"), count(2, 2, "quantity")]);
  const structure = group(record("H", "number"), [list("quantities", quantity, { max: 2 })]);
  const assembler = new Assembler(structure, STRICT, new Pass({}, {}), { lightRecords: [quantity] });
  for (const [index, text] of ["H1", "Q1", "QX", "Q3"].entries()) assembler.add(text, index + 1);
  expect(assembler.records.map(({ line }) => line)).toEqual([1, 3, 4]);
  expect(assembler.finish().quantities).toHaveLength(3);
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { renderPage } from "../../bin/field-reference/markdown.ts";
import { fieldReference } from "../../bin/field-reference/pages.ts";
import { findCodes } from "../../lib/cli/code-search.ts";
import { coded, decimal, filler, id, secret } from "../../lib/fixed-width/fields.ts";
import { layout } from "../../lib/fixed-width/layout.ts";
import { MANIFESTS } from "../../lib/formats/catair/applications/index.ts";
import { loadApplications } from "../../lib/formats/catair/manifest.ts";
import { CODES } from "../../lib/reading/codes.ts";

const APPLICATIONS = (await Promise.all(MANIFESTS.map(loadApplications))).flat();

const pages = fieldReference();
const everything = [...pages.values()].join("\n");

it("is up to date in docs/fields (if not, run npm run docs)", () => {
  expect(readdirSync("docs/fields").sort()).toEqual([...pages.keys()].sort());
  const saved = (name: string) => readFileSync(`docs/fields/${name}`, "utf8").replaceAll("\r\n", "\n");
  expect([...pages].filter(([name, text]) => saved(name) !== text).map(([name]) => name)).toEqual([]);
});

it("has a section for every CATAIR application", () => {
  expect(APPLICATIONS.map(({ id }) => id).filter((id) => !everything.includes(`\n## ${id}: `))).toEqual([]);
});

it("points only to lists that the explain command prints", () => {
  const names = everything.match(/(?<=tradedrop explain ")[^"]+/g) ?? [];
  expect(names).toContain("CATAIR batch condition");
  expect(names.filter((name) => findCodes(CODES, name).length === 0)).toEqual([]);
});

it.each([
  ["U0's counter sales", "| 27-35 | counter sales | `channels.counter.sales` |"],
  ["a fill count", "`overall.fill.internal.nonStocked."],
  ["a breakdown's code", "| 11-12 | critical code | `breakdowns[].criticalCode` |"],
])("gives the path in a PMMANAGE month of %s", (_, text) => {
  expect(pages.get("pmmanage.md")).toContain(text);
});

it("shows a record once, with short lists in place and long ones at the end", () => {
  const bins = Object.fromEntries([..."ABCDEFGHI"].map((letter) => [letter, `Bin ${letter}`]));
  const record = layout("T1", "toy", [
    id(1, "T1"),
    secret(3, 8),
    decimal(9, 14, "unitPrice", { places: 2, required: true, about: "Net | gross.", cbp: { missing: "X99" } }),
    coded(15, 16, "size", { "10": "Large", "02": "Small" }),
    coded(17, 17, "bin", bins),
    filler(18, 80),
  ]);
  const sections = ["Sent", "Returned"].map((title) => ({ title, layouts: [record] }));
  const page = renderPage({ name: "toy", title: "Toy", sections });
  expect(page.split("\n").filter((line) => /^\| \d/.test(line))).toEqual([
    "| 1-2 | record id |  |  | yes | Always `T1` |",
    "| 3-8 | password |  |  |  | Never read or shown |",
    "| 9-14 | unit price | `unitPrice` | amount, 2 implied decimals | yes | Net \\| gross. CBP's code if missing: X99 |",
    "| 15-16 | size | `size` | code |  | `02` Small; `10` Large |",
    "| 17 | bin | `bin` | code |  | [Codes](#t1-bin) |",
    "| 18-80 | filler |  |  |  |  |",
  ]);
  expect(page).toContain("## Returned\n\nAs above: T1.\n\n## Code lists\n\n### T1 bin\n\n`A` Bin A; `B` Bin B;");
});

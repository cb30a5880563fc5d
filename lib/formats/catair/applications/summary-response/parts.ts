import type { Coded } from "../../../../report/report.ts";
import { dollars, words } from "../../shared/wording.ts";
import type { Part } from "./layouts.ts";

const IN_LINE = ["LINITM"];
const IN_AGENCY_LINE = ["LINITM", "TARIFF", "PGOI", "PG01"];

/** The parts that each kind of part can stand inside. */
const ENCLOSING: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    "SUMMRY CARMAN BNDDTL CONREL MISDOC HDRFEE PSCHRE PSCEXP LINITM PSTLIN TOTALS".split(" ").map((type) => [type, []]),
  ),
  ...Object.fromEntries(
    "EIPINV ARPART TARIFF LICNSE ADDCVD IADDET LINFEE PSCLRE CENWRN".split(" ").map((type) => [type, IN_LINE]),
  ),
  BOLINB: ["CARMAN"],
  FEETOT: ["TOTALS"],
  INVLIN: ["LINITM", "EIPINV"],
  COMDES: IN_LINE,
  TARQTY: ["LINITM", "TARIFF"],
  PGOI: ["LINITM", "TARIFF"],
  PG01: ["LINITM", "TARIFF", "PGOI"],
};

/**
 * Where an E0 record leads from the path before it. CBP need not name a line again for its second tariff, so the line
 * stays until a part comes that cannot be inside it. A part of unknown type is in a line only if it follows it directly.
 */
export function pathTo(part: Part, before: readonly Part[], followsPointer: boolean): Part[] {
  const type = part.type?.code ?? "";
  const enclosing = ENCLOSING[type] ?? (type.startsWith("PG") ? IN_AGENCY_LINE : followsPointer ? IN_LINE : []);
  const kept = before.filter((outer) => enclosing.includes(outer.type?.code ?? ""));
  return type === "SUMMRY" ? [] : [...kept, part];
}

/** The entry's own numbers add nothing to a notice that names it. */
const UNSPOKEN = new Set(["type", "occurrence", "filerCode", "entryNumber", "brokerReference", "undocumented"]);

/** "tariff 8471300100". */
export function describePart(part: Part): string {
  const facts = Object.entries({ ...part, ...part.unreadable, unreadable: undefined })
    .filter(([key]) => !UNSPOKEN.has(key))
    .map(([key, value]) => (key === "amount" && part.amount ? dollars(part.amount) : textOf(value)));
  const name = part.type?.meaning?.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return words(name ?? part.type?.code ?? "part", ...facts);
}

function textOf(value: unknown): string | undefined {
  return typeof value === "object" ? (value as Coded).code : (value as string | undefined);
}

import type { Field } from "../../../../fixed-width/fields.ts";
import type { Leftovers } from "../../../../fixed-width/layout.ts";
import { isGiven, type Submission } from "../../../../fixed-width/rules.ts";
import { quote } from "../../../../report/text.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { modulusSevenCheckDigit } from "../../../../values/check-digits.ts";
import type { FindingCode } from "./explain.ts";
import { type CargoQuery, QUERY } from "./query-layout.ts";

type Key = Exclude<keyof CargoQuery, keyof Leftovers>;

const FIELDS = Object.fromEntries(QUERY.fields.map((field) => [field.key, field])) as Record<Key, Field>;

/** The fields that make a record a query of each kind. The bill issuer serves two kinds, so it decides none. */
const KINDS: readonly (readonly [string, ...Key[]])[] = [
  ["an entry", "filerCode", "entryNumber"],
  ["an in-bond", "inBondNumber"],
  ["a bill", "billNumber"],
  ["an air waybill", "airWaybillNumber", "houseAirWaybillNumber"],
];

const SHAPES: readonly (readonly [Key, RegExp, string, string?])[] = [
  ["entryNumber", /^[A-Z\d]{8}$/, "8 characters: the entry's number and check digit, without the filer code"],
  ["inBondNumber", /^(?:\d{9}|\d{11}|V[A-Z\d]{10})$/, "9 digits, V and 10 characters, or an 11-digit air waybill"],
  ["billNumber", /^\S+$/, "no spaces inside the number"],
  ["airWaybillNumber", /^[A-Z\d]{3}\d{8}$/, "the airline's 3-character prefix and 8 digits", "297"],
];

/** Every rule that can be decided without CBP's records. */
export function checkQuery(
  query: CargoQuery,
  record: string,
  submission: Submission<FindingCode>,
  blockFiler?: string,
): void {
  checkOneKind(query, submission);
  checkPairs(query, submission, blockFiler);
  checkShapes(query, record.padEnd(QUERY.width), submission);
  checkDigits(query, submission);
  const idle = (option: Key, needs: Key, kind: string): void => {
    if (!query[option] || isGiven(query, needs)) return;
    submission.warnings.field(query, option, "cargo-query.idle-option", `a blank, since it applies only to ${kind}`);
  };
  idle("withRelatedBills", "billNumber", "a bill");
  idle("withEntryBills", "entryNumber", "an entry");
}

function checkOneKind(query: CargoQuery, { errors, assembler }: Submission<FindingCode>): void {
  const [first, ...others] = KINDS.flatMap(([kind, ...keys]) => {
    const key = keys.find((candidate) => isGiven(query, candidate));
    return key ? [{ kind, key }] : [];
  });
  for (const { kind, key } of others) {
    const expected = `a blank (this record asks about ${first?.kind}, so ${kind} needs one of its own)`;
    errors.field(query, key, "cargo-query.several-kinds", expected);
  }
  if (first !== undefined || isGiven(query, "billIssuer")) return;
  const message = "WR1: expected an entry, in-bond, bill or air waybill number to ask about, found none";
  const { line, column } = assembler.placeOf(query, "filerCode");
  assembler.report({
    severity: "error",
    code: "cargo-query.empty" satisfies FindingCode,
    message,
    line,
    column,
    cbpCode: "INE",
  });
}

/** The fields that mean nothing without another. */
function checkPairs(query: CargoQuery, { errors }: Submission<FindingCode>, blockFiler: string | undefined): void {
  const { filerCode, billIssuer, inBondNumber = "" } = query;
  const has = (key: Key): boolean => isGiven(query, key);
  if (has("entryNumber")) errors.require(query, "filerCode", "with an entry number", "B05");
  if (has("filerCode")) errors.require(query, "entryNumber", "with a filer code", "B14");
  if (filerCode !== undefined && blockFiler !== undefined && filerCode !== blockFiler) {
    errors.field(query, "filerCode", "cargo-query.other-filer", `${quote(blockFiler)}, as in the B record`, "X17");
  }
  if (has("billNumber")) errors.require(query, "billIssuer", "with a bill number", "176");
  else if (/^\d{11}$/.test(inBondNumber))
    errors.require(query, "billIssuer", "with an air waybill as the in-bond number", "176");
  // An airline's code may stand beside an air in-bond or an air waybill.
  const mayBeAirline = !has("billNumber") && (has("inBondNumber") || has("airWaybillNumber"));
  if (has("billIssuer") && !mayBeAirline) errors.require(query, "billNumber", "with a bill issuer", "185");
  if (billIssuer !== undefined && !(mayBeAirline ? /^\w{2,4}$/ : /^\w{4}$/).test(billIssuer)) {
    const expected = mayBeAirline ? "an airline's code of 2 or 3 characters" : "a SCAC of 4 characters";
    errors.field(query, "billIssuer", "cargo-query.bad-number", expected, "009");
  }
  if (has("houseAirWaybillNumber")) errors.require(query, "airWaybillNumber", "with a house air waybill", "INE");
}

function checkShapes(query: CargoQuery, record: string, { errors }: Submission<FindingCode>): void {
  for (const [key, pattern, expected, cbpCode] of SHAPES) {
    const value = query[key];
    if (typeof value === "string" && !pattern.test(value))
      errors.field(query, key, "cargo-query.bad-number", expected, cbpCode);
  }
  const justify = (key: Key, edge: "start" | "end"): void => {
    const column = FIELDS[key][edge];
    if (!isGiven(query, key) || record[column - 1] !== " ") return;
    errors.field(query, key, "cargo-query.misaligned", `it to ${edge} in column ${column}`);
  };
  justify("inBondNumber", "start");
  justify("billNumber", "start");
  justify("entryNumber", "end");
}

/** CBP checks no digit of an in-bond or air waybill in a query, so a wrong one is only a hint. */
function checkDigits(query: CargoQuery, { notes, assembler }: Submission<FindingCode>): void {
  const { filerCode, entryNumber, inBondNumber, airWaybillNumber } = query;
  const entry = checkEntryNumber(entryReference(filerCode, entryNumber), {});
  if (entry) assembler.report({ ...entry, ...assembler.placeOf(query, "entryNumber") });
  const serials = [
    ["inBondNumber", /^(\d{8})(\d)$/.exec(inBondNumber ?? "")],
    ["airWaybillNumber", /^\w{3}(\d{7})(\d)$/.exec(airWaybillNumber ?? "")],
  ] as const;
  for (const [key, serial] of serials) {
    const digit = serial && modulusSevenCheckDigit(serial[1] ?? "");
    if (digit && digit !== serial[2]) notes.field(query, key, "cargo-query.check-digit", `the check digit ${digit}`);
  }
}

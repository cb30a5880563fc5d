import type { Field } from "../../../../fixed-width/fields.ts";
import type { Leftovers } from "../../../../fixed-width/layout.ts";
import { placeOf } from "../../../../fixed-width/record.ts";
import type { Finding, Severity } from "../../../../report/finding.ts";
import { quote } from "../../../../report/text.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { modulusSevenCheckDigit } from "../../../../values/check-digits.ts";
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

/** Every breach of the rules that can be decided without CBP's records. */
export function queryFindings(query: CargoQuery, record: string, line: number, blockFiler?: string): Finding[] {
  const check = new QueryCheck(query, record, line);
  check.oneKind();
  check.entry(blockFiler);
  check.billAndInBond();
  check.airWaybill();
  check.shapes();
  check.checkDigits();
  check.options();
  return check.findings;
}

class QueryCheck {
  readonly findings: Finding[] = [];
  readonly #query: CargoQuery;
  readonly #record: string;
  readonly #line: number;

  constructor(query: CargoQuery, record: string, line: number) {
    this.#query = query;
    this.#record = record.padEnd(QUERY.width);
    this.#line = line;
  }

  oneKind(): void {
    const [first, ...others] = KINDS.flatMap(([kind, ...keys]) => {
      const key = keys.find((candidate) => this.#has(candidate));
      return key ? [{ kind, key }] : [];
    });
    for (const { kind, key } of others) {
      const expected = `a blank (this record asks about ${first?.kind}, so ${kind} needs one of its own)`;
      this.#fault("cargo-query.several-kinds", key, expected);
    }
    if (first !== undefined || this.#has("billIssuer")) return;
    const message = "WR1: expected an entry, in-bond, bill or air waybill number to ask about, found none";
    const place = { line: this.#line, column: FIELDS.filerCode.start };
    this.findings.push({ severity: "error", code: "cargo-query.empty", message, ...place, cbpCode: "INE" });
  }

  entry(blockFiler: string | undefined): void {
    const { filerCode } = this.#query;
    if (this.#has("entryNumber")) this.#require("filerCode", "an entry number", "B05");
    if (this.#has("filerCode")) this.#require("entryNumber", "a filer code", "B14");
    if (filerCode !== undefined && blockFiler !== undefined && filerCode !== blockFiler) {
      this.#fault("cargo-query.other-filer", "filerCode", `${quote(blockFiler)}, as in the B record`, "X17");
    }
  }

  billAndInBond(): void {
    const { billIssuer, inBondNumber = "" } = this.#query;
    if (this.#has("billNumber")) this.#require("billIssuer", "a bill number", "176");
    else if (/^\d{11}$/.test(inBondNumber)) this.#require("billIssuer", "an air waybill as the in-bond number", "176");
    // An airline's code may stand beside an air in-bond or an air waybill.
    const mayBeAirline = !this.#has("billNumber") && (this.#has("inBondNumber") || this.#has("airWaybillNumber"));
    if (this.#has("billIssuer") && !mayBeAirline) this.#require("billNumber", "a bill issuer", "185");
    if (billIssuer !== undefined && !(mayBeAirline ? /^\w{2,4}$/ : /^\w{4}$/).test(billIssuer)) {
      const expected = mayBeAirline ? "an airline's code of 2 or 3 characters" : "a SCAC of 4 characters";
      this.#fault("cargo-query.bad-number", "billIssuer", expected, "009");
    }
  }

  airWaybill(): void {
    if (this.#has("houseAirWaybillNumber")) this.#require("airWaybillNumber", "a house air waybill", "INE");
  }

  shapes(): void {
    for (const [key, pattern, expected, cbpCode] of SHAPES) {
      const value = this.#query[key];
      if (typeof value === "string" && !pattern.test(value)) {
        this.#fault("cargo-query.bad-number", key, expected, cbpCode);
      }
    }
    for (const key of ["inBondNumber", "billNumber"] as const) {
      if (this.#has(key) && this.#raw(key).startsWith(" ")) {
        this.#fault("cargo-query.misaligned", key, `it to start in column ${FIELDS[key].start}`);
      }
    }
    if (this.#has("entryNumber") && this.#raw("entryNumber").endsWith(" ")) {
      this.#fault("cargo-query.misaligned", "entryNumber", `it to end in column ${FIELDS.entryNumber.end}`);
    }
  }

  /** CBP checks no digit of an in-bond or air waybill in a query, so a wrong one is only a hint. */
  checkDigits(): void {
    const { filerCode, entryNumber, inBondNumber, airWaybillNumber } = this.#query;
    const entry = checkEntryNumber(entryReference(filerCode, entryNumber), placeOf(FIELDS.entryNumber, this.#line));
    if (entry) this.findings.push(entry);
    const serials = [
      ["inBondNumber", /^(\d{8})(\d)$/.exec(inBondNumber ?? "")],
      ["airWaybillNumber", /^\w{3}(\d{7})(\d)$/.exec(airWaybillNumber ?? "")],
    ] as const;
    for (const [key, serial] of serials) {
      const expected = serial && modulusSevenCheckDigit(serial[1] ?? "");
      if (expected && expected !== serial[2]) {
        this.#add("info", "cargo-query.check-digit", key, `the check digit ${expected}`);
      }
    }
  }

  options(): void {
    const { withRelatedBills, withEntryBills } = this.#query;
    if (withRelatedBills && !this.#has("billNumber")) {
      this.#add("warning", "cargo-query.idle-option", "withRelatedBills", "a blank, since it applies only to a bill");
    }
    if (withEntryBills && !this.#has("entryNumber")) {
      this.#add("warning", "cargo-query.idle-option", "withEntryBills", "a blank, since it applies only to an entry");
    }
  }

  #raw(key: Key): string {
    return this.#record.slice(FIELDS[key].start - 1, FIELDS[key].end);
  }

  /** An unreadable value counts: it has its own finding, and is not missing as well. */
  #has(key: Key): boolean {
    return this.#raw(key).trim() !== "";
  }

  #require(key: Key, because: string, cbpCode: string): void {
    if (!this.#has(key)) this.#fault("field.missing", key, `a value with ${because}`, cbpCode);
  }

  #fault(code: string, key: Key, expected: string, cbpCode?: string): void {
    this.#add("error", code, key, expected, cbpCode);
  }

  #add(severity: Severity, code: string, key: Key, expected: string, cbpCode?: string): void {
    const found = this.#has(key) ? quote(this.#raw(key)) : "a blank";
    const message = `WR1 ${FIELDS[key].label}: expected ${expected}, found ${found}`;
    this.findings.push({ severity, code, message, ...placeOf(FIELDS[key], this.#line), ...(cbpCode && { cbpCode }) });
  }
}

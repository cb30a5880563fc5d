import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { Layout, Leftovers } from "../../../../fixed-width/layout.ts";
import type { Severity } from "../../../../report/finding.ts";
import type { Coded } from "../../../../report/report.ts";
import { grouped, quote } from "../../../../report/text.ts";
import { containerCheckDigit, modulusSevenCheckDigit } from "../../../../values/check-digits.ts";
import { isAirWaybill } from "./content.ts";

type Key<Part> = keyof Part & string;

interface Fault {
  code: string;
  /** Follows "expected". */
  expected: string;
  severity?: Severity;
  cbpCode?: string;
}

interface BillNumbers extends Leftovers {
  issuer?: string;
  billNumber?: string;
  houseIssuer?: string;
  houseBillNumber?: string;
}

/** An IRS number, a number assigned by CBP, or a Social Security number once masked. */
const BONDED_CARRIER_ID = /^(?:\d{2}-\d{7}[A-Z\d]{0,2}|\d{6}-\d{4,5}|\*{3}-\*{2}-\d{4})$/;

function textOf(value: unknown): string | undefined {
  if (typeof value === "boolean") return value ? "Y" : "N";
  return typeof value === "object" ? (value as Coded).code : value?.toString();
}

/** The rules that QP and WP share, and one way of reporting a field that breaks any rule. */
export class Rules {
  readonly #assembler: Assembler<unknown>;
  #layouts: Map<number | undefined, Layout> | undefined;

  constructor(assembler: Assembler<unknown>) {
    this.#assembler = assembler;
  }

  /** A field that could not be read has been reported already. */
  field<Part extends Leftovers>(
    part: Part,
    key: Key<Part>,
    { code, expected, severity = "error", cbpCode }: Fault,
  ): void {
    if (part.unreadable?.[key] !== undefined) return;
    const place = this.#assembler.placeOf(part, key);
    this.#layouts ??= new Map(this.#assembler.records.map(({ line, layout }) => [line, layout]));
    const layout = this.#layouts.get(place.line);
    const label = layout?.fields.find((field) => field.key === key)?.label;
    // So has a record that never came.
    if (layout === undefined || label === undefined) return;
    const found = textOf(part[key]);
    const message = `${layout.name} ${label}: expected ${expected}, found ${found === undefined ? "a blank" : quote(found)}`;
    this.#assembler.report({ severity, code, message, ...place, ...(cbpCode && { cbpCode }) });
  }

  record(part: object, code: string, message: string, severity: Severity = "error"): void {
    this.#assembler.report({ severity, code, message, ...this.#assembler.placeOf(part) });
  }

  limit(parts: readonly object[], max: number, what: string): void {
    const firstOver = parts[max];
    if (firstOver) this.record(firstOver, "record.too-many", `expected at most ${grouped(max)} ${what}, found more`);
  }

  require<Part extends Leftovers>(part: Part, key: Key<Part>, when: string, cbpCode?: string): void {
    if (part[key] === undefined) this.field(part, key, { code: "field.missing", expected: `a value ${when}`, cbpCode });
  }

  forbid<Part extends Leftovers>(part: Part, key: Key<Part>, when: string): void {
    if (part[key] !== undefined) this.field(part, key, { code: "in-bond.not-allowed", expected: `a blank ${when}` });
  }

  /** Passes a blank. */
  shape<Part extends Leftovers>(part: Part, key: Key<Part>, pattern: RegExp, expected: string, cbpCode?: string): void {
    const text = textOf(part[key]);
    if (text !== undefined && !pattern.test(text))
      this.field(part, key, { code: "in-bond.bad-value", expected, cbpCode });
  }

  positive<Part extends Leftovers>(part: Part, key: Key<Part>, cbpCode?: string): void {
    this.shape(part, key, /[1-9]/, "more than zero", cbpCode);
  }

  port<Part extends Leftovers>(part: Part, key: Key<Part>): void {
    this.shape(part, key, /^\d{4}$/, "a port code of 4 digits", "033");
  }

  bondedCarrierId(part: Leftovers & { bondedCarrierId?: string }): void {
    const expected = "an IRS number (NN-NNNNNNNXX), a CBP number (YYDDPP-NNNNN) or a Social Security number";
    this.shape(part, "bondedCarrierId", BONDED_CARRIER_ID, expected, "109");
  }

  /** Nine digits, or where `allowsPaperless` a carrier's V number. */
  inBondNumber<Part extends Leftovers>(part: Part, key: Key<Part>, allowsPaperless: boolean): void {
    if (allowsPaperless) this.shape(part, key, /^(?:\d{9}|V[A-Z\d]{10})$/, "9 digits, or V and 10 characters", "032");
    else this.shape(part, key, /^\d{9}$/, "9 digits", "032");
    const number = textOf(part[key]) ?? "";
    if (/^\d{9}$/.test(number)) this.#checkDigit(part, key, modulusSevenCheckDigit(number.slice(0, 8)), "043");
  }

  container(part: Leftovers & { containerNumber?: string }): void {
    const number = part.containerNumber ?? "";
    if (/^[A-Z]{4}\d{7}$/.test(number)) this.#checkDigit(part, "containerNumber", containerCheckDigit(number), "016");
  }

  billNumbers(bill: BillNumbers, mayBeAir: boolean): void {
    const issuer = "the SCAC or air waybill prefix of whoever issued the bill";
    this.shape(bill, "issuer", /^(?!UNKN)[A-Z\d]{3,4}$/, issuer, "136");
    this.forbid(bill, "houseIssuer", "in this reserved field");
    if (!isAirWaybill(bill)) {
      this.shape(bill, "billNumber", /^\S+$/, "a number without spaces", "017");
      if (!mayBeAir) this.forbid(bill, "houseBillNumber", "unless the bill is an air waybill");
    } else if (/^\d{8}$/.test(bill.billNumber ?? "")) {
      this.#checkDigit(bill, "billNumber", modulusSevenCheckDigit(bill.billNumber?.slice(0, 7) ?? ""));
    } else {
      this.shape(bill, "billNumber", /^\d{8}$/, "an air waybill serial of 8 digits", "017");
    }
  }

  /** Only a warning: CBP grants large filers an offset, and a container is reported as it is painted. */
  #checkDigit<Part extends Leftovers>(part: Part, key: Key<Part>, digit: string | undefined, cbpCode?: string): void {
    if (digit === undefined || textOf(part[key])?.endsWith(digit)) return;
    const expected = `it to end in the check digit ${digit}`;
    this.field(part, key, { severity: "warning", code: "in-bond.check-digit", expected, cbpCode });
  }
}

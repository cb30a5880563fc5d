import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { Leftovers } from "../../../../fixed-width/layout.ts";
import { type KeyOf, Submission, type SubmissionOptions } from "../../../../fixed-width/rules.ts";
import type { Coded } from "../../../../report/report.ts";
import { containerCheckDigit, modulusSevenCheckDigit } from "../../../../values/check-digits.ts";
import { isAirWaybill } from "./content.ts";
import type { FindingCode } from "./explain.ts";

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

const OPTIONS: SubmissionOptions = { quoted: (_, value) => textOf(value), hasWrittenDecimals: true };

/** A QP or a WP, with the rules for the kinds of field that both have. */
export class InBondRules extends Submission<FindingCode> {
  constructor(assembler: Assembler<unknown>) {
    super(assembler, OPTIONS);
  }

  blank<Part extends Leftovers>(part: Part, key: KeyOf<Part>, when: string): void {
    if (part[key] !== undefined) this.errors.field(part, key, "in-bond.not-allowed", `a blank ${when}`);
  }

  /** Passes a blank. */
  shape<Part extends Leftovers>(
    part: Part,
    key: KeyOf<Part>,
    pattern: RegExp,
    expected: string,
    cbpCode?: string,
  ): void {
    const text = textOf(part[key]);
    if (text !== undefined && !pattern.test(text)) this.errors.field(part, key, "in-bond.bad-value", expected, cbpCode);
  }

  positive<Part extends Leftovers>(part: Part, key: KeyOf<Part>, cbpCode?: string): void {
    this.shape(part, key, /[1-9]/, "more than zero", cbpCode);
  }

  port<Part extends Leftovers>(part: Part, key: KeyOf<Part>): void {
    this.shape(part, key, /^\d{4}$/, "a port code of 4 digits", "033");
  }

  bondedCarrierId(part: Leftovers & { bondedCarrierId?: string }): void {
    const expected = "an IRS number (NN-NNNNNNNXX), a CBP number (YYDDPP-NNNNN) or a Social Security number";
    this.shape(part, "bondedCarrierId", BONDED_CARRIER_ID, expected, "109");
  }

  /** Nine digits, or where `allowsPaperless` a carrier's V number. */
  inBondNumber<Part extends Leftovers>(part: Part, key: KeyOf<Part>, allowsPaperless: boolean): void {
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
    this.blank(bill, "houseIssuer", "in this reserved field");
    if (!isAirWaybill(bill)) {
      this.shape(bill, "billNumber", /^\S+$/, "a number without spaces", "017");
      if (!mayBeAir) this.blank(bill, "houseBillNumber", "unless the bill is an air waybill");
    } else if (/^\d{8}$/.test(bill.billNumber ?? "")) {
      this.#checkDigit(bill, "billNumber", modulusSevenCheckDigit(bill.billNumber?.slice(0, 7) ?? ""));
    } else {
      this.shape(bill, "billNumber", /^\d{8}$/, "an air waybill serial of 8 digits", "017");
    }
  }

  /** Only a warning: CBP grants large filers an offset, and a container is reported as it is painted. */
  #checkDigit<Part extends Leftovers>(part: Part, key: KeyOf<Part>, digit: string | undefined, cbpCode?: string): void {
    if (digit === undefined || textOf(part[key])?.endsWith(digit)) return;
    const expected = `it to end in the check digit ${digit}`;
    this.warnings.field(part, key, "in-bond.check-digit", expected, cbpCode);
  }
}

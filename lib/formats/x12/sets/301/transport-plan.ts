import type { Coded } from "../../../../report/report.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Codes } from "../../definitions/segment.ts";
import { CHARGE_TYPES, MEANS, PAYMENTS, STAGES } from "../../dictionary/inttra-codes.ts";
import { readDate, readTime } from "../../values.ts";
import { type Decoded, known } from "./comments.ts";

export interface TransportLeg {
  stage: Coded;
  means?: Coded;
  from?: string;
  to?: string;
  departure?: string;
  arrival?: string;
}

export interface PaymentTerm {
  charge: Coded;
  payment?: Coded;
  place?: string;
}

export interface TransportPlan<Remark> {
  transportLegs: TransportLeg[];
  paymentTerms: PaymentTerm[];
  /** Those that are part of neither, or that have no leg or charge to belong to. */
  remarks: Remark[];
}

/** A leg's codes are its stage's initial, then one of these: `MPOL`. */
const LEG_PARTS: ReadonlyMap<string, "from" | "to" | "departure" | "arrival"> = new Map([
  ["POL", "from"],
  ["POD", "to"],
  ["ETD", "departure"],
  ["ETA", "arrival"],
]);

/** Gathers the runs of K1 segments in which INTTRA writes the transport plan and who pays what. */
export function readTransportPlan<Remark extends Decoded & { otherElements?: object }>(
  remarks: readonly Remark[],
): TransportPlan<Remark> {
  const plan: TransportPlan<Remark> = { transportLegs: [], paymentTerms: [], remarks: [] };
  for (const remark of remarks) {
    const { kind, text, otherElements } = remark;
    const isTaken =
      kind !== undefined && (addToLegs(plan.transportLegs, kind, text) || addToTerms(plan.paymentTerms, kind, text));
    if (!isTaken || otherElements !== undefined) plan.remarks.push(remark);
  }
  return plan;
}

function addToLegs(legs: TransportLeg[], kind: Coded, text: string | undefined): boolean {
  if (Object.hasOwn(STAGES, kind.code)) {
    legs.push({ stage: kind, means: codeOf(MEANS, text) });
    return true;
  }
  const leg = legs.at(-1);
  const part = LEG_PARTS.get(kind.code.slice(1));
  if (leg === undefined || part === undefined || text === undefined) return false;
  if (leg.stage.code[0] !== kind.code[0] || leg[part] !== undefined) return false;
  const value = part === "from" || part === "to" ? text : readMoment(text);
  if (value !== undefined) leg[part] = value;
  return value !== undefined;
}

function addToTerms(terms: PaymentTerm[], kind: Coded, text: string | undefined): boolean {
  if (Object.hasOwn(CHARGE_TYPES, kind.code)) {
    terms.push({ charge: kind, payment: codeOf(PAYMENTS, text) });
    return true;
  }
  const term = terms.at(-1);
  if (kind.code !== "POP" || term === undefined || term.place !== undefined || text === undefined) return false;
  term.place = text;
  return true;
}

function codeOf(codes: Codes, code: string | undefined): Coded | undefined {
  return code === undefined ? undefined : (known(codes, code) ?? { code });
}

/** CCYYMMDD, or CCYYMMDDHHMM. */
export function readMoment(text: string): string | undefined {
  if (text.length === 8) return readDate(text);
  const time = text.length === 12 ? readTime(text.slice(8)) : undefined;
  return time && dateTime(readDate(text.slice(0, 8)), time);
}

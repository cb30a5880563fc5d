import type { Coded } from "../../../report/report.ts";
import { grouped, printable } from "../../../report/text.ts";

/** A condition's code with CBP's own words, or ours where it sent none. */
export function describeCondition({ condition, narrative }: { condition?: Coded; narrative?: string }): string {
  return words(condition?.code, narrative ?? condition?.meaning) || "a condition with no code or text";
}

/** Joins the parts that are present, made safe to show. */
export function words(...parts: readonly (string | undefined)[]): string {
  return printable(parts.filter((part) => part).join(" "));
}

export function dollars(amount: string): string {
  return `$${amount.replace(/^\d+/, (whole) => grouped(Number(whole)))}`;
}

import type { Severity } from "../../../../report/finding.ts";
import { quote } from "../../../../report/text.ts";
import type { ElementRef } from "../../tree.ts";
import { readDecimal } from "../../values.ts";
import type { Context } from "./codes.ts";

// What the rules taken from the notes of INTTRA's and MSC's guides have in common.

/** A code, and where it stands. */
export interface PlacedCode {
  code: string;
  at: ElementRef;
}

export function reportIncomplete(
  context: Context,
  at: ElementRef,
  message: string,
  severity: Severity = "warning",
): void {
  context.report(at, severity, "x12.booking-incomplete", message);
}

export function reportUnusual(context: Context, at: ElementRef, message: string): void {
  context.report(at, "warning", "x12.booking-unusual", message);
}

export function checkOnceEach(sent: readonly PlacedCode[], what: string, context: Context): void {
  const seen = new Set<string>();
  for (const { code, at } of sent) {
    if (code !== "" && seen.has(code)) {
      const message = `${what} ${quote(code)} comes again, where the guide allows one.`;
      context.report(at, "warning", "x12.booking-repeat", message);
    }
    seen.add(code);
  }
}

export function checkExclusive(sent: readonly PlacedCode[], codes: readonly string[], context: Context): void {
  const first = sent.find(({ code }) => codes.includes(code));
  const second = sent.find(({ code }) => codes.includes(code) && code !== first?.code);
  if (first === undefined || second === undefined) return;
  const message = `${second.code} cannot be sent together with ${first.code}: expected only one of ${codes.join(", ")}.`;
  context.report(second.at, "error", "x12.booking-contradiction", message);
}

export function checkDecimals(text: string, places: number, at: ElementRef, context: Context): void {
  const fraction = readDecimal(text)?.split(".")[1] ?? "";
  if (fraction.length <= places) return;
  reportUnusual(context, at, `${quote(text)} has more decimal places than the ${places} that the guide allows here.`);
}

import type { Severity } from "../../../../report/finding.ts";
import { quote } from "../../../../report/text.ts";
import type { RuleContext } from "../../definitions/set.ts";
import type { ElementRef } from "../../tree.ts";
import { readDecimal } from "../../values.ts";

// What the rules taken from the notes of INTTRA's and MSC's guides have in common.

/** A code, and where it stands. */
export interface Sighting {
  code: string;
  spot: ElementRef;
}

export function reportIncomplete(
  context: RuleContext,
  spot: ElementRef,
  message: string,
  severity: Severity = "warning",
): void {
  context.report(spot, severity, "x12.booking-incomplete", message);
}

export function reportUnusual(context: RuleContext, spot: ElementRef, message: string): void {
  context.report(spot, "warning", "x12.booking-unusual", message);
}

export function checkOnceEach(sightings: readonly Sighting[], what: string, context: RuleContext): void {
  const seen = new Set<string>();
  for (const { code, spot } of sightings) {
    if (code !== "" && seen.has(code)) {
      context.report(
        spot,
        "warning",
        "x12.booking-repeat",
        `${what} ${quote(code)} comes again, where the guide allows one.`,
      );
    }
    seen.add(code);
  }
}

export function checkExclusive(sightings: readonly Sighting[], codes: readonly string[], context: RuleContext): void {
  const first = sightings.find(({ code }) => codes.includes(code));
  const second = sightings.find(({ code }) => codes.includes(code) && code !== first?.code);
  if (first === undefined || second === undefined) return;
  const message = `${second.code} cannot be sent together with ${first.code}: expected only one of ${codes.join(", ")}.`;
  context.report(second.spot, "error", "x12.booking-contradiction", message);
}

export function checkDecimals(text: string, places: number, spot: ElementRef, context: RuleContext): void {
  const fraction = readDecimal(text)?.split(".")[1] ?? "";
  if (fraction.length <= places) return;
  reportUnusual(context, spot, `${quote(text)} has more decimal places than the ${places} that the guide allows here.`);
}

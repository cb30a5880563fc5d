import { normalReference } from "../../../report/reference.ts";
import { containerCheckDigit } from "../../../values/check-digits.ts";
import type { RuleContext } from "../definitions/set.ts";
import type { Use } from "../definitions/structure.ts";
import type { N7 } from "../dictionary/cargo-segments.ts";
import type { N9 } from "../dictionary/segments.ts";
import type { ElementRef, Node } from "../tree.ts";

/** Senders put the check digit in its own element, at the end of the serial, or in both. Some drop leading zeros. */
function joined(prefix: string, serial: string, checkDigit: string): string {
  const number = normalReference("container", serial.startsWith(prefix) ? serial : prefix + serial);
  if (number.length >= 11) return number;
  const [, owner, digits = ""] = /^([A-Z]{4})(\d+)$/.exec(number) ?? [];
  if (owner === undefined) return number + checkDigit;
  const plain = owner + digits.padStart(6, "0") + checkDigit;
  if (checkDigit !== "" && isSound(plain)) return plain;
  const withOwnDigit = owner + digits.padStart(7, "0");
  if (checkDigit !== "" && digits.endsWith(checkDigit) && isSound(withOwnDigit)) return withOwnDigit;
  // Only a container's prefix ends in U. A trailer's or a rail car's number may really be short.
  return owner.endsWith("U") ? plain : number + checkDigit;
}

function isSound(number: string): boolean {
  return containerCheckDigit(number) === number.slice(10);
}

/** Prefix, serial and check digit. ISO 6346 fixes the digit, so one that was left off is worked out. */
export function wholeContainerNumber(prefix = "", serial = "", checkDigit = ""): string | undefined {
  if (serial === "") return undefined;
  const number = joined(prefix, serial, checkDigit);
  return number.length === 10 ? number + (containerCheckDigit(number) ?? "") : number;
}

/** A reference may repeat a container's prefix, short serial and check digit, which would read as another container. */
export function withoutRepeats<Listed extends { value?: string }>(
  list: readonly Listed[] | undefined,
  written: string,
): readonly Listed[] | undefined {
  return written.length >= 11 ? list : list?.filter(({ value }) => value !== written);
}

/** Warns of a wrong check digit. Numbers of another shape, such as trailers' and rail cars', have none to check. */
export function checkContainerNumber(
  context: RuleContext,
  at: ElementRef,
  prefix: string,
  serial: string,
  checkDigit: string,
): void {
  if (checkDigit.length <= 1 && isSound(prefix + serial + checkDigit)) return;
  const number = joined(prefix, serial, checkDigit);
  const expected = number.length === 11 ? containerCheckDigit(number) : undefined;
  if (expected === undefined) return;
  const found = number.endsWith(expected) ? checkDigit || expected : number.charAt(10);
  if (found === expected) return;
  const message = `Container ${number.slice(0, 10)} should have the check digit ${expected}, but has ${found.slice(0, 1)}. One of its characters is probably mistyped.`;
  context.report(at, "warning", "x12.container-check-digit", message);
}

export function checkEquipmentNumber(equipment: Node<Use<typeof N7.elements>>, context: RuleContext): void {
  const [prefix, serial] = [equipment.text("prefix"), equipment.text("serial")];
  checkContainerNumber(context, equipment.at("serial"), prefix, serial, equipment.text("checkDigit"));
}

/** Checks the N9 segments that name a container, but for one that repeats a number checked elsewhere. */
export function checkContainerReferences(
  references: readonly Node<Use<typeof N9.elements>>[],
  context: RuleContext,
  checked?: string,
): void {
  for (const reference of references) {
    const kind = reference.text("kind");
    if ((kind !== "EQ" && kind !== "OC") || reference.text("value") === checked) continue;
    checkContainerNumber(context, reference.at("value"), "", reference.text("value"), "");
  }
}

/** The third character of an ISO 6346 type code is R or H for a refrigerated container. */
export function isRefrigerated(type: string): boolean {
  return /^..[RH]/.test(type);
}

/** The whole number of a freight container, and nothing for a trailer, whose "prefix" is only its owner's SCAC. */
export function isoContainerNumber(prefix = "", serial = "", checkDigit = ""): string | undefined {
  const number = wholeContainerNumber(/^[A-Z]{4}/i.test(serial) ? "" : prefix, serial, checkDigit);
  return number !== undefined && /^[A-Z]{3}U\d{7}$/.test(number) ? number : undefined;
}

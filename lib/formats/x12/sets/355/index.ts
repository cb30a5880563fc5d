import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { normalReference } from "../../../../report/reference.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { plural, printable, shorten } from "../../../../report/text.ts";
import { MANIFEST_ERRORS } from "../../../../trade/camir/explain.ts";
import { describeCamirError } from "../../../../trade/camir/lookup.ts";
import type { PlainSetDefinition } from "../../definitions/set.ts";
import { type Segment, textAt } from "../../syntax/segment.ts";

const DETAILS_LISTED = 100;

/** The segments that name a bill, with the positions of its issuer and its number. */
const BILL_ELEMENTS: ReadonlyMap<string, readonly [issuer: number, number: number]> = new Map([
  ["M11", [12, 1]],
  ["M13", [9, 4]],
]);

interface ManifestError {
  code: string;
  text: string;
  /** The id of the segment at fault. */
  about: string | undefined;
  bill: string | undefined;
}

/** CBP's X12 355 repeats each segment that it found fault with, and follows it with a K1 for each error. */
function notices(segments: readonly Segment[]): Notice[] {
  const errors = errorsIn(segments);
  if (errors.length === 0) return [];
  const m10 = segments.find(({ id }) => id === "M10");
  const [carrier = "", vessel, voyage = ""] = [1, 5, 6].map((position) =>
    m10 ? shorten(textAt(m10, position), 40) : "",
  );
  const manifest = [carrier, vessel, voyage && `voyage ${voyage}`].filter(Boolean).join(" ");
  const details = errors.slice(0, DETAILS_LISTED).map(detailOf);
  if (errors.length > DETAILS_LISTED) details.push(`and ${plural(errors.length - DETAILS_LISTED, "more error")}`);
  const subjects = new Set(
    errors.map(({ bill }) => (bill ? subjectKey("bill", bill) : subjectKey("voyage", carrier, voyage))),
  );
  return [
    {
      level: "action",
      code: MANIFEST_ERRORS.code,
      message: printable(
        `CBP found ${plural(errors.length, "error")} in ${manifest ? `manifest ${manifest}` : "a manifest"}.`,
      ),
      details,
      advice: MANIFEST_ERRORS.advice,
      items: [...subjects].map((subject): ItemChange => ({ effect: "open", subject, topic: "manifest-error" })),
    },
  ];
}

function errorsIn(segments: readonly Segment[]): ManifestError[] {
  const errors: ManifestError[] = [];
  let about: string | undefined;
  let bill: string | undefined;
  for (const segment of segments) {
    if (segment.id === "K1") {
      // Both of K1's elements are free text, so the code may have one to itself or share it.
      const [, code, text = ""] = /^(\d{3})\b\s*(.*)$/s.exec(`${textAt(segment, 1)} ${textAt(segment, 2)}`) ?? [];
      if (code !== undefined) errors.push({ code, text: text.trim(), about, bill });
      continue;
    }
    about = segment.id;
    if (about === "LX" || about === "P4") bill = undefined;
    bill = billOf(segment) ?? bill;
  }
  return errors;
}

function billOf(segment: Segment): string | undefined {
  const positions = BILL_ELEMENTS.get(segment.id);
  if (positions === undefined) return undefined;
  const [issuer = "", number = ""] = positions.map((at) => normalReference("bill", shorten(textAt(segment, at), 50)));
  return number === "" ? undefined : number.startsWith(issuer) ? number : issuer + number;
}

function detailOf({ code, text, about, bill }: ManifestError): string {
  const place = [bill && `bill ${bill}`, about && shorten(about, 8)].filter(Boolean).join(", ");
  return printable(describeCamirError(code, shorten(text, 80), place));
}

export const definition: PlainSetDefinition = { notices };

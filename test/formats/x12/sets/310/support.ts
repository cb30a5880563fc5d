import type { Document } from "../../../../../lib/report/report.ts";
import { read } from "../../interchanges.ts";

export const SENT_AT = "2026-12-09T14:05";

const ENVELOPES = {
  "301": ["00*          *ZZ*TDWK           *ZZ*LARKSPUR       ", "00503", "RO*TDWK*LARKSPUR", "005030"],
  "309": ["01*HARBOR4471*02*TDWK           *ZZ*USCSAES        ", "00401", "SO*TDWK*USCSAES", "004010"],
  "310": ["00*          *ZZ*TDWK           *ZZ*LARKSPUR       ", "00401", "IO*TDWK*LARKSPUR", "004010"],
};

/** Text to find, which must be there, and what to put in its place. */
export type Edit = readonly [from: string, to: string];

export function edited(text: string, ...edits: Edit[]) {
  return edits.reduce((result, [from, to]) => {
    if (!result.includes(from)) throw new Error(`The fixture has no ${from}`);
    return result.replace(from, to);
  }, text);
}

/** Wraps a set's segments, one a line, in a sound envelope. */
export function interchange(set: keyof typeof ENVELOPES, body: string) {
  const [parties, isaVersion, group, version] = ENVELOPES[set];
  const segments = body.split("\n").filter((line) => line !== "");
  return [
    `ISA*00*          *${parties}*261209*1405*U*${isaVersion}*000000071*0*P*>`,
    `GS*${group}*20261209*1405*71*X*${version}`,
    `ST*${set}*0001`,
    ...segments,
    `SE*${segments.length + 2}*0001`,
    "GE*1*71",
    "IEA*1*000000071",
    "",
  ].join("~\n");
}

export async function readDocument<Data extends object>(text: string, guide?: string) {
  const report = await read(text, { guides: guide === undefined ? [] : [guide] });
  if (report?.documents.length !== 1) throw new Error(`Expected one document: ${JSON.stringify(report?.findings)}`);
  return report.documents[0] as Document<Data>;
}

export function readerOf<Data extends object>(set: keyof typeof ENVELOPES) {
  return (body: string, guide?: string) => readDocument<Data>(interchange(set, body), guide);
}

/** Each warning and error as `error B104`, or as `error B1` when it is about a whole segment. */
export function faultsOf({ findings }: Document) {
  return findings
    .filter(({ severity }) => severity !== "info")
    .map(
      ({ severity, segment, element }) => `${severity} ${segment}${element ? String(element).padStart(2, "0") : ""}`,
    );
}

export function referencesOf({ references }: Document) {
  return references.map(({ kind, value }) => `${kind} ${value}`);
}

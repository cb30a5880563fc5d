/** `ISA` and its element separator, even if a line ends among them. */
const ISA_START = /I\n*S\n*A\n*[^A-Za-z0-9 \n]/g;

/**
 * Enough to tell an ISA from a name that ends in those letters: its first three qualifiers, its date and version,
 * or an end that comes too soon for any trailers.
 */
const ISA_SHAPE =
  /^ISA(.)(?:0\d|ZZ)\1(?:.{0,12}\1(?:0\d|ZZ)\1.{0,12}\1\w\w\1|.{20,80}\1\d{6}\1\d{4}\1.\1\d{5}\1|.{0,27}(?:$|ISA\1))/;

/** What can only be a damaged or cut-off ISA, where nothing else is expected. */
const ISA_REMAINS = /^ISA(.)(?:(?:0\d|ZZ)\1(?:.{0,12}\1\w{0,3}\1|.{0,14}$)|.{0,80}\1\d{6}\1\d{4}\1)/;

/** A GS or ST, for a file whose ISA is lost or broken. */
const BARE_START =
  /(?<![A-Za-z0-9])(?:GS([^\w\s])[A-Z]{2}\1.{0,40}\1\d{6,8}\1|ST([^\w\s])\d{3}\2\w{1,9}(?:\2\w+)? *[^\w ]\s*[A-Z][A-Z0-9]{1,2}\2)/;

const GLANCE = 300;

function unwrappedAt(text: string, at: number): string {
  return text.slice(at, at + GLANCE).replaceAll("\n", "");
}

function findIsa(text: string, from: number, shape: RegExp): number {
  ISA_START.lastIndex = from;
  for (let match = ISA_START.exec(text); match !== null; match = ISA_START.exec(text)) {
    if (shape.test(unwrappedAt(text, match.index))) return match.index;
  }
  return Infinity;
}

/** The next ISA, wherever it stands: a cut-off file may have its resend appended in the middle of a segment. */
export function findHeader(text: string, from: number): number {
  return findIsa(text, from, ISA_SHAPE);
}

/** Where X12 starts, in text that is outside any interchange. Infinity if it never does. */
export function findStart(text: string): number {
  const header = findIsa(text, 0, ISA_REMAINS);
  if (header === 0) return header;
  return BARE_START.exec(text.slice(0, header))?.index ?? header;
}

/** What stands outside an interchange: a few lines such as a network adds, more text than that, or remains of EDI. */
export type Outside = "network-lines" | "text" | "data";

const MOST_NETWORK_LINES = 4;
const MOST_NETWORK_CHARACTERS = 600;
/** Some networks shape their header and trailer like segments. */
const NETWORK_SEGMENT = /^(?:HDR|HD|BOF|BG|TRL|TLR|TRA|TR|EOF|EOT|END|EG)[*|]/gm;
/** A segment, EDIFACT, the first letters of an ISA, or its date, time and version. */
const REMAINS =
  /(?:^|[\n~])[A-Z][A-Z0-9]{1,2}[*|]|^UN[ABH][+:]|^IS?A?\W?$|(\W)\d{6}\1\d{4}\1.\1\d{5}\1|(?:^|\W)(?:SE|GE|IEA)(\W)\d+\2\d/;

export function describeOutside(text: string): Outside {
  if (REMAINS.test(text.replace(NETWORK_SEGMENT, " ").trimEnd())) return "data";
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  return lines.length <= MOST_NETWORK_LINES && text.length <= MOST_NETWORK_CHARACTERS ? "network-lines" : "text";
}

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { containerCheckDigit } from "../../lib/values/check-digits.ts";
import { Dice } from "../inputs/dice.ts";

/** A sample, and what is known beforehand of any file made from it. */
interface Kind {
  sample: string;
  /** Puts six digits of the file's own into the sample. */
  number(text: string, digits: string): string;
  /** The start of a reference that ends in the file's own digits, and how many documents bear it. */
  prefix: string;
  mentions: number;
  status: "accepted" | "rejected";
  /** Undefined where it depends on which of two files is processed first. */
  isAlerted: boolean | undefined;
  /** How many items are open under the reference in the end. */
  open: number;
  /** A sample that is sent straight after it, about the same shipment. */
  followedBy?: string;
}

function inPlaceOf(pattern: RegExp): Kind["number"] {
  return (text, digits) => text.replace(pattern, digits);
}

/** Each PMMANAGE record has the main account in columns 2 to 3 and 6 to 9. */
function inMainAccount(text: string, digits: string): string {
  return text.replace(/^U..(..)..../gm, (_, between) => `U${digits.slice(0, 2)}${between}${digits.slice(2)}`);
}

/** The hold and its release have control numbers that end in 2 and 3. */
function inContainerStatus(text: string, digits: string): string {
  const container = `TDWU${digits}`;
  const digit = containerCheckDigit(container);
  return text
    .replace(/(?:00)?031500(\d)/g, (_, last) => `00${last}${digits}`)
    .replace(/^(B4.*)408215(.*\*)0~/m, (_, before, after) => `${before}${digits}${after}${digit}~`)
    .replaceAll("TDWU4082150", container + digit)
    .replaceAll("620441", digits);
}

const QUIET = { mentions: 1, status: "accepted", isAlerted: false, open: 0 } as const;
const ALERTED = { ...QUIET, isAlerted: true, open: 1 } as const;

const HOLD: Kind = { ...ALERTED, sample: "x12/315-customs-hold.edi", number: inContainerStatus, prefix: "TDWKSV" };

const KINDS: readonly Kind[] = [
  HOLD,
  { ...HOLD, followedBy: "x12/315-customs-release.edi", mentions: 2, isAlerted: undefined, open: 0 },
  { ...QUIET, sample: "x12/310-freight-invoice.edi", number: inPlaceOf(/003005|620441/g), prefix: "TDWKSV" },
  { ...ALERTED, sample: "aes/warning-reminder.txt", number: inPlaceOf(/2633\d\d/g), prefix: "LK", mentions: 2 },
  { ...QUIET, sample: "aes/response-corrected.txt", number: inPlaceOf(/263318/g), prefix: "LK" },
  { ...ALERTED, sample: "catair/ns-hold-placed.txt", number: inPlaceOf(/480917/g), prefix: "TDWKHB" },
  { ...QUIET, sample: "star/parts-return.txt", number: inPlaceOf(/260412/g), prefix: "RT" },
  { ...QUIET, sample: "pmmanage/two-branches.dat", number: inMainAccount, prefix: "", mentions: 6 },
  {
    ...ALERTED,
    sample: "pmmanage/letter-for-zero.dat",
    number: inMainAccount,
    prefix: "",
    mentions: 0,
    open: 0,
    status: "rejected",
  },
];

export interface SoakFile {
  key: string;
  bytes: Buffer;
  /** Twins share it. */
  reference: string;
  kind: Kind;
  /** Known once it has been dropped. */
  fileId?: string;
}

/** Files of every format. About one in ten is gzipped, and one in ten has the content of the file before it. */
export function makeFiles(count: number, seed: number): SoakFile[] {
  const dice = new Dice(seed);
  const files: SoakFile[] = [];
  let kind = KINDS[0] as Kind;
  let own = "";
  while (files.length < count) {
    if (files.length === 0 || dice.chance(0.9)) {
      kind = dice.pick(KINDS.filter(({ followedBy }) => followedBy === undefined || files.length + 1 < count));
      own = String(710_000 + files.length);
    }
    for (const sample of [kind.sample, kind.followedBy ?? []].flat().slice(0, count - files.length)) {
      const text = kind.number(readFileSync(new URL(`../../samples/${sample}`, import.meta.url), "utf8"), own);
      const bytes = dice.chance(0.1) ? gzipSync(text) : Buffer.from(text);
      files.push({ key: `local/file-${files.length}`, bytes, reference: kind.prefix + own, kind });
    }
  }
  return files;
}

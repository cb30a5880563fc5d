import { maskEmbeddedPasswords } from "./recognise.ts";

/** Fields touch, so digits may stand on either side. The second branch is a number cut short. */
const SOCIAL_SECURITY_PREFIX = /\d{3}-\d{2}-(?=\d{4}|\d{0,3} *$)/g;

const BATCH_HEADER_START = /^.{0,8}?(\d{4}[A-Z\d]{3})([A-Z\d]{0,6})(\d{6})?/i;
/** A pattern that never matches. */
const NOTHING = "(?!)";
const WIDTH = 80;

/** Anything shorter would be found in too much innocent text. */
const SHORTEST_SOUGHT = 4;

function stars(text: string): string {
  return "*".repeat(text.length);
}

/** Takes passwords and Social Security numbers out of a record, keeping every column in its place. */
export class Secrets {
  /** What the latest A record showed. Its Z repeats the site and id, and then the password. */
  #known: { sign: RegExp; inPlace: RegExp; anywhere?: RegExp } | undefined;

  #learntFrom = "";

  learn(batchHeader: string): void {
    // CBP sends each notification in a batch of its own, so one A record may come thousands of times.
    if (batchHeader === this.#learntFrom) return;
    this.#learntFrom = batchHeader;
    const [, transmitter, password = "", date = NOTHING] = BATCH_HEADER_START.exec(batchHeader) ?? [];
    if (transmitter === undefined) return;
    const afterHeader = `(?<=[AZ]${transmitter})\\S{6}`;
    if (password.length < SHORTEST_SOUGHT) {
      this.#known = { sign: new RegExp(transmitter, "i"), inPlace: new RegExp(afterHeader, "gi") };
      return;
    }
    this.#known = {
      sign: new RegExp(`${transmitter}|${password}`, "i"),
      inPlace: new RegExp(`${afterHeader}|(?<=${transmitter})${password}|${password}(?=${date})`, "gi"),
      anywhere: new RegExp(password, "gi"),
    };
  }

  /** Whether a record has the latest A record's site and id, or its password. */
  repeatsHeader(record: string): boolean {
    return this.#known?.sign.test(record) ?? false;
  }

  /** For a record that an application has a layout for, where a guess would spoil good data. */
  mask(record: string): string {
    const known = this.#known;
    let masked = record.includes("-") ? record.replace(SOCIAL_SECURITY_PREFIX, "***-**-") : record;
    if (known?.sign.test(masked)) masked = masked.replace(known.inPlace, stars);
    return masked.length > WIDTH && masked.trimEnd().length > WIDTH ? maskEmbeddedPasswords(masked) : masked;
  }

  /** For any other record, which may be a damaged A or Z, and so hold a password. */
  maskThoroughly(record: string): string {
    const masked = maskEmbeddedPasswords(this.mask(record));
    const password = this.#known?.anywhere;
    return password === undefined ? masked : masked.replace(password, stars);
  }
}

/** All that is shown of a record that could hold a password in any column. */
export function withhold(record: string): string {
  return record.slice(0, 1) + record.slice(1).replace(/\S/g, "*");
}

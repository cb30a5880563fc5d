import type { CodeEntry } from "../../../report/code-entry.ts";
import type { Codes } from "./segment.ts";

/** By code. */
type Explanations = Readonly<Record<string, Pick<CodeEntry, "title" | "concerns"> & { advice: string }>>;

/** The names that a set declares. Its rules and notices compile only with these. */
export interface SetCodes {
  findings?: Explanations;
  notices?: Explanations;
  /** Rules that run only under a guide that lists them in its `checks`, each with what it demands. */
  checks?: Readonly<Record<string, string>>;
  /** Partners' codes that `tradedrop explain` should know. */
  lists?: readonly { list: string; concerns: readonly string[]; codes: readonly Codes[] }[];
}

/** Any set may raise these. */
export const SHARED_CODES = {
  findings: {
    "x12.container-check-digit": {
      title: "A container number fails its check digit",
      advice: "Compare the number with the booking, and ask the sender to correct it if it was mistyped.",
    },
  },
} satisfies SetCodes;

import { type CodeEntry, listed, ourCodes } from "../../../../report/code-entry.ts";
import { MESSAGE_TYPES } from "./codes.ts";
import { OUTCOMES } from "./notices.ts";

export const CODES: readonly CodeEntry[] = [
  ...ourCodes(
    "notice",
    Object.entries(OUTCOMES).map(([outcome, { says, advice }]) => [
      `cargo-release.${outcome}`,
      `${says} a cargo release filing, or a change to one`,
      advice,
    ]),
  ),
  ...listed("CBP cargo release message type", MESSAGE_TYPES, ["SE90"]),
];

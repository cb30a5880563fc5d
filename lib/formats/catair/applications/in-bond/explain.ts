import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { ENTRY_TYPES, EVENT_ACTIONS, MESSAGE_TYPES } from "./codes.ts";
import { OUTCOMES } from "./notices.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["in-bond.bad-value", "A QP or WP field breaks a rule of its own", "Give the field the value or form that the message names."],
  ["in-bond.not-allowed", "A QP or WP field must be blank here", "Clear the field, or change the action or indicator that rules it out."],
  ["in-bond.piece-count", "A bill's piece counts do not add up to its manifest quantity", "Make QP40's quantity the sum of the bill's QP71 counts."],
  ["in-bond.container-repeated", "A container appears twice in one bill", "List all of its cargo under one QP65."],
  ["in-bond.check-digit", "An in-bond, air waybill or container number fails its check digit", "Look for a mistyped digit, unless CBP has granted an offset."],
  ["in-bond.unusual", "CBP may reject this, but the file alone cannot tell", "Check the field before sending."],
  ["in-bond.no-notifications", "The filer will get no status notifications for a bill", "Add a QP32 with your own port and filer code."],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...Object.values(OUTCOMES).map(({ code, verb, advice = "Nothing is needed." }) => ({
    code,
    list: "tradedrop notice",
    title: `CBP ${verb} an in-bond request or event`,
    advice,
  })),
  ...listed("CATAIR in-bond message type", MESSAGE_TYPES, ["QT95", "WT95"]),
  ...listed("CATAIR in-bond entry type", ENTRY_TYPES, ["QP10"]),
  ...listed("CATAIR in-bond event", EVENT_ACTIONS, ["WP10"]),
];

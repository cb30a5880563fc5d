import type { CodeEntry } from "../../../../report/code-entry.ts";
import { listed, ourCodes } from "../../../../report/code-entry.ts";
import { capitalised } from "../../../../report/text.ts";
import { CODES as CUSTOMS_CODES } from "../../../../trade/customs/explain.ts";
import { DISPOSITIONS, QUOTA_STATUSES, REJECTION_REASONS } from "./codes.ts";
import { NEWS } from "./notices.ts";

export const CODES: readonly CodeEntry[] = [
  ...ourCodes(
    "notice",
    Object.entries(NEWS).map(([kind, news]) => [
      `entry-summary.${kind}`,
      capitalised(news.title),
      "advice" in news ? news.advice : "Nothing is needed.",
    ]),
  ),
  ...listed("CATAIR entry summary disposition", DISPOSITIONS, ["E1"]),
  ...listed("CATAIR entry summary rejection reason", REJECTION_REASONS, ["E1"]),
  ...listed("CATAIR quota line status", QUOTA_STATUSES, ["E4"]),
  ...CUSTOMS_CODES,
];

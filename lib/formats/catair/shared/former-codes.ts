/** Codes that CBP has reused since 2019, and how to tell which meaning a record has. */

import type { DataOf } from "../../../fixed-width/layout.ts";
import { FORMER_REFUSALS } from "../../../trade/customs/agency-codes.ts";
import { ENTRY_DISPOSITIONS, FORMER_ENTRY_DISPOSITIONS } from "../../../trade/customs/entry-codes.ts";
import type { Dispositions } from "../../../trade/customs/troubles.ts";
import type { AgencyReview } from "./agency-layouts.ts";
import type { WO60 } from "./release-layouts.ts";

type EntryDisposition = DataOf<typeof WO60>;

export function entryTableFor({ disposition, narrative = "" }: EntryDisposition): Dispositions {
  const isFormer = FORMER_ENTRY_DISPOSITIONS.has(disposition?.code ?? "") && /\bAMS\b/.test(narrative);
  return isFormer ? FORMER_ENTRY_DISPOSITIONS : ENTRY_DISPOSITIONS;
}

export function restoreFormerDisposition(record: EntryDisposition): void {
  const code = record.disposition?.code ?? "";
  const meaning = entryTableFor(record).get(code)?.title;
  if (meaning !== undefined) record.disposition = { code, meaning };
}

export function restoreFormerReason(review: AgencyReview): void {
  const code = review.reason?.code ?? "";
  const meaning = review.lineStatus?.code === "08" ? FORMER_REFUSALS.get(code) : undefined;
  if (meaning !== undefined) review.reason = { code, meaning };
}

import type { Reference } from "../report/reference.ts";
import type { FormatId } from "../report/report.ts";
import { cursorAfter, type Mention, mentionsOf } from "../store/mentions.ts";
import type { Stack } from "../store/stack.ts";
import { supersededMonths } from "./months.ts";

/** One document that mentions a reference. The keys are a contract with scripts. */
export interface TimelineEntry {
  /** The document's own date or time. */
  at: string;
  format: FormatId;
  type: string;
  summary: string;
  /** What matched. */
  references: Reference[];
  partner: string;
  fileId: string;
  /** Where it is among its file's stored documents. */
  page: number;
  offset: number;
  /** It raised an `action` notice, which may since have been put right. */
  action: boolean;
  test?: true;
  /** PMMANAGE: the file with a later month, or this month sent again, for the same account and warehouse. */
  supersededBy?: string;
  /** Gives the entries after this one. */
  cursor: string;
}

/** A document that came in several files counts once. Its copies are stored side by side. */
export async function* withoutCopies(mentions: AsyncIterable<Mention>): AsyncGenerator<Mention> {
  let previous: string | undefined;
  for await (const mention of mentions) {
    if (mention.digest !== previous) yield mention;
    previous = mention.digest;
  }
}

/** Every accepted document that mentions a reference, in business order. It reads only as far as the caller does. */
export async function* timelineOf(stack: Stack, reference: string, after?: string): AsyncGenerator<TimelineEntry> {
  let superseded: ReadonlyMap<string, string> | undefined;
  for await (const mention of withoutCopies(mentionsOf(stack, reference, { after }))) {
    const { at, format, type, summary, references, partner, fileId, page, offset, test } = mention;
    if (mention.period) superseded ??= await supersededMonths(stack, reference);
    const supersededBy = superseded?.get(mention.digest);
    const action = mention.hasAction ?? false;
    yield {
      at,
      format,
      type,
      summary,
      references,
      partner,
      fileId,
      page,
      offset,
      action,
      test,
      supersededBy,
      cursor: cursorAfter(mention),
    };
  }
}

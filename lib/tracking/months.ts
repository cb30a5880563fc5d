import type { PmmanageData } from "../formats/pmmanage/data.ts";
import { type HeadlineFigures, headlineFigures } from "../formats/pmmanage/headline.ts";
import { compareText } from "../report/text.ts";
import { readDocument } from "../store/documents.ts";
import { type Mention, mentionsOf } from "../store/mentions.ts";
import { inParallel } from "../store/parallel.ts";
import type { Stack } from "../store/stack.ts";

/** One PMMANAGE month for one account and warehouse. */
export interface MonthRow extends HeadlineFigures {
  partner: string;
  fileId: string;
  receivedAt: string;
}

/** One row for each month. A month has no date of issue, so of two sendings the one received later stands. */
export function standingMonths(rows: readonly MonthRow[]): MonthRow[] {
  const keyOf = ({ partner, account, warehouse, month }: MonthRow): string =>
    [partner, account, warehouse, month].join(" ");
  const latest = new Map(
    rows.toSorted((a, b) => compareText(a.receivedAt, b.receivedAt)).map((row) => [keyOf(row), row]),
  );
  return [...latest.values()].sort((a, b) => compareText(keyOf(a), keyOf(b)));
}

/** Every sending of every month, the one that stands last. */
async function sendingsOf(stack: Stack, account: string): Promise<Mention[]> {
  const sendings: Mention[] = [];
  for await (const mention of mentionsOf(stack, account)) if (mention.period) sendings.push(mention);
  return sendings.sort(
    (a, b) =>
      compareText(a.at, b.at) || compareText(a.receivedAt, b.receivedAt) || a.page - b.page || a.offset - b.offset,
  );
}

/** Month by month for a branch, or for every branch of a main account. */
export async function monthsOf(stack: Stack, account: string): Promise<MonthRow[]> {
  const rows = await inParallel(await sendingsOf(stack, account), async (mention) => {
    const { partner, fileId, receivedAt } = mention;
    return {
      partner,
      ...headlineFigures((await readDocument(stack, mention)).data as PmmanageData),
      fileId,
      receivedAt,
    };
  });
  return standingMonths(rows);
}

/** By each superseded document's digest, the file that now speaks for its account and warehouse. */
export async function supersededMonths(stack: Stack, account: string): Promise<Map<string, string>> {
  const seriesOf = ({ partner, period }: Mention): string => [partner, period?.account, period?.warehouse].join(" ");
  const sendings = await sendingsOf(stack, account);
  const current = new Map(sendings.map((sending) => [seriesOf(sending), sending]));
  return new Map(
    sendings.flatMap((sending) => {
      const { digest, fileId } = current.get(seriesOf(sending)) ?? sending;
      return digest === sending.digest ? [] : [[sending.digest, fileId]];
    }),
  );
}

import type { PmmanageData } from "../formats/pmmanage/data.ts";
import { headlineFigures } from "../formats/pmmanage/headline.ts";
import { documentsOf } from "../store/documents.ts";
import { type FileRecord, listFiles } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";
import { type MonthRow, standingMonths } from "../tracking/months.ts";

/** Dealers report monthly, so this takes in every account that is still reporting. */
export const RECENT_DAYS = 100;
/** No index lists the accounts, so they are gathered from the newest documents, while someone waits. */
const MONTHS_READ = 2000;

export interface AccountRow extends MonthRow {
  mainAccount?: string;
}

/** The latest month of each account and warehouse in these files. */
export async function accountsIn(
  stack: Stack,
  files: AsyncIterable<FileRecord> | Iterable<FileRecord>,
  limit: number = MONTHS_READ,
): Promise<{ accounts: AccountRow[]; isCutShort: boolean }> {
  const rows: AccountRow[] = [];
  let read = 0;
  reading: for await (const record of files) {
    const { fileId, partner, receivedAt, outcome } = record;
    if (outcome?.format !== "pmmanage" || outcome.documents.accepted === 0) continue;
    for await (const { status, data } of documentsOf(stack, record)) {
      if (++read > limit) break reading;
      if (status === "rejected") continue;
      const { mainAccount } = data as PmmanageData;
      rows.push({ ...headlineFigures(data as PmmanageData), mainAccount, partner, fileId, receivedAt });
    }
  }
  const latest = new Map(standingMonths(rows).map((row) => [branchOf(row), row]));
  return { accounts: [...latest.values()], isCutShort: read > limit };
}

export function recentAccounts(stack: Stack, now: Date): ReturnType<typeof accountsIn> {
  const since = new Date(now.getTime() - RECENT_DAYS * 86_400_000).toISOString();
  return accountsIn(stack, listFiles(stack, { format: "pmmanage", since }));
}

/** The same for every month of one warehouse at one branch. */
export function branchOf({ partner, account, warehouse }: MonthRow): string {
  return [partner, account, warehouse].join(" ");
}

import type { PmmanageData } from "../formats/pmmanage/data.ts";
import { headlineFigures } from "../formats/pmmanage/headline.ts";
import { findFiles } from "../store/arrivals.ts";
import { documentsOf } from "../store/documents.ts";
import { cursorOf, type FileRecord } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";
import { type MonthRow, standingMonths } from "../tracking/months.ts";

/** Dealers report monthly, so this takes in every account that is still reporting. */
export const RECENT_DAYS = 100;
/** No index lists the accounts, so they are gathered from the newest documents, while someone waits. */
const MONTHS_READ = 500;
const FILES_READ = 80;

export interface AccountRow extends MonthRow {
  mainAccount?: string;
}

export interface Accounts {
  accounts: AccountRow[];
  isCutShort: boolean;
}

/** The latest month of each account and warehouse in these files. */
export async function accountsIn(
  stack: Stack,
  files: readonly FileRecord[],
  limit: number = MONTHS_READ,
): Promise<Accounts> {
  const rows: AccountRow[] = [];
  let read = 0;
  reading: for (const record of files) {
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

export async function recentAccounts(stack: Stack, now: Date, after?: string): Promise<Accounts & { next?: string }> {
  const since = new Date(now.getTime() - RECENT_DAYS * 86_400_000).toISOString();
  const { files, next } = await findFiles(stack, { format: "pmmanage", since, after }, FILES_READ);
  // The next page starts with the first file that this one has no room for.
  let months = 0;
  const fitting = files.filter(({ outcome }, index) => {
    months += outcome?.documents.accepted ?? 0;
    return index === 0 || months <= MONTHS_READ;
  });
  const last = fitting.at(-1);
  return { ...(await accountsIn(stack, fitting)), next: last && fitting.length < files.length ? cursorOf(last) : next };
}

/** The same for every month of one warehouse at one branch. */
export function branchOf({ partner, account, warehouse }: MonthRow): string {
  return [partner, account, warehouse].join(" ");
}

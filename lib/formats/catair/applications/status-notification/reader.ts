import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../../fixed-width/layout.ts";
import { normalReference, references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { isBadNews, notificationNotices, subjectOf } from "../../../../trade/customs/bill-status.ts";
import { IN_BOND_TYPES } from "../../../../trade/customs/in-bond-codes.ts";
import type { Mention } from "../../../../trade/customs/subject.ts";
import { summarise } from "../../../../trade/customs/summary.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Block } from "../../application.ts";
import { joinContinued } from "../../shared/continued-text.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { checkNotification } from "./checks.ts";
import { NOTIFICATION, NS05, NS10, NS30, NS50, type StatusNotification } from "./layouts.ts";

const OPENERS: readonly Layout[] = [NS05, NS10, NS30];

/** A notification is one disposition. A second 30 record starts another, even if its header is missing. */
export function openNotification(block: Block, start: Start): Transaction {
  const assembler = block.assemble(NOTIFICATION);
  const seen: Layout[] = [];
  const remarkRecords: string[] = [];
  return {
    takes(record): boolean {
      const opener = OPENERS.find((layout) => layout.matches(record));
      return opener === undefined || !(seen.includes(opener) || seen.includes(NS30));
    },
    add(record, line): void {
      const opener = OPENERS.find((layout) => layout.matches(record));
      if (opener) seen.push(opener);
      else if (NS50.matches(record)) remarkRecords.push(record);
      assembler.add(record, line);
    },
    finish: () => finish(block, assembler, start.line, remarkRecords),
  };
}

function finish(
  block: Block,
  assembler: Assembler<DataOf<typeof NOTIFICATION>>,
  line: number,
  remarkRecords: string[],
): Finished {
  const data: StatusNotification = assembler.finish();
  if (data.isNegative && data.quantity) data.quantity = -data.quantity;
  const remarks = joinContinued(remarkRecords, 3, 47);
  if (remarks !== undefined) data.remarks = remarks;
  checkNotification(assembler, line);
  const notices = block.isVerdictOnly && !isBadNews(data) ? [] : notificationNotices(data);
  const content = (): DocumentContent<StatusNotification> => ({
    summary: summarise(notices) ?? "Status notification",
    occurredAt: dateTime(data.date, data.time),
    data,
    references: references([
      ...subjectOf(data).mentions,
      ["in-bond", data.inBond?.number],
      ...entryMentions(data),
      ["container", data.containerNumber],
      ...(data.containers ?? []).map(({ number }): Mention => ["container", number]),
    ]),
  });
  return { findings: assembler.findings, notices, content };
}

/** The entry number field also carries in-bond numbers, form numbers and citations of regulations. */
function entryMentions({ entryType = "", entryNumber = "" }: StatusNotification): Mention[] {
  if (Object.hasOwn(IN_BOND_TYPES, entryType)) return [["in-bond", entryNumber]];
  return /^[A-Z\d]{3}\d{8}$/.test(normalReference("entry", entryNumber)) ? [["entry", entryNumber]] : [];
}

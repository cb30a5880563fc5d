import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../../fixed-width/layout.ts";
import { normalReference, references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { isBadNews, notificationNotices, subjectOf } from "../../../../trade/customs/bill-status.ts";
import { IN_BOND_TYPES } from "../../../../trade/customs/in-bond-codes.ts";
import type { Mention } from "../../../../trade/customs/subject.ts";
import { summarise } from "../../../../trade/customs/summary.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Block, BlockReader } from "../../application.ts";
import { joinContinued } from "../../shared/continued-text.ts";
import { checkNotification } from "./checks.ts";
import { NOTIFICATION, NS05, NS10, NS30, NS50, type StatusNotification } from "./layouts.ts";

const OPENERS: readonly Layout[] = [NS05, NS10, NS30];

interface OpenNotification {
  assembler: Assembler<DataOf<typeof NOTIFICATION>>;
  line: number;
  openers: Layout[];
  remarkRecords: string[];
}

/** A notification is one disposition. A second 30 record starts another, even if its header is missing. */
export function readNotifications(block: Block): BlockReader {
  let open: OpenNotification | undefined;
  function end(): void {
    if (open !== undefined) emit(block, open);
    open = undefined;
  }
  return {
    add(record, line): void {
      const opener = OPENERS.find((layout) => layout.matches(record));
      if (opener && open?.openers.some((seen) => seen === opener || seen === NS30)) end();
      open ??= { assembler: block.assemble(NOTIFICATION), line, openers: [], remarkRecords: [] };
      if (opener) open.openers.push(opener);
      else if (NS50.matches(record)) open.remarkRecords.push(record);
      open.assembler.add(record, line);
    },
    end,
  };
}

function emit(block: Block, { assembler, line, remarkRecords }: OpenNotification): void {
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
  block.emit({ line, findings: assembler.findings, notices, content });
}

/** The entry number field also carries in-bond numbers, form numbers and citations of regulations. */
function entryMentions({ entryType = "", entryNumber = "" }: StatusNotification): Mention[] {
  if (Object.hasOwn(IN_BOND_TYPES, entryType)) return [["in-bond", entryNumber]];
  return /^[A-Z\d]{3}\d{8}$/.test(normalReference("entry", entryNumber)) ? [["entry", entryNumber]] : [];
}

import { Assembler, type PlacedRecord } from "../../fixed-width/assembler.ts";
import { STRICT } from "../../fixed-width/record.ts";
import { RecordSplitter } from "../../intake/records.ts";
import type { Finding } from "../../report/finding.ts";
import type { DocumentContent } from "../../report/report.ts";
import { quote } from "../../report/text.ts";
import type { Output, Reader, ReadOptions } from "../format.ts";
import { contentOf } from "./content.ts";
import { accountsOf } from "./data.ts";
import type { FindingCode } from "./explain.ts";
import { U0, UI, UJ, UU } from "./layouts.ts";
import { checkMonth } from "./rules.ts";
import { MONTH, type MonthRecords } from "./structure.ts";

/** Columns that records repeat from the one that opens their month or set. */
interface Repeated {
  start: number;
  end: number;
  label: string;
}

const FROM_MONTH: readonly Repeated[] = [
  { start: 2, end: 9, label: "accounts" },
  { start: 23, end: 26, label: "source account" },
  { start: 78, end: 80, label: "warehouse and type" },
];
const FROM_SET: readonly Repeated[] = [{ start: 11, end: 13, label: "critical code and inventory class" }];

/** Sixty months for each of several hundred warehouses. Past that, a repeat may go unnoticed. */
const MONTHS_REMEMBERED = 50_000;

/** The version and month, which mark a U0 even when its id is damaged. */
const MONTH_MARK = /^.{9,11}V2\d{6}/i;

interface Opener {
  line: number;
  /** What it has in the columns that later records repeat. */
  repeated: readonly (Repeated & { text: string })[];
}

interface OpenMonth {
  line: number;
  assembler: Assembler<MonthRecords>;
  /** Its first readable record: the U0, unless that is lost. */
  first?: Opener;
  set?: Opener;
  /** Its last record was a UU, so it could end here. */
  isWhole: boolean;
}

/** Cuts a file into months. Only U0 gives the month, so a month's records always stand together. */
export class PmmanageReader implements Reader {
  readonly #output: Output;
  readonly #senderIds: ReadOptions["senderIds"];
  readonly #splitter: RecordSplitter;
  readonly #firstLines = new Map<string, number>();
  #month: OpenMonth | undefined;

  constructor(output: Output, options: ReadOptions) {
    this.#output = output;
    this.#senderIds = options.senderIds;
    this.#splitter = new RecordSplitter({
      width: 80,
      isFirstRecord: (record: string): boolean =>
        /^U(?:\d{4}|\w{8}[0I-U].{11}P)/.test(record) || MONTH_MARK.test(record),
      onRecord: (record: string, line: number): void => this.#take(record, line),
      report: (finding: Finding): void => void output.finding(finding),
    });
  }

  write(text: string): void {
    this.#splitter.write(text);
  }

  end(): void {
    this.#splitter.end();
    this.#closeMonth();
  }

  #take(record: string, line: number): void {
    if (this.#month !== undefined && startsAnother(record, this.#month)) this.#closeMonth();
    this.#month ??= { line, assembler: new Assembler(MONTH, STRICT, this.#output), isWhole: false };
    const month = this.#month;
    const placed = month.assembler.add(record, line);
    month.isWhole = placed?.layout === UU;
    if (placed === undefined) return;
    month.first ??= openerOf(record, line, FROM_MONTH);
    checkRepeats(month.assembler, placed, record, month.first);
    if (placed.layout === UJ) month.set = openerOf(record, line, FROM_SET);
    else if (month.set && placed.layout !== UI) checkRepeats(month.assembler, placed, record, month.set);
  }

  #closeMonth(): void {
    if (this.#month === undefined) return;
    const { assembler, line } = this.#month;
    const records = assembler.finish();
    checkMonth(records, assembler);
    this.#checkIdentity(records, assembler, line);
    const content = (): DocumentContent => contentOf(records);
    this.#output.document({ type: "V2", line, findings: assembler.findings, notices: [], content });
    this.#month = undefined;
  }

  #checkIdentity(records: MonthRecords, assembler: Assembler<MonthRecords>, line: number): void {
    const { mainAccount = "", sourceAccount = "" } = accountsOf(records);
    if (this.#senderIds?.every((id) => id !== mainAccount && id !== sourceAccount)) {
      const message = `U0 accounts: expected one of this partner's sender ids, found ${quote(mainAccount)} and ${quote(sourceAccount)}. If the month is theirs, add either to the partner's senderIds and replay the file.`;
      assembler.report({ severity: "error", code: "sender.not-allowed", message, line, column: 2, length: 8 });
    }
    if (records.month === undefined) return;
    const key = `${sourceAccount} ${records.warehouse} ${records.month}`;
    const firstLine = this.#firstLines.get(key);
    if (firstLine !== undefined) {
      const message = `U0 month: expected each month once for an account and warehouse, found ${records.month} here and on line ${firstLine}`;
      assembler.report({
        severity: "warning",
        code: "pmmanage.month-repeated" satisfies FindingCode,
        message,
        line,
        column: 13,
        length: 6,
      });
    } else if (this.#firstLines.size < MONTHS_REMEMBERED) this.#firstLines.set(key, line);
  }
}

/** A month whose U0 is lost or damaged must not bring down the sound one before it. */
function startsAnother(record: string, { first, isWhole }: OpenMonth): boolean {
  if (U0.matches(record)) return true;
  if (!isWhole || first === undefined) return false;
  if (UJ.matches(record)) return first.repeated.some((columns) => cut(record, columns) !== columns.text);
  return UI.matches(record) || MONTH_MARK.test(record);
}

function checkRepeats(
  assembler: Assembler<MonthRecords>,
  { layout, line }: PlacedRecord,
  record: string,
  opener: Opener,
): void {
  for (const columns of opener.repeated) {
    // As far as the opener goes.
    if (record.slice(columns.start - 1, columns.start - 1 + columns.text.length) === columns.text) continue;
    // A record that stops short has its missing fields reported already.
    if (record.length < columns.start) continue;
    assembler.report({
      severity: "error",
      code: "pmmanage.key-differs" satisfies FindingCode,
      message: `${layout.name} ${columns.label}: expected ${quote(columns.text)}, as on line ${opener.line}, found ${quote(cut(record, columns))}`,
      line,
      column: columns.start,
      length: columns.end - columns.start + 1,
    });
  }
}

function openerOf(record: string, line: number, repeated: readonly Repeated[]): Opener {
  return {
    line,
    repeated: repeated.map(({ start, end, label }) => ({ start, end, label, text: record.slice(start - 1, end) })),
  };
}

function cut(record: string, { start, end }: Repeated): string {
  return record.slice(start - 1, end);
}

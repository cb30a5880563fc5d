import type { Group } from "../../../../fixed-width/structure.ts";
import type { Notice } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent, StateChange } from "../../../../report/report.ts";
import type { Mention } from "../../../../trade/customs/subject.ts";
import type { Block, StatementHeader } from "../../application.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { dollars, words } from "../../shared/wording.ts";
import { listFees } from "./amounts.ts";
import { entryOf, identify, type Reporter } from "./checks.ts";
import type { DeletedEntry, Statement } from "./layouts.ts";
import { deletionNotice, type Kind, settledAs } from "./notices.ts";

/** What a statement says through its lines, which are entries on a daily one and daily statements on a monthly one. */
export interface Reading {
  kind: Kind;
  /** The statement's own comes first. */
  notices: [Notice, ...Notice[]];
  mentions: Mention[];
  states: StateChange[];
}

export interface StatementType<Data extends Statement> {
  structure: Group<Data>;
  /** Completes the data, and checks its totals. */
  read(statement: Data, header: StatementHeader, reporter: Reporter): Reading;
}

export function openStatement<Data extends Statement>(
  type: StatementType<Data>,
  block: Block,
  start: Start,
): Transaction {
  const assembler = block.assemble(type.structure);
  // A block is one statement. A second has run into it, and the B record is not about that one.
  const header = start.ordinal === 1 ? block.facts : {};
  return {
    takes: (record) => !(/^Q[13]/.test(record) && assembler.data.preliminary !== undefined),
    add: (record, line): void => void assembler.add(record, line),
    finish(): Finished {
      const statement = assembler.finish();
      complete(statement, header);
      identify(statement, header, assembler);
      const reading = type.read(statement, header, assembler);
      const { deletedEntries = [], printedOn } = statement;
      const deletions = deletedEntries.map((deleted) => deletionNotice(deleted, reading.kind, printedOn));
      return {
        findings: assembler.findings,
        notices: [...reading.notices, ...deletions],
        content: () => contentOf(statement, reading, block.transmittedOn),
      };
    },
  };
}

function complete(statement: Statement, header: StatementHeader): void {
  const { preliminary, final, deletionRecords } = statement;
  for (const totals of [preliminary, final]) if (totals) listFees(totals);
  const printedOn = preliminary?.printedOn ?? header.statementPrintedOn;
  if (printedOn !== undefined) statement.printedOn = printedOn;
  if (deletionRecords === undefined) return;
  statement.deletedEntries = deletionRecords.flatMap((record) =>
    ([1, 2, 3, 4] as const)
      .map(
        (slot): DeletedEntry => ({
          statementNumber: record.statementNumber,
          filerCode: record[`filerCode${slot}`],
          entryNumber: record[`entryNumber${slot}`],
          deletedBy: record[`deletedBy${slot}`],
        }),
      )
      .filter(({ entryNumber }, index) => entryNumber !== undefined || index === 0),
  );
}

function contentOf(statement: Statement, reading: Reading, transmittedOn: string | undefined): DocumentContent {
  const { statementNumber, status, printedOn, preliminary, final, deletedEntries = [] } = statement;
  const total = (status === "final" ? final : preliminary)?.total;
  // CBP sends a preliminary statement again on request. Dated by its printing, the copy cannot undo the final one.
  const isDatedByPrinting =
    status === "preliminary" && printedOn !== undefined && printedOn <= (transmittedOn ?? printedOn);
  return {
    summary: reading.notices[0].message.replace(/\.$/, ""),
    occurredAt: isDatedByPrinting ? printedOn : undefined,
    data: statement,
    references: references([
      ["statement", statementNumber],
      ...reading.mentions,
      ...deletedEntries.map((deleted): Mention => ["entry", entryOf(deleted)]),
    ]),
    states: [
      ...paymentState("statement", statementNumber, statement, reading.kind, total),
      ...reading.states,
      ...deletedEntries.flatMap(deletedState),
    ],
  };
}

/** Where a statement leaves itself, or one of its lines. */
export function paymentState(
  of: "statement" | "payment",
  id: string | undefined,
  { status, statementNumber }: Statement,
  kind: Kind,
  total: string | undefined,
): StateChange[] {
  if (id === undefined || status === "unclear") return [];
  const where = statementNumber && id !== statementNumber ? `on ${kind} statement ${statementNumber}` : undefined;
  const detail = words(total && dollars(total), where);
  return [{ kind: of, id, state: status === "final" ? settledAs(kind) : "due", ...(detail && { detail }) }];
}

function deletedState(deleted: DeletedEntry): StateChange[] {
  const id = entryOf(deleted);
  return id === undefined
    ? []
    : [{ kind: "payment", id, state: "taken off statement", detail: deleted.statementNumber }];
}

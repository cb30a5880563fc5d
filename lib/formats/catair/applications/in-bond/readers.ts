import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Block, Readers } from "../../application.ts";
import { type Finished, type Start, type Transaction, transactions } from "../../shared/transactions.ts";
import { Answers } from "./answers.ts";
import { describeEvent, describeRequest, eventReferences, inBondReferences } from "./content.ts";
import { checkEvent } from "./event-rules.ts";
import { InBondRules } from "./field-rules.ts";
import { QP10, QT95, WP10, WT95 } from "./layouts.ts";
import { maskEventRecord, maskRequestRecord } from "./mask.ts";
import { eventNotice, requestNotice } from "./notices.ts";
import { checkRequest } from "./request-rules.ts";
import { EVENT, echoed, finishInBond, IN_BOND, type InBond, type InBondEvent } from "./structure.ts";

const ECHOED_IN_BOND = echoed(IN_BOND);
const ECHOED_EVENT = echoed(EVENT);

function checkBlockSize({ errors }: InBondRules, data: object, ordinal: number, most: number): void {
  if (ordinal > most)
    errors.record(data, "record.too-many", `expected at most ${most} transactions in one block, found more`);
}

function inBondContent(data: InBond, summary: string): DocumentContent {
  return { summary, data, references: inBondReferences(data) };
}

function eventContent(data: InBondEvent, summary: string, answeredOn?: string): DocumentContent {
  return { summary, occurredAt: answeredOn ?? dateTime(data.date, data.time), data, references: eventReferences(data) };
}

function openRequest(block: Block, { ordinal }: Start): Transaction {
  const assembler = block.assemble(IN_BOND);
  const rules = new InBondRules(assembler);
  return {
    takes: (record) => !QP10.matches(record),
    add: (record, line): void => rules.add(record, line),
    finish(): Finished {
      const data = finishInBond(assembler);
      checkBlockSize(rules, data, ordinal, 999);
      checkRequest(data, rules, block.filerCode);
      const content = (): DocumentContent => inBondContent(data, `Request for ${describeRequest(data)}`);
      return { findings: assembler.findings, notices: [], content };
    },
  };
}

function openEvent(block: Block, { ordinal }: Start): Transaction {
  const assembler = block.assemble(EVENT);
  const rules = new InBondRules(assembler);
  return {
    takes: (record) => !WP10.matches(record),
    add: (record, line): void => rules.add(record, line),
    finish(): Finished {
      const data = assembler.finish();
      checkBlockSize(rules, data, ordinal, 9999);
      checkEvent(data, rules, block.transmittedOn);
      const content = (): DocumentContent => eventContent(data, `Report of the ${describeEvent(data)}`);
      return { findings: assembler.findings, notices: [], content };
    },
  };
}

function openRequestResponse(block: Block): Transaction {
  const assembler = block.assemble(ECHOED_IN_BOND);
  const answers = new Answers(assembler, QT95);
  return {
    takes: (record) => !QP10.matches(record),
    add: (record, line): void => answers.add(record, line),
    finish(): Finished {
      const outcome = answers.finish();
      const data = finishInBond(assembler);
      const notice = requestNotice(data, outcome, answers);
      const content = (): DocumentContent => inBondContent(data, notice.message.slice(0, -1));
      return { findings: assembler.findings, notices: [notice], content };
    },
  };
}

function openEventResponse(block: Block): Transaction {
  const assembler = block.assemble(ECHOED_EVENT);
  const answers = new Answers(assembler, WT95);
  return {
    takes: (record) => !WP10.matches(record),
    add: (record, line): void => answers.add(record, line),
    finish(): Finished {
      const outcome = answers.finish();
      const data = assembler.finish();
      const notice = eventNotice(data, outcome, answers);
      // Answers go by the batch's date: the event's own may be the very thing that a correction moves back.
      const content = (): DocumentContent => eventContent(data, notice.message.slice(0, -1), block.transmittedOn);
      return { findings: assembler.findings, notices: [notice], content };
    },
  };
}

export const READERS: Readers<"QP" | "QT" | "WP" | "WT"> = {
  QP: { layouts: layoutsOf(IN_BOND), readBlock: transactions(openRequest, maskRequestRecord) },
  QT: { layouts: [...layoutsOf(IN_BOND), QT95], readBlock: transactions(openRequestResponse, maskRequestRecord) },
  WP: { layouts: layoutsOf(EVENT), readBlock: transactions(openEvent, maskEventRecord) },
  WT: { layouts: [...layoutsOf(EVENT), WT95], readBlock: transactions(openEventResponse, maskEventRecord) },
};

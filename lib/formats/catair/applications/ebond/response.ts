import type { Block } from "../../application.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { bondReferences } from "./describe.ts";
import { BOND, type BondResponse, HEADER, MESSAGE, type Message } from "./layouts.ts";
import { bondNotice, type Remark } from "./notices.ts";

/** CX: the bond as CBP received it, the conditions after the records they are about, and the verdict. */
export function openResponse(block: Block, start: Start): Transaction {
  const assembler = block.assemble(BOND);
  const response: BondResponse = assembler.data;
  const remarks: Remark[] = [];
  // CBP also echoes records that are repeated or unknown, so the structure cannot say what a condition is about.
  let subject: { conditions?: Message[] } = response;
  let about: string | undefined;
  return {
    takes: (record) => response.disposition === undefined && !HEADER.matches(record),
    add(record, line): void {
      if (!MESSAGE.matches(record)) {
        const placed = assembler.add(record, line);
        subject = placed?.data ?? (assembler.data.strayRecords?.at(-1) as object);
        about = placed && nameRecord(placed.layout.title, placed.data);
        return;
      }
      const message = assembler.read(MESSAGE, record, line);
      if (message.verdict !== undefined) {
        response.disposition = message;
        return;
      }
      subject.conditions ??= [];
      subject.conditions.push(message);
      remarks.push({ message, about });
    },
    finish(): Finished {
      assembler.finish();
      if (response.disposition === undefined) {
        const message = "expected a last record 90 with A or R in column 3, found none";
        assembler.report({ severity: "warning", code: "record.missing", message, line: start.line, column: 1 });
      }
      // The filer typed the execution date, and a wrong one may be why the bond was rejected.
      const occurredAt = block.transmittedOn ?? response.executionDate;
      const notice = bondNotice(response, remarks, occurredAt);
      return {
        findings: assembler.findings,
        notices: [notice],
        content: () => ({
          summary: notice.message.replace(/\.$/, ""),
          occurredAt,
          data: response,
          references: bondReferences(response),
        }),
      };
    },
  };
}

function nameRecord(title: string, { idNumber, suretyCode }: { idNumber?: string; suretyCode?: string }): string {
  return `${title} ${idNumber ?? suretyCode ?? ""}`.trimEnd();
}

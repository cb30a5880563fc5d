import { type ReferenceKind, references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import type { Block } from "../../application.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { describeCondition } from "../../shared/wording.ts";
import { nameQuery } from "./describe.ts";
import { type CertificateResponse, QUANTITY_RECORDS, RESPONSE, RESPONSE_HEADER } from "./layouts.ts";
import { certificateNotices } from "./notices.ts";

/** EZ: the answer to one query, however many documents it lists. */
export function openResponse(block: Block, start: Start): Transaction {
  const assembler = block.assemble(RESPONSE, { lightRecords: QUANTITY_RECORDS });
  return {
    takes: (record) => !RESPONSE_HEADER.matches(record),
    add: (record, line) => assembler.add(record, line),
    finish(): Finished {
      const response = assembler.finish();
      if (response.query === undefined && response.documents !== undefined) {
        const message = "expected a CA record before the documents, to say which query they answer, found none";
        assembler.report({ severity: "warning", code: "record.missing", message, line: start.line, column: 1 });
      }
      return {
        findings: assembler.findings,
        notices: certificateNotices(response),
        content: () => ({ summary: summarise(response), data: response, references: references(mentions(response)) }),
      };
    },
  };
}

function summarise({ query, documents = [], conditions = [] }: CertificateResponse): string {
  const lines = documents.reduce((total, { entryLines }) => total + (entryLines?.length ?? 0), 0);
  const found = `${plural(documents.length, "document")}, ${plural(lines, "entry line")}`;
  const outcome = documents.length === 0 && conditions[0] ? describeCondition(conditions[0]) : found;
  return `Answer to the ${nameQuery(query)}: ${outcome}`;
}

function* mentions({ query, documents = [] }: CertificateResponse): Generator<[ReferenceKind, string | undefined]> {
  yield ["certificate", query?.startDocumentNumber];
  yield ["certificate", query?.endDocumentNumber];
  for (const { documentNumber, entryLines = [] } of documents) {
    yield ["certificate", documentNumber];
    for (const { entryNumber } of entryLines) yield ["entry", entryNumber];
  }
}

import type { Layout } from "../../../fixed-width/layout.ts";
import type { Coded, DocumentContent } from "../../../report/report.ts";
import type { ApplicationReader, Block } from "../application.ts";
import { LISTINGS } from "../envelope/application-ids.ts";
import { maskSecretFields } from "./social-security.ts";
import { type Finished, type Start, type Transaction, transactions } from "./transactions.ts";

/** All the data of a block that has no layouts. An application keeps these keys when it gains layouts, for the programs that read them. */
export interface KeptText {
  application: Coded;
  /** The document's own records, masked. In order, a block's documents hold its whole text once. */
  records: string[];
}

/**
 * Reads a block as a run of transactions, and adds `KeptText` to the data of each.
 * The layouts' secret fields are masked before the text is kept. `mask` is for a secret that has no field of its own.
 */
export function readerKeepingText(
  id: string,
  layouts: readonly Layout[],
  open: (block: Block, start: Start) => Transaction,
  mask: (record: string) => string = (record): string => record,
): ApplicationReader {
  const application = { code: id, meaning: LISTINGS.get(id)?.title };
  const withSecrets = layouts.filter(({ secretFields }) => secretFields.length > 0);
  const readBlock = transactions(
    (block, start) => (block.isVerdictOnly ? open(block, start) : keepingText(open(block, start), application)),
    (record) =>
      mask(
        maskSecretFields(
          record,
          withSecrets.find((layout) => layout.matches(record)),
        ),
      ),
  );
  return { layouts, readBlock };
}

function keepingText(transaction: Transaction, application: Coded): Transaction {
  const records: string[] = [];
  return {
    takes: (record) => transaction.takes(record),
    add(record, line): void {
      records.push(record.trimEnd());
      transaction.add(record, line);
    },
    finish(): Finished {
      const finished = transaction.finish();
      const content = (): DocumentContent => {
        const read = finished.content();
        return { ...read, data: { application, ...read.data, records } };
      };
      return { ...finished, content };
    },
  };
}

import type { DocumentDraft } from "../../format.ts";
import type { Block, BlockReader } from "../application.ts";

export type Finished = Pick<DocumentDraft, "findings" | "notices" | "content">;

/** One document on its way through a block. */
export interface Transaction {
  /** Whether a record after the first is this transaction's, and not the start of the next. */
  takes(record: string): boolean;
  add(record: string, line: number): void;
  finish(): Finished;
}

/** A transaction's first line, and its place in the block from 1. */
export interface Start {
  line: number;
  ordinal: number;
}

/** Gives the reader of a block that is a run of transactions. `prepare` masks or mends each record before they see it. */
export function transactions(
  open: (block: Block, start: Start) => Transaction,
  prepare: (record: string) => string = (record): string => record,
): (block: Block) => BlockReader {
  return (block): BlockReader => {
    let current: { transaction: Transaction; line: number } | undefined;
    let ordinal = 0;
    const end = (): void => {
      if (current !== undefined) block.emit({ line: current.line, ...current.transaction.finish() });
      current = undefined;
    };
    return {
      add(sent, line): void {
        const record = prepare(sent);
        if (!current?.transaction.takes(record)) end();
        current ??= { transaction: open(block, { line, ordinal: ++ordinal }), line };
        current.transaction.add(record, line);
      },
      end,
    };
  };
}

import type { Assembler, AssemblerOptions } from "../../fixed-width/assembler.ts";
import type { Layout } from "../../fixed-width/layout.ts";
import type { Group } from "../../fixed-width/structure.ts";
import type { Coded } from "../../report/report.ts";
import type { DocumentDraft } from "../format.ts";

/** One kind of block, named by columns 11-12 of its B record. A record id means nothing without it. */
export interface Application extends ApplicationReader {
  id: string;
  title: string;
  /** Input goes to CBP and is read strictly. Output comes from CBP and is read leniently. */
  direction: "input" | "output";
}

export interface ApplicationReader {
  /** Every layout it uses, for the field reference. */
  layouts: readonly Layout[];
  readBlock(block: Block): BlockReader;
}

/** What a folder's `readers.ts` exports, as `READERS`. */
export type Readers<Id extends string> = Readonly<Record<Id, ApplicationReader>>;

/** Takes the records between B and Y, with Social Security numbers already masked. */
export interface BlockReader {
  add(record: string, line: number): void;
  end(): void;
}

/** The B record's fields that only a statement fills. */
export interface StatementHeader {
  statementStatus?: Coded;
  statementNumber?: string;
  statementPrintedOn?: string;
  paymentType?: Coded;
}

/** What the envelope offers an application. */
export interface Block {
  /** From the A record. A bare block has none. */
  transmittedOn?: string;
  filerCode?: string;
  portCode?: string;
  facts: StatementHeader;
  /** Nobody will ask for content or read an `info` notice. */
  isVerdictOnly?: boolean;
  /** Starts a document, as strictly as the application's direction asks. */
  assemble<Data>(structure: Group<Data>, options?: AssemblerOptions): Assembler<Data>;
  /** Hands a document over. The envelope adds its type, `envelope`, and `occurredAt` where the content has none. */
  emit(document: Omit<DocumentDraft, "type">): void;
}

export interface NumberedRecord {
  record: string;
  line: number;
}

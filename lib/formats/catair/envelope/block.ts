import { Assembler, type AssemblerOptions } from "../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../fixed-width/layout.ts";
import { describeRecord, readRecord } from "../../../fixed-width/record.ts";
import type { Group } from "../../../fixed-width/structure.ts";
import type { Coded, DocumentContent } from "../../../report/report.ts";
import { grouped, quote } from "../../../report/text.ts";
import type { DocumentDraft, Output } from "../../format.ts";
import type { Application, Block, BlockReader, NumberedRecord } from "../application.ts";
import { maskIdField } from "../shared/social-security.ts";
import { LISTINGS, MANIFEST_INPUTS, PREPARER_INPUTS } from "./application-ids.ts";
import type { Batch, BatchFacts } from "./batch.ts";
import {
  BLOCK_TRAILER,
  INPUT_BLOCK_HEADER,
  OUTPUT_BLOCK_HEADER,
  REJECT_BLOCK_HEADER,
  REJECT_BLOCK_TRAILER,
} from "./layouts.ts";
import { loadedApplication } from "./loaded.ts";
import { rawApplication } from "./raw.ts";
import { placeOfKey, Scope, withSyntaxCondition } from "./scope.ts";

type BlockFacts = DataOf<typeof OUTPUT_BLOCK_HEADER>;
type TrailerFacts = DataOf<typeof BLOCK_TRAILER>;

const REPEATED_IN_TRAILER = { portCode: "port", filerCode: "filer", application: "application", officeCode: "office" };
/** The most that the Y record's five digits can count. A certificate response can be longer. */
const COUNTABLE = 99_999;
/** The B and Y that CBP writes when it rejects a batch name nobody. */
const GENERATED = /^[BY](?: {11}| *$)/;

function applicationOf(id: string, batch: BatchFacts, isReject: boolean): Application {
  if (isReject) return rawApplication(id, "output");
  const listing = LISTINGS.get(id) ?? LISTINGS.get(batch.application ?? "");
  return loadedApplication(id) ?? rawApplication(id, listing?.direction ?? "output");
}

/** Adds to a document what only its envelope knows. */
export function inEnvelope(content: DocumentContent, batch: BatchFacts, block: BlockFacts = {}): DocumentContent {
  const { siteCode, senderId, transmittedOn, officeCode: senderOfficeCode, userData: batchUserData } = batch;
  const { application: _, undocumented: __, unreadable: ___, ...facts } = block;
  const entries = Object.entries({ siteCode, senderId, senderOfficeCode, transmittedOn, batchUserData, ...facts });
  const envelope = Object.fromEntries(
    entries.flatMap(([key, value]: [string, string | Coded | undefined]) =>
      value === undefined ? [] : [[key, typeof value === "string" ? value : value.code]],
    ),
  );
  return {
    ...content,
    occurredAt: content.occurredAt ?? transmittedOn,
    envelope: { ...envelope, ...content.envelope },
  };
}

/** The records between a B and a Y, on their way to the application that reads them. */
export class OpenBlock implements Block {
  readonly application: Application;
  readonly scope: Scope;
  readonly facts: BlockFacts;
  readonly line: number;
  readonly transmittedOn: string | undefined;
  readonly filerCode: string | undefined;
  readonly portCode: string | undefined;
  readonly isVerdictOnly: boolean | undefined;
  readonly isGenerated: boolean;
  recordCount = 0;
  /** False once an EB or EY record has come, which may stand in place of the Y, or when there was no B either. */
  needsTrailer = true;
  readonly #batch: Batch;
  readonly #output: Output;
  readonly #reader: BlockReader;
  readonly #headerLayout: Layout;
  #layoutIndex = 0;

  /** With `isReject`, the block comes from CBP although its B names an input. */
  constructor({ record, line }: NumberedRecord, batch: Batch, output: Output, isReject: boolean = false) {
    this.line = line;
    this.#batch = batch;
    this.#output = output;
    this.isVerdictOnly = output.isVerdictOnly;
    this.application = applicationOf(record.slice(10, 12).trim(), batch.facts, isReject);
    this.scope = new Scope(this.application.direction, output, output.mark());
    batch.admit(this.application, this.scope, line);
    this.isGenerated = !this.scope.isInput && GENERATED.test(record);
    const layout = this.scope.isInput ? INPUT_BLOCK_HEADER : OUTPUT_BLOCK_HEADER;
    this.#headerLayout = this.isGenerated ? REJECT_BLOCK_HEADER : layout;
    const facts = readRecord(this.#headerLayout, record, line, this.scope) as BlockFacts;
    this.facts = this.isGenerated ? {} : facts;
    this.transmittedOn = batch.facts.transmittedOn;
    this.filerCode = this.facts.filerCode;
    this.portCode = this.facts.portCode;
    if (this.scope.isInput) this.#checkPreparer();
    this.#reader = this.application.readBlock(this);
  }

  showHeader(record: string): void {
    this.#output.row?.(this.line, 1, () => describeRecord(this.#headerLayout, record, this.line));
  }

  assemble<Data>(structure: Group<Data>, options?: AssemblerOptions): Assembler<Data> {
    return new Assembler(structure, this.scope.strictness, this.#output, { mask: maskIdField, ...options });
  }

  emit({ line, test, findings, notices, content }: Omit<DocumentDraft, "type">): void {
    this.#output.document({
      type: this.application.id || "unknown",
      line,
      test,
      findings: this.scope.isInput ? findings.map(withSyntaxCondition) : findings,
      notices,
      content: () => inEnvelope(content(), this.#batch.facts, this.facts),
    });
  }

  hasLayoutFor(record: string): boolean {
    const { layouts } = this.application;
    // Records come in the order of their layouts, so the search goes on from where the last one ended.
    for (let tried = 0; tried < layouts.length; tried++) {
      if (layouts[this.#layoutIndex]?.matches(record)) return true;
      this.#layoutIndex = (this.#layoutIndex + 1) % layouts.length;
    }
    return false;
  }

  add(record: string, line: number): void {
    this.recordCount += 1;
    this.#reader.add(record, line);
  }

  /** Hands over the block's last document and checks its trailer. The caller closes the scope. */
  end(trailer: NumberedRecord | undefined): void {
    this.#reader.end();
    if (trailer === undefined) {
      if (this.needsTrailer) this.scope.trailerMissing("B", this.line);
      return;
    }
    const { record, line } = trailer;
    const layout = this.isGenerated && GENERATED.test(record) ? REJECT_BLOCK_TRAILER : BLOCK_TRAILER;
    this.#output.row?.(line, 1, () => describeRecord(layout, record, line));
    const facts = readRecord<TrailerFacts>(layout, record, line, this.scope);
    if (!this.isGenerated) this.#checkRepeats(facts, line);
    if (facts.unreadable?.recordCount === undefined) this.#checkCount(facts.recordCount, line);
    if (this.recordCount === 0) {
      const message = "The block is empty: expected at least one record between B and Y, found none";
      this.scope.breach("catair.block-empty", message, { line: this.line, column: 1 }, "X04");
    }
  }

  #checkRepeats(trailer: TrailerFacts, line: number): void {
    for (const key of Object.keys(REPEATED_IN_TRAILER) as (keyof typeof REPEATED_IN_TRAILER)[]) {
      const [expected = "", found = ""] = [this.facts[key], trailer[key]];
      if (expected === found) continue;
      const message = `Y ${REPEATED_IN_TRAILER[key]} code: expected ${quote(expected)}, as in the B record, found ${quote(found)}`;
      this.scope.breach("catair.trailer-mismatch", message, placeOfKey(BLOCK_TRAILER, key, line), "X32");
    }
  }

  #checkCount(declared: number | undefined, line: number): void {
    const isOptional = this.scope.isInput && !MANIFEST_INPUTS.has(this.application.id);
    if (declared === this.recordCount || (declared === undefined && isOptional) || this.recordCount > COUNTABLE) return;
    const found = declared === undefined ? "a blank" : grouped(declared);
    const message = `Y record count: expected ${grouped(this.recordCount)}, the number of records between B and Y, found ${found}`;
    this.scope.breach("catair.count-mismatch", message, placeOfKey(BLOCK_TRAILER, "recordCount", line));
  }

  #checkPreparer(): void {
    const { preparerPortCode, preparerFilerCode, preparerOfficeCode, preparerIndicator, filerCode } = this.facts;
    const breach = (key: keyof BlockFacts, message: string, cbpCode: string): void =>
      this.scope.breach("catair.preparer", message, placeOfKey(OUTPUT_BLOCK_HEADER, key, this.line), cbpCode);
    const hasCodes = (preparerPortCode ?? preparerFilerCode ?? preparerOfficeCode) !== undefined;
    if (!hasCodes && preparerIndicator?.code !== "1") return;
    if (!PREPARER_INPUTS.has(this.application.id)) {
      const message = `B preparer: expected blanks, since application ${quote(this.application.id)} takes no preparer`;
      breach("preparerPortCode", message, "X23");
    } else if (preparerIndicator === undefined) {
      breach("preparerIndicator", 'B preparer indicator: expected "1" with preparer codes, found a blank', "X22");
    } else {
      if (!preparerPortCode) breach("preparerPortCode", "B preparer port code: expected a value, found a blank", "X24");
      if (preparerFilerCode === filerCode) return;
      const message = `B preparer filer code: expected the processing filer's, found ${quote(preparerFilerCode ?? "")}`;
      breach("preparerFilerCode", message, preparerFilerCode === undefined ? "X25" : "X26");
    }
  }
}

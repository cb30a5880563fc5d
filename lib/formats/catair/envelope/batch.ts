import type { Field } from "../../../fixed-width/fields.ts";
import type { DataOf, Layout } from "../../../fixed-width/layout.ts";
import { LENIENT, placeOf, readRecord } from "../../../fixed-width/record.ts";
import type { Finding } from "../../../report/finding.ts";
import { quote } from "../../../report/text.ts";
import type { Mark, Output } from "../../format.ts";
import type { Application, NumberedRecord } from "../application.ts";
import { LISTINGS, MANIFEST_INPUTS, SINGLE_BLOCK_INPUTS } from "./application-ids.ts";
import { BATCH_HEADER, BATCH_TRAILER } from "./layouts.ts";
import { placeOfKey, Scope } from "./scope.ts";

export type BatchFacts = DataOf<typeof BATCH_HEADER>;

const PASSWORD = BATCH_HEADER.fields.find(({ role }) => role === "secret") as Field;
/** The Z that CBP writes when it rejects a batch repeats nothing. */
const GENERATED_TRAILER = /^Z *Z? *$/;

function textAt(record: string, { start, end }: { start: number; end: number }): string {
  return record.slice(start - 1, end).trim();
}

/** Undefined unless the record is in its columns: in one that has slipped, any field could hold the password. */
export function soundFields<Data>(layout: Layout<Data>, record: string): Data | undefined {
  let isSound = /^[AZ]\d{4}/.test(record);
  const report = ({ column = 0 }: Finding): void => {
    isSound &&= column > 20;
  };
  const data = readRecord(layout, record, 0, { strictness: LENIENT, report });
  return isSound ? data : undefined;
}

/** The blocks between an A and a Z. Bare blocks are a batch with neither. */
export class Batch {
  readonly facts: BatchFacts;
  readonly header: NumberedRecord | undefined;
  /** An EA or EZ record came, and may stand in place of the A or Z. */
  hasControlError = false;
  /** Columns 4-12 of its latest B record, or what the A record suggests they would be. */
  usualBlockFields: string | undefined;
  readonly #output: Output;
  readonly #mark: Mark;
  #scope: Scope | undefined;
  /** That of the first block. */
  #application: string | undefined;

  constructor(header: NumberedRecord | undefined, output: Output) {
    this.header = header;
    this.facts = (header && soundFields(BATCH_HEADER, header.record)) ?? {};
    const { siteCode, senderId, application } = this.facts;
    if (application !== undefined) this.usualBlockFields = `${siteCode}${senderId}${application}`;
    this.#output = output;
    this.#mark = output.mark();
  }

  get isEmpty(): boolean {
    return this.#application === undefined;
  }

  /** An A record does not say which way it is going, so it is judged only once a block has. */
  scope(direction?: Application["direction"]): Scope {
    if (this.#scope !== undefined) return this.#scope;
    const listed = LISTINGS.get(this.facts.application ?? "")?.direction;
    const scope = new Scope(direction ?? listed ?? "output", this.#output, this.#mark);
    this.#scope = scope;
    if (this.header === undefined) return scope;
    const { record, line } = this.header;
    if (!BATCH_HEADER.matches(record)) reportDamage(scope, "A", line);
    else readRecord(BATCH_HEADER, record, line, scope);
    if (scope.isInput && textAt(record, PASSWORD) === "") {
      scope.breach(
        "field.missing",
        "A password: expected a value, found a blank",
        { line, column: PASSWORD.start },
        "X09",
      );
    }
    return scope;
  }

  /** Checks a block's application against the batch's: one batch carries one kind of transaction. */
  admit({ id, direction }: Application, block: Scope, line: number): void {
    const scope = this.scope(direction);
    const isFirst = this.isEmpty;
    this.#application ??= id;
    if (this.header === undefined || id === "") return;
    const expected = this.facts.application ?? (scope.isInput ? this.#application : id);
    if (expected !== id) {
      const message = `B application: expected ${quote(expected)}, as in the rest of the batch, found ${quote(id)}`;
      block.breach("catair.application-mismatch", message, { line, column: 11, length: 2 }, "X19");
    }
    if (!isFirst && id === this.#application && SINGLE_BLOCK_INPUTS.has(id)) {
      const message = `expected one ${id} block in a batch, found another. CBP answers none until each has its own batch.`;
      scope.breach("catair.too-many-blocks", message, { line, column: 1 }, "X41");
    }
    if (isFirst && scope.isInput && this.facts.siteCode && !this.facts.application && !MANIFEST_INPUTS.has(id)) {
      const place = placeOfKey(BATCH_HEADER, "application", this.header.line);
      scope.breach("field.missing", `A application: expected ${quote(id)}, found a blank`, place, "X11");
    }
  }

  close(trailer: NumberedRecord | undefined): void {
    const scope = this.scope();
    const { header } = this;
    if (trailer !== undefined) this.#checkTrailer(trailer, scope);
    else if (header !== undefined && !this.hasControlError) scope.trailerMissing("A", header.line);
    if (header !== undefined && trailer !== undefined && this.isEmpty && !this.hasControlError) {
      const message = "The batch is empty: expected a B record after this A record, found none";
      scope.breach("catair.header-missing", message, { line: header.line, column: 1 }, "X03");
    }
    scope.close();
  }

  #checkTrailer({ record, line }: NumberedRecord, scope: Scope): void {
    if (this.header === undefined && !this.hasControlError) {
      const message = "This Z record ends a batch that never began: expected an A record before its blocks, found none";
      scope.breach("catair.header-missing", message, { line, column: 1 });
    }
    if (!scope.isInput && GENERATED_TRAILER.test(record)) return;
    if (!BATCH_TRAILER.matches(record)) {
      reportDamage(scope, "Z", line);
      return;
    }
    readRecord(BATCH_TRAILER, record, line, scope);
    const header = this.header?.record;
    if (header === undefined || !BATCH_HEADER.matches(header)) return;
    const repeatsPassword = MANIFEST_INPUTS.has(this.#application ?? "");
    for (const field of BATCH_TRAILER.fields) {
      const isRepeated = field.role === "value" || (field.role === "secret" && repeatsPassword);
      if (!isRepeated || textAt(record, field) === textAt(header, field)) continue;
      // Neither value is quoted, since either record may have slipped.
      const message = `Z ${field.label}: expected the same as in the A record, found another`;
      scope.breach("catair.trailer-mismatch", message, placeOf(field, line), "X14");
    }
  }
}

export function reportDamage(scope: Scope, id: string, line: number): void {
  const message = `This looks like the ${id} record, but it is damaged: expected a capital ${id} in column 1, and each field in its columns`;
  scope.breach("catair.control-record-damaged", message, { line, column: 1 });
}

import type { CommonCode } from "../report/common-codes.ts";
import type { Finding, Place, Severity } from "../report/finding.ts";
import { LIMITS, Refusal } from "../report/limits.ts";
import type { RowListener } from "../report/source-row.ts";
import { grouped, plural, quote } from "../report/text.ts";
import type { Field } from "./fields.ts";
import type { Layout } from "./layout.ts";
import { describeRecord, placeOf, type RecordContext, readRecord, type Strictness } from "./record.ts";
import { type Group, layoutsOf, type Slot } from "./structure.ts";

type Data = Record<string, unknown>;

/** A record that has been read, and the object that its fields went into. */
export interface PlacedRecord {
  layout: Layout;
  line: number;
  text: string;
  data: object;
}

/** Records that fit nowhere in the structure: read if their layout is known, and otherwise as text. */
export interface Strays {
  strayRecords?: { record?: string; text?: string; data?: object }[];
}

/** The part of a format's output that the engine uses. */
interface RecordOutput {
  grade(finding: Finding): Finding;
  readonly row?: RowListener;
}

export interface AssemblerOptions {
  /**
   * Records of a few short fields that a specification lets come in great numbers. One that is sound, and within its
   * slot's maximum, is left out of `records` and counts for little against the limits on a document's size.
   */
  lightRecords?: readonly Layout[];
  /** Hides what one `secret` field holds, before the record is read or shown. */
  mask?: (record: string, field: Field) => string;
}

const LIGHT_WEIGHT = 1 / 6;

interface OpenGroup {
  group: Group;
  data: Data;
  line: number;
  /** The slot filled last. */
  position: number;
  counts: number[];
}

/** Nests one document's records as its structure says, and reports those missing, repeated or out of order. */
export class Assembler<Document> implements RecordContext {
  readonly data = {} as Document & Strays;
  readonly findings: Finding[] = [];
  readonly records: PlacedRecord[] = [];
  readonly strictness: Strictness;
  readonly #structure: Group<Document>;
  readonly #output: RecordOutput;
  readonly #open: OpenGroup[] = [];
  readonly #lightRecords: readonly Layout[] | undefined;
  readonly #mask: AssemblerOptions["mask"];
  #recordCount = 0;
  #characters = 0;
  readonly #findingCounts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  #overflow: Finding | undefined;
  #unlisted = 0;
  /** Filled only as far as `recordsOf` needs, since most documents never ask. */
  #byData: Map<object, PlacedRecord[]> | undefined;
  #indexed = 0;

  constructor(structure: Group<Document>, strictness: Strictness, output: RecordOutput, options?: AssemblerOptions) {
    this.#structure = structure;
    this.strictness = strictness;
    this.#output = output;
    this.#lightRecords = options?.lightRecords;
    this.#mask = options?.mask;
  }

  /** Grades a finding and adds it to the document's. Each severity has its own limit, so warnings hide no error. */
  report(finding: Finding): void {
    const graded = this.#output.grade(finding);
    if (++this.#findingCounts[graded.severity] <= LIMITS.findingsKept) {
      this.findings.push(graded);
      return;
    }
    if (this.#overflow === undefined) {
      this.#overflow = { severity: "info", code: "limit.findings", message: "", line: finding.line };
      this.findings.push(this.#overflow);
    }
    this.#overflow.message = `This document has ${plural(++this.#unlisted, "more finding")} than can be listed.`;
  }

  /** Takes the document's next record. */
  add(record: string, line: number): PlacedRecord | undefined {
    if (this.#open.length === 0) {
      const { head } = this.#structure;
      this.#open.push(openGroup(this.#structure, this.data as Data, line));
      if (head?.matches(record)) return this.#read(head, record, line, this.data as Data);
      if (head) this.#breach("record.missing", `expected ${nameOf(head)} to start the document`, line);
    }
    return this.#place(record, line, true) ?? this.#place(record, line, false) ?? this.#keepStray(record, line);
  }

  /** Reads a record that stands outside the structure, such as an error about the record before it. */
  read<Fields>(layout: Layout<Fields>, record: string, line: number): Fields {
    return this.#read(layout, record, line, {}).data as Fields;
  }

  /** Reports the required records that never came. */
  finish(): Document & Strays {
    this.#closeDownTo(0);
    return this.data;
  }

  /** The records whose fields went into an object of the data. */
  recordsOf(part: object): readonly PlacedRecord[] | undefined {
    this.#byData ??= new Map();
    for (const placed of this.records.slice(this.#indexed)) {
      this.#byData.set(placed.data, [...(this.#byData.get(placed.data) ?? []), placed]);
    }
    this.#indexed = this.records.length;
    return this.#byData.get(part);
  }

  /** Where an object of the data, or one of its fields, stands in the file. */
  placeOf<Part extends object>(part: Part, key?: keyof Part & string): Place {
    const records = this.recordsOf(part) ?? this.records.slice(0, 1);
    for (const { layout, line } of records) {
      const field = layout.fields.find((candidate) => candidate.key === key);
      if (field) return placeOf(field, line);
    }
    return { line: records[0]?.line, column: 1 };
  }

  /** Looks for a slot from the innermost open group outwards: first going forwards only, then anywhere with room. */
  #place(record: string, line: number, inOrder: boolean): PlacedRecord | undefined {
    for (let depth = this.#open.length - 1; depth >= 0; depth--) {
      const parent = this.#open[depth] as OpenGroup;
      const { slots, anyOrder } = parent.group;
      for (let index = inOrder && !anyOrder ? parent.position : 0; index < slots.length; index++) {
        const slot = slots[index] as Slot;
        if (!slot.isList && parent.counts[index]) continue;
        for (const choice of slot.choices) {
          if (!choice.head?.matches(record)) continue;
          if (!inOrder) {
            const later = slots[parent.position]?.choices[0]?.head;
            this.#breach(
              "record.out-of-order",
              `expected ${nameOf(choice.head)} before ${nameOf(later)}, found it after`,
              line,
            );
          }
          this.#closeDownTo(depth + 1);
          const data = this.#fill(parent, index, choice, line);
          const isLight = this.#lightRecords?.includes(choice.head) && (parent.counts[index] as number) <= slot.max;
          return this.#read(choice.head, record, line, data, isLight);
        }
      }
    }
    return undefined;
  }

  #fill(parent: OpenGroup, index: number, choice: Group, line: number): Data {
    const slot = parent.group.slots[index] as Slot;
    const count = (parent.counts[index] ?? 0) + 1;
    parent.counts[index] = count;
    parent.position = Math.max(parent.position, index);
    if (count === slot.max + 1) {
      this.#breach(
        "record.too-many",
        `expected at most ${grouped(slot.max)} of ${nameOf(choice.head)} here, found more`,
        line,
        slot.cbp?.tooMany,
      );
    }
    const data: Data = slot.key === undefined ? parent.data : {};
    if (slot.key !== undefined) {
      // Two slots may share a key, and so a list.
      const list = slot.isList ? (parent.data[slot.key] as Data[] | undefined) : undefined;
      if (list) list.push(data);
      else parent.data[slot.key] = slot.isList ? [data] : data;
    }
    if (choice.slots.length > 0) this.#open.push(openGroup(choice, data, line));
    return data;
  }

  #closeDownTo(depth: number): void {
    while (this.#open.length > depth) {
      const { group, counts, line } = this.#open.pop() as OpenGroup;
      for (let index = 0; index < group.slots.length; index++) {
        const slot = group.slots[index] as Slot;
        if (!slot.required || counts[index]) continue;
        const where = group.head ? `after this ${group.head.name} record` : "in this document";
        this.#breach(
          "record.missing",
          `expected ${nameOf(slot.choices[0]?.head)} ${where}, found none`,
          line,
          slot.cbp?.missing,
        );
      }
    }
  }

  #read(layout: Layout, sent: string, line: number, data: Data, isLight: boolean = false): PlacedRecord {
    const record = this.#mask ? layout.secretFields.reduce(this.#mask, sent) : sent;
    readRecord(layout, record, line, this, data);
    const placed = { layout, line, text: record, data };
    if (isLight && data.unreadable === undefined && data.undocumented === undefined) {
      this.#admit(layout, record, line, LIGHT_WEIGHT);
      return placed;
    }
    this.#admit(layout, record, line);
    this.records.push(placed);
    return placed;
  }

  #keepStray(record: string, line: number): PlacedRecord | undefined {
    this.data.strayRecords ??= [];
    const layout = knownLayouts(this.#structure).find((candidate) => candidate.matches(record));
    if (layout === undefined) {
      this.#admit(undefined, record, line);
      this.#breach(
        "record.unknown",
        `expected a record of this document, found one starting ${quote(record.slice(0, 4))}`,
        line,
      );
      this.data.strayRecords.push({ text: record.trimEnd() });
      return undefined;
    }
    this.#breach("record.unexpected", `${nameOf(layout)} is repeated, or the record it belongs under is missing`, line);
    const placed = this.#read(layout, record, line, {});
    this.data.strayRecords.push({ record: layout.name, data: placed.data });
    return placed;
  }

  #admit(layout: Layout | undefined, record: string, line: number, weight: number = 1): void {
    this.#recordCount += weight;
    this.#characters += weight * record.length;
    if (this.#recordCount > LIMITS.documentRecords || this.#characters > LIMITS.documentCharacters) {
      const limit = `${grouped(LIMITS.documentRecords)} records or ${grouped(LIMITS.documentCharacters)} characters`;
      throw new Refusal("limit.document-size", `One document runs past the limit of ${limit}. Send it in parts.`, {
        line,
      });
    }
    this.#output.row?.(line, 1, () => describeRecord(layout, record, line));
  }

  #breach(code: CommonCode, message: string, line: number, cbpCode?: string): void {
    this.report({ severity: this.strictness.breach, code, message, line, column: 1, ...(cbpCode && { cbpCode }) });
  }
}

const layoutsByStructure = new WeakMap<Group, Layout[]>();

function knownLayouts(structure: Group): Layout[] {
  const layouts = layoutsByStructure.get(structure) ?? layoutsOf(structure);
  layoutsByStructure.set(structure, layouts);
  return layouts;
}

function openGroup(group: Group, data: Data, line: number): OpenGroup {
  return { group, data, line, position: 0, counts: [] };
}

function nameOf(layout: Layout | undefined): string {
  return layout ? `record ${layout.name} (${layout.title})` : "the next record";
}

import { columnOffsets, MEASURES } from "../intake/columns.ts";
import { type Field, Unreadable } from "./fields.ts";
import type { Layout } from "./layout.ts";

/** Where the columns of a record with accents fall. Some senders pad to characters, and some to bytes. */
export class Alignment {
  /** No other way of counting that gives other values fits the record as well. */
  isCertain = true;
  readonly #record: string;
  readonly #offsets: number[];

  constructor(record: string, offsets: number[]) {
    this.#record = record;
    this.#offsets = offsets;
  }

  get columns(): number {
    return this.#offsets.length - 1;
  }

  /** Where the text after so many columns starts. */
  offsetAfter(columns: number): number {
    return this.#offsets[columns] ?? this.#record.length + columns - this.columns;
  }

  textOf({ start, end }: Field): string {
    return this.#record.slice(this.offsetAfter(start - 1), this.offsetAfter(end)).normalize();
  }
}

/** Takes the way of counting under which the fields read best. The record's length settles a tie. */
export function align(layout: Layout, record: string): Alignment {
  const [best, ...others] = MEASURES.map((measure) => new Alignment(record, columnOffsets(record, measure)))
    .filter((alignment) => !splitsCharacter(layout, alignment))
    .map((alignment) => ({
      alignment,
      values: layout.fields.map((field) => alignment.textOf(field).trim()).join("\n"),
      misfit: 2 * countMisfits(layout, record, alignment) + (alignment.columns === layout.width ? 0 : 1),
    }))
    .sort((a, b) => a.misfit - b.misfit);
  // The first measure gives no character more than one column, so it is never filtered out.
  const { alignment, values, misfit } = best as NonNullable<typeof best>;
  alignment.isCertain = others.every((other) => other.misfit > misfit || other.values === values);
  return alignment;
}

function splitsCharacter({ fields, width }: Layout, alignment: Alignment): boolean {
  return (
    alignment.offsetAfter(width) < 0 ||
    fields.some(({ start, end }) => alignment.offsetAfter(start - 1) < 0 || alignment.offsetAfter(end) < 0)
  );
}

function countMisfits({ fields, width }: Layout, record: string, alignment: Alignment): number {
  const overruns = record.slice(alignment.offsetAfter(width)).trim() !== "";
  return fields.filter((field) => isMisfit(field, alignment.textOf(field))).length + (overruns ? 1 : 0);
}

/** Text that starts late, or ends in a stray piece of the next field, has slipped even if it can be read. */
const SLIPPED = /^ | {3}\S{1,4}$/;

function isMisfit(field: Field, raw: string): boolean {
  const text = raw.trim();
  if (field.constant !== undefined) return text !== field.constant.trim();
  if (text === "") return field.required === true;
  if (field.role === "filler") return true;
  if (field.codes !== undefined) return !Object.hasOwn(field.codes, text);
  const isWords = ["A", "AN", "X", "secret"].includes(field.type);
  return isWords ? SLIPPED.test(raw) : field.read(text, true) instanceof Unreadable;
}

import { type Field, Unreadable } from "../../fixed-width/fields.ts";
import type { Layout, Leftovers } from "../../fixed-width/layout.ts";
import type { Finding, Place } from "../../report/finding.ts";
import type { SourceRow } from "../../report/source-row.ts";
import { plural, quote } from "../../report/text.ts";
import type { FindingCode } from "./explain.ts";
import { splitValues, type Value } from "./values.ts";

const MISSING = new Unreadable("field.missing", "a value");
const BROKEN_QUOTES = new Unreadable("star.bad-quotes", "a closing quote, and then a comma or the record's end");

export type Report = (finding: Finding) => void;

/** One record as it stands in the file. */
export class StarRecord {
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly #values: Value[];

  constructor(text: string, line: number, column: number) {
    this.text = text;
    this.line = line;
    this.column = column;
    this.#values = splitValues(text);
  }

  /** Reads every value, reporting each fault. Values left off the end are empty. */
  read<Data>(layout: Layout<Data>, report: Report): Data {
    const data: Record<string, unknown> & Leftovers = {};
    for (const field of layout.fields) {
      const { text = "", isBroken = false } = this.#values[field.start - 1] ?? {};
      const value = isBroken ? BROKEN_QUOTES : text === "" ? undefined : field.read(text, true);
      const fault = value instanceof Unreadable ? value : value === undefined && field.required ? MISSING : undefined;
      if (fault === undefined) {
        if (value !== undefined) data[field.key] = value;
        continue;
      }
      if (text !== "") data.unreadable = { ...data.unreadable, [field.key]: text };
      const message = `${layout.name} ${field.label}: expected ${fault.expected}, found ${text === "" ? "none" : quote(text)}`;
      report({ severity: "error", code: fault.code, message, ...this.#placeAt(field.start) });
    }
    const extra = this.#values.slice(layout.width).filter(({ text }) => text !== "");
    if (extra.length > 0) {
      data.undocumented = extra.map(({ text }) => text);
      const message = `${layout.name} record: expected at most ${plural(layout.width, "value")}, found ${this.#values.length}. A value that holds a comma needs double quotes around it.`;
      report({
        severity: "error",
        code: "star.too-many-values" satisfies FindingCode,
        message,
        ...this.#placeAt(layout.width + 1),
      });
    }
    return data as Data;
  }

  placeOf<Data>({ fields }: Layout<Data>, key: keyof Data): Place {
    return this.#placeAt((fields.find((field) => field.key === key) as Field).start);
  }

  describe(layout: Layout | undefined): SourceRow {
    const { line, column, text } = this;
    const fields = (layout?.fields ?? []).flatMap(({ start, label, about }) => {
      const value = this.#values[start - 1];
      return value?.length ? [{ offset: value.offset, length: value.length, name: label, meaning: about }] : [];
    });
    return { line, column, text, title: layout && `${layout.name} ${layout.title}`, fields };
  }

  #placeAt(position: number): Place {
    const { offset = this.text.trimEnd().length, length = 0 } = this.#values[position - 1] ?? {};
    return { line: this.line, column: this.column + offset, length: Math.max(length, 1) };
  }
}

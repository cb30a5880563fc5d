import type { Field } from "./fields.ts";
import { ShortCut } from "./short-cut.ts";

/** Text that has no place under a field's name. It is kept, because nothing is dropped silently. */
export interface Leftovers {
  /** By key, what stood in each field that could not be read. */
  unreadable?: Record<string, string>;
  /** What stood in filler, or past the record's end. */
  undocumented?: string[];
}

/** Every field is optional: a blank one is absent, and a required one may be missing from a bad file. */
export type FieldData<Fields extends readonly Field[]> = {
  [F in Fields[number] as F["key"]]?: F extends Field<string, infer Value> ? Value : never;
} & Leftovers;

export interface Layout<Data = unknown> {
  /** As the specification calls it, which is not always what is on the wire: QP10 is sent as `10`. */
  name: string;
  title: string;
  width: number;
  fields: readonly Field[];
  /** It has a password. */
  hasSecret: boolean;
  /** Those that may hold a Social Security number. */
  secretFields: readonly Field[];
  matches(record: string): boolean;
  shortCut: ShortCut;
  /** Carries the type of the record's data. It is never set. */
  readonly data?: Data;
}

export interface LayoutOptions {
  width?: number;
  /** Tells this layout from others with the same id, such as by a version in the last columns. */
  when?: (record: string) => boolean;
}

export function layout<const Fields extends readonly Field[]>(
  name: string,
  title: string,
  fields: Fields,
  { width = 80, when }: LayoutOptions = {},
): Layout<FieldData<Fields>> {
  const ids = fields
    .filter(({ role }) => role === "id")
    .flatMap(({ start, constant = "" }) =>
      [...constant].map((letter, index) => ({ at: start - 1 + index, code: letter.charCodeAt(0) })),
    );
  // Ids differ most at their ends, so that one character turns away nearly every other record.
  const last = ids.pop();
  return {
    name,
    title,
    width,
    fields,
    hasSecret: fields.some(({ role }) => role === "secret"),
    secretFields: fields.filter(({ secret }) => secret),
    shortCut: new ShortCut(fields, width),
    matches(record: string): boolean {
      if (last !== undefined && record.charCodeAt(last.at) !== last.code) return false;
      for (const { at, code } of ids) if (record.charCodeAt(at) !== code) return false;
      return when === undefined || when(record);
    },
  };
}

/** The type of the data that a layout or a structure gives. */
export type DataOf<Shape extends { readonly data?: unknown }> = NonNullable<Shape["data"]>;

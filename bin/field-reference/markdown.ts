import type { CodeList, Field } from "../../lib/fixed-width/fields.ts";
import type { Layout } from "../../lib/fixed-width/layout.ts";
import { CODES } from "../../lib/reading/codes.ts";

/** A longer list of codes would crowd its table, so the field points to it. */
const CODES_IN_CELL = 8;

export interface Page {
  /** The file's name, without `.md`. */
  name: string;
  title: string;
  /** What a reader must know to get from these tables to the data. */
  note?: string;
  /** Its fields are values between commas, which have positions and no columns. */
  isDelimited?: boolean;
  /** Where a field is in the data, if that is not under its own key. */
  pathOf?(field: Field): string | undefined;
  sections: readonly Section[];
}

export interface Section {
  title: string;
  layouts: readonly Layout[];
}

export const GENERATED = "<!-- Generated from the layouts by `npm run docs`. Do not edit. -->";

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[|<*]/g, "\\$&")).join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

export function paragraphs(texts: readonly (string | undefined)[]): string {
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

export function renderPage({
  title,
  note,
  isDelimited,
  pathOf = ({ key }: Field): string => key,
  sections,
}: Page): string {
  const headings = [isDelimited ? "Position" : "Columns", "Field", "Key", "Type", "Required", "Notes"];
  const longLists = new LongLists();
  const shown = new Set<Layout>();
  const body = sections.flatMap(({ title, layouts }) => {
    const repeated = layouts.filter((layout) => shown.has(layout));
    const tables = [...new Set(layouts)]
      .filter((layout) => !shown.has(layout))
      .flatMap((layout) => {
        shown.add(layout);
        const rows = layout.fields
          .toSorted((a, b) => a.start - b.start)
          .map((field) => rowOf(field, field.role === "value" ? pathOf(field) : undefined, layout, longLists));
        return [`### ${layout.name}: ${layout.title}`, table(headings, rows)];
      });
    const names = [...new Set(repeated.map(({ name }) => name))];
    return [`## ${title}`, names.length > 0 ? `As above: ${names.join(", ")}.` : undefined, ...tables];
  });
  const guide = "See [how to read these tables](README.md).";
  return paragraphs([
    GENERATED,
    `# ${title} fields`,
    note ? `${note} ${guide}` : guide,
    ...body,
    ...longLists.render(),
  ]);
}

function rowOf(field: Field, path: string | undefined, layout: Layout, longLists: LongLists): string[] {
  const { role, start, end, label, type, required, constant, about, codes, cbp } = field;
  const notes = [
    constant !== undefined && `Always \`${constant}\``,
    role === "secret" && "Never read or shown",
    about,
    codes && (Object.keys(codes).length > CODES_IN_CELL ? longLists.pointTo(codes, layout, field) : spellOut(codes)),
    cbp?.missing && `CBP's code if missing: ${cbp.missing}`,
    cbp?.invalid && `CBP's code if wrong: ${cbp.invalid}`,
  ].filter((note): note is string => Boolean(note));
  return [
    start === end ? `${start}` : `${start}-${end}`,
    label,
    path ? `\`${path}\`` : "",
    role === "value" ? type : "",
    required || role === "id" ? "yes" : "",
    notes.map((note) => note.replace(/\.$/, "")).join(". "),
  ];
}

/** An object puts keys such as `10` before `01`, so the order is made here. */
function inOrder(codes: CodeList): [code: string, meaning: string][] {
  return Object.entries(codes).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
}

function spellOut(codes: CodeList): string {
  return inOrder(codes)
    .map(([code, meaning]) => `\`${code}\` ${meaning}`)
    .join("; ");
}

/** A long list is left to `tradedrop explain` where that has all of it, and is otherwise printed once, at the end. */
class LongLists {
  readonly #headings = new Map<CodeList, string>();

  pointTo(codes: CodeList, layout: Layout, field: Field): string {
    const list = explainedList(codes);
    if (list !== undefined) return `Codes: \`tradedrop explain "${list}"\``;
    const heading = this.#headings.get(codes) ?? `${layout.name} ${field.label}`;
    this.#headings.set(codes, heading);
    const anchor = heading.toLowerCase().replace(/[^\w -]/g, "");
    return `[Codes](#${anchor.replaceAll(" ", "-")})`;
  }

  render(): string[] {
    const lists = [...this.#headings].flatMap(([codes, heading]) => [`### ${heading}`, spellOut(codes)]);
    return lists.length > 0 ? ["## Code lists", ...lists] : [];
  }
}

function explainedList(codes: CodeList): string | undefined {
  const matches = CODES.filter(({ code, title }) => codes[code] === title);
  const size = Object.keys(codes).length;
  const isWhole = (name: string): boolean =>
    new Set(matches.filter(({ list }) => list === name).map(({ code }) => code)).size === size;
  return [...new Set(matches.map(({ list }) => list))].find(isWhole);
}

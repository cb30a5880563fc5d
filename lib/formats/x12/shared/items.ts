import type { ReferenceKind } from "../../../report/reference.ts";
import type { Coded } from "../../../report/report.ts";
import type { Mention } from "./mentions.ts";

export interface ItemIdentifier {
  kind?: Coded;
  value?: string;
}

type PairKey = `id${number}` | `idKind${number}`;
export type WithIdentifiers<Line> = Omit<Line, PairKey> & { identifiers: ItemIdentifier[] };

const PAIR_KEY = /^id(Kind)?(\d+)$/;
const PARTS: readonly string[] = "BP CB EN IB IN IT MG PI PN SK UA UI UK UP VA VC VN VP".split(" ");
const KINDS: ReadonlyMap<string | undefined, ReferenceKind> = new Map([
  ...PARTS.map((code) => [code, "part"] as const),
  ["PO", "order"],
  ["VO", "order"],
]);

/** Turns a line's numbered pairs of a qualifier and an id into a list. */
export function withIdentifiers<Line extends object>(line: Line): WithIdentifiers<Line> {
  const pairs: ItemIdentifier[] = [];
  const rest: Record<string, unknown> = { identifiers: pairs };
  for (const [name, value] of Object.entries(line)) {
    const [, isKind, number] = PAIR_KEY.exec(name) ?? [];
    if (number === undefined) rest[name] = value;
    else pairs[Number(number)] = { ...pairs[Number(number)], [isKind ? "kind" : "value"]: value };
  }
  rest.identifiers = pairs.filter(Boolean);
  return rest as WithIdentifiers<Line>;
}

export type Itemised<Line extends { sublines?: object[] }> = WithIdentifiers<Omit<Line, "sublines">> & {
  sublines?: WithIdentifiers<NonNullable<Line["sublines"]>[number]>[];
};

/** The same for a line and its sublines. */
export function itemised<Line extends { sublines?: object[] }>(line: Line): Itemised<Line> {
  const sublines = line.sublines?.map(withIdentifiers);
  return withIdentifiers(sublines ? { ...line, sublines } : line) as Itemised<Line>;
}

interface Item {
  identifiers?: ItemIdentifier[];
  sublines?: Item[];
}

/** The parts, and the orders, that lines name. */
export function itemMentions(items: readonly Item[] = []): Mention[] {
  return items.flatMap(({ identifiers = [], sublines }) => [
    ...identifiers.flatMap(({ kind: qualifier, value }): Mention[] => {
      const kind = KINDS.get(qualifier?.code);
      return kind === undefined ? [] : [[kind, value]];
    }),
    ...itemMentions(sublines),
  ]);
}

/** `Line 2 (HX-9)`, for a notice. A line that has no number of its own goes by its place. */
export function lineName(line: string, index: number, part: string): string {
  return `Line ${line || index + 1}${part && ` (${part})`}`;
}

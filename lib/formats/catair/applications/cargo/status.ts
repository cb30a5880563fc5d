/** SO: CBP tells an entry's filer, unasked, what a query would have answered. Its records are WO10 to WO72 under other ids. */

import { id } from "../../../../fixed-width/fields.ts";
import { type Layout, layout } from "../../../../fixed-width/layout.ts";
import { type Group, layoutsOf, list, sequence } from "../../../../fixed-width/structure.ts";
import type { ApplicationReader, Block } from "../../application.ts";
import { type KeptText, readerKeepingText } from "../../shared/kept-text.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { draftAnswer } from "./answer.ts";
import { type CargoAnswer, ENTRY } from "./answer-structure.ts";

export type ReleaseStatus = Pick<CargoAnswer, "entries" | "rejectionComments" | "strayRecords"> & KeptText;

const SO_BY_WO = new Map(layoutsOf(ENTRY).map((original) => [original, renamed(original)]));
const WO_BY_SO = new Map([...SO_BY_WO].map(([original, twin]) => [twin, original]));

function renamed({ name, title, fields, matches }: Layout): Layout {
  const ownName = `S${name.slice(1)}`;
  const when = (record: string): boolean => matches(`W${record.slice(1)}`);
  return layout(ownName, title, [id(1, ownName), ...fields.slice(1)], { when });
}

function underOwnIds<Data>(group: Group<Data>): Group<Data> {
  const slots = group.slots.map((slot) => ({ ...slot, choices: slot.choices.map(underOwnIds) }));
  return { ...group, head: group.head && SO_BY_WO.get(group.head), slots };
}

const STATUS = sequence([list("entries", underOwnIds(ENTRY), { required: true })]);

/** A port, a filer and an entry number under any other id. What follows it must not pass for news of the entry before. */
function isDamagedHeader(record: string): boolean {
  return !/^SO[2-7]\d/.test(record) && /^.{2,6}\d{4}[A-Z\d]{3} {2}\d{8} /.test(record);
}

/** Loops about one entry are kept together, so that a review in one meets the release in the next. */
function openStatus(block: Block, start: Start): Transaction {
  const assembler = block.assemble(STATUS);
  const comments = new Map<object, string>();
  let entry: string | undefined;
  const entryIn = (record: string): string => record.slice(8, 21).trim();
  return {
    takes: (record) =>
      record.startsWith("SO10") ? entry !== "" && entryIn(record) === entry : !isDamagedHeader(record),
    add(record, line): void {
      if (line === start.line && record.startsWith("SO10")) entry = entryIn(record);
      const placed = assembler.add(record, line);
      if (placed && (record.startsWith("SO72") || record.startsWith("SO20CMT"))) comments.set(placed.data, record);
    },
    finish(): Finished {
      const records = assembler.records.map((placed) => ({ ...placed, layout: WO_BY_SO.get(placed.layout) as Layout }));
      return draftAnswer({ assembler, records, comments, isAsked: false }, block);
    },
  };
}

export const STATUS_READER: ApplicationReader = readerKeepingText("SO", layoutsOf(STATUS), openStatus);

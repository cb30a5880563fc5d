import assert from "node:assert/strict";
import { join } from "node:path";
import { parseConfig } from "../lib/config/load.ts";
import { openLocalStack } from "../lib/local/local-stack.ts";
import { grouped } from "../lib/report/text.ts";
import { RowWriter } from "../lib/store/row-writer.ts";
import { snapshotRow, subjectIdOf } from "../lib/store/subjects.ts";
import type { Place, StoredItem } from "../lib/tracking/item.ts";
import { type ItemFilter, listItems } from "../lib/tracking/list.ts";
import { listRowsOf, placeOf } from "../lib/tracking/listing.ts";
import type { Snapshot } from "../lib/tracking/refresh.ts";
import { itemId } from "../lib/tracking/subjects.ts";
import { addDays } from "../lib/values/dates.ts";
import { countTableCalls } from "./local-stack.ts";
import { printTable, printTarget } from "./print.ts";
import type { Bench } from "./section.ts";

const PAGE = 50;
const MOST_CALLS = 30;
const TODAY = "2026-12-18";

/** Mostly AES warnings, with a hold in every 20 and a few that are due, owned or from a small partner. */
function itemNumber(number: number): StoredItem {
  const partner = number % 1000 === 7 ? "small" : "large";
  const subject = `shipment:470918265/LK${number}`;
  const topic = number % 20 === 0 ? "hold" : number % 500 === 3 ? "rejected" : "warning";
  const openedAt = addDays(TODAY, -(number % 90));
  return {
    id: itemId(subjectIdOf(partner, subject), topic),
    partner,
    subject,
    topic,
    format: "aes",
    type: "XT",
    code: `aes.${topic}`,
    message: `Shipment LK${number} has a ${topic} in AES.`,
    details: [],
    references: [{ kind: "shipment", value: `LK${number}` }],
    openedAt,
    lastHeardAt: openedAt,
    due: number % 5000 === 1 ? addDays(TODAY, (number % 7) - 2) : undefined,
    reminders: 0,
    reports: 1,
    evidence: [],
    owner: number % 800 === 9 ? "desk" : undefined,
    history: [],
  };
}

/** Writes the snapshots and list rows that tracking would, without the files: those take the emulator many minutes. */
async function seed({ stack, config }: Place, from: number, to: number): Promise<void> {
  const rows = new RowWriter(stack.table);
  for (let number = from; number < to; number++) {
    const item = itemNumber(number);
    const { partner, subject } = item;
    const place = placeOf(item, config);
    const snapshot: Snapshot = { partner, subject, items: [{ item, place }] };
    await rows.add([await snapshotRow(stack, subjectIdOf(partner, subject), 1, snapshot), ...listRowsOf(item, place)]);
  }
  await rows.flush();
}

/** The DynamoDB calls for a page of open items, with few stored and with many. */
export async function openList({ folder, scale }: Bench): Promise<void> {
  const config = parseConfig({});
  const { stack, close } = await openLocalStack({ dataDirectory: join(folder, "stack"), config, isInMemory: true });
  const place = { stack, config, now: new Date(`${TODAY}T15:00:00Z`) };
  const counter = countTableCalls(stack);
  const table = [["", "open items", "items given", "calls", "ms"]];
  let most = 0;
  async function timePage(name: string, stored: number, filter: ItemFilter): Promise<string | undefined> {
    const [start, cursors] = [performance.now(), [] as string[]];
    counter.calls = 0;
    for await (const { cursor } of listItems(place, filter)) if (cursors.push(cursor) === PAGE) break;
    const { calls } = counter;
    assert(calls > 0, "the calls are counted");
    table.push([name, grouped(stored), String(cursors.length), String(calls), (performance.now() - start).toFixed(0)]);
    most = Math.max(most, calls);
    return cursors.at(-1);
  }

  try {
    const many = Math.max(200, Math.ceil(100_000 * scale));
    await seed(place, 0, 100);
    await timePage("first page", 100, {});
    await seed(place, 100, many);
    await timePage("second page", many, { after: await timePage("first page", many, {}) });
    await timePage("a small partner's", many, { partner: "small" });
    await timePage("the large partner's", many, { partner: "large" });
    await timePage("one owner's", many, { owner: "desk" });
    await timePage("a rare topic", many, { topic: "rejected" });
    await timePage("the commonest topic", many, { topic: "warning" });
  } finally {
    await close();
  }
  printTable(`A page of ${PAGE} open items`, table);
  printTarget(`a page takes at most ${most} calls`, String(MOST_CALLS), most <= MOST_CALLS);
}

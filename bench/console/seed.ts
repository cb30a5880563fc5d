/** A stack on which every page meets its limits. The documents go through the pipeline, and only their number is scaled. */
import { Readable } from "node:stream";
import { awaitFile, dropFile } from "../../lib/operations/drop.ts";
import { take } from "../../lib/operations/take.ts";
import { grouped } from "../../lib/report/text.ts";
import { type FileRecord, fileRow } from "../../lib/store/files.ts";
import { digest } from "../../lib/store/keys.ts";
import { RowWriter } from "../../lib/store/row-writer.ts";
import type { Place } from "../../lib/tracking/item.ts";
import { listItems } from "../../lib/tracking/list.ts";
import { Dice } from "../inputs/dice.ts";
import { inputText } from "../inputs/index.ts";
import { container, SCAC } from "../inputs/trade.ts";
import { interchange } from "../inputs/x12.ts";

export const PARTNER = "tidewrack";
const HOLDS = 1200;
const FILES = 6000;
const FAULTY_FILES = 20;
const MONTHS = 500;
/** One bill's containers, and their moves. Each move is on another stored page, as if it had come in another file. */
const SHIPMENT = { bill: `${SCAC}77000001`, containers: 12, moves: 120, first: 900_000 };
const MOVES = ["I", "AE", "VD", "VA", "UV"];

export interface PageToVisit {
  name: string;
  path: string;
  /** Proves that it was the full page. */
  shows: string;
}

function status(document: number, code: string, day: number, bill?: string): string[] {
  const box = container(document);
  const date = 20_261_100 + day;
  return [
    `B4***${code}*${date}*0900**${box.slice(0, 4)}*${box.slice(4, 10)}*****${box.slice(10)}`,
    ...(bill ? [`N9*BM*${bill}`] : []),
    "R4*L*UN*USSAV*SAVANNAH",
  ];
}

function statuses(first: number, count: number, write: (document: number) => string[]): string {
  const rest = Array.from({ length: count - 1 }, (_, index) => first + 1 + index);
  return interchange("315", "QO", count, write)
    .write([first, ...rest], new Dice(1))
    .join("\n");
}

/** Most name only a container, which is the cheapest for the emulator to index. */
function ordinaryMove(document: number): string[] {
  const move = document / 100;
  if (!Number.isInteger(move) || move > SHIPMENT.moves) return status(document, "VD", 15);
  const turn = Math.floor(move / SHIPMENT.containers);
  const box = SHIPMENT.first + (move % SHIPMENT.containers);
  return status(
    box,
    turn === 9 ? "PA" : (MOVES[turn % MOVES.length] as string),
    1 + turn,
    turn % 3 === 2 ? undefined : SHIPMENT.bill,
  );
}

export async function seed(place: Place, count: number): Promise<{ documents: number; pages: PageToVisit[] }> {
  const { stack, now } = place;
  let documents = 0;
  const send = async (name: string, text: string): Promise<FileRecord> => {
    const [record] = await awaitFile(stack, await dropFile(stack, PARTNER, name, Readable.from([Buffer.from(text)])));
    if (record?.outcome === undefined) throw new Error(`${name} was not processed`);
    documents += record.outcome.documents.accepted;
    return record;
  };
  const large = await send("moves.edi", statuses(1, Math.max(count, 100 * SHIPMENT.moves), ordinaryMove));
  const holds = await send(
    "holds.edi",
    statuses(700_000, HOLDS, (each) => status(each, "PA", 20, `${SCAC}${each}`)),
  );
  await send("months.dat", inputText({ kind: "pmmanage", size: { documents: MONTHS } }));
  for (let file = 0; file < FAULTY_FILES; file++)
    await send(
      `faulty-${file}.edi`,
      statuses(800_000 + 100 * file, 20, (each) => status(each, "VD", 99)),
    );

  // Lists and charts read only a file's record, so one is copied, five minutes apart.
  const rows = new RowWriter(stack.table);
  for (let file = 1; file <= FILES; file++) {
    const receivedAt = new Date(now.getTime() - file * 300_000).toISOString();
    await rows.add([fileRow({ ...holds, fileId: digest([file], 16), file: `status-${file}.edi`, receivedAt })]);
  }
  await rows.flush();

  const { items } = await take(listItems(place), 50);
  const held = items.find(({ references }) => references.some(({ value }) => value === SHIPMENT.bill));
  const pages = [
    ["Inbox", "/", "Next page"],
    [
      "Inbox, a partner's holds, second page",
      `/?partner=${PARTNER}&kind=hold&after=${items.at(-1)?.cursor}`,
      "First page",
    ],
    ["Resolving 50, to confirm", `/selected?${items.map(({ id }) => `id=${id}`).join("&")}`, "Resolve 50 items"],
    ["An item of a large shipment", `/items/${held?.id}`, "Also open on this shipment"],
    ["A shipment of one document", `/search?q=${container(700_000)}`, "Numbers that belong together"],
    ["A large shipment, by its bill", `/search?q=${SHIPMENT.bill}`, "marked *"],
    ["A large shipment, by a container", `/search?q=${container(SHIPMENT.first)}`, "marked *"],
    ["Files", "/files", "Older"],
    ["Files that need action", "/files?view=needs-action", "holds.edi"],
    ["Files of a status that none has", "/files?status=duplicate", "Look further back"],
    [`A file of ${grouped(HOLDS)} holds`, `/files/${holds.fileId}`, "Still open"],
    ["The largest file", `/files/${large.fileId}`, "moves.edi"],
    ["100 of its documents", `/files/${large.fileId}/documents?page=50`, "Page 50 of"],
    ["Partners", "/partners", "were counted"],
    ["A partner", `/partners/${PARTNER}`, `${FAULTY_FILES} files`],
    ["Accounts", "/accounts", "Latest month"],
  ] as const;
  return { documents, pages: pages.map(([name, path, shows]) => ({ name, path, shows })) };
}

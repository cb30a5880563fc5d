import assert from "node:assert/strict";
import { join } from "node:path";
import { parseConfig } from "../lib/config/load.ts";
import { openLocalStack } from "../lib/local/local-stack.ts";
import { type ExportFilter, exportDocuments } from "../lib/operations/export.ts";
import { grouped } from "../lib/report/text.ts";
import { datedRows } from "../lib/store/dated-files.ts";
import { PageWriter } from "../lib/store/documents.ts";
import { type FileRecord, fileRow } from "../lib/store/files.ts";
import { digest } from "../lib/store/keys.ts";
import { EDITION } from "../lib/store/rereadings.ts";
import { RowWriter } from "../lib/store/row-writer.ts";
import type { Stack } from "../lib/store/stack.ts";
import { addDays } from "../lib/values/dates.ts";
import { countTableCalls } from "./local-stack.ts";
import { printTable, printTarget } from "./print.ts";
import type { Bench } from "./section.ts";

const FILES_A_DAY = 20;
const FIRST_DAY = "2024-01-01";
const ONE_DAY = { partner: "local", since: "2024-01-03", until: "2024-01-03" };

/** Writes the rows that an export reads, without the files: those take the emulator many minutes. */
async function seed(stack: Stack, fromDay: number, toDay: number): Promise<void> {
  const rows = new RowWriter(stack.table);
  for (let number = fromDay * FILES_A_DAY; number < toDay * FILES_A_DAY; number++) {
    const [fileId, run] = [digest([number], 16), "1"];
    const occurredAt = `${addDays(FIRST_DAY, Math.floor(number / FILES_A_DAY))}T09:00`;
    const pages = new PageWriter(stack, rows, { fileId, run });
    await pages.add(JSON.stringify({ type: "310", status: "accepted", occurredAt, data: { invoice: number } }));
    await pages.flush();
    const outcome = { run, edition: EDITION, format: "x12", earliest: occurredAt, latest: occurredAt, pages: 1 };
    const receivedAt = `${occurredAt}:00.000Z`;
    const record = { fileId, file: `${number}.edi`, partner: "local", receivedAt, outcome } as FileRecord;
    await rows.add([fileRow(record), ...datedRows(record, record.outcome)]);
  }
  await rows.flush();
}

/** What it takes to export one day, with few days stored and with many. */
export async function exportRange({ folder, scale }: Bench): Promise<void> {
  const dataDirectory = join(folder, "stack");
  const { stack, close } = await openLocalStack({ dataDirectory, config: parseConfig({}), isInMemory: true });
  const counter = countTableCalls(stack);
  const table = [["", "files stored", "documents given", "calls", "rows queried", "ms"]];
  async function time(name: string, days: number, filter: ExportFilter, documents: number): Promise<number> {
    const start = performance.now();
    Object.assign(counter, { calls: 0, rows: 0 });
    let given = 0;
    for await (const _ of exportDocuments(stack, filter)) given += 1;
    assert.equal(given, documents);
    const figures = [days * FILES_A_DAY, given, counter.calls, counter.rows, Math.round(performance.now() - start)];
    table.push([name, ...figures.map(grouped)]);
    return counter.rows;
  }

  try {
    const [few, many] = [5, Math.max(10, Math.ceil(1000 * scale))];
    await seed(stack, 0, few);
    // The first export also asks whether the stack is upgraded.
    await exportDocuments(stack, ONE_DAY).next();
    const rowsAmongFew = await time("one day", few, ONE_DAY, FILES_A_DAY);
    await seed(stack, few, many);
    const rows = await time("one day", many, ONE_DAY, FILES_A_DAY);
    await time("no range, and a format that no file has", many, { partner: "local", format: "star" }, 0);
    printTable(`An export, at ${FILES_A_DAY} files a day`, table);
    printTarget(`one day among ${grouped(many)} queries ${rows} rows`, `as among ${few}`, rows === rowsAmongFew);
  } finally {
    await close();
  }
}

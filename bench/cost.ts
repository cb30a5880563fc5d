import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { EMAILS_PER_MINUTE } from "../lib/alerts/email.ts";
import { grouped } from "../lib/report/text.ts";
import { type Origin, putInbound } from "../lib/store/objects.ts";
import { PROCESS_FUNCTION, TABLE } from "../lib/store/resources.ts";
import { LATENCY_SECONDS, type Meter } from "./aws/meter.ts";
import { billOf, dollars, type Line, SUBSCRIBERS, totalOf } from "./cost/bill.ts";
import { fixedCosts } from "./cost/fixed.ts";
import { withMeteredStack } from "./cost/metered.ts";
import { record } from "./inputs/envelope.ts";
import { inputText } from "./inputs/index.ts";
import { invoke } from "./lambda/invoke.ts";
import { printTable, printTarget } from "./print.ts";
import type { Bench } from "./section.ts";

/** One process takes this many files, an invocation each, so they share one cold start. */
const FILES = 3;
const FILES_A_SECOND = 1e6 / 86_400;

/** Documents in a file, and the most that each may cost. */
const TARGETS: ReadonlyMap<number, number> = new Map([
  [10, 0.0001],
  [1000, 0.00002],
]);

type Writer = (documents: number, first: number) => string;

/** A third each of 315s, 310s and 301s, so even a small file has three interchanges to acknowledge. */
function mixedX12(documents: number, first: number): string {
  const boundary = (thirds: number): number => Math.round((documents * thirds) / 3);
  return (["x12-315", "x12-310", "x12-301"] as const)
    .map((kind, at) =>
      inputText({ kind, size: { documents: boundary(at + 1) - boundary(at) }, first: first + boundary(at) }),
    )
    .join("");
}

/** Every shipment raises an alert and opens an item. */
function aesReminders(documents: number, first: number): string {
  const answers = ["ES1657  W SHIPPING WEIGHT MUST BE REPORTED", "ES1984 NW REMINDER - MUST CORRECT WARNINGS"];
  return inputText({ kind: "aes", size: { documents }, first })
    .replaceAll("EXT2026", "EXN2026")
    .replace(/(?:^ES1.{47}(.+)\n)+/gm, (_, itn: string) =>
      answers.map((text) => `${record({ 1: text, 51: itn })}\n`).join(""),
    );
}

const WRITERS: Readonly<Record<string, Writer>> = { X12: mixedX12, "AES reminders": aesReminders };

interface Measured {
  name: string;
  documents: number;
  /** For all the files together. */
  meter: Meter;
  bill: Line[];
  /** For one file, once the process is warm. */
  seconds: number;
}

function measure(bench: Bench, name: string, write: Writer, documents: number): Promise<Measured> {
  return withMeteredStack(bench, async ({ local: { stack }, access, meter }) => {
    const origins: Origin[] = [];
    for (let file = 0; file < FILES; file++) {
      const bytes = Buffer.from(write(documents, 1 + file * documents));
      origins.push({ ...(await putInbound(stack, `local/${file}`, Readable.from([bytes]))), size: bytes.length });
    }
    const { load, invocations, outcomes, logBytes } = await invoke({ access, resources: stack.resources }, origins);
    assert.deepEqual(
      outcomes.map((outcome) => outcome.documents),
      origins.map(() => ({ accepted: documents, rejected: 0 })),
    );
    if (write === aesReminders) assert(outcomes.every(({ actions }) => actions === documents));
    const seconds = [load, ...invocations].reduce((total, { cpuSeconds }) => total + cpuSeconds, meter.waitSeconds);
    const bill = billOf(
      { meter, invocations: FILES, seconds, memoryMiB: PROCESS_FUNCTION.memoryMiB, logBytes },
      { files: FILES, bytes: origins.reduce((total, { size }) => total + size, 0) },
    );
    const warm = (invocations.at(-1)?.cpuSeconds ?? 0) + meter.waitSeconds / FILES;
    return { name: `${grouped(documents)} ${name}`, documents, meter, bill, seconds: warm };
  });
}

function figure(quantity: number): string {
  return quantity.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

function printBills(all: readonly Measured[]): void {
  const row = (name: string, cell: (each: Measured) => string): string[] => [name, ...all.map(cell)];
  const perDocument = ({ bill, documents }: Measured): number => totalOf(bill) / FILES / documents;
  const lines = (all[0]?.bill ?? []).map(({ name }, index) =>
    row(name, ({ bill }) => {
      const { quantity, price } = bill[index] as Line;
      return `${figure(quantity / FILES)}: ${dollars((quantity * price) / FILES).padEnd(13)}`;
    }),
  );
  printTable("What one file uses, and its cost with a month's storage", [
    row("documents", ({ name }) => name),
    row("DynamoDB requests", ({ meter }) => figure(meter.requests.dynamodb / FILES)),
    ...lines,
    row("the file", ({ bill }) => dollars(totalOf(bill) / FILES)),
  ]);
  const latencies = Object.entries(LATENCY_SECONDS).map(([service, seconds]) => `${service} ${seconds * 1000} ms`);
  console.log(`  Lambda's time is the CPU measured here, plus for each call in sequence: ${latencies.join(", ")}.`);
  console.log(`  One file in ${FILES} is a cold start, and each alert goes to ${SUBSCRIBERS} addresses.`);
  for (const each of all) {
    const target = TARGETS.get(each.documents) ?? 0;
    printTarget(`${each.name}: ${dollars(perDocument(each))} a document`, dollars(target), perDocument(each) <= target);
  }
}

function printMillionADay(all: readonly Measured[]): void {
  const emailsAMinute = EMAILS_PER_MINUTE.action + EMAILS_PER_MINUTE.routine;
  const row = (name: string, limit: number, perFile: (each: Measured) => number): string[] => [
    name,
    grouped(limit),
    ...all.map((each) => figure(perFile(each) * FILES_A_SECOND)),
  ];
  printTable("A million such files a day, evenly spread", [
    ["", "the stack allows", ...all.map(({ name }) => name)],
    row("functions at once", PROCESS_FUNCTION.maxConcurrency, ({ seconds }) => seconds),
    row("write units a second, before the table grows", TABLE.warmWriteUnits, ({ meter }) => meter.writeUnits / FILES),
    row("alerts a minute, before they are digested", emailsAMinute, ({ meter }) => (60 * meter.emails) / FILES),
  ]);
}

/** Prices what the bundle really asks of the local stack. */
export async function cost(bench: Bench): Promise<void> {
  const all: Measured[] = [];
  for (const documents of TARGETS.keys()) {
    for (const [name, write] of Object.entries(WRITERS)) all.push(await measure(bench, name, write, documents));
  }
  printBills(all);
  printMillionADay(all);
  await fixedCosts(bench);
}

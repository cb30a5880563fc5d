/** A console, attached to the benchmark's stack, that visits its own pages. */
import assert from "node:assert/strict";
import { json } from "node:stream/consumers";
import { parseConfig } from "../../lib/config/load.ts";
import { startConsole } from "../../lib/console/server.ts";
import { openLocalStack } from "../../lib/local/local-stack.ts";
import { countTableCalls } from "../local-stack.ts";
import type { PageToVisit } from "./seed.ts";

export interface Measured {
  name: string;
  calls: number;
  /** Milliseconds of CPU, on every thread. The first visit also compiles the page's code. */
  first: number;
  median: number;
  bytes: number;
}

const { dataDirectory, pages, rounds } = (await json(process.stdin)) as {
  dataDirectory: string;
  pages: PageToVisit[];
  rounds: number;
};
const { stack, close } = await openLocalStack({ dataDirectory, config: parseConfig({}), configure: "if-new" });

const counter = countTableCalls(stack);

const site = await startConsole({ stack, port: 0, onError: console.error });
const cookie = (await fetch(site.url, { redirect: "manual" })).headers.getSetCookie()[0]?.split(";")[0] ?? "";

async function visit({ path, shows }: PageToVisit): Promise<{ milliseconds: number; bytes: number }> {
  counter.calls = 0;
  const start = process.cpuUsage();
  const body = await (await fetch(new URL(path, site.url), { headers: { cookie } })).text();
  const { user, system } = process.cpuUsage(start);
  assert(body.includes(shows), `${path} shows "${shows}"`);
  assert(counter.calls > 0, "the calls are counted");
  return { milliseconds: (user + system) / 1000, bytes: body.length };
}

const measured: Measured[] = [];
for (const page of pages) {
  const { milliseconds: first, bytes } = await visit(page);
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) times.push((await visit(page)).milliseconds);
  measured.push({
    name: page.name,
    calls: counter.calls,
    first,
    median: times.sort((a, b) => a - b)[rounds >> 1] ?? first,
    bytes,
  });
}
console.log(JSON.stringify(measured));
await site.close();
await close();

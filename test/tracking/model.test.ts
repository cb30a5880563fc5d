/** The whole pipeline against a model that shares none of its code, and knows only the rules in docs/follow-up.md. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { requestMessage } from "../../lib/pipeline/requests.ts";
import { startStack } from "../support/harness.ts";
import { startWorker } from "../support/workers.ts";
import { miscounted, newShipment, status } from "./support.ts";

const HOLDERS = { PA: "customs", PB: "customs", PL: "agriculture", PI: "food-and-drug", FD: "carrier", TC: "terminal" };
const RELEASES = { CT: ["customs"], CR: ["carrier"], CU: ["customs", "carrier"], NP: ["terminal"] };
const ENDED_BY_DELIVERY = ["customs", "agriculture", "terminal"];
const HOURS_WEST = { UT: 0, ES: 5, PS: 8 };

const report = fc.record({
  code: fc.constantFrom("PA", "PA", "PB", "PL", "PI", "FD", "TC", "CT", "CT", "CR", "CU", "NP", "D", "OA"),
  day: fc.integer({ min: 10, max: 12 }),
  hour: fc.constantFrom(10, 15, 18, undefined),
  zone: fc.constantFrom("UT", "ES", "PS", ""),
  partner: fc.constantFrom("local", "local", "local", "other"),
  scope: fc.constantFrom("container", "container", "bill"),
  isRejected: fc.constantFrom(false, false, false, true),
  arrival: fc.nat(20),
  next: fc.constantFrom("nothing", "nothing", "nothing", "duplicate", "replay", "resolve"),
});

/** Positive if `a` is surely later than `b`, negative if surely earlier. */
function byTime(a, b) {
  const [isZoned, otherIsZoned] = [a, b].map(({ zone, hour }) => zone !== "" && hour !== undefined);
  const start = ({ day, hour = 0 }) => day * 24 + hour;
  const end = ({ day, hour = 23.99 }) => day * 24 + hour;
  if (isZoned && otherIsZoned) return start(a) + HOURS_WEST[a.zone] - start(b) - HOURS_WEST[b.zone];
  const margin = isZoned || otherIsZoned ? 24 : 0;
  return start(a) - end(b) > margin ? 1 : start(b) - end(a) > margin ? -1 : 0;
}

function closes(news, hold) {
  const holder = HOLDERS[hold.code];
  const isRelease = RELEASES[news.code]?.includes(holder) && (news.scope === "bill" || hold.scope === "container");
  const isDelivery =
    news.code === "D" && ENDED_BY_DELIVERY.includes(holder) && news.scope === "container" && hold.scope === "container";
  const isLater =
    byTime(news, hold) > 0 || (byTime(news, hold) === 0 && news.number > hold.number && news.received > hold.received);
  return (isRelease || isDelivery) && isLater && news.partner === hold.partner && !news.isRejected;
}

const nameOf = ({ partner, scope, code }) => `${partner} ${scope} ${HOLDERS[code]}`;

test("a hold with no later release of its own kind, delivery or resolution is always listed, and no other", async () => {
  const harness = await startStack({ partners: [{ id: "local" }, { id: "other" }] });
  const worker = startWorker(harness);

  async function play(reports) {
    const { container, bill } = newShipment();
    const listed = async () =>
      (await harness.items({ kind: "hold" }))
        .filter(({ subject }) => subject.endsWith(container) || subject.endsWith(bill))
        .map((item) => ({ id: item.id, name: `${item.partner} ${item.subject.split(":")[0]} ${item.holder}` }));
    const files = reports.map((each, number) => {
      const where = { container: each.scope === "container" ? container : "", bills: [bill], zone: each.zone };
      const content = status(each.code, `${each.day}${each.hour === undefined ? "" : `T${each.hour}:00`}`, where);
      return { ...each, number, content: each.isRejected ? miscounted(content) : content };
    });
    const come = [];
    const resolved = new Map();
    for (const file of files.toSorted((a, b) => a.arrival - b.arrival)) {
      const { origin, receivedAt } = await harness.send(file.content, { partner: file.partner });
      come.push(Object.assign(file, { received: come.length }));
      if (file.next === "duplicate" && !file.isRejected) await harness.send(file.content, { partner: file.partner });
      if (file.next === "replay")
        await worker.process(requestMessage({ kind: "file", origin, receivedAt, replay: { id: "again" } }));

      const standing = come.filter(
        (hold) => HOLDERS[hold.code] && !hold.isResolved && !come.some((news) => closes(news, hold)),
      );
      // Whether a resolution reaches older news that comes late is left to the tests of `resolve`.
      const must = standing.filter((hold) => !resolved.get(nameOf(hold))?.some((seen) => byTime(hold, seen) < 0));
      const items = await listed();
      expect(items.map(({ name }) => name)).toEqual(expect.arrayContaining(must.map(nameOf)));
      expect(standing.map(nameOf)).toEqual(expect.arrayContaining(items.map(({ name }) => name)));

      if (file.next !== "resolve" || items.length === 0) continue;
      const [{ id, name }] = items;
      await harness.work(id, "resolve");
      const seen = standing.filter((hold) => nameOf(hold) === name);
      for (const hold of seen) hold.isResolved = true;
      resolved.set(name, [...(resolved.get(name) ?? []), ...seen]);
    }
    // Keeps the list short for the next run.
    for (const { id } of await listed()) await harness.work(id, "resolve");
  }

  const numRuns = Number(process.env.TRADEDROP_MODEL_RUNS ?? 12);
  await fc.assert(fc.asyncProperty(fc.array(report, { minLength: 4, maxLength: 7 }), play), {
    numRuns,
    endOnFailure: true,
  });
}, 1_800_000);

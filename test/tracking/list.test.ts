import { expect, test } from "vitest";
import { localClients } from "../../lib/local/clients.ts";
import { connect, disconnect } from "../../lib/store/stack.ts";
import { countItems, listItems } from "../../lib/tracking/list.ts";
import { workItem } from "../../lib/tracking/work.ts";
import { aes } from "../support/aes-files.ts";
import { sample, startStack } from "../support/harness.ts";
import { awsError, intercept, isCommit, PAST_THE_CLAIM, startWorker, upload } from "../support/workers.ts";
import { newShipment, status } from "./support.ts";

/** Tracking's readers and `workItem`, through clients that a test can watch. */
async function watched(harness, around, use) {
  const clients = intercept(localClients(harness.access), around);
  const place = { ...(await harness.place()), stack: connect(harness.stack.resources, clients) };
  return use(place).finally(() => disconnect(clients));
}

const isWrite = ({ action }) => /^(Put|Update|BatchWrite)/.test(action);
const rowsUnder = async (harness, start) =>
  (await harness.rows()).filter(({ pk, sk }) => pk.startsWith(start) && !sk.startsWith("FORMAT"));

test("pages join up into the whole list, and each takes at most 30 calls", async () => {
  const harness = await startStack();
  await harness.send(aes.warned("2026-12-15", ...Array.from({ length: 230 }, (_, index) => `LK${index}`)));
  await harness.send(sample("catair/uc-rejected.txt"));
  await harness.send(status("PA", "16T09:00", newShipment()));
  harness.clock.set("2026-12-21T15:00:00Z");
  const whole = await harness.items();
  expect(whole.map(({ urgency }) => urgency)).toEqual(["due-soon", "hold", ...Array(230).fill("normal")]);

  const paged = [];
  for (const size of [1, 1, 50, 50, 50, 50, 50]) {
    let calls = 0;
    await watched(
      harness,
      (_, proceed) => ++calls && proceed(),
      async (place) => {
        const end = paged.length + size;
        for await (const item of listItems(place, { after: paged.at(-1)?.cursor })) if (paged.push(item) === end) break;
      },
    );
    expect(calls).toBeLessThanOrEqual(30);
  }
  expect(paged).toEqual(whole);
  const place = await harness.place();
  expect(await countItems(place, { kind: "warning" })).toEqual({ count: 230, isMore: false });
  expect(await countItems(place, { topic: "hold" }, 40)).toEqual({ count: 1, isMore: false });
  expect(await countItems(place, {}, 40)).toEqual({
    count: expect.toSatisfy((count) => count >= 40 && count < 232),
    isMore: true,
  });
  expect(await harness.items({ topic: "hol" })).toEqual([]);
});

test("a worker killed at any write after its commit leaves the list right, and the follow-up mends the rows", async () => {
  const harness = await startStack();
  for (let writes = 0, wasKilled = true; wasKilled; writes++) {
    const [held, other] = [newShipment(), newShipment()];
    await harness.send(status("PA", "10T09:00", held));
    const { event } = await upload(
      harness,
      `local/${writes}.edi`,
      status("CT", "11T09:00", held) + status("PL", "11T09:00", other),
    );
    let left = Number.POSITIVE_INFINITY;
    const worker = startWorker(harness, (call, proceed) => {
      if (left < 0 || (isWrite(call) && --left < 0)) return Promise.reject(awsError("Killed"));
      if (isCommit(call)) left = writes;
      return proceed();
    });
    wasKilled = !(await worker.process(event));

    const wanted = [{ subject: `container:${other.container}` }];
    expect(await harness.items(), `after ${writes} writes`).toMatchObject(wanted);
    expect(await harness.states(other.container)).toMatchObject([{ openItems: [expect.any(String)] }]);
    await harness.clock.sleep(PAST_THE_CLAIM);
    await harness.followUp("repair");
    expect(await rowsUnder(harness, "PENDING#")).toEqual([]);
    expect(await countItems(await harness.place())).toMatchObject({ count: 1 });
    await harness.work((await harness.items())[0].id, "resolve");
  }
});

test("a resolution killed at any write is either whole or not made", async () => {
  const harness = await startStack();
  for (let writes = 0, wasKilled = true; wasKilled; writes++) {
    await harness.send(status("PA", "10T09:00", newShipment()));
    const [{ id }] = await harness.items();
    let left = writes;
    const dying = (call, proceed) =>
      left < 0 || (isWrite(call) && --left < 0) ? Promise.reject(awsError("Killed")) : proceed();
    wasKilled = await watched(harness, dying, (place) => workItem(place, id, { action: "resolve", by: "clerk" })).then(
      () => false,
      () => true,
    );

    // The marker is the first write, and the history's entry the second.
    const count = writes >= 2 ? 0 : 1;
    expect(await harness.items()).toHaveLength(count);
    await harness.clock.sleep(PAST_THE_CLAIM);
    await harness.followUp("repair");
    expect(await rowsUnder(harness, "PENDING#")).toEqual([]);
    expect(await countItems(await harness.place())).toMatchObject({ count });
    if (count > 0) await harness.work(id, "resolve");
  }
});

test("a release that is overtaken at any call by a new hold never leaves the hold unlisted or untold", async () => {
  const harness = await startStack();
  const rival = startWorker(harness);
  for (let pause = 0, wasOvertaken = true; wasOvertaken; pause++) {
    const where = newShipment();
    await harness.clock.sleep(60_000);
    await harness.send(status("PA", "10T09:00", where));
    const release = await upload(harness, `local/release-${pause}`, status("CT", "11T09:00", where));
    const hold = await upload(harness, `local/hold-${pause}`, status("PA", "12T09:00", where));
    let left = Number.POSITIVE_INFINITY;
    wasOvertaken = false;
    const worker = startWorker(harness, async (call, proceed) => {
      if (isCommit(call)) left = pause;
      else if (call.service === "dynamodb" && left-- === 0) wasOvertaken = await rival.process(hold.event);
      return proceed();
    });
    expect(await worker.process(release.event)).toBe(true);
    if (!wasOvertaken) await rival.process(hold.event);

    const items = await harness.items();
    expect(items, `at call ${pause}`).toMatchObject([{ openedAt: "2026-12-12T09:00" }]);
    expect(await countItems(await harness.place())).toMatchObject({ count: 1 });
    expect(await countItems(await harness.place(), { closed: true })).toMatchObject({ count: pause });
    const told = (await harness.emails()).map(({ attributes }) => attributes.fileId);
    expect(told.includes(release.fileId) && !told.includes(hold.fileId), "cleared, and nothing after").toBe(false);
    await harness.work(items[0].id, "resolve");
  }
});

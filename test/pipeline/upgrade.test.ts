import { DeleteObjectCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { getFile } from "../../lib/store/files.ts";
import { isUpgraded, readUpgrade, saveUpgrade } from "../../lib/store/rereadings.ts";
import { aes } from "../support/aes-files.ts";
import { BEGUN, makeEarlierEdition } from "../support/earlier-edition.ts";
import { startStack } from "../support/harness.ts";
import { failing, startWorker, upload } from "../support/workers.ts";
import { holds } from "../support/x12-files.ts";

async function start(config = {}) {
  const harness = await startStack(config);
  const worker = startWorker(harness);
  const process = async (file, message = file.event) => {
    expect(await worker.process(message)).toBe(true);
    return { ...file, ...(await getFile(harness.stack, file.fileId)).outcome };
  };
  const send = async (key, content) => process(await upload(harness, key, content));
  return { harness, worker, send, replay: (file) => process(file, file.replay()) };
}

const shipment = (number) => aes.corrected("2026-12-07", `LK${number}`);

test("before the upgrade, a replay collides with nothing and a number reused for other content is refused", async () => {
  const { harness, send, replay } = await start();
  const original = await send("local/a", shipment(1));
  const duplicate = await send("local/b", shipment(1).replaceAll("\n", "\r\n"));
  const x12 = await send("local/c", holds(7, ["SV100"]));
  await makeEarlierEdition(harness);

  expect(await replay(duplicate)).toMatchObject({ status: "duplicate", duplicateOf: original.fileId });
  expect(await replay(original)).toMatchObject({ status: original.status, revision: 2 });
  expect(await send("local/d", holds(7, ["SV101"]))).toMatchObject({ status: "rejected" });
  expect(await replay(x12)).toMatchObject({ status: x12.status, revision: 2 });
});

test("it waits for the old code to end, and no original or partner that is gone holds it up", async () => {
  const { harness, worker, send } = await start({ partners: [{ id: "local" }, { id: "former" }] });
  await send("local/deleted", shipment(1));
  await send("local/overwritten", shipment(2));
  await send("local/unreadable", shipment(3));
  const former = await send("former/kept", shipment(4));
  const stack = await makeEarlierEdition(harness);
  await stack.s3.send(new DeleteObjectCommand({ Bucket: stack.resources.inboundBucket, Key: "local/deleted" }));
  await upload(harness, "local/overwritten", shipment(5));
  await harness.configure({});

  const denied = startWorker(
    harness,
    failing(({ input }) => input.Key === "local/unreadable"),
  );
  for (let run = 0; run < 2; run++) await denied.followUp("upgrade");
  expect(await readUpgrade(stack)).toMatchObject({ attempts: 0 });
  await harness.clock.sleep(20 * 60_000);
  for (let run = 0; run < 3; run++) await expect(denied.followUp("upgrade")).rejects.toThrow("InternalFailure");
  await denied.followUp("upgrade");
  expect(await isUpgraded(stack)).toBe(true);

  await harness.configure({ partners: [{ id: "local" }, { id: "former" }] });
  await worker.followUp("upgrade");
  expect(await send("former/again", shipment(4))).toMatchObject({ duplicateOf: former.fileId });
  expect((await send("local/new", shipment(5))).duplicateOf).toBeUndefined();
});

test("a stricter reading leaves a resend a duplicate, and a kinder one lets in what was rejected", async () => {
  const strict = { severities: { "x12.container-check-digit": "error" } };
  const partners = (local, other) => ({
    partners: [
      { id: "local", ...local },
      { id: "other", ...other },
    ],
  });
  const { harness, worker, send } = await start(partners({}, strict));
  const wrongDigit = (text) => text.replace("*UN*0", "*UN*1");
  const [one, two] = [wrongDigit(holds(7, ["SV100"])), wrongDigit(holds(8, ["SV100", "SV101"]))];
  const accepted = await send("local/a", one);
  expect(await send("other/a", two)).toMatchObject({ documents: { accepted: 1, rejected: 1 } });
  await saveUpgrade(await makeEarlierEdition(harness), BEGUN);
  await harness.configure(partners(strict, {}));
  await worker.followUp("upgrade");

  expect(await send("local/b", one)).toMatchObject({ duplicateOf: accepted.fileId });
  expect(await send("other/b", two)).toMatchObject({ documents: { accepted: 2, rejected: 0 } });
});

test("it stops when its time is up, and the next run goes on from there", async () => {
  const { harness, worker, send } = await start();
  const files = [await send("local/a", shipment(1)), await send("local/b", shipment(2))];
  const stack = await makeEarlierEdition(harness);
  await saveUpgrade(stack, BEGUN);
  // So large that each is a step of its own.
  for (const { fileId } of files) {
    const file = await getFile(stack, fileId);
    await stack.table.put({ ...file, origin: { ...file.origin, size: 9e6 } });
  }
  const read = [];
  worker.around = async ({ action, input }, proceed) => {
    if (action === "HeadObject") await harness.clock.sleep(read.push(input.Key) && 800_000);
    return proceed();
  };
  await worker.followUp("upgrade");
  expect([read.length, await isUpgraded(stack)]).toEqual([1, false]);
  for (let run = 0; run < 2; run++) await worker.followUp("upgrade");
  expect([read.sort(), await isUpgraded(stack)]).toEqual([["local/a", "local/b"], true]);
});

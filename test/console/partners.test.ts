import { expect, test } from "vitest";
import { findFiles, readArrivals } from "../../lib/store/arrivals.ts";
import { digest } from "../../lib/store/keys.ts";
import { move } from "./moves.ts";
import { startSite, wordsOf } from "./support.ts";

const KEY = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIBRcJDjRGOzt/2sidE/Gi6kXX4wCm72a58pQCfsMjLHU";
const site = await startSite({
  partners: [
    {
      id: "line",
      name: "Tidewrack Line",
      formats: ["x12"],
      senderIds: ["TDWK"],
      sshKeys: [KEY],
      s3Principal: "arn:aws:iam::444455556666:role/sender",
      acknowledgements: { functional: "999", receipts: false },
      expect: [{ every: "week", on: "monday", by: "09:00", timeZone: "America/Chicago", format: "x12", type: "323" }],
    },
    { id: "old" },
  ],
});
const seen = async (path) => wordsOf((await site.get(path)).body);

test("a partner's page counts its files, and its findings by the files that have them", async () => {
  const good = move(1, "VD", "2026-12-04T18:40");
  await site.send("good.edi", good);
  await site.send("duplicate.edi", good);
  await site.send("mistyped.edi", move(2, "VD", "2026-12-04T18:40").replace("*700002*", "*700009*"));
  for (const box of [3, 4])
    await site.send(`bad-${box}.edi`, move(box, "VD", "2026-12-04T18:40").replace("VD*202612", `VD*20261${box}`));
  const words = await seen("/partners/line");
  expect(words).toMatch(/Last file .{17}bad-4\.edi Rejected Files in 30 days 5 .* 50% 2 of 4 files Open items 2/);
  expect(words).toMatch(/Open rejections .*bad-3\.edi was rejected/);
  expect(words).toMatch(/Commonest findings .*?"20261404".*? 2 files Warning .*check digit.* 1 file/);
  expect(words).toContain("X12 323, every Monday by 09:00 (America/Chicago)");
  expect(await seen("/partners")).toMatch(/Tidewrack Line 2 5 50% .* old 0 0 – –/);
  expect((await site.get("/partners/nobody")).status).toBe(404);
});

test("the connection sheet is filled in from the configuration and the stack", async () => {
  expect(await seen("/partners/line/connection")).toContain("no address to send files to yet");
  const partnerRolePrefix = "arn:aws:iam::111122223333:role/tradedrop-1a2b-";
  Object.assign(site.stack.resources, { sftpHost: "sftp.example", partnerRolePrefix });
  const { body, headers } = await site.get("/partners/line/connection.txt");
  expect(headers["content-disposition"]).toContain("line-connection.txt");
  for (const words of [
    "sftp -i YOUR-KEY line@sftp.example",
    // As ssh-keygen -l gives it.
    "SHA256:/iDo4O8PkU7UKzKBVsqyDLkcLlqjZg63XuBjVB7NW1s\n",
    `${partnerRolePrefix}line\n`,
    `s3://${site.stack.resources.inboundBucket}/line/`,
    ".999 ",
  ])
    expect(body).toContain(words);
  expect(body).not.toMatch(/\.997|receipt/);
});

test("stretches of the list of files miss none and repeat none, wherever their shards stop", async () => {
  const files = Array.from({ length: 40 }, (_, index) => ({
    fileId: digest([index], 16),
    file: `${index}.edi`,
    partner: "old",
    receivedAt: `20${10 + (index >> 1)}-01-01T00:00:00.000Z`,
    origin: { key: "old/file", eTag: "1", size: 1 },
  }));
  await Promise.all(files.map(site.fail));
  const expected = files
    .map(({ receivedAt, fileId }) => receivedAt + fileId)
    .sort()
    .reverse();
  for (const read of [(filter) => readArrivals(site.stack, filter, 2), (filter) => findFiles(site.stack, filter, 7)]) {
    const got = [];
    let after: string | undefined;
    do {
      const stretch = await read({ status: "failed", after });
      got.push(...stretch.files.map(({ receivedAt, fileId }) => receivedAt + fileId));
      after = stretch.next;
    } while (after !== undefined);
    expect(got).toEqual(expected);
  }
});

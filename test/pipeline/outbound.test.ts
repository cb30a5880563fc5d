import { GetObjectCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { zip } from "../intake/support.ts";
import { startStack } from "../support/harness.ts";
import { containerStatus } from "../support/x12-files.ts";

test("an answer to a zip's entry has the zip's name, and the sender's bytes for delimiters", async () => {
  const harness = await startStack();
  const content = Buffer.from(containerStatus("VD", "2026-12-01T10:00").replaceAll("*", "\xa7"), "latin1");
  await harness.send(zip([{ name: "december/status.edi", content }]), { name: "week 49.zip" });

  const [{ bucket, key, id, body, encoding }] = await harness.acknowledgements();
  expect(key).toBe(`local/week_49.zip.${id}.997`);
  const stored = await harness.stack.s3.send(new GetObjectCommand({ Bucket: bucket, Key: key }));
  const bytes = Buffer.from(await stored.Body.transformToByteArray());
  expect(bytes.subarray(0, 7).toString("hex")).toBe("495341a73030a7");
  expect(new TextDecoder(encoding).decode(bytes)).toBe(body);
});

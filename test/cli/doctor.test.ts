import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tradedrop } from "../support/command.ts";
import { temporaryFolder } from "../support/harness.ts";

test("doctor passes a local stack, and fails it with a cure when a webhook has no secret", async () => {
  const options = { cwd: temporaryFolder() };
  const healthy = await tradedrop(["doctor"], options);
  expect(healthy).toMatchObject({ status: 0, stderr: "" });
  expect(healthy.stdout).toMatch(/^passed +acknowledgement +Its 997 .* \(\d+\.\d\d s\)$/m);
  expect(healthy.stdout).toMatch(/^skipped +alarms +A local stack has no alarms\.$/m);

  writeFileSync(join(options.cwd, "tradedrop.config.json"), JSON.stringify({ alerts: [{ webhook: "unset" }] }));
  const broken = await tradedrop(["doctor", "--json"], options);
  expect(broken.status).toBe(1);
  expect(broken.lines().filter(({ status }) => status === "failed")).toMatchObject([
    { check: "webhooks", cure: expect.stringContaining("TRADEDROP_WEBHOOK_UNSET") },
  ]);
});

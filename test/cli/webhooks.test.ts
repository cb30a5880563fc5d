import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, tradedrop } from "../support/command.ts";
import { temporaryFolder } from "../support/harness.ts";
import { startReceiver } from "../support/receiver.ts";

test("run waits for each webhook's first attempt and names what is wrong, and redrive sends what was missed", async () => {
  const folder = temporaryFolder();
  const [ops, chat] = [await startReceiver(), await startReceiver()];
  const alerts = [{ webhook: "ops" }, { webhook: "chat", style: "slack" }, { webhook: "audit", about: ["digest"] }];
  const partners = [{ id: "tidewrack", severities: { "x12.container-chek-digit": "info" } }];
  writeFileSync(join(folder, "config.json"), JSON.stringify({ alerts, partners }));
  const place = ["--config", join(folder, "config.json"), "--data", join(folder, "my data")];
  const env = { ...process.env, TRADEDROP_WEBHOOK_OPS: ops.secret };

  const run = await tradedrop(["run", `${ROOT}samples/x12/315-customs-hold.edi`, ...place], { env });
  expect(run.status).toBe(0);
  expect([ops.requests.length, chat.requests.length]).toEqual([1, 0]);
  expect(run.stderr).toContain(
    "The webhook chat has not taken 1 alert. There is nothing in the variable TRADEDROP_WEBHOOK_CHAT.",
  );
  expect(run.stderr).toContain(`run: tradedrop redrive --data '${join(folder, "my data")}'\n`);
  expect(run.stderr).toMatch(/partners\[0\]\.severities: .*chek-digit.* nearest is "x12.container-check-digit"/);

  const redrive = await tradedrop(["redrive", ...place], { env: { ...env, TRADEDROP_WEBHOOK_CHAT: chat.secret } });
  expect(redrive.status).toBe(0);
  expect([ops.requests.length, chat.requests.length]).toEqual([1, 1]);
  expect(chat.requests[0].body).toContain("TDWU4082150");
});

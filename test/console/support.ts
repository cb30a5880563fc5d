import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import type { ConfigInput } from "../../lib/config/schema.ts";
import { startConsole } from "../../lib/console/server.ts";
import { openLocalStack } from "../../lib/local/local-stack.ts";
import { awaitFile, dropFile } from "../../lib/operations/drop.ts";
import { requestMessage } from "../../lib/pipeline/requests.ts";
import { claimFile, saveFile } from "../../lib/store/files.ts";
import { enforceAwsLimits } from "../support/aws-limits.ts";
import { skipSigning } from "../support/quick-clients.ts";

/** A working stack and its console, shared by all the tests of one file. */
export async function startSite(config: ConfigInput = {}) {
  const dataDirectory = mkdtempSync(join(tmpdir(), "tradedrop-test-"));
  const local = await openLocalStack({ dataDirectory, config: parseConfig(config), workers: 1, isInMemory: true });
  const { stack } = local;
  enforceAwsLimits(stack);
  skipSigning(stack, local.access);
  const errors = [];
  const server = await startConsole({ stack, port: 0, onError: (error) => errors.push(error) });
  afterAll(async () => {
    await server.close();
    await local.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  });
  const { origin } = new URL(server.url);
  const cookie = await signIn(server.url);
  return {
    stack,
    access: local.access,
    errors,
    url: server.url,
    origin,
    cookie,
    get: (path) => ask(origin + path, { headers: { cookie } }),
    post: (path, body = "") => ask(origin + path, { method: "POST", headers: { cookie, origin }, body }),
    async send(name, content, partner = config.partners?.[0]?.id ?? "local") {
      return (await awaitFile(stack, await dropFile(stack, partner, name, [Buffer.from(content)])))[0];
    },
    /** Leaves a file as the dead-letter queue does when it could never be processed. */
    async fail({ fileId, file, partner, receivedAt, origin }) {
      const identity = { fileId, file, partner, receivedAt, origin };
      const now = new Date();
      await claimFile(stack, identity, { owner: "test", epoch: "test", until: 0 }, now);
      const failure = { at: now.toISOString(), message: requestMessage({ kind: "file", origin, receivedAt }) };
      await saveFile(stack, { ...identity, failure }, "test");
    },
  };
}

/** Unlike `fetch`, it lets a test choose the Host header. */
export function ask(url, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    request(url, options, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
    })
      .on("error", reject)
      .end(body);
  });
}

export async function signIn(url) {
  return (await ask(url)).headers["set-cookie"][0].split(";")[0];
}

/** What a reader sees of some markup. */
export function wordsOf(markup) {
  return String(markup)
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ")
    .replaceAll("&quot;", '"')
    .trim();
}

/** A webhook's URL and signing key. No message made here quotes either, because a chat URL is itself the password. */
import type { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { type Config, webhookVariable } from "../../config/schema.ts";
import { type Webhook, webhooksOf } from "../../config/subscriptions.ts";
import type { Resources } from "../../store/resources.ts";

export interface Endpoint {
  url: URL;
  /** Only the `json` style is signed. */
  key?: Buffer;
}

export interface SecretStore {
  /** Where a webhook's secret is kept, as a message names it. */
  nameOf(webhook: string): string;
  /** Undefined if there is none. */
  read(webhook: string): Promise<string | undefined>;
  /** What to do about a secret that is not there. */
  cure: string;
  allowsPlainLoopback: boolean;
}

/** Secrets Manager for a deployed stack, and the environment for a local one. */
export function secretStoreOf({ webhookSecretPrefix: prefix }: Resources): SecretStore {
  if (prefix === undefined) {
    return {
      nameOf: (webhook) => `the variable ${webhookVariable(webhook)}`,
      read: async (webhook) => process.env[webhookVariable(webhook)] || undefined,
      cure: "Set it for the command that starts the local stack",
      allowsPlainLoopback: true,
    };
  }
  let client: SecretsManagerClient | undefined;
  return {
    nameOf: (webhook) => `the secret ${prefix}${webhook}`,
    async read(webhook): Promise<string | undefined> {
      const { GetSecretValueCommand, SecretsManagerClient } = await import("@aws-sdk/client-secrets-manager");
      client ??= new SecretsManagerClient({ requestHandler: { requestTimeout: 5000, throwOnRequestTimeout: true } });
      return (await client.send(new GetSecretValueCommand({ SecretId: prefix + webhook }))).SecretString;
    },
    cure: "Create it in Secrets Manager, in the stack's region",
    allowsPlainLoopback: false,
  };
}

const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const SIGNING_SECRET = /^whsec_([A-Za-z0-9+/]+={0,2})$/;

/** Read at each attempt, so that a new URL or key takes effect at once. */
export async function readEndpoint(
  store: SecretStore,
  webhook: Webhook,
): Promise<Endpoint | { problem: string; fault?: string }> {
  const name = store.nameOf(webhook.name);
  const shape = webhook.style === "json" ? '{"url": "https://…", "secret": "whsec_…"}' : '{"url": "https://…"}';
  const missing = { problem: `There is nothing in ${name}. ${store.cure}, as ${shape}.` };
  let text: string | undefined;
  try {
    text = await store.read(webhook.name);
  } catch (error) {
    const fault = (error as Error).name;
    return fault === "ResourceNotFoundException"
      ? missing
      : { problem: `Reading ${name} failed with ${fault}.`, fault };
  }
  if (text === undefined) return missing;

  const { url: address, secret } = parseObject(text);
  const url = typeof address === "string" ? URL.parse(address) : null;
  if (url === null) return { problem: `There is no valid "url" in ${name}. It must hold JSON such as ${shape}.` };
  const isPlainAllowed = store.allowsPlainLoopback && url.protocol === "http:" && LOOPBACK_HOST.test(url.hostname);
  if (url.protocol !== "https:" && !isPlainAllowed)
    return { problem: `The "url" in ${name} must start with https://.` };
  if (webhook.style !== "json") return { url };
  const key = Buffer.from((typeof secret === "string" && SIGNING_SECRET.exec(secret)?.[1]) || "", "base64");
  return key.length > 0
    ? { url, key }
    : { problem: `The "secret" in ${name} must be whsec_ and then a key in base64.` };
}

/** A parser's own error would quote the text. */
function parseObject(text: string): { url?: unknown; secret?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

export interface SecretCheck {
  webhook: string;
  secretName: string;
  /** What is wrong and what to do. Absent if the secret is there and well formed. */
  problem?: string;
  /** The name of the error that kept it from being read. */
  fault?: string;
}

/** Checks each webhook's secret, and sends nothing. */
export function checkWebhookSecrets(resources: Resources, config: Config): Promise<SecretCheck[]> {
  const store = secretStoreOf(resources);
  return Promise.all(
    webhooksOf(config).map(async (webhook) => {
      const read = await readEndpoint(store, webhook);
      return { webhook: webhook.name, secretName: store.nameOf(webhook.name), ...("problem" in read && read) };
    }),
  );
}

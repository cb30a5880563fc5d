/** AWS limits that a configuration can reach. Each fails at synth, where it would otherwise fail halfway through a deploy. */
import type { Subscription } from "../config/subscriptions.ts";
import { UsageError } from "../report/usage-error.ts";

export const DEFAULT_FILTER_POLICY_QUOTA = 200;
const FILTER_COMBINATIONS = 150;

const TEMPLATE_BYTES = 1_000_000;
const SSH_KEY_CHARACTERS = 2048;
/** Upper bounds on what a template spends on a partner's role and user, and on the punctuation around a key. */
const PARTNER_BYTES = 7000;
const KEY_PUNCTUATION_BYTES = 16;

/** One deploy may touch 2,500 resources. The main stack may hold 500, and a partner is a role and a user. */
const CONNECTED_PARTNERS = (2500 - 500) / 2;

export function checkFilterPolicies(subscriptions: readonly Subscription[], quota: number): void {
  const filtered = subscriptions.filter(({ filter }) => filter !== undefined).length;
  if (filtered > quota) {
    throw new UsageError(
      `${filtered} addresses get only some of the alerts, and SNS allows ${quota} such filters on a topic. ` +
        `Let partners share an address, or list addresses in the top-level "alerts" with no "about", which needs no filter. ` +
        "Or have AWS raise the quota of filter policies per topic, and set filterPolicyQuota to match.",
    );
  }
  for (const { email, filter } of subscriptions) {
    if (filter === undefined || filter.route.length <= FILTER_COMBINATIONS) continue;
    throw new UsageError(
      `${email} is listed for ${filter.route.length} combinations of partner and reason, and SNS allows ${FILTER_COMBINATIONS}. ` +
        `List it once in the top-level "alerts" to hear about every partner, or share the partners between two addresses.`,
    );
  }
}

export function checkPartnerCount(count: number): void {
  if (count <= CONNECTED_PARTNERS) return;
  throw new UsageError(
    `${count} partners have an SFTP login or an S3 principal, and one CloudFormation deploy can create ${CONNECTED_PARTNERS}. ` +
      "Share the partners between two configurations, each with its own stackName.",
  );
}

/** Checks the partners that share one nested stack. */
export function checkShard(partners: readonly { id: string; sshKeys: readonly string[] }[]): void {
  for (const { id, sshKeys } of partners) {
    if (sshKeys.every((key) => key.length <= SSH_KEY_CHARACTERS)) continue;
    throw new UsageError(
      `Partner ${id} has an SSH key longer than the ${SSH_KEY_CHARACTERS} characters that Transfer Family takes. ` +
        "Ask for an ed25519 key, or an RSA key of at most 8,192 bits.",
    );
  }
  const keyBytes = partners
    .flatMap(({ sshKeys }) => sshKeys)
    .reduce((sum, key) => sum + key.length + KEY_PUNCTUATION_BYTES, 0);
  if (partners.length * PARTNER_BYTES + keyBytes <= TEMPLATE_BYTES) return;
  throw new UsageError(
    `Partners ${partners.map(({ id }) => id).join(", ")} share a CloudFormation template, and their SSH keys take it past 1 MB. ` +
      "Remove the keys they no longer use, or ask for ed25519 keys, which are far shorter than RSA keys.",
  );
}

export function checkConcurrency(maxConcurrency: number): void {
  if (Number.isInteger(maxConcurrency) && maxConcurrency >= 2 && maxConcurrency <= 1000) return;
  throw new UsageError(`maxConcurrency is ${maxConcurrency}, and Lambda takes a whole number from 2 to 1,000.`);
}

import { createHash } from "node:crypto";
import { Fn, NestedStack, Stack } from "aws-cdk-lib";
import { Construct } from "constructs";
import type { Partner } from "../config/schema.ts";
import type { Buckets } from "./buckets.ts";
import { type Login, PartnerAccess } from "./partner-access.ts";
import { checkPartnerCount, checkShard } from "./quotas.ts";
import { stackUuidOf } from "./stacks.ts";

export interface PartnersProps {
  partners: Partner[];
  buckets: Buckets;
  /** Absent when SFTP is off. */
  serverId?: string;
}

/**
 * Which of 16 nested stacks holds a partner. It rests on the id alone, so no partner moves when another
 * comes or goes. Changing this function would move deployed partners, and their names would collide.
 */
export function shardOf(partnerId: string): string {
  return createHash("sha256").update(partnerId).digest("hex").charAt(0).toUpperCase();
}

/** Drops each key's comment, and then any repeat: Transfer Family refuses a key that a user already has. */
function bareKeys(sshKeys: readonly string[]): string[] {
  return [...new Set(sshKeys.map((key) => key.split(" ", 2).join(" ")))];
}

/** Role names are shared by every region of an account, and hold 64 characters. */
function roleNamePrefixOf(scope: Construct): string {
  return `tradedrop-${Fn.select(0, Fn.split("-", stackUuidOf(scope)))}-`;
}

export function roleArnPrefixOf(scope: Construct): string {
  const { partition, account } = Stack.of(scope);
  return `arn:${partition}:iam::${account}:role/${roleNamePrefixOf(scope)}`;
}

/** Every partner's access, spread over nested stacks because one stack holds only 500 resources. */
export class Partners extends Construct {
  /** A partner's role is this followed by its id. One output serves any number of partners. */
  readonly roleArnPrefix: string;

  constructor(scope: Construct, id: string, { partners, buckets, serverId }: PartnersProps) {
    super(scope, id);
    const roleNamePrefix = roleNamePrefixOf(this);
    this.roleArnPrefix = roleArnPrefixOf(this);

    const logins = partners
      .map(({ id, sshKeys, s3Principal }): Login => ({ id, s3Principal, sshKeys: serverId ? bareKeys(sshKeys) : [] }))
      .filter(({ sshKeys, s3Principal }) => sshKeys.length > 0 || s3Principal !== undefined);
    checkPartnerCount(logins.length);

    for (const shard of new Set(logins.map((login) => shardOf(login.id)))) {
      const members = logins.filter((login) => shardOf(login.id) === shard);
      checkShard(members);
      const stack = new NestedStack(this, `Shard${shard}`, { description: "tradedrop partners' roles and SFTP users" });
      for (const login of members) {
        new PartnerAccess(stack, login.id, { login, roleName: roleNamePrefix + login.id, buckets, serverId });
      }
    }
  }
}

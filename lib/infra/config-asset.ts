import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { FileSystem, Stage } from "aws-cdk-lib";
import { Asset } from "aws-cdk-lib/aws-s3-assets";
import type { Construct } from "constructs";
import type { Config } from "../config/schema.ts";

/**
 * The configuration as an object in S3, because Lambda's environment holds only 4 KB. Its key is a hash
 * of its content, so a change restarts the functions and a rollback restores the old one.
 */
export function createConfigAsset(scope: Construct, id: string, config: Config): Asset {
  const folder = Stage.of(scope)?.outdir ?? FileSystem.mkdtemp("tradedrop-");
  const path = join(folder, `config${extensionOf(scope)}`);
  writeFileSync(path, JSON.stringify(config));
  return new Asset(scope, id, { path });
}

/**
 * Every configuration that this construct has had or will have, and no other asset. CloudFormation changes a role
 * before its function, so a grant on the one current key would lock out the code that is still running.
 */
export function configArns(scope: Construct, { bucket }: Asset): string[] {
  return [bucket.arnForObjects(`*${extensionOf(scope)}`)];
}

/** The extension is the only part of an asset's key that is ours to choose. */
function extensionOf(scope: Construct): string {
  return `.tradedrop-${scope.node.addr.slice(-12)}`;
}

import { ArnFormat, Fn, Stack } from "aws-cdk-lib";
import type { Construct } from "constructs";

/** The stack that people deploy and name to `--stack`, however deep in nested stacks the scope is. */
export function topStackOf(scope: Construct): Stack {
  const stack = Stack.of(scope);
  return stack.nestedStackParent ? topStackOf(stack.nestedStackParent) : stack;
}

/**
 * The UUID that CloudFormation gave the top-level stack. A name made from it is known before its resource exists,
 * yet collides with no other stack's, nor with what a deleted stack of the same name left behind.
 */
export function stackUuidOf(scope: Construct): string {
  return Fn.select(2, Fn.split("/", topStackOf(scope).stackId));
}

/** A secret that the user makes, by its name. Secrets Manager ends each ARN with six characters of its own. */
export function secretArn(scope: Construct, name: string): string {
  return Stack.of(scope).formatArn({
    service: "secretsmanager",
    resource: "secret",
    resourceName: `${name}-??????`,
    arnFormat: ArnFormat.COLON_RESOURCE_NAME,
  });
}

import { CfnOutput } from "aws-cdk-lib";
import type { Construct } from "constructs";
import { UsageError } from "../report/usage-error.ts";
import { MONITORING_OUTPUT, type Monitoring, RESOURCES_OUTPUT, type Resources } from "../store/resources.ts";
import { topStackOf } from "./stacks.ts";

/** Puts the outputs straight on the top-level stack, so their names are the same wherever the construct is. */
export function addOutputs(
  scope: Construct,
  resources: Resources,
  monitoring: Monitoring,
  readable: Record<string, string | undefined>,
): void {
  const stack = topStackOf(scope);
  if (stack.node.tryFindChild(RESOURCES_OUTPUT)) {
    throw new UsageError(
      `Stack ${stack.node.path} already has a Tradedrop, and --stack can find only one. Give each a stack of its own.`,
    );
  }
  new CfnOutput(stack, RESOURCES_OUTPUT, {
    value: stack.toJsonString(resources),
    description: "What tradedrop's --stack option reads",
  });
  new CfnOutput(stack, MONITORING_OUTPUT, {
    value: stack.toJsonString(monitoring),
    description: "What tradedrop doctor reads",
  });
  for (const [name, value] of Object.entries(readable)) {
    if (value !== undefined) new CfnOutput(stack, `Tradedrop${name}`, { value });
  }
}

import { CloudFormationClient, DescribeStacksCommand } from "@aws-sdk/client-cloudformation";
import { UsageError } from "../report/usage-error.ts";
import { MONITORING_OUTPUT, type Monitoring, RESOURCES_OUTPUT, type Resources } from "../store/resources.ts";
import { awsClients, connect, type Stack } from "../store/stack.ts";

export async function connectToDeployed(name: string): Promise<Stack> {
  return connect((await describeDeployed(name)).resources, awsClients());
}

/** Reads a deployed stack's CloudFormation outputs, under the caller's own AWS credentials. */
export async function describeDeployed(StackName: string): Promise<{ resources: Resources; monitoring?: Monitoring }> {
  const cloudFormation = new CloudFormationClient();
  try {
    const { Stacks } = await cloudFormation.send(new DescribeStacksCommand({ StackName })).catch((error: Error) => {
      throw new UsageError(
        `Cannot look up the stack ${StackName}: ${error.message}. Check the name, AWS_PROFILE and AWS_REGION.`,
      );
    });
    const [resources, monitoring] = [RESOURCES_OUTPUT, MONITORING_OUTPUT].map(
      (name) => Stacks?.[0]?.Outputs?.find(({ OutputKey }) => OutputKey?.includes(name))?.OutputValue,
    );
    if (resources === undefined)
      throw new UsageError(`The stack ${StackName} has no ${RESOURCES_OUTPUT} output, so it is not tradedrop's.`);
    return { resources: JSON.parse(resources), monitoring: monitoring && JSON.parse(monitoring) };
  } finally {
    cloudFormation.destroy();
  }
}

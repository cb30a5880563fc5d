import { Stack } from "aws-cdk-lib";
import { Alarm } from "aws-cdk-lib/aws-cloudwatch";
import type { ITable } from "aws-cdk-lib/aws-dynamodb";
import type { Construct } from "constructs";
import type { Monitoring } from "../store/resources.ts";
import type { TargetArns } from "./grants.ts";
import type { Topics } from "./topics.ts";

/** What the doctor is told of a finished construct, and what an operator must be allowed to read for it. */
export function monitoringOf(
  scope: Construct & { table: ITable; topics: Topics },
  maxConcurrency: number,
): { monitoring: Monitoring; arns: Partial<TargetArns> } {
  const { table, topics } = scope;
  const alarms = scope.node.findAll().filter((each) => each instanceof Alarm);
  return {
    monitoring: {
      alarmsTopic: topics.alarms.topicArn,
      alarms: Object.fromEntries(alarms.map((alarm) => [titleOf(alarm), alarm.alarmName])),
      maxConcurrency,
    },
    arns: {
      TableSettings: [table.tableArn],
      Subscriptions: [topics.alerts, topics.alarms].flatMap(({ topicArn }) => [topicArn, `${topicArn}:*`]),
      // Listing each would nearly fill a managed policy.
      Alarms: [Stack.of(scope).formatArn({ service: "cloudwatch", resource: "alarm:*" })],
      // A quota has no ARN.
      Account: ["*"],
    },
  };
}

/** A part's only alarm goes by the part's name. */
function titleOf({ node }: Alarm): string {
  return (node.id === "Alarm" && node.scope?.node.id) || node.id;
}

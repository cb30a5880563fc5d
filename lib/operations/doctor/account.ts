/** The checks of what only AWS has: its quotas, alarms and backups. */
import { DescribeAlarmsCommand } from "@aws-sdk/client-cloudwatch";
import { DescribeContinuousBackupsCommand, DescribeTimeToLiveCommand } from "@aws-sdk/client-dynamodb";
import { GetAccountSettingsCommand } from "@aws-sdk/client-lambda";
import { grouped, plural } from "../../report/text.ts";
import { TABLE, WEBHOOKS } from "../../store/resources.ts";
import { failed, orPassed, type Patient, passed, type Result, skipped } from "./check.ts";

/** One for the follow-up, and one for the console or a run that overlaps. */
const SPARE_FUNCTIONS = 2;
/** The code of "Concurrent executions" in Service Quotas. */
const CONCURRENCY_QUOTA = "L-B99A9384";

export async function checkConcurrency({ stack, deployed }: Patient): Promise<Result[]> {
  if (deployed === undefined) return [skipped("A local stack has no quota.")];
  const { AccountLimit } = await deployed.lambda.send(new GetAccountSettingsCommand());
  const quota = AccountLimit?.UnreservedConcurrentExecutions ?? 0;
  const others = SPARE_FUNCTIONS + (stack.resources.webhookQueueUrl ? WEBHOOKS.maxConcurrency : 0);
  const needed = deployed.maxConcurrency + others;
  const facts = `The account may run ${plural(quota, "function")} at once, and the stack can ask for ${grouped(needed)}.`;
  if (quota >= needed) return [passed(facts)];
  const lower = quota - others >= 2 ? `Deploy with maxConcurrency: ${quota - others}, or have` : "Have";
  const request = `aws service-quotas request-service-quota-increase --service-code lambda --quota-code ${CONCURRENCY_QUOTA}`;
  return [
    failed(
      `${facts} A burst of files would be throttled, and keep the follow-up from running.`,
      `${lower} AWS raise the quota: ${request} --desired-value ${Math.max(1000, needed + 100)}`,
    ),
  ];
}

export async function checkAlarms({ deployed }: Patient): Promise<Result[]> {
  if (deployed === undefined) return [skipped("A local stack has no alarms.")];
  const { cloudWatch, alarms } = deployed;
  const AlarmNames = Object.values(alarms);
  const { MetricAlarms = [] } = await cloudWatch.send(new DescribeAlarmsCommand({ AlarmNames, MaxRecords: 100 }));
  const faults = Object.entries(alarms).flatMap(([title, name]) => {
    const alarm = MetricAlarms.find(({ AlarmName }) => AlarmName === name);
    if (alarm === undefined)
      return failed(`The alarm ${title} is gone.`, "A deploy does not bring it back: see docs/recovering.md.");
    const since = alarm.StateUpdatedTimestamp?.toISOString();
    const enable = `Run: aws cloudwatch enable-alarm-actions --alarm-names ${name}`;
    return [
      alarm.StateValue === "ALARM" &&
        failed(`The alarm ${title} has been on since ${since}.`, `${alarm.AlarmDescription}`),
      !alarm.ActionsEnabled && failed(`The alarm ${title} is muted, so it would tell nobody.`, enable),
    ].filter((fault) => fault !== false);
  });
  return orPassed(faults, `None of the ${AlarmNames.length} alarms is on or muted.`);
}

/** A restored table comes without either setting. */
export async function checkTable({ stack, deployed }: Patient): Promise<Result[]> {
  if (deployed === undefined) return [skipped("A local table has no backups.")];
  const TableName = stack.resources.table;
  const backups = await stack.dynamodb.send(new DescribeContinuousBackupsCommand({ TableName }));
  const expiry = await stack.dynamodb.send(new DescribeTimeToLiveCommand({ TableName }));
  const faults: Result[] = [];
  if (backups.ContinuousBackupsDescription?.PointInTimeRecoveryDescription?.PointInTimeRecoveryStatus !== "ENABLED") {
    const setting = "--point-in-time-recovery-specification PointInTimeRecoveryEnabled=true";
    const cure = `Run: aws dynamodb update-continuous-backups --table-name ${TableName} ${setting}`;
    faults.push(failed("The table has no point-in-time recovery.", cure));
  }
  if (!expiry.TimeToLiveDescription?.TimeToLiveStatus?.startsWith("ENABL")) {
    const setting = `--time-to-live-specification Enabled=true,AttributeName=${TABLE.timeToLive}`;
    const cure = `Run: aws dynamodb update-time-to-live --table-name ${TableName} ${setting}`;
    faults.push(failed("The table keeps its expired rows, and you pay to store them.", cure));
  }
  return orPassed(faults, "The table has point-in-time recovery, and lets go of expired rows.");
}

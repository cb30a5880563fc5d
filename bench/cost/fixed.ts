import { App, Stack } from "aws-cdk-lib";
import { Template } from "aws-cdk-lib/assertions";
import { Tradedrop } from "../../lib/infra/index.ts";
import { localClients } from "../../lib/local/clients.ts";
import { LOCAL_INVOCATION } from "../../lib/local/queue.ts";
import { followUpHandler } from "../../lib/pipeline/follow-up/handler.ts";
import { grouped } from "../../lib/report/text.ts";
import { METRICS } from "../../lib/runtime/runtime.ts";
import { FOLLOW_UP_INTERVAL_MINUTES, TABLE } from "../../lib/store/resources.ts";
import { connect, disconnect } from "../../lib/store/stack.ts";
import { printTable } from "../print.ts";
import type { Bench } from "../section.ts";
import { billOf, dollars, type Line, totalOf } from "./bill.ts";
import { withMeteredStack } from "./metered.ts";
import { PRICES } from "./prices.ts";

const MONTH_HOURS = 730;
/** Not confirmed: Lambda keeps five long polls of 20 seconds open on an idle queue. */
const IDLE_POLLS_AN_HOUR = 5 * 180;
const NEW_TABLE_WRITE_UNITS = 4000;
/** On AWS, the look at the dead-letter queue is a long poll. */
const DEAD_LETTER_POLL_SECONDS = 1;

/** One run of the follow-up function with nothing to do. */
function idleFollowUp(bench: Bench, memoryMiB: number): Promise<Line[]> {
  return withMeteredStack(bench, async ({ local, access, meter }) => {
    const stack = connect(local.stack.resources, localClients(access));
    await followUpHandler(local.runtime)({}, LOCAL_INVOCATION);
    await followUpHandler({ ...local.runtime, stack })({}, LOCAL_INVOCATION).finally(() => disconnect(stack));
    const seconds = meter.waitSeconds + DEAD_LETTER_POLL_SECONDS;
    return billOf({ meter, invocations: 1, seconds, memoryMiB, logBytes: 0 });
  });
}

/** What the stack costs with no files at all, from its template. */
export async function fixedCosts(bench: Bench): Promise<void> {
  const stack = new Stack(new App({ outdir: bench.folder }), "Tradedrop");
  new Tradedrop(stack, "Tradedrop", { config: {} });
  const template = Template.fromStack(stack);
  const count = (type: string): number => Object.keys(template.findResources(type)).length;
  const functions = Object.entries(template.findResources("AWS::Lambda::Function"));
  const memoryMiB = functions.find(([id]) => id.includes("FollowUp"))?.[1].Properties.MemorySize;
  // An alarm on an expression is billed for each metric in it.
  const watched = Object.values(template.findResources("AWS::CloudWatch::Alarm")).flatMap(
    ({ Properties }) => Properties.Metrics?.filter((query: object) => "MetricStat" in query) ?? Properties,
  );
  const runs = (MONTH_HOURS * 60) / FOLLOW_UP_INTERVAL_MINUTES;
  const lines: Line[] = [
    { name: "KMS keys", quantity: count("AWS::KMS::Key"), price: PRICES.kmsKey },
    { name: "metrics that alarms watch", quantity: watched.length, price: PRICES.alarm },
    { name: "custom metrics", quantity: METRICS.length, price: PRICES.metric },
    { name: "follow-up runs", quantity: runs, price: totalOf(await idleFollowUp(bench, memoryMiB)) },
    {
      name: "polls of the idle queue (not confirmed)",
      quantity: IDLE_POLLS_AN_HOUR * MONTH_HOURS,
      price: PRICES.sqsRequest,
    },
  ];
  const warmed = TABLE.warmWriteUnits - NEW_TABLE_WRITE_UNITS;
  const extras: Line[] = [
    { name: "after two years, add the key's rotations (not confirmed)", quantity: 2, price: PRICES.kmsKey },
    { name: "with SFTP, add its hours", quantity: MONTH_HOURS, price: PRICES.sftpHour },
    { name: "once, warm write units (not confirmed)", quantity: warmed, price: PRICES.warmWriteUnit },
  ];
  const row = (line: Line): string[] => [line.name, grouped(line.quantity), dollars(totalOf([line]))];
  printTable("Fixed costs", [
    ["", "quantity", "a month"],
    ...lines.map(row),
    ["total", "", dollars(totalOf(lines))],
    ...extras.map(row),
  ]);
}

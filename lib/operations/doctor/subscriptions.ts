import { isDeepStrictEqual } from "node:util";
import { GetSubscriptionAttributesCommand, paginateListSubscriptionsByTopic } from "@aws-sdk/client-sns";
import { alarmSubscriptionsOf, hearsAlarms, type Subscription, subscriptionsOf } from "../../config/subscriptions.ts";
import { plural } from "../../report/text.ts";
import { inParallel } from "../../store/parallel.ts";
import type { Stack } from "../../store/stack.ts";
import { failed, orPassed, type Patient, type Result, skipped } from "./check.ts";

/** CloudFormation believes that the subscription is still there, so only this makes it subscribe again. */
const SUBSCRIBE_AFRESH =
  "Take the address out of the configuration and deploy; then put it back, deploy again, and confirm within 48 hours.";

export async function checkSubscriptions({ stack, config, deployed }: Patient): Promise<Result[]> {
  if (deployed === undefined) return [skipped("A local stack puts every email in its mailbox.")];
  const wanted = subscriptionsOf(await config());
  const alarms = alarmSubscriptionsOf(wanted);
  const onAlarms = await listSubscriptions(stack, deployed.alarmsTopic);
  const onAlerts = await listSubscriptions(stack, stack.resources.alertsTopic);
  const faults = [
    ...(await inParallel(wanted, (each) => faultOf(stack, "alerts", each, onAlerts.get(each.email)))),
    ...(await inParallel(alarms, (each) => faultOf(stack, "alarms", each, onAlarms.get(each.email)))),
  ].filter((fault) => fault !== undefined);
  // A pager may have been subscribed to the alarms topic by hand.
  if (!wanted.some(hearsAlarms) && ![...onAlarms.values()].some(isConfirmed)) {
    const cure = `Add an address to the configuration's top-level "alerts", and deploy.`;
    faults.push(failed("Nobody would be told of an alarm.", cure));
  }
  return orPassed(faults, `${plural(wanted.length + alarms.length, "email subscription")} confirmed, as configured.`);
}

/** In place of its ARN, SNS lists "PendingConfirmation" or "Deleted" for a subscription that gets nothing. */
function isConfirmed(arn: string): boolean {
  return arn.startsWith("arn:");
}

/** Each endpoint's subscription. An address that unsubscribed and came back is listed twice for a while. */
async function listSubscriptions({ sns }: Stack, TopicArn: string): Promise<Map<string, string>> {
  const arns = new Map<string, string>();
  for await (const { Subscriptions = [] } of paginateListSubscriptionsByTopic({ client: sns }, { TopicArn })) {
    for (const { Endpoint = "", SubscriptionArn = "" } of Subscriptions) {
      const endpoint = Endpoint.toLowerCase();
      if (!isConfirmed(arns.get(endpoint) ?? "")) arns.set(endpoint, SubscriptionArn);
    }
  }
  return arns;
}

async function faultOf(
  { sns }: Stack,
  topic: "alerts" | "alarms",
  { email, filter }: Subscription,
  SubscriptionArn: string = "Deleted",
): Promise<Result | undefined> {
  if (SubscriptionArn === "PendingConfirmation") {
    return failed(
      `${email} has not confirmed its subscription, so it gets no ${topic}.`,
      "Have its owner click the link in the email from AWS Notifications, within 48 hours. " +
        `To send that again, choose "Request confirmation" on the subscription in the SNS console.`,
    );
  }
  if (!isConfirmed(SubscriptionArn)) {
    const causes = "It was not confirmed within 48 hours, or someone unsubscribed it.";
    return failed(`${email} has lost its subscription, so it gets no ${topic}. ${causes}`, SUBSCRIBE_AFRESH);
  }
  const { Attributes = {} } = await sns.send(new GetSubscriptionAttributesCommand({ SubscriptionArn }));
  if (isDeepStrictEqual(JSON.parse(Attributes.FilterPolicy || "{}"), filter ?? {})) return undefined;
  const set = `aws sns set-subscription-attributes --subscription-arn ${SubscriptionArn} --attribute-name FilterPolicy`;
  return failed(
    `${email} has another filter than the configuration gives it, so it may miss ${topic}, or get other partners'.`,
    `Run: ${set} --attribute-value '${JSON.stringify(filter ?? {})}'`,
  );
}

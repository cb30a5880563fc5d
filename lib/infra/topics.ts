import { RemovalPolicy, Stack, Validations } from "aws-cdk-lib";
import { PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Key } from "aws-cdk-lib/aws-kms";
import { CfnSubscription, Topic } from "aws-cdk-lib/aws-sns";
import { Construct } from "constructs";
import { alarmSubscriptionsOf, hearsAlarms, type Subscription } from "../config/subscriptions.ts";
import { PUBLISH_ENCRYPTED } from "./grants.ts";
import { checkFilterPolicies } from "./quotas.ts";

export interface TopicsProps {
  subscriptions: Subscription[];
  filterPolicyQuota: number;
}

/** The topics, their key, and the email subscriptions. */
export class Topics extends Construct {
  readonly key: Key;
  readonly acknowledgements: Topic;
  readonly alerts: Topic;
  readonly events: Topic;
  /** CloudWatch's messages have no attributes and so pass no filter. Filtered subscribers get them from here. */
  readonly alarms: Topic;

  constructor(scope: Construct, id: string, { subscriptions, filterPolicyQuota }: TopicsProps) {
    super(scope, id);
    checkFilterPolicies(subscriptions, filterPolicyQuota);

    this.key = new Key(this, "Key", {
      description: "Encrypts tradedrop's topics. CloudWatch cannot publish through the AWS-managed key.",
      enableKeyRotation: true,
      // It protects only messages on their way, so nothing that is retained needs it.
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const encrypted = { masterKey: this.key, enforceSSL: true, displayName: "tradedrop" };
    this.acknowledgements = new Topic(this, "Acknowledgements", encrypted);
    this.alerts = new Topic(this, "Alerts", encrypted);
    this.events = new Topic(this, "Events", encrypted);
    this.alarms = new Topic(this, "Alarms", encrypted);

    // The account may not be passed on to KMS, and a condition that required it would then silence every alarm.
    this.key.addToResourcePolicy(this.allowCloudWatch(PUBLISH_ENCRYPTED, "*", "StringEqualsIfExists"));
    for (const topic of [this.alerts, this.alarms]) {
      topic.addToResourcePolicy(this.allowCloudWatch(["sns:Publish"], topic.topicArn, "StringEquals"));
    }

    for (const subscription of subscriptions) subscribe(this.alerts, subscription);
    for (const subscription of alarmSubscriptionsOf(subscriptions)) subscribe(this.alarms, subscription);
    if (!subscriptions.some(hearsAlarms)) {
      Validations.of(this).addWarning(
        "tradedrop-nobody-hears-alarms",
        `No address will be emailed when an alarm fires. Add one to the configuration's top-level "alerts".`,
      );
    }
  }

  private allowCloudWatch(actions: string[], resource: string, operator: string): PolicyStatement {
    return new PolicyStatement({
      principals: [new ServicePrincipal("cloudwatch.amazonaws.com")],
      actions,
      resources: [resource],
      conditions: { [operator]: { "aws:SourceAccount": Stack.of(this).account } },
    });
  }
}

/** The id is the address alone, so a change of filter never asks its owner to confirm again. */
function subscribe(topic: Topic, { email, filter }: Subscription): void {
  new CfnSubscription(topic, email, {
    topicArn: topic.topicArn,
    protocol: "email",
    endpoint: email,
    filterPolicy: filter,
    // Without it, adding or removing a filter can fail the deploy.
    filterPolicyScope: "MessageAttributes",
  });
}

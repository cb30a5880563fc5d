import { Duration, type RemovalPolicy, Stack } from "aws-cdk-lib";
import { PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  type BucketProps,
  type CfnBucket,
  EventType,
  ObjectOwnership,
} from "aws-cdk-lib/aws-s3";
import type { Queue } from "aws-cdk-lib/aws-sqs";
import { S3_SERVER_ACCESS_LOGS_USE_BUCKET_POLICY } from "aws-cdk-lib/cx-api";
import { Construct } from "constructs";
import { type BucketNames, redirectNotification, takeBuckets } from "./existing-buckets.ts";
import { stackUuidOf } from "./stacks.ts";

export interface BucketsProps {
  /** Hears of every object created in the inbound bucket. */
  queue: Queue;
  accessLogRetention: Duration;
  removalPolicy: RemovalPolicy;
  /** Uses these, and makes none. */
  existing?: BucketNames;
}

/** What partners send, what they collect, and the reports. They are apart so that no write can trigger another. */
export class Buckets extends Construct {
  readonly inbound: Bucket;
  readonly outbound: Bucket;
  readonly results: Bucket;

  constructor(scope: Construct, id: string, { queue, accessLogRetention, removalPolicy, existing }: BucketsProps) {
    super(scope, id);
    if (existing) {
      ({ inbound: this.inbound, outbound: this.outbound, results: this.results } = takeBuckets(this, existing));
      notify(queue, this.inbound, existing.inbound);
      return;
    }
    // In an app without this flag, CDK would deliver access logs through an ACL, and these buckets have none.
    this.node.setContext(S3_SERVER_ACCESS_LOGS_USE_BUCKET_POLICY, true);

    const common: BucketProps = {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      objectOwnership: ObjectOwnership.BUCKET_OWNER_ENFORCED,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      lifecycleRules: [{ abortIncompleteMultipartUploadAfter: Duration.days(1) }],
      removalPolicy,
    };
    const accessLogs = new Bucket(this, "AccessLogs", common);
    accessLogs.addLifecycleRule({ expiration: accessLogRetention });
    const logged = (name: string, props: BucketProps = {}): Bucket =>
      new Bucket(this, name, {
        ...common,
        serverAccessLogsBucket: accessLogs,
        serverAccessLogsPrefix: `${name.toLowerCase()}/`,
        ...props,
      });

    // Partners reuse file names and a replay reads the version that was sent, so no version ever expires.
    const bucketName = `tradedrop-inbound-${stackUuidOf(this)}`;
    this.inbound = logged("Inbound", { bucketName, versioned: true });
    this.outbound = logged("Outbound");
    this.results = logged("Results");
    notify(queue, this.inbound, bucketName);
  }
}

/**
 * Declares the notification on the bucket itself, where CDK would add a custom resource and its function.
 * S3 tests the queue as it creates the bucket, so the queue's policy comes first and knows the bucket only by name.
 */
function notify(queue: Queue, bucket: Bucket, bucketName: string): void {
  const { account, partition } = Stack.of(bucket);
  const { policyDependable } = queue.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal("s3.amazonaws.com")],
      actions: ["sqs:SendMessage"],
      resources: [queue.queueArn],
      conditions: {
        ArnEquals: { "aws:SourceArn": `arn:${partition}:s3:::${bucketName}` },
        StringEquals: { "aws:SourceAccount": account },
      },
    }),
  );
  const resource = bucket.node.defaultChild as CfnBucket | undefined;
  if (resource) {
    resource.notificationConfiguration = {
      queueConfigurations: [{ event: EventType.OBJECT_CREATED, queue: queue.queueArn }],
    };
  }
  const notifier = resource ?? redirectNotification(bucket, queue);
  if (policyDependable) notifier.node.addDependency(policyDependable);

  const overwritten =
    "A notification added to the inbound bucket would replace the one that starts processing. " +
    "Subscribe to the events topic instead.";
  bucket.node.addValidation({
    validate: (): string[] => (bucket.node.tryFindChild("Notifications") ? [overwritten] : []),
  });
}

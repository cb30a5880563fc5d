/** Buckets that a deleted stack left behind. They kept their own settings, and lost their policies and their queue. */
import { Stack } from "aws-cdk-lib";
import { AnyPrincipal, Effect, PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import type { SingletonFunction } from "aws-cdk-lib/aws-lambda";
import { Bucket, BucketPolicy, EventType } from "aws-cdk-lib/aws-s3";
import type { Queue } from "aws-cdk-lib/aws-sqs";
import { AwsCustomResource, AwsCustomResourcePolicy, PhysicalResourceId } from "aws-cdk-lib/custom-resources";
import type { Construct } from "constructs";
import { excuse } from "./nag.ts";

export interface BucketNames {
  readonly inbound: string;
  readonly outbound: string;
  readonly results: string;
  readonly accessLogs: string;
}

export function takeBuckets(scope: Construct, names: BucketNames): Record<"inbound" | "outbound" | "results", Bucket> {
  const buckets = {
    inbound: takeBucket(scope, "Inbound", names.inbound),
    outbound: takeBucket(scope, "Outbound", names.outbound),
    results: takeBucket(scope, "Results", names.results),
  };
  const accessLogs = takeBucket(scope, "AccessLogs", names.accessLogs);
  accessLogs.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal("logging.s3.amazonaws.com")],
      actions: ["s3:PutObject"],
      resources: [accessLogs.arnForObjects("*")],
      conditions: {
        ArnLike: { "aws:SourceArn": Object.values(buckets).map(({ bucketArn }) => bucketArn) },
        StringEquals: { "aws:SourceAccount": Stack.of(scope).account },
      },
    }),
  );
  return buckets;
}

function takeBucket(scope: Construct, id: string, name: string): Bucket {
  // A reference has all of a bucket's grants and names, and lacks only the methods that change its settings.
  const bucket = Bucket.fromBucketName(scope, id, name) as Bucket;
  bucket.policy = new BucketPolicy(bucket, "Policy", { bucket });
  bucket.addToResourcePolicy(
    new PolicyStatement({
      effect: Effect.DENY,
      principals: [new AnyPrincipal()],
      actions: ["s3:*"],
      resources: [bucket.bucketArn, bucket.arnForObjects("*")],
      conditions: { Bool: { "aws:SecureTransport": "false" } },
    }),
  );
  return bucket;
}

/** Replaces the notification, which still names the deleted stack's queue. CDK's own would add to it, and be refused. */
export function redirectNotification(bucket: Bucket, queue: Queue): Construct {
  const QueueConfigurations = [{ Events: [EventType.OBJECT_CREATED], QueueArn: queue.queueArn }];
  const redirect = new AwsCustomResource(bucket, "Redirect", {
    onUpdate: {
      service: "S3",
      action: "PutBucketNotificationConfiguration",
      parameters: { Bucket: bucket.bucketName, NotificationConfiguration: { QueueConfigurations } },
      physicalResourceId: PhysicalResourceId.of(bucket.bucketName),
    },
    role: new Role(bucket, "RedirectRole", { assumedBy: new ServicePrincipal("lambda.amazonaws.com") }),
    policy: AwsCustomResourcePolicy.fromStatements([
      new PolicyStatement({ actions: ["s3:PutBucketNotification"], resources: [bucket.bucketArn] }),
    ]),
    installLatestAwsSdk: false,
  });
  const provider = (redirect.node.findChild("Provider") as SingletonFunction).permissionsNode;
  excuse(provider.defaultChild as Construct, "L1", "CDK chooses the runtime of its own function, which runs once.");
  return redirect;
}

import { Duration, RemovalPolicy, Validations } from "aws-cdk-lib";
import type { Table } from "aws-cdk-lib/aws-dynamodb";
import { ManagedPolicy } from "aws-cdk-lib/aws-iam";
import type { Code } from "aws-cdk-lib/aws-lambda";
import { RetentionDays } from "aws-cdk-lib/aws-logs";
import type { Asset } from "aws-cdk-lib/aws-s3-assets";
import { Construct } from "constructs";
import { parseConfig } from "../config/load.ts";
import type { ConfigInput } from "../config/schema.ts";
import { subscriptionsOf, webhooksOf } from "../config/subscriptions.ts";
import { configWarnings } from "../config/warnings.ts";
import { PROCESS_FUNCTION, type Resources, TABLE } from "../store/resources.ts";
import { Alarms } from "./alarms.ts";
import { Buckets } from "./buckets.ts";
import { configArns, createConfigAsset } from "./config-asset.ts";
import { HostedConsole } from "./console.ts";
import type { BucketNames } from "./existing-buckets.ts";
import { Functions } from "./functions.ts";
import { OPERATOR_GRANTS, policyOf, type TargetArns } from "./grants.ts";
import { bundledCode, type HandlerName, type OptionalHandlerName } from "./handler.ts";
import { monitoringOf } from "./monitoring.ts";
import { excuse } from "./nag.ts";
import { addOutputs } from "./outputs.ts";
import { Partners, roleArnPrefixOf } from "./partners.ts";
import { Queues } from "./queues.ts";
import { checkConcurrency, DEFAULT_FILTER_POLICY_QUOTA } from "./quotas.ts";
import { SftpServer } from "./sftp-server.ts";
import { topStackOf } from "./stacks.ts";
import { createTable } from "./table.ts";
import { Topics } from "./topics.ts";
import { Webhooks } from "./webhooks.ts";

export interface TradedropProps {
  /** Partners, subscribers and settings: an object, or what `loadConfig` read from a file. */
  readonly config: ConfigInput;
  /**
   * What becomes of the buckets, table, queues and logs when the stack is deleted. Choose `DESTROY` for a trial.
   * @default RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE, which keeps them, unless it is the first deploy that failed
   */
  readonly removalPolicy?: RemovalPolicy;
  /**
   * How many files are processed at once, from 2 to 1,000. Keep it at least two under the account's Lambda quota.
   * @default 20
   */
  readonly maxConcurrency?: number;
  /**
   * The names of the buckets that a deleted stack left, to use in place of new ones. Their settings stay as they are.
   * @default new buckets
   */
  readonly existingBuckets?: BucketNames;
  /**
   * The name of a retained or restored table, to use in place of a new one. Its settings stay as they are.
   * @default a new table
   */
  readonly existingTable?: string;
  /**
   * Readies the table for the largest files from its first day, for a one-off charge. Turn it off if all files are small.
   * @default true
   */
  readonly warmThroughput?: boolean;
  /**
   * How long to keep the functions' logs, the SFTP log and the buckets' access logs.
   * @default RetentionDays.ONE_YEAR
   */
  readonly logRetention?: RetentionDays;
  /**
   * The account's quota of SNS filter policies on one topic. Set it once AWS has raised it.
   * @default 200
   */
  readonly filterPolicyQuota?: number;
  /**
   * Each function's code. Override it to deploy a build of your own, or to spare a template test the bundles.
   * @default the bundles in this package
   */
  readonly handlerCode?: (name: HandlerName) => Code;
  /** The same for the webhooks' sender and the hosted console. */
  readonly optionalHandlerCode?: (name: OptionalHandlerName) => Code;
}

/** The whole file-drop processor: buckets, queues, table, functions, topics, alarms and partners' access. */
export class Tradedrop extends Construct {
  readonly buckets: Buckets;
  readonly queues: Queues;
  readonly table: Table;
  readonly topics: Topics;
  readonly functions: Functions;
  /** Present when the configuration turns `sftp` on. */
  readonly sftp?: SftpServer;
  /** Present when the configuration has a webhook. */
  readonly webhooks?: Webhooks;
  /** Present when the configuration has `console`. */
  readonly console?: HostedConsole;
  /** Attach it to those who run commands with `--stack`. */
  readonly operatorPolicy: ManagedPolicy;

  constructor(scope: Construct, id: string, props: TradedropProps) {
    super(scope, id);
    const {
      removalPolicy = RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
      maxConcurrency = PROCESS_FUNCTION.maxConcurrency,
      warmThroughput = true,
      logRetention = RetentionDays.ONE_YEAR,
      filterPolicyQuota = DEFAULT_FILTER_POLICY_QUOTA,
      handlerCode = bundledCode,
      optionalHandlerCode = bundledCode,
    } = props;
    const config = parseConfig(props.config);
    for (const warning of configWarnings(config)) Validations.of(this).addWarning("tradedrop-configuration", warning);
    checkConcurrency(maxConcurrency);

    this.queues = new Queues(this, "Queues", { removalPolicy });
    const queue = this.queues.files;
    const accessLogRetention = Duration.days(logRetention);
    this.buckets = new Buckets(this, "Buckets", {
      queue,
      accessLogRetention,
      removalPolicy,
      existing: props.existingBuckets,
    });
    this.table = createTable(this, "Table", { warmThroughput, removalPolicy, existing: props.existingTable });
    this.topics = new Topics(this, "Topics", { subscriptions: subscriptionsOf(config), filterPolicyQuota });
    const webhooks = webhooksOf(config);
    if (webhooks.length > 0)
      this.webhooks = new Webhooks(this, "Webhooks", { webhooks, topics: this.topics, removalPolicy });

    const configAsset = createConfigAsset(this, "Config", config);
    const resources = { ...this.resources(configAsset), protectsTable: removalPolicy !== RemovalPolicy.DESTROY };
    const arns = this.arns(configAsset);
    const logs = { logRetention, removalPolicy };
    this.sftp = config.sftp ? new SftpServer(this, "Sftp", { queue, ...logs }) : undefined;
    // Only a partner's connection sheet needs these, so the pipeline's functions do not depend on them.
    const waysIn = { sftpHost: this.sftp?.hostname, partnerRolePrefix: roleArnPrefixOf(this) };
    if (config.console) {
      const code = optionalHandlerCode("console");
      this.console = new HostedConsole(this, "Console", {
        config: config.console,
        resources: { ...resources, ...waysIn },
        arns,
        code,
        ...logs,
      });
      resources.consoleUrl = this.console.url;
    }
    this.functions = new Functions(this, "Functions", { queue, resources, arns, maxConcurrency, handlerCode, ...logs });
    this.webhooks?.addSender({ resources, arns, code: optionalHandlerCode("webhooks"), ...logs });
    new Alarms(this, "Alarms", { queues: this.queues, functions: this.functions, topics: this.topics });

    if (config.sftp && config.partners.every(({ sshKeys }) => sshKeys.length === 0)) {
      const message = `The SFTP server is billed by the hour, and no partner can log in. Add "sshKeys", or turn "sftp" off.`;
      Validations.of(this).addWarning("tradedrop-idle-sftp", message);
    }
    const partners = new Partners(this, "Partners", {
      partners: config.partners,
      buckets: this.buckets,
      serverId: this.sftp?.serverId,
    });
    // A new partner gets in only once the function knows of it. Otherwise its first file would be a stray.
    partners.node.addDependency(this.functions.process);

    const { monitoring, arns: monitored } = monitoringOf(this, maxConcurrency);
    this.operatorPolicy = new ManagedPolicy(this, "OperatorPolicy", {
      description: "Lets a person run tradedrop's commands with --stack",
      document: policyOf(OPERATOR_GRANTS, { ...arns, ...monitored }),
    });
    excuse(this.operatorPolicy, "IAM5", "An operator works with every partner's files, whose keys are not known yet.");

    addOutputs(this, { ...resources, ...waysIn }, monitoring, {
      InboundBucket: resources.inboundBucket,
      OutboundBucket: resources.outboundBucket,
      ResultsBucket: resources.resultsBucket,
      Table: resources.table,
      AcknowledgementsTopic: resources.acknowledgementsTopic,
      AlertsTopic: resources.alertsTopic,
      EventsTopic: resources.eventsTopic,
      AlarmsTopic: this.topics.alarms.topicArn,
      OperatorPolicy: this.operatorPolicy.managedPolicyArn,
      PartnerRolePrefix: partners.roleArnPrefix,
      SftpHost: this.sftp?.hostname,
      ConsoleUrl: this.console?.url,
      UserPool: this.console?.userPool?.userPoolId,
    });
  }

  private resources(config: Asset): Resources {
    const { buckets, queues, table, topics } = this;
    return {
      inboundBucket: buckets.inbound.bucketName,
      outboundBucket: buckets.outbound.bucketName,
      resultsBucket: buckets.results.bucketName,
      table: table.tableName,
      queueUrl: queues.files.queueUrl,
      deadLetterQueueUrl: queues.deadLetters.queueUrl,
      acknowledgementsTopic: topics.acknowledgements.topicArn,
      alertsTopic: topics.alerts.topicArn,
      eventsTopic: topics.events.topicArn,
      configBucket: config.s3BucketName,
      configKey: config.s3ObjectKey,
      commandFlags: `--stack ${topStackOf(this).stackName}`,
      ...this.webhooks?.resources,
    };
  }

  private arns(config: Asset): TargetArns {
    const { buckets, queues, table, topics } = this;
    return {
      InboundBucket: [buckets.inbound.bucketArn],
      InboundObjects: [buckets.inbound.arnForObjects("*")],
      OutboundBucket: [buckets.outbound.bucketArn],
      OutboundObjects: [buckets.outbound.arnForObjects("*")],
      ResultsBucket: [buckets.results.bucketArn],
      ResultsObjects: [buckets.results.arnForObjects("*")],
      LargeRows: [buckets.results.arnForObjects("payloads/*")],
      LargeSnapshots: [buckets.results.arnForObjects("payloads/SUBJECT/*")],
      ConfigObject: configArns(this, config),
      Table: [table.tableArn],
      TableIndexes: Object.keys(TABLE.indexes).map((index) => `${table.tableArn}/index/${index}`),
      Queue: [queues.files.queueArn],
      DeadLetterQueue: [queues.deadLetters.queueArn],
      AcknowledgementsTopic: [topics.acknowledgements.topicArn],
      AlertsTopic: [topics.alerts.topicArn],
      EventsTopic: [topics.events.topicArn],
      TopicKey: [topics.key.keyArn],
      Stack: [topStackOf(this).stackId],
      ...this.webhooks?.arns,
    };
  }
}

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Duration, RemovalPolicy, Size } from "aws-cdk-lib";
import { PolicyDocument, PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Architecture, Code, Function as LambdaFunction, Runtime } from "aws-cdk-lib/aws-lambda";
import { LogGroup, type RetentionDays } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import { UsageError } from "../report/usage-error.ts";
import { excuse } from "./nag.ts";

export type HandlerName = "process" | "follow-up";
/** The functions that a stack has only when its configuration asks for them. */
export type OptionalHandlerName = "webhooks" | "console";

export interface HandlerProps {
  description: string;
  code: Code;
  policy: PolicyDocument;
  environment: Record<string, string>;
  timeout: Duration;
  memorySize: number;
  ephemeralStorageSize?: Size;
  logRetention: RetentionDays;
  removalPolicy: RemovalPolicy;
}

/** The bundle that ships in the package. Resolving the package by name finds it from `lib/` and `dist/lib/` alike. */
export function bundledCode(name: HandlerName | OptionalHandlerName): Code {
  const root = dirname(createRequire(import.meta.url).resolve("tradedrop/package.json"));
  const folder = join(root, "dist", "bundles", name);
  if (!existsSync(join(folder, "index.mjs"))) {
    throw new UsageError(`The ${name} handler is not in ${folder}. Run "npm run build" first.`);
  }
  return Code.fromAsset(folder);
}

/** One function with a log group and a role of its own. */
export class Handler extends Construct {
  readonly function: LambdaFunction;

  constructor(scope: Construct, id: string, { policy, logRetention, removalPolicy, ...settings }: HandlerProps) {
    super(scope, id);
    const logGroup = new LogGroup(this, "Logs", { retention: logRetention, removalPolicy });
    const writeLogs = new PolicyStatement({
      actions: ["logs:CreateLogStream", "logs:PutLogEvents"],
      resources: [logGroup.logGroupArn],
    });
    const role = new Role(this, "Role", {
      assumedBy: new ServicePrincipal("lambda.amazonaws.com"),
      inlinePolicies: { Work: policy, Logs: new PolicyDocument({ statements: [writeLogs] }) },
    });
    this.function = new LambdaFunction(this, "Function", {
      ...settings,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      handler: "index.handler",
      role,
      logGroup,
    });

    excuse(
      role,
      "IAM5",
      "Object keys are not known in advance, and AWS documents kms:GenerateDataKey* for publishers.",
    );
    excuse(this.function, "L1", "The handlers are built and tested for Node 24, which Lambda supports until 2028.");
  }
}

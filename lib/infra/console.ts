import { Duration, type RemovalPolicy, Stack } from "aws-cdk-lib";
import { AccessLogFormat } from "aws-cdk-lib/aws-apigateway";
import { HttpApi, HttpRoute, HttpRouteKey, LogGroupLogDestination } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import type { UserPool } from "aws-cdk-lib/aws-cognito";
import { Effect, type PolicyDocument, PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Code, Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import { LogGroup, type RetentionDays } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import type { ConsoleConfig } from "../config/schema.ts";
import {
  CONSOLE_FUNCTION,
  RESOURCES_VARIABLE,
  type Resources,
  SIGN_IN_VARIABLE,
  type SignInSettings,
} from "../store/resources.ts";
import { CONSOLE_GRANTS, policyOf, type TargetArns } from "./grants.ts";
import { Handler } from "./handler.ts";
import { excuse } from "./nag.ts";
import { secretArn, topStackOf } from "./stacks.ts";
import { ConsoleUserPool } from "./user-pool.ts";

export interface HostedConsoleProps {
  config: ConsoleConfig;
  /** All but the console's own address. */
  resources: Resources;
  arns: TargetArns;
  code: Code;
  logRetention: RetentionDays;
  removalPolicy: RemovalPolicy;
}

/** Requests a second, for everyone together. It is ample for a team, and caps what a flood can cost. */
const THROTTLE = { rateLimit: 20, burstLimit: 50 };

/** The query is left out: it holds shipments' numbers, and the code that finishes a sign-in. */
const ACCESS_LOG = {
  requestId: "$context.requestId",
  time: "$context.requestTime",
  ip: "$context.identity.sourceIp",
  method: "$context.httpMethod",
  path: "$context.path",
  status: "$context.status",
  milliseconds: "$context.responseLatency",
  error: "$context.integrationErrorMessage",
};

/** The console on Lambda, behind an HTTP API, with its sign-in. */
export class HostedConsole extends Construct {
  readonly api: HttpApi;
  readonly function: LambdaFunction;
  /** Absent when the configuration names an issuer. */
  readonly userPool?: UserPool;
  readonly url: string;

  constructor(scope: Construct, id: string, props: HostedConsoleProps) {
    super(scope, id);
    const { config, resources, arns, code, logRetention, removalPolicy } = props;
    const { stackName } = topStackOf(this);
    // The API refers to nothing, and its route is a resource apart. So the function can know the address without a cycle.
    this.api = new HttpApi(this, "Api", { apiName: `${stackName} console`, createDefaultStage: false });
    this.url = this.api.apiEndpoint;

    const { issuer, mfa, users } = config;
    const cognito = issuer ? undefined : new ConsoleUserPool(this, "Users", { consoleUrl: this.url, mfa });
    this.userPool = cognito?.pool;
    const signIn = issuer
      ? ({
          issuer: issuer.url,
          clientId: issuer.clientId,
          clientSecretName: issuer.clientSecretName,
        } satisfies SignInSettings)
      : cognito?.settings;

    this.function = new Handler(this, "Pages", {
      description: "Serves the console",
      code,
      policy: this.policy(arns, issuer?.clientSecretName),
      environment: {
        [RESOURCES_VARIABLE]: Stack.of(this).toJsonString({ ...resources, consoleUrl: this.url }),
        [SIGN_IN_VARIABLE]: Stack.of(this).toJsonString(signIn),
        POWERTOOLS_SERVICE_NAME: stackName,
      },
      timeout: Duration.seconds(CONSOLE_FUNCTION.timeoutSeconds),
      memorySize: CONSOLE_FUNCTION.memoryMiB,
      logRetention,
      removalPolicy,
    }).function;

    const route = new HttpRoute(this, "Route", {
      httpApi: this.api,
      routeKey: HttpRouteKey.DEFAULT,
      integration: new HttpLambdaIntegration("Pages", this.function),
    });
    excuse(route, "APIG4", "The function checks a session cookie on every request, and must serve its own sign-in.");
    const accessLog = new LogGroup(this, "AccessLog", { retention: logRetention, removalPolicy });
    this.api.addStage("Stage", {
      stageName: "$default",
      autoDeploy: true,
      throttle: THROTTLE,
      accessLogSettings: {
        destination: new LogGroupLogDestination(accessLog),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });
    cognito?.invite(users, route);
  }

  private policy(arns: TargetArns, secretName: string | undefined): PolicyDocument {
    const policy = policyOf(CONSOLE_GRANTS, arns);
    // The function reads originals to mask them. Whatever its code does, a link that it signs cannot fetch one.
    policy.addStatements(
      new PolicyStatement({
        sid: "NoLinkToAnOriginal",
        effect: Effect.DENY,
        actions: ["s3:GetObject", "s3:GetObjectVersion"],
        resources: arns.InboundObjects,
        conditions: { StringEquals: { "s3:authType": "REST-QUERY-STRING" } },
      }),
    );
    if (secretName === undefined) return policy;
    const actions = ["secretsmanager:GetSecretValue"];
    policy.addStatements(
      new PolicyStatement({ sid: "ClientSecret", actions, resources: [secretArn(this, secretName)] }),
    );
    return policy;
  }
}

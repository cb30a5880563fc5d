/** What a stack is made of, declared once. The CDK construct and the local stack are both built from this. */

/** The names and addresses of one stack's parts. */
export interface Resources {
  inboundBucket: string;
  outboundBucket: string;
  resultsBucket: string;
  table: string;
  queueUrl: string;
  deadLetterQueueUrl: string;
  acknowledgementsTopic: string;
  alertsTopic: string;
  /** One message for each processed file, for downstream systems. */
  eventsTopic: string;
  /** Where the configuration is, as JSON with every default filled in. */
  configBucket: string;
  configKey: string;
  /** Whether the table gets deletion protection once it holds a file. */
  protectsTable?: boolean;
  /** The hosted console's address, with no slash at its end. Absent if there is none. */
  consoleUrl?: string;
  /** For a partner's connection sheet: the SFTP server, and what with a partner's id is the ARN of its role. */
  sftpHost?: string;
  partnerRolePrefix?: string;
  /** What makes a command use this stack: `--stack NAME` or `--data DIR`. */
  commandFlags?: string;
  /** A deployed stack has these only if it has a webhook. */
  webhookQueueUrl?: string;
  webhookDeadLetterQueueUrl?: string;
  /** With a webhook's name, the name of its secret in Secrets Manager. A local stack uses the environment instead. */
  webhookSecretPrefix?: string;
}

/** A command for a message, which works as pasted. `words` must hold nothing that a shell would act on. */
export function commandLine({ commandFlags }: Pick<Resources, "commandFlags">, words: string): string {
  return ["tradedrop", words, commandFlags].filter(Boolean).join(" ");
}

/** The Lambda environment variable, and the CloudFormation output, that holds `Resources` as JSON. */
export const RESOURCES_VARIABLE = "TRADEDROP_RESOURCES";
export const RESOURCES_OUTPUT = "TradedropResources";

/** A console that is up answers 204 here, to anyone. */
export const CONSOLE_HEALTH_PATH = "/health";

/** What only the doctor needs. The alarms depend on the functions, so the functions cannot be told of them. */
export interface Monitoring {
  alarmsTopic: string;
  /** Each alarm's name in CloudWatch, by its name in the manual. */
  alarms: Record<string, string>;
  maxConcurrency: number;
}

/** The CloudFormation output that holds `Monitoring` as JSON. */
export const MONITORING_OUTPUT = "TradedropMonitoring";

export const SIGN_IN_PATHS = {
  start: "/auth/sign-in",
  callback: "/auth/callback",
  signOut: "/auth/sign-out",
  signedOut: "/auth/signed-out",
} as const;

/** Where the hosted console sends people to sign in. It holds no secret. */
export interface SignInSettings {
  issuer: string;
  clientId: string;
  clientSecretName?: string;
  /** Cognito signs people out at its own domain, and not in the standard way. */
  cognitoDomain?: string;
}

/** The Lambda environment variable that holds `SignInSettings` as JSON. */
export const SIGN_IN_VARIABLE = "TRADEDROP_SIGN_IN";

/** An HTTP API waits 30 seconds. This much memory brings a whole processor. */
export const CONSOLE_FUNCTION = { timeoutSeconds: 29, memoryMiB: 1769 } as const;

/** Every key is a string, and every index projects all attributes. */
export const TABLE = {
  partitionKey: "pk",
  sortKey: "sk",
  timeToLive: "expiresAt",
  indexes: {
    byArrival: { partitionKey: "arrivalPk", sortKey: "arrivalSk" },
    byPartner: { partitionKey: "partnerPk", sortKey: "arrivalSk" },
  },
  /** Write units a second that the table is ready for from its first day. The largest file's time rests on it. */
  warmWriteUnits: 12_000,
} as const;

/** Lambda gives CPU in step with memory, and the largest file needs the CPU. A new account allows no more than this. */
export const PROCESS_FUNCTION = { timeoutSeconds: 900, memoryMiB: 3008, diskMiB: 512, maxConcurrency: 20 } as const;

const DAY_SECONDS = 86_400;

export const QUEUE = {
  /** One, so that a hold never waits behind a large file, and no message uses up a receive untried. */
  batchSize: 1,
  /** AWS advises six times the function's timeout. A handler that fails cleanly asks for a much earlier retry. */
  visibilitySeconds: 6 * PROCESS_FUNCTION.timeoutSeconds,
  maxReceiveCount: 8,
  /** Shorter than the dead letters' retention, because a message keeps its age when it moves. */
  retentionSeconds: 7 * DAY_SECONDS,
  deadLetterRetentionSeconds: 14 * DAY_SECONDS,
} as const;

export const WEBHOOKS = {
  maxConcurrency: 3,
  /** How long a receiver has to answer. */
  timeoutSeconds: 10,
  attempts: 13,
  functionTimeoutSeconds: 60,
  visibilitySeconds: 360,
  /** Only a backstop. The sender counts its own attempts, because a message that waits for its turn is received too. */
  maxReceiveCount: 200,
} as const;

export const FOLLOW_UP_INTERVAL_MINUTES = 5;
export const METRICS_NAMESPACE = "Tradedrop";

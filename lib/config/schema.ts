import { z } from "zod";
import { FORMAT_IDS } from "../report/report.ts";

/** What an alert can be about. One alert may be about several. */
export const ALERT_REASONS = [
  "action",
  "rejected",
  "warnings",
  "escalation",
  "missing",
  "digest",
  "system",
  "cleared",
] as const;
export type AlertReason = (typeof ALERT_REASONS)[number];

export const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"] as const;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const timeZone = z.string().refine(isTimeZone, "expected a time zone such as America/New_York");
const timeOfDay = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "expected a time such as 18:00");

export const WEBHOOK_STYLES = ["json", "slack", "teams"] as const;
export type WebhookStyle = (typeof WEBHOOK_STYLES)[number];

/** The environment variable that holds a webhook's secret on a local stack. */
export function webhookVariable(name: string): string {
  return `TRADEDROP_WEBHOOK_${name.toUpperCase().replaceAll("-", "_")}`;
}

const subscriber = z
  .strictObject({
    email: z.email().optional(),
    /** The name of its secret, which has the URL. */
    webhook: z
      .string()
      .regex(
        /^[a-z0-9][a-z0-9_-]{0,31}$/,
        "expected a name of up to 32 lower-case letters, digits, - or _; the URL goes in the webhook's secret",
      )
      .optional(),
    /** Absent means `json`. */
    style: z.enum(WEBHOOK_STYLES).optional(),
    /** Absent means everything. */
    about: z.array(z.enum(ALERT_REASONS)).min(1).optional(),
  })
  .refine(({ email, webhook }) => (email === undefined) !== (webhook === undefined), {
    path: ["email"],
    error: 'expected either "email" or "webhook"',
  })
  .refine(({ webhook, style }) => webhook !== undefined || style === undefined, {
    path: ["style"],
    error: "only a webhook has a style",
  });

const expected = {
  format: z.enum(FORMAT_IDS),
  /** A document type, such as 323. Absent means any. */
  type: z.string().min(1).optional(),
  /** PMMANAGE: each of these accounts must report. */
  accounts: z.array(z.string().min(1)).min(1).optional(),
  by: timeOfDay.default("23:59"),
  timeZone,
};

const expectation = z.discriminatedUnion("every", [
  z.strictObject({ every: z.literal("day"), ...expected }),
  z.strictObject({ every: z.literal("week"), on: z.enum(WEEKDAYS), ...expected }),
  z.strictObject({ every: z.literal("month"), on: z.int().min(1).max(31), ...expected }),
]);

const partner = z.strictObject({
  // Also the folder's name and the SFTP user's, which Transfer Family wants at least three characters long.
  id: z.string().regex(/^[a-z0-9][a-z0-9_-]{2,31}$/, "expected 3 to 32 lower-case letters, digits, - or _"),
  name: z.string().min(1).optional(),
  sshKeys: z
    .array(
      z
        .string()
        .regex(
          /^(ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+) [A-Za-z0-9+/]+=*( .*)?$/,
          "expected a public key line such as ssh-ed25519 AAAA…",
        ),
    )
    .max(50)
    .default([]),
  s3Principal: z
    .string()
    .regex(
      /^arn:aws[a-z-]*:iam::\d{12}:(root|(role|user)\/[\w+=,.@/-]+)$/,
      "expected the ARN of an IAM role, user or account root",
    )
    .optional(),
  formats: z.array(z.enum(FORMAT_IDS)).min(1).optional(),
  senderIds: z.array(z.string().min(1)).min(1).optional(),
  receiverIds: z.array(z.string().min(1)).min(1).optional(),
  /** A built-in guide's name or the path of a JSON file. Loading puts each file's content in its path's place. */
  guides: z.array(z.union([z.string().min(1), z.record(z.string(), z.unknown())])).default([]),
  acknowledgements: z
    .strictObject({
      functional: z.enum(["997", "999", "none"]).default("997"),
      interchange: z.enum(["when-needed", "always"]).default("when-needed"),
      receipts: z.boolean().default(true),
    })
    .prefault({}),
  severities: z.record(z.string(), z.enum(["error", "warning", "info"])).default({}),
  alerts: z.array(subscriber).default([]),
  expect: z.array(expectation).default([]),
});

/** A clerk reads and works items. An admin also replays and redrives. */
const ROLES = ["clerk", "admin"] as const;
export type Role = (typeof ROLES)[number];

const hostedConsole = z
  .strictObject({
    users: z
      .array(z.strictObject({ email: z.email().toLowerCase(), role: z.enum(ROLES).default("clerk") }))
      .min(1)
      // Each is a resource in the stack, which holds 500.
      .max(300)
      .superRefine((users, context) => {
        users.forEach(({ email }, index) => {
          if (users.findIndex((other) => other.email === email) === index) return;
          context.addIssue({ code: "custom", path: [index, "email"], message: `${email} is already listed` });
        });
      }),
    sessionHours: z.int().min(1).max(168).default(12),
    /** Has Cognito ask for a code from an authenticator app. */
    mfa: z.boolean().default(false),
    /** A company's own OpenID Connect provider, in place of Cognito. */
    issuer: z
      .strictObject({
        url: z.url({ protocol: /^https$/, error: "expected the issuer's https:// address" }),
        clientId: z.string().min(1),
        clientSecretName: z
          .string()
          .regex(/^[\w/+=.@-]{1,512}$/, "expected the name of a secret in Secrets Manager")
          .optional(),
      })
      .optional(),
  })
  .refine(({ mfa, issuer }) => !(mfa && issuer), {
    path: ["mfa"],
    error: "this is for Cognito only: ask for a second factor at your own issuer",
  });

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  stackName: z
    .string()
    .regex(/^[A-Za-z][A-Za-z0-9-]{0,63}$/, "expected letters, digits and -")
    .default("Tradedrop"),
  /** Transfer Family is billed by the hour, so it is off until asked for. */
  sftp: z.boolean().default(false),
  /** Those who hear about every partner. */
  alerts: z.array(subscriber).default([]),
  /** What an alert's subject names: what happened and to which number, or only the file. */
  alertSubjects: z.enum(["shipment", "file"]).default("shipment"),
  /** Deploys the console, for these people. */
  console: hostedConsole.optional(),
  followUp: z
    .strictObject({
      escalateAfterReminders: z.int().min(1).default(3),
      digestAt: timeOfDay.default("07:00"),
      timeZone: timeZone.default("America/New_York"),
    })
    .prefault({}),
  partners: z
    .array(partner)
    .min(1)
    .superRefine((partners, context) => {
      partners.forEach(({ id }, index) => {
        if (partners.findIndex((other) => other.id === id) === index) return;
        context.addIssue({ code: "custom", path: [index, "id"], message: `"${id}" is already another partner's id` });
      });
    })
    .prefault([{ id: "local" }]),
});

/** The configuration as a user writes it. */
export type ConfigInput = z.input<typeof configSchema>;
/** The configuration with every default filled in. */
export type Config = z.output<typeof configSchema>;
export type ConsoleConfig = NonNullable<Config["console"]>;
export type Partner = Config["partners"][number];
export type Subscriber = Config["alerts"][number];
export type Expectation = Partner["expect"][number];

/** An alert as facts. It is stored once, and each channel words it from these alone. */
import type { AlertReason, Config } from "../config/schema.ts";
import type { Audience } from "../config/subscriptions.ts";
import type { Context } from "../runtime/runtime.ts";
import type { Resources } from "../store/resources.ts";

/** How things stood when the alert was raised, so that it reads the same whenever it is sent or shown. */
export interface Setting extends Pick<Resources, "consoleUrl" | "commandFlags"> {
  raisedAt: string;
  timeZone: string;
  subjects: Config["alertSubjects"];
  /** The partner's name for people. */
  partnerName: string;
}

interface Common {
  /** The same whenever the same alert is sent again. */
  id: string;
  partner: string;
  about: AlertReason[];
  /** Absent means everyone who hears about the partner. */
  audience?: Audience;
  fileId?: string;
  setting: Setting;
}

/** Something that is no file's outcome, such as an upload that was cut off. */
export interface IncidentAlert extends Common {
  kind: "incident";
  subject: string;
  lines: string[];
  /** The webhook that it is about, and so is not sent to. */
  webhook?: string;
}

export type Alert = IncidentAlert;

export type AlertContext = Pick<Context, "stack" | "clock" | "config">;

export function settingOf({ stack, clock, config }: AlertContext, partner: string): Setting {
  const { consoleUrl, commandFlags } = stack.resources;
  return {
    raisedAt: clock.now().toISOString(),
    timeZone: config.followUp.timeZone,
    subjects: config.alertSubjects,
    partnerName: config.partners.find(({ id }) => id === partner)?.name ?? partner,
    consoleUrl,
    commandFlags,
  };
}

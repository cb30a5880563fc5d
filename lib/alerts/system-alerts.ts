import type { AlertReason } from "../config/schema.ts";
import { digest } from "../store/keys.ts";
import { once } from "../store/ledger.ts";
import { splitKey } from "../store/objects.ts";
import { NO_PARTNER, partnerOf } from "../store/partner-of.ts";
import { type AlertContext, settingOf } from "./alert.ts";
import { raiseAlert } from "./raise.ts";
import { plainLine } from "./wording/message.ts";

export interface Incident {
  /** What tells it from every other incident. */
  key: string;
  partner: string;
  about: AlertReason;
  subject: string;
  lines: string[];
  fileId?: string;
  /** The webhook that it is about, and so is not sent to. */
  webhook?: string;
}

/** Raises an alert that is not a file's outcome. */
export async function alertIncident(context: AlertContext, { key, about, lines, ...facts }: Incident): Promise<void> {
  const id = `${about}.${digest([key], 16)}`;
  await raiseAlert(context, {
    kind: "incident",
    id,
    about: [about],
    ...facts,
    // A line may quote something of any length, and the facts must fit in a row.
    lines: lines.map(plainLine),
    setting: settingOf(context, facts.partner),
  });
}

export function alertOnce(context: AlertContext, incident: Incident): Promise<void> {
  return once(context.stack, incident.key, context.clock.now(), () => alertIncident(context, incident));
}

export function alertPartialUpload(context: AlertContext, { id, key }: { id: string; key: string }): Promise<void> {
  const partner = partnerOf(context.config, key)?.id ?? NO_PARTNER;
  const { name } = splitKey(key);
  return alertOnce(context, {
    key: `partial upload ${id}`,
    partner,
    about: "system",
    subject: `Upload cut off from ${partner}: ${name}`,
    lines: [
      `The SFTP session of ${partner} ended while ${name} was still being written.`,
      "What arrived is checked like any file, but a cut between two documents can leave a part that looks whole.",
      "What to do: ask the partner to send the whole file again. Documents that did arrive are not counted twice.",
    ],
  });
}

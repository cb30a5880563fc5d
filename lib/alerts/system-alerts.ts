import type { AlertReason } from "../config/schema.ts";
import { shorten } from "../report/text.ts";
import type { Context } from "../runtime/runtime.ts";
import { digest } from "../store/keys.ts";
import { once } from "../store/ledger.ts";
import { splitKey } from "../store/objects.ts";
import { NO_PARTNER, partnerOf } from "../store/partner-of.ts";
import { emailText } from "./email-text.ts";
import { raiseAlert } from "./raise.ts";

const LINE_CHARACTERS = 1200;

export interface Incident {
  /** What tells it from every other incident. */
  key: string;
  partner: string;
  about: AlertReason;
  subject: string;
  lines: string[];
  fileId?: string;
}

/** Raises an alert that is not a file's outcome. */
export function alertIncident(
  context: Context,
  { key, partner, about, subject, lines, fileId }: Incident,
): Promise<void> {
  const id = `${about}.${digest([key], 16)}`;
  return raiseAlert(context, {
    id,
    partner,
    about: [about],
    subject,
    body: emailText(lines),
    line: shorten(lines.join(" "), LINE_CHARACTERS),
    fileId,
  });
}

export function alertOnce(context: Context, incident: Incident): Promise<void> {
  return once(context.stack, incident.key, context.clock.now(), () => alertIncident(context, incident));
}

export function alertPartialUpload(context: Context, { id, key }: { id: string; key: string }): Promise<void> {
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

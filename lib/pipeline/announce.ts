import { emailOrHold } from "../alerts/email.ts";
import { alertOnFile } from "../alerts/file-alert.ts";
import { MESSAGE_BYTES, publish } from "../runtime/publish.ts";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import { type FileRecord, saveFile } from "../store/files.ts";
import { putOutbound } from "../store/objects.ts";
import { type OutboxMessage, readOutbox } from "../store/outbox.ts";
import { meetExpectations } from "../tracking/missing-files.ts";
import { type TrackingStep, trackFile } from "../tracking/track-file.ts";
import { MESSAGE_SCHEMA_VERSION } from "./file-event.ts";

/** Sends what is left in a stored file's outbox. Progress is saved between messages; the caller saves the last. */
export async function announce(context: Context, claimed: FileRecord, isRetry: boolean): Promise<FileRecord> {
  const { fileId, outcome, sent: start = 0 } = claimed;
  if (outcome === undefined || start === outcome.messages) return claimed;
  let sent = start;
  for await (const message of readOutbox(context.stack, { fileId, run: outcome.run }, start)) {
    if (message.to === "tracking") await track(context, claimed, { ...message, isRetry });
    else await send(context, claimed, message);
    if (++sent === outcome.messages) return { ...claimed, sent };
    await saveFile(context.stack, { ...claimed, sent }, context.lease.owner);
    if (!context.hasTime()) throw new OutOfTime(`File ${fileId} has sent ${sent} of its ${outcome.messages} messages`);
  }
  throw new Error(`The outbox of file ${fileId} has ${sent} of its ${outcome.messages} messages`);
}

async function track(context: Context, record: FileRecord, step: Omit<TrackingStep, "otherSubjects">): Promise<void> {
  const otherSubjects = await meetExpectations(context, record);
  const news = await trackFile(context, record, { ...step, otherSubjects });
  if (record.outcome?.status !== "duplicate") await alertOnFile(context, record, news);
}

async function send(
  context: Context,
  { fileId, file, partner, outcome }: FileRecord,
  message: Exclude<OutboxMessage, { to: "tracking" }>,
): Promise<void> {
  const { stack } = context;
  const { acknowledgementsTopic, eventsTopic, outboundBucket: bucket } = stack.resources;
  const attributes = { id: message.id, fileId, partner };
  if (message.to === "subscribers") return emailOrHold(context, message);
  if (message.to === "systems") {
    const filterable = { ...attributes, format: outcome?.format, status: outcome?.status };
    return publish(stack, { topic: eventsTopic, message: JSON.stringify(message.event), attributes: filterable });
  }
  const { id, kind, key, body, encoding } = message;
  await putOutbound(stack, key, body, encoding);
  const pointer = {
    schemaVersion: MESSAGE_SCHEMA_VERSION,
    type: "acknowledgement",
    id,
    fileId,
    file,
    partner,
    kind,
    bucket,
    key,
    encoding,
  };
  const whole = JSON.stringify({ ...pointer, body });
  const json = Buffer.byteLength(whole) <= MESSAGE_BYTES ? whole : JSON.stringify(pointer);
  await publish(stack, { topic: acknowledgementsTopic, message: json, attributes: { ...attributes, kind } });
}

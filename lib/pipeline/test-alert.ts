import { alertOnce } from "../alerts/system-alerts.ts";
import type { Context } from "../runtime/runtime.ts";
import type { FileIdentity } from "../store/files.ts";

export function testAlertKey(fileId: string): string {
  return `test alert ${fileId}`;
}

/** What `doctor --notify` asks for. It takes the way of any other alert, since that way is what is being tested. */
export function raiseTestAlert(context: Context, { fileId, partner }: FileIdentity): Promise<void> {
  return alertOnce(context, {
    key: testAlertKey(fileId),
    partner,
    about: "system",
    subject: "Test alert from tradedrop doctor",
    lines: [
      "Someone ran tradedrop doctor --notify, to see whether alerts arrive. Nothing is wrong.",
      "What to do: tell them that this one came.",
    ],
  });
}

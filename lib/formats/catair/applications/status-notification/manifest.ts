import { manifest, notification } from "../../manifest.ts";
import type { StatusNotification } from "./layouts.ts";

export const statusNotification = manifest({
  name: "status-notification",
  title: "status notification",
  applications: { NS: notification<StatusNotification>("Status notification") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});

import { manifest, notification } from "../../manifest.ts";
import type { EntrySummaryStatus } from "./layouts.ts";

export const entrySummary = manifest({
  name: "entry-summary",
  title: "entry summary status",
  applications: { UC: notification<EntrySummaryStatus>("Entry summary status notification") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});

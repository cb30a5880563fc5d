import { manifest, response } from "../../manifest.ts";
import type { SummaryResponse } from "./layouts.ts";

export const summaryResponse = manifest({
  name: "summary-response",
  title: "entry summary response",
  applications: { AX: response<SummaryResponse>("Entry summary response") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});

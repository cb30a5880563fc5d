import { manifest, response } from "../../manifest.ts";
import type { SummaryQueryResponse } from "./layouts.ts";

export const summaryQuery = manifest({
  name: "summary-query",
  title: "entry summary query",
  applications: { ER: response<SummaryQueryResponse>("Entry summary query response") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});

import type { CodeEntry } from "../../../../report/code-entry.ts";
import { CODES as CUSTOMS_CODES } from "../../../../trade/customs/explain.ts";

export const CODES: readonly CodeEntry[] = [
  {
    code: "status-notification.check-digit",
    list: "tradedrop finding",
    title: "A container or in-bond number fails its check digit",
    advice: "Compare it with the bill. CBP repeats what was filed, and grants large air filers an offset on in-bonds.",
    concerns: ["NS10", "NS40", "NS60"],
  },
  ...CUSTOMS_CODES,
];

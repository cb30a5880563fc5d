import { cargo } from "./cargo/manifest.ts";
import { certificate } from "./certificate/manifest.ts";
import { drawback } from "./drawback/manifest.ts";
import { ebond } from "./ebond/manifest.ts";
import { entrySummary } from "./entry-summary/manifest.ts";
import { inBond } from "./in-bond/manifest.ts";
import { releaseResponse } from "./release-response/manifest.ts";
import { statement } from "./statement/manifest.ts";
import { statusNotification } from "./status-notification/manifest.ts";
import { summaryQuery } from "./summary-query/manifest.ts";
import { summaryResponse } from "./summary-response/manifest.ts";

export const MANIFESTS = [
  cargo,
  releaseResponse,
  inBond,
  statusNotification,
  entrySummary,
  summaryResponse,
  summaryQuery,
  statement,
  ebond,
  drawback,
  certificate,
] as const;

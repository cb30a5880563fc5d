import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import { CODES as CUSTOMS_CODES } from "../../../../trade/customs/explain.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["status-notification.check-digit", "A container or in-bond number fails its check digit", "Compare it with the bill. CBP repeats what was filed, and grants large air filers an offset on in-bonds.", ["NS10", "NS40", "NS60"]],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [...FINDINGS, ...CUSTOMS_CODES];

import type { AesData, Response } from "./structure.ts";

export type Outcome =
  | "rejected"
  | "hold"
  | "reminder"
  | "warning"
  | "compliance-alert"
  | "verify"
  | "no-outcome"
  | "accepted"
  | "cancelled"
  | "released"
  | "notification";

/** The bad news that each severity stands for, gravest first. */
const BY_SEVERITY: readonly (readonly [severity: string, Outcome])[] = [
  ["W", "warning"],
  ["C", "compliance-alert"],
  ["V", "verify"],
];

/** What AES decided, and any other bad news that came with it. Never empty. */
export function outcomesOf(application: string, data: AesData, responses: readonly Response[]): Outcome[] {
  const outcomes = verdictsOf(application, data, responses);
  // AES kept nothing of a rejected filing, so it has no data to correct or verify. A suspected violation stands.
  const isRejected = outcomes.includes("rejected");
  for (const [code, outcome] of BY_SEVERITY) {
    const isMoot = isRejected ? code !== "C" : code === "W" && outcomes.includes("reminder");
    const isRaised = responses.some(({ severity }) => severity?.code === code);
    if (isRaised && !isMoot && !outcomes.includes(outcome)) outcomes.push(outcome);
  }
  if (!isRejected && !outcomes.includes("no-outcome") && responses.some(hasUnknownSeverity))
    outcomes.push("no-outcome");
  return outcomes;
}

/** The fate of the filing, and apart from that a hold or its release. */
function verdictsOf(application: string, data: AesData, responses: readonly Response[]): Outcome[] {
  const holds = responses.filter((response) => isHold(response) || isRelease(response));
  const last = holds.at(-1);
  if (last === undefined) return [filingOutcome(application, data, responses)];
  // A hold or release comes marked "accepted", but says nothing about the filing's own troubles.
  const others = responses.filter((response) => !isHold(response) && !isRelease(response));
  const filing = others.length > 0 ? filingOutcome(application, data, others) : "no-outcome";
  const hold = isRelease(last) ? "released" : "hold";
  return filing === "no-outcome" || filing === "notification" ? [hold] : [hold, filing];
}

export function isAcceptance(response: Response): boolean {
  return response.disposition?.code === "A" && !isHold(response) && !isRelease(response);
}

/** What AES says of a batch or block matters only if it rejects it or finds fault with it. */
export function envelopeOutcomes(responses: readonly Response[]): Outcome[] {
  const isRemark = (response: Response): boolean =>
    response.severity?.code === "I" && response.disposition === undefined && !isHold(response);
  return responses.every(isRemark) ? ["notification"] : outcomesOf("XT", {}, responses);
}

function filingOutcome(application: string, data: AesData, responses: readonly Response[]): Outcome {
  const hasDisposition = (code: string): boolean => responses.some(({ disposition }) => disposition?.code === code);
  const hasSeverity = (code: string): boolean => responses.some(({ severity }) => severity?.code === code);
  if (hasDisposition("R") || hasSeverity("F")) return "rejected";
  if (application === "XN") return "reminder";
  const isAccepted = hasDisposition("A");
  const isCancellation = data.filingAction?.code === "X" || responses.some(({ response }) => response?.code === "983");
  if (isAccepted && isCancellation) return "cancelled";
  if (hasSeverity("W")) return hasDisposition("N") ? "reminder" : "warning";
  if (hasSeverity("C")) return "compliance-alert";
  if (hasSeverity("V")) return "verify";
  if (responses.some(hasUnknownSeverity)) return "no-outcome";
  if (isAccepted) return "accepted";
  return hasDisposition("N") ? "notification" : "no-outcome";
}

/** It is never taken for good news. */
function hasUnknownSeverity({ severity }: Response): boolean {
  return severity !== undefined && severity.meaning === undefined;
}

/** Columns 8 and 9 cannot tell a hold from an acceptance, so this goes by the code, or failing that the wording. */
export function isHold({ response, narrative = "" }: Response): boolean {
  if (response?.meaning !== undefined) return response.code === "97H";
  return narrative.includes("ON HOLD");
}

function isRelease({ response }: Response): boolean {
  return response?.code === "97R";
}

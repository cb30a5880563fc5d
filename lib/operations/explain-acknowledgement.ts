import { check } from "../reading/check.ts";

/** What one 997, 999 or TA1 tells its receiver. */
export interface Answer {
  /** Of all that it answers, or of a part. */
  isRejection: boolean;
  summary: string;
  /** A line for each set, segment and element at fault. */
  details: string[];
}

/** Reads our own acknowledgements as we would read a partner's, so that both are put in the same words. */
export async function explainAcknowledgement(body: string): Promise<Answer[]> {
  const reports = await check(body);
  return reports
    .flatMap(({ documents }) => documents)
    .map(({ summary, notices }) => ({
      isRejection: notices.some(({ level }) => level === "action"),
      summary,
      details: notices.flatMap(({ details = [] }) => details),
    }));
}

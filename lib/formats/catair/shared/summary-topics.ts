/**
 * What can be open about an entry summary. UC, AX, ER and the statements close each other's items, so they spell them here.
 * A cargo release has topics of its own under the same entry, which a summary's news must leave alone.
 */
export const SUMMARY_TOPICS = {
  /** A transmission failed CBP's automatic checks. */
  refused: "rejected:summary",
  /** CBP took the summary, and later sent it back. */
  returned: "summary:rejected",
  quota: "summary:quota",
  documents: "summary:documents",
  census: "warning:census",
  agency: "warning:summary-agency",
  /** It was taken off a statement, so its duty has to be paid some other way. */
  unpaid: "summary:unpaid",
} as const;

/** A summary that is cancelled or inactive needs nothing more. */
export const ALL_SUMMARY_TOPICS: readonly string[] = Object.values(SUMMARY_TOPICS);

/**
 * When a carrier issued a document. Its own date has no time of day, so the group's time stands in when both fall
 * on one day: that keeps a morning's confirmation before the afternoon's decline. A date after the sending is not
 * a date of issue, and carriers do put the sailing date there.
 */
export function issuedAt(date: string | undefined, sentAt: string | undefined): string | undefined {
  if (date === undefined || sentAt === undefined) return date ?? sentAt;
  return date < sentAt.slice(0, 10) ? date : sentAt;
}

/** CBP keeps its times in this zone. */
export const US_EASTERN = "America/New_York";

const formats = new Map<string, Intl.DateTimeFormat>();

/** What a clock on the wall shows in a zone, as `2026-12-19T18:00`. Such times compare as text. */
export function wallClock(instant: Date, timeZone: string): string {
  // Swedish dates are written as ISO 8601 writes them.
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  formats.set(timeZone, format);
  return format.format(instant).replace(" ", "T");
}

/** When a zone's clocks show a time. One that daylight saving skips or repeats is within an hour of true. */
export function instantOf(wallTime: string, timeZone: string): Date {
  const asUtc = Date.parse(`${wallTime}Z`);
  const offsetAt = (time: number): number => Date.parse(`${wallClock(new Date(time), timeZone)}Z`) - time;
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc)));
}

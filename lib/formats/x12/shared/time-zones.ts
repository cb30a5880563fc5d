/** Element 623 by its first letter: the zone that keeps daylight saving, and its standard hours from UTC. */
const REGIONS: ReadonlyMap<string, readonly [zone: string, hours: number]> = new Map([
  ["A", ["America/Anchorage", -9]],
  ["C", ["America/Chicago", -6]],
  ["E", ["America/New_York", -5]],
  ["H", ["Pacific/Honolulu", -10]],
  ["M", ["America/Denver", -7]],
  ["N", ["America/St_Johns", -3.5]],
  ["P", ["America/Los_Angeles", -8]],
  ["T", ["America/Halifax", -4]],
]);

/** The zone that a time code names. `LT`, local time, names none. */
export function zoneOfCode(code: string | undefined): string | undefined {
  if (code === "UT" || code === "GM") return "UTC";
  const number = /^\d\d$/.test(code ?? "") ? Number(code) : 0;
  // 01 to 12 count east, and 13 to 24 come back from 12 hours west.
  if (number >= 1 && number <= 24) return offsetOf(number <= 12 ? number : number - 25);
  const [zone, hours] = REGIONS.get(code?.charAt(0) ?? "") ?? [];
  if (hours === undefined) return undefined;
  const kind = code?.slice(1);
  return kind === "T" ? zone : kind === "S" ? offsetOf(hours) : kind === "D" ? offsetOf(hours + 1) : undefined;
}

function offsetOf(hours: number): string {
  const whole = String(Math.trunc(Math.abs(hours))).padStart(2, "0");
  return `${hours < 0 ? "-" : "+"}${whole}:${Number.isInteger(hours) ? "00" : "30"}`;
}

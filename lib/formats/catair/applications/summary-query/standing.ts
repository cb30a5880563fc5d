import type { Answer } from "./layouts.ts";

/** `untold` is for a former owner of the summary, who hears only of its liquidation. */
export type Standing = "accepted" | "rejected" | "cancelled" | "inactivated" | "untold" | "unclear";

/** JC is nearly all one-digit codes, so one that has slipped still reads as some status. Its YS or NO shows the slip. */
export function hasSlipped({ status, controlStatus, protestStatus, unreadable }: Answer): boolean {
  if (protestStatus !== undefined && protestStatus.meaning === undefined) return true;
  return unreadable?.statusDate !== undefined || (status !== undefined && controlStatus === undefined);
}

export function standingOf(answer: Answer): Standing {
  const { status, controlStatus, entryNumber, isOwner, strayRecords } = answer;
  if (hasSlipped(answer)) return status?.code === "2" ? "rejected" : "unclear";
  if (status?.code === "3") return "cancelled";
  if (controlStatus?.code === "3") return "inactivated";
  if (status?.code === "2") return "rejected";
  if (entryNumber === undefined) return "unclear";
  if (status?.code === "1") return "accepted";
  return (status ?? controlStatus ?? strayRecords) !== undefined || isOwner ? "unclear" : "untold";
}

const LIQUIDATED: ReadonlyMap<string | undefined, string> = new Map([
  ["1", "liquidated"],
  ["3", "reliquidated"],
]);

/** Where it leaves the entry. Bad news outranks a liquidation. */
export function stateOf({ liquidationStatus }: Answer, standing: Standing): string | undefined {
  if (standing === "unclear") return "unknown";
  const liquidated = LIQUIDATED.get(liquidationStatus?.code);
  if (standing === "untold") return liquidated;
  return (standing === "accepted" ? liquidated : undefined) ?? `summary ${standing}`;
}

export function describeLiquidation({ liquidationStatus, liquidationDate }: Answer): string {
  const liquidated = LIQUIDATED.get(liquidationStatus?.code);
  if (liquidated) return liquidationDate ? `${liquidated} on ${liquidationDate}` : liquidated;
  if (liquidationStatus?.code !== "2") return "liquidation unknown";
  return liquidationDate ? `to liquidate on ${liquidationDate}` : "not liquidated";
}

/** "summary accepted on 2026-03-02, to liquidate on 2027-01-08". */
export function describeStanding(answer: Answer, standing: Standing): string {
  if (standing === "untold" || standing === "unclear") return describeLiquidation(answer);
  return `summary ${standing}${answer.statusDate ? ` on ${answer.statusDate}` : ""}, ${describeLiquidation(answer)}`;
}

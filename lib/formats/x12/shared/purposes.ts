/** What a document does to an earlier one of its number. */
export type PurposeEffect = "issues" | "repeats" | "cancels" | "replaces";

const EFFECTS: ReadonlyMap<string | undefined, PurposeEffect> = new Map([
  ["01", "cancels"],
  ["03", "cancels"],
  ["17", "cancels"],
  ["04", "replaces"],
  ["05", "replaces"],
  ["CO", "replaces"],
  ["07", "repeats"],
  ["22", "repeats"],
]);

/** From element 353. */
export function effectOfPurpose(purpose: string | undefined): PurposeEffect {
  return EFFECTS.get(purpose) ?? "issues";
}

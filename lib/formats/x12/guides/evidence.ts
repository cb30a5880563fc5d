import type { Segment } from "../syntax/segment.ts";
import type { Sample } from "./samples.ts";

/** One use of a segment in a sample. */
export interface Sighting {
  sample: Sample;
  segment: Segment;
}

/** What one set in five leaves out has a chance of about 1% of being in 20 sets running. One file may be all of a kind. */
export const ENOUGH = { sets: 20, files: 3 } as const;

/** Whether "always" and "never" may be concluded from these. */
export function isEnough(sightings: readonly { sample: Sample }[]): boolean {
  const samples = new Set(sightings.map(({ sample }) => sample));
  return samples.size >= ENOUGH.sets && new Set([...samples].map(({ file }) => file)).size >= ENOUGH.files;
}

/** What `run.ts` lends to each section. */
export interface Bench {
  /** Empty, and removed afterwards. */
  folder: string;
  /** The Node that runs both sides of a comparison. */
  node: string;
  /** Multiplies every input's size. The targets are stated for 1. */
  scale: number;
  /** Replaces each section's own number of rounds. */
  rounds?: number;
}

/** Measures something and prints it. */
export type Section = (bench: Bench) => Promise<void>;

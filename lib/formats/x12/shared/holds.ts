import { GOVERNMENT_HOLDS } from "../dictionary/ocean-codes.ts";

export interface Hold {
  topic: string;
  placedBy: readonly string[];
  releasedBy: readonly string[];
  advice: string;
}

/** A release does not say which hold it lifts, only whose. So holds are grouped by who can release them. */
export const HOLDS: readonly Hold[] = [
  {
    topic: "hold:customs",
    placedBy: Object.keys(GOVERNMENT_HOLDS),
    releasedBy: ["CT", "CU", "HR"],
    advice:
      "Ask your customs broker what the agency needs. The cargo cannot move until it is released, and storage may be charged.",
  },
  {
    topic: "hold:carrier",
    placedBy: ["FD"],
    releasedBy: ["CR", "CU", "FP"],
    advice: "Pay the carrier's charges, or send proof of payment, and ask for the release.",
  },
  {
    topic: "hold:terminal",
    placedBy: ["TC"],
    releasedBy: ["NP", "OA"],
    advice: "Pay the terminal's charges. They grow for each day that the container stays.",
  },
  {
    topic: "hold:agriculture-canada",
    placedBy: ["A1", "A3"],
    releasedBy: ["A2"],
    advice: "Ask your Canadian broker what the inspectors need.",
  },
];

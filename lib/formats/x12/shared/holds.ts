/** What the shipment statuses of element 157 mean for cargo that is held. */
import type { Holder, ItemChange } from "../../../report/notice.ts";
import type { StateChange } from "../../../report/report.ts";

export interface Hold {
  holder: Holder;
  placedBy: readonly string[];
  releasedBy: readonly string[];
  advice: string;
}

const CUSTOMS_ADVICE =
  "Ask your customs broker what the agency needs. The cargo cannot move until it is released, and storage may be charged.";

/** No status releases another agency's hold, and a customs release does not lift it. */
function agency(holder: Holder, ...placedBy: string[]): Hold {
  const advice = "Ask your customs broker what the agency needs. A customs release does not lift this hold.";
  return { holder, placedBy, releasedBy: [], advice };
}

/** A release does not say which hold it lifts, only whose. So holds are grouped by who can release them. */
export const HOLDS: readonly Hold[] = [
  {
    holder: "customs",
    placedBy: ["C1", "PA", "PB", "PC", "PD", "PQ", "PR"],
    releasedBy: ["CT", "CU", "HR"],
    advice: CUSTOMS_ADVICE,
  },
  agency("agriculture", "PL", "PM", "PN", "PO", "PP", "PS", "PT", "PW", "PX"),
  agency("food-and-drug", "PI"),
  agency("agency:CGD", "PE"),
  agency("agency:FBI", "PF"),
  agency("agency:police", "PG"),
  agency("agency:court", "PH"),
  agency("agency:FWS", "PJ"),
  agency("agency:DEA", "PK"),
  agency("other-agency", "PU", "PV"),
  {
    holder: "carrier",
    placedBy: ["FD"],
    releasedBy: ["CR", "CU", "FP", "NO"],
    advice: "Pay the carrier's charges, or send proof of payment, and ask for the release.",
  },
  {
    holder: "terminal",
    placedBy: ["TC"],
    releasedBy: ["NP"],
    advice: "Pay the terminal's charges. They grow for each day that the container stays.",
  },
  {
    holder: "agriculture-canada",
    placedBy: ["A1", "A3"],
    releasedBy: ["A2"],
    advice: "Ask your Canadian broker what the inspectors need.",
  },
];

/** The holds that a status places or releases, on each subject. */
export function holdChanges(status: string, subjects: readonly string[]): ItemChange[] {
  return HOLDS.flatMap(({ holder, placedBy, releasedBy }) => {
    const topic = `hold:${holder}`;
    if (placedBy.includes(status))
      return subjects.map((subject): ItemChange => ({ effect: "open", subject, topic, holder, cause: status }));
    return releasedBy.includes(status)
      ? subjects.map((subject): ItemChange => ({ effect: "close", subject, topic, holder }))
      : [];
  });
}

const MILESTONES: ReadonlyMap<string | undefined, StateChange["milestone"]> = new Map([
  ["D", "delivered"],
  ["RD", "returned-empty"],
  ["OA", "left-gate"],
  ["X1", "left-gate"],
  ["VD", "sailed"],
]);

/** `load` is element 578. An empty container that comes in at the gate has been returned. */
export function milestoneOf(status: string | undefined, load?: string): StateChange["milestone"] {
  return status === "I" && load === "E" ? "returned-empty" : MILESTONES.get(status);
}

/** The statuses whose time is an estimate. */
export const ESTIMATES: ReadonlySet<string | undefined> = new Set(["AG", "BE", "C", "E", "X2"]);

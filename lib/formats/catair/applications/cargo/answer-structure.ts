import type { Strays } from "../../../../fixed-width/assembler.ts";
import type { DataOf } from "../../../../fixed-width/layout.ts";
import { group, list, merged, one, sequence } from "../../../../fixed-width/structure.ts";
import { agencyReviewGroups } from "../../shared/agency-layouts.ts";
import { WO10, WO20, WO20_REASON, WO30, WO40, WO42, WO50, WO60 } from "../../shared/release-layouts.ts";
import { WIDE_WR4, WN0, WN1, WR0, WR1, WR2, WR3, WR4, WR5, WS4, WS5, WSA, WSB, WSC, WSD } from "./manifest-layouts.ts";

// The specification shows the order of records only by example, so only their nesting is held to.
const anyOrder = { anyOrder: true };

export const AGENCY_REVIEWS = agencyReviewGroups("WO");

export const ENTRY = group(
  WO10,
  [
    list("references", [WO20_REASON, WO20]),
    list("tariffLines", WO30),
    list("bills", group(WO40, [list("inBonds", WO42), list("dispositions", WO50)], anyOrder)),
    list("inBonds", WO42),
    list("dispositions", WO60),
    list("agencyReviews", AGENCY_REVIEWS),
  ],
  anyOrder,
);

const QUANTITIES_AND_ROUTES = [list("amendedQuantities", WN0), list("routes", WN1)] as const;

const UNDER_A_BILL = [one("inBond", WS5), list("dispositions", WR5), ...QUANTITIES_AND_ROUTES] as const;

const CONVEYANCE = group(
  WR1,
  [
    merged(WR2),
    list("tariffLines", WR3),
    one("inBond", WS4),
    list("bills", [group(WIDE_WR4, UNDER_A_BILL, anyOrder), group(WR4, UNDER_A_BILL, anyOrder)]),
    list("airWaybills", group(WSC, [list("dispositions", WSD), ...QUANTITIES_AND_ROUTES], anyOrder)),
  ],
  anyOrder,
);

export const ANSWER = sequence(
  [list("entries", ENTRY), list("conveyances", CONVEYANCE), one("failedQuery", [WR0, WSA, WSB])],
  anyOrder,
);

export type CargoAnswer = DataOf<typeof ANSWER> &
  Strays & {
    /** CBP's comments on a rejected correction or cancellation, joined. */
    rejectionComments?: string;
  };

import type { SetDefinition } from "../../definitions/set.ts";
import { describeBooking } from "./describe.ts";
import { INTTRA_301 } from "./inttra.ts";
import { MSC_301 } from "./msc.ts";
import { bookingNotices } from "./notices.ts";
import { checkBooking } from "./rules.ts";
import { STRUCTURE } from "./structure.ts";

export type { Booking } from "./booking.ts";

export const definition = {
  structure: STRUCTURE,
  guides: [INTTRA_301, MSC_301],
  check: checkBooking,
  notices: bookingNotices,
  describe: describeBooking,
} satisfies SetDefinition<typeof STRUCTURE>;

import type { SetDefinition } from "../../definitions/set.ts";
import { CONTAX_310 } from "./contax.ts";
import { describeInvoice } from "./describe.ts";
import { invoiceNotices } from "./notices.ts";
import { checkInvoice } from "./rules.ts";
import { STRUCTURE } from "./structure.ts";

export type { Invoice } from "./describe.ts";

export const definition = {
  structure: STRUCTURE,
  guides: [CONTAX_310],
  check: checkInvoice,
  notices: invoiceNotices,
  describe: describeInvoice,
} satisfies SetDefinition<typeof STRUCTURE>;

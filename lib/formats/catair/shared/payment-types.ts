import type { CodeList } from "../../../fixed-width/fields.ts";

/** How entries are gathered on statements. With 6, 7 and 8 the daily statements are paid together on a monthly one. */
export const PAYMENT_TYPES: CodeList = {
  2: "Daily broker statement",
  3: "Daily importer statement, with suffix",
  5: "Daily importer statement, without suffix",
  6: "Broker statement",
  7: "Importer statement, with suffix",
  8: "Importer statement, without suffix",
};

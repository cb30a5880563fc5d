import { coded, filler, flag, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { OUTPUT_LIMITS } from "./codes.ts";

const NON_STANDARD = { cbp: { invalid: "X40" } };

export const QUERY = layout("WR1", "query", [
  id(1, "WR1"),
  filler(4, 7),
  text(8, 10, "filerCode", "AN", { cbp: { invalid: "B06" } }),
  text(11, 19, "entryNumber", "AN", NON_STANDARD),
  text(20, 31, "inBondNumber", "AN", { label: "in-bond number", ...NON_STANDARD }),
  text(32, 35, "billIssuer", "AN", { cbp: { invalid: "009" } }),
  text(36, 47, "billNumber", "AN", NON_STANDARD),
  text(48, 58, "airWaybillNumber", "AN", { cbp: { invalid: "297" } }),
  text(59, 70, "houseAirWaybillNumber", "AN", NON_STANDARD),
  flag(71, "withRelatedBills", { about: "Also return an ocean bill's house or master bills" }),
  flag(72, "withEntryBills", { about: "Also return the status of an entry's bills and in-bonds" }),
  coded(73, 73, "outputLimit", OUTPUT_LIMITS),
  filler(74, 80),
]);

export type CargoQuery = DataOf<typeof QUERY>;

import { listed } from "../../../../report/code-entry.ts";
import { setManifest } from "../../definitions/set.ts";
import { BOOKING_COMMENTS, EQUIPMENT_COMMENTS, HAZARD_COMMENTS } from "../../dictionary/inttra-codes.ts";
import { ACTIONS } from "../../dictionary/ocean-codes.ts";
import { CHECKS, FINDINGS, NOTICES } from "./codes.ts";

export const SET_301 = setManifest({
  id: "301",
  title: "Booking confirmation",
  groups: ["RO"],
  guides: ["inttra-301", "msc-301"],
  checks: CHECKS,
  codes: [
    ...FINDINGS,
    ...NOTICES,
    ...listed("X12 booking action", ACTIONS, ["B1"]),
    ...listed("INTTRA booking comment", BOOKING_COMMENTS.prefixes, ["K1"]),
    ...listed("INTTRA booking comment", BOOKING_COMMENTS.words, ["K1"]),
    ...listed("INTTRA equipment comment", EQUIPMENT_COMMENTS.prefixes, ["W09"]),
    ...listed("INTTRA equipment comment", EQUIPMENT_COMMENTS.words, ["W09"]),
    ...listed("INTTRA hazard comment", HAZARD_COMMENTS.prefixes, ["H2"]),
    ...listed("INTTRA hazard comment", HAZARD_COMMENTS.words, ["H2"]),
  ],
  load: () => import("./index.ts"),
});

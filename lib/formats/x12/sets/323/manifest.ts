import { setManifest } from "../../definitions/set.ts";
import { CHECKS, FINDINGS } from "./codes.ts";

export const SET_323 = setManifest({
  id: "323",
  title: "Vessel schedule",
  groups: ["SO"],
  guides: ["lowes-323"],
  checks: CHECKS,
  codes: FINDINGS,
  load: () => import("./index.ts"),
});

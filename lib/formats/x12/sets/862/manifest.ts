import { setManifest } from "../../definitions/set.ts";
import { CHECKS, FINDINGS } from "./codes.ts";

export const SET_862 = setManifest({
  id: "862",
  title: "Shipping schedule",
  groups: ["SS"],
  guides: ["deere-862"],
  checks: CHECKS,
  codes: FINDINGS,
  load: () => import("./index.ts"),
});

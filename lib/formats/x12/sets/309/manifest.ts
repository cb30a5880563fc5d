import { setManifest } from "../../definitions/set.ts";
import { CHECKS, FINDINGS } from "./codes.ts";

export const SET_309 = setManifest({
  id: "309",
  title: "Customs manifest",
  groups: ["SO", "RO"],
  guides: ["cbp-309"],
  checks: CHECKS,
  codes: FINDINGS,
  load: () => import("./index.ts"),
});

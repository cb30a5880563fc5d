import { setManifest } from "../../definitions/set.ts";
import { CHECKS, FINDINGS, NOTICES } from "./codes.ts";

export const SET_310 = setManifest({
  id: "310",
  title: "Ocean freight invoice",
  groups: ["IO"],
  guides: ["contax-310"],
  checks: CHECKS,
  codes: [...FINDINGS, ...NOTICES],
  load: () => import("./index.ts"),
});

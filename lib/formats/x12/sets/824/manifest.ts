import { setManifest } from "../../definitions/set.ts";
import { NOTICES } from "./codes.ts";

export const SET_824 = setManifest({
  id: "824",
  title: "Application advice",
  groups: ["AG"],
  codes: NOTICES,
  load: () => import("./index.ts"),
});

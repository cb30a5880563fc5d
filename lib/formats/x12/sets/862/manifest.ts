import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_862 = setManifest({
  id: "862",
  title: "Shipping schedule",
  groups: ["SS"],
  guides: ["deere-862"],
  codes: CODES,
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_309 = setManifest({
  id: "309",
  title: "Customs manifest",
  groups: ["SO", "RO"],
  guides: ["cbp-309"],
  codes: CODES,
  load: () => import("./index.ts"),
});

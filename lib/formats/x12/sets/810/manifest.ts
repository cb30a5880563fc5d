import { setManifest } from "../../definitions/set.ts";
import { FINDINGS } from "./codes.ts";

export const SET_810 = setManifest({
  id: "810",
  title: "Invoice",
  groups: ["IN"],
  codes: FINDINGS,
  load: () => import("./index.ts"),
});

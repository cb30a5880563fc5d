import { setManifest } from "../../definitions/set.ts";
import { FINDINGS } from "./codes.ts";

export const SET_856 = setManifest({
  id: "856",
  title: "Ship notice",
  groups: ["SH"],
  codes: FINDINGS,
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { NOTICES } from "./codes.ts";

export const SET_850 = setManifest({
  id: "850",
  title: "Purchase order",
  groups: ["PO"],
  codes: NOTICES,
  load: () => import("./index.ts"),
});

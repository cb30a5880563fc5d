import { setManifest } from "../../definitions/set.ts";
import { NOTICES } from "./codes.ts";

export const SET_855 = setManifest({
  id: "855",
  title: "Order acknowledgement",
  groups: ["PR"],
  codes: NOTICES,
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_301 = setManifest({
  id: "301",
  title: "Booking confirmation",
  groups: ["RO"],
  guides: ["inttra-301", "msc-301"],
  codes: CODES,
  load: () => import("./index.ts"),
});

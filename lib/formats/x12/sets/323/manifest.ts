import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_323 = setManifest({
  id: "323",
  title: "Vessel schedule",
  groups: ["SO"],
  guides: ["lowes-323"],
  codes: CODES,
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_310 = setManifest({
  id: "310",
  title: "Ocean freight invoice",
  groups: ["IO"],
  guides: ["contax-310"],
  codes: CODES,
  load: () => import("./index.ts"),
});

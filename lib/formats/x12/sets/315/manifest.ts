import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

export const SET_315 = setManifest({
  id: "315",
  title: "Ocean shipment status",
  groups: ["QO"],
  guides: ["deere-315"],
  codes: CODES,
  load: () => import("./index.ts"),
});

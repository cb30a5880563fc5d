import { listed } from "../../../../report/code-entry.ts";
import { setManifest } from "../../definitions/set.ts";
import { STATUSES } from "../../dictionary/ocean-codes.ts";
import { HOLD_NOTICES } from "../../shared/movement-codes.ts";

export const SET_315 = setManifest({
  id: "315",
  title: "Ocean shipment status",
  groups: ["QO"],
  guides: ["deere-315"],
  codes: [...HOLD_NOTICES, ...listed("X12 shipment status", STATUSES, ["B4"])],
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { MOVEMENT_NOTICES } from "../../shared/movement-codes.ts";

export const SET_214 = setManifest({
  id: "214",
  title: "Inland shipment status",
  groups: ["QM"],
  codes: MOVEMENT_NOTICES,
  load: () => import("./index.ts"),
});

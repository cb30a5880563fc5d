import { setManifest } from "../../definitions/set.ts";
import { MOVEMENT_NOTICES } from "../../shared/movement-codes.ts";

export const SET_322 = setManifest({
  id: "322",
  title: "Terminal or ramp activity",
  groups: ["SO"],
  codes: MOVEMENT_NOTICES,
  load: () => import("./index.ts"),
});

import { setManifest } from "../../definitions/set.ts";
import { NOTICES } from "./codes.ts";

export const SET_350 = setManifest({
  id: "350",
  title: "Customs status",
  groups: ["AU", "SO"],
  codes: NOTICES,
  load: () => import("./index.ts"),
});

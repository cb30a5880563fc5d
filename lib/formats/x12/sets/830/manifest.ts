import { setManifest } from "../../definitions/set.ts";

export const SET_830 = setManifest({
  id: "830",
  title: "Planning schedule",
  groups: ["PS"],
  codes: [],
  load: () => import("./index.ts"),
});

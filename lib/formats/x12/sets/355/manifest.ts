import { setManifest } from "../../definitions/set.ts";

export const SET_355 = setManifest({
  id: "355",
  title: "Customs acceptance or rejection",
  groups: ["AZ"],
  codes: [],
  load: () => import("./index.ts"),
});

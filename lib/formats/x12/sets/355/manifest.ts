import { setManifest } from "../../definitions/set.ts";
import { NOTICES } from "./codes.ts";

export const SET_355 = setManifest({
  id: "355",
  title: "Customs acceptance or rejection",
  groups: ["AZ", "SO"],
  codes: NOTICES,
  load: () => import("./index.ts"),
});

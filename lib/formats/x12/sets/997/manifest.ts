import { setManifest } from "../../definitions/set.ts";
import { CODES } from "./codes.ts";

// The three acknowledgements share their words and their codes, and so one folder.

export const SET_997 = setManifest({
  id: "997",
  title: "Functional acknowledgement",
  groups: ["FA"],
  codes: CODES,
  load: () => import("./index.ts"),
});

export const SET_999 = setManifest({
  id: "999",
  title: "Implementation acknowledgement",
  groups: ["FA"],
  codes: {},
  load: async () => ({ definition: (await import("./index.ts")).definition999 }),
});

export const SET_TA1 = setManifest({
  id: "TA1",
  title: "Interchange acknowledgement",
  groups: [],
  codes: {},
  load: () => import("./ta1.ts"),
});

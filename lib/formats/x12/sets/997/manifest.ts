import { listed } from "../../../../report/code-entry.ts";
import { setManifest } from "../../definitions/set.ts";
import {
  ELEMENT_ERRORS,
  GROUP_ERRORS,
  INTERCHANGE_NOTES,
  SEGMENT_ERRORS,
  SET_ERRORS,
} from "../../dictionary/acknowledgement-codes.ts";
import { NOTICES } from "./codes.ts";

// The three acknowledgements share their words and their codes, and so one folder.

export const SET_997 = setManifest({
  id: "997",
  title: "Functional acknowledgement",
  groups: ["FA"],
  codes: [
    ...NOTICES,
    ...listed("X12 segment error", SEGMENT_ERRORS, ["AK3", "IK3"]),
    ...listed("X12 element error", ELEMENT_ERRORS, ["AK4", "IK4"]),
    ...listed("X12 set error", SET_ERRORS, ["AK5", "IK5"]),
    ...listed("X12 group error", GROUP_ERRORS, ["AK9"]),
    ...listed("X12 TA1 note", INTERCHANGE_NOTES, ["TA1"]),
  ],
  load: () => import("./index.ts"),
});

export const SET_999 = setManifest({
  id: "999",
  title: "Implementation acknowledgement",
  groups: ["FA"],
  codes: [],
  load: async () => ({ definition: (await import("./index.ts")).definition999 }),
});

export const SET_TA1 = setManifest({
  id: "TA1",
  title: "Interchange acknowledgement",
  groups: [],
  codes: [],
  load: () => import("./ta1.ts"),
});

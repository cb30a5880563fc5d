import type { SetCodes } from "../../definitions/codes.ts";
import {
  ELEMENT_ERRORS,
  GROUP_ERRORS,
  INTERCHANGE_NOTES,
  SEGMENT_ERRORS,
  SET_ERRORS,
} from "../../dictionary/acknowledgement-codes.ts";

export const CODES = {
  notices: {
    "x12.transmission-rejected": {
      title: "A partner's 997, 999 or TA1 rejects something you sent",
      advice: "Correct it and send it again. If it goes under a new control number, resolve the item by hand.",
    },
    "x12.transmission-accepted": { title: "A partner accepted something you sent", advice: "Nothing to do." },
  },
  lists: [
    { list: "X12 segment error", concerns: ["AK3", "IK3"], codes: [SEGMENT_ERRORS] },
    { list: "X12 element error", concerns: ["AK4", "IK4"], codes: [ELEMENT_ERRORS] },
    { list: "X12 set error", concerns: ["AK5", "IK5"], codes: [SET_ERRORS] },
    { list: "X12 group error", concerns: ["AK9"], codes: [GROUP_ERRORS] },
    { list: "X12 TA1 note", concerns: ["TA1"], codes: [INTERCHANGE_NOTES] },
  ],
} satisfies SetCodes;

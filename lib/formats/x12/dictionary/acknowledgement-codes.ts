import type { Codes } from "../definitions/segment.ts";

/** AK501, AK901 and TA104. */
export const OUTCOMES: Codes = {
  A: "Accepted",
  E: "Accepted with errors noted",
  M: "Rejected: authentication failed",
  P: "Partially accepted",
  R: "Rejected",
  W: "Rejected: assurance failed",
  X: "Rejected: could not be decrypted",
};

/** AK304 and IK304. */
export const SEGMENT_ERRORS: Codes = {
  "1": "Unrecognized segment id",
  "2": "Unexpected segment",
  "3": "Mandatory segment missing",
  "4": "Loop over its maximum",
  "5": "Segment over its maximum",
  "6": "Segment not in the set",
  "7": "Segment out of sequence",
  "8": "Segment has element errors",
  I4: "Segment not used by the guide",
};

/** AK403 and IK403. */
export const ELEMENT_ERRORS: Codes = {
  "1": "Mandatory element missing",
  "2": "Conditional element missing",
  "3": "Too many elements",
  "4": "Too short",
  "5": "Too long",
  "6": "Invalid character",
  "7": "Invalid code",
  "8": "Invalid date",
  "9": "Invalid time",
  "10": "Exclusion broken",
  "12": "Too many repetitions",
  "13": "Too many components",
  I6: "Code not used by the guide",
  I10: "Element not used by the guide",
};

/** AK502 and IK502. */
export const SET_ERRORS: Codes = {
  "1": "Set not supported",
  "2": "Set trailer missing",
  "3": "Set control numbers differ",
  "4": "Segment count wrong",
  "5": "One or more segments in error",
  "6": "Missing or invalid set id",
  "7": "Missing or invalid set control number",
  "23": "Set control number repeated",
};

/** AK905. */
export const GROUP_ERRORS: Codes = {
  "1": "Group not supported",
  "2": "Version not supported",
  "3": "Group trailer missing",
  "4": "Group control numbers differ",
  "5": "Set count wrong",
  "6": "Invalid group control number",
};

/** TA105. */
export const INTERCHANGE_NOTES: Codes = {
  "000": "No error",
  "001": "Interchange control numbers differ",
  "002": "Standard not supported",
  "003": "Version not supported",
  "004": "Invalid segment terminator",
  "005": "Invalid sender qualifier",
  "006": "Invalid sender id",
  "007": "Invalid receiver qualifier",
  "008": "Invalid receiver id",
  "009": "Unknown receiver id",
  "010": "Invalid authorization qualifier",
  "011": "Invalid authorization information",
  "012": "Invalid security qualifier",
  "013": "Invalid security information",
  "014": "Invalid date",
  "015": "Invalid time",
  "016": "Invalid standards id",
  "017": "Invalid version id",
  "018": "Invalid control number",
  "019": "Invalid acknowledgement flag",
  "020": "Invalid test flag",
  "021": "Group count wrong",
  "022": "Invalid control structure",
  "023": "Premature end",
  "024": "Invalid content",
  "025": "Duplicate control number",
  "026": "Invalid element separator",
  "027": "Invalid component separator",
};

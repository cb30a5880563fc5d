import { coded, composite, element, segment } from "../definitions/segment.ts";
import {
  ELEMENT_ERRORS,
  GROUP_ERRORS,
  INTERCHANGE_NOTES,
  OUTCOMES,
  SEGMENT_ERRORS,
  SET_ERRORS,
} from "./acknowledgement-codes.ts";

// An acknowledgement quotes what it rejects, so the elements that echo ids, numbers and dates are only text.

export const AK1 = segment("AK1", "Group answered", {
  groupId: element(1, 479, "M AN 1/2"),
  groupControlNumber: element(2, 28, "M AN 1/9"),
  version: element(3, 480, "O AN 1/12"),
});

export const AK2 = segment("AK2", "Set answered", {
  setId: element(1, 143, "M AN 1/3"),
  controlNumber: element(2, 329, "M AN 1/9"),
  convention: element(3, 1705, "O AN 1/35"),
});

export const AK3 = segment("AK3", "Segment in error", {
  id: element(1, 721, "M ID 2/3"),
  position: element(2, 719, "M N0 1/10"),
  loop: element(3, 447, "O AN 1/6"),
  error: coded(4, 720, "O ID 1/3", SEGMENT_ERRORS),
});

export const AK4 = segment("AK4", "Element in error", {
  position: composite(1, "M", {
    element: element(1, 722, "M N0 1/2"),
    component: element(2, 1528, "O N0 1/2"),
    repetition: element(3, 1686, "O N0 1/4"),
  }),
  elementNumber: element(2, 725, "O AN 1/4"),
  error: coded(3, 723, "M ID 1/3", ELEMENT_ERRORS),
  value: element(4, 724, "O AN 1/99"),
});

export const AK5 = segment("AK5", "Set's outcome", {
  outcome: coded(1, 717, "M ID 1/1", OUTCOMES),
  error: coded(2, 718, "O ID 1/3", SET_ERRORS),
  secondError: coded(3, 718, "O ID 1/3", SET_ERRORS),
  thirdError: coded(4, 718, "O ID 1/3", SET_ERRORS),
  fourthError: coded(5, 718, "O ID 1/3", SET_ERRORS),
  fifthError: coded(6, 718, "O ID 1/3", SET_ERRORS),
});

export const AK9 = segment("AK9", "Group's outcome", {
  outcome: coded(1, 715, "M ID 1/1", OUTCOMES),
  setsDeclared: element(2, 97, "M N0 1/6"),
  setsReceived: element(3, 123, "M N0 1/6"),
  setsAccepted: element(4, 2, "M N0 1/6"),
  error: coded(5, 716, "O ID 1/3", GROUP_ERRORS),
  secondError: coded(6, 716, "O ID 1/3", GROUP_ERRORS),
  thirdError: coded(7, 716, "O ID 1/3", GROUP_ERRORS),
  fourthError: coded(8, 716, "O ID 1/3", GROUP_ERRORS),
  fifthError: coded(9, 716, "O ID 1/3", GROUP_ERRORS),
});

export const CTX = segment("CTX", "Context", {
  subject: composite(1, "M", {
    name: element(1, 9999, "M AN 1/35"),
    reference: element(2, 9998, "O AN 1/35"),
  }),
  segment: element(2, 721, "O ID 2/3"),
  position: element(3, 719, "O N0 1/10"),
  loop: element(4, 447, "O AN 1/6"),
});

export const TA1 = segment("TA1", "Interchange acknowledgement", {
  interchangeControlNumber: element(1, 0, "M AN 1/9"),
  date: element(2, 0, "M AN 6/6"),
  time: element(3, 0, "M AN 4/4"),
  outcome: coded(4, 0, "M ID 1/1", OUTCOMES),
  note: coded(5, 0, "M ID 3/3", INTERCHANGE_NOTES),
});

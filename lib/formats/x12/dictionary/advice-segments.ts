import { type Codes, coded, element, identifier, segment } from "../definitions/segment.ts";
import { PARTY_ID_KINDS, PARTY_ROLES, PURPOSES, REFERENCE_KINDS, TIME_ZONES } from "./codes.ts";
import { TRANSACTION_KINDS } from "./order-codes.ts";

// Segments with which a partner's application says what it made of a document.

/** Element 110. The first letter is what is answered, and the second the answer. */
const RESULTS: Codes = {
  BA: "Batch accepted",
  BC: "Batch accepted with changes",
  BE: "Batch accepted with errors",
  BP: "Batch partly rejected",
  BR: "Batch rejected",
  GA: "Group accepted",
  GC: "Group accepted with changes",
  GE: "Group accepted with errors",
  GP: "Group partly rejected",
  GR: "Group rejected",
  IA: "Item accepted",
  IC: "Item accepted with changes",
  IE: "Item accepted with errors",
  IP: "Item partly rejected",
  IR: "Item rejected",
  TA: "Set accepted",
  TC: "Set accepted with changes",
  TE: "Set accepted with errors",
  TP: "Set partly rejected",
  TR: "Set rejected",
};

/** Element 647. */
const APPLICATION_ERRORS: Codes = {
  "003": "Duplicate billing",
  "006": "Duplicate",
  "007": "Missing data",
  "008": "Out of range",
  "009": "Invalid date",
  "010": "Total out of balance",
  "011": "Not matching",
  "012": "Invalid combination",
  "024": "Other reason",
  "848": "Incorrect data",
  DTE: "Incorrect date",
  DUP: "Duplicate transaction",
  IID: "Invalid identification code",
  INC: "Incomplete transaction",
  IQT: "Invalid quantity",
  MA: "Bad store number",
  MB: "Bad purchase order number",
  MC: "Bad bill of lading number",
  MD: "Bad invoice date",
  ME: "Bad department number",
  MF: "Bad vendor number",
  MG: "Bad UPC",
  MI: "Bad SCAC",
  MJ: "Bad terms",
  MN: "Bad unit cost",
  OTH: "Other",
  P: "Bad item quantity",
  POI: "Invalid purchase order number",
  PPD: "Already paid",
  Q: "Bad item identification",
  UNP: "Invalid unit price",
  ZZZ: "Mutually defined",
};

export const BGN = segment("BGN", "Advice", {
  purpose: coded(1, 353, "M ID 2/2", PURPOSES),
  number: element(2, 127, "M AN 1/80"),
  date: element(3, 373, "M DT 8/8"),
  time: element(4, 337, "O TM 4/8"),
  timeZone: coded(5, 623, "O ID 2/2", TIME_ZONES),
  earlierReference: element(6, 127, "O AN 1/80"),
  transactionKind: coded(7, 640, "O ID 2/2", TRANSACTION_KINDS),
  action: element(8, 306, "O ID 1/2"),
  securityLevel: element(9, 786, "O ID 2/2"),
});

export const OTI = segment("OTI", "Document answered", {
  result: coded(1, 110, "M ID 1/2", RESULTS),
  referenceKind: coded(2, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(3, 127, "O AN 1/80"),
  groupSender: element(4, 142, "O AN 2/15"),
  groupReceiver: element(5, 124, "O AN 2/15"),
  date: element(6, 373, "O DT 8/8"),
  time: element(7, 337, "O TM 4/8"),
  groupControlNumber: identifier(8, 28, "O N0 1/9"),
  setControlNumber: element(9, 329, "O AN 4/9"),
  set: element(10, 143, "O ID 3/3"),
  version: element(11, 480, "O AN 1/12"),
  purpose: coded(12, 353, "O ID 2/2", PURPOSES),
  transactionKind: coded(13, 640, "O ID 2/2", TRANSACTION_KINDS),
  application: element(14, 346, "O ID 2/2"),
  action: element(15, 306, "O ID 1/2"),
  handling: element(16, 305, "O ID 1/2"),
  reason: element(17, 641, "O ID 3/3"),
});

export const TED = segment("TED", "Error", {
  kind: coded(1, 647, "M ID 1/3", APPLICATION_ERRORS),
  text: element(2, 3, "O AN 1/60"),
  segment: element(3, 721, "O AN 2/3"),
  segmentPosition: element(4, 719, "O N0 1/10"),
  elementPosition: element(5, 722, "O AN 1/12"),
  elementNumber: element(6, 725, "O N0 1/4"),
  badValue: element(7, 724, "O AN 1/99"),
  newValue: element(8, 961, "O AN 1/99"),
});

export const RED = segment("RED", "Related data", {
  text: element(1, 352, "O AN 1/80"),
  kind: element(2, 1609, "O ID 2/3"),
  agency: element(3, 559, "O ID 2/2"),
  codeList: element(4, 822, "O AN 1/15"),
  codeKind: element(5, 1270, "O ID 1/3"),
  code: element(6, 1271, "O AN 1/30"),
});

export const NM1 = segment(
  "NM1",
  "Name",
  {
    role: coded(1, 98, "M ID 2/3", PARTY_ROLES),
    entityKind: element(2, 1065, "O ID 1/1"),
    name: element(3, 1035, "O AN 1/60"),
    firstName: element(4, 1036, "O AN 1/60"),
    middleName: element(5, 1037, "O AN 1/25"),
    prefix: element(6, 1038, "O AN 1/10"),
    suffix: element(7, 1039, "O AN 1/10"),
    idKind: coded(8, 66, "X ID 1/2", PARTY_ID_KINDS),
    id: element(9, 67, "X AN 2/80"),
    relationship: element(10, 706, "O ID 2/2"),
    relatedRole: coded(11, 98, "O ID 2/3", PARTY_ROLES),
  },
  ["P0809"],
);

export const LM = segment("LM", "Code source", {
  agency: element(1, 559, "M ID 2/2"),
  codeList: element(2, 822, "O AN 1/15"),
});

export const LQ = segment(
  "LQ",
  "Industry code",
  {
    kind: element(1, 1270, "X ID 1/3"),
    code: element(2, 1271, "X AN 1/30"),
  },
  ["C0102"],
);

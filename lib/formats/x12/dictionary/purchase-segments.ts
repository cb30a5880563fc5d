import { type Codes, coded, composite, element, essential, segment } from "../definitions/segment.ts";
import { UNITS } from "./cargo-codes.ts";
import { DATE_KINDS, LOCATION_KINDS, PARTY_ID_KINDS, PARTY_ROLES, PURPOSES } from "./codes.ts";
import { itemIdRules, itemIds } from "./item-ids.ts";
import { LINE_STATUSES, ORDER_ANSWERS, ORDER_KINDS, PRICE_BASES, TRANSACTION_KINDS } from "./order-codes.ts";

// Segments of orders, forecasts and invoices. Mandatory is only what every version demands and a reader needs.

/** Composite C001. */
const MEASURE = {
  unit: coded(1, 355, "M ID 2/2", UNITS),
  exponent: element(2, 1018, "O R 1/15"),
  multiplier: element(3, 649, "O R 1/10"),
};

/** Element 248. */
const ADJUSTMENT_KINDS: Codes = {
  A: "Allowance",
  C: "Charge",
  N: "No allowance or charge",
};

/** Element 331. */
const HANDLING_METHODS: Codes = {
  "01": "Bill back",
  "02": "Off invoice",
  "03": "Vendor sends a check",
  "04": "Credited to the account",
  "05": "Paid by the vendor",
  "06": "Paid by the customer",
  "15": "Information only",
  CC: "Collect",
  PP: "Prepaid",
};

/** Element 963. */
const TAX_KINDS: Codes = {
  CA: "City tax",
  CT: "County tax",
  FD: "Federal tax",
  GS: "Goods and services tax",
  LS: "State and local sales tax",
  OH: "Other taxes",
  SP: "State or provincial tax",
  ST: "State sales tax",
  SU: "Sales and use tax",
  TX: "All taxes",
  VA: "Value added tax",
};

/** Element 336. */
const TERMS_KINDS: Codes = {
  "01": "Basic",
  "02": "End of month",
  "03": "Fixed date",
  "05": "No discount",
  "08": "Basic discount offered",
  "09": "Proximo",
  "14": "As agreed before",
};

/** Element 333. */
const TERMS_BASES: Codes = {
  "1": "Ship date",
  "2": "Delivery date",
  "3": "Invoice date",
  "4": "A given date",
  "5": "Receipt of the invoice",
  "15": "Receipt of the goods",
};

/** Element 146. */
const FREIGHT_PAYMENTS: Codes = {
  CC: "Collect",
  PC: "Prepaid and charged to the customer",
  PP: "Prepaid",
  PU: "Pickup",
  TP: "Third party pays",
};

export const BEG = segment("BEG", "Purchase order", {
  purpose: coded(1, 353, "M ID 2/2", PURPOSES),
  kind: coded(2, 92, "O ID 2/2", ORDER_KINDS),
  number: element(3, 324, "M AN 1/22"),
  release: element(4, 328, "O AN 1/30"),
  date: element(5, 373, "M DT 8/8"),
  contract: element(6, 367, "O AN 1/30"),
  answerWanted: coded(7, 587, "O ID 2/2", ORDER_ANSWERS),
  invoiceKind: element(8, 1019, "O ID 3/3"),
  contractKind: element(9, 1166, "O ID 2/2"),
  category: element(10, 1232, "O ID 2/2"),
  securityLevel: element(11, 786, "O ID 2/2"),
  transactionKind: coded(12, 640, "O ID 2/2", TRANSACTION_KINDS),
});

export const BAK = segment("BAK", "Order acknowledgement", {
  purpose: coded(1, 353, "M ID 2/2", PURPOSES),
  answer: coded(2, 587, "M ID 2/2", ORDER_ANSWERS),
  order: element(3, 324, "M AN 1/22"),
  orderDate: element(4, 373, "M DT 8/8"),
  release: element(5, 328, "O AN 1/30"),
  requestReference: element(6, 326, "O AN 1/45"),
  contract: element(7, 367, "O AN 1/30"),
  sellerOrder: element(8, 127, "O AN 1/80"),
  date: essential(element(9, 373, "O DT 8/8")),
  transactionKind: coded(10, 640, "O ID 2/2", TRANSACTION_KINDS),
});

export const BIG = segment("BIG", "Invoice", {
  date: element(1, 373, "M DT 8/8"),
  number: element(2, 76, "M AN 1/22"),
  orderDate: element(3, 373, "O DT 8/8"),
  order: element(4, 324, "O AN 1/22"),
  release: element(5, 328, "O AN 1/30"),
  changeSequence: element(6, 327, "O AN 1/8"),
  kind: coded(7, 640, "O ID 2/2", TRANSACTION_KINDS),
  purpose: coded(8, 353, "O ID 2/2", PURPOSES),
  action: element(9, 306, "O ID 1/2"),
  consolidatedInvoice: element(10, 76, "O AN 1/22"),
});

export const PO1 = segment(
  "PO1",
  "Order line",
  {
    line: element(1, 350, "O AN 1/20"),
    quantity: element(2, 330, "X R 1/15"),
    unit: coded(3, 355, "X ID 2/2", UNITS),
    price: element(4, 212, "X R 1/17"),
    priceBasis: coded(5, 639, "X ID 2/2", PRICE_BASES),
    ...itemIds(6, 10),
  },
  ["C0302", "C0504", ...itemIdRules(6, 10)],
);

export const IT1 = segment(
  "IT1",
  "Invoice line",
  {
    line: element(1, 350, "O AN 1/20"),
    quantity: element(2, 358, "O R 1/15"),
    unit: coded(3, 355, "O ID 2/2", UNITS),
    price: element(4, 212, "O R 1/17"),
    priceBasis: coded(5, 639, "O ID 2/2", PRICE_BASES),
    ...itemIds(6, 10),
  },
  [...itemIdRules(6, 10)],
);

export const SLN = segment(
  "SLN",
  "Subline",
  {
    line: element(1, 350, "M AN 1/20"),
    parentLine: element(2, 350, "O AN 1/20"),
    relationship: element(3, 662, "O ID 1/1"),
    quantity: element(4, 380, "O R 1/15"),
    measure: composite(5, "O", MEASURE),
    price: element(6, 212, "O R 1/17"),
    priceBasis: coded(7, 639, "O ID 2/2", PRICE_BASES),
    priceRelationship: element(8, 662, "O ID 1/1"),
    ...itemIds(9, 10),
  },
  [...itemIdRules(9, 10)],
);

export const ACK = segment(
  "ACK",
  "Answer to a line",
  {
    status: coded(1, 668, "M ID 2/2", LINE_STATUSES),
    quantity: element(2, 380, "O R 1/15"),
    unit: coded(3, 355, "O ID 2/2", UNITS),
    dateKind: coded(4, 374, "O ID 3/3", DATE_KINDS),
    date: element(5, 373, "O DT 8/8"),
    requestReference: element(6, 326, "O AN 1/45"),
    ...itemIds(7, 10),
    agency: element(27, 559, "O ID 2/2"),
    codeList: element(28, 822, "O AN 1/15"),
    industryCode: element(29, 1271, "O AN 1/30"),
  },
  [...itemIdRules(7, 10)],
);

export const SCH = segment(
  "SCH",
  "Line schedule",
  {
    quantity: element(1, 380, "M R 1/15"),
    unit: coded(2, 355, "O ID 2/2", UNITS),
    role: coded(3, 98, "X ID 2/3", PARTY_ROLES),
    name: element(4, 93, "X AN 1/60"),
    dateKind: coded(5, 374, "O ID 3/3", DATE_KINDS),
    date: element(6, 373, "O DT 8/8"),
    time: element(7, 337, "O TM 4/8"),
    endDateKind: coded(8, 374, "O ID 3/3", DATE_KINDS),
    endDate: element(9, 373, "O DT 8/8"),
    endTime: element(10, 337, "O TM 4/8"),
    requestReference: element(11, 326, "O AN 1/45"),
    line: element(12, 350, "O AN 1/20"),
  },
  ["C0304"],
);

export const PID = segment(
  "PID",
  "Description",
  {
    descriptionKind: element(1, 349, "O ID 1/1"),
    trait: element(2, 750, "O ID 2/3"),
    agency: element(3, 559, "X ID 2/2"),
    code: element(4, 751, "X AN 1/12"),
    text: element(5, 352, "X AN 1/80"),
    surface: element(6, 752, "O ID 2/2"),
    codeList: element(7, 822, "O AN 1/15"),
    applies: element(8, 1073, "O ID 1/1"),
    language: element(9, 819, "O AN 2/3"),
  },
  ["C0403", "R0405"],
);

/** PO4 as the standard has it. A booking uses the segment for its inner packages instead. */
export const ITEM_PACK = segment("PO4", "Pack and size", {
  count: element(1, 356, "O N0 1/6"),
  size: element(2, 357, "O R 1/8"),
  sizeUnit: coded(3, 355, "O ID 2/2", UNITS),
  packaging: element(4, 103, "O AN 3/5"),
  weightKind: element(5, 187, "O ID 1/2"),
  weight: element(6, 384, "O R 1/9"),
  weightUnit: coded(7, 355, "O ID 2/2", UNITS),
  volume: element(8, 385, "O R 1/9"),
  volumeUnit: coded(9, 355, "O ID 2/2", UNITS),
  length: element(10, 82, "O R 1/8"),
  width: element(11, 189, "O R 1/8"),
  height: element(12, 65, "O R 1/8"),
  lengthUnit: coded(13, 355, "O ID 2/2", UNITS),
  innerCount: element(14, 810, "O N0 1/6"),
});

export const CTP = segment(
  "CTP",
  "Price",
  {
    tradeClass: element(1, 687, "O ID 2/2"),
    kind: element(2, 236, "O ID 3/3"),
    price: element(3, 212, "O R 1/17"),
    quantity: element(4, 380, "O R 1/15"),
    measure: composite(5, "O", MEASURE),
    multiplierKind: element(6, 648, "X ID 3/3"),
    multiplier: element(7, 649, "X R 1/10"),
    amount: element(8, 782, "O R 1/18"),
    priceBasis: coded(9, 639, "O ID 2/2", PRICE_BASES),
    condition: element(10, 499, "O AN 1/10"),
    multipleQuantity: element(11, 289, "O N0 1/2"),
  },
  ["C0607"],
);

export const SAC = segment("SAC", "Allowance or charge", {
  kind: coded(1, 248, "M ID 1/1", ADJUSTMENT_KINDS),
  code: element(2, 1300, "O ID 4/4"),
  agency: element(3, 559, "O ID 2/2"),
  agencyCode: element(4, 1301, "O AN 1/10"),
  amount: element(5, 610, "O N2 1/15"),
  percentBasis: element(6, 378, "O ID 1/1"),
  percent: element(7, 332, "O R 1/6"),
  rate: element(8, 118, "O R 1/9"),
  unit: coded(9, 355, "O ID 2/2", UNITS),
  quantity: element(10, 380, "O R 1/15"),
  secondQuantity: element(11, 380, "O R 1/15"),
  handling: coded(12, 331, "O ID 2/2", HANDLING_METHODS),
  reference: element(13, 127, "O AN 1/80"),
  option: element(14, 770, "O AN 1/20"),
  description: element(15, 352, "O AN 1/80"),
  language: element(16, 819, "O AN 2/3"),
});

export const TXI = segment("TXI", "Tax", {
  kind: coded(1, 963, "M ID 2/2", TAX_KINDS),
  amount: element(2, 782, "O R 1/18"),
  percent: element(3, 954, "O R 1/10"),
  jurisdictionKind: element(4, 955, "O ID 2/2"),
  jurisdiction: element(5, 956, "O AN 1/10"),
  exemption: element(6, 441, "O ID 1/1"),
  relationship: element(7, 662, "O ID 1/1"),
  basis: element(8, 828, "O R 1/9"),
  taxId: element(9, 325, "O AN 1/20"),
  line: element(10, 350, "O AN 1/20"),
});

export const ITD = segment("ITD", "Payment terms", {
  kind: coded(1, 336, "O ID 2/2", TERMS_KINDS),
  basis: coded(2, 333, "O ID 1/2", TERMS_BASES),
  discountPercent: element(3, 338, "O R 1/6"),
  discountDueDate: element(4, 370, "O DT 8/8"),
  discountDays: element(5, 351, "O N0 1/3"),
  dueDate: element(6, 446, "O DT 8/8"),
  netDays: element(7, 386, "O N0 1/3"),
  discountAmount: element(8, 362, "O N2 1/10"),
  deferredDueDate: element(9, 388, "O DT 8/8"),
  deferredAmount: element(10, 389, "O N2 1/10"),
  percentPayable: element(11, 342, "O R 1/5"),
  description: element(12, 352, "O AN 1/80"),
  dayOfMonth: element(13, 765, "O N0 1/2"),
  paymentMethod: element(14, 107, "O ID 1/2"),
  latePercent: element(15, 954, "O R 1/10"),
});

export const FOB = segment("FOB", "Delivery terms", {
  payment: coded(1, 146, "M ID 2/2", FREIGHT_PAYMENTS),
  titleLocationKind: coded(2, 309, "O ID 1/2", LOCATION_KINDS),
  titleLocation: element(3, 352, "O AN 1/80"),
  termsKind: element(4, 334, "O ID 2/2"),
  terms: element(5, 335, "O ID 3/3"),
  locationKind: coded(6, 309, "O ID 1/2", LOCATION_KINDS),
  location: element(7, 352, "O AN 1/80"),
  riskOfLoss: element(8, 54, "O ID 2/2"),
  description: element(9, 352, "O AN 1/80"),
});

export const CUR = segment("CUR", "Currency", {
  party: coded(1, 98, "M ID 2/3", PARTY_ROLES),
  code: element(2, 100, "M ID 3/3"),
  exchangeRate: element(3, 280, "O R 4/10"),
  secondParty: coded(4, 98, "O ID 2/3", PARTY_ROLES),
  secondCode: element(5, 100, "O ID 3/3"),
  market: element(6, 669, "O ID 3/3"),
});

export const AMT = segment("AMT", "Amount", {
  kind: element(1, 522, "M ID 1/3"),
  amount: element(2, 782, "M R 1/18"),
  creditOrDebit: element(3, 478, "O ID 1/1"),
});

export const TDS = segment("TDS", "Invoice total", {
  amount: element(1, 610, "M N2 1/15"),
  subjectToDiscount: element(2, 610, "O N2 1/15"),
  amountIfDiscounted: element(3, 610, "O N2 1/15"),
  discount: element(4, 610, "O N2 1/15"),
});

export const SDQ = segment("SDQ", "Quantities by destination", {
  unit: coded(1, 355, "M ID 2/2", UNITS),
  locationKind: coded(2, 66, "O ID 1/2", PARTY_ID_KINDS),
  location1: element(3, 67, "M AN 2/80"),
  quantity1: element(4, 380, "M R 1/15"),
  location2: element(5, 67, "O AN 2/80"),
  quantity2: element(6, 380, "O R 1/15"),
  location3: element(7, 67, "O AN 2/80"),
  quantity3: element(8, 380, "O R 1/15"),
  location4: element(9, 67, "O AN 2/80"),
  quantity4: element(10, 380, "O R 1/15"),
  location5: element(11, 67, "O AN 2/80"),
  quantity5: element(12, 380, "O R 1/15"),
  location6: element(13, 67, "O AN 2/80"),
  quantity6: element(14, 380, "O R 1/15"),
  location7: element(15, 67, "O AN 2/80"),
  quantity7: element(16, 380, "O R 1/15"),
  location8: element(17, 67, "O AN 2/80"),
  quantity8: element(18, 380, "O R 1/15"),
  location9: element(19, 67, "O AN 2/80"),
  quantity9: element(20, 380, "O R 1/15"),
  location10: element(21, 67, "O AN 2/80"),
  quantity10: element(22, 380, "O R 1/15"),
  area: element(23, 310, "O AN 1/30"),
});

/** Element 672. */
const AUTHORIZATIONS: Codes = {
  FI: "Finished goods",
  LB: "Labor",
  LM: "Labor and material",
  MT: "Material",
  PQ: "Cumulative quantity required before the first period",
};

export const ATH = segment("ATH", "Authorization to commit resources", {
  kind: coded(1, 672, "M ID 2/2", AUTHORIZATIONS),
  throughDate: element(2, 373, "O DT 8/8"),
  quantity: element(3, 380, "O R 1/15"),
  maximumQuantity: element(4, 380, "O R 1/15"),
  startDate: element(5, 373, "O DT 8/8"),
});

export const SDP = segment("SDP", "Delivery pattern", {
  days: element(1, 678, "M ID 1/2"),
  times: element(2, 679, "O ID 1/1"),
});

export const MSG = segment("MSG", "Message", {
  text: element(1, 933, "M AN 1/264"),
  carriageControl: element(2, 934, "O ID 2/2"),
  lineCount: element(3, 1470, "O N0 1/9"),
});

export const MTX = segment("MTX", "Text", {
  kind: element(1, 363, "O ID 3/3"),
  text: element(2, 1551, "O AN 1/4096"),
  moreText: element(3, 1551, "O AN 1/4096"),
  carriageControl: element(4, 934, "O ID 2/2"),
});

export const NTE = segment("NTE", "Note", {
  kind: element(1, 363, "O ID 3/3"),
  text: element(2, 352, "M AN 1/80"),
});

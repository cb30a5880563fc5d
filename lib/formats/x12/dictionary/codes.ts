import type { Codes } from "../definitions/segment.ts";

// Code lists that several sets share. Each is the union of what the guides and real carriers use.

/** Element 98. */
export const PARTY_ROLES: Codes = {
  "28": "Subcontractor",
  "40": "Receiver",
  "41": "Submitter",
  AO: "Account of",
  BK: "Bank",
  BN: "Beneficial owner",
  BO: "Broker or sales office",
  BT: "Bill to",
  BY: "Buyer",
  C9: "Contract holder",
  CA: "Carrier",
  CB: "Customs broker",
  CL: "Container location",
  CN: "Consignee",
  CP: "Party to receive certificate of compliance",
  EX: "Exporter",
  FP: "Payer",
  FR: "Message from",
  FS: "Final scheduled destination",
  FW: "Forwarder",
  II: "Issuer of the invoice",
  IM: "Importer",
  LL: "Location of load exchange",
  MC: "Motor carrier",
  MF: "Manufacturer",
  MI: "Schedule issuer",
  N1: "Notify party 1",
  N2: "Notify party 2",
  NP: "Notify party",
  OB: "Ordered by",
  RE: "Party to receive the remittance",
  RI: "Remit to",
  RR: "Railroad",
  SE: "Seller",
  SF: "Ship from",
  SH: "Shipper",
  SI: "Shipping schedule issuer",
  SO: "Sold to",
  ST: "Ship to",
  SU: "Supplier",
  TO: "Message to",
  TR: "Terminal",
  VN: "Vendor",
  Z7: "Mark for",
  ZZ: "Mutually defined",
};

/** Element 66. */
export const PARTY_ID_KINDS: Codes = {
  "1": "D-U-N-S number",
  "2": "Standard Carrier Alpha Code",
  "6": "Plant code",
  "9": "D-U-N-S+4 number",
  "12": "Telephone number",
  "15": "Standard address number",
  "24": "Employer's identification number",
  "25": "Carrier's customer code",
  "34": "Social Security number",
  "46": "Electronic transmitter identification number",
  "91": "Assigned by seller",
  "92": "Assigned by buyer",
  "93": "Assigned by the originator of the set",
  "94": "Assigned by the ultimate destination",
  FI: "Federal taxpayer's identification number",
  UL: "Global location number",
  ZZ: "Mutually defined",
};

/** Element 128. */
export const REFERENCE_KINDS: Codes = {
  "2I": "Tracking number",
  "4F": "Carrier-assigned shipper number",
  "8X": "Transaction category or type",
  "9H": "Packaging group number",
  AW: "Air waybill number",
  BM: "Bill of lading number",
  BN: "Booking number",
  CB: "Combined shipment",
  CG: "Consignee's order number",
  CN: "Carrier's reference number",
  CO: "Customer order number",
  CR: "Customer reference number",
  CT: "Contract number",
  DK: "Dock number",
  DO: "Delivery order number",
  DP: "Department number",
  EQ: "Equipment number",
  FN: "Forwarder's or agent's reference number",
  IA: "Internal vendor number",
  IK: "Manufacturer's invoice number",
  IV: "Seller's invoice number",
  KB: "Beginning kanban serial number",
  LF: "Assembly line feed location",
  LS: "Bar-coded serial number",
  MA: "Ship notice number",
  MB: "Master bill of lading",
  NT: "Administrator's reference number",
  OB: "Ocean bill of lading",
  OC: "Ocean container number",
  ON: "Dealer order number",
  PK: "Packing list number",
  PO: "Purchase order number",
  PR: "Price quote number",
  Q1: "Quote number",
  QN: "Stop sequence number",
  RE: "Release number",
  SCA: "Standard Carrier Alpha Code",
  SE: "Serial number",
  SI: "Shipper's identifying number for the shipment",
  SN: "Seal number",
  SY: "Social Security number",
  TN: "Transaction reference number",
  TS: "Tariff number",
  V3: "Voyage number",
  VN: "Vendor's order number",
  VR: "Vendor id number",
  VT: "Motor vehicle id number",
  WU: "Vessel",
  ZZ: "Mutually defined",
};

/** Element 374. */
export const DATE_KINDS: Codes = {
  "001": "Cancel after",
  "002": "Delivery requested",
  "003": "Invoice",
  "004": "Purchase order",
  "010": "Requested ship",
  "011": "Shipped",
  "017": "Estimated delivery",
  "035": "Delivered",
  "037": "Ship not before",
  "038": "Ship no later",
  "050": "Received",
  "051": "Cumulative quantity start",
  "058": "Customs clearance",
  "063": "Do not deliver after",
  "064": "Do not deliver before",
  "067": "Scheduled delivery",
  "068": "Scheduled ship",
  "118": "Requested pick-up",
  "139": "Estimated",
  "140": "Actual",
  "144": "Estimated acceptance",
  "161": "Loaded on vessel",
  "193": "Period start",
  "194": "Period end",
  "311": "Latest receiving or cut-off date",
  "369": "Estimated departure",
  "370": "Actual departure",
  "371": "Estimated arrival",
  "372": "Actual arrival",
  "510": "Packed",
  "649": "Document due",
  "813": "Customs entry",
};

/** Element 623. */
export const TIME_ZONES: Codes = {
  CD: "Central daylight time",
  CS: "Central standard time",
  CT: "Central time",
  ED: "Eastern daylight time",
  ES: "Eastern standard time",
  ET: "Eastern time",
  GM: "Greenwich mean time",
  LT: "Local time",
  MD: "Mountain daylight time",
  MS: "Mountain standard time",
  MT: "Mountain time",
  PD: "Pacific daylight time",
  PS: "Pacific standard time",
  PT: "Pacific time",
  UT: "Coordinated universal time",
};

/** Element 115. */
export const PORT_FUNCTIONS: Codes = {
  "1": "Final port of discharge",
  "4": "Customs office of manifest destination",
  "5": "Activity location",
  D: "Port of discharge",
  E: "Place of delivery",
  I: "Interim point",
  L: "Port of loading",
  M: "Destination",
  N: "Final destination",
  O: "Origin",
  R: "Place of receipt",
  T: "Transshipment port",
  Y: "Relay port",
};

/** Element 309. */
export const LOCATION_KINDS: Codes = {
  CI: "City",
  D: "Census Schedule D",
  DE: "Destination",
  K: "Census Schedule K",
  UN: "UN/LOCODE",
  ZZ: "Mutually defined",
};

/** Element 897. */
export const VESSEL_CODE_KINDS: Codes = {
  B: "Bureau Veritas",
  C: "Radio call sign",
  L: "Lloyd's Register of Shipping",
  Z: "Mutually defined",
};

/** Element 91. */
export const TRANSPORT_MODES: Codes = {
  A: "Air",
  B: "Barge",
  J: "Motor",
  M: "Motor (common carrier)",
  O: "Containerized ocean",
  R: "Rail",
  S: "Ocean",
  VE: "Vessel, ocean",
  X: "Intermodal",
};

/** Element 366. */
export const CONTACT_ROLES: Codes = {
  BD: "Buyer",
  CN: "General contact",
  EM: "Emergency contact",
  HM: "Hazardous material contact",
  IC: "Information contact",
  SC: "Schedule contact",
};

/** Element 365. */
export const CONTACT_CHANNELS: Codes = {
  EM: "Email",
  EX: "Telephone extension",
  FX: "Fax",
  TE: "Telephone",
};

/** Element 353. */
export const PURPOSES: Codes = {
  "00": "Original",
  "01": "Cancellation",
  "02": "Add",
  "03": "Delete",
  "04": "Change",
  "05": "Replace",
  "06": "Confirmation",
  "07": "Duplicate",
  "11": "Response",
  "14": "Advance notice",
  "15": "Resubmission",
  "17": "Cancellation, to be reissued",
  "18": "Reissue",
  "22": "Information copy",
};

/** Element 187. */
export const WEIGHT_KINDS: Codes = {
  B: "Billed weight",
  G: "Gross weight",
  N: "Net weight",
  T: "Tare weight",
};

/** Element 188. */
export const WEIGHT_UNITS: Codes = {
  E: "Metric tons",
  K: "Kilograms",
  L: "Pounds",
  M: "Measurement tons",
  S: "Short tons",
  T: "Long tons",
};

/** Element 184. */
export const VOLUME_UNITS: Codes = {
  E: "Cubic feet",
  G: "Gallons",
  V: "Liters",
  X: "Cubic meters",
};

/** Element 304. */
export const EVENTS: Codes = {
  AAD: "Actual arrival at port of discharge",
  ACA: "Conveyance arrived",
  HMI: "Held",
  HRE: "Released from hold",
  OCA: "Conveyance overdue",
  RMT: "Released empty from customer",
  ZZZ: "Mutually defined",
};

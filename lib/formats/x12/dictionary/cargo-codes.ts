import type { Codes } from "../definitions/segment.ts";

// Code lists of the cargo segments, which bookings, manifests and invoices share.

/** Element 40. */
export const EQUIPMENT_KINDS: Codes = {
  "2B": "20 ft container, closed top",
  "4B": "40 ft container, closed top",
  CH: "Chassis",
  CN: "Container",
  CZ: "Refrigerated container",
  TL: "Trailer",
};

/** Elements 56 and 375. */
export const SERVICES: Codes = {
  CS: "Container station",
  CY: "Container yard",
  DD: "Door to door",
  DP: "Door to pier",
  HH: "House to house",
  HP: "House to pier",
  PD: "Pier to door",
  PH: "Pier to house",
  PP: "Pier to pier",
};

/** Element 355. */
export const UNITS: Codes = {
  BX: "Boxes",
  CA: "Cases",
  CE: "Celsius",
  CF: "Cubic feet",
  CR: "Cubic meters",
  CT: "Cartons",
  DZ: "Dozens",
  EA: "Each",
  FA: "Fahrenheit",
  FT: "Feet",
  GA: "Gallons",
  IN: "Inches",
  KG: "Kilograms",
  LB: "Pounds",
  PC: "Pieces",
  PK: "Packages",
  PL: "Pallets",
  UN: "Units",
};

/** Element 90. INTTRA and MSC use F and M, where the standard has E and X. */
export const LENGTH_UNITS: Codes = {
  C: "Centimeters",
  E: "Feet",
  F: "Feet",
  M: "Meters",
  N: "Inches",
  X: "Meters",
};

/** Element 23. */
export const COMMODITY_SCHEMES: Codes = {
  A: "Harmonized Tariff Schedule of the United States",
  B: "Schedule B",
  J: "Harmonized System",
  T: "Standard Transportation Commodity Code",
  Z: "Mutually defined",
};

/** Element 208. */
export const HAZARD_SCHEMES: Codes = {
  D: "US Department of Transportation",
  I: "International Maritime Organization",
  U: "United Nations",
};

/** Element 254. */
export const PACKING_GROUPS: Codes = {
  "1": "Great danger",
  "2": "Medium danger",
  "3": "Minor danger",
  I: "Great danger",
  II: "Medium danger",
  III: "Minor danger",
};

/** Element 122. */
export const RATE_BASES: Codes = {
  BL: "Bill of lading declared value",
  CM: "Per cubic meter",
  ER: "Per request",
  FC: "Flat charge",
  FR: "Flat rate",
  LS: "Lump sum",
  MM: "Per metric ton",
  PA: "Per container",
  PD: "Per day",
  PE: "Per 20 ft equivalent",
  PS: "Per shipment",
  PU: "Per unit",
  WM: "Weight or measurement",
};

/** Element 221. */
export const BILLED_UNITS: Codes = {
  BX: "Box",
  EA: "Each",
  FR: "Flat rate",
  KG: "Kilogram",
  LB: "Pound",
  MT: "Measurement ton",
  NR: "Container",
  NU: "Unit",
  PK: "Package",
  TD: "Days",
};

/** Element 150. Those usual in ocean freight: carriers spell the rest out in L112. */
export const CHARGE_KINDS: Codes = {
  BAS: "Base freight",
  BLC: "Bill of lading charge",
  BSC: "Bunker surcharge",
  BUA: "Bunker adjustment",
  CAC: "Currency adjustment",
  CLN: "Cleaning",
  COF: "Ocean freight",
  CON: "Congestion",
  CUF: "Currency adjustment factor",
  DEM: "Demurrage",
  DTC: "Destination terminal handling",
  EMS: "Emergency surcharge",
  EPC: "Emergency port charge",
  EXP: "Expedited service",
  HAZ: "Hazardous cargo handling",
  SAJ: "Surcharge",
};

/** Element 16. */
export const CHARGE_PAYMENTS: Codes = { E: "Collect", P: "Prepaid" };

/** Elements 103 and 211. */
export const PACKAGES: Codes = {
  BAG: "Bag",
  BBL: "Barrel",
  BDL: "Bundle",
  BKG: "Super bulk bag",
  BOB: "Bobbin",
  BOT: "Bottle",
  BOX: "Box",
  BSK: "Basket or hamper",
  BXT: "Bucket",
  CAG: "Cage",
  CAS: "Case",
  CHS: "Chest",
  CNT: "Container",
  COL: "Coil",
  CON: "Cone",
  CRT: "Crate",
  CSK: "Cask",
  CTN: "Carton",
  CYL: "Cylinder",
  DRM: "Drum",
  ENV: "Envelope",
  FIR: "Firkin",
  FRM: "Frame",
  FSK: "Flask",
  HGH: "Hogshead",
  HPR: "Hamper",
  JAR: "Jar",
  JUG: "Jug",
  KEG: "Keg",
  LBK: "Liquid bulk",
  LOG: "Log",
  LVN: "Lift van",
  PAL: "Pail",
  PCS: "Pieces",
  PKG: "Package",
  PLT: "Pallet",
  RCK: "Rack",
  REL: "Reel",
  ROL: "Roll",
  SAK: "Sack",
  SCS: "Suitcase",
  SHT: "Sheet",
  SKD: "Skid",
  SLP: "Slip sheet",
  SLV: "Sleeve",
  SPL: "Spool",
  SRW: "Shrink wrapped",
  TBE: "Tube",
  TRC: "Tierce",
  TRK: "Trunk",
  TRY: "Tray",
  TUB: "Tub",
  UNP: "Unpacked",
  VIL: "Vial",
  VPK: "Vanpack",
};

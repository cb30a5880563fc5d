import type { Codes } from "../definitions/segment.ts";

// The 301 is smaller than the EDIFACT message that carriers send to INTTRA, so INTTRA packs the rest into free text.

/** A prefix may be followed by a dash and text. A word fills its element, so that "PRE-COOL" stays a remark. */
export interface Vocabulary {
  prefixes: Codes;
  words: Codes;
}

export const PENDING_REASONS: Codes = {
  CHG: "Charges must be verified",
  EAV: "Equipment availability must be verified",
  // The guides spell it both ways.
  EVA: "Equipment availability must be verified",
  HCV: "Hazardous commodity must be verified",
  SAV: "Slot availability must be verified",
};

export const SPLIT_REASONS: Codes = {
  DOC: "Split for documentation",
  PCR: "Split for release container by container",
  RLD: "Split because containers were rolled",
};

export const STAGES: Codes = { PRE: "Pre-carriage", MAIN: "Main carriage", ON: "On-carriage" };

export const MEANS: Codes = {
  BARG: "Barge",
  CS: "Container ship",
  OV: "Ocean vessel",
  RE: "Rail express",
  SHIP: "Ship",
  TRK: "Truck",
};

export const CHARGE_TYPES: Codes = {
  AC: "Additional charges",
  ALL: "All charges",
  BF: "Basic freight",
  DHC: "Destination haulage charges",
  DPC: "Destination port charges",
  OHC: "Origin haulage charges",
  OPC: "Origin port charges",
};

export const PAYMENTS: Codes = { COL: "Collect", ELS: "Payable elsewhere", PP: "Prepaid" };

const CUSTOMS_NUMBERS: Codes = {
  CCN: "Canadian cargo control number",
  UCN: "Unique consignment reference",
};

/** K1. */
export const BOOKING_COMMENTS: Vocabulary = {
  prefixes: {
    ...CUSTOMS_NUMBERS,
    AAC: "Dangerous goods summary",
    AAF: "Vessel rate of exchange",
    AAI: "General comment",
    ABD: "Place among the splits",
    ABV: "Terms and conditions",
    // The guides' example spells AAC this way.
    ACC: "Dangerous goods summary",
    ACD: "Reason for pending",
    AES: "Reason for the change",
    NVO: "SCAC of the NVOCC that files with AMS",
    SPL: "Reason for the split",
  },
  words: {
    ...PENDING_REASONS,
    ...SPLIT_REASONS,
    ...STAGES,
    ...CHARGE_TYPES,
    AMS: "The customer files with AMS",
    META: "Main carriage estimated arrival",
    METD: "Main carriage estimated departure",
    MPOD: "Main carriage port of discharge",
    MPOL: "Main carriage port of loading",
    OETA: "On-carriage estimated arrival",
    OETD: "On-carriage estimated departure",
    OPOD: "On-carriage port of discharge",
    OPOL: "On-carriage port of loading",
    PETA: "Pre-carriage estimated arrival",
    PETD: "Pre-carriage estimated departure",
    POP: "Place of payment",
    PPOD: "Pre-carriage port of discharge",
    PPOL: "Pre-carriage port of loading",
  },
};

/** W0906. */
export const EQUIPMENT_COMMENTS: Vocabulary = {
  prefixes: {
    ...CUSTOMS_NUMBERS,
    ACN: "Container number",
    AGK: "Equipment comment",
    CGL: "Carbon dioxide level, percent",
    ICP: "Number of cold treatment probes",
    LCN: "Logical container number",
    NGL: "Nitrogen level, percent",
    NTP: "Number of temperature probes",
    OGL: "Oxygen level, percent",
    TCI: "Temperature control instructions",
    TVA: "Temperature variance",
    VFT: "Net volume, cubic feet",
    VMT: "Net volume, cubic meters",
    WKG: "Net weight, kilograms",
    WLB: "Net weight, pounds",
  },
  words: {
    CLN: "Must be cleaned",
    ECA: "Controlled atmosphere",
    FFF: "FCL/FCL",
    FGE: "Food grade",
    FLL: "FCL/LCL",
    FMG: "Must be fumigated",
    FRZ: "Super freezer service",
    GEN: "Generator set required",
    GOH: "Garments on hangers",
    HTE: "Heavy weight tested",
    HUM: "Controlled humidity",
    ICT: "In-transit cold sterilization",
    SAD: "Stow above deck",
    SBD: "Stow below deck",
    SWP: "Must be swept",
  },
};

/** H2. */
export const HAZARD_COMMENTS: Vocabulary = {
  prefixes: {
    AEP: "Radioactive goods information",
    ECN: "Emergency phone number",
    EMS: "Emergency schedule number",
    GEN: "General comment",
    HAZ: "Placard",
    IM2: "Second IMO class",
    IM3: "Third IMO class",
    PKG: "Intermediate bulk container code",
    PSN: "Proper shipping name",
    REG: "Regulatory information",
    TEN: "Technical name",
    TRE: "Transport emergency card number",
  },
  words: {
    EUR: "Empty, uncleaned receptacle",
    GAS: "Gas",
    IHL: "Inhalant hazard",
    LQD: "Liquid",
    MPO: "Marine pollutant",
    NMP: "Not a marine pollutant",
    SLD: "Solid",
    SMP: "Severe marine pollutant",
    TLQ: "Limited quantity",
  },
};

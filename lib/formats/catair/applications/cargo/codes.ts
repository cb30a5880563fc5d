export const QUERY_ERRORS = {
  "009": "Invalid carrier code",
  "122": "Bill number not on file",
  "123": "In-bond number not on file",
  "176": "Carrier code missing",
  "185": "Bill or in-bond number missing",
  "297": "Invalid air waybill",
  "950": "Entry record not found",
  "999": "Batch rejected",
  B05: "Entry filer missing",
  B06: "Entry filer unknown",
  B14: "Entry number missing",
  INE: "Insufficient data for query",
  X17: "Filer not authorized",
  X39: "Data found in filler",
  X40: "Non-standard data found",
  ZZZ: "ACE system failure",
};

/** A blank asks for the latest notification only. */
export const OUTPUT_LIMITS = {
  "1": "The last five notifications",
  "2": "All notifications",
};

export const MANIFEST_BILL_TYPES = {
  "0": "Regular bill of lading",
  M: "Master bill of lading",
  H: "House bill of lading",
  F: "Freight remaining on board",
};

export const MODES = {
  "1": "Ocean",
  "2": "Rail",
  "3": "Truck",
};

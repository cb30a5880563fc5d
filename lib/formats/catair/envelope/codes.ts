import type { CodeList } from "../../../fixed-width/fields.ts";

/** Why CBP rejects a whole batch. */
export const BATCH_CONDITIONS: CodeList = {
  X03: "Block header (B record) missing",
  X04: "Transaction detail missing",
  X05: "Block trailer (Y record) missing",
  X06: "Batch trailer (Z record) missing",
  X07: "Sender's site code missing",
  X08: "Sender's id code missing",
  X09: "Sender not authorized",
  X10: "Transmission date not a date",
  X11: "Application id missing",
  X12: "Application id not known to ACE",
  X13: "Application not available now",
  X14: "Z record does not match the A record",
  X15: "Processing port code missing",
  X16: "Processing filer code missing",
  X17: "Processing filer not authorized",
  X18: "Processing port and filer not authorized for this sender",
  X19: "Block and batch name different applications",
  X20: "Filer not authorized for this application",
  X21: "Preparer indicator not known",
  X22: "Preparer codes and preparer indicator conflict",
  X23: "Preparer codes not allowed for this application",
  X24: "Preparer port code missing",
  X25: "Preparer filer code missing",
  X26: "Preparer and processing filer differ",
  X27: "Broker holds no national permit",
  X28: "Preparer not known",
  X29: "Preparer not authorized",
  X30: "Preparer not authorized for this application",
  X31: "Preparer not authorized for this port",
  X32: "Y record does not match the B record",
  X33: "Transaction header missing",
  X34: "Unknown record id",
  X35: "Record out of sequence",
  X36: "Too many repeats of a record or group",
  X37: "Required record missing",
  X38: "Items not contiguous",
  X39: "Data in filler",
  X40: "Non-standard characters",
  X41: "More than one query in the batch",
  X42: "Last record shorter than 80 characters",
  X43: "Remote port and filer not authorized for this sender",
  X44: "Local permit port not valid",
  999: "Batch rejected",
};

/** What CBP answers to a fault of syntax in any application's input. */
export const SYNTAX_CONDITIONS: ReadonlyMap<string, string> = new Map([
  ["record.unknown", "X34"],
  ["record.out-of-order", "X35"],
  ["record.unexpected", "X35"],
  ["record.too-many", "X36"],
  ["record.missing", "X37"],
  ["field.data-in-filler", "X39"],
]);

export const UNREAD_ADVICE =
  "It may be a hold or a rejection. Read it here or in your customs software, deal with it, then resolve this item.";

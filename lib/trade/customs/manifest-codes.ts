import { dispositions, lifts, type Meaning, opens, plain } from "./troubles.ts";

/** A release never lifts a hold: CBP releases held cargo, and the carrier must still keep it. */
function release(title: string): Meaning {
  return {
    ...lifts(title, "exam", "general-order", "not-released", "problem", "unclear-disposition"),
    isRelease: true,
  };
}

/** What CBP posts to a bill in any mode of transport. */
const ANY_MODE = {
  "1A": opens("Entered, intensive exam required", "exam"),
  "1B": release("Intensive exam complete"),
  "1C": release("Entered, general exam not required"),
  "1D": lifts("In-bond movement authorized", "hold:1E", "general-order"),
  "1E": opens("In-bond not authorized, hold at port of arrival", "hold", "hold:1E"),
  "1H": opens("Hold placed", "hold", "hold:1H"),
  "1I": lifts("Hold removed", "hold:1H"),
  "1R": { ...opens("Pending eligibility for general order (within 48 hours)", "general-order"), daysToAct: 2 },
  "1S": opens("Eligible for general order", "general-order"),
  "1T": opens("Seized by CBP", "seizure"),
  "1U": opens("Sent to general order", "general-order"),
  "2H": opens("Agriculture hold placed", "hold", "hold:2H"),
  "2I": lifts("Agriculture hold removed", "hold:2H"),
  "3H": opens("Other government agency hold placed", "hold", "hold:3H"),
  "3I": lifts("Other government agency hold removed", "hold:3H"),
  "4A": opens("Intensive exam required", "exam"),
  "4B": release("Intensive exam completed"),
  "4C": release("Entered, general examination"),
  "4E": opens("Entry deleted", "not-released"),
  "5H": opens("Document review hold", "hold", "hold:5H"),
  "5I": lifts("Document review hold removed", "hold:5H"),
};

/** The cargo query chapter's list, which is written for air waybills. */
const BY_AIR = {
  "1F": lifts("Local transfer authorized", "hold:1G"),
  "1G": opens("Local transfer not authorized", "hold", "hold:1G"),
  "1J": opens("Permit to proceed denied", "hold", "hold:1J"),
  "1L": lifts("Permit to proceed authorized", "hold:1J"),
  "1M": opens("Express consignment status denied", "problem"),
};

/** The same codes in CBP's ocean list. */
const BY_SEA = {
  "1F": lifts("CBP hold removed at port of in-bond destination", "hold:1G"),
  "1G": opens("CBP hold placed at port of in-bond destination", "hold", "hold:1G"),
  "1J": lifts("In-bond movement authorized, bill of lading open", "hold:1E", "general-order"),
  "1L": opens("In-bond bill of lading late", "problem", "in-bond-late"),
  "1M": plain("Bill of lading message"),
};

/** A code that the two lists read differently. Until CBP's words settle it, it is bad news if either reading is. */
function disputed(code: keyof typeof BY_AIR, airWords: RegExp, seaWords: RegExp): Meaning {
  const [air, sea] = [BY_AIR[code], BY_SEA[code]];
  const title = `Meaning differs by mode: "${air.title}" by air, "${sea.title}" by sea`;
  const listsAgree = air.opens?.topic === sea.opens?.topic;
  return {
    ...(listsAgree ? { ...air, title } : opens(title, "unclear-disposition")),
    readings: [
      { words: airWords, meaning: air },
      { words: seaWords, meaning: sea },
    ],
  };
}

export const AIR_DISPOSITIONS = dispositions({ ...ANY_MODE, ...BY_AIR });

/** Ocean, rail and truck. */
export const SURFACE_DISPOSITIONS = dispositions({
  ...ANY_MODE,
  "11": lifts("In-bond arrived, complete movement", "in-bond-late", "unclear-disposition"),
  "12": lifts("In-bond arrived, bill of lading", "in-bond-late", "unclear-disposition"),
  "13": plain("In-bond arrived, container"),
  "19": plain("Conveyance arrived"),
  "1F": disputed("1F", /TRANSFER/i, /HOLD/i),
  "1G": disputed("1G", /TRANSFER/i, /HOLD/i),
  "1J": disputed("1J", /DENIED/i, /^(?!.*\b(?:NOT|HOLD)\b).*\b(?:IN.?BOND|IB)\b.*\bAUTH/i),
  "1K": { ...opens("In-bond bill of lading late in 5 days", "problem", "in-bond-late"), daysToAct: 5 },
  "1L": disputed("1L", /PROCEED AUTH/i, /\bLATE\b/i),
  "1M": disputed("1M", /DENIED/i, /\b(?:MESSAGE|MSG)\b/i),
});

/** A query's answer about an ocean, rail or truck bill has two codes of its own. */
export const QUERIED_SURFACE_DISPOSITIONS = dispositions({
  ...Object.fromEntries(SURFACE_DISPOSITIONS),
  "22": plain("Release date update"),
  NP: plain("Not yet sent to the trade: details are withheld"),
});

import { dispositions, exam, hold, lifts, type Meaning, opens, removes } from "./troubles.ts";

/** A release never lifts a hold: CBP releases held cargo, and the carrier must still keep it. */
function release(title: string): Meaning {
  return {
    ...lifts(title, "exam", "exam:1X", "general-order", "not-released", "problem", "unclear-disposition"),
    isRelease: true,
  };
}

/** A release that says the exam is over, which a carrier may have reported as a customs hold. */
function examined(title: string): Meaning {
  return { ...release(title), holder: "customs" };
}

/** What CBP posts to a bill in any mode of transport. */
export const ANY_MODE = {
  "1A": exam("Entered, intensive exam required"),
  "1B": examined("Intensive exam complete"),
  "1C": release("Entered, general exam not required"),
  "1D": lifts("In-bond movement authorized", "hold:1E", "general-order"),
  "1E": hold("In-bond not authorized, hold at port of arrival", "1E"),
  "1H": hold("Hold placed", "1H"),
  "1I": removes("Hold removed", "1H"),
  "1R": { ...opens("Pending eligibility for general order (within 48 hours)", "general-order"), daysToAct: 2 },
  "1S": opens("Eligible for general order", "general-order"),
  "1T": opens("Seized by CBP", "seizure"),
  "1U": opens("Sent to general order", "general-order"),
  "2H": hold("Agriculture hold placed", "2H", "agriculture"),
  "2I": removes("Agriculture hold removed", "2H", "agriculture"),
  "3H": hold("Other government agency hold placed", "3H", "other-agency"),
  "3I": removes("Other government agency hold removed", "3H", "other-agency"),
  "4A": exam("Intensive exam required"),
  "4B": examined("Intensive exam completed"),
  "4C": release("Entered, general examination"),
  "4E": opens("Entry deleted", "not-released"),
  "5H": hold("Document review hold", "5H"),
  "5I": removes("Document review hold removed", "5H"),
};

/** The cargo query chapter's list, which is written for air waybills. */
export const BY_AIR = {
  "1F": lifts("Local transfer authorized", "hold:1G"),
  "1G": hold("Local transfer not authorized", "1G"),
  "1J": hold("Permit to proceed denied", "1J"),
  "1L": lifts("Permit to proceed authorized", "hold:1J"),
  "1M": opens("Express consignment status denied", "problem"),
};

export const AIR_DISPOSITIONS = dispositions({ ...ANY_MODE, ...BY_AIR });

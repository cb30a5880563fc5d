/** What CBP posts to an ocean, rail or truck bill. docs/formats/catair-cargo.md says where the list comes from. */

import type { Holder } from "../../report/notice.ts";
import { ANY_MODE, BY_AIR } from "./manifest-codes.ts";
import { dispositions, hold, lifts, type Meaning, opens, plain, removes } from "./troubles.ts";

type Table = Record<string, Meaning>;

const FILE_ISF = "Ask the importer's ISF filer to file or correct the security filing against this bill number.";
const DO_NOT_LOAD = "Tell the carrier and the shipper at once that the cargo must not be loaded, and ask CBP why.";
const ASK_AGRICULTURE = "Do not move the cargo. Ask CBP Agriculture at the port what inspection or treatment it needs.";
const FILE_PRIOR_NOTICE = "File FDA's prior notice for this food, and give its confirmation number to the carrier.";

/** The code that places a hold, the code that removes it, what it is, whose it is, and any advice of its own. */
// biome-ignore format: one hold a line
const HOLDS: readonly (readonly [string, string, string, Holder, string?])[] = [
  ["2G", "2F", "Agriculture hold at in-bond destination", "agriculture", ASK_AGRICULTURE],
  ["2O", "4O", "ISF hold for no security filing", "customs", FILE_ISF],
  ["2P", "4P", "ISF compliance hold", "customs", FILE_ISF],
  ["2Q", "4Q", "Do-not-load order for no security filing", "customs", `Do not load the cargo. ${FILE_ISF}`],
  ["2R", "4R", "Do-not-load order for ISF compliance", "customs", `Do not load the cargo. ${FILE_ISF}`],
  ["3G", "3F", "Other government agency hold at in-bond destination", "other-agency"],
  ["6H", "6I", "Do-not-load order", "customs", DO_NOT_LOAD],
  ["71", "74", "Agriculture intensive hold at port of discharge", "agriculture", ASK_AGRICULTURE],
  ["72", "75", "Agriculture inspection or document hold at port of discharge", "agriculture", ASK_AGRICULTURE],
  ["73", "76", "Agriculture fumigation hold at port of discharge", "agriculture", ASK_AGRICULTURE],
  ["77", "80", "Agriculture intensive hold at in-bond destination", "agriculture", ASK_AGRICULTURE],
  ["78", "81", "Agriculture inspection or document hold at in-bond destination", "agriculture", ASK_AGRICULTURE],
  ["79", "82", "Agriculture fumigation hold at in-bond destination", "agriculture", ASK_AGRICULTURE],
  ["7H", "7I", "Hold for a non-intrusive (X-ray) exam", "customs", "Do not move the cargo. Ask the terminal when it will be scanned, and warn the consignee of the delay."],
];

/** An item stored while its code was unknown has the topic `code:<code>`, so a removal closes that too. */
function placedAndRemoved([placed, removed, name, holder, advice]: (typeof HOLDS)[number]): [string, Meaning][] {
  return [
    [placed, { ...hold(name, placed, holder), advice }],
    [removed, { ...removes(`${name} removed`, placed, holder), lifts: [`hold:${placed}`, `code:${placed}`] }],
  ];
}

/** Trouble that a release does not put right. Each code is an item of its own. */
function problems(advice: string, titles: Record<string, string>): Table {
  return Object.fromEntries(
    Object.entries(titles).map(([code, title]) => [code, { ...opens(title, "problem", `code:${code}`), advice }]),
  );
}

function routine(titles: Record<string, string>): Table {
  return Object.fromEntries(Object.entries(titles).map(([code, title]) => [code, plain(title)]));
}

/** Many in-bond events have three codes in a row: for the whole movement, for one bill and for one container. */
function threeScopes(first: number, title: string): Record<string, string> {
  const scopes = ["complete movement", "bill of lading", "container"];
  return Object.fromEntries(scopes.map((scope, index) => [String(first + index), `${title}, ${scope}`]));
}

function endsProblems(title: string, ...codes: string[]): Meaning {
  return lifts(title, ...codes.map((code) => `code:${code}`));
}

function arrived(title: string): Meaning {
  return lifts(title, "in-bond-late", "unclear-disposition", "code:63", "code:64", "code:65");
}

/** Where CBP's own words belie what the list says a code means, the words win. */
function unless(meaning: Meaning, ...readings: (readonly [RegExp, Meaning])[]): Meaning {
  return { ...meaning, readings: readings.map(([words, meaning]) => ({ words, meaning })) };
}

function doubted(title: string): readonly [RegExp, Meaning] {
  const belied = opens(`Listed as "${title}", but CBP's words suggest trouble`, "unclear-disposition");
  return [/\b(?:HOLD|HELD|SEIZED|DETAINED|NOT AUTH\w*|DO NOT)\b/i, belied];
}

const IN_BOND_AUTHORIZED = "In-bond movement authorized, bill of lading open";
const BILL_MESSAGE = "Bill of lading message";
const CONVEYANCE_DEPARTED = "Conveyance departed, in-bond";

/** The air list gives these codes other meanings. */
const UNLIKE_AIR: Table = {
  "1F": unless(removes("CBP hold removed at port of in-bond destination", "1G"), [/TRANSFER/i, BY_AIR["1F"]]),
  "1G": unless(hold("CBP hold placed at port of in-bond destination", "1G"), [/TRANSFER/i, BY_AIR["1G"]]),
  "1J": unless(
    lifts(IN_BOND_AUTHORIZED, "hold:1E", "general-order", "code:95"),
    [/DENIED/i, BY_AIR["1J"]],
    doubted(IN_BOND_AUTHORIZED),
  ),
  "1L": unless(opens("In-bond bill of lading late", "problem", "in-bond-late"), [/PROCEED AUTH/i, BY_AIR["1L"]]),
  "1M": unless(plain(BILL_MESSAGE), [/DENIED/i, BY_AIR["1M"]], doubted(BILL_MESSAGE)),
  "1S": opens("Ordered to general order", "general-order"),
};

const BAD_NEWS: Table = {
  "14": opens("Entered quantity deleted", "not-released"),
  "15": opens("Released quantity deleted", "not-released"),
  "16": opens("Entered and released quantity deleted", "not-released"),
  "1K": { ...opens("In-bond bill of lading late in 5 days", "problem", "in-bond-late"), daysToAct: 5 },
  "1V": opens("Lay order extension rejected", "general-order"),
  "1X": { ...opens("Transfer to an examination station ordered", "exam", "exam:1X"), holder: "customs" },
  A3: { ...hold("FDA prior notice missing, movement denied", "A3", "food-and-drug"), advice: FILE_PRIOR_NOTICE },
  ...problems(FILE_PRIOR_NOTICE, { A2: "FDA prior notice required, movement authorized" }),
  ...problems(FILE_ISF, { "3U": "Security filing removed" }),
  ...problems("Count the cargo, and have the carrier amend its manifest or explain the difference to CBP.", {
    "1N": "Overage",
    "1O": "Shortage",
    "1P": "Within-case shortage",
  }),
  ...problems("Have the carrier and the NVOCC compare their bills' containers, and correct the wrong one.", {
    "2Z": "Master and house bills list different containers",
  }),
  ...problems("Ask the bond's holder whether this in-bond may use it. If not, have the in-bond deleted.", {
    "3M": "Unauthorized use of a bond, by this party",
    "3P": "Unauthorized use of a bond, from this port",
    "3Q": "Unauthorized use of a bond, to this port",
    "3R": "Unauthorized use of a bond, on these dates",
  }),
  ...problems("Report the export to CBP now, or ask the bonded carrier where the cargo is.", {
    "53": "In-bond export overdue",
    ...threeScopes(66, "In-bond export deleted"),
  }),
  ...problems(
    "Ask the bonded carrier whether the cargo has arrived, and have the arrival reported again.",
    threeScopes(63, "In-bond arrival deleted"),
  ),
  ...problems("Ask the carrier whether it will file the bill again. No entry can be released without it.", {
    "54": "Bill deleted by the carrier",
  }),
  ...problems("Ask the port's Fines, Penalties and Forfeitures office for the notice, and its date to answer by.", {
    "70": "Penalty",
  }),
  ...problems("Do not move the cargo on this authority. Ask its filer why it was withdrawn, and file it again.", {
    "83": "Permit to transfer cancelled",
    "95": "In-bond deleted",
  }),
  ...problems("Do not deliver the cargo to the zone. Ask the zone's operator why it was not admitted.", {
    BC: "Goods not authorized for the zone",
  }),
};

const GOOD_NEWS: Table = {
  "11": arrived("In-bond arrived, complete movement"),
  "12": arrived("In-bond arrived, bill of lading"),
  "1W": endsProblems("Within-port transfer authorized, bill of lading open", "83"),
  "3Z": endsProblems("Security filing on file", "3U"),
  "50": endsProblems("In-bond exported, complete movement", "53", "66", "67", "68"),
  "51": endsProblems("In-bond exported, bill of lading", "53", "66", "67", "68"),
  "55": endsProblems("Bill added by the carrier", "54"),
  "84": lifts("Transfer to an examination station cancelled", "exam:1X", "code:1X"),
  A1: endsProblems("FDA prior notice on file", "A2"),
};

const PROGRESS: Table = {
  // Older lists call it a hold on the conveyance.
  "97": unless(plain(CONVEYANCE_DEPARTED), doubted(CONVEYANCE_DEPARTED)),
  ...routine({
    "01": "Port of discharge changed",
    "02": "Entry advisory",
    "03": "Port of entry changed",
    "04": "Second notify party added",
    "07": "Within-port transfer to a foreign trade zone authorized",
    "13": "In-bond arrived, container",
    "17": "Vessel arrival overdue",
    "18": "Master in-bond advisory, which is not a release",
    "19": "Conveyance arrived",
    "1Q": "Lay order extended",
    "1Y": "Carrier's and NVOCC's bills match",
    ...threeScopes(20, "Arrival at intermediate port deleted"),
    ...threeScopes(23, "Departure from intermediate port deleted"),
    ...threeScopes(26, "Transfer of liability deleted"),
    "3W": "In-bond diversion granted",
    "52": "In-bond exported, container",
    "56": "Bill's quantity changed by the carrier",
    ...threeScopes(57, "In-bond arrival changed"),
    ...threeScopes(60, "In-bond export changed"),
    "69": "Bill on file",
    ...threeScopes(85, "Arrived at intermediate port"),
    ...threeScopes(88, "Departed from intermediate port"),
    ...threeScopes(91, "Liability transferred"),
    "94": "Broker download",
    "96": "Manifest consist",
    "98": "Conveyance released, which is not a release of its cargo",
    "99": "Train consist deleted",
    AR: "Archived",
    BD: "Goods accepted by the zone, quantity not verified",
    BE: "Goods arrived at the zone",
  }),
};

const SURFACE: Table = {
  ...ANY_MODE,
  ...UNLIKE_AIR,
  ...Object.fromEntries(HOLDS.flatMap(placedAndRemoved)),
  ...BAD_NEWS,
  ...GOOD_NEWS,
  ...PROGRESS,
};

export const SURFACE_DISPOSITIONS = dispositions(SURFACE);

/** A query's answer has two codes of its own. */
export const QUERIED_SURFACE_DISPOSITIONS = dispositions({
  ...SURFACE,
  "22": plain("Release date update"),
  NP: plain("Not yet sent to the trade: details are withheld"),
});

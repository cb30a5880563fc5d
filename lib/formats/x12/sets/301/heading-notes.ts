import { quote } from "../../../../report/text.ts";
import { EQUIPMENT_COMMENTS } from "../../dictionary/inttra-codes.ts";
import { isRefrigerated } from "../../shared/containers.ts";
import type { Node } from "../../tree.ts";
import { NO_TEMPERATURE } from "./booking.ts";
import type { Context } from "./codes.ts";
import { splitCode } from "./comments.ts";
import type { Identity } from "./identity.ts";
import {
  checkDecimals,
  checkExclusive,
  checkOnceEach,
  type PlacedCode,
  reportIncomplete,
  reportUnusual,
} from "./notes.ts";
import type { BookingNode, EQUIPMENT } from "./structure.ts";

const SINGLE_REFERENCES = ["AAL", "BN", "BS", "L6", "Q1", "RF", "TS", "ZZ"];

const REFERENCE_LIMITS: readonly [codes: readonly string[], most: number][] = [
  [["BM", "RE", "ZH"], 30],
  [["CT", "FN", "L8", "PO", "SI", "VT"], 60],
];

/** The parties (N101) or ports (R401) under which each date qualifier may come. */
const DATE_HOLDERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["017", ["ST"]],
  ["064", ["TR"]],
  ["118", ["SF", "LL"]],
  ["144", ["LL"]],
  ["252", ["CL"]],
  ["497", ["TR"]],
  ["996", ["SF"]],
  ["311", ["L", "D"]],
  ["369", ["L", "D"]],
  ["371", ["L", "D"]],
  ["AA1", ["G"]],
  ["AAI", ["G"]],
  ["AAG", ["4"]],
]);

/** The addresses that the carrier needs for each kind of haulage (Y310). */
const HAULAGE_PARTIES: ReadonlyMap<string, readonly string[]> = new Map([
  ["DD", ["SF", "ST"]],
  ["DP", ["SF"]],
  ["PD", ["ST"]],
]);

/** What INTTRA's and MSC's guides say in prose about the segments before the cargo. */
export function checkHeadingNotes(booking: BookingNode, { state }: Identity, context: Context): void {
  checkReferences(booking, context);
  checkParties(booking, context);
  // The guides disregard the rest once a booking has ended.
  if (state === "declined" || state === "replaced") return;
  checkHaulage(booking, context);
  checkPlacesAndDates(booking, context);
  for (const equipment of booking.all("equipment")) checkEquipment(equipment, context);
  checkOneTemperature(booking, context);
  const handling = booking.all("handling").map((each) => ({ code: each.text("kind"), at: each.at("kind") }));
  checkOnceEach(handling, "Special handling code", context);
}

function checkReferences(booking: BookingNode, context: Context): void {
  const references = booking.all("references");
  const sent = references.map((each): PlacedCode => ({ code: each.text("kind"), at: each.at("kind") }));
  checkOnceEach(
    sent.filter(({ code }) => SINGLE_REFERENCES.includes(code)),
    "Reference",
    context,
  );
  checkExclusive(sent, ["TS", "Q1"], context);
  const item = sent.find(({ code }) => code === "L6");
  if (item !== undefined && !sent.some(({ code }) => code === "Q1")) {
    reportIncomplete(context, item.at, "A contract line item (L6) needs the contract number in an N9*Q1 segment.");
  }
  for (const [codes, most] of REFERENCE_LIMITS) {
    const excess = sent.filter(({ code }) => codes.includes(code))[most];
    if (excess)
      reportUnusual(context, excess.at, `There are more than ${most} references of the kinds ${codes.join(", ")}.`);
  }
  for (const reference of references) {
    const most = ["BN", "BS"].includes(reference.text("kind")) ? 30 : 35;
    if (reference.text("value").length <= most) continue;
    reportUnusual(
      context,
      reference.at("value"),
      `The guide uses only ${most} characters of this reference, which has more.`,
    );
  }
}

function checkParties(booking: BookingNode, context: Context): void {
  const roles = booking.all("parties").map((each): PlacedCode => ({ code: each.text("role"), at: each.at("role") }));
  checkOnceEach(
    roles.filter(({ code }) => code !== "LL"),
    "Party",
    context,
  );
  if (roles[0] !== undefined && !roles.some(({ code }) => code === "CA")) {
    reportIncomplete(context, roles[0].at, "None of the parties is the carrier: expected an N1*CA segment.");
  }
}

function checkHaulage(booking: BookingNode, context: Context): void {
  const space = booking.first("space");
  if (space === undefined) return;
  for (const role of HAULAGE_PARTIES.get(space.text("service")) ?? []) {
    if (booking.all("parties").some((party) => party.text("role") === role)) continue;
    const door = role === "SF" ? "collect from" : "deliver to";
    reportIncomplete(
      context,
      space.at("service"),
      `The carrier is to ${door} a door, but no N1*${role} segment says where.`,
    );
  }
}

function checkPlacesAndDates(booking: BookingNode, context: Context): void {
  const ports = booking
    .all("ports")
    .map((port) => ({ code: port.text("function"), at: port.at("function"), dates: port.all("dates") }));
  const parties = booking.all("parties").map((party) => ({ code: party.text("role"), dates: party.all("dates") }));
  checkOnceEach(ports, "Port function", context);
  for (const { code, dates } of [...parties, ...ports]) {
    for (const date of dates) {
      const holders = DATE_HOLDERS.get(date.text("kind"));
      if (holders === undefined || holders.includes(code)) continue;
      const message = `Date ${date.text("kind")} belongs under ${holders.join(" or ")}, but comes under ${quote(code)}.`;
      reportUnusual(context, date.at("kind"), message);
    }
  }
}

function checkEquipment(equipment: Node<typeof EQUIPMENT>, context: Context): void {
  const settings = equipment.all("settings");
  const comments: PlacedCode[] = [];
  for (const setting of settings) {
    const code = splitCode(setting.text("text"), EQUIPMENT_COMMENTS).kind?.code;
    if (code !== undefined) comments.push({ code, at: setting.at("text") });
    if (setting.text("vent") === "G") comments.push({ code: "an open vent", at: setting.at("vent") });
    checkDecimals(setting.text("temperature"), 1, setting.at("temperature"), context);
  }
  checkExclusive(comments, ["SAD", "SBD"], context);
  checkExclusive(comments, ["FFF", "FLL"], context);
  checkExclusive(comments, ["ECA", "an open vent"], context);
  const count = equipment.value("count") ?? 1;
  if (count !== 1 && comments.some(({ code }) => code === "ACN" || code === "LCN")) {
    reportUnusual(context, equipment.at("count"), `A container number follows, so the count must be 1, not ${count}.`);
  }
  if (isRefrigerated(equipment.text("type")) && settings.every((setting) => setting.text("temperature") === "")) {
    const message = `This is a refrigerated container, but no W09 segment gives its temperature, or ${NO_TEMPERATURE} for none.`;
    reportIncomplete(context, equipment.at("type"), message);
  }
}

function checkOneTemperature(booking: BookingNode, context: Context): void {
  let first: number | undefined;
  for (const setting of booking.all("equipment").flatMap((equipment) => equipment.all("settings"))) {
    const temperature = Number(setting.value("temperature"));
    if (Number.isNaN(temperature)) continue;
    first ??= temperature;
    if (temperature === first) continue;
    const message = `The temperature is ${temperature} here and ${first} above. The guide wants one for the whole booking.`;
    reportUnusual(context, setting.at("temperature"), message);
  }
}

import { quote } from "../../../../report/text.ts";
import { HAZARD_COMMENTS } from "../../dictionary/inttra-codes.ts";
import type { Node } from "../../tree.ts";
import type { Context } from "./codes.ts";
import { splitCode } from "./comments.ts";
import {
  checkDecimals,
  checkExclusive,
  checkOnceEach,
  type PlacedCode,
  reportIncomplete,
  reportUnusual,
} from "./notes.ts";
import type { BookingNode, CARGO, HAZARDOUS_GOODS } from "./structure.ts";

type CargoNode = Node<typeof CARGO>;

/** What INTTRA's and MSC's guides say in prose about the cargo. */
export function checkCargoNotes(booking: BookingNode, context: Context): void {
  const lines = booking.all("lines");
  const misnumbered = lines.findIndex((line, index) => (line.value("number") ?? index + 1) !== index + 1);
  const stray = lines[misnumbered];
  if (stray !== undefined) {
    reportUnusual(context, stray.at("number"), `Lines count up from 1, so this one should be ${misnumbered + 1}.`);
  }

  const cargo = lines.flatMap((line) => line.all("cargo"));
  for (const each of cargo) {
    checkMeasures(each, context);
    checkPackages(each, context);
  }
  const goods = cargo.flatMap((each) => each.all("hazardousGoods"));
  for (const each of goods) checkHazardousGoods(each, context);
  const isFlagged = booking.all("handling").some((each) => each.text("kind") === "02");
  if (goods[0] !== undefined && !isFlagged && context.guideAsks("inttra-notes")) {
    reportIncomplete(context, goods[0].at(), "The cargo is hazardous, but no H3*02 segment marks the booking as such.");
  }
}

function checkMeasures(cargo: CargoNode, context: Context): void {
  checkDecimals(cargo.text("weight"), context.guideAsks("inttra-notes") ? 3 : 4, cargo.at("weight"), context);
  checkDecimals(cargo.text("volume"), 4, cargo.at("volume"), context);
  for (const dimensions of cargo.all("dimensions")) {
    for (const side of ["length", "width", "height"] as const) {
      checkDecimals(dimensions.text(side), 3, dimensions.at(side), context);
    }
  }
  for (const measurement of cargo.all("innerPackages").flatMap((each) => each.all("measurements"))) {
    checkDecimals(
      measurement.text("value"),
      measurement.text("kind") === "WT" ? 3 : 4,
      measurement.at("value"),
      context,
    );
  }
  if (!cargo.all("descriptions").some((each) => each.text("description") !== "")) {
    reportIncomplete(context, cargo.at(), "Nothing says what this cargo is: expected a description in L502.");
  }
}

function checkPackages(cargo: CargoNode, context: Context): void {
  const first = cargo.first("innerPackages");
  const isCounted = cargo.text("packageCount") !== "";
  if (first === undefined) {
    // A note demands the count, yet examples that the guides call valid have L010 without it.
    if (!isCounted && cargo.text("packageKind") === "" && cargo.text("packageDescription") !== "") {
      reportIncomplete(context, cargo.at("packageCount"), "L010 describes the packages, but L008 does not count them.");
    }
    return;
  }
  if (!isCounted) {
    const message =
      "Inner packages follow, so the outer ones need their count in L008, and their kind in L009 or L010.";
    reportIncomplete(context, cargo.at("packageCount"), message, "error");
  }
  if (first.text("level") === "AB") {
    reportIncomplete(context, first.at("level"), "An inner-inner package (AB) must follow an inner one (PK).", "error");
  }
}

function checkHazardousGoods(goods: Node<typeof HAZARDOUS_GOODS>, context: Context): void {
  const details = goods.all("details").map((detail): PlacedCode => {
    return { code: splitCode(detail.text("text"), HAZARD_COMMENTS).kind?.code ?? "", at: detail.at("text") };
  });
  const codes = new Set(details.map(({ code }) => code));
  const number = goods.text("unNumber");
  if (number.length > 4)
    reportUnusual(context, goods.at("unNumber"), `A UN number has 4 characters, but ${quote(number)} has more.`);
  if (!codes.has("PSN")) {
    const message = `UN ${quote(number)} needs its proper shipping name in an H2*PSN segment.`;
    reportIncomplete(context, goods.at(), message, "error");
  }
  if (goods.text("contact") !== "" && !codes.has("ECN")) {
    const message = "The emergency contact needs a phone number in an H2*ECN segment.";
    reportIncomplete(context, goods.at("contact"), message, "error");
  }
  checkDecimals(goods.text("flashpoint"), 1, goods.at("flashpoint"), context);
  checkOnceEach(details, "Hazard detail", context);
  checkExclusive(details, ["GAS", "LQD", "SLD"], context);
  checkExclusive(details, ["NMP", "MPO", "SMP"], context);
}

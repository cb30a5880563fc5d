import { entryCheckDigit } from "../../lib/trade/customs/entry-number.ts";
import { modulusSevenCheckDigit } from "../../lib/values/check-digits.ts";
import type { Dice } from "./dice.ts";
import { type EnvelopeWriter, record, zeros } from "./envelope.ts";
import * as trade from "./trade.ts";

const { SCAC } = trade;
const FILER = "K42";
const IMPORTER = "47-318264500";

type TransactionWriter = (document: number, dice: Dice) => string[];

function batch(application: string, password: string, writeTransaction: TransactionWriter): EnvelopeWriter {
  return {
    usualSize: [10, 100],
    write(numbers, dice): string[] {
      const records = numbers.flatMap((document) => writeTransaction(document, dice));
      const sender = `3901${FILER}${password.padEnd(6)}120126`;
      return [
        record({ 1: `A${sender}`, 26: application }),
        record({ 1: `B  3901${FILER}${application}` }),
        ...records,
        record({ 1: `Y  3901${FILER}${application}${zeros(records.length, 5)}` }),
        record({ 1: `Z${sender}` }),
      ];
    },
  };
}

/** Where an entry and its bill stand. One in fifty is on hold. */
function cargoStatus(document: number, dice: Dice): string[] {
  const serial = zeros(document % 10_000_000, 7);
  const day = `11${trade.dayInNovember(dice).slice(6)}26`;
  const [to, from, bill] = [dice.pick(trade.HOME_PORTS), dice.pick(trade.FOREIGN_PORTS), trade.bill(document)];
  const arrival = `${SCAC}${dice.pick(trade.VESSELS).name.padEnd(20)}${trade.voyage(dice)} ${day}`;
  const cartons = zeros(dice.between(1, 900), 8);
  const isHeld = dice.chance(0.02);
  const disposition = isHeld ? "2H AGRICULTURE HOLD PLACED" : "1C ENTERED GENERAL EXAM NOT REQUIRED";
  const release = [
    record({ 1: `WO60${day}${trade.timeOfDay(dice)}98RELEASED`, 57: `${day}07` }),
    ...dice.maybe(0.3, record({ 1: `WO70EPAVNE${day}110507MAY PROCEED`, 53: "072200101001", 79: "04" })),
  ];
  return [
    record({ 1: `WO10${to.customs}${FILER}  ${serial}${entryCheckDigit(FILER + serial)} 01${IMPORTER}${arrival}` }),
    ...dice.maybe(0.7, record({ 1: `WO20CR LK${zeros(document, 7)}` })),
    ...dice.several(1, 3, (line) =>
      record({ 1: `WO30${zeros(line, 3)}${from.country}${dice.pick(trade.GOODS).tariff}` }),
    ),
    record({ 1: `WO40R${SCAC}${bill}`, 60: `${cartons}CTN  ${cartons}` }),
    record({ 1: `WO50${day}${trade.timeOfDay(dice)}95BILL ARRIVED`, 57: "N" }),
    ...(isHeld ? [] : release),
    record({ 1: "WR1", 43: arrival }),
    record({ 1: "WR4", 16: bill, 52: `${cartons}CTN  ${SCAC}    0Y1` }),
    record({ 1: `WR5${day}${trade.timeOfDay(dice)}${disposition}`, 66: `${cartons} 001` }),
  ];
}

/** A bill's status, sent unasked. One in fifty places a hold. */
function statusNotification(document: number, dice: Dice): string[] {
  const port = dice.pick(trade.HOME_PORTS).customs;
  const day = trade.dayInNovember(dice).slice(2);
  const disposition = dice.chance(0.02) ? "2H" : dice.pick(["1C", "1C", "2I"]);
  return [
    record({ 1: `05${dice.pick(trade.VESSELS).name}`, 26: `${trade.voyage(dice)} ${port}${day}060000` }),
    record({
      1: `30${disposition}${SCAC}${trade.bill(document)}`,
      53: `${zeros(dice.between(1, 900), 10)} ${day}${trade.timeOfDay(dice)}`,
    }),
    record({ 1: "40", 20: `${port}L${dice.between(100, 999)}` }),
    ...dice.maybe(0.3, record({ 1: `50CONSIGNED TO ${trade.company(dice)}` })),
    ...dice.several(1, 4, (position) =>
      record({ 1: `60 ${trade.container(document, position)}`, 18: trade.seal(dice) }),
    ),
  ];
}

/** A request to move goods in bond: from a foreign-trade zone with the bill in full, or by a bill that CBP has. */
function inBondRequest(document: number, dice: Dice): string[] {
  const serial = zeros(40_000_000 + document, 8);
  const number = serial + modulusSevenCheckDigit(serial);
  const value = dice.between(3000, 250_000);
  const bill = [record({ 1: `30A 0001${SCAC}${trade.bill(document)}` }), record({ 1: `323901${FILER}` })];
  if (dice.chance(0.5)) {
    return [record({ 1: `10A61${number}   ${SCAC}3901     ${zeros(value, 8)}${IMPORTER} N` }), ...bill];
  }
  const [goods, cartons, kilograms] = [dice.pick(trade.GOODS), dice.between(1, 900), dice.between(90, 19_000)];
  return [
    record({ 1: `10A62${number}   ${SCAC}380180107${zeros(value, 8)}${IMPORTER}YN` }),
    record({ 1: `20${SCAC}30`, 34: "W1", 46: "3901", 56: "H417" }),
    ...bill,
    ...dice.maybe(0.6, record({ 1: `33PO 45${dice.between(10_000_000, 99_999_999)}` })),
    record({ 1: `4099999${zeros(cartons, 10)}CTN  ${zeros(kilograms, 10)}KG` }),
    record({ 1: `50${trade.EXPORTER}`, 38: "410 FOUNDRY ROAD" }),
    record({ 1: "51MOLINE IL 61265" }),
    record({ 1: `55${trade.company(dice)}`, 38: trade.street(dice) }),
    record({ 1: `65${trade.container(document)}`, 17: trade.seal(dice) }),
    record({ 1: `70${goods.tariff} ${zeros(value, 8)}${zeros(kilograms, 10)}KG` }),
    record({ 1: `71${zeros(cartons, 10)}${goods.name}`, 58: "CTN" }),
    record({ 1: `72LARKSPUR 1-${cartons}` }),
  ];
}

export const CATAIR_C1: EnvelopeWriter = batch("C1", "", cargoStatus);
export const CATAIR_NS: EnvelopeWriter = batch("NS", "", statusNotification);
export const CATAIR_QP: EnvelopeWriter = batch("QP", "SAMPLE", inBondRequest);

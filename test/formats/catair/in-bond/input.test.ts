import { describe, expect, it } from "vitest";
import { at, batch, faults, put, read } from "../batches.ts";
import {
  ARRIVAL,
  BILL,
  CARGO,
  CONSIGNEE,
  CONTAINER,
  DETAILS,
  HEADER,
  LONG,
  MARKS,
  SHIPPER,
  TARIFF,
  TRUCK,
  WHEN,
} from "./records.ts";

const short = (header: Record<number, string>, bill: Record<number, string> = {}) => [
  put(HEADER, header),
  put(BILL, bill),
];
const long = (record: string, fields: Record<number, string>) =>
  LONG.map((each) => (each === record ? put(each, fields) : each));
const without = (record: string, records = LONG) => records.filter((each) => each !== record);
const EXPORT = { 4: "62", 26: "80107" };
const FLIGHT = at({ 1: "20TWA 40", 34: "0412", 46: "3901", 50: "121026" });
const AIR_WAYBILL = "30A 0001417 44712032";
const ZONE = at({ 1: "20H41730", 34: "1", 46: "3901", 56: "H417" });
const WITHDRAWAL = [put(HEADER, { 18: "H417", 51: "Y" }), ZONE, BILL, put(DETAILS, { 3: "99999" }), ...LONG.slice(4)];

describe("QP", () => {
  it.each([
    ["a short request", short({})],
    ["a long request", LONG],
    ["a withdrawal", WITHDRAWAL],
    ["an air request with a house bill", [HEADER, FLIGHT, put(AIR_WAYBILL, { 29: "H100" })]],
    ["zeros for the foreign port of an IT", short({ 26: "00000" })],
    ["an exportation", long(HEADER, EXPORT)],
    ["an IT with no tariff number", without(TARIFF)],
    ["a weight with decimals, as the 2026 edition allows", long(DETAILS, { 23: "0001260.50" })],
    ["a carrier known by Social Security number", short({ 39: "731-58-2046 " })],
    ["punctuation in a reference", [HEADER, BILL, "33PO 4411-02/A"]],
    ["punctuation about a hazard", [...LONG, at({ 1: "75UN1263", 18: "PAINT, RED", 48: "DESK 555-0100" })]],
    ["the deletion of a bill", ["10B  412345673", "30D     TDWK26110457"]],
    ["the deletion of an in-bond", ["10D  412345673"]],
  ])("accepts %s", async (_, records) => {
    expect(faults(await read(batch("QP", records)))).toEqual([]);
  });

  it.each([
    ["no bill", [HEADER], "record.missing 3:1 X37"],
    ["no entry type", short({ 4: "  " }), "field.missing 3:4 086"],
    ["a short in-bond number", short({ 14: " " }), "in-bond.bad-value 3:6 032"],
    ["an airline code that ends in a digit", short({ 18: "B6  " }), "in-bond.bad-value 3:18 009"],
    ["a foreign port on an IT", short({ 26: "80107" }), "in-bond.bad-value 3:26 034"],
    ["no foreign port on a T&E", short({ 4: "62" }), "field.missing 3:26 034"],
    ["a value of zero", short({ 31: "00000000" }), "in-bond.bad-value 3:31 035"],
    ["an unreadable value", short({ 31: "0004820O" }), "field.not-numeric 3:31 035"],
    ["a carrier id without its hyphen", short({ 39: "47318264500 " }), "in-bond.bad-value 3:39 109"],
    ["N for the zone indicator", short({ 51: "N" }), "in-bond.bad-value 3:51"],
    ["no BTA indicator on a T&E", short({ ...EXPORT, 52: " " }), "field.missing 3:52 304"],
    ["Y for BTA on an IE", short({ ...EXPORT, 4: "63", 52: "Y" }), "in-bond.bad-value 3:52 304"],
    ["a bill deleted in an add", short({}, { 3: "D" }), "in-bond.bad-value 4:3 045"],
    ["an unknown issuer", short({}, { 9: "UNKN" }), "in-bond.bad-value 4:9 136"],
    ["an ocean house bill", short({}, { 29: "H100" }), "in-bond.not-allowed 4:29"],
    ["a conveyance for a bill on file", [HEADER, TRUCK, BILL], "record.unexpected 4:1 X35"],
    ["no conveyance for air", [HEADER, AIR_WAYBILL], "record.missing 3:1 X37"],
    ["part of an air waybill", [HEADER, FLIGHT, put(AIR_WAYBILL, { 69: "0000000004" })], "in-bond.not-allowed 5:69"],
    ["a bad flight number", [HEADER, put(FLIGHT, { 34: "12  " }), AIR_WAYBILL], "in-bond.bad-value 4:34 220"],
    ["a bad notify party", [HEADER, BILL, "3239K42"], "in-bond.bad-value 5:3 048"],
    ["a short pedimento", [HEADER, BILL, "33FEN2624"], "in-bond.bad-value 5:6 324"],
    ["a bill under a whole deletion", ["10D  412345673", BILL], "record.unexpected 4:1 X35"],
    [
      "details under a deleted bill",
      ["10B  412345673", put(BILL, { 3: "D" }), "323901K42"],
      "record.unexpected 4:1 X35",
    ],
    ["a vessel for a new bill", long(TRUCK, { 7: "10" }), "in-bond.bad-value 4:7 010"],
    ["no name for a truck", long(TRUCK, { 11: " ".repeat(23) }), "field.missing 4:11 147"],
    ["a withdrawal's port elsewhere", long(DETAILS, { 3: "99999" }), "in-bond.bad-value 6:3 034"],
    ["pieces that do not add up", long(CARGO, { 3: "0000000029" }), "in-bond.piece-count 6:8 058"],
    ["a volume with no unit", long(DETAILS, { 35: "0000000009" }), "field.missing 6:45 023"],
    ["no consignee", without(CONSIGNEE), "record.missing 6:1 X37"],
    ["no marks", without(MARKS), "record.missing 9:1 X37"],
    ["no tariff number on a T&E", without(TARIFF, long(HEADER, EXPORT)), "record.missing 9:1 X37"],
    ["a tariff number with no description", [...LONG, TARIFF], "record.out-of-order 13:1 X35"],
    ["a short tariff number", long(TARIFF, { 7: "  " }), "in-bond.bad-value 10:3 074"],
    ["a telephone with no address", LONG.toSpliced(5, 0, "525195550100"), "record.unexpected 8:1 X35"],
    ["a consignee before the shipper", LONG.toSpliced(4, 2, CONSIGNEE, SHIPPER), "record.out-of-order 8:1 X35"],
    [
      "a repeated container",
      [...long(DETAILS, { 16: "60" }), CONTAINER, CARGO, MARKS],
      "in-bond.container-repeated 13:3 031",
    ],
    ["a withdrawal with no details", WITHDRAWAL.slice(0, 3), "record.missing 5:1 X37"],
    ["a withdrawal with no FIRMS code", WITHDRAWAL.with(1, ZONE.slice(0, 55)), "field.missing 4:56 157"],
    ["a withdrawal by another zone", WITHDRAWAL.with(2, put(BILL, { 9: "H418" })), "in-bond.bad-value 5:9"],
  ])("rejects %s", async (_, records, fault) => {
    expect(faults(await read(batch("QP", records)))).toEqual([`error ${fault}`]);
  });

  it.each([
    ["an in-bond number", short({ 14: "4" }), "3:6 043"],
    ["a container", long(CONTAINER, { 13: "1" }), "9:3 016"],
    ["an air waybill", [HEADER, FLIGHT, put(AIR_WAYBILL, { 20: "3" })], "5:13"],
  ])("only warns of the check digit of %s", async (_, records, place) => {
    expect(faults(await read(batch("QP", records)))).toEqual([`warning in-bond.check-digit ${place}`]);
  });

  it("rejects one in-bond and keeps the next", async () => {
    const { documents } = await read(batch("QP", [HEADER, ...LONG]));
    expect(documents.map(({ status }) => status)).toEqual(["rejected", "accepted"]);
  });

  it("nests a bill's parties and cargo, and starts a commodity at each tariff number", async () => {
    const hazard = at({ 1: "75UN1263", 13: "3", 17: "U", 18: "PAINT", 72: "018CEN" });
    const records = [
      ...LONG.toSpliced(5, 0, "51GUELPH ON", "525195550100"),
      TARIFF,
      TARIFF,
      at({ 1: "71", 13: "KITS" }),
      hazard,
      "76KEEP COOL",
    ];
    const [document] = (await read(batch("QP", records))).documents;
    const commodities = [
      {
        tariffs: [{ tariffNumber: "843290", value: "18600" }],
        descriptions: [{ pieceCount: 30 }],
        marks: [{ marks: "LARKSPUR 1-30" }],
      },
      { tariffs: [{}, {}], descriptions: [{ description: "KITS" }] },
    ];
    const hazardousMaterials = [{ materialCode: "UN1263", flashpoint: "-18", notes: [{ description: "KEEP COOL" }] }];
    expect(document?.data).toMatchObject({
      value: "48200",
      conveyance: { estimatedArrival: "2026-12-10", voyage: "T4410" },
      bills: [
        {
          foreignPortOfLading: { code: "80107", meaning: "Ontario" },
          shipper: { name: "MAPLE FURROW LTD", addressLine2: "GUELPH ON", telephone: "5195550100" },
          containers: [{ seal1: "S771204", commodities, hazardousMaterials }],
        },
      ],
    });
    expect(document?.references.map(({ value }) => value)).toEqual(["412345673", "TDWK26110457", "TDWU6041187"]);
  });
});

describe("WP", () => {
  const transfer = put(WHEN, { 19: "TDWK", 23: "47-318264500", 35: "JOLIET", 54: "IL" });
  const byBill = at({ 1: "102", 16: "TDWK26110457", 48: "H417" });

  it.each([
    ["an arrival", [ARRIVAL, WHEN], []],
    ["a paperless number", [put(ARRIVAL, { 4: "V1720041183" }), WHEN], []],
    ["a bill's arrival", [byBill, WHEN], []],
    ["an air arrival with no FIRMS code", [at({ 1: "102", 16: "417 44712032" }), WHEN], []],
    ["a transfer", ["10A412345673", transfer], []],
    ["punctuation in a city", ["10A412345673", put(transfer, { 35: "ST. PAUL" })], []],
    ["an export by vessel", ["105412345673", put(WHEN, { 56: "11HERON BAY" })], []],
    ["no detail", [ARRIVAL], ["error record.missing 3:1 X37"]],
    ["no port", [ARRIVAL, WHEN.slice(0, 14)], ["error field.missing 4:15 033"]],
    ["a date as MMDDYY", [ARRIVAL, put(WHEN, { 3: "123126" })], ["error field.bad-date 4:3"]],
    ["a date after the batch's", [ARRIVAL, put(WHEN, { 3: "261212" })], ["warning in-bond.unusual 4:3"]],
    ["an ocean bill with no FIRMS code", [byBill.slice(0, 47), WHEN], ["error field.missing 3:48 157"]],
    ["no FIRMS code and no sign of the mode", ["101412345673", WHEN], ["warning in-bond.unusual 3:48 157"]],
    ["no container", [put(byBill, { 3: "3412345673" }), WHEN], ["error field.missing 3:64 305"]],
    [
      "a transfer by air",
      [at({ 1: "10A412345673", 16: "417 44712032" }), transfer],
      ["error in-bond.bad-value 3:3 045"],
    ],
    ["a city with no state", ["10A412345673", transfer.slice(0, 53)], ["error field.missing 4:54 193"]],
    ["a diversion with no bonded carrier", ["10Z412345673", WHEN], ["error field.missing 4:23 109"]],
    ["an export mode alone", ["105412345673", put(WHEN, { 56: "10" })], ["error field.missing 4:58 323"]],
  ])("judges %s", async (_, records, expected) => {
    expect(faults(await read(batch("WP", records)))).toEqual(expected);
  });

  it("is dated by its event, which is written year first", async () => {
    expect((await read(batch("WP", [ARRIVAL, WHEN]))).documents[0]?.occurredAt).toBe("2026-12-10T14:15:00");
  });
});

describe("the rules that every input shares", () => {
  it.each([
    [999, []],
    [1000, ["error record.too-many 1011:1 X36"]],
  ])("takes at most 999 marks in a container, given %i", async (count, expected) => {
    const records = [...without(MARKS), ...Array.from({ length: count }, () => MARKS)];
    expect(faults(await read(batch("QP", records)))).toEqual(expected);
  });

  it("names a no-break space, which cannot be seen", async () => {
    const records = long(SHIPPER, { 5: "\u00a0" }).map((record) => record.padEnd(80));
    expect(JSON.stringify(await read(batch("QP", records)))).toContain("no-break space");
  });

  it.each([
    ["É", ["error field.bad-character 7:3 X40"]],
    ["¢", []],
  ])("holds %s to CBP's list of characters", async (character, expected) => {
    const records = long(SHIPPER, { 5: character }).map((record) => record.padEnd(80));
    expect(faults(await read(batch("QP", records)))).toEqual(expected);
  });
});

import { describe, expect, it } from "vitest";
import { BILL, CONVEYANCE, ENTRY, read, record, wo, wr5 } from "./support.ts";

const ns = (code: string) => record({ 1: `30${code}`, 5: "TDWKHB480917", 53: "0000000096", 64: "2612070915" });
const itemsOf = async (application: string, ...records: string[]) =>
  (await read(application, ...records)).notices.flatMap(({ items = [] }) => items);

describe("the ocean, rail and truck codes", () => {
  // biome-ignore format: a table
  it.each([
    ["1G", "1F", "customs"], ["1H", "1I", "customs"], ["2O", "4O", "customs"], ["2P", "4P", "customs"],
    ["2Q", "4Q", "customs"], ["2R", "4R", "customs"], ["5H", "5I", "customs"], ["6H", "6I", "customs"],
    ["7H", "7I", "customs"], ["2G", "2F", "agriculture"], ["2H", "2I", "agriculture"], ["71", "74", "agriculture"],
    ["72", "75", "agriculture"], ["73", "76", "agriculture"], ["77", "80", "agriculture"], ["78", "81", "agriculture"],
    ["79", "82", "agriculture"], ["3G", "3F", "other-agency"], ["3H", "3I", "other-agency"],
  ])("has %s place a hold that %s removes, for %s", async (placed, removed, holder) => {
    const about = { subject: "bill:TDWKHB480917", topic: `hold:${placed}`, holder };
    expect(await itemsOf("NS", ns(placed))).toEqual([{ effect: "open", ...about, cause: placed }]);
    const { notices } = await read("NS", ns(removed));
    expect(notices).toMatchObject([{ level: "info", code: "cargo.hold-removed" }]);
    expect(notices[0]?.items).toContainEqual({ effect: "close", ...about });
  });

  it("closes a hold that was stored while its code was unknown", async () => {
    expect((await read("NS", ns("7I"))).closed).toContain("bill:TDWKHB480917 code:7H");
  });

  it("says that 1S is an order, where the air list has only eligibility", async () => {
    expect((await read("NS", ns("1S"))).actions[0]?.message).toMatch(/ordered to general order/i);
  });

  const ROUTINE =
    "01 02 03 04 07 11 12 13 17 18 19 1J 1M 1Q 1W 1Y 20 21 22 23 24 25 26 27 28 3W 3Z 50 51 52 55 56 57 58 59 60 61 62 69 " +
    "85 86 87 88 89 90 91 92 93 94 96 97 98 99 A1 AR BD BE";
  it("needs no action for routine codes, and takes none for a release or a removal", async () => {
    const { notices } = await read("NS", ...ROUTINE.split(" ").map(ns));
    expect(notices.map(({ code }) => code)).toEqual(ROUTINE.split(" ").map(() => "cargo.status"));
  });

  it("knows each code that needs action", async () => {
    const codes =
      "14 15 16 1A 1K 1L 1N 1O 1P 1R 1S 1T 1U 1V 1X 2Z 3M 3P 3Q 3R 3U 4A 4E 53 54 63 64 65 66 67 68 70 83 95 A2 A3 BC";
    const { actions, opened } = await read("NS", ...codes.split(" ").map(ns));
    expect(opened).toHaveLength(codes.split(" ").length);
    expect(actions.filter(({ code, advice }) => code === "cargo.unknown-disposition" || !advice)).toEqual([]);
  });
});

describe("holders", () => {
  it.each([
    ["1C", []],
    ["4C", []],
    ["1D", []],
    ["1J", []],
    ["1B", ["exam", "exam:1X"]],
  ])("are named by %s only for what it says is over", async (code, topics) => {
    expect((await itemsOf("NS", ns(code))).filter(({ holder }) => holder).map(({ topic }) => topic)).toEqual(topics);
  });

  it("are named on an entry's holds and exam", async () => {
    const items = await itemsOf("C1", ENTRY, "WO40RTDWKHB480917", wo(50, "52", "05 0900"), wo(60, "03", "05 0900"));
    expect(items.filter(({ effect }) => effect === "open")).toMatchObject([
      { topic: "hold:52", holder: "agriculture", cause: "52" },
      { topic: "exam", holder: "customs", cause: "03" },
    ]);
  });

  it.each([
    ["FDAFOO", "food-and-drug", "food-and-drug"],
    ["APHAPQ", "agriculture", "agriculture"],
    ["APHAPL", "agriculture", undefined],
    ["FWSFWS", "agency:FWS", "agency:FWS"],
  ])("follow the agency and program %s", async (agency, holder, releaser) => {
    const [held] = await itemsOf("C1", ENTRY, `WO70${agency}120526090002`);
    const [released] = await itemsOf("C1", ENTRY, `WO70${agency}120626090007`);
    expect(held).toMatchObject({ effect: "open", topic: `agency:${agency.slice(0, 3)}`, holder });
    expect([released?.effect, released?.holder]).toEqual(["close", releaser]);
  });
});

describe("a WR4 with a ten-digit quantity", () => {
  const wide = (rest: string) => record({ 1: "WR4", 16: "HB480917", 52: "0000004800", 62: rest, 78: "1" });

  it("is read two columns on, with a warning", async () => {
    const { document, findings, opened } = await read("C1", CONVEYANCE, wide("CTN  TDWK    0Y1"), wr5("1H", "10 0900"));
    expect(document.data.conveyances[0].bills).toMatchObject([{ manifestQuantity: 4800, unit: "CTN" }]);
    expect(findings).toMatchObject([{ severity: "warning", code: "cargo-query.wide-bill", column: 52 }]);
    expect(opened).toEqual(["bill:TDWKHB480917 hold:1H"]);
  });

  it("names no bill when its last fields do not read, and still tells of a hold", async () => {
    const { document, actions } = await read("C1", CONVEYANCE, wide("CTNTDWK    0Y1"), wr5("1H", "10 0900"));
    expect(document.references).toEqual([]);
    expect(actions).toMatchObject([{ code: "cargo.hold" }]);
  });

  it("does not change the documented one", async () => {
    expect((await read("C1", CONVEYANCE, BILL)).findings).toEqual([]);
  });
});

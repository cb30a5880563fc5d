import { describe, expect, it } from "vitest";
import { edited, readDocument, single } from "../interchanges.ts";
import { changes, complaints, numbers, opened } from "./news.ts";

const text = (...body: string[]) => single("214", "QM", ["B10*7704215*LS1188*HLWY", ...body]);
const status = (...body: string[]) => readDocument(text(...body));
const BOX = "MS2*TDWU*408215*CN*0";

describe("a 214", () => {
  it("is dated by its last event, and found by each of its numbers", async () => {
    const document = await status(
      "L11*BG5504*PO",
      "L11*0099*DP",
      "LX*1",
      "AT7*D1*NS***20261203*1455*CS",
      "MS1*DUBUQUE*IA*US",
      BOX,
      "AT7*AF*NS***20261202*0800*ES",
      "AT8*G*L*1840*4",
      "PRF*BG5505",
    );
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Container TDWU4082150, shipment LS1188 (HLWY 7704215): unloaded at delivery location, DUBUQUE IA",
      occurredAt: "2026-12-03T14:55",
      timeZone: "-06:00",
      states: [{ id: "TDWU4082150", state: "unloaded at delivery location", milestone: "delivered" }],
      data: {
        carrierReference: "7704215",
        shipmentId: "LS1188",
        carrier: "HLWY",
        reports: [
          {
            statuses: [{ location: { city: "DUBUQUE" } }, { date: "2026-12-02" }],
            weights: [{ weight: "1840", looseUnits: 4 }],
          },
        ],
      },
    });
    expect(numbers(document)).toEqual([
      "shipment 7704215",
      "shipment LS1188",
      "container TDWU4082150",
      "order BG5504",
      "order BG5505",
    ]);
  });

  it.each([
    ["MS2*HLWY*TDWU408215", ["TDWU4082150"]],
    ["MS2*HLWY*531180*TL", []],
    ["L11*TDWU4082150*OC", ["TDWU4082150"]],
  ])("with %s has the containers %j", async (segment, containers) => {
    const { states } = await status("LX*1", "AT7*I1*NS***20261203*0900", segment);
    expect(states?.map(({ id }) => id)).toEqual(containers);
  });

  it("warns once of a mistyped container", async () => {
    const event = ["AT7*I1*NS***20261203*0900", "MS2*TDWU*408215*CN*7"];
    expect(complaints(await status("LX*1", ...event, ...event))).toEqual(["warning x12.container-check-digit"]);
  });

  it.each([
    ["AT7*A7*AG", "refused"],
    ["AT7*AP*BS", "refused"],
    ["AT7*A9*NS", "damaged"],
    ["AT7*A3*NS", "returned"],
    ["AT7*PR*NS", "hold:customs"],
    ["AT7*SD*AS", "hold:customs"],
    ["AT7*SD*C2", "hold:carrier"],
    ["AT7*BC*BB", "hold:in-transit"],
    ["AT7*SD*BL", "hold:in-transit"],
  ])("%s opens %s, on the container if there is one", async (event, topic) => {
    const body = ["LX*1", `${event}***20261203*0900`];
    expect(opened(await status(...body))).toEqual([`open shipment:7704215 ${topic}`]);
    expect(opened(await status(...body, BOX))).toEqual([`open container:TDWU4082150 ${topic}`]);
  });

  it.each(["AT7*X1*AS", "AT7*SD*AO", "AT7*AF*NS"])("%s is no action", async (event) => {
    expect((await status("LX*1", `${event}***20261203*0900`)).notices).toEqual([]);
  });

  it.each(["AT7*AG*NS***20261209*1200", "AT7***AB*NA*20261209*1200", "AT7*X2*NS***20261209*1200"])(
    "%s is only expected",
    async (event) => {
      expect(await status("LX*1", event, BOX)).toMatchObject({ estimated: true, states: [], notices: [] });
      const mixed = await status("LX*1", event, BOX, "AT7*AF*NS***20261203*0900");
      expect([mixed.estimated, mixed.occurredAt, mixed.states?.[0]?.milestone]).toEqual([
        undefined,
        "2026-12-03T09:00",
        undefined,
      ]);
    },
  );

  it("dates a hold that explains an estimate by its sending", async () => {
    expect((await status("LX*1", "AT7*AG*AS***20261219*1200")).notices).toMatchObject([
      { level: "action", at: "2026-12-04T19:00" },
    ]);
  });

  it.each([
    [["AT7*D1*BS***20261203*0900", BOX]],
    [["AT7*D1*NS***20261203*0900", BOX, "Q7*E"]],
    [["L11*TDWU4082150*EQ", "CD3*G*40", "AT7*D1*NS***20261203*0900"]],
    [["AT7*D1*NS***20261203*0900", BOX, "AT7*PR*NS***20261203*1000"]],
  ])("%j leaves the container undelivered", async (body) => {
    expect((await status("LX*1", ...body)).states).toEqual([expect.objectContaining({ milestone: undefined })]);
  });

  it("is still a delivery with damage, and after the driver has left", async () => {
    const damaged = await status("LX*1", "AT7*D1*NS***20261203*0900", BOX, "Q7*D*CTN*2", "K1*FORK THROUGH SIDE");
    expect(damaged.states?.[0]?.milestone).toBe("delivered");
    expect(damaged.notices[0]).toMatchObject({
      code: "x12.shipment-damaged",
      details: ["Damaged 2 CTN", "FORK THROUGH SIDE"],
    });
    const left = await status("LX*1", "AT7*D1*NS***20261203*0900", BOX, "AT7*CD*NS***20261203*0920");
    expect(left.states?.[0]?.milestone).toBe("delivered");
  });

  it("closes only its own stop's refusal", async () => {
    const document = await status(
      "LX*1",
      "AT7*A7*NS***20261203*0900",
      "L11*01*QN",
      "LX*2",
      "AT7*D1*NS***20261203*1400",
      "L11*02*QN",
    );
    expect(changes(document).filter((change) => change.includes("7704215 refused"))).toEqual([
      "open shipment:7704215 refused/1",
      "close shipment:7704215 refused/2",
    ]);
  });

  it.each([
    ["a stop in the heading", ["L11*2*QN", "LX*1", "AT7*D1*NS***20261203*1400"], ["close 2"]],
    [
      "each loop's orders",
      ["LX*1", "AT7*A7*NS***20261203*0900", "L11*BG-1*PO", "LX*2", "AT7*D1*NS***20261203*1400", "PRF*BG2", "SPO*BG3"],
      ["open BG1", "close BG2", "close BG3"],
    ],
  ])("limits a refusal and a delivery to %s", async (_, body, expected) => {
    expect(changes(await status(...body)).filter((change) => change.includes("7704215 refused"))).toEqual(
      expected.map((change) => change.replace(" ", " shipment:7704215 refused/")),
    );
  });

  it("does not date an old delivery by another container's later event", async () => {
    const delivery = ["LX*1", "AT7*D1*NS***20261120*0900", BOX];
    const { states } = await status(...delivery, "LX*2", "AT7*D1*NS***20261203*0900", "MS2*TDWU*731640");
    expect(states?.map(({ id, milestone }) => [id, milestone])).toEqual([
      ["TDWU4082150", undefined],
      ["TDWU7316400", "delivered"],
    ]);
  });

  it("orders events across zones, and gives every time in one", async () => {
    const document = await status("LX*1", "AT7*A9*NS***20261203*1030*ET", "AT7*X4*NS***20261203*1000*CS");
    expect(document).toMatchObject({
      occurredAt: "2026-12-03T10:00",
      timeZone: "-06:00",
      notices: [{ at: "2026-12-03T09:30" }],
    });
  });

  it("raises a status that has no LX", async () => {
    expect(opened(await status("AT7*A7*NS***20261203*0900"))).toEqual(["open shipment:7704215 refused"]);
  });

  it.each([
    ["003020", ["N9*PO*BG5504", "LX*1", "Q5*3*20261203*0900*LT**RENO*NV"]],
    ["005010", ["LX*1", "L11*BG5504*CR", "AT8*G*L*90", "AT7*A3*NS***20261203*0900", "N1*CN*ALDER MILL", "OID**BG5504"]],
  ])("is read in version %s", async (version, body) => {
    const document = await readDocument(edited(text(...body), "004010", version));
    expect([complaints(document), opened(document)]).toEqual([[], ["open shipment:7704215 returned"]]);
    expect(numbers(document)).toContain("order BG5504");
  });
});

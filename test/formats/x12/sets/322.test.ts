import { describe, expect, it } from "vitest";
import { readDocument, single } from "../interchanges.ts";
import { changes, complaints, numbers, opened } from "./news.ts";

const BOX = "N7*TDWU*408215*38200*G*******CN*******0";
const activity = (...body: string[]) => readDocument(single("322", "SO", body));
const event = (code: string, ...more: string[]) => activity(`Q5*${code}*20261203*0548*PT`, BOX, ...more);

describe("a 322", () => {
  it("is an event of each container that it lists", async () => {
    const document = await event(
      "OA",
      "R4*5*UN*USLGB*LONG BEACH ON-DOCK RAMP (PIER X)",
      "N1*CA*TIDEWRACK*2*TDWK",
      "N9*BM*NB7712",
      "N9*WY*771230",
      "N7*TDWU*731640",
    );
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Container TDWU4082150 and 1 more: out-gate",
      occurredAt: "2026-12-03T05:48",
      timeZone: "America/Los_Angeles",
      states: [
        { id: "TDWU4082150", milestone: "left-gate", detail: "LONG BEACH ON-DOCK RAMP (PIER X)" },
        { id: "TDWU7316400" },
      ],
      data: { event: { status: { code: "OA" } }, equipment: [{ weight: "38200" }, { serial: "731640" }] },
    });
    expect(numbers(document)).toEqual(expect.arrayContaining(["bill TDWKNB7712", "shipment 771230"]));
  });

  it.each([
    ["E", "returned-empty"],
    ["L", undefined],
  ])("an in-gate whose W205 is %s has the milestone %s", async (load, milestone) => {
    expect((await event("I", `W2*TDWU*408215**CN*${load}`)).states?.[0]?.milestone).toBe(milestone);
  });

  it.each([
    ["PA", "CT", "hold:customs"],
    ["TC", "NP", "hold:terminal"],
    ["B", "G", "damaged"],
    ["H", "G", "damaged"],
    ["UC", "G", "damaged"],
    ["HG", "HR", "hold:in-transit"],
    ["HH", "HR", "hold:in-transit"],
  ])("%s opens what %s closes", async (bad, good, topic) => {
    expect(opened(await event(bad))).toEqual([`open container:TDWU4082150 ${topic}`]);
    expect(changes(await event(good))).toContain(`close container:TDWU4082150 ${topic}`);
  });

  it.each(["AG", "AD", "NF"])("%s is only expected", async (code) => {
    expect(await event(code)).toMatchObject({ estimated: true, states: [], notices: [] });
  });

  it("may start with a correction, and one that cancels a delivery is none", async () => {
    const document = await activity("ZC1**TDWU*408215*88120*20261203*CA*TDWK*R", "Q5*D*20261203*0548*PT", BOX);
    expect([complaints(document), document.notices, document.states?.[0]?.milestone]).toEqual([[], [], undefined]);
  });

  it.each([
    ["CT", ["open container:TDWU4082150 hold:customs"]],
    ["PA", []],
    ["B", []],
  ])("that withdraws a %s gives %j", async (code, expected) => {
    const document = await activity("ZC1**TDWU*408215*88120*20261203*CA*TDWK*R", `Q5*${code}*20261203*0548*PT`, BOX);
    expect(changes(document)).toEqual(expected);
  });

  it("is rejected without its Q5", async () => {
    expect(complaints(await activity(BOX))).toEqual(["error x12.beginning-missing"]);
  });
});

import { describe, expect, it } from "vitest";
import { DEPARTURE, faults, read, readDocument, status } from "../interchanges.ts";

const withStatus = (code: string) => status([`B4***${code}*20261204*1840**TDWU*408215*****0`, ...DEPARTURE.slice(1)]);

describe("a 315", () => {
  it("is a container's event, at the event's own time", async () => {
    expect(await readDocument(status())).toMatchObject({
      type: "315",
      summary: "Container TDWU4082150: vessel departure, PORT OF SAVANNAH",
      occurredAt: "2026-12-04T18:40",
      states: [{ kind: "container", id: "TDWU4082150", state: "vessel departure", detail: "PORT OF SAVANNAH" }],
      references: [
        { kind: "container", value: "TDWU4082150" },
        { kind: "booking", value: "TW6204418" },
        { kind: "vessel", value: "TIDEWRACK FULMAR" },
        { kind: "vessel", value: "9412294" },
        { kind: "voyage", value: "112E" },
      ],
      data: {
        container: "TDWU4082150",
        status: { code: "VD", meaning: "Vessel departure" },
        vessel: { name: "TIDEWRACK FULMAR", voyage: "112E" },
        ports: [{ location: "USSAV", dates: [{ kind: { code: "370" }, date: "2026-12-04", time: "18:40" }] }],
      },
      notices: [],
    });
  });

  it.each([
    ["a V9", ["B4", "V9*AAD**20261217*070530"], "2026-12-17T07:05:30"],
    ["the activity location", ["B4***I", "R4*5", "DTM*140*20261201"], "2026-12-01"],
    ["the group", ["B4***I"], "2026-12-04T19:00"],
  ])("takes its time from %s when B4 has none", async (_, body, time) => {
    expect((await readDocument(status(body))).occurredAt).toBe(time);
  });

  it.each([
    ["in B413", ["B4***I****TDWU*408215*****0"], []],
    ["at the end of the serial", ["B4***I****TDWU*4082150"], []],
    ["in both", ["B4***I****TDWU*4082150*****0"], []],
    ["left off", ["B4***I****TDWU*408215"], []],
    ["in an N9 only", ["B4***I", "N9*EQ*TDWU 408215-0"], []],
    ["right in the serial and wrong in B413", ["B4***I****TDWU*4082150*****7"], ["warning container-check-digit"]],
  ])("has the whole container number when the check digit is %s", async (_, body, expected) => {
    const report = await read(status(body));
    expect(faults(report)).toEqual(expected);
    expect(report.documents[0]?.references).toEqual([{ kind: "container", value: "TDWU4082150" }]);
  });

  it("keeps a wrong check digit as sent, and warns once", async () => {
    const report = await read(status(["B4***I****TDWU*408215*****7", "N9*EQ*TDWU4082157"]));
    expect(faults(report)).toEqual(["warning container-check-digit"]);
    expect(report.documents[0]?.references).toEqual([{ kind: "container", value: "TDWU4082157" }]);
  });

  it.each([
    ["an N9 names", ["N9*SCA*PLVR"], "PLVRLK900412"],
    ["sent it", [], "TDWKLK900412"],
  ])("gives a bill also under the code of the carrier that %s", async (_, carrier, bill) => {
    const { references } = await readDocument(status(["B4***I", "N9*BM*LK900412", ...carrier]));
    expect(references.map(({ value }) => value)).toEqual([bill, "LK900412"]);
  });

  it.each(["A", "AE", "B", "VD"])("passes Deere's guide with the status %s from its note", async (code) => {
    expect(faults(await read(withStatus(code), { guides: ["deere-315"] }))).toEqual([]);
  });
});

describe("a hold", () => {
  const subject = "container:TDWU4082150";

  it.each([
    ["PA", "action", [{ effect: "open", subject, topic: "hold:customs" }]],
    ["PW", "action", [{ effect: "open", subject, topic: "hold:agriculture", holder: "agriculture" }]],
    ["PI", "action", [{ effect: "open", subject, topic: "hold:food-and-drug" }]],
    ["C1", "action", [{ effect: "open", subject, topic: "hold:customs" }]],
    ["TC", "action", [{ effect: "open", subject, topic: "hold:terminal" }]],
    ["NP", "info", [{ effect: "close", subject, topic: "hold:terminal" }]],
    ["FD", "action", [{ effect: "open", subject, topic: "hold:carrier" }]],
    ["CT", "info", [{ effect: "close", subject, topic: "hold:customs" }]],
    ["CR", "info", [{ effect: "close", subject, topic: "hold:carrier" }]],
    ["CU", "info", ["hold:customs", "hold:carrier"].map((topic) => ({ effect: "close", subject, topic }))],
  ])("is opened or closed by the status %s", async (code, level, items) => {
    expect(await readDocument(withStatus(code))).toMatchObject({ status: "accepted", notices: [{ level, items }] });
  });

  it("is told in one short, harmless line, whatever the place is called", async () => {
    const { summary, notices } = await readDocument(status(["B4***PA", `R4*5***\u001b[2J${"X".repeat(900)}`]));
    expect(summary).toMatch(/^Shipment: customs hold .*, \ufffd\[2JX{100,200}…$/);
    expect(notices[0]?.message).toMatch(/, \ufffd\[2JX{100,600}…$/);
  });

  it.each([
    [
      ["N9*EQ*TDWU4082150", "N9*EQ*TDWU4083774"],
      ["container:TDWU4082150", "container:TDWU4083774"],
    ],
    [["N9*BN*TW6204418", "N9*BM*TDWKLK900412"], ["bill:TDWKLK900412"]],
  ])("falls on what the N9s name when B4 names no container: %j", async (references, subjects) => {
    const { notices } = await readDocument(status(["B4***PA", ...references]));
    expect(notices[0]?.items?.map((item) => item.subject)).toEqual(subjects);
  });
});

// By ISO 6346, TDWU 008215 has the check digit 2.
describe("a serial without its leading zeros", () => {
  it.each([
    ["with its check digit apart", ["B4***PA*20261204*1840**TDWU*8215*****2"]],
    ["with no check digit", ["B4***PA*20261204*1840**TDWU*8215"]],
    ["with its check digit in both places", ["B4***PA*20261204*1840**TDWU*82152*****2"]],
    ["repeated in an N9", ["B4***PA*20261204*1840**TDWU*08215*****2", "N9*EQ*TDWU082152"]],
  ])("is the same container %s", async (_, segments) => {
    const document = await readDocument(status([...segments, "R4*5*UN*USSAV"]));
    expect(document.references).toEqual([{ kind: "container", value: "TDWU0082152" }]);
    expect(document.findings).toEqual([]);
  });

  it("is not made of a rail car's short number", async () => {
    const document = await readDocument(status(["B4***AL*20261204*1840**TTAX*8215", "R4*5*UN*USSAV"]));
    expect(document.references).toEqual([{ kind: "container", value: "TTAX8215" }]);
  });
});

describe("an event's time", () => {
  const timeOf = async (...dates) => {
    const { timeZone, estimated } = await readDocument(
      status(["B4***CT*20261204*1840**TDWU*408215", "R4*5*UN*USSAV", ...dates]),
    );
    return { timeZone, estimated };
  };

  it.each([
    ["PS", "-08:00"],
    ["PD", "-07:00"],
    ["PT", "America/Los_Angeles"],
    ["ND", "-02:30"],
    ["GM", "UTC"],
    ["08", "+08:00"],
    ["13", "-12:00"],
    ["20", "-05:00"],
    ["LT", undefined],
  ])("with the time code %s is in %s", async (code, timeZone) => {
    expect(await timeOf(`DTM*140*20261204*1840*${code}`)).toEqual({ timeZone });
  });

  it("takes nothing from a DTM about another time", async () => {
    expect(await timeOf("DTM*139*20261204*2340*UT")).toEqual({});
  });

  it("is an estimate when its DTM says so", async () => {
    expect(await timeOf("DTM*139*20261204*1840")).toEqual({ estimated: true });
  });
});

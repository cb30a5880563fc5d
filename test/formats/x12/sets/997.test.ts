import { describe, expect, it } from "vitest";
import { answers, edited, ISA, read, readDocument, single, status } from "../interchanges.ts";

const REJECTING_997 = [
  "AK1*RO*0088",
  "AK2*300*0001",
  "AK5*A",
  "AK2*300*0002",
  "AK3*R4*9**8",
  "AK4*3>2*310*7*XX",
  "AK3*Y1*3**3",
  "AK5*R*5",
  "AK9*P*2*2*1",
];
const ta1 = (segment: string) => `${ISA}~${segment}~IEA*0*000000731~`;

describe("an inbound acknowledgement", () => {
  it.each([
    ["997", REJECTING_997],
    ["999", REJECTING_997.map((segment) => segment.replace(/^AK([345])/, "IK$1"))],
  ])("%s that rejects a set needs action, and says what was wrong", async (type, body) => {
    expect(await readDocument(single(type, "FA", body))).toMatchObject({
      type,
      status: "accepted",
      notices: [
        {
          level: "action",
          message: "TDWK answered RO group 0088: partially accepted, with 1 of 2 sets taken in.",
          details: [
            "300 number 0002: rejected (one or more segments in error)",
            '300 number 0002, segment 9 (R403-02): invalid code, "XX"',
            "300 number 0002, segment 3 (Y1): mandatory segment missing",
          ],
          items: [{ effect: "open", subject: "group:TDWK/RO/88", topic: "rejected" }],
        },
      ],
    });
  });

  it.each([
    [["AK9*A*1*1*1"], "info", "close"],
    [["AK9*E*1*1*1"], "info", "close"],
    [["AK9*E*2*2*0"], "action", "open"],
    [["AK9*A*3*3*2"], "action", "open"],
    [["AK9*A*3*2*2"], "action", "open"],
    [["AK9*R*1*1*0*5"], "action", "open"],
    [["AK2*300*0001", "AK5*R", "AK9*A*1*1*1"], "action", "open"],
  ])("997 ending %j gives a notice of level %s", async (rest, level, effect) => {
    const { notices } = await readDocument(single("997", "FA", ["AK1*RO*88", ...rest]));
    expect(notices).toMatchObject([{ level, items: [{ effect, subject: "group:TDWK/RO/88" }] }]);
  });

  it.each([
    ["R*021", "action", "TDWK answered interchange 000000044: rejected (group count wrong)."],
    ["A*000", "info", "TDWK answered interchange 000000044: accepted."],
  ])("TA1 with %s is a document", async (outcome, level, message) => {
    expect(await readDocument(ta1(`TA1*000000044*261203*0915*${outcome}`))).toMatchObject({
      type: "TA1",
      status: "accepted",
      data: { interchangeControlNumber: "000000044", date: "2026-12-03", time: "09:15" },
      notices: [{ level, message }],
    });
  });

  it.each([
    ["asks for a TA1", edited(single("997", "FA", REJECTING_997), "*0*P*", "*1*P*")],
    ["has a wrong count", edited(single("997", "FA", REJECTING_997), "IEA*1", "IEA*2")],
    ["is cut off", edited(ta1("TA1*000000044*261203*0915*A*000"), /IEA.*/, "")],
  ])("is never answered, even when it %s", async (_, text) => {
    expect((await read(text)).acknowledgements).toEqual([]);
  });

  it("does not keep the groups after it from being answered", async () => {
    const report = await read(edited(status(), "GS*", "TA1*000000044*261203*0915*A*000~GS*"));
    expect(report.documents.map(({ type }) => type)).toEqual(["TA1", "315"]);
    expect(answers(report).at(-1)).toBe("AK9*A*1*1*1");
  });
});

import { describe, expect, it } from "vitest";
import { x12 } from "../../../lib/formats/x12/index.ts";
import { sourceFromBytes } from "../../../lib/intake/source.ts";
import { validateFile } from "../../../lib/reading/validate.ts";
import {
  answers,
  DEPARTURE,
  edited,
  faults,
  group,
  interchange,
  read,
  readDocument,
  set,
  status,
} from "./interchanges.ts";

const GOOD = status();
const TWO_SETS = interchange(group("QO", [set("315", DEPARTURE), set("315", DEPARTURE, "0002")]));
const TWO_GROUPS = interchange(group("QO", [set("315", DEPARTURE)]), group("QO", [set("315", DEPARTURE)], 53));

describe("a sound interchange", () => {
  it("gives the envelope apart from the data", async () => {
    const { envelope, data, line } = await readDocument(GOOD);
    expect(line).toBe(3);
    expect(envelope).toEqual({
      senderQualifier: "02",
      sender: "TDWK",
      receiverQualifier: "ZZ",
      receiver: "LARKSPUR",
      interchangeDate: "2026-12-04T19:00",
      interchangeControlNumber: "000000731",
      groupId: "QO",
      groupSender: "OCEANDESK",
      groupReceiver: "EXPORTS",
      groupDate: "2026-12-04T19:00",
      groupControlNumber: "52",
      version: "004010",
      setControlNumber: "0001",
    });
    expect(JSON.stringify(data)).not.toMatch(/731|OCEANDESK|0001/);
  });

  it("marks test data, and still answers it as a test", async () => {
    const report = await read(edited(GOOD, "*0*P*", "*0*T*"));
    expect(report.documents[0]).toMatchObject({ status: "accepted", test: true });
    expect(report.acknowledgements[0]?.body).toContain("*0*T*>~");
  });

  it.each([
    ["the last terminator is missing", /~\n$/, ""],
    ["GE02 has leading zeros", "GE*1*52", "GE*1*0052"],
    ["ISA11 is a letter in a version that has repetitions", "*U*00401*", "*U*00503*"],
    ["ISA12 is written as INTTRA prints it", "*00401*", "*05030*"],
    ["delivery requests follow the ISA", "GS*", "ISB*1~ISE*261204*1900*04~GS*"],
    ["a terminator is doubled", "N9*", "~N9*"],
  ])("is accepted when %s", async (_, from, to) => {
    expect(faults(await read(edited(GOOD, from, to)))).toEqual([]);
  });

  it("notes an unpadded ISA, and answers with a padded one", async () => {
    const report = await read(edited(GOOD, /TDWK +/, "TDWK"));
    expect(faults(report)).toEqual(["info isa-unpadded"]);
    expect(report.acknowledgements).toMatchObject([{ kind: "997", body: expect.stringMatching(/^ISA.{101}>~GS/) }]);
  });

  it("takes new delimiters from each ISA", async () => {
    const report = await read(GOOD + GOOD.replaceAll("*", "|").replaceAll("~\n", "!").replace(">", ":"));
    expect(report.documents[1]?.data).toEqual(report.documents[0]?.data);
    expect(report.acknowledgements[1]?.body).toMatch(/\|P\|:!GS\|FA\|.*AK9\|A\|1\|1\|1!/);
  });
});

describe("a faulty interchange", () => {
  it.each([
    ["IEA02 differs", "IEA*1*000000731", "IEA*1*000000732", "001"],
    ["the ISA ends otherwise than the rest", "P*>~", "P*>&", "004"],
    ["the ISA has no terminator", "P*>~", "P*>", "004"],
    ["the sender's qualifier is unknown", "*02*TDWK", "*QX*TDWK", "005"],
    ["the sender is blank", "TDWK ", "     ", "006"],
    ["the sender is too long", "TDWK           ", "TIDEWRACKLINESLTD", "006"],
    ["the receiver's qualifier is unknown", "*ZZ*", "*ZC*", "007"],
    ["the receiver is blank", "LARKSPUR", "        ", "008"],
    ["ISA01 is no code", "ISA*00", "ISA*X9", "010"],
    ["ISA03 is no code", "*00*          *02", "*X9*          *02", "012"],
    ["ISA11 is the component separator", "*U*00401*", "*>*00501*", "022"],
    ["ISA11 names no standard", "*U*00401*", "*X*00401*", "016"],
    ["ISA16 is empty", "*P*>", "*P*", "027"],
    ["the version is not a number", "*00401*", "*4O1OO*", "017"],
    ["ISA14 is not 0 or 1", "*0*P*", "*Y*P*", "019"],
    ["ISA15 is not P or T", "*0*P*", "*0*X*", "020"],
    ["IEA01 is wrong", "IEA*1", "IEA*2", "021"],
    ["the GS is missing", /GS.*\n/, "", "022"],
    ["the IEA is missing", /IEA.*\n/, "", "023"],
    ["it stops inside the IEA", /0731~\n$/, "", "023"],
    ["it stops inside a set", /4418~.*/s, "", "023"],
    ["it stops after the ISA", /GS.*/s, "", "023"],
    ["the last element separator is another", "*P*>", "*P->", "026"],
    ["the component separator is a letter", "*P*>", "*P*Q", "027"],
  ])("is rejected whole, with a TA1 and no 997, when %s", async (_, from, to, note) => {
    const report = await read(edited(GOOD, from, to));
    expect(report.status).toBe("rejected");
    expect(report.documents.filter((document) => document.status !== "rejected")).toEqual([]);
    expect(answers(report)).toEqual([`TA1*000000731*261204*1900*R*${note}`]);
    expect(faults(await read(report.acknowledgements[0]?.body ?? ""))).toEqual([]);
  });

  it.each([
    ["*261204*", "*261304*", "TA1*000000731*261205*1900*R*014"],
    ["*1900*U", "*1960*U", "TA1*000000731*261204*0830*R*015"],
    [/000000731/g, "00000A731", "TA1*000000000*261204*1900*R*018"],
  ])("does not have its bad value %s echoed in the TA1", async (from, to, ta1) => {
    expect(answers(await read(edited(GOOD, from, to)))).toEqual([ta1]);
  });

  it.each([
    ["has no IEA", edited(GOOD, /IEA.*\n/, "")],
    ["stops in the middle of an element", edited(GOOD, /4418~.*/s, "")],
    ["has a wrong count", edited(GOOD, "IEA*1", "IEA*9")],
    ["has lost an ISA separator", edited(GOOD, "*02*TDWK", "*02TDWK")],
  ])("does not harm the next one when it %s", async (_, broken) => {
    const report = await read(broken + GOOD.replaceAll("*", "|"));
    expect(report.documents.map((document) => document.status)).toEqual(["rejected", "accepted"]);
  });

  it.each([
    ["GS", edited(GOOD, /^.*\n/, "")],
    ["ST", set("315", DEPARTURE).join("~")],
  ])("is read but rejected when it starts at %s", async (_, text) => {
    const report = await read(text);
    expect(faults(report)).toEqual(["error isa-missing"]);
    expect(report.documents).toMatchObject([{ status: "rejected", data: { container: "TDWU4082150" } }]);
  });

  it("is accepted, with the error noted, once the partner's configuration lowers it", async () => {
    const report = await read(edited(GOOD, "IEA*1", "IEA*2"), {
      severities: { "x12.interchange-group-count": "warning" },
    });
    expect(report.status).toBe("accepted-with-warnings");
    expect(answers(report)).toEqual([
      "TA1*000000731*261204*1900*E*021",
      "AK1*QO*52",
      "AK2*315*0001",
      "AK5*A",
      "AK9*A*1*1*1",
    ]);
  });

  it.each([
    [["TDWK"], "accepted", "AK1*QO*52"],
    [["OTHER"], "rejected", "TA1*000000731*261204*1900*R*006"],
  ])("from a partner who may send as %s is %s", async (senderIds, expected, answer) => {
    const report = await read(GOOD, { senderIds });
    expect([report.status, answers(report)[0]]).toEqual([expected, answer]);
  });

  it.each([
    [["OTHER", "LARKSPUR"], [], "AK1*QO*52"],
    [["OTHER"], ["error receiver.not-allowed"], "TA1*000000731*261204*1900*R*009"],
  ])("from a partner who may send to %s gives %j", async (receiverIds, expected, answer) => {
    const report = await read(GOOD, { receiverIds });
    expect([faults(report), answers(report)[0]]).toEqual([expected, answer]);
  });

  it("is rejected with note 025 if its control number was used before, which is asked once and first", async () => {
    const events: string[] = [];
    const verdict = await validateFile(
      sourceFromBytes("again", Buffer.from(GOOD)),
      {},
      {
        isControlNumberReused: (key) => events.push(key) > 0,
        document: () => void events.push("document"),
        acknowledge: (_, write) => void events.push(write({ controlNumber: 1, time: new Date(0) }).split("~")[1] ?? ""),
      },
    );
    expect(events).toEqual(["02/TDWK/P/000000731", "document", "TA1*000000731*261204*1900*R*025"]);
    expect(verdict).toMatchObject({
      status: "rejected",
      fileFindings: [{ code: "x12.control-number-reused", element: 13 }],
    });
  });
});

describe("a faulty group", () => {
  it.each([
    ["GE02 differs", "GE*1*52", "GE*1*99", "AK9*R*1*1*0*4"],
    ["GE01 is wrong", "GE*1*52", "GE*3*52", "AK9*R*3*1*0*5"],
    ["the GE is missing", "GE*1*52~\n", "", "AK9*R*1*1*0*3"],
    ["GS08 is missing", "*X*004010", "*X", "AK9*R*1*1*0*2"],
    ["its date is not real", "*20261204*1900*52", "*20260231*1900*52", "AK9*R*1*1*0"],
    ["a segment lies between its sets", "GE*1*52", "N9*BN*TW1~GE*1*52", "AK9*R*1*1*0"],
  ])("is rejected by itself when %s", async (_, from, to, ak9) => {
    const report = await read(edited(TWO_GROUPS, from, to));
    expect(report.documents.map((document) => document.status)).toEqual(["rejected", "accepted"]);
    expect(answers(report)).toEqual(["AK1*QO*52", ak9, "AK1*QO*53", "AK2*315*0001", "AK5*A", "AK9*A*1*1*1"]);
  });
});

it("warns of a group number used twice, and reads both groups", async () => {
  const report = await read(edited(TWO_GROUPS, /\*53/g, "*052"));
  expect(faults(report)).toEqual(["warning group-control-number-repeated"]);
  expect(answers(report).filter((segment) => segment.startsWith("AK9"))).toEqual(["AK9*A*1*1*1", "AK9*E*1*1*1*6"]);
});

describe("a faulty set", () => {
  it("does not pass for a TA1 by taking its id", async () => {
    const document = await readDocument(interchange(group("FA", [set("TA1", ["TA1*000000044*261203*0915*A*000"])])));
    expect(document).toMatchObject({ type: "ST*TA1", status: "rejected", notices: [] });
  });

  it.each([
    ["the SE is missing", "SE*7*0001~\n", "", "2"],
    ["SE02 differs", "SE*7*0001", "SE*7*0009", "3"],
    ["SE01 is wrong", "SE*7*0001", "SE*8*0001", "4"],
    ["SE01 is not a number", "SE*7*0001", "SE*X*0001", "4"],
    ["ST01 is not an id", "ST*315*0001", "ST*3X5*0001", "6"],
    ["ST01 is a TA1's id", "ST*315*0001", "ST*TA1*0001", "6"],
  ])("is rejected by itself when %s", async (_, from, to, code) => {
    const report = await read(edited(TWO_SETS, from, to));
    expect(report.status).toBe("partially-accepted");
    expect(answers(report).slice(2)).toEqual([`AK5*R*${code}`, "AK2*315*0002", "AK5*A", "AK9*P*2*2*1"]);
  });

  it.each([
    [
      ["0001", "0002", "0001"],
      ["accepted", "accepted", "rejected"],
    ],
    [
      ["0005", "0007", "0006", "0007"],
      ["accepted", "accepted", "accepted", "rejected"],
    ],
    [
      ["A001", "0001", "00001", "A001"],
      ["accepted", "accepted", "accepted", "rejected"],
    ],
  ])("is one that repeats a control number: %j", async (numbers, statuses) => {
    const report = await read(
      interchange(
        group(
          "QO",
          numbers.map((number) => set("315", DEPARTURE, number)),
        ),
      ),
    );
    expect(report.documents.map((document) => document.status)).toEqual(statuses);
    expect(answers(report)).toContain("AK5*R*23");
  });
});

describe("text around the interchanges", () => {
  it.each([
    ["a title", `VISA/MC/AMEX ISA-12-2026 report\n\n${GOOD}`, "info file.title"],
    [
      "the tail of another interchange",
      `SE*7*0001~GE*1*51~IEA*1*000000730~${GOOD}`,
      "warning text-outside-interchange",
    ],
    ["a footer", `${GOOD}End of transmission\n`, "info network-line"],
    ["a header shaped like a segment", `HDR*TDWK*20261204\n${GOOD}`, "info file.title"],
    ["a trailer shaped like a segment", `${GOOD}TRL|0042|9\n`, "info network-line"],
    ["a stray segment", `${GOOD}N9*BN*TW1~`, "warning text-outside-interchange"],
    ["the first letters of another ISA", `${GOOD}IS`, "warning text-outside-interchange"],
    ["EDIFACT", `${GOOD}UNB+UNOA:1+TDWK'`, "warning text-outside-interchange"],
    ["many lines", GOOD + "A RECORD OF ANOTHER FORMAT\n".repeat(5), "warning text-outside-interchange"],
  ])("is reported when it is %s", async (_, text, finding) => {
    const report = await read(text);
    expect(faults(report)).toEqual([finding]);
    expect(report.documents).toMatchObject([{ status: "accepted" }]);
  });

  it("is not seen in a name that ends in ISA", async () => {
    const body = ["N4*PISA*PI*56121*IT*CI*PISA*52*X"];
    expect(faults(await read(interchange(group("IB", [set("846", body)]))))).toEqual(["info set-unknown"]);
  });

  it.each(["Our ISA: see below. The GS-12 grade applies.", "VISA/MC/AMEX/DC/JCB", "name,ST,GS\nISA,ST,GS\n", ""])(
    "is not taken for X12: %j",
    (text) => expect(x12.detect(text)).toBeUndefined(),
  );
});

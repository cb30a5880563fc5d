import { describe, expect, it } from "vitest";
import { encodeWindows1252 } from "../../../lib/intake/code-pages.ts";
import {
  answers,
  DEPARTURE,
  edited,
  editedBody,
  faults,
  group,
  interchange,
  read,
  set,
  single,
  status,
} from "./interchanges.ts";

const GOOD = status();
const FAULTY = editedBody(DEPARTURE, /VD(.*)\*\*\*\*\*0(.*)~R4/, "UV$1*L****0$2~ZZZ*1~R4");
const MIXED = interchange(group("QO", [set("315", DEPARTURE), set("315", FAULTY, "0002")]));
const DEERE = { guides: ["deere-315"] };
const AS_999 = { ...DEERE, acknowledgements: { functional: "999" } } as const;

describe("what we send", () => {
  it("is a whole 997, addressed back, down to the element", async () => {
    expect((await read(MIXED, DEERE)).acknowledgements).toEqual([
      {
        kind: "997",
        body:
          "ISA*00*          *00*          *ZZ*LARKSPUR       *02*TDWK           *261205*0830*U*00401*000000001*0*P*>~" +
          "GS*FA*EXPORTS*OCEANDESK*20261205*0830*1*X*004010~ST*997*0001~AK1*QO*52~AK2*315*0001~AK5*A~AK2*315*0002~" +
          "AK3*B4*2**8~AK4*3*157*7*UV~AK4*9*578*10*L~AK3*ZZZ*5**6~AK5*R*5~AK9*P*2*2*1~SE*12*0001~GE*1*1~IEA*1*000000001~",
      },
    ]);
  });

  it("is a 999 where the partner's configuration asks for one", async () => {
    const [acknowledgement] = (await read(edited(MIXED, "ST*315*0002", "ST*315*0002*DEERE"), AS_999)).acknowledgements;
    expect(acknowledgement?.kind).toBe("999");
    expect(acknowledgement?.body).toContain(
      "*X*005010X231A1~ST*999*0001*005010X231A1~AK1*QO*52*004010~AK2*315*0001~IK5*A~AK2*315*0002*DEERE~" +
        "IK3*B4*2**8~IK4*3*157*I6*UV~IK4*9*578*I10*L~IK3*ZZZ*5**6~IK5*R*5~AK9*P*2*2*1~",
    );
  });

  it.each([
    ["nothing is asked", GOOD, {}, ["997"]],
    ["ISA14 asks", edited(GOOD, "*0*P*", "*1*P*"), {}, ["TA1", "997"]],
    ["the configuration always wants a TA1", GOOD, { interchange: "always" }, ["TA1", "997"]],
    ["the configuration wants no 997", GOOD, { functional: "none" }, []],
    [
      "it wants no 997 but the interchange is at fault",
      edited(GOOD, "IEA*1", "IEA*2"),
      { functional: "none" },
      ["TA1"],
    ],
  ] as const)("depends on what is wanted: %s", async (_, text, acknowledgements, kinds) => {
    expect((await read(text, { acknowledgements })).acknowledgements.map(({ kind }) => kind)).toEqual(kinds);
  });

  it("takes a control number for each interchange it makes", async () => {
    const { acknowledgements } = await read(edited(GOOD, "*0*P*", "*1*P*"));
    expect(acknowledgements[0]?.body).toMatch(
      /\*000000001\*0\*P\*>~TA1\*000000731\*261204\*1900\*A\*000~IEA\*0\*000000001~$/,
    );
    expect(acknowledgements[1]?.body).toMatch(/~GE\*1\*2~IEA\*1\*000000002~$/);
  });

  it.each([
    ["003050", "*261205*0830*1*X*003050~"],
    ["004010VICS", "*20261205*0830*1*X*004010VICS~"],
    ["005010X222A1", "*20261205*0830*1*X*005010~"],
  ])("keeps the version %s", async (version, tail) => {
    expect((await read(edited(GOOD, "*X*004010", `*X*${version}`))).acknowledgements[0]?.body).toContain(tail);
  });

  it.each([
    [
      { "x12.code-not-used": "info", "x12.element-not-used": "info", "x12.segment-unknown": "info" },
      "accepted",
      "AK9*A*2*2*2",
    ],
    [
      { "x12.code-not-used": "warning", "x12.element-not-used": "info", "x12.segment-unknown": "info" },
      "accepted-with-warnings",
      "AK9*E*2*2*2",
    ],
  ] as const)("agrees with the partner's severities: %j", async (severities, expected, ak9) => {
    const report = await read(MIXED, { ...DEERE, severities });
    expect([report.status, answers(report).at(-1)]).toEqual([expected, ak9]);
  });

  it("rejects an unknown set as not supported once that is made an error", async () => {
    const report = await read(single("846", "IB", ["B10*1"]), { severities: { "x12.set-unknown": "error" } });
    expect(answers(report)).toContain("AK5*R*1");
  });

  it("counts every set of a large group, and names a late rejected one, though it stops listing the accepted", async () => {
    const sets = Array.from({ length: 10_050 }, (_, index) => set("315", ["B4***VD"], String(1000 + index)));
    const told = answers(await read(interchange(group("QO", [...sets, set("315", [], "LAST")]))));
    expect(told.slice(-4)).toEqual(["AK2*315*LAST", "AK3*B4*2**3", "AK5*R*5", "AK9*P*10051*10051*10050"]);
    expect(told.filter((segment) => segment === "AK5*A")).toHaveLength(10_000);
  });
});

describe("an answer is valid, as every one in these tests must be,", () => {
  it.each([
    ["when it quotes awkward values", edited(GOOD, "N9*BN*TW6204418", `n9>*${"X".repeat(200)}`), DEERE, "AK3*N9*3**1"],
    ["in other delimiters", MIXED.replaceAll("*", "|").replaceAll("~", ""), DEERE, "|P|>\nGS|FA|"],
    ["with the sender's repetition separator", edited(MIXED, "*U*00401*", "*!*00501*"), AS_999, "*!*00501*"],
    ["as a 999 to a 00401 interchange", MIXED, AS_999, "*^*00501*"],
    ["as a 999 to a sender who has another use for ^", MIXED.replaceAll("*", "^"), AS_999, "^!^00501^"],
    ["as a TA1 that refuses a repetition separator", edited(GOOD, "*U*00401*", "*>*00501*"), {}, "*^*00501*"],
  ])("%s", async (_, text, options, part) => {
    expect((await read(text, options)).acknowledgements[0].body).toContain(part);
  });

  it.each([
    ["ST02 is too short", /\*0001/g, "*7", ["AK1*QO*52", "AK9*E*1*1*1"]],
    ["ST02 is too long", /\*0001/g, "*1234567890", ["AK1*QO*52", "AK9*E*1*1*1"]],
    ["ST02 holds a separator", /\*0001/g, "*00>01", ["AK1*QO*52", "AK9*E*1*1*1"]],
    ["ST02 is missing", /\*0001/g, "", ["AK1*QO*52", "AK9*R*1*1*0"]],
    ["ST01 is too long", "ST*315", "ST*3150", ["AK1*QO*52", "AK9*R*1*1*0"]],
    ["GS06 is no number", /\*52/g, "*5X", ["TA1*000000731*261204*1900*R*024"]],
    ["GS06 is too long", /\*52/g, "*1234567890", ["TA1*000000731*261204*1900*E*024"]],
    ["GS01 is missing", "GS*QO", "GS*", ["TA1*000000731*261204*1900*R*024"]],
  ])("by speaking at the level above when %s", async (_, from, to, expected) => {
    expect(answers(await read(edited(GOOD, from, to)))).toEqual(expected);
  });

  it("for the sound group beside one that cannot be named", async () => {
    const text = interchange(group("Q", [set("315", DEPARTURE)], -1), group("QO", [set("315", DEPARTURE)]));
    expect(answers(await read(text)).slice(0, 2)).toEqual(["TA1*000000731*261204*1900*E*024", "AK1*QO*52"]);
  });
});

describe("a business doubt", () => {
  const WRONG_CHECK_DIGIT = edited(GOOD, "*****0~", "*****1~");

  it("warns us, and is no syntax error to the sender", async () => {
    const report = await read(WRONG_CHECK_DIGIT);
    expect(faults(report)).toEqual(["warning container-check-digit"]);
    expect(answers(report).slice(2)).toEqual(["AK5*A", "AK9*A*1*1*1"]);
  });

  it("is told once it rejects the set", async () => {
    const report = await read(WRONG_CHECK_DIGIT, { severities: { "x12.container-check-digit": "error" } });
    expect(answers(report).slice(-2)).toEqual(["AK5*R*5", "AK9*R*1*1*0"]);
  });
});

describe("the sender's delimiters", () => {
  const FLAT = GOOD.replaceAll("\n", "");

  it.each([
    ["latin1", "\xa7", "\xb8"],
    ["latin1", "*", "\x85"],
    ["latin1", "\x95", "~"],
    ["utf8", "§", "…"],
    ["utf8", "*", "\r"],
    ["utf8", "*", "\r\n"],
  ] as const)("come back byte for byte: %s %j %j", async (charset, element, terminator) => {
    const bytesOf = (text: string) => Buffer.from(text.replaceAll("*", element).replaceAll("~", terminator), charset);
    const [{ body, encoding }] = (await read(bytesOf(FLAT))).acknowledgements;
    const [plain] = (await read(FLAT)).acknowledgements;
    expect(encoding === undefined ? Buffer.from(body) : encodeWindows1252(body)).toEqual(bytesOf(plain.body));
  });
});

describe("the answer to a damaged ISA", () => {
  it.each([
    ["a line separator in an id", "TDWK           ", "TD\u2028WK          "],
    ["an id that ends in half a character", "TDWK           ", "TDWK__________😀"],
    ["a character of two halves for its last delimiters", ">~", "😀"],
  ])("is itself sound, given %s", async (_, from, to) => {
    const [{ kind, body }] = (await read(edited(GOOD, from, to), { senderIds: ["NOBODY"] })).acknowledgements;
    expect(kind).toBe("TA1");
    expect(body).toMatch(/^[ -~]+$/);
    expect(faults(await read(body))).toEqual([]);
  });
});

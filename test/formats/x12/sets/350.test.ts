import { describe, expect, it } from "vitest";
import { readDocument, single } from "../interchanges.ts";
import { changes, complaints, numbers } from "./news.ts";

const HEADING = ["M10*TDWK*O*LR**HERON BAY*048E***Y", "P4*2709*20261206"];
const status = (...body: string[]) => readDocument(single("350", "AU", [...HEADING, ...body]));
const answer = (...body: string[]) => readDocument(single("355", "AZ", [...HEADING, ...body]));

describe("a 350", () => {
  it("puts CBP's hold on the bill, in Eastern time", async () => {
    const document = await status(
      "X4*NB7713*640*01*K4212345678*20261203*0915*1H**TDWK****2709*Z914",
      "K1*SEE OFFICER",
      "N7*TDWU*408215",
    );
    expect(document).toMatchObject({
      status: "accepted",
      occurredAt: "2026-12-03T09:15",
      timeZone: "America/New_York",
      notices: [{ level: "action", code: "cargo.hold", details: expect.arrayContaining(["Remarks: SEE OFFICER"]) }],
      data: { manifest: { voyage: "048E" }, ports: [{ bills: [{ quantity: "640", port: "2709", facility: "Z914" }] }] },
    });
    expect(changes(document)).toEqual(["open bill:TDWKNB7713 hold:1H"]);
    expect(numbers(document)).toEqual(
      expect.arrayContaining(["bill TDWKNB7713", "bill NB7713", "entry K4212345678", "container TDWU4082150"]),
    );
  });

  it.each([
    ["X4*TDWKNB7713*640***20261203*0915*1I**TDWK", "close bill:TDWKNB7713 hold:1H"],
    ["X4*H5521*40***20261203*0915*1H*NB7713*KSTF*TDWK", "open bill:KSTFH5521 hold:1H"],
    ["X4*NB7713*40***20261203*0915*1H**TDWK**TDWU*408215", "open bill:TDWKNB7713 hold:1H/TDWU4082150"],
    ["X4*NB7713*-640***20261203*0915*1C**TDWK", "open bill:TDWKNB7713 not-released"],
    ["X4*NB7713*640***20261203*0915*Q9**TDWK", "open bill:TDWKNB7713 code:Q9"],
    ["V9*HMI**20261203*0915", "open voyage:TDWK/048E hold:conveyance"],
    ["V9*HRE**20261203*0915", "close voyage:TDWK/048E hold:conveyance"],
  ])("%s: %s", async (segment, change) => {
    expect(changes(await status(segment))).toEqual([change]);
  });

  it("needs no M10 for an export", async () => {
    const body = ["BA1*N*2*O*DE*LS1188*****TDWK", "X4*NB7713****20261203*0915*1H**TDWK"];
    const document = await readDocument(single("350", "AU", body));
    expect([complaints(document), changes(document)]).toEqual([[], ["open bill:TDWKNB7713 hold:1H"]]);
  });
});

describe("a 355", () => {
  const bill = (number: string) => ["LX*1", `M11*${number}***********TDWK`];

  it("is not at fault for the faults that it quotes", async () => {
    const document = await answer(
      "P4*2709*20261399",
      "K1*033*PORT IS CLOSED",
      ...bill("NB7713"),
      "VID*CN*TDWU",
      "K1*146",
    );
    expect(document).toMatchObject({
      status: "accepted",
      summary: "CBP's answer to manifest TDWK HERON BAY voyage 048E: 2 errors",
      timeZone: "America/New_York",
      data: {
        errors: [
          { code: "033", text: "PORT IS CLOSED", about: "P4" },
          { code: "146", meaning: "INVALID SEAL NUMBER", about: "VID", bill: "TDWKNB7713" },
        ],
      },
    });
    expect(numbers(document)).toContain("bill TDWKNB7713");
  });

  it.each([
    ["no remark", ["K3*0001"], ["close voyage:TDWK/048E"]],
    [
      "a sound bill beside a faulty one",
      [...bill("NB1"), ...bill("NB2"), "K1*040", "K3*0002"],
      ["open bill:TDWKNB2", "close bill:TDWKNB1"],
    ],
    ["a sound bill in a faulty manifest", ["K1*033", ...bill("NB1"), "K3*0001"], ["open voyage:TDWK/048E"]],
    ["a remark that we cannot read", [...bill("NB1"), "K1*SEE PORT", "K3*0001"], []],
    ["a rejection with no code", [...bill("NB1"), "K1*BILL REJECTED", "K3*0001"], ["open bill:TDWKNB1"]],
    ["a remark that accepts", ["K1*MANIFEST ACCEPTED", "K3*0001"], ["close voyage:TDWK/048E"]],
    ["a remark that does not", ["K1*MANIFEST NOT ACCEPTED", "K3*0001"], ["open voyage:TDWK/048E"]],
    ["a summary that counts no rejection", ["K3*ACCEPTED 002 REJECTED 000"], ["close voyage:TDWK/048E"]],
    ["a summary that counts one", ["K3*ACCEPTED 000 REJECTED 001"], ["open voyage:TDWK/048E"]],
    ["a summary that speaks of rejection", ["K3*REJECTED"], ["open voyage:TDWK/048E"]],
  ])("with %s", async (_, body, expected) => {
    expect(changes(await answer(...body))).toEqual(expected.map((change) => `${change} manifest-error`));
  });
});

import { describe, expect, it } from "vitest";
import { readDocument, single } from "../interchanges.ts";
import { changes, numbers } from "./news.ts";

const advice = (...body: string[]) => readDocument(single("824", "AG", ["BGN*00*AA1182*20261203*0655*CS", ...body]));

describe("an 824", () => {
  it("puts a rejection on the document that it names, with the reasons", async () => {
    const document = await advice(
      "OTI*TR*IV*INV7731*******810",
      "REF*PO*BG5504",
      "TED*MN*OVER THE ORDER*IT1*6*4**23.95",
      "NTE**AGREED 23.15",
    );
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Application advice AA1182: invoice INV7731 rejected",
      occurredAt: "2026-12-03T06:55",
      timeZone: "-06:00",
      states: [{ kind: "invoice", id: "INV7731", state: "rejected" }],
      notices: [
        {
          level: "action",
          message: "Invoice INV7731 was rejected by TDWK.",
          details: ["Bad unit cost (MN, in IT104, found 23.95): OVER THE ORDER AGREED 23.15"],
        },
      ],
    });
    expect(numbers(document)).toEqual(["invoice INV7731", "reference AA1182", "order BG5504"]);
  });

  it.each([
    [["OTI*TP*IV*INV7731"], "open invoice:INV7731 rejected:application"],
    [["OTI*TA*TN*INV7731*******810"], "close invoice:INV7731 rejected:application"],
    [["OTI*TE*IV*INV7731", "TED*024"], "close invoice:INV7731 rejected:application"],
    [["OTI*TR*PO*BG5504*******810", "REF*IV*INV7731"], "open invoice:INV7731 rejected:application"],
    [["OTI*TA*PO*BG5504*******856"], "close order:BG5504 rejected:856"],
    [["OTI*IA*SI*ASN33"], "close shipment:ASN33 rejected:application/item"],
    [["OTI*TA*SI*ASN33", "OTI*IR*SI*ASN33", "OTI*IA*SI*ASN33"], "open shipment:ASN33 rejected:application/item"],
    [["OTI*TR*TN*NA*****0052*0007*837"], "open group:TDWK/52/7 rejected:application"],
    [["OTI*XX*IV*INV7731"], "open invoice:INV7731 rejected:application"],
  ])("%j: %s", async (body, change) => {
    expect(changes(await advice(...body))).toEqual([change]);
  });

  it("is found by the control numbers that name a document with no number", async () => {
    const document = await advice("OTI*TR*TN*NA*****0052*0007*837");
    expect(document.notices[0]?.message).toBe("837 number 0007 of group 0052 was rejected by TDWK.");
    expect(numbers(document)).toEqual(["reference 0052", "reference 0007", "reference AA1182"]);
  });

  it("answers each document apart", async () => {
    const document = await advice("OTI*TA*IV*INV1", "OTI*TR*IV*INV2");
    expect(document.summary).toBe("Application advice AA1182: 2 documents, 1 rejected");
    expect(document.notices.map(({ level }) => level)).toEqual(["info", "action"]);
  });
});

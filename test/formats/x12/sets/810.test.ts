import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readDocument, single } from "../interchanges.ts";
import { complaints, numbers } from "./news.ts";

const BIG = "BIG*20261202*PF90412*20261120*LK2608";
const invoice = (...body: string[]) => readDocument(single("810", "IN", [BIG, ...body]));
const HUNDRED = "IT1*1*4*EA*25";

describe("an 810", () => {
  it("has exact amounts, and is found by its order and parts", async () => {
    const document = await invoice(
      "CUR*SE*USD",
      "ITD*01*3*2**10**30",
      "IT1*1*3*EA*0.1**BP*LK20931*PD*BOLT",
      "TDS*30",
      "CTT*1*3",
    );
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Invoice PF90412 for 0.30 USD on order LK2608",
      occurredAt: "2026-12-02",
      states: [{ kind: "invoice", id: "PF90412", state: "issued" }],
      data: {
        paymentTerms: [{ discountPercent: "2", discountDays: 10, netDays: 30 }],
        lines: [
          { quantity: "3", price: "0.1", identifiers: [{ kind: { code: "BP" }, value: "LK20931" }, { value: "BOLT" }] },
        ],
        total: { amount: "0.30" },
      },
    });
    expect(numbers(document)).toEqual(["invoice PF90412", "order LK2608", "part LK20931"]);
  });

  it.each([
    ["a price per hundred", ["IT1*1*2500*EA*18.40*HP", "TDS*46000"]],
    ["a price per dozen", ["IT1*1*30*EA*10*PD", "TDS*2500"]],
    ["a charge, an allowance and a tax", [HUNDRED, "TDS*11100", "TXI*ST*6", "SAC*C*D240***700", "SAC*A*C310***200"]],
    ["an allowance with its own sign", [HUNDRED, "SAC*A*C310***-200", "TDS*9800"]],
    ["charges on a line and in the summary", [HUNDRED, "SAC*C*D240***300", "TDS*10800", "SAC*C*G830***500"]],
    ["a summary that repeats the lines' charges", [HUNDRED, "SAC*C*D240***300", "TDS*10300", "SAC*C*D240***300"]],
    ["a tax as a charge with its breakdown", [HUNDRED, "TDS*10800", "SAC*C*H850***800", "TXI*ST*8"]],
    ["a charge only for information", [HUNDRED, "TDS*10000", "SAC*C*D240***700*******15"]],
    ["a total of the taxes beside them", [HUNDRED, "TDS*10600", "TXI*ST*4", "TXI*CT*2", "TXI*TX*6"]],
    ["a service and a promotion", [HUNDRED, "TDS*10500", "SAC*S*D240***700", "SAC*P*F800***200"]],
    ["fractions of a cent cut off", ["IT1*1*1*EA*10.009", "IT1*2*1*EA*10.009", "TDS*2000"]],
  ])("adds up with %s, and not when it is a dollar out", async (_, body) => {
    expect(complaints(await invoice(...body))).toEqual([]);
    const wrong = body.map((segment) => segment.replace(/(?<=^TDS\*)\d+/, (cents) => String(Number(cents) + 100)));
    expect(complaints(await invoice(...wrong))).toEqual(["warning x12.invoice-sum"]);
  });

  it.each([
    ["a line has no price", ["IT1*1", "TDS*500"]],
    ["cases are priced by the pound", ["IT1*1*4*CA*2.10*PP", "TDS*500"]],
    ["an allowance is only a percentage", [HUNDRED, "TDS*9000", "SAC*A*C310****3*10"]],
    ["a charge is in an older version's ITA", [HUNDRED, "TDS*10700", "ITA*C***06***700"]],
  ])("is not added up when %s", async (_, body) => {
    expect(complaints(await invoice(...body))).toEqual([]);
  });

  it("does not blame the total for a charge that cannot be read", async () => {
    const document = await invoice(HUNDRED, "TDS*10750", "SAC*C*D240***7.50");
    expect(complaints(document)).toEqual(["warning x12.element-not-numeric"]);
  });

  it("says both figures", async () => {
    const { findings } = await invoice(HUNDRED, "TDS*10000", "SAC*A*C310***250");
    expect(findings.at(-1)).toMatchObject({
      segment: "TDS",
      message: expect.stringMatching(/as 100\.00, .* come to 97\.50\.$/),
    });
  });

  it("notices one cent on any lines of whole cents", async () => {
    const line = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 1, max: 9_999_999 }));
    const property = fc.asyncProperty(
      fc.array(line, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(0, 1, -1),
      async (lines, off) => {
        const cents = lines.reduce((total, [quantity, price]) => total + quantity * price, off);
        const body = lines.map(([quantity, price]) => `IT1**${quantity}*EA*${(price / 100).toFixed(2)}`);
        expect(complaints(await invoice(...body, `TDS*${cents}`)).length).toBe(Math.abs(off));
      },
    );
    await fc.assert(property, { seed: 810, numRuns: 40 });
  });

  it("is cancelled by a purpose of 01, as of its sending", async () => {
    const document = await readDocument(single("810", "IN", [`${BIG}***DI*01`, HUNDRED, "TDS*10000"]));
    expect(document).toMatchObject({ occurredAt: "2026-12-04T19:00", states: [{ state: "cancelled" }] });
  });
});

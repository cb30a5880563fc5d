import { describe, expect, it } from "vitest";
import { block, read } from "../batches.ts";

const noticesOf = async (lines: string[]) => (await read(lines)).documents.flatMap(({ notices }) => notices);

describe("a block that has no layouts", () => {
  it("opens one item for its application, with a cause that follows its text", async () => {
    const blocks = ["SA50S2NO BILL MATCH", "SA50S2NO BILL MATCH   ", "SA50S1BILL ON FILE"].map((text) => [text]);
    const notices = await noticesOf(blocks.flatMap((records) => block("SA", records)));
    const items = [{ effect: "open", subject: "application:SA", topic: "unread" }];
    expect(notices).toMatchObject(Array(3).fill({ level: "action", code: "catair.message-not-read", items }));
    const [first, again, other] = notices.map(({ items }) => items?.[0]?.cause);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  it("quotes its records, masked", async () => {
    expect((await noticesOf(block("SN", ["SF10101A34 412650938"])))[0]?.details).toEqual(["SF10101A34 *****0938"]);
  });

  it("raises nothing on its way to CBP", async () => {
    expect(await noticesOf(block("SF", ["SF10101A"]))).toEqual([]);
  });
});

describe("a batch reject", () => {
  const REJECT = ["X0 BLOCK  000001 REF ID: 3901 K42    AE", "X1 FX34   UNKNOWN RECORD ID", "X1RF999   BATCH REJECTED"];

  it.each(["SN", "Q9", "AE", "DE", "CQ", "C1", "NS"])("is known under %s", async (id) => {
    const report = await read([`A3901K42      121126     ${id}`, ...block(id, REJECT), "Z3901K42      121126"]);
    expect(report.status).toBe("accepted");
    expect(report.documents).toMatchObject([
      {
        type: id,
        data: { application: { code: id }, records: REJECT, conditions: [{ condition: { code: "X34" } }] },
        notices: [{ code: "catair.batch-rejected" }],
      },
    ]);
  });

  it("is not seen in an unread record that merely starts alike", async () => {
    expect(await noticesOf(block("SN", ["EAST WHARF", "X1234"]))).toMatchObject([{ code: "catair.message-not-read" }]);
  });
});

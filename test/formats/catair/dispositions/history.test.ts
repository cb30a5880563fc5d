import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BILL, CONVEYANCE, ENTRY, read, record, wo, wr5 } from "./support.ts";

const history = (...postings: string[]) => read("C1", CONVEYANCE, BILL, ...postings);
const topics = (items: string[]) => items.map((item) => item.replace("bill:TDWKHB480917 ", "")).sort();

describe("a bill's history", () => {
  describe.each([
    ["a hold", "1H", ["hold:1H"]],
    ["a hold and its removal", "1H 1I", []],
    ["a hold placed again", "1H 1I 1H", ["hold:1H"]],
    ["a removal before the hold", "1I 1H", ["hold:1H"]],
    ["the removal of another kind of hold", "1H 2H 3H 5H 2I", ["hold:1H", "hold:3H", "hold:5H"]],
    ["every hold removed", "1H 2H 3H 5H 1G 5I 3I 2I 1I 1F", []],
    ["a release of held cargo", "1H 1C", ["hold:1H"]],
    ["an exam", "1A", ["exam"]],
    ["an exam completed", "1A 1B", []],
    ["an exam after a release", "1C 4A", ["exam"]],
    ["an exam and a hold's removal", "1A 1I", ["exam"]],
    ["general order drawing near", "1R 1S 1U", ["general-order"]],
    ["general order ended by a release", "1S 1C", []],
    ["a seizure", "1T 1I 1C", ["seizure"]],
    ["a deleted entry", "1C 4E", ["not-released"]],
    ["a new entry after a deleted one", "1C 4E 1C", []],
    ["an authorized in-bond", "69 3Z 1J", []],
    ["a transfer for exam, cancelled", "1A 1X 84", ["exam"]],
    ["a transfer for exam, then a release", "1X 1B", []],
    ["a security filing removed and filed again", "3Z 3U 3Z", []],
    ["a shortage, then a release", "1O 1C", ["code:1O"]],
    ["an in-bond about to be late", "1D 1K", ["in-bond-late"]],
    ["withheld details", "1H NP", ["hold:1H"]],
    ["an unknown code after a hold", "1H 9I", ["code:9I", "hold:1H"]],
    ["an unknown code with no words, then a release", "9Q 1C", ["code:9Q"]],
  ])("with %s", (_, codes, expected) => {
    const postings = codes.split(" ").map((code, index) => wr5(code, `${index + 10} 0900`));

    it.each([
      ["oldest", postings],
      ["newest", postings.toReversed()],
    ])("leaves the right items open when listed %s first", async (_, listed) => {
      const { opened, closed, actions } = await history(...listed);
      expect(topics(opened)).toEqual(expected);
      expect(actions).toHaveLength(expected.length);
      expect(closed.filter((item) => opened.includes(item))).toEqual([]);
    });
  });

  const seq = (code: string, sequence: string) => wr5(code, "10 0900", { 75: sequence });
  it.each([
    ["sequence puts the removal last", [seq("1I", "010"), seq("1H", "009")], []],
    ["sequence puts the hold last", [seq("1H", "010"), seq("1I", "009")], ["hold:1H"]],
    ["the list runs oldest first", [wr5("19", "09 0900"), wr5("1H", "10 0900"), wr5("1I", "10 0900")], []],
    ["the list runs newest first", [wr5("1I", "10 0900"), wr5("1H", "10 0900"), wr5("19", "09 0900")], []],
    ["nothing tells which came first", [wr5("1H", "10 0900"), wr5("1I", "10 0900")], ["hold:1H"]],
    ["the hold's date is unreadable", [wr5("1H", "XX 0900"), wr5("1I", "10 0900")], ["hold:1H"]],
    ["the removal's date is unreadable", [wr5("1H", "10 0900"), wr5("1I", "XX 0900")], ["hold:1H"]],
    ["the year turns", [record({ 1: "WR501022709001I" }), record({ 1: "WR512302609001H" })], []],
  ])("orders a hold and a removal when %s", async (_, postings, expected) => {
    expect(topics((await history(...postings)).opened)).toEqual(expected);
  });

  it("dates each notice by its own disposition", async () => {
    const { notices } = await history(wr5("2I", "12 1430"), wr5("1H", "11 0800"), wr5("2H", "10 0915"));
    expect(notices.slice(0, 2)).toMatchObject([
      {
        level: "action",
        code: "cargo.hold",
        message: "Bill TDWKHB480917 is on hold: Hold placed (1H) on 2026-12-11 at 08:00.",
        at: "2026-12-11T08:00",
      },
      { level: "info", code: "cargo.hold-removed", at: "2026-12-12T14:30", items: [{ topic: "hold:2H" }] },
    ]);
  });

  it.each([
    ["routine words before a release", "FILING MATCHED", "09", 0],
    ["routine words after a release", "FILING MATCHED", "11", 1],
    ["alarming words before a release", "NII EXAM ORDERED", "09", 1],
  ])("weighs an unknown code with %s", async (_, narrative, day, count) => {
    const { actions, document, status } = await history(
      wr5("8Q", `${day} 0900`, { 17: narrative }),
      wr5("1C", "10 0900"),
    );
    expect(actions.map(({ message }) => message)).toEqual(Array(count).fill(expect.stringContaining(narrative)));
    expect(JSON.stringify(document.data)).toContain(narrative);
    expect(status).toBe("accepted");
  });

  it("holds exactly those kinds whose last posting is a hold, in any order of listing", async () => {
    const posting = fc.record({ agency: fc.constantFrom("1", "2", "3", "5"), action: fc.constantFrom("H", "I") });
    const histories = fc.array(posting, { minLength: 1, maxLength: 12 }).chain((postings) => {
      const records = postings.map(({ agency, action }, index) => wr5(agency + action, `${index + 10} 0900`));
      return fc.tuple(fc.constant(postings), fc.shuffledSubarray(records, { minLength: records.length }));
    });
    await fc.assert(
      fc.asyncProperty(histories, async ([postings, shuffled]) => {
        const last = new Map(postings.map(({ agency, action }) => [agency, action]));
        const held = [...last].filter(([, action]) => action === "H").map(([agency]) => `hold:${agency}H`);
        expect(topics((await history(...shuffled)).opened)).toEqual(held.sort());
      }),
    );
  });
});

describe("a code that the air and ocean lists read differently", () => {
  it.each([
    ["1F", "", []],
    ["1G", "", ["hold:1G"]],
    ["1J", "PERMIT TO PROCEED DENIED", ["hold:1J"]],
    ["1J", "INBOND MOVEMENT AUTHORIZED", []],
    ["1J", "IN-BOND NOT AUTHORIZED", ["unclear-disposition"]],
    ["1L", "PERMIT TO PROCEED AUTHORIZED", []],
    ["1L", "IN-BOND BILL OF LADING LATE", ["in-bond-late"]],
    ["1L", "", ["in-bond-late"]],
    ["1M", "EXPRESS CONSIGNMENT STATUS DENIED", ["problem"]],
    ["1M", "BILL OF LADING MESSAGE", []],
    ["1M", "SEE PORT", []],
    ["1M", "HOLD FOR THE PORT DIRECTOR", ["unclear-disposition"]],
    ["97", "CONVEYANCE HOLD", ["unclear-disposition"]],
  ])("is settled, or not, when %s says '%s'", async (code, narrative, expected) => {
    expect(topics((await history(wr5(code, "10 0900", { 17: narrative }))).opened)).toEqual(expected);
  });
});

describe("an entry's release", () => {
  const [review, release] = [wo(60, "90", "05 0900"), wo(60, "98", "05 0900")];
  it.each([
    ["listed before it", [review, release], []],
    ["listed after it", [wo(60, "97", "01 0900"), release, review], []],
    ["in an older loop", [release, ENTRY, review], []],
    ["a minute later", [release, wo(60, "90", "05 0901")], ["entry:K4271234569 review"]],
  ])("is weighed against a review of the same minute, %s", async (_, postings, expected) => {
    const { opened, document } = await read("C1", ENTRY, ...postings);
    expect(opened).toEqual(expected);
    expect(document.states?.[0]?.state).toBe(expected.length === 0 ? "released" : "under review");
  });

  it("is suspended by what follows it in its loop, though the loops come newest first", async () => {
    const { opened } = await read("C1", ENTRY, release, wo(60, "99", "05 0900"), ENTRY, wo(60, "03", "04 0900"));
    expect(opened).toEqual(["entry:K4271234569 not-released"]);
  });

  it.each([
    ["earlier", "04 0900", []],
    ["with it", "05 0900", ["entry:K4271234569 documents"]],
  ])("is weighed against documents asked for %s", async (_, when, expected) => {
    const postings = [wo(60, "97", "01 0900"), wo(60, "96", when), wo(60, "98", "05 0900")];
    expect((await read("C1", ENTRY, ...postings)).opened).toEqual(expected);
  });

  it.each([
    ["an earlier mismatch", "91", "01 0900", []],
    ["a later mismatch", "62", "06 0900", ["bill-match"]],
    ["an earlier hold", "51", "01 0900", ["hold:51"]],
  ])("is weighed against %s on its bill", async (_, code, when, expected) => {
    const { opened } = await read("C1", ENTRY, "WO40RTDWKHB480917", wo(50, code, when), wo(60, "98", "05 0900"));
    expect(topics(opened)).toEqual(expected);
  });
});

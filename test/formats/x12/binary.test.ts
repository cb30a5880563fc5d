import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { answers, edited, read, readDocument, single, status } from "./interchanges.ts";

const attachment = (segment: string) => single("275", "PI", ["BGN*00*PIC7*20261204", segment, "REF*PO*4471"]);

describe("a binary segment", () => {
  it.each([
    ["delimiters", " a~SE*3*0001~b>c ", " a~SE*3*0001~b>c "],
    ["line feeds", "a\n~\nb\n", "a\n~\nb\n"],
    ["Windows line ends", "a\r\n~\r\nb", "a\n~\nb"],
    ["as many Windows line ends as the next segment has characters", "a\r\n".repeat(13), "a\n".repeat(13)],
    ["letters of two bytes", "Gö~te~börg", "Gö~te~börg"],
    ["more than a segment may have", "~x".repeat(100_000), "~x".repeat(100_000)],
  ])("may hold %s", async (_, sent, kept) => {
    for (const head of [["BIN"], ["BDS", "ASC"]]) {
      const length = String(Buffer.byteLength(sent));
      const report = await read(attachment([...head, length, sent].join("*")));
      expect(report.documents[0].data.segments[1]).toEqual({ id: head[0], elements: [...head.slice(1), length, kept] });
      expect(answers(report)).toContain("AK5*A");
    }
  });

  it("may hold an image, whatever its bytes", async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 13, 42, 126, 0x85, 0xc3, 0xa9));
    await fc.assert(
      fc.asyncProperty(fc.array(byte, { minLength: 1, maxLength: 200, size: "max" }), async (bytes) => {
        const text = attachment(`BIN*${bytes.length + 3}*\xff\xd8\x01${String.fromCharCode(...bytes)}`);
        const [document] = (await read(Buffer.from(text, "latin1"))).documents;
        expect(document.status).not.toBe("rejected");
        expect(document.data.segments.map(({ id }) => id)).toEqual(["BGN", "BIN", "REF"]);
      }),
      { numRuns: 60 },
    );
  });

  it("is joined up in a wrapped file", async () => {
    const data = "ab~*".repeat(60);
    const wrapped = attachment(`BIN*240*${data}`).replaceAll("\n", "").replace(/.{80}/g, "$&\n");
    expect((await readDocument(wrapped)).data.segments[1].elements).toEqual(["240", data]);
  });

  it.each(["3", "6", "9999", "4a"])("rejects its set alone when its length is given as %s", async (length) => {
    const report = await read(attachment(`BIN*${length}*abcd`) + status());
    expect(report.documents.map(({ status }) => status)).toEqual(["rejected", "accepted"]);
    expect(answers(report)).toContain(`AK4*1*784*6*${length}`);
  });
});

describe("an ISX", () => {
  const extended = (isx: string, name: string) =>
    edited(edited(status(), "*U*00401*000000731*0*P*>~", `*^*00704*000000731*0*P*>~${isx}~`), "TIDEWRACK FULMAR", name);

  it.each([
    ["ISX*?", "A?*B?~C?>D?^E??", "A*B~C>D^E?"],
    ["ISX**UTF-8", "WHY?", "WHY?"],
  ])("%s reads %s as %s", async (isx, sent, name) => {
    expect(await readDocument(extended(isx, sent))).toMatchObject({ status: "accepted", data: { vessel: { name } } });
  });

  it("ends with its interchange", async () => {
    const { documents } = await read(extended("ISX*?", "FULMAR") + edited(status(), "FULMAR", "WHY?"));
    expect(documents[1].data.vessel.name).toBe("TIDEWRACK WHY?");
  });
});

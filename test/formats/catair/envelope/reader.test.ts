import { describe, expect, it } from "vitest";
import { catair } from "../../../../lib/formats/catair/index.ts";
import { at, batch, block, faults, put, read } from "../batches.ts";

const REQUEST = ["10D  412345673"];
const REJECTION = ["10D  412345673", "9501032 INVALID INBOND NUMBER"];
const [A = "", B = "", , Y = "", Z = ""] = batch("QP", REQUEST);
const [OUT_A = "", OUT_B = "", , , OUT_Y = ""] = batch("QT", REJECTION);

describe("detection", () => {
  it.each([
    ["a batch", "A3901K42      121126\n", 0],
    ["a bare block under a title", "MESSAGES\n\nB013901K42C1\n", 10],
    ["a block that has lost its header", "10D\nY  3901K42QT00001\n", 4],
    ["a dateless batch with no line ends", `${"A3901K42".padEnd(80)}${"B  3901K42NS".padEnd(80)}`, 80],
    ["control errors alone", "EAINVALID PASSWORD\n", 0],
    ["an AES batch", "A    123456789PASSWDE 20261211\nB  12345678900E          LARKSPUR\nY  12345678900E\n", undefined],
    ["prose", "A note\nBut 3901 is a port.\nEASTERN BROKERS\n", undefined],
  ])("finds the first record of %s", (_, head, offset) => {
    expect(catair.detect(head)).toBe(offset);
  });
});

describe("the envelope of a file for CBP", () => {
  it.each([
    ["nothing wrong", [A, B, ...REQUEST, Y, Z], []],
    ["a bare block", [B, ...REQUEST, Y], []],
    ["block numbers", [A, put(B, { 2: "01" }), ...REQUEST, put(Y, { 2: "01" }), Z], []],
    ["a wrong count", [A, B, ...REQUEST, put(Y, { 13: "00002" }), Z], ["error catair.count-mismatch 4:13"]],
    ["no count", [A, B, ...REQUEST, Y.slice(0, 12), Z], ["error catair.count-mismatch 4:13"]],
    ["another port in Y", [A, B, ...REQUEST, put(Y, { 4: "2704" }), Z], ["error catair.trailer-mismatch 4:4 X32"]],
    ["another date in Z", [A, B, ...REQUEST, Y, put(Z, { 15: "121226" })], ["error catair.trailer-mismatch 5:15 X14"]],
    [
      "another password in Z",
      [A, B, ...REQUEST, Y, put(Z, { 9: "OTHER1" })],
      ["error catair.trailer-mismatch 5:9 X14"],
    ],
    ["no Y", [A, B, ...REQUEST, Z], ["error catair.trailer-missing 2:1 X05"]],
    ["no Z", [A, B, ...REQUEST, Y], ["error catair.trailer-missing 1:1 X06"]],
    ["no B", [A, ...REQUEST, Y, Z], ["error catair.header-missing 2:1 X03"]],
    ["no A", [B, ...REQUEST, Y, Z], ["error catair.header-missing 4:1"]],
    ["no blocks", [A, Z], ["error catair.header-missing 1:1 X03"]],
    ["an empty block", [A, ...block("QP", []), Z], ["error catair.block-empty 2:1 X04"]],
    [
      "another application in A",
      [put(A, { 26: "WP" }), B, ...REQUEST, Y, Z],
      ["error catair.application-mismatch 2:11 X19"],
    ],
    ["data in filler", [A, put(B, { 20: "X" }), ...REQUEST, Y, Z], ["error field.data-in-filler 2:13 X39"]],
    ["a preparer", [A, put(B, { 47: "2704K42  1" }), ...REQUEST, Y, Z], ["error catair.preparer 2:47 X23"]],
    ["an unknown record", [A, ...block("QP", [...REQUEST, "99"]), Z], ["error record.unknown 4:1 X34"]],
  ])("with %s", async (_, lines, expected) => {
    const report = await read(lines);
    expect(faults(report)).toEqual(expected);
    expect(report.status).toBe(expected.length > 0 ? "rejected" : "accepted");
  });

  it.each([
    ["2704K42  1", []],
    ["2704K42", ["error catair.preparer 2:56 X22"]],
    ["    K42  1", ["error catair.preparer 2:47 X24"]],
    ["2704     1", ["error catair.preparer 2:51 X25"]],
    ["2704K43  1", ["error catair.preparer 2:51 X26"]],
  ])("checks the preparer %s, and needs no count outside the in-bond applications", async (preparer, expected) => {
    const report = await read([put(A, { 26: "AE" }), at({ 1: "B  3901K42AE", 47: preparer }), "10", "Y  3901K42AE", Z]);
    expect(faults(report)).toEqual([...expected, "warning catair.application-not-read 3:1"]);
  });

  it("needs the application in A only outside the in-bond applications", async () => {
    expect(faults(await read([A.slice(0, 20), B, ...REQUEST, Y, Z]))).toEqual([]);
    expect(faults(await read([A.slice(0, 20), ...block("AE", ["10"]), Z]))).toContain("error field.missing 1:26 X11");
  });

  it("rejects only the block or batch that is at fault", async () => {
    const lines = [A, B, ...REQUEST, put(Y, { 13: "00009" }), B, ...REQUEST, Y, Z, A, B, ...REQUEST, Y];
    const report = await read(lines);
    expect(report.documents.map(({ status }) => status)).toEqual(["rejected", "accepted", "rejected"]);
    expect(report.status).toBe("partially-accepted");
  });
});

describe("the envelope of a file from CBP", () => {
  it.each([
    ["a wrong count", [OUT_A, OUT_B, ...REJECTION, put(OUT_Y, { 13: "00007" }), Z], "catair.count-mismatch 5:13"],
    ["no B", [OUT_A, ...REJECTION, OUT_Y, Z], "catair.header-missing 2:1"],
    ["no A or B", [...REJECTION, OUT_Y], "catair.header-missing 1:1"],
    ["no B or Y", [put(OUT_A, { 26: "QT" }), ...REJECTION, Z], "catair.header-missing 2:1"],
    ["a B that has slipped", [OUT_A, ` ${OUT_B}`, ...REJECTION, OUT_Y, Z], "catair.control-record-damaged 2:1"],
    ["a lower-case Y", [OUT_A, OUT_B, ...REJECTION, OUT_Y.toLowerCase(), Z], "catair.control-record-damaged 5:1"],
    ["a mangled A", [put(OUT_A, { 1: "#" }), OUT_B, ...REJECTION, OUT_Y, Z], "catair.control-record-damaged 1:1"],
    ["a footer", [OUT_A, OUT_B, ...REJECTION, OUT_Y, Z, "END OF REPORT"], "catair.outside-block 7:1"],
  ])("with %s only warns, and the news gets through", async (_, lines, fault) => {
    const report = await read(lines);
    expect(faults(report)).toEqual([`warning ${fault}`]);
    expect(report.documents).toMatchObject([{ type: "QT", status: "accepted", notices: [{ level: "action" }] }]);
  });

  it.each(["ALL DONE", "EASTERN BROKERS"])("does not take the footer %s for a record", async (footer) => {
    for (const lines of [batch("QT", REJECTION), block("QP", REQUEST)]) {
      const report = await read([...lines, footer]);
      expect(report.status).toBe("accepted-with-warnings");
      expect(report.documents).toHaveLength(1);
    }
  });

  it("keeps the transmission's facts apart from the data", async () => {
    const { documents } = await read([
      put(OUT_A, { 60: "RUN 7" }),
      put(OUT_B, { 60: "FILE 9" }),
      ...REJECTION,
      OUT_Y,
      Z,
    ]);
    expect(documents[0]?.occurredAt).toBe("2026-12-11");
    expect(documents[0]?.envelope).toEqual({
      siteCode: "3901",
      senderId: "K42",
      transmittedOn: "2026-12-11",
      batchUserData: "RUN 7",
      portCode: "3901",
      filerCode: "K42",
      userData: "FILE 9",
    });
  });

  it("keeps an application it has no layouts for as text, details B1 and B2 included", async () => {
    const records = ["B1K42 71234569", "B2 12345678", "  INDENTED", "900000012345000001234500000012345"];
    const report = await read(batch("SA", records));
    expect(faults(report)).toEqual(["warning catair.application-not-read 3:1"]);
    expect(report.documents).toMatchObject([{ type: "SA", data: { records } }]);
  });

  it.each([
    [["K42"], "accepted"],
    [["K43"], "rejected"],
  ])("with the sender ids %s is %s", async (senderIds, status) => {
    expect((await read(batch("QT", REJECTION), { senderIds })).status).toBe(status);
    expect((await read([OUT_A, "B", "X1RF999", "Y           00001", "Z"], { senderIds })).status).toBe(status);
  });
});

describe("a batch reject", () => {
  it("ties each condition to the block and transaction before it", async () => {
    const report = await read([
      "A3901K42      121126",
      at({ 1: "B", 80: "B" }),
      "X0 BLOCK  000001 REF ID: 3901 K42    CB FIRST",
      "X0 TRNACT 000002 REF ID: 0000005 17",
      "X1 FX39   DATA FOUND IN FILLER",
      "X0 BLOCK  000003 REF ID: 2704 K42    CB",
      "X0",
      "X1 FX32   Y-REC DOES NOT MATCH B-REC",
      "X1RF999   BATCH REJECTED",
      at({ 1: "Y", 13: "00007", 80: "Y" }),
      at({ 1: "Z", 80: "Z" }),
    ]);
    expect(report.status).toBe("accepted");
    expect(report.documents).toMatchObject([
      { type: "REJECT", data: { finalDisposition: { narrative: "BATCH REJECTED" } } },
    ]);
    expect(report.documents[0]?.notices[0]?.details).toEqual([
      "X39 DATA FOUND IN FILLER (block 1, FIRST, transaction 2, record 5, column 17)",
      "X32 Y-REC DOES NOT MATCH B-REC (block 3)",
    ]);
  });

  it.each([
    ["inside a block", batch("QT", ["EYRECORD COUNT INVALID"])],
    ["between A and Z", [OUT_A, "EYRECORD COUNT INVALID", Z]],
    ["in place of the trailers", [OUT_A, OUT_B, "EYRECORD COUNT INVALID", "EZ"]],
    ["alone", ["EYRECORD COUNT INVALID"]],
  ])("is raised by a control error %s", async (_, lines) => {
    const report = await read(lines);
    expect(report.status).toBe("accepted");
    expect(report.documents).toHaveLength(1);
    expect(report.documents[0]?.notices[0]?.details?.[0]).toBe("Block trailer: RECORD COUNT INVALID");
  });
});

describe("what only the batch around a record can tell", () => {
  const QUERY = "C1 84-271903300 A 1 10 20260101";

  it("rejects a whole batch that has a second EC block, but not two bare blocks", async () => {
    const lines = batch("EC", [QUERY], [QUERY]);
    const report = await read(lines);
    expect(faults(report)).toEqual(["error catair.too-many-blocks 5:1 X41"]);
    expect(report.documents.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
    expect((await read(lines.slice(1, -1))).status).toBe("accepted");
  });

  it("does not take a detail of nothing but digits for a Z that has lost its id", async () => {
    const report = await read(batch("QT", ["10D  412345673", "8800008000090001010011", "9502271 DELETED"]));
    expect(faults(report)).toEqual(["warning record.unknown 4:1"]);
  });
});

it.each([
  "X0 BLOCK  000002 REF ID: 3901 K42    DE",
  "X0 BLOCK 000002 REF ID: 3901 K42     DE",
  "X0 BLOCK  000002 REFID: 3901 K42    DE",
])("reads the block that a reject names in %j", async (reference) => {
  const report = await read(batch("DX", [reference, "X1 FX32", "X1RF999"]));
  expect(faults(report)).toEqual([]);
  expect(report.documents[0]?.data).toMatchObject({
    conditions: [{ block: { occurrence: 2, portCode: "3901", filerCode: "K42", application: "DE" } }],
  });
});

import { expect, it } from "vitest";
import { check } from "../../lib/reading/check.ts";
import { zip } from "./support.ts";

const office = (part: string) => zip([{ name: "[Content_Types].xml" }, { name: part }]);
const noise = (first: number) => Uint8Array.from({ length: 400 }, (_, n) => (n === 0 ? first : (n * 37) % 256));

it.each([
  ["a PDF", "%PDF-1.7\n"],
  ["a spreadsheet (Excel", office("xl/workbook.xml")],
  ["a word-processor document", office("word/document.xml")],
  ["an Excel spreadsheet", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["a spreadsheet saved as text", 'part,name,count\n12,"Bolt, hex",4\n'],
  ["an EDIFACT", "UNA:+.? 'UNB+UNOC:3+SENDER'"],
  ["X12 without its ISA", "GS*QO*A*B~"],
  ["a PGP message", "-----BEGIN PGP MESSAGE-----\n"],
  ["a PGP-encrypted", noise(0x85)],
  ["binary data", noise(0x03)],
  ["XML", '<?xml version="1.0"?><a/>'],
  ["JSON", '{"a": 1}'],
  ["a tar archive", `${"name".padEnd(257, "\0")}ustar`],
  ["text in UTF-32", Buffer.from("fffe00004100000042000000", "hex")],
  ["plain text", "Dear all, the file follows tomorrow.\nRegards"],
])("says that an unknown file looks like %s, and what we accept", async (kind, content) => {
  const [report] = await check(content);
  expect(report).toMatchObject({ format: "unknown", status: "rejected", findings: [{ code: "file.unknown-format" }] });
  expect(report?.findings[0]?.message).toContain(`looks like ${kind}`);
  expect(report?.findings[0]?.message).toContain("We accept");
});

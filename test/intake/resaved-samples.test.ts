import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { filesUnder } from "../../lib/cli/file-source.ts";
import { check } from "../../lib/reading/check.ts";
import { ENCODINGS, zip } from "./support.ts";

const FIXED_WIDTH = ["aes", "pmmanage", "catair"];

async function outcome(bytes: Uint8Array) {
  return (await check(bytes)).map(({ format, status, documents }) => ({
    format,
    status,
    documents: documents.map(({ type, status, data, references, notices }) => ({
      type,
      status,
      data,
      references,
      notices,
    })),
  }));
}

/** The text as different systems frame it. */
function framings(text: string, format: string): Record<string, string> {
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const ended = (end: string, records = lines) => records.map((line) => line + end).join("");
  const common = {
    LF: ended("\n"),
    CRLF: ended("\r\n"),
    CR: ended("\r"),
    NEL: ended("\x85"),
    "blank lines": `\n${ended("\n\n")}`,
    "a title": `Sent on Friday\n${ended("\n")}`,
  };
  if (!FIXED_WIDTH.includes(format)) return common;
  return {
    ...common,
    "spaces cut": ended(
      "\n",
      lines.map((line) => line.trimEnd()),
    ),
    "spaces added": ended("     \n"),
    ...(lines.every((line) => line.length <= 80) && {
      "no line ends": ended(
        "",
        lines.map((line) => line.padEnd(80)),
      ),
    }),
  };
}

const samples = (await filesUnder("samples")).filter((path) => !/\.(md|gz|zip|json)$/.test(path));

it.each(samples)("%s gives the same data however it is saved", async (path) => {
  const bytes = readFileSync(path);
  const expected = await outcome(bytes);
  for (const [framing, text] of Object.entries(framings(String(bytes), expected[0]?.format ?? ""))) {
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      expect(await outcome(encode(text)), `${encoding}, ${framing}`).toEqual(expected);
    }
  }
  const wrapped = {
    gzip: gzipSync(bytes),
    zip: zip([{ name: "entry", content: bytes }]),
    "Ctrl-Z": Buffer.concat([bytes, Buffer.of(0x1a)]),
    NULs: Buffer.concat([bytes, Buffer.alloc(700)]),
  };
  for (const [name, saved] of Object.entries(wrapped)) expect(await outcome(saved), name).toEqual(expected);
});

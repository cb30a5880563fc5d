import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { INPUT_KINDS, inputText } from "../../bench/inputs/index.ts";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { validateFile } from "../../lib/reading/validate.ts";

const samples = readdirSync("samples", { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => sourceFromBytes(name, readFileSync(join(parentPath, name))));
const invented = INPUT_KINDS.map((kind) =>
  sourceFromBytes(kind, Buffer.from(inputText({ kind, size: { documents: 300 } }))),
);

describe("a reading that wants only the verdict", () => {
  it.each([...samples, ...invented])("misses no finding and no action in $name", async (source) => {
    const withEveryNotice = await validateFile(source, {}, { document: () => undefined });
    expect(await validateFile(source, {})).toEqual(withEveryNotice);
  });
});

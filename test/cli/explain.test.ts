import { build } from "esbuild";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { findCodes } from "../../lib/cli/code-search.ts";
import { explainCommand } from "../../lib/cli/explain.ts";
import { CODES } from "../../lib/reading/codes.ts";

async function explain(code: string | undefined, flags = {}) {
  const written = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done) => {
      written[name] += text;
      (done as unknown as () => void)();
      return true;
    }),
  );
  const status = await explainCommand(code, flags).finally(() => {
    for (const spy of spies) spy.mockRestore();
  });
  const lines = written.stdout.split("\n").filter(Boolean);
  return { status, ...written, entries: () => lines.map((line) => JSON.parse(line)) };
}

describe("a known code", () => {
  it.each([
    ["033", "INVALID DDPP"],
    ["33", "INVALID DDPP"],
    [" 0033 ", "INVALID DDPP"],
    ["x07", "CATAIR batch condition"],
    ["970", "AES response"],
    ["0", "X12 TA1 note"],
    ["FIELD.NOT-NUMERIC", "tradedrop finding"],
    ["file.unknown-partner", "replay"],
    ["file.gone", "deleted"],
    ["limit.rows", "smaller files"],
  ])("%j is explained", async (code, text) => {
    expect(await explain(code)).toMatchObject({ status: 0, stdout: expect.stringContaining(text), stderr: "" });
  });

  it("is shown under its list, with what it concerns and what to do", async () => {
    const { stdout } = await explain("146");
    expect(stdout).toMatch(/^CAMIR error\n {2}146 {2}INVALID SEAL NUMBER\n +Concerns: CAMIR C01\n +Give a seal/m);
  });

  it("gives every list's meaning as JSON, those spelt as typed first", async () => {
    const entries = (await explain("001", { json: true })).entries();
    expect(entries.map(({ list }) => list)).toEqual(expect.arrayContaining(["CAMIR error", "X12 element error"]));
    expect(entries[0].code).toBe("001");
    expect(entries).toContainEqual(expect.objectContaining({ code: "001", list: "X12 TA1 note" }));
  });

  it("is found in either case, whichever it is", () => {
    fc.assert(
      fc.property(fc.constantFrom(...CODES), (entry) => {
        expect(findCodes(CODES, entry.code.toLowerCase())).toContain(entry);
        expect(findCodes(CODES, entry.code.toUpperCase())).toContain(entry);
      }),
    );
  });
});

describe("an unknown code", () => {
  it.each([
    ["feild.missing", "  field.missing  "],
    ["5288", "  528  INVALID MOT (CAMIR error)"],
    ["pedimento", "  341  PEDIMENTO REQUIRED"],
    ["seal invalid", "  146  "],
    ["invalid", " more\n"],
    ["__proto__", "Run tradedrop explain alone"],
    ["\x1b[2J", '"\ufffd[2J"'],
  ])("%j exits 1, and suggests on standard error", async (code, text) => {
    const result = await explain(code, { json: true });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(text) });
  });
});

it("prints a whole list by its name", async () => {
  expect((await explain("camir ERROR", { json: true })).entries()).toHaveLength(523);
});

it("with no code, names the lists, or gives every entry as JSON", async () => {
  expect((await explain(undefined)).stdout).toContain("  523  CAMIR error\n");
  expect((await explain(undefined, { json: true })).entries()).toHaveLength(CODES.length);
});

it("loads no AWS code", async () => {
  const { metafile } = await build({
    entryPoints: ["lib/cli/explain.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
  });
  const loaded = Object.keys(metafile.inputs);
  expect(loaded).toContain("lib/reading/codes.ts");
  expect(loaded.filter((path) => /aws|lib\/(?:store|pipeline|local)\//.test(path))).toEqual([]);
});

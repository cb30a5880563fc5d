/** A CDK construct cannot wait for a manifest's loader, so what it needs of the manifests is written out as source. */
import { readdirSync } from "node:fs";
import { CODES } from "../lib/reading/codes.ts";

const HEAD = "// Written by `npm run docs`.";
const SETS = new URL("../lib/formats/x12/sets/", import.meta.url);

/** A folder's `definition` is its own set's. `definition999` is that of a second set which shares the folder. */
async function everyDefinition(): Promise<string> {
  const folders = readdirSync(SETS).filter((name) => /^\d+$/.test(name));
  const lines = folders.map(async (folder) => {
    const names = Object.keys(await import(new URL(`${folder}/index.ts`, SETS).href));
    const exported = names.flatMap((name) => {
      const [isDefinition, id] = /^definition(\d*)$/.exec(name) ?? [];
      return isDefinition ? [`${name} as SET_${id || folder}`] : [];
    });
    return `export { ${exported.join(", ")} } from "./${folder}/index.ts";\n`;
  });
  return `${HEAD} It is for checking guides: a file loads only its own sets.\n${(await Promise.all(lines)).join("")}`;
}

function everyFindingCode(): string {
  const codes = new Set(CODES.filter(({ list }) => list === "tradedrop finding").map(({ code }) => code));
  const lines = [...codes].sort().map((code) => `  "${code}",\n`);
  return `${HEAD}\nexport const FINDING_CODES: readonly string[] = [\n${lines.join("")}];\n`;
}

/** By path from the project's root. */
export async function generatedLists(): Promise<Map<string, string>> {
  return new Map([
    ["lib/formats/x12/sets/definitions.ts", await everyDefinition()],
    ["lib/config/finding-codes.ts", everyFindingCode()],
  ]);
}

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fieldReference } from "./field-reference/pages.ts";
import { jsonSchemas } from "./json-schemas.ts";
import { generatedLists } from "./lists.ts";

function replaceFolder(path: string, files: Iterable<readonly [name: string, text: string]>): void {
  const folder = new URL(path, import.meta.url);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of files) writeFileSync(new URL(name, folder), text);
}

replaceFolder("../docs/fields/", fieldReference());
replaceFolder("../schemas/", jsonSchemas());
for (const [path, text] of await generatedLists()) writeFileSync(new URL(`../${path}`, import.meta.url), text);

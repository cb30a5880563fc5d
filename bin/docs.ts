import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fieldReference } from "./field-reference/pages.ts";

const pages = fieldReference();
const folder = new URL("../docs/fields/", import.meta.url);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of pages) writeFileSync(new URL(name, folder), text);

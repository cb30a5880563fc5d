import { createRequire } from "node:module";

/** The first hex digits of the lines' SHA-256. Few files need one, so node:crypto, which is slow to load, waits until then. */
export function fingerprint(lines: readonly string[], digits: number): string {
  const { createHash }: typeof import("node:crypto") = createRequire(import.meta.url)("node:crypto");
  return createHash("sha256").update(lines.join("\n")).digest("hex").slice(0, digits);
}

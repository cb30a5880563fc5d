import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives the run a temporary folder of its own, and removes it with whatever the tests left there. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), "td-"));
  process.env.TMPDIR = folder;
  // The commands that tests start compile the same code each time, unless Node may keep the result.
  process.env.NODE_COMPILE_CACHE = join(folder, "compiled");
  return () => rmSync(folder, { recursive: true, force: true });
}

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { filesUnder } from "../../lib/cli/file-source.ts";
import { CODES } from "../../lib/report/common-codes.ts";

it("explains every code that intake and the record engine raise", async () => {
  const folders = await Promise.all(["lib/intake", "lib/fixed-width"].map(filesUnder));
  const code = [...folders.flat(), "lib/reading/pass.ts", "lib/reading/tally.ts"].map((path) =>
    readFileSync(path, "utf8"),
  );
  const raised = new Set(code.join().match(/(?<=")(?:file|limit|field|record)\.[a-z-]+(?=")/g));
  expect(CODES.map(({ code }) => code).sort()).toEqual(
    [...raised, "sender.not-allowed", "receiver.not-allowed"].sort(),
  );
});

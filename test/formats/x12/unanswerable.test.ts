import { expect, test } from "vitest";
import { check } from "../../../lib/reading/check.ts";
import { containerStatus } from "../../support/x12-files.ts";

test.each([
  ["passes a limit after a sound interchange", (sound) => `${sound}${sound.slice(0, 160)}${"A".repeat(200_000)}`],
  ["has no ISA to answer to", (sound) => sound.slice(sound.indexOf("GS*"))],
])("a file that %s is answered by a receipt alone", async (_, spoil) => {
  const [report] = await check(spoil(containerStatus("VD", "2026-12-01T10:00")));
  expect(report).toMatchObject({ format: "x12", status: "rejected", acknowledgements: [{ kind: "receipt" }] });
});

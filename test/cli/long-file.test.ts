import { expect, it } from "vitest";
import { inputText } from "../../bench/inputs/index.ts";
import { check } from "../../lib/reading/check.ts";
import { tradedrop } from "../support/command.ts";

it("writes a long file's documents as the library gives them, and nothing on standard error", async () => {
  const input = inputText({ kind: "aes", size: { bytes: 1.5e6 } });
  const { status, stdout, stderr } = await tradedrop(["check", "--json", "-"], { input });
  const [report] = await check(input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.stringify(JSON.parse(stdout).documents)).toBe(JSON.stringify(report?.documents));
});

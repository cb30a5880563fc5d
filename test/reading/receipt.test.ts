import { expect, test } from "vitest";
import { check } from "../../lib/index.ts";
import { sample } from "../support/harness.ts";

test.each([
  ["an empty file", "", {}, "Please send it again."],
  ["a format that is not theirs", sample("star/parts-return.txt"), { formats: ["x12"] }, "you may send only x12."],
  ["a dealer that is not theirs", sample("star/parts-return.txt"), { senderIds: ["X"] }, "one of your sender ids"],
  [
    "an account that is not theirs",
    sample("pmmanage/two-branches.dat"),
    { senderIds: ["X"] },
    "If it is yours, please tell us.",
  ],
  [
    "a filer that is not theirs",
    sample("catair/qp-short.txt"),
    { senderIds: ["X"] },
    "If it is yours, please tell us.",
  ],
])("the receipt for %s speaks to its sender", async (_, content, options, words) => {
  const [{ acknowledgements }] = await check(content, options);
  expect(acknowledgements[0].body).toContain(words);
  expect(acknowledgements[0].body).not.toMatch(/the sender|partner|replay/);
});

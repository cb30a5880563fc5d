import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { check } from "../../../../lib/reading/check.ts";

it.each([
  ["cq-status-queries", []],
  ["c1-hold-in-force", ["cargo.hold", "cargo.documents"]],
  ["c1-released", []],
  ["ns-hold-placed", ["cargo.hold"]],
  ["ns-hold-removed", []],
])("accepts the sample %s and raises %j", async (name, expected) => {
  const [{ status, documents }] = await check(readFileSync(`samples/catair/${name}.txt`));
  const actions = documents.flatMap(({ notices }) => notices).filter(({ level }) => level === "action");
  expect(status).toBe("accepted");
  expect(actions.map(({ code }) => code)).toEqual(expected);
});

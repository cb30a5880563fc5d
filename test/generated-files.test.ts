import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { z } from "zod";
import { jsonSchemas } from "../bin/json-schemas.ts";
import { generatedLists } from "../bin/lists.ts";

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

it.each([...jsonSchemas().keys()])("schemas/%s is up to date", (name) => {
  const isCurrent = readFileSync(join("schemas", name), "utf8") === jsonSchemas().get(name);
  expect(isCurrent, "It is stale: run npm run docs").toBe(true);
});

it.each([
  "tradedrop.config.example.json",
  "docs/examples/larkspur-315.json",
  "docs/examples/deere-315-with-holds.json",
])("%s names a schema that takes it, and no misspelt key", (path) => {
  const example = readJson(path);
  const schema = z.fromJSONSchema(readJson(join(dirname(path), example.$schema)));
  expect(schema.safeParse(example).error).toBeUndefined();
  expect(schema.safeParse({ ...example, tittle: "" }).success).toBe(false);
});

it("the lists written from the manifests are up to date", async () => {
  for (const [path, text] of await generatedLists()) expect(readFileSync(path, "utf8"), "run npm run docs").toBe(text);
});

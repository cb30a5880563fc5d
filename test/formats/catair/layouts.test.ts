import { describe, expect, it } from "vitest";
import { MANIFESTS } from "../../../lib/formats/catair/applications/index.ts";
import { LISTINGS } from "../../../lib/formats/catair/envelope/application-ids.ts";
import { LAYOUTS } from "../../../lib/formats/catair/envelope/layouts.ts";
import { loadApplications } from "../../../lib/formats/catair/manifest.ts";

const APPLICATIONS = (await Promise.all(MANIFESTS.map(loadApplications))).flat();

const layouts = [{ id: "envelope", layouts: LAYOUTS }, ...APPLICATIONS].flatMap(({ id, layouts }) =>
  layouts.map((layout) => [`${id} ${layout.name} ${layout.title}`, layout] as const),
);

describe("CATAIR layouts", () => {
  it.each(layouts)("%s covers its 80 columns with no gap or overlap", (_, { fields }) => {
    const columns = fields.flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, n) => start + n));
    expect(columns).toEqual(Array.from({ length: 80 }, (_, n) => n + 1));
    const keys = fields.filter(({ role }) => role === "value").map(({ key }) => key);
    expect(keys).toEqual([...new Set(keys)]);
  });

  it.each(APPLICATIONS)("$id goes the way that CBP's list of applications says", ({ id, direction }) => {
    expect(LISTINGS.get(id)?.direction).toBe(direction);
  });
});

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseConfig } from "../../../lib/config/load.ts";
import { GUIDE_NAMES, MANIFESTS } from "../../../lib/formats/x12/catalogue.ts";
import { builtInGuide } from "../../../lib/formats/x12/guides/built-in.ts";
import { checkGuide as checkWith } from "../../../lib/formats/x12/guides/check.ts";
import { DEPARTURE, editedBody, faults, read, status } from "./interchanges.ts";

const checkGuide = (guide) => checkWith(guide, undefined, builtInGuide);
const EXAMPLE_PATH = "docs/examples/deere-315-with-holds.json";
const EXAMPLE = JSON.parse(readFileSync(EXAMPLE_PATH, "utf8"));
const mine = (extend, segments, more = {}) => ({ name: "mine", extend, segments, ...more });
const under = async (guide, body) => faults(await read(status(body), { guides: [guide] }));

describe("a guide that extends another", () => {
  it.each([...GUIDE_NAMES, ...MANIFESTS.map(({ id }) => id).filter((id) => id !== "TA1")])(
    "is the same as %s if it states no difference",
    (name) => {
      const { set, segments, checks = [], envelope = {} } = builtInGuide(name);
      expect(checkGuide({ name: "mine", extend: name })).toMatchObject({ set, segments, checks, envelope });
    },
  );

  it.each([
    ["an added code", "***VD", "***PA", [], ["error code-not-used"]],
    ["an element made mandatory", "***VD", "***", ["error element-missing"], []],
    ["an added element", "408215*****0", "408215*L****0", [], ["error element-not-used"]],
    ["a forbidden element", "B4***", "B4**1*", ["error element-not-used"], []],
    ["a qualifier made mandatory", "N9*BN", "N9*BM", ["error segment-missing"], []],
    ["the other qualifiers", "N9*BN", "N9*BM*1~N9*BN", [], []],
    ["a limit inside a loop", /DTM.*/, "$&~$&~$&", ["error segment-over-maximum"], []],
    ["an added segment", /$/, "~K1*LATE", [], ["error segment-unknown"]],
  ])("differs from it in %s", async (_, from, to, extended, original) => {
    const body = editedBody(DEPARTURE, from, to);
    expect([await under(EXAMPLE, body), await under("deere-315", body)]).toEqual([extended, original]);
  });

  it.each([
    [[], []],
    [[{ id: "Q2", usage: "N" }], ["error segment-not-used"]],
    [[{ id: "B4", elements: { B403: "= VA" } }], ["error code-not-used"]],
  ])("may start from the set's definition: %j", async (segments, expected) => {
    expect(await under(mine("315", segments), DEPARTURE)).toEqual(expected);
  });

  it("takes codes out of a list, and keys out of the envelope", () => {
    const changes = [{ id: "Q2", elements: { Q212: "- Z" } }];
    const guide = checkGuide(mine("deere-315", changes, { envelope: { GS01: null, GS08: "004010" } }));
    expect([guide.segments[2].elements.Q212, guide.envelope]).toEqual(["O ID 1/1 = L", { GS08: "004010" }]);
  });

  it("is made whole when the configuration is loaded", () => {
    const [{ guides }] = parseConfig({ partners: [{ id: "deere", guides: [EXAMPLE_PATH] }] }).partners;
    expect(guides).toEqual([checkGuide(EXAMPLE)]);
    expect(guides[0]).not.toHaveProperty("extend");
  });

  it.each([
    [mine("deere", []), "extend: expected a built-in guide's name or a set's id"],
    [mine("deere-315", [], { set: "301" }), "set: deere-315 is for the 315"],
    [mine("deere-315", [{ id: "DTM", max: 2 }]), "segments[0].id: there is no DTM at this level"],
    [mine("deere-315", [{ id: "V9", after: "R5" }]), "segments[0].after: there is no R5"],
    [mine("deere-315", [{ id: "B4", elements: { B409: "M" } }]), "segments[0].elements.B409: the extended guide lacks"],
    [mine("deere-315", [{ id: "B4", elements: { B403: "PA" } }]), "segments[0].elements.B403: expected a whole line"],
    [mine("deere-315", [{ id: "B4", elements: { B403: "- PA" } }]), "B403: its list does not have PA"],
    [mine("315", [{ id: "B4", elements: { B403: "+ PA" } }]), "B403: it takes any code so far"],
    [mine("315", [], { checks: ["one-lane"] }), "checks[0]: the 315 has no checks"],
  ])("is refused by key: %j", (guide, problem) => {
    expect(() => checkGuide(guide)).toThrow(problem);
  });
});

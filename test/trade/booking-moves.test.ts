import { describe, expect, it } from "vitest";
import { isAllowedTransition } from "../../lib/trade/booking-moves.ts";

const PROPOSED = ["requested", "amended", "cancelled", "pending", "confirmed", "declined", "replaced"];

describe("booking transitions", () => {
  // INTTRA's matrix, row by row: y allowed, n not allowed, i ignored.
  it.each([
    ["requested", "nnyyyyy"],
    ["amended", "nnyyyyy"],
    ["cancelled", "nninnin"],
    ["pending", "nyyyyyy"],
    ["confirmed", "nyynyyy"],
    ["conditionally accepted", "nyynyyy"],
    ["declined", "nninnin"],
    ["replaced", "nninnnn"],
  ])("from %s forbids only what the matrix forbids", (from, row) => {
    expect(PROPOSED.map((to) => isAllowedTransition(from, to))).toEqual([...row].map((cell) => cell !== "n"));
  });

  it("takes a conditional acceptance as a confirmation", () => {
    expect(isAllowedTransition("pending", "conditionally accepted")).toBe(true);
    expect(isAllowedTransition("declined", "conditionally accepted")).toBe(false);
  });

  it.each(PROPOSED)("lets %s be the first state seen", (to) => {
    expect(isAllowedTransition(undefined, to)).toBe(true);
  });
});

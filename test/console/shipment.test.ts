import { expect, test } from "vitest";
import { isOneShipment } from "../../lib/operations/shipment/numbers.ts";
import { bookingAnswer, interchange } from "../support/x12-files.ts";
import { containerNumber, move, moveBody } from "./moves.ts";
import { startSite, wordsOf } from "./support.ts";

const site = await startSite({ partners: [{ id: "line" }, { id: "rival" }] });
const send = (...moves) =>
  site.send(
    "moves.edi",
    interchange(
      "QO",
      "315",
      moves.map((each) => moveBody(...each)),
      { at: "2026-12-20T09:00" },
    ),
  );

async function shipment(number) {
  const { body } = await site.get(`/search?q=${number}`);
  const panel = (title) => wordsOf(new RegExp(`<h2>${title}</h2>(.*?)</section>`, "s").exec(body)?.[1] ?? "");
  return { days: [...body.matchAll(/<time>2026-(\d\d-\d\d)/g)].map(([, day]) => day), words: wordsOf(body), panel };
}

await send(
  [1, "VD", "2026-10-01T09:00", ["BM*TDWK1000001"]],
  [1, "VA", "2026-10-12T09:00", []],
  [1, "RD", "2026-10-20T09:00", []],
  [1, "I", "2026-10-28T09:00", []],
  [1, "AE", "2026-11-02T09:00", ["BN*TW2002"]],
  [1, "VD", "2026-11-03T09:00", ["BN*TW2002", "BM*TDWK2000002"]],
  [2, "VD", "2026-11-04T09:00", ["BM*2000002"]],
  [2, "PA", "2026-11-14T09:00", []],
  [1, "CT", "2026-11-15T09:00", ["BM*TDWK2000002"]],
);
const SECOND_TRIP = ["10-28", "11-02", "11-03", "11-04", "11-14", "11-15"];

test.each(["TW2002", "TDWK2000002", "2000002", containerNumber(1), containerNumber(2).slice(0, 10)])(
  "%s leads to the one shipment, with what is open on any of its containers",
  async (number) => {
    const { days, panel } = await shipment(number);
    expect(days).toEqual(SECOND_TRIP);
    expect(panel("Open items")).toContain(`Container ${containerNumber(2)}: customs hold`);
    for (const each of ["TW2002", "2000002", containerNumber(1), containerNumber(2)])
      expect(panel("Numbers that belong together")).toContain(each);
  },
);

test("a container's earlier trip is kept apart, and each says that the other is left out", async () => {
  const first = await shipment("TDWK1000001");
  expect(first.days).toEqual(["10-01", "10-12", "10-20"]);
  expect(first.panel("Numbers that belong together")).not.toMatch(/2002|2000002/);
  expect(first.panel("Where it stands")).not.toContain("released");
  expect(first.words).toMatch(/Nothing open .* Left out, as another trip: 4 documents/);
  expect((await shipment(containerNumber(1))).words).toMatch(/latest trip.* 3 documents .* See TDWK1000001/);
  expect((await shipment(`${containerNumber(1)}&only=1`)).days).toHaveLength(7);
});

test("a new bill is a new trip with no return between, and a hold on it is shown apart", async () => {
  await send([3, "CT", "2026-11-01T09:00", ["BM*TDWK3000001"]], [3, "PA", "2026-11-20T09:00", ["BM*TDWK3000002"]]);
  const { days, panel, words } = await shipment("TDWK3000001");
  expect([days, panel("Open items")]).toEqual([["11-01"], ""]);
  expect(panel("Open on its containers, from what seems another trip")).toContain("customs hold");
  expect(words).not.toContain("Nothing open");
});

test("a long silence ends a trip", async () => {
  await send([4, "VD", "2026-08-01T09:00", ["BM*TDWK4000001"]], [4, "I", "2026-10-15T09:00", []]);
  expect([(await shipment("TDWK4000001")).days, (await shipment(containerNumber(4))).days]).toEqual([
    ["08-01"],
    ["10-15"],
  ]);
});

test("released is never the headline of a container that is held", async () => {
  await send([5, "PI", "2026-11-01T09:00"], [5, "CT", "2026-11-02T09:00"]);
  for (const number of [containerNumber(5), "TDWK885000"])
    expect((await shipment(number)).panel("Where it stands")).toMatch(
      new RegExp(`^Container ${containerNumber(5)}: needs action Last report: customs released`),
    );
});

test("a stand-in number, a shared container, another carrier's bill and test data tie nothing", async () => {
  await send(
    [6, "VD", "2026-11-01T09:00", ["BN*TBA", "BM*TDWK6000001"]],
    [7, "VD", "2026-11-02T09:00", ["BN*TBA", "BM*QXLN6000001"]],
    [8, "VD", "2026-11-03T09:00", ["BM*TDWK6000001", "BM*TDWK1000001"]],
  );
  await site.send("test.edi", move(9, "VD", "2026-11-04T09:00", ["BM*TDWK6000001", "BN*TW2002"], { test: true }));
  const { days, panel } = await shipment("TDWK6000001");
  expect(days).toEqual(["11-01", "11-03", "11-04"]);
  expect(panel("Numbers that belong together")).toBe(`Container ${containerNumber(6)} Bill TDWK6000001`);
});

test("another carrier's use of the same booking number is not joined", async () => {
  await send([10, "I", "2026-11-05T09:00", ["BN*TW7001"]]);
  await site.send("ours.edi", bookingAnswer("A", "2026-11-01T09:00"));
  await site.send("theirs.edi", bookingAnswer("D", "2026-11-02T09:00"), "rival");
  const { days, words } = await shipment(containerNumber(10));
  expect(days).toEqual(["11-01", "11-05"]);
  expect(words).toMatch(/Nothing open .*Booking TW7001: confirmed/);
  expect((await shipment("TW7001")).panel("Open items")).toContain("declined");
});

test("a shipment with more containers than are followed says which were not", async () => {
  await send(...Array.from({ length: 11 }, (_, index) => [20 + index, "VD", "2026-11-01T09:00", ["BM*TDWK7000001"]]));
  const { days, words, panel } = await shipment("TDWK7000001");
  expect([days.length, panel("Numbers that belong together").match(/\*/g).length]).toEqual([11, 3]);
  expect(words).toContain("the 3 marked * are left out");
  expect(words).not.toContain("Nothing open");
});

test.each([
  ["an entry with its bills", "catair", "entry bill bill bill", true],
  ["a house bill with its master", "catair", "bill bill", true],
  ["a statement", "catair", "statement entry entry", false],
  ["a manifest", "x12", "booking booking booking container", false],
  ["a split booking", "x12", "booking booking", true],
])("whether %s is one shipment", (_, format, kinds, expected) => {
  expect(
    isOneShipment(
      format,
      kinds.split(" ").map((kind, index) => ({ kind, value: `1000${index}` })),
    ),
  ).toBe(expected);
});

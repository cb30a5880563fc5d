/** The table of docs/follow-up.md, through whole files. Each test runs its cases on one stack. */
import { expect, test } from "vitest";
import { describeState } from "../../lib/tracking/current-state.ts";
import { aes } from "../support/aes-files.ts";
import { sample, startStack } from "../support/harness.ts";
import { bookingAnswer, interchange } from "../support/x12-files.ts";
import { miscounted, newShipment, status } from "./support.ts";

const partners = [{ id: "local" }, { id: "other" }, { id: "strict", senderIds: ["NOBODY"] }];

test("what later news does to a hold", async () => {
  const harness = await startStack({ partners });
  const onContainer = ({ container, bill }) => ({ container, bills: [bill] });
  const onBill = ({ bill }) => ({ bills: [bill] });
  const onBoth = ({ container, bill, otherBill }) => ({ container, bills: [bill, otherBill] });
  const plus = (more) => (shipment) => ({ ...onContainer(shipment), ...more });
  const CASES = [
    ["its release", "PA", onContainer, "CT", onContainer, "closed"],
    ["a release of its whole bill", "PA", onContainer, "CT", onBill, "closed"],
    ["that, with no carrier's code", "PA", onContainer, "CT", ({ bill }) => ({ bills: [bill.slice(4)] }), "closed"],
    [
      "a release of another carrier's bill",
      "PA",
      onContainer,
      "CT",
      ({ bill }) => ({ bills: [`ZZZZ${bill.slice(4)}`] }),
      "open",
    ],
    ["a release of one of its two bills", "PA", onBoth, "CT", onBill, "evidence"],
    [
      "a release of other cargo in it",
      "PA",
      onContainer,
      "CT",
      (each) => ({ ...each, bills: [each.otherBill] }),
      "evidence",
    ],
    [
      "a release of its sister",
      "PA",
      onContainer,
      "CT",
      ({ sister, bill }) => ({ container: sister, bills: [bill] }),
      "open",
    ],
    ["a release of one container of a held bill", "PA", onBill, "CT", onContainer, "evidence"],
    ["a customs release of Agriculture's hold", "PL", onContainer, "CT", onContainer, "evidence"],
    ["the carrier's release of a customs hold", "PA", onContainer, "CR", onContainer, "open"],
    ["delivery under a customs hold", "PA", onContainer, "D", onContainer, "closed"],
    ["a return under Agriculture's", "PW", onContainer, "RD", onContainer, "closed"],
    ["delivery under the terminal's", "TC", onContainer, "D", onContainer, "closed"],
    ["delivery under Food and Drug's", "PI", onContainer, "D", onContainer, "evidence"],
    ["delivery under Fish and Wildlife's", "PJ", onContainer, "D", onContainer, "evidence"],
    ["delivery with freight due", "FD", onContainer, "D", onContainer, "evidence"],
    ["delivery of one container of a held bill", "PA", onBill, "D", onContainer, "evidence"],
    ["leaving the gate", "TC", onContainer, "OA", onContainer, "evidence"],
    ["sailing", "PA", onContainer, "VD", onContainer, "evidence"],
    ["another partner's release", "PA", onContainer, "CT", plus({ partner: "other" }), "evidence"],
    ["an estimated delivery", "PA", onContainer, "D", plus({ dateKind: "139" }), "doubt"],
    ["a release dated ahead of its envelope", "PA", onContainer, "CT", plus({ sentAt: "2026-12-10T10:00" }), "doubt"],
    ["a rejected release", "PA", onContainer, "CT", plus({ spoil: miscounted }), "open"],
  ];
  for (const [name, holdCode, holdOn, newsCode, newsOn, wanted] of CASES) {
    const shipment = newShipment();
    const { fileId } = await harness.send(status(holdCode, "10T09:00", holdOn(shipment)));
    const { partner, spoil = (content) => content, ...where } = newsOn(shipment);
    await harness.send(spoil(status(newsCode, "12T09:00", where)), { partner });
    const item = (await harness.items({ kind: "hold" })).find((each) => each.fileId === fileId);
    const found = !item ? "closed" : item.whyOpen ? "doubt" : item.evidence.length > 0 ? "evidence" : "open";
    expect.soft(found, name).toBe(wanted);
  }
  const [own, any] = [await harness.items({ evidence: "own" }), await harness.items({ evidence: "any" })];
  expect(any.filter(({ id }) => !own.some((each) => each.id === id))).toMatchObject([
    { evidence: [{ partner: "other", message: expect.stringMatching(/^According to other: /) }] },
  ]);
});

test("a hold that comes again in a tie with its release stands, and shows once", async () => {
  const harness = await startStack();
  const where = newShipment();
  for (const code of ["PA", "CT", "PA"]) await harness.send(status(code, "10", where));
  expect(await harness.items()).toMatchObject([{ topic: "hold:customs", evidence: [] }]);
  expect(await harness.timeline(where.container)).toHaveLength(2);
});

test("nothing reads as released while something is open", async () => {
  const harness = await startStack();
  const { container, bill } = newShipment();
  await harness.send(status("PA", "08T09:00", { container, bills: [bill] }));
  await harness.send(status("FD", "09T09:00", { bills: [bill] }));
  await harness.send(status("CT", "10T09:00", { container, bills: [bill] }));
  const [{ id }] = await harness.items();

  const states = await harness.states(container.slice(0, 10).toLowerCase());
  expect(states).toMatchObject([{ state: "customs released", openItems: [id] }]);
  expect(describeState(states[0])).toMatch(/^container \w+: needs action, 1 open item\. Last report: customs released/);
  expect(await harness.states(bill)).toMatchObject([{ kind: "bill", state: "needs action", openItems: [id] }]);
  expect((await harness.timeline(bill)).map(({ open }) => open)).toEqual([false, true, undefined]);
});

test("a timeline and a state go by instants, and an old hold is not open again with a new one", async () => {
  const harness = await startStack();
  const { container } = newShipment();
  await harness.send(status("PA", "10T14:45", { container, zone: "PS" }));
  await harness.send(status("CT", "10T20:30", { container, zone: "UT" }));
  await harness.send(status("PB", "08T09:00", { container, zone: "UT" }));
  const timeline = await harness.timeline(container);
  expect(timeline.map(({ at, open }) => [at.slice(8), open])).toEqual([
    ["08T09:00", false],
    ["10T20:30", undefined],
    ["10T14:45", true],
  ]);
  expect(await harness.timeline(container, timeline[1].cursor)).toEqual(timeline.slice(2));
  expect(await harness.states(container)).toMatchObject([{ at: "2026-12-10T14:45" }]);
});

test("a booking that is rolled, or declined and made again", async () => {
  const harness = await startStack();
  const confirm = (booking, day, vessel, sails, shipment = booking) =>
    interchange(
      "RO",
      "301",
      [
        [
          `B1**S${shipment}*202612${day}*A`,
          `N9*BN*${booking}`,
          "R4*L*UN*USSAV",
          `DTM*369*202612${sails}`,
          `V1**${vessel}*PA*7E`,
        ],
      ],
      { at: `2026-12-${day}T09:00` },
    );
  const decline = (booking, day) => bookingAnswer("D", `2026-12-${day}T09:00`, booking).replace("LK-1", `S${booking}`);
  const CASES = [
    ["confirmed again as it was", (n) => [confirm(n, "01", "AUK", 20), confirm(n, "02", "Auk", 21)], []],
    ["on another vessel", (n) => [confirm(n, "02", "TERN", 20), confirm(n, "01", "AUK", 20)], ["rolled"]],
    [
      "slipping a day at a time",
      (n) => [20, 21, 22].map((sails, day) => confirm(n, `0${day + 1}`, "AUK", sails)),
      ["rolled"],
    ],
    [
      "rolled, then confirmed again",
      (n) => [confirm(n, "01", "AUK", 20), confirm(n, "02", "AUK", 27), confirm(n, "03", "AUK", 27)],
      ["rolled"],
    ],
    ["made again", (n) => [decline(n, "02"), confirm(`${n}X`, "03", "AUK", 20, n)], []],
    [
      "beside an older booking",
      (n) => [confirm(`${n}X`, "01", "AUK", 20, n), decline(n, "02"), confirm(`${n}X`, "03", "AUK", 20, n)],
      ["declined"],
    ],
  ];
  for (const [name, files, topics] of CASES) {
    const { booking } = newShipment();
    for (const file of files(booking)) await harness.send(file);
    const items = (await harness.items()).filter(({ subject }) => subject.includes(booking));
    expect
      .soft(
        items.map(({ topic }) => topic),
        name,
      )
      .toEqual(topics);
    expect.soft((await harness.states(booking))[0].openItems, name).toEqual(items.map(({ id }) => id));
  }
});

test("bad news in a rejected document is listed, unless the partner had no business sending it", async () => {
  const harness = await startStack({ partners });
  await harness.send(miscounted(status("PA", "10T09:00", newShipment())));
  await harness.send(aes.reminder("2026-12-15", "LK1").replace(/Y {2}4.*/s, ""));
  for (const content of [
    status("PA", "10T09:00", newShipment()),
    aes.reminder("2026-12-15", "LK2"),
    sample("catair/ns-hold-placed.txt"),
  ])
    await harness.send(content, { partner: "strict" });
  const news = (await harness.items()).filter(({ topic }) => topic !== "rejected-file");
  expect(news).toMatchObject([
    { partner: "local", type: "315", unverified: true },
    { partner: "local", type: "XN", unverified: true },
  ]);
  expect(await harness.items({ partner: "strict", topic: "rejected-file" })).toHaveLength(3);
});

test("what makes up for a rejected file", async () => {
  const harness = await startStack({ partners });
  const cut = (content) => content.slice(0, content.indexOf("SE*"));
  const twice = (where) => miscounted(status("VD", "10T09:00", where)) + miscounted(status("VA", "11T09:00", where));
  const renumbered = (content, from) => content.replaceAll(content.split("*")[13], from.split("*")[13]);
  const CASES = [
    [
      "the same control number",
      (where, whole) => [cut(whole), renumbered(status("VA", "11T09:00", where), whole)],
      "closed",
    ],
    [
      "that, when it was cut before its first set",
      (_, whole) => [whole.slice(0, whole.indexOf("ST*")), whole],
      "closed",
    ],
    [
      "its document in a new envelope",
      (where, whole) => [miscounted(whole), status("VD", "10T09:00", where)],
      "closed",
    ],
    ["the container's next status", (where, whole) => [miscounted(whole), status("VA", "11T09:00", where)], "open"],
    ["one of its two documents", (where) => [twice(where), status("VD", "10T09:00", where)], "open"],
    ["another partner's file", (_, whole) => [cut(whole), whole], "open", { partner: "other" }],
    [
      "the same name",
      (_, whole) => [cut(whole), status("VD", "10T09:00", newShipment())],
      "evidence",
      { isSameName: true },
    ],
  ];
  for (const [name, files, wanted, { partner = "local", isSameName = false } = {}] of CASES) {
    const where = newShipment();
    const [bad, good] = files(where, status("VD", "10T09:00", where));
    const { fileId, file } = await harness.send(bad, { name: `${where.booking}.edi` });
    await harness.send(good, { partner, name: isSameName ? file : "later.edi" });
    const item = (await harness.items()).find((each) => each.fileId === fileId);
    expect.soft(!item ? "closed" : item.evidence.length > 0 ? "evidence" : "open", name).toBe(wanted);
    expect
      .soft((await harness.timeline(file))[0], name)
      .toMatchObject({ type: "file", fileId, open: item !== undefined });
  }
});

test("a file rejected for reusing a control number is not excused by the file that had it first", async () => {
  const harness = await startStack();
  const first = status("VD", "10T09:00", newShipment());
  const number = first.split("*")[13];
  const files = [await harness.send(first), await harness.send(first.replace("B4***VD", "B4***VA"))];
  expect(await harness.items()).toMatchObject([{ topic: "rejected-file", fileId: files[1].fileId }]);
  for (const typed of [number, String(Number(number))])
    expect((await harness.timeline(typed)).map(({ fileId }) => fileId)).toEqual(files.map(({ fileId }) => fileId));
});

test("CBP's messages and a carrier's close each other's holds", async () => {
  const harness = await startStack();
  // The samples place and remove Agriculture's hold on this bill, with its two containers, on 7 and 9 December.
  const [bill, containers] = ["TDWKHB480917", ["TDWU3051181", "TDWU7712042"]];
  const topics = async () => (await harness.items()).map(({ topic, evidence }) => `${topic} ${evidence.length}`);
  await harness.send(sample("catair/ns-hold-placed.txt"));
  await harness.send(status("CT", "12T09:00", { bills: [bill] }));
  await harness.send(status("D", "13T09:00", { container: containers[0] }));
  expect(await topics()).toEqual(["hold:2H 2"]);
  await harness.send(status("RD", "14T09:00", { container: containers[1] }));
  expect(await topics()).toEqual([]);

  const { container } = newShipment();
  for (const code of ["PA", "PL"]) await harness.send(status(code, "02T09:00", { container, bills: [bill] }));
  await harness.send(sample("catair/ns-hold-removed.txt"));
  expect(await topics()).toEqual([]);
  await harness.send(status("PL", "16T09:00", { container, bills: [bill] }));
  expect(await topics()).toEqual(["hold:agriculture 0"]);
});

test("an item is closed in the words of the notice that closed it, not of its document", async () => {
  const harness = await startStack();
  for (const name of ["ns-hold-placed", "c1-released"]) await harness.send(sample(`catair/${name}.txt`));
  const [{ closedBy }] = await harness.items({ closed: true, topic: "hold:2H" });
  expect(closedBy.message).toMatch(/Agriculture hold removed \(2I\)/);
});

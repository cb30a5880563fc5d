/** Sequences of files that cross formats, where one plausible shortcut would hide an item or leave it open for ever. */
import { expect, test } from "vitest";
import { documentsOf, identityOf } from "../../lib/store/documents.ts";
import { getFile } from "../../lib/store/files.ts";
import { mentionsOf } from "../../lib/store/mentions.ts";
import { saveRereading } from "../../lib/store/rereadings.ts";
import { withoutCopies } from "../../lib/tracking/timeline.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { batch, record } from "../support/catair-columns.ts";
import { makeEarlierEdition } from "../support/earlier-edition.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import { bookingAnswer, interchange } from "../support/x12-files.ts";
import { miscounted, newShipment, status } from "./support.ts";

const ns = (code, day, bill, container) =>
  batch("NS", [
    "05TIDEWRACK PETREL",
    record({ 1: `30${code}${bill}`, 53: "0000000096", 64: `2612${day}0900` }),
    ...(container ? [`60 ${container}`] : []),
  ]);
const accepted997 = () => interchange("FA", "997", [["AK1*RO*7713", "AK9*A*1*1*1"]]);

test("what is left open", async () => {
  const harness = await startStack();
  const twoBills = ({ container, bill, otherBill }) => [
    status("PA", "08T09:00", { container, bills: [bill, otherBill] }),
    ns("1I", "11", bill, container),
  ];
  const CASES = {
    "a hold on a booking, then its confirmation": ({ booking }) => [
      ["hold:customs"],
      interchange("QO", "315", [["B4***PA*20261201*0800", `N9*BN*${booking}`, "R4*5*UN*USSAV"]]),
      bookingAnswer("A", "2026-12-05T09:00", booking),
    ],
    "CBP releases one of a held container's two bills": (where) => [["hold:customs"], ...twoBills(where)],
    "and then the other": (where) => [[], ...twoBills(where), ns("1I", "12", where.otherBill, where.container)],
    "a tie, where the release has the later envelope but the lower number": ({ container }) => {
      const release = status("CT", "08T09:00", { container, sentAt: "2026-12-08T12:00" });
      return [["hold:customs"], status("PA", "08T09:00", { container, sentAt: "2026-12-08T10:00" }), release];
    },
    "a CBP message cut inside a record, then whole": ({ bill }) => {
      const whole = ns("1H", "10", bill);
      return [["hold:1H"], whole.replace(/0000000096 2612100900.*/s, "0000000096 2612100900\n50WOOD PACK"), whole];
    },
    "an answer cut before its verdict, then whole": () => {
      const whole = String(sample("catair/sx-rejected.txt"));
      return [["rejected:release"], whole.slice(0, whole.indexOf("SE40")), whole];
    },
    "an AES batch, then a cut one with its number and another shipment": () => [
      ["rejected-file"],
      aes.corrected("2026-12-11", "LK5"),
      aes.corrected("2026-12-11", "LK6").replace(/^Y .*/ms, ""),
    ],
    "a 350 holds one bill and lists another's container, which is delivered": ({ bill, otherBill, container }) => {
      const x4 = (number, code) => `X4*${number.slice(4)}*640***20261208*1102*${code}**TDWK****2709*Z914`;
      const body = ["M10*TDWK*O*LR**HERON BAY*048E***Y", "P4*2709*20261206", x4(bill, "1H"), x4(otherBill, "1Y")];
      return [
        ["hold:1H"],
        interchange("AU", "350", [[...body, `N7*TDWU*${container.slice(4)}`]]),
        status("D", "12T09:00", { container, bills: [otherBill] }),
      ];
    },
    "a rejected 997, then the same in a new envelope": () => [[], miscounted(accepted997()), accepted997()],
    "an AES hold among the reminders, which warns of nothing": () => [
      ["hold"],
      aes.reminder("2026-12-15", "LK7").replace(/ES1657.*\nES1984 NW.{41}/, `ES197H AI ${"ON HOLD".padEnd(40)}`),
    ],
  };
  for (const [name, make] of Object.entries(CASES)) {
    const [wanted, ...files] = make(newShipment());
    const fileIds = [];
    for (const content of files) fileIds.push((await harness.send(content)).fileId);
    const open = (await harness.items()).filter(({ fileId }) => fileIds.includes(fileId));
    expect
      .soft(
        open.map(({ topic }) => topic),
        name,
      )
      .toEqual(wanted);
  }
  expect(await harness.timeline("7713")).toMatchObject([{ type: "997" }]);

  const advice = (day, ...answers) =>
    interchange("AG", "824", [[`BGN*00*AA-${day}*202612${day}`, ...answers]], { at: `2026-12-${day}T09:00` });
  await harness.send(advice("10", "OTI*TR*IV*IV31*******810", "OTI*TR*SI*AS31*******856"));
  await harness.send(advice("11", "OTI*TA*IV*IV31*******810"));
  expect(await harness.states("IV31")).toMatchObject([{ state: "accepted", openItems: [] }]);
  expect(await harness.states("AS31")).toMatchObject([{ state: "needs action" }]);
});

test("CBP's answers of one day give the state in the order in which they came", async () => {
  const harness = await startStack();
  const answer = (name, round) =>
    String(sample(`catair/sx-${name}.txt`))
      .replace(/120[45]26/g, "120526")
      .replace("00000212", `0000021${round}`);
  for (const [round, name] of ["rejected", "accepted", "rejected", "accepted"].entries()) {
    await harness.send(answer(name, round));
    const [{ state, openItems }] = await harness.states("K42-6604118-5");
    expect([state.includes(name), openItems.length]).toEqual([true, Number(name === "rejected")]);
  }
});

test("a container is held while any bill of its present trip is", async () => {
  const harness = await startStack();
  const { container, sister, bill, otherBill } = newShipment();
  const openOn = async (number) => (await harness.states(number)).flatMap(({ openItems }) => openItems).length;
  await harness.send(ns("1H", "01", bill));
  await harness.send(status("VA", "02T09:00", { container, bills: [bill] }));
  await harness.send([3, 4, 5, 6, 7, 8].map((day) => status("AR", `0${day}T09:00`, { container })).join(""));
  await harness.send(status("CT", "09T09:00", { container, bills: [otherBill] }));
  expect(await openOn(container)).toBe(1);
  await harness.send(status("RD", "10T09:00", { container, bills: [bill] }) + status("EE", "12T09:00", { container }));
  expect(await openOn(container)).toBe(0);

  // A portal that is no carrier gives the bill without a carrier's code.
  await harness.send(status("PA", "02T09:00", { bills: ["77001234"] }).replaceAll("*TDWK", "*P0RT"));
  await harness.send(ns("1C", "05", "TDWK77001234", sister));
  expect([await openOn("TDWK77001234"), await openOn(sister)]).toEqual([1, 1]);
});

test("a zip is found by its name, and a filer's own reference finds its entry", async () => {
  const harness = await startStack();
  const whole = zip([{ name: "in/status.edi", content: status("VD", "10T09:00", newShipment()) }]);
  await harness.send(whole.subarray(0, 100), { name: "day.zip" });
  await harness.send(whole, { name: "day.zip" });
  expect(await harness.timeline("day.zip")).toMatchObject([{ open: true }, { action: false }]);
  expect(await harness.items()).toMatchObject([{ topic: "rejected-file", evidence: [{ partner: "local" }] }]);
  await harness.send(sample("catair/uc-rejected.txt"));
  await harness.send(sample("catair/ax-correction-accepted.txt"));
  expect(await harness.timeline("LK26118")).toMatchObject([{ type: "UC", open: false }, { type: "AX" }]);
});

test("a document that format 1 read otherwise, and its resend, are one line", async () => {
  const harness = await startStack();
  const where = newShipment();
  const { fileId } = await harness.send(status("VD", "10T09:00", where));
  await harness.send(status("VD", "10T09:00", where));
  const [first, resent] = await collect(mentionsOf(harness.stack, where.container));
  const stack = await makeEarlierEdition(harness);
  const mentions = [{ ...first, content: undefined }, resent];
  const asFormat1Read = async () => ({ type: "315", data: { other: "data" } });
  const lines = () => collect(withoutCopies(stack, mentions, asFormat1Read));
  expect(await lines()).toHaveLength(2);
  const file = await getFile(stack, fileId);
  const [document] = await collect(documentsOf(stack, file));
  await saveRereading(stack, file, {}, [identityOf(file, document)]);
  expect(await lines()).toHaveLength(1);
});

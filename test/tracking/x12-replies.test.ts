import { expect, test } from "vitest";
import { single } from "../formats/x12/interchanges.ts";
import { sample, startStack } from "../support/harness.ts";
import { interchange } from "../support/x12-files.ts";
import { status } from "./support.ts";

const SHIPMENT = ["B10*7704215*LS1188*HLWY", "LX*1"];
const BOX = "MS2*TDWU*408215*CN*0";
const MANIFEST = ["M10*TDWK*O*LR**HERON BAY*048E", "P4*2709*20261206"];

// biome-ignore format: bad news, news that must leave it open, and good news
const STORIES: [id: string, group: string, bad: string[], neither: string[], good: string[]][] = [
  ["214", "QM", [...SHIPMENT, "AT7*PR*NS***20261201*0900", BOX], [...SHIPMENT, "AT7***AB*NA*20261202*0900", BOX], [...SHIPMENT, "AT7*D1*NS***20261203*0900", BOX]],
  ["214", "QM", [...SHIPMENT, "AT7*A7*NS***20261201*0900"], [...SHIPMENT, "AT7*X1*NS***20261202*0900"], [...SHIPMENT, "AT7*D1*NS***20261203*0900"]],
  ["322", "SO", ["Q5*TC*20261201*0900*PT", "N7*TDWU*731640"], ["Q5*CT*20261202*0900*PT", "N7*TDWU*731640"], ["Q5*NP*20261203*0900*PT", "N7*TDWU*731640"]],
  ["350", "AU", [...MANIFEST, "X4*NB1****20261201*0900*1H**TDWK"], [...MANIFEST, "X4*NB1****20261202*0900*1C**TDWK"], [...MANIFEST, "X4*NB1****20261203*0900*1I**TDWK"]],
  ["355", "AZ", [...MANIFEST, "K1*033", "K3*1"], ["M10*TDWK*O*LR**HERON BAY*049W", "K3*1"], [...MANIFEST, "K3*1"]],
  ["824", "AG", ["BGN*00*A1*20261201", "OTI*TR*IV*INV1"], ["BGN*00*A2*20261202", "OTI*IA*IV*INV1"], ["BGN*00*A3*20261203", "OTI*TA*IV*INV1"]],
  ["322", "SO", ["ZC1**TDWU*305118*1*20261201*CA", "Q5*CT*20261201*0900*PT", "N7*TDWU*305118"], ["Q5*OA*20261202*0900*PT", "N7*TDWU*305118"], ["Q5*CT*20261203*0900*PT", "N7*TDWU*305118"]],
  ["855", "PR", ["BAK*00*AC*BG2*20261130", "PO1*1*9*EA", "ACK*IB"], ["BAK*00*AD*BG2*20261130", "PO1*2*4*EA", "ACK*IA"], ["BAK*00*AD*BG2*20261130", "PO1*1*9*EA", "ACK*IA"]],
  ["855", "PR", ["BAK*00*RJ*BG1*20261130"], ["BAK*00*AT*BG1*20261130*2"], ["BAK*00*AT*BG1*20261130"]],
];

test("each set's bad news stays open until its own good news comes", async () => {
  const harness = await startStack();
  let sent = 0;
  const openAfter = async (step: 2 | 3 | 4) => {
    const interchanges = STORIES.map((story) =>
      single(story[0], story[1], story[step])
        .replaceAll("000000731", String(++sent).padStart(9, "0"))
        .replace(/\*52(?=[*~])/g, `*${sent}`),
    );
    await harness.send(interchanges.join(""));
    return (await harness.items({})).map(({ subject, topic }) => `${subject} ${topic}`).sort();
  };
  const opened = await openAfter(2);
  expect(opened).toEqual([
    "bill:TDWKNB1 hold:1H",
    "container:TDWU3051181 hold:customs",
    "container:TDWU4082150 hold:customs",
    "container:TDWU7316400 hold:terminal",
    "invoice:INV1 rejected:application",
    "order:BG1 rejected",
    "order:BG2 changed-line/1",
    "shipment:7704215 refused",
    "voyage:TDWK/048E manifest-error",
  ]);
  expect(await openAfter(3)).toEqual(opened);
  expect(await openAfter(4)).toEqual([]);
  expect(await harness.states("BG1")).toMatchObject([{ kind: "order", state: "accepted" }]);
});

test("a 350, a CATAIR notification and a 315 each lift the others' holds", async () => {
  const harness = await startStack();
  const posted = (bill: string, code: string, day: string) =>
    interchange("AU", "350", [[...MANIFEST, `X4*${bill}****202612${day}*0900*${code}**TDWK`]], {
      at: "2026-12-18T09:00",
    });
  const openAfter = async (...files: string[]) => {
    for (const file of files) await harness.send(file);
    return (await harness.items({})).map(({ subject }) => subject);
  };
  expect(await openAfter(posted("HB480917", "2H", "01"))).toEqual(["bill:TDWKHB480917"]);
  expect(await openAfter(posted("HB480917", "2I", "02"), sample("catair/ns-hold-placed.txt"))).toHaveLength(1);
  expect(await openAfter(posted("HB480917", "2I", "08"))).toEqual([]);
  expect(await openAfter(posted("HB480917", "2H", "09"), sample("catair/ns-hold-removed.txt"))).toEqual([]);

  const cargo = { container: "TDWU4082150", bills: ["TDWKNB7713"] };
  expect(await openAfter(status("PA", "01T09:00", cargo), posted("NB7713", "1C", "03"))).toHaveLength(1);
  expect(await openAfter(posted("NB7713", "1I", "04"))).toEqual([]);
  expect(await openAfter(posted("NB7713", "1H", "05"), status("CT", "07T09:00", { bills: cargo.bills }))).toEqual([]);
});

import { X12Parser } from "node-x12";
import { expect } from "vitest";
import type { Guide, GuideSegment } from "../../../lib/formats/x12/definitions/guide.ts";
import { sourceFromBytes } from "../../../lib/intake/source.ts";
import { validateFile } from "../../../lib/reading/validate.ts";
import type { Acknowledgement } from "../../../lib/report/report.ts";

// Our reader is lenient with partners' acknowledgements. These guides hold ours to the standard's own attributes.

const codes = (id: string, from: number, attributes: string) =>
  Object.fromEntries([0, 1, 2, 3, 4].map((offset) => [`${id}0${from + offset}`, attributes]));

function guideOf(set: "997" | "999"): Guide {
  const is999 = set === "999";
  const [k3, k4, k5] = [3, 4, 5].map((level) => `${is999 ? "IK" : "AK"}${level}`) as [string, string, string];
  const element: GuideSegment = {
    id: k4,
    usage: "O",
    max: is999 ? ">1" : 99,
    elements: {
      [`${k4}01-01`]: "M N0 1/2",
      [`${k4}01-02`]: "O N0 1/2",
      [`${k4}02`]: "O N0 1/4",
      [`${k4}03`]: `M ID 1/3 = 1 2 3 4 5 6 7 8 9 10${is999 ? " I6 I10" : ""}`,
      [`${k4}04`]: "O AN 1/99",
    },
  };
  const segment: GuideSegment = {
    id: k3,
    usage: "O",
    max: ">1",
    elements: {
      [`${k3}01`]: "M ID 2/3",
      [`${k3}02`]: "M N0 1/6",
      [`${k3}04`]: `O ID 1/3 = 1 2 3 4 5 6 7 8${is999 ? " I4" : ""}`,
    },
    loop: [element],
  };
  const outcome: GuideSegment = {
    id: k5,
    usage: "M",
    elements: { [`${k5}01`]: "M ID 1/1 = A E R", ...codes(k5, 2, "O ID 1/3 = 1 2 3 4 5 6 7 23") },
  };
  return {
    name: `strict-${set}`,
    set,
    envelope: { GS01: "FA", ISA14: "0", ...(is999 && { ISA12: "00501", GS08: "005010X231A1" }) },
    segments: [
      {
        id: "AK1",
        usage: "M",
        elements: { AK101: "M ID 2/2", AK102: "M N0 1/9", ...(is999 && { AK103: "O AN 1/12" }) },
      },
      {
        id: "AK2",
        usage: "O",
        max: ">1",
        elements: { AK201: "M ID 3/3", AK202: "M AN 4/9", ...(is999 && { AK203: "O AN 1/35" }) },
        loop: [segment, outcome],
      },
      {
        id: "AK9",
        usage: "M",
        elements: {
          AK901: "M ID 1/1 = A E P R",
          AK902: "M N0 1/6",
          AK903: "M N0 1/6",
          AK904: "M N0 1/6",
          ...codes("AK9", 5, "O ID 1/3 = 1 2 3 4 5 6"),
        },
      },
    ],
  };
}

const TA1 = { TA101: "M N0 9/9", TA102: "M DT 6/6", TA103: "M TM 4/4", TA104: "M ID 1/1 = A E R", TA105: "M N0 3/3" };
const guides: Guide[] = [
  guideOf("997"),
  guideOf("999"),
  { name: "strict-ta1", set: "TA1", segments: [{ id: "TA1", usage: "M", elements: TA1 }] },
];

/** Most tests are answered alike. */
const passed = new Set<string>();

/** Fails unless our own reader finds nothing at all to say of it, and node-x12 reads it too. */
export async function expectValid({ kind, body }: Acknowledgement): Promise<void> {
  if (kind === "receipt" || passed.has(body)) return;
  const verdict = await validateFile(sourceFromBytes("answer", Buffer.from(body)), { guides });
  expect([...verdict.fileFindings, ...verdict.documentFindings], body).toEqual([]);
  expect([verdict.types, verdict.acknowledgementCount], body).toEqual([{ [kind]: 1 }, 0]);
  await expectReadByNodeX12(kind, body);
  passed.add(body);
}

async function expectReadByNodeX12(kind: string, body: string): Promise<void> {
  if (kind === "TA1") {
    // Its strict mode refuses any interchange without a group, which is how a TA1 travels.
    const stream = new X12Parser(false);
    stream.end(body);
    const shapes = (await stream.toArray()).map(({ tag, elements }) => `${tag} ${elements.length}`);
    expect(shapes, body).toEqual(["ISA 16", "TA1 5", "IEA 2"]);
    return;
  }
  const parser = new X12Parser(true);
  expect(parser.parse(body), body).toMatchObject({ functionalGroups: [{ transactions: [{ header: { tag: "ST" } }] }] });
  expect(parser.diagnostics, body).toEqual([]);
}

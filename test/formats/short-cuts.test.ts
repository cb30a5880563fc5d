import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { damageText } from "../../bench/fuzz/mutations.ts";
import { Dice } from "../../bench/inputs/dice.ts";
import { inputText } from "../../bench/inputs/index.ts";
import type { Layout } from "../../lib/fixed-width/layout.ts";
import { LENIENT, readRecord, STRICT } from "../../lib/fixed-width/record.ts";
import { ShortCut } from "../../lib/fixed-width/short-cut.ts";
import { LAYOUTS as AES } from "../../lib/formats/aes/layouts.ts";
import { MANIFESTS } from "../../lib/formats/catair/applications/index.ts";
import { LAYOUTS as ENVELOPE } from "../../lib/formats/catair/envelope/layouts.ts";
import { loadApplications } from "../../lib/formats/catair/manifest.ts";
import { LAYOUTS as PMMANAGE } from "../../lib/formats/pmmanage/layouts.ts";
import { loadSet, setFinder } from "../../lib/formats/x12/set-loader.ts";
import { toSegment } from "../../lib/formats/x12/syntax/segment.ts";
import type { CompiledElement, Slot } from "../../lib/formats/x12/validation/compile.ts";
import { checkElements } from "../../lib/formats/x12/validation/elements.ts";
import { SoundShapes } from "../../lib/formats/x12/validation/shapes.ts";
import { check } from "../../lib/reading/check.ts";

// With no segment plain, each is masked, cut and checked in full.
const shortCuts = vi.hoisted(() => ({ areOn: true }));
vi.mock("../../lib/formats/x12/syntax/plain.ts", async (original) => {
  const real = await original<typeof import("../../lib/formats/x12/syntax/plain.ts")>();
  const plainUntil: typeof real.plainUntil = (...given) => (shortCuts.areOn ? real.plainUntil(...given) : 0);
  return { ...real, plainUntil };
});

const taken = { records: 0, segments: 0 };
const [{ read }, { has }] = [ShortCut.prototype, SoundShapes.prototype];
ShortCut.prototype.read = function (...given) {
  return shortCuts.areOn && read.apply(this, given) && ++taken.records > 0;
};
SoundShapes.prototype.has = function (segment) {
  return has.call(this, segment) && ++taken.segments > 0;
};

async function withoutShortCuts<Result>(work: () => Result): Promise<Awaited<Result>> {
  shortCuts.areOn = false;
  try {
    return await work();
  } finally {
    shortCuts.areOn = true;
  }
}

const samplesOf = (format: string) =>
  readdirSync(`samples/${format}`).map((name) => readFileSync(`samples/${format}/${name}`, "utf8"));

const X12_STYLES: ((text: string) => string)[] = [
  (text) => text,
  (text) => text.replaceAll("\n", ""),
  (text) => text.replaceAll("*", "|").replaceAll("~\n", "\r\n"),
  (text) => text.replaceAll("*", "\x1d").replaceAll("~", "\x1c"),
  (text) => text.replaceAll("\n", "").replace(/.{80}/g, "$&\n"),
];

describe("a whole file gives the same report with the short cuts as without", () => {
  test.each(["x12", "aes", "pmmanage", "catair"] as const)("%s", async (kind) => {
    const dice = new Dice(17);
    // Longer than one piece of text, so that records and segments are cut at a piece's end.
    const long = inputText({ kind, size: { bytes: 70_000 } });
    const samples = samplesOf(kind);
    const styles = kind === "x12" ? X12_STYLES : [(text: string) => text, (text: string) => text.replace(/ +$/gm, "")];
    const files = [
      ...styles.map((style) => style(damageText(long, dice.pick(samples), dice))),
      ...Array.from({ length: 120 }, () => {
        const sound = dice.chance(0.5)
          ? dice.pick(samples)
          : inputText({ kind, size: { documents: 2 }, seed: dice.between(1, 999) });
        return dice.pick(styles)(damageText(sound, dice.pick(samples), dice));
      }),
    ];
    const before = taken.records + taken.segments;
    for (const file of files) {
      const full = await withoutShortCuts(() => check(file));
      expect(JSON.stringify(await check(file))).toBe(JSON.stringify(full));
    }
    expect(taken.records + taken.segments - before).toBeGreaterThan(1000);
  });
});

test.each(["*", "A"])(
  "an endless segment of %s is refused, even when a wrong length brings it all into view",
  async (each) => {
    const [isa] = inputText({ kind: "x12", size: { documents: 1 } }).split("\n");
    const [report] = await check(`${isa}GS*QO~ST*315*0001~BIN*9000000*x~N9*${each.repeat(9_500_000)}~`);
    expect(report?.findings.at(-1)?.code).toBe("limit.record-length");
  },
);

const stringOf = (dice: Dice, characters: string, length: number) =>
  Array.from({ length }, () => dice.pick([...characters])).join("");

const DATES = [
  "20261130",
  "20261231",
  "20260228",
  "20240229",
  "20260229",
  "20260431",
  "20261301",
  "00000101",
  "261130",
];
const TIMES = ["0830", "2359", "2400", "2460", "0860", "083059", "083060", "08305", "08305912"];

/** Mostly sound, and otherwise just over some edge. */
function elementText({ type, min, max, codes }: CompiledElement, dice: Dice, risk: number): string {
  const isRisky = dice.chance(risk);
  if (codes !== undefined && !isRisky) return dice.pick([...codes.keys()]);
  if (type === "DT" || type === "TM") return dice.pick((type === "DT" ? DATES : TIMES).slice(0, isRisky ? 9 : 2));
  const length = Math.min(isRisky ? dice.pick([min - 1, min, max, max + 1, max + 2]) : dice.between(min, max), 90);
  const isWords = type === "AN" || type === "ID";
  if (!isRisky) return stringOf(dice, isWords ? "ABC12" : "0129", length);
  return stringOf(dice, isWords ? "AAAB1 é\u00a0😀>" : dice.pick(["01299.", "0129999999.-E "]), Math.max(length, 0));
}

const slotsIn = (slots: readonly Slot[]): Slot[] => slots.flatMap((slot) => [slot, ...slotsIn(slot.members)]);

test("a segment that matches a learnt shape has nothing wrong, in every set and built-in guide", async () => {
  const dice = new Dice(5);
  const ids = new Set(readdirSync("samples/x12").map((name) => name.slice(0, 3)));
  await Promise.all([...ids].map(loadSet));
  const slots = [...ids].flatMap((id) => {
    const { base } = setFinder()(id);
    const guides = (base?.definition.guides ?? []).map(({ name }) => setFinder([name])(id).guide);
    return [base, ...guides].flatMap((each) => slotsIn(each?.expected.slots ?? []));
  });
  let matched = 0;
  for (const { id, elements } of slots) {
    const delimiters = { element: dice.pick([..."*|^-."]), component: ">", repetition: undefined, terminator: "~" };
    const problemsOf = (segment: ReturnType<typeof toSegment>, sound: SoundShapes) => {
      const problems: string[] = [];
      checkElements({ ...elements, sound }, segment, {
        guide: undefined,
        element: ({ message }) => problems.push(message),
      });
      return problems;
    };
    const density = dice.pick([0, 0.3, 1]);
    const filled = elements.parts.map((part) =>
      part && !part.components && (part.required || dice.chance(density)) ? part : undefined,
    );
    const segmentAt = (risk: number) => {
      const values = filled.map((part, at) =>
        at === 0 ? id : part && !dice.chance(risk / 8) ? elementText(part, dice, risk) : "",
      );
      return toSegment(values.join(delimiters.element), delimiters, 1, 1);
    };
    const [shapes, lesson] = [new SoundShapes(), segmentAt(dice.pick([0, 0, 0.1]))];
    if (problemsOf(lesson, shapes).length > 0) continue;
    for (let times = 0; times < 64; times++) shapes.learn(elements.parts, lesson);
    for (let times = 0; times < 25; times++) {
      const segment = segmentAt(1.5 / filled.length);
      if (!shapes.has(segment)) continue;
      matched += 1;
      expect(problemsOf(segment, new SoundShapes()), segment.plainText).toEqual([]);
    }
  }
  expect(matched).toBeGreaterThan(3000);
});

function soundRecord({ fields, width }: Layout, dice: Dice): string {
  let record = " ".repeat(width);
  for (const field of fields) {
    const length = field.end - field.start + 1;
    const guesses = [
      ...Object.keys(field.codes ?? {}).slice(0, 2),
      "1".repeat(length),
      "Y",
      "A".repeat(length),
      "20261130",
      "11302026",
      "202611",
      "113026",
    ];
    const isSound = (text: string) =>
      text.length <= length && field.read(text, true)?.constructor.name !== "Unreadable";
    const isFilled = field.role === "value" && (field.required || dice.chance(0.5));
    const text = field.constant ?? (isFilled ? guesses.find(isSound) : "") ?? "";
    record = record.slice(0, field.start - 1) + text.padEnd(length) + record.slice(field.end);
  }
  return record;
}

test("a record gives the same data and findings either way, in every layout", async () => {
  const dice = new Dice(9);
  const applications = (await Promise.all(MANIFESTS.map(loadApplications))).flat();
  const layouts = new Set([...AES, ...PMMANAGE, ...ENVELOPE, ...applications.flatMap(({ layouts }) => layouts)]);
  const before = taken.records;
  for (const layout of layouts) {
    for (const strictness of [STRICT, LENIENT]) {
      const outcomeOf = (record: string) => {
        const findings: unknown[] = [];
        return JSON.stringify([
          readRecord(layout, record, 1, { strictness, report: (each) => findings.push(each) }),
          findings,
        ]);
      };
      for (let times = 0; times < 100; times++) layout.shortCut.read("", {}, strictness.isStrict);
      const records = Array.from({ length: 20 }, () => {
        const [sound, at] = [soundRecord(layout, dice), dice.between(0, layout.width)];
        const changed = sound.slice(0, at) + dice.pick([..." 09Aa-*é\t\u00a0"]) + sound.slice(at + 1);
        return dice.pick([changed, changed, changed.trimEnd(), `${changed}  `, sound.slice(0, at)]);
      });
      expect(records.map(outcomeOf), layout.name).toEqual(await withoutShortCuts(() => records.map(outcomeOf)));
    }
  }
  expect(taken.records - before).toBeGreaterThan(10 * layouts.size);
});

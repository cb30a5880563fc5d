import type { GuideSegment } from "../definitions/guide.ts";
import { designator, type ElementType } from "../definitions/segment.ts";
import { textAt, unpadded } from "../syntax/segment.ts";
import type { CompiledElement, CompiledParts } from "../validation/compile.ts";
import { findBreach } from "../validation/elements.ts";
import { countDigits, isDate, isTime } from "../values.ts";
import { isRuled, lineOf, ruleOf } from "./built-in.ts";
import { isEnough, type Sighting } from "./evidence.ts";
import type { Sample } from "./samples.ts";

const LAST_POSITION = 99;
/** The longest that most of the standard's text elements may be. */
const UNKNOWN_LENGTH = 80;
const MOST_CODES = 12;
/** While some code is this rare, others are still unseen. */
const FEWEST_SETS_FOR_A_CODE = 3;
/** Good files show only good news, and a list made from them would reject the first hold or cancellation. */
const NEWS = /status|disposition|outcome|reason|purpose|error|action|event|answer|response|result|correction|change/;

/** What one sighting had at one position. Absent is the empty string. */
interface Value {
  sample: Sample;
  text: string;
}

/** The definition's elements and rules, widened until every sighting passes, and narrowed only on enough evidence. */
export function draftElements(
  id: string,
  sightings: readonly Sighting[],
  known: CompiledParts,
): Pick<GuideSegment, "elements" | "rules"> {
  const rules = known.rules.filter((rule) =>
    sightings.every(({ segment }) => findBreach(rule, segment.values) === undefined),
  );
  const count = sightings.reduce((most, { segment }) => Math.max(most, segment.values.length), known.parts.length);
  const elements: Record<string, string> = {};
  const add = (key: string, line: string | undefined): void => {
    if (line !== undefined) elements[key] = line;
  };
  for (let position = 1; position < Math.min(count, LAST_POSITION + 1); position++) {
    const part = known.parts[position];
    const composites = sightings.flatMap((sighting) => componentsOf(sighting, position));
    if (part === undefined ? composites.every(({ texts }) => texts.length === 1) : part.components === undefined) {
      const values = sightings.map(({ sample, segment }) => ({ sample, text: textAt(segment, position) }));
      add(designator(id, position), draftLine(values, part, isRuled(position, rules)));
      continue;
    }
    const inner = part?.components?.parts ?? [];
    // A guide's composite is mandatory if the definition's is and so is one of its components.
    const empty = part?.required ? sightings.filter(({ segment }) => textAt(segment, position) === "") : [];
    const all = [...composites, ...empty.map(({ sample }) => ({ sample, texts: [] as string[] }))];
    const width = all.reduce((most, { texts }) => Math.max(most, texts.length), inner.length - 1);
    for (let component = 1; component <= Math.min(width, LAST_POSITION); component++) {
      const values = all.map(({ sample, texts }) => ({ sample, text: unpadded(texts[component - 1] ?? "") }));
      add(designator(id, position, component), draftLine(values, inner[component], false));
    }
  }
  return { elements, ...(rules.length > 0 && { rules: rules.map(ruleOf) }) };
}

/** One list for each repetition. */
function componentsOf({ sample, segment }: Sighting, position: number): { sample: Sample; texts: string[] }[] {
  const text = textAt(segment, position);
  if (text === "") return [];
  if (segment.isBinary) return [{ sample, texts: [text] }];
  const { component, repetition } = segment.delimiters;
  const repetitions = repetition === undefined ? [text] : text.split(repetition);
  return repetitions.map((each) => ({ sample, texts: each.split(component) }));
}

function draftLine(
  values: readonly Value[],
  known: CompiledElement | undefined,
  isConditional: boolean,
): string | undefined {
  const sent = values.filter(({ text }) => text !== "");
  const isSure = isEnough(values);
  if (sent.length === 0 && (known === undefined || (isSure && !isConditional))) return undefined;
  const texts = [...new Set(sent.map(({ text }) => text))];
  const fits = known !== undefined && texts.every((text) => lengthAs(known.type, text) > 0);
  let { type, min, max } = fits
    ? known
    : ({ type: "AN", min: 1, max: UNKNOWN_LENGTH } as Pick<CompiledElement, "type" | "min" | "max">);
  for (const text of texts) {
    const length = lengthAs(type, text);
    [min, max] = [Math.min(min, length), Math.max(max, length)];
  }
  const required = sent.length === values.length && (isSure || known?.required === true);
  const line = lineOf({ required, type, min, max }, isConditional);
  return known !== undefined && isWholeList(sent, texts, known) ? `${line} = ${texts.sort().join(" ")}` : line;
}

/** Zero if the text is not of that type. */
function lengthAs(type: ElementType, text: string): number {
  if (type === "AN" || type === "ID") return [...text].length;
  if (type === "DT" || type === "TM") return (type === "DT" ? isDate : isTime)(text) ? text.length : 0;
  return countDigits(text, type === "R");
}

function isWholeList(sent: readonly Value[], codes: readonly string[], known: CompiledElement): boolean {
  if (known.codes === undefined || NEWS.test(known.label ?? "") || codes.length > MOST_CODES) return false;
  const setsWith = (code: string): number =>
    new Set(sent.filter(({ text }) => text === code).map(({ sample }) => sample)).size;
  return isEnough(sent) && codes.every((code) => /^\w+$/.test(code) && setsWith(code) >= FEWEST_SETS_FOR_A_CODE);
}

import type { Slot } from "../validation/compile.ts";

/** A segment's place in a draft, before anything is said of its usage or elements. */
export interface Outline {
  id: string;
  /** The rest of the loop that it starts. */
  members: Outline[];
  /** The same place in the set's own definition. */
  slot?: Slot;
}

type Ids = readonly string[];

/** Past this many, the partner's files have loops of their own, and the definition is no help. */
const MOST_ADDITIONS = 25;

/** The set's definition with places added for what the samples have beyond it or, failing that, their own order. */
export function outlineOf(samples: readonly Ids[], slots: readonly Slot[] | undefined): Outline[] {
  const distinct = [...new Map(samples.map((ids) => [ids.join(), ids])).values()];
  if (slots === undefined) return infer(distinct);
  const fromSlot = (slot: Slot): Outline => ({ id: slot.id, members: slot.members.map(fromSlot), slot });
  const outline = slots.map(fromSlot);
  // A new place can change where an earlier sample's segments fall, so each addition starts over.
  for (let additions = 0; additions <= MOST_ADDITIONS; additions++) {
    if (distinct.every((ids) => follow(outline, ids))) return outline;
  }
  return infer(distinct);
}

/**
 * Places each segment as the validator will: at the first place ahead, in the innermost loop that has one. `visit` is
 * told which segment started the loop's pass, or -1. For a segment with no place it adds one, and gives false.
 */
export function follow(
  outline: Outline[],
  ids: Ids,
  visit?: (place: Outline, index: number, pass: number) => void,
): boolean {
  const frames = [{ places: outline, cursor: -1, pass: -1 }];
  for (const [index, id] of ids.entries()) {
    const find = ({ places, cursor }: (typeof frames)[number]): number =>
      places.findIndex((place, at) => at >= cursor && place.id === id);
    const frame = frames.findLast((each) => find(each) >= 0);
    if (frame === undefined) {
      // After a loop's last segment, a newcomer could belong to the loop or follow it. Inside, it suits both.
      const { places, cursor } = frames.at(-1) as (typeof frames)[number];
      places.splice(cursor + 1, 0, { id, members: [] });
      return false;
    }
    frames.length = frames.indexOf(frame) + 1;
    frame.cursor = find(frame);
    const place = frame.places[frame.cursor] as Outline;
    visit?.(place, index, frame.pass);
    if (place.members.length > 0) frames.push({ places: place.members, cursor: -1, pass: index });
  }
  return true;
}

// In most sets these start a loop, even where a sample passes through it only once. The outermost come first.
const LINE_STARTS: Ids = ["HL", "LX", "S5", "PO1", "POC", "IT1", "LIN", "W01", "W04", "W07", "W12", "ENT", "RMR"];
const PARTY_STARTS: Ids = ["N1", "NM1"];
const PARTY_DETAILS: Ids = ["N2", "N3", "N4", "PER", "G61"];
const SUMMARIES: Ids = ["CTT", "TDS", "L3", "W03", "W14", "W76"];

/** Segments that can follow one another round in a circle are a loop. All others keep the order they came in. */
function infer(samples: readonly Ids[]): Outline[] {
  return circlesOf(successorsIn(samples)).flatMap((circle) => {
    if (circle.length === 1) return { id: circle[0] as string, members: [] };
    const runs = samples.map((ids) => ids.filter((id) => circle.includes(id))).filter((run) => run.length > 0);
    const id = [...LINE_STARTS, ...PARTY_STARTS].find((start) => circle.includes(start)) ?? (runs[0]?.[0] as string);
    const parts = runs.map((run) => splitAt(run, id));
    const before = infer(parts.flatMap((each) => each.slice(0, 1)));
    return [...before, { id, members: infer(parts.flatMap((each) => each.slice(1))) }];
  });
}

function splitAt(ids: Ids, separator: string): string[][] {
  const parts: string[][] = [[]];
  for (const id of ids) {
    if (id === separator) parts.push([]);
    else parts.at(-1)?.push(id);
  }
  return parts;
}

function successorsIn(samples: readonly Ids[]): Map<string, Set<string>> {
  const successors = new Map<string, Set<string>>();
  for (const ids of samples) {
    let [line, party]: (string | undefined)[] = [];
    for (const [index, id] of ids.entries()) {
      line = SUMMARIES.includes(id) ? undefined : (line ?? LINE_STARTS.find((start) => start === id));
      if (!PARTY_DETAILS.includes(id)) party = PARTY_STARTS.find((start) => start === id);
      const next = successors.get(id) ?? new Set();
      for (const each of [ids[index + 1], line, party]) if (each !== undefined) next.add(each);
      successors.set(id, next);
    }
  }
  return successors;
}

/** Groups the ids that can each lead to the other, and puts every group before those that it leads to. */
function circlesOf(successors: ReadonlyMap<string, ReadonlySet<string>>): string[][] {
  const reach = new Map([...successors.keys()].map((id) => [id, new Set([id])]));
  for (const reached of reach.values())
    for (const id of reached) for (const next of successors.get(id) ?? []) reached.add(next);
  const circles: string[][] = [];
  for (const [id, reached] of [...reach].sort(([, a], [, b]) => b.size - a.size)) {
    if (!circles.some((circle) => circle.includes(id)))
      circles.push([...reached].filter((other) => reach.get(other)?.has(id)));
  }
  return circles;
}

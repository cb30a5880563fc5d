import { grouped } from "../../../report/text.ts";
import { designator } from "../definitions/segment.ts";
import { isSegmentId, type Segment, textAt } from "../syntax/segment.ts";
import { Node } from "../tree.ts";
import type { CompiledSegments, Slot } from "./compile.ts";
import { checkElements, wrongCode } from "./elements.ts";
import { SEGMENT_FAULTS } from "./faults.ts";
import type { Verdict } from "./verdict.ts";

/** The set, or one pass through a loop, while its segments are being placed. */
interface Frame {
  slots: readonly Slot[];
  /** The first slot that the next segment may take. */
  cursor: number;
  counts: number[];
  /** For a mandatory slot that was passed over, the segment that came in its place. */
  passedBy: Segment[] | undefined;
  node: Node | undefined;
  /** A second pass through a loop that may come once. `node` is then its parent, which keeps it as plain segments. */
  isSurplus: boolean;
}

export interface Walk {
  expected: CompiledSegments;
  /** ST01. */
  setId: string;
  /** Absent when the walk only builds the tree, because a guide does the validating. */
  verdict?: Verdict;
  /** The node of the beginning segment, under which the tree is built. */
  root?: Node;
  /** The segments of the set's own definition, to tell one that a guide does not use from one that does not exist. */
  knownIds?: ReadonlySet<string>;
}

/** Puts each segment of a set in its slot. `end` is where anything still missing at the end is reported. */
export function walk(options: Walk, segments: readonly Segment[], end: Segment): void {
  const walker = new Walker(options);
  for (const segment of segments) walker.place(segment);
  walker.closeTo(0, end);
}

function newFrame(slots: readonly Slot[], node: Node | undefined, isSurplus: boolean): Frame {
  return { slots, cursor: 0, counts: slots.map(() => 0), passedBy: undefined, node, isSurplus };
}

function fits({ id, when }: Slot, segment: Segment): boolean {
  return id === segment.id && (when === undefined || when.codes.has(textAt(segment, when.position)));
}

/** A list in the data takes any number. One too many is a warning, never a reason to file it somewhere else. */
function hasRoom(slot: Slot, count: number): boolean {
  return count < slot.max || slot.target?.use.isList === true;
}

function nameOf({ id, title, when }: Slot): string {
  const qualifier = when ? ` with ${designator(id, when.position)} ${[...when.codes].join(" or ")}` : "";
  return `${id}${title ? ` (${title.toLowerCase()})` : ""}${qualifier}`;
}

class Walker {
  readonly #walk: Walk;
  readonly #frames: Frame[];

  constructor(options: Walk) {
    this.#walk = options;
    this.#frames = [newFrame(options.expected.slots, options.root, false)];
  }

  /** Prefers the nearest slot ahead that has room, then one ahead that is full, then one already passed. */
  place(segment: Segment): void {
    if (this.#placeAhead(segment, true) || this.#placeAhead(segment, false)) return;
    if (!this.#placeUnqualified(segment) && !this.#placeBehind(segment)) this.#keepStray(segment);
  }

  /** Ends the loops deeper than `depth`. What is missing is reported only now, as it may yet have come out of order. */
  closeTo(depth: number, next: Segment): void {
    const { verdict } = this.#walk;
    while (this.#frames.length > depth) {
      const { slots, counts, passedBy } = this.#frames.pop() as Frame;
      for (let index = 0; verdict !== undefined && index < slots.length; index++) {
        const slot = slots[index] as Slot;
        if (!slot.required || counts[index] !== 0) continue;
        const isBeginning = this.#frames.length === 0 && index === this.#beginningAmong(slots);
        const at = passedBy?.[index] ?? next;
        const message = `The mandatory segment ${nameOf(slot)} is missing. It should come before this ${isSegmentId(at.id) ? at.id : "segment"}.`;
        verdict.segment(isBeginning ? SEGMENT_FAULTS.noBeginning : SEGMENT_FAULTS.missing, message, at, slot.id);
      }
    }
  }

  /** A set begins with its first segment or, where that is optional, with the first that is mandatory. */
  #beginningAmong(slots: readonly Slot[]): number {
    return this.#walk.root === undefined ? 0 : slots.findIndex(({ required }) => required);
  }

  #placeAhead(segment: Segment, needsRoom: boolean): boolean {
    for (let depth = this.#frames.length - 1; depth >= 0; depth--) {
      const frame = this.#frames[depth] as Frame;
      const { slots, counts } = frame;
      for (let index = frame.cursor; index < slots.length; index++) {
        const slot = slots[index] as Slot;
        if (!fits(slot, segment)) {
          // A full slot gives way to a later one only if nothing mandatory lies between.
          if (needsRoom && slot.required && counts[index] === 0 && this.#isFullAhead(segment, depth, index))
            return false;
        } else if (!needsRoom || hasRoom(slot, counts[index] as number)) {
          this.closeTo(depth + 1, segment);
          this.#moveTo(frame, index, segment);
          this.#take(frame, index, segment);
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the search that has reached this depth and index has passed a slot that fits. */
  #isFullAhead(segment: Segment, depth: number, index: number): boolean {
    return this.#frames
      .slice(depth)
      .some(({ slots, cursor }, deeper) =>
        slots.slice(cursor, deeper === 0 ? index : undefined).some((slot) => fits(slot, segment)),
      );
  }

  /** A guide has entries for this segment here, but none for its qualifier. Its loop is still followed. */
  #placeUnqualified(segment: Segment): boolean {
    const { verdict } = this.#walk;
    for (let depth = this.#frames.length - 1; depth >= 0; depth--) {
      const { slots, cursor } = this.#frames[depth] as Frame;
      if (slots.some((slot) => fits(slot, segment))) return false;
      const entries = slots.slice(cursor).filter(({ id }) => id === segment.id);
      const [entry] = entries;
      if (entry?.when === undefined || verdict === undefined) continue;
      const element = entry.when.position;
      const value = textAt(segment, element);
      const { number, knownCodes } = entry.elements.parts[element] ?? {};
      const allowed = new Set(entries.flatMap(({ when }) => [...(when?.codes ?? [])]));
      const [fault, words] = wrongCode(value, allowed, knownCodes?.has(value) ?? false, verdict.guide);
      const message = `${designator(segment.id, element)} ${words}`;
      verdict.element({ fault, message, segment, element, component: undefined, number, value });
      this.closeTo(depth + 1, segment);
      const members = entries.flatMap(({ members }) => members).map((slot) => ({ ...slot, required: false }));
      if (members.length > 0) this.#frames.push(newFrame(members, undefined, false));
      return true;
    }
    return false;
  }

  #placeBehind(segment: Segment): boolean {
    for (let depth = this.#frames.length - 1; depth >= 0; depth--) {
      const frame = this.#frames[depth] as Frame;
      const index = frame.slots.findLastIndex((slot) => fits(slot, segment));
      const slot = frame.slots[index];
      if (slot === undefined) continue;
      const message = `${nameOf(slot)} is out of order. It should come before ${frame.slots[frame.cursor]?.id}.`;
      if ((frame.counts[index] as number) < slot.max)
        this.#walk.verdict?.segment(SEGMENT_FAULTS.outOfOrder, message, segment);
      if (slot.members.length > 0) this.closeTo(depth + 1, segment);
      this.#take(frame, index, segment);
      return true;
    }
    return false;
  }

  #moveTo(frame: Frame, index: number, segment: Segment): void {
    const { slots, counts } = frame;
    // Neighbouring entries for one segment may come in any order, so the cursor stays on the first of them.
    let cursor = index;
    while (cursor > frame.cursor && slots[cursor - 1]?.id === segment.id) cursor--;
    for (let passed = frame.cursor; passed < cursor; passed++) {
      if (!slots[passed]?.required || counts[passed] !== 0) continue;
      frame.passedBy ??= [];
      frame.passedBy[passed] = segment;
    }
    frame.cursor = cursor;
  }

  #take(frame: Frame, index: number, segment: Segment): void {
    const { verdict, root } = this.#walk;
    const slot = frame.slots[index] as Slot;
    const count = (frame.counts[index] as number) + 1;
    const isLoop = slot.members.length > 0;
    frame.counts[index] = count;
    if (verdict !== undefined) {
      if (count === slot.max + 1) {
        const times = slot.max === 1 ? "only once" : `at most ${grouped(slot.max)} times`;
        const message = `${isLoop ? "The loop of " : ""}${nameOf(slot)} may come ${times} here, and this is one more.`;
        verdict.segment(isLoop ? SEGMENT_FAULTS.loopOverMax : SEGMENT_FAULTS.overMax, message, segment);
      }
      checkElements(slot.elements, segment, verdict);
    }

    let node = frame.node;
    const isSurplus = frame.isSurplus || (count > 1 && slot.target?.use.isList === false);
    if (node !== undefined && slot.target !== undefined && segment !== root?.segment) {
      if (isSurplus) node.keep(segment);
      else node = node.adopt(new Node(slot.target.name, slot.target.use, segment));
    }
    if (isLoop) this.#frames.push(newFrame(slot.members, node, isSurplus));
  }

  #keepStray(segment: Segment): void {
    const { verdict, expected, knownIds, setId } = this.#walk;
    this.#frames.at(-1)?.node?.keep(segment);
    if (verdict === undefined) return;
    const { id } = segment;
    const kept = verdict.guide === undefined ? " It is kept as a plain segment." : "";
    if (!isSegmentId(id)) {
      verdict.segment(
        SEGMENT_FAULTS.badId,
        `This segment should start with an id of two or three capitals or digits.${kept}`,
        segment,
      );
    } else if (expected.ids.has(id)) {
      verdict.segment(
        SEGMENT_FAULTS.unexpected,
        `${id} is not expected here: the loop it belongs to is not open.${kept}`,
        segment,
      );
    } else if (verdict.guide === undefined) {
      verdict.segment(SEGMENT_FAULTS.unknown, `We know no segment ${id} in a ${setId}.${kept}`, segment);
    } else {
      const fault = knownIds?.has(id) ? SEGMENT_FAULTS.notUsed : SEGMENT_FAULTS.unknown;
      verdict.segment(fault, `Guide ${verdict.guide} does not use the segment ${id}.`, segment);
    }
  }
}

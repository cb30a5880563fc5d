import type { Guide, GuideExtension, GuideSegment, SegmentChange } from "../definitions/guide.ts";
import { splitCodes } from "../validation/compile.ts";

type Path = (string | number)[];
export type Complain = (path: Path, message: string) => void;

/** `M`, `+ PA CT`, or both. A whole line has a type, and so does not match. */
export const PARTIAL_LINE = /^(?=.)([MOX])?(?:(?:^| )([-+=])((?: +\S+)+))?$/;

/** The whole guide that an extension stands for. A change that fits nothing is complained of, and left out. */
export function extended(base: Guide, extension: GuideExtension, complain: Complain): Guide {
  const { name, title = base.title, set = base.set, checks = base.checks ?? [], segments = [] } = extension;
  if (set !== base.set) complain(["set"], `${extension.extend} is for the ${base.set}`);
  const envelope = Object.entries({ ...base.envelope, ...extension.envelope }).filter(([, value]) => value !== null);
  return {
    name,
    title,
    set: base.set,
    envelope: Object.fromEntries(envelope) as Record<string, string>,
    checks,
    segments: changeAll(base.segments.map(copyOf), segments, ["segments"], complain),
  };
}

/** A built-in guide may use one object in several places, and a change to one place must not reach the others. */
function copyOf(entry: GuideSegment): GuideSegment {
  return { ...entry, elements: { ...entry.elements }, ...(entry.loop && { loop: entry.loop.map(copyOf) }) };
}

function changeAll(entries: GuideSegment[], changes: SegmentChange[], path: Path, complain: Complain): GuideSegment[] {
  let result = entries;
  for (const [index, change] of changes.entries()) {
    const here = [...path, index];
    const targets = targetsOf(result, change, (key, message) => complain([...here, key], message));
    if (change.usage === "N") result = result.filter((entry) => !targets.includes(entry));
    else for (const target of targets) changeOne(target, change, here, complain);
  }
  return result;
}

/** The entries that a change is about. One that has to be made is put among `entries`. */
function targetsOf(
  entries: GuideSegment[],
  { id, when, after, usage, elements }: SegmentChange,
  complain: (key: string, message: string) => void,
): GuideSegment[] {
  const insert = (index: number, entry: GuideSegment): GuideSegment[] => {
    entries.splice(index, 0, entry);
    return [entry];
  };
  const fresh: GuideSegment = { id, usage: "O", ...(when && { when }), elements: {} };
  const present = `those here are ${[...new Set(entries.map((entry) => entry.id))].join(", ")}`;
  if (after !== undefined) {
    const index = entries.findLastIndex((entry) => entry.id === after);
    if (index >= 0 || after === "start") return insert(index + 1, fresh);
    complain("after", `there is no ${after} at this level: ${present}`);
    return [];
  }
  if (entries.length === 0) return insert(0, fresh);

  const namesakes = entries.filter((entry) => entry.id === id);
  if (namesakes.length === 0) {
    complain("id", `there is no ${id} at this level: ${present}. Put it under its "loop", or add it with "after"`);
    return [];
  }
  if (when === undefined) return namesakes;

  const [qualifier, wanted = new Set<string>()] = splitCodes(when);
  const codesOf = (entry: GuideSegment): string[] => [...(splitCodes(entry.when ?? "")[1] ?? [])];
  const wider =
    namesakes.find(
      (entry) => entry.when?.startsWith(`${qualifier} `) && [...wanted].every((code) => codesOf(entry).includes(code)),
    ) ?? namesakes.find((entry) => entry.when === undefined);
  if (wider === undefined) {
    if (elements !== undefined) return insert(entries.indexOf(namesakes.at(-1) as GuideSegment) + 1, fresh);
    complain("when", `no one entry for ${id} takes these codes: give the elements of a new one`);
    return [];
  }
  if (codesOf(wider).length === wanted.size) return [wider];
  if (wider.when === undefined && usage === "N") {
    complain("usage", `take the codes out of ${qualifier} instead, with "-" or "="`);
    return [];
  }
  // The qualifiers get an entry of their own. What was mandatory of them all is not so of the rest alone.
  if (usage !== "N") wider.usage = "O";
  const own = { ...copyOf(wider), when };
  const line = own.elements[qualifier];
  if (line !== undefined) own.elements[qualifier] = splitCodes(line)[0];
  if (wider.when !== undefined)
    wider.when = [qualifier, "=", ...codesOf(wider).filter((code) => !wanted.has(code))].join(" ");
  return insert(entries.indexOf(wider), own);
}

function changeOne(entry: GuideSegment, change: SegmentChange, path: Path, complain: Complain): void {
  const { id: _id, when: _when, after: _after, elements = {}, loop, ...replaced } = change;
  Object.assign(entry, replaced);
  for (const [key, line] of Object.entries(elements)) {
    const changed = changeLine(entry.elements[key], line, (message) => complain([...path, "elements", key], message));
    if (changed === undefined) delete entry.elements[key];
    else entry.elements[key] = changed;
  }
  if (loop === undefined) return;
  entry.loop = changeAll(entry.loop ?? [], loop, [...path, "loop"], complain);
  if (entry.loop.length === 0) delete entry.loop;
}

function changeLine(
  line: string | undefined,
  change: string | null,
  complain: (message: string) => void,
): string | undefined {
  const partial = change === null ? undefined : PARTIAL_LINE.exec(change);
  if (partial === null) return change as string;
  if (line === undefined) complain('the extended guide lacks this element: to add it, give it whole, as "O AN 1/30"');
  if (line === undefined || partial === undefined) return undefined;

  const [, requirement = line.charAt(0), sign, list = ""] = partial;
  const [attributes, had] = splitCodes(line);
  const given = list.trim().split(/ +/);
  let codes = had && [...had];
  if (sign === "=") codes = given;
  else if (sign !== undefined && codes === undefined) complain('it takes any code so far: give its list with "="');
  else if (sign === "+") codes = [...new Set([...(codes ?? []), ...given])];
  else if (sign === "-") {
    const absent = given.filter((code) => !had?.has(code));
    if (absent.length > 0) complain(`its list does not have ${absent.join(", ")}`);
    codes = codes?.filter((code) => !given.includes(code));
    if (codes?.length === 0) complain("that leaves no code: to forbid the element, give null");
  }
  return [requirement + attributes.slice(1), ...(codes ? ["=", ...codes] : [])].join(" ");
}

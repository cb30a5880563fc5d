import type { Guide, GuideSegment } from "../definitions/guide.ts";
import { loadSet, setFinder } from "../set-loader.ts";
import { compileElements, type Dictionary } from "../validation/compile.ts";
import { maxOf } from "./built-in.ts";
import { draftElements } from "./draft-elements.ts";
import { isEnough, type Sighting } from "./evidence.ts";
import { follow, type Outline, outlineOf } from "./outline.ts";
import type { Sample } from "./samples.ts";

/** `pass` names the set, or the pass through a loop, that the segment came in. */
type Placed = Sighting & { pass: string };

/** Drafts a guide that accepts all the samples, which are of one set, and that claims no more than they show. */
export async function draftGuide(samples: readonly [Sample, ...Sample[]]): Promise<Guide> {
  const [{ setId, sender }] = samples;
  await loadSet(setId);
  const { base, dictionary } = setFinder()(setId);
  const idsOf = ({ segments }: Sample): string[] => segments.map(({ id }) => id);
  const outline = outlineOf(samples.map(idsOf), base?.expected.slots);

  const sightings = new Map<Outline, Placed[]>();
  for (const [number, sample] of samples.entries()) {
    follow(outline, idsOf(sample), (place, index, pass) => {
      const list = sightings.get(place) ?? [];
      list.push({ sample, segment: sample.segments[index] as Sighting["segment"], pass: `${number} ${pass}` });
      sightings.set(place, list);
    });
  }
  const groupIds = new Set([...(base?.groups ?? []), ...samples.map(({ groupId }) => groupId)]);
  return {
    name: `${sender.toLowerCase().replace(/[^a-z0-9]+/g, "-")}-${setId}-draft`,
    set: setId,
    ...([...groupIds].every((id) => /^\S+$/.test(id)) && { envelope: { GS01: [...groupIds].join(" ") } }),
    segments: draftEntries(outline, samples.length, sightings, dictionary),
  };
}

/** `passes` counts the sets, or the passes through the loop, that these places belong to. */
function draftEntries(
  places: readonly Outline[],
  passes: number,
  sightings: ReadonlyMap<Outline, readonly Placed[]>,
  dictionary: Dictionary,
): GuideSegment[] {
  return places.flatMap((place) => {
    const { id, slot, members } = place;
    const seen = sightings.get(place);
    if (seen === undefined) return [];
    const uses = new Map<string, number>();
    for (const { pass } of seen) uses.set(pass, (uses.get(pass) ?? 0) + 1);
    const most = [...uses.values()].reduce((a, b) => Math.max(a, b));
    const isSure = isEnough(seen);
    const usual = slot?.max ?? (isSure ? 1 : Infinity);
    const definition = dictionary.get(id);
    const known = slot?.elements ?? compileElements(definition?.elements ?? {}, definition?.rules ?? []);
    const loop = draftEntries(members, seen.length, sightings, dictionary);
    return {
      id,
      title: slot?.title ?? definition?.title,
      usage: uses.size === passes && (isSure || slot?.required) ? "M" : "O",
      ...maxOf(most > usual ? Infinity : usual),
      ...draftElements(id, seen, known),
      ...(loop.length > 0 && { loop }),
    };
  });
}

import type { SetDefinition } from "../definitions/set.ts";
import { ELEMENT_FAULTS, type Fault, SEGMENT_FAULTS } from "./faults.ts";

/** Each version of the standard moves segments, lets them repeat more, and changes syntax rules. */
const BY_VERSION: ReadonlySet<Fault> = new Set([
  SEGMENT_FAULTS.outOfOrder,
  SEGMENT_FAULTS.overMax,
  SEGMENT_FAULTS.loopOverMax,
  ELEMENT_FAULTS.conditional,
  ELEMENT_FAULTS.excluded,
]);

/** A reply that quotes faulty segments is faulty by design. */
const ECHOED: ReadonlySet<Fault> = new Set(
  [...Object.values(ELEMENT_FAULTS), ...Object.values(SEGMENT_FAULTS)].filter(
    (fault) => fault !== SEGMENT_FAULTS.noBeginning,
  ),
);

/** `version` is GS08. A definition that excuses other versions follows 004010. */
export function excusedFaults(excuses: SetDefinition["excuses"], version: string): ReadonlySet<Fault> | undefined {
  if (excuses === "echoed-faults") return ECHOED;
  return version.startsWith("004010") ? undefined : BY_VERSION;
}

/** Guides for these sets were written before the sets had definitions, when whatever a guide left out was "unknown". */
const OLDER_GUIDES: ReadonlySet<string> = new Set("214 322 350 355 810 824 830 850 855 856".split(" "));

const ONCE_UNKNOWN: ReadonlyMap<Fault, Fault> = new Map<Fault, Fault>([
  [SEGMENT_FAULTS.notUsed, SEGMENT_FAULTS.unknown],
  [ELEMENT_FAULTS.notUsed, ELEMENT_FAULTS.surplus],
  [ELEMENT_FAULTS.codeNotUsed, ELEMENT_FAULTS.unknownCode],
]);

/** The faults that also follow the severity that a partner gave to another, each with that other. */
export function faultsGradedAs(setId: string): ReadonlyMap<Fault, Fault> | undefined {
  return OLDER_GUIDES.has(setId) ? ONCE_UNKNOWN : undefined;
}

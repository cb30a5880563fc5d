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

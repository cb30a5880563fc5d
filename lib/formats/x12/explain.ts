import type { CodeEntry } from "../../report/code-entry.ts";
import { MANIFESTS } from "./catalogue.ts";
import { SHARED_FINDINGS } from "./shared/codes.ts";
import { FAULTS } from "./validation/faults.ts";

export const CODES: readonly CodeEntry[] = [
  ...FAULTS.flatMap(({ code, title, advice }) =>
    title === undefined ? [] : { code, list: "tradedrop finding", title, advice },
  ),
  ...SHARED_FINDINGS,
  ...MANIFESTS.flatMap(({ codes }) => codes),
];

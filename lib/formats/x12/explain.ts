import type { CodeEntry } from "../../report/code-entry.ts";
import { MANIFESTS } from "./catalogue.ts";
import { type SetCodes, SHARED_CODES } from "./definitions/codes.ts";
import { FAULTS } from "./validation/faults.ts";

function entriesOf({ findings = {}, notices = {}, lists = [] }: SetCodes): CodeEntry[] {
  return [
    ...Object.entries(findings).map(([code, about]) => ({ code, list: "tradedrop finding", ...about })),
    ...Object.entries(notices).map(([code, about]) => ({ code, list: "tradedrop notice", ...about })),
    ...lists.flatMap(({ list, concerns, codes }) =>
      codes.flatMap(Object.entries).map(([code, title]) => ({ code, list, title, concerns })),
    ),
  ];
}

export const CODES: readonly CodeEntry[] = [
  ...FAULTS.flatMap(({ code, title, advice }) =>
    title === undefined ? [] : { code, list: "tradedrop finding", title, advice },
  ),
  ...[SHARED_CODES, ...MANIFESTS.map(({ codes }) => codes)].flatMap(entriesOf),
];

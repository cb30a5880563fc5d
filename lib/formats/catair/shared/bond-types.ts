import type { CodeList } from "../../../fixed-width/fields.ts";

export const CONTINUOUS = "8";

export const SINGLE_TRANSACTION = "9";

export const BOND_TYPES: CodeList = {
  [CONTINUOUS]: "Continuous bond",
  [SINGLE_TRANSACTION]: "Single transaction bond",
};

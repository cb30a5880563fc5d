import type { CodeList } from "../../fixed-width/fields.ts";

export const WAREHOUSE_TYPES: CodeList = {
  M: "main Deere warehouse",
  D: "other Deere warehouse",
  N: "non-Deere warehouse",
};

/** How much a machine depends on a part, which decides how it should be stocked. */
export const CRITICAL_CODES: CodeList = {
  "00": "not assigned",
  11: "periodic service, consumable or competitive",
  12: "machine-down, under 2 hours to install",
  13: "dealer-fabricated",
  14: "machine-down, over 2 hours to install",
  15: "wear and repair",
  20: "product re-life",
  21: "hardware",
  50: "slow-moving, as code 20",
  51: "slow-moving, as code 11",
  52: "slow-moving, as code 12",
  54: "slow-moving, as code 14",
  55: "slow-moving, as code 15",
  90: "automatic product improvement kit",
  91: "optional product improvement kit",
  99: "merchandised",
};

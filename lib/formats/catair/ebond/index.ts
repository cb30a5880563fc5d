import { layoutsOf } from "../../../fixed-width/structure.ts";
import type { Application } from "../application.ts";
import { transactions } from "../transactions.ts";
import { BOND, MESSAGE } from "./layouts.ts";
import { maskBondRecord } from "./mask.ts";
import { openRequest } from "./request.ts";
import { openResponse } from "./response.ts";

export type { Bond, BondResponse } from "./layouts.ts";

export const applications: readonly Application[] = [
  {
    id: "CB",
    title: "eBond create or update",
    direction: "input",
    layouts: layoutsOf(BOND),
    readBlock: transactions(openRequest, maskBondRecord),
  },
  {
    id: "CX",
    title: "eBond response",
    direction: "output",
    layouts: [...layoutsOf(BOND), MESSAGE],
    readBlock: transactions(openResponse, maskBondRecord),
  },
];

import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { transactions } from "../../shared/transactions.ts";
import { BOND, MESSAGE } from "./layouts.ts";
import { maskBondRecord } from "./mask.ts";
import { openRequest } from "./request.ts";
import { openResponse } from "./response.ts";

export const READERS: Readers<"CB" | "CX"> = {
  CB: { layouts: layoutsOf(BOND), readBlock: transactions(openRequest, maskBondRecord) },
  CX: { layouts: [...layoutsOf(BOND), MESSAGE], readBlock: transactions(openResponse, maskBondRecord) },
};

import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { alignErrorPointer } from "../../shared/error-pointer.ts";
import { transactions } from "../../shared/transactions.ts";
import { openClaim } from "./claim.ts";
import { CLAIM } from "./claim-layouts.ts";
import { NEWER_CLAIM } from "./newer-layout.ts";
import { openResponse } from "./response.ts";
import { RESPONSE } from "./response-layouts.ts";

export const READERS: Readers<"DE" | "DX"> = {
  DE: { layouts: [...new Set([CLAIM, NEWER_CLAIM].flatMap(layoutsOf))], readBlock: transactions(openClaim) },
  DX: { layouts: layoutsOf(RESPONSE), readBlock: transactions(openResponse, alignErrorPointer) },
};

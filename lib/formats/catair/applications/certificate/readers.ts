import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { transactions } from "../../shared/transactions.ts";
import { QUERY, RESPONSE } from "./layouts.ts";
import { maskCertificateRecord } from "./mask.ts";
import { openRequest } from "./request.ts";
import { openResponse } from "./response.ts";

export const READERS: Readers<"EC" | "EZ"> = {
  EC: { layouts: layoutsOf(QUERY), readBlock: transactions(openRequest, maskCertificateRecord) },
  EZ: { layouts: layoutsOf(RESPONSE), readBlock: transactions(openResponse, maskCertificateRecord) },
};

import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { transactions } from "../../shared/transactions.ts";
import { NOTIFICATION } from "./layouts.ts";
import { openNotification } from "./reader.ts";

export const READERS: Readers<"NS"> = {
  NS: { layouts: layoutsOf(NOTIFICATION), readBlock: transactions(openNotification) },
};

import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { readerKeepingText } from "../../shared/kept-text.ts";
import { DAILY } from "./daily.ts";
import { MONTHLY } from "./monthly.ts";
import { openStatement } from "./statement.ts";

export const READERS: Readers<"PF" | "MS"> = {
  PF: readerKeepingText("PF", layoutsOf(DAILY.structure), (block, start) => openStatement(DAILY, block, start)),
  MS: readerKeepingText("MS", layoutsOf(MONTHLY.structure), (block, start) => openStatement(MONTHLY, block, start)),
};

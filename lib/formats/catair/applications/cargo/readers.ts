import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { readAnswers } from "./answer-reader.ts";
import { ANSWER } from "./answer-structure.ts";
import { readQueries } from "./query.ts";
import { QUERY } from "./query-layout.ts";
import { STATUS_READER } from "./status.ts";

export const READERS: Readers<"CQ" | "C1" | "SO"> = {
  CQ: { layouts: [QUERY], readBlock: readQueries },
  C1: { layouts: layoutsOf(ANSWER), readBlock: readAnswers },
  SO: STATUS_READER,
};

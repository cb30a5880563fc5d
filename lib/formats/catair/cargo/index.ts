import { layoutsOf } from "../../../fixed-width/structure.ts";
import type { Application } from "../application.ts";
import { readAnswers } from "./answer-reader.ts";
import { ANSWER } from "./answer-structure.ts";
import { readQueries } from "./query.ts";
import { QUERY } from "./query-layout.ts";

export type { CargoAnswer } from "./answer-structure.ts";
export type { CargoQuery } from "./query-layout.ts";

export const applications: readonly Application[] = [
  { id: "CQ", title: "Cargo query", direction: "input", layouts: [QUERY], readBlock: readQueries },
  { id: "C1", title: "Cargo query response", direction: "output", layouts: layoutsOf(ANSWER), readBlock: readAnswers },
];

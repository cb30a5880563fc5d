import { layoutsOf } from "../../../fixed-width/structure.ts";
import type { Application } from "../application.ts";
import { alignSignpost } from "../error-pointer.ts";
import { transactions } from "../transactions.ts";
import { openClaim } from "./claim.ts";
import { CLAIM } from "./claim-layouts.ts";
import { openResponse } from "./response.ts";
import { RESPONSE } from "./response-layouts.ts";

export type { Claim } from "./claim-layouts.ts";
export type { NewerClaim } from "./newer-layout.ts";
export type { DrawbackResponse } from "./response-layouts.ts";

export const applications: readonly Application[] = [
  {
    id: "DE",
    title: "Drawback claim",
    direction: "input",
    layouts: layoutsOf(CLAIM),
    readBlock: transactions(openClaim),
  },
  {
    id: "DX",
    title: "Drawback claim response",
    direction: "output",
    layouts: layoutsOf(RESPONSE),
    readBlock: transactions(openResponse, alignSignpost),
  },
];

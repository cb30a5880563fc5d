import { layoutsOf } from "../../../fixed-width/structure.ts";
import type { Application } from "../application.ts";
import { transactions } from "../transactions.ts";
import { QUERY, RESPONSE } from "./layouts.ts";
import { maskCertificateRecord } from "./mask.ts";
import { openRequest } from "./request.ts";
import { openResponse } from "./response.ts";

export type { CertificateQuery, CertificateResponse } from "./layouts.ts";

export const applications: readonly Application[] = [
  {
    id: "EC",
    title: "Certificate query",
    direction: "input",
    layouts: layoutsOf(QUERY),
    readBlock: transactions(openRequest, maskCertificateRecord),
  },
  {
    id: "EZ",
    title: "Certificate query response",
    direction: "output",
    layouts: layoutsOf(RESPONSE),
    readBlock: transactions(openResponse, maskCertificateRecord),
  },
];

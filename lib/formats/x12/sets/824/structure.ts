import { many, one, required } from "../../definitions/structure.ts";
import { BGN, LM, LQ, NM1, OTI, RED, TED } from "../../dictionary/advice-segments.ts";
import { QTY } from "../../dictionary/cargo-segments.ts";
import { AMT, NTE } from "../../dictionary/purchase-segments.ts";
import { DTM, N1, PER, REF } from "../../dictionary/segments.ts";
import { PARTY } from "../../shared/loops.ts";

export const ANSWERS = many(OTI, Infinity, {
  references: many(REF, 12),
  dates: many(DTM, 2),
  contacts: many(PER, 3),
  amounts: many(AMT, Infinity),
  quantities: many(QTY, Infinity),
  names: many(NM1, 9),
  errors: many(TED, Infinity, { remarks: many(NTE, 100), related: many(RED, 100) }),
  codeLists: many(LM, Infinity, { codes: many(LQ, 100, { related: many(RED, 100) }) }),
});

export const STRUCTURE = one(BGN, {
  parties: many(N1, Infinity, PARTY),
  answers: required(ANSWERS),
});

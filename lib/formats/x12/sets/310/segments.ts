import { amended, coded } from "../../definitions/segment.ts";
import { INVOICE_REFERENCES } from "../../dictionary/billing-segments.ts";
import { DATE_KINDS } from "../../dictionary/codes.ts";
import { DTM, N9 } from "../../dictionary/segments.ts";

export const INVOICE_N9 = amended(N9, { kind: coded(1, 128, "M ID 2/3", INVOICE_REFERENCES) });

export const INVOICE_DTM = amended(DTM, {
  kind: coded(1, 374, "M ID 3/3", { ...DATE_KINDS, "378": "Estimated departure" }),
});

import type { Strays } from "../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../fixed-width/layout.ts";
import { group, list, merged, one } from "../../fixed-width/structure.ts";
import { type A, type B, CL1, CL2, type ES1, EV1, N01, N02, N03, ODT, SC1, SC2, SC3 } from "./layouts.ts";

export type Batch = DataOf<typeof A>;
export type Exporter = DataOf<typeof B>;
export type Response = DataOf<typeof ES1>;

export interface Condition extends Response {
  /** The record it followed, and so concerns. */
  record?: string;
}

export interface Answered {
  conditions?: Condition[];
}

/** Any record may be followed by conditions, which are kept with that record's own data. */
function answered<Data>(layout: Layout<Data>): Layout<Data & Answered> {
  return layout as Layout<Data & Answered>;
}

const PARTY = group(answered(N01), [merged(N02), merged(N03)]);

const LINE_ITEM = group(answered(CL1), [
  merged(CL2),
  one("ddtcLicense", answered(ODT)),
  list("usedVehicles", answered(EV1), { max: 999 }),
]);

export const SHIPMENT = group(answered(SC1), [
  merged(SC2),
  list("transport", answered(SC3), { max: 999 }),
  list("parties", PARTY),
  list("lineItems", LINE_ITEM, { max: 999 }),
]);

export type Party = DataOf<typeof PARTY>;
export type LineItem = DataOf<typeof LINE_ITEM>;

/** A shipment, or what AES says of a whole batch or block: then only `conditions` and `dispositions` are filled. */
export type AesData = DataOf<typeof SHIPMENT> &
  Strays & {
    exporter?: Exporter;
    itn?: string;
    /** AES's verdict. There is usually one, but a hold can follow an acceptance. */
    dispositions?: Response[];
  };

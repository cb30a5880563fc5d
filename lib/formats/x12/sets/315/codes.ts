import { ourCodes } from "../../../../report/code-entry.ts";

// biome-ignore format: one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.shipment-held", "Customs, another agency or the carrier is holding a shipment", "Ask your broker or the carrier what is needed. The item closes when a 315 reports the release."],
  ["x12.shipment-released", "A hold was released", "Nothing to do."],
]);

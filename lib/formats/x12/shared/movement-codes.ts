import { ourCodes } from "../../../report/code-entry.ts";

/** Bad news from a carrier or terminal, other than a hold by someone who releases their own. */
// biome-ignore format: a table, one trouble a line
export const TROUBLES = {
  refused: { topic: "refused", words: "was refused", advice: "Ask the consignee why, and tell the carrier whether to deliver again or return it. Storage may be charged meanwhile." },
  damaged: { topic: "damaged", words: "is damaged", advice: "Ask for photographs and the damage report, and notify the carrier and your insurer in writing." },
  returned: { topic: "returned", words: "was sent back", advice: "Tell the consignee, and ask the carrier where it is and what the return will cost." },
  short: { topic: "short", words: "is short or has the wrong goods", advice: "Compare the delivery receipt with the packing list, and ask the carrier to trace what is missing." },
  stopped: { topic: "hold:in-transit", words: "is being held", advice: "Ask the carrier or terminal what will let it move. Storage may be charged meanwhile." },
  unclaimed: { topic: "general-order", words: "is in general order", advice: "Have your broker file an entry at once. Unclaimed cargo is warehoused at the owner's cost, and later sold." },
} as const;

export type Trouble = keyof typeof TROUBLES;

// biome-ignore format: a table, one code a line
export const HOLD_NOTICES = ourCodes("notice", [
  ["x12.shipment-held", "Customs, another agency, the carrier or the terminal is holding a shipment", "Ask your broker or the carrier what is needed. The item closes when whoever placed the hold releases it."],
  ["x12.shipment-released", "A hold was released", "Nothing to do."],
]);

// biome-ignore format: a table, one code a line
const TROUBLE_NOTICES = ourCodes("notice", [
  ...(Object.keys(TROUBLES) as Trouble[]).map((trouble) => [`x12.shipment-${trouble}`, `A shipment ${TROUBLES[trouble].words}`, TROUBLES[trouble].advice] as const),
  ["x12.shipment-progress", "A shipment was delivered, or its equipment repaired", "Nothing to do."],
]);

export const MOVEMENT_NOTICES = [...HOLD_NOTICES, ...TROUBLE_NOTICES];

import type { ReadOptions } from "../formats/format.ts";
import type { Partner } from "./schema.ts";

export function readOptionsOf({
  guides,
  formats,
  senderIds,
  receiverIds,
  severities,
  acknowledgements,
}: Partner): ReadOptions {
  return { guides, formats, senderIds, receiverIds, severities, acknowledgements };
}

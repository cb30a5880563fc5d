import { plainSegment } from "../data.ts";
import type { PlainSegment } from "../definitions/structure.ts";
import type { Segment } from "../syntax/segment.ts";

/** Users' programs read some sets by position, so those have their plain segments beside their business data. */
export type WithSegments<Data> = Data & { segments: PlainSegment[] };

export function withSegments<Data extends object>(data: Data, segments: readonly Segment[]): WithSegments<Data> {
  return Object.assign(data, { segments: segments.map(plainSegment) });
}

import { decode } from "../../../intake/decode.ts";
import type { Source } from "../../../intake/source.ts";
import { grouped } from "../../../report/text.ts";
import { UsageError } from "../../../report/usage-error.ts";
import { type Segment, textAt } from "../syntax/segment.ts";
import { SegmentSplitter } from "../syntax/splitter.ts";

/** They are all held in memory. */
const MOST_SEGMENTS = 1_000_000;

/** One transaction set to learn from. */
export interface Sample {
  setId: string;
  file: Source;
  /** ISA06 and GS01. */
  sender: string;
  groupId: string;
  /** What lies between ST and SE. */
  segments: Segment[];
}

export async function readSamples(files: readonly Source[]): Promise<Sample[]> {
  const samples: Sample[] = [];
  let count = 0;
  for (const file of files) {
    let [sender, groupId] = ["", ""];
    let open: Sample | undefined;
    const splitter = new SegmentSplitter({
      header({ segment }): void {
        sender = textAt(segment, 6);
      },
      segment(segment): void {
        if (++count > MOST_SEGMENTS)
          throw new UsageError(`The files have more than ${grouped(MOST_SEGMENTS)} segments. Draft from fewer.`);
        if (segment.id === "GS") groupId = textAt(segment, 1);
        else if (segment.id === "ST") open = { setId: textAt(segment, 1), file, sender, groupId, segments: [] };
        else if (segment.id !== "SE") open?.segments.push(segment);
        else if (open !== undefined) {
          samples.push(open);
          open = undefined;
        }
      },
      outside: (): void => undefined,
    });
    const text = await decode(file, () => undefined);
    try {
      for await (const chunk of text.chunks) await splitter.write(chunk);
      await splitter.end();
    } finally {
      await text.close();
    }
  }
  return samples;
}

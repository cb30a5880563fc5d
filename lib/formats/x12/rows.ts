import type { SourceField, SourceRow } from "../../report/source-row.ts";
import { byPosition } from "./data.ts";
import { designator, type SegmentDefinition } from "./definitions/segment.ts";
import * as ENVELOPE_SEGMENTS from "./dictionary/envelope.ts";
import { isSegmentId, type Segment } from "./syntax/segment.ts";
import { type Dictionary, labelOf } from "./validation/compile.ts";

const ENVELOPE: readonly SegmentDefinition[] = Object.values(ENVELOPE_SEGMENTS);

/** A segment for a source view: on one line even if it was wrapped, with each element named. */
export function describeRow({ id, values, delimiters, line, column }: Segment, dictionary?: Dictionary): SourceRow {
  const definition = ENVELOPE.find((each) => each.id === id) ?? dictionary?.get(id);
  const index = byPosition(definition?.elements ?? {});
  const fields: SourceField[] = [];
  let offset = 0;
  for (const [element, text] of values.entries()) {
    if (element > 0 && text !== "") {
      const named = index[element];
      const reference = designator(isSegmentId(id) ? id : "", element);
      const meaning = named && "codes" in named.element ? named.element.codes?.get(text.trim())?.meaning : undefined;
      fields.push({
        offset,
        length: text.length,
        name: named ? `${reference} ${labelOf(named.name)}` : reference,
        meaning,
        element,
      });
    }
    offset += text.length + 1;
  }
  const title = definition && `${id} ${definition.title.toLowerCase()}`;
  return { line, column, text: values.join(delimiters.element), title, fields };
}

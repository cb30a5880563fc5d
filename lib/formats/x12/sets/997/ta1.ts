import { subjectKey } from "../../../../report/subject.ts";
import type { Description, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import { type DataOf, one } from "../../definitions/structure.ts";
import { TA1 } from "../../dictionary/acknowledgement-segments.ts";
import type { Node } from "../../tree.ts";
import { readDate, readTime } from "../../values.ts";
import { answerNotice, inWords, isRejection } from "./notice.ts";

const STRUCTURE = one(TA1);

export type InterchangeAcknowledgement = DataOf<typeof STRUCTURE>;

function headline(
  { interchangeControlNumber = "?", outcome, note }: InterchangeAcknowledgement,
  sender: string,
): string {
  const reason = note === undefined || note.code === "000" ? "" : ` (${inWords(note)})`;
  return `${sender} answered interchange ${interchangeControlNumber}: ${inWords(outcome) ?? "no outcome given"}${reason}`;
}

function notices(set: Node<typeof STRUCTURE>, { sender }: Transmission): SetNotice[] {
  const data = set.data();
  if (data.outcome === undefined) return [];
  const subject = subjectKey("interchange", sender, set.text("interchangeControlNumber"));
  return [answerNotice(isRejection(data.outcome), subject, `${headline(data, sender)}.`, [])];
}

function describe(data: InterchangeAcknowledgement, { sender }: Transmission): Description<InterchangeAcknowledgement> {
  const { date = "", time = "" } = data;
  return {
    summary: headline(data, sender),
    data: { ...data, date: readDate(date) ?? data.date, time: readTime(time) ?? data.time },
    references: [],
  };
}

/** A lone segment and no transaction set, but a document all the same. */
export const definition = { structure: STRUCTURE, notices, describe } satisfies SetDefinition<typeof STRUCTURE>;

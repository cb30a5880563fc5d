import type { ItemChange } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import { capitalised, detailsOf } from "../../../../report/text.ts";
import type { Description, RuleContext, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { type Itemised, itemised, itemMentions, type WithIdentifiers, withIdentifiers } from "../../shared/items.ts";
import { knownCitedIn } from "../../shared/mentions.ts";
import { orderItems, orderName, orderStates } from "../../shared/orders.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { effectOfPurpose } from "../../shared/purposes.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { CHANGED_ADVICE, type NOTICES, REJECTED_ADVICE } from "./codes.ts";
import { lineKey, outcomeOf } from "./outcome.ts";
import { type ANSWERS, type LINES, STRUCTURE } from "./structure.ts";

type Answer = DataOf<typeof STRUCTURE>;
type AnsweredLine = Omit<Itemised<DataOf<typeof LINES>>, "answers"> & {
  answers?: WithIdentifiers<DataOf<typeof ANSWERS>>[];
};
export type OrderAcknowledgement = WithSegments<Omit<Answer, "lines"> & { lines?: AnsweredLine[] }>;

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  const lines = set.all("lines");
  const ordered = lines.map((line) => line.value("quantity"));
  const answered = lines.flatMap((line) => line.all("answers").map((answer) => answer.value("quantity")));
  const quantities = [ordered, answered];
  checkTotals(set.first("totals"), context, { segment: "PO1", counts: [lines.length], element: "PO102", quantities });
}

/** An answer with more lines than this is taken to be about the whole order. */
const MOST_LINES_APART = 50;

/**
 * Some sellers answer each line in an 855 of its own. So bad news of a line has its own topic, which an answer closes
 * only if it lists that line, or none.
 */
function closings({ order = "", release = "", lines = [] }: Answer, topic: "rejected" | "changed"): ItemChange[] {
  const close = (name: string, line?: string): ItemChange[] => orderItems(order, release, "close", name, line);
  const ofLines =
    lines.length === 0 || lines.length > MOST_LINES_APART
      ? close(`${topic}-line`)
      : [...new Set(lines.map(lineKey))].flatMap((line) => close(`${topic}-line`, line));
  return [...close(topic), ...ofLines];
}

function notices(set: Node<typeof STRUCTURE>): SetNotice<typeof NOTICES>[] {
  const data = set.data();
  const { order = "", release = "", answer, purpose } = data;
  const { state, exceptions, line } = outcomeOf(data);
  if (state === "acknowledged") return [];
  const message = `The seller's answer to ${orderName(order, release)}: ${state}.`;
  // A copy may be of an answer that has been overruled since.
  const close = (topic: "rejected" | "changed"): ItemChange[] =>
    effectOfPurpose(purpose?.code) === "repeats" ? [] : closings(data, topic);
  const open = (topic: "rejected" | "changed"): ItemChange[] =>
    orderItems(order, release, "open", line ? `${topic}-line` : topic, line);
  if (state === "accepted") {
    return [{ level: "info", code: "x12.order-accepted", message, items: [...close("rejected"), ...close("changed")] }];
  }
  const remarks = (data.notes ?? []).flatMap(({ messages = [], texts = [] }) =>
    [...messages, ...texts].flatMap(({ text }) => text ?? []),
  );
  const said = answer ? [`${answer.meaning ?? "Unknown answer"} (${answer.code})`] : [];
  const details = detailsOf([...said, ...exceptions, ...remarks], String);
  if (state === "rejected") {
    const items = open("rejected");
    return [{ level: "action", code: "x12.order-rejected", message, details, advice: REJECTED_ADVICE, items }];
  }
  const items = [...open("changed"), ...(state === "accepted with changes" ? close("rejected") : [])];
  return [{ level: "action", code: "x12.order-changed", message, details, advice: CHANGED_ADVICE, items }];
}

function describe(answer: Answer, _: Transmission, segments: readonly Segment[]): Description<OrderAcknowledgement> {
  const { order, release, sellerOrder, date } = answer;
  const { state } = outcomeOf(answer);
  const lines = answer.lines?.map(
    (line): AnsweredLine => ({ ...itemised(line), answers: line.answers?.map(withIdentifiers) }),
  );
  return {
    summary: `${capitalised(orderName(order, release))}: ${state}`,
    occurredAt: date,
    data: withSegments({ ...answer, lines }, segments),
    references: references([
      ["order", order],
      ["order", sellerOrder],
      ...knownCitedIn(segments),
      ...itemMentions(lines),
      ...itemMentions(lines?.flatMap(({ answers = [] }) => answers)),
    ]),
    states: orderStates(order, release, state),
  };
}

export const definition = {
  structure: STRUCTURE,
  excuses: "other-versions",
  check,
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;

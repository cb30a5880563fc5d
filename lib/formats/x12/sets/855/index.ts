import type { ItemChange } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import { capitalised, detailsOf } from "../../../../report/text.ts";
import type { Description, RuleContext, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { type Itemised, itemised, itemMentions, type WithIdentifiers, withIdentifiers } from "../../shared/items.ts";
import { knownCitedIn } from "../../shared/mentions.ts";
import { orderItems, orderName, orderStates } from "../../shared/orders.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { CHANGED_ADVICE, type NOTICES, REJECTED_ADVICE } from "./codes.ts";
import { outcomeOf } from "./outcome.ts";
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

function notices(set: Node<typeof STRUCTURE>): SetNotice<typeof NOTICES>[] {
  const data = set.data();
  const { order = "", release = "", answer } = data;
  const { state, exceptions } = outcomeOf(data);
  if (state === "acknowledged") return [];
  const message = `The seller's answer to ${orderName(order, release)}: ${state}.`;
  const close = (topic: string): ItemChange[] => orderItems(order, release, "close", topic);
  if (state === "accepted") {
    return [{ level: "info", code: "x12.order-accepted", message, items: [...close("rejected"), ...close("changed")] }];
  }
  const remarks = (data.notes ?? []).flatMap(({ messages = [], texts = [] }) =>
    [...messages, ...texts].flatMap(({ text }) => text ?? []),
  );
  const said = answer ? [`${answer.meaning ?? "Unknown answer"} (${answer.code})`] : [];
  const details = detailsOf([...said, ...exceptions, ...remarks], String);
  if (state === "rejected") {
    const items = orderItems(order, release, "open", "rejected");
    return [{ level: "action", code: "x12.order-rejected", message, details, advice: REJECTED_ADVICE, items }];
  }
  const items = [
    ...orderItems(order, release, "open", "changed"),
    ...(state === "accepted with changes" ? close("rejected") : []),
  ];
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

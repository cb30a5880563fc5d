import type { ItemChange, Notice } from "../../report/notice.ts";
import { type SubjectKey, subjectKey } from "../../report/subject.ts";
import { plural } from "../../report/text.ts";
import { isAcceptance, isHold, type Outcome } from "./outcome.ts";
import type { AesData, Batch, Response } from "./structure.ts";

/** An ES1, and the part of the shipment or envelope that it is about. */
export interface Remark {
  response: Response;
  about?: string;
}

/** Everything AES said about one shipment, batch or block. */
export interface Answer {
  isShipment: boolean;
  batch: Batch | undefined;
  data: AesData;
  outcomes: readonly Outcome[];
  remarks: readonly Remark[];
}

interface NoticeKind {
  /** Completes "Shipment 123 …". */
  news: string;
  /** Present on those that need action. */
  advice?: string;
  /** The topic of the item it opens. */
  opens?: string;
}

const CORRECT = "Correct each warning in your filing system and transmit the shipment again.";

export const NOTICE_KINDS: Readonly<Record<Outcome, NoticeKind>> = {
  rejected: {
    news: "was rejected by AES",
    advice: "Correct each fatal condition and transmit again. AES has kept nothing from this transmission.",
    opens: "rejected",
  },
  hold: {
    news: "is on hold in AES",
    advice: "Do not export the goods. Tell the carrier, and contact CBP as the message says or at the port of export.",
    opens: "hold",
  },
  reminder: {
    news: "still has warnings that AES wants corrected",
    advice: `${CORRECT} AES repeats this reminder every seven days until then.`,
    opens: "warning",
  },
  warning: {
    news: "has warnings that AES wants corrected",
    advice: `${CORRECT} AES starts sending reminders after four days.`,
    opens: "warning",
  },
  "compliance-alert": {
    news: "drew a compliance alert from AES",
    advice:
      "AES suspects a reporting violation, such as a late filing. Pass this to whoever handles export compliance.",
    opens: "compliance-alert",
  },
  verify: {
    news: "has data that the Census Bureau wants verified",
    advice: "Check each value against your documents. If one is wrong, correct it and transmit again.",
    opens: "verify",
  },
  "no-outcome": {
    news: "came back from AES with no outcome that we can read",
    advice: "Do not take it as accepted. Look it up in your filing system, or fetch the response again.",
    opens: "no-outcome",
  },
  accepted: { news: "was accepted by AES" },
  cancelled: { news: "was cancelled in AES" },
  released: { news: "was released from its hold in AES" },
  notification: { news: "has a notification from AES" },
};

/** Topics that an accepted filing closes, unless it opens them again. */
const CURED_BY_ACCEPTANCE = ["rejected", "no-outcome", "warning", "verify", "compliance-alert"];

/** The outcomes that say what became of the filing itself, if it was accepted. */
const VERDICTS: readonly Outcome[] = ["cancelled", "accepted", "warning", "compliance-alert", "verify"];

/** More than an email shows. The document's data has them all. */
const DETAILS_KEPT = 200;

export function needsAction(outcome: Outcome): boolean {
  return NOTICE_KINDS[outcome].advice !== undefined;
}

export function noticesOf(answer: Answer): Notice[] {
  const subject = subjectOf(answer);
  const details = answer.remarks.slice(0, DETAILS_KEPT).map(describeRemark);
  if (answer.remarks.length > DETAILS_KEPT) {
    details.push(`and ${plural(answer.remarks.length - DETAILS_KEPT, "more response")}`);
  }
  return answer.outcomes.map((outcome) => {
    const { advice } = NOTICE_KINDS[outcome];
    const notice: Notice = {
      level: advice ? "action" : "info",
      code: `aes.${outcome}`,
      message: `${headline(answer, outcome)}.`,
    };
    const items = subject === undefined ? [] : itemChanges(outcome, subject, answer);
    if (details.length > 0) notice.details = details;
    if (advice !== undefined) notice.advice = advice;
    if (items.length > 0) notice.items = items;
    return notice;
  });
}

export function headline({ isShipment, batch, data }: Answer, outcome: Outcome): string {
  const exporter = data.exporter?.name ?? data.exporter?.id;
  const parts = isShipment
    ? ["Shipment", data.shipmentReference ?? "with no readable reference"]
    : ["Batch", batch?.batchControlNumber, batch?.batchDate && `dated ${batch.batchDate}`];
  parts.push(exporter && `of ${exporter}`, data.itn && `(ITN ${data.itn})`, NOTICE_KINDS[outcome].news);
  return parts.filter(Boolean).join(" ");
}

/** A shipment reference is unique only within its filer. */
function subjectOf({ isShipment, batch = {}, data }: Answer): SubjectKey | undefined {
  const { filerId = "unknown", batchDate = "undated", batchControlNumber = "unnumbered" } = batch;
  if (!isShipment) return subjectKey("batch", filerId, batchDate, batchControlNumber);
  if (data.shipmentReference !== undefined) return subjectKey("shipment", filerId, data.shipmentReference);
  return data.itn === undefined ? undefined : subjectKey("itn", data.itn);
}

function itemChanges(outcome: Outcome, subject: SubjectKey, { outcomes, remarks }: Answer): ItemChange[] {
  if (outcome === "released") return [{ effect: "close", subject, topic: "hold", holder: "customs" }];
  if (outcome === "hold") {
    const cause = remarks.findLast(({ response }) => isHold(response))?.response.response?.code;
    return [{ effect: "open", subject, topic: "hold", holder: "customs", cause }];
  }
  const { opens } = NOTICE_KINDS[outcome];
  const changes: ItemChange[] = opens
    ? [{ effect: outcome === "reminder" ? "remind" : "open", subject, topic: opens }]
    : [];
  const verdict = outcomes.find((each) => each !== "hold" && each !== "released");
  const isVerdict = outcome === verdict && VERDICTS.includes(outcome);
  if (!isVerdict || !remarks.some(({ response }) => isAcceptance(response))) return changes;
  const opened = outcomes.flatMap((each) => NOTICE_KINDS[each].opens ?? []);
  if (outcome === "cancelled" && opened.length === 0) return [{ effect: "close", subject }];
  for (const topic of outcome === "cancelled" ? [...CURED_BY_ACCEPTANCE, "hold"] : CURED_BY_ACCEPTANCE) {
    if (!opened.includes(topic)) changes.push({ effect: "close", subject, topic });
  }
  return changes;
}

function describeRemark({ response: { response, severity, disposition, narrative }, about }: Remark): string {
  const kind = disposition ? "outcome" : (severity?.meaning ?? "condition");
  const code = response ? ` ${response.code}` : "";
  return `${kind}${code}${about ? ` on ${about}` : ""}: ${narrative ?? response?.meaning ?? "no text"}`;
}

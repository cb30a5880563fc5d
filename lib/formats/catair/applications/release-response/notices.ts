import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { detailsOf } from "../../../../report/text.ts";
import { itemsOf, notice } from "../../../../trade/customs/notices.ts";
import type { Subject } from "../../../../trade/customs/subject.ts";
import { words } from "../../shared/wording.ts";
import type { Condition, Response } from "./layouts.ts";

/** Each is the notice `cargo-release.<outcome>`. `says` comes before the name of the filing. */
export const OUTCOMES = {
  rejected: {
    says: "CBP rejected",
    state: "filing rejected",
    advice: "Correct each record listed and send it again. Nothing in it took effect.",
  },
  "no-verdict": {
    says: "CBP's response neither accepts nor rejects",
    state: "unknown",
    advice: "Query the entry, or look it up in ACE, before counting this as filed.",
  },
  referred: {
    says: "CBP passed to an officer",
    state: "under review",
    advice: "It has not taken effect yet. Upload any supporting documents to DIS, and watch for the entry's status.",
  },
  warning: {
    says: "CBP accepted, with warnings,",
    state: "filing accepted with warnings",
    advice: "Check each record listed. If it is wrong, send a replacement; if it is right, resolve this by hand.",
  },
  accepted: {
    says: "CBP accepted",
    state: "filing accepted",
    advice: "Nothing is needed. This is not a release: that comes in a status notification.",
  },
} as const;

export type Outcome = keyof typeof OUTCOMES;

const FILING = "rejected:release";
const UPDATE = "rejected:release-update";
const CANCELLATION = "rejected:release-cancellation";
const WARNING = "warning:release";
/** That of disposition 90, so that the status notification which decides the request closes it. */
const REVIEW = "review";

interface Request {
  name: string;
  /** The topic of its rejection. */
  topic: string;
  /** What its acceptance puts right. An update carries only some records, so it mends no rejected filing. */
  mends: readonly string[];
}

const WHOLE_FILING = { topic: FILING, mends: [FILING, UPDATE, WARNING] };
const REQUESTS: ReadonlyMap<string | undefined, Request> = new Map([
  ["A", { name: "the cargo release filing", ...WHOLE_FILING }],
  ["R", { name: "the replacement", ...WHOLE_FILING }],
  ["U", { name: "the update", topic: UPDATE, mends: [UPDATE] }],
  ["D", { name: "the cancellation", topic: CANCELLATION, mends: [FILING, UPDATE, CANCELLATION, WARNING] }],
]);
const UNKNOWN_REQUEST: Request = { name: "the cargo release request", topic: FILING, mends: [] };

export function outcomeOf({ conditions = [], dispositions = [] }: Response): Outcome {
  const has = (code: string): boolean => dispositions.some(({ type }) => type?.code === code);
  const hasFatal = conditions.some(({ type }) => type?.code === "11");
  if (has("01") || (hasFatal && dispositions.length === 0)) return "rejected";
  if (hasFatal || dispositions.length === 0 || dispositions.some(({ type }) => !type?.meaning)) return "no-verdict";
  if (has("04")) return "referred";
  return has("03") || conditions.length > 0 ? "warning" : "accepted";
}

export function responseNotice(response: Response, outcome: Outcome, subject: Subject): Notice {
  const { action, conditions = [], dispositions = [], strayRecords = [] } = response;
  const request = REQUESTS.get(action?.code) ?? UNKNOWN_REQUEST;
  const { says, advice } = OUTCOMES[outcome];
  // The fatal ones lead, since a long list is cut.
  const listed = conditions.toSorted((a, b) => Number(b.type?.code === "11") - Number(a.type?.code === "11"));
  const unread = strayRecords.flatMap(({ text }) => (text === undefined ? [] : [words("Not read:", text)]));
  const hasWarning = conditions.length > 0 || dispositions.some(({ type }) => type?.code === "03");
  return notice({
    level: outcome === "accepted" ? "info" : "action",
    code: `cargo-release.${outcome}`,
    message: `${says} ${request.name} for ${subject.name}.`,
    details: detailsOf([...[...listed, ...dispositions].map(describe), ...unread], (line) => line),
    ...(outcome !== "accepted" && { advice }),
    items: itemChanges(outcome, request, hasWarning, subject),
  });
}

function itemChanges(outcome: Outcome, { topic, mends }: Request, hasWarning: boolean, entry: Subject): ItemChange[] {
  if (outcome === "rejected" || outcome === "no-verdict") return itemsOf("open", entry, [topic]);
  const isReferred = outcome === "referred";
  const opened = [...(isReferred ? [REVIEW] : []), ...(hasWarning ? [WARNING] : [])];
  const closed = mends.filter((each) => (isReferred ? each === topic : !opened.includes(each)));
  return [...itemsOf("open", entry, opened), ...itemsOf("close", entry, closed)];
}

/** "Record rejected: 045 TARIFF NOT ON FILE (line 2: SE60 8433905000)". */
function describe({ type, code, narrative, record, recordText = "", lineNumber, mayBeLaterLine }: Condition): string {
  const echoed = words(record, recordText.slice(record?.length).replace(/ +/g, " ").trim());
  const place =
    lineNumber === undefined ? echoed : `line ${lineNumber}${mayBeLaterLine ? " or a later one" : ""}: ${echoed}`;
  return words(`${type?.meaning ?? `Message type ${type?.code ?? "blank"}`}:`, code, narrative, record && `(${place})`);
}

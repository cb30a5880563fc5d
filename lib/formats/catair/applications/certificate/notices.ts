import type { Notice } from "../../../../report/notice.ts";
import { detailsOf, plural } from "../../../../report/text.ts";
import { describeCondition, words } from "../../shared/wording.ts";
import { BY_NUMBER } from "./codes.ts";
import { nameQuery } from "./describe.ts";
import type { CertificateResponse } from "./layouts.ts";

type Certificate = NonNullable<CertificateResponse["documents"]>[number];
type Condition = NonNullable<CertificateResponse["conditions"]>[number];

/** What a notice says of the conditions, or the documents, that fall under its code. */
interface Wording {
  level: Notice["level"];
  message(query: string, documents: string): string;
  advice: string;
}

export const WORDINGS = {
  "certificate.query-failed": {
    level: "action",
    message: (query) => `CBP could not answer the ${query}.`,
    advice:
      "Correct what is listed and send the query again. After a system failure, wait a few minutes and send it as it is.",
  },
  "certificate.output-cut": {
    level: "action",
    message: (query) => `CBP's answer to the ${query} stops at its size limit, so it is incomplete.`,
    advice: "Ask again in narrower ranges. One answer holds at most 20,000 documents and 100,000 entry lines.",
  },
  "certificate.nothing-found": {
    level: "info",
    message: (query) => `CBP found no documents for the ${query}.`,
    advice:
      "If you expected some, ask with another condition code: matched, unmatched and cancelled are separate queries.",
  },
  "certificate.cancelled": {
    level: "action",
    message: (query, documents) => `The ${query} shows ${documents} as cancelled.`,
    advice: "File no more entries against them, review those already filed, and ask the exporter for replacements.",
  },
  "certificate.expired": {
    level: "action",
    message: (query, documents) => `The ${query} shows ${documents} as expired.`,
    advice: "File no more entries against them. If goods are still to come, ask the exporter for new documents.",
  },
  "certificate.status-unknown": {
    level: "action",
    message: (query, documents) => `The ${query} shows ${documents} with a status that we do not know.`,
    advice: "Confirm with CBP that they are valid before filing an entry against them.",
  },
} as const satisfies Record<string, Wording>;

type Code = keyof typeof WORDINGS;

/** At most one notice of each code, so that the largest answer still makes a short email. */
export function certificateNotices({ query, documents = [], conditions = [] }: CertificateResponse): Notice[] {
  const name = nameQuery(query);
  return (Object.entries(WORDINGS) as [Code, Wording][]).flatMap(([code, { level, message, advice }]) => {
    const returned = conditions.filter((condition) => codeOfCondition(condition, query) === code);
    const listed = documents.filter((document) => codeOfDocument(document) === code);
    const details = [...detailsOf(returned, describeCondition), ...detailsOf(listed, describeDocument)];
    if (details.length === 0) return [];
    return [{ level, code, message: message(name, plural(listed.length, "document")), details, advice }];
  });
}

function codeOfCondition({ condition }: Condition, query: CertificateResponse["query"]): Code {
  // A span of dates may well be empty, but a document asked for by number was thought to be there.
  if (condition?.code === "L80" && query?.requestType?.code !== BY_NUMBER) return "certificate.nothing-found";
  return condition?.code === "L81" || condition?.code === "L82" ? "certificate.output-cut" : "certificate.query-failed";
}

function codeOfDocument({ status }: Certificate): Code | undefined {
  if (status?.code === "A") return undefined;
  if (status?.code === "C") return "certificate.cancelled";
  return status?.code === "E" ? "certificate.expired" : "certificate.status-unknown";
}

function describeDocument({ documentNumber, status, effectiveUntil, entryLines }: Certificate): string {
  const facts = [
    status?.meaning?.toLowerCase() ?? words("status", status?.code ?? "blank"),
    effectiveUntil && `last effective day ${effectiveUntil}`,
    entryLines && `used on ${plural(entryLines.length, "entry line")}`,
  ];
  return `${documentNumber ?? "No number"}: ${facts.filter((fact) => fact).join(", ")}`;
}

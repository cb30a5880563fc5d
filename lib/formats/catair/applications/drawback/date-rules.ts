import type { Submission } from "../../../../fixed-width/rules.ts";
import type { FindingCode } from "./explain.ts";
import type { AnyClaim } from "./newer-layout.ts";
import { isTftea } from "./provisions.ts";

/** Goods are received, used, made into articles, exported and claimed for, in that order. */
export function checkDates(
  claim: AnyClaim,
  { errors, warnings }: Submission<FindingCode>,
  sentOn: string | undefined,
): void {
  const { imports = [], manufactures = [], exports = [] } = claim;
  const [years, span] = isTftea(claim) ? [5, "five years"] : [3, "three years"];
  for (const imported of imports) {
    const { receivedDate, usedDate } = imported;
    if (receivedDate === undefined || usedDate === undefined) continue;
    if (usedDate < receivedDate) {
      errors.field(
        imported,
        "usedDate",
        "drawback.dates-out-of-order",
        `the date received, ${receivedDate}, or later`,
        "F050",
      );
    } else if (isTooLong(receivedDate, usedDate, years)) {
      errors.field(
        imported,
        "usedDate",
        "drawback.too-late",
        `a date within ${span} of receipt on ${receivedDate}`,
        "F054",
      );
    }
  }
  // A core claim does not say which import went into which article, so each is held only to the earliest.
  const firstReceived = earliest(imports.map(({ receivedDate }) => receivedDate));
  for (const article of manufactures) {
    if (!isBefore(article.productionDate, firstReceived)) continue;
    warnings.field(
      article,
      "productionDate",
      "drawback.dates-out-of-order",
      `the first receipt, ${firstReceived}, or later`,
      "F051",
    );
  }
  const firstMade = earliest(manufactures.map(({ productionDate }) => productionDate));
  let previous: string | undefined;
  for (const article of exports) {
    const warn = (code: FindingCode, expected: string, cbpCode?: string): void =>
      warnings.field(article, "date", code, expected, cbpCode);
    if (isBefore(article.date, previous)) {
      warn("drawback.dates-out-of-order", `${previous} or later, since articles are listed in date order`);
    }
    previous = article.date ?? previous;
    if (isBefore(article.date, firstMade))
      warn("drawback.dates-out-of-order", `the first production, ${firstMade}, or later`, "F053");
    if (article.date === undefined || sentOn === undefined) continue;
    if (article.date >= sentOn) warn("drawback.dates-out-of-order", `a date before the batch's, ${sentOn}`, "F129");
    else if (isTooLong(article.date, sentOn, years))
      warn("drawback.too-late", `a date within ${span} of the batch's, ${sentOn}`, "F020");
  }
}

/** Undefined if any is, because the missing date may be the earliest. */
function earliest(dates: readonly (string | undefined)[]): string | undefined {
  return dates.includes(undefined) ? undefined : dates.toSorted()[0];
}

function isBefore(date: string | undefined, other: string | undefined): boolean {
  return date !== undefined && other !== undefined && date < other;
}

function isTooLong(start: string, end: string, years: number): boolean {
  return end > `${Number(start.slice(0, 4)) + years}${start.slice(4)}`;
}

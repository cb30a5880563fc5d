import type { Leftovers } from "../../../../fixed-width/layout.ts";
import { isGiven, type Submission } from "../../../../fixed-width/rules.ts";
import type { Coded } from "../../../../report/report.ts";
import { compare } from "../../../../values/decimal.ts";
import { checkEntry } from "../../shared/check-entry.ts";
import { MANUFACTURE } from "./claim-layouts.ts";
import type { FindingCode } from "./explain.ts";
import { isPetroleum } from "./header-rules.ts";
import type { AnyClaim, AnyExport, AnyImport } from "./newer-layout.ts";
import { isDomesticTax, isTftea } from "./provisions.ts";

const SUBSTITUTION_MANUFACTURING = ["02", "11", "12", "22"];
const CITRUS_TO_CANADA = "23";
const WHEN_MANUFACTURED = "when the action is X or T";

/** Records 40 to 42. */
export function checkImports(claim: AnyClaim, submission: Submission<FindingCode>): void {
  const { errors, warnings } = submission;
  for (const imported of claim.imports ?? []) {
    checkDesignatedEntry(imported, claim, submission);
    if (isManufactured(imported)) errors.require(imported, "rulingNumber", WHEN_MANUFACTURED, "F042");
    if (isManufactured(imported) && SUBSTITUTION_MANUFACTURING.includes(claim.provision?.code ?? "")) {
      errors.require(imported, "receivedDate", `${WHEN_MANUFACTURED} under 1313(b)`, "F266");
      errors.require(imported, "usedDate", `${WHEN_MANUFACTURED} under 1313(b)`, "F266");
    }
    for (const classification of imported.classifications ?? []) {
      if (!isDomesticTax(claim)) errors.require(classification, "htsNumber", "except under 1313(d)", "F282");
      checkTariffNumber(classification, claim, submission);
      for (const measure of classification.quantities ?? []) {
        const { quantity, allowableQuantity } = measure;
        checkUnit(measure, submission);
        if (quantity !== undefined) warnings.require(measure, "valuePerUnit", "with a quantity", "F086");
        if (quantity !== undefined && allowableQuantity !== undefined && compare(allowableQuantity, quantity) > 0) {
          warnings.field(
            measure,
            "allowableQuantity",
            "drawback.above-whole",
            `no more than the quantity, ${quantity}`,
          );
        }
      }
    }
  }
}

function checkDesignatedEntry(imported: AnyImport, claim: AnyClaim, submission: Submission<FindingCode>): void {
  const { errors, warnings } = submission;
  const { filerCode, entryNumber } = imported;
  if (isDomesticTax(claim)) {
    errors.forbid(imported, "filerCode", "under 1313(d)", "F080");
    errors.forbid(imported, "entryNumber", "under 1313(d)", "F080");
    errors.forbid(imported, "lineNumber", "under 1313(d)", "F138");
  } else if (filerCode !== undefined && entryNumber !== undefined) {
    checkEntry(submission, imported, "entryNumber", filerCode + entryNumber, "F105");
  } else if (isGiven(imported, "filerCode") || isGiven(imported, "entryNumber")) {
    errors.require(imported, "filerCode", "with an entry number", "F266");
    errors.require(imported, "entryNumber", "with a filer code", "F266");
  } else
    (isTftea(claim) ? errors : warnings).require(imported, "entryNumber", "so that CBP can find the duty paid", "F175");
}

/** Records 50 and 51. Rulings link each article to the imports, or the earlier article, that it was made from. */
export function checkManufactures(claim: AnyClaim, submission: Submission<FindingCode>): void {
  const { errors, warnings } = submission;
  const { imports = [], manufactures = [] } = claim;
  if (manufactures.length === 0) {
    if (imports.some(isManufactured)) errors.missing(claim, MANUFACTURE, "when an import's action is X or T", "F278");
    return;
  }
  const intermediates = manufactures.filter(
    (article) => isManufactured(article) && article.rulingNumber !== article.importRulingNumber,
  );
  const sources = new Set([...imports, ...intermediates].map(({ rulingNumber }) => rulingKey(rulingNumber)));
  const used = new Set(manufactures.map(({ importRulingNumber }) => rulingKey(importRulingNumber)));
  for (const article of manufactures) {
    checkTariffNumber(article, claim, submission, 8);
    warnings.require(article, "quantity", "for each article");
    if (isManufactured(article)) errors.require(article, "rulingNumber", `${WHEN_MANUFACTURED} in record 50`, "F266");
    if (article.importRulingNumber !== undefined && !sources.has(rulingKey(article.importRulingNumber))) {
      errors.field(
        article,
        "importRulingNumber",
        "drawback.ruling-unmatched",
        "a ruling that a record 40 names",
        "F035",
      );
    }
  }
  for (const imported of imports.filter(isManufactured)) {
    if (imported.rulingNumber === undefined || used.has(rulingKey(imported.rulingNumber))) continue;
    warnings.field(imported, "rulingNumber", "drawback.ruling-unmatched", "a ruling that a record 50 names", "F128");
  }
}

/** The specification writes "pending" as ten nines in one place and nine in another. */
function rulingKey(ruling: string | undefined): string | undefined {
  return ruling?.replace(/^0+|^9(?=9{9}$)/, "");
}

/** Records 60 and 61. */
export function checkExports(claim: AnyClaim, submission: Submission<FindingCode>): void {
  const { errors, warnings } = submission;
  const { exports = [] } = claim;
  for (const article of exports) {
    checkTariffNumber(article, claim, submission);
    checkUnit(article, submission);
    warnings.require(article, "quantity", "for each article");
    if (article.disposal?.code === "E") checkDestination(article, claim, submission);
    if (article.disposal?.code !== "D") continue;
    for (const key of ["destinationCountry", "identifiedByBill", "carrierCode"] as const) {
      errors.forbid(article, key, "for a destroyed article", "F267");
    }
  }
  const known = exports.filter(({ disposal }) => disposal?.meaning !== undefined);
  const first = known[0]?.disposal?.code;
  const other = known.find(({ disposal }) => disposal?.code !== first);
  if (other === undefined) return;
  const expected = `${first} like the first article, since exports and destructions need separate claims`;
  // The 2025 edition is silent on it.
  (isTftea(claim) ? warnings : errors).field(other, "disposal", "drawback.mixed-disposals", expected, "F114");
}

function checkDestination(article: AnyExport, claim: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  const country = article.destinationCountry;
  errors.require(article, "destinationCountry", "for an export", "F061");
  if (article.identifiedByBill) errors.require(article, "carrierCode", "with a bill of lading", "F266");
  if (country === undefined) return;
  if (country.length < 2) errors.field(article, "destinationCountry", "drawback.wrong-country", "two letters", "F127");
  else if (claim.provision?.code === CITRUS_TO_CANADA && country !== "CA") {
    errors.field(
      article,
      "destinationCountry",
      "drawback.wrong-country",
      `CA under provision ${CITRUS_TO_CANADA}`,
      "F087",
    );
  } else if ((claim.naftaClaim || claim.usmcaClaim) && country !== "CA" && country !== "MX") {
    warnings.field(
      article,
      "destinationCountry",
      "drawback.wrong-country",
      "CA or MX in a NAFTA or USMCA claim",
      "F031",
    );
  }
}

/** Records 62 and 63. */
export function checkNoticeOfIntent({ noticeOfIntent }: AnyClaim, { errors }: Submission<FindingCode>): void {
  if (noticeOfIntent?.officers === undefined) return;
  const roles = noticeOfIntent.officers.map(({ role }) => role?.code);
  const expect = (role: string, who: string): void => {
    if (roles.includes(role)) return;
    errors.record(noticeOfIntent, "record.missing", `expected a record 63 with ${role} for ${who}, found none`, "F279");
  };
  expect("P", "the officer who processed the notice");
  if (noticeOfIntent.examinationRequired) expect("E", "the officer who examined the goods");
}

function isManufactured({ action }: { action?: Coded }): boolean {
  return action?.code === "X" || action?.code === "T";
}

function shortestTariffNumber(claim: AnyClaim, tfteaDigits: number): [digits: number, words: string, cbpCode?: string] {
  if (isTftea(claim)) return [tfteaDigits, `at least ${tfteaDigits} digits in a TFTEA claim`];
  if (isPetroleum(claim)) return [8, "at least eight digits in a petroleum claim", "F281"];
  return [6, "at least six digits", "F282"];
}

function checkTariffNumber(
  article: { htsNumber?: string },
  claim: AnyClaim,
  { errors }: Submission<FindingCode>,
  tfteaDigits: number = 10,
): void {
  const [digits, expected, cbpCode] = shortestTariffNumber(claim, tfteaDigits);
  if (article.htsNumber === undefined || article.htsNumber.length >= digits) return;
  errors.field(article, "htsNumber", "drawback.short-hts-number", expected, cbpCode);
}

function checkUnit(measure: { unit?: Coded } & Leftovers, { warnings }: Submission<FindingCode>): void {
  if (measure.unit === undefined || measure.unit.meaning !== undefined) return;
  warnings.field(
    measure,
    "unit",
    "field.unknown-code",
    "a unit from CBP's list, or the one the tariff prescribes",
    "F078",
  );
}

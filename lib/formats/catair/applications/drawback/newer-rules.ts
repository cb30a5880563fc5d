/** The rules that only the 2025 edition has. It lists no condition codes for them. */

import type { Submission } from "../../../../fixed-width/rules.ts";
import { EXPORT } from "./claim-layouts.ts";
import { ACCOUNTING_CLASSES } from "./codes.ts";
import type { FindingCode } from "./explain.ts";
import { type AnyClaim, type AnyImport, type Link, TFTEA_EXPORT } from "./newer-layout.ts";
import { DIRECT_IDENTIFICATION, isDomesticTax, isTftea, isUnder, MANUFACTURING, RETAIL_RETURNS } from "./provisions.ts";

type Checks = Submission<FindingCode>;

const WINE = [74];
const DESTROYABLE = [51, 52, 53, 54, 55, 56, 58, 59, 73, 74, 75, 76, 77];
const SUPPLIES = [63];
const SUPERFUND_TAX = "374";
const HARBOR_FEE = "398";
const NO_METHOD = "00";

export function checkNewerRules(claim: AnyClaim, checks: Checks): void {
  checkExamination(claim, checks);
  checkRevenueClasses(claim, checks);
  checkLinks(claim, checks);
  // An unknown provision has its own finding, and implies nothing.
  if (claim.provision?.meaning === undefined) return;
  const when = `under provision ${claim.provision.code}`;
  checkCertifications(claim, when, checks);
  for (const imported of claim.imports ?? []) checkImport(imported, claim, when, checks);
  for (const article of isUnder(claim, MANUFACTURING) ? (claim.manufactures ?? []) : []) {
    checks.errors.require(article, "trackingNumber", when);
  }
  checkExportRecords(claim, when, checks);
}

function checkCertifications(claim: AnyClaim, when: string, { errors, warnings }: Checks): void {
  if (isTftea(claim)) errors.forbid(claim, "commercialInterchangeability", when);
  if (isUnder(claim, WINE)) errors.require(claim, "wineCertification", when);
  else warnings.forbid(claim, "wineCertification", when);
  if (isUnder(claim, MANUFACTURING)) errors.require(claim, "billOfMaterialsCertification", when);
  else warnings.forbid(claim, "billOfMaterialsCertification", when);
  if (!isUnder(claim, DESTROYABLE)) errors.forbid(claim, "destroyedValueCertification", when);
  if (!isUnder(claim, RETAIL_RETURNS)) errors.forbid(claim, "retailSubstitution", when);
}

function checkImport(imported: AnyImport, claim: AnyClaim, when: string, { errors, warnings }: Checks): void {
  const method = imported.accountingMethod;
  const isDirect = isUnder(claim, DIRECT_IDENTIFICATION);
  if (method?.meaning !== undefined && isDirect === (method.code === NO_METHOD)) {
    const expected = `${isDirect ? "01 to 08" : NO_METHOD} ${when}`;
    errors.field(imported, "accountingMethod", "drawback.wrong-method", expected);
  }
  if (!isTftea(claim) || (isDirect && !claim.retailSubstitution)) {
    for (const measure of imported.classifications?.flatMap(({ quantities = [] }) => quantities) ?? []) {
      if (Number(measure.substitutedValuePerUnit) !== 0) warnings.forbid(measure, "substitutedValuePerUnit", when);
    }
  }
  if (!isTftea(claim)) return;
  warnings.forbid(imported, "receivedDate", when);
  warnings.forbid(imported, "usedDate", when);
  if (isDomesticTax(claim)) return;
  errors.require(imported, "lineNumber", when, "F176");
  errors.require(imported, "trackingNumber", when);
}

/** A core claim lists its exports in record 60, and a TFTEA claim in record 70. */
function checkExportRecords(claim: AnyClaim, when: string, { errors, warnings, assembler }: Checks): void {
  const due = isTftea(claim) ? TFTEA_EXPORT : EXPORT;
  if (claim.exports === undefined) errors.missing(claim, due, when, "X37");
  for (const article of claim.exports ?? []) {
    const sent = assembler.recordsOf(article)?.[0]?.layout ?? due;
    if (sent !== due) {
      errors.record(article, "record.not-allowed", `expected record ${due.name} ${when}, found record ${sent.name}`);
    } else if (due === TFTEA_EXPORT && !article.importLinks && !article.manufactureLinks) {
      warnings.record(article, "drawback.unlinked", "expected a record 72 or 73 after this export, found none");
    }
    if (isUnder(claim, SUPPLIES) && (article.destinationCountry === "CA" || article.destinationCountry === "MX")) {
      warnings.field(article, "destinationCountry", "drawback.wrong-country", `FN for supplies on such a trip ${when}`);
    }
  }
}

function checkExamination({ noticeOfIntent }: AnyClaim, { errors }: Checks): void {
  if (noticeOfIntent === undefined) return;
  if (noticeOfIntent.examinationRequired) errors.require(noticeOfIntent, "examinationResult", "after an examination");
  else errors.forbid(noticeOfIntent, "examinationResult", "when the examination was waived");
}

function checkRevenueClasses(claim: AnyClaim, { errors, warnings }: Checks): void {
  const revenues = claim.imports?.flatMap((imported) => imported.revenues ?? []) ?? [];
  const isCore = claim.provision?.meaning !== undefined && !isTftea(claim);
  for (const revenue of revenues) {
    const { accountingClass, claimAmount, adjustedAmount = "0.00" } = revenue;
    if (claimAmount === "0.00" && adjustedAmount === "0.00") {
      warnings.record(
        revenue,
        "record.not-allowed",
        "expected no record 43 for a class with nothing claimed, found one",
      );
    }
    if (accountingClass?.meaning === undefined) continue;
    const { code } = accountingClass;
    if (code !== HARBOR_FEE) errors.forbid(revenue, "qualifier", `except in class ${HARBOR_FEE}`, "F133");
    if (code === SUPERFUND_TAX || Object.hasOwn(ACCOUNTING_CLASSES, code)) continue;
    if (isCore) errors.field(revenue, "accountingClass", "drawback.other-fee", "a drawback class in a core claim");
    else if (claim.acceleratedPayment) {
      warnings.field(revenue, "accountingClass", "drawback.other-fee", "a drawback class, for accelerated payment");
    }
  }
  if (revenues.some(({ accountingClass }) => accountingClass?.code === SUPERFUND_TAX)) {
    errors.require(claim, "superfundTaxCertification", "when Superfund tax is claimed");
  } else warnings.forbid(claim, "superfundTaxCertification", "when no Superfund tax is claimed");
}

/** Imports and manufactured articles share one run of tracking numbers, by which records 52, 53, 72 and 73 name them. */
function checkLinks({ imports = [], manufactures = [], exports = [] }: AnyClaim, checks: Checks): void {
  const owners = new Map<number, "40" | "51">();
  let isAnyUnreadable = false;
  for (const [owner, parts] of [
    ["40", imports],
    ["51", manufactures],
  ] as const) {
    for (const part of parts) {
      isAnyUnreadable ||= part.unreadable?.trackingNumber !== undefined;
      if (part.trackingNumber === undefined) continue;
      if (!owners.has(part.trackingNumber)) owners.set(part.trackingNumber, owner);
      else checks.errors.field(part, "trackingNumber", "drawback.repeated-number", "a number used once in the claim");
    }
  }
  const check = (link: Link, owner: string, own: number | undefined): void => {
    if (link.trackingNumbers && /^..(?: {5})* {1,4}\d/.test(checks.assembler.recordsOf(link)?.[0]?.text ?? "")) {
      checks.errors.field(link, "trackingNumbers", "field.not-numeric", "numbers of 5 digits each, from column 3");
    }
    for (const number of isAnyUnreadable ? [] : (link.trackingNumbers ?? [])) {
      if (owners.get(number) === owner && number !== own) continue;
      // The chapter lets an export's link name "record 40 / record 50", so one of the other kind may pass.
      const rules = owners.has(number) && number !== own ? checks.warnings : checks.errors;
      const message = `expected the tracking number of another record ${owner}, found ${String(number).padStart(5, "0")}`;
      rules.record(link, "drawback.unlinked", message);
    }
  };
  for (const article of [...manufactures, ...exports]) {
    const own = "trackingNumber" in article ? article.trackingNumber : undefined;
    for (const link of article.importLinks ?? []) check(link, "40", own);
    for (const link of article.manufactureLinks ?? []) check(link, "51", own);
  }
}

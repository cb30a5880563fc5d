import { Submission } from "../../../../fixed-width/rules.ts";
import type { Finding } from "../../../../report/finding.ts";
import { LIMITS } from "../../../../report/limits.ts";
import { type ReferenceKind, references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import { entryReference, printedEntry } from "../../../../trade/customs/entry-number.ts";
import { sum } from "../../../../values/decimal.ts";
import type { Block, NumberedRecord } from "../../application.ts";
import { maskColumns, maskIdField } from "../../shared/social-security.ts";
import type { Finished, Transaction } from "../../shared/transactions.ts";
import { dollars, words } from "../../shared/wording.ts";
import { checkExports, checkImports, checkManufactures, checkNoticeOfIntent } from "./article-rules.ts";
import { CLAIM, HEADER } from "./claim-layouts.ts";
import { checkDates } from "./date-rules.ts";
import type { FindingCode } from "./explain.ts";
import { checkHeader } from "./header-rules.ts";
import { type AnyClaim, isNewerLayout, NEWER_CLAIM } from "./newer-layout.ts";
import { checkNewerRules } from "./newer-rules.ts";
import { checkRevenue } from "./total-rules.ts";

/** CBP's codes for the faults that any field can have. */
const FIELD_CONDITIONS: ReadonlyMap<string, string> = new Map([
  ["field.missing", "F266"],
  ["field.bad-date", "F268"],
  ["field.not-numeric", "F269"],
  ["field.not-right-justified", "F269"],
  ["field.bad-character", "F270"],
  ["field.bad-flag", "F271"],
  ["field.unknown-code", "F271"],
]);

/** Of either layout. None holds a person's number. */
const DETAIL_RECORD = /^(?:31|4[0-3]|5[0-3]|6[0-4]|7[0-3]|89|90)/;
/** The filer code and claim number are in their columns, and so is the signature before the claimant. */
const HEADER_IN_PLACE = /^10[AR]\w{3} {2}.{39}X(?!X)/;

/** DE: one claim. Its records wait until it ends, because any of them may show which layout it is in. */
export function openClaim(block: Block): Transaction {
  const records: NumberedRecord[] = [];
  let characters = 0;
  return {
    // Past a limit the claim is read at once, so that the assembler refuses it before memory runs out.
    takes: (record) =>
      !HEADER.matches(record) && records.length <= LIMITS.documentRecords && characters <= LIMITS.documentCharacters,
    add(record, line): void {
      characters += record.length;
      records.push({ record: mask(toCapitals(record)), line });
    },
    finish: () => checkClaim(block, records),
  };
}

/** CBP does the same, so lower case is no fault. */
function toCapitals(record: string): string {
  return record.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** The claimant and the notify party can be identified by Social Security number. */
function mask(sent: string): string {
  const record = maskColumns(sent, 81);
  if (DETAIL_RECORD.test(record)) return record;
  return HEADER_IN_PLACE.test(record) ? HEADER.secretFields.reduce(maskIdField, record) : maskColumns(record, 36);
}

function checkClaim(block: Block, records: readonly NumberedRecord[]): Finished {
  const isNewer = isNewerLayout(records);
  const assembler = block.assemble<AnyClaim>(isNewer ? NEWER_CLAIM : CLAIM);
  const submission = new Submission<FindingCode>(assembler);
  for (const { record, line } of records) submission.add(record, line);
  const claim = assembler.finish();
  checkHeader(claim, submission);
  checkImports(claim, submission);
  checkManufactures(claim, submission);
  checkExports(claim, submission);
  checkNoticeOfIntent(claim, submission);
  checkDates(claim, submission, block.transmittedOn);
  checkRevenue(claim, submission);
  if (isNewer) checkNewerRules(claim, submission);
  const data = (): AnyClaim & { records?: string[] } =>
    isNewer ? { ...claim, records: records.map(({ record }) => record.trimEnd()) } : claim;
  return {
    findings: assembler.findings.map(withCbpCode),
    notices: [],
    content: () => ({ summary: summarise(claim), data: data(), references: references(mentions(claim)) }),
  };
}

function withCbpCode(finding: Finding): Finding {
  const cbpCode = finding.cbpCode ?? FIELD_CONDITIONS.get(finding.code);
  return cbpCode === undefined ? finding : { ...finding, cbpCode };
}

function summarise({ filerCode, entryNumber, grandTotals, imports = [] }: AnyClaim): string {
  const number = entryReference(filerCode, entryNumber);
  const total = grandTotals && dollars(sum([grandTotals.duty, grandTotals.userFees, grandTotals.tax]));
  return words(
    "To CBP: drawback claim",
    number && printedEntry(number),
    total && `for ${total}`,
    `on ${plural(imports.length, "import")}`,
  );
}

function* mentions(claim: AnyClaim): Generator<[ReferenceKind, string | undefined]> {
  for (const { filerCode, entryNumber } of [claim, ...(claim.imports ?? [])]) {
    yield ["entry", entryReference(filerCode, entryNumber)];
  }
  for (const { identifiedByBill, carrierCode = "", uniqueIdentifier } of claim.exports ?? []) {
    if (!identifiedByBill || uniqueIdentifier === undefined) continue;
    yield ["bill", uniqueIdentifier.startsWith(carrierCode) ? uniqueIdentifier : carrierCode + uniqueIdentifier];
  }
}

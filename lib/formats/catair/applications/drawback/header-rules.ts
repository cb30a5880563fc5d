import { isGiven, type Submission } from "../../../../fixed-width/rules.ts";
import { CONTINUOUS, SINGLE_TRANSACTION } from "../../shared/bond-types.ts";
import { checkEntry } from "../../shared/check-entry.ts";
import { BOND, NAFTA_ENTRY } from "./claim-layouts.ts";
import type { FindingCode } from "./explain.ts";
import type { AnyClaim } from "./newer-layout.ts";

/** The provisions that each petroleum certification is for, and CBP's code when it is missing. */
const CERTIFICATIONS = [
  ["petroleumCertification", ["10", "13", "60", "63"], "F116"],
  ["manufacturedPetroleumCertification", ["11", "12", "61", "62"], "F117"],
] as const;
const OIL_SPILL_TAX = "674";

export function isPetroleum({ provision }: AnyClaim): boolean {
  return CERTIFICATIONS.some(([, provisions]) => provisions.some((code) => code === provision?.code));
}

/** The rules of record 10, and the groupings that it calls for. */
export function checkHeader(claim: AnyClaim, submission: Submission<FindingCode>): void {
  const { filerCode, entryNumber } = claim;
  if (filerCode && entryNumber) checkEntry(submission, claim, "entryNumber", filerCode + entryNumber, "F108");
  checkCertifications(claim, submission);
  checkWaiver(claim, submission);
  checkBonds(claim, submission);
  checkNafta(claim, submission);
}

function checkCertifications(claim: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  const { provision, imports = [] } = claim;
  if (provision?.meaning !== undefined) {
    const when = `under provision ${provision.code}`;
    for (const [key, provisions, cbpCode] of CERTIFICATIONS) {
      if (provisions.some((code) => code === provision.code)) errors.require(claim, key, when, cbpCode);
      else warnings.forbid(claim, key, when, "F267");
    }
  }
  if (
    imports.some(({ revenues }) => revenues?.some(({ accountingClass }) => accountingClass?.code === OIL_SPILL_TAX))
  ) {
    errors.require(claim, "oilSpillTaxCertification", "when oil spill tax is claimed", "F118");
  } else warnings.forbid(claim, "oilSpillTaxCertification", "when no oil spill tax is claimed", "F267");
}

function checkWaiver(claim: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  const isWaived = isGiven(claim, "bondWaived");
  if (isWaived) warnings.require(claim, "bondWaiverReason", "when the bond is waived", "F266");
  else errors.forbid(claim, "bondWaiverReason", "unless the bond is waived", "F267");
  const bond = claim.bonds?.[0];
  if (isWaived && bond)
    warnings.record(bond, "record.not-allowed", "expected no record 31 when the bond is waived, found one", "I124");
  if (!claim.acceleratedPayment || bond) return;
  // With a waiver CBP takes the claim, and only declines to pay it early.
  if (isWaived) warnings.missing(claim, BOND, "for accelerated payment", "I009");
  else errors.missing(claim, BOND, "for accelerated payment", "F276");
}

/** The editions give columns 19 to 28 different names, and a rule about a field that a record lacks does nothing. */
function checkBonds({ bonds = [] }: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  for (const bond of bonds) {
    if (bond.bondType?.code === SINGLE_TRANSACTION) {
      errors.require(bond, "bondAmount", "for a single transaction bond", "F266");
      errors.require(bond, "producerAccountNumber", "for a single transaction bond", "F267");
      warnings.require(bond, "bondNumber", "for a single transaction bond");
      errors.forbid(bond, "continuousBondUse", "for a single transaction bond", "F267");
    } else if (bond.bondType?.code === CONTINUOUS) {
      errors.forbid(bond, "bondAmount", "for a continuous bond", "F267");
      errors.forbid(bond, "producerAccountNumber", "for a continuous bond", "F267");
      errors.forbid(bond, "bondNumber", "for a continuous bond", "F267");
    }
  }
  const [first, second] = bonds;
  if (first?.bondType?.code === SINGLE_TRANSACTION && second?.bondType?.code === CONTINUOUS) {
    errors.record(
      second,
      "record.out-of-order",
      "expected the continuous bond before the single transaction bond, found it after",
    );
  }
}

function checkNafta(claim: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  if (claim.naftaEntries === undefined) {
    const treaty = claim.usmcaClaim ? "USMCA" : claim.naftaClaim && "NAFTA";
    if (treaty) errors.missing(claim, NAFTA_ENTRY, `in a ${treaty} claim`, "F277");
  } else if (!isGiven(claim, "usmcaClaim")) warnings.require(claim, "naftaClaim", "when there is a record 64", "F266");
}

import { type Reference, references } from "../../../../report/reference.ts";
import { dollars, words } from "../../shared/wording.ts";
import { BILL_OF_LADING, ENTRY_NUMBER, NEW_BOND_DESIGNATIONS } from "./codes.ts";
import type { Bond } from "./layouts.ts";

/** "termination for bond 268004417", "new basic bond of $50,000 for LARKSPUR IMPLEMENT CO". */
export function nameBond(bond: Bond): string {
  const { designation, bondNumber, bondAmount, principal, transaction, suretyReference } = bond;
  const kind = designation?.meaning?.toLowerCase() ?? "bond";
  const reference = suretyReference && `(surety reference ${suretyReference})`;
  if (changesBondOnFile(bond)) return words(kind, bondNumber ? `for bond ${bondNumber}` : "for a bond", reference);
  const party = principal?.name ?? principal?.idNumber;
  return words(
    kind,
    bondNumber,
    bondAmount && `of ${dollars(bondAmount)}`,
    party && `for ${party}`,
    transaction?.transactionId && `on ${transaction.transactionId}`,
    reference,
  );
}

export function changesBondOnFile({ designation }: Bond): boolean {
  return designation?.meaning !== undefined && !NEW_BOND_DESIGNATIONS.includes(designation.code);
}

export function bondReferences({ bondNumber, transaction }: Bond): Reference[] {
  const type = transaction?.transactionType?.code;
  return references([
    ["bond", bondNumber],
    ["entry", type === ENTRY_NUMBER ? transaction?.transactionId : undefined],
    ["bill", type === BILL_OF_LADING ? transaction?.transactionId : undefined],
  ]);
}

import { checkBillDetails } from "./bill-rules.ts";
import { billReference, isAirWaybill } from "./content.ts";
import type { InBondRules } from "./field-rules.ts";
import type { Bill, InBond } from "./structure.ts";

const ADDING = "when adding an in-bond";
const WITHDRAWAL = "in a withdrawal from a zone or warehouse";
const AIR = "40";

/** Every rule of a QP that the file alone decides. */
export function checkRequest(inBond: InBond, rules: InBondRules, filerCode: string | undefined): void {
  const { bills = [], conveyance } = inBond;
  const action = inBond.action?.code;
  rules.inBondNumber(inBond, "inBondNumber", false);
  rules.bondedCarrierId(inBond);
  rules.port(inBond, "destinationPort");
  rules.shape(inBond, "isWithdrawal", /Y/, "Y or a blank");
  if (bills.length === 0 && (action === "A" || action === "B")) {
    rules.errors.record(
      inBond,
      "record.missing",
      `expected record QP30 (bill of lading) with action ${action}, found none`,
    );
  }
  if (action === "A") {
    checkMovement(inBond, rules);
    checkConveyance(inBond, rules);
    checkBillsAdded(inBond, rules, filerCode);
  } else if (action === "B") {
    for (const bill of bills) checkBillDeleted(bill, rules);
    if (conveyance)
      rules.errors.record(conveyance, "record.unexpected", "expected only QP10 and QP30 with action B, found a QP20");
  } else if (action === "D") {
    const extra = conveyance ?? bills[0];
    if (extra)
      rules.errors.record(
        extra,
        "record.unexpected",
        "expected the QP10 to stand alone with action D, found more records",
      );
  }
}

function checkMovement(inBond: InBond, rules: InBondRules): void {
  rules.errors.require(inBond, "entryType", ADDING, "086");
  rules.errors.require(inBond, "carrierCode", ADDING, "009");
  rules.errors.require(inBond, "destinationPort", ADDING, "033");
  rules.errors.require(inBond, "value", ADDING, "035");
  rules.errors.require(inBond, "bondedCarrierId", ADDING, "109");
  rules.positive(inBond, "value", "035");
  checkCarrier(inBond, inBond, rules);

  const type = inBond.entryType?.code;
  const indicator = "isSubjectToBioterrorismAct";
  if (type === "61") {
    rules.shape(inBond, "foreignDestination", /^0+$/, "blanks or zeros for entry type 61", "034");
  } else if (type === "62" || type === "63") {
    rules.errors.require(inBond, "foreignDestination", `for entry type ${type}`, "034");
    rules.shape(inBond, "foreignDestination", /^(?!0{5}|9{5})\d{5}$/, "a Schedule K code of 5 digits", "034");
    rules.errors.require(inBond, indicator, `for entry type ${type}`, "304");
  }
  if (type === "63") rules.shape(inBond, indicator, /N/, "N for entry type 63, which is exempt", "304");
  else if (inBond.isWithdrawal && inBond[indicator]) {
    const expected = `N ${WITHDRAWAL}, which is exempt`;
    rules.warnings.field(inBond, indicator, "in-bond.unusual", expected);
  }
}

function checkCarrier(
  part: { carrierCode?: string; unreadable?: Record<string, string> },
  inBond: InBond,
  rules: InBondRules,
): void {
  if (inBond.isWithdrawal && isFirmsCode(part.carrierCode)) {
    checkSameFirms(part, "carrierCode", inBond, rules);
    return;
  }
  const expected = "a SCAC, a 3-letter airline code, or a 2-character one that ends in a letter";
  rules.shape(part, "carrierCode", /^(?:[A-Z]{3,4}|[A-Z\d][A-Z])$/, expected, "009");
}

/** A SCAC is all letters. */
function isFirmsCode(code: string | undefined): boolean {
  return code?.length === 4 && /\d/.test(code);
}

function checkSameFirms<Key extends string>(
  part: { [K in Key]?: string } & { unreadable?: Record<string, string> },
  key: Key,
  { conveyance }: InBond,
  rules: InBondRules,
): void {
  if (conveyance?.firmsCode === undefined || part[key] === conveyance.firmsCode) return;
  rules.errors.field(part, key, "in-bond.bad-value", `a SCAC, or QP20's FIRMS code ${conveyance.firmsCode}`);
}

function isLong(bill: Bill): boolean {
  return (bill.manifestQuantity ?? bill.weight ?? bill.shipper ?? bill.containers) !== undefined;
}

function checkConveyance(inBond: InBond, rules: InBondRules): void {
  const { bills = [], conveyance, isWithdrawal } = inBond;
  const isNewBill = isWithdrawal || bills.some(isLong);
  if (conveyance === undefined) {
    if (!isNewBill && !bills.some(isAirWaybill)) return;
    const message = "expected record QP20 (conveyance) for an air waybill, a withdrawal or a new bill, found none";
    rules.errors.record(inBond, "record.missing", message);
    return;
  }
  checkCarrier(conveyance, inBond, rules);
  rules.port(conveyance, "arrivalPort");
  if (isWithdrawal) {
    rules.errors.require(conveyance, "voyage", WITHDRAWAL, "012");
    rules.errors.require(conveyance, "firmsCode", WITHDRAWAL, "157");
    if (conveyance.mode && conveyance.mode.code !== "30") {
      rules.warnings.field(conveyance, "mode", "in-bond.unusual", `30 ${WITHDRAWAL}`);
    }
    return;
  }
  const isAir = conveyance.mode?.code === AIR;
  if (
    !isAir &&
    !isNewBill &&
    bills.length > 0 &&
    !bills.some((bill) => bill.previousInBondNumber || isAirWaybill(bill))
  ) {
    rules.errors.record(
      conveyance,
      "record.unexpected",
      "expected no QP20 for a bill already on file, unless it came by air",
    );
    return;
  }
  rules.shape(conveyance, "mode", /^[347]0$/, "30 (truck), 40 (air) or 70 (pipeline)", "010");
  rules.errors.require(conveyance, "estimatedArrival", "except in a withdrawal", "050");
  if (isAir) {
    rules.errors.require(conveyance, "voyage", "for a flight", "220");
    rules.shape(
      conveyance,
      "voyage",
      /^\d{3,4}[A-Z]?$/,
      "a flight number of 3 or 4 digits and at most one letter",
      "220",
    );
  } else {
    rules.errors.require(conveyance, "countryCode", "except for air or a withdrawal", "011");
    rules.errors.require(conveyance, "name", "except for air or a withdrawal", "147");
  }
}

function checkBillsAdded(inBond: InBond, rules: InBondRules, filerCode: string | undefined): void {
  const { bills = [], conveyance, isWithdrawal } = inBond;
  const seen = new Set<string>();
  for (const bill of bills) {
    rules.shape(bill, "action", /[^D]/, "A, as in the QP10", "045");
    checkBillHeader(bill, rules, conveyance?.mode?.code === AIR);
    checkNotifyParties(bill, rules, filerCode);
    rules.inBondNumber(bill, "previousInBondNumber", true);
    if (isAirWaybill(bill) && bill.quantity) rules.blank(bill, "quantity", "for an air waybill, which moves whole");
    for (const reference of bill.references ?? []) {
      if (reference.qualifier?.code === "FEN")
        rules.shape(reference, "identifier", /^\d{15}$/, "a pedimento of 15 digits", "324");
    }
    if (isWithdrawal) {
      rules.blank(bill, "previousInBondNumber", WITHDRAWAL);
      if (isFirmsCode(bill.issuer)) checkSameFirms(bill, "issuer", inBond, rules);
    }
    if (isLong(bill)) checkBillDetails(bill, inBond, rules);
    else if (isWithdrawal) {
      rules.errors.record(
        bill,
        "record.missing",
        `expected record QP40 (bill of lading details) ${WITHDRAWAL}, found none`,
      );
    }
    const key = `${billReference(bill)} ${bill.houseBillNumber}`;
    if (seen.has(key) && bill.unreadable?.billNumber === undefined) {
      rules.warnings.field(bill, "billNumber", "in-bond.unusual", "each bill once in an in-bond");
    }
    seen.add(key);
  }
  rules.errors.limit(
    bills.flatMap(({ references = [] }) => references),
    999,
    "QP33 records in one in-bond",
  );
}

function checkBillHeader(bill: Bill, rules: InBondRules, mayBeAir: boolean): void {
  rules.billNumbers(bill, mayBeAir);
  rules.blank(bill, "subHouseIssuer", "in this reserved field");
  rules.blank(bill, "subHouseBillNumber", "in this reserved field");
}

function checkNotifyParties(bill: Bill, rules: InBondRules, filerCode: string | undefined): void {
  const parties = bill.secondaryNotifyParties ?? {};
  const keys = ["first", "second", "third", "fourth"] as const;
  const expected = "a SCAC, a FIRMS code, or a port, filer code and optional office code";
  for (const key of keys)
    rules.shape(parties, key, /^(?:[A-Z\d]{2,4}|\d{4}[A-Z\d]{3}(?:[A-Z\d]{2})?)$/, expected, "048");
  if (filerCode === undefined || keys.some((key) => parties[key]?.startsWith(filerCode, 4))) return;
  const message =
    "No QP32 names this filer, so CBP will send it no status notifications, such as holds, for this bill.";
  rules.notes.record(bill, "in-bond.no-notifications", message);
}

function checkBillDeleted(bill: Bill, rules: InBondRules): void {
  rules.shape(bill, "action", /[^A]/, "D, since the QP10's action is B", "045");
  checkBillHeader(bill, rules, false);
  if (!isLong(bill) && !bill.secondaryNotifyParties && !bill.references) return;
  rules.errors.record(
    bill,
    "record.unexpected",
    "expected only QP10 and QP30 with action B, found more records after this one",
  );
}

import { coded, date, decimal, type FieldOptions, filler, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, one } from "../../../../fixed-width/structure.ts";
import { BOND_TYPES } from "../../shared/bond-types.ts";
import {
  ACTIVITIES,
  DESIGNATIONS,
  PRINCIPAL_ID_TYPES,
  RECONCILIATION_RIDERS,
  SEVERITIES,
  TRANSACTION_TYPES,
  USER_ID_TYPES,
  USER_RIDER_ACTIONS,
  VERDICTS,
  VIRGIN_ISLANDS_RIDERS,
} from "./codes.ts";
import { CONDITIONS } from "./condition-codes.ts";

/** Most eBond condition codes stand for "invalid or missing". */
function mandatory(cbpCode: string): FieldOptions {
  return { required: true, cbp: { missing: cbpCode, invalid: cbpCode } };
}

function personalId(cbpCode: string): FieldOptions {
  return { ...mandatory(cbpCode), secret: true };
}

function conditional(cbpCode: string): FieldOptions {
  return { cbp: { invalid: cbpCode } };
}

const ON_FILE: FieldOptions = { about: "Blank on input. CBP returns the name on file when it accepts the bond." };

export const HEADER = layout("10", "bond header", [
  id(1, "10"),
  coded(3, 3, "designation", DESIGNATIONS, mandatory("S04")),
  coded(4, 4, "bondType", BOND_TYPES, mandatory("S05")),
  coded(5, 7, "activity", ACTIVITIES, conditional("S14")),
  decimal(8, 17, "bondAmount", { ...conditional("S15"), spacePadded: true, about: "Whole US dollars" }),
  date(18, 23, "executionDate", "MMDDYY", conditional("S16")),
  text(24, 32, "suretyReference", "X", { about: "The surety's own reference, which CBP returns unchanged" }),
  date(33, 38, "effectiveDate", "MMDDYY", conditional("S17")),
  date(39, 44, "terminationDate", "MMDDYY", conditional("S21")),
  text(45, 53, "bondNumber", "AN", conditional("S22")),
  filler(54, 54),
  coded(55, 55, "reconciliationRider", RECONCILIATION_RIDERS, conditional("S82")),
  coded(56, 56, "virginIslandsRider", VIRGIN_ISLANDS_RIDERS, {
    ...conditional("S84"),
    label: "US Virgin Islands rider",
  }),
  filler(57, 80),
]);

export const NOTIFY_PARTIES = layout("12", "secondary notify parties", [
  id(1, "12"),
  text(3, 11, "firstParty", "AN", mandatory("S63")),
  text(12, 20, "secondParty", "AN", conditional("S63")),
  text(21, 29, "thirdParty", "AN", conditional("S63")),
  text(30, 38, "fourthParty", "AN", conditional("S63")),
  filler(39, 80),
]);

export const TRANSACTION = layout("20", "single transaction bond", [
  id(1, "20"),
  coded(3, 3, "transactionType", TRANSACTION_TYPES, mandatory("S27")),
  text(4, 5, "entryType", "AN", conditional("S79")),
  text(6, 45, "transactionId", "X", mandatory("S30")),
  filler(46, 80),
]);

export const PRINCIPAL = layout("30", "principal", [
  id(1, "30"),
  coded(3, 5, "idType", PRINCIPAL_ID_TYPES, mandatory("S32")),
  text(6, 17, "idNumber", "X", personalId("S33")),
  text(18, 57, "name", "X", ON_FILE),
  filler(58, 80),
]);

export const CO_PRINCIPAL = layout("35", "co-principal", [
  id(1, "35"),
  coded(3, 5, "idType", PRINCIPAL_ID_TYPES, mandatory("S38")),
  text(6, 17, "idNumber", "X", personalId("S39")),
  text(18, 57, "name", "X", ON_FILE),
  filler(58, 80),
]);

export const USER = layout("36", "bond user", [
  id(1, "36"),
  coded(3, 5, "idType", USER_ID_TYPES, mandatory("S44")),
  text(6, 17, "idNumber", "X", personalId("S45")),
  text(18, 57, "name", "X", ON_FILE),
  coded(58, 58, "riderAction", USER_RIDER_ACTIONS, conditional("S86")),
  date(59, 64, "addDate", "MMDDYY", conditional("S91")),
  date(65, 70, "deleteDate", "MMDDYY", conditional("S92")),
  filler(71, 80),
]);

export const SURETY = layout("40", "surety", [
  id(1, "40"),
  text(3, 5, "suretyCode", "N", mandatory("S50")),
  text(6, 16, "agentId", "X", personalId("S52")),
  text(17, 56, "name", "X", ON_FILE),
  decimal(57, 66, "liability", {
    ...conditional("S76"),
    spacePadded: true,
    about: "Whole US dollars. Blank means all.",
  }),
  filler(67, 80),
]);

export const CO_SURETY = layout("45", "co-surety", [
  id(1, "45"),
  text(3, 5, "suretyCode", "N", mandatory("S50")),
  text(6, 16, "agentId", "X", personalId("S52")),
  text(17, 56, "name", "X", ON_FILE),
  decimal(57, 66, "liability", { ...mandatory("S76"), spacePadded: true, about: "Whole US dollars" }),
  filler(67, 80),
]);

export const REINSURER = layout("46", "re-insurer", [
  id(1, "46"),
  text(3, 5, "suretyCode", "N", mandatory("S50")),
  text(6, 16, "agentId", "X", personalId("S52")),
  text(17, 56, "name", "X", ON_FILE),
  filler(57, 80),
]);

export const MESSAGE = layout("90", "error or accept/reject message", [
  id(1, "90"),
  coded(3, 3, "verdict", VERDICTS, { about: "Blank, except on the transaction's last record" }),
  coded(4, 4, "severity", SEVERITIES),
  coded(5, 7, "condition", CONDITIONS, { required: true }),
  filler(8, 9),
  text(10, 80, "narrative", "X"),
]);

/** Which records a bond needs depends on its designation, so the rules decide that. */
export const BOND = group(HEADER, [
  one("notifyParties", NOTIFY_PARTIES),
  one("transaction", TRANSACTION),
  one("principal", PRINCIPAL),
  list("coPrincipals", CO_PRINCIPAL, { max: 99, cbp: { tooMany: "S37" } }),
  list("users", USER, { max: 999, cbp: { tooMany: "S43" } }),
  one("surety", SURETY),
  list("coSureties", CO_SURETY, { max: 99, cbp: { tooMany: "S68" } }),
  one("reinsurer", REINSURER),
]);

export type Bond = DataOf<typeof BOND>;
export type Message = DataOf<typeof MESSAGE>;

/** CBP echoes the bond, with each record followed by the conditions about it. */
export type BondResponse = WithConditions<Omit<Bond, RecordKey>> & {
  [Key in RecordKey]?: WithConditions<NonNullable<Bond[Key]>>;
} & { disposition?: Message };

type RecordKey =
  "notifyParties" | "transaction" | "principal" | "coPrincipals" | "users" | "surety" | "coSureties" | "reinsurer";
type WithConditions<Part> = Part extends (infer Item)[] ? WithConditions<Item>[] : Part & { conditions?: Message[] };
